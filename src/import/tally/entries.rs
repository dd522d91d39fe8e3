//! Reads each amount with its period, and sorts the amounts into series.

use super::{
    amounts::Amounts,
    series::{Entry, Series, Sum, Tally},
};
use crate::{
    base::{
        error::Result,
        message::{Joint, Message},
    },
    import::{
        choices::CUMULATIVE,
        dialogue::{Dialogue, Lines, listed, quoted},
        table::{Grain, Period, Records, Role, Table, Values, combine},
        text::{
            Words,
            vocabulary::{self as terms, Total},
        },
    },
};
use rustc_hash::FxHashMap;

impl<'a> Tally<'a> {
    pub(super) fn gather(
        table: &'a Table,
        records: &'a Records,
        amounts: &'a Amounts,
        by_site: bool,
        dialogue: &mut Dialogue,
    ) -> Result<Self> {
        let measures = amounts.measures.as_slice();
        let stream_labels = super::streams::choose_labels(table, records, dialogue)?;
        let mut tally = Self {
            table,
            records,
            measures,
            stream_labels,
            sites: Vec::new(),
            series: Vec::new(),
            entries: Vec::new(),
        };
        let totals: Vec<Vec<Option<Total>>> =
            records.labels.iter().map(|labels| labels.totals(records.is_ledger)).collect();
        let groups = tally.groups(&totals);
        let repeated = tally.repeated_parts(dialogue);
        let columns: Vec<usize> =
            measures.iter().flat_map(|measure| measure.columns.iter().copied()).chain(amounts.tare).collect();
        let mut values = Values::new(table, records, &columns, dialogue);
        let mut known: FxHashMap<(u32, usize, &str), u32> = FxHashMap::default();
        let mut site_ids: FxHashMap<&str, u32> = FxHashMap::default();
        let mut negative = Lines::default();
        // Loads are summed to days as they are read, so that a million of them take little room.
        let sums_days = records.is_ledger
            && tally.running_total().is_none()
            && dialogue.choices.option(&CUMULATIVE).is_none();
        let mut days: FxHashMap<(u32, Period), usize> = FxHashMap::default();
        for record in (0..records.rows.len()).filter(|&record| !repeated[record]) {
            let row = records.rows[record];
            for (index, measure) in measures.iter().enumerate() {
                for &column in &measure.columns {
                    let Some(mut period) = values.period(record, column) else { continue };
                    let Some((mut value, suffix)) = values.read(record, column) else { continue };
                    if let Some(tare) = amounts.tare {
                        let Some((tare, _)) = values.read(record, tare) else { continue };
                        if tare.abs() > value.abs() {
                            values.refuse(row as usize, |row| {
                                msg!("Row {row} has a vehicle that left heavier than it came.", row)
                            });
                            continue;
                        }
                        value -= tare;
                    }
                    let opened =
                        amounts.before.filter(|(before, _)| *before == index).map(|(_, opened)| opened);
                    if let Some(opened) = opened {
                        let opened = table.year_at(row, opened);
                        let last = i32::from(period.year) - 1;
                        match opened.filter(|&opened| opened <= last) {
                            Some(opened) => period = Period::years(opened, last),
                            None if value == 0.0 => continue,
                            None => {
                                values.refuse(row as usize, |row| {
                                    msg!(
                                        "Row {row} has waste before {year} but no earlier opening year.",
                                        row,
                                        year = last + 1
                                    )
                                });
                                continue;
                            }
                        }
                    } else if amounts.totals[index].is_some() && period.grain == Grain::Years {
                        continue;
                    }
                    if value < 0.0 {
                        negative.add(table.grid.line(row as usize));
                    }
                    let series = *known.entry((groups[record], index, suffix)).or_insert_with(|| {
                        let labels = records.labels.iter().zip(&totals).map(|(labels, totals)| {
                            (totals[labels.ids[record] as usize], labels.value(record))
                        });
                        let total = total_of(labels.chain([(amounts.totals[index], measure.name.as_str())]));
                        let site_name = match records.site {
                            Some(site) => records.labels[site].value(record),
                            None if by_site => measure.name.as_str(),
                            None => "",
                        };
                        let site = *site_ids.entry(site_name).or_insert_with(|| {
                            tally.sites.push(site_name.to_owned());
                            tally.sites.len() as u32 - 1
                        });
                        tally.series.push(Series {
                            site,
                            measure: index,
                            record,
                            suffix: suffix.to_owned(),
                            total,
                        });
                        tally.series.len() as u32 - 1
                    });
                    let next = tally.entries.len();
                    let day = if sums_days { *days.entry((series, period)).or_insert(next) } else { next };
                    match tally.entries.get_mut(day) {
                        Some(entry) => entry.value += value,
                        None => tally.entries.push(Entry {
                            value,
                            series,
                            row,
                            period,
                            is_estimated: opened.is_some(),
                        }),
                    }
                }
            }
        }
        values.report(dialogue);
        if let Some(rows) = negative.rows() {
            dialogue.note(plural!(
                negative.count,
                "Took off {n} negative amount ({rows}) as a correction.",
                "Took off {n} negative amounts ({rows}) as corrections.",
                rows
            ));
        }
        Ok(tally)
    }

