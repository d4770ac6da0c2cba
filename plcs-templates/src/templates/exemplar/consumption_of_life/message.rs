crate::template! {
    /// A message that carries reportable events, and the assets that they affect.
    ///
    /// The model lets no message list a reading, so the readings travel on their assets.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: Exemplar:Message

    References:
        /// How closely it must be guarded, such as `plcs-local:Unclassified`.
        securityClassification [1] (Block: Ap239Ap233Psm:ExternalOwlObject)
            Constraint: ur1
            Specification: (OCL2.0)
            ExternalOwlObject::allInstances()->isUnique(individual)
            RDL constraint 1:
            // The page has a restriction, whose details were not seen.
            ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-psm:SecurityClassification"
        /// The library of reference data that it is written against.
        // Ours, as are the next two: the part of the page that was seen ends before them. The model requires this one.
        exchangeContext [1] (Block: Ap239Ap233Psm:ExchangeContextClassLibrary)
        /// The events that it reports.
        events [1..*] (Template: Exemplar:ReportableEvent)
        /// The assets that it lists beside them.
        assets [0..*] (Template: Exemplar:SerialisedAsset)

    Output ports:
        /// The message.
        message (Block: Ap239Ap233Psm:Message)

    Private Part Property:message [1] (Block: Ap239Ap233Psm:Message)
    Private Part Property:security [1] (Block: Ap239Ap233Psm:SecurityClassification)
    Private Part Property:securityAsg [1] (Block: Ap239Ap233Psm:SecurityClassificationAssignment)

    Bindings:
        message {
            classifiedAs: "plcs-local:Event_message",
            contains: [events, assets.par],
            exchangeContextClassLibrary: exchangeContext,
        }
        security { definition: securityClassification }
        securityAsg { assignedTo: message, assignedSecurityClassification: security }
        message = message
}
