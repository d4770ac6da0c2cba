#![deny(deprecated)]

plcs_templates::template! {
    Template: Acme:Apart
    Values:
        a [1] (String)
        b [1] (String)
    Private Part Property:x [1] (Block: Ap239Ap233Psm:Address)
    Private Part Property:y [1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        x { town: a }
        y { street: b }

    Template: Acme:SharedClass
    Private Part Property:x [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:y [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:xKind [1] (Template: OASIS:Classifier)
    Private Part Property:yKind [1] (Template: OASIS:Classifier)
    Private Reference Property:kind [1] (Block: Ap239Ap233Psm:ExternalOwlClass)
    Bindings:
        x { classifiedAs: xKind }
        y { classifiedAs: yKind }
        xKind { class: kind }
        yKind { class: kind }
        kind { class: "exemplar:Maintenance_event" }

    #[allow(deprecated)]
    Template: Acme:Allowed
    Private Part Property:x [1] (Block: Ap239Ap233Psm:Contract)
    Private Part Property:y [1] (Block: Ap239Ap233Psm:Contract)
    Bindings:
        x {}
        y {}
}

fn main() {}
