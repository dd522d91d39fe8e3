use crate::{
    base::{
        message::Message,
        series::{peak, scaled},
        units::TONNES_A_YEAR,
    },
    engine::{emissions::MethaneBalance, study::Study},
    present::{Block, Chart, Column, Figure, Mark, Section, Series, Table, short_answer},
};

pub fn section(study: &Study, balance: &MethaneBalance, year: usize, warnings: &[Message]) -> Section {
    let (site, run) = (&study.site, study.lead());
    let (rates, system) = (&site.conditions.balance, site.conditions.system);
    let co2e = scaled(&balance.emitted, rates.gwp);
    let when = msg!("in {year}", year = site.history.year(year));
    let figures = [
        (text!("Generated"), &run.methane_t),
        (text!("Collected"), &run.collected_t),
        (text!("Oxidised"), &balance.oxidised),
        (text!("Emitted"), &balance.emitted),
        (text!("CO₂e emitted"), &co2e),
    ];

    let areas = [
        (text!("Collected and destroyed"), 2, &balance.destroyed),
        (text!("Oxidised in the cover"), 4, &balance.oxidised),
        (text!("Emitted through the flare"), 3, &balance.slipped),
        (text!("Emitted through the cover"), 1, &balance.escaped),
    ];
    let series = areas
        .iter()
        .filter(|(.., values)| peak(values).is_some())
        .map(|(label, colour, values)| Series::new(*label, Mark::Area, *colour, values.iter().copied()));
    let years = site.history.years();
    let chart = Chart {
        title: msg!("Where the methane goes"),
        axis: msg!("Methane"),
        unit: TONNES_A_YEAR,
        years: years.clone(),
        series: series.collect(),
    };

    let mut columns = vec![Column::years(text!("Year"), years)];
    let rows = figures[..3]
        .iter()
        .copied()
        .chain([(text!("Collected but unburnt"), &balance.slipped)])
        .chain(figures[3..].iter().copied());
    columns.extend(rows.map(|(label, values)| Column::numbers(label, TONNES_A_YEAR, values.iter().copied())));

    let keys = ["oxidation", "destruction_efficiency", "gwp_source", "gwp"];
    let fields: Vec<_> = site.fields.iter().filter(|field| keys.contains(&field.key)).cloned().collect();
    let equations = [
        text!("oxidised = (generated − collected) · OX"),
        text!("emitted = generated − collected − oxidised + collected · (1 − destruction)"),
        text!("CO₂e = emitted · GWP"),
    ];
    Section::new(
        msg!("Methane balance: {model}", model = &run.name),
        vec![
            Block::Figures(
                figures
                    .iter()
                    .map(|(label, values)| {
                        Figure::number(*label, values[year], TONNES_A_YEAR, system).note(&when)
                    })
                    .collect(),
            ),
            Block::Warnings(warnings.to_vec()),
            Block::Notes(short_answer::meter(study).into_iter().collect()),
            Block::Chart(chart),
            Block::Details(Table::new(text!("Methane balance by year"), columns)),
            Block::Method {
                title: msg!("How the balance is worked out"),
                equations: equations.map(Message::from).to_vec(),
                notes: Vec::new(),
                values: Table::of_fields(text!("Values used in the balance"), &fields, system),
            },
        ],
    )
    .anchor("balance")
}
