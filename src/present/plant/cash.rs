//! The tables of costs and of cash flow.

use super::amounts::{currency, large_sums, money_figure, sums};
use crate::{
    base::{
        message::{Joint, Message},
        numbers::grouped,
        series::combined,
        units::{NONE, System},
    },
    engine::plant::{
        case::Case,
        ledger::OperatingYear,
        money::{CashYear, Charge, Cost},
    },
    present::{Block, Chart, Column, Figure, Mark, Precision, Section, Series, Table},
};

fn costs(case: &Case) -> Table {
    let items = &case.costs.items;
    let in_order = || {
        [Charge::Capital, Charge::Later, Charge::PerGrossKwh, Charge::Yearly]
            .into_iter()
            .flat_map(|charge| items.iter().filter(move |cost| cost.charge == charge))
    };
    let paid = |charge| match charge {
        Charge::Capital => text!("at construction"),
        Charge::Later => text!("later, in total"),
        Charge::Yearly => text!("per year"),
        Charge::PerGrossKwh => text!("per kWh"),
    };
    let item = |cost: &Cost| {
        cost.wells.map_or(cost.item.into(), |wells| {
            msg!("{item} ({wells})", item = cost.item, wells = grouped(wells, 0))
        })
    };
    let columns = vec![
        Column::text(text!("Item"), in_order().map(item)),
        Column::numbers(text!("Original price"), sums(case), in_order().map(|cost| cost.amount))
            .precision(Precision::Each),
        Column::years(text!("Price year"), in_order().map(|cost| cost.dollar_year)),
        Column::numbers(text!("With inflation"), sums(case), in_order().map(|cost| cost.inflated))
            .precision(Precision::Each),
        Column::text(text!("When paid"), in_order().map(|cost| paid(cost.charge))),
        Column::text(text!("Formula, in US$"), in_order().map(|cost| cost.rule)),
    ];
    Table::new(text!("Costs"), columns)
}

fn cash_table(case: &Case) -> Table {
    let column = |label, values: Vec<f64>| {
        values.iter().any(|value| *value != 0.0).then(|| Column::numbers(label, sums(case), values).whole())
    };
    let running = |label, value: fn(&OperatingYear) -> f64| {
        column(label, std::iter::once(0.0).chain(case.years.iter().map(value)).collect())
    };
    let paid = |label, value: fn(&CashYear) -> f64| column(label, case.cash.iter().map(value).collect());
    let always = |label, values: Vec<f64>| Some(Column::numbers(label, sums(case), values).whole());
    let columns = [
        Some(Column::years(text!("Year"), case.proposal.basis.cash_years())),
        running(text!("Sales"), |year| year.sales),
        running(text!("Heat sales"), |year| year.heat_sales),
        running(text!("Carbon credits"), |year| year.credits),
        running(text!("Fuel credits"), |year| year.fuel_credits),
        running(text!("O&M"), |year| year.maintenance),
        running(text!("Cost of blower power"), |year| year.blower_cost),
        running(text!("Cost of compression power"), |year| year.compression_cost),
        paid(text!("Equity"), |year| year.invested),
        paid(text!("Loan payment"), |year| year.loan_payment),
        paid(text!("Of which interest"), |year| year.interest),
        paid(text!("Depreciation"), |year| year.depreciation),
        paid(text!("Tax"), |year| year.tax),
        always(text!("Cash flow"), case.net.clone()),
        always(text!("Present value"), case.present_values()),
        case.least_debt_cover().map(|_| {
            Column::numbers(text!("Debt service cover ratio"), NONE, case.debt_cover())
                .precision(Precision::Decimals(2))
        }),
    ];
    Table::new(text!("Cash flow by year"), columns.into_iter().flatten().collect())
}

fn figures(case: &Case) -> Vec<Figure> {
    let (basis, costs) = (case.proposal.basis, &case.costs);
    let (replacement, later_wells) = (costs.replacement.iter().sum::<f64>(), basis.wellfield.bought_later());
    let mut figures = vec![
        money_figure(text!("Initial capital cost"), case.capital(), currency(case))
            .note(msg!("in {year}", year = basis.start_year - 1)),
    ];
    if later_wells > 0.0 {
        let note = plural!(later_wells, "{n} well, as the waste arrives", "{n} wells, as the waste arrives");
        figures.push(
            money_figure(text!("Later wells"), costs.total(Charge::Later) - replacement, currency(case))
                .note(note),
        );
    }
    if replacement > 0.0 {
        let lasts = case.proposal.plant.technology.equipment_life;
        let note = plural!(lasts, "the equipment lasts {n} year", "the equipment lasts {n} years");
        figures.push(money_figure(text!("Replacement"), replacement, currency(case)).note(note));
    }
    figures.extend(case.least_debt_cover().map(|(year, cover)| {
        Figure::text(text!("Debt service cover ratio"), grouped(cover, 2))
            .note(msg!("at its lowest, in {year}", year))
    }));
    figures
}

