//! Turns the bytes of files into the cells of their sheets. The content decides the format, never the name.

mod delimited;
mod encoding;
mod files;
mod markup;
mod sheets;
mod tags;
mod workbook;
mod xls;

pub use files::*;
pub use workbook::SHARE_OF_TIME;
