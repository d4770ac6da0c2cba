//! Ports that are declared with a template.

use plcs_templates::oasis::Part;
use plcs_templates::{Dataset, Object, template};

template! {
    Template: Test:Design
    Parts:
        id [1] (Template: OASIS:Identification)
        version [1] (Template: OASIS:Identification)
    Output ports:
        design (Template: OASIS:Part)
    Private Part Property:part [1] (Template: OASIS:Part)
    Bindings:
        part { ids: id, versionId: version }
        design = part

    Template: Test:Fitting
    References:
        whole [1] (Template: Test:Design)
        child [1] (Template: OASIS:Part)
    Private Part Property:assembly [1] (Template: OASIS:PartAssembly)
    Bindings:
        assembly { parent: whole.design, child: child }

    Template: Test:PassedOn
    Parts:
        id [1] (Template: OASIS:Identification)
    Output ports:
        design (Template: OASIS:Part)
    Private Part Property:inner [1] (Template: Test:Design)
    Bindings:
        inner { id: id, version: "1" }
        design = inner.design

    Template: Test:Kit
    Parts:
        id [1] (Template: OASIS:Identification)
    References:
        child [1] (Template: OASIS:Part)
    Private Part Property:assembly [1] (Template: OASIS:PartAssembly)
    Private Part Property:kit [1] (Template: Test:PassedOn)
    Bindings:
        assembly { parent: kit.design, child: child }
        kit { id: id }
}

fn reloaded(data: &Dataset) -> Dataset {
    let mut xml = Vec::new();
    data.write_xml(&mut xml).unwrap();
    Dataset::read_xml(&xml[..]).unwrap()
}

#[test]
fn a_port_fills_a_property_of_its_template_with_the_right_version() {
    let mut data = Dataset::new();
    let [first, second] = ["A", "B"].map(|it| Design::builder().id("P-1").version(it).build());
    let added = first.add_to(&mut data).unwrap();
    let _: Object = added.design();
    Fitting::builder().whole(second).child(Part::builder().ids("P-2").build()).add_to(&mut data).unwrap();
    Fitting::builder().whole(&added).child(Part::builder().ids("P-3").build()).add_to(&mut data).unwrap();

    let pair = |it: &Fitting| format!("{} {}", it.whole().version().id(), it.child().ids()[0].id());
    let mut found: Vec<_> = Fitting::find_in(&reloaded(&data)).iter().map(pair).collect();
    found.sort();
    assert_eq!(found, ["A P-3", "B P-2"]);
}

#[test]
fn the_port_of_a_private_part_is_passed_on() {
    let mut data = Dataset::new();
    Kit::builder().id("K-1").child(Part::builder().ids("P-2").build()).add_to(&mut data).unwrap();
    let found = Kit::find_in(&reloaded(&data));
    assert_eq!(found.iter().map(|it| it.id().id().to_owned()).collect::<Vec<_>>(), ["K-1"]);
}