    /// Numbers the records so that those of one series share a number. Single loads are told apart by
    /// no more than matters, since their trucks and drivers would make a series of each.
    fn groups(&self, totals: &[Vec<Option<Total>>]) -> Vec<u32> {
        let records = self.records;
        let mut groups = vec![0; records.rows.len()];
        for (index, labels) in records.labels.iter().enumerate() {
            let is_used =
                [self.stream_labels, records.site].contains(&Some(index)) || labels.role == Role::Unit;
            if labels.values.len() > 1 && (is_used || (!records.is_ledger && labels.role != Role::Remark)) {
                combine(&mut groups, labels.ids.iter().copied());
            } else if totals[index].iter().any(Option::is_some) {
                combine(
                    &mut groups,
                    labels.ids.iter().map(|&id| totals[index][id as usize].map_or(0, |_| id + 1)),
                );
            }
        }
        groups
    }

    /// Marks rows such as `of which paper` and `Average`, which repeat what other rows hold.
    fn repeated_parts(&self, dialogue: &mut Dialogue) -> Vec<bool> {
        let mut repeated = vec![false; self.records.rows.len()];
        let unfiltered =
            self.records.labels.iter().filter(|labels| {
                !labels.is_filtered && labels.role != Role::Remark && !self.records.is_ledger
            });
        for labels in unfiltered {
            let repeats = |id: &usize| {
                let words = Words::of(&labels.values[*id]);
                words.has(terms::OF_WHICH)
                    || (!words.is_empty() && words.only(&["average|mean|promedio|moyenne|durchschnitt|平均"]))
            };
            let (ids, others): (Vec<usize>, Vec<usize>) = labels.present().into_iter().partition(repeats);
            if !ids.is_empty() && !others.is_empty() {
                let names = listed(ids.iter().map(|&id| quoted(&labels.values[id])), 4);
                dialogue.note(msg!("Left out {names}, which other rows already hold.", names));
                repeated
                    .iter_mut()
                    .zip(&labels.ids)
                    .for_each(|(repeated, &id)| *repeated |= ids.binary_search(&(id as usize)).is_ok());
            }
        }
        repeated
    }
}

/// A series is a total if any of its labels says so, and of everything only if none says less.
fn total_of<'a>(labels: impl Iterator<Item = (Option<Total>, &'a str)>) -> Option<Sum> {
    let sum = |(place, (total, label)): (usize, (Option<Total>, &str))| {
        Some(Sum { covers: total?, name: quoted(label), places: 1 << place })
    };
    labels.enumerate().filter_map(sum).reduce(|sum, other| Sum {
        covers: sum.covers.min(other.covers),
        name: Message::list(Joint::Comma, [sum.name, other.name]),
        places: sum.places | other.places,
    })
}
