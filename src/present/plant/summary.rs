//! The opening section of the Energy and money view: the answer, its figures and its charts.

use super::{
    amounts::{chance, currency, large_sums, money_figure, price, price_figure},
    collection::own_wells,
    comparisons::units_in_words,
    sizes::{size_plots, size_reasons},
    verdict::{THRESHOLDS, answer},
};
use crate::{
    base::{
        message::Message,
        numbers::{grouped, money, percent, rounded},
        series::running_sum,
        units::{KILOWATTS, System, YEARS},
    },
    engine::plant::{case::Case, energy::Product, money::prices, spread::Spread, warnings::warnings},
    present::{Block, Chart, Figure, Mark, Section, Series},
    project::Project,
};

fn returns(case: &Case, spread: &Spread, system: System) -> [Figure; 4] {
    let gas = if case.is_on_forecast() {
        text!("expected, on the forecast")
    } else {
        text!("on the model's curve")
    };
    let no_irr = if case.rates.is_empty() { text!("None") } else { text!("Several") };
    let payback = match case.payback() {
        Some(years) => {
            Figure { unit: YEARS.symbol(system), ..Figure::text(text!("Simple payback"), grouped(years, 1)) }
        }
        None => Figure::text(text!("Simple payback"), text!("Never")),
    };
    let discounted = match case.discounted_payback() {
        Some(years) => msg!("{years} years if discounted", years = grouped(years, 1)),
        None if case.payback().is_some() => msg!("never, if discounted"),
        None => Message::default(),
    };
    [
        money_figure(text!("NPV"), case.npv, currency(case)).note(gas),
        Figure::text(text!("Chance of a loss"), chance(spread.chance_of_loss()))
            .note(text!("on the forecast")),
        Figure::text(text!("IRR"), case.irr().map_or(no_irr.into(), percent)),
        payback.note(discounted),
    ]
}

fn plant_and_prices(case: &Case, system: System) -> [Figure; 4] {
    let (basis, product) = (case.proposal.basis, case.product());
    let capacity_note = units_in_words(case, system).unwrap_or_else(|| match product {
        Product::Gas => msg!("energy in the gas taken in"),
        _ => case.proposal.plant.technology.name_in_sentence.into(),
    });
    let year = basis.start_year;
    let break_even_note = match product {
        Product::Electricity => msg!("electricity in {year}, after any tax and credits", year),
        Product::Gas => msg!("gas in {year}, after any tax and credits", year),
        Product::Nothing => msg!("carbon in {year}, after any tax and credits", year),
    };
    let capital_note = match basis.wellfield.bought[0] {
        0.0 => msg!("in {year}, with no new wells", year = year - 1),
        wells => {
            plural!(wells, "in {year}, with {n} new well", "in {year}, with {n} new wells", year = year - 1)
        }
    };
    [
        price_figure(text!("Break-even price"), case.break_even_price, case, system).note(break_even_note),
        Figure {
            value: rounded(case.size.kilowatts),
            ..Figure::number(text!("Capacity"), case.size.kilowatts, KILOWATTS, system).note(capacity_note)
        },
        money_figure(text!("Capital cost"), case.capital(), currency(case)).note(capital_note),
        price_figure(text!("Levelised cost"), case.levelised_cost(), case, system)
            .note(text!("before tax and credits")),
    ]
}

/// Names a price that the verdict rests on and that the user did not give.
fn assumed_price(case: &Case, project: &Project) -> Option<Message> {
    let is_entered = |key| project.finance.get(key).is_some();
    let main = case.proposal.prices.main(&case.proposal.plant.technology);
    let price = price(main, case.product(), currency(case), project.units);
    match case.product() {
        Product::Electricity if !is_entered(prices::ELECTRICITY.key) => Some(msg!(
            "No electricity price is entered, so {price} is assumed. That is Zambia's residential tariff of 2017.",
            price
        )),
        Product::Gas if !is_entered(prices::GAS.key) && !is_entered(prices::PIPELINE_GAS.key) => {
            Some(msg!("No gas price is entered, so {price} is assumed.", price))
        }
        _ => None,
    }
}

