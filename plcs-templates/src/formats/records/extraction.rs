//! `extract`, to the bytes of a format.

use std::io::{self, Read, Write};

use super::writer::RecordWriter;
use crate::api::jobs::{Extracted, Processor, extract};

/// How [`Processor::extract`] writes records.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum OutputFormat {
    /// One array.
    Json,
    /// One record on each line.
    JsonLines,
    /// A table, which holds one template.
    #[cfg(feature = "tables")]
    Csv,
    /// An `.xlsx` workbook, with a sheet for each template.
    #[cfg(feature = "tables")]
    Workbook,
}

impl Processor {
    /// Writes PLCS XML as records, from which [`build`](Self::build) gives the same graph. With a `template`, such as
    /// `Exemplar:MeasuredProperty`, it writes only the instances of that, each with what it refers to inline.
    ///
    /// If the report has errors, what has been written is incomplete.
    ///
    /// # Errors
    ///
    /// Fails if `xml` cannot be read or `out` written, and with [`io::ErrorKind::InvalidInput`] if the template is
    /// unknown, or is missing for CSV.
    pub fn extract(
        &self,
        name: &str,
        mut xml: impl Read + Send,
        template: Option<&str>,
        format: OutputFormat,
        mut out: impl Write,
    ) -> io::Result<Extracted> {
        let (settings, refuse) = (self.settings(), |why: String| io::Error::new(io::ErrorKind::InvalidInput, why));
        let only =
            template.map(|name| settings.registry.get(name).ok_or_else(|| refuse(settings.registry.unknown(name))));
        let only = only.transpose()?;
        let mut writer = match format {
            OutputFormat::Json => RecordWriter::json(),
            OutputFormat::JsonLines => RecordWriter::json_lines(),
            #[cfg(feature = "tables")]
            OutputFormat::Csv => RecordWriter::csv(only.ok_or_else(|| refuse("CSV needs a template".into()))?),
            #[cfg(feature = "tables")]
            OutputFormat::Workbook => RecordWriter::workbook(only),
        };
        let extracted = extract(settings, name, &mut xml, only, &mut |record| writer.write(record, &mut out))?;
        if extracted.report.errors == 0 {
            writer.finish(&mut out)?;
        }
        Ok(extracted)
    }
}
