//! The amounts of a table, each read with its period and sorted into a series.

use super::amounts::Amounts;
use crate::base::message::{Joint, Message};
use crate::import::dialogue::{Dialogue, quoted};
use crate::import::distinct::{combine, known_or, number};
use crate::import::rows::{Grain, Period, Records, Values};
use crate::import::table::Measure;
use crate::import::text::{Total, vocabulary as terms};
use rustc_hash::FxHashMap;

/// The amounts that share a measure and their labels: a row where years run across, else scattered rows.
#[derive(Debug, Clone)]
pub struct Series<'a> {
    pub site: &'a str,
    pub measure: &'a Measure,
    /// Its first record, which has its labels.
    pub record: usize,
    /// The unit written in its cells.
    pub suffix: &'a str,
    pub total: Option<Sum>,
}

/// What marks a series as the sum of others. Series with the same mark make up one total together.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sum {
    pub covers: Total,
    pub name: Message,
    /// A bit for each column that says so.
    pub places: u64,
}

#[derive(Debug, Clone, Copy)]
pub struct Entry {
    pub value: f64,
    pub series: u32,
    /// Its row in the grid.
    pub row: u32,
    pub period: Period,
    pub is_estimated: bool,
}

pub struct Tally<'a> {
    pub records: &'a Records<'a>,
    pub series: Vec<Series<'a>>,
    pub entries: Vec<Entry>,
    /// Whether every unit says that an amount is for a stated time, and so not for a whole range of years.
    pub are_rates: bool,
}

impl<'a> Tally<'a> {
    pub fn new(records: &'a Records) -> Self {
        Self { records, series: Vec::new(), entries: Vec::new(), are_rates: false }
    }

    pub fn series_of(&self, entry: &Entry) -> &Series<'a> {
        &self.series[entry.series as usize]
    }

    /// The labels and header that tell a series from the others.
    pub fn name(&self, series: &Series) -> Message {
        let varied = self.records.dividing().filter(|labels| labels.values.len() > 1);
        let labels = varied.map(|labels| labels.value(series.record)).filter(|value| !value.is_empty());
        let has_others = self.series.iter().any(|other| other.measure != series.measure);
        let name = Vec::from_iter(labels.chain(has_others.then_some(&*series.measure.name))).join(", ");
        if name.is_empty() { msg!("(blank)") } else { quoted(&name) }
    }

    pub fn gather(records: &'a Records, amounts: &Amounts<'a>, dialogue: &mut Dialogue) -> Self {
        let (table, mut tally) = (records.table, Self::new(records));
        let dividers: Vec<_> = records.dividing().map(|labels| (labels, labels.totals())).collect();
        let mut groups =
            dividers.first().map_or_else(|| vec![0; records.rows.len()], |first| first.0.ids.clone());
        for (labels, _) in dividers.iter().skip(1) {
            combine(&mut groups, labels.ids.iter().copied());
        }
        let mut cells = Vec::new();
        for &measure in &amounts.measures {
            let total = amounts.totals.iter().find(|(total, _)| *total == measure).map(|(_, covers)| *covers);
            let is_before = amounts.before == Some(measure);
            cells.extend(measure.columns.iter().map(|&column| (measure, column, total, is_before)));
        }
        let (mut values, opened) =
            (Values::new(records, &amounts.columns(), dialogue), table.life_years(terms::OPENED));
        let (mut known, mut days, mut negative) = (FxHashMap::default(), FxHashMap::default(), Vec::new());
        let tare = amounts.tare.map(|tare| tare.columns[0]);
        let is_running = tally.running_total(&amounts.measures, dialogue).is_some();
        for (record, &row) in records.rows.iter().enumerate() {
            for &(measure, column, total, is_before) in &cells {
                let Some(mut period) = values.period(record, column) else { continue };
                let Some((value, suffix)) = values.read_net(row, column, tare) else { continue };
                if is_before {
                    let last = i32::from(period.year) - 1;
                    let first = table.year_at(row, opened).filter(|&first| first <= last);
                    let fault = (value != 0.0).then_some(text!("Its earlier waste has no opening year."));
                    let Some(first) = first.or_else(|| values.refuse(row, fault?)) else { continue };
                    period = Period::years(first, last);
                } else if total.is_some() && period.grain == Grain::Years {
                    continue;
                }
                negative.extend((value < 0.0).then(|| records.line(record)));
                let (series, is_new) = number(&mut known, (groups[record], measure.columns[0], suffix));
                if is_new {
                    let labels =
                        dividers.iter().map(|(own, all)| (all[own.ids[record] as usize], own.value(record)));
                    let total = total_of(labels.chain([(total, measure.name.as_str())]));
                    let site = records.site_name(record);
                    tally.series.push(Series { site, measure, record, suffix, total });
                }
                // Loads are summed to days as they are read, so that a million of them take little room.
                let is_summed =
                    period.grain == Grain::Day && !is_running && dialogue.shown_year != Some(period.year);
                let (next, day) = (tally.entries.len() as u32, (series, period.number()));
                let place = if is_summed { known_or(&mut days, day, next) } else { next };
                match tally.entries.get_mut(place as usize) {
                    Some(entry) => entry.value += value,
                    None => tally.entries.push(Entry { value, series, row, period, is_estimated: is_before }),
                }
            }
        }
        values.report(dialogue);
        dialogue.note_rows(text!("Negative amounts were subtracted as corrections ({rows})."), &negative);
        tally
    }
}

/// A series is a total if any of its labels says so, and of everything only if none says less.
fn total_of<'a>(labels: impl Iterator<Item = (Option<Total>, &'a str)>) -> Option<Sum> {
    let sum = |(place, (total, label)): (usize, (Option<Total>, &str))| {
        Some(Sum { covers: total?, name: quoted(label), places: 1 << (place % 56) })
    };
    labels.enumerate().filter_map(sum).reduce(|sum, other| Sum {
        covers: sum.covers.min(other.covers),
        name: Message::list(Joint::Comma, [sum.name, other.name]),
        places: sum.places | other.places,
    })
}
