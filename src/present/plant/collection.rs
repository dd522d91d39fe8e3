use super::{hardware, pipes};
use crate::{
    base::{
        message::Message,
        numbers::{grouped, roughly},
        units::{KILOWATTS, M3_AN_HOUR, System, WASTE_M3},
    },
    engine::plant::{
        collection::WellRule,
        design::Design,
        supply::Supply,
        units::{HECTARES, METRES, PRESSURE, WELL_DENSITY},
        wellfield::existing_works_question,
    },
    present::{Block, Figure, Section, Table, phrases::temperature},
};

/// IPCC 2006, volume 5, table 3.1.
const SHALLOW_M: f64 = 5.0;

/// A tenth of an atmosphere, beyond which gas cannot be taken as incompressible.
const HIGHEST_SUCTION: f64 = 10_000.0;

/// The wells, the pipes and the bill of quantities. The plan belongs with the first.
pub fn collection_sections(design: Option<&Design>, system: System) -> Vec<Section> {
    let Some(design) = design else {
        let text = text!(
            "There is nothing to design, since no gas is collected. Enter waste, or a landfill area and a design flow."
        );
        return vec![Section::new(text!("Wells and blower"), vec![Block::Verdict(text.into())])];
    };
    vec![
        wells(design, system),
        pipes::section(design, system),
        pipes::quantities(design, system),
        hardware::section(design, system),
    ]
}

fn wells(design: &Design, system: System) -> Section {
    let Design { wells, network, settings, supply, layout } = design;
    let figure = |label, value, unit| Figure::number(label, value, unit, system);
    let count_note = match settings.well_settings.wells {
        _ if settings.existing.wells > 0.0 => msg!(
            "{built} built, {more} to come",
            built = grouped(settings.existing.wells, 0),
            more = grouped(wells.count - settings.existing.wells, 0)
        ),
        Some(_) if wells.rule == WellRule::Typical => {
            plural!(wells.needed, "as entered; {n} is typical", "as entered; {n} are typical")
        }
        Some(_) => plural!(wells.needed, "as entered; {n} needed", "as entered; {n} needed"),
        None if wells.rule == WellRule::Typical => msg!("typical of this much waste"),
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
        figure(text!("Spacing"), wells.spacing, METRES).note(density_note(design, system)),
        figure(text!("Flow per well"), wells.flow_each(), M3_AN_HOUR)
            .note(msg!("can draw {flow}", flow = M3_AN_HOUR.amount(wells.draw, system))),
        figure(text!("Blower flow"), wells.design_flow, M3_AN_HOUR).note(flow_note),
        figure(text!("Blower suction"), network.worst.total(), PRESSURE)
            .note(text!("on the path with most loss")),
        figure(text!("Blower power"), network.blower_kw, KILOWATTS).note(power_note(design, system)),
    ];
    let [length, width] = [layout.length, layout.width].map(|side| METRES.amount(side, system));
    let (area, volume) = (HECTARES.amount(wells.footprint, system), WASTE_M3.amount(wells.volume, system));
    let footprint = if settings.shape.footprint.is_some() {
        msg!(
            "The landfill is {length} by {width}, or {area}, and holds {volume} of waste.",
            length,
            width,
            area,
            volume
        )
    } else {
        msg!(
            "No landfill area was entered. From its waste, it is assumed to be {length} by {width}, or {area}, and to hold {volume} of waste.",
            length,
            width,
            area,
            volume
        )
    };
    let mut notes = vec![footprint];
    if settings.well_settings.depth.is_none() {
        notes.push(msg!(
            "No depth was entered, so the waste is assumed to be {depth} deep.",
            depth = METRES.amount(wells.waste_depth, system)
        ));
        notes.extend((design.supply.is_shallow_dump() && wells.waste_depth > SHALLOW_M).then(|| {
            msg!(
                "A shallow dump is under {depth} deep, so these wells may not suit it.",
                depth = METRES.amount(SHALLOW_M, system)
            )
            .advise(text!("Enter the real depth."))
        }));
    }
    if !settings.plant.charges_designed_blower {
        notes.push(msg!("The Energy and money view charges a standard allowance of {allowance} for the blower. To charge this blower instead, change “Power for the blower” there, under Performance.", allowance = KILOWATTS.amount(design.charged_kw(), system)));
    }
    let blocks = vec![
        Block::Figures(figures),
        Block::Warnings(design_warnings(design, system)),
        Block::Notes(own_wells(supply).into_iter().chain(notes).collect()),
        method(design, system),
    ];
    Section::new(text!("Wells and blower"), blocks)
}

