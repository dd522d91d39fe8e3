use super::working::{METRIC_TONNES, follows, working};
use crate::{
    base::{numbers::rounded, units},
    engine::{
        rules::acm0001::{Credits, EDITION},
        site::Site,
    },
    present::{Block, Figure, Section},
};

pub const CARBON_CREDITS: &str = "acm0001";

pub fn section(site: &Site, credits: &Credits, index: usize) -> Section {
    let (year, system, rates) = (site.history.year(index), site.conditions.system, &site.conditions.balance);
    let tonnes = |label, value| Figure::number(label, value, METRIC_TONNES, system);
    let amount = METRIC_TONNES.after(rounded(credits.reduction_co2e_t), system);
    let (verdict, origin) = if credits.is_metered {
        (
            msg!("The gas metered in {year} gives credits for {amount} of CO₂e.", year, amount),
            text!("metered"),
        )
    } else {
        (
            msg!(
                "A project that burns the gas could expect credits for {amount} of CO₂e in {year}.",
                amount,
                year
            ),
            text!("forecast"),
        )
    };
    let figures = vec![
        tonnes(text!("Credits"), credits.reduction_co2e_t).note(text!("of CO₂e")),
        tonnes(text!("Baseline of tool 04"), credits.baseline_co2e_t).note(text!("of CO₂e")),
        tonnes(text!("Methane captured"), credits.captured_t).note(origin),
    ];
    let values = [
        tonnes(text!("Methane generated, by tool 04"), credits.run.methane_t[index]),
        tonnes(text!("Methane destroyed, F_PJ"), credits.destroyed_t),
        tonnes(text!("Methane destroyed anyway, F_BL"), credits.destroyed_anyway_t),
        Figure::number(text!("Flare efficiency"), rates.destruction, units::PERCENT, system),
        Figure::number(text!("Global warming potential (GWP)"), rates.gwp, units::NONE, system),
        tonnes(text!("CO₂ of the energy displaced"), credits.displaced_t),
        tonnes(text!("The project's own CO₂"), credits.own_t),
    ];
    let equations = [
        text!("credits = (0.9 · F_PJ − F_BL) · GWP + energy displaced − the project's own CO₂"),
        text!("F_PJ = methane used + methane flared · flare efficiency"),
        text!("in a forecast, methane captured = 0.5 · baseline / GWP"),
        text!("baseline = methane generated · φ · (1 − f) · 0.9 · GWP"),
    ];
    let blocks = vec![
        Block::Verdict(verdict),
        Block::Figures(figures),
        Block::Warnings(credits.remarks.warnings.clone()),
        Block::Notes(credits.remarks.missing.iter().cloned().chain([follows(EDITION)]).collect()),
        working(
            text!("How the credits are worked out"),
            &equations,
            credits.run.plan.assumptions.clone(),
            &values,
        ),
    ];
    Section::new(text!("Carbon credits (ACM0001)"), blocks).anchor(CARBON_CREDITS)
}
