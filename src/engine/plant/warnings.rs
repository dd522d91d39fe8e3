//! Plain statements of what is legal in an appraisal but deserves a second look.

use super::{
    case::Case,
    energy::{Product, Sizing},
    money::Terms,
};
use crate::{
    base::{
        numbers::grouped,
        units::{KILOWATTS, M3_AN_HOUR, System},
    },
    present::plant::{amount, dollars, percent},
    project::{Project, form::Field},
};

/// A measurement within this share of the model is no cause for a warning.
const CLOSE_TO_MODEL: f64 = 0.15;

pub fn warnings(case: &Case, project: &Project) -> Vec<String> {
    let (setup, system) = (&case.proposal.basis.setup, project.units);
    let fields = [&setup.plant_fields, &setup.finance_fields].into_iter().flatten();
    let mut warnings: Vec<String> =
        [no_gas(case), late_gas(case), misfit(case, system), several_units(case, system)]
            .into_iter()
            .chain([
                unused_capacity(case, &setup.plant_fields),
                loan(&setup.terms, setup.plant.life, project),
            ])
            .chain([
                excess_grant(case),
                excess_heat(case),
                no_single_rate(case),
                unused_measurements(case),
                too_few_wells(case),
            ])
            .flatten()
            .collect();
    if setup.terms.has_loan() && setup.terms.interest == 0.0 {
        warnings.push("The loan bears no interest, so it is repaid in equal parts.".to_owned());
    }
    warnings.extend(fields.filter_map(|field| field.doubt(system)));
    warnings.extend(case.proposal.basis.supply.warnings());
    warnings
}

pub fn no_gas(case: &Case) -> Option<String> {
    let basis = case.proposal.basis;
    let (first, last) = basis.running_years().into_inner();
    (basis.peak_m3() == 0.0).then(|| {
        format!(
            "No gas is collected from {first} to {last}, so there is nothing to sell and only costs remain."
        )
    })
}

fn late_gas(case: &Case) -> Option<String> {
    let basis = case.proposal.basis;
    let start = basis.start_year;
    if let Some(opened) = basis.supply.first_waste_year().filter(|opened| *opened > start) {
        return Some(format!(
            "The plant starts in {start}, before the first waste in {opened}. It has no gas until after that."
        ));
    }
    let idle = basis.methane_m3.iter().position(|methane| *methane > 0.0).filter(|idle| *idle > 0)?;
    Some(format!("The plant starts in {start}, but no gas is collected until {}.", start + idle as i32))
}

/// A capacity in the measure that the technology's cost curve takes.
fn size_in_words(case: &Case, kilowatts: f64, system: System) -> String {
    if case.product() != Product::Gas {
        return amount(kilowatts, KILOWATTS, system);
    }
    let methane_m3_h = kilowatts / case.proposal.plant.methane_kwh_m3;
    amount(methane_m3_h / case.proposal.basis.methane_fraction(), M3_AN_HOUR, system)
}

/// Why a technology's costs do not apply, in a clause.
pub fn out_of_range(case: &Case, system: System) -> Option<String> {
    let wanted = size_in_words(case, case.size.too_small?, system);
    Some(format!(
        "does not apply below {}, and this plant would be {wanted}",
        size_in_words(case, case.size.kilowatts, system)
    ))
}

fn misfit(case: &Case, system: System) -> Option<String> {
    Some(format!(
        "The {} cost curve {}. The smallest plant in its range is costed instead. Choose another technology, or enter a quote.",
        case.proposal.plant.technology.name.to_lowercase(),
        out_of_range(case, system)?
    ))
}

pub fn units_in_words(case: &Case, system: System) -> Option<String> {
    let units = case.costs.units;
    (units > 1.0).then(|| {
        format!("{} units of {}", grouped(units, 0), size_in_words(case, case.size.kilowatts / units, system))
    })
}

fn several_units(case: &Case, system: System) -> Option<String> {
    let units = units_in_words(case, system)?;
    Some(format!(
        "The {} cost curve holds only up to {}, so the plant is costed as {units}.",
        case.proposal.plant.technology.name.to_lowercase(),
        size_in_words(case, case.proposal.costing().unit_kilowatts().1, system)
    ))
}

fn unused_capacity(case: &Case, fields: &[Field]) -> Option<String> {
    let is_entered = fields.iter().any(|field| field.key == "capacity_kw" && field.entered);
    (is_entered && !matches!(case.proposal.plant.sizing, Sizing::Manual(_)))
        .then(|| "The capacity that was entered is not used, since the plant is sized by a rule.".to_owned())
}

fn loan(terms: &Terms, life: i32, project: &Project) -> Option<String> {
    let is_entered = |key: &str| project.finance.get(key).is_some();
    if terms.has_loan() && terms.loan_years > life {
        Some(format!(
            "The loan of {} years is longer than the project's {life}. What is still owed is paid off in the last year.",
            terms.loan_years
        ))
    } else if terms.down_payment < 1.0 && terms.loan_years == 0 {
        Some("A loan of no years is no loan, so all the capital is paid in the building year.".to_owned())
    } else if !is_entered("down_payment")
        && terms.loan_years > 0
        && (is_entered("loan_years") || is_entered("interest_rate"))
    {
        Some(
            "A loan's terms are set, but nothing is borrowed until the down payment is under 100 %."
                .to_owned(),
        )
    } else {
        None
    }
}

fn excess_grant(case: &Case) -> Option<String> {
    (case.proposal.basis.setup.terms.grant > case.capital()).then(|| {
        format!("The grant is more than the capital, so only {} of it is counted.", dollars(case.capital()))
    })
}

fn excess_heat(case: &Case) -> Option<String> {
    let plant = &case.proposal.plant;
    (plant.recovers_heat() && plant.technology.efficiency * (1.0 + plant.technology.heat_ratio) > 1.0).then(
        || {
            "Power and heat add up to more than the fuel holds. Lower the efficiency or the heat recovered."
                .to_owned()
        },
    )
}

fn no_single_rate(case: &Case) -> Option<String> {
    let rates: Vec<String> = case.rates.iter().map(|rate| percent(*rate)).collect();
    match rates.len() {
        0 => Some("There is no IRR: no discount rate brings the NPV to zero.".to_owned()),
        1 => None,
        _ => Some(format!(
            "There is no single IRR: the cash flow changes sign more than once, and the NPV is zero at several rates ({}). Judge by the NPV.",
            rates.join(", ")
        )),
    }
}

fn unused_measurements(case: &Case) -> Option<String> {
    let (year, share) = case.proposal.basis.supply.latest_against_model()?;
    ((share - 1.0).abs() > CLOSE_TO_MODEL).then(|| {
        format!(
            "These figures follow the model's curve, but in {year} the site collected {} of that. Calibrate the model, or read the spread of NPV, which uses the measurements.",
            percent(share)
        )
    })
}

fn too_few_wells(case: &Case) -> Option<String> {
    let wells = &case.proposal.basis.wells;
    (wells.count < wells.needed).then(|| {
        format!(
            "Only {} of the {} wells that the site needs are costed, yet all its gas is counted, so the NPV may be too high.",
            grouped(wells.count, 0),
            grouped(wells.needed, 0)
        )
    })
}
