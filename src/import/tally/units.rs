//! Brings every amount to tonnes. Its unit comes from its cell, a unit column, its header or the title.

use super::series::{Series, Tally};
use crate::base::error::Result;
use crate::base::message::Message;
use crate::base::quantity::TONNES_PER_SHORT_TON;
use crate::import::choices::{DAYS, DENSITY, POPULATION, UNIT};
use crate::import::dialogue::Dialogue;
use crate::import::preview::Aspect;
use crate::import::quoting::{quoted, sentences, times};
use crate::import::rows::{Grain, Labels, Records, Role};
use crate::import::rules::Rule;
use crate::import::table::{Content, Measure, Table};
use crate::import::text::{Base, LONG_TON, POUND, Per, Stated, Statement, vocabulary as terms};
use rustc_hash::FxHashMap;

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

/// One place that says something of the unit.
#[derive(Clone)]
struct Source {
    said: Statement,
    text: String,
    rule: Rule,
    cell: Option<(u32, usize)>,
}

/// All that the file says of one series' unit, the nearest to the amounts first.
struct Unit {
    stated: Stated,
    source: Option<Source>,
    /// Why the unit cannot be taken as stated.
    objection: Option<Message>,
}

impl Unit {
    fn of(sources: impl Iterator<Item = Source>) -> Self {
        let mut unit = Self { stated: Stated::default(), source: None, objection: None };
        for source in sources.filter(|source| source.said != Statement::default()) {
            let (own, far) = (unit.stated, source.said.unit);
            let is_overruled = unit.source.as_ref().is_some_and(|near| match near.rule {
                Rule::UnitInCell => far.base.is_some(),
                _ => {
                    source.rule == Rule::UnitInTitle
                        && own.base.zip(far.base).is_some_and(|(own, far)| !own.fits(far))
                        && near.rule == Rule::UnitInHeader
                }
            });
            if is_overruled {
                continue;
            }
            let differs = own
                .base
                .zip(far.base)
                .is_some_and(|(near, wide)| !near.fits(wide) || own.multiple != far.multiple);
            let text = quoted(&source.text);
            unit.objection = unit.objection.or(match (&source.said.unclear, &unit.source) {
                (_, Some(near)) if differs => Some(msg!(
                    "{one} and {other} give different units.",
                    one = quoted(&near.text),
                    other = text
                )),
                (Some(words), _) => Some(msg!(
                    "{words} in {text} is not understood, so the amounts may not be totals.",
                    words = quoted(words),
                    text
                )),
                _ => None,
            });
            let base = if differs {
                own.base
            } else {
                own.base.filter(|base| *base != Base::Tons).or(far.base).or(own.base)
            };
            let per_person = own.per_person || (far.per_person && !differs);
            unit.stated = Stated {
                base,
                multiple: own.multiple.or(far.multiple),
                per: own.per.or(far.per),
                per_person,
            };
            unit.source = if own.base.is_none() && far.base.is_some() { Some(source) } else { unit.source };
        }
        unit
    }

    fn tonnes(&self) -> Option<f64> {
        let Some(Base::Mass(tonnes)) = self.stated.base.filter(|_| self.objection.is_none()) else {
            return None;
        };
        Some(tonnes * self.stated.multiple.unwrap_or(1.0))
    }

    /// The tonnes in one of the file's units. While a question is open it is 1.
    fn factor(&self, measure: &Measure, table: &Table, dialogue: &mut Dialogue) -> Result<f64> {
        let (name, chosen) = (quoted(&measure.name), dialogue.choices.option(&UNIT));
        let multiple = self.stated.multiple.unwrap_or(1.0);
        let question = match (self.stated.base, &self.objection) {
            (Some(Base::Percent), _) => {
                return Err(table.fault(msg!("the amounts chosen in {name} are percentages or ratios; choose rows or a column with a mass", name)));
            }
            (Some(Base::Volume(cubic_metres)), None) if chosen.is_none() => {
                let question =
                    msg!("{name} is a volume. How many tonnes does a cubic metre of this waste weigh?", name);
                self.cite(dialogue);
                return Ok(dialogue.figure(&DENSITY, question).unwrap_or(1.0) * cubic_metres * multiple);
            }
            (_, Some(objection)) => sentences(objection, msg!("Which unit is it?")),
            (Some(Base::Tons), _) => {
                msg!("The file says “tons”, which may be metric tonnes or US short tons. Which unit is it?")
            }
            _ => msg!("The file does not make the unit of the amounts clear. Which unit is it?"),
        };
        let option_of = |factor: f64| FACTORS.iter().position(|known| (known / factor - 1.0).abs() < 1e-9);
        let (stated, option) = (self.tonnes(), self.tonnes().and_then(option_of));
        let base = if let Some(Base::Mass(tonnes)) = self.stated.base { option_of(tonnes) } else { None };
        let Some(decided) = dialogue.decide(
            &UNIT,
            option.or(stated.and(base).or(stated.map(|_| 0))).map(|option| UNIT.options[option].0),
            question,
        ) else {
            return Ok(1.0);
        };
        let decided = UNIT.options.iter().position(|(value, _)| *value == decided).unwrap_or(0);
        // No option says hundreds or lakh, so to choose the file's own tonnes does not undo them.
        if let Some(tonnes) = stated.filter(|_| chosen.is_none() || option.or(base) == Some(decided)) {
            self.cite(dialogue);
            return Ok(tonnes);
        }
        // Nor does saying which tons they are undo the file's thousands.
        let keeps_multiple = stated.is_none()
            && self.objection.is_none()
            && multiple != 1.0
            && FACTORS[decided] < 2.0
            && !matches!(self.stated.base, Some(Base::Volume(_)));
        match (&self.objection, &self.source) {
            (Some(objection), _) => {
                dialogue.note(sentences(objection, msg!("The unit that was chosen was used.")))
            }
            (_, Some(source)) if stated.is_some() => {
                dialogue.note(msg!(
                    "The file gives its unit as {text}, but the unit that was chosen was used.",
                    text = quoted(&source.text)
                ));
            }
            _ => {}
        }
        let multiple = if keeps_multiple { multiple } else { 1.0 };
        dialogue.cite(Aspect::Unit, times(multiple, UNIT.options[decided].1.into()), Rule::Chosen, None);
        Ok(FACTORS[decided] * multiple)
    }

    fn cite(&self, dialogue: &mut Dialogue) {
        let (factor, name) = match self.stated.base {
            Some(Base::Mass(tonnes)) => match FACTORS[..5].iter().position(|known| *known == tonnes) {
                Some(option) => (1.0, UNIT.options[option].1),
                None => (tonnes, UNIT.options[0].1),
            },
            Some(Base::Volume(cubic_metres)) => (cubic_metres, text!("Cubic metres")),
            _ => return,
        };
        let value = times(factor * self.stated.multiple.unwrap_or(1.0), name.into());
        self.source
            .iter()
            .for_each(|source| dialogue.cite(Aspect::Unit, value.clone(), source.rule, source.cell));
    }
}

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
                    _ => (Statement::of_title(&text), Rule::UnitInTitle),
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
