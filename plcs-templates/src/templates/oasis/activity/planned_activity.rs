use super::Project;
use crate::templates::oasis::authority::Contract;

crate::template! {
    /// Work that is planned without a work order.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:PlannedActivity

    References:
        /// How it is to be done.
        methodPlanned [0..1] (Block: Ap239Ap233Psm:ActivityMethod)
        /// Who planned it.
        creator [0..1] (Block: Ap239Ap233Psm:PersonOrOrganizationOrPersonInOrganizationSelect)
        /// What is to be worked on.
        applicableTo [0..*] (Block: Ap239Ap233Psm:ActivityAssignmentSelect)
        /// The projects that it belongs to.
        project [0..*] (Template: OASIS:Project)
        /// The contracts that it comes under.
        contract [0..*] (Template: OASIS:Contract)
        /// Where it is to take place.
        location [0..*] (Block: Ap239Ap233Psm:Location)
    Parts:
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Activity_identification_code"
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:Activity"
    Values:
        /// When it should begin.
        // Ours, as are the properties after it: the part of the page that was seen ends before them.
        plannedStartDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it should end.
        plannedEndDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The planned work.
        activity (Block: Ap239Ap233Psm:Activity)

    Constraints:
        // Ours.
        Warning: EndsAfterStart
        Specification: (OCL2.0)
        self.plannedStartDate->notEmpty() and self.plannedEndDate->notEmpty()
            implies self.plannedStartDate <= self.plannedEndDate

    Private Part Property:activity [1] (Block: Ap239Ap233Psm:Activity)
    Private Part Property:plannedStartDateAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:plannedEndDateAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:inputAsg [0..*] (Block: Ap239Ap233Psm:ActivityAssignment)
    Private Part Property:creatorAsg [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:projectAsg [0..*] (Block: Ap239Ap233Psm:ProjectAssignment)
    Private Part Property:contractAsg [0..*] (Block: Ap239Ap233Psm:ContractAssignment)
        Except: "plcs-local:Contracted_item"
    Private Part Property:locationAsg [0..*] (Block: Ap239Ap233Psm:LocationAssignment)

    Shorthand: ids

    Bindings:
        activity { id: ids, description: descriptions, classifiedAs: classifications, chosenMethod: methodPlanned }
        if plannedStartDate {
            plannedStartDateAsg {
                assignedTo: activity,
                assignedDate: plannedStartDate,
                classifiedAs: "plcs-local:Date_planned_start",
            }
        }
        if plannedEndDate {
            plannedEndDateAsg {
                assignedTo: activity,
                assignedDate: plannedEndDate,
                classifiedAs: "plcs-local:Date_planned_end",
            }
        }
        for item in applicableTo {
            inputAsg { assignedTo: item, assignedActivity: activity, classifiedAs: "plcs-local:Activity_input" }
        }
        if creator {
            creatorAsg { assignedTo: activity, assignedEntity: creator, classifiedAs: "plcs-local:Issuer" }
        }
        for undertaking in project {
            projectAsg { assignedTo: activity, assignedProject: undertaking }
        }
        for agreement in contract {
            contractAsg { assignedTo: activity, assignedContract: agreement }
        }
        for place in location {
            locationAsg { assignedTo: activity, assignedLocation: place }
        }
        activity = activity
}
