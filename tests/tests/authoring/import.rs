//! `plcs import`, on pages written for these tests.

use plcs_tests::{Run, plcs};
use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestRunner};

use crate::assert_has;

pub const PAGE: &str = include_str!("pages/calibration.txt");
const WRAPPED: &str = include_str!("pages/calibration-wrapped.txt");
const HTML: &str = include_str!("pages/calibration.html");
pub const CLASS_GAP: &str = r#"todo!("the class for ids")"#;
pub const CLASS: &str = r#""plcs-rdl:Activity_identification_code""#;
const WORDING: &str = "is restricted to the following class or a subclass:\n";

fn run(page: &str) -> Run {
    plcs!().pipe("import -", page)
}

/// The code. Every mark in it must be listed with its line.
#[track_caller]
pub fn import(page: &str) -> String {
    checked(run(page).exits(0))
}

#[track_caller]
fn checked(run: Run) -> String {
    for (number, line) in (1..).zip(run.stdout.lines()) {
        let is_marked = line.contains("todo!(") && !line.trim_start().starts_with("//");
        assert!(!is_marked || run.stderr.contains(&format!("line {number}: ")), "{line} is not in:\n{}", run.stderr);
    }
    run.stdout.parse::<proc_macro2::TokenStream>().unwrap_or_else(|error| panic!("{error} in:\n{}", run.stdout));
    run.stdout
}

/// The import of the page with one piece of it changed.
#[track_caller]
fn import_with(old: &str, new: &str) -> String {
    assert!(PAGE.contains(old));
    import(&PAGE.replacen(old, new, 1))
}

#[test]
fn a_page_becomes_its_declarations_and_a_skeleton() {
    assert_eq!(import(PAGE), include_str!("pages/calibration.imported"));
}

#[test]
fn line_ends_and_odd_spaces_change_nothing() {
    let page = format!("\u{feff}{}", PAGE.replace('\n', " \r\n\t").replace("] (", "]\u{a0}\u{200e} ("));
    assert_eq!(import(&page), import(PAGE));
}

#[test]
fn the_wrapped_layout_lacks_only_its_context() {
    let marked = r#"Template: todo!("the context, as the page has no title"):Calibration"#;
    assert_eq!(import(WRAPPED), import(PAGE).replace("Template: Acme:Calibration", marked));
}

#[test]
fn html_gives_the_same_with_the_class_that_it_links_to() {
    assert_eq!(import(HTML), import(PAGE).replace(CLASS_GAP, CLASS));
}

#[test]
fn a_link_to_a_page_about_a_class_is_only_a_hint() {
    let code = import(&HTML.replace("plcs-rdl#Activity", "plcs-rdl.html#Activity"));
    assert_has(&code, &["todo!(\"the class for ids; the page says: Activity identification code (perhaps plcs-rdl:"]);
}

#[test]
fn classes_that_the_page_names_are_kept() {
    let list = "is restricted to one of the following classes or a subclass\nof one of them:\n\
                plcs-rdl:Name\nJob_number (https://example.com/rdl#Job_number)\n";
    assert_has(
        &import_with(WORDING, list),
        &[
            r#"one of the following classes or a subclass: "plcs-rdl:Name", "https://example.com/rdl#Job_number""#,
            r#"Reference data: class "https://example.com/rdl#Job_number" of todo!("#,
        ],
    );
}

#[test]
fn missing_sections_are_gaps() {
    let code = import("Template:- Acme:Short\nThe Short template describes little.\n\nValues:\nlängd [*] (Real)\n");
    assert_has(
        &code,
        &[
            "/// The Short template describes little. Template: Acme:Short Values: längd [0..*] (Real)",
            "todo!(\"the output ports, if any",
            "todo!(\"the constraints, if any",
            "todo!(\"the private parts, if any",
        ],
    );
    let code = import_with("activity (Block: Ap239Ap233Psm:ActivityActual)\n", "");
    assert_has(&code, &["todo!(\"the output ports: the page announces them, but lists none\")"]);
}

#[test]
fn a_type_that_is_empty_or_unknown_is_a_gap() {
    for (ty, gap) in [
        (" ()", "the page gives none"),
        ("", "the page gives none"),
        (" (Template: OAS", "the page gives none"),
        (" (Block: Ap239Ap233Psm:Organisation)", "the PSM has no Organisation; the nearest is Organization"),
        (" (Money)", "the language has no `Money`"),
    ] {
        let code = import_with("[0..1] (Template: OASIS:Organization)", &format!("[0..1]{ty}"));
        assert_has(&code, &[&format!("laboratory [0..1] (todo!(\"the type of laboratory: {gap}\"))")]);
    }
}

#[test]
fn a_template_that_is_not_shipped_is_kept_and_listed() {
    let run = run(&PAGE.replace("OASIS:Classifier", "Acme:Tag")).exits(0).says("Acme:Tag is not shipped");
    assert_has(&run.stdout, &["dateClassifier [1] (Template: Acme:Tag)", "todo!(\"the bindings of dateClassifier"]);
}

