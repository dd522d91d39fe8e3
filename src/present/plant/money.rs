use super::{amount, dollars, money_figure, percent, texts};
use crate::{
    base::{
        numbers::{grouped, rounded},
        series::running_sum,
        units::{KILOWATTS, NONE, System, Unit},
    },
    engine::plant::{
        case::{Case, Year},
        energy::Product,
        money::{CashYear, Charge},
        units::{DOLLARS, MILLION_DOLLARS, PER_GJ, PER_KWH, PER_TONNE},
        warnings::{no_gas, units_in_words, warnings},
    },
    present::{Block, Chart, Column, Figure, Mark, Precision, Section, Series, Table},
    project::Project,
};

/// What a plant lives by, and the unit of its price.
fn deciding_price(product: Product) -> (&'static str, Unit) {
    match product {
        Product::Electricity => ("electricity", PER_KWH),
        Product::Gas => ("gas", PER_GJ),
        Product::Nothing => ("carbon", PER_TONNE),
    }
}

/// Such as `$0.094/kWh`.
pub fn price(value: f64, product: Product, system: System) -> String {
    let unit = deciding_price(product).1;
    format!("${}{}", rounded(unit.shown(value, system)), unit.symbol(system).trim_start_matches('$'))
}

fn conclusion(case: &Case, break_even: Option<f64>, system: System) -> String {
    if no_gas(case).is_some() {
        return "It does not pay: there is no gas in the plant's life.".to_owned();
    }
    let (setup, product) = (&case.proposal.basis.setup, case.product());
    let (name, mut prices) = (deciding_price(product).0, setup.prices);
    let outlook = match break_even {
        Some(0.0) => format!("It would pay at any {name} price."),
        Some(level) => format!("It breaks even at {}.", price(level, product, system)),
        None => format!("No {name} price would make it pay."),
    };
    format!(
        "{}: with {name} at {}, the NPV is {} at a discount rate of {}. {outlook}",
        if case.npv >= 0.0 { "On the model's curve it pays" } else { "On the model's curve it does not pay" },
        price(*prices.deciding(product), product, system),
        dollars(case.npv),
        percent(setup.terms.discount),
    )
}

pub fn verdict(case: &Case, project: &Project) -> Section {
    let (basis, system, product) = (case.proposal.basis, project.units, case.product());
    let (break_even, name) = (case.break_even_price(), case.proposal.plant.technology.name);
    let payback = |label, years: Option<f64>| match years {
        Some(years) => Figure { unit: "years", ..Figure::text(label, grouped(years, 1)) },
        None => Figure::text(label, "Never"),
    };
    let priced = |label, value: Option<f64>| match value {
        Some(value) => Figure::number(label, value, deciding_price(product).1, system),
        None => Figure::text(label, "None"),
    };
    let no_irr = if case.rates.is_empty() { "None" } else { "Several" };
    let capacity_note = units_in_words(case, system).unwrap_or_else(|| match product {
        Product::Gas => "heat of the gas taken in".to_owned(),
        _ => name.to_lowercase(),
    });
    let figures = vec![
        money_figure("NPV", case.npv),
        Figure::text("IRR", case.irr().map_or(no_irr.to_owned(), percent)),
        money_figure("Capital", case.capital()).note(format!(
            "in {}, with {} wells",
            basis.start_year - 1,
            grouped(basis.wells.count, 0)
        )),
        Figure::number("Capacity", case.size.kilowatts, KILOWATTS, system).note(capacity_note),
        payback("Simple payback", case.payback()),
        payback("Discounted payback", case.discounted_payback()),
        priced("Levelised cost", case.levelised_cost()).note("before tax and credits"),
        priced("Break-even price", break_even).note(format!(
            "{} in {}, after any tax and credits",
            deciding_price(product).0,
            basis.start_year
        )),
    ];
    let chart = Chart {
        title: "Cumulative cash".to_owned(),
        axis: "Cash to date".to_owned(),
        unit: MILLION_DOLLARS,
        years: basis.cash_years(),
        series: vec![
            Series::new("In the year", Mark::Bars, 7, case.net.iter().copied()),
            Series::new("Cumulative", Mark::Line, 0, running_sum(&case.net)),
            Series::new("Cumulative, discounted", Mark::Dashed, 1, running_sum(&case.present_values())),
        ],
    };
    let (first, last) = basis.running_years().into_inner();
    let blocks = vec![
        Block::Verdict(conclusion(case, break_even, system)),
        Block::Figures(figures),
        Block::Warnings(warnings(case, project)),
        Block::Chart(chart),
    ];
    Section::new(format!("{name}, {first} to {last}"), blocks)
}

