//! The model that suits a new site, and why.

use super::{Facts, practice::Practice};
use crate::{
    base::{message::Message, numbers::whole_percent},
    engine::{
        models::{ARID_BELOW_MM, CHINA_ZONES, LANDGEM_PRESETS},
        site::SITE_TYPE,
    },
    project::Model,
};

/// The model, and the sentences that say why.
pub fn choose(facts: &Facts) -> (Model, Vec<Message>) {
    match facts.country.code() {
        "US" => landgem(facts),
        "CN" => china(facts),
        _ => ipcc(facts),
    }
}

/// Why the site gets its model, and what is assumed of its cover and wells.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub fn reasons(facts: &Facts) -> Vec<Message> {
    let (mut reasons, practice) = (choose(facts).1, Practice::of(facts));
    let collected = whole_percent(practice.collection_efficiency);
    reasons.push(if practice.oxidation > 0.0 {
        msg!(
            "At this kind of site, wells collect about {collected} of the gas, and the cover oxidises {oxidised} of the rest.",
            collected,
            oxidised = whole_percent(practice.oxidation)
        )
    } else {
        msg!("At this kind of site, wells collect about {collected} of the gas, and no cover oxidises the rest.", collected)
    });
    reasons
}

fn ipcc(facts: &Facts) -> (Model, Vec<Message>) {
    let model = Model::new("ipcc")
        .with("edition", "2019")
        .with("climate", facts.climate)
        .with(SITE_TYPE, facts.site_type.0);
    let mut reasons = vec![
        msg!(
            "Midden uses the IPCC's 2019 model, because it allows for the climate, the kind of site and the local waste."
        ),
        facts.country.composition().1.message(),
    ];
    reasons.extend(facts.weather.climate.and(facts.weather.zone_warning()));
    (model, reasons)
}

fn landgem(facts: &Facts) -> (Model, Vec<Message>) {
    let is_arid = facts.weather.rain_mm.map_or(facts.climate.ends_with("dry"), |rain| rain < ARID_BELOW_MM);
    let (preset, reason) = if is_arid {
        (
            "inventory_arid",
            msg!(
                "Midden uses LandGEM, the US EPA's model for US landfills, with its inventory values for under 25 inches of rain a year."
            ),
        )
    } else {
        (
            "inventory",
            msg!(
                "Midden uses LandGEM, the US EPA's model for US landfills, with its inventory values for 25 inches of rain a year or more."
            ),
        )
    };
    let l0 = LANDGEM_PRESETS.iter().find(|option| option.0 == preset).map_or(0.0, |(.., (_, l0))| *l0);
    with_mcf(Model::new("landgem").with("preset", preset), l0, facts, vec![reason])
}

fn china(facts: &Facts) -> (Model, Vec<Message>) {
    let mut reasons =
        vec![msg!("Midden uses the US EPA's China model, which was made for China's wet, food-rich waste.")];
    if facts.climate == "tropical_dry" {
        reasons.push(msg!("That model has no hot, dry zone, so its cold, dry zone is used."));
    }
    let zone = match facts.climate {
        "tropical_wet" => "hot_wet",
        "temperate_wet" => "cold_wet",
        _ => "cold_dry",
    };
    let l0 = CHINA_ZONES.iter().find(|option| option.0 == zone).map_or(0.0, |(.., (_, l0, _))| *l0);
    with_mcf(Model::new("china").with("zone", zone), l0, facts, reasons)
}

/// Applies the kind of site to a model that has no MCF, through its methane potential.
fn with_mcf(model: Model, l0: f64, facts: &Facts, mut reasons: Vec<Message>) -> (Model, Vec<Message>) {
    let mcf = facts.site_type.2;
    if mcf == 1.0 {
        return (model, reasons);
    }
    reasons.push(msg!(
        "Air gets into this kind of site, so the methane potential L₀ is cut to {share} of the model's own, by the IPCC's correction factor.",
        share = whole_percent(mcf)
    ));
    (model.with("l0", (l0 * mcf * 10.0).round() / 10.0), reasons)
}