/// The note due where the site has no wells of its own.
pub fn own_wells(supply: &Supply) -> Option<Message> {
    supply.brings_wells.then(|| {
        msg!(
            "The plant includes wells where the site has none. They collect gas from {year}.",
            year = supply.start_year
        )
    })
}

fn density_note(design: &Design, system: System) -> Message {
    let wells = roughly(WELL_DENSITY.shown(design.wells.per_hectare(), system));
    match system {
        System::Metric => msg!("{wells} wells per hectare", wells),
        System::Us => msg!("{wells} wells per acre", wells),
    }
}

fn power_note(design: &Design, system: System) -> Message {
    if design.settings.plant.charges_designed_blower {
        msg!("as charged in Energy and money")
    } else {
        msg!("{allowance} is charged", allowance = KILOWATTS.amount(design.charged_kw(), system))
    }
}

pub fn design_warnings(design: &Design, system: System) -> Vec<Message> {
    let Design { wells, network, settings, supply, .. } = design;
    let mut warnings = Vec::from_iter(existing_works_question(settings, supply));
    warnings.extend(wells.unusual_density(system));
    if wells.are_too_few() {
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
    if wells.volume > wells.footprint * wells.waste_depth * 1.001 {
        warnings.push(msg!("The waste volume is more than the landfill area holds at this depth."));
    }
    if network.worst.total() > HIGHEST_SUCTION {
        warnings.push(msg!(
            "The suction is over {limit}. The gas then expands so much that these losses are too low. Use larger pipes, or several blowers.",
            limit = PRESSURE.amount(HIGHEST_SUCTION, system)
        ));
    }
    warnings.extend(pipes::warnings(design, system));
    warnings.extend(fields(design).iter().filter_map(|field| field.warning(system)));
    warnings
}

fn fields(design: &Design) -> Vec<crate::project::form::Field> {
    let shared = design
        .settings
        .plant_fields
        .iter()
        .filter(|field| matches!(field.key, "waste_depth_m" | "wells" | "existing_wells"));
    shared.chain(&design.settings.collection_fields).cloned().collect()
}

fn method(design: &Design, system: System) -> Block {
    let mut equations = match design.wells.rule {
        WellRule::Typical => vec![
            msg!("Wells = 19 × (million t of waste)^0.77, as at the US landfills of EPA's LMOP database"),
            msg!(
                "If the area is entered, wells = √(that number × 2.7 per hectare). The result is kept within 1.1–5.6 per hectare"
            ),
            msg!("Spacing s = √(area / (wells × cos 30°)); R = s / (2 cos 30°)"),
        ],
        WellRule::Depth => vec![
            msg!("R = 2 × well depth; spacing s = 2 R cos 30°"),
            msg!(
                "Wells = the larger of design flow / gas within a radius and area / (s² cos 30°), rounded up"
            ),
        ],
    };
    equations.extend([
            msg!(
                "Gas within a radius = π (R² − r²) × waste depth × G, where G is the design flow over the waste volume"
            ),
            msg!("Suction through the waste = μ G (R² ln(R/r) + r²/2 − R²/2) / (2 K)"),
            msg!("Pipe loss = f (L / D) ρ v² / 2, with f = 64 / Re if Re < 2,000, and else by Swamee–Jain"),
            msg!("Blower power = flow × (suction + delivery pressure) / efficiency"),
 ]);
    Block::Method {
        title: msg!("How the system is worked out"),
        equations,
        notes: vec![
            msg!(
                "The method is from Sipatela 2017, section 3.7.5. It is a first sizing on level ground, not a design to build from."
            ),
            msg!(
                "Each well gives an equal share of the flow, with its valve fully open. A pipe's inside diameter is assumed to equal its nominal size."
            ),
        ],
        values: Table::of_fields(text!("Collection inputs"), &fields(design), system),
    }
}
