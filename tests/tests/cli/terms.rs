//! Terms as people type them, and tables of terms.

use plcs_tests::{Run, plcs, sample_text};

use crate::{build, gives, readings, without_lifed_asset, writes};

/// Builds the sample table with its starts under another name, and these rows of a table of terms.
fn with_terms(name: &str, rows: &str) -> Run {
    let sandbox = plcs!();
    sandbox.write("terms.csv", sample_text("terms.csv") + rows);
    sandbox.write("in.csv", readings(&[("exemplar:Engine_starts", name)]));
    without_lifed_asset(sandbox.run("build in.csv --rdl terms.csv"))
}

#[test]
fn a_name_alone_is_the_term_that_fits() {
    let typed = [
        ("exemplar:Flying_hours", "Flying hours"),
        ("plcs-rdl:hour", "HOUR"),
        ("exemplar:Cumulative_reading", "cumulative-reading"),
    ];
    gives(build("in.csv", readings(&typed), ""), "readings.xml").shows(0, 0);
    let asset = "supplierCode,partNumber,serialNumber,serialNumber.role,assetRole\nZ,P,1,Serial identification code,Lifed asset";
    writes(build("SerialisedAsset.csv", asset, ""), "#Lifed_asset<").shows(0, 0);
}

#[test]
fn a_name_that_does_not_fit_or_fits_twice_is_an_error() {
    with_terms("Serviceable", "").exits(1).shows(1, 0).says("row 4, column E").says("acme:Landings");
    with_terms("Cycles", "acme:Cycles,class,Life measure").exits(1).says("is acme:Cycles, whose kind or parent");
    with_terms("Engine start", "").exits(1).says("did you mean exemplar:Engine_starts?");
    let twice = with_terms("engine starts", "acme:Engine_starts,individual,Life measure");
    twice.exits(1).shows(1, 0).says("exemplar:Engine_starts or acme:Engine_starts");
    // One of that name that does not fit is no rival.
    gives(with_terms("engine starts", "acme:Engine_starts,individual,Fault state"), "readings.xml");
}

#[test]
fn a_table_adds_terms() {
    writes(with_terms("landings", ""), ">https://example.com/acme-rdl#Landings<").shows(0, 0);
    let later = "b:Cycles,Individual,counter\nb:Counter,class,exemplar:Life_measure\nb,prefix,urn:b:";
    writes(with_terms("cycles", later), ">urn:b:Cycles<").shows(0, 0);
    let piped = plcs!().write("own", sample_text("terms.csv").replace(',', "\t")).run("terms landings --rdl own");
    writes(piped, "acme:Landings");
}

#[test]
fn a_faulty_row_is_named() {
    for (row, column, text) in [
        ("Cycles,individual,Life measure", "A", "is not a term"),
        ("acme:Full stops,individual,Life measure", "A", "write \"acme:Full_stops\""),
        ("fleet:Cycles,individual,Life measure", "A", "its prefix needs a row such as `fleet`"),
        ("acme:Cycles,unit,Life measure", "B", "expected class, individual or prefix"),
        ("acme:Cycles,individual,Life mesure", "C", "did you mean exemplar:Life_measure?"),
        ("acme:Cycles,individual,plcs-rdl:hour", "C", "only a class can be a parent"),
        ("plcs-rdl:hour,class,", "B", "already an individual"),
        ("exemplar,prefix,urn:x:", "A", "already stands for"),
    ] {
        with_terms("landings", row).exits(1).shows(1, 0).says(&format!("terms.csv, row 4, column {column}")).says(text);
    }
    with_terms("landings", "b,prefix,https://example.com/b").exits(0).shows(0, 1).says("https://example.com/bName");
    with_terms("landings", "acme:A,class,,a remark").exits(0).shows(0, 1).says("have no effect");
    plcs!().run("terms --rdl readings.csv").exits(1).says("`term`, `kind` and `parent`");
}
