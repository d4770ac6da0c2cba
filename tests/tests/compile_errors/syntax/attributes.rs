plcs_templates::template! {
    #[repr(C)]
    Template: Acme:Job
    Values:
        town [1] (String)
    Private Part Property:site [1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        site { town: town }

    Template: Acme:Other
    Values:
        #[cfg(unix)]
        town [1] (String)
    Private Part Property:site [1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        site { town: town }
}

fn main() {}
