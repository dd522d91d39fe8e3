//! How a well is built, how the pipes drain, and what the flare and the blower must take.

use crate::{
    base::{
        message::Text,
        numbers::{grouped, roughly},
        quantity::Reference,
        units::{CELSIUS, M3_AN_HOUR, PERCENT, System, WASTE_M3},
    },
    engine::plant::{
        collection::{CASING_MM, WellSchedule, flare_duty_kw, least_slopes},
        design::Design,
        units::{HEAT_RATE, LITRES_A_DAY, METRES, PIPE_SIZE},
    },
    present::{Block, Column, Diagram, DiagramPart, Figure, Precision, Section, Table},
};

/// About the most that one enclosed flare or one blower can be turned down.
const USUAL_TURNDOWN: f64 = 5.0;
/// With their colours.
const FILLS: [(Text, usize); 4] =
    [(text!("Soil backfill"), 2), (text!("Clay"), 1), (text!("Bentonite seal"), 6), (text!("Gravel"), 7)];
const PIPES: [Text; 2] = [text!("Plain casing"), text!("Perforated screen")];

pub fn section(design: &Design, system: System) -> Section {
    let reference = design.supply.reference();
    let flow_nm3_h = Reference::NORMAL.methane_m3(reference.methane_t(design.wells.design_flow));
    let fields = &design.settings.collection_fields;
    let has_temperatures =
        fields.iter().any(|field| field.entered && matches!(field.key, "wellhead_c" | "cooled_c"));
    let folded = |title: Text, is_used, blocks| Block::Folded { title: title.into(), is_used, blocks };
    let blocks = vec![
        folded(text!("How a well is built"), false, well(design, system)),
        folded(text!("Condensate and slopes"), has_temperatures, drainage(design, flow_nm3_h, system)),
        folded(text!("Flare and blower capacity"), false, duty(design, flow_nm3_h, system)),
    ];
    Section::new(text!("Wells, drains and flare"), blocks)
}

/// The top and bottom of each part, from the depths at which the parts end.
fn spans(ends: &[f64]) -> impl Iterator<Item = (f64, f64)> + Clone {
    std::iter::once(0.0).chain(ends.iter().copied()).zip(ends.iter().copied())
}

fn well(design: &Design, system: System) -> Vec<Block> {
    let (wells, borehole) = (&design.wells, design.settings.shape.borehole);
    let Some(schedule) = WellSchedule::of(wells.depth) else {
        let depth = METRES.amount(wells.depth, system);
        return vec![Block::Notes(vec![msg!(
            "A well of {depth} is too shallow to hold its seals and a screen. Use horizontal collectors.",
            depth
        )])];
    };
    let fills = FILLS
        .iter()
        .zip(spans(&schedule.fill))
        .map(|(fill, span)| (fill.0, span, Some(schedule.fill_m3(span, borehole))));
    let pipes = PIPES.into_iter().zip(spans(&schedule.pipe)).map(|(name, span)| (name, span, None));
    let rows: Vec<_> = pipes.chain(fills).filter(|(_, (top, bottom), _)| bottom - top > 0.005).collect();
    let lengths = |label, length: fn((f64, f64)) -> f64| {
        Column::numbers(label, METRES, rows.iter().map(|row| length(row.1))).precision(Precision::Decimals(2))
    };
    let columns = vec![
        Column::text(text!("Part"), rows.iter().map(|row| row.0)),
        lengths(text!("Top"), |span| span.0),
        lengths(text!("Bottom"), |span| span.1),
        lengths(text!("Length"), |span| span.1 - span.0),
        Column::numbers(text!("Backfill for one well"), WASTE_M3, rows.iter().map(|row| row.2))
            .precision(Precision::Decimals(2)),
    ];
    let mut notes = vec![msg!(
        "A casing of {casing} in a borehole {width} wide, after Sipatela 2017, table 4.4. The screen is three quarters of the depth, or less in a shallow well.",
        casing = PIPE_SIZE.amount(CASING_MM, system),
        width = METRES.amount(2.0 * borehole, system)
    )];
    notes.extend((schedule.fill[3] > wells.waste_depth).then(|| {
        msg!("The borehole goes below the waste, and would pierce a liner. Make the wells shallower.")
    }));
    vec![
        Block::Diagram(well_section(&schedule, wells.waste_depth, system)),
        Block::Table(Table::new(text!("Well schedule"), columns)),
        Block::Notes(notes),
    ]
}

