#![deny(deprecated)]

plcs_templates::template! {
    Template: Acme:Unclassified
    Values:
        start [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        end [0..1] (Block: Ap239Ap233Psm:DateTimeString)
    Private Part Property:work [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:a [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:b [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Bindings:
        work {}
        if start { a { assignedTo: work, assignedDate: start } }
        if end { b { assignedTo: work, assignedDate: end } }

    Template: Acme:OneClass
    Values:
        start [1] (Block: Ap239Ap233Psm:DateTimeString)
        end [0..*] (Block: Ap239Ap233Psm:DateTimeString)
    Private Part Property:work [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:a [1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:b [0..*] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:kind [1] (Template: OASIS:Classifier)
    Bindings:
        work {}
        a { assignedTo: work, assignedDate: start, classifiedAs: kind }
        kind { class: "plcs-rdl:Date_actual_start" }
        for date in end { b { assignedTo: work, assignedDate: date, classifiedAs: "plcs-rdl:Date_actual_start" } }

    Template: Acme:OneList
    Values:
        first [1] (String)
        second [0..1] (String)
        third [0..1] (String)
    Private Part Property:person [1] (Block: Ap239Ap233Psm:Person)
    Bindings:
        person { lastName: "Smith", middleNames: [first, second, third] }
}

fn main() {}
