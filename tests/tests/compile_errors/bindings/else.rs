plcs_templates::template! {
    Template: Acme:Never
    Values:
        town [1] (String)
    Private Part Property:site [1] (Block: Ap239Ap233Psm:Address)
    Private Part Property:other [0..1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        if town { site { town: town } } else { other {} }

    Template: Acme:NoLastElse
    Values:
        town [0..1] (String)
        region [0..1] (String)
    Private Part Property:at [1] (Block: Ap239Ap233Psm:AddressBasedLocationRepresentation)
    Private Part Property:a [0..1] (Block: Ap239Ap233Psm:Address)
    Private Part Property:b [0..1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        at { postalAddress: [a, b] }
        if town { a { town: town } } else if region { b { region: region } }
}

fn main() {}
