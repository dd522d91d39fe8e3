//! US greenhouse gas reporting for municipal landfills: 40 CFR 98.343, equation HH-1.

use super::{
    Group, Kind, Plan, Term,
    ipcc::{self, METHANE_PER_CARBON, SiteFactors},
    params::{DOC, DOCF, K, MCF},
};
use crate::{
    base::{message::Text, quantity::Reference, units},
    engine::{
        decay::{Timing, YieldCurve},
        site::{Conditions, Cover},
        waste::Feed,
    },
    project::{
        Stream,
        form::{Field, Form, Opt, Param, Role},
    },
};

pub const KIND: Kind = Kind {
    key: "subpart_hh",
    name: text!("US subpart HH"),
    group: Group::UnitedStates,
    suits: text!("Reporting by US municipal landfills, under the rule before or after its 2024 amendment."),
    equation: text!(
        "CH₄ (t) = Σₓ Wₓ · DOC · DOCf · MCF · F · 16/12 · (1 − exp(−k)) · exp(−k (T − x − 1)), x from 1960"
    ),
    source: text!("40 CFR 98.343; the amended k and DOC are from a second-hand copy"),
    has_published_check: true,
    reference: Reference::NORMAL,
    plan,
};

const TABLE: Text = text!("40 CFR 98, table HH-1");
const FIRST_COUNTED: i32 = 1960;
const AMENDED_FROM: i32 = 2010;
pub const FIRST_AMENDED_REPORT: i32 = 2025;
pub const SUPERSEDED: Text =
    text!("This is subpart HH as it stood until 2024. Reports from 2025 on must follow the amended rule.");
const TIMING: Timing = Timing::Integral { start: 1.0 };
const RULES: [Opt<bool>; 2] =
    [("amended", text!("Amended, from 2025"), true), ("original", text!("Earlier rule, until 2024"), false)];

#[derive(Clone, Copy, PartialEq)]
enum WasteOption {
    Bulk,
    ModifiedBulk,
    Composition,
}

const WASTE_OPTIONS: [Opt<WasteOption>; 3] = [
    ("bulk", text!("Bulk"), WasteOption::Bulk),
    ("modified_bulk", text!("Modified bulk"), WasteOption::ModifiedBulk),
    ("composition", text!("By composition"), WasteOption::Composition),
];

/// k under the original rule, for waste placed from 2010 under the amended one, and for construction waste.
const RAINFALL: [Opt<[f64; 3]>; 3] = [
    ("under_20_in", text!("Under 20 in (508 mm)"), [0.02, 0.033, 0.02]),
    ("20_to_40_in", text!("20 to 40 in"), [0.038, 0.067, 0.03]),
    ("over_40_in", text!("Over 40 in (1,016 mm)"), [0.057, 0.098, 0.04]),
];

/// Each with its place among the IPCC's climates.
const WETNESS: [Opt<usize>; 2] = [
    ("dry", text!("Less than the potential evapotranspiration"), 0),
    ("wet", text!("More than the potential evapotranspiration"), 1),
];

const fn area(key: &'static str, label: Text) -> Param {
    Param::new(key, label, units::SQUARE_METRES, 0.0, 1e9)
}

/// Each area's cover, and its collection efficiency under the original and the amended rule.
const AREAS: [(Param, Option<Cover>, [f64; 2]); 4] = [
    (area("area_uncollected_m2", text!("Without wells")), None, [0.0, 0.0]),
    (area("area_daily_m2", text!("Under daily cover")), Some(Cover::Daily), [0.60, 0.50]),
    (
        area("area_intermediate_m2", text!("Under intermediate cover")),
        Some(Cover::Intermediate),
        [0.75, 0.65],
    ),
    (area("area_final_m2", text!("Under final cover")), Some(Cover::Final), [0.95, 0.85]),
];

fn plan(form: &mut Form, conditions: &Conditions) -> Plan {
    let help =
        text!("The amendment changes waste placed from 2010, and the collection efficiency of all waste");
    let &(_, rule, amended) = form.choice(("rule", text!("Rule")), &RULES, "original", help);
    let option = form.choice(("waste_option", text!("Waste option")), &WASTE_OPTIONS, "bulk", TABLE).2;
    let mcf = form.number(&MCF, 1.0, TABLE);
    let is_by_material = option == WasteOption::Composition;
    let in_bulk = form.when(!is_by_material, |form| in_bulk(form, conditions, amended, option, mcf));
    let by_material = form.when(is_by_material, |form| by_material(form, conditions, mcf));

    let mut plan = if is_by_material { by_material } else { in_bulk };
    let by_cover = collection_by_cover(form, conditions.gas.cover, amended);
    plan.variant = Some(rule);
    plan.collection_efficiency = conditions.entered_efficiency.or(by_cover);
    plan.collection_is_entered = form.section_is_entered();
    if !amended {
        plan.warnings.push(SUPERSEDED.into());
    }
    if mcf < 0.5 {
        plan.warnings
            .push(msg!("The rule allows no MCF below 0.5, and below 1 only where the waste is aerated."));
    }
    if conditions.opening_year < FIRST_COUNTED {
        plan.warnings.push(msg!("The rule counts waste from 1960, so earlier waste gives no gas here."));
    }
    plan
}

