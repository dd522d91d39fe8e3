//! US EPA's China Landfill Gas Model 1.1: LandGEM's sum, with Chinese parameters and a collection questionnaire.

use super::{
    Extra, ExtraSeries, Group, Kind, Plan,
    params::{K, L0},
};
use crate::{
    base::{
        message::Text,
        quantity::{HOURS_A_YEAR, Reference},
        units::{self, Unit},
    },
    engine::{
        decay::{Timing, YieldCurve},
        site::{Conditions, EFFICIENCY},
    },
    project::form::{Form, Opt},
};

const TABLE_3: Text = text!("China Landfill Gas Model 1.1, table 3");
const AFTER_FIRES: f64 = 0.7;
const BEST_COLLECTION: f64 = 0.85;
/// MJ per m³ of methane from an 85 % boiler and a 30 % engine, as the manual's sample implies.
const HEAT_MJ: f64 = 33.75;
const ELECTRICITY_MJ: f64 = 11.59;
const HEAT_RATE: Unit = Unit::of(text!("MJ/h")).us(text!("MMBtu/h"), 1.0 / 1_055.055_85);

pub const KIND: Kind = Kind {
    key: "china",
    name: text!("China model"),
    group: Group::China,
    suits: text!("Municipal landfills in China, with wet, food-rich waste and sometimes coal ash."),
    equation: text!(
        "CH₄ (m³) = Σₓ Σⱼ k · L₀ · (Wₓ / 10) · exp(−k (T − x − 1 + j/10)), j = 0…9; × 0.7 after fires"
    ),
    source: text!("US EPA LMOP 2009, China Landfill Gas Model 1.1 user's manual"),
    has_published_check: true,
    reference: Reference::NORMAL,
    plan,
};

/// k, L0, and L0 with over 30 % coal ash.
pub const ZONES: [Opt<(f64, f64, f64)>; 3] = [
    ("cold_dry", text!("Cold and dry"), (0.04, 70.0, 35.0)),
    ("cold_wet", text!("Cold and wet"), (0.11, 56.0, 28.0)),
    ("hot_wet", text!("Hot and wet"), (0.18, 56.0, 42.0)),
];

/// Each question, its good answer, and the points that the other answer loses.
const QUESTIONS: [((&str, Text), bool, f64); 7] = [
    (("compacted", text!("Waste is compacted as it is placed")), true, 0.03),
    (("focused_tipping", text!("The working face is kept small")), true, 0.05),
    (("leachate_seeps", text!("Leachate seeps out or forms ponds")), false, 0.10),
    (("deep", text!("Waste is at least 10 m deep")), true, 0.10),
    (("daily_cover", text!("Daily or weekly cover")), true, 0.10),
    (("intermediate_cover", text!("Intermediate or final cover")), true, 0.05),
    (("liner", text!("Clay or geosynthetic liner")), true, 0.05),
];

const COVERAGE: [Opt<f64>; 5] = [
    ("80_100", text!("80–100 %"), 0.95),
    ("60_80", text!("60–80 %"), 0.75),
    ("40_60", text!("40–60 %"), 0.55),
    ("20_40", text!("20–40 %"), 0.35),
    ("0_20", text!("Under 20 %"), 0.15),
];

fn plan(form: &mut Form, conditions: &Conditions) -> Plan {
    let (local_zone, source) = match conditions.weather.climate {
        None => ("cold_wet", text!("Choose one, or enter the site's temperature and rain under Climate")),
        Some(climate) if !climate.wet => ("cold_dry", text!("From the site's temperature and rain")),
        Some(climate) => {
            (if climate.hot { "hot_wet" } else { "cold_wet" }, text!("From the site's temperature and rain"))
        }
    };
    let &(_, zone, (k, l0, l0_with_ash)) =
        form.choice(("zone", text!("Climate zone")), &ZONES, local_zone, source);
    let coal_ash = form.flag(("coal_ash", text!("Over 30 % coal ash")), false, text!("This lowers L₀"));
    let fires = form.flag(
        ("fires", text!("Signs of fires, now or past")),
        false,
        text!("This lowers the gas by 30 %"),
    );
    let k = form.number(&K, k, text!("China Landfill Gas Model 1.1, table 1"));
    let l0 = form.number(
        &L0,
        if coal_ash { l0_with_ash } else { l0 },
        text!("China Landfill Gas Model 1.1, table 2"),
    );

    let potential = KIND.reference.methane_t(l0) * if fires { AFTER_FIRES } else { 1.0 };
    let mut plan =
        Plan::on_total(YieldCurve::exponential(potential, k, Timing::Tenths)).for_municipal_waste(conditions);
    plan.variant = Some(zone);
    plan.collection_efficiency = Some(collection_efficiency(form, conditions));
    plan.collection_is_entered = form.section_is_entered();
    plan.extras = energy_columns(conditions.balance.gwp);
    if conditions.weather.climate.is_some_and(|climate| climate.hot && !climate.wet) {
        plan.warnings
            .push(msg!("China has no hot, dry zone, so the model has no values for this site's climate."));
    }
    plan
}

fn collection_efficiency(form: &mut Form, conditions: &Conditions) -> f64 {
    form.section(text!("Collection questions"));
    let lost: f64 = QUESTIONS
        .iter()
        .map(
            |&(question, good, points)| if form.flag(question, good, TABLE_3) == good { 0.0 } else { points },
        )
        .sum();
    let coverage = form.choice(("coverage", text!("Area with working wells")), &COVERAGE, "60_80", TABLE_3).2;
    let (default, source) = match conditions.entered_efficiency {
        Some(entered) => {
            (entered, text!("The site's collection efficiency, which overrides these questions"))
        }
        None => ((BEST_COLLECTION - lost) * coverage, text!("From the answers above")),
    };
    form.number(&EFFICIENCY.named("collection_efficiency", text!("Collection efficiency")), default, source)
}

fn energy_columns(gwp: f64) -> Vec<Extra> {
    let m3_an_hour = KIND.reference.methane_m3(1.0) / HOURS_A_YEAR;
    let column =
        |key, label, unit, factor| Extra { key, label, unit, series: ExtraSeries::PerTonneCollected(factor) };
    vec![
        column("collected_co2e_t", text!("CO₂e collected"), units::TONNES_A_YEAR, gwp),
        column("direct_use_mj_h", text!("Heat"), HEAT_RATE, m3_an_hour * HEAT_MJ),
        column("electricity_mw", text!("Power"), Unit::of(text!("MW")), m3_an_hour * ELECTRICITY_MJ / 3600.0),
    ]
}
