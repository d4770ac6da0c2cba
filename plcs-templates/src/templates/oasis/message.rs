crate::template! {
    /// A message, and the objects that it carries.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:Message

    References:
        /// The version of the exchange specification (DEX) that it follows.
        // The page lists several classes whose names were not seen.
        DEXVersion [1] (Block: Ap239Ap233Psm:ExternalOwlClass)
            Constraint: ur1
            Specification: (OCL2.0)
            ExternalOwlClass::allInstances()->isUnique(class)
            RDL constraint 1:
            ExternalOwlClass.class
            is restricted to one of the following classes or a subclass: "plcs-rdl:DEX_version"
        /// The library of reference data that it is written against.
        exchangeContext [1] (Block: Ap239Ap233Psm:ExchangeContextClassLibrary)
            Constraint: UR1
            Specification: (OCL2.0)
            ExchangeContextClassLibrary::allInstances()->isUnique(libraryId)
        /// Who wrote it.
        createdBy [1] (Block: Ap239Ap233Psm:MessageDefinerSelect)
        /// What it carries.
        // The name of its type was not seen. This one is whatever `Contains` takes.
        content [0..*] (Block: Ap239Ap233Psm:MessageContentSelect)
        /// Its other kinds.
        classifications [0..*] (Block: Ap239Ap233Psm:ExternalOwlClass)

    Output ports:
        /// The message.
        message (Block: Ap239Ap233Psm:Message)

    Private Part Property:message [1] (Block: Ap239Ap233Psm:Message)
    Private Part Property:dexClassifier [1] (Template: OASIS:Classifier)
    Private Part Property:classifier [0..*] (Template: OASIS:Classifier)

    Bindings:
        message {
            classifiedAs: [dexClassifier, classifier],
            contains: content,
            definedBy: createdBy,
            exchangeContextClassLibrary: exchangeContext,
        }
        dexClassifier { class: DEXVersion }
        for class in classifications {
            classifier { class: class }
        }
        message = message
}
