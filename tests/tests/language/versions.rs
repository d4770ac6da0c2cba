//! A second version of what a template makes.

use plcs_templates::{Dataset, template};

template! {
    Template: Test:Baseline
    Parts:
        id [1] (Template: OASIS:Identification)
        versionId [1] (Template: OASIS:Identification)
    Output ports:
        baseline (Block: Ap239Ap233Psm:Collection)
    Private Part Property:c [1] (Block: Ap239Ap233Psm:Collection)
    Private Part Property:v [1] (Block: Ap239Ap233Psm:CollectionVersion)
    Bindings:
        c { id: id }
        v { versionOf: c, id: versionId }
        baseline = c

    Template: Test:Advised
    Parts:
        id [1] (Template: OASIS:Identification)
        versionId [1] (Template: OASIS:Identification)
    Output ports:
        baseline (Block: Ap239Ap233Psm:Collection)
    Private Part Property:c [1] (Block: Ap239Ap233Psm:Collection)
    Private Reference Property:v [1] (Block: Ap239Ap233Psm:CollectionVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        CollectionVersion::allInstances()->isUnique(id)
    Bindings:
        c { id: id }
        v { versionOf: c, id: versionId }
        baseline = c
}

#[test]
fn its_refusal_shows_the_reference_that_allows_it() {
    let mut data = Dataset::new();
    let [first, second] = ["1", "2"].map(|it| Baseline::builder().id("BL-1").version_id(it).add_to(&mut data));
    let advice = "Private Reference Property:v [1] (Block: Ap239Ap233Psm:CollectionVersion) Constraint: ur1 \
                  Specification: (OCL2.0) CollectionVersion::allInstances()->isUnique(id)";
    assert!(first.is_ok() && second.unwrap_err().to_string().contains(advice));

    let mut data = Dataset::new();
    for version in ["1", "2"] {
        Advised::builder().id("BL-1").version_id(version).add_to(&mut data).unwrap();
    }
    assert_eq!(Advised::find_in(&data).len(), 2);
}
