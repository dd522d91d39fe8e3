//! The yearly rows: whether they can be believed, their part years and their gaps.

use super::deposits::{Deposits, Site, Year};
use crate::base::error::{Error, Result};
use crate::base::limits::{RUN_YEARS, TONNES_A_YEAR};
use crate::base::message::Message;
use crate::base::numbers::precisely;
use crate::import::dialogue::{Dialogue, GAPS, IMPLAUSIBLE, Rule, at_site, listed, sentences};
use crate::import::rows::{Period, part_year};
use crate::import::table::Table;

const WHOLE_YEAR: u16 = 0xfff;
/// The largest landfills take about 6 million tonnes a year, and the largest countries some 300 million.
const MOST_FOR_A_SITE: f64 = 20e6;
const MOST_FOR_A_COUNTRY: f64 = 1e9;
/// So many times its neighbours, or so many years from them, is more likely a slip than a record.
const FAR_IN_SIZE: f64 = 20.0;
const FAR_IN_TIME: i32 = 25;

impl Deposits {
    pub fn by_year(mut self, tables: &[Table], dialogue: &mut Dialogue) -> Result<Vec<Site>> {
        self.sum(tables, dialogue)?;
        let mut sites = self.sites;
        // While a question is open the amounts are provisional, and their size proves nothing.
        if !dialogue.has_questions() {
            sites.iter_mut().try_for_each(|site| check(site, &tables[0]))?;
            // A landfill keeps a record of every year. Statistics may give only every fifth or tenth.
            let samples = gaps(&sites).iter().filter(|(_, before, after)| after - before >= 5).count();
            let most = if self.are_statistics || samples > 1 { MOST_FOR_A_COUNTRY } else { MOST_FOR_A_SITE };
            question_unlikely(&mut sites, most, dialogue);
            dialogue.wait()?;
        }
        sites.retain(|site| !site.years.is_empty());
        note_part_years(&sites, dialogue);
        fill_gaps(&mut sites, dialogue);
        if sites.is_empty() { Err(tables[0].no_amounts()) } else { Ok(sites) }
    }
}

/// Refuses what no project would take.
fn check(Site { name, years, .. }: &mut Site, table: &Table) -> Result<()> {
    let [first, last] = [years.keys().next(), years.keys().last()].map(|year| year.copied().unwrap_or(0));
    if (last - first) as usize >= RUN_YEARS {
        let cause =
            msg!("{first} to {last} is more than the limit of {most} years", first, last, most = RUN_YEARS);
        return Err(Error::limit_at(table.grid.name(), cause));
    }
    for (year, sums) in years {
        // A load and its reversal need not cancel to the last bit.
        sums.streams.values_mut().filter(|own| (-1e-6..0.0).contains(*own)).for_each(|own| *own = 0.0);
        let place = || sums.extreme.1.clone().unwrap_or(table.grid.name());
        let year = || at_site(*year, name);
        if let Some(amount) = sums.streams.values().find(|own| **own < 0.0).map(|own| precisely(*own)) {
            let cause = msg!("the waste of {year} is {amount} t, which is negative", year = year(), amount);
            return Err(Error::invalid_at(place(), cause));
        } else if !(..=TONNES_A_YEAR).contains(&sums.total()) {
            let (year, most) = (year(), precisely(TONNES_A_YEAR));
            let cause = msg!("the waste of {year} is over the limit of {most} t; check the unit", year, most);
            return Err(Error::limit_at(place(), cause));
        }
    }
    Ok(())
}

/// Why a year is hard to believe, given all the years that have waste.
fn objection(site: &str, years: &[(&i32, &Year)], index: usize, most: f64) -> Option<Message> {
    let (&number, own) = years[index];
    let (year, amount) = (at_site(number, site), precisely(own.total()));
    if own.total() > most {
        return Some(msg!("{year} has {amount} t, which is more than any landfill receives.", year, amount));
    }
    // The two nearest years: one on each side, or at an end the next two.
    let start = index.saturating_sub(1).min(years.len().checked_sub(3)?);
    let mut others = (start..start + 3).filter(|&other| other != index).map(|other| years[other]);
    let [(one, first), (other, second)] = [others.next()?, others.next()?];
    if (number - one).abs().min((number - other).abs()) >= FAR_IN_TIME && (one - other).abs() < 3 {
        return Some(msg!("{year} is far from the other years.", year));
    }
    let [low, high] = [first.total().min(second.total()), first.total().max(second.total())];
    let are_records = [own, first, second].iter().all(|year| !year.is_estimated);
    let is_comparable = are_records && high <= 3.0 * low && first.months & second.months == WHOLE_YEAR;
    // A landfill may open in December or close in January.
    let least = if index == start + 1 { low / FAR_IN_SIZE } else { low / 365.0 };
    let is_far = own.total() > high * FAR_IN_SIZE || (own.total() < least && own.months == WHOLE_YEAR);
    let usual = (is_comparable && is_far).then(|| precisely(high))?;
    Some(msg!("{year} has {amount} t, but the nearest years have about {usual} t.", year, amount, usual))
}

