//! The comparison's sentence, chart, table and notes.

use super::{
    appraisals::{Appraisal, Appraisals},
    descriptions::description,
    verdict::verdict,
};
use crate::{
    base::{
        currency::Exchange,
        message::{Joint, Message},
        numbers::rounded,
        units::{System, TONNES, TONNES_A_YEAR},
    },
    engine::{
        options::{Comparison, Outcome, Warming},
        plant::{money::lenient_exchange, units::PER_TONNE},
    },
    present::{Block, Chart, Column, Mark, Precision, Section, Series, Table, plant::large_sums_in},
};

/// The chart starts this many years before now, and covers at least twice as many after.
const YEARS_BEFORE: i32 = 5;
/// The last of the palette, which the site as it is keeps to itself.
const GREY: usize = 7;

/// Without `appraisals`, ranges and money are blank.
pub fn sections(comparison: &Comparison, appraisals: Option<&Appraisals>) -> Vec<Section> {
    let project = &comparison.base.project;
    let (system, exchange) = (project.units, lenient_exchange(&project.finance));
    let appraisals = appraisals.filter(|appraisals| appraisals.options.len() == comparison.options.len());
    let appraised = appraisals.map(|appraisals| &appraisals.options[..]);
    let mut blocks = vec![
        Block::Verdict(verdict(comparison, appraised, exchange.currency, system)),
        Block::Warnings(warnings(comparison, appraised.unwrap_or_default(), system)),
        Block::Chart(chart(comparison)),
    ];
    if comparison.options.is_empty() {
        return vec![Section::new(text!("What each option avoids"), blocks)];
    }
    blocks.extend([Block::Table(table(comparison, appraised, exchange)), method(comparison)]);
    let described = comparison.outcomes().map(|(option, outcome)| {
        msg!("“{option}”: {actions}", option, actions = description(comparison, outcome, system))
    });
    let not_counted = msg!(
        "The landfill's methane is counted, with the methane and N₂O of composting and digestion. Not counted are fossil CO₂ from burning waste, transport, and the fuel, power, fertiliser or materials that an option displaces."
    );
    let actions = vec![Block::Notes(described.collect()), Block::Explanation(vec![not_counted])];
    let own = [
        Section::new(text!("What each option avoids"), blocks).anchor("options_avoid"),
        Section::new(text!("What each option does"), actions).anchor("options_do"),
    ];
    own.into_iter().chain(appraisals.and_then(|appraisals| appraisals.plants.clone())).collect()
}

fn warnings(comparison: &Comparison, appraised: &[Appraisal], system: System) -> Vec<Message> {
    let mut warnings = Vec::new();
    for (index, (option, outcome)) in comparison.options.iter().enumerate() {
        let refusal = outcome.as_ref().err().map(|error| error.message(system));
        warnings.extend(refusal.map(|cause| msg!("“{option}” is left out. {cause}.", option, cause)));
        let fault = appraised.get(index).and_then(|appraisal| appraisal.fault.as_ref());
        warnings.extend(fault.map(|cause| msg!("“{option}” has no costs. {cause}.", option, cause)));
    }
    if comparison.base.site.as_of.is_none() {
        warnings.push(
            msg!("The project has no current year, so totals start with the first waste.")
                .advise(text!("Set this year in the Site view.")),
        );
    }
    if comparison.base.site.has_metered_gas() && !comparison.options.is_empty() {
        warnings.push(msg!("The chart and the tonnes avoided follow the model's curve. The low and high cases also use the measured gas, so trust those where they differ."));
    }
    warnings.extend(comparison.warnings());
    warnings
}

fn chart(comparison: &Comparison) -> Chart {
    let (years, warming) = (&comparison.years, comparison.horizons.own());
    let last = comparison.until.max(comparison.from + 2 * YEARS_BEFORE);
    let end = years.partition_point(|year| *year <= last).max(1);
    let shown = years.partition_point(|year| *year < comparison.from - YEARS_BEFORE).min(end - 1)..end;
    let series = |name: &Message, mark, colour, outcome: &Outcome| {
        Series::new(name, mark, colour, outcome.emitted_co2e_t(warming)[shown.clone()].iter().copied())
    };
    let options = comparison.options.iter().enumerate().filter_map(|(index, (name, outcome))| {
        Some(series(
            name,
            if index < GREY { Mark::Line } else { Mark::Dashed },
            index % GREY,
            outcome.as_ref().ok()?,
        ))
    });
    Chart {
        title: msg!("CO₂e emitted under each option"),
        axis: msg!("CO₂e"),
        unit: TONNES_A_YEAR,
        years: years[shown.clone()].to_vec(),
        series: std::iter::once(series(&msg!("As it is"), Mark::Line, GREY, &comparison.base))
            .chain(options)
            .collect(),
    }
}

