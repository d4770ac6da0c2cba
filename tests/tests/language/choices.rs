//! Conditions, exactly one of several sources, and listed individuals: each builds, and is found again.

use plcs_templates::oasis::{Part, StockItem};
use plcs_templates::{Dataset, template};
use serde_json::{Value, from_value, json, to_value};

/// Builds a record, and gives what is found in the XML.
macro_rules! there_and_back {
    ($template:ty, $($record:tt)+) => {{
        let (mut data, mut xml) = (Dataset::new(), Vec::new());
        from_value::<$template>(json!($($record)+)).unwrap().add_to(&mut data).map(|_| {
            data.write_xml(&mut xml).unwrap();
            let mut found = to_value(<$template>::find_in(&Dataset::read_xml(&xml[..]).unwrap())).unwrap();
            found.as_array_mut().unwrap().iter_mut().for_each(|it| drop(it.as_object_mut().unwrap().remove("template")));
            found
        })
    }};
}

#[track_caller]
fn rule(outcome: Result<Value, plcs_templates::Error>) -> String {
    outcome.unwrap_err().violations()[0].rule().to_owned()
}

template! {
    Template: Test:Depot
    Values:
        town [0..1] (String)
        region [0..1] (String)
        street [0..1] (String)
    Private Part Property:depot [1] (Block: Ap239Ap233Psm:Location)
    Private Part Property:address [0..1] (Block: Ap239Ap233Psm:Address)
    Private Part Property:at [0..1] (Block: Ap239Ap233Psm:AddressBasedLocationRepresentation)
    Bindings:
        depot { alternativeLocationRepresentations: at }
        if (town or region) and street {
            address { town: town, region: region, street: street }
            at { postalAddress: address }
        }
}

#[test]
fn and_needs_each_of_its_sides() {
    for record in
        [json!({}), json!({ "town": "Hull", "street": "Quay" }), json!({ "region": "East", "street": "Quay" })]
    {
        assert_eq!(there_and_back!(Depot, record).unwrap(), json!([record]));
    }
    assert_eq!(rule(there_and_back!(Depot, { "town": "Hull" })), "unused-value");
    assert_eq!(rule(there_and_back!(Depot, { "street": "Quay" })), "unused-value");
}

