crate::template! {
    /// A code from outside the reference data, used where a class would be.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:ClassCode

    References:
        /// Whose code it is.
        codeContext [1] (Template: OASIS:Organization)
        /// The document that defines it.
        codeSource [0..1] (Template: OASIS:Document)
        /// The class that it is under.
        subClassOf [0..1] (Block: Ap239Ap233Psm:ExternalOwlClass)
            Constraint: ur1
            Specification: (OCL2.0)
            ExternalOwlClass::allInstances()->isUnique(class)
    Values:
        /// The code.
        // Ours: the part of the page that was seen ends before it.
        code [1] (Block: Ap239Ap233Psm:IdentifierString)

    Output ports:
        /// What stands for the code.
        class (Block: Ap239Ap233Psm:ExternalClass)

    Private Part Property:class [1] (Block: Ap239Ap233Psm:ExternalClass)
    Private Part Property:identification [1] (Template: OASIS:Identification)
    Private Reference Property:subset [0..1] (Block: Ap239Ap233Psm:SubsetMember)
        Constraint: ur1
        Specification: (OCL2.0)
        SubsetMember::allInstances()->isUnique(Sequence{subset, superset})

    Bindings:
        class { id: identification, source: codeSource }
        identification { id: code, role: "plcs-rdl:Identification_code", context: codeContext }
        if subClassOf {
            subset { subset: class, superset: subClassOf }
        }
        class = class
}
