//! Standard pipes, and the lengths of straight pipe that lose as much as their fittings do.
//!
//! From Sipatela 2017, table 3.5, after Constance and Cliffside 2005.

use crate::base::{message::Text, quantity::METRES_PER_FOOT};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fitting {
    GlobeValve,
    BranchTee,
    Elbow,
    RunTee,
    BallValve,
}

impl Fitting {
    pub fn name(self) -> Text {
        [text!("globe valve"), text!("tee branch"), text!("elbow"), text!("tee run"), text!("ball valve")]
            [self as usize]
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct PipeSize {
    /// The nominal size, which is taken as the bore.
    pub mm: u16,
    /// In the order of [`Fitting`].
    feet: [u16; 5],
}

impl PipeSize {
    pub fn equivalent_length(self, fittings: &[Fitting]) -> f64 {
        fittings.iter().map(|fitting| f64::from(self.feet[*fitting as usize]) * METRES_PER_FOOT).sum()
    }
}

const fn size(mm: u16, feet: [u16; 5]) -> PipeSize {
    PipeSize { mm, feet }
}

/// The table has no globe valve above 600 mm, so those keep that one's ratio of length to bore.
pub const SIZES: [PipeSize; 20] = [
    size(50, [50, 10, 5, 3, 2]),
    size(65, [60, 12, 6, 4, 2]),
    size(75, [80, 15, 8, 5, 2]),
    size(100, [115, 20, 11, 6, 3]),
    size(150, [160, 30, 16, 9, 4]),
    size(200, [225, 40, 20, 14, 5]),
    size(250, [290, 50, 25, 18, 7]),
    size(300, [350, 60, 30, 20, 8]),
    size(350, [400, 66, 35, 23, 9]),
    size(400, [450, 76, 40, 27, 10]),
    size(450, [500, 86, 45, 30, 11]),
    size(500, [550, 96, 50, 35, 13]),
    size(550, [600, 105, 55, 38, 15]),
    size(600, [660, 116, 60, 45, 16]),
    size(750, [825, 146, 75, 50, 20]),
    size(900, [990, 176, 90, 60, 24]),
    size(1050, [1155, 205, 105, 70, 27]),
    size(1200, [1320, 235, 120, 80, 31]),
    size(1350, [1485, 265, 135, 90, 35]),
    size(1500, [1650, 295, 150, 100, 40]),
];
