//! The waste of every table that is read, by site and year.

use super::{periods, series::Entry};
use crate::{
    base::{error::Result, limits, message::Message},
    import::{
        choices::DUPLICATES,
        dialogue::Dialogue,
        grid::{Limit, too_many},
        rows::{Grain, Period},
        table::Table,
    },
    project::Stream,
};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

#[derive(Default, Clone)]
pub struct Year {
    pub streams: BTreeMap<Stream, f64>,
    /// A bit for each month that has waste.
    pub months: u16,
    pub is_estimated: bool,
    /// Where its largest amount, or a negative one, stands.
    pub extreme: (f64, Message),
}

impl Year {
    pub fn total(&self) -> f64 {
        self.streams.values().sum()
    }
}

#[derive(Default)]
pub struct Deposits {
    /// In the order of the files.
    pub sites: Vec<(String, BTreeMap<i32, Year>)>,
    /// Whether the file counts in thousands of tonnes and names no landfill, as the statistics of a country do.
    pub are_statistics: bool,
    places: FxHashMap<String, usize>,
    /// What each table holds: a site, a stream and an amount.
    tables: Vec<Vec<(usize, Stream, Entry)>>,
}

impl Deposits {
    /// Adds the amounts of one table, each with its site and stream.
    pub fn add<'a>(&mut self, amounts: impl Iterator<Item = (&'a str, Stream, Entry)>) {
        let mut place = |site: &str| match self.places.get(site) {
            Some(&place) => place,
            None => {
                self.sites.push((site.to_owned(), BTreeMap::new()));
                *self.places.entry(site.to_owned()).or_insert(self.sites.len() - 1)
            }
        };
        let amounts = amounts.map(|(site, stream, entry)| (place(site), stream, entry)).collect();
        self.tables.push(amounts);
    }

    pub fn sum(&mut self, tables: &[Table], dialogue: &mut Dialogue) -> Result<()> {
        if self.sites.len() > limits::SITES {
            return Err(too_many(tables[0].grid.name(), Limit::Sites));
        }
        self.settle_overlaps(tables, dialogue);
        for (amounts, table) in self.tables.iter().zip(tables) {
            for &(site, stream, entry) in amounts {
                let year = self.sites[site].1.entry(entry.period.year.into()).or_default();
                *year.streams.entry(stream).or_default() += entry.value;
                year.is_estimated |= entry.is_estimated;
                // A sheet laid out for the whole year has zeros in the months that are still to come.
                year.months |= if entry.value == 0.0 { 0 } else { entry.period.months() };
                let rank = if entry.value < 0.0 { f64::MAX } else { entry.value };
                if rank > year.extreme.0 && !entry.is_estimated {
                    year.extreme = (rank, table.grid.place(entry.row as usize));
                }
                dialogue.show_row(entry.period.year, table.grid, entry.row, entry.value);
            }
        }
        self.sites.retain(|(_, years)| !years.is_empty());
        let no_amounts =
            tables[0].fault(text!("the rows and columns that were chosen hold no dated amounts"));
        if self.sites.is_empty() { Err(no_amounts) } else { Ok(()) }
    }

    /// Two sheets or files that have waste for the same days may hold the same waste.
    fn settle_overlaps(&mut self, tables: &[Table], dialogue: &mut Dialogue) {
        let choice = dialogue.choices.option(&DUPLICATES);
        let mut order: Vec<usize> = (0..tables.len()).filter(|_| tables.len() > 1).collect();
        if choice == Some("last") {
            order.reverse();
        }
        let (mut covered, mut overlap) = (Coverage::default(), None);
        for index in order {
            self.tables[index].retain(|&(site, _, entry)| {
                let earlier =
                    (entry.value != 0.0).then(|| covered.earlier(site, entry.period, index)).flatten();
                overlap = overlap.or(earlier.map(|earlier| (entry.period, earlier, index)));
                earlier.is_none() || choice == Some("add")
            });
        }
        if let Some((period, one, other)) = overlap {
            let [one, other] = [one, other].map(|index| tables[index].grid.name());
            periods::decide_repeats(
                &msg!("{period} is in both {one} and {other}.", period = period.name(), one, other),
                dialogue,
            );
        }
    }
}

/// For each month of a site, the tables that have it, with a bit for each of their days.
#[derive(Default)]
struct Coverage(FxHashMap<(usize, i16, u32), Vec<(usize, u32)>>);

impl Coverage {
    /// Records a table's period, and gives another table that already has some of it.
    fn earlier(&mut self, site: usize, period: Period, table: usize) -> Option<usize> {
        let days = if period.grain == Grain::Day { 1 << period.day } else { u32::MAX };
        let months = (0..12).filter(|month| period.months() >> month & 1 == 1);
        months.fold(None, |found, month| {
            let tables = self.0.entry((site, period.year, month)).or_default();
            let other = tables
                .iter()
                .find(|(other, theirs)| *other != table && theirs & days != 0)
                .map(|(other, _)| *other);
            match tables.last_mut().filter(|(last, _)| *last == table) {
                Some((_, own)) => *own |= days,
                None => tables.push((table, days)),
            }
            found.or(other)
        })
    }
}
