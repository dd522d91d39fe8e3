//! Technologies, and the plants of options, side by side.

use super::{
    amounts::{chance, currency, large_sums, price},
    verdict::verdict_name,
};
use crate::{
    base::{
        error::Result,
        message::{Joint, Message},
        numbers::{money, percent},
        units::{KILOWATTS, PERCENT, System, Unit, YEARS},
    },
    engine::plant::{
        basis::AppraisalBasis,
        case::Case,
        compare::has_comparable_npv,
        energy::{Product, Sizing},
        spread::Spread,
        warnings::{size_in_words, unit_size_in_words},
    },
    present::{Block, Column, Precision, Section, Table},
    project::Project,
};

/// What cases are compared by. The default is a blank row.
#[derive(Default)]
struct Measures {
    verdict: Message,
    npv: Option<f64>,
    capital: Option<f64>,
    kilowatts: Option<f64>,
    irr: Option<f64>,
    payback: Option<f64>,
    break_even: Message,
}

impl Measures {
    /// Sums of money are multiplied by `to_shown`, which puts them in the table's currency.
    fn of(case: &Case, to_shown: f64, system: System) -> Self {
        let unpriced = Self {
            verdict: msg!("Needs a price"),
            capital: Some(case.capital() * to_shown),
            kilowatts: (case.product() != Product::Nothing).then_some(case.size.kilowatts),
            break_even: (case.break_even_price)
                .map(|level| price(level, case.product(), currency(case), system))
                .unwrap_or_default(),
            ..Self::default()
        };
        let Some(spread) = has_comparable_npv(case).then(|| Spread::of(case)).flatten() else {
            return unpriced;
        };
        Self {
            verdict: msg!(
                "{verdict} ({chance})",
                verdict = verdict_name(spread.verdict()),
                chance = chance(spread.chance_of_loss())
            ),
            npv: Some(case.npv * to_shown),

            irr: case.irr(),
            payback: case.payback(),
            ..unpriced
        }
    }

    fn columns(rows: &[Self], sums: Unit) -> Vec<Column> {
        let numbers = |label, unit: Unit, precision, value: fn(&Self) -> Option<f64>| {
            Column::numbers(label, unit, rows.iter().map(value)).precision(precision)
        };
        let words = |label, value: fn(&Self) -> &Message| Column::text(label, rows.iter().map(value));
        vec![
            numbers(text!("NPV"), sums, Precision::Each, |row| row.npv),
            words(text!("Verdict (chance of a loss)"), |row| &row.verdict),
            numbers(text!("Capital cost"), sums, Precision::Each, |row| row.capital),
            numbers(text!("Capacity"), KILOWATTS, Precision::Each, |row| row.kilowatts),
            numbers(text!("IRR"), PERCENT, Precision::Decimals(1), |row| row.irr),
            numbers(text!("Payback"), YEARS, Precision::Decimals(1), |row| row.payback),
            words(text!("Breaks even at"), |row| &row.break_even),
        ]
    }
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
        None if !case.fits() => msg!("The minimum flow is zero"),
        None if case.product() == Product::Gas && case.is_priced() => {
            msg!("Needs a buyer at {price}", price = main_price(case, system))
        }
        None => units_in_words(case, system).unwrap_or_default(),
    }
}

fn main_price(case: &Case, system: System) -> Message {
    price(case.proposal.prices.main(&case.proposal.plant.technology), case.product(), currency(case), system)
}

