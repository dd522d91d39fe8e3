//! The site in a few lines, and the values that every result rests on.

use crate::{
    base::{
        message::{Message, Text},
        numbers::{percent, rounded, year_spans},
        units::TONNES,
    },
    engine::site::{Site, WellsFrom},
};

/// Pairs of label and value.
pub fn facts(site: &Site) -> Vec<(Text, Message)> {
    let (history, system) = (&site.history, site.conditions.system);
    let about = |tonnes: f64| TONNES.after(rounded(TONNES.shown(tonnes, system)), system);
    let closed = history.last_year_with_waste().unwrap_or(history.first_year);
    let in_place = site.as_of.filter(|now| *now < closed).and_then(|now| Some((now, history.index(now)?)));
    let total = about(history.totals().iter().sum());
    let waste = match in_place {
        Some((year, index)) => {
            msg!("{total}, with {placed} by {year}", total, placed = about(history.in_place()[index]), year)
        }
        None => total,
    };
    let is_assumed = site.parts().all(|part| part.works.wells_from == WellsFrom::Unstated);
    let wells = if is_assumed {
        msg!("Assumed since opening")
    } else {
        let start = |part: &Site| part.works.wells_from.first_year().map(|year| year.max(history.first_year));
        since(site, start).unwrap_or_else(|| msg!("No wells"))
    };
    let cap = since(site, |part| part.works.capped_from).unwrap_or_else(|| msg!("No final cap"));
    let mut facts = vec![
        (text!("Years of waste"), msg!("{first}–{last}", first = history.first_year, last = closed)),
        (text!("Total waste"), waste),
        (text!("Gas wells"), wells),
        (text!("Final cap"), cap),
    ];
    let measured: Vec<i32> = site.measured.iter().map(|point| point.year).collect();
    facts.extend((!measured.is_empty()).then(|| (text!("Measured gas"), year_spans(&measured))));
    facts
}

/// When something starts and, on a divided site, in how many of the cells.
fn since(site: &Site, start: impl Fn(&Site) -> Option<i32>) -> Option<Message> {
    let years: Vec<i32> = site.parts().filter_map(start).collect();
    let (year, cells) = (*years.iter().min()?, site.cells.len());
    Some(if cells > 1 {
        msg!("Cells: {count} of {cells}, the first from {year}", count = years.len(), cells, year)
    } else {
        msg!("From {year}", year)
    })
}

pub fn main_values(site: &Site) -> Message {
    let (gas, balance) = (&site.conditions.gas, &site.conditions.balance);
    let shares = || site.parts().map(|part| part.conditions.balance.oxidation);
    let (low, high) = (shares().fold(1.0, f64::min), shares().fold(0.0, f64::max));
    let oxidised = if low < high {
        msg!("{low} to {high}", low = percent(low), high = percent(high))
    } else {
        percent(low)
    };
    msg!(
        "The gas is {methane} methane. The cover oxidises {oxidised} of the methane that is not collected, and burning destroys {destroyed} of what is collected. A tonne of methane counts as {gwp} tonnes of CO₂.",
        methane = percent(gas.methane_fraction),
        oxidised,
        destroyed = percent(balance.destruction),
        gwp = rounded(balance.gwp)
    )
}
