//! The names of the low, middle and high cases. P10 and P90 are avoided, since lenders use them the other way round.

use crate::{
    base::message::Text,
    present::blocks::{Mark, Series},
};

pub const CASES: [Text; 3] = [text!("Low case"), text!("Middle case"), text!("High case")];
pub const CHANCES: [Text; 3] =
    [text!("90 % chance of more"), text!("50 % chance of more"), text!("10 % chance of more")];
pub const CASES_WITH_CHANCES: [Text; 3] = [
    text!("Low (90 % chance of more)"),
    text!("Middle (50 % chance of more)"),
    text!("High (10 % chance of more)"),
];
pub const FOR_LENDERS: Text = text!("Lenders call the low case P90, because there is a 90 % chance of more.");

/// The band from the low case to the high one, and the middle case's line.
pub fn fan([low, middle, high]: &[Vec<f64>; 3]) -> Vec<Series> {
    let [low_label, middle_label, high_label] = CASES_WITH_CHANCES;
    let band = Mark::Band { low: low.clone(), edges: [low_label.into(), high_label.into()] };
    vec![
        Series::new(text!("Low to high (90 % to 10 % chance of more)"), band, 0, high.iter().copied()),
        Series::new(middle_label, Mark::Line, 0, middle.iter().copied()),
    ]
}
