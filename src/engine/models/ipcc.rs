//! The IPCC first-order decay model, material by material (2006 Guidelines and 2019 Refinement, volume 5, chapter 3).

use super::{
    Extra, ExtraSeries, Kind, Plan, Term,
    ipcc_tables::{
        self as tables, CLIMATES, K_FOOD, K_GARDEN, K_PAPER, K_WOOD, REGIONS_2006, REGIONS_2019, SITE_TYPES,
    },
    params::{DOC, DOCF, K, MCF, UNADJUSTED, YIELD_FACTOR},
};
use crate::{
    base::{
        numbers::rounded,
        quantity::Reference,
        units::{self, Unit},
    },
    engine::{
        decay::{Timing, YieldCurve},
        site::Conditions,
        waste::Feed,
    },
    project::{
        Material, Stream,
        form::{Form, Opt, Param, Role},
    },
};

pub const KIND: Kind = Kind {
    key: "ipcc",
    name: "IPCC by material",
    suits: "National inventories, and any site whose waste composition is known.",
    equation: "CH₄ (t) = Σₘ Σₓ Wₓ,ₘ · DOCₘ · DOCfₘ · MCF · F · 16/12 · (1 − exp(−kₘ)) · exp(−kₘ (T − x − 1))",
    source: "2006 IPCC Guidelines and 2019 Refinement, volume 5, chapter 3",
    has_published_check: true,
    reference: Reference::NORMAL,
    plan,
};

pub const METHANE_PER_CARBON: f64 = 16.0 / 12.0;
pub const K_SOURCE: &str = "IPCC 2006, table 3.3, from a transcription";
const DELAY: Param = Param::new("delay_months", "Delay before decay", Unit::of("months"), 0.0, 6.0);
const DECAY_FACTOR: Param = Param::new("decay_factor", "Scale every k by", Unit::of("×"), 0.01, 10.0)
    .usual(0.3, 3.0)
    .role(Role::Decay);
const EDITIONS: [Opt<bool>; 2] = [("2006", "2006", false), ("2019", "2019", true)];

struct Part {
    feed: Feed,
    params: [Param; 3],
    doc: f64,
    docf_2019: f64,
    k: [f64; 4],
}

macro_rules! part {
    ($key:literal, $label:literal, $feed:expr, $doc:expr, $docf_2019:expr, $k:expr) => {
        Part {
            feed: $feed,
            params: [
                DOC.named(concat!("doc_", $key), concat!($label, ": DOC")).role(Role::Other),
                DOCF.named(concat!("docf_", $key), concat!($label, ": DOCf")),
                K.named(concat!("k_", $key), concat!($label, ": k")).role(Role::Other),
            ],
            doc: $doc,
            docf_2019: $docf_2019,
            k: $k,
        }
    };
    ($key:literal, $label:literal, $material:ident: $docf_2019:expr, $k:expr) => {
        part!(
            $key,
            $label,
            Feed::Material(Material::$material),
            tables::doc(Material::$material),
            $docf_2019,
            $k
        )
    };
}

const PARTS: [Part; 8] = [
    part!("food", "Food", Food: 0.7, K_FOOD),
    part!("garden", "Garden", Garden: 0.7, K_GARDEN),
    part!("paper", "Paper", Paper: 0.5, K_PAPER),
    part!("wood", "Wood", Wood: 0.1, K_WOOD),
    part!("textiles", "Textiles", Textiles: 0.5, K_PAPER),
    part!("nappies", "Nappies", Nappies: 0.5, K_GARDEN),
    part!("sludge", "Sludge", Feed::Stream(Stream::Sludge), 0.05, 0.5, K_FOOD),
    // Its carbon is mostly wood, so it takes wood's rate and DOCf.
    part!("demolition", "Demolition", Feed::Stream(Stream::Demolition), 0.04, 0.1, K_WOOD),
];

fn plan(form: &mut Form, conditions: &Conditions) -> Plan {
    let &(_, edition, refined) =
        form.choice(("edition", "Edition"), &EDITIONS, "2019", "The 2019 Refinement varies DOCf by material");
    let site = SiteFactors::read(form, conditions);
    let timing = read_delay(form);
    Plan { variant: Some(edition), ..by_material(form, conditions, &site, refined, timing) }
}

/// What the IPCC family of models asks about the site.
pub struct SiteFactors {
    pub climate: usize,
    pub mcf: f64,
}

