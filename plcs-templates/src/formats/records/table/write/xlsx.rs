//! Tables as xlsx workbooks.

use std::io::{self, Write};

use plcs_psm::ReferenceData;
use rust_xlsxwriter::utility::{cell_range_absolute, row_col_to_cell};
use rust_xlsxwriter::{
    DataValidation, DataValidationErrorStyle, DocProperties, ExcelDateTime, Format, FormatAlign, Formula, Note,
    Workbook, Worksheet, XlsxError,
};

use super::blank::{BlankColumn, Holds, OWN_HEADERS, blank_columns, blank_header};
use super::flat::{FlatCell, FlatTable};
use crate::api::records::Raw;
use crate::formats::records::cell_type::CellType;
use crate::formats::records::numbers;
use crate::formats::records::table::header::SHEET_NAME_LENGTH;
use crate::formats::records::table::literal;
use crate::formats::records::table::workbook::GUIDE_SHEET;
use crate::formats::terms::fitting;
use crate::runtime::definition::Definition;

// Excel's limits.
const ROWS: usize = 1_048_576;
const COLUMNS: usize = 16_384;
const CHARACTERS: usize = 32_767;
const DIGITS: usize = 15;

/// Gathers records into a sheet for each template or block.
pub(crate) struct WorkbookWriter {
    /// The template whose header stands alone if there are no records.
    template: Option<&'static Definition>,
    tables: Vec<(String, FlatTable)>,
}

impl WorkbookWriter {
    pub fn new(template: Option<&'static Definition>) -> Self {
        Self { template, tables: Vec::new() }
    }

    pub fn add(&mut self, record: &Raw<'_>) {
        let is_tag = |name: &str| matches!(name, "template" | "block");
        let name = match record {
            Raw::Map(entries) if let Some((_, Raw::Text(name))) = entries.iter().find(|it| is_tag(&it.0)) => name,
            _ => "Other records",
        };
        let index = self.tables.iter().position(|(known, _)| known == name).unwrap_or_else(|| {
            self.tables.push((name.into(), FlatTable::new()));
            self.tables.len() - 1
        });
        self.tables[index].1.add(record);
    }

    /// Past one of Excel's limits it fails, and writes nothing.
    pub fn finish(self, out: &mut dyn Write) -> io::Result<()> {
        let mut book = Workbook::new();
        if let (Some(template), []) = (self.template, &self.tables[..]) {
            add_sheet(&mut book, template.name, &blank_header(template)).map_err(io::Error::other)?;
        }
        for (name, table) in &self.tables {
            let (mut header, places) = table.columns();
            // A sheet with one name alone in its header would be taken for notes.
            header.extend((header.len() == 1).then(|| "key".into()));
            if let Some(excess) = excess(table, &header, &places) {
                return Err(io::Error::other(format!("the sheet of {name} {excess}; extract it as JSON or CSV")));
            }
            let sheet = add_sheet(&mut book, name, &header).map_err(io::Error::other)?;
            fill(sheet, table, &places).map_err(io::Error::other)?;
        }
        save(book, out)
    }
}

fn excess(table: &FlatTable, header: &[String], places: &[usize]) -> Option<String> {
    if table.rows.len() >= ROWS {
        return Some(format!("would have {} rows, but Excel allows {ROWS}", table.rows.len() + 1));
    }
    if header.len() > COLUMNS {
        return Some(format!("would have {} columns, but Excel allows {COLUMNS}", header.len()));
    }
    (1..).zip(&table.rows).find_map(|(row, cells)| {
        cells.iter().find_map(|(path, cell)| {
            let FlatCell::Text(text) = cell else { return None };
            let (length, column) = (literal::escape_in_workbook(text).encode_utf16().count(), places[*path]);
            (length > CHARACTERS).then(|| {
                let (name, place) = (&header[column], row_col_to_cell(row, column as u16));
                format!("would have {length} characters of {name} in the cell {place}, but Excel allows {CHARACTERS}")
            })
        })
    })
}

/// A number that a spreadsheet would round is written as text.
fn fill(sheet: &mut Worksheet, table: &FlatTable, places: &[usize]) -> Result<(), XlsxError> {
    let as_text = text_format();
    let is_kept = |number: f64| number.abs() < 1e15 && format!("{number:.*e}", DIGITS - 1).parse() == Ok(number);
    for (row, cells) in (1..).zip(&table.rows) {
        for (path, cell) in cells {
            let column = places[*path] as u16;
            let mut text = |text: &str| sheet.write_string_with_format(row, column, text, &as_text).map(drop);
            match *cell {
                FlatCell::Real(value) if is_kept(value) && (value.is_normal() || value.to_bits() == 0) => {
                    sheet.write_number(row, column, value).map(drop)
                }
                FlatCell::Integer(value) if is_kept(value as f64) => {
                    sheet.write_number(row, column, value as f64).map(drop)
                }
                FlatCell::Boolean(value) => sheet.write_boolean(row, column, value).map(drop),
                FlatCell::Real(value) => text(&numbers::spell(value)),
                FlatCell::Integer(value) => text(&value.to_string()),
                FlatCell::Text(ref own) => text(&literal::escape_in_workbook(own)),
                FlatCell::EmptyRecord => text(literal::EMPTY_RECORD),
            }?;
        }
    }
    Ok(())
}

/// A sheet to fill in, and a guide with the meaning of each column and the terms of its drop-down.
pub(crate) fn blank_workbook(
    template: &'static Definition,
    terms: &ReferenceData,
    out: &mut dyn Write,
) -> io::Result<()> {
    save(blank(template, terms).map_err(io::Error::other)?, out)
}

