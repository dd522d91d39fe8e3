//! Measured gas: flows with their methane share, brought to tonnes of methane a year.

mod columns;

use super::{
    choices::METHANE_PERCENT,
    dialogue::{Dialogue, Step, row_number},
    table::{Grain, Measure, Period, Records, Table, Values, Wanted, combine, part_year},
};
use crate::{
    base::{
        error::{Error, Reader},
        message::{Joint, Message},
        quantity::Reference,
    },
    engine::site::METHANE_MASS,
    project::Measurement,
};
pub use columns::has_flows;

use columns::{GasUnit, flow_columns, share_column, unit_of};
use std::collections::{BTreeMap, BTreeSet};

const DAYS_IN_MONTH: [f64; 12] = [31.0, 28.0, 31.0, 30.0, 31.0, 30.0, 31.0, 31.0, 30.0, 31.0, 30.0, 31.0];

/// One flow meter: the rows of one well or flare, and the place of its column among the flows.
type Meter = (u32, usize);

struct Reading {
    site: u32,
    meter: Meter,
    period: Period,
    amount: f64,
    share: Option<f64>,
    row: usize,
}

/// The measurements of each site by name, or of one nameless site. `meter` is what plain m³ are stated at.
pub fn measured(
    table: &Table,
    by_site: bool,
    meter: Reference,
    dialogue: &mut Dialogue,
) -> Step<BTreeMap<String, Vec<Measurement>>> {
    let all = table.measures();
    let shares = share_column(table, &all, dialogue)?;
    let flows = flow_columns(table, &all, shares, dialogue)?;
    let units: Vec<GasUnit> = flows.iter().map(|flow| unit_of(table, flow, meter, dialogue)).collect();
    let columns: Vec<usize> = flows.iter().flat_map(|flow| flow.columns.iter().copied()).collect();
    let records =
        table.records(&Wanted { columns: &columns, row_labels: &[], by_site, is_gas: true }, dialogue)?;
    let shares = shares.filter(|_| units.iter().any(|unit| !unit.is_methane));
    let mut readings = read(table, &records, &flows, shares, dialogue);
    if readings.is_empty() {
        return Err(Error::invalid_at(
            table.grid.name(),
            text!("the rows and columns that were chosen hold no dated gas flows"),
        )
        .into());
    }
    fill_shares(table, &mut readings, &units, dialogue);

    let mut months: BTreeMap<(u32, i16, Meter), [(f64, f64); 12]> = BTreeMap::new();
    for reading in &readings {
        let unit = units[reading.meter.1];
        let touched = || (0..12).filter(|month| reading.period.months() >> month & 1 == 1);
        let days: f64 = touched().map(|month| DAYS_IN_MONTH[month]).sum();
        let methane = reading.amount * reading.share.unwrap_or(1.0) * unit.tonnes;
        for year in reading.period.year..=reading.period.last_year {
            let sums = months.entry((reading.site, year, reading.meter)).or_default();
            // Each month holds a yearly rate: the mean of its rates, or its volumes scaled to a year.
            for month in touched() {
                let (sum, count) = &mut sums[month];
                *sum += if unit.is_rate { methane } else { methane * 365.0 / days };
                *count = if unit.is_rate { *count + 1.0 } else { 1.0 };
            }
        }
    }
    let mut years: BTreeMap<(u32, i16), (f64, u16)> = BTreeMap::new();
    for ((site, year, _), sums) in months {
        let measured = || (0..12).filter(|&month| sums[month].1 > 0.0);
        let days: f64 = measured().map(|month| DAYS_IN_MONTH[month]).sum();
        let (methane, months) = years.entry((site, year)).or_default();
        *methane +=
            measured().map(|month| sums[month].0 / sums[month].1 * DAYS_IN_MONTH[month]).sum::<f64>() / days;
        measured().for_each(|month| *months |= 1 << month);
    }
    for ((_, year), (_, months)) in years.iter().filter(|(_, (_, months))| *months != 0xfff).take(6) {
        let fact = part_year(i32::from(*year).into(), *months);
        dialogue.preview.note_part_year(Message::list(
            Joint::Space,
            [fact, msg!("The mean rate of its readings stands for the whole year.")],
        ));
    }
    let mut sites: BTreeMap<String, Vec<Measurement>> = BTreeMap::new();
    for ((site, year), (methane, _)) in years {
        let name = records.site.map_or("", |labels| &records.labels[labels].values[site as usize]);
        if let Some(cause) = METHANE_MASS.fault(methane) {
            let place = msg!("{file}, year {year}", file = table.grid.name(), year = i32::from(year));
            return Err(Error::invalid_at(place, cause.message(Reader::Caller)).into());
        }
        let methane_t = Some(methane);
        sites.entry(name.to_owned()).or_default().push(Measurement {
            year: year.into(),
            methane_t,
            ..Measurement::default()
        });
    }
    Ok(sites)
}

