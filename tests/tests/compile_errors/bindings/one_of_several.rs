plcs_templates::template! {
    Template: Acme:Odd
    Values:
        a [0..1] (String)
        b [0..1] (String)
        c [0..1] (String)
    Constraints:
        Constraint: One
        Specification: (OCL2.0)
        a->notEmpty() xor b->notEmpty() xor c->notEmpty()
    Private Part Property:person [1] (Block: Ap239Ap233Psm:Person)
    Bindings:
        person { lastName: [a, b, c] }

    Template: Acme:AtMost
    Values:
        a [0..1] (String)
        b [0..1] (String)
        c [0..1] (String)
    Constraints:
        Constraint: One
        Specification: (OCL2.0)
        a->size() + b->size() + c->size() <= 1
    Private Part Property:person [1] (Block: Ap239Ap233Psm:Person)
    Bindings:
        person { lastName: [a, b, c] }
}

fn main() {}
