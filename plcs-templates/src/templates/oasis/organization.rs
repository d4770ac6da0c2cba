crate::template! {
    /// A company, an agency or a unit.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:Organization

    References:
        /// What kind of identifier `contextlessId` is.
        contextlessIdRole [0..1] (Block: Ap239Ap233Psm:ClassSelect)
            RDL constraint 1:
            ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Organization_identification_code"
    Parts:
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:Organization"
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Identifiers that others have given it.
        contextualIds [0..*] (Template: OASIS:Identification)
        /// Its names.
        names [0..*] (Template: OASIS:Name)
    Values:
        /// An identifier that needs no context, such as an NCAGE code.
        contextlessId [0..1] (Block: Ap239Ap233Psm:IdentifierString)

    Output ports:
        /// The organization.
        organization (Block: Ap239Ap233Psm:Organization)

    Constraints:
        Constraint: HasId
        Specification: (OCL2.0)
        self.contextlessId->notEmpty() or self.contextualIds->notEmpty()

    Private Part Property:organization [1] (Block: Ap239Ap233Psm:Organization)
    Private Part Property:identifier [0..1] (Block: Ap239Ap233Psm:Identifier)

    Defaults:
        contextualIds.role = "plcs-rdl:Organization_identification_code"

    Shorthand: contextlessId

    Bindings:
        organization {
            id: [identifier, contextualIds],
            description: [names, descriptions],
            classifiedAs: classifications,
        }
        if contextlessId {
            identifier { id: contextlessId, idRoleRef: contextlessIdRole }
        }
        organization = organization
}