/// `ranked` holds every technology.
pub fn technologies(basis: &AppraisalBasis, ranked: &[Case], system: System) -> Section {
    let chosen = &basis.settings.plant;
    let name = |case: &Case| {
        let technology = &case.proposal.plant.technology;
        if technology.key == chosen.technology.key {
            msg!("{technology} (chosen)", technology = technology.name)
        } else {
            technology.name.into()
        }
    };
    let measures =
        |case: &Case| if case.fits() { Measures::of(case, 1.0, system) } else { Measures::default() };
    let mut columns = vec![Column::text(text!("Technology"), ranked.iter().map(name))];
    columns
        .extend(Measures::columns(&ranked.iter().map(measures).collect::<Vec<_>>(), large_sums(&ranked[0])));
    columns.push(Column::text(text!("Remarks"), ranked.iter().map(|case| remark(case, system))));
    let sentences = [
        match chosen.sizing {
            Sizing::Manual(_) => msg!("The others are sized for their best NPV."),
            _ => msg!("All are sized by the same rule."),
        },
        if chosen.is_on_forecast {
            msg!("Each NPV is the expected one, on the forecast.")
        } else {
            msg!("Each NPV is on the model's curve, but each verdict follows the forecast.")
        },
        msg!(
            "The capacity of a gas plant is the energy in the gas that it takes in. A flare earns only carbon credits. Your quotes and performance figures apply only to the chosen plant. A blank IRR or payback means that there is no single value."
        ),
    ];
    let blocks = vec![
        Block::Table(Table::new(text!("Technologies by NPV"), columns)),
        Block::Explanation(vec![Message::list(Joint::Space, sentences)]),
    ];
    Section::new(text!("Which plant is best"), blocks).anchor("technologies")
}

fn outline(case: &Case, system: System) -> Message {
    let (basis, terms) = (case.proposal.basis, &case.proposal.basis.settings.terms);
    let carbon = basis.settings.prices.carbon;
    let parts = [
        Some(msg!(
            "{technology} from {year}",
            technology = case.proposal.plant.technology.name,
            year = basis.start_year
        )),
        case.is_priced().then(|| main_price(case, system)),
        (carbon > 0.0 && case.product() != Product::Nothing)
            .then(|| msg!("carbon {price}", price = price(carbon, Product::Nothing, currency(case), system))),
        (terms.grant > 0.0).then(|| msg!("{sum} grant", sum = money(terms.grant, currency(case)))),
        basis.supply.conditions().has_bioreactor.then(|| msg!("bioreactor")),
        terms.has_loan().then(|| msg!("{share} borrowed", share = percent(1.0 - terms.down_payment))),
        (terms.tax > 0.0).then(|| msg!("{rate} tax", rate = percent(terms.tax))),
        case.size.too_small.map(|_| msg!("raised to the smallest size")),
        (!case.is_on_forecast()).then(|| msg!("on the model's curve")),
    ];
    Message::list(Joint::Comma, parts.into_iter().flatten())
}

/// The project's own plant, then that of each named option.
pub fn plants_side_by_side(project: &Project, options: &[(&Message, &Project)]) -> Result<Section> {
    let basis = AppraisalBasis::with_draws(project, &mut |_| {})?;
    let current = &Case::chosen(&basis);
    let (system, shown) = (project.units, current.proposal.basis.settings.exchange);
    let row = |case: &Case| {
        // A scenario may have been kept before the currency was changed.
        let own = case.proposal.basis.settings.exchange;
        let to_shown = if own.currency == shown.currency { 1.0 } else { shown.rate / own.rate };
        (Measures::of(case, to_shown, system), outline(case, system))
    };
    // One at a time, since each holds all its draws.
    let of_option = |(_, changed): &(_, &Project)| match AppraisalBasis::with_draws(changed, &mut |_| {}) {
        Ok(basis) => row(&Case::chosen(&basis)),
        Err(error) => (Measures::default(), error.message(system)),
    };
    let (rows, outlines): (Vec<_>, Vec<_>) =
        std::iter::once(row(current)).chain(options.iter().map(of_option)).unzip();
    let names =
        std::iter::once(msg!("As entered now")).chain(options.iter().map(|(name, _)| (*name).clone()));
    let mut columns = vec![Column::text(text!("Option"), names)];
    columns.extend(Measures::columns(&rows, large_sums(current)));
    columns.push(Column::text(text!("What it is"), outlines));
    let note =
        msg!("Each row is the plant alone, with its wells and flare, as Energy and money would show it.");
    let table = Table::new(text!("Plants side by side"), columns);
    Ok(Section::new(text!("The options' plants"), vec![Block::Table(table), Block::Explanation(vec![note])]))
}
