use super::ProductConfiguration;

crate::template! {
    /// Says that one configuration is an option of another.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:ProductConfigurationOptionRelationship

    References:
        /// The option.
        configuration [1] (Template: OASIS:ProductConfiguration)
        /// What it is an option of.
        optionFor [1] (Template: OASIS:ProductConfiguration)
        /// What kind of option it is.
        optionRole [0..1] (Template: OASIS:Classifier)
        /// What kind of period it is, such as `plcs-rdl:Planned_effectivity`.
        effectivityRole [0..1] (Template: OASIS:Classifier)
    Values:
        /// When the period begins.
        startEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ends.
        endEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The link.
        relationship (Block: Ap239Ap233Psm:ProductConfigurationRelationship)

    Private Part Property:relationship [1] (Block: Ap239Ap233Psm:ProductConfigurationRelationship)
    Private Part Property:effectivity [0..1] (Template: OASIS:DatedEffectivity)

    Bindings:
        relationship { relating: optionFor, related: configuration, classifiedAs: optionRole }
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
