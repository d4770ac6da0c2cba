crate::template! {
    /// Makes one piece of hardware a part of another.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:PhysicalBreakdownStructure

    References:
        /// The part.
        child [1] (Block: Ap239Ap233Psm:PhysicalElementDefinition)
        /// The whole.
        parent [1] (Block: Ap239Ap233Psm:PhysicalElementDefinition)
        /// What kind of period it is, such as `plcs-rdl:Planned_effectivity`.
        effectivityRole [0..1] (Template: OASIS:Classifier)
        /// What kind of link it is.
        structureRole [0..1] (Template: OASIS:Classifier)
    Parts:
        /// Its numbers.
        ids [0..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Breakdown_element_usage_identification_code"
    Values:
        /// When the period begins.
        startEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ends.
        endEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The link.
        usage (Block: Ap239Ap233Psm:PhysicalElementUsage)

    Private Part Property:usage [1] (Block: Ap239Ap233Psm:PhysicalElementUsage)
    Private Part Property:effectivity [0..1] (Template: OASIS:DatedEffectivity)

    Bindings:
        usage { id: ids, relating: parent, related: child, classifiedAs: structureRole }
        if startEffectivityDate or endEffectivityDate {
            effectivity {
                assignedTo: usage,
                effectivityRole: effectivityRole,
                startEffectivityDate: startEffectivityDate,
                endEffectivityDate: endEffectivityDate,
            }
        }
        usage = usage
}
