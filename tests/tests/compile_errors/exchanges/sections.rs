plcs_templates::template! {
    Exchange: Acme:Bound
    Contents:
        parts [0..*] (Template: OASIS:Part)
    Bindings:
        part = parts

    Exchange: Acme:Restricted
    Contents:
        parts [0..*] (Template: OASIS:Part)
            RDL constraint 1:

    Exchange: Acme:Headless
        parts [0..*] (Template: OASIS:Part)

    Exchange: Acme:Misspelt
    Content:
        parts [0..*] (Template: OASIS:Part)

    Exchange: Report
    Contents:
        parts [0..*] (Template: OASIS:Part)

    Template: Acme:Job
    Contents:
        parts [0..*] (Template: OASIS:Part)
}

fn main() {}
