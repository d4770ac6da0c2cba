//! The command, with templates that instantiate others.

use plcs_templates::{Registry, template};

template! {
    Template: Test:Approval
    References:
        item [1] (Block: Ap239Ap233Psm:ApprovalAssignmentSelect)
    Parts:
        ids [0..*] (Template: OASIS:Identification)
    Values:
        planned [0..1] (Block: Ap239Ap233Psm:DateTimeString)
    Private Part Property:approval [1] (Block: Ap239Ap233Psm:Approval)
    Private Part Property:assignment [1] (Block: Ap239Ap233Psm:ApprovalAssignment)
    Bindings:
        approval { id: ids, plannedDate: planned }
        assignment { assignedTo: item, assignedApproval: approval }

    Template: Test:Order
    Values:
        requests [1..*] (Block: Ap239Ap233Psm:IdentifierString)
    Output ports:
        order (Block: Ap239Ap233Psm:WorkOrder)
    Private Part Property:order [1] (Block: Ap239Ap233Psm:WorkOrder)
    Private Part Property:approval [1] (Template: Test:Approval)
    Private Part Property:request [1..*] (Block: Ap239Ap233Psm:WorkRequest)
    Private Part Property:requestId [1..*] (Template: OASIS:Identification)
    Bindings:
        order { inResponseTo: request }
        approval { item: order }
        for number in requests {
            request { id: requestId }
            requestId { id: number }
        }
        order = order

    Template: Test:Design
    Parts:
        id [1] (Template: OASIS:Identification)
    Output ports:
        part (Block: Ap239Ap233Psm:Part)
    Private Part Property:design [1] (Template: OASIS:Part)
    Bindings:
        design { ids: id }
        part = design.part

    Template: Test:Manual
    Values:
        number [1] (Block: Ap239Ap233Psm:IdentifierString)
        revision [1] (Block: Ap239Ap233Psm:IdentifierString)
    Private Part Property:document [1] (Template: OASIS:Document)
    Private Part Property:id [1] (Template: OASIS:Identification)
    Private Part Property:versionId [1] (Template: OASIS:Identification)
    Bindings:
        document { ids: id, versionId: versionId }
        id { id: number }
        versionId { id: revision }
}

fn main() -> std::process::ExitCode {
    plcs_tests::run_command(Registry::standard().with::<Order>().with::<Manual>().with::<Design>())
}
