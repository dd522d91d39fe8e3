//! Plain statements of what is legal in an appraisal but deserves a second look.

use super::{
    case::Case,
    energy::{Product, Sizing},
    money::FinanceTerms,
    price_warnings::price_warnings,
    wellfield::existing_works_question,
};
use crate::{
    base::{
        limits,
        message::{Joint, Message},
        numbers::{grouped, money, percent},
        units::{KILOWATTS, M3_AN_HOUR, System},
    },
    project::{Project, form::Field},
};

/// A measurement within this share of the model is no cause for a warning.
pub const CLOSE_TO_MODEL: f64 = 0.15;

pub fn warnings(case: &Case, project: &Project) -> Vec<Message> {
    let (settings, system) = (&case.proposal.basis.settings, project.units);
    let fields = [&settings.plant_fields, &settings.finance_fields].into_iter().flatten();
    let mut warnings: Vec<Message> = [
        existing_works_question(settings, &case.proposal.basis.supply),
        no_gas(case),
        late_gas(case),
        below_cost_curve(case, system),
        several_units(case, system),
    ]
    .into_iter()
    .chain([
        unused_capacity(case, &settings.plant_fields),
        loan(&settings.terms, settings.plant.life, project),
    ])
    .chain([
        excess_grant(case),
        excess_heat(case),
        no_single_rate(case),
        unused_measurements(case),
        too_few_wells(case),
        too_many_wells(case),
        case.proposal.basis.wells.unusual_density(system),
        early_replacement(case),
        uncovered_loan(case),
    ])
    .flatten()
    .collect();
    if settings.terms.has_loan() && settings.terms.interest == 0.0 {
        warnings.push(msg!("The loan bears no interest, so it is repaid in equal parts."));
    }
    warnings.extend(price_warnings(case, system));
    warnings.extend(fields.filter_map(|field| field.warning(system)));
    warnings.extend(case.proposal.basis.supply.warnings());
    warnings
}

fn no_gas(case: &Case) -> Option<Message> {
    let basis = case.proposal.basis;
    let (first, last) = basis.running_years().into_inner();
    (!case.has_gas()).then(|| {
        msg!(
            "No gas is collected from {first} to {last}, so there is nothing to sell and only costs remain.",
            first,
            last
        )
    })
}

fn late_gas(case: &Case) -> Option<Message> {
    let basis = case.proposal.basis;
    let start = basis.start_year;
    if let Some(wells) = basis.supply.late_wells() {
        return Some(msg!(
            "The plant starts in {start}, before the wells in {wells}. It has no gas until then.",
            start,
            wells
        ));
    }
    if let Some(opened) = basis.supply.first_waste_year().filter(|opened| *opened > start) {
        return Some(msg!(
            "The plant starts in {start}, before the first waste in {opened}. It has no gas until after that.",
            start,
            opened
        ));
    }
    let idle = basis.methane_m3.iter().position(|methane| *methane > 0.0).filter(|idle| *idle > 0)?;
    Some(msg!(
        "The plant starts in {start}, but no gas is collected until {year}.",
        start,
        year = start + idle as i32
    ))
}

/// A capacity in the measure that the technology's cost curve takes.
pub fn size_in_words(case: &Case, kilowatts: f64, system: System) -> Message {
    if case.product() != Product::Gas {
        return KILOWATTS.amount(kilowatts, system);
    }
    let methane_m3_h = kilowatts / case.proposal.plant.methane_kwh_m3;
    M3_AN_HOUR.amount(methane_m3_h / case.proposal.basis.methane_fraction(), system)
}

fn below_cost_curve(case: &Case, system: System) -> Option<Message> {
    Some(msg!(
        "The {technology} cost curve does not apply below {least}, and this plant would be {wanted}. The smallest plant in its range is costed instead.",
        technology = case.proposal.plant.technology.name_in_sentence,
        least = size_in_words(case, case.size.kilowatts, system),
        wanted = size_in_words(case, case.size.too_small?, system),
    ).advise(text!("Choose another technology, or enter a quote.")))
}

/// The size of each unit, if the plant has several.
pub fn unit_size_in_words(case: &Case, system: System) -> Option<Message> {
    (case.costs.units > 1.0).then(|| size_in_words(case, case.size.kilowatts / case.costs.units, system))
}

fn several_units(case: &Case, system: System) -> Option<Message> {
    let size = unit_size_in_words(case, system)?;
    Some(plural!(
        case.costs.units,
        "The {technology} cost curve holds only up to {most}, so the plant is costed as {n} unit of {size}.",
        "The {technology} cost curve holds only up to {most}, so the plant is costed as {n} units of {size}.",
        technology = case.proposal.plant.technology.name_in_sentence,
        most = size_in_words(case, case.proposal.costing().unit_kilowatts().1, system),
        size,
    ))
}

