//! A template that uses what the shipped ones do not: markup in its text, a cycle, itself, and every kind of value.

plcs_templates::template! {
    /// Costs <5 & "more".
    #[allow(deprecated)]
    Template: Test:Oddities

    References:
        /// Shown as `</title><script>`.
        previous [0..1] (Template: Test:Oddities)
    Values:
        größe [0..1] (Integer)
        pair [2..3] (String)

    Output ports:
        work (Block: Ap239Ap233Psm:ActivityActual)

    Private Part Property:work [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:name [1] (Template: OASIS:Name)
    Private Part Property:line [2..3] (Template: OASIS:Descriptor)
    Private Part Property:sequence [0..1] (Block: Ap239Ap233Psm:ActivityRelationship)
    Private Part Property:size [0..1] (Template: OASIS:PropertyValueNumeric)
    Private Part Property:sizeAsg [0..1] (Block: Ap239Ap233Psm:PropertyValueAssignment)
    Private Part Property:organization [1] (Block: Ap239Ap233Psm:Organization)
    Private Part Property:ownCode [1] (Block: Ap239Ap233Psm:Identifier)

    Bindings:
        work { description: [name, line] }
        organization { id: ownCode }
        ownCode { id: "Z1", idRoleRef: "plcs-rdl:NCAGE_code", idContextRef: organization }
        name { name: "<b>\\N & \"quoted\"</b>" }
        for text in pair {
            line { text: text }
        }
        if previous {
            sequence { relating: work, related: previous.work }
        }
        if größe {
            size { property: "exemplar:Engine_starts", unit: "plcs-rdl:count", value: größe }
            sizeAsg { assignedTo: work, assignedPropertyValues: size }
        }
        work = work
}
