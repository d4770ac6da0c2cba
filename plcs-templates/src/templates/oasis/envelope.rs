crate::template! {
    /// One sending of a message.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:Envelope

    References:
        /// Who sent it.
        sender [1] (Block: Ap239Ap233Psm:PersonOrOrganizationOrPersonInOrganizationSelect)
        /// Who it was sent to.
        recipient [1] (Block: Ap239Ap233Psm:PersonOrOrganizationOrPersonInOrganizationSelect)
        /// The message.
        contents [1] (Template: OASIS:Message)
        /// How closely it must be guarded.
        securityClassification [0..1] (Block: Ap239Ap233Psm:SecurityClassification)
    Parts:
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Envelope_identification_code"
    Values:
        /// When it was sent.
        dateSent [1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The envelope.
        envelope (Block: Ap239Ap233Psm:Envelope)

    Private Part Property:envelope [1] (Block: Ap239Ap233Psm:Envelope)
    Private Part Property:senderAsg [1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:recipientAsg [1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:sent [1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:securityAsg [0..1] (Block: Ap239Ap233Psm:SecurityClassificationAssignment)

    Bindings:
        envelope { id: ids, wrapping: contents }
        senderAsg { assignedTo: envelope, assignedEntity: sender, classifiedAs: "plcs-rdl:Sender" }
        recipientAsg { assignedTo: envelope, assignedEntity: recipient, classifiedAs: "plcs-rdl:Recipient" }
        sent { assignedTo: envelope, assignedDate: dateSent, classifiedAs: "plcs-rdl:Date_actual_sent" }
        if securityClassification {
            securityAsg { assignedTo: envelope, assignedSecurityClassification: securityClassification }
        }
        envelope = envelope
}
