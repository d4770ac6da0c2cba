//! What `plcs import` proposes, and what it leaves as a gap because the compiler would refuse it.

use plcs_templates::Dataset;

use crate::assert_has;
use crate::import::{PAGE, import};

const SITE: &str = include_str!("pages/site.txt");
const SET: &str = include_str!("pages/listed-set.txt");

include!("pages/site.imported");

#[track_caller]
fn import_with(page: &str, old: &str, new: &str) -> String {
    assert!(page.contains(old));
    import(&page.replacen(old, new, 1))
}

#[test]
fn an_import_without_a_gap_compiles_and_works() {
    assert_eq!(import(SITE), include_str!("pages/site.imported"));
    let mut data = Dataset::new();
    Site::builder().occupants(["Z0001", "Z0002"]).town("Hull").add_to(&mut data).unwrap();
    let found = Site::find_in(&data);
    assert_eq!((found.len(), found[0].occupants().len(), found[0].town()), (1, 2, "Hull"));
}

#[test]
fn what_would_not_compile_is_a_gap() {
    let site = "Private Part Property:site [1] (Block: Ap239Ap233Psm:Address)";
    let beside = |part: &str| format!("{site}\nPrivate Part Property:{part}");
    for (old, new, gap) in [
        ("street [0..1]", "motto [0..1]", "a use for motto"),
        ("street [0..1]", "key [0..1]", "a name that Rust and records take"),
        ("siteAsg [1..*]", "siteAsg [2..*]", "an `if` or a `for` around siteAsg"),
        (site, &beside("note [1] (Block: Ap239Ap233Psm:Descriptor)"), "an owner for note"),
        (site, &beside("value [1] (Block: Ap239Ap233Psm:PropertyValue)"), "PropertyValue is abstract"),
        (site, &beside("any [1] (Block: Ap239Ap233Psm:ProductSelect)"), "it must be one block"),
        ("Part Property:site ", "Reference Property:site ", "the key by which site is looked up"),
    ] {
        let code = import_with(SITE, old, new);
        assert!(code.lines().any(|line| line.contains("todo!(") && line.contains(gap)), "{gap} in:\n{code}");
    }
    for (old, new, gap) in [
        ("instruments->size()", "instruments->flatten()->size()", "without `flatten`"),
        ("self.instruments->size()", "Bag{1}->size()", "without `Bag`"),
        ("Identification.role", "Identification.id", "a path and a wording that suit ids"),
        ("OASIS:Identification.role", "OASIS:Name.role", "a path and a wording that suit ids"),
    ] {
        assert_has(&import_with(PAGE, old, new), &[gap]);
    }
}

#[test]
fn a_path_may_start_at_the_property() {
    assert_eq!(
        import_with(PAGE, "OASIS:Identification.role", "Acme:Calibration.ids -> OASIS:Identification.role"),
        import(PAGE)
    );
}

#[test]
fn a_source_of_unknown_type_stops_a_proposal() {
    assert_has(&import(PAGE), &["assignedActivity: calibration, // proposed"]);
    let code = import_with(PAGE, "Values:\n", "plan [1] (Template: Acme:Plan)\nValues:\n");
    assert_has(&code, &["instrumentAsg.assignedActivity: perhaps calibration or plan"]);
}

#[test]
fn a_listed_set_is_a_restriction() {
    let wording = "RDL constraint 1: ExternalOwlObject.individual is restricted to one of the following individuals:";
    assert_has(&import(SET), &[&format!("{wording} todo!(\"the individuals for unit\")")]);
    let listed = format!("{SET}\nplcs-rdl:hour\nhttps://example.com/rdl#day\n");
    let code = import(&listed);
    assert_has(&code, &[&format!("{wording} \"plcs-rdl:hour\", \"https://example.com/rdl#day\"")]);
    assert_has(&code, &["individual \"https://example.com/rdl#day\" of todo!("]);
    assert_eq!(import_with(&listed, "The reference data used", "RDL constraint 1:\nThe reference data used"), code);
    assert_has(&import_with(SET, "the following set", "weekdays"), &["could not be read: The reference data used is"]);
}
