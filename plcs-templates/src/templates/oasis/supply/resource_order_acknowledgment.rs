use super::ResourceOrder;

crate::template! {
    /// A supplier's answer to an order, with the delivery that it plans.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:ResourceOrderAcknowledgment

    References:
        /// The order.
        order [1] (Template: OASIS:ResourceOrder)
        /// What is to be delivered.
        plannedDeliveryItems [0..*] (Block: Ap239Ap233Psm:ManagedResource)
        /// The answer.
        status [0..1] (Template: OASIS:StateAssertion)
        /// Who answers.
        acknowledgedBy [1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationSelect)
    Parts:
        /// Its number.
        orderAcknowledgmentId [1] (Template: OASIS:Identification)
        /// The number of the planned delivery.
        plannedDeliveryId [1] (Template: OASIS:Identification)
    Values:
        /// When it was given.
        dateAcknowledgment [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When the delivery is due.
        plannedDeliveryDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The answer.
        acknowledgment (Block: Ap239Ap233Psm:WorkOrder)
        /// The planned delivery.
        plannedDelivery (Block: Ap239Ap233Psm:DirectedActivity)

    Private Part Property:acknowledgment [1] (Block: Ap239Ap233Psm:WorkOrder)
    Private Part Property:plannedDelivery [1] (Block: Ap239Ap233Psm:DirectedActivity)
    Private Part Property:issuerAsg [1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:dateAcknowledgmentAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:plannedDeliveryDateAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:itemAsg [0..*] (Block: Ap239Ap233Psm:ActivityAssignment)
    Private Part Property:statusAsg [0..1] (Block: Ap239Ap233Psm:StateAssignment)

    Defaults:
        orderAcknowledgmentId.role = "plcs-rdl:Work_order_identification_code"
        plannedDeliveryId.role = "plcs-rdl:Activity_identification_code"

    Bindings:
        acknowledgment {
            id: orderAcknowledgmentId,
            classifiedAs: "plcs-local:Resource_order_acknowledgment",
            inResponseTo: order,
        }
        plannedDelivery { id: plannedDeliveryId, directive: acknowledgment }
        issuerAsg { assignedTo: acknowledgment, assignedEntity: acknowledgedBy, classifiedAs: "plcs-local:Issuer" }
        if dateAcknowledgment {
            dateAcknowledgmentAsg {
                assignedTo: acknowledgment,
                assignedDate: dateAcknowledgment,
                classifiedAs: "plcs-rdl:Date_actual_creation",
            }
        }
        if plannedDeliveryDate {
            plannedDeliveryDateAsg {
                assignedTo: plannedDelivery,
                assignedDate: plannedDeliveryDate,
                classifiedAs: "plcs-local:Date_planned_end",
            }
        }
        for item in plannedDeliveryItems {
            itemAsg { assignedTo: item, assignedActivity: plannedDelivery, classifiedAs: "plcs-local:Activity_output" }
        }
        if status {
            statusAsg { assignedTo: acknowledgment, assignedState: status.stateObs }
        }
        acknowledgment = acknowledgment
        plannedDelivery = plannedDelivery
}