template! {
    Template: Test:Cover
    References:
        part [0..1] (Template: OASIS:Part)
        item [0..1] (Template: OASIS:StockItem)
    Constraints:
        Constraint: One
        Specification: (OCL2.0)
        self.part->notEmpty() xor self.item->notEmpty()
    Private Part Property:contract [1] (Block: Ap239Ap233Psm:Contract)
    Private Part Property:asg [1] (Block: Ap239Ap233Psm:ContractAssignment)
    Bindings:
        contract {}
        asg { assignedTo: [part, item], assignedContract: contract }

    Template: Test:Source
    References:
        part [0..1] (Template: OASIS:Part)
        supplier [0..1] (Template: OASIS:Organization)
    Values:
        town [0..1] (String)
    Constraints:
        Constraint: One
        Specification: (OCL2.0)
        part->size() + supplier->size() + town->size() = 1
    Private Part Property:condition [1] (Block: Ap239Ap233Psm:Condition)
    Private Part Property:parameter [1] (Block: Ap239Ap233Psm:ConditionParameter)
    Private Part Property:address [0..1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        condition { parameters: parameter }
        parameter { parameter: [part, supplier, address] }
        if town {
            address { town: town }
        }
}

#[test]
fn an_owner_may_be_one_of_two() {
    let mut data = Dataset::new();
    let (part, item) = (Part::builder().ids("P-1").build(), StockItem::builder().ids("N-1").build());
    Cover::builder().part(part.clone()).add_to(&mut data).unwrap();
    Cover::builder().item(item.clone()).add_to(&mut data).unwrap();
    let found: Vec<_> = Cover::find_in(&data).iter().map(|it| (it.part().is_some(), it.item().is_some())).collect();
    assert_eq!(found, [(true, false), (false, true)]);

    let before = data.len();
    for outcome in [Cover::builder().part(part).item(item).add_to(&mut data), Cover::builder().add_to(&mut data)] {
        assert_eq!(outcome.unwrap_err().violations().iter().map(|it| it.rule()).collect::<Vec<_>>(), ["One"]);
    }
    assert_eq!(data.len(), before);
}

#[test]
fn a_member_may_take_one_of_three() {
    for (name, value) in [("part", json!({ "ids": "P-1" })), ("supplier", json!("Z0001")), ("town", json!("Hull"))] {
        let found = there_and_back!(Source, { name: value }).unwrap();
        assert_eq!(found[0].as_object().unwrap().keys().collect::<Vec<_>>(), [name]);
    }
    assert!(there_and_back!(Source, { "supplier": "Z0001", "town": "Hull" }).is_err());
    assert_eq!(rule(there_and_back!(Source, {})), "One");
}

template! {
    Template: Test:Duration
    References:
        unit [1] (Block: Ap239Ap233Psm:ExternalOwlObject)
            RDL constraint 1:
            Test:Duration.unit -> ExternalOwlObject.individual
            is restricted to one of the following individuals: "plcs-rdl:hour", "exemplar:Flying_hours"
    Private Part Property:effectivity [1] (Block: Ap239Ap233Psm:Effectivity)
    Private Part Property:proxy [1] (Block: Ap239Ap233Psm:Proxy)
    Bindings:
        proxy { sameAsRef: unit }
        effectivity { sameAs: proxy }
}

#[test]
fn only_the_listed_individuals_are_admitted() {
    for unit in ["plcs-rdl:hour", "exemplar:Flying_hours"] {
        assert_eq!(there_and_back!(Duration, { "unit": unit }).unwrap(), json!([{ "unit": unit }]));
    }
    assert_eq!(rule(there_and_back!(Duration, { "unit": "plcs-rdl:no_such_unit" })), "RDL constraint 1");
    let error = there_and_back!(Duration, { "unit": "plcs-rdl:count" }).unwrap_err().to_string();
    assert!(error.contains("must be plcs-rdl:hour or exemplar:Flying_hours"), "{error}");
}

template! {
    Template: Test:Place
    Values:
        town [0..1] (String)
        street [0..1] (String)
        region [0..1] (String)
    Private Part Property:at [1] (Block: Ap239Ap233Psm:AddressBasedLocationRepresentation)
    Private Part Property:exact [0..1] (Block: Ap239Ap233Psm:Address)
    Private Part Property:rough [0..1] (Block: Ap239Ap233Psm:Address)
    Private Part Property:unknown [0..1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        at { postalAddress: [exact, rough, unknown] }
        if town and street {
            exact { town: town, street: street }
        } else if region {
            rough { region: region }
        } else {
            unknown { name: "Unknown" }
        }
}

#[test]
fn else_runs_in_place_of_its_if() {
    for record in [json!({ "town": "Hull", "street": "Quay" }), json!({ "region": "East" }), json!({})] {
        assert_eq!(there_and_back!(Place, record).unwrap(), json!([record]));
    }
    assert_eq!(rule(there_and_back!(Place, { "town": "Hull", "street": "Quay", "region": "East" })), "unused-value");
    assert_eq!(rule(there_and_back!(Place, { "town": "Hull", "region": "East" })), "unused-value");
}

#[test]
fn what_an_else_makes_must_be_there() {
    let (mut data, mut xml) = (Dataset::new(), Vec::new());
    Place::builder().add_to(&mut data).unwrap();
    data.write_xml(&mut xml).unwrap();
    let other = String::from_utf8(xml).unwrap().replace("Unknown", "Home");
    assert_eq!(Place::find_in(&Dataset::read_xml(other.as_bytes()).unwrap()), []);
}

template! {
    Template: Test:Seat
    References:
        site [0..1] (Block: Ap239Ap233Psm:Address)
        org [1] (Template: OASIS:Organization)
    Private Part Property:asg [1] (Block: Ap239Ap233Psm:AddressAssignment)
    Private Part Property:hq [0..1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        if site {} else { hq { town: "HQ" } }
        asg { assignedTo: org, assignedAddress: [site, hq] }

    Template: Test:Resident
    References:
        org [0..1] (Template: OASIS:Organization)
    Values:
        town [1] (String)
    Private Part Property:address [1] (Block: Ap239Ap233Psm:Address)
    Private Part Property:asg [1] (Block: Ap239Ap233Psm:AddressAssignment)
    Private Part Property:us [0..1] (Template: OASIS:Organization)
    Private Part Property:known [0..1] (Template: OASIS:Descriptor)
    Bindings:
        address { town: town }
        if org { known { text: "Known" } } else { us { contextlessId: "US" } }
        asg { assignedTo: [org, us], assignedAddress: address, description: known }
}

#[test]
fn a_property_and_its_fallback_are_both_read_back() {
    assert_eq!(there_and_back!(Seat, { "org": "O" }).unwrap()[0].as_object().unwrap().len(), 1);
    for site in
        [json!({ "block": "Address", "town": "Hull" }), json!({ "block": "Address", "town": "HQ", "street": "Quay" })]
    {
        assert_eq!(there_and_back!(Seat, { "org": "O", "site": site }).unwrap()[0]["site"], site);
    }
    assert_eq!(there_and_back!(Resident, { "town": "Hull" }).unwrap(), json!([{ "town": "Hull" }]));
    for org in [json!("O"), json!({ "contextlessId": "US" })] {
        assert!(there_and_back!(Resident, { "town": "Hull", "org": org }).unwrap()[0].get("org").is_some());
    }
}
