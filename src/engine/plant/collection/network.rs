//! Sizes every pipe, and finds the path of greatest loss. Pipes with the same duty are worked out once.

use super::{
    Layout, Overrides, Pipework, Point, SIZES, Stretch, Wells,
    friction::Friction,
    sizes::{Fitting, Size},
};
use std::collections::BTreeMap;

/// All the pipes of one [`Stretch`].
#[derive(Debug, Clone, PartialEq)]
pub struct Segment {
    pub count: usize,
    pub longest: f64,
    pub total_length: f64,
    /// m³/h.
    pub flow: f64,
    pub size: Size,
    /// The smallest size within the limits, or the largest there is.
    pub picked: Size,
    pub is_overridden: bool,
    pub fittings: &'static [Fitting],
    pub friction: Friction,
    pub is_too_fast: bool,
    pub loses_too_much: bool,
}

impl Segment {
    fn sized(stretch: Stretch, flow: f64, pipework: &Pipework, overrides: &Overrides) -> Self {
        let (rule, fittings): (_, &[Fitting]) = match stretch {
            Stretch::Connector => (pipework.connectors, &[Fitting::GlobeValve, Fitting::BranchTee]),
            Stretch::Header(_) => (pipework.headers, &[Fitting::RunTee]),
            Stretch::Outlet(_) => (pipework.headers, &[Fitting::BallValve, Fitting::BranchTee]),
            Stretch::Main(_) => (pipework.main, &[Fitting::RunTee]),
        };
        let friction_in = |size: Size| Friction::of(flow, size.mm.into(), pipework);
        let breaks =
            |friction: Friction| (friction.speed > rule.top_speed, friction.gradient > pipework.loss_limit);
        let suits = |size: &Size| {
            f64::from(size.mm) >= rule.least_mm - 0.5 && breaks(friction_in(*size)) == (false, false)
        };
        let picked = SIZES.into_iter().find(suits).unwrap_or(SIZES[SIZES.len() - 1]);
        let chosen = overrides.0.get(&stretch).copied();
        let size = chosen.unwrap_or(picked);
        let friction = friction_in(size);
        let (is_too_fast, loses_too_much) = breaks(friction);
        Self {
            count: 0,
            longest: 0.0,
            total_length: 0.0,
            flow,
            size,
            picked,
            is_overridden: chosen.is_some(),
            fittings,
            friction,
            is_too_fast,
            loses_too_much,
        }
    }

    pub fn fittings_length(&self) -> f64 {
        self.size.equivalent_length(self.fittings)
    }

    /// Pa lost in one pipe of this length, with its fittings.
    pub fn loss(&self, length: f64) -> f64 {
        self.friction.gradient * (length + self.fittings_length())
    }

    pub fn breaks_a_limit(&self) -> bool {
        self.is_too_fast || self.loses_too_much
    }
}

/// One header or main pipe on the plan.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Pipe {
    pub stretch: Stretch,
    pub ends: [Point; 2],
}

/// Pa lost from the waste round one well to the blower.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Path {
    pub waste: f64,
    pub connector: f64,
    pub header: f64,
    pub main: f64,
}

impl Path {
    pub fn total(&self) -> f64 {
        self.waste + self.connector + self.header + self.main
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Network {
    pub segments: BTreeMap<Stretch, Segment>,
    pub pipes: Vec<Pipe>,
    pub worst: Path,
    pub blower_kw: f64,
}

impl Network {
    pub fn breaks_a_limit(&self) -> bool {
        self.segments.values().any(Segment::breaks_a_limit)
    }

    pub fn of(layout: &Layout, wells: &Wells, pipework: &Pipework, overrides: &Overrides) -> Self {
        let (mut segments, mut pipes) = (BTreeMap::new(), Vec::new());
        let mut lay =
            |stretch: Stretch, drained: usize, length: f64, fittings: Option<&'static [Fitting]>| {
                let segment = segments.entry(stretch).or_insert_with(|| {
                    Segment::sized(stretch, drained as f64 * wells.flow_each(), pipework, overrides)
                });
                segment.fittings = fittings.unwrap_or(segment.fittings);
                segment.count += 1;
                segment.longest = segment.longest.max(length);
                segment.total_length += length;
                segment.loss(length)
            };
        let (mut worst, mut drained) = (Path::default(), 0);
        for (index, header) in layout.headers.iter().enumerate() {
            let mut path = Path { waste: wells.suction, ..Path::default() };
            for (passed, well) in header.wells().rev().enumerate() {
                let (stretch, length) = match passed + 1 {
                    all if all == header.wells => (Stretch::Outlet(all), header.outlet),
                    some => (Stretch::Header(some), header.pitch),
                };
                path.connector = lay(Stretch::Connector, 1, pipework.connector_length, None);
                path.header += lay(stretch, passed + 1, length, None);
                pipes.push(Pipe { stretch, ends: [well, (well.0, well.1 - length)] });
            }
            // From this junction on, every path so far shares the same pipes.
            if path.total() > worst.total() {
                worst = path;
            }
            drained += header.wells;
            let (stretch, next) = (Stretch::Main(index + 1), layout.headers.get(index + 1));
            let end = next.map_or(layout.blower, |next| (next.along, 0.0));
            let at_blower = next.is_none().then_some(&[Fitting::Elbow, Fitting::BallValve][..]);
            worst.main += lay(stretch, drained, header.along - end.0, at_blower);
            pipes.push(Pipe { stretch, ends: [(header.along, 0.0), end] });
        }
        let watts = wells.design_flow / 3600.0 * (worst.total() + pipework.delivery);
        Self { segments, pipes, worst, blower_kw: watts / pipework.blower_efficiency / 1000.0 }
    }
}
