crate::template! {
    /// A formal sign-off.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:Approval

    References:
        /// What is approved.
        approvedItems [0..*] (Block: Ap239Ap233Psm:ApprovalAssignmentSelect)
        /// The evidence for it.
        reasonForApproval [0..*] (Block: Ap239Ap233Psm:JustificationSupportAssignmentSelect)
        /// Who signed it.
        approvedBy [0..*] (Block: Ap239Ap233Psm:ApprovalPartySelect)
    Parts:
        /// Its numbers.
        ids [0..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Approval_identification_code"
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// The outcome, such as `plcs-local:Approved`.
        status [0..1] (Template: OASIS:StateAssertion)
            RDL constraint 1:
            OASIS:StateAssertion.definition -> ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-rdl:State_of_approval"
        /// Its names.
        names [0..*] (Template: OASIS:Name)
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to one of the following classes or a subclass: "plcs-psm:Approval"
        /// The reasons for it, in words.
        reasonDescriptions [0..*] (Template: OASIS:Descriptor)
    Values:
        /// When it takes effect.
        validDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The approval.
        approval (Block: Ap239Ap233Psm:Approval)

    Private Part Property:approval [1] (Block: Ap239Ap233Psm:Approval)
        Except: "plcs-local:Delivery_receipt"
    Private Part Property:approvalAsg [0..*] (Block: Ap239Ap233Psm:ApprovalAssignment)
        Except: "plcs-local:Cited_approval"
    Private Part Property:approver [0..*] (Block: Ap239Ap233Psm:ApprovingPersonOrganization)
    Private Part Property:statusAsg [0..1] (Block: Ap239Ap233Psm:StateAssignment)
    Private Part Property:reason [0..1] (Block: Ap239Ap233Psm:Justification)
    Private Part Property:reasonAsg [0..1] (Block: Ap239Ap233Psm:JustificationAssignment)
    Private Part Property:supportAsg [0..*] (Block: Ap239Ap233Psm:JustificationSupportAssignment)

    Bindings:
        approval { id: ids, description: [names, descriptions], classifiedAs: classifications, actualDate: validDate }
        for approved in approvedItems {
            approvalAsg { assignedTo: approved, assignedApproval: approval }
        }
        for party in approvedBy {
            approver { personOrganization: party, authorizedApproval: approval }
        }
        if status {
            statusAsg { assignedTo: approval, assignedState: status.stateObs }
        }
        if reasonForApproval or reasonDescriptions {
            reason { description: reasonDescriptions, classifiedAs: "plcs-local:Reason" }
            reasonAsg { assignedTo: approval, assignedJustification: reason }
            for item in reasonForApproval {
                supportAsg { assignedTo: reason, assignedSupportItem: item }
            }
        }
        approval = approval
}
