//! xlsx workbooks.

use std::io::{self, Cursor, Write};

use plcs_tests::Run;
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook, Worksheet, XlsxError};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::{build, gives, readings, writes};

type Outcome = Result<(), XlsxError>;

const SERIAL: u16 = 3;
const DATE: u16 = 7;
const VALUE: u16 = 8;

fn number_format(code: &str) -> Format {
    Format::new().set_num_format(code)
}

/// Writes a table as text cells, from this row.
fn fill(sheet: &mut Worksheet, top: u32, table: &str) -> Outcome {
    for (row, line) in (top..).zip(table.lines()) {
        for (column, cell) in (0..).zip(line.split(',')) {
            sheet.write(row, column, cell)?;
        }
    }
    Ok(())
}

/// The sample table on a sheet called Log, with a change.
pub fn sample(change: impl FnOnce(&mut Worksheet) -> Result<&mut Worksheet, XlsxError>) -> Workbook {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet().set_name("Log").unwrap();
    fill(sheet, 0, &readings(&[])).unwrap();
    change(sheet).unwrap();
    book
}

/// The file of a workbook, with a change to each XML part in it.
pub fn with_parts_changed(mut book: Workbook, mut change: impl FnMut(String) -> Vec<u8>) -> Vec<u8> {
    let mut saved = ZipArchive::new(Cursor::new(book.save_to_buffer().unwrap())).unwrap();
    let mut changed = ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..saved.len() {
        let part = saved.by_index(index).unwrap();
        changed.start_file(part.name().unwrap(), SimpleFileOptions::default()).unwrap();
        changed.write_all(&change(io::read_to_string(part).unwrap())).unwrap();
    }
    changed.finish().unwrap().into_inner()
}

fn run(mut book: Workbook, flags: &str) -> Run {
    build("in.xlsx", book.save_to_buffer().unwrap(), flags)
}

#[test]
fn typed_cells_give_the_sample() {
    let book = sample(|sheet| {
        let rows = [(417, "2024-03-05T14:30:00", 1523.4), (417, "2024-03-19T09:05:00", 1526.25)];
        for (row, (serial, date, value)) in (1..).zip(rows) {
            sheet.write_with_format(row, SERIAL, serial, &number_format("00000"))?;
            let date = ExcelDateTime::parse_from_str(date)?;
            sheet.write_with_format(row, DATE, &date, &number_format("dd/mm/yyyy hh:mm"))?;
            sheet.write_with_format(row, VALUE, value, &number_format("#,##0.0"))?;
        }
        sheet.write(3, VALUE, Formula::new("=600+11").set_result("611"))
    });
    gives(run(book, ""), "readings.xml").shows(0, 1).says("--timezone");
}

#[test]
fn the_1904_system_gives_the_date_shown() {
    // 19 March 2024 is day 45370 of the 1900 system, and day 43908 of this one.
    let serial = 43908.0 + (9.0 * 60.0 + 5.0) / 1440.0;
    let book = sample(|sheet| sheet.write_with_format(2, DATE, serial, &number_format("yyyy-mm-dd hh:mm")));
    let bytes = with_parts_changed(book, |xml| xml.replace("<workbookPr ", "<workbookPr date1904=\"1\" ").into());
    gives(build("in.xlsx", bytes, "--timezone UTC"), "readings.xml").shows(0, 0);
}

#[test]
fn a_date_cell_is_a_day_or_a_time_as_its_format_shows() {
    let dated = |serial: f64, code| sample(|sheet| sheet.write_with_format(1, DATE, serial, &number_format(code)));
    writes(run(dated(45356.0, "d mmm yyyy"), "--timezone +01:00"), ">2024-03-05T00:00:00Z<");
    writes(run(dated(45356.0, "d mmm yyyy h:mm"), "--timezone +01:00"), ">2024-03-04T23:00:00Z<");
    writes(run(dated(59.0, "d mmm yyyy"), ""), ">1900-02-28T00:00:00Z<");
    run(dated(60.0, "d mmm yyyy"), "").exits(1).says("no day has the number 60");
    run(dated(0.5, "hh:mm"), "").exits(1).says("no date");
    run(dated(45356.0, "General"), "").exits(1).says("format it as a date");
}

#[test]
fn a_number_cell_in_a_text_property_is_what_it_shows() {
    let serial =
        |number: f64, code| run(sample(|it| it.write_with_format(1, SERIAL, number, &number_format(code))), "");
    writes(serial(417.0, "General"), "id=\"417\"").shows(0, 0);
    writes(serial(417.0, "\"SN-\"000000"), "id=\"SN-000417\"").shows(0, 0);
    writes(serial(2_840_995_550_101.0, "0000\\-00\\-000\\-0000"), "id=\"2840-99-555-0101\"").shows(0, 0);
    writes(serial(1.1, "0.00"), "id=\"1.10\"").shows(0, 0);
    writes(serial(1.1, "General"), "id=\"1.1\"").shows(0, 1);
    writes(serial(4170.0, "#,##0"), "id=\"4170\"").shows(0, 1);
    serial(1.234_567_890_123_45e17, "0").exits(1).shows(1, 0).says("only 15 digits");
    serial(45356.0, "d-mmm").exits(1).shows(1, 0).says("holds the date 2024-03-05");
}

