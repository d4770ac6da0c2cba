crate::template! {
    /// Puts its owner in a class.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:Classifier

    References:
        /// The class.
        class [1] (Block: Ap239Ap233Psm:ClassSelect)
        /// Who chose it.
        classifiedBy [0..1] (Block: Ap239Ap233Psm:PersonOrOrganizationOrPersonInOrganizationSelect)
    Values:
        /// When it began to hold.
        startDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ceased to.
        endDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The classification, which the caller owns.
        classification (Block: Ap239Ap233Psm:Classification)

    Private Part Property:classification [1] (Block: Ap239Ap233Psm:Classification)
    Private Part Property:classifiedByAsg [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:start [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:end [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)

    Shorthand: class

    Bindings:
        classification { classRef: class }
        if classifiedBy {
            classifiedByAsg { assignedTo: classification, assignedEntity: classifiedBy }
        }
        if startDate {
            start { assignedTo: classification, assignedDate: startDate, classifiedAs: "plcs-rdl:Date_actual_start" }
        }
        if endDate {
            end { assignedTo: classification, assignedDate: endDate, classifiedAs: "plcs-rdl:Date_actual_end" }
        }
        classification = classification
}
