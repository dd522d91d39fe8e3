//! A register of landfills, such as EPA's LMOP database: a row for each site or project, and no column of years.

use super::amounts::{is_of_mass, is_plain_amount, narrow, says_waste};
use super::deposits::{Deposits, Site};
use super::series::{Entry, Series, Tally};
use super::site_history::Facts;
use super::units;
use crate::base::error::Result;
use crate::base::numbers::Readings;
use crate::import::dialogue::{Control, Dialogue, OPENING_YEAR, Rule, YEAR, asked, quoted, quoted_list};
use crate::import::rows::{self, Dates, Period, Records, Values, When, repeats};
use crate::import::table::{Column, Measure, Table};
use crate::import::text::{Total, Words, fold, is_among, vocabulary as terms};
use crate::project::Stream;
use serde_json::Value;

pub struct Register<'a> {
    table: &'a Table<'a>,
    in_place: Option<&'a Measure>,
    /// The waste in place and the yearly rate, as far as it has them.
    measures: Vec<&'a Measure>,
    /// The years of opening, of closing, of the waste in place and of the rate.
    years: [Option<&'a Column>; 4],
}

impl<'a> Register<'a> {
    pub fn find(table: &'a Table, dialogue: &Dialogue) -> Option<Self> {
        let chosen = table.chosen_measures(&[], dialogue).ok()?;
        let is_chosen = |own: &Measure| chosen.is_empty() || chosen.contains(&own);
        let waste =
            table.likely_measures().filter(|own| is_of_mass(own) && says_waste(own) && is_chosen(own));
        let sole = |fits: fn(&Measure) -> bool| {
            let mut found =
                Vec::from_iter(waste.clone().filter(|own| fits(own) && !terms::is_other_route(&own.words)));
            narrow(&mut found, &|measure| measure.unit.is_mass());
            found.pop().filter(|_| found.is_empty())
        };
        let in_place = sole(|measure| measure.words.has(terms::CUMULATIVE));
        let rate = sole(|measure| measure.unit.per.is_some() && is_plain_amount(measure));
        let [opened, closed] = [terms::OPENED, terms::CLOSED].map(|event| table.life_years(event));
        let dates = [in_place, rate].map(|measure| rows::own_dates(table, measure?));
        let has_history = in_place.is_some() || (rate.is_some() && dates[1].or(opened.and(closed)).is_some());
        // Any other date of the amounts makes it a table of years.
        let is_other = |column: &Column| dates.iter().flatten().all(|own| own.index != column.index);
        let is_plain =
            |own: &Column| own.words.only(&[terms::YEAR, terms::DATE, terms::MONTH, terms::OWN_DATE]);
        let plain = table.column(|column| column.has_years() && is_other(column) && is_plain(column));
        let is_dated = table.is_across
            || table.chosen_column("date_column", dialogue).ok()?.into_iter().chain(plain).any(is_other);
        let (measures, years) =
            (in_place.into_iter().chain(rate).collect(), [opened, closed, dates[0], dates[1]]);
        let is_register = has_history && !is_dated && table.columns.iter().any(Column::names_sites);
        is_register.then_some(Self { table, in_place, measures, years })
    }

    /// Adds each landfill, or else the one that is picked, or the sum of those that are.
    pub fn add_up(&self, by_site: bool, deposits: &mut Deposits, dialogue: &mut Dialogue) -> Result<()> {
        let (records, codes) = self.records(dialogue)?;
        let is_named = by_site || self.pick_one(&records, codes, dialogue)?;
        let facts = self.facts(&records, dialogue)?;
        let kept = one_row_a_site(&records, &facts, dialogue);
        let (mut undated, mut empty, mut lacking) = (Vec::new(), Vec::new(), None);
        for &record in &kept {
            let (row, name, own) = (records.rows[record], records.site_name(record), facts[record]);
            let history = own.history();
            if own.in_place.is_some() && own.span().is_none() {
                undated.push(name);
                lacking = lacking.or(Some(own));
            } else if history.is_empty() {
                empty.push(name);
            }
            for (index, (year, value, is_estimated)) in history.into_iter().enumerate() {
                let entry = Entry { value, series: 0, row, period: Period::year(year), is_estimated };
                let site = deposits.add(if is_named { name } else { "" }, Stream::Mixed, entry);
                if is_named && index == 0 {
                    self.describe(site, row);
                }
            }
        }
        dialogue.explain(Rule::Register, text!("The waste in place was spread evenly from the opening year, and is marked as estimated. If a landfill closes later, its last yearly amount continues until then."));
        if !empty.is_empty() {
            let names = quoted_list(&empty, 5);
            dialogue.note(msg!("Landfills that have no waste with a year were left out: {names}.", names));
        }
        let Some(lacking) = lacking else { return Ok(()) };
        let names = quoted_list(&undated, 5);
        let fact = msg!("The waste in place of {names} has no first or last year.", names);
        dialogue.note_part_year(fact, text!("It was left out."));
        // One landfill without its earlier waste would be of no use, so what is missing is asked.
        if kept.len() == 1 || deposits.sites.is_empty() {
            match lacking.opened {
                None => dialogue.figure(&OPENING_YEAR, text!("In which year did the landfill open?")),
                _ => dialogue.figure(&YEAR, text!("Up to which year is the waste in place counted?")),
            };
        }
        Ok(())
    }

