use super::working::working;
use crate::{
    base::{
        message::{Joint, Message, Text},
        numbers::{roughly, rounded},
        units::{self, TONNES_A_YEAR},
    },
    engine::{
        emissions::{KG_AN_HOUR, MeasuredBalance, MethaneBalance, Surveys},
        study::Study,
    },
    present::{Block, Chart, Column, Mark, Precision, Section, Series, Table},
};

/// `None` if no emissions were measured.
pub fn section(study: &Study, model: &MethaneBalance, surveys: &Surveys) -> Option<Section> {
    let (history, system) = (&study.site.history, study.site.conditions.system);
    let balances = surveys.balances(&study.site);
    let latest = balances.last()?;
    let modelled = |balance: &MeasuredBalance| Some(model.emitted[history.index(balance.year)?]);
    let ratio = |balance: &MeasuredBalance| {
        Some(balance.emitted_t / modelled(balance).filter(|tonnes| *tonnes > 0.0)?)
    };
    let (year, rate) =
        (latest.year, KG_AN_HOUR.after(rounded(KG_AN_HOUR.shown(latest.emitted_t, system)), system));
    let verdict = match ratio(latest) {
        Some(ratio) => msg!(
            "In {year} the site was measured to emit {rate}, which is {ratio} times the model's figure.",
            year,
            rate,
            ratio = roughly(ratio)
        ),
        None => msg!(
            "In {year} the site was measured to emit {rate}. The model has no emissions in that year.",
            year,
            rate
        ),
    };

    let years = history.years();
    let in_year =
        |year: &i32| balances.iter().find(|balance| balance.year == *year).map(|balance| balance.emitted_t);
    let series = vec![
        Series::new(text!("By the model"), Mark::Line, 0, model.emitted.iter().copied()),
        Series::new(text!("Measured"), Mark::Points, 1, years.iter().map(in_year)),
    ];
    let chart = Chart {
        title: msg!("Methane emitted, measured and modelled"),
        axis: msg!("Methane"),
        unit: KG_AN_HOUR,
        years,
        series,
    };
    let column = |label: Text, unit, value: &dyn Fn(&MeasuredBalance) -> Option<f64>| {
        Column::numbers(label, unit, balances.iter().map(value)).precision(Precision::Each)
    };
    let columns = vec![
        Column::years(text!("Year"), balances.iter().map(|balance| balance.year)),
        column(text!("Surveys"), units::NONE, &|balance| Some(balance.passes as f64)),
        column(text!("Emitted"), KG_AN_HOUR, &|balance| Some(balance.emitted_t)),
        column(text!("Ratio to the model"), units::PERCENT, &ratio),
        column(text!("Collected"), TONNES_A_YEAR, &|balance| balance.collected_t),
        column(text!("Oxidised"), TONNES_A_YEAR, &|balance| balance.oxidised_t),
        column(text!("Generated"), TONNES_A_YEAR, &|balance| balance.generated_t),
        column(text!("Share collected"), units::PERCENT, &MeasuredBalance::efficiency),
    ];
    let mut notes = vec![msg!(
        "A survey covers minutes or hours, and emissions vary with the weather and the wells. So these figures never change the model."
    )];
    let unmetered = Message::list(
        Joint::Comma,
        balances.iter().filter(|balance| balance.collected_t.is_none()).map(|balance| balance.year),
    );
    if !unmetered.is_empty() {
        notes.push(msg!(
            "No metered recovery is given for {years}, so the gas generated is unknown there.",
            years = unmetered
        ));
    }
    let equations = [
        text!("generated = collected + emitted + oxidised + migrated + stored"),
        text!("oxidised = emitted · OX / (1 − OX)"),
        text!("t a year = kg/h · 8.76"),
    ];
    let source = vec![msg!("Source: Momo 2009, sections 3.1 to 3.4. The surveys of one year are averaged.")];
    let blocks = vec![
        Block::Verdict(verdict),
        Block::Chart(chart),
        Block::Table(Table::new(text!("Balance from measurements"), columns)),
        Block::Notes(notes),
        working(text!("How the measured balance is worked out"), &equations, source, &[]),
    ];
    Some(Section::new(text!("Measured emissions"), blocks).anchor("surveys"))
}
