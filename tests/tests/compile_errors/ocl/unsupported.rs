plcs_templates::template! {
    Template: Acme:Job
    Values:
        name [1] (String)
        titles [0..*] (String)
    Constraints:
        Constraint: C1
        Specification: (OCL2.0)
        self.titles->closure(t | t)->isEmpty()
        Constraint: C2
        Specification: (OCL2.0)
        self.name.toUpper() = "A"
        Constraint: C3
        Specification: (OCL2.0)
        self.name.notEmpty()
        Constraint: C4
        Specification: (OCL2.0)
        self.titles->includes()
        Constraint: C5
        Specification: (OCL2.0)
        self.titles->select(a, b | a = b)->isEmpty()
    Private Part Property:person [1] (Block: Ap239Ap233Psm:Person)
    Bindings:
        person { lastName: name, prefixTitles: titles }
}

fn main() {}