/// The chart and the table of capital, unless all of it is paid in the building year.
fn capital_by_year(case: &Case) -> Vec<Block> {
    let (basis, costs) = (case.proposal.basis, &case.costs);
    if costs.total(Charge::Later) == 0.0 {
        return Vec::new();
    }
    let mut later_wells = combined(&costs.capital, &costs.replacement, |all, replacement| all - replacement);
    let mut building = vec![0.0; later_wells.len()];
    building[0] = std::mem::take(&mut later_wells[0]);
    let parts = [
        (text!("Construction"), building),
        (text!("Later wells"), later_wells),
        (text!("Replacement"), costs.replacement.clone()),
    ];
    let series = (0..).zip(parts).filter(|(_, (_, paid))| paid.iter().any(|sum| *sum > 0.0));
    let chart = Chart {
        title: msg!("Capital by year"),
        axis: msg!("Capital cost"),
        unit: large_sums(case),
        years: basis.cash_years(),
        series: series.map(|(colour, (label, paid))| Series::new(label, Mark::Bars, colour, paid)).collect(),
    };
    let columns = vec![
        Column::years(text!("Year"), basis.cash_years()),
        Column::numbers(text!("New wells"), NONE, basis.wellfield.bought.iter().copied()).whole(),
        Column::numbers(text!("Capital cost"), sums(case), costs.capital.iter().copied()).whole(),
        Column::numbers(text!("Of which replacement"), sums(case), costs.replacement.iter().copied()).whole(),
    ];
    vec![Block::Chart(chart), Block::Details(Table::new(text!("Wells and capital by year"), columns))]
}

fn existing_note(case: &Case) -> Option<Message> {
    let existing = case.proposal.basis.settings.existing;
    match (existing.wells > 0.0, existing.has_flare) {
        (true, true) => {
            Some(msg!("The existing wells and flare are not bought again. The plant pays to run them."))
        }
        (true, false) => Some(msg!("The existing wells are not bought again. The plant pays to run them.")),
        (false, true) => Some(msg!("The existing flare is not bought again. The plant pays to run it.")),
        (false, false) => None,
    }
}

pub fn section(case: &Case, system: System) -> Section {
    let source = msg!(
        "Default costs are from {source}. They are US prices, good enough for a first check. Replace them with quotes before you decide.",
        source = case.proposal.plant.technology.source
    );
    let method = Block::Method {
        title: msg!("How the cash flow is worked out"),
        equations: vec![
            msg!("Cash flow = sales + credits − O&M − power bought − equity − loan payment − tax"),
            msg!(
                "Tax = rate × (sales + credits − O&M − power bought − interest − depreciation), and never below 0"
            ),
            msg!("NPV = Σ cash flow / (1 + discount rate)ⁿ, with n = 1 in the year of construction"),
            msg!("Debt service cover ratio = (sales + credits − O&M − power bought − tax) / loan payment"),
            msg!("Levelised cost = discounted capital and O&M costs / discounted output"),
        ],
        notes: vec![
            msg!(
                "Construction takes the year before the start. Capital costs are inflated to that year, and operation and maintenance (O&M) to each year. Prices are those of the first year of operation, and rise from then."
            ),
            msg!(
                "A grant lowers the capital that is paid, borrowed and depreciated. Depreciation is in a straight line over the project life. Losses are not carried forward."
            ),
            msg!(
                "Later wells and replacements are paid from the owner's cash, and depreciated over the remaining years. There is no salvage value."
            ),
            msg!(
                "Equal loan payments start in the year of construction, with a year's interest. Payback is counted in years of operation."
            ),
        ],
        values: Table::of_fields(
            text!("Finance inputs"),
            &case.proposal.basis.settings.finance_fields,
            system,
        ),
    };
    let notes = existing_note(case).into_iter().chain([source]).collect();
    let mut blocks = vec![Block::Figures(figures(case)), Block::Table(costs(case)), Block::Notes(notes)];
    blocks.extend(capital_by_year(case));
    blocks.extend([Block::Details(cash_table(case)), method]);
    Section::new(text!("Costs and cash flow"), blocks).anchor("cash_flow")
}

/// What the yearly figures stand for, where they are not simply those of the model's curve.
pub fn what_is_shown(case: &Case) -> Option<Message> {
    let sentences = [
        case.is_on_forecast().then(|| msg!("Each yearly figure is the mean of the forecast's simulations.")),
        (!case.is_priced()).then(|| msg!("No price is given yet, so sales are at the break-even price.")),
    ];
    Some(Message::list(Joint::Space, sentences.into_iter().flatten())).filter(|note| !note.is_empty())
}
