use super::amounts::pipe_size;
use crate::{
    base::{
        message::{Joint, Message, Text},
        units::{M3_AN_HOUR, NONE, System, Unit},
    },
    engine::plant::{
        collection::{Fitting, Segment, SegmentId},
        design::Design,
        units::{GRADIENT, METRES, PRESSURE, SPEED},
    },
    present::{Block, Column, Precision, Section, Table},
};
use std::collections::BTreeMap;

const MOST_ROWS_IN_VIEW: usize = 30;
const MOST_FAULTS_NAMED: usize = 5;

fn status(segment: &Segment) -> Text {
    match (segment.is_too_fast, segment.loses_too_much, segment.is_overridden) {
        (true, true, _) => text!("⚠ Too fast, high pressure loss"),
        (true, false, _) => text!("⚠ Too fast"),
        (false, true, _) => text!("⚠ High pressure loss"),
        (false, false, true) => text!("Met, at your size"),
        (false, false, false) => text!("Met"),
    }
}

/// How a size that the user chose for a segment fares.
pub fn own_size_status(design: Option<&Design>, segment_id: SegmentId) -> Text {
    match design.and_then(|design| design.network.segments.get(&segment_id)).map(Segment::breaks_a_limit) {
        Some(true) => text!("⚠ Breaks a limit"),
        Some(false) => text!("Within the limits"),
        None => text!("Not in this layout"),
    }
}

/// Which limits a segment breaks, and what to do about it.
fn broken_limits(name: Message, segment: &Segment, loss_limit: f64, system: System) -> Message {
    let (size, speed) = (pipe_size(segment.size.mm, system), SPEED.amount(segment.friction.speed, system));
    let [lost, limit] = [segment.friction.gradient, loss_limit].map(|loss| GRADIENT.amount(loss, system));
    let fault = match (segment.is_too_fast, segment.loses_too_much) {
        (true, true) => msg!(
            "{name}: in a {size} pipe the gas is too fast at {speed}, and loses {lost} of pressure. The limit is {limit}.",
            name,
            size,
            speed,
            lost,
            limit
        ),
        (true, false) => msg!("{name}: in a {size} pipe the gas is too fast at {speed}.", name, size, speed),
        (false, _) => {
            msg!(
                "{name}: in a {size} pipe the gas loses {lost} of pressure. The limit is {limit}.",
                name,
                size,
                lost,
                limit
            )
        }
    };
    let cure = if segment.picked.mm > segment.size.mm {
        msg!("Midden would pick {size}.", size = pipe_size(segment.picked.mm, system))
    } else {
        msg!("No standard pipe is large enough, so split the system.")
    };
    Message::list(Joint::Space, [fault, cure])
}

pub fn warnings(design: &Design, system: System) -> Vec<Message> {
    let (segments, limit) = (&design.network.segments, design.settings.pipework.loss_limit);
    let faulty = || segments.iter().filter(|(_, segment)| segment.breaks_a_limit());
    let mut warnings: Vec<Message> = faulty()
        .take(MOST_FAULTS_NAMED)
        .map(|(segment_id, segment)| broken_limits(segment_id.name(), segment, limit, system))
        .collect();
    if faulty().count() > MOST_FAULTS_NAMED {
        warnings.push(plural!(
            faulty().count(),
            "In all, {n} segment breaks a limit. The table of losses marks it.",
            "In all, {n} segments break a limit. The table of losses marks them.",
        ));
    }
    let unused = design.settings.overrides.0.keys().filter(|segment_id| !segments.contains_key(segment_id));
    if let Some(pipes) = semicolon_list(&unused.map(|segment_id| segment_id.name()).collect::<Vec<_>>()) {
        warnings.push(msg!(
            "These pipes are not in this layout, so your sizes for them are kept but not used: {pipes}.",
            pipes
        ));
    }
    warnings
}

/// For names that hold commas. It halves the list, so that a long one does not nest deeply.
fn semicolon_list(names: &[Message]) -> Option<Message> {
    if names.len() < 2 {
        return names.first().cloned();
    }
    let (first, second) = names.split_at(names.len() / 2);
    Some(msg!("{first}; {second}", first = semicolon_list(first)?, second = semicolon_list(second)?))
}