fn in_bulk(form: &mut Form, conditions: &Conditions, amended: bool, option: WasteOption, mcf: f64) -> Plan {
    let inches = conditions.weather.rain_mm.map_or(30.0, |rain_mm| rain_mm / 25.4);
    let local = RAINFALL[usize::from(inches >= 20.0) + usize::from(inches > 40.0)].0;
    let [original_k, amended_k, construction_k] =
        form.choice(("rainfall", text!("Rain plus recirculated leachate")), &RAINFALL, local, TABLE).2;
    let is_modified = option == WasteOption::ModifiedBulk;
    let (original_doc, amended_doc) = if is_modified { (0.31, 0.27) } else { (0.2, 0.17) };

    // `k` and `doc` always describe the newest waste, which is what calibration should adjust.
    let (k, doc, source) = if amended {
        (amended_k, amended_doc, text!("40 CFR 98, table HH-1 as amended, from a second-hand copy"))
    } else {
        (original_k, original_doc, TABLE)
    };
    let recent = (form.number(&K, k, source), form.number(&DOC, doc, source));
    let older = form.when(amended, |form| {
        let k = K.named("k_before_2010", text!("k before 2010"));
        let doc = DOC.named("doc_before_2010", text!("DOC before 2010"));
        (form.number(&k, original_k, TABLE), form.number(&doc, original_doc, TABLE))
    });
    let construction =
        form.when(is_modified && conditions.streams.contains_key(&Stream::Demolition), |form| {
            let k = K.named("k_construction", text!("k of construction waste")).role(Role::Other);
            let doc = DOC.named("doc_construction", text!("DOC of construction waste")).role(Role::Other);
            (form.number(&k, construction_k, TABLE), form.number(&doc, 0.08, TABLE))
        });
    let methane_per_carbon =
        form.number(&DOCF, 0.5, TABLE) * mcf * conditions.gas.methane_fraction * METHANE_PER_CARBON;
    let term = |feed, (k, doc): (f64, f64), placed| Term {
        feed,
        curve: YieldCurve::exponential(doc * methane_per_carbon, k, TIMING),
        placed,
    };
    let municipal = |feed| {
        if amended {
            vec![term(feed, older, FIRST_COUNTED..AMENDED_FROM), term(feed, recent, AMENDED_FROM..i32::MAX)]
        } else {
            vec![term(feed, recent, FIRST_COUNTED..i32::MAX)]
        }
    };
    if !is_modified {
        return Plan { terms: municipal(Feed::Total), ..Plan::default() }.for_municipal_waste(conditions);
    }
    let terms = conditions.streams.keys().flat_map(|&stream| match stream {
        Stream::Inert | Stream::Soil => Vec::new(),
        Stream::Demolition => vec![term(Feed::Stream(stream), construction, FIRST_COUNTED..i32::MAX)],
        _ => municipal(Feed::Stream(stream)),
    });
    let reading = msg!(
        "Demolition waste counts as construction waste. Inert waste and soil give no gas. The rest counts as municipal waste without construction or inert waste."
    );
    Plan { terms: terms.collect(), assumptions: vec![reading], ..Plan::default() }
}

/// The rule takes the IPCC's 2006 values for a temperate climate.
fn by_material(form: &mut Form, conditions: &Conditions, mcf: f64) -> Plan {
    let weather = &conditions.weather;
    let is_dry = weather
        .climate
        .map_or(weather.rain_mm.is_some_and(|rain_mm| rain_mm < 508.0), |climate| !climate.wet);
    let local = if is_dry { "dry" } else { "wet" };
    let climate =
        form.choice(("wetness", text!("Rain plus recirculated leachate is")), &WETNESS, local, TABLE).2;
    let mut plan = ipcc::by_material(form, conditions, &SiteFactors { climate, mcf }, false, TIMING);
    plan.terms.iter_mut().for_each(|term| term.placed.start = FIRST_COUNTED);
    plan.extras.clear();
    plan
}

/// Table HH-3, weighted by area if areas are given.
fn collection_by_cover(form: &mut Form, site_cover: Cover, amended: bool) -> Option<f64> {
    form.section(text!("Area under each type of cover"));
    let help = text!("If this is empty, the site's own type of cover applies");
    let areas = AREAS.map(|(param, ..)| form.optional(&param, help).unwrap_or(0.0));
    let of_site = AREAS.iter().find(|(_, cover, _)| *cover == Some(site_cover));
    Areas::weigh(areas, amended)
        .map(|areas| areas.collection)
        .or(of_site.map(|(.., efficiency)| efficiency[usize::from(amended)]))
}

/// What the areas by cover add up to.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Areas {
    pub total_m2: f64,
    /// By table HH-3.
    pub collection: f64,
    pub is_mostly_under_daily_cover: bool,
}

impl Areas {
    /// From this model's fields. `None` if no area is given.
    pub fn of(fields: &[Field]) -> Option<Self> {
        let field = |key: &str| fields.iter().find(|field| field.key == key);
        let areas =
            AREAS.map(|(param, ..)| field(param.key).and_then(Field::number).map_or(0.0, |(_, m2)| m2));
        Self::weigh(areas, field("rule")?.choice() == Some("amended"))
    }

    fn weigh(areas: [f64; 4], amended: bool) -> Option<Self> {
        let total_m2: f64 = areas.iter().sum();
        let collecting: f64 =
            areas.iter().zip(&AREAS).map(|(m2, (.., share))| m2 * share[usize::from(amended)]).sum();
        let [_, daily_m2, ..] = areas;
        (total_m2 > 0.0).then(|| Self {
            total_m2,
            collection: collecting / total_m2,
            is_mostly_under_daily_cover: daily_m2 >= total_m2 / 2.0,
        })
    }
}
