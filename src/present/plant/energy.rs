use crate::{
    base::{
        message::{Joint, Message},
        numbers::percent,
        quantity::{HOURS_A_YEAR, Reference},
        units::{CELSIUS, KILOWATTS, M3_AN_HOUR, NONE, System},
    },
    engine::plant::{
        basis::AppraisalBasis,
        case::Case,
        energy::Product,
        ledger::OperatingYear,
        units::{ELECTRICITY, HEAT, METRES},
    },
    present::{Block, Chart, Column, Figure, Mark, Section, Series, Table, phrases::temperature},
};

/// How the model's gas became the method's standard cubic feet, and what that does to the answer.
fn volume_note(basis: &AppraisalBasis, system: System) -> Message {
    let (model, temperature) = (basis.supply.model_name(), temperature(basis.reference, system));
    if basis.settings.plant.volumes_from_mass {
        return msg!(
            "The gas is the mass that {model} collects, as volumes at {temperature}.",
            model,
            temperature
        );
    }
    let excess = Reference::US_STANDARD.methane_kg_m3 / basis.reference.methane_kg_m3 - 1.0;
    let share = percent(excess.abs());
    let effect = if excess > 0.0 {
        msg!(
            "As in LFGcost-Web, those volumes are treated as standard volumes. That gives {share} more energy and methane credit than their mass would.",
            share
        )
    } else {
        msg!(
            "As in LFGcost-Web, those volumes are treated as standard volumes. That gives {share} less energy and methane credit than their mass would.",
            share
        )
    };
    let gas = msg!("The gas is what {model} collects, at {temperature}.", model, temperature);
    Message::list(Joint::Space, [gas, effect])
        .advise(text!("You can change this with “Gas volumes”, under Performance."))
}

fn blower_note(basis: &AppraisalBasis, system: System) -> Message {
    let power = KILOWATTS.amount(basis.blower_kwh_m3 * basis.wells.design_flow, system);
    if basis.settings.plant.charges_designed_blower {
        msg!("The blower is the one in the Collection view, which takes {power} at its design flow.", power)
    } else {
        msg!(
            "The blower is charged at a standard allowance, which is {power} at the design flow.",
            power
        ).advise(text!("To charge the blower of the Collection view instead, change “Power for the blower”, under Performance."))
    }
}

/// What heat, height and part load do to a generator, where they are allowed for.
fn derating_notes(case: &Case, system: System) -> impl Iterator<Item = Message> {
    let (plant, rating_kw) = (&case.proposal.plant, case.size.kilowatts);
    let derated = plant.derating.air.filter(|_| plant.site_share() < 1.0).map(|air| {
        msg!(
            "At {temperature} and an elevation of {elevation}, the plant gives {share} of its rating: {output} from {rating}. Its capacity and cost are those of the rating.",
            temperature = CELSIUS.amount(air.celsius, system),
            elevation = METRES.amount(air.elevation_m, system),
            share = percent(plant.site_share()),
            output = KILOWATTS.amount(rating_kw * plant.site_share(), system),
            rating = KILOWATTS.amount(rating_kw, system),
        )
    });
    let part_load = (plant.has_part_load && case.product() == Product::Electricity).then(|| {
        plural!(
            plant.running_units(rating_kw),
            "The plant runs as {n} unit. At a load L, its efficiency compared with full load is L / (0.2 + 0.8 L).",
            "The plant has {n} units, and runs as few as can take the gas. At a load L, their efficiency compared with full load is L / (0.2 + 0.8 L)."
        )
    });
    derated.into_iter().chain(part_load)
}

