//! Opens a workbook of any format, and chooses its sheets.

use std::io::Cursor;

use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Sheets, Xls, Xlsb, Xlsx};

use super::archive::{self, Archive};
use super::binary::BinaryFormats;
use super::stored::StoredSheet;
use super::{ods, xlsx};
use crate::api::jobs::Finding;
use crate::formats::records::findings::{error, warning, whole};
use crate::formats::records::options::FileOptions;
use crate::formats::records::table::grid::Grid;
use crate::formats::records::table::header::fold;
use crate::runtime::messages::quoted;

/// The sheet of a blank workbook that explains its columns, and so holds no records.
pub(crate) const GUIDE_SHEET: &str = "plcs guide";

type Workbook<'a> = Sheets<Cursor<&'a [u8]>>;

/// A grid for each sheet that is chosen, or for each visible one if none is.
pub(in crate::formats::records::table) fn read(
    file: &str,
    mut bytes: Vec<u8>,
    options: FileOptions<'_>,
    findings: &mut Vec<Finding>,
) -> Result<Vec<Grid>, Box<Finding>> {
    let chosen = options.sheets;
    let unreadable = |cause: String| {
        let message = match cause.contains("password protected") {
            true => "this workbook has a password; save it as a plain .xlsx".into(),
            false => format!("this is not a workbook, or it is damaged ({cause}); save it as a plain .xlsx"),
        };
        Box::new(error("format", whole(file), message))
    };
    archive::align_times(&mut bytes);
    let mut archive = Archive::new(&bytes);
    let mut workbook = open(&bytes, &archive).map_err(|cause| unreadable(cause.to_string()))?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet && sheet.name != GUIDE_SHEET);
    if sheets.is_empty() {
        return Err(unreadable("it has no worksheets".into()));
    }
    if let Some(missing) = chosen.iter().find(|name| !sheets.iter().any(|sheet| fold(&sheet.name) == fold(name))) {
        let names: Vec<_> = sheets.iter().map(|sheet| quoted(&sheet.name)).collect();
        let message = format!("there is no sheet {}, only {}", quoted(missing), names.join(", "));
        return Err(Box::new(error("sheet", whole(file), message)));
    }

    let binary = match workbook {
        Sheets::Xls(_) => BinaryFormats::of_xls(&bytes),
        Sheets::Xlsb(_) => BinaryFormats::of_xlsb(&mut archive),
        Sheets::Xlsx(_) | Sheets::Ods(_) => None,
    };
    let binary = binary.unwrap_or_default();

    let mut grids = Vec::new();
    for sheet in sheets {
        let mut grid = Grid::new(file, Some(&sheet.name), None);
        if chosen.is_empty() && sheet.visible != SheetVisible::Visible {
            let message = "skipped, as it is hidden; --sheet names the sheets to read";
            findings.push(warning("sheet", grid.origin(), message.into()));
        } else if chosen.is_empty() || chosen.iter().any(|name| fold(name) == fold(&sheet.name)) {
            let stored = load(&mut workbook, &mut archive, &binary, &sheet.name);
            let mut stored = stored.map_err(|cause| unreadable(cause.to_string()))?;
            stored.clear_errors(|code| options.is_empty_mark(code));
            findings.extend(stored.fill(&mut grid));
            grids.push(grid);
        }
    }
    Ok(grids)
}

fn open<'a>(bytes: &'a [u8], archive: &Archive<'_>) -> Result<Workbook<'a>, calamine::Error> {
    let input = Cursor::new(bytes);
    Ok(if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        // An xlsx file with a password has the wrapping of an xls file.
        match Xlsx::new(input.clone()) {
            Err(locked @ calamine::XlsxError::Password) => return Err(locked.into()),
            _ => Sheets::Xls(Xls::new(input)?),
        }
    } else if archive.has("content.xml") {
        Sheets::Ods(Ods::new(input)?)
    } else if archive.has("xl/workbook.bin") {
        Sheets::Xlsb(Xlsb::new(input)?)
    } else {
        Sheets::Xlsx(Xlsx::new(input)?)
    })
}

fn load(
    workbook: &mut Workbook<'_>,
    archive: &mut Archive<'_>,
    binary: &BinaryFormats,
    name: &str,
) -> Result<StoredSheet, calamine::Error> {
    let (is_1904, merges) = match workbook {
        Sheets::Xlsx(workbook) => return Ok(xlsx::load(workbook, archive, name)?),
        Sheets::Xls(workbook) => (workbook.has_1904_epoch(), workbook.merge_cells_by_sheet_name(name)?),
        Sheets::Xlsb(workbook) => (workbook.has_1904_epoch(), workbook.merge_cells_by_sheet_name(name)?),
        Sheets::Ods(_) => (false, Vec::new()),
    };
    let mut sheet = StoredSheet::new(binary.formats(), is_1904, merges);
    let range = workbook.worksheet_range(name)?;
    let (top, left) = range.start().unwrap_or_default();
    for (row, column, value) in range.used_cells() {
        let position = (top + row as u32, left + column as u32);
        sheet.set(position, Data::clone(value), binary.of(name, position));
    }
    if matches!(workbook, Sheets::Ods(_)) {
        ods::add_layout(&mut sheet, archive, name).map_err(|cause| calamine::Error::Ods(cause.into()))?;
    } else if let Some((row, column, _)) = range.used_cells().find(|it| matches!(it.2, Data::Int(_) | Data::Float(_)))
        && !binary.is_known(name)
    {
        let message = "the sheet's number formats cannot be read, so a percentage is its fraction, and a number that \
                       shows as 1523:24 is 152324; save the workbook as .xlsx to have them read";
        sheet.warn((top + row as u32, left + column as u32), "number-format", message);
    }
    Ok(sheet)
}
