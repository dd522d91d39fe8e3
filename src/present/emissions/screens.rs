use super::working::{METRIC_TONNES, follows};
use crate::{
    base::{
        numbers::percent,
        units::{self, System, Unit},
    },
    engine::{
        rules::screens::{self, CALIFORNIA_MMBTU_H, CANADA_THRESHOLDS_T},
        study::Study,
    },
    present::{Block, Figure, Section},
};

pub fn canada(study: &Study, index: usize) -> Section {
    let (screen, year) = (screens::canada(study, index), study.site.history.year(index));
    let verdict = match CANADA_THRESHOLDS_T.map(|threshold| screen.rate >= threshold) {
        _ if !screen.is_large_enough => {
            msg!("Based on its waste up to {year}, the rule does not seem to cover the site.", year)
        }
        [_, true] => {
            msg!("The rule seems to cover the site, and its methane in {year} is over both thresholds.", year)
        }
        [true, _] => msg!(
            "The rule seems to cover the site, and its methane in {year} lies between the two thresholds.",
            year
        ),
        _ => msg!(
            "The rule seems to cover the site, but its methane in {year} is under both thresholds.",
            year
        ),
    };
    let figures = vec![
        Figure::precise(text!("Waste in place"), screen.in_place_t, METRIC_TONNES, System::Metric),
        Figure::precise(text!("Methane generated"), screen.rate, units::TONNES_A_YEAR, System::Metric),
    ];
    let notes = vec![
        msg!(
            "It covers a site that took waste from 2010 on and holds over 450,000 t, or that takes over 20,000 t in a year from 2025 on and holds over 200,000 t."
        ),
        msg!(
            "Its thresholds are 664 and 1,000 t of methane a year, calculated with the government's own tool. This figure uses {model}, so it is only an indication.",
            model = &study.lead().name
        ),
        follows(text!("Canada's regulation SOR/2025-279")),
    ];
    Section::new(
        text!("Canada's methane rule"),
        vec![Block::Verdict(verdict), Block::Figures(figures), Block::Notes(notes)],
    )
    .anchor("canada")
}

pub fn california(study: &Study, recovery: f64, index: usize) -> Section {
    let (screen, year) = (screens::california(study, recovery, index), study.site.history.year(index));
    let verdict = match (screen.is_large_enough, screen.rate >= CALIFORNIA_MMBTU_H) {
        (false, _) => msg!(
            "In {year} the site holds less than 450,000 short tons, so controls are not yet required.",
            year
        ),
        (true, false) => msg!(
            "In {year} the site holds enough waste for the rule, but its gas seems to be under 3.0 MMBtu/h.",
            year
        ),
        (true, true) => {
            msg!("In {year} the site seems to be over both thresholds, so controls may be required.", year)
        }
    };
    let figures = vec![
        Figure::precise(text!("Waste in place"), screen.in_place_t, units::TONNES, System::Us),
        Figure::precise(text!("Heat input"), screen.rate, Unit::of(text!("MMBtu/h")), System::Us),
    ];
    let notes = vec![
        msg!(
            "The thresholds are 450,000 short tons in place and 3.0 MMBtu/h. The heat is {share} of the methane by {model}, at 1,012 Btu/ft³. The rule has its own model, so this is only an indication.",
            share = percent(recovery),
            model = &study.lead().name
        ),
        follows(text!("the thresholds of California's landfill methane regulation of 2010")),
    ];
    Section::new(
        text!("California's methane rule"),
        vec![Block::Verdict(verdict), Block::Figures(figures), Block::Notes(notes)],
    )
    .anchor("california")
}
