//! Weighs what a cell, a column, a header and a title each say of one unit.

use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::base::quantity::TONNES_PER_SHORT_TON as TON;
use crate::import::dialogue::{Aspect, DENSITY, Dialogue, Rule, UNIT, quoted, sentences, times};
use crate::import::table::{Measure, Table};
use crate::import::text::{Base, LONG_TON, POUND, Stated, Statement};

/// The tonnes in each option of [`UNIT`], in its order.
const FACTORS: [f64; UNIT.options.len()] =
    [1.0, TON, LONG_TON, 1e-3, POUND, 1e3, 1e3 * TON, 1e4, 1e6, 1e6 * TON];

/// One place that says something of the unit.
#[derive(Clone)]
pub struct UnitSource {
    pub said: Statement,
    pub text: String,
    pub rule: Rule,
    pub cell: Option<(u32, usize)>,
}

impl UnitSource {
    pub fn new(text: &str, rule: Rule, cell: Option<(u32, usize)>) -> Self {
        let said =
            if rule == Rule::UnitInTitle { Statement::of_title(text) } else { Statement::of_header(text) };
        Self { said, text: text.to_owned(), rule, cell }
    }

    pub fn header(table: &Table, measure: &Measure) -> Self {
        Self::new(&measure.name, Rule::UnitInHeader, table.header_cell(measure.columns[0]))
    }

    /// `1200 kg` overrules any header, and `Net (kg)` a title that speaks of tonnes.
    fn overrules(&self, far: &Self) -> bool {
        let Some((own, other)) = self.said.unit.base.zip(far.said.unit.base) else { return false };
        self.rule == Rule::UnitInCell
            || ([self.rule, far.rule] == [Rule::UnitInHeader, Rule::UnitInTitle] && !own.fits(other))
    }
}

/// All that the file says of one series' unit, the nearest to the amounts first.
#[derive(Default)]
pub struct Unit {
    pub stated: Stated,
    source: Option<UnitSource>,
    /// Why the unit cannot be taken as stated.
    objection: Option<Message>,
}

impl Unit {
    pub fn of(sources: &[UnitSource], titles: &[UnitSource]) -> Self {
        let mut unit = Self::default();
        for source in sources.iter().chain(titles).filter(|source| source.said != Statement::default()) {
            if !unit.source.as_ref().is_some_and(|near| near.overrules(source)) {
                unit.weigh(source);
            }
        }
        unit
    }

    fn weigh(&mut self, source: &UnitSource) {
        let (own, far, text) = (self.stated, source.said.unit, quoted(&source.text));
        let differs = own.base.zip(far.base).is_some_and(|(a, b)| !a.fits(b) || own.multiple != far.multiple);
        let near = self.source.as_ref().filter(|_| differs).map(|near| quoted(&near.text));
        let clash = near.map(|near| msg!("{near} and {text} give different units.", near, text = &text));
        let unclear = |words| msg!("{words} in {text} is not understood.", words = quoted(words), text);
        self.objection = self.objection.take().or(clash).or(source.said.unclear.as_deref().map(unclear));
        // Plain tons give way to a source that says which are meant.
        let base = own.base.filter(|base| differs || *base != Base::Tons).or(far.base).or(own.base);
        let per_person = own.per_person || (far.per_person && !differs);
        self.stated =
            Stated { base, multiple: own.multiple.or(far.multiple), per: own.per.or(far.per), per_person };
        if own.base.is_none() && far.base.is_some() {
            self.source = Some(source.clone());
        }
    }

    pub fn tonnes(&self) -> Option<f64> {
        let Some(Base::Mass(tonnes)) = self.stated.base else { return None };
        self.objection.is_none().then_some(tonnes * self.stated.multiple.unwrap_or(1.0))
    }

    /// The tonnes in one of the file's units. While a question is open it is 1.
    pub fn factor(&self, measure: &Measure, table: &Table, dialogue: &mut Dialogue) -> Result<f64> {
        let (name, multiple) = (quoted(&measure.name), self.stated.multiple.unwrap_or(1.0));
        let doubt = match (self.stated.base, &self.objection) {
            (Some(Base::Percent), _) => {
                let cause =
                    msg!("{name} has percentages or ratios; choose rows or a column with a mass", name);
                return Err(Error::invalid_at(table.grid.name(), cause));
            }
            (Some(Base::Volume(cubic_metres)), None) if dialogue.choices.option(&UNIT).is_none() => {
                let question = msg!("{name} is a volume. How many tonnes does a cubic metre weigh?", name);
                self.cite(dialogue);
                return Ok(dialogue.figure(&DENSITY, question).unwrap_or(1.0) * cubic_metres * multiple);
            }
            (_, Some(objection)) => objection.clone(),
            (Some(Base::Tons), _) => msg!("“Tons” can mean metric tonnes or US short tons."),
            _ => msg!("The unit of {name} is not clear.", name),
        };
        let option_of = |factor: f64| FACTORS.iter().position(|known| (known / factor - 1.0).abs() < 1e-9);
        // No option says hundreds or lakh, so such a unit stands as its plain tonnes.
        let own = self.tonnes().map(|tonnes| option_of(tonnes).or(option_of(tonnes / multiple)).unwrap_or(0));
        let question = sentences(&doubt, text!("Which unit is it?"));
        let decided = dialogue.decide(&UNIT, own.map(|own| UNIT.options[own].0), question);
        let Some(option) = UNIT.options.iter().position(|own| Some(own.0) == decided) else { return Ok(1.0) };
        let stated = self.tonnes().filter(|_| own == Some(option)).inspect(|_| self.cite(dialogue));
        Ok(stated.unwrap_or_else(|| self.chosen_factor(option, dialogue)))
    }

    fn chosen_factor(&self, option: usize, dialogue: &mut Dialogue) -> f64 {
        let stated = self.source.as_ref().filter(|_| self.tonnes().is_some());
        let stated =
            stated.map(|source| msg!("The file gives its unit as {text}.", text = quoted(&source.text)));
        if let Some(fact) = self.objection.clone().or(stated) {
            dialogue.note_choice(&fact, UNIT.options[option].1);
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
        let Some(UnitSource { rule, cell, .. }) = self.source else { return };
        let multiple = factor * self.stated.multiple.unwrap_or(1.0);
        dialogue.cite(Aspect::Unit, times(multiple, name.into()), rule, cell);
    }
}