#[test]
fn a_template_of_the_catalogue_is_brought_into_scope() {
    let code = import_with("(Template: OASIS:Organization)", "(Template: OASIS:Contract)");
    assert!(code.starts_with("use plcs_templates::oasis::authority::Contract;\n\nplcs_templates::template!"), "{code}");
}

#[test]
fn what_cannot_be_read_is_quoted_in_a_gap() {
    let laboratory = "laboratory [0..1] (Template: OASIS:Organization)";
    let ocl = "self.instruments->size() > 1 implies";
    for (old, new, quoted) in [
        (laboratory, "test house [0..1] (Template: OASIS:Organization)", "test house [0..1]"),
        (laboratory, "lab/site [0..1] (Template: OASIS:Organization)", "lab/site [0..1]"),
        (laboratory, "laboratory [few] (Template: OASIS:Organization)", "a multiplicity for: laboratory [few]"),
        (laboratory, "laboratory (Template: OASIS:Organization)", "a multiplicity for: laboratory"),
        ("Who checked them.", "Default value: NPL", "Default value: NPL"),
        ("Values:\n", "odd one [1] (Real)\nValues:\n", "odd one [1] (Real)"),
        ("References:\n", "", "`instruments` under no heading"),
        (WORDING, "is restricted to the following individual:\n", "the following individual"),
        ("Each names an activity.", "At least one names an activity.", "For at least one:"),
        (ocl, "self.instruments->size( > 1 implies", "size( > 1"),
        (ocl, "self.name = 'open implies", "'open implies"),
        ("(OCL2.0)\nself.instruments", "(English)\nself.instruments", "(English)"),
        ("Private Part Property:dateAsg", "Private Value Property:dateAsg", "Private Value Property:dateAsg"),
        ("Figure 2 -  Parametric diagram for Calibration", "lost [1] (Real)", "lost [1] (Real)"),
        ("There are no constraint blocks defined", "The following constraint blocks are defined: Sum", "Sum"),
    ] {
        let code = import_with(old, new);
        assert!(code.lines().any(|line| line.contains("todo!(") && line.contains(quoted)), "{quoted} in:\n{code}");
    }
}

#[test]
fn quotes_and_comments_in_ocl_are_mended() {
    let ocl = "self.a.matches('\\d+\"') -- digits\nand self.b = ‘it’ and self.c = 'it\\'s'";
    let code = import_with("self.instruments->size() > 1 implies self.laboratory->notEmpty()", ocl);
    assert!(code.contains("self.a.matches(\"\\\\d+\\\"\") // digits\n"), "{code}");
    assert_has(&code, &[r#"and self.b = "it" and self.c = "it's""#]);
}

#[test]
fn a_line_of_ocl_is_no_declaration() {
    for last in ["self.laboratory->notEmpty()", "self.oclIsKindOf(String)", "self.laboratory -> notEmpty ()"] {
        let code = import_with("implies self.laboratory->notEmpty()", &format!("implies\n{last}"));
        assert!(code.contains(&format!("> 1 implies\n            {last}\n")), "{code}");
    }
}

#[test]
fn a_ports_multiplicity_is_kept_as_a_comment() {
    assert_has(&import_with("activity (", "activity [0..1] ("), &["// The page says [0..1].", "activity (Block:"]);
}

#[test]
fn a_citation_in_prose_is_no_declaration() {
    let code = import_with("Who checked them.", "See [1] for who (usually) does.");
    assert_has(&code, &["/// See [1] for who (usually) does. laboratory [0..1]"]);
}

#[test]
fn other_text_is_refused() {
    for text in ["", "Dear all,\nsee [1]\n", "<html><frameset><frame src=a.html>", "{\"template\": \"OASIS:Part\"}"] {
        assert_eq!(run(text).exits(1).says("not a PLCSlib template page").stdout, "");
    }
    run(&format!("{PAGE}{PAGE}")).exits(1).says("more than one template");
    run(&PAGE[..PAGE.find("References:").unwrap()]).exits(1).says("lost its declarations");
}

#[test]
fn a_damaged_page_gives_rust_tokens_or_a_refusal() {
    let config =
        ProptestConfig { cases: 60, rng_seed: RngSeed::Fixed(239), failure_persistence: None, ..<_>::default() };
    let edits = prop::collection::vec((0..10_000_usize, 0..40_usize, "[]\\[()'\"\\\\:<>\n é*/a1-]{0,3}"), 1..25);
    let damage = |(page, edits): (&str, Vec<(usize, usize, String)>)| {
        let mut page: Vec<char> = page.chars().collect();
        for (at, length, new) in edits {
            let at = at % page.len();
            page.splice(at..page.len().min(at + length), new.chars());
        }
        let run = run(&page.into_iter().collect::<String>());
        if run.status != 1 {
            checked(run.exits(0));
        }
        Ok(())
    };
    TestRunner::new(config).run(&(prop::sample::select(vec![PAGE, WRAPPED, HTML]), edits), damage).unwrap();
}
