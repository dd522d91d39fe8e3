//! The tables of costs and of cash flow.

use crate::{
    base::{numbers::rounded, units::System},
    engine::plant::{
        case::Case,
        money::{CashYear, Charge, Cost},
        proposal::OperatingYear,
        units::DOLLARS,
    },
    present::{Block, Column, Precision, Section, Table},
};

fn costs(case: &Case) -> Table {
    let items = &case.costs.items;
    let in_order = || {
        [Charge::Capital, Charge::PerGrossKwh, Charge::Yearly]
            .into_iter()
            .flat_map(|charge| items.iter().filter(move |cost| cost.charge == charge))
    };
    let paid = |charge| match charge {
        Charge::Capital => text!("once"),
        Charge::Yearly => text!("a year"),
        Charge::PerGrossKwh => text!("a kWh"),
    };
    let item = |cost: &Cost| {
        if cost.is_per_well {
            msg!("{item} ({wells})", item = cost.item, wells = rounded(case.proposal.basis.wells.count))
        } else {
            cost.item.into()
        }
    };
    let columns = vec![
        Column::text(text!("Item"), in_order().map(item)),
        Column::numbers(text!("As priced"), DOLLARS, in_order().map(|cost| cost.amount))
            .precision(Precision::Each),
        Column::years(text!("Dollars of"), in_order().map(|cost| cost.dollar_year)),
        Column::numbers(text!("When first paid"), DOLLARS, in_order().map(|cost| cost.inflated))
            .precision(Precision::Each),
        Column::text(text!("Paid"), in_order().map(|cost| paid(cost.charge))),
        Column::text(text!("Basis, in $"), in_order().map(|cost| cost.rule)),
    ];
    Table::new(text!("Costs"), columns)
}

fn cash_table(case: &Case) -> Table {
    let column = |label, values: Vec<f64>| {
        values.iter().any(|value| *value != 0.0).then(|| Column::numbers(label, DOLLARS, values).whole())
    };
    let running = |label, value: fn(&OperatingYear) -> f64| {
        column(label, std::iter::once(0.0).chain(case.years.iter().map(value)).collect())
    };
    let paid = |label, value: fn(&CashYear) -> f64| column(label, case.cash.iter().map(value).collect());
    let always = |label, values: Vec<f64>| Some(Column::numbers(label, DOLLARS, values).whole());
    let columns = [
        Some(Column::years(text!("Year"), case.proposal.basis.cash_years())),
        running(text!("Sales"), |year| year.sales),
        running(text!("Heat sales"), |year| year.heat_sales),
        running(text!("Carbon credits"), |year| year.credits),
        running(text!("O&M"), |year| year.maintenance),
        running(text!("Blower power"), |year| year.blower_cost),
        paid(text!("Own capital"), |year| year.invested),
        paid(text!("Loan payment"), |year| year.loan_payment),
        paid(text!("Of which interest"), |year| year.interest),
        paid(text!("Depreciation"), |year| year.depreciation),
        paid(text!("Tax"), |year| year.tax),
        always(text!("Cash flow"), case.net.clone()),
        always(text!("Present value"), case.present_values()),
    ];
    Table::new(text!("Cash flow by year"), columns.into_iter().flatten().collect())
}

pub fn section(case: &Case, system: System) -> Section {
    let source = msg!(
        "Default costs are from {source}. They are US prices, fit for screening; replace them with quotes before deciding.",
        source = case.proposal.plant.technology.source
    );
    let method = Block::Method {
        title: msg!("How the cash flow is worked out"),
        equations: vec![
            msg!("Cash flow = sales + credits − O&M − blower power − own capital − loan payment − tax"),
            msg!(
                "Tax = rate × (sales + credits − O&M − blower power − interest − depreciation), and never below 0"
            ),
            msg!("NPV = Σ cash flow / (1 + discount rate)ⁿ, with n = 1 in the building year"),
            msg!("Levelised cost = discounted capital and running costs / discounted output"),
        ],
        notes: vec![
            msg!(
                "Building takes the year before the start. Capital is inflated to that year and O&M to each year. Prices are those of the first year of running, and rise from then."
            ),
            msg!(
                "A grant lowers the capital that is paid, borrowed and depreciated. Depreciation is straight over the life. Losses are not carried forward."
            ),
            msg!(
                "Level loan payments start in the building year, with a year's interest. Payback counts years of running."
            ),
        ],
        values: Table::of_fields(
            text!("Finance inputs"),
            &case.proposal.basis.settings.finance_fields,
            system,
        ),
    };
    let blocks =
        vec![Block::Table(costs(case)), Block::Notes(vec![source]), Block::Details(cash_table(case)), method];
    Section::new(text!("Costs and cash flow"), blocks)
}
