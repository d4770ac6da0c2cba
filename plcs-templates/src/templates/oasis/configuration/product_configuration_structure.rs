use super::ProductConfiguration;

crate::template! {
    /// Makes one configuration the child of another.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:ProductConfigurationStructure

    References:
        /// The family.
        parent [1] (Template: OASIS:ProductConfiguration)
        /// Its member.
        child [1] (Template: OASIS:ProductConfiguration)
        /// What kind of period it is, such as `plcs-rdl:Planned_effectivity`.
        effectivityRole [0..1] (Template: OASIS:Classifier)
        /// What kind of link it is.
        structureRole [0..1] (Template: OASIS:Classifier)
    Values:
        /// When it ends.
        endEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When the period begins.
        startEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The link.
        relationship (Block: Ap239Ap233Psm:ProductConfigurationHierarchicalRelationship)

    Private Part Property:relationship [1] (Block: Ap239Ap233Psm:ProductConfigurationHierarchicalRelationship)
    Private Part Property:effectivity [0..1] (Template: OASIS:DatedEffectivity)

    Bindings:
        relationship { relating: parent, related: child, classifiedAs: structureRole }
        if startEffectivityDate or endEffectivityDate {
            effectivity {
                assignedTo: relationship,
                effectivityRole: effectivityRole,
                startEffectivityDate: startEffectivityDate,
                endEffectivityDate: endEffectivityDate,
            }
        }
        relationship = relationship
}
