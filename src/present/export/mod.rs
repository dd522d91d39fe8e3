//! Tables as CSV and as xlsx workbooks, at full precision.

mod csv_file;
mod file_name;
mod workbook;
mod xlsx_package;

pub use csv_file::csv;
pub use file_name::file_name;
pub use workbook::xlsx;
