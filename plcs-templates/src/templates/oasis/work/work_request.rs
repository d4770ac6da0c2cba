crate::template! {
    /// A call for work to be done, such as the repair of a fault.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:WorkRequest

    References:
        /// Who asks.
        requestor [0..1] (Block: Ap239Ap233Psm:PersonOrOrganizationOrPersonInOrganizationSelect)
        /// The state that it is in.
        status [0..1] (Block: Ap239Ap233Psm:ProxyItemSelect)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-rdl:State_of_work_request"
        /// Who is to deal with it.
        assignedTo [0..*] (Block: Ap239Ap233Psm:PersonOrOrganizationOrPersonInOrganizationSelect)
        /// What gave rise to it, such as an observation.
        triggeredBy [0..*] (Block: Ap239Ap233Psm:JustificationSupportAssignmentSelect)
        /// What needs the work.
        appliesTo [0..*] (Block: Ap239Ap233Psm:WorkRequestAssignmentSelect)
    Parts:
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Work_request_identification_code"
        /// What is asked for, in words.
        description [0..*] (Template: OASIS:Descriptor)
    Values:
        /// When it was made.
        // Ours: the part of the page that was seen ends before it.
        requestDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The request.
        request (Block: Ap239Ap233Psm:WorkRequest)

    Private Part Property:request [1] (Block: Ap239Ap233Psm:WorkRequest)
        Except: "plcs-rdl:Resource_order"
    Private Part Property:requestDateAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:requestorAsg [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:assigneeAsg [0..*] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:state [0..1] (Template: OASIS:StateAssertion)
    Private Part Property:statusAsg [0..1] (Block: Ap239Ap233Psm:StateAssignment)
    Private Part Property:reason [0..1] (Block: Ap239Ap233Psm:Justification)
    Private Part Property:reasonAsg [0..1] (Block: Ap239Ap233Psm:JustificationAssignment)
    Private Part Property:supportAsg [0..*] (Block: Ap239Ap233Psm:JustificationSupportAssignment)
    Private Part Property:subjectAsg [0..*] (Block: Ap239Ap233Psm:WorkRequestAssignment)

    Shorthand: ids

    Bindings:
        request { id: ids, description: description }
        if requestDate {
            requestDateAsg {
                assignedTo: request,
                assignedDate: requestDate,
                classifiedAs: "plcs-rdl:Date_actual_creation",
            }
        }
        if requestor {
            requestorAsg { assignedTo: request, assignedEntity: requestor, classifiedAs: "plcs-local:Issuer" }
        }
        for party in assignedTo {
            assigneeAsg { assignedTo: request, assignedEntity: party, classifiedAs: "plcs-local:Responsible_party" }
        }
        if status {
            state { definition: status }
            statusAsg { assignedTo: request, assignedState: state.stateObs }
        }
        if triggeredBy {
            reason { classifiedAs: "plcs-local:Reason" }
            reasonAsg { assignedTo: request, assignedJustification: reason }
            for item in triggeredBy {
                supportAsg { assignedTo: reason, assignedSupportItem: item }
            }
        }
        for subject in appliesTo {
            subjectAsg { assignedTo: subject, assignedWorkRequest: request }
        }
        request = request
}