fn costs(case: &Case, system: System) -> Table {
    let items = &case.costs.items;
    let in_order = || {
        [Charge::Capital, Charge::PerGrossKwh, Charge::Yearly]
            .into_iter()
            .flat_map(|charge| items.iter().filter(move |cost| cost.charge == charge))
    };
    let paid = |charge| match charge {
        Charge::Capital => "once",
        Charge::Yearly => "a year",
        Charge::PerGrossKwh => "a kWh",
    };
    let wells = amount(case.proposal.basis.wells.count, NONE, system);
    let item = |item: &str| {
        if item.to_lowercase().contains("wells") { format!("{item} ({wells})") } else { item.to_owned() }
    };
    let columns = vec![
        Column::text("Item", in_order().map(|cost| item(cost.item))),
        Column::numbers("As priced", DOLLARS, in_order().map(|cost| cost.amount)).precision(Precision::Each),
        Column::years("Dollars of", in_order().map(|cost| cost.dollar_year)),
        Column::numbers("When first paid", DOLLARS, in_order().map(|cost| cost.inflated))
            .precision(Precision::Each),
        Column::text("Paid", in_order().map(|cost| paid(cost.charge))),
        Column::text("Basis, in $", in_order().map(|cost| cost.rule)),
    ];
    Table::new("Costs", columns)
}

fn cash_table(case: &Case) -> Table {
    let column = |label, values: Vec<f64>| {
        values.iter().any(|value| *value != 0.0).then(|| Column::numbers(label, DOLLARS, values).whole())
    };
    let running = |label, value: fn(&Year) -> f64| {
        column(label, std::iter::once(0.0).chain(case.years.iter().map(value)).collect())
    };
    let paid = |label, value: fn(&CashYear) -> f64| column(label, case.cash.iter().map(value).collect());
    let always = |label, values: Vec<f64>| Some(Column::numbers(label, DOLLARS, values).whole());
    let columns = [
        Some(Column::years("Year", case.proposal.basis.cash_years())),
        running("Sales", |year| year.sales),
        running("Heat sales", |year| year.heat_sales),
        running("Carbon credits", |year| year.credits),
        running("O&M", |year| year.upkeep),
        running("Blower power", |year| year.blower_cost),
        paid("Own capital", |year| year.invested),
        paid("Loan payment", |year| year.loan_payment),
        paid("Of which interest", |year| year.interest),
        paid("Depreciation", |year| year.depreciation),
        paid("Tax", |year| year.tax),
        always("Cash flow", case.net.clone()),
        always("Present value", case.present_values()),
    ];
    Table::new("Cash flow by year", columns.into_iter().flatten().collect())
}

pub fn cash(case: &Case, system: System) -> Section {
    let source = format!(
        "Default costs are from {}. They are US prices, fit for screening; replace them with quotes before deciding.",
        case.proposal.plant.technology.source
    );
    let method = Block::Method {
        title: "How the cash flow is worked out".to_owned(),
        equations: texts([
            "Cash flow = sales + credits − O&M − blower power − own capital − loan payment − tax",
            "Tax = rate × (sales + credits − O&M − blower power − interest − depreciation), and never below 0",
            "NPV = Σ cash flow / (1 + discount rate)ⁿ, with n = 1 in the building year",
            "Levelised cost = discounted capital and running costs / discounted output",
        ]),
        notes: texts([
            "Building takes the year before the start. Capital is inflated to that year and O&M to each year. Prices are those of the first year of running, and rise from then.",
            "A grant lowers the capital that is paid, borrowed and depreciated. Depreciation is straight over the life. Losses are not carried forward.",
            "Level loan payments start in the building year, with a year's interest. Payback counts years of running.",
        ]),
        values: Table::of_fields("Finance inputs", &case.proposal.basis.setup.finance_fields, system),
    };
    let blocks = vec![
        Block::Table(costs(case, system)),
        Block::Notes(vec![source]),
        Block::Details(cash_table(case)),
        method,
    ];
    Section::new("Costs and cash flow", blocks)
}
