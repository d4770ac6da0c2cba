//! No prelude, and the usual names all mean something else.

#![no_implicit_prelude]

macro_rules! shadow {
    ($($name:ident)*) => {$(
        /// Not what it usually is.
        #[allow(non_camel_case_types)]
        #[derive(::core::fmt::Debug)]
        pub struct $name;
    )*};
}

shadow!(Result Option Ok Err Some None Vec String Clone Debug PartialEq Default Into Dataset Error Template);
shadow!(str bool f64 i64 u16 usize std core serde);

::renamed::template! {
    /// Has a property of every kind, and every kind of OCL expression.
    #[allow(deprecated)]
    Template: Strict:Everything
    References:
        asset [1] (Template: Exemplar:SerialisedAsset)
        kind [1] (Block: Ap239Ap233Psm:ExternalOwlClass)
            RDL constraint 1:
            ExternalOwlClass.class
            is restricted to the following class or a subclass: "exemplar:Value_type"
    Values:
        notes [0..*] (Block: Ap239Ap233Psm:LocalizedString)
        serial [0..1] (String)
            Constraint: Digits
            Specification: (OCL2.0)
            self.matches("[0-9]+") and Strict::Everything::allInstances()->isUnique(e | e.amount)
        amount [1] (Real)
    Output ports:
        stock (Block: Ap239Ap233Psm:ResourceItem)
    Constraints:
        Warning: Mixed
        Specification: (OCL2.0)
        let unused = 1234567, limit = 3.14159 in
        if notes->forAll(note | true) then amount < limit else Sequence{1, 2}->includes(amount) endif
        and asset.partNumber.context.id->sortedBy(id.size())->includesAll(Set{})
    Private Part Property:reading [1] (Template: Exemplar:MeasuredProperty)
    Private Part Property:method [1] (Block: Ap239Ap233Psm:ActivityMethod)
    Bindings:
        reading {
            propertyName: "exemplar:Flying_hours",
            propertyUnit: "plcs-rdl:hour",
            valueType: kind,
            associatedWith: asset,
            dateTimeRecorded: "2024-01-01T00:00:00Z",
            propertyValue: amount,
            valueIncrement: 100000.5,
        }
        method { consequence: [notes, serial] }
        stock = asset.stockItem

    /// Named like the builder's type parameter.
    Template: Strict:S
    References:
        next [0..1] (Template: Strict:S)
    Output ports:
        job (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:job [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:order [0..1] (Block: Ap239Ap233Psm:ActivityRelationship)
    Bindings:
        if next {
            order { relating: job, related: next }
        }
        job = job
}
