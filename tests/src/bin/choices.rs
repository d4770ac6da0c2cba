//! The command, with a template that has `and`, `else`, one of two sources and listed individuals.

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

fn main() -> std::process::ExitCode {
    plcs_templates::cli::run(Registry::standard().with::<Job>())
}
