use super::{percent, texts};
use crate::{
    base::{
        quantity::{HOURS_A_YEAR, Reference},
        units::{M3_AN_HOUR, NONE, System},
    },
    engine::plant::{
        case::{Basis, Case, Year},
        energy::Product,
        units::{ELECTRICITY, HEAT},
    },
    present::{Block, Chart, Column, Figure, Mark, Section, Series, Table, phrases::at_temperature},
};

/// How the model's gas became the method's standard cubic feet, and what that does to the answer.
fn volume_note(basis: &Basis, system: System) -> String {
    let model = basis.supply.model_name();
    if basis.setup.plant.volumes_from_mass {
        return format!(
            "The gas is the mass that {model} collects, as volumes {}.",
            at_temperature(basis.reference, system)
        );
    }
    let excess = Reference::US_STANDARD.methane_kg_m3 / basis.reference.methane_kg_m3 - 1.0;
    format!(
        "The gas is what {model} collects, {}. As in LFGcost-Web, those volumes are taken as standard ones, which gives {} {} energy and methane credit than their mass would. Gas volumes, under Performance, changes this.",
        at_temperature(basis.reference, system),
        percent(excess.abs()),
        if excess > 0.0 { "more" } else { "less" }
    )
}

pub fn section(case: &Case, system: System) -> Section {
    let (basis, plant, product) = (case.proposal.basis, &case.proposal.plant, case.product());
    let each = |value: fn(&Year) -> f64| case.years.iter().map(value);
    let mean = |value| each(value).sum::<f64>() / case.years.len() as f64;
    let flow = |value| each(value).map(|methane| methane / basis.methane_fraction() / HOURS_A_YEAR);
    let (used, flared) = (mean(|year| year.output.used_m3), mean(|year| year.output.flared_m3));
    let (net, unit) =
        (mean(|year| year.output.net_kwh), if product == Product::Gas { HEAT } else { ELECTRICITY });

    let used_share = if used > 0.0 { used / (used + flared) } else { 0.0 };
    let mut figures = vec![Figure::text("Gas used", percent(used_share)).note("the rest is flared")];
    let mut columns = vec![
        Column::years("Year", basis.running_years()),
        Column::numbers("Gas used", M3_AN_HOUR, flow(|year| year.output.used_m3)),
        Column::numbers("Gas flared", M3_AN_HOUR, flow(|year| year.output.flared_m3)),
    ];
    if product != Product::Nothing {
        figures.push(Figure::number("Net energy", net, unit, system).note("in a mean year"));
        columns.push(Column::numbers("Gross energy", unit, each(|year| year.output.gross_kwh)));
        columns.push(Column::numbers("Net energy", unit, each(|year| year.output.net_kwh)));
    }
    if product == Product::Electricity {
        figures.push(
            Figure::number("Homes supplied", (net / plant.home_kwh).round(), NONE, system)
                .note("in a mean year"),
        );
        columns.push(
            Column::numbers("Homes", NONE, each(|year| year.output.net_kwh).map(|kwh| kwh / plant.home_kwh))
                .whole(),
        );
    }
    if plant.recovers_heat() {
        figures.push(
            Figure::number("Heat sold", mean(|year| year.output.heat_kwh), HEAT, system)
                .note("in a mean year"),
        );
        columns.push(Column::numbers("Heat sold", HEAT, each(|year| year.output.heat_kwh)));
    }
    columns.push(Column::numbers("Bought for blowers", ELECTRICITY, each(|year| year.blower_kwh)));

    let chart = Chart {
        title: "Gas used and flared".to_owned(),
        axis: "Landfill gas".to_owned(),
        unit: M3_AN_HOUR,
        years: basis.running_years().collect(),
        series: vec![
            Series::new("Used", Mark::Bars, 0, flow(|year| year.output.used_m3)),
            Series::new("Flared", Mark::Bars, 1, flow(|year| year.output.flared_m3)),
        ],
    };
    let method = Block::Method {
        title: "How the energy is worked out".to_owned(),
        equations: texts([
            "Capacity = methane flow × heat in methane × efficiency",
            "Gross energy = availability × 8,760 h × the lesser of the capacity and what the year's gas allows",
            "Net energy = gross energy × (1 − own use)",
        ]),
        notes: texts([
            "The method of US EPA's LFGcost-Web. Gas beyond the capacity, or while the plant is stopped, is flared.",
        ]),
        values: Table::of_fields("Plant inputs", &basis.setup.plant_fields, system),
    };
    let blocks = vec![
        Block::Figures(figures),
        Block::Chart(chart),
        Block::Notes(vec![volume_note(basis, system)]),
        Block::Details(Table::new("Energy by year", columns)),
        method,
    ];
    Section::new("Gas and energy", blocks)
}
