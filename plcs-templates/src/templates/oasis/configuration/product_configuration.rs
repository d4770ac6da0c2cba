crate::template! {
    /// A family or a variant of a product, and the designs that meet it.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:ProductConfiguration

    References:
        /// The concept that it is a form of.
        context [1] (Block: Ap239Ap233Psm:ProductConcept)
        /// The designs that meet it.
        designs [0..*] (Block: Ap239Ap233Psm:VersionOrDefinitionSelect)
    Parts:
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-local:Product_configuration_identification_code"
        /// Its names.
        names [0..*] (Template: OASIS:Name)
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)

    Output ports:
        /// The configuration.
        configuration (Block: Ap239Ap233Psm:ProductConfiguration)

    Private Part Property:configuration [1] (Block: Ap239Ap233Psm:ProductConfiguration)
    Private Part Property:designLink [0..*] (Block: Ap239Ap233Psm:ItemDesignAssociation)

    Bindings:
        configuration {
            id: ids,
            description: [names, descriptions],
            classifiedAs: classifications,
            itemContext: context,
        }
        for design in designs {
            designLink { configuration: configuration, design: design }
        }
        configuration = configuration
}
