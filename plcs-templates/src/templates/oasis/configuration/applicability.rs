crate::template! {
    /// Says under which condition something applies.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:Applicability

    References:
        /// What applies.
        applicableTo [1] (Block: Ap239Ap233Psm:EffectivityAssignmentSelect)
        /// What the condition is about.
        appliedParameters [1..*] (Block: Ap239Ap233Psm:ConditionParameterSelect)
        /// The condition, as the reference data names it.
        conditionExpressionProxy [1] (Block: Ap239Ap233Psm:ProxyItemSelect)
    Parts:
        /// In what way it applies.
        applicabilityRole [0..1] (Template: OASIS:Classifier)
        /// What kind of period it is, such as `plcs-rdl:Planned_effectivity`.
        effectivityRole [0..1] (Template: OASIS:Classifier)
    Values:
        /// When it ends.
        endEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When the period begins.
        startEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The effectivity that the condition decides.
        applicability (Block: Ap239Ap233Psm:ConditionalEffectivity)
        /// The condition.
        condition (Block: Ap239Ap233Psm:Condition)

    Private Part Property:applicability [1] (Block: Ap239Ap233Psm:ConditionalEffectivity)
    Private Part Property:condition [1] (Block: Ap239Ap233Psm:Condition)
    Private Part Property:proxy [1] (Block: Ap239Ap233Psm:Proxy)
    Private Part Property:parameter [1..*] (Block: Ap239Ap233Psm:ConditionParameter)
    Private Part Property:assignment [1] (Block: Ap239Ap233Psm:EffectivityAssignment)
    Private Part Property:effectivity [0..1] (Template: OASIS:DatedEffectivity)

    Bindings:
        applicability { condition: condition }
        condition { sameAs: proxy, parameters: parameter }
        proxy { sameAsRef: conditionExpressionProxy }
        for item in appliedParameters {
            parameter { parameter: item }
        }
        assignment { assignedTo: applicableTo, assignedEffectivity: applicability, classifiedAs: applicabilityRole }
        if startEffectivityDate or endEffectivityDate {
            effectivity {
                assignedTo: assignment,
                effectivityRole: effectivityRole,
                startEffectivityDate: startEffectivityDate,
                endEffectivityDate: endEffectivityDate,
            }
        }
        applicability = applicability
        condition = condition
}