/// Points to a plant that sells the same product and does better.
fn better_plant(case: &Case, ranked: &[Case], system: System) -> Option<Message> {
    let rivals = ranked.iter().filter(|other| other.fits() && other.product() == case.product());
    let rivals = rivals.filter(|other| other.is_priced() == case.is_priced());
    if case.is_priced() {
        let best = rivals.max_by(|a, b| a.npv.total_cmp(&b.npv)).filter(|best| best.npv > case.npv)?;
        let (technology, npv) = (best.proposal.plant.technology.name, money(best.npv, currency(case)));
        return Some(msg!("Another plant has a higher NPV: {technology}, with {npv}.", technology, npv));
    }
    let prices = rivals.filter_map(|other| Some((other, other.break_even_price?)));
    let (best, level) =
        prices.min_by(|a, b| a.1.total_cmp(&b.1)).filter(|best| Some(best.1) < case.break_even_price)?;
    Some(msg!(
        "Another plant breaks even at a lower price: {technology}, at {price}.",
        technology = best.proposal.plant.technology.name,
        price = price(level, case.product(), currency(case), system)
    ))
}

/// A loss may still be smaller than that of running the wells for the flare alone, as the site does today.
fn gain_over_flaring(case: &Case, ranked: &[Case]) -> Option<Message> {
    let flares_already = case.proposal.basis.flared_already.iter().all(|share| *share > 0.99);
    let flare = ranked.iter().find(|other| other.product() == Product::Nothing)?;
    let loses_less = case.is_priced() && flare.npv < case.npv && case.npv < 0.0;
    (flares_already && loses_less && case.product() != Product::Nothing).then(|| {
        msg!(
            "This NPV includes the cost of the wells, which the site runs anyway. With the flare alone the NPV is {flare}, so the plant improves on that by {gain}.",
            flare = money(flare.npv, currency(case)),
            gain = money(case.npv - flare.npv, currency(case))
        )
    })
}

pub fn cumulative_cash(case: &Case) -> Chart {
    Chart {
        title: msg!("Cumulative cash flow"),
        axis: msg!("Cash flow"),
        unit: large_sums(case),
        years: case.proposal.basis.cash_years(),
        series: vec![
            Series::new(text!("In the year"), Mark::Bars, 7, case.net.iter().copied()),
            Series::new(text!("Cumulative"), Mark::Line, 0, running_sum(&case.net)),
            Series::new(
                text!("Cumulative, discounted"),
                Mark::Dashed,
                1,
                running_sum(&case.present_values()),
            ),
        ],
    }
}

/// A plant with no price has no `spread`.
pub fn section(case: &Case, spread: Option<&Spread>, ranked: &[Case], project: &Project) -> Section {
    let (basis, system) = (case.proposal.basis, project.units);
    let figures = spread
        .into_iter()
        .flat_map(|spread| returns(case, spread, system))
        .chain(plant_and_prices(case, system));
    let mut cautions = Vec::from_iter(spread.and_then(|_| assumed_price(case, project)));
    cautions.extend(gain_over_flaring(case, ranked).into_iter().chain(warnings(case, project)));
    let notes = [better_plant(case, ranked, system), own_wells(&basis.supply)];
    let mut blocks =
        vec![answer(case, spread, system), Block::Figures(figures.collect()), Block::Warnings(cautions)];
    let plots = size_plots(case, spread, system);
    blocks.extend(if plots.is_empty() { vec![Block::Chart(cumulative_cash(case))] } else { plots });
    blocks.push(Block::Notes(size_reasons(case, system).into_iter().chain(notes).flatten().collect()));
    blocks.extend(spread.map(|_| Block::Explanation(vec![THRESHOLDS.into()])));
    let (name, (first, last)) = (case.proposal.plant.technology.name, basis.running_years().into_inner());
    Section::new(msg!("{name}, {first} to {last}", name, first, last), blocks).anchor("plant_summary")
}
