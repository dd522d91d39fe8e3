//! A register of landfills, such as EPA's LMOP database: a row for each site or project, and no column of years.

use super::{
    amounts,
    deposits::Deposits,
    periods,
    series::{Entry, Series, Tally},
    site_history::Facts,
    units,
};
use crate::{
    base::numbers::Readings,
    import::{
        choices::{ALL, OPENING_YEAR, YEAR},
        control::{Alternative, Control},
        dialogue::{Dialogue, Step, Stop},
        preview::{Aspect, SiteFacts},
        quoting::{Lines, quoted, quoted_list},
        rows::{self, Dates, Period, Records, Values, When},
        rules::Rule,
        table::{Column, Measure, Table},
        text::{Total, Words, fold, vocabulary as terms},
    },
    project::Stream,
};
use serde_json::Value;
use std::collections::BTreeMap;

pub struct Register<'a> {
    table: &'a Table<'a>,
    in_place: Option<&'a Measure>,
    rate: Option<&'a Measure>,
    opened: Option<&'a Column>,
    closed: Option<&'a Column>,
    status: Option<&'a Column>,
    /// The years of the waste in place and of the rate.
    years: [Option<&'a Column>; 2],
}

impl<'a> Register<'a> {
    pub fn find(table: &'a Table, dialogue: &Dialogue) -> Option<Self> {
        let chosen = dialogue.choices.list("amount_column");
        let is_wanted = |measure: &&Measure| {
            chosen.is_empty()
                || chosen.iter().any(|name| name == ALL || table.measure_named(name) == Some(measure))
        };
        let waste = table
            .likely_measures()
            .filter(|measure| amounts::is_of_mass(measure) && amounts::says_waste(measure))
            .filter(is_wanted);
        let sole = |fits: fn(&Measure) -> bool| {
            let found: Vec<&Measure> = waste
                .clone()
                .filter(|measure| fits(measure) && !terms::is_other_route(&measure.words))
                .collect();
            let masses: Vec<&Measure> =
                found.iter().copied().filter(|measure| measure.unit.is_mass()).collect();
            Some(if masses.is_empty() { found } else { masses })
                .filter(|found| found.len() == 1)
                .map(|found| found[0])
        };
        let in_place = sole(|measure| measure.words.has(terms::CUMULATIVE));
        let rate = sole(|measure| measure.unit.per.is_some() && amounts::is_plain_amount(measure));
        let [opened, closed] = [terms::OPENED, terms::CLOSED].map(|event| table.life_years(event));
        let years = [in_place, rate].map(|measure| rows::own_dates(table, measure?));
        let is_own = |column: &Column| years.iter().flatten().any(|own| own.index == column.index);
        let is_plain_date = |column: &Column| {
            let rest = column.words.without(&[terms::YEAR, terms::DATE, terms::MONTH]);
            !column.stamps.is_empty()
                || (column.has_years() && !is_own(column) && rest.only(&[terms::OWN_DATE]))
        };

        let dates_otherwise = table
            .chosen_column("date_column", dialogue)
            .map_or(true, |column| column.is_some_and(|column| !is_own(column)));
        let has_history =
            in_place.is_some() || (rate.is_some() && (years[1].is_some() || opened.and(closed).is_some()));
        let status =
            table.columns.iter().find(|column| column.words.has("status") && !column.words.has("project"));
        let is_register = has_history
            && !dates_otherwise
            && table.columns.iter().any(Column::names_sites)
            && !table.columns.iter().any(is_plain_date);
        is_register.then_some(Self { table, in_place, rate, opened, closed, status, years })
    }

    pub fn all_sites(&self, deposits: &mut Deposits, dialogue: &mut Dialogue) -> Step<()> {
        let records = self.records(dialogue)?;
        let amounts = self.amounts(&records, dialogue)?;
        deposits.add(
            amounts.into_iter().map(|(record, entry)| (records.site_name(record), Stream::Mixed, entry)),
        );
        Ok(())
    }

    /// One landfill with its facts, or the sum of those that were chosen.
    pub fn one_site(&self, deposits: &mut Deposits, dialogue: &mut Dialogue) -> Step<Option<SiteFacts>> {
        let records = self.records(dialogue)?;
        let Some(names) = records.site.map(|site| &records.labels[site]) else { return Ok(None) };
        let is_one = names.values.len() == 1;
        // Two landfills of one name are told apart by their codes.
        let codes = records.site_codes().map(|codes| &records.labels[codes]);
        let shares_name = records.rows.iter().all(|&row| {
            names.column.is_some_and(|column| {
                self.table.grid.text(row as usize, column)
                    == self.table.grid.text(records.rows[0] as usize, column)
            })
        });
        let open = codes.filter(|_| shares_name).unwrap_or(names);
        if !is_one && !open.is_filtered {
            open.ask(dialogue);
            units::ask_early(&records, &self.measures(), dialogue);
            return Err(Stop::Asked);
        }
        let amounts = self.amounts(&records, dialogue)?;
        let last_year = amounts.iter().map(|(_, entry)| i32::from(entry.period.year)).max();
        let name = if is_one { records.site_name(0) } else { "" };
        deposits.add(amounts.into_iter().map(|(_, entry)| (name, Stream::Mixed, entry)));
        Ok(is_one.then(|| self.site_facts(records.rows[0], last_year.unwrap_or(0))))
    }

