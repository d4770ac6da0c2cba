plcs_templates::template! {
    Template: Acme:Bare
    Values:
        a [0..1] (String)
        b [0..1] (String)
        c [0..1] (String)
    Private Part Property:address [0..1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        if a or b and c { address { town: a, street: b, region: c } }
}

plcs_templates::template! {
    Template: Acme:Inverted
    Values:
        a [0..1] (String)
        b [0..1] (String)
        c [0..1] (String)
    Private Part Property:address [0..1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        if (a and b) or c { address { town: a, street: b, region: c } }
}

fn main() {}