fn question_unlikely(sites: &mut [Site], most: f64, dialogue: &mut Dialogue) {
    let mut unlikely = Vec::new();
    for (place, site) in sites.iter().enumerate() {
        let years: Vec<_> = site.years.iter().filter(|(_, year)| year.total() > 0.0).collect();
        let fact = |index: usize| Some((place, *years[index].0, objection(&site.name, &years, index, most)?));
        unlikely.extend((0..years.len()).filter_map(fact));
    }
    let Some((site, year, fact)) = unlikely.first() else { return };
    let source = sites[*site].years[year].extreme.1.as_ref().map(|place| msg!("See {place}.", place));
    let years = listed(unlikely[1..].iter().map(|(site, year, _)| at_site(*year, &sites[*site].name)), 4);
    let others = (unlikely.len() > 1).then(|| msg!("Check these years too: {years}.", years));
    let fact = sentences(&sentences(fact, source.unwrap_or_default()), others.unwrap_or_default());
    dialogue.apply(Rule::Plausible);
    if dialogue.settle(&IMPLAUSIBLE, None, &fact) == Some("leave_out") {
        unlikely.into_iter().for_each(|(site, year, _)| drop(sites[site].years.remove(&year)));
    }
}

fn note_part_years(sites: &[Site], dialogue: &mut Dialogue) {
    let all =
        sites.iter().flat_map(|site| site.years.iter().map(|(year, sums)| (*year, &site.name, sums.months)));
    let mut parts = all.filter(|(.., months)| ![0, WHOLE_YEAR].contains(months));
    for (year, site, months) in parts.by_ref().take(6) {
        dialogue.note_part_year(part_year(at_site(year, site), months), text!("It was not scaled up."));
    }
    if let more @ 1.. = parts.count() {
        dialogue.note(plural!(more, "There is {n} more part year.", "There are {n} more part years."));
    }
}

/// Each gap's site, and the years before and after it.
fn gaps(sites: &[Site]) -> Vec<(usize, i32, i32)> {
    let years = |site: usize| sites[site].years.keys().copied();
    let pairs = (0..sites.len())
        .flat_map(|site| years(site).zip(years(site).skip(1)).map(move |(a, b)| (site, a, b)));
    pairs.filter(|(_, before, after)| after - before > 1).collect()
}

fn fill_gaps(sites: &mut [Site], dialogue: &mut Dialogue) {
    let gaps = gaps(sites);
    let periods = || {
        gaps.iter().map(|&(site, before, after)| (Period::years(before + 1, after - 1), &sites[site].name))
    };
    let Some(longest) = periods().map(|(period, _)| period.length()).max() else { return };
    // Statistics for every tenth or second year are samples. An odd missing year is only noted.
    let missing: usize = periods().map(|(period, _)| period.length()).sum();
    let is_sampled =
        longest >= 4 || (gaps.len() > 1 && 2 * missing >= sites.iter().map(|site| site.years.len()).sum());
    let years = listed(periods().map(|(period, site)| at_site(period.name(), site)), 6);
    let fact = msg!("There are gaps: the file has no amount for {years}.", years);
    let filling = dialogue.settle(&GAPS, (!is_sampled).then_some("empty"), &fact);
    let Some(filling @ ("interpolate" | "repeat")) = filling else { return };
    for (site, before, after) in gaps {
        let years = &mut sites[site].years;
        for year in before + 1..after {
            let steps = if filling == "repeat" { 0 } else { year - before };
            let share = f64::from(steps) / f64::from(after - before);
            let mut filled = Year { is_estimated: true, ..Year::default() };
            for (end, weight) in [(before, 1.0 - share), (after, share)] {
                for (stream, tonnes) in years[&end].streams.iter().filter(|_| weight > 0.0) {
                    *filled.streams.entry(*stream).or_default() += tonnes * weight;
                }
            }
            years.insert(year, filled);
        }
    }
}
