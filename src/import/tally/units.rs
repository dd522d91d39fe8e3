//! Brings every amount to tonnes. Its unit comes from its cell, a unit column, its header or the title.

use super::series::{Series, Tally};
use super::stated_unit::{Unit, UnitSource};
use crate::base::error::Result;
use crate::import::dialogue::{DAYS, Dialogue, POPULATION, Rule};
use crate::import::distinct::number;
use crate::import::rows::{Grain, Labels, Records, Role};
use crate::import::table::{Content, Measure, Table};
use crate::import::text::{Base, Per, vocabulary as terms};
use rustc_hash::FxHashMap;

/// The titles and notes, and the corner of a table whose years run across.
fn titles(table: &Table) -> Vec<UnitSource> {
    let corners = table.columns.iter().take_while(|column| table.is_across && column.stamps.is_empty());
    let corners = corners.filter(|column| column.content != Content::Amounts);
    let all =
        corners.map(|column| (column.name.clone(), table.header_cell(column.index))).chain(table.captions());
    all.map(|(text, cell)| UnitSource::new(&text, Rule::UnitInTitle, cell)).collect()
}

/// What a row's label says of the unit of a series.
fn label_source(labels: &Labels, series: &Series, records: &Records) -> Option<UnitSource> {
    let (text, is_exponent) = (labels.value(series.record), labels.header.has(terms::EXPONENT_HEADER));
    let cell = labels.column.map(|column| (records.line(series.record), column));
    if labels.role != Role::Unit && !is_exponent {
        return Some(UnitSource::new(text, Rule::UnitInTitle, cell))
            .filter(|own| own.said.unit.base.is_some());
    }
    let mut source = UnitSource::new(text, Rule::UnitColumn, cell);
    if let (Ok(exponent @ 1..=9), true) = (text.parse(), is_exponent) {
        source.said.unit.multiple = Some(10_f64.powi(exponent));
        return Some(source);
    }
    // A column of units belongs to the amounts unless it is named after others, as `Capacity unit` is.
    let own = labels.header.without(&[terms::UNIT_HEADER, "of|de|measure|measurement"]);
    let names = |measure: &Measure| own.iter().any(|word| measure.words.iter().any(|other| other == word));
    (names(series.measure) || !records.table.likely_measures().any(names)).then_some(source)
}

/// Asks for the unit beside a question about the rows, if no answer to that could give it.
pub fn ask_early(Records { table, labels, .. }: &Records, measures: &[&Measure], dialogue: &mut Dialogue) {
    let is_silent = labels.iter().all(|labels| labels.role != Role::Unit && !labels.heads_amounts());
    for measure in measures.iter().filter(|own| is_silent && !matches!(own.unit.base, Some(Base::Mass(_)))) {
        Unit::of(&[UnitSource::header(table, measure)], &titles(table)).factor(measure, table, dialogue).ok();
    }
}

impl Tally<'_> {
    /// The different units, each with its first series, and which of them each series has.
    fn units(&self) -> (Vec<(Unit, usize)>, Vec<usize>) {
        let (records, titles) = (self.records, titles(self.records.table));
        let is_of_units =
            |labels: &Labels| labels.role == Role::Unit || labels.header.has(terms::EXPONENT_HEADER);
        let speaks = |own: &&Labels| is_of_units(own) || (own.divides && own.heads_amounts());
        let speaking: Vec<&Labels> = records.labels.iter().filter(speaks).collect();
        let (mut units, mut ids, mut known) = (Vec::new(), Vec::new(), FxHashMap::default());
        for (index, series @ &Series { measure, record, suffix, .. }) in self.series.iter().enumerate() {
            let key: Vec<u32> = speaking.iter().map(|labels| labels.ids[record]).collect();
            let (id, is_new) = number(&mut known, (measure.columns[0], suffix, key));
            ids.push(id as usize);
            if is_new {
                let cell = (records.line(record), measure.columns[0]);
                let own = UnitSource::new(suffix, Rule::UnitInCell, Some(cell));
                let mut sources = vec![own, UnitSource::header(records.table, measure)];
                sources.extend(speaking.iter().filter_map(|labels| label_source(labels, series, records)));
                sources.sort_by_key(|source| (source.rule, source.said.unit.base.is_none()));
                units.push((Unit::of(&sources, &titles), index));
            }
        }
        (units, ids)
    }

    /// Gives the tonnes in the largest unit.
    pub fn convert_to_tonnes(&mut self, dialogue: &mut Dialogue) -> Result<f64> {
        let (units, ids) = self.units();
        let stated = || units.iter().map(|(unit, _)| unit.tonnes());
        // A choice settles what is unclear. It cannot be meant for kilograms and tonnes alike.
        let is_mixed = stated().any(|tonnes| Some(tonnes) != stated().next());
        if is_mixed && stated().all(|tonnes| tonnes.is_some()) {
            dialogue
                .note(text!("The amounts are in more than one unit. Each was converted from its own unit."));
        }
        let mut factors = Vec::new();
        for (unit, series) in &units {
            let mut tonnes = match unit.tonnes().filter(|_| is_mixed).inspect(|_| unit.cite(dialogue)) {
                Some(own) => own,
                None => unit.factor(self.series[*series].measure, self.records.table, dialogue)?,
            };
            if unit.stated.per_person {
                let question = text!("The amounts are per person. How many people does the landfill serve?");
                tonnes *= dialogue.figure(&POPULATION, question).unwrap_or(1.0);
                dialogue.note(text!("The same number of people is used for every year."));
            }
            factors.push(tonnes);
        }
        self.are_rates = units.iter().all(|(unit, _)| unit.stated.per.is_some());
        for entry in &mut self.entries {
            let id = ids[entry.series as usize];
            entry.value *= factors[id] * times_in(entry.period.grain, units[id].0.stated.per, dialogue);
        }
        Ok(factors.into_iter().fold(0.0, f64::max))
    }
}

/// How many times an amount for a day, a week or a month goes into its period.
fn times_in(grain: Grain, per: Option<Per>, dialogue: &mut Dialogue) -> f64 {
    let question = text!("The amounts are per day. On how many days a year does the landfill receive waste?");
    let a_year = match (per, grain) {
        (None | Some(Per::Year), _) | (_, Grain::Day) | (Some(Per::Month), Grain::Months(1)) => return 1.0,
        (Some(Per::Day), _) => dialogue.figure(&DAYS, question).unwrap_or(365.0),
        (Some(Per::Week), _) => 365.25 / 7.0,
        (Some(Per::Month), _) => 12.0,
    };
    dialogue.note(text!("Amounts per day, per week or per month were multiplied to cover each period."));
    a_year * if let Grain::Months(count) = grain { f64::from(count) / 12.0 } else { 1.0 }
}
