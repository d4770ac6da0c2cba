crate::template! {
    /// A delivery that took place.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:ResourceOrderDelivery

    References:
        /// The delivery that was planned: an `OASIS:ResourceOrderAcknowledgment`, for one.
        plannedDelivery [1] (Block: Ap239Ap233Psm:DirectedActivity)
        /// What was delivered.
        actualDeliveryItems [0..*] (Block: Ap239Ap233Psm:ManagedResource)
        /// How.
        deliveryMethod [0..1] (Block: Ap239Ap233Psm:ActivityMethod)
        /// Where to.
        deliveryLocation [0..1] (Block: Ap239Ap233Psm:Location)
        /// By whom.
        deliveredBy [0..1] (Block: Ap239Ap233Psm:PersonOrOrganizationOrPersonInOrganizationSelect)
    Parts:
        /// The number of its slip.
        id [1] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Activity_actual_identification_code"
        /// The state that it is in.
        status [0..1] (Template: OASIS:StateAssertion)
    Values:
        /// When it arrived.
        actualDeliveryDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The delivery.
        delivery (Block: Ap239Ap233Psm:ActivityActual)

    Private Part Property:delivery [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:happening [1] (Block: Ap239Ap233Psm:ActivityHappening)
    Private Part Property:actualDeliveryDateAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:itemAsg [0..*] (Block: Ap239Ap233Psm:ActivityAssignment)
    Private Part Property:locationAsg [0..1] (Block: Ap239Ap233Psm:LocationAssignment)
    Private Part Property:carrierAsg [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:statusAsg [0..1] (Block: Ap239Ap233Psm:StateAssignment)

    Bindings:
        delivery { id: id, classifiedAs: "plcs-local:Resource_delivery", chosenMethod: deliveryMethod }
        happening { relating: delivery, related: plannedDelivery }
        if actualDeliveryDate {
            actualDeliveryDateAsg {
                assignedTo: delivery,
                assignedDate: actualDeliveryDate,
                classifiedAs: "plcs-rdl:Date_actual_end",
            }
        }
        for item in actualDeliveryItems {
            itemAsg { assignedTo: item, assignedActivity: delivery, classifiedAs: "plcs-local:Activity_output" }
        }
        if deliveryLocation {
            locationAsg { assignedTo: delivery, assignedLocation: deliveryLocation }
        }
        if deliveredBy {
            carrierAsg { assignedTo: delivery, assignedEntity: deliveredBy, classifiedAs: "plcs-local:Performer" }
        }
        if status {
            statusAsg { assignedTo: delivery, assignedState: status.stateObs }
        }
        delivery = delivery
}