fn table(comparison: &Comparison, appraised: Option<&[Appraisal]>, exchange: Exchange) -> Table {
    let blank = vec![Appraisal::default(); comparison.options.len()];
    let (appraised, horizons) = (appraised.unwrap_or(&blank), comparison.horizons);
    let avoided = |label, warming: Warming| {
        let of = |outcome: &Outcome| comparison.avoided_co2e_t(outcome, warming);
        Column::numbers(
            label,
            TONNES,
            comparison.options.iter().map(|(_, outcome)| outcome.as_ref().ok().map(of)),
        )
    };
    let mut totals = [
        avoided(text!("Avoided, 100-year GWP"), horizons.over_100),
        avoided(text!("Avoided, 20-year GWP"), horizons.over_20),
    ];
    totals.rotate_left(usize::from(horizons.is_short));
    let [own, other] = totals;
    let numbers = |label, unit, value: fn(&Appraisal) -> Option<f64>| {
        Column::numbers(label, unit, appraised.iter().map(value))
    };
    let sums = large_sums_in(exchange);
    let mut columns = vec![
        Column::text(text!("Option"), comparison.options.iter().map(|(name, _)| name)),
        own,
        numbers(text!("Low case"), TONNES, |row| Some(row.range_t?[0])),
        numbers(text!("High case"), TONNES, |row| Some(row.range_t?[1])),
        other,
        numbers(text!("Capital cost"), sums, |row| row.money.capital).precision(Precision::Each),
        numbers(text!("NPV"), sums, |row| row.money.npv).precision(Precision::Each),
        numbers(text!("Abatement cost, discounted"), PER_TONNE.in_currency(exchange.currency), |row| {
            row.money.cost_per_t
        })
        .precision(Precision::Each),
    ];
    if appraised.iter().any(|row| !row.money.missing.is_empty()) {
        let missing =
            appraised.iter().map(|row| Message::list(Joint::Comma, row.money.missing.iter().copied()));
        columns.push(Column::text(text!("Still needed"), missing));
    }
    Table::new(msg!("CO₂e avoided by {year}, and its cost", year = comparison.until), columns)
}

fn method(comparison: &Comparison) -> Block {
    let (long, short) = (comparison.horizons.over_100, comparison.horizons.over_20);
    let notes = vec![
        msg!(
            "Emissions are those of {model}. Methane warms {methane_100} times as much as CO₂ over 100 years and {methane_20} times over 20; for N₂O the figures are {nitrous_100} and {nitrous_20}.",
            model = &comparison.base.run.name,
            methane_100 = rounded(long.methane),
            methane_20 = rounded(short.methane),
            nitrous_100 = rounded(long.nitrous_oxide),
            nitrous_20 = rounded(short.nitrous_oxide)
        ),
        msg!(
            "Composting a wet tonne gives 4 kg of methane and 0.24 kg of N₂O, and digesting it 0.8 kg of methane (IPCC 2006, volume 5, table 4.1)."
        ),
        msg!(
            "The low and high cases come from running the site with and without the option in each simulation of the forecast. There is an 80 % chance of a result between them. In the high case the site itself emits more, so there is more to avoid."
        ),
        msg!(
            "Costs and income are those that the option adds, at the rates in Energy and money. An option with a plant is costed over the plant's life, and any other over the years compared. Each NPV is discounted to the option's first year of spending."
        ),
        msg!(
            "The abatement cost leaves out carbon credits, so it is close to the carbon price at which the option breaks even. A negative cost is a profit."
        ),
    ];
    let equation = msg!("Abatement cost = discounted net cost / discounted CO₂e avoided");
    Block::Method {
        title: msg!("How options are compared"),
        equations: vec![equation],
        notes,
        values: Table::default(),
    }
}
