crate::template! {
    /// A division of a product by its hardware.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:PhysicalBreakdown

    References:
        /// The view of the product that it divides.
        breakdownOf [1] (Block: Ap239Ap233Psm:BreakdownOfSelect)
    Parts:
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            For at least one:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Physical_breakdown_identification_code"
        /// Its names.
        names [0..*] (Template: OASIS:Name)
        /// Its issue or revision.
        versionIds [0..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Version_identification_code"
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:Breakdown"

    Output ports:
        /// The breakdown, whatever its version.
        breakdown (Block: Ap239Ap233Psm:PhysicalBreakdown)
        /// The version.
        version (Block: Ap239Ap233Psm:PhysicalBreakdownVersion)

    Private Part Property:breakdown [1] (Block: Ap239Ap233Psm:PhysicalBreakdown)
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:PhysicalBreakdownVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        PhysicalBreakdownVersion::allInstances()->isUnique(id)
    Private Reference Property:subject [1] (Block: Ap239Ap233Psm:BreakdownOf)
        Constraint: ur1
        Specification: (OCL2.0)
        BreakdownOf::allInstances()->isUnique(ofView)

    Defaults:
        versionIds.context = ids->first()

    Bindings:
        breakdown { id: ids, description: [names, descriptions], classifiedAs: classifications, versions: version }
        version { id: versionIds, breakdownOf: subject }
        subject { ofView: breakdownOf }
        breakdown = breakdown
        version = version
}
