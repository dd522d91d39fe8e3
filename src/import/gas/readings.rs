//! Readings are averaged by month and meter, and the meters of a site are added.

use super::flows::{self, GasUnit};
use crate::{
    base::{
        error::{Error, Reader},
        quantity::Reference,
    },
    engine::site::METHANE_MASS,
    import::{
        choices::{DUPLICATES, METHANE_PERCENT, UNREADABLE},
        control::Control,
        dialogue::{Dialogue, Step, Stop},
        grid::Grid,
        quoting::{Lines, at_site, row_number, sentences},
        rows::{self, Dates, Grain, Period, Records, SiteColumn, Values, part_year},
        table::Table,
        tally,
    },
    project::{Measurement, SiteRecord},
};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;
use std::rc::Rc;

const DAYS_IN_MONTH: [f64; 12] = [31.0, 28.0, 31.0, 30.0, 31.0, 30.0, 31.0, 31.0, 30.0, 31.0, 30.0, 31.0];

struct Reading<'a> {
    site: Rc<str>,
    /// The labels and the column that name its well or flare.
    meter: Rc<str>,
    period: Period,
    amount: f64,
    unit: GasUnit,
    share: Option<f64>,
    place: (&'a Grid, u32),
}

/// The measurements of each site by name, or of one nameless site. `meter` is what plain m³ are stated at.
pub fn measured(
    tables: &[Table],
    site_column: SiteColumn,
    meter: Reference,
    dialogue: &mut Dialogue,
) -> Step<BTreeMap<String, Vec<Measurement>>> {
    let mut readings = Vec::new();
    for table in tables {
        readings.append(&mut read(table, site_column, meter, dialogue)?);
    }
    if readings.is_empty() {
        return Err(tables[0]
            .fault(text!("the rows and columns that were chosen hold no dated gas flows"))
            .into());
    }
    fill_shares(&mut readings, dialogue);
    settle_repeats(&mut readings, dialogue);
    let mut months = BTreeMap::new();
    for reading in &readings {
        let touched = || (0..12).filter(|month| reading.period.months() >> month & 1 == 1);
        let days: f64 = touched().map(|month| DAYS_IN_MONTH[month]).sum();
        let methane = reading.amount * reading.share.unwrap_or(1.0) * reading.unit.tonnes;
        for year in reading.period.year..=reading.period.last_year {
            dialogue.show_row(year, reading.place.0, reading.place.1, methane);
            let sums = months.entry((&*reading.site, year, &*reading.meter)).or_insert([(0.0, 0.0); 12]);
            // Each month holds a yearly rate: the mean of its rates, or its volumes scaled to a year.
            for month in touched() {
                let (sum, count) = sums[month];
                sums[month] = if reading.unit.is_rate {
                    (sum + methane, count + 1.0)
                } else {
                    (sum + methane * 365.0 / days, 1.0)
                };
            }
        }
    }
    let mut years: BTreeMap<(&str, i32), (f64, u16)> = BTreeMap::new();
    for ((site, year, _), sums) in months {
        let measured = || (0..12).filter(|&month| sums[month].1 > 0.0);
        let days: f64 = measured().map(|month| DAYS_IN_MONTH[month]).sum();
        let (methane, months) = years.entry((site, year.into())).or_default();
        *methane +=
            measured().map(|month| sums[month].0 / sums[month].1 * DAYS_IN_MONTH[month]).sum::<f64>() / days;
        measured().for_each(|month| *months |= 1 << month);
    }
    for (&(site, year), (_, months)) in years.iter().filter(|(_, (_, months))| *months != 0xfff).take(6) {
        let fate = msg!("The mean rate of its readings stands for the whole year.");
        dialogue.note_part_year(sentences(&part_year(at_site(year, site), *months), fate));
    }
    let mut sites: BTreeMap<String, Vec<Measurement>> = BTreeMap::new();
    for ((site, year), (methane, _)) in years {
        if let Some(cause) = METHANE_MASS.fault(methane) {
            let place = msg!("{file}, year {year}", file = tables[0].grid.name(), year);
            return Err(Error::invalid_at(place, cause.message(Reader::Caller)).into());
        }
        sites.entry(site.to_owned()).or_default().push(Measurement {
            year,
            methane_t: Some(methane),
            ..Measurement::default()
        });
    }
    Ok(sites)
}

