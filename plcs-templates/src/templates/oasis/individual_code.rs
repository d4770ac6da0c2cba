crate::template! {
    /// A code from outside the reference data, such as a fault code, used where an individual would be.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:IndividualCode

    References:
        /// Whose code it is.
        codeContext [1] (Template: OASIS:Organization)
        /// The class that it is a member of.
        memberOf [1] (Block: Ap239Ap233Psm:ExternalOwlClass)
            Constraint: ur1
            Specification: (OCL2.0)
            ExternalOwlClass::allInstances()->isUnique(class)
        /// The document that defines it.
        // Ours, as is `code`: the part of the page that was seen ends before them.
        codeSource [0..1] (Template: OASIS:Document)
    Values:
        /// The code.
        code [1] (Block: Ap239Ap233Psm:IdentifierString)

    Output ports:
        /// What stands for the code.
        item (Block: Ap239Ap233Psm:ExternalItem)

    Private Part Property:item [1] (Block: Ap239Ap233Psm:ExternalItem)
    Private Part Property:identification [1] (Template: OASIS:Identification)
    Private Reference Property:membership [1] (Block: Ap239Ap233Psm:SetMembership)
        Constraint: ur1
        Specification: (OCL2.0)
        SetMembership::allInstances()->isUnique(Sequence{member, ofSet})

    Bindings:
        item { id: identification, source: codeSource }
        identification { id: code, role: "plcs-rdl:Identification_code", context: codeContext }
        membership { member: item, ofSet: memberOf }
        item = item
}
