plcs_templates::template! {
    Template: Acme:Job
    Values:
        name [1] (String)
        titles [0..*] (String)
    Constraints:
        Constraint: C1
        Specification: (OCL2.0)
        self.titles->union(Set{1})->isEmpty()
        Constraint: C2
        Specification: (OCL2.0)
        self.titles->including(self.titles)->isEmpty()
        Constraint: C3
        Specification: (OCL2.0)
        self.titles->at("1") = "Dr"
        Constraint: C4
        Specification: (OCL2.0)
        Sequence{1..self.name}->isEmpty()
        Constraint: C5
        Specification: (OCL2.0)
        self.titles->sortedBy(t | Sequence{t, t = "Dr"})->isEmpty()
        Constraint: C6
        Specification: (OCL2.0)
        Set{true}->max()
        Constraint: C7
        Specification: (OCL2.0)
        self.titles.min() = "Dr"
        Constraint: C8
        Specification: (OCL2.0)
        self.name.abs() = 1
        Constraint: C9
        Specification: (OCL2.0)
        self.name.substring(1) = "A"
        Constraint: C10
        Specification: (OCL2.0)
        self.name.oclAsType(Part).id->isEmpty()
    Private Part Property:person [1] (Block: Ap239Ap233Psm:Person)
    Bindings:
        person { lastName: name, prefixTitles: titles }
}

plcs_templates::template! {
    Template: Acme:Task
    Values:
        name [1] (String)
        titles [0..*] (String)
    Constraints:
        Constraint: C1
        Specification: (OCL2.0)
        Bag{1}->isEmpty()
    Private Part Property:person [1] (Block: Ap239Ap233Psm:Person)
    Bindings:
        person { lastName: name, prefixTitles: titles }
}

fn main() {}
