//! Weighs what a cell, a column, a header and a title each say of one unit.

use crate::{
    base::{error::Result, message::Message, quantity::TONNES_PER_SHORT_TON},
    import::{
        choices::{DENSITY, UNIT},
        dialogue::Dialogue,
        preview::Aspect,
        quoting::{quoted, sentences, times},
        rules::Rule,
        table::{Measure, Table},
        text::{Base, LONG_TON, POUND, Stated, Statement},
    },
};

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

/// One place that says something of the unit.
#[derive(Clone)]
pub struct Source {
    pub said: Statement,
    pub text: String,
    pub rule: Rule,
    pub cell: Option<(u32, usize)>,
}

impl Source {
    /// `1200 kg` overrules any header, and `Net (kg)` a title that speaks of tonnes.
    fn overrules(&self, far: &Self) -> bool {
        let Some((own, other)) = self.said.unit.base.zip(far.said.unit.base) else { return false };
        self.rule == Rule::UnitInCell
            || ([self.rule, far.rule] == [Rule::UnitInHeader, Rule::UnitInTitle] && !own.fits(other))
    }
}

/// All that the file says of one series' unit, the nearest to the amounts first.
pub struct Unit {
    pub stated: Stated,
    source: Option<Source>,
    /// Why the unit cannot be taken as stated.
    objection: Option<Message>,
}

impl Unit {
    pub fn of(sources: impl Iterator<Item = Source>) -> Self {
        let mut unit = Self { stated: Stated::default(), source: None, objection: None };
        for source in sources.filter(|source| source.said != Statement::default()) {
            let (own, far) = (unit.stated, source.said.unit);
            if unit.source.as_ref().is_some_and(|near| near.overrules(&source)) {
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

    pub fn tonnes(&self) -> Option<f64> {
        let Some(Base::Mass(tonnes)) = self.stated.base.filter(|_| self.objection.is_none()) else {
            return None;
        };
        Some(tonnes * self.stated.multiple.unwrap_or(1.0))
    }

    /// The tonnes in one of the file's units. While a question is open it is 1.
    pub fn factor(&self, measure: &Measure, table: &Table, dialogue: &mut Dialogue) -> Result<f64> {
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
        // No option says hundreds or lakh, so such a unit stands as its plain tonnes.
        let own = self.tonnes().map(|tonnes| option_of(tonnes).or(option_of(tonnes / multiple)).unwrap_or(0));
        let decided = dialogue.decide(&UNIT, own.map(|own| UNIT.options[own].0), question);
        match (UNIT.options.iter().position(|(value, _)| Some(*value) == decided), self.tonnes()) {
            (None, _) => Ok(1.0),
            (decided, Some(tonnes)) if decided == own => {
                self.cite(dialogue);
                Ok(tonnes)
            }
            (Some(chosen), _) => Ok(self.chosen_factor(chosen, dialogue)),
        }
    }

    fn chosen_factor(&self, option: usize, dialogue: &mut Dialogue) -> f64 {
        if let Some(objection) = &self.objection {
            dialogue.note(sentences(objection, msg!("The unit that was chosen was used.")));
        } else if let Some(source) = self.source.as_ref().filter(|_| self.tonnes().is_some()) {
            let text = quoted(&source.text);
            dialogue.note(msg!(
                "The file gives its unit as {text}, but the unit that was chosen was used.",
                text
            ));
        }
        // To say which tons are meant does not undo the file's thousands.
        let multiple = match (self.stated.base, &self.objection) {
            (None | Some(Base::Tons), None) => self.stated.multiple,
            (Some(Base::Tons), Some(_)) => self.source.as_ref().and_then(|source| source.said.unit.multiple),
            _ => None,
        };
        let multiple = multiple.filter(|_| FACTORS[option] < 2.0).unwrap_or(1.0);
        dialogue.cite(Aspect::Unit, times(multiple, UNIT.options[option].1.into()), Rule::Chosen, None);
        FACTORS[option] * multiple
    }

    pub fn cite(&self, dialogue: &mut Dialogue) {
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