#[test]
fn cells_with_no_usable_value_are_refused() {
    let refused = |book| run(book, "").exits(1).shows(1, 0).says("in.xlsx, sheet \"Log\", row 3, column I");
    refused(sample(|sheet| sheet.write(2, VALUE, Formula::new("=1/0").set_result("#DIV/0!")))).says("#DIV/0!");
    refused(sample(|sheet| sheet.write_with_format(2, VALUE, 63.5, &number_format("[h]:mm")))).says("1524 hours");
    let percentage = sample(|sheet| sheet.write_with_format(2, VALUE, 0.25, &number_format("0%")));
    writes(run(percentage, ""), ">0.25<").shows(0, 1);
}

#[test]
fn a_formula_that_was_never_calculated_is_not_taken_at_its_word() {
    let book = || sample(|sheet| sheet.write(2, VALUE, Formula::new("=1+1")));
    run(book(), "").exits(0).shows(0, 1).says("every formula in the sheet has the value 0");
    let bytes = with_parts_changed(book(), |xml| xml.replace("</f><v>0</v>", "</f><v/>").into());
    build("in.xlsx", bytes, "").exits(1).shows(1, 0).says("row 3, column I").says("never been calculated");
}

#[test]
fn merged_titles_and_merged_cells() -> Outcome {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet.merge_range(0, 0, 1, 9, "Engine readings", &Format::new())?;
    fill(sheet, 3, &readings(&[]))?;
    sheet.merge_range(4, SERIAL, 5, SERIAL, "00417", &Format::new())?;
    gives(run(book, ""), "readings.xml").shows(0, 0);
    Ok(())
}

#[test]
fn a_value_that_a_merge_hides_is_refused() {
    let book =
        sample(|sheet| sheet.merge_range(2, SERIAL, 3, SERIAL, "00417", &Format::new())?.write(3, SERIAL, "00418"));
    run(book, "").exits(1).shows(1, 0).says("row 4, column D").says("hides another value");
}

#[test]
fn a_number_cell_that_may_have_lost_digits_warns() {
    let value = |number: f64| run(sample(|sheet| sheet.write(2, VALUE, number)), "").exits(0);
    value(9_007_199_254_740_990.0).shows(0, 1).says("row 3, column I").says("[precision]");
    value(6.02e23).shows(0, 0);
}

#[test]
fn a_sheet_for_each_template_with_keys_across_them() -> Outcome {
    let mut book = Workbook::new();
    let table = readings(&[
        (
            "template,associatedWith.supplierCode,associatedWith.partNumber,associatedWith.serialNumber",
            "associatedWith.ref",
        ),
        ("Exemplar:MeasuredProperty,Z0001,TF-900-A,", "engine-"),
    ]);
    fill(book.add_worksheet().set_name("Measured property")?, 0, &table)?;
    let assets = "Key,Supplier code,Part number,Serial number\n\
                  engine-00417,Z0001,TF-900-A,00417\nengine-00418,Z0001,TF-900-A,00418";
    fill(book.add_worksheet().set_name("Exemplar_SerialisedAsset")?, 0, assets)?;
    book.add_worksheet();
    gives(run(book, ""), "readings.xml").shows(0, 0);
    Ok(())
}

#[test]
fn hidden_sheets_and_notes_are_skipped_with_a_word() {
    let book = || {
        let mut book = sample(|sheet| Ok(sheet));
        fill(book.add_worksheet().set_name("Notes").unwrap(), 0, "Name,Comment\nExport,Made in March").unwrap();
        let old = book.add_worksheet().set_name("Old").unwrap().set_hidden(true);
        fill(old, 0, &readings(&[("00417", "00999")])).unwrap();
        book
    };
    gives(run(book(), ""), "readings.xml").shows(0, 2).says("\"Notes\"").says("it is hidden");
    gives(run(book(), "--sheet log"), "readings.xml").shows(0, 0);
    writes(run(book(), "--sheet Old"), "00999");
    run(book(), "--sheet Missing").exits(1).says("only \"Log\", \"Notes\", \"Old\"");
}

#[test]
fn a_stray_cell_in_the_far_corner_is_found() {
    let book = sample(|sheet| sheet.write(1_048_575, 16_383, "stray")?.write(1_048_575, 0, "OASIS:Organization"));
    run(book, "").exits(1).says("row 1048576, column XFD");
}
