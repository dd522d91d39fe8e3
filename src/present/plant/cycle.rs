//! A microturbine's cycle, as a diagram of its temperatures and powers.

use crate::{
    base::{
        error::Result,
        message::{Message, Text},
        numbers::{grouped, percent, roughly},
        units::{CELSIUS, KILOWATTS, M3_AN_HOUR, System, Unit},
    },
    engine::plant::{
        case::Case,
        energy::{Cycle, Microturbine},
        units::METRES,
    },
    present::{Block, Column, Diagram, DiagramPart, Figure, Section, Table},
    project::{Project, form::Form},
};

const COLD: usize = 0;
const HOT: usize = 5;
const FUEL: usize = 1;
const POWER: usize = 2;

/// `None` unless the plant is a microturbine or the cycle's inputs were changed.
pub fn section(case: &Case, project: &Project) -> Result<Option<Section>> {
    let (basis, system, is_used) = (case.proposal.basis, project.units, !project.microturbine.is_empty());
    if case.proposal.plant.technology.key != "microturbine" && !is_used {
        return Ok(None);
    }
    let (cycle, fields) = Form::read("microturbine", &project.microturbine, Cycle::read)?;
    let air = basis.settings.air();
    let mut blocks = match cycle.run(air, basis.methane_fraction()) {
        Ok(result) => results(&result, system),
        Err(error) => vec![Block::Verdict(error.message(system))],
    };
    blocks.push(Block::Notes(vec![
        msg!(
            "This is one unit at full load, in air of {temperature} at an elevation of {elevation}. It does not change the financial results, which use the efficiency under Performance.",
            temperature = CELSIUS.amount(air.celsius, system),
            elevation = METRES.amount(air.elevation_m, system),
        ),
        msg!("The default efficiencies were adjusted to give the 112 kW of the unit at Ylivieska landfill, Finland. So matching that unit does not prove the method."),
    ]));
    blocks.push(Block::Method {
        title: msg!("How the cycle is worked out"),
        equations: vec![
            msg!("Compressor: T₂ = T₁ (1 + (r^0.286 − 1) / η). Turbine: T₅ = T₄ (1 − η (1 − E^−0.237))"),
            msg!("Recuperator: T₃ = T₂ + effectiveness × (T₅ − T₂). The fuel heats the air from T₃ to T₄"),
            msg!("Net power = generator efficiency × (turbine − compressor) − fuel compressor − fans"),
        ],
        notes: vec![msg!("After Momo 2009, equations 2.1 to 2.12. The pressure ratio is r, and E is what is left of it across the turbine.")],
        values: Table::of_fields(text!("Cycle inputs"), &fields, system),
    });
    let folded = Block::Folded { title: msg!("The cycle of one unit"), is_used, blocks };
    Ok(Some(Section::new(text!("Microturbine"), vec![folded])))
}

fn results(result: &Microturbine, system: System) -> Vec<Block> {
    let power = |label: Text, kilowatts| Figure::number(label, kilowatts, KILOWATTS, system);
    let figures = vec![
        power(text!("Net power"), result.net_kw),
        power(text!("Fuel"), result.fuel_kw)
            .note(msg!("{flow} of gas, as normal volume", flow = whole(result.gas_m3_h, M3_AN_HOUR, system))),
        power(text!("Heat recovered"), result.heat_kw),
        Figure::text(text!("Net efficiency"), percent(result.efficiency))
            .note(text!("on the lower heating value")),
    ];
    let stages = [
        (text!("Fuel compressor"), None, result.fuel_compressor_kw),
        (text!("Compressor"), Some(result.compressor_outlet_c), result.compressor_kw),
        (text!("Recuperator, air side"), Some(result.combustor_inlet_c), f64::NAN),
        (text!("Combustor"), Some(result.turbine_inlet_c), result.fuel_kw),
        (text!("Turbine"), Some(result.turbine_outlet_c), result.turbine_kw),
        (text!("Recuperator, exhaust side"), Some(result.exhaust_c), f64::NAN),
        (text!("Heat recovery"), Some(result.stack_c), result.heat_kw),
        (text!("Generator"), None, result.gross_kw),
        (text!("Fans"), None, result.fans_kw),
    ];
    let columns = vec![
        Column::text(text!("Part"), stages.map(|stage| stage.0)),
        Column::numbers(text!("Outlet"), CELSIUS, stages.map(|stage| stage.1)),
        Column::numbers(text!("Power"), KILOWATTS, stages.map(|stage| stage.2)),
    ];
    let note = msg!(
        "Back pressure of 1 % of the air's pressure costs {loss} % of the net power.",
        loss = roughly(result.back_pressure_sensitivity)
    );
    vec![
        Block::Figures(figures),
        Block::Diagram(diagram(result, system)),
        Block::Details(Table::new(text!("The cycle, part by part"), columns)),
        Block::Notes(vec![note]),
    ]
}

