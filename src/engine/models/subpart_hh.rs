//! US greenhouse gas reporting for municipal landfills: 40 CFR 98.343, equation HH-1.

use super::{
    Kind, Plan, Term,
    ipcc::METHANE_PER_CARBON,
    params::{DOC, DOCF, K, MCF},
};
use crate::{
    base::{message::Text, quantity::Reference, units},
    engine::{
        decay::{Timing, YieldCurve},
        site::{Conditions, Cover},
        waste::Feed,
    },
    project::form::{Form, Opt, Param},
};

pub const KIND: Kind = Kind {
    key: "subpart_hh",
    name: text!("US subpart HH"),
    suits: text!("Reporting by US municipal landfills, under the rule before or after its 2024 amendment."),
    equation: text!(
        "CH₄ (t) = Σₓ Wₓ · DOC · DOCf · MCF · F · 16/12 · (1 − exp(−k)) · exp(−k (T − x − 1)), x from 1960"
    ),
    source: text!("40 CFR 98.343; the 2024 values are from a transcription"),
    has_published_check: true,
    reference: Reference::NORMAL,
    plan,
};

const TABLE: Text = text!("40 CFR 98, table HH-1");
const FIRST_COUNTED: i32 = 1960;
const AMENDED_FROM: i32 = 2010;
const RULES: [Opt<bool>; 2] =
    [("original", text!("Before 2024"), false), ("amended", text!("Amended 2024"), true)];

/// k under the original rule, and for waste placed from 2010 under the amended one.
const RAINFALL: [Opt<(f64, f64)>; 3] = [
    ("under_20_in", text!("Under 20 in (508 mm)"), (0.02, 0.033)),
    ("20_to_40_in", text!("20 to 40 in"), (0.038, 0.067)),
    ("over_40_in", text!("Over 40 in (1,016 mm)"), (0.057, 0.098)),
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
    let &(_, rule, amended) = form.choice(
        ("rule", text!("Rule")),
        &RULES,
        "original",
        text!("The amendment changes waste placed from 2010"),
    );
    let inches = conditions.weather.rain_mm.map_or(30.0, |rain_mm| rain_mm / 25.4);
    let local = RAINFALL[usize::from(inches >= 20.0) + usize::from(inches > 40.0)].0;
    let (original_k, amended_k) =
        form.choice(("rainfall", text!("Rain plus recirculation")), &RAINFALL, local, TABLE).2;

    // `k` and `doc` always describe the newest waste, which is what calibration should adjust.
    let recent = (
        form.number(&K, if amended { amended_k } else { original_k }, TABLE),
        form.number(&DOC, if amended { 0.17 } else { 0.2 }, TABLE),
    );
    let older = form.when(amended, |form| {
        let (k, doc) = (
            K.named("k_before_2010", text!("k before 2010")),
            DOC.named("doc_before_2010", text!("DOC before 2010")),
        );
        (form.number(&k, original_k, TABLE), form.number(&doc, 0.2, TABLE))
    });
    let methane_per_carbon = form.number(&DOCF, 0.5, TABLE)
        * form.number(&MCF, 1.0, TABLE)
        * conditions.gas.methane_fraction
        * METHANE_PER_CARBON;
    let term = |(k, doc): (f64, f64), placed| {
        let curve = YieldCurve::exponential(doc * methane_per_carbon, k, Timing::Integral { start: 1.0 });
        Term { feed: Feed::Total, curve, placed }
    };
    let terms = if amended {
        vec![term(older, FIRST_COUNTED..AMENDED_FROM), term(recent, AMENDED_FROM..i32::MAX)]
    } else {
        vec![term(recent, FIRST_COUNTED..i32::MAX)]
    };

    let by_cover = collection_by_cover(form, conditions.gas.cover, amended);
    let collection_efficiency = conditions.entered_efficiency.or(by_cover);
    let mut plan = Plan { terms, variant: Some(rule), collection_efficiency, ..Plan::default() }
        .for_municipal_waste(conditions);
    plan.collection_is_entered = form.section_is_entered();
    if conditions.opening_year < FIRST_COUNTED {
        plan.warnings.push(msg!("The rule counts waste from 1960, so earlier waste gives no gas here."));
    }
    plan
}

/// Table HH-3, weighted by area if areas are given.
fn collection_by_cover(form: &mut Form, site_cover: Cover, amended: bool) -> Option<f64> {
    form.section(text!("Collection by area of cover"));
    let (mut total, mut weighted) = (0.0, 0.0);
    for (param, _, efficiency) in &AREAS {
        let area =
            form.optional(param, text!("Left empty, the site's one type of cover applies")).unwrap_or(0.0);
        total += area;
        weighted += area * efficiency[usize::from(amended)];
    }
    if total > 0.0 {
        return Some(weighted / total);
    }
    AREAS
        .iter()
        .find(|(_, cover, _)| *cover == Some(site_cover))
        .map(|(.., efficiency)| efficiency[usize::from(amended)])
}