fn unused_capacity(case: &Case, fields: &[Field]) -> Option<Message> {
    let is_entered = fields.iter().any(|field| field.key == "capacity_kw" && field.entered);
    (is_entered && !matches!(case.proposal.plant.sizing, Sizing::Manual(_)))
        .then(|| msg!("The capacity that was entered is not used, since the plant is sized by a rule."))
}

fn loan(terms: &FinanceTerms, life: i32, project: &Project) -> Option<Message> {
    let is_entered = |key: &str| project.finance.get(key).is_some();
    if terms.has_loan() && terms.loan_years > life {
        Some(plural!(
            terms.loan_years,
            "The loan of {n} year is longer than the project's {life}. What is still owed is paid off in the last year.",
            "The loan of {n} years is longer than the project's {life}. What is still owed is paid off in the last year.",
            life,
        ))
    } else if terms.down_payment < 1.0 && terms.loan_years == 0 {
        Some(msg!("The loan term is zero, so all the capital is paid in the year of construction."))
    } else if !is_entered("down_payment")
        && terms.loan_years > 0
        && (is_entered("loan_years") || is_entered("interest_rate"))
    {
        Some(msg!("A loan's terms are set, but nothing is borrowed until the down payment is under 100 %."))
    } else {
        None
    }
}

/// Equipment that is bought again for half its life or less seldom earns its cost.
fn early_replacement(case: &Case) -> Option<Message> {
    let (plant, basis) = (&case.proposal.plant, case.proposal.basis);
    let served = case.costs.replacement.iter().rposition(|cost| *cost > 0.0)? as i32;
    (2 * (plant.life - served) <= plant.technology.equipment_life).then(|| {
        plural!(
            served,
            "The equipment is replaced in {year}, but the plant stops in {last} with no value left. Try a life of {n} year.",
            "The equipment is replaced in {year}, but the plant stops in {last} with no value left. Try a life of {n} years.",
            year = basis.start_year - 1 + served,
            last = *basis.running_years().end(),
        )
    })
}

fn uncovered_loan(case: &Case) -> Option<Message> {
    let (year, _) = case.least_debt_cover().filter(|(_, cover)| *cover < 1.0)?;
    Some(msg!(
        "In {year} the plant earns less than its loan payment, so the owner must make up the rest.",
        year
    ))
}

fn excess_grant(case: &Case) -> Option<Message> {
    (case.proposal.basis.settings.terms.grant > case.capital()).then(|| {
        msg!(
            "The grant is more than the capital, so only {capital} of it is counted.",
            capital = money(case.capital(), case.proposal.basis.settings.exchange.currency)
        )
    })
}

fn excess_heat(case: &Case) -> Option<Message> {
    let plant = &case.proposal.plant;
    (plant.recovers_heat() && plant.technology.efficiency * (1.0 + plant.technology.heat_ratio) > 1.0).then(
        || msg!("Power and heat add up to more energy than the fuel holds. Lower the efficiency or the heat recovered."),
    )
}

fn no_single_rate(case: &Case) -> Option<Message> {
    match case.rates.len() {
        0 => Some(msg!("There is no IRR: no discount rate brings the NPV to zero.")),
        1 => None,
        _ => Some(msg!(
            "There is no single IRR: the cash flow changes sign more than once, and the NPV is zero at several rates ({rates}). Judge by the NPV.",
            rates = Message::list(Joint::Comma, case.rates.iter().copied().map(percent)),
        )),
    }
}

fn unused_measurements(case: &Case) -> Option<Message> {
    let (year, share) = case.proposal.basis.supply.latest_against_model()?;
    (!case.is_on_forecast() && (share - 1.0).abs() > CLOSE_TO_MODEL).then(|| {
        msg!(
            "These figures follow the model's curve, but in {year} the site collected {share} of that. Calibrate the model, or read the range of the NPV, which uses the measurements.",
            year,
            share = percent(share),
        )
    })
}

fn too_few_wells(case: &Case) -> Option<Message> {
    let wells = &case.proposal.basis.wells;
    wells.are_too_few().then(|| {
        plural!(
            wells.needed,
            "Only {costed} of the {n} well that the site needs is costed, yet all its gas is counted, so the NPV may be too high.",
            "Only {costed} of the {n} wells that the site needs are costed, yet all its gas is counted, so the NPV may be too high.",
            costed = grouped(wells.count, 0),
        )
    })
}

/// Only a computed count can be past the limit. Costing it takes no longer, so stored projects keep their result.
fn too_many_wells(case: &Case) -> Option<Message> {
    let wells = &case.proposal.basis.wells;
    wells.is_past_limit().then(|| {
        plural!(
            wells.count,
            "This site needs {n} well, and the limit is {limit}. It is costed, but cannot be laid out. Check the waste depth, or appraise the site in parts.",
            "This site needs {n} wells, and the limit is {limit}. All are costed, but they cannot be laid out. Check the waste depth, or appraise the site in parts.",
            limit = limits::WELLS,
        )
    })
}
