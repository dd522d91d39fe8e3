//! Reads a site's streams for the models that know waste by its origin, in up to three fractions.

use super::{Plan, Term, ipcc_tables, params::PHASE_RATES};
use crate::{
    base::{message::Text, numbers::percent},
    engine::{
        decay::{Timing, YieldCurve},
        site::Conditions,
        waste::Feed,
    },
    project::{
        Material, Stream,
        form::{Form, Param},
    },
};

const HOUSEHOLD_SHARE: Param = Param::fraction("household_share", text!("Household share of mixed waste"));
/// Organic carbon in household waste as a share of wet mass (Oonk et al. 1994).
const HOUSEHOLD_CARBON: f64 = 0.136;

/// What a tonne holds in its fast, moderate and slow fractions, in the model's own measure.
pub type Fractions = [f64; 3];

/// A model's table: a stream's fractions, and the category it borrows if it has none of its own.
pub type Table = fn(Stream) -> (Fractions, Option<Text>);

/// A share of one stream's tonnes, and what that share holds per tonne.
pub struct Portion {
    pub feed: Feed,
    pub share: f64,
    pub fractions: Fractions,
}

pub struct Origins<'a> {
    conditions: &'a Conditions,
    household_share: f64,
}

impl<'a> Origins<'a> {
    pub fn read(form: &mut Form, conditions: &'a Conditions, household_share: f64, source: Text) -> Self {
        let is_unsplit = conditions.streams.contains_key(&Stream::Mixed);
        Self {
            conditions,
            household_share: form
                .when(is_unsplit, |form| form.number(&HOUSEHOLD_SHARE, household_share, source)),
        }
    }

    pub fn portions(&self, table: Table) -> Vec<Portion> {
        let mut portions = Vec::new();
        for &stream in self.conditions.streams.keys() {
            let mut add =
                |share, fractions| portions.push(Portion { feed: Feed::Stream(stream), share, fractions });
            match (stream, sorted_material(stream)) {
                (Stream::Inert, _) => {}
                (Stream::Mixed, _) => {
                    add(self.household_share, table(Stream::Household).0);
                    add(1.0 - self.household_share, table(Stream::Industrial).0);
                }
                (_, Some(material)) => add(1.0, scaled_from_household(material, table(Stream::Household).0)),
                _ => add(1.0, table(stream).0),
            }
        }
        portions
    }

    /// A plan of `terms` that says how the streams were read.
    pub fn plan(&self, table: Table, terms: Vec<Term>) -> Plan {
        let describe = |&stream: &Stream| match stream {
            Stream::Inert => None,
            Stream::Mixed => Some(msg!(
                "Mixed waste counts as {household} household and {industrial} industrial.",
                household = percent(self.household_share),
                industrial = percent(1.0 - self.household_share),
            )),
            _ if sorted_material(stream).is_some() => Some(msg!(
                "{stream} counts as household waste scaled by its IPCC carbon content.",
                stream = stream.label(),
            )),
            _ => table(stream)
                .1
                .map(|category| msg!("{stream} counts as {category}.", stream = stream.label(), category)),
        };
        let assumptions = self.conditions.streams.keys().filter_map(describe).collect();
        Plan { terms, assumptions, ..Plan::default() }.for_cool_wet_climate(self.conditions)
    }
}

fn sorted_material(stream: Stream) -> Option<Material> {
    stream.material().filter(|material| material.key() == stream.key())
}

fn scaled_from_household(material: Material, household: Fractions) -> Fractions {
    let amount = household.iter().sum::<f64>() * ipcc_tables::doc(material) / HOUSEHOLD_CARBON;
    match material {
        Material::Food => [amount, 0.0, 0.0],
        Material::Wood => [0.0, 0.0, amount],
        _ => [0.0, amount, 0.0],
    }
}

pub fn read_rates(form: &mut Form, defaults: [f64; 3], source: Text) -> [f64; 3] {
    [0, 1, 2].map(|phase| form.number(&PHASE_RATES[phase], defaults[phase], source))
}

/// Three first-order phases for each portion. `methane_t` converts the table's measure to tonnes of methane.
pub fn three_phases(portions: &[Portion], methane_t: f64, rates: [f64; 3], timing: Timing) -> Vec<Term> {
    let phases = |portion: &Portion| {
        [0, 1, 2].map(|phase| {
            let potential = methane_t * portion.share * portion.fractions[phase];
            Term::new(portion.feed, YieldCurve::exponential(potential, rates[phase], timing))
        })
    };
    portions.iter().flat_map(phases).collect()
}

/// One curve for each portion, from the sum of its fractions and its share.
pub fn one_phase(portions: &[Portion], curve: impl Fn(f64, f64) -> YieldCurve) -> Vec<Term> {
    portions
        .iter()
        .map(|portion| Term::new(portion.feed, curve(portion.fractions.iter().sum(), portion.share)))
        .collect()
}
