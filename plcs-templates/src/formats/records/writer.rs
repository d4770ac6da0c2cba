//! Writes a file of records, one at a time.

use std::io::{self, Write};

use super::json;
#[cfg(feature = "tables")]
use super::table::write::{FlatTable, WorkbookWriter, write_csv};
use crate::api::records::Raw;
use crate::runtime::definition::Definition;

/// How much JSON gathers before it is written.
const CHUNK: usize = 64 << 10;

pub(crate) enum RecordWriter {
    Array {
        pending: Vec<u8>,
        is_empty: bool,
    },
    Lines {
        pending: Vec<u8>,
    },
    #[cfg(feature = "tables")]
    Csv(FlatTable, &'static Definition),
    #[cfg(feature = "tables")]
    Workbook(WorkbookWriter),
}

impl RecordWriter {
    pub fn json() -> Self {
        Self::Array { pending: Vec::new(), is_empty: true }
    }

    pub fn json_lines() -> Self {
        Self::Lines { pending: Vec::new() }
    }

    #[cfg(feature = "tables")]
    pub fn csv(template: &'static Definition) -> Self {
        Self::Csv(FlatTable::new(), template)
    }

    #[cfg(feature = "tables")]
    pub fn workbook(template: Option<&'static Definition>) -> Self {
        Self::Workbook(WorkbookWriter::new(template))
    }

    pub fn write(&mut self, record: &Raw<'_>, out: &mut dyn Write) -> io::Result<()> {
        let pending = match self {
            Self::Array { pending, is_empty } => {
                pending.push(if std::mem::take(is_empty) { b'[' } else { b',' });
                json::new_line(pending, 1);
                json::write_pretty(pending, record, 1);
                pending
            }
            Self::Lines { pending } => {
                json::write_compact(pending, record);
                pending.push(b'\n');
                pending
            }
            #[cfg(feature = "tables")]
            Self::Workbook(book) => {
                book.add(record);
                return Ok(());
            }
            #[cfg(feature = "tables")]
            Self::Csv(table, _) => {
                table.add(record);
                return Ok(());
            }
        };
        if pending.len() >= CHUNK {
            out.write_all(pending)?;
            pending.clear();
        }
        Ok(())
    }

    pub fn finish(self, out: &mut dyn Write) -> io::Result<()> {
        match self {
            Self::Array { is_empty: true, .. } => out.write_all(b"[]\n"),
            Self::Array { pending, .. } => out.write_all(&pending).and_then(|()| out.write_all(b"\n]\n")),
            Self::Lines { pending } => out.write_all(&pending),
            #[cfg(feature = "tables")]
            Self::Csv(table, template) => write_csv(&table, template, out),
            #[cfg(feature = "tables")]
            Self::Workbook(book) => book.finish(out),
        }
    }
}
