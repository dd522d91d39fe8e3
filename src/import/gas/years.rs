//! Readings are averaged by month and meter, and the meters of a site are added.

use super::flows::is_flow;
use super::readings::{Reading, Readings};
use crate::base::error::{Error, Reader, Result};
use crate::base::quantity::Reference;
use crate::engine::site::METHANE_MASS;
use crate::import::dialogue::{Control, Dialogue, METHANE_PERCENT, UNREADABLE, at_site, sentences};
use crate::import::rows::part_year;
use crate::import::table::Table;
use crate::project::{Measurement, SiteRecord};
use std::collections::BTreeMap;

const DAYS_IN_MONTH: [f64; 12] = [31.0, 28.0, 31.0, 30.0, 31.0, 30.0, 31.0, 31.0, 30.0, 31.0, 30.0, 31.0];

type BySite = BTreeMap<String, Vec<Measurement>>;

/// The measurements of each site by name, or of one nameless site. `meter` is what plain m³ are stated at.
pub fn measured(
    tables: &[Table],
    by_site: bool,
    meter: Reference,
    dialogue: &mut Dialogue,
) -> Result<BySite> {
    let (mut readings, mut sites) = (Readings::default(), BySite::new());
    tables.iter().try_for_each(|table| readings.add(table, by_site, meter, dialogue))?;
    if readings.all.is_empty() {
        return Err(tables[0].no_amounts());
    }
    readings.fill_shares(dialogue);
    readings.settle_repeats(dialogue);
    let years = by_year(&readings.all, dialogue);
    for (&(site, year), (_, months)) in years.iter().filter(|(_, (_, months))| *months != 0xfff).take(6) {
        let fact = part_year(at_site(year, &readings.sites[site]), *months);
        dialogue.note_part_year(fact, text!("The mean rate of its readings was used for the whole year."));
    }
    for ((site, year), (methane, _)) in years {
        if let Some(cause) = METHANE_MASS.fault(methane) {
            let place = msg!("{file}, year {year}", file = tables[0].grid.name(), year);
            return Err(Error::invalid_at(place, cause.message(Reader::Caller)));
        }
        let measurement = Measurement { year, methane_t: Some(methane), ..Measurement::default() };
        sites.entry(readings.sites[site].clone()).or_default().push(measurement);
    }
    Ok(sites)
}

/// For each site and year, the tonnes of methane and a bit for each month that has a reading.
fn by_year(readings: &[Reading], dialogue: &mut Dialogue) -> BTreeMap<(usize, i32), (f64, u16)> {
    let (mut meters, mut years) = (BTreeMap::new(), BTreeMap::<_, (f64, u16)>::new());
    for &Reading { site, meter, period, amount, unit, share, place } in readings {
        let touched = || (0..12).filter(|month| period.months() >> month & 1 == 1);
        let days: f64 = touched().map(|month| DAYS_IN_MONTH[month]).sum();
        let methane = amount * share.unwrap_or(1.0) * unit.tonnes;
        for year in period.year..=period.last_year {
            dialogue.show_row(year, place.0, place.1, methane);
            let sums = meters.entry((site, year, meter)).or_insert([(0.0, 0.0); 12]);
            // Each month holds a yearly rate: the mean of its rates, or its volumes scaled to a year.
            for month in touched() {
                let (sum, count) = &mut sums[month];
                *sum += if unit.is_rate { methane } else { methane * 365.0 / days };
                *count = if unit.is_rate { *count + 1.0 } else { 1.0 };
            }
        }
    }
    for ((site, year, _), sums) in meters {
        let measured = || (0..12).filter(|&month| sums[month].1 > 0.0);
        let days: f64 = measured().map(|month| DAYS_IN_MONTH[month]).sum();
        let (methane, months) = years.entry((site, year.into())).or_default();
        *methane +=
            measured().map(|month| sums[month].0 / sums[month].1 * DAYS_IN_MONTH[month]).sum::<f64>() / days;
        measured().for_each(|month| *months |= 1 << month);
    }
    years
}

/// Gas beside the waste of many sites is read as far as it needs no question.
pub fn add_to_sites(tables: &[Table], meter: Reference, sites: &mut [SiteRecord], dialogue: &mut Dialogue) {
    if !tables[0].likely_measures().any(is_flow) {
        return;
    }
    let choices = dialogue.choices.clone().with("amount_column", ()).with("date_column", ());
    let choices = choices.with(UNREADABLE.key, "skip");
    let mut aside = Dialogue::new(&choices);
    let found = measured(tables, true, meter, &mut aside);
    let (share, others): (Vec<_>, Vec<_>) =
        aside.preview.controls.into_iter().partition(|own| own.key == METHANE_PERCENT.key);
    let mut found = found.ok().filter(|_| !others.iter().any(Control::is_open)).unwrap_or_default();
    sites.iter_mut().for_each(|site| site.measured = found.remove(&site.name).unwrap_or_default());
    let count = sites.iter().filter(|site| !site.measured.is_empty()).count();
    let fact = plural!(count, "Measured gas was read for {n} site.", "Measured gas was read for {n} sites.");
    dialogue.note(sentences(&fact, text!("A flow with no unit, no year or no methane share is left out.")));
    share.into_iter().for_each(|control| dialogue.offer(Control { question: None, ..control }));
}
