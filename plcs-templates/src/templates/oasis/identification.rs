crate::template! {
    /// An identifier, with its role and the context in which it is unique.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:Identification

    References:
        /// What kind of identifier it is. The template that uses it usually has a default.
        role [1] (Block: Ap239Ap233Psm:ClassSelect)
            RDL constraint 1:
            ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-psm:Identifier"
        /// The organization or the other identifier within which it is unique.
        // The page says [1], but its description lets an unknown owner be left out.
        context [0..1] (Block: Ap239Ap233Psm:IdentificationContextSelect)
    Parts:
        /// Further classes of the identifier.
        classifiedAs [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:Identifier"
    Values:
        /// Its text.
        id [1] (Block: Ap239Ap233Psm:IdentifierString)

    Output ports:
        /// The identifier, which the caller owns.
        identifier (Block: Ap239Ap233Psm:Identifier)

    Private Part Property:identifier [1] (Block: Ap239Ap233Psm:Identifier)

    Shorthand: id

    Bindings:
        identifier { id: id, idRoleRef: role, idContextRef: context, classifiedAs: classifiedAs }
        identifier = identifier
}
