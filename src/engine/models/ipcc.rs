//! The IPCC first-order decay model, material by material (2006 Guidelines and 2019 Refinement, volume 5, chapter 3).

use super::{
    Extra, ExtraSeries, Group, Kind, Plan, Term,
    ipcc_tables::{
        self as tables, CLIMATES, K_FOOD, K_GARDEN, K_PAPER, K_WOOD, REGIONS_2006, REGIONS_2019, SITE_TYPES,
    },
    params::{DOC, DOCF, K, MCF, UNADJUSTED, YIELD_FACTOR},
};
use crate::{
    base::{
        message::{Joint, Message, Text},
        numbers::percent,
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
    name: text!("IPCC by material"),
    group: Group::AnyCountry,
    suits: text!("National inventories, and any site whose waste composition is known."),
    equation: text!(
        "CH₄ (t) = Σₘ Σₓ Wₓ,ₘ · DOCₘ · DOCfₘ · MCF · F · 16/12 · (1 − exp(−kₘ)) · exp(−kₘ (T − x − 1))"
    ),
    source: text!("2006 IPCC Guidelines and 2019 Refinement, volume 5, chapter 3"),
    has_published_check: true,
    reference: Reference::NORMAL,
    plan,
};

pub const METHANE_PER_CARBON: f64 = 16.0 / 12.0;
pub const K_SOURCE: Text = text!("IPCC 2006, table 3.3");
const AS_WOOD: Text = text!("Midden's own choice: the same as wood");
const DELAY: Param =
    Param::new("delay_months", text!("Delay before decay"), Unit::of(text!("months")), 0.0, 6.0);
pub const DECAY_FACTOR: Param =
    Param::new("decay_factor", text!("Decay rate multiplier"), Unit::of(text!("×")), 0.01, 10.0)
        .usual(0.3, 3.0)
        .role(Role::Decay);
const EDITIONS: [Opt<bool>; 2] = [("2006", text!("2006"), false), ("2019", text!("2019"), true)];

/// A kind of waste that decays at its own rate.
struct Component {
    feed: Feed,
    /// DOC, DOCf and k.
    params: [Param; 3],
    doc: f64,
    docf_2019: f64,
    k: [f64; 4],
}

macro_rules! component {
    ($key:literal, $labels:expr, $feed:expr, $doc:expr, $docf_2019:expr, $k:expr) => {
        Component {
            feed: $feed,
            params: [
                DOC.named(concat!("doc_", $key), $labels[0]).role(Role::Other),
                DOCF.named(concat!("docf_", $key), $labels[1]),
                K.named(concat!("k_", $key), $labels[2]).role(Role::Other),
            ],
            doc: $doc,
            docf_2019: $docf_2019,
            k: $k,
        }
    };
    ($key:literal, $labels:expr, $material:ident: $docf_2019:expr, $k:expr) => {
        component!(
            $key,
            $labels,
            Feed::Material(Material::$material),
            tables::doc(Material::$material),
            $docf_2019,
            $k
        )
    };
}

const COMPONENTS: [Component; 8] = [
    component!("food", [text!("Food: DOC"), text!("Food: DOCf"), text!("Food: k")], Food: 0.7, K_FOOD),
    component!("garden", [text!("Garden: DOC"), text!("Garden: DOCf"), text!("Garden: k")], Garden: 0.7, K_GARDEN),
    component!("paper", [text!("Paper: DOC"), text!("Paper: DOCf"), text!("Paper: k")], Paper: 0.5, K_PAPER),
    component!("wood", [text!("Wood: DOC"), text!("Wood: DOCf"), text!("Wood: k")], Wood: 0.1, K_WOOD),
    component!("textiles", [text!("Textiles: DOC"), text!("Textiles: DOCf"), text!("Textiles: k")], Textiles: 0.5, K_PAPER),
    component!("nappies", [text!("Nappies: DOC"), text!("Nappies: DOCf"), text!("Nappies: k")], Nappies: 0.5, K_GARDEN),
    component!(
        "sludge",
        [text!("Sludge: DOC"), text!("Sludge: DOCf"), text!("Sludge: k")],
        Feed::Stream(Stream::Sludge),
        0.05,
        0.5,
        K_FOOD
    ),
    // Its carbon is mostly wood, so it takes wood's rate and DOCf.
    component!(
        "demolition",
        [text!("Demolition: DOC"), text!("Demolition: DOCf"), text!("Demolition: k")],
        Feed::Stream(Stream::Demolition),
        0.04,
        0.1,
        K_WOOD
    ),
];

fn plan(form: &mut Form, conditions: &Conditions) -> Plan {
    let &(_, edition, refined) = form.choice(
        ("edition", text!("Edition")),
        &EDITIONS,
        "2019",
        text!("In the 2019 Refinement, DOCf depends on the material"),
    );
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
        let (local, source) = match conditions.weather.climate {
            Some(climate) => (climate.index(), text!("From the site's temperature and rain")),
            None => (1, text!("Choose one, or enter the site's temperature and rain under Climate")),
        };
        let climate = form.choice(("climate", text!("Climate zone")), &CLIMATES, CLIMATES[local].0, source).2;
        let by_type = form
            .choice(
                ("site_type", text!("Type of site")),
                &SITE_TYPES,
                "managed_anaerobic",
                text!("This sets the methane correction factor MCF"),
            )
            .2;
        Self { climate, mcf: form.number(&MCF, by_type, text!("IPCC 2019, table 3.1")) }
    }
}

