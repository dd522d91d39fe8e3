//! The yearly rows: whether they can be believed, their part years and their gaps.

use super::deposits::{Deposits, Year};
use crate::{
    base::{
        error::{Error, Result},
        limits,
        message::Message,
        numbers::rounded,
        quantity::Tonnes,
    },
    import::{
        choices::{GAPS, IMPLAUSIBLE},
        dialogue::{Dialogue, Step},
        quoting::{at_site, listed, sentences},
        rows::{Period, part_year},
        rules::Rule,
        table::Table,
    },
    project::{SiteRecord, WasteYear},
};
use std::collections::BTreeMap;

const WHOLE_YEAR: u16 = 0xfff;
/// The largest landfills take about 6 million tonnes a year, and the largest countries some 300 million.
const MOST_FOR_A_SITE: f64 = 20e6;
const MOST_FOR_A_COUNTRY: f64 = 1e9;
/// So many times its neighbours, or so many years from them, is more likely a slip than a record.
const FAR_IN_SIZE: f64 = 20.0;
const FAR_IN_TIME: i32 = 25;

type Site = (String, BTreeMap<i32, Year>);

impl Deposits {
    pub fn by_year(mut self, tables: &[Table], dialogue: &mut Dialogue) -> Step<Vec<SiteRecord>> {
        self.sum(tables, dialogue)?;
        // While a question is open the amounts are provisional, and their size proves nothing.
        if !dialogue.has_questions() {
            self.sites.iter_mut().try_for_each(|site| check(site, &tables[0]))?;
            // A landfill keeps a record of every year. Statistics may give only every fifth or tenth.
            let samples = gaps(&self.sites).iter().filter(|(_, before, after)| after - before >= 5).count();
            let most = if self.are_statistics || samples > 1 { MOST_FOR_A_COUNTRY } else { MOST_FOR_A_SITE };
            question_unlikely(&mut self.sites, most, dialogue);
            dialogue.wait()?;
        }
        self.sites.retain(|(_, years)| !years.is_empty());
        if self.sites.is_empty() {
            return Err(tables[0].fault(text!("no year is left")).into());
        }
        note_part_years(&self.sites, dialogue);
        fill_gaps(&mut self.sites, dialogue);
        let row = |(year, sums): (i32, Year)| {
            let row = WasteYear::by_stream(
                year,
                sums.streams.into_iter().map(|(stream, tonnes)| (stream, Tonnes(tonnes))),
            );
            if sums.is_estimated { row.estimated() } else { row }
        };
        let record = |(name, years): Site| {
            SiteRecord::new(if name.is_empty() { "Unnamed site" } else { &name }, years.into_iter().map(row))
        };
        Ok(self.sites.into_iter().map(record).collect())
    }
}

/// Refuses what no project would take.
fn check((site, years): &mut Site, table: &Table) -> Result<()> {
    let [first, last] = [years.keys().next(), years.keys().last()].map(|year| year.copied().unwrap_or(0));
    if (last - first) as usize >= limits::RUN_YEARS {
        let cause = msg!(
            "{first} to {last} is more than the limit of {most} years in one run",
            first,
            last,
            most = limits::RUN_YEARS
        );
        return Err(Error::limit_at(table.grid.name(), cause));
    }
    for (year, sums) in years {
        // A load and its reversal need not cancel to the last bit.
        sums.streams
            .values_mut()
            .filter(|tonnes| (-1e-6..0.0).contains(*tonnes))
            .for_each(|tonnes| *tonnes = 0.0);
        let place = || if sums.extreme.1.is_empty() { table.grid.name() } else { sums.extreme.1.clone() };
        let year = || at_site(*year, site);
        if let Some(&tonnes) = sums.streams.values().find(|tonnes| **tonnes < 0.0) {
            let cause = msg!(
                "the waste of {year} comes to {amount} t, which is less than nothing",
                year = year(),
                amount = rounded(tonnes)
            );
            return Err(Error::invalid_at(place(), cause));
        } else if !(0.0..=limits::TONNES_A_YEAR).contains(&sums.total()) {
            let [amount, most] = [sums.total(), limits::TONNES_A_YEAR].map(rounded);
            let cause = msg!(
                "the waste of {year} comes to {amount} t, which is over the limit of {most} t a year; check the unit",
                year = year(),
                amount,
                most
            );
            return Err(Error::limit_at(place(), cause));
        }
    }
    Ok(())
}

/// Why a year is hard to believe, given all the years that have waste.
fn objection(site: &str, years: &[(&i32, &Year)], index: usize, most: f64) -> Option<Message> {
    let (&number, own) = years[index];
    let (year, amount) = (|| at_site(number, site), || rounded(own.total()));
    if own.total() > most {
        return Some(msg!(
            "{year} comes to {amount} t, which is more than any landfill takes.",
            year = year(),
            amount = amount()
        ));
    }
    // The two nearest years: one on each side, or at an end the next two.
    let start = index.saturating_sub(1).min(years.len().checked_sub(3)?);
    let mut others = (start..start + 3).filter(|&other| other != index).map(|other| years[other]);
    let [(one, first), (other, second)] = [others.next()?, others.next()?];
    if (number - one).abs().min((number - other).abs()) >= FAR_IN_TIME && (one - other).abs() < 3 {
        return Some(msg!("{year} lies far from the other years.", year = year()));
    }
    let [low, high] = [first.total().min(second.total()), first.total().max(second.total())];
    let is_comparable = high <= 3.0 * low
        && [own, first, second].iter().all(|year| !year.is_estimated)
        && first.months & second.months == WHOLE_YEAR;
    // A landfill may open in December or close in January.
    let least = if index == start + 1 { low / FAR_IN_SIZE } else { low / 365.0 };
    let is_far = own.total() > high * FAR_IN_SIZE || (own.total() < least && own.months == WHOLE_YEAR);
    (is_comparable && is_far).then(|| {
        msg!(
            "{year} comes to {amount} t, while the years beside it have about {usual} t.",
            year = year(),
            amount = amount(),
            usual = rounded(high)
        )
    })
}

