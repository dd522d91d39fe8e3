use super::{amount, collection::worst_path, pipe_size};
use crate::{
    base::units::{M3_AN_HOUR, NONE, System, Unit},
    engine::plant::{
        collection::{Design, Segment, Stretch},
        units::{GRADIENT, METRES, PRESSURE, SPEED},
    },
    present::{Block, Column, Precision, Section, Table},
};
use std::collections::BTreeMap;

const MOST_ROWS_IN_VIEW: usize = 30;
const MOST_FAULTS_NAMED: usize = 5;

fn status(segment: &Segment) -> &'static str {
    match (segment.is_too_fast, segment.loses_too_much, segment.is_overridden) {
        (true, true, _) => "⚠ Too fast, loses too much",
        (true, false, _) => "⚠ Too fast",
        (false, true, _) => "⚠ Loses too much",
        (false, false, true) => "Met, at your size",
        (false, false, false) => "Met",
    }
}

pub fn warnings(design: &Design, system: System) -> Vec<String> {
    let (segments, limit) = (&design.network.segments, design.setup.pipework.loss_limit);
    let fault = |(stretch, segment): (&Stretch, &Segment)| {
        let speed = segment
            .is_too_fast
            .then(|| format!("is too fast at {}", amount(segment.friction.speed, SPEED, system)));
        let loss = segment.loses_too_much.then(|| {
            let [lost, limit] = [segment.friction.gradient, limit].map(|loss| amount(loss, GRADIENT, system));
            format!("loses {lost} against a limit of {limit}")
        });
        let cure = if segment.picked.mm > segment.size.mm {
            format!("Midden would pick {}.", pipe_size(segment.picked.mm, system))
        } else {
            "No standard pipe is large enough, so split the system.".to_owned()
        };
        let faults = speed.into_iter().chain(loss).collect::<Vec<_>>().join(" and ");
        format!("{}: in {} the gas {faults}. {cure}", stretch.name(), pipe_size(segment.size.mm, system))
    };
    let faulty = || segments.iter().filter(|(_, segment)| segment.breaks_a_limit());
    let mut warnings: Vec<String> = faulty().take(MOST_FAULTS_NAMED).map(fault).collect();
    if faulty().count() > MOST_FAULTS_NAMED {
        warnings.push(format!(
            "In all, {} segments break a limit. The table of losses marks them.",
            faulty().count()
        ));
    }
    let unused = design.setup.overrides.0.keys().filter(|stretch| !segments.contains_key(stretch));
    let unused: Vec<String> = unused.map(|stretch| stretch.name()).collect();
    if !unused.is_empty() {
        warnings.push(format!(
            "These pipes are not in this layout, so your sizes for them are kept but not used: {}.",
            unused.join("; ")
        ));
    }
    warnings
}

pub fn section(design: &Design, system: System) -> Section {
    let segments = &design.network.segments;
    let numbers = |label, unit: Unit, value: fn(&Segment) -> f64| {
        Column::numbers(label, unit, segments.values().map(value))
    };
    let names = || Column::text("Segment", segments.keys().map(|stretch| stretch.name()));
    let losses = Table::new(
        "Losses by segment",
        vec![
            names(),
            numbers("Pipes", NONE, |segment| segment.count as f64).whole(),
            numbers("Flow", M3_AN_HOUR, |segment| segment.flow),
            Column::text("Size", segments.values().map(|segment| pipe_size(segment.size.mm, system))),
            numbers("Speed", SPEED, |segment| segment.friction.speed).precision(Precision::Decimals(1)),
            numbers("Length", METRES, |segment| segment.longest).precision(Precision::Decimals(1)),
            numbers("Fittings", METRES, Segment::fittings_length).precision(Precision::Decimals(1)),
            numbers("Loss", PRESSURE, |segment| segment.loss(segment.longest)),
            Column::text("Limits", segments.values().map(status)),
        ],
    );
    let fittings = |segment: &Segment| {
        segment.fittings.iter().map(|fitting| fitting.name()).collect::<Vec<_>>().join(", ")
    };
    let friction = Table::new(
        "Friction and fittings by segment",
        vec![
            names(),
            numbers("Friction factor", NONE, |segment| segment.friction.factor)
                .precision(Precision::Decimals(4)),
            numbers("Gradient", GRADIENT, |segment| segment.friction.gradient),
            numbers("Lost in the pipe", PRESSURE, |segment| segment.friction.gradient * segment.longest),
            numbers("Lost in fittings", PRESSURE, |segment| segment.loss(0.0)),
            Column::text("Fittings", segments.values().map(fittings)),
        ],
    );
    let note = "A segment is named by what it drains, and pipes with the same duty share a row, which gives the longest. Fittings count as a length of straight pipe.";
    let blocks = vec![
        if segments.len() > MOST_ROWS_IN_VIEW { Block::Details(losses) } else { Block::Table(losses) },
        Block::Notes(vec![note.to_owned()]),
        Block::Table(worst_path(design)),
        Block::Details(friction),
    ];
    Section::new("Pipes", blocks)
}

pub fn quantities(design: &Design, system: System) -> Section {
    let (wells, network) = (&design.wells, &design.network);
    let (mut pipe, mut fittings) = (BTreeMap::<u16, (f64, f64)>::new(), BTreeMap::<&str, f64>::new());
    for segment in network.segments.values() {
        let (count, length) = pipe.entry(segment.size.mm).or_default();
        *count += segment.count as f64;
        *length += segment.total_length;
        for fitting in segment.fittings {
            *fittings.entry(fitting.name()).or_default() += segment.count as f64;
        }
    }
    // A tee's run is the straight way through a tee that its branch has already counted.
    let bought = [
        ("Wellhead globe valves", "globe valve"),
        ("Ball valves", "ball valve"),
        ("Tees", "tee branch"),
        ("Elbows", "elbow"),
    ];
    let blower = format!(
        "Blower for {} at {}",
        amount(wells.design_flow, M3_AN_HOUR, system),
        amount(network.worst.total() + design.setup.pipework.delivery, PRESSURE, system)
    );
    let mut rows =
        vec![("Wells, drilled and cased".to_owned(), wells.count, Some(wells.count * wells.depth))];
    rows.extend(
        pipe.iter().map(|(mm, (count, length))| {
            (format!("Pipe, {}", pipe_size(*mm, system)), *count, Some(*length))
        }),
    );
    rows.extend(
        bought.map(|(item, name)| (item.to_owned(), fittings.get(name).copied().unwrap_or(0.0), None)),
    );
    rows.extend([blower, "Knock-out pot".to_owned(), "Flare".to_owned()].map(|item| (item, 1.0, None)));
    let columns = vec![
        Column::text("Item", rows.iter().map(|row| &row.0)),
        Column::numbers("Number", NONE, rows.iter().map(|row| row.1)).whole(),
        Column::numbers("Total length", METRES, rows.iter().map(|row| row.2)).whole(),
    ];
    let note = "This number of wells is the one costed in Energy and money, where a well's price includes its pipes.";
    let blocks =
        vec![Block::Table(Table::new("Bill of quantities", columns)), Block::Notes(vec![note.to_owned()])];
    Section::new("What to buy", blocks)
}
