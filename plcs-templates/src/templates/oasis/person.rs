crate::template! {
    /// A person. Having no identifier, each one given is a new person: use a key to speak of one twice.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:Person

    Values:
        /// The given name.
        firstName [0..1] (String)
        /// The names between the first and the last.
        middleName [0..1] (String)
        /// The family name.
        lastName [1] (String)
        /// What goes before the name, such as Dr.
        prefixTitles [0..1] (String)
        /// What goes after it.
        suffixTitles [0..1] (String)
        /// When they were born.
        dateOfBirth [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The person.
        person (Block: Ap239Ap233Psm:Person)

    Private Part Property:person [1] (Block: Ap239Ap233Psm:Person)
    Private Part Property:birth [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)

    Bindings:
        person {
            firstName: firstName,
            middleNames: middleName,
            lastName: lastName,
            prefixTitles: prefixTitles,
            suffixTitles: suffixTitles,
        }
        if dateOfBirth {
            birth { assignedTo: person, assignedDate: dateOfBirth, classifiedAs: "plcs-rdl:Date_of_birth" }
        }
        person = person
}
