//! Whether the chosen plant pays.

use super::{
    amounts::{money_figure, price, price_unit},
    collection::own_wells,
    comparisons::units_in_words,
};
use crate::{
    base::{
        message::{Joint, Message},
        numbers::{dollars, grouped, percent},
        series::running_sum,
        units::{KILOWATTS, System, YEARS},
    },
    engine::plant::{case::Case, energy::Product, units::MILLION_DOLLARS, warnings::warnings},
    present::{Block, Chart, Figure, Mark, Section, Series},
    project::Project,
};

fn npv_in_words(case: &Case, system: System) -> Message {
    let (settings, product) = (&case.proposal.basis.settings, case.product());
    let mut prices = settings.prices;
    let price = price(*prices.main_price(&case.proposal.plant.technology), product, system);
    let (npv, rate) = (dollars(case.npv), percent(settings.terms.discount));
    match (case.npv >= 0.0, product) {
        (true, Product::Electricity) => msg!(
            "On the model's curve it pays: with electricity at {price}, the NPV is {npv} at a discount rate of {rate}.",
            price,
            npv,
            rate
        ),
        (true, Product::Gas) => msg!(
            "On the model's curve it pays: with gas at {price}, the NPV is {npv} at a discount rate of {rate}.",
            price,
            npv,
            rate
        ),
        (true, Product::Nothing) => msg!(
            "On the model's curve it pays: with carbon at {price}, the NPV is {npv} at a discount rate of {rate}.",
            price,
            npv,
            rate
        ),
        (false, Product::Electricity) => msg!(
            "On the model's curve it does not pay: with electricity at {price}, the NPV is {npv} at a discount rate of {rate}.",
            price,
            npv,
            rate
        ),
        (false, Product::Gas) => msg!(
            "On the model's curve it does not pay: with gas at {price}, the NPV is {npv} at a discount rate of {rate}.",
            price,
            npv,
            rate
        ),
        (false, Product::Nothing) => msg!(
            "On the model's curve it does not pay: with carbon at {price}, the NPV is {npv} at a discount rate of {rate}.",
            price,
            npv,
            rate
        ),
    }
}

fn break_even_in_words(break_even: Option<f64>, product: Product, system: System) -> Message {
    match (break_even, product) {
        (Some(0.0), Product::Electricity) => msg!("It would pay at any electricity price."),
        (Some(0.0), Product::Gas) => msg!("It would pay at any gas price."),
        (Some(0.0), Product::Nothing) => msg!("It would pay at any carbon price."),
        (Some(level), _) => msg!("It breaks even at {price}.", price = price(level, product, system)),
        (None, Product::Electricity) => msg!("No electricity price would make it pay."),
        (None, Product::Gas) => msg!("No gas price would make it pay."),
        (None, Product::Nothing) => msg!("No carbon price would make it pay."),
    }
}

fn break_even_note(product: Product, year: i32) -> Message {
    match product {
        Product::Electricity => msg!("electricity in {year}, after any tax and credits", year),
        Product::Gas => msg!("gas in {year}, after any tax and credits", year),
        Product::Nothing => msg!("carbon in {year}, after any tax and credits", year),
    }
}

fn conclusion(case: &Case, break_even: Option<f64>, system: System) -> Message {
    if !case.has_gas() {
        return msg!("It does not pay: there is no gas in the plant's life.");
    }
    let outlook = break_even_in_words(break_even, case.product(), system);
    Message::list(Joint::Space, [npv_in_words(case, system), outlook])
}

pub fn section(case: &Case, project: &Project) -> Section {
    let (basis, system, product) = (case.proposal.basis, project.units, case.product());
    let (break_even, name) = (case.break_even_price(), case.proposal.plant.technology.name);
    let payback = |label, years: Option<f64>| match years {
        Some(years) => Figure { unit: YEARS.symbol(system), ..Figure::text(label, grouped(years, 1)) },
        None => Figure::text(label, text!("Never")),
    };
    let priced = |label, value: Option<f64>| match value {
        Some(value) => Figure::number(label, value, price_unit(product), system),
        None => Figure::text(label, text!("None")),
    };
    let no_irr = if case.rates.is_empty() { text!("None") } else { text!("Several") };
    let capacity_note = units_in_words(case, system).unwrap_or_else(|| match product {
        Product::Gas => msg!("heat of the gas taken in"),
        _ => case.proposal.plant.technology.name_in_sentence.into(),
    });
    let figures = vec![
        money_figure(text!("NPV"), case.npv),
        Figure::text(text!("IRR"), case.irr().map_or(no_irr.into(), percent)),
        money_figure(text!("Capital"), case.capital()).note(plural!(
            basis.wellfield.bought[0],
            "in {year}, with {n} new well",
            "in {year}, with {n} new wells",
            year = basis.start_year - 1,
        )),
        Figure::number(text!("Capacity"), case.size.kilowatts, KILOWATTS, system).note(capacity_note),
        payback(text!("Simple payback"), case.payback()),
        payback(text!("Discounted payback"), case.discounted_payback()),
        priced(text!("Levelised cost"), case.levelised_cost()).note(text!("before tax and credits")),
        priced(text!("Break-even price"), break_even).note(break_even_note(product, basis.start_year)),
    ];
    let chart = Chart {
        title: msg!("Cumulative cash"),
        axis: msg!("Cash to date"),
        unit: MILLION_DOLLARS,
        years: basis.cash_years(),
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
    };
    let (first, last) = basis.running_years().into_inner();
    let blocks = vec![
        Block::Verdict(conclusion(case, break_even, system)),
        Block::Figures(figures),
        Block::Notes(own_wells(&basis.supply).into_iter().collect()),
        Block::Warnings(warnings(case, project)),
        Block::Chart(chart),
    ];
    Section::new(msg!("{name}, {first} to {last}", name, first, last), blocks)
}
