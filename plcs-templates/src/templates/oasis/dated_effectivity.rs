crate::template! {
    /// The period in which something holds.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:DatedEffectivity

    References:
        /// What holds in the period.
        assignedTo [1] (Block: Ap239Ap233Psm:EffectivityAssignmentSelect)
    Parts:
        /// What kind of period it is, such as `plcs-rdl:Planned_effectivity`.
        effectivityRole [0..1] (Template: OASIS:Classifier)
    Values:
        /// When the period begins.
        startEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ends.
        endEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The period.
        effectivity (Block: Ap239Ap233Psm:DatedEffectivity)
        /// What ties it to its subject.
        assignment (Block: Ap239Ap233Psm:EffectivityAssignment)

    Constraints:
        // The page has constraints that were not seen. These two are ours.
        Constraint: HasBound
        Specification: (OCL2.0)
        self.startEffectivityDate->notEmpty() or self.endEffectivityDate->notEmpty()

        Warning: EndsAfterStart
        Specification: (OCL2.0)
        self.startEffectivityDate->notEmpty() and self.endEffectivityDate->notEmpty()
            implies self.startEffectivityDate <= self.endEffectivityDate

    Private Part Property:effectivity [1] (Block: Ap239Ap233Psm:DatedEffectivity)
    Private Part Property:assignment [1] (Block: Ap239Ap233Psm:EffectivityAssignment)

    Bindings:
        effectivity { startBound: startEffectivityDate, endBound: endEffectivityDate }
        assignment { assignedTo: assignedTo, assignedEffectivity: effectivity, classifiedAs: effectivityRole }
        effectivity = effectivity
        assignment = assignment
}
