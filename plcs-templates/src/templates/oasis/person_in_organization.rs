crate::template! {
    /// A person in the role that they have in an organization.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:PersonInOrganization

    References:
        /// The organization.
        organization [1] (Template: OASIS:Organization)
        /// The person.
        person [1] (Template: OASIS:Person)
        /// Where to reach them in this role.
        address [0..1] (Block: Ap239Ap233Psm:Address)
    Parts:
        /// The roles, such as `plcs-rdl:Employee`.
        classifiedAs [1..*] (Template: OASIS:Classifier)
        /// Their staff number.
        id [0..1] (Template: OASIS:Identification)
    Values:
        /// When it began to hold.
        startDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ceased to.
        endDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The person in that role.
        personInOrganization (Block: Ap239Ap233Psm:PersonInOrganization)

    Private Part Property:member [1] (Block: Ap239Ap233Psm:PersonInOrganization)
    Private Part Property:addressAsg [0..1] (Block: Ap239Ap233Psm:AddressAssignment)
    Private Part Property:start [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:end [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)

    Defaults:
        id.role = "plcs-rdl:Identification_code"

    Bindings:
        member { id: id, classifiedAs: classifiedAs, concernedPerson: person, containingOrganization: organization }
        if address {
            addressAsg { assignedTo: member, assignedAddress: address }
        }
        if startDate {
            start { assignedTo: member, assignedDate: startDate, classifiedAs: "plcs-rdl:Date_actual_start" }
        }
        if endDate {
            end { assignedTo: member, assignedDate: endDate, classifiedAs: "plcs-rdl:Date_actual_end" }
        }
        personInOrganization = member
}
