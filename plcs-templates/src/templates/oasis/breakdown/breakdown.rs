crate::template! {
    /// A division of a product into elements, of no particular kind.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:Breakdown

    References:
        /// The view of the product that it divides.
        breakdownOf [1] (Block: Ap239Ap233Psm:BreakdownOfSelect)
    Parts:
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            For at least one:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Breakdown_identification_code"
        /// Its issue or revision.
        versionId [1] (Template: OASIS:Identification)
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
        breakdown (Block: Ap239Ap233Psm:Breakdown)
        /// The version.
        version (Block: Ap239Ap233Psm:BreakdownVersion)

    Private Part Property:breakdown [1] (Block: Ap239Ap233Psm:Breakdown)
        Except: "plcs-local:Catalog"
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:BreakdownVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        BreakdownVersion::allInstances()->isUnique(id)
    Private Reference Property:subject [1] (Block: Ap239Ap233Psm:BreakdownOf)
        Constraint: ur1
        Specification: (OCL2.0)
        BreakdownOf::allInstances()->isUnique(ofView)

    Defaults:
        versionId.context = ids->first()

    Bindings:
        breakdown { id: ids, classifiedAs: classifications, versions: version }
        version { id: versionId, breakdownOf: subject }
        subject { ofView: breakdownOf }
        breakdown = breakdown
        version = version
}
