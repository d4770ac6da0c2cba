//! What the reader gives.

use super::fault::Fault;
use super::places::Places;
use crate::Dataset;

/// All that could be read of a file, and what is wrong with it.
#[doc(hidden)]
pub struct Reading {
    pub data: Dataset,
    pub places: Places,
    /// In the file's order.
    pub faults: Vec<Fault>,
    /// False after malformed XML or a limit.
    pub complete: bool,
}