impl SiteFactors {
    pub fn read(form: &mut Form, conditions: &Conditions) -> Self {
        let (local, source) = match conditions.climate {
            Some(climate) => (
                2 * usize::from(climate.hot) + usize::from(climate.wet),
                "From the site's temperature and rain",
            ),
            None => (1, "Pick one, or enter the site's temperature and rain under Climate"),
        };
        let climate = form.choice(("climate", "Climate zone"), &CLIMATES, CLIMATES[local].0, source).2;
        let by_type =
            form.choice(("site_type", "Type of site"), &SITE_TYPES, "managed_anaerobic", "Sets the MCF").2;
        Self { climate, mcf: form.number(&MCF, by_type, "IPCC 2019, table 3.1") }
    }
}

/// Waste arrives at mid-year on average, so a six-month delay starts its decay on the next 1 January.
pub fn read_delay(form: &mut Form) -> Timing {
    Timing::Integral { start: 0.5 + form.number(&DELAY, 6.0, "IPCC 2006, section 3.2.3") / 12.0 }
}

/// Carbon that never decomposes, summed over the years (IPCC 2006, equation 3A1.19).
pub fn stored_carbon(terms: Vec<Term>) -> Extra {
    Extra {
        key: "stored_carbon_t",
        label: "Carbon stored",
        unit: units::TONNES,
        series: ExtraSeries::Stock(terms),
    }
}

pub fn by_material(
    form: &mut Form,
    conditions: &Conditions,
    site: &SiteFactors,
    refined: bool,
    timing: Timing,
) -> Plan {
    let mut plan = Plan::default();
    assume_composition(form, conditions, refined, &mut plan);
    form.section("Values by material");
    let yield_factor = form.number(&YIELD_FACTOR, 1.0, UNADJUSTED);
    let decay_factor = form.number(&DECAY_FACTOR, 1.0, UNADJUSTED);

    let mut stored = Vec::new();
    for part in &PARTS {
        let is_present =
            !matches!(part.feed, Feed::Stream(stream) if !conditions.streams.contains_key(&stream));
        let [doc, docf, k] = form.when(is_present, |form| part.read(form, site.climate, refined));
        if is_present {
            let carbon = yield_factor * doc * site.mcf;
            let potential = carbon * docf * conditions.gas.methane_fraction * METHANE_PER_CARBON;
            plan.terms
                .push(Term::new(part.feed, YieldCurve::exponential(potential, k * decay_factor, timing)));
            stored.push(Term::new(part.feed, YieldCurve::Constant(carbon * (1.0 - docf))));
        }
    }
    plan.extras.push(stored_carbon(stored));
    plan.assumptions.extend(conditions.streams.keys().filter_map(|stream| match stream {
        Stream::Agricultural | Stream::CompostingResidue => {
            Some(format!("{} counts as garden waste.", stream.label()))
        }
        Stream::Shredder | Stream::Soil => Some(format!("{} counts as inert.", stream.label())),
        _ => None,
    }));
    plan
}

impl Part {
    fn read(&self, form: &mut Form, climate: usize, refined: bool) -> [f64; 3] {
        let is_demolition = self.feed == Feed::Stream(Stream::Demolition);
        let doc_source = if is_demolition {
            "IPCC 2006, table 2.5; recalled, not confirmed"
        } else {
            "IPCC 2006, chapter 2, from a transcription"
        };
        let (docf, docf_source) = if refined {
            (self.docf_2019, "IPCC 2019, table 3.0, from a transcription")
        } else {
            (0.5, "IPCC 2006, section 3.2.3")
        };
        [
            form.number(&self.params[0], self.doc, doc_source),
            form.number(&self.params[1], docf, docf_source),
            form.number(&self.params[2], self.k[climate], K_SOURCE),
        ]
    }
}

fn assume_composition(form: &mut Form, conditions: &Conditions, refined: bool, plan: &mut Plan) {
    let has_mixture = conditions.streams.keys().any(|stream| stream.is_mixture());
    let is_needed = has_mixture && !conditions.has_composition;
    let source = "IPCC table 2.3, from a transcription. Used until you enter a composition";
    let label = "Regional composition";
    let old = form.when(is_needed && !refined, |form| {
        form.choice(("region_2006", label), &REGIONS_2006, "north_america", source)
    });
    let new = form.when(is_needed && refined, |form| {
        form.choice(("region_2019", label), &REGIONS_2019, "northern_america", source)
    });
    let &(_, region, percentages) = if refined { new } else { old };
    plan.composition = tables::regional_composition(percentages);
    if is_needed {
        let shares: Vec<_> = plan
            .composition
            .iter()
            .filter(|(_, share)| **share > 0.0)
            .map(|(material, share)| format!("{} % {}", rounded(share * 100.0), material.key()))
            .collect();
        plan.assumptions.push(format!(
            "Mixed waste takes the composition of {region}: {}. The rest is inert.",
            shares.join(", ")
        ));
    } else if has_mixture {
        plan.assumptions.push(
            "Your composition applies to mixed, household, commercial, industrial, bulky and street waste."
                .to_owned(),
        );
    }
}
