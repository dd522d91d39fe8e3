//! Brings every amount to tonnes. Its unit comes from its cell, a unit column, its header or the title.

use super::{
    series::{Series, Tally},
    stated_unit::{Source, Unit},
};
use crate::{
    base::error::Result,
    import::{
        choices::{DAYS, POPULATION},
        dialogue::Dialogue,
        rows::{Grain, Labels, Records, Role},
        rules::Rule,
        table::{Content, Measure, Table},
        text::{Base, Per, Stated, Statement, vocabulary as terms},
    },
};
use rustc_hash::FxHashMap;

const WEEKS_A_YEAR: f64 = 365.25 / 7.0;

/// The titles and notes, and the corner of a table whose years run across.
fn captions(table: &Table) -> Vec<Source> {
    let first_period = table.columns.iter().position(|column| !column.stamps.is_empty()).unwrap_or(0);
    let corners = table.columns[..first_period].iter().filter(|column| column.content != Content::Amounts);
    let corners = corners.map(|column| (column.name.clone(), table.header_cell(column.index)));
    let source = |(text, cell): (String, _)| Source {
        said: Statement::of_title(&text),
        text,
        rule: Rule::UnitInTitle,
        cell,
    };
    corners.chain(table.captions()).map(source).collect()
}

/// A column of units belongs to the amounts unless it is named after others, as `Capacity unit` is.
fn is_unit_column(labels: &Labels, measure: &Measure, table: &Table) -> bool {
    let own = labels.header.without(&[terms::UNIT_HEADER, "of|de|measure|measurement"]);
    let names = |measure: &Measure| own.iter().any(|word| measure.words.iter().any(|other| other == word));
    names(measure) || !table.likely_measures().any(names)
}

/// Asks for the unit beside a question about the rows, if no answer to that could give it.
pub fn ask_early(records: &Records, measures: &[&Measure], dialogue: &mut Dialogue) {
    let table = records.table;
    let is_silent = records.labels.iter().all(|labels| labels.role != Role::Unit && !labels.heads_amounts());
    for measure in
        measures.iter().filter(|measure| is_silent && !matches!(measure.unit.base, Some(Base::Mass(_))))
    {
        Unit::of([header(table, measure)].into_iter().chain(captions(table)))
            .factor(measure, table, dialogue)
            .ok();
    }
}

fn header(table: &Table, measure: &Measure) -> Source {
    let (text, cell) = (measure.name.clone(), table.header_cell(measure.columns[0]));
    Source { said: Statement::of_header(&text), text, rule: Rule::UnitInHeader, cell }
}

