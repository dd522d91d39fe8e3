//! Takes a cell's column of yearly totals into its waste, keeping each year's split into streams.

use super::{Sheet, records::year};
use crate::{base::quantity::Tonnes, project::WasteYear};
use std::collections::BTreeMap;

/// The waste in a column of the cells' table. `earlier` is what the cell held before the edit.
pub fn column_waste(sheet: &Sheet, column: usize, earlier: &[WasteYear]) -> Vec<WasteYear> {
    let entries = || sheet.rows.iter().filter_map(|row| Some((row, year(row), row.number(column)?)));
    let totals: BTreeMap<i32, f64> = entries().map(|(_, year, total)| (year, total)).collect();
    let by_year: BTreeMap<i32, &WasteYear> = earlier.iter().map(|record| (record.year, record)).collect();
    let stays = |record: &WasteYear| totals.get(&record.year).is_some_and(|total| adds_up_to(record, *total));
    let displaced: Vec<&WasteYear> = earlier.iter().filter(|record| !stays(record)).collect();

    let record = |year: i32, total: f64| {
        // An amount that is unchanged, or whose year alone was changed, is kept exactly.
        let mut candidates = by_year.get(&year).into_iter().chain(&displaced);
        if let Some(same) = candidates.find(|record| adds_up_to(record, total)) {
            return WasteYear::clone(same);
        }
        let with_waste = earlier.iter().filter(|record| record.total().0 > 0.0);
        match with_waste.min_by_key(|record| (record.year - year).abs()) {
            Some(nearest) => with_total(nearest, total),
            None => WasteYear::new(year, Tonnes(total)),
        }
    };
    entries()
        .map(|(row, year, total)| WasteYear {
            year,
            estimated: row.is_estimate(column),
            ..record(year, total)
        })
        .collect()
}

/// Streams that were scaled to a total add up to it only within rounding.
fn adds_up_to(record: &WasteYear, total: f64) -> bool {
    (record.total().0 - total).abs() <= 1e-12 * total
}

fn with_total(record: &WasteYear, total: f64) -> WasteYear {
    let before = record.total().0;
    let streams = record.streams().map(|(stream, tonnes)| (stream, Tonnes(tonnes.0 / before * total)));
    WasteYear::by_stream(record.year, streams)
}
