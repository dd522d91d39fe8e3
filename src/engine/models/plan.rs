//! What a model is, and what it hands to the rest of the engine.

use crate::{
    base::{
        message::{Message, Text},
        numbers::whole_percent,
        quantity::Reference,
        units::Unit,
    },
    engine::{decay::YieldCurve, site::Conditions, waste::Feed},
    project::{Composition, form::Form},
};
use std::ops::Range;

/// The models that suit the same kind of site or job.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Group {
    AnyCountry,
    UnitedStates,
    China,
    Europe,
    OwnValues,
}

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
impl Group {
    pub const ALL: [Self; 5] =
        [Self::AnyCountry, Self::UnitedStates, Self::China, Self::Europe, Self::OwnValues];

    pub fn name(self) -> Text {
        match self {
            Self::AnyCountry => text!("For any country, and for inventories"),
            Self::UnitedStates => text!("For US permits and reporting"),
            Self::China => text!("For wet, food-rich waste in China"),
            Self::Europe => text!("For cool, wet sites in Europe"),
            Self::OwnValues => text!("For your own values"),
        }
    }
}

#[derive(Debug)]
pub struct Kind {
    pub key: &'static str,
    pub name: Text,
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub group: Group,
    /// What it suits, in a line.
    pub suits: Text,
    pub equation: Text,
    pub source: Text,
    /// Whether Midden's result has been compared with a published one.
    pub has_published_check: bool,
    pub reference: Reference,
    pub plan: fn(&mut Form, &Conditions) -> Plan,
}

impl PartialEq for Kind {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

/// One yield curve, in tonnes of methane per tonne, and the waste that it applies to.
#[derive(Debug, Clone, PartialEq)]
pub struct Term {
    pub feed: Feed,
    pub curve: YieldCurve,
    /// The years of placement that count.
    pub placed: Range<i32>,
}

impl Term {
    pub fn new(feed: Feed, curve: YieldCurve) -> Self {
        Self { feed, curve, placed: i32::MIN..i32::MAX }
    }
}

/// A column of results that only this model has.
#[derive(Debug, Clone, PartialEq)]
pub struct Extra {
    pub key: &'static str,
    pub label: Text,
    pub unit: Unit,
    pub series: ExtraSeries,
}

#[derive(Debug, Clone, PartialEq)]
pub enum ExtraSeries {
    PerTonneGenerated(f64),
    PerTonneCollected(f64),
    /// A stock that builds up with the waste and that a bioreactor does not change.
    Stock(Vec<Term>),
    /// The low edge of a band around the generated methane.
    Least(Vec<Term>),
    Most(Vec<Term>),
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Plan {
    /// Their yields add up to the methane generated.
    pub terms: Vec<Term>,
    /// Tells this use of the model from another, such as its preset.
    pub variant: Option<Text>,
    /// Used for the years that have no entered composition.
    pub composition: Composition,
    /// The model's own collection efficiency, if it has one.
    pub collection_efficiency: Option<f64>,
    /// Whether the user answered any of the questions that it comes from.
    pub collection_is_entered: bool,
    pub extras: Vec<Extra>,
    /// All the methane that the waste could ever give, for a model that can overshoot it.
    pub ceiling: Vec<Term>,
    /// How the model read the waste, in sentences.
    pub assumptions: Vec<Message>,
    pub warnings: Vec<Message>,
}

impl Plan {
    pub fn on_total(curve: YieldCurve) -> Self {
        Self { terms: vec![Term::new(Feed::Total, curve)], ..Self::default() }
    }

    /// Warns a model that was made for municipal waste when much of the waste is something else.
    pub fn for_municipal_waste(mut self, conditions: &Conditions) -> Self {
        use crate::project::Stream::{Demolition, Industrial, Shredder, Sludge, Soil};
        let share = conditions
            .share_of(|stream| matches!(stream, Demolition | Industrial | Shredder | Sludge | Soil));
        if share > 0.3 {
            self.warnings.push(msg!("It treats every tonne as municipal waste, but {share} of this waste is not. Lower its yield, or use a model that separates waste streams.", share = whole_percent(share)));
        }
        self
    }

    /// Warns a model that was fitted in north-west Europe when the site's climate is unlike that.
    pub fn for_cool_wet_climate(mut self, conditions: &Conditions) -> Self {
        if let Some(climate) = conditions.weather.climate.filter(|climate| climate.hot || !climate.wet) {
            self.warnings.push(msg!(
                "Its rates come from cool, wet sites, and this one is {climate}.",
                climate = climate.name()
            ));
        }
        self
    }
}
