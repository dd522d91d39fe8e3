use crate::{
    base::units,
    engine::run::Study,
    present::{Block, Chart, Column, Mark, Section, Series, Table},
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
        title: "Waste placed".to_owned(),
        axis: "Waste".to_owned(),
        unit: units::TONNES_A_YEAR,
        years,
        series: series.collect(),
    };

    let mut columns: Vec<Column> = chart.table().columns.into_iter().map(Column::whole).collect();
    columns
        .push(Column::numbers("In place", units::TONNES, history.in_place().into_iter().take(shown)).whole());

    let system = site.conditions.system;
    let tonnes = |value: f64| crate::engine::waste::AMOUNT.write(value, system);
    let total = history.totals().iter().sum();
    let mut notes = vec![format!(
        "{} in all, from {} to {}.",
        tonnes(total),
        history.first_year,
        history.year(shown - 1)
    )];
    if let Some(bioreactor) = &site.bioreactor {
        let refilled =
            if site.history == site.conventional { "It is left empty" } else { "That waste is included" };
        notes.push(format!(
            "As a bioreactor from {}, the site wins back airspace for {}. {refilled}.",
            bioreactor.start_year,
            tonnes(site.airspace_t)
        ));
    }
    Section::new(
        "Waste",
        vec![
            Block::Chart(chart),
            Block::Notes(notes),
            Block::Details(Table::new("Waste counted, by year", columns)),
        ],
    )
}