    /// Asks which landfill is wanted, and says whether it is only one.
    fn pick_one(&self, records: &Records, codes: Option<usize>, dialogue: &mut Dialogue) -> Result<bool> {
        let Some(names) = records.sites().filter(|names| names.values.len() > 1) else { return Ok(true) };
        // Two landfills of one name are told apart by their codes.
        let name = |row: &u32| names.column.map(|column| self.table.grid.text(*row as usize, column));
        let shares_name = records.rows.iter().all(|row| name(row) == name(&records.rows[0]));
        let open = codes.filter(|_| shares_name).map_or(names, |codes| &records.labels[codes]);
        if !open.is_filtered {
            open.ask(dialogue);
            units::ask_early(records, &self.measures, dialogue);
        }
        if open.is_filtered { Ok(false) } else { Err(asked()) }
    }

    fn columns(&self) -> Vec<usize> {
        self.measures.iter().map(|measure| measure.columns[0]).collect()
    }

    /// The rows, and the labels that tell landfills of one name apart.
    fn records(&self, dialogue: &mut Dialogue) -> Result<(Records<'a>, Option<usize>)> {
        let (table, uses) = (self.table, [text!("Opened"), text!("Closed"), text!("Date"), text!("Date")]);
        for (column, usage) in self.years.into_iter().zip(uses) {
            let Some(column) = column else { continue };
            dialogue.mark(column.index, usage);
            table.cite_dates(column, Rule::Register, dialogue);
        }
        table.cite_amounts(&self.measures, text!("Amount"), Rule::Register, dialogue);
        let control = Control::new("amount_column", text!("Amounts"))
            .names(table.likely_measures().map(|own| &own.name));
        dialogue.offer(control.many().settled(self.measures.iter().map(|measure| &measure.name)));
        // The rows have no one date, but each of them counts as dated so that a site with no waste is still listed.
        let of_rows = vec![When::At(Period::year(0)); table.layout.body.len()];
        let dates = Dates { of_rows, ..Dates::default() };
        let mut records = Records::new(table, dates, &self.columns(), dialogue)?;
        records.name_sites(dialogue)?;
        records.offer_filters(dialogue);
        let (site, codes) = (records.site.ok_or_else(|| table.no_amounts())?, records.site_codes());
        // With no codes, a name that comes in two states is that of two landfills.
        let is_state = |labels: &rows::Labels| is_among(&fold(&labels.name), "state|province");
        let states = records.labels.iter().position(is_state).filter(|_| codes.is_none());
        states.into_iter().for_each(|states| records.tell_sites_apart(site, states));
        let totals = records.labels[site].totals();
        records.keep_values(site, |_, id| totals[id] != Some(Total::OfAll));
        Ok((records, codes.or(states)))
    }

