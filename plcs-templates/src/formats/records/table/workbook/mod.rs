//! Workbooks: xlsx, xlsb, xls and ods.

mod archive;
mod binary;
mod book;
mod compound;
mod ods;
mod stored;
mod times;
mod xlsx;

pub(super) use book::{GUIDE_SHEET, read};