fn read(
    table: &Table,
    records: &Records,
    flows: &[&Measure],
    shares: Option<&Measure>,
    dialogue: &mut Dialogue,
) -> Vec<Reading> {
    let mut meters = vec![0; records.rows.len()];
    for labels in records.labels.iter().filter(|labels| labels.divides) {
        combine(&mut meters, labels.ids.iter().copied());
    }
    let is_total = records.totals();
    let columns: Vec<usize> =
        flows.iter().copied().chain(shares).flat_map(|measure| measure.columns.iter().copied()).collect();
    let mut values = Values::new(table, records, &columns, dialogue);
    let mut readings = Vec::new();
    for record in (0..records.rows.len()).filter(|&record| !is_total[record]) {
        let (row, site) =
            (records.rows[record] as usize, records.site.map_or(0, |site| records.labels[site].ids[record]));
        for (index, &column) in flows
            .iter()
            .enumerate()
            .flat_map(|(index, flow)| flow.columns.iter().map(move |column| (index, column)))
        {
            let Some(period) = values.period(record, column) else { continue };
            let Some((amount, _)) = values.read(record, column) else { continue };
            let beside = shares.and_then(|shares| {
                shares
                    .columns
                    .iter()
                    .find(|&&other| records.column_periods[other] == records.column_periods[column])
            });
            let share = beside.and_then(|&column| values.read(record, column)).map(|(share, _)| share);
            if amount < 0.0 || share.is_some_and(|share| !(0.0..=100.0).contains(&share)) {
                values.refuse(row, |row| {
                    msg!("Row {row} has a negative flow, or a methane share outside 0 to 100 %.", row)
                });
            } else {
                readings.push(Reading { site, meter: (meters[record], index), period, amount, share, row });
            }
        }
    }
    values.report(dialogue);
    // A year that stands beside its own months only sums them up.
    let finer: BTreeSet<_> = readings
        .iter()
        .filter(|reading| reading.period.grain < Grain::Year)
        .map(|reading| (reading.site, reading.meter, reading.period.year))
        .collect();
    readings.retain(|reading| {
        reading.period.grain < Grain::Year
            || !finer.contains(&(reading.site, reading.meter, reading.period.year))
    });
    readings
}

/// Turns percentages into fractions, and gives a reading with no share the mean of its site.
fn fill_shares(table: &Table, readings: &mut [Reading], units: &[GasUnit], dialogue: &mut Dialogue) {
    let scale = if readings.iter().any(|reading| reading.share > Some(1.0)) { 0.01 } else { 1.0 };
    let mut means: BTreeMap<u32, (f64, f64)> = BTreeMap::new();
    for reading in readings.iter_mut() {
        reading.share =
            if units[reading.meter.1].is_methane { None } else { reading.share.map(|share| share * scale) };
        if let Some(share) = reading.share.filter(|_| reading.amount > 0.0) {
            let (sum, count) = means.entry(reading.site).or_default();
            (*sum, *count) = (*sum + share, *count + 1.0);
        }
    }
    let (mut filled, mut given) = (0, None);
    for reading in readings.iter_mut().filter(|reading| {
        reading.share.is_none() && reading.amount > 0.0 && !units[reading.meter.1].is_methane
    }) {
        let mean = means.get(&reading.site).map(|(sum, count)| sum / count);
        filled += usize::from(mean.is_some());
        let ask = || {
            let question = msg!(
                "No methane share is given, as in row {row}. What per cent of the gas is methane?",
                row = row_number(table.grid.line(reading.row))
            );
            dialogue.figure(&METHANE_PERCENT, question).unwrap_or(50.0) / 100.0
        };
        reading.share = Some(mean.unwrap_or_else(|| *given.get_or_insert_with(ask)));
    }
    if filled > 0 {
        dialogue.note(plural!(
            filled,
            "The mean methane share was used for {n} reading without one.",
            "The mean methane share was used for {n} readings without one."
        ));
    }
}