fn whole(value: f64, unit: Unit, system: System) -> Message {
    unit.after(grouped(unit.shown(value, system), 0), system)
}

/// Air runs down the left side, and hot gas up the right.
fn diagram(result: &Microturbine, system: System) -> Diagram {
    const LEFT: f64 = 0.19;
    const RIGHT: f64 = 0.81;
    const HALF_WIDTH: f64 = 0.19;
    const HALF_HEIGHT: f64 = 19.0;
    // The middles of the rows: the air and the stack, four of machines, and the gas and the power.
    const ROWS: [f64; 6] = [10.0, 62.0, 134.0, 206.0, 278.0, 330.0];
    let degrees = |celsius| whole(celsius, CELSIUS, system);
    let power = |kilowatts| whole(kilowatts, KILOWATTS, system);
    let mut parts = vec![
        DiagramPart::Area([(0.0, ROWS[2] - HALF_HEIGHT), (1.0, ROWS[2] + HALF_HEIGHT)], 7, 0.2),
        DiagramPart::Centred((0.5, ROWS[2]), msg!("Recuperator")),
        DiagramPart::Arrow([(LEFT + HALF_WIDTH, ROWS[3]), (RIGHT - HALF_WIDTH, ROWS[3])], HOT),
        DiagramPart::Centred((0.5, ROWS[3] - 12.0), degrees(result.turbine_inlet_c)),
        DiagramPart::Centred(
            (LEFT, ROWS[0]),
            msg!("Air at {temperature}", temperature = degrees(result.air_c)),
        ),
        DiagramPart::Centred(
            (RIGHT, ROWS[0]),
            msg!("Stack at {temperature}", temperature = degrees(result.stack_c)),
        ),
        DiagramPart::Centred(
            (LEFT, ROWS[5]),
            msg!("Gas: {flow}", flow = whole(result.gas_m3_h, M3_AN_HOUR, system)),
        ),
        DiagramPart::Centred((RIGHT, ROWS[5]), msg!("Net: {power}", power = power(result.net_kw))),
    ];
    for (x, row, name, kilowatts, colour) in [
        (LEFT, 1, text!("Compressor"), result.compressor_kw, COLD),
        (LEFT, 3, text!("Combustor"), result.fuel_kw, HOT),
        (LEFT, 4, text!("Fuel compressor"), result.fuel_compressor_kw, FUEL),
        (RIGHT, 1, text!("Heat recovery"), result.heat_kw, HOT),
        (RIGHT, 3, text!("Turbine"), result.turbine_kw, HOT),
        (RIGHT, 4, text!("Generator"), result.gross_kw, POWER),
    ] {
        let y = ROWS[row];
        parts.extend([
            DiagramPart::Area(
                [(x - HALF_WIDTH, y - HALF_HEIGHT), (x + HALF_WIDTH, y + HALF_HEIGHT)],
                colour,
                0.2,
            ),
            DiagramPart::Centred((x, y - 7.0), name.into()),
            DiagramPart::Centred((x, y + 8.0), power(kilowatts)),
        ]);
    }
    for (x, from, to, colour, celsius) in [
        (LEFT, 0, 1, COLD, None),
        (LEFT, 1, 2, COLD, Some(result.compressor_outlet_c)),
        (LEFT, 2, 3, COLD, Some(result.combustor_inlet_c)),
        (LEFT, 5, 4, FUEL, None),
        (LEFT, 4, 3, FUEL, None),
        (RIGHT, 3, 2, HOT, Some(result.turbine_outlet_c)),
        (RIGHT, 2, 1, HOT, Some(result.exhaust_c)),
        (RIGHT, 1, 0, HOT, None),
        (RIGHT, 3, 4, POWER, None),
        (RIGHT, 4, 5, POWER, None),
    ] {
        let edge = |row: usize, towards: usize| {
            let clearance = if row == 0 || row == 5 { 10.0 } else { HALF_HEIGHT };
            (x, ROWS[row] + clearance.copysign(ROWS[towards] - ROWS[row]))
        };
        parts.push(DiagramPart::Arrow([edge(from, to), edge(to, from)], colour));
        parts.extend(
            celsius.map(|celsius| {
                DiagramPart::Label((x + 0.025, (ROWS[from] + ROWS[to]) / 2.0), degrees(celsius))
            }),
        );
    }
    Diagram {
        title: msg!("Temperatures and powers"),
        description: msg!(
            "Air is compressed, warmed by the exhaust and burnt with the gas. It then drives the turbine and the generator. The table below gives the numbers."
        ),
        height: ROWS[5] + 14.0,
        parts,
    }
}
