//! The grids of a file, whichever kind of table it is.

use super::grid::Grid;
use super::header::Vocabulary;
use super::{delimited, workbook};
use crate::api::jobs::Finding;
use crate::formats::records::content::Content;
use crate::formats::records::findings::{error, whole};
use crate::formats::records::options::FileOptions;

/// Those that have cells, of which there is at least one. `vocabulary` is what a header is expected to hold.
pub(super) fn read(
    file: &str,
    content: Content,
    vocabulary: &Vocabulary,
    options: FileOptions<'_>,
    findings: &mut Vec<Finding>,
) -> Result<Vec<Grid>, Box<Finding>> {
    let refuse = |rule, message: &str| Err(Box::new(error(rule, whole(file), message.into())));
    let mut grids = match content {
        Content::Json(_) => return refuse("format", "this is JSON, not a table"),
        Content::Delimited(text, delimiter) => vec![delimited::read(file, &text, delimiter, vocabulary)?],
        Content::Workbook(bytes) => workbook::read(file, bytes, options, findings)?,
    };
    if !options.empty_marks.is_empty() {
        grids.iter_mut().for_each(|grid| grid.clear_texts(|text| options.is_empty_mark(text)));
    }
    grids.retain(|grid| grid.len() > 0);
    if grids.is_empty() && findings.iter().any(|finding| finding.rule == "sheet") {
        return refuse("empty-input", "only hidden sheets may have cells; --sheet names the sheets to read");
    }
    if grids.is_empty() { refuse("empty-input", "the input has no cells to read") } else { Ok(grids) }
}