/// What the guide says of one column.
struct Advice {
    meaning: String,
    is_required: bool,
    format: Format,
    choices: Vec<String>,
}

impl Advice {
    fn on_text(meaning: &str, choices: Vec<String>) -> Self {
        Self { meaning: meaning.into(), is_required: false, format: text_format(), choices }
    }

    fn on(column: &BlankColumn, terms: &ReferenceData) -> Self {
        let (format, choices, form) = match CellType::at(&column.path) {
            _ if column.holds == Holds::Key => {
                (text_format(), Vec::new(), "Give the key of a row in any sheet or input.")
            }
            _ if column.holds == Holds::Template => {
                (text_format(), Vec::new(), "Name a template, and add a column for each of its properties.")
            }
            CellType::Real | CellType::Integer => (Format::new(), Vec::new(), "A number."),
            CellType::Date => (Format::new().set_num_format("yyyy-mm-dd hh:mm:ss"), Vec::new(), "A date and time."),
            CellType::Boolean => (text_format(), vec!["yes".into(), "no".into()], ""),
            CellType::Term(_) => {
                let mut names = Vec::from_iter(fitting(&column.path, terms).into_iter().map(|it| terms.compact(it)));
                names.sort_unstable();
                (text_format(), names, "")
            }
            CellType::Text | CellType::Name(_) | CellType::Members => (text_format(), Vec::new(), ""),
        };
        let meaning = format!("{} {form}", column.meaning()).trim().into();
        Self { meaning, is_required: column.is_required(), format, choices }
    }
}

fn blank(template: &'static Definition, terms: &ReferenceData) -> Result<Workbook, XlsxError> {
    const FIRST_CHOICE: u32 = 3;
    let own: [Advice; OWN_HEADERS.len()] = [
        Advice::on_text("What the row is. An empty cell means the template that the sheet is named after.", Vec::new()),
        Advice::on_text("A name by which other rows can refer to this one. It is not written to the XML.", Vec::new()),
    ];
    let advice = own.into_iter().chain(blank_columns(template).into_iter().map(|it| Advice::on(&it, terms)));
    let (header, mut book, mut guide) = (blank_header(template), Workbook::new(), Worksheet::new());
    guide.set_name(GUIDE_SHEET)?;
    let sheet = add_sheet(&mut book, template.name, &header)?;
    sheet.write_string_with_format(1, 0, template.name, &text_format())?;

    let wrapped = Format::new().set_text_wrap().set_align(FormatAlign::Top);
    for ((column, name), Advice { meaning, is_required, format, choices }) in (0..).zip(&header).zip(advice) {
        let need = if is_required { "Required." } else { "Optional." };
        sheet.set_column_format(column, &format)?;
        sheet.insert_note(
            0,
            column,
            &Note::new(format!("{need} {meaning}")).add_author_prefix(false).set_width(320),
        )?;
        guide.set_column_width(column, 44)?.write_string_with_format(0, column, name, &header_format())?;
        guide.write_string(1, column, need)?.write_string_with_format(2, column, meaning, &wrapped)?;
        if !choices.is_empty() {
            let range = cell_range_absolute(FIRST_CHOICE, column, FIRST_CHOICE + choices.len() as u32 - 1, column);
            guide.write_column(FIRST_CHOICE, column, choices)?;
            // A term of the user's own reference data, or a term's bare name, is right too.
            let list = DataValidation::new().allow_list_formula(Formula::new(format!("='{GUIDE_SHEET}'!{range}")));
            let list = list.set_error_style(DataValidationErrorStyle::Warning);
            sheet.add_data_validation(1, column, ROWS as u32 - 1, column, &list)?;
        }
    }
    book.push_worksheet(guide);
    Ok(book)
}

/// A sheet that is named after a template or a block, as nearly as Excel allows, with its header.
fn add_sheet<'a>(book: &'a mut Workbook, name: &str, header: &[String]) -> Result<&'a mut Worksheet, XlsxError> {
    let taken: Vec<_> = book.worksheets().iter().map(|sheet| sheet.name().to_lowercase()).collect();
    let numbered = |number: usize| {
        let suffix = if number > 1 { format!(" {number}") } else { String::new() };
        name.replace(':', "_").chars().take(SHEET_NAME_LENGTH - suffix.len()).chain(suffix.chars()).collect::<String>()
    };
    let name = (1..).map(numbered).find(|name| !taken.contains(&name.to_lowercase())).unwrap_or_default();
    let sheet = book.add_worksheet().set_name(name)?.set_freeze_panes(1, 0)?;
    for (column, text) in (0..).zip(header) {
        sheet.set_column_width(column, text.len().clamp(24, 60) as f64 + 2.0)?;
        sheet.write_string_with_format(0, column, text, &header_format())?;
    }
    Ok(sheet)
}

/// What is typed in such a cell stays text: it keeps its zeros, and never becomes a formula.
fn text_format() -> Format {
    const TEXT: u8 = 49;
    Format::new().set_num_format_index(TEXT)
}

fn header_format() -> Format {
    text_format().set_bold()
}

fn save(mut book: Workbook, out: &mut dyn Write) -> io::Result<()> {
    // The time of writing would make equal input give different output.
    let created = ExcelDateTime::from_ymd(2000, 1, 1).map_err(io::Error::other)?;
    book.set_properties(&DocProperties::new().set_creation_datetime(&created));
    out.write_all(&book.save_to_buffer().map_err(io::Error::other)?)
}
