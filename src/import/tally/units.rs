//! Brings every amount to tonnes.

use super::series::{Series, Tally};
use crate::{
    base::{
        error::{Error, Result},
        message::Text,
        numbers::grouped,
        quantity::TONNES_PER_SHORT_TON,
    },
    import::{
        choices::{DAYS, DENSITY, POPULATION, UNIT},
        dialogue::{Dialogue, quoted},
        table::{Grain, JUDGED_VALUES, Role},
        text::{
            Words,
            unit::{Base, LONG_TON, POUND, Per, Stated, is_only_unit},
            vocabulary as terms,
        },
    },
};
use std::collections::HashMap;

/// The tonnes in each option of [`UNIT`], in its order.
const FACTORS: [f64; UNIT.options.len()] = [
    1.0,
    TONNES_PER_SHORT_TON,
    LONG_TON,
    1e-3,
    POUND,
    1e3,
    1e3 * TONNES_PER_SHORT_TON,
    1e4,
    1e6,
    1e6 * TONNES_PER_SHORT_TON,
];
const WEEKS_A_YEAR: f64 = 365.25 / 7.0;

fn factor_of(option: &str) -> f64 {
    UNIT.options
        .iter()
        .zip(FACTORS)
        .find(|((value, _), _)| *value == option)
        .map_or(1.0, |(_, factor)| factor)
}

fn option_of(factor: f64) -> Option<(&'static str, Text)> {
    UNIT.options
        .iter()
        .zip(FACTORS)
        .find(|(_, listed)| (listed / factor - 1.0).abs() < 1e-9)
        .map(|(option, _)| *option)
}

fn tonnes_in(stated: Stated) -> Option<f64> {
    match stated.base? {
        Base::Mass(tonnes) => Some(tonnes * stated.multiple.unwrap_or(1.0)),
        _ => None,
    }
}

