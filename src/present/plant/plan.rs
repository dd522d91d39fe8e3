//! The plan drawing, fitted to a frame in pixels.

use crate::{
    base::{
        message::{Message, Text},
        units::System,
    },
    engine::plant::{
        collection::{PlanPoint, SegmentId},
        design::Design,
        units::METRES,
    },
};

const MARGIN: f64 = 14.0;
/// The strip under the plan that holds the scale bar.
const FOOT: f64 = 34.0;
/// Radii and wells nearer together than these many pixels would be a smear, so they are left out.
const LEAST_RADIUS: f64 = 4.0;
const LEAST_PITCH: f64 = 3.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PipeStyle {
    Header,
    Main,
    OverLimit,
}

/// What the legend explains.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PlanSymbol {
    Well,
    Radius,
    Pipe(PipeStyle),
    Blower,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PlanLine {
    pub style: PipeStyle,
    pub ends: [PlanPoint; 2],
    pub thickness: f64,
}

#[derive(Debug, Clone, PartialEq)]
pub struct SitePlan {
    pub outline: [PlanPoint; 5],
    pub wells: Vec<PlanPoint>,
    pub well_dot: f64,
    pub wells_over_limit: bool,
    pub radius: Option<f64>,
    pub lines: Vec<PlanLine>,
    pub blower: PlanPoint,
    pub scale_bar: [PlanPoint; 2],
    pub scale_label: Message,
}

impl SitePlan {
    pub const TITLE: Text = text!("Plan of wells and pipes");

    pub fn of(design: &Design, (width, height): PlanPoint, system: System) -> Self {
        let (layout, network) = (&design.layout, &design.network);
        let (low, high) = layout.bounds();
        let room = ((width - 2.0 * MARGIN).max(1.0), (height - MARGIN - FOOT).max(1.0));
        let scale = (room.0 / (high.0 - low.0)).min(room.1 / (high.1 - low.1));
        let centre = (low.0.midpoint(high.0), low.1.midpoint(high.1));
        let place = |(x, y): PlanPoint| {
            (width / 2.0 + (x - centre.0) * scale, MARGIN + room.1 / 2.0 - (y - centre.1) * scale)
        };
        let pitch = (design.wells.footprint / design.wells.count).sqrt() * scale;

        let mut lines: Vec<PlanLine> = Vec::new();
        for pipe in &network.pipes {
            let (segment, is_main) =
                (&network.segments[&pipe.segment_id], matches!(pipe.segment_id, SegmentId::Main(_)));
            let style = match is_main {
                _ if segment.breaks_a_limit() => PipeStyle::OverLimit,
                true => PipeStyle::Main,
                false => PipeStyle::Header,
            };
            let thickest = if is_main { 6.0 } else { (pitch / 6.0).max(1.0) };
            let thickness = (f64::from(segment.size.mm) / 75.0).clamp(1.0, thickest);
            let ends = pipe.ends.map(place);
            match lines.last_mut() {
                Some(last)
                    if (last.style, last.thickness) == (style, thickness)
                        && last.ends[0].0 == ends[1].0
                        && !is_main =>
                {
                    last.ends[1] = ends[1];
                }
                _ => lines.push(PlanLine { style, ends, thickness }),
            }
        }
        let shown = layout.headers.iter().filter(|_| pitch >= LEAST_PITCH);
        let bar = METRES.stored(round_length(METRES.shown(room.0 / 4.0 / scale, system)), system);
        let (length, across, baseline) = (layout.length, layout.width, height - MARGIN / 2.0);
        Self {
            outline: [(0.0, 0.0), (length, 0.0), (length, across), (0.0, across), (0.0, 0.0)].map(place),
            wells: shown.flat_map(|header| header.wells()).map(place).collect(),
            well_dot: (pitch / 6.0).clamp(1.0, 3.5),
            wells_over_limit: network.segments[&SegmentId::Connector].breaks_a_limit(),
            radius: Some(layout.radius * scale).filter(|radius| radius.min(pitch) >= LEAST_RADIUS),
            lines,
            blower: place(layout.blower),
            scale_bar: [(MARGIN, baseline), (MARGIN + bar * scale, baseline)],
            scale_label: METRES.amount(bar, system),
        }
    }

    pub fn description(design: &Design, system: System) -> Message {
        let layout = &design.layout;
        msg!(
            "Plan of {wells} on {headers}, on a landfill of {length} by {width}. The main runs along one long side to the blower.",
            wells = plural!(design.wells.count, "{n} well", "{n} wells"),
            headers = plural!(layout.headers.len(), "{n} header", "{n} headers"),
            length = METRES.amount(layout.length, system),
            width = METRES.amount(layout.width, system),
        )
    }

    pub fn legend(design: &Design) -> Vec<(PlanSymbol, Text)> {
        let mut legend = vec![
            (PlanSymbol::Well, text!("Well")),
            (PlanSymbol::Radius, text!("Radius of influence")),
            (PlanSymbol::Pipe(PipeStyle::Header), text!("Header")),
            (PlanSymbol::Pipe(PipeStyle::Main), text!("Main")),
            (PlanSymbol::Blower, text!("Blower and flare")),
        ];
        if design.network.breaks_a_limit() {
            legend.push((PlanSymbol::Pipe(PipeStyle::OverLimit), text!("Breaks a limit")));
        }
        legend
    }
}

/// The largest of 1, 2, 5, 10, 20 and so on that is no more than `most`.
fn round_length(most: f64) -> f64 {
    let decade = 10_f64.powf(most.log10().floor());
    [5.0, 2.0].into_iter().map(|step| step * decade).find(|length| *length <= most).unwrap_or(decade)
}
