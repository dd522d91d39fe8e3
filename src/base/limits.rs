//! Limits past which Midden refuses at once.

pub const EARLIEST_YEAR: i32 = 1800;
pub const LATEST_YEAR: i32 = 2500;
pub const RUN_YEARS: usize = 500;
pub const FILE_BYTES: usize = 200_000_000;
pub const UNPACKED_BYTES: u64 = 500_000_000;
pub const FILE_ROWS: usize = 2_000_000;
/// A pasted pressure log is kept in the project, so it must stay small.
pub const LOG_BYTES: usize = 1_000_000;
pub const SITES: usize = 20_000;
pub const DRAWS: usize = 100_000;
pub const CELLS: usize = 200;
pub const DIVERSIONS: usize = 100;
pub const MODELS: usize = 50;
pub const SCENARIOS: usize = 12;
/// More can be neither entered nor laid out. A site that works out to need more is costed, with a warning.
pub const WELLS: usize = 20_000;
/// Five times the world's municipal waste, so only a slip of unit reaches it.
pub const TONNES_A_YEAR: f64 = 1e10;
