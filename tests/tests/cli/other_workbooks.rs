//! Workbooks in ods, xls and xlsb, and those whose zip file is out of the ordinary.

use std::io::{Cursor, Write};

use plcs_tests::sample_text;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::{build, build_case, gives, writes};

const MAPPED: &str = "--map logbook.map.json --timezone UTC --duration hours";

#[test]
fn ods_has_its_formats_merges_and_durations() {
    writes(build_case("readings.ods", "--timezone UTC"), ">2024-03-05T14:30:00Z<").shows(0, 0);
    gives(build_case("logbook.ods", MAPPED), "logbook.xml").shows(0, 0);
}

#[test]
fn xls_has_its_formats() {
    gives(build_case("logbook.xls", MAPPED), "logbook.xml").shows(0, 0);
    build_case("colon-format.xls", "").exits(1).shows(1, 0).says("--duration hours");
    writes(build_case("colon-format.xls", "--duration hours"), ">1523.4<").shows(0, 0);
    let run = writes(build_case("percentage.xls", MAPPED), ">0.85<").shows(0, 3);
    run.says("row 2, column E: warning: Hours (TSN): a percentage")
        .says("row 2, column F: warning: Starts: a percentage");
}

#[test]
fn a_part_may_have_two_times() {
    writes(build_case("zip-time.xlsx", "--timezone UTC"), ">1523.4<").shows(0, 0);
}

/// One record of an xlsb part. Its kind and its length are in groups of seven bits.
fn record(kind: u16, fields: &[&[u8]]) -> Vec<u8> {
    let grouped =
        |number: usize| if number < 128 { vec![number as u8] } else { vec![number as u8 | 128, (number >> 7) as u8] };
    let body = fields.concat();
    [grouped(kind.into()), grouped(body.len()), body].concat()
}

fn wide(text: &str) -> Vec<u8> {
    [(text.len() as u32).to_le_bytes().to_vec(), crate::utf16(text, u16::to_le_bytes)].concat()
}

/// The sample table, with every number in this format if there is one.
fn xlsb(format: Option<&str>) -> Vec<u8> {
    let mut sheet = [record(129, &[]), record(148, &[&[0; 16]]), record(145, &[])].concat();
    for (row, line) in (0_u32..).zip(sample_text("readings.csv").lines()) {
        sheet.extend(record(0, &[&row.to_le_bytes(), &[0; 13]]));
        for (column, cell) in (0_u32..).zip(line.split(',')) {
            sheet.extend(match cell.parse::<f64>() {
                Ok(number) if !cell.starts_with('0') => record(
                    5,
                    &[&column.to_le_bytes(), &u32::from(format.is_some()).to_le_bytes(), &number.to_le_bytes()],
                ),
                _ => record(6, &[&column.to_le_bytes(), &[0; 4], &wide(cell)]),
            });
        }
    }
    sheet.extend([record(146, &[]), record(130, &[])].concat());
    let entry = record(156, &[&[0; 4], &[1, 0, 0, 0], &wide("rId1"), &wide("Log")]);
    let book =
        [record(131, &[]), record(143, &[]), entry, record(144, &[]), record(157, &[&[0; 26]]), record(132, &[])];
    let relation = |kind: &str, target: &str| {
        let kind = format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
        format!(r#"<Relationships><Relationship Id="rId1" Type="{kind}" Target="{target}"/></Relationships>"#).into()
    };
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let styles = format.map(|code| {
        let style = |id: u16| record(47, &[&[0; 2], &id.to_le_bytes(), &[0; 12]]);
        let (one, two) = (1_u32.to_le_bytes(), 2_u32.to_le_bytes());
        let formats = [record(615, &[&one]), record(44, &[&164_u16.to_le_bytes(), &wide(code)]), record(616, &[])];
        let named = [record(626, &[&one]), style(0), record(627, &[])];
        let for_cells = [record(617, &[&two]), style(0), style(164), record(618, &[])];
        ("xl/styles.bin", [formats.concat(), named.concat(), for_cells.concat()].concat())
    });
    let parts = [
        ("_rels/.rels", relation("officeDocument", "xl/workbook.bin")),
        ("xl/_rels/workbook.bin.rels", relation("worksheet", "worksheets/sheet1.bin")),
        ("xl/workbook.bin", book.concat()),
        ("xl/worksheets/sheet1.bin", sheet),
    ];
    for (name, content) in parts.into_iter().chain(styles) {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(&content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

#[test]
fn xlsb_has_its_formats() {
    gives(build("in.xlsb", xlsb(Some("0.0")), ""), "readings.xml").shows(0, 0);
    gives(build("in.xlsb", xlsb(Some("0.0%")), ""), "readings.xml").says("[percentage]");
}

#[test]
fn formats_that_cannot_be_read_warn() {
    gives(build("in.xlsb", xlsb(None), ""), "readings.xml").shows(0, 1).says("[number-format]");
}
