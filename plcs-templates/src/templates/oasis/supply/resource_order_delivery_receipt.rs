use super::ResourceOrderDelivery;

crate::template! {
    /// The acceptance or the rejection of a delivery.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:ResourceOrderDeliveryReceipt

    References:
        /// The delivery.
        delivery [1] (Template: OASIS:ResourceOrderDelivery)
        /// Who received it.
        receivedBy [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationSelect)
    Parts:
        /// Its number.
        id [1] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Approval_identification_code"
        /// What it says, in words.
        description [0..1] (Template: OASIS:Descriptor)
        /// The outcome, such as `plcs-local:Approved`.
        receptionStatus [1] (Template: OASIS:StateAssertion)
        /// Its name.
        name [0..1] (Template: OASIS:Name)
    Values:
        /// When it was received.
        actualReceptionDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The receipt.
        receipt (Block: Ap239Ap233Psm:Approval)

    Private Part Property:receipt [1] (Block: Ap239Ap233Psm:Approval)
    Private Part Property:deliveryAsg [1] (Block: Ap239Ap233Psm:ApprovalAssignment)
    Private Part Property:statusAsg [1] (Block: Ap239Ap233Psm:StateAssignment)
    Private Part Property:receiver [0..1] (Block: Ap239Ap233Psm:ApprovingPersonOrganization)

    Bindings:
        receipt {
            id: id,
            description: [name, description],
            classifiedAs: "plcs-local:Delivery_receipt",
            actualDate: actualReceptionDate,
        }
        deliveryAsg { assignedTo: delivery, assignedApproval: receipt }
        statusAsg { assignedTo: receipt, assignedState: receptionStatus.stateObs }
        if receivedBy {
            receiver { personOrganization: receivedBy, authorizedApproval: receipt }
        }
        receipt = receipt
}