impl Tally<'_> {
    pub(super) fn convert_to_tonnes(&mut self, dialogue: &mut Dialogue) -> Result<()> {
        let stated = self.stated_units();
        let mut kinds: Vec<(Stated, usize)> = Vec::new();
        for (series, unit) in stated.iter().enumerate() {
            if kinds.iter().all(|(kind, _)| kind != unit) {
                kinds.push((*unit, series));
            }
        }
        let masses = || kinds.iter().filter_map(|(kind, _)| tonnes_in(*kind));
        let is_mixed = masses().any(|tonnes| Some(tonnes) != masses().next());
        if is_mixed {
            dialogue.note(text!("The amounts are in more than one unit. Each was converted from its own."));
        }
        let factor = |&(kind, series): &(Stated, usize)| match tonnes_in(kind)
            .filter(|_| is_mixed && !kind.per_person)
        {
            Some(tonnes) => Ok(tonnes),
            None => self.factor(kind, &self.series[series], dialogue),
        };
        let factors = kinds.iter().map(factor).collect::<Result<Vec<f64>>>()?;
        let factors: Vec<f64> = stated
            .iter()
            .map(|unit| kinds.iter().position(|(kind, _)| kind == unit).map_or(1.0, |kind| factors[kind]))
            .collect();
        let mut days = None;
        let mut rate = None;
        for entry in &mut self.entries {
            let months = match entry.period.grain {
                Grain::Day => 0.0,
                Grain::Months(count) => f64::from(count),
                Grain::Year | Grain::Years => 12.0,
            };
            let per = stated[entry.series as usize].per;
            let times = match per {
                Some(Per::Day) if months > 0.0 => {
                    let question =
                        msg!("The amounts are per day. On how many days a year does the site take waste?");
                    *days.get_or_insert_with(|| dialogue.figure(&DAYS, question).unwrap_or(365.0)) * months
                        / 12.0
                }
                Some(Per::Week) if months > 0.0 => WEEKS_A_YEAR * months / 12.0,
                Some(Per::Month) if months > 1.0 => months,
                _ => 1.0,
            };
            rate = rate.or(per.filter(|_| times != 1.0));
            entry.value *= factors[entry.series as usize] * times;
        }
        if let Some(per) = rate {
            dialogue.note(match per {
                Per::Day => msg!("The amounts are per day, and were multiplied up to their periods."),
                Per::Week => msg!("The amounts are per week, and were multiplied up to their periods."),
                _ => msg!("The amounts are per month, and were multiplied up to their periods."),
            });
        }
        Ok(())
    }

    /// The tonnes in one of the file's units.
    fn factor(&self, stated: Stated, series: &Series, dialogue: &mut Dialogue) -> Result<f64> {
        let name = quoted(&self.measures[series.measure].name);
        let chosen = dialogue.choices.option(&UNIT).map(factor_of);
        let multiple = stated.multiple.unwrap_or(1.0);
        let people = if stated.per_person {
            let question =
                msg!("The amounts are per person, not totals. How many people does the landfill serve?");
            let people = dialogue.figure(&POPULATION, question);
            if people.is_some() {
                dialogue.note(text!(
                    "The amounts are per person. The same number of people was taken for every year."
                ));
            }
            people.unwrap_or(1.0)
        } else {
            1.0
        };
        let evident = tonnes_in(stated);
        let question = match stated.base {
            Some(Base::Percent) => {
                let cause = msg!(
                    "the amounts chosen in {name} are percentages or ratios; choose rows or a column with a mass",
                    name
                );
                return Err(Error::invalid_at(self.table.grid.name(), cause));
            }
            Some(Base::Volume(cubic_metres)) if chosen.is_none() => {
                let question =
                    msg!("{name} is a volume. How many tonnes does a cubic metre of this waste weigh?", name);
                return Ok(dialogue.figure(&DENSITY, question).unwrap_or(1.0)
                    * cubic_metres
                    * multiple
                    * people);
            }
            Some(Base::Tons) => {
                msg!("The file says “tons”, which may be metric tonnes or US short tons. Which unit is it?")
            }
            _ => msg!("The file does not make the unit of the amounts clear. Which unit is it?"),
        };
        if stated.base.is_none()
            && let Some(label) = self.label_with_unit()
        {
            dialogue.note(msg!(
                "The row {label} names a unit, which may hold for these rows too.",
                label = quoted(label)
            ));
        }
        let counts = msg!(
            "The file counts in units of {multiple}, so amounts were multiplied by that.",
            multiple = grouped(multiple, 0)
        );
        if let Some(tonnes) = evident.filter(|tonnes| option_of(*tonnes).is_none()) {
            // No option says hundreds or lakh, so to choose the file's own tonnes does not undo them.
            if chosen.is_none_or(|chosen| stated.base == Some(Base::Mass(chosen))) {
                dialogue.note(counts);
                return Ok(tonnes * people);
            }
            dialogue.note(text!("The file gives another unit, but the unit that was chosen was used."));
        }
        let option = dialogue.decide(&UNIT, evident.and_then(option_of).map(|(value, _)| value), question);
        let factor = factor_of(option);
        // Saying which tons they are does not undo the file's "thousands".
        let keeps_multiple = evident.is_none()
            && multiple != 1.0
            && factor < 2.0
            && !matches!(stated.base, Some(Base::Volume(_)));
        if keeps_multiple {
            dialogue.note(counts);
        } else if let Some((_, label)) = evident.and_then(option_of).filter(|(value, _)| *value != option) {
            dialogue.note(msg!(
                "The file gives its unit as “{label}”, but the unit that was chosen was used.",
                label
            ));
        }
        Ok(factor * people * if keeps_multiple { multiple } else { 1.0 })
    }

    /// Rows under `of which` leave their unit to the row above, which the filter may have taken out.
    fn label_with_unit(&self) -> Option<&str> {
        let filters =
            self.records.labels.iter().filter(|labels| labels.is_filtered && !self.records.is_ledger);
        let mut values = filters.flat_map(|labels| labels.values.iter().take(JUDGED_VALUES));
        values.find(|value| Stated::in_sentence(value).is_mass()).map(String::as_str)
    }

    /// The unit of each series, from the nearest place that states one.
    fn stated_units(&self) -> Vec<Stated> {
        let titles = self.unit_of_titles();
        let headers: Vec<Stated> =
            self.measures.iter().map(|measure| Stated::in_header(&measure.name)).collect();
        // A unit that only some headers repeat holds for the others too.
        let shared = agreed(headers.iter().map(|header| Stated { per: None, ..*header }));
        let varies: Vec<bool> = self.records.labels.iter().map(|labels| labels.present().len() > 1).collect();
        let mut known: HashMap<(&str, bool), Stated> = HashMap::new();
        let mut of_series = Vec::with_capacity(self.series.len());
        for series in &self.series {
            let mut read = |text, is_unit| {
                *known.entry((text, is_unit)).or_insert_with(|| match is_unit {
                    true => Stated::in_header(text),
                    false => Stated::in_sentence(text),
                })
            };
            let mut stated = read(&series.suffix, true);
            let labels = || self.records.labels.iter().zip(&varies);
            for (labels, _) in labels().filter(|(labels, _)| labels.role == Role::Unit) {
                stated = stated.or(read(labels.value(series.record), true));
            }
            stated = stated.or(headers[series.measure]);
            let describes = |role, varies| {
                role != Role::Remark
                    && role != Role::Unit
                    && !(varies && (self.records.is_ledger || role == Role::Part))
            };
            for (labels, _) in labels().filter(|(labels, varies)| describes(labels.role, **varies)) {
                let value = labels.value(series.record);
                let exponent = value.parse().ok().filter(|exponent| (1..=9).contains(exponent));
                let exponent = exponent.filter(|_| Words::of(&labels.name).has(terms::EXPONENT_HEADER));
                stated.multiple = stated.multiple.or(exponent.map(|exponent| 10_f64.powi(exponent)));
                stated = stated.or(read(value, self.table.layout.is_across && labels.values.len() == 1));
            }
            let is_doubled = stated.base.is_some()
                && stated.multiple.is_none()
                && titles.multiple.is_some()
                && titles.base == stated.base;
            of_series.push(if is_doubled {
                Stated { base: None, ..stated }
            } else {
                stated.or(titles).or(shared)
            });
        }
        of_series
    }

    /// What the titles agree on; failing those the corner cell, the sheet's name or the notes below.
    fn unit_of_titles(&self) -> Stated {
        let (layout, grid) = (&self.table.layout, self.table.grid);
        let read = |text: &String| {
            let words = Words::of(text);
            if is_only_unit(&words) || (words.has(terms::UNIT_HEADER) && words.iter().count() <= 4) {
                Stated::in_header(text)
            } else {
                Stated::in_sentence(text)
            }
        };
        let corners = self
            .table
            .columns
            .iter()
            .filter(|column| column.stamps.is_empty() && layout.is_across)
            .map(|column| &column.name);
        let sources = [agreed(layout.titles.iter().map(read)), agreed(corners.map(read)), read(&grid.sheet)];
        let stated = sources.into_iter().fold(Stated::default(), Stated::or);
        let below = agreed(layout.footnotes.iter().map(read));
        let stated = if stated.base.is_none_or(|base| base == Base::Tons) {
            stated.or(Stated { per: None, ..below })
        } else {
            stated
        };
        // A title is too far from the amounts to refuse them as percentages, or to call them daily.
        match stated {
            Stated { base: Some(Base::Percent), .. } => Stated::default(),
            Stated { base: None, .. } => Stated { per: stated.per.filter(|per| *per == Per::Year), ..stated },
            _ => stated,
        }
    }

    /// Whether the header or a title says that amounts are for one year.
    pub(super) fn is_stated_per_year(&self) -> bool {
        self.stated_units().iter().all(|stated| stated.per.is_some())
    }
}

/// Several statements as one, with no unit if they name different ones.
fn agreed(statements: impl Iterator<Item = Stated> + Clone) -> Stated {
    let whole = statements
        .clone()
        .filter(|stated| stated.base.is_some())
        .chain(statements.clone())
        .fold(Stated::default(), Stated::or);
    let fits = |stated: Stated| {
        stated.base.is_none_or(|base| {
            base == Base::Tons || (Some(base) == whole.base && stated.multiple == whole.multiple)
        })
    };
    if statements.into_iter().all(fits) { whole } else { Stated { base: None, multiple: None, ..whole } }
}