/// Gas beside the waste of many sites is read as far as it needs no question.
pub fn add_to_sites(tables: &[Table], meter: Reference, sites: &mut [SiteRecord], dialogue: &mut Dialogue) {
    if !tables[0].likely_measures().any(flows::is_flow) {
        return;
    }
    let choices = dialogue
        .choices
        .clone()
        .with("amount_column", ())
        .with("date_column", ())
        .with(UNREADABLE.key, "skip");
    let mut aside = Dialogue::new(&choices);
    let found = measured(tables, |records, dialogue| records.name_sites(dialogue), meter, &mut aside);
    let (share, others): (Vec<_>, Vec<_>) =
        aside.preview.controls.iter().partition(|control| control.key == METHANE_PERCENT.key);
    let mut found = found.ok().filter(|_| !others.into_iter().any(Control::is_open)).unwrap_or_default();
    sites.iter_mut().for_each(|site| site.measured = found.remove(&site.name).unwrap_or_default());
    dialogue.note(match sites.iter().filter(|site| !site.measured.is_empty()).count() {
        0 => msg!("No gas was read: its unit, year or methane share is not given."),
        count => plural!(
            count,
            "Measured gas was read too, for {n} site. A flow with no year or no methane share is left out.",
            "Measured gas was read too, for {n} sites. A flow with no year or no methane share is left out."
        ),
    });
    share.into_iter().for_each(|control| dialogue.offer(Control { question: None, ..control.clone() }));
}

fn read<'a>(
    table: &'a Table,
    site_column: SiteColumn,
    meter: Reference,
    dialogue: &mut Dialogue,
) -> Step<Vec<Reading<'a>>> {
    let shares = flows::share_column(table, dialogue)?;
    let flows = flows::flow_columns(table, shares, dialogue)?;
    let columns: Vec<usize> = flows.iter().flat_map(|flow| flow.columns.clone()).collect();
    let mut records = Records::new(table, Dates::of(table, &flows, dialogue)?, &columns, &[], dialogue)?;
    site_column(&mut records, dialogue)?;
    for index in 0..records.labels.len() {
        let totals = records.labels[index].totals();
        records.keep_values(index, |labels, id| {
            totals[id].is_none() || labels.is_filtered && labels.values.len() < labels.offered.len()
        });
    }
    let asked_before = dialogue.has_questions();
    rows::for_gas(&mut records, dialogue);
    let is_waiting = dialogue.has_questions() && !asked_before;
    let units: Vec<GasUnit> =
        flows.iter().map(|flow| flows::unit_of(&records, flow, meter, dialogue)).collect();
    if is_waiting {
        return Err(Stop::Asked);
    }
    let shares = shares.filter(|_| units.iter().any(|unit| !unit.is_methane));
    let mut values = Values::new(
        &records,
        &[columns, shares.map_or(Vec::new(), |shares| shares.columns.clone())].concat(),
        dialogue,
    );
    let (mut readings, mut names) = (Vec::new(), FxHashSet::<Rc<str>>::default());
    let mut shared = |name: &str| {
        names.get(name).cloned().unwrap_or_else(|| {
            let name: Rc<str> = name.into();
            names.insert(name.clone());
            name
        })
    };
    for (record, &row) in records.rows.iter().enumerate() {
        let labels = records.labels.iter().filter(|labels| labels.divides).map(|labels| labels.value(record));
        let labels = labels.collect::<Vec<_>>().join("\n").to_lowercase();
        for (flow, &unit) in flows.iter().zip(&units) {
            let (site, meter) =
                (shared(records.site_name(record)), shared(&format!("{labels}\n{}", flow.name)));
            for &column in &flow.columns {
                let Some((period, (amount, _))) = values
                    .period(record, column)
                    .and_then(|period| Some((period, values.read(row, column)?)))
                else {
                    continue;
                };
                let is_beside =
                    |other: &&usize| records.dates.of_columns[**other] == records.dates.of_columns[column];
                let beside = shares
                    .filter(|_| !unit.is_methane)
                    .and_then(|shares| shares.columns.iter().find(is_beside));
                let share = beside.and_then(|&column| values.read(row, column)).map(|(share, _)| share);
                if amount < 0.0 || share.is_some_and(|share| !(0.0..=100.0).contains(&share)) {
                    values.refuse(records.line(record), |row| {
                        msg!("Row {row} has a negative flow, or a methane share outside 0 to 100 %.", row)
                    });
                } else {
                    readings.push(Reading {
                        site: site.clone(),
                        meter: meter.clone(),
                        period,
                        amount,
                        unit,
                        share,
                        place: (table.grid, row),
                    });
                }
            }
        }
    }
    values.report(dialogue);
    Ok(readings)
}

