//! What real tables hold that a careless reader would get wrong in silence.

use plcs_tests::{plcs, sample_text};

use crate::{build, build_case, gives, readings, writes};

fn born(date: &str) -> plcs_tests::Run {
    build("Person.csv", format!("lastName,dateOfBirth\nA,{date}"), "")
}

#[test]
fn a_duration_needs_its_unit() {
    for name in ["hhmm.csv", "colon-format.xlsx"] {
        build_case(name, "").exits(1).shows(1, 0).says("row 2, column J").says("--duration hours");
        assert!(!writes(build_case(name, "--duration hours"), ">1523.4<").shows(0, 0).stdout.contains("152324"));
    }
    let hours = |text: &str, unit: &str| build("in.csv", readings(&[("1523.4", text)]), &format!("--duration {unit}"));
    writes(hours("1:30:30", "minutes"), ">90.5<");
    writes(hours("-0:45", "hours"), ">-0.75<");
    writes(hours("0:01:30.5", "seconds"), ">90.5<");
    for grouped in ["\"1,523:24\"", "1.523:24", "1 523:24"] {
        gives(hours(grouped, "hours"), "readings.xml").shows(0, 0);
    }
    hours("1,523:24", "hours").exits(1).says("if 1,523:24 is one number");
    hours("1.02:03:04", "hours").exits(1).says("expected a number");
    hours("1523:60", "hours").exits(1).says("expected a number");
}

#[test]
fn thousands_without_quotes_are_not_two_numbers() {
    build_case("unquoted-thousands.csv", "").exits(1).shows(2, 0).says("if 1,523.4 is one number");
    let (header, rows) =
        sample_text("readings.csv").split_once('\n').map(|(a, b)| (a.to_owned(), b.replace('\n', ",\n"))).unwrap();
    gives(build("in.csv", format!("{header}\n{rows}"), ""), "readings.xml").shows(0, 1);
}

#[test]
fn a_range_of_times_is_not_an_offset() {
    build_case("time-range.csv", "").exits(1).shows(1, 0).says("at most 14 hours");
    for date in ["2024-03-05 08:00-09:30", "19/03/2024 08:00-09:30"] {
        writes(born(date), "T17:30:00Z<").shows(0, 1).says("[time-range]");
    }
    for date in ["2024-03-05T08:00-09:30", "2024-03-05 08:00:00-09:30", "2024-03-06 07:30+14:00"] {
        writes(born(date), ">2024-03-05T17:30:00Z<").shows(0, 0);
    }
}

#[test]
fn a_month_needs_nothing_around_it() {
    for date in ["05MAR2024", "5mar24", "2024MAR05", "05MAR2024:00:00:00"] {
        writes(born(date), ">2024-03-05T00:00:00Z<");
    }
}

#[test]
fn a_time_is_the_second_that_its_cell_shows() {
    writes(build_case("near-second.xlsx", "--timezone UTC"), "T14:30:00Z<").shows(0, 0);
}

#[test]
fn quotes_between_tabs_are_text_unless_they_enclose_the_cell() {
    writes(build_case("quote.tsv", ""), ">\"Big\" Jim<").shows(0, 0);
    writes(build("Person.tsv", "lastName\tfirstName\n\"a\tb\"\t\"Big\" \"Jim\"", ""), ">a\tb<");
    build("Person.tsv", "lastName\tfirstName\n\"a\tb\nc\"d\te", "").exits(1).says("[csv-syntax]");
}

#[test]
fn a_totals_row_is_skipped() {
    build_case("table-total.xlsx", "").exits(0).shows(0, 1).says("row 4").says("[totals-row]").says("Built 2 records");
}

#[test]
fn a_header_of_two_rows_is_read() {
    writes(build_case("two-row-merged.xlsx", ""), "id=\"00417\"").shows(0, 0);
    let table = readings(&[
        ("associatedWith.supplierCode,associatedWith.partNumber,associatedWith.serialNumber", "associatedWith,,"),
        ("valueIncrement\n", "valueIncrement\n,supplierCode,partNumber,serialNumber\n"),
    ]);
    gives(build("in.csv", table, ""), "readings.xml").shows(0, 0);
}

#[test]
fn what_is_not_read_is_named() {
    build_case("units-header.csv", "").exits(1).shows(2, 0).says("the note \"(UTC)\"").says("the note \"(h)\"");
    build_case("html-export.xls", "").exits(1).shows(1, 0).says("a web page");
    let old = "<?xml version='1.0'?><Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'/>";
    build("in.xls", old, "").exits(1).says("Excel 2003 XML");
}

#[test]
fn a_value_past_the_limit_is_refused_at_its_place() {
    let long = "&".repeat(4 << 20);
    let table = build("Person.csv", format!("firstName,lastName\nA,{long}"), "").says("row 2, column B");
    let json = build("in.json", format!(r#"{{"template": "OASIS:Person", "lastName": "{long}"}}"#), "").says(":1:42:");
    for run in [table, json] {
        assert!(run.exits(1).shows(1, 0).says("16 MiB").stderr.len() < 500);
    }
}

#[test]
fn long_values_are_shortened_in_messages() {
    let long = "9x".repeat(50_000);
    for old in ["2024-03-05T14:30:00Z", "1523.4", "plcs-rdl:count", "valueType", "Exemplar:MeasuredProperty"] {
        let run = build("in.csv", readings(&[(old, &long)]), "").exits(1);
        assert!(run.stderr.lines().all(|line| line.len() < 3_000), "{old}");
    }
}

#[test]
fn an_empty_table_is_its_header_alone() {
    let table = plcs!().run("extract readings.xml -t Person -f csv").exits(0).stdout;
    assert!(table.starts_with("template,") && table.lines().count() == 1, "{table}");
}

#[test]
fn an_extension_of_another_format_warns() {
    for flags in ["-o out.tsv", "-o out.ods", "-o out.csv -f json", "-o out.JSON -f xlsx"] {
        plcs!().run(&format!("extract fleet.xml {flags}")).exits(0).shows(0, 1).says("but it is written as");
    }
    for flags in ["-o out.txt", "-o out", "-o out.ndjson -f jsonl", "-o out.xlsx"] {
        plcs!().run(&format!("extract fleet.xml {flags}")).exits(0).shows(0, 0);
    }
}
