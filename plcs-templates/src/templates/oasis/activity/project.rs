crate::template! {
    /// A project, with who answers for it and when it runs.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:Project

    References:
        /// Who answers for it.
        responsible [0..*] (Template: OASIS:Organization)
        /// The activity with which it should begin.
        plannedStart [0..1] (Block: Ap239Ap233Psm:DateOrEventSelect)
        /// The activity with which it should end.
        plannedEnd [0..1] (Block: Ap239Ap233Psm:DateOrEventSelect)
    Parts:
        /// Its names.
        names [0..*] (Template: OASIS:Name)
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Project_identification_code"
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)
    Values:
        /// When it began.
        actualStart [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ended.
        actualEnd [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it should begin.
        // Ours, as is the next: the model has a member for the date and another for the event, and a property fills
        // one.
        plannedStartDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it should end.
        plannedEndDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The project.
        project (Block: Ap239Ap233Psm:Project)

    Constraints:
        // Ours.
        Warning: EndsAfterStart
        Specification: (OCL2.0)
        self.actualStart->notEmpty() and self.actualEnd->notEmpty()
            implies self.actualStart <= self.actualEnd

    Private Part Property:project [1] (Block: Ap239Ap233Psm:Project)

    Shorthand: ids

    Bindings:
        project {
            id: ids,
            description: [names, descriptions],
            classifiedAs: classifications,
            responsibleOrganizations: responsible,
            plannedStartActivity: plannedStart,
            plannedStartDate: plannedStartDate,
            plannedEndActivity: plannedEnd,
            plannedEndDate: plannedEndDate,
            actualStartDate: actualStart,
            actualEndDate: actualEnd,
        }
        project = project
}
