plcs_templates::template! {
    Exchange: Acme:Report
    Contents:
        readings [0..*] (Template: Exemplar:MeasuredProperty)
    Constraints:
        Constraint: UnknownContent
        Specification: (OCL2.0)
        self.reading->notEmpty()

        Constraint: UnknownProperty
        Specification: (OCL2.0)
        self.readings->isUnique(r | r.dateRecorded)

        Constraint: WrongType
        Specification: (OCL2.0)
        self.readings->forAllConsecutive(a, b | a.propertyValue < b.dateTimeRecorded)

        Constraint: GroupIsMany
        Specification: (OCL2.0)
        self.readings->groupBy(r | r.associatedWith)->forAll(group | group.propertyValue > 0)

        Constraint: BareGroups
        Specification: (OCL2.0)
        self.readings->groupBy(r | r.associatedWith)->size() > 1

        Constraint: OneVariable
        Specification: (OCL2.0)
        self.readings->forAllConsecutive(r | r.propertyValue > 0)
}

fn main() {}
