crate::template! {
    /// A piece of text about its owner.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:Descriptor

    References:
        /// The organization or identifier for which the text holds.
        context [0..1] (Block: Ap239Ap233Psm:IdentificationContextSelect)
        /// Who wrote it.
        describedBy [0..1] (Block: Ap239Ap233Psm:PersonOrOrganizationOrPersonInOrganizationSelect)
    Parts:
        /// The text, with its language if that is known.
        text [1] (Block: Ap239Ap233Psm:LocalizedString)
        /// The text's own identifier.
        id [0..1] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Descriptor_identification_code"
        /// What kind of text it is.
        classifiedAs [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:Descriptor"
    Values:
        /// When it began to hold.
        startDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ceased to.
        endDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The descriptor, which the caller owns.
        descriptor (Block: Ap239Ap233Psm:Descriptor)

    Private Part Property:descriptor [1] (Block: Ap239Ap233Psm:Descriptor)
    Private Part Property:describedByAsg [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:start [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:end [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)

    Shorthand: text

    Bindings:
        descriptor { id: id, localizedString: text, classifiedAs: classifiedAs, descriptionContext: context }
        if describedBy {
            describedByAsg { assignedTo: descriptor, assignedEntity: describedBy }
        }
        if startDate {
            start { assignedTo: descriptor, assignedDate: startDate, classifiedAs: "plcs-rdl:Date_actual_start" }
        }
        if endDate {
            end { assignedTo: descriptor, assignedDate: endDate, classifiedAs: "plcs-rdl:Date_actual_end" }
        }
        descriptor = descriptor
}
