//! The command, with templates that have `and`, `else`, one of two sources, listed individuals and a typed port.

use plcs_templates::{Registry, template};

template! {
    Template: Test:Job
    References:
        part [0..1] (Template: OASIS:Part)
        item [0..1] (Template: OASIS:StockItem)
        unit [1] (Block: Ap239Ap233Psm:ExternalOwlObject)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to one of the following individuals: "plcs-rdl:hour"
    Values:
        start [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        note [0..1] (String)
    Constraints:
        Constraint: One
        Specification: (OCL2.0)
        part->notEmpty() xor item->notEmpty()
    Private Part Property:job [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:measure [1] (Block: Ap239Ap233Psm:Proxy)
    Private Part Property:subject [1] (Block: Ap239Ap233Psm:ActivityAssignment)
    Private Part Property:started [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:remark [0..1] (Template: OASIS:Descriptor)
    Private Part Property:unplanned [0..1] (Template: OASIS:Classifier)
    Bindings:
        job { sameAs: measure, classifiedAs: unplanned }
        measure { sameAsRef: unit }
        subject { assignedTo: [part, item], assignedActivity: job }
        if start and note {
            started {
                assignedTo: job,
                assignedDate: start,
                description: remark,
                classifiedAs: "plcs-rdl:Date_actual_start",
            }
            remark { text: note }
        } else {
            unplanned { class: "exemplar:Maintenance_event" }
        }
}

template! {
    Reference data:
        prefix test = "https://example.com/test#"
        class "test:Span" of "plcs-psm:ActivityActual"
        class "test:Outcome" of "plcs-psm:ActivityActual"
        class "test:Failed" of "plcs-psm:ActivityActual"
        class "test:Closed" of "plcs-psm:ActivityActual"
        class "test:Open" of "plcs-psm:ActivityActual"

    Template: Test:Span
    Parts:
        id [1] (Template: OASIS:Identification)
    Values:
        start [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        end [0..1] (Block: Ap239Ap233Psm:DateTimeString)
    Private Part Property:work [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:started [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:ended [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:undated [0..1] (Block: Ap239Ap233Psm:Descriptor)
    Defaults:
        id.role = "plcs-rdl:Activity_identification_code"
    Bindings:
        work { id: id, classifiedAs: "test:Span", description: undated }
        if start and end {
            started { assignedTo: work, assignedDate: start, classifiedAs: "plcs-rdl:Date_actual_start" }
            ended { assignedTo: work, assignedDate: end, classifiedAs: "plcs-rdl:Date_actual_end" }
        } else {
            undated { localizedString: "Undated" }
        }

    Template: Test:Outcome
    Parts:
        id [1] (Template: OASIS:Identification)
    Values:
        failed [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        end [0..1] (Block: Ap239Ap233Psm:DateTimeString)
    Private Part Property:work [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:failure [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:ended [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:lost [0..1] (Template: OASIS:Classifier)
    Private Part Property:closed [0..1] (Template: OASIS:Classifier)
    Private Part Property:open [0..1] (Template: OASIS:Classifier)
    Defaults:
        id.role = "plcs-rdl:Activity_identification_code"
    Bindings:
        work { id: id, classifiedAs: ["test:Outcome", lost, closed, open] }
        if failed {
            failure { assignedTo: work, assignedDate: failed, classifiedAs: "plcs-rdl:Date_actual_occurrence" }
            lost { class: "test:Failed" }
        } else if end {
            ended { assignedTo: work, assignedDate: end, classifiedAs: "plcs-rdl:Date_actual_end" }
            closed { class: "test:Closed" }
        } else {
            open { class: "test:Open" }
        }

    Template: Test:Status
    References:
        work [1] (Block: Ap239Ap233Psm:Contract)
    Values:
        end [0..1] (Block: Ap239Ap233Psm:DateTimeString)
    Private Part Property:asg [1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:pending [0..1] (Template: OASIS:Descriptor)
    Private Part Property:ended [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Bindings:
        asg { assignedTo: work, assignedDate: "2020-01-01T00:00:00Z", description: pending }
        if end {
            ended { assignedTo: work, assignedDate: end, classifiedAs: "plcs-rdl:Date_actual_end" }
        } else {
            pending { text: "Pending" }
        }

    /// Its `else` is in a private part that has no identifier.
    Template: Test:Closure
    Parts:
        id [1] (Template: OASIS:Identification)
    Values:
        end [0..1] (Block: Ap239Ap233Psm:DateTimeString)
    Private Part Property:contract [1] (Block: Ap239Ap233Psm:Contract)
    Private Part Property:status [1] (Template: Test:Status)
    Defaults:
        id.role = "plcs-rdl:Identification_code"
    Bindings:
        contract { id: id }
        status { work: contract, end: end }

    Template: Test:Design
    Parts:
        id [1] (Template: OASIS:Identification)
    Output ports:
        part (Template: OASIS:Part)
    Private Part Property:part [1] (Template: OASIS:Part)
    Bindings:
        part { ids: id }
        part = part

    Template: Test:Made
    References:
        design [1] (Template: Test:Design)
    Parts:
        id [1] (Template: OASIS:Identification)
    Private Part Property:made [1] (Template: OASIS:RealizedPart)
    Bindings:
        made { ids: id, part: design.part }
}

fn main() -> std::process::ExitCode {
    let registry = Registry::standard().with::<Job>().with::<Span>().with::<Outcome>().with::<Closure>();
    plcs_templates::cli::run(registry.with::<Made>())
}
