//! Sizes every pipe, and finds the path of greatest loss. Pipes with the same duty are worked out once.

use super::{
    PipeOverrides, Pipework, PlanPoint, SIZES, SegmentId, WellLayout, Wells,
    friction::Friction,
    sizes::{Fitting, PipeSize},
};
use std::collections::BTreeMap;

/// All the pipes of one [`SegmentId`].
#[derive(Debug, Clone, PartialEq)]
pub struct Segment {
    pub count: usize,
    pub longest: f64,
    pub total_length: f64,
    /// m³/h.
    pub flow: f64,
    pub size: PipeSize,
    /// The smallest size within the limits, or the largest there is.
    pub picked: PipeSize,
    pub is_overridden: bool,
    pub fittings: &'static [Fitting],
    pub friction: Friction,
    pub is_too_fast: bool,
    pub loses_too_much: bool,
}

impl Segment {
    fn sized(segment_id: SegmentId, flow: f64, pipework: &Pipework, overrides: &PipeOverrides) -> Self {
        let (rule, fittings): (_, &[Fitting]) = match segment_id {
            SegmentId::Connector => (pipework.connectors, &[Fitting::GlobeValve, Fitting::BranchTee]),
            SegmentId::Header(_) => (pipework.headers, &[Fitting::RunTee]),
            SegmentId::Outlet(_) => (pipework.headers, &[Fitting::BallValve, Fitting::BranchTee]),
            SegmentId::Main(_) => (pipework.main, &[Fitting::RunTee]),
        };
        let friction_in = |size: PipeSize| Friction::of(flow, size.mm.into(), pipework);
        let breaks =
            |friction: Friction| (friction.speed > rule.top_speed, friction.gradient > pipework.loss_limit);
        let suits = |size: &PipeSize| {
            f64::from(size.mm) >= rule.least_mm - 0.5 && breaks(friction_in(*size)) == (false, false)
        };
        let picked = SIZES.into_iter().find(suits).unwrap_or(SIZES[SIZES.len() - 1]);
        let chosen = overrides.0.get(&segment_id).copied();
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
    pub segment_id: SegmentId,
    pub ends: [PlanPoint; 2],
}

/// Pa lost from the waste round one well to the blower.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct PressureLosses {
    pub waste: f64,
    pub connector: f64,
    pub header: f64,
    pub main: f64,
}

impl PressureLosses {
    pub fn total(&self) -> f64 {
        self.waste + self.connector + self.header + self.main
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Network {
    pub segments: BTreeMap<SegmentId, Segment>,
    pub pipes: Vec<Pipe>,
    pub worst: PressureLosses,
    pub blower_kw: f64,
}

impl Network {
    pub fn breaks_a_limit(&self) -> bool {
        self.segments.values().any(Segment::breaks_a_limit)
    }

    pub fn of(layout: &WellLayout, wells: &Wells, pipework: &Pipework, overrides: &PipeOverrides) -> Self {
        let (mut segments, mut pipes) = (BTreeMap::new(), Vec::new());
        let mut lay =
            |segment_id: SegmentId, drained: usize, length: f64, fittings: Option<&'static [Fitting]>| {
                let segment = segments.entry(segment_id).or_insert_with(|| {
                    Segment::sized(segment_id, drained as f64 * wells.flow_each(), pipework, overrides)
                });
                segment.fittings = fittings.unwrap_or(segment.fittings);
                segment.count += 1;
                segment.longest = segment.longest.max(length);
                segment.total_length += length;
                segment.loss(length)
            };
        let (mut worst, mut drained) = (PressureLosses::default(), 0);
        for (index, header) in layout.headers.iter().enumerate() {
            let mut path = PressureLosses { waste: wells.suction, ..PressureLosses::default() };
            for (passed, well) in header.wells().rev().enumerate() {
                let (segment_id, length) = match passed + 1 {
                    all if all == header.wells => (SegmentId::Outlet(all), header.outlet),
                    some => (SegmentId::Header(some), header.pitch),
                };
                path.connector = lay(SegmentId::Connector, 1, pipework.connector_length, None);
                path.header += lay(segment_id, passed + 1, length, None);
                pipes.push(Pipe { segment_id, ends: [well, (well.0, well.1 - length)] });
            }
            // From this junction on, every path so far shares the same pipes.
            if path.total() > worst.total() {
                worst = path;
            }
            drained += header.wells;
            let (segment_id, next) = (SegmentId::Main(index + 1), layout.headers.get(index + 1));
            let end = next.map_or(layout.blower, |next| (next.along, 0.0));
            let at_blower = next.is_none().then_some(&[Fitting::Elbow, Fitting::BallValve][..]);
            worst.main += lay(segment_id, drained, header.along - end.0, at_blower);
            pipes.push(Pipe { segment_id, ends: [(header.along, 0.0), end] });
        }
        let watts = wells.design_flow / 3600.0 * (worst.total() + pipework.delivery);
        Self { segments, pipes, worst, blower_kw: watts / pipework.blower_efficiency / 1000.0 }
    }
}
