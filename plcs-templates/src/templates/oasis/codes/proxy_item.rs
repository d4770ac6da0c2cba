crate::template! {
    /// Says that its owner is the same as an individual of the reference data.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:ProxyItem

    References:
        /// The individual.
        individual [1] (Block: Ap239Ap233Psm:ProxyItemSelect)
        /// Who says so.
        proxiedBy [0..1] (Block: Ap239Ap233Psm:PersonOrOrganizationOrPersonInOrganizationSelect)
    Values:
        /// When it began to hold.
        startDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ceased to.
        endDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The proxy, which the caller owns.
        proxy (Block: Ap239Ap233Psm:Proxy)

    Private Part Property:proxy [1] (Block: Ap239Ap233Psm:Proxy)
    Private Part Property:proxiedByAsg [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:startDateAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:endDateAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)

    Shorthand: individual

    Bindings:
        proxy { sameAsRef: individual }
        if proxiedBy {
            proxiedByAsg { assignedTo: proxy, assignedEntity: proxiedBy }
        }
        if startDate {
            startDateAsg { assignedTo: proxy, assignedDate: startDate, classifiedAs: "plcs-rdl:Date_actual_start" }
        }
        if endDate {
            endDateAsg { assignedTo: proxy, assignedDate: endDate, classifiedAs: "plcs-rdl:Date_actual_end" }
        }
        proxy = proxy
}