    /// Each row's facts, with the amounts brought to tonnes.
    fn facts(&self, records: &Records, dialogue: &mut Dialogue) -> Result<Vec<Facts>> {
        let (mut tally, mut values) = (Tally::new(records), Values::new(records, &self.columns(), dialogue));
        for (record, &row) in records.rows.iter().enumerate() {
            for &measure in &self.measures {
                let read = values.read(row, measure.columns[0]).filter(|read| read.0 != 0.0);
                let Some((value, suffix)) = read else { continue };
                let (series, period) = (tally.series.len() as u32, Period::year(0));
                tally.entries.push(Entry { value, series, row, period, is_estimated: false });
                tally.series.push(Series { site: "", measure, record, suffix, total: None });
            }
        }
        values.report(dialogue);
        tally.convert_to_tonnes(dialogue)?;
        let mut facts = self.dates(&records.rows, dialogue);
        for (Series { measure, record, .. }, entry) in tally.series.into_iter().zip(tally.entries) {
            let Facts { in_place, rate, .. } = &mut facts[record];
            *(if Some(measure) == self.in_place { in_place } else { rate }) = Some(entry.value);
        }
        Ok(facts)
    }

    /// Each row's facts, without its amounts.
    fn dates(&self, rows: &[u32], dialogue: &mut Dialogue) -> Vec<Facts> {
        let (table, [_, closed, counted @ ..]) = (self.table, self.years);
        let general = match counted[0].or(counted[1]).or(closed.filter(|_| self.in_place.is_none())) {
            Some(_) => dialogue.choices.year(&YEAR),
            None => rows::year_of_title(table, &self.measures, dialogue).map(|period| period.year.into()),
        };
        let all =
            table.layout.body.clone().flat_map(|row| counted.map(|column| table.year_at(row as u32, column)));
        let (now, chosen) = (all.flatten().max().max(general), dialogue.choices.year(&OPENING_YEAR));
        let status = table.column(|column| column.words.has("status") && !column.words.has("project"));
        let facts = |&row: &u32| {
            let [opened, closed, in_place_year, rate_year] =
                self.years.map(|column| table.year_at(row, column));
            let opened = if rows.len() == 1 { chosen.or(opened) } else { opened.or(chosen) };
            let status = Words::of(status.map_or("", |status| table.grid.text(row as usize, status.index)));
            // A closure before the register's latest figures is past. A later one is a plan.
            let is_past = status.has("closed|inactive")
                || (!status.has("open|active") && now.is_none_or(|now| closed <= Some(now)));
            let closed = closed.filter(|_| is_past && opened <= closed);
            let in_place_year = in_place_year.or(general);
            Facts { opened, closed, in_place_year, rate_year, general, ..Facts::default() }
        };
        rows.iter().map(facts).collect()
    }

    /// Gives a site its closing year and its wells.
    fn describe(&self, site: &mut Site, row: u32) {
        let (table, system) = (self.table, "collection system|gccs|gas collection");
        let text = move |column: &Column| table.grid.text(row as usize, column.index);
        let filled =
            |terms| table.columns.iter().filter(move |own| own.words.has(terms) && !text(own).is_empty());
        let wells = filled("wells")
            .find(|own| own.words.only(&["wells|number|no|of|total|gas|lfg|collection|count"]));
        let since = filled(system).find(|own| own.has_years() && own.words.has("start*|install*|since"));
        let has_none = filled(system).find(|own| is_among(&fold(text(own)), "no|n|none"));
        site.closure_year = table.year_at(row, self.years[1]);
        site.wells = wells.and_then(|column| Readings::of(text(column)).certain()).map(|wells| wells as u32);
        site.wells_from = table.year_at(row, since).map(Value::from).or(has_none.map(|_| "never".into()));
    }
}

/// A landfill has a row for each of its projects. Rows that say the same count once, and others are a question.
fn one_row_a_site(records: &Records, facts: &[Facts], dialogue: &mut Dialogue) -> Vec<usize> {
    let site = |record: usize| records.sites().map_or(0, |sites| sites.ids[record].into());
    let copies = repeats::among((0..facts.len()).map(|own| Some((site(own), facts[own].fingerprint()))));
    let lines: Vec<u32> = copies.iter().map(|&(_, copy)| records.line(copy)).collect();
    dialogue.note_rows(text!("Rows that repeat the figures of a landfill were skipped ({rows})."), &lines);
    let mut kept = Vec::from_iter(0..facts.len());
    kept.retain(|record| copies.binary_search_by_key(record, |copy| copy.1).is_err());
    let describe = |&record: &usize| (quoted(records.site_name(record)), records.line(record));
    repeats::settle_periods(&mut kept, |&record| Some((site(record), 0)), &describe, dialogue);
    kept
}
