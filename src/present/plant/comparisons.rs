use super::{dollars, money::price, percent};
use crate::{
    base::{
        error::Result,
        units::{KILOWATTS, PERCENT, System, Unit, YEARS},
    },
    engine::plant::{
        case::{Basis, Case},
        compare::ranking,
        energy::{Product, Sizing},
        scenarios::check_count,
        units::MILLION_DOLLARS,
        warnings::{no_gas, out_of_range, units_in_words},
    },
    present::{Block, Column, Precision, Section, Table},
    project::Project,
};

pub const SCENARIOS_TITLE: &str = "Scenarios";

/// The measures that cases are compared by. A missing case leaves its row blank.
fn measures(cases: &[Option<&Case>], system: System) -> Vec<Column> {
    let column = |label, unit: Unit, decimals, value: fn(&Case) -> Option<f64>| {
        Column::numbers(label, unit, cases.iter().map(|case| case.and_then(value)))
            .precision(Precision::Decimals(decimals))
    };
    let break_even = |case: &Case| Some(price(case.break_even_price()?, case.product(), system));
    vec![
        column("NPV", MILLION_DOLLARS, 2, |case| Some(case.npv)),
        column("Capital", MILLION_DOLLARS, 2, |case| Some(case.capital())),
        column("Capacity", KILOWATTS, 0, |case| {
            (case.product() != Product::Nothing).then_some(case.size.kilowatts)
        }),
        column("IRR", PERCENT, 1, |case| case.irr()),
        column("Payback", YEARS, 1, |case| case.payback()),
        Column::text(
            "Breaks even at",
            cases.iter().map(|case| case.and_then(break_even).unwrap_or_default()),
        ),
    ]
}

fn remark(case: &Case, system: System) -> String {
    match out_of_range(case, system) {
        Some(reason) => format!("Its cost curve {reason}"),
        None if no_gas(case).is_some() => "There is no gas".to_owned(),
        None if !case.fits() => "The least flow is zero".to_owned(),
        None => units_in_words(case, system).unwrap_or_default(),
    }
}

pub fn technologies(basis: &Basis, system: System) -> Section {
    let (cases, setup) = (ranking(basis), &basis.setup);
    let name = |case: &Case| {
        let technology = &case.proposal.plant.technology;
        format!(
            "{}{}",
            technology.name,
            if technology.key == setup.plant.technology.key { " (chosen)" } else { "" }
        )
    };
    let fitting: Vec<_> = cases.iter().map(|case| case.fits().then_some(case)).collect();
    let mut columns = vec![Column::text("Technology", cases.iter().map(name))];
    columns.extend(measures(&fitting, system));
    columns.push(Column::text("Remarks", cases.iter().map(|case| remark(case, system))));
    let sizing = match setup.plant.sizing {
        Sizing::Manual(_) => "The others are sized for their best NPV.",
        _ => "All are sized by the same rule.",
    };
    let note = format!(
        "{sizing} Direct use and pipeline gas need a buyer at {}, and their capacity is the heat of the gas. A flare earns only carbon credits. Quotes and performance entered for the plant count for the chosen one alone. A blank IRR or payback means that there is no single one.",
        price(setup.prices.gas, Product::Gas, system)
    );
    let blocks = vec![Block::Table(Table::new("Technologies by NPV", columns)), Block::Notes(vec![note])];
    Section::new("Which plant", blocks)
}

fn outline(case: &Case, system: System) -> String {
    let (basis, terms) = (case.proposal.basis, &case.proposal.basis.setup.terms);
    let mut prices = basis.setup.prices;
    let parts = [
        Some(format!("{} from {}", case.proposal.plant.technology.name, basis.start_year)),
        Some(price(*prices.deciding(case.product()), case.product(), system)),
        (prices.carbon > 0.0 && case.product() != Product::Nothing)
            .then(|| format!("carbon {}", price(prices.carbon, Product::Nothing, system))),
        (terms.grant > 0.0).then(|| format!("{} grant", dollars(terms.grant))),
        basis.supply.conditions().has_bioreactor.then(|| "bioreactor".to_owned()),
        terms.has_loan().then(|| format!("{} borrowed", percent(1.0 - terms.down_payment))),
        (terms.tax > 0.0).then(|| format!("{} tax", percent(terms.tax))),
        case.size.too_small.map(|_| "raised to the smallest size".to_owned()),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

pub fn scenarios(current: &Case, project: &Project) -> Result<Option<Section>> {
    check_count(project)?;
    if project.scenarios.is_empty() {
        return Ok(None);
    }
    let bases: Vec<_> =
        project.scenarios.iter().map(|scenario| Basis::of(&scenario.applied_to(project))).collect();
    let others: Vec<_> = bases.iter().map(|basis| basis.as_ref().map(Basis::chosen)).collect();
    let rows = || std::iter::once(Ok(current)).chain(others.iter().map(|other| other.as_ref()));
    let names = std::iter::once("As entered now")
        .chain(project.scenarios.iter().map(|scenario| scenario.name.as_str()));
    let mut columns = vec![Column::text("Scenario", names)];
    columns.extend(measures(&rows().map(|row| row.ok()).collect::<Vec<_>>(), project.units));
    let described =
        rows().map(|row| row.map_or_else(|error| error.to_string(), |case| outline(case, project.units)));
    columns.push(Column::text("What it is", described));
    Ok(Some(Section::new(SCENARIOS_TITLE, vec![Block::Table(Table::new("Scenarios side by side", columns))])))
}