pub fn section(design: &Design, system: System) -> Section {
    let segments = &design.network.segments;
    let numbers = |label, unit: Unit, value: fn(&Segment) -> f64| {
        Column::numbers(label, unit, segments.values().map(value))
    };
    let names = || Column::text(text!("Segment"), segments.keys().map(|segment_id| segment_id.name()));
    let losses = Table::new(
        text!("Pressure loss by segment"),
        vec![
            names(),
            numbers(text!("Pipes"), NONE, |segment| segment.count as f64).whole(),
            numbers(text!("Flow"), M3_AN_HOUR, |segment| segment.flow),
            Column::text(text!("Size"), segments.values().map(|segment| pipe_size(segment.size.mm, system))),
            numbers(text!("Speed"), SPEED, |segment| segment.friction.speed)
                .precision(Precision::Decimals(1)),
            numbers(text!("Length"), METRES, |segment| segment.longest).precision(Precision::Decimals(1)),
            numbers(text!("Fittings"), METRES, Segment::fittings_length).precision(Precision::Decimals(1)),
            numbers(text!("Pressure loss"), PRESSURE, |segment| segment.loss(segment.longest)),
            Column::text(text!("Limits"), segments.values().map(status)),
        ],
    );
    let fittings = |segment: &Segment| {
        Message::list(Joint::Comma, segment.fittings.iter().map(|fitting| fitting.name()))
    };
    let friction = Table::new(
        text!("Friction and fittings by segment"),
        vec![
            names(),
            numbers(text!("Friction factor"), NONE, |segment| segment.friction.factor)
                .precision(Precision::Decimals(4)),
            numbers(text!("Gradient"), GRADIENT, |segment| segment.friction.gradient),
            numbers(text!("Lost in the pipe"), PRESSURE, |segment| {
                segment.friction.gradient * segment.longest
            }),
            numbers(text!("Lost in fittings"), PRESSURE, |segment| segment.loss(0.0)),
            Column::text(text!("Fittings"), segments.values().map(fittings)),
        ],
    );
    let note = text!(
        "A segment is named after what it drains. Pipes with the same flow share a row, which shows the longest of them. Fittings count as a length of straight pipe."
    );
    let blocks = vec![
        if segments.len() > MOST_ROWS_IN_VIEW { Block::Details(losses) } else { Block::Table(losses) },
        Block::Explanation(vec![note.into()]),
        Block::Table(worst_path(design)),
        Block::Details(friction),
    ];
    Section::new(text!("Pipes"), blocks)
}

fn worst_path(design: &Design) -> Table {
    let path = &design.network.worst;
    let parts = [
        text!("Through the waste"),
        text!("Well connector"),
        text!("Header"),
        text!("Main"),
        text!("Suction at the blower"),
    ];
    let losses = [path.waste, path.connector, path.header, path.main, path.total()];
    Table::new(
        text!("The path with most loss"),
        vec![Column::text(text!("Part"), parts), Column::numbers(text!("Pressure loss"), PRESSURE, losses)],
    )
}

pub fn quantities(design: &Design, system: System) -> Section {
    let (wells, network) = (&design.wells, &design.network);
    let (mut pipe, mut fittings) = (BTreeMap::<u16, (f64, f64)>::new(), BTreeMap::<Fitting, f64>::new());
    for segment in network.segments.values() {
        let (count, length) = pipe.entry(segment.size.mm).or_default();
        *count += segment.count as f64;
        *length += segment.total_length;
        for fitting in segment.fittings {
            *fittings.entry(*fitting).or_default() += segment.count as f64;
        }
    }
    // A tee's run is the straight way through a tee that its branch has already counted.
    let bought = [
        (text!("Wellhead globe valves"), Fitting::GlobeValve),
        (text!("Ball valves"), Fitting::BallValve),
        (text!("Tees"), Fitting::BranchTee),
        (text!("Elbows"), Fitting::Elbow),
    ];
    let blower = msg!(
        "Blower for {flow} at {pressure}",
        flow = M3_AN_HOUR.amount(wells.design_flow, system),
        pressure = PRESSURE.amount(network.worst.total() + design.settings.pipework.delivery, system)
    );
    let mut rows = vec![(msg!("Wells, drilled and cased"), wells.count, Some(wells.count * wells.depth))];
    rows.extend(pipe.iter().map(|(mm, (count, length))| {
        (msg!("Pipe, {size}", size = pipe_size(*mm, system)), *count, Some(*length))
    }));
    rows.extend(
        bought.map(|(item, fitting)| (item.into(), fittings.get(&fitting).copied().unwrap_or(0.0), None)),
    );
    rows.extend([blower, msg!("Knock-out pot"), msg!("Flare")].map(|item| (item, 1.0, None)));
    let columns = vec![
        Column::text(text!("Item"), rows.iter().map(|row| &row.0)),
        Column::numbers(text!("Number"), NONE, rows.iter().map(|row| row.1)).whole(),
        Column::numbers(text!("Total length"), METRES, rows.iter().map(|row| row.2)).whole(),
    ];
    let note = text!(
        "This is the whole system, including anything that is already built. In the cash flow, missing wells are bought as the waste arrives, at a price that includes their pipes."
    );
    let blocks = vec![
        Block::Table(Table::new(text!("Bill of quantities"), columns)),
        Block::Explanation(vec![note.into()]),
    ];
    Section::new(text!("What to buy"), blocks)
}
