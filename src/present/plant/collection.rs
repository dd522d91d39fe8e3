use super::pipes;
use crate::{
    base::{
        message::Message,
        numbers::grouped,
        units::{KILOWATTS, M3_AN_HOUR, System, WASTE_M3},
    },
    engine::plant::{
        design::Design,
        supply::Supply,
        units::{HECTARES, METRES, PRESSURE},
    },
    present::{Block, Figure, Section, Table, phrases::temperature},
};

/// A tenth of an atmosphere, beyond which gas cannot be taken as incompressible.
const HIGHEST_SUCTION: f64 = 10_000.0;

/// The wells, the pipes and the bill of quantities. The plan belongs with the first.
pub fn collection_sections(design: Option<&Design>, system: System) -> Vec<Section> {
    let Some(design) = design else {
        let text = text!(
            "There is nothing to design, since no gas is collected. Enter waste, or a footprint and a design flow."
        );
        return vec![Section::new(text!("Wells and blower"), vec![Block::Verdict(text.into())])];
    };
    vec![wells(design, system), pipes::section(design, system), pipes::quantities(design, system)]
}

fn wells(design: &Design, system: System) -> Section {
    let Design { wells, network, settings, supply, layout } = design;
    let figure = |label, value, unit| Figure::number(label, value, unit, system);
    let count_note = match settings.well_settings.wells {
        Some(_) => plural!(wells.needed, "as entered; {n} needed", "as entered; {n} needed"),
        None => msg!(
            "{by_flow} by flow, {by_area} by area",
            by_flow = grouped(wells.by_flow, 1),
            by_area = grouped(wells.by_area, 1)
        ),
    };
    let flow_note = match supply.peak_flow().filter(|_| settings.shape.design_flow.is_none()) {
        Some((year, _)) => msg!(
            "peak in {year}, at {temperature}",
            year,
            temperature = temperature(supply.reference(), system)
        ),
        None => msg!("as entered"),
    };
    let figures = vec![
        Figure::text(text!("Wells"), grouped(wells.count, 0)).note(count_note),
        figure(text!("Well depth"), wells.depth, METRES),
        figure(text!("Radius of influence"), wells.radius, METRES),
        figure(text!("Spacing"), wells.spacing, METRES).note(text!("for full cover")),
        figure(text!("Flow per well"), wells.flow_each(), M3_AN_HOUR)
            .note(msg!("can draw {flow}", flow = M3_AN_HOUR.amount(wells.draw, system))),
        figure(text!("Blower flow"), wells.design_flow, M3_AN_HOUR).note(flow_note),
        figure(text!("Blower suction"), network.worst.total(), PRESSURE).note(text!("on the worst path")),
        figure(text!("Blower power"), network.blower_kw, KILOWATTS).note(text!("at the shaft")),
    ];
    let [length, width] = [layout.length, layout.width].map(|side| METRES.amount(side, system));
    let (area, volume) = (HECTARES.amount(wells.footprint, system), WASTE_M3.amount(wells.volume, system));
    let footprint = if settings.shape.footprint.is_some() {
        msg!(
            "The footprint is {length} by {width}, or {area}, and holds {volume} of waste.",
            length,
            width,
            area,
            volume
        )
    } else {
        msg!(
            "No footprint was entered. From the waste it is taken as {length} by {width}, or {area}, and holds {volume} of waste.",
            length,
            width,
            area,
            volume
        )
    };
    let blocks = vec![
        Block::Figures(figures),
        Block::Warnings(design_warnings(design, system)),
        Block::Notes(own_wells(supply).into_iter().chain([footprint]).collect()),
        method(design, system),
    ];
    Section::new(text!("Wells and blower"), blocks)
}

/// The note due where the site has no wells of its own.
pub fn own_wells(supply: &Supply) -> Option<Message> {
    supply.brings_wells.then(|| {
        msg!(
            "Where the site has no wells, the plant brings its own. They collect gas from {year}.",
            year = supply.start_year
        )
    })
}

pub fn design_warnings(design: &Design, system: System) -> Vec<Message> {
    let Design { wells, network, settings, supply, .. } = design;
    let mut warnings = Vec::new();
    if wells.count < wells.needed {
        warnings.push(plural!(
            wells.needed,
            "The site needs {n} well and has {count}. Some waste is out of reach, so less gas may be collected than is assumed.",
            "The site needs {n} wells and has {count}. Some waste is out of reach, so less gas may be collected than is assumed.",
            count = grouped(wells.count, 0),
        ));
    }
    if let Some((year, peak)) = supply.peak_flow().filter(|peak| peak.1 > wells.design_flow * 1.001) {
        let peak = M3_AN_HOUR.amount(peak, system);
        warnings.push(msg!(
            "The design flow is below the {peak} that the model collects in {year}.",
            peak,
            year
        ));
    }
    if wells.volume > wells.footprint * settings.well_settings.depth * 1.001 {
        warnings.push(msg!("The waste volume is more than the footprint holds at this depth."));
    }
    if network.worst.total() > HIGHEST_SUCTION {
        warnings.push(msg!(
            "The suction is over {limit}, where the gas expands enough to make these losses too low. Use larger pipes, or several blowers.",
            limit = PRESSURE.amount(HIGHEST_SUCTION, system)
        ));
    }
    warnings.extend(pipes::warnings(design, system));
    warnings.extend(fields(design).iter().filter_map(|field| field.warning(system)));
    warnings
}

fn fields(design: &Design) -> Vec<crate::project::form::Field> {
    let shared =
        design.settings.plant_fields.iter().filter(|field| matches!(field.key, "waste_depth_m" | "wells"));
    shared.chain(&design.settings.collection_fields).cloned().collect()
}

fn method(design: &Design, system: System) -> Block {
    Block::Method {
        title: msg!("How the system is worked out"),
        equations: vec![
            msg!("R = 2 × well depth; spacing s = 2 R cos 30°"),
            msg!(
                "Gas within a radius = π (R² − r²) × waste depth × G, where G is the design flow over the waste volume"
            ),
            msg!("Wells = the larger of design flow / that gas and footprint / (s² cos 30°), rounded up"),
            msg!("Suction through the waste = μ G (R² ln(R/r) + r²/2 − R²/2) / (2 K)"),
            msg!("Pipe loss = f (L / D) ρ v² / 2, with f = 64 / Re if Re < 2,000, and else by Swamee–Jain"),
            msg!("Blower power = flow × (suction + delivery pressure) / efficiency"),
        ],
        notes: vec![
            msg!(
                "After Sipatela 2017, section 3.7.5. It is a first sizing on level ground, not a design to build from."
            ),
            msg!(
                "Each well gives an equal share of the flow, with its valve fully open. A pipe's bore is taken as its nominal size."
            ),
        ],
        values: Table::of_fields(text!("Collection inputs"), &fields(design), system),
    }
}
