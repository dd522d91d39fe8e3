//! The waste of every table that is read, by site and year.

use super::series::Entry;
use crate::base::error::Result;
use crate::base::message::Message;
use crate::base::quantity::Tonnes;
use crate::import::dialogue::{DUPLICATES, Dialogue, Rule};
use crate::import::distinct::number;
use crate::import::faults::SITES;
use crate::import::rows::Grain;
use crate::import::table::Table;
use crate::project::{SiteRecord, Stream, WasteYear};
use rustc_hash::FxHashMap;
use serde_json::Value;
use std::collections::BTreeMap;

#[derive(Default, Clone)]
pub struct Year {
    pub streams: BTreeMap<Stream, f64>,
    /// A bit for each month that has waste.
    pub months: u16,
    pub is_estimated: bool,
    /// Its largest amount, or a negative one, and where that stands.
    pub extreme: (f64, Option<Message>),
}

#[derive(Default)]
pub struct Site {
    pub name: String,
    pub years: BTreeMap<i32, Year>,
    // Only a register gives these.
    pub closure_year: Option<i32>,
    pub wells: Option<u32>,
    /// A year, or `"never"`.
    pub wells_from: Option<Value>,
}

#[derive(Default)]
pub struct Deposits {
    /// In the order of the files.
    pub sites: Vec<Site>,
    /// Whether the file counts in thousands of tonnes and names no landfill, as the statistics of a country do.
    pub are_statistics: bool,
    places: FxHashMap<String, u32>,
    /// What each table holds: a site, a stream and an amount.
    pub tables: Vec<Vec<(usize, Stream, Entry)>>,
}

impl Year {
    pub fn total(&self) -> f64 {
        self.streams.values().sum()
    }
}

impl Site {
    pub fn record(self) -> SiteRecord {
        // A year before the last waste is out of date, and one centuries away is no plan.
        let last = self.years.keys().last().copied().unwrap_or(0);
        let closure_year =
            self.closure_year.filter(|year| (last..last + 200).contains(year)).map(Value::from);
        let rows = self.years.into_iter().map(|(year, sums)| {
            let streams = sums.streams.into_iter().map(|(stream, tonnes)| (stream, Tonnes(tonnes)));
            let row = WasteYear::by_stream(year, streams);
            if sums.is_estimated { row.estimated() } else { row }
        });
        let name = if self.name.is_empty() { "Unnamed site" } else { &self.name };
        SiteRecord { closure_year, wells_from: self.wells_from, ..SiteRecord::new(name, rows) }
    }
}

impl Deposits {
    /// Adds an amount of the latest table.
    pub fn add(&mut self, name: &str, stream: Stream, entry: Entry) -> &mut Site {
        let (site, is_new) = number(&mut self.places, name.to_owned());
        self.sites.extend(is_new.then(|| Site { name: name.to_owned(), ..Site::default() }));
        self.tables.last_mut().into_iter().for_each(|table| table.push((site as usize, stream, entry)));
        &mut self.sites[site as usize]
    }

    pub fn sum(&mut self, tables: &[Table], dialogue: &mut Dialogue) -> Result<()> {
        SITES.check(self.sites.len(), &tables[0].grid.file_name)?;
        if tables.len() > 1 {
            self.settle_overlaps(tables, dialogue);
        }
        for (amounts, Table { grid, .. }) in self.tables.iter().zip(tables) {
            for &(site, stream, Entry { value, row, period, is_estimated, .. }) in amounts {
                let year = self.sites[site].years.entry(period.year.into()).or_default();
                *year.streams.entry(stream).or_default() += value;
                year.is_estimated |= is_estimated;
                // A sheet laid out for the whole year has zeros in the months that are still to come.
                year.months |= if value == 0.0 { 0 } else { period.months() };
                let rank = if value < 0.0 { f64::MAX } else { value };
                if rank > year.extreme.0 && !is_estimated {
                    year.extreme = (rank, Some(grid.place(grid.line(row as usize))));
                }
                dialogue.show_row(period.year, grid, row, value);
            }
        }
        Ok(())
    }

    /// Two sheets or files that have waste for the same days may hold the same waste.
    fn settle_overlaps(&mut self, tables: &[Table], dialogue: &mut Dialogue) {
        let choice = dialogue.choices.option(&DUPLICATES);
        // For each year of a site: the last table to have it, and a bit for each day before and with that table.
        let (mut covered, mut overlap) = (FxHashMap::default(), None);
        for turn in 0..tables.len() {
            let table = if choice == Some("last") { tables.len() - 1 - turn } else { turn };
            self.tables[table].retain(|&(site, _, Entry { value, period, .. })| {
                let days = if period.grain == Grain::Day { 1 << period.day } else { u32::MAX };
                let (last, earlier, own) =
                    covered.entry((site, period.year)).or_insert((table, [0; 12], [0; 12]));
                if std::mem::replace(last, table) != table {
                    *earlier = *own;
                }
                let months = (0..12).filter(|month| value != 0.0 && period.months() >> month & 1 == 1);
                months.clone().for_each(|month| own[month] |= days);
                let is_new = months.clone().all(|month| earlier[month] & days == 0);
                overlap = overlap.or((!is_new).then_some((period, table)));
                is_new || choice == Some("add")
            });
        }
        if let Some((period, table)) = overlap {
            let (period, file) = (period.name(), tables[table].grid.name());
            dialogue.apply(Rule::RepeatedPeriod);
            let fact = msg!("{period} is in {file}, and also in another sheet or file.", period, file);
            dialogue.settle(&DUPLICATES, None, &fact);
        }
    }
}
