use crate::templates::oasis::authority::Contract;

crate::template! {
    /// Work that has begun without a work order.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:ActualActivity

    References:
        /// What was worked on, or went into it.
        activityInputs [0..*] (Block: Ap239Ap233Psm:ActivityAssignmentSelect)
        /// What came out of it.
        activityOutputs [0..*] (Block: Ap239Ap233Psm:ActivityAssignmentSelect)
        /// The plan that it carries out.
        plannedActivity [0..1] (Block: Ap239Ap233Psm:Activity)
        /// How it was done.
        methodUsed [0..1] (Block: Ap239Ap233Psm:ActivityMethod)
        /// Who did it.
        performedBy [0..*] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationSelect)
        /// What it took.
        resourcesUsed [0..*] (Block: Ap239Ap233Psm:ResourceAsRealized)
        /// Where it took place.
        location [0..*] (Block: Ap239Ap233Psm:Location)
        /// The contracts that it comes under.
        contract [0..*] (Template: OASIS:Contract)
    Parts:
        /// Its numbers.
        // Ours, as are the properties after it: the part of the page that was seen ends before them.
        ids [0..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Activity_identification_code"
        /// Its names.
        names [0..*] (Template: OASIS:Name)
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
    Values:
        /// When it began.
        startDate [1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ended.
        endDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The work.
        activity (Block: Ap239Ap233Psm:ActivityActual)

    Constraints:
        // From the page's description.
        Constraint: HasIdOrName
        Specification: (OCL2.0)
        self.ids->notEmpty() or self.names->notEmpty()

        // Ours.
        Warning: EndsAfterStart
        Specification: (OCL2.0)
        self.endDate->notEmpty() implies self.startDate <= self.endDate

    Private Part Property:activity [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:startDateAsg [1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:endDateAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:inputAsg [0..*] (Block: Ap239Ap233Psm:ActivityAssignment)
    Private Part Property:outputAsg [0..*] (Block: Ap239Ap233Psm:ActivityAssignment)
    Private Part Property:happening [0..1] (Block: Ap239Ap233Psm:ActivityHappening)
    Private Part Property:performerAsg [0..*] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:resourceAsg [0..*] (Block: Ap239Ap233Psm:ResourceAsRealizedAssignment)
    Private Part Property:locationAsg [0..*] (Block: Ap239Ap233Psm:LocationAssignment)
    Private Part Property:contractAsg [0..*] (Block: Ap239Ap233Psm:ContractAssignment)
        Except: "plcs-local:Contracted_item"

    Bindings:
        activity {
            id: ids,
            description: [names, descriptions],
            classifiedAs: "plcs-local:Unmanaged_work",
            chosenMethod: methodUsed,
        }
        startDateAsg { assignedTo: activity, assignedDate: startDate, classifiedAs: "plcs-rdl:Date_actual_start" }
        if endDate {
            endDateAsg { assignedTo: activity, assignedDate: endDate, classifiedAs: "plcs-rdl:Date_actual_end" }
        }
        for item in activityInputs {
            inputAsg { assignedTo: item, assignedActivity: activity, classifiedAs: "plcs-local:Activity_input" }
        }
        for item in activityOutputs {
            outputAsg { assignedTo: item, assignedActivity: activity, classifiedAs: "plcs-local:Activity_output" }
        }
        if plannedActivity {
            happening { relating: activity, related: plannedActivity }
        }
        for party in performedBy {
            performerAsg { assignedTo: activity, assignedEntity: party, classifiedAs: "plcs-local:Performer" }
        }
        for resource in resourcesUsed {
            resourceAsg { assignedTo: activity, assignedResource: resource }
        }
        for place in location {
            locationAsg { assignedTo: activity, assignedLocation: place }
        }
        for agreement in contract {
            contractAsg { assignedTo: activity, assignedContract: agreement }
        }
        activity = activity
}