fn question_unlikely(sites: &mut [Site], most: f64, dialogue: &mut Dialogue) {
    let (mut unlikely, mut first) = (Vec::new(), None);
    for (place, (site, years)) in sites.iter().enumerate() {
        let years: Vec<(&i32, &Year)> = years.iter().filter(|(_, year)| year.total() > 0.0).collect();
        for (index, (year, own)) in years.iter().enumerate() {
            if let Some(fact) = objection(site, &years, index, most) {
                let source = Some(&own.extreme.1)
                    .filter(|place| !place.is_empty())
                    .map(|place| msg!("See {place}.", place));
                first.get_or_insert(sentences(&fact, source.unwrap_or_default()));
                unlikely.push((place, **year));
            }
        }
    }
    let Some(fact) = first else { return };
    let question = plural!(
        unlikely.len(),
        "Check the unit and the dates. What should be done with this year?",
        "Check the unit and the dates. What should be done with the {n} such years?"
    );
    dialogue.apply(Rule::Plausible);
    match dialogue.decide(&IMPLAUSIBLE, None, sentences(&fact, question)) {
        Some("leave_out") => {
            dialogue.note(sentences(
                &fact,
                plural!(unlikely.len(), "It was left out.", "{n} such years were left out."),
            ));
            unlikely.into_iter().for_each(|(place, year)| drop(sites[place].1.remove(&year)));
        }
        Some(_) => dialogue.note(fact),
        None => {}
    }
}

fn note_part_years(sites: &[Site], dialogue: &mut Dialogue) {
    let all = sites
        .iter()
        .flat_map(|(site, years)| years.iter().map(move |(year, sums)| (site, *year, sums.months)));
    let mut parts = all.filter(|(.., months)| ![0, WHOLE_YEAR].contains(months));
    for (site, year, months) in parts.by_ref().take(6) {
        dialogue.note_part_year(sentences(
            &part_year(at_site(year, site), months),
            msg!("It was not scaled up."),
        ));
    }
    if let more @ 1.. = parts.count() {
        dialogue.note(plural!(
            more,
            "That holds for {n} more part year too.",
            "That holds for {n} more part years too."
        ));
    }
}

/// Each gap's site, and the years before and after it.
fn gaps(sites: &[Site]) -> Vec<(usize, i32, i32)> {
    let pairs = sites.iter().enumerate().flat_map(|(site, (_, years))| {
        years.keys().zip(years.keys().skip(1)).map(move |(a, b)| (site, *a, *b))
    });
    pairs.filter(|(_, before, after)| after - before > 1).collect()
}

fn fill_gaps(sites: &mut [Site], dialogue: &mut Dialogue) {
    let gaps = gaps(sites);
    if gaps.is_empty() {
        return;
    }
    let names = gaps
        .iter()
        .map(|&(site, before, after)| at_site(Period::years(before + 1, after - 1).name(), &sites[site].0));
    let fact = msg!("There are gaps: the file has no amount for {years}.", years = listed(names, 6));
    // Statistics for every tenth or second year are samples. An odd missing year is only noted.
    let lengths = || gaps.iter().map(|(_, before, after)| (after - before - 1) as usize);
    let given: usize = sites.iter().map(|(_, years)| years.len()).sum();
    let is_sampled =
        lengths().any(|length| length >= 4) || (gaps.len() > 1 && 2 * lengths().sum::<usize>() >= given);
    let question = sentences(&fact, msg!("How should the gaps be filled?"));
    let filling = match dialogue.decide(&GAPS, (!is_sampled).then_some("empty"), question) {
        None => return,
        Some("empty") => return dialogue.note(sentences(&fact, msg!("They were left without waste."))),
        Some(filling) => filling,
    };
    dialogue.note(sentences(&fact, msg!("They were filled, and are marked as estimated.")));
    for (site, before, after) in gaps {
        let years = &mut sites[site].1;
        let ends = [before, after].map(|year| years[&year].streams.clone());
        for year in before + 1..after {
            let share =
                if filling == "repeat" { 0.0 } else { f64::from(year - before) / f64::from(after - before) };
            let streams =
                &mut years.entry(year).or_insert(Year { is_estimated: true, ..Year::default() }).streams;
            for (end, weight) in ends.iter().zip([1.0 - share, share]).filter(|(_, weight)| *weight > 0.0) {
                end.iter()
                    .for_each(|(stream, tonnes)| *streams.entry(*stream).or_default() += tonnes * weight);
            }
        }
    }
}
