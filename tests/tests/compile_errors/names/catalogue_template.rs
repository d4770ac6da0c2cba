plcs_templates::template! {
    Template: Acme:Job
    References:
        order [1] (Template: OASIS:WorkOrder)
    Private Part Property:job [1] (Block: Ap239Ap233Psm:DirectedActivity)
    Bindings:
        job { directive: order }
}

fn main() {}