impl Tally<'_> {
    /// The different units, and which of them each series has.
    fn units(&self) -> (Vec<(Unit, &Measure)>, Vec<usize>) {
        let (records, table) = (self.records, self.records.table);
        let captions = captions(table);
        let is_exponent = |labels: &Labels| labels.header.has(terms::EXPONENT_HEADER);
        let speaks = |labels: &&Labels| {
            labels.role == Role::Unit || is_exponent(labels) || (labels.divides && labels.heads_amounts())
        };
        let speaking: Vec<&Labels> = records.labels.iter().filter(speaks).collect();
        let (mut units, mut known) = (Vec::new(), FxHashMap::default());
        let unit_of = |series: &Series| {
            let Series { measure, record, suffix, .. } = *series;
            let from_label = |labels: &&Labels| {
                let (text, cell) = (
                    labels.value(record).to_owned(),
                    labels.column.map(|column| (records.line(record), column)),
                );
                let (said, rule) = match text.parse() {
                    Ok(exponent @ 1..=9) if is_exponent(labels) => (
                        Statement {
                            unit: Stated { multiple: Some(10_f64.powi(exponent)), ..Stated::default() },
                            unclear: None,
                        },
                        Rule::UnitColumn,
                    ),
                    _ if labels.role == Role::Unit || is_exponent(labels) => (
                        is_unit_column(labels, measure, table).then(|| Statement::of_header(&text))?,
                        Rule::UnitColumn,
                    ),
                    _ => (
                        Some(Statement::of_title(&text)).filter(|said| said.unit.base.is_some())?,
                        Rule::UnitInTitle,
                    ),
                };
                Some(Source { said, text, rule, cell })
            };
            let key: Vec<u32> = speaking.iter().map(|labels| labels.ids[record]).collect();
            *known.entry((measure.columns[0], suffix.to_owned(), key)).or_insert_with(|| {
                let cell = Some((records.line(record), measure.columns[0]));
                let own = Source {
                    said: Statement::of_header(suffix),
                    text: suffix.to_owned(),
                    rule: Rule::UnitInCell,
                    cell,
                };
                let mut sources: Vec<Source> = [own, header(table, measure)]
                    .into_iter()
                    .chain(speaking.iter().filter_map(from_label))
                    .collect();
                sources.sort_by_key(|source| (source.rule, source.said.unit.base.is_none()));
                units.push((
                    Unit::of(sources.into_iter().chain(captions.iter().cloned())),
                    series.measure.columns[0],
                ));
                units.len() - 1
            })
        };
        let ids = self.series.iter().map(unit_of).collect();
        let measure = |column| table.measures.iter().find(|measure| measure.columns[0] == column);
        (units.into_iter().filter_map(|(unit, column)| Some((unit, measure(column)?))).collect(), ids)
    }

    /// Gives the tonnes in the largest unit.
    pub fn convert_to_tonnes(&mut self, dialogue: &mut Dialogue) -> Result<f64> {
        let (units, ids) = self.units();
        let stated = || units.iter().map(|(unit, _)| unit.tonnes());
        // A choice settles what is unclear. It cannot be meant for kilograms and tonnes alike.
        let is_mixed = stated().any(|tonnes| Some(tonnes) != stated().next());
        if is_mixed && stated().all(|tonnes| tonnes.is_some()) {
            dialogue.note(text!("The amounts are in more than one unit. Each was converted from its own."));
        }
        let mut factors = Vec::new();
        for (unit, measure) in &units {
            let own = unit.tonnes().filter(|_| is_mixed).inspect(|_| unit.cite(dialogue));
            let tonnes = own.map_or_else(|| unit.factor(measure, self.records.table, dialogue), Ok)?;
            let question =
                text!("The amounts are per person, not totals. How many people does the landfill serve?");
            let people = unit.stated.per_person.then(|| dialogue.figure(&POPULATION, question)).flatten();
            people.iter().for_each(|_| {
                dialogue.note(text!(
                    "The amounts are per person. The same number of people was taken for every year."
                ))
            });
            factors.push((tonnes * people.unwrap_or(1.0), unit.stated.per));
        }
        self.series.iter_mut().zip(&ids).for_each(|(series, &id)| series.is_rate = factors[id].1.is_some());
        let mut repeats = FxHashMap::default();
        for entry in &mut self.entries {
            let ((factor, per), grain) = (factors[ids[entry.series as usize]], entry.period.grain);
            entry.value *=
                factor * *repeats.entry((per, grain)).or_insert_with(|| times_in(grain, per, dialogue));
        }
        Ok(factors.iter().map(|(factor, _)| *factor).fold(0.0, f64::max))
    }
}

/// How many times an amount for a day, a week or a month goes into its period.
fn times_in(grain: Grain, per: Option<Per>, dialogue: &mut Dialogue) -> f64 {
    let years = match grain {
        Grain::Day => return 1.0,
        Grain::Months(count) => f64::from(count) / 12.0,
        Grain::Year | Grain::Years => 1.0,
    };
    let (a_year, note) = match per {
        Some(Per::Day) => {
            let days = dialogue.figure(
                &DAYS,
                text!("The amounts are per day. On how many days a year does the site take waste?"),
            );
            (
                days.unwrap_or(365.0),
                text!("The amounts are per day, and were multiplied up to their periods."),
            )
        }
        Some(Per::Week) => {
            (WEEKS_A_YEAR, text!("The amounts are per week, and were multiplied up to their periods."))
        }
        Some(Per::Month) if grain != Grain::Months(1) => {
            (12.0, text!("The amounts are per month, and were multiplied up to their periods."))
        }
        _ => return 1.0,
    };
    dialogue.note(note);
    a_year * years
}