    fn measures(&self) -> Vec<&'a Measure> {
        self.in_place.into_iter().chain(self.rate).collect()
    }

    fn records(&self, dialogue: &mut Dialogue) -> Step<Records<'a>> {
        let (table, measures) = (self.table, self.measures());
        let dated = [self.opened, self.closed, self.years[0], self.years[1]];
        for (column, usage) in
            dated.into_iter().zip([text!("Opened"), text!("Closed"), text!("Date"), text!("Date")])
        {
            let Some(column) = column else { continue };
            dialogue.mark(column.index, usage);
            dialogue.cite(
                Aspect::Dates,
                quoted(&column.name),
                Rule::Register,
                table.header_cell(column.index),
            );
        }
        for measure in &measures {
            dialogue.mark(measure.columns[0], text!("Amount"));
            dialogue.cite(
                Aspect::Amounts,
                quoted(&measure.name),
                Rule::Register,
                table.header_cell(measure.columns[0]),
            );
        }
        let options = table.likely_measures().map(|measure| Alternative::plain(&measure.name));
        dialogue.offer(
            Control::new("amount_column", text!("Amounts"), options)
                .many()
                .settled(measures.iter().map(|measure| measure.name.as_str())),
        );
        // The rows have no one date, but each of them counts as dated so that a site with no waste is still listed.
        let dates = Dates {
            of_rows: vec![When::At(Period::years(0, 0)); table.layout.body.len()],
            ..Dates::default()
        };
        let mut records = Records::new(
            table,
            dates,
            &measures.iter().map(|measure| measure.columns[0]).collect::<Vec<_>>(),
            &[],
            dialogue,
        )?;
        records.name_sites(dialogue)?;
        records.offer_filters(dialogue);
        if let Some(site) = records.site {
            let totals = records.labels[site].totals();
            records.keep_values(site, |_, id| totals[id] != Some(Total::OfAll));
        }
        Ok(records)
    }

    /// Each row's facts, with the amounts brought to tonnes.
    fn facts(&self, records: &Records, dialogue: &mut Dialogue) -> Step<Vec<Facts>> {
        let (table, measures) = (self.table, self.measures());
        let mut tally = Tally { records, sites: Vec::new(), series: Vec::new(), entries: Vec::new() };
        let mut values = Values::new(
            records,
            &measures.iter().map(|measure| measure.columns[0]).collect::<Vec<_>>(),
            dialogue,
        );
        let mut facts = Vec::new();
        for (record, &row) in records.rows.iter().enumerate() {
            for &measure in &measures {
                let Some((value, suffix)) =
                    values.read(row, measure.columns[0]).filter(|(value, _)| *value != 0.0)
                else {
                    continue;
                };
                tally.entries.push(Entry {
                    value,
                    series: tally.series.len() as u32,
                    row,
                    period: Period::years(0, 0),
                    is_estimated: false,
                });
                tally.series.push(Series { site: 0, measure, record, suffix, total: None, is_rate: false });
            }
            let [opened, closed, in_place_year, rate_year] =
                [self.opened, self.closed, self.years[0], self.years[1]]
                    .map(|column| table.year_at(row, column));
            let opened = dialogue
                .choices
                .year(&OPENING_YEAR)
                .filter(|_| opened.is_none() || records.rows.len() == 1)
                .or(opened);
            facts.push(Facts { opened, closed, in_place: None, in_place_year, rate: None, rate_year });
        }
        values.report(dialogue);
        tally.convert_to_tonnes(dialogue)?;
        for (series, entry) in tally.series.iter().zip(&tally.entries) {
            let own = &mut facts[series.record];
            *(if Some(series.measure) == self.in_place { &mut own.in_place } else { &mut own.rate }) =
                Some(entry.value);
        }
        Ok(facts)
    }

    /// The yearly waste of each site, with the record that it came from.
    fn amounts(&self, records: &Records, dialogue: &mut Dialogue) -> Step<Vec<(usize, Entry)>> {
        let (table, facts) = (self.table, self.facts(records, dialogue)?);
        let is_dated =
            self.years.iter().any(Option::is_some) || (self.in_place.is_none() && self.closed.is_some());
        let general = if is_dated {
            dialogue.choices.year(&YEAR)
        } else {
            rows::year_of_title(table, &self.measures(), dialogue).map(|period| period.year.into())
        };
        // A closure before the register's latest figures is past. A later one is a plan.
        let years = table
            .layout
            .body
            .clone()
            .flat_map(|row| self.years.map(|column| table.year_at(row as u32, column)));
        let now = years.flatten().max().max(general);
        let (mut amounts, mut undated, mut empty) = (Vec::new(), Vec::new(), Vec::new());
        let kept = one_row_a_site(records, &facts, dialogue);
        for &record in &kept {
            let (row, mut own) = (records.rows[record], facts[record]);
            let status =
                Words::of(self.status.map_or("", |status| table.grid.text(row as usize, status.index)));
            let is_past = |closed: &i32| {
                status.has("closed|inactive")
                    || (!status.has("open|active") && now.is_none_or(|now| *closed <= now))
            };
            own.closed =
                own.closed.filter(is_past).filter(|&closed| own.opened.is_none_or(|opened| opened <= closed));
            let history = own.history(general);
            if own.in_place.is_some() && own.span(general).is_none() {
                undated.push(records.site_name(record));
            } else if history.is_empty() {
                empty.push(records.site_name(record));
            }
            let entry = |(year, value, is_estimated)| {
                (record, Entry { value, series: 0, row, period: Period::years(year, year), is_estimated })
            };
            amounts.extend(history.into_iter().map(entry));
        }
        dialogue.explain(Rule::Register, text!("Each landfill's waste in place was spread evenly from its opening year, and is marked as estimated. No later waste was added."));
        if !empty.is_empty() {
            dialogue.note(plural!(
                empty.len(),
                "{n} landfill has no dated waste, and was left out: {names}.",
                "{n} landfills have no dated waste, and were left out: {names}.",
                names = quoted_list(&empty, 5)
            ));
        }
        if !undated.is_empty() {
            let fact = plural!(
                undated.len(),
                "The waste in place of {names} was left out, because its first or last year is not given.",
                "The waste in place of {n} landfills was left out, because its first or last year is not given: {names}.",
                names = quoted_list(&undated, 5)
            );
            dialogue.note_part_year(fact);
        }
        // One landfill without its earlier waste would be of no use, so what is missing is asked.
        if kept.len() == 1 || amounts.is_empty() {
            let lacking = kept
                .iter()
                .map(|&record| facts[record])
                .find(|own| own.in_place.is_some() && !undated.is_empty());
            let (figure, question) = match lacking.map(|own| own.opened) {
                Some(None) => (
                    &OPENING_YEAR,
                    text!("The register gives no opening year. In which year did tipping begin?"),
                ),
                Some(_) => (
                    &YEAR,
                    text!(
                        "The register does not say up to which year the waste in place is counted. Which year is it?"
                    ),
                ),
                None => return Ok(amounts),
            };
            dialogue.figure(figure, question);
        }
        Ok(amounts)
    }

    fn site_facts(&self, row: u32, last_year: i32) -> SiteFacts {
        let table = self.table;
        let text = |column: &Column| table.grid.text(row as usize, column.index);
        let find = |fits: &dyn Fn(&Column) -> bool| {
            table.columns.iter().find(|column| fits(column) && !text(column).is_empty())
        };
        let is_system = |column: &Column| column.words.has("collection system|gccs|gas collection");
        let wells = find(&|column| {
            column.words.has("wells")
                && column.words.only(&["wells|number|no|of|total|gas|lfg|collection|count"])
        });
        let since = find(&|column| {
            is_system(column) && column.has_years() && column.words.has("start*|install*|since")
        });
        let has_none =
            find(&|column| is_system(column) && ["no", "n", "none"].contains(&fold(text(column)).as_str()));
        SiteFacts {
            closure_year: table
                .year_at(row, self.closed)
                .filter(|closed| (last_year..last_year + 200).contains(closed)),
            wells: wells.and_then(|column| Readings::of(text(column)).certain()).map(|wells| wells as u32),
            wells_from: table.year_at(row, since).map(Value::from).or(has_none.map(|_| "never".into())),
        }
    }
}

