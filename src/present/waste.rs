use super::{Block, Chart, Column, Mark, Section, Series, Table, options::diversion};
use crate::{
    base::{
        message::{Joint, Message},
        units,
    },
    engine::study::Study,
};

/// The waste that the models see: the table, with gaps, closure and refilling applied.
pub fn section(study: &Study) -> Section {
    let (site, history) = (&study.site, &study.site.history);
    let shown =
        history.last_year_with_waste().and_then(|year| history.index(year)).map_or(1, |last| last + 1);
    let years = history.years()[..shown].to_vec();
    let series = history.streams.iter().enumerate();
    let series = series.map(|(colour, (stream, tonnes))| {
        Series::new(stream.label(), Mark::Bars, colour, tonnes[..shown].iter().copied())
    });
    let chart = Chart {
        title: msg!("Waste placed"),
        axis: msg!("Waste"),
        unit: units::TONNES_A_YEAR,
        years,
        series: series.collect(),
    };

    let mut columns: Vec<Column> = chart.table().columns.into_iter().map(Column::whole).collect();
    columns.push(
        Column::numbers(text!("In place"), units::TONNES, history.in_place().into_iter().take(shown)).whole(),
    );

    let system = site.conditions.system;
    let tonnes = |value: f64| units::TONNES.amount(value, system);
    let total = history.totals().iter().sum();
    let mut notes = vec![msg!(
        "{amount} in all, from {first} to {last}.",
        amount = tonnes(total),
        first = history.first_year,
        last = history.year(shown - 1)
    )];
    if !site.compositions.diversion.is_empty() {
        let diverted = site.diverted().iter().flatten().sum();
        notes.push(msg!("That leaves out {amount} which is diverted.", amount = tonnes(diverted)));
        notes.extend(site.compositions.diversion.rows.iter().map(diversion));
    }
    if let Some(bioreactor) = &site.bioreactor {
        let refilled = if site.history == site.conventional {
            text!("It is left empty.")
        } else {
            text!("That waste is included.")
        };
        let airspace = msg!(
            "As a bioreactor from {year}, the site recovers airspace for {amount}.",
            year = bioreactor.start_year,
            amount = tonnes(site.airspace_t)
        );
        notes.push(Message::list(Joint::Space, [airspace, refilled.into()]));
    }
    Section::new(
        text!("Waste"),
        vec![
            Block::Chart(chart),
            Block::Notes(notes),
            Block::Details(Table::new(text!("Waste counted, by year"), columns)),
        ],
    )
}
