#![deny(deprecated)]

plcs_templates::template! {
    Template: Acme:Job
    Parts:
        kinds [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:Certification"
    Private Part Property:work [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:kind [1] (Block: Ap239Ap233Psm:Classification)
    Private Reference Property:class [1] (Block: Ap239Ap233Psm:ExternalOwlClass)
    Bindings:
        work { classifiedAs: ["plcs-rdl:NSN_code", "exemplar:Maintenance_event", kind, kinds] }
        kind { classRef: class }
        class { class: "plcs-rdl:Fleet" }

    Template: Acme:Kind
    Parts:
        kind [1] (Template: OASIS:Classifier)
    Private Part Property:work [1] (Block: Ap239Ap233Psm:ActivityActual)
    Bindings:
        work { classifiedAs: kind }

    Template: Acme:Passing
    Parts:
        kind [1] (Template: OASIS:Classifier)
    Private Part Property:work [1] (Template: Acme:Kind)
    Bindings:
        work { kind: kind }

    Template: Acme:Passed
    Private Part Property:work [1] (Template: Acme:Passing)
    Bindings:
        work { kind: "plcs-rdl:Sender" }

    Template: Acme:Fitting
    Private Part Property:work [1] (Template: Acme:Passing)
    Bindings:
        work { kind: "exemplar:Maintenance_event" }
}

fn main() {}