/// Waste arrives at mid-year on average, so a six-month delay starts its decay on the next 1 January.
pub fn read_delay(form: &mut Form) -> Timing {
    Timing::Integral { start: 0.5 + form.number(&DELAY, 6.0, text!("IPCC 2006, section 3.2.3")) / 12.0 }
}

/// Carbon that never decomposes, summed over the years (IPCC 2006, equation 3A1.19).
pub fn stored_carbon(terms: Vec<Term>) -> Extra {
    Extra {
        key: "stored_carbon_t",
        label: text!("Carbon stored"),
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
    form.section(text!("Values by material"));
    let yield_factor = form.number(&YIELD_FACTOR, 1.0, UNADJUSTED);
    let decay_factor = form.number(&DECAY_FACTOR, 1.0, UNADJUSTED);

    let mut stored = Vec::new();
    for component in &COMPONENTS {
        let is_present =
            !matches!(component.feed, Feed::Stream(stream) if !conditions.streams.contains_key(&stream));
        let [doc, docf, k] = form.when(is_present, |form| component.read(form, site.climate, refined));
        if is_present {
            let carbon = yield_factor * doc * site.mcf;
            let potential = carbon * docf * conditions.gas.methane_fraction * METHANE_PER_CARBON;
            plan.terms.push(Term::new(
                component.feed,
                YieldCurve::exponential(potential, k * decay_factor, timing),
            ));
            stored.push(Term::new(component.feed, YieldCurve::Constant(carbon * (1.0 - docf))));
        }
    }
    plan.extras.push(stored_carbon(stored));
    plan.assumptions.extend(conditions.streams.keys().filter_map(|stream| match stream {
        Stream::Agricultural | Stream::CompostingResidue => {
            Some(msg!("{stream} counts as garden waste.", stream = stream.label()))
        }
        Stream::Shredder | Stream::Soil => Some(msg!("{stream} counts as inert.", stream = stream.label())),
        _ => None,
    }));
    plan
}

impl Component {
    fn read(&self, form: &mut Form, climate: usize, refined: bool) -> [f64; 3] {
        let is_demolition = self.feed == Feed::Stream(Stream::Demolition);
        let doc_source =
            if is_demolition { text!("IPCC 2006, table 2.5") } else { text!("IPCC 2006, chapter 2") };
        let k_source = match self.feed {
            Feed::Stream(Stream::Demolition) => AS_WOOD,
            Feed::Material(Material::Nappies) => text!("Midden's own choice: the same as garden waste"),
            _ => K_SOURCE,
        };
        let (docf, docf_source) = if refined && is_demolition {
            (self.docf_2019, AS_WOOD)
        } else if refined {
            (self.docf_2019, text!("IPCC 2019, table 3.0, from a second-hand copy"))
        } else {
            (0.5, text!("IPCC 2006, section 3.2.3"))
        };
        [
            form.number(&self.params[0], self.doc, doc_source),
            form.number(&self.params[1], docf, docf_source),
            form.number(&self.params[2], self.k[climate], k_source),
        ]
    }
}

pub fn assume_composition(form: &mut Form, conditions: &Conditions, refined: bool, plan: &mut Plan) {
    let has_mixture = conditions.streams.keys().any(|stream| stream.is_mixture());
    let is_needed = has_mixture && !conditions.has_composition;
    let source =
        text!("IPCC 2006, table 2.3, from a second-hand copy. It is used until you enter a composition");
    let label = text!("Regional composition");
    let old = form.when(is_needed && !refined, |form| {
        form.choice(("region_2006", label), &REGIONS_2006, "north_america", source)
    });
    let source = text!("IPCC 2019, table 2.3. It is used until you enter a composition");
    let new = form.when(is_needed && refined, |form| {
        form.choice(("region_2019", label), &REGIONS_2019, "northern_america", source)
    });
    let &(_, region, percentages) = if refined { new } else { old };
    plan.composition = tables::regional_composition(percentages);
    if is_needed {
        let present = plan.composition.iter().filter(|(_, share)| **share > 0.0);
        let shares = present.map(|(material, share)| {
            msg!("{material} {share}", material = material.label(), share = percent(*share))
        });
        plan.assumptions.push(msg!(
            "Mixed waste has the composition of {region}: {shares}. The rest is inert.",
            region,
            shares = Message::list(Joint::Comma, shares),
        ));
    } else if has_mixture {
        plan.assumptions.push(msg!(
            "The project's composition applies to mixed, household, commercial, industrial, bulky and street waste."
        ));
    }
}