/// Depths are to scale, and widths are not.
fn well_section(schedule: &WellSchedule, waste_depth: f64, system: System) -> Diagram {
    const GROUND: f64 = 26.0;
    const BASE: f64 = 330.0;
    const LINE: f64 = 17.0;
    let y = |depth: f64| GROUND + (BASE - GROUND) * depth / waste_depth.max(schedule.fill[3]);
    let area = |half_width: f64, (top, bottom), colour, opacity| {
        DiagramPart::Area([(0.2 - half_width, top), (0.2 + half_width, bottom)], colour, opacity)
    };
    let mut parts = vec![area(0.2, (GROUND, y(waste_depth)), 7, 0.12)];
    let mut labels = vec![(0.22, GROUND - 16.0, PIPES[0], schedule.pipe[0])];
    for ((name, colour), (top, bottom)) in
        FILLS.into_iter().zip(spans(&schedule.fill)).filter(|(_, span)| span.1 - span.0 > 0.005)
    {
        parts.push(area(0.07, (y(top), y(bottom)), colour, 0.5));
        labels.push((0.25, y((top + bottom) / 2.0), name, bottom - top));
    }
    let [screen_top, foot] = schedule.pipe;
    parts.push(area(0.02, (GROUND - 22.0, y(screen_top)), 0, 1.0));
    let slots = (0..).map(|slot| y(screen_top) + 6.0 * f64::from(slot)).take_while(|top| *top < y(foot));
    parts.extend(slots.map(|top| area(0.02, (top, (top + 3.5).min(y(foot))), 0, 1.0)));
    labels.push((0.22, y(0.25 * screen_top + 0.75 * foot), PIPES[1], foot - screen_top));
    labels.push((0.36, y(waste_depth) - 6.0, text!("Waste"), waste_depth));
    // A label moves down where thin layers would put it on the one above.
    let mut free = 0.0;
    for (x, at, name, metres) in labels {
        let (row, length) = (at.max(free), METRES.after(grouped(METRES.shown(metres, system), 1), system));
        parts.push(DiagramPart::Line([(x, at), (0.46, row)]));
        parts.push(DiagramPart::Label((0.48, row), msg!("{part}, {length}", part = name, length)));
        free = row + LINE;
    }
    Diagram {
        title: msg!("Section through a well"),
        description: msg!(
            "A casing runs down through soil, clay and a bentonite seal, to a screen that is packed in gravel. The table below gives the depths."
        ),
        height: BASE + 24.0,
        parts,
    }
}

fn drainage(design: &Design, flow_nm3_h: f64, system: System) -> Vec<Block> {
    let pipework = &design.settings.pipework;
    let litres = pipework.cooling.condensate_l_day(flow_nm3_h, design.settings.air().kpa());
    let [warm, cool] = [pipework.cooling.wellhead_c, pipework.cooling.cooled_c]
        .map(|celsius| CELSIUS.amount(celsius, system));
    let figure = Figure::number(text!("Condensate"), litres, LITRES_A_DAY, system).note(msg!(
        "at the design flow, cooled from {warm} to {cool}",
        warm,
        cool
    ));
    let uphill = [pipework.connectors, pipework.headers, pipework.main].map(|pipes| pipes.is_uphill);
    let slopes = |label, place: usize| {
        Column::numbers(label, PERCENT, uphill.map(|uphill| least_slopes(uphill)[place])).whole()
    };
    let columns = vec![
        Column::text(text!("Pipes"), [text!("Connectors"), text!("Headers"), text!("Main")]),
        Column::text(
            text!("Gas runs"),
            uphill.map(|uphill| if uphill { text!("Uphill") } else { text!("Downhill") }),
        ),
        slopes(text!("On the waste"), 0),
        slopes(text!("Off the waste"), 1),
    ];
    let note = msg!(
        "Waste settles, so pipes on it need more slope. Where the gas runs uphill, against the water, they need 4 % on the waste and 3 % off it (Sipatela 2017, table 2.12). Put a drain at each low point."
    );
    vec![
        Block::Figures(vec![figure]),
        Block::Table(Table::new(text!("Minimum slopes"), columns)),
        Block::Notes(vec![note]),
    ]
}

fn duty(design: &Design, flow_nm3_h: f64, system: System) -> Vec<Block> {
    let Design { supply, wells, settings, .. } = design;
    let methane_fraction = supply.conditions().gas.methane_fraction;
    let duty_kw = flare_duty_kw(flow_nm3_h, methane_fraction);
    let mut figures = vec![
        Figure::number(text!("Flare capacity"), duty_kw, HEAT_RATE, system)
            .note(text!("all of the design flow")),
    ];
    let mut notes = vec![msg!(
        "The flare must take all the gas while a plant is stopped. Its capacity is based on the lower heating value."
    )];
    let (first, last) = (supply.start_year, supply.start_year + settings.plant.life - 1);
    let flows = supply
        .collected_t(first..=last)
        .into_iter()
        .map(|tonnes| supply.reference().methane_m3_h(tonnes) / methane_fraction);
    let least = (first..).zip(flows).filter(|(_, flow)| *flow > 0.0).min_by(|a, b| a.1.total_cmp(&b.1));
    if let Some((year, flow)) = least {
        let turndown = (wells.design_flow / flow).max(1.0);
        let share = 1.0 / turndown;
        figures.extend([
            Figure::number(text!("Minimum flare load"), duty_kw * share, HEAT_RATE, system)
                .note(msg!("in {year}", year)),
            Figure::number(text!("Minimum blower flow"), wells.design_flow * share, M3_AN_HOUR, system)
                .note(msg!("of {flow}", flow = M3_AN_HOUR.amount(wells.design_flow, system))),
            Figure::text(text!("Turndown"), msg!("{ratio} to 1", ratio = roughly(turndown))).note(msg!(
                "{first}–{last}",
                first,
                last
            )),
        ]);
        notes.push(msg!("The turndown is the design flow divided by the lowest flow in the plant's life. While the plant runs, the flare gets only the surplus gas, so it must go lower still."));
        notes.extend((turndown > USUAL_TURNDOWN).then(|| {
            msg!("One flare or blower seldom turns down by more than 5 to 1. Plan for two of each, or for smaller ones later.")
        }));
    }
    vec![Block::Figures(figures), Block::Notes(notes)]
}
