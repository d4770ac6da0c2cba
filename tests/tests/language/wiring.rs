//! Wiring that no shipped template has. Whatever the macro accepts must give a valid file, and be found in it.

use plcs_templates::oasis::PropertyValueNumeric;
use plcs_templates::{Dataset, Template, blocks, template};

template! {
    /// Nested scopes, a part used outside its scope, and a list that only its `if` keeps from being empty.
    #[allow(deprecated)]
    Template: Test:Nested
    Values:
        towns [0..*] (String)
        streets [0..*] (String)
        family [0..1] (String)
        given [0..1] (String)
    Private Part Property:site [0..*] (Block: Ap239Ap233Psm:Address)
    Private Part Property:note [0..1] (Block: Ap239Ap233Psm:Descriptor)
    Private Part Property:job [1] (Block: Ap239Ap233Psm:ActivityActual)
    Bindings:
        for town in towns {
            for street in streets {
                site { town: town, street: street }
            }
        }
        if family or given {
            note { localizedString: [given, family] }
        }
        job { description: note }

    /// Two objects that refer to each other, one of them never bound.
    Template: Test:Mutual
    Output ports:
        first (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:first [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:second [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:forth [1] (Block: Ap239Ap233Psm:ActivityRelationship)
    Private Part Property:back [1] (Block: Ap239Ap233Psm:ActivityRelationship)
    Bindings:
        forth { relating: first, related: second }
        back { relating: second, related: first }
        first = first

    /// Literals and defaults of every kind, and a part that another template owns.
    Template: Test:Kit
    Values:
        count [0..1] (Integer)
        date [0..1] (Block: Ap239Ap233Psm:DateTimeString)
    Private Part Property:quantity [1] (Template: OASIS:PropertyValueNumeric)
    Private Part Property:parent [1] (Template: OASIS:Part)
    Private Part Property:child [1] (Template: OASIS:Part)
    Private Part Property:link [1] (Template: OASIS:PartAssembly)
    Defaults:
        count = -2
        date = "2024-02-29T08:30:00Z"
    Bindings:
        quantity { property: "exemplar:Flying_hours", unit: "plcs-rdl:hour", value: count, dateMeasured: date }
        parent { ids: "KIT" }
        child { ids: ["BOLT", "SCREW"], versionId: "2" }
        link { parent: parent, child: child, quantity: quantity }

    /// A Boolean, and a property of a block that a member owns.
    Template: Test:Flag
    Parts:
        value [1] (Block: Ap239Ap233Psm:PropertyValue)
    Values:
        isOn [1] (Boolean)
            Warning: Off
            Specification: (OCL2.0)
            self
    Private Part Property:flag [1] (Block: Ap239Ap233Psm:ConditionEvaluation)
    Private Part Property:condition [1] (Block: Ap239Ap233Psm:Condition)
    Private Part Property:flagAsg [1] (Block: Ap239Ap233Psm:ConditionEvaluationAssignment)
    Private Part Property:text [1] (Block: Ap239Ap233Psm:StringValue)
    Private Part Property:definition [1] (Block: Ap239Ap233Psm:ExternalPropertyDefinition)
    Private Part Property:job [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:values [1] (Block: Ap239Ap233Psm:PropertyValueAssignment)
    Bindings:
        flag { condition: condition, result: isOn }
        flagAsg { assignedTo: job, assignedConditionEvaluation: flag }
        text { definition: definition, valueComponent: "fixed" }
        definition { definition: "exemplar:Value_increment" }
        values { assignedTo: job, assignedPropertyValues: [text, value] }

    /// A class whose IRI the caller gives as a text.
    Template: Test:Tagged
    Values:
        iri [1] (String)
    Private Part Property:site [1] (Block: Ap239Ap233Psm:Address)
    Private Part Property:tag [1] (Block: Ap239Ap233Psm:Classification)
    Private Reference Property:class [1] (Block: Ap239Ap233Psm:ExternalOwlClass)
    Bindings:
        site { classifiedAs: tag }
        tag { classRef: class }
        class { class: iri }
}

/// The dataset as a receiver has it. The reader refuses whatever breaks the PSM's structure.
fn exchanged(data: &Dataset) -> Dataset {
    let mut xml = Vec::new();
    data.write_xml(&mut xml).unwrap();
    Dataset::read_xml(&xml[..]).unwrap()
}

fn found<T: Template>(data: &Dataset) -> Vec<T> {
    T::find_in(&exchanged(data))
}

#[test]
fn scopes_nest() {
    let mut data = Dataset::new();
    Nested::builder().towns(["Hull", "York"]).streets(["A", "B", "C"]).family("Smith").add_to(&mut data).unwrap();
    let data = exchanged(&data);
    assert_eq!((data.objects::<blocks::Address>().count(), data.objects::<blocks::Descriptor>().count()), (6, 1));
}

#[test]
fn parts_may_refer_to_each_other() {
    let mut data = Dataset::new();
    Mutual::builder().add_to(&mut data).unwrap();
    assert_eq!(data.len(), 4);
    assert!(!found::<Mutual>(&data).is_empty());
}

#[test]
fn literals_and_defaults_reach_other_templates() {
    let mut data = Dataset::new();
    Kit::builder().add_to(&mut data).unwrap();
    let kits = found::<Kit>(&data);
    assert_eq!(
        kits.iter().map(|it| (it.count(), it.date())).collect::<Vec<_>>(),
        [(Some(-2), Some("2024-02-29T08:30:00Z"))]
    );
}

#[test]
fn a_member_owns_what_is_given_inline() {
    let mut data = Dataset::new();
    let value =
        PropertyValueNumeric::builder().property("exemplar:Flying_hours").unit("plcs-rdl:hour").value(1).build();
    let on = Flag::builder().value(&value).is_on(true).add_to(&mut data).unwrap();
    let off = Flag::builder().value(&value).is_on(false).add_to(&mut data).unwrap();
    assert_eq!((on.warnings().len(), off.warnings().len()), (0, 1));
    assert_eq!(data.objects::<blocks::ExternalPropertyDefinition>().count(), 2, "the model's own keys always hold");
    assert_eq!(found::<Flag>(&data).iter().map(Flag::is_on).collect::<Vec<_>>(), [true, false]);
}

#[test]
fn a_text_may_be_the_iri_of_a_class() {
    let mut data = Dataset::new();
    for _ in 0..2 {
        Tagged::builder().iri("https://example.com/rdl#Tag").add_to(&mut data).unwrap();
    }
    assert_eq!(data.objects::<blocks::ExternalOwlClass>().count(), 1);
    assert_eq!(found::<Tagged>(&data)[0].iri(), "https://example.com/rdl#Tag");
}
