use super::{amount, pipes, texts};
use crate::{
    base::{
        numbers::grouped,
        units::{KILOWATTS, M3_AN_HOUR, System, WASTE_M3},
    },
    engine::plant::{
        collection::Design,
        units::{HECTARES, METRES, PRESSURE},
    },
    present::{Block, Column, Figure, Section, Table, phrases::at_temperature},
};

/// A tenth of an atmosphere, beyond which gas cannot be taken as incompressible.
const HIGHEST_SUCTION: f64 = 10_000.0;

/// The wells, the pipes and the bill of quantities. The plan belongs with the first.
pub fn collection_sections(design: Option<&Design>, system: System) -> Vec<Section> {
    let Some(design) = design else {
        let text = "There is nothing to design, since no gas is collected. Enter waste, or a footprint and a design flow.";
        return vec![Section::new("Wells and blower", vec![Block::Verdict(text.to_owned())])];
    };
    vec![wells(design, system), pipes::section(design, system), pipes::quantities(design, system)]
}

fn wells(design: &Design, system: System) -> Section {
    let Design { wells, network, setup, supply, layout } = design;
    let figure = |label, value, unit| Figure::number(label, value, unit, system);
    let count_note = match setup.ground.wells {
        Some(_) => format!("as entered; {} needed", grouped(wells.needed, 0)),
        None => format!("{} by flow, {} by area", grouped(wells.by_flow, 1), grouped(wells.by_area, 1)),
    };
    let flow_note = match supply.peak_flow().filter(|_| setup.shape.design_flow.is_none()) {
        Some((year, _)) => format!("peak in {year}, {}", at_temperature(supply.reference(), system)),
        None => "as entered".to_owned(),
    };
    let figures = vec![
        Figure::text("Wells", grouped(wells.count, 0)).note(count_note),
        figure("Well depth", wells.depth, METRES),
        figure("Radius of influence", wells.radius, METRES),
        figure("Spacing", wells.spacing, METRES).note("for full cover"),
        figure("Flow per well", wells.flow_each(), M3_AN_HOUR)
            .note(format!("can draw {}", amount(wells.draw, M3_AN_HOUR, system))),
        figure("Blower flow", wells.design_flow, M3_AN_HOUR).note(flow_note),
        figure("Blower suction", network.worst.total(), PRESSURE).note("on the worst path"),
        figure("Blower power", network.blower_kw, KILOWATTS).note("at the shaft"),
    ];
    let footprint = format!(
        "{} {} by {}, or {}, and holds {} of waste.",
        if setup.shape.footprint.is_some() {
            "The footprint is"
        } else {
            "No footprint was entered. From the waste it is taken as"
        },
        amount(layout.length, METRES, system),
        amount(layout.width, METRES, system),
        amount(wells.footprint, HECTARES, system),
        amount(wells.volume, WASTE_M3, system),
    );
    let blocks = vec![
        Block::Figures(figures),
        Block::Warnings(warnings(design, system)),
        Block::Notes(vec![footprint]),
        method(design, system),
    ];
    Section::new("Wells and blower", blocks)
}

fn warnings(design: &Design, system: System) -> Vec<String> {
    let Design { wells, network, setup, supply, .. } = design;
    let mut warnings = Vec::new();
    if wells.count < wells.needed {
        warnings.push(format!(
            "The site needs {} wells and has {}. Some waste is out of reach, so less gas may be collected than is assumed.",
            grouped(wells.needed, 0),
            grouped(wells.count, 0)
        ));
    }
    if let Some((year, peak)) = supply.peak_flow().filter(|peak| peak.1 > wells.design_flow * 1.001) {
        let peak = amount(peak, M3_AN_HOUR, system);
        warnings.push(format!("The design flow is below the {peak} that the model collects in {year}."));
    }
    if wells.volume > wells.footprint * setup.ground.depth * 1.001 {
        warnings.push("The waste volume is more than the footprint holds at this depth.".to_owned());
    }
    if network.worst.total() > HIGHEST_SUCTION {
        warnings.push(format!(
            "The suction is over {}, where the gas expands enough to make these losses too low. Use larger pipes, or several blowers.",
            amount(HIGHEST_SUCTION, PRESSURE, system)
        ));
    }
    warnings.extend(pipes::warnings(design, system));
    warnings.extend(fields(design).iter().filter_map(|field| field.doubt(system)));
    warnings
}

fn fields(design: &Design) -> Vec<crate::project::form::Field> {
    let shared =
        design.setup.plant_fields.iter().filter(|field| matches!(field.key, "waste_depth_m" | "wells"));
    shared.chain(&design.setup.collection_fields).cloned().collect()
}

fn method(design: &Design, system: System) -> Block {
    Block::Method {
        title: "How the system is worked out".to_owned(),
        equations: texts([
            "R = 2 × well depth; spacing s = 2 R cos 30°",
            "Gas within a radius = π (R² − r²) × waste depth × G, where G is the design flow over the waste volume",
            "Wells = the larger of design flow / that gas and footprint / (s² cos 30°), rounded up",
            "Suction through the waste = μ G (R² ln(R/r) + r²/2 − R²/2) / (2 K)",
            "Pipe loss = f (L / D) ρ v² / 2, with f = 64 / Re if Re < 2,000, and else by Swamee–Jain",
            "Blower power = flow × (suction + delivery pressure) / efficiency",
        ]),
        notes: texts([
            "After Sipatela 2017, section 3.7.5. It is a first sizing on level ground, not a design to build from.",
            "Each well gives an equal share of the flow, with its valve fully open. A pipe's bore is taken as its nominal size.",
        ]),
        values: Table::of_fields("Collection inputs", &fields(design), system),
    }
}

pub(super) fn worst_path(design: &Design) -> Table {
    let path = &design.network.worst;
    let parts = ["Through the waste", "Well connector", "Header", "Main", "Suction at the blower"];
    let losses = [path.waste, path.connector, path.header, path.main, path.total()];
    Table::new("The worst path", vec![Column::text("Part", parts), Column::numbers("Loss", PRESSURE, losses)])
}