/// A year beside its own months only sums them up. A volume that is listed twice is a question.
fn settle_repeats(readings: &mut Vec<Reading>, dialogue: &mut Dialogue) {
    let key = |reading: &Reading| (reading.site.clone(), reading.meter.clone(), reading.period.year);
    let finer: FxHashSet<_> =
        readings.iter().filter(|reading| reading.period.grain < Grain::Year).map(key).collect();
    readings.retain(|reading| reading.period.grain < Grain::Year || !finer.contains(&key(reading)));
    let choice = dialogue.choices.option(&DUPLICATES);
    if choice == Some("last") {
        readings.reverse();
    }
    let (mut seen, mut repeat) = (FxHashSet::default(), None);
    readings.retain(|reading| {
        // A day may have several volumes, but hardly the same one twice.
        let amount = if reading.period.grain == Grain::Day { reading.amount.to_bits() } else { 0 };
        let is_new = reading.unit.is_rate
            || reading.amount == 0.0
            || seen.insert((key(reading), reading.period, amount));
        repeat = repeat.or((!is_new).then_some((reading.period, reading.place)));
        is_new || choice == Some("add")
    });
    if let Some((period, (grid, row))) = repeat {
        let fact = msg!(
            "{period} is listed more than once ({rows}).",
            period = period.name(),
            rows = Lines::of([grid.line(row as usize)]).rows()
        );
        tally::decide_repeats(&fact, dialogue);
    }
}

/// Turns percentages into fractions, and gives a reading with no share the mean of its own site.
fn fill_shares(readings: &mut Vec<Reading>, dialogue: &mut Dialogue) {
    let scale = if readings.iter().any(|reading| reading.share > Some(1.0)) { 0.01 } else { 1.0 };
    let mut means: FxHashMap<Rc<str>, (f64, f64)> = FxHashMap::default();
    for reading in readings.iter_mut() {
        reading.share = reading.share.map(|share| share * scale);
        if let Some(share) = reading.share.filter(|_| reading.amount > 0.0) {
            let (sum, count) = means.entry(reading.site.clone()).or_default();
            (*sum, *count) = (*sum + share, *count + 1.0);
        }
    }
    let (mut filled, mut given) = (0, None);
    readings.retain_mut(|reading| {
        if reading.share.is_some() || reading.amount == 0.0 || reading.unit.is_methane {
            return true;
        }
        let mean = means.get(&reading.site).map(|(sum, count)| sum / count);
        let ask = || {
            let row = row_number(reading.place.0.line(reading.place.1 as usize));
            dialogue.figure(
                &METHANE_PERCENT,
                msg!("No methane share is given, as in row {row}. What per cent of the gas is methane?", row),
            )
        };
        filled += usize::from(mean.is_some());
        reading.share = mean.or_else(|| given.get_or_insert_with(ask).map(|percent| percent / 100.0));
        reading.share.is_some()
    });
    if filled > 0 {
        dialogue.note(plural!(
            filled,
            "The mean methane share was used for {n} reading without one.",
            "The mean methane share was used for {n} readings without one."
        ));
    }
}
