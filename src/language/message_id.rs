//! How a compiled catalogue is laid out. `build.rs` shares this file.

pub const ENTRY_END: &str = "\0";
/// Between the forms of a plural.
pub const FORM_END: &str = "\u{1}";

/// FNV-1a, which gives the same on the machine that builds and in the browser.
pub fn message_id(english: &str) -> u32 {
    english.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
