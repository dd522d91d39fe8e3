use super::amounts::price;
use crate::{
    base::{
        error::Result,
        message::{Joint, Message, verbatim},
        numbers::{dollars, percent},
        units::{KILOWATTS, PERCENT, System, Unit, YEARS},
    },
    engine::plant::{
        basis::AppraisalBasis,
        case::Case,
        compare::ranking,
        energy::{Product, Sizing},
        scenarios::check_count,
        units::MILLION_DOLLARS,
        warnings::{size_in_words, unit_size_in_words},
    },
    present::{Block, Column, Precision, Section, Table},
    project::Project,
};

pub const SCENARIOS_ANCHOR: &str = "scenarios";

/// The measures that cases are compared by. A missing case leaves its row blank.
fn measures(cases: &[Option<&Case>], system: System) -> Vec<Column> {
    let column = |label, unit: Unit, decimals, value: fn(&Case) -> Option<f64>| {
        Column::numbers(label, unit, cases.iter().map(|case| case.and_then(value)))
            .precision(Precision::Decimals(decimals))
    };
    let break_even = |case: &Case| Some(price(case.break_even_price()?, case.product(), system));
    vec![
        column(text!("NPV"), MILLION_DOLLARS, 2, |case| Some(case.npv)),
        column(text!("Capital"), MILLION_DOLLARS, 2, |case| Some(case.capital())),
        column(text!("Capacity"), KILOWATTS, 0, |case| {
            (case.product() != Product::Nothing).then_some(case.size.kilowatts)
        }),
        column(text!("IRR"), PERCENT, 1, |case| case.irr()),
        column(text!("Payback"), YEARS, 1, |case| case.payback()),
        Column::text(
            text!("Breaks even at"),
            cases.iter().map(|case| case.and_then(break_even).unwrap_or_default()),
        ),
    ]
}

/// Such as `3 units of 700 kW`, if the plant has several.
pub fn units_in_words(case: &Case, system: System) -> Option<Message> {
    let size = unit_size_in_words(case, system)?;
    Some(plural!(case.costs.units, "{n} unit of {size}", "{n} units of {size}", size))
}

fn remark(case: &Case, system: System) -> Message {
    match case.size.too_small {
        Some(wanted) => msg!(
            "Its cost curve does not apply below {least}, and this plant would be {wanted}",
            least = size_in_words(case, case.size.kilowatts, system),
            wanted = size_in_words(case, wanted, system),
        ),
        None if !case.has_gas() => msg!("There is no gas"),
        None if !case.fits() => msg!("The least flow is zero"),
        None => units_in_words(case, system).unwrap_or_default(),
    }
}

pub fn technologies(basis: &AppraisalBasis, system: System) -> Section {
    let (cases, settings) = (ranking(basis), &basis.settings);
    let name = |case: &Case| {
        let technology = &case.proposal.plant.technology;
        if technology.key == settings.plant.technology.key {
            msg!("{technology} (chosen)", technology = technology.name)
        } else {
            technology.name.into()
        }
    };
    let fitting: Vec<_> = cases.iter().map(|case| case.fits().then_some(case)).collect();
    let mut columns = vec![Column::text(text!("Technology"), cases.iter().map(name))];
    columns.extend(measures(&fitting, system));
    columns.push(Column::text(text!("Remarks"), cases.iter().map(|case| remark(case, system))));
    let sizing = match settings.plant.sizing {
        Sizing::Manual(_) => msg!("The others are sized for their best NPV."),
        _ => msg!("All are sized by the same rule."),
    };
    let note = msg!(
        "Direct use needs a buyer at {price}, and pipeline gas one at {pipeline_price}. Their capacity is the heat of the gas. A flare earns only carbon credits. Quotes and performance entered for the plant count for the chosen one alone. A blank IRR or payback means that there is no single one.",
        price = price(settings.prices.gas, Product::Gas, system),
        pipeline_price = price(settings.prices.pipeline_gas, Product::Gas, system)
    );
    let note = Message::list(Joint::Space, [sizing, note]);
    let blocks =
        vec![Block::Table(Table::new(text!("Technologies by NPV"), columns)), Block::Notes(vec![note])];
    Section::new(text!("Which plant"), blocks)
}

fn outline(case: &Case, system: System) -> Message {
    let (basis, terms) = (case.proposal.basis, &case.proposal.basis.settings.terms);
    let mut prices = basis.settings.prices;
    let parts = [
        Some(msg!(
            "{technology} from {year}",
            technology = case.proposal.plant.technology.name,
            year = basis.start_year
        )),
        Some(price(*prices.main_price(&case.proposal.plant.technology), case.product(), system)),
        (prices.carbon > 0.0 && case.product() != Product::Nothing)
            .then(|| msg!("carbon {price}", price = price(prices.carbon, Product::Nothing, system))),
        (terms.grant > 0.0).then(|| msg!("{sum} grant", sum = dollars(terms.grant))),
        basis.supply.conditions().has_bioreactor.then(|| msg!("bioreactor")),
        terms.has_loan().then(|| msg!("{share} borrowed", share = percent(1.0 - terms.down_payment))),
        (terms.tax > 0.0).then(|| msg!("{rate} tax", rate = percent(terms.tax))),
        case.size.too_small.map(|_| msg!("raised to the smallest size")),
    ];
    Message::list(Joint::Comma, parts.into_iter().flatten())
}

pub fn scenarios(current: &Case, project: &Project) -> Result<Option<Section>> {
    check_count(project)?;
    if project.scenarios.is_empty() {
        return Ok(None);
    }
    let bases: Vec<_> =
        project.scenarios.iter().map(|scenario| AppraisalBasis::of(&scenario.applied_to(project))).collect();
    let others: Vec<_> = bases.iter().map(|basis| basis.as_ref().map(Case::chosen)).collect();
    let rows = || std::iter::once(Ok(current)).chain(others.iter().map(|other| other.as_ref()));
    let names = std::iter::once(msg!("As entered now"))
        .chain(project.scenarios.iter().map(|scenario| verbatim(&scenario.name)));
    let mut columns = vec![Column::text(text!("Scenario"), names)];
    columns.extend(measures(&rows().map(|row| row.ok()).collect::<Vec<_>>(), project.units));
    let described = rows().map(|row| {
        row.map_or_else(|error| error.message(project.units), |case| outline(case, project.units))
    });
    columns.push(Column::text(text!("What it is"), described));
    let table = Table::new(text!("Scenarios side by side"), columns);
    Ok(Some(Section::new(text!("Scenarios"), vec![Block::Table(table)]).anchor(SCENARIOS_ANCHOR)))
}