/// A landfill has a row for each of its projects. Rows that say the same count once, and others are a question.
fn one_row_a_site(records: &Records, facts: &[Facts], dialogue: &mut Dialogue) -> Vec<usize> {
    let (mut sites, mut conflict) = (BTreeMap::<u32, Vec<usize>>::new(), None);
    for record in 0..facts.len() {
        let rows = sites.entry(records.site.map_or(0, |site| records.labels[site].ids[record])).or_default();
        if rows.iter().take(100).all(|&earlier| facts[earlier] != facts[record]) {
            conflict = conflict.or(rows.first().map(|&first| [first, record]));
            rows.push(record);
        }
    }
    if let count @ 1.. = facts.len() - sites.values().map(Vec::len).sum::<usize>() {
        dialogue.note(plural!(
            count,
            "{n} row repeats a landfill's figures, which were counted once.",
            "{n} rows repeat a landfill's figures, which were counted once."
        ));
    }
    let choice = conflict.and_then(|pair| {
        let (name, rows) =
            (quoted(records.site_name(pair[0])), Lines::of(pair.map(|record| records.line(record))).rows());
        periods::decide_repeats(
            &msg!("{name} is listed with different figures ({rows}).", name, rows),
            dialogue,
        )
    });
    let kept = |rows: Vec<usize>| match choice {
        Some("add") => rows,
        Some("last") => rows[rows.len() - 1..].to_vec(),
        _ => rows[..1].to_vec(),
    };
    sites.into_values().flat_map(kept).collect()
}
