plcs_templates::template! {
    #[derive(Hash, Ord)]
    Template: Acme:Job
    Values:
        town [1] (String)
    Private Part Property:site [1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        site { town: town }
}

plcs_templates::template! {
    #[derive(Clone)]
    Template: Acme:Other
    Values:
        town [1] (String)
    Private Part Property:site [1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        site { town: town }
}

fn main() {}
