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
fn xls_says_that_its_formats_are_unknown() {
    let run = build_case("logbook.xls", MAPPED).exits(0);
    plcs_tests::graph::assert_same_graph(&sample_text("logbook.xml").replace("\"0041", "\"41"), &run.stdout);
    run.shows(0, 1).says("row 2, column C").says("[number-as-text]");
    build_case("colon-format.xls", "").exits(0).shows(0, 1).says("[number-format]");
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

#[test]
fn xlsb_is_read() {
    let mut sheet = [record(129, &[]), record(148, &[&[0; 16]]), record(145, &[])].concat();
    for (row, line) in (0_u32..).zip(sample_text("readings.csv").lines()) {
        sheet.extend(record(0, &[&row.to_le_bytes(), &[0; 13]]));
        for (column, cell) in (0_u32..).zip(line.split(',')) {
            sheet.extend(match cell.parse::<f64>() {
                Ok(number) if !cell.starts_with('0') => {
                    record(5, &[&column.to_le_bytes(), &[0; 4], &number.to_le_bytes()])
                }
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
    for (name, content) in [
        ("_rels/.rels", relation("officeDocument", "xl/workbook.bin")),
        ("xl/_rels/workbook.bin.rels", relation("worksheet", "worksheets/sheet1.bin")),
        ("xl/workbook.bin", book.concat()),
        ("xl/worksheets/sheet1.bin", sheet),
    ] {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(&content).unwrap();
    }
    gives(build("in.xlsb", zip.finish().unwrap().into_inner(), ""), "readings.xml").shows(0, 0);
}
