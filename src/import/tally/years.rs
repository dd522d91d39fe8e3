//! The yearly rows, with their gaps and part years.

use super::series::Tally;
use crate::{
    base::{
        error::{Error, Result},
        limits,
        message::{Joint, Message},
        numbers::rounded,
        quantity::Tonnes,
    },
    import::{
        choices::GAPS,
        dialogue::{Dialogue, listed},
        table::{Period, part_year},
    },
    project::{SiteRecord, Stream, WasteYear},
};
use std::collections::BTreeMap;

const WHOLE_YEAR: u16 = 0xfff;

#[derive(Default, Clone)]
struct Year {
    streams: BTreeMap<Stream, f64>,
    months: u16,
    is_estimated: bool,
    /// The row with the least amount, or with one that is too large, for an error to point at.
    extreme: (f64, u32),
}

type Years = BTreeMap<i32, Year>;

impl Tally<'_> {
    pub(super) fn by_year(&self, streams: &[Stream], dialogue: &mut Dialogue) -> Result<Vec<SiteRecord>> {
        let mut sites = vec![Years::new(); self.sites.len()];
        for entry in &self.entries {
            let year = sites[self.series[entry.series as usize].site as usize]
                .entry(entry.period.year.into())
                .or_default();
            *year.streams.entry(streams[entry.series as usize]).or_default() += entry.value;
            year.is_estimated |= entry.is_estimated;
            // A sheet laid out for the whole year has zeros in the months that are still to come.
            year.months |= if entry.value == 0.0 { 0 } else { entry.period.months() };
            let rank = if entry.value < 0.0 { f64::MAX } else { entry.value };
            if rank >= year.extreme.0 {
                year.extreme = (rank, entry.row);
            }
        }
        for (site, years) in (0..).zip(&mut sites) {
            self.check(site, years, dialogue.has_questions())?;
            if self.stream_labels.is_some() {
                drop_empty_streams(years);
            }
        }
        self.note_part_years(&sites, dialogue);
        self.fill_gaps(&mut sites, dialogue);
        let row = |(year, sums): (i32, Year)| {
            let row = WasteYear::by_stream(
                year,
                sums.streams.into_iter().map(|(stream, tonnes)| (stream, Tonnes(tonnes))),
            );
            if sums.is_estimated { row.estimated() } else { row }
        };
        let named = self.sites.iter().zip(sites).filter(|(_, years)| !years.is_empty());
        let record = |(name, years): (&String, Years)| {
            SiteRecord::new(if name.is_empty() { "Unnamed site" } else { name }, years.into_iter().map(row))
        };
        Ok(named.map(record).collect())
    }

    /// While a question is open the amounts are provisional, and their size proves nothing.
    fn check(&self, site: u32, years: &mut Years, is_provisional: bool) -> Result<()> {
        let (first, last) = (years.keys().next().unwrap_or(&0), years.keys().last().unwrap_or(&0));
        if (last - first) as usize >= limits::RUN_YEARS {
            let cause = msg!(
                "{first} to {last} is more than the limit of {most} years in one run",
                first = *first,
                last = *last,
                most = limits::RUN_YEARS
            );
            return Err(Error::limit_at(self.table.grid.name(), cause));
        }
        for (year, sums) in years.iter_mut().filter(|_| !is_provisional) {
            let place = || self.table.grid.place(sums.extreme.1 as usize);
            for tonnes in sums.streams.values_mut() {
                // A load and its reversal need not cancel to the last bit.
                *tonnes = if (-1e-6..0.0).contains(tonnes) { 0.0 } else { *tonnes };
                if *tonnes < 0.0 {
                    let (year, amount) = (self.at_site(*year, site), rounded(*tonnes));
                    let cause = msg!(
                        "the waste of {year} comes to {amount} t, which is less than nothing",
                        year,
                        amount
                    );
                    return Err(Error::invalid_at(place(), cause));
                }
            }
            let total: f64 = sums.streams.values().sum();
            if !(0.0..=limits::TONNES_A_YEAR).contains(&total) {
                let cause = msg!(
                    "the waste of {year} comes to {amount} t, which is over the limit of {most} t a year; check the unit",
                    year = self.at_site(*year, site),
                    amount = rounded(total),
                    most = rounded(limits::TONNES_A_YEAR),
                );
                return Err(Error::limit_at(place(), cause));
            }
        }
        Ok(())
    }

    fn note_part_years(&self, sites: &[Years], dialogue: &mut Dialogue) {
        let all = (0..)
            .zip(sites)
            .flat_map(|(site, years)| years.iter().map(move |(year, sums)| (site, year, sums.months)));
        let parts: Vec<_> = all.filter(|(.., months)| ![0, WHOLE_YEAR].contains(months)).collect();
        for &(site, year, months) in parts.iter().take(6) {
            let fact = part_year(self.at_site(*year, site), months);
            dialogue
                .preview
                .note_part_year(Message::list(Joint::Space, [fact, msg!("It was not scaled up.")]));
        }
        if parts.len() > 6 {
            dialogue.note(plural!(
                parts.len() - 6,
                "That holds for {n} more part year too.",
                "That holds for {n} more part years too."
            ));
        }
    }

    fn fill_gaps(&self, sites: &mut [Years], dialogue: &mut Dialogue) {
        let gaps_of = |years: &Years| -> Vec<(i32, i32)> {
            years
                .keys()
                .zip(years.keys().skip(1))
                .filter(|(before, after)| **after > **before + 1)
                .map(|(before, after)| (*before, *after))
                .collect()
        };
        let gaps: Vec<Vec<(i32, i32)>> = sites.iter().map(gaps_of).collect();
        let all = || (0..).zip(&gaps).flat_map(|(site, gaps)| gaps.iter().map(move |gap| (site, *gap)));
        if all().next().is_none() {
            return;
        }
        let names = all()
            .map(|(site, (before, after))| self.at_site(Period::years(before + 1, after - 1).name(), site));
        let fact = msg!("There are gaps: the file has no amount for {years}.", years = listed(names, 6));
        let then = |sentence: Message| Message::list(Joint::Space, [&fact, &sentence]);
        // Statistics for every tenth or second year are samples. An odd missing year is only noted.
        let lengths = || all().map(|(_, (before, after))| (after - before - 1) as usize);
        let given: usize = sites.iter().map(Years::len).sum();
        let is_sampled = lengths().any(|length| length >= 4)
            || (lengths().nth(1).is_some() && 2 * lengths().sum::<usize>() >= given);
        let is_evident = !is_sampled || self.records.is_ledger || self.table.layout.is_own_export();
        let filling = dialogue.decide(
            &GAPS,
            is_evident.then_some("empty"),
            then(msg!("How should the gaps be filled?")),
        );
        if is_evident || dialogue.choices.option(&GAPS).is_some() {
            dialogue.note(match filling {
                "empty" => then(msg!("They were left without waste.")),
                _ => then(msg!("They were filled, and are marked as estimated.")),
            });
        }
        for (site, (before, after)) in all().filter(|_| filling != "empty") {
            let years = &mut sites[site as usize];
            let (from, to) = (years[&before].streams.clone(), years[&after].streams.clone());
            for year in before + 1..after {
                let share = if filling == "repeat" {
                    0.0
                } else {
                    f64::from(year - before) / f64::from(after - before)
                };
                let streams =
                    &mut years.entry(year).or_insert(Year { is_estimated: true, ..Year::default() }).streams;
                for (ends, weight) in
                    [(&from, 1.0 - share), (&to, share)].into_iter().filter(|(_, weight)| *weight > 0.0)
                {
                    ends.iter()
                        .for_each(|(stream, tonnes)| *streams.entry(*stream).or_default() += tonnes * weight);
                }
            }
        }
    }
}

/// Agency files list every material for every place, mostly with zeros.
fn drop_empty_streams(years: &mut Years) {
    let has_waste = |stream: &Stream| {
        years.values().any(|year| year.streams.get(stream).is_some_and(|tonnes| *tonnes != 0.0))
    };
    let used: Vec<Stream> = Stream::ALL.iter().copied().filter(has_waste).collect();
    years.values_mut().for_each(|year| year.streams.retain(|stream, _| used.contains(stream)));
}