pub fn section(case: &Case, system: System) -> Section {
    let (basis, plant, product) = (case.proposal.basis, &case.proposal.plant, case.product());
    let each = |value: fn(&OperatingYear) -> f64| case.years.iter().map(value);
    let mean = |value| each(value).sum::<f64>() / case.years.len() as f64;
    let flow = |value| each(value).map(|methane| methane / basis.methane_fraction() / HOURS_A_YEAR);
    let (used, flared) = (mean(|year| year.output.used_m3), mean(|year| year.output.flared_m3));
    let (net, unit) =
        (mean(|year| year.output.net_kwh), if product == Product::Gas { HEAT } else { ELECTRICITY });

    let used_share = if used > 0.0 { used / (used + flared) } else { 0.0 };
    let mut figures =
        vec![Figure::text(text!("Gas used"), percent(used_share)).note(text!("the rest is flared"))];
    let mut columns = vec![
        Column::years(text!("Year"), basis.running_years()),
        Column::numbers(text!("Gas used"), M3_AN_HOUR, flow(|year| year.output.used_m3)),
        Column::numbers(text!("Gas flared"), M3_AN_HOUR, flow(|year| year.output.flared_m3)),
    ];
    if product != Product::Nothing {
        figures
            .push(Figure::number(text!("Net energy"), net, unit, system).note(text!("in an average year")));
        columns.push(Column::numbers(text!("Gross energy"), unit, each(|year| year.output.gross_kwh)));
        columns.push(Column::numbers(text!("Net energy"), unit, each(|year| year.output.net_kwh)));
    }
    if product == Product::Electricity {
        figures.push(
            Figure::number(text!("Homes supplied"), (net / plant.home_kwh).round(), NONE, system)
                .note(text!("in an average year")),
        );
        columns.push(
            Column::numbers(
                text!("Homes"),
                NONE,
                each(|year| year.output.net_kwh).map(|kwh| kwh / plant.home_kwh),
            )
            .whole(),
        );
    }
    if plant.recovers_heat() {
        figures.push(
            Figure::number(text!("Heat sold"), mean(|year| year.output.heat_kwh), HEAT, system)
                .note(text!("in an average year")),
        );
        columns.push(Column::numbers(text!("Heat sold"), HEAT, each(|year| year.output.heat_kwh)));
    }
    columns.push(Column::numbers(text!("Bought for blowers"), ELECTRICITY, each(|year| year.blower_kwh)));
    if plant.technology.compression_kwh_m3 > 0.0 {
        let kilowatts = mean(|year| year.compression_kwh) / HOURS_A_YEAR;
        figures.push(
            Figure::number(text!("Compression power"), kilowatts, KILOWATTS, system)
                .note(text!("in an average year")),
        );
        columns.push(Column::numbers(
            text!("Bought for compression"),
            ELECTRICITY,
            each(|year| year.compression_kwh),
        ));
    }

    let chart = Chart {
        title: msg!("Gas used and flared"),
        axis: msg!("Landfill gas"),
        unit: M3_AN_HOUR,
        years: basis.running_years().collect(),
        series: vec![
            Series::new(text!("Used"), Mark::Bars, 0, flow(|year| year.output.used_m3)),
            Series::new(text!("Flared"), Mark::Bars, 1, flow(|year| year.output.flared_m3)),
        ],
    };
    let method = Block::Method {
        title: msg!("How the energy is worked out"),
        equations: vec![
            msg!("Capacity = methane flow × heating value × efficiency"),
            msg!(
                "Gross energy = availability × 8,760 h × the lesser of the capacity and what the year's gas allows"
            ),
            msg!("Net energy = gross energy × (1 − own use)"),
        ],
        notes: vec![msg!(
            "The method of US EPA's LFGcost-Web. Gas beyond the capacity, or while the plant is stopped, is flared."
        )],
        values: Table::of_fields(text!("Plant inputs"), &basis.settings.plant_fields, system),
    };
    let blocks = vec![
        Block::Figures(figures),
        Block::Chart(chart),
        Block::Notes(derating_notes(case, system).collect()),
        Block::Explanation(vec![volume_note(basis, system), blower_note(basis, system)]),
        Block::Details(Table::new(text!("Energy by year"), columns)),
        method,
    ];
    Section::new(text!("Gas and energy"), blocks).anchor("plant_energy")
}
