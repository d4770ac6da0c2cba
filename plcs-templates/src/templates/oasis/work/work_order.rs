crate::template! {
    /// The authority to do work. `OASIS:DirectedActivity` says what work.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:WorkOrder

    References:
        /// The requests that it answers.
        inResponseTo [0..*] (Block: Ap239Ap233Psm:WorkRequest)
        /// Who issued it.
        issuingPersonOrOrganization [1] (Block: Ap239Ap233Psm:PersonOrOrganizationOrPersonInOrganizationSelect)
        /// The state that it is in.
        status [0..1] (Template: OASIS:StateAssertion)
            RDL constraint 1:
            OASIS:StateAssertion.definition -> ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-rdl:State_of_work_order"
    Parts:
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Work_order_identification_code"
        /// What it orders, in words.
        description [0..*] (Template: OASIS:Descriptor)
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:WorkOrder"
    Values:
        /// When it was issued.
        // Ours: the part of the page that was seen ends before it.
        issueDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The order.
        order (Block: Ap239Ap233Psm:WorkOrder)

    Private Part Property:order [1] (Block: Ap239Ap233Psm:WorkOrder)
        Except: "plcs-local:Resource_order_acknowledgment"
    Private Part Property:issuerAsg [1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:issueDateAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:statusAsg [0..1] (Block: Ap239Ap233Psm:StateAssignment)

    Bindings:
        order { id: ids, description: description, classifiedAs: classifications, inResponseTo: inResponseTo }
        issuerAsg { assignedTo: order, assignedEntity: issuingPersonOrOrganization, classifiedAs: "plcs-local:Issuer" }
        if issueDate {
            issueDateAsg { assignedTo: order, assignedDate: issueDate, classifiedAs: "plcs-rdl:Date_actual_creation" }
        }
        if status {
            statusAsg { assignedTo: order, assignedState: status.stateObs }
        }
        order = order
}
