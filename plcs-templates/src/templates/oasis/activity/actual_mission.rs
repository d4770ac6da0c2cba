crate::template! {
    /// An approved undertaking that several items carry out. `OASIS:ActualMissionItem` names them.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:ActualMission

    References:
        /// Where it took place.
        location [1] (Block: Ap239Ap233Psm:Location)
        /// Its approvals.
        approvals [0..*] (Block: Ap239Ap233Psm:Approval)
    Parts:
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Activity_identification_code"
        /// Its names.
        names [0..*] (Template: OASIS:Name)
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its kinds.
        classifications [1..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-local:Mission"
        /// The state that it is in.
        status [0..1] (Template: OASIS:StateAssertion)
            RDL constraint 1:
            OASIS:StateAssertion.definition -> ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-rdl:State_of_activity"
    Values:
        /// When it began.
        startDate [1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ended.
        endDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The mission.
        mission (Block: Ap239Ap233Psm:ActivityActual)

    Constraints:
        // Ours.
        Warning: EndsAfterStart
        Specification: (OCL2.0)
        self.endDate->notEmpty() implies self.startDate <= self.endDate

    Private Part Property:mission [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:startDateAsg [1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:endDateAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:locationAsg [1] (Block: Ap239Ap233Psm:LocationAssignment)
    Private Part Property:approvalAsg [0..*] (Block: Ap239Ap233Psm:ApprovalAssignment)
    Private Part Property:statusAsg [0..1] (Block: Ap239Ap233Psm:StateAssignment)

    Bindings:
        mission { id: ids, description: [names, descriptions], classifiedAs: ["plcs-local:Mission", classifications] }
        startDateAsg { assignedTo: mission, assignedDate: startDate, classifiedAs: "plcs-rdl:Date_actual_start" }
        if endDate {
            endDateAsg { assignedTo: mission, assignedDate: endDate, classifiedAs: "plcs-rdl:Date_actual_end" }
        }
        locationAsg { assignedTo: mission, assignedLocation: location }
        for approval in approvals {
            approvalAsg { assignedTo: mission, assignedApproval: approval, classifiedAs: "plcs-local:Cited_approval" }
        }
        if status {
            statusAsg { assignedTo: mission, assignedState: status.stateObs }
        }
        mission = mission
}
