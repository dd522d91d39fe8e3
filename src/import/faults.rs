//! Why a file or a choice is refused.

use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::base::message::{Message, Text, verbatim};

/// The widest sheet that a spreadsheet makes.
pub const WIDEST: usize = 16_384;

/// The most that a file may have of something, and how to say that it has more.
pub struct Limit(pub usize, Text);

pub const ROWS: Limit = Limit(limits::FILE_ROWS, text!("this is past the limit of {most} rows"));
pub const COLUMNS: Limit = Limit(WIDEST, text!("this is past the limit of {most} columns"));
pub const CELLS: Limit = Limit(100_000_000, text!("this is past the limit of {most} cells"));
pub const SHEETS: Limit = Limit(10_000, text!("this is past the limit of {most} sheets"));
pub const SITES: Limit = Limit(limits::SITES, text!("this is past the limit of {most} sites"));
pub const ROW_MEGABYTES: Limit = Limit(4, text!("this is past the limit of {most} MB in one row"));
pub const UNPACKED_MEGABYTES: Limit =
    Limit(limits::UNPACKED_BYTES as usize / 1_000_000, text!("this is past the limit of {most} MB unpacked"));
/// Every site with every year.
pub const YEARLY_AMOUNTS: Limit =
    Limit(limits::SITES * limits::RUN_YEARS, text!("this is past the limit of {most} yearly amounts"));

impl Limit {
    pub fn error(&self, file_name: &str) -> Error {
        Error::limit_at(verbatim(file_name), Message::naming(self.1, "most", self.0.into()))
    }

    pub fn check(&self, count: usize, file_name: &str) -> Result<()> {
        if count > self.0 { Err(self.error(file_name)) } else { Ok(()) }
    }
}

pub fn check_unpacked(bytes: u64, file_name: &str) -> Result<()> {
    if bytes > limits::UNPACKED_BYTES { Err(UNPACKED_MEGABYTES.error(file_name)) } else { Ok(()) }
}

pub fn bad_file(file_name: &str, cause: Text) -> Error {
    Error::invalid_at(verbatim(file_name), cause)
}

pub fn damaged(file_name: &str) -> Error {
    bad_file(file_name, text!("the file is damaged or incomplete"))
}

pub fn protected(file_name: &str) -> Error {
    bad_file(file_name, text!("the workbook is protected by a password; save a copy without one"))
}

pub fn bad_choice(key: &str, cause: Message) -> Error {
    Error::invalid_at(verbatim(format!("choices.{key}")), cause)
}
