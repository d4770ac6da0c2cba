plcs_templates::template! {
    Template: Acme:Wrong
    Private Part Property:job [1] (Block: Ap239Ap233Psm:ActivityActual)
        Except: "plcs-rdl:hour", "plcs-rdl:Flet"
    Private Part Property:name [1] (Template: OASIS:Name)
        Except: "plcs-rdl:Fleet"
    Bindings:
        job { description: name }
        name { name: "Job" }

    Template: Acme:Misplaced
    Values:
        town [1] (String)
            Except: "plcs-rdl:Fleet"
}

fn main() {}
