crate::template! {
    /// A division of a product into systems.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:SystemBreakdown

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
        // Ours: the part of the page that was seen ends before it.
        versionId [0..1] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Version_identification_code"

    Output ports:
        /// The breakdown, whatever its version.
        breakdown (Block: Ap239Ap233Psm:SystemBreakdown)
        /// The version.
        version (Block: Ap239Ap233Psm:SystemBreakdownVersion)

    Private Part Property:breakdown [1] (Block: Ap239Ap233Psm:SystemBreakdown)
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:SystemBreakdownVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        SystemBreakdownVersion::allInstances()->isUnique(id)
    Private Reference Property:subject [1] (Block: Ap239Ap233Psm:BreakdownOf)
        Constraint: ur1
        Specification: (OCL2.0)
        BreakdownOf::allInstances()->isUnique(ofView)

    Defaults:
        versionId.context = ids->first()

    Bindings:
        breakdown { id: ids, versions: version }
        version { id: versionId, breakdownOf: subject }
        subject { ofView: breakdownOf }
        breakdown = breakdown
        version = version
}
