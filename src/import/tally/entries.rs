//! Reads each amount with its period, and sorts the amounts into series.

use super::{
    amounts::Amounts,
    periods,
    series::{Entry, Series, Sum, Tally},
};
use crate::{
    base::{
        error::Result,
        limits,
        message::{Joint, Message},
    },
    import::{
        choices::CUMULATIVE,
        dialogue::Dialogue,
        distinct::combine,
        grid::{Limit, too_many},
        quoting::{Lines, quoted},
        rows::{Grain, Period, Records, Values},
        table::Measure,
        text::{Total, vocabulary as terms},
    },
};
use rustc_hash::FxHashMap;

impl<'a> Tally<'a> {
    pub fn gather(
        records: &'a Records,
        amounts: &Amounts<'a>,
        site_of: fn(&Measure) -> &str,
        dialogue: &mut Dialogue,
    ) -> Result<Self> {
        let (table, grid) = (records.table, records.table.grid);
        let mut tally = Self { records, sites: Vec::new(), series: Vec::new(), entries: Vec::new() };
        let dividers: Vec<_> = records
            .labels
            .iter()
            .filter(|labels| labels.divides)
            .map(|labels| (labels, labels.totals()))
            .collect();
        let mut groups =
            dividers.first().map_or_else(|| vec![0; records.rows.len()], |(labels, _)| labels.ids.clone());
        for (labels, _) in dividers.iter().skip(1) {
            combine(&mut groups, labels.ids.iter().copied());
        }
        let mut values = Values::new(records, &amounts.columns(), dialogue);
        let (mut known, mut sites, mut days) =
            (FxHashMap::default(), FxHashMap::default(), FxHashMap::default());
        let (mut negative, opened) = (Lines::default(), table.life_years(terms::OPENED));
        let is_running = periods::running_total(records, &amounts.measures).is_some()
            || dialogue.choices.option(&CUMULATIVE).is_some();
        let cells: Vec<_> = amounts
            .measures
            .iter()
            .flat_map(|&measure| {
                let (total, is_before) = (amounts.total(measure), amounts.before == Some(measure));
                measure.columns.iter().map(move |&column| (measure, column, total, is_before))
            })
            .collect();
        for (record, &row) in records.rows.iter().enumerate() {
            for &(measure, column, total, is_before) in &cells {
                let Some(mut period) = values.period(record, column) else { continue };
                let Some((value, suffix)) = net_weight(&mut values, records, record, column, amounts.tare)
                else {
                    continue;
                };
                if is_before {
                    let year = i32::from(period.year);
                    let Some(first) = table.year_at(row, opened).filter(|&first| first < year) else {
                        if value != 0.0 {
                            values.refuse(records.line(record), |row| {
                                msg!(
                                    "Row {row} has waste before {year} but no earlier opening year.",
                                    row,
                                    year
                                )
                            });
                        }
                        continue;
                    };
                    period = Period::years(first, year - 1);
                } else if total.is_some() && period.grain == Grain::Years {
                    continue;
                }
                if value < 0.0 {
                    negative.add(grid.line(row as usize));
                }
                let series =
                    *known.entry((groups[record], measure.columns[0], suffix)).or_insert_with(|| {
                        let labels = dividers.iter().map(|(labels, totals)| {
                            (totals[labels.ids[record] as usize], labels.value(record))
                        });
                        let total = total_of(labels.chain([(total, measure.name.as_str())]));
                        let name =
                            if records.site.is_some() { records.site_name(record) } else { site_of(measure) };
                        let site = *sites.entry(name).or_insert(tally.sites.len() as u32);
                        tally.sites.extend((site as usize == tally.sites.len()).then_some(name));
                        tally.series.push(Series { site, measure, record, suffix, total, is_rate: false });
                        tally.series.len() as u32 - 1
                    });
                // Loads are summed to days as they are read, so that a million of them take little room.
                let is_summed =
                    period.grain == Grain::Day && !is_running && dialogue.shown_year != Some(period.year);
                let next = tally.entries.len();
                match tally.entries.get_mut(if is_summed {
                    *days.entry((series, period.number())).or_insert(next)
                } else {
                    next
                }) {
                    Some(entry) => entry.value += value,
                    None => tally.entries.push(Entry { value, series, row, period, is_estimated: is_before }),
                }
            }
        }
        values.report(dialogue);
        if let Some((count, rows)) = negative.counted() {
            dialogue.note(plural!(
                count,
                "Took off {n} negative amount ({rows}) as a correction.",
                "Took off {n} negative amounts ({rows}) as corrections.",
                rows
            ));
        }
        if tally.sites.len() > limits::SITES { Err(too_many(grid.name(), Limit::Sites)) } else { Ok(tally) }
    }
}

/// An amount, less the vehicle's other weighing if that stands in another column or row.
fn net_weight<'a>(
    values: &mut Values<'a>,
    records: &Records,
    record: usize,
    column: usize,
    tare: Option<usize>,
) -> Option<(f64, &'a str)> {
    let row = records.rows[record];
    let (value, suffix) = values.read(row, column)?;
    if let Some(&other) = records.second_weighings.get(&row) {
        return Some(((value - values.read(other, column)?.0).abs(), suffix));
    }
    let tare = tare.map_or(Some(0.0), |tare| Some(values.read(row, tare)?.0))?;
    if tare.abs() > value.abs() {
        values.refuse(records.line(record), |row| {
            msg!("Row {row} has a vehicle that left heavier than it came.", row)
        });
        return None;
    }
    Some((value - tare, suffix))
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
