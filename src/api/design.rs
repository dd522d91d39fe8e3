//! The result of [`design`](crate::design()): wells, pipes and a blower.

use crate::{
    base::{
        error::{Error, Result},
        message::Message,
    },
    engine::{
        plant::{
            self,
            collection::{Segment, SegmentId},
        },
        study::Study,
    },
    present::plant::design_warnings,
    project::Project,
};
use serde::Serialize;

/// A gas collection system. Flows are of whole gas, at the first model's reference temperature.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Design {
    /// The number of wells once all the waste is in, with any that exist.
    pub wells: u64,
    /// The depth of each well.
    pub well_depth_m: f64,
    /// A well's radius of influence.
    pub radius_m: f64,
    /// The distance between wells that covers all the waste.
    pub spacing_m: f64,
    /// The area of the waste, as entered or as worked out from its tonnes and depth.
    pub footprint_m2: f64,
    /// The pipes, from the wells to the blower.
    pub pipes: Vec<Pipe>,
    /// The blower that draws the gas.
    pub blower: Blower,
    /// What is legal but deserves a second look.
    pub warnings: Vec<String>,
}

/// All the pipes that have the same duty.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Pipe {
    /// Its key in `collection.pipe_sizes`, such as `header_3` for a header that drains three wells.
    pub key: String,
    /// Its name for people.
    pub name: String,
    /// How many such pipes there are.
    pub count: u64,
    /// The standard size, which is taken as the bore.
    pub diameter_mm: f64,
    /// The length of the longest.
    pub length_m: f64,
    /// The length of them all.
    pub total_length_m: f64,
    /// The flow in each.
    pub flow_m3_h: f64,
    /// The speed of the gas.
    pub speed_m_s: f64,
    /// The pressure lost in the longest, with its fittings.
    pub loss_pa: f64,
    /// Whether the speed and the loss per metre are within their limits.
    pub within_limits: bool,
}

/// The duty of the blower.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Blower {
    /// The design flow.
    pub flow_m3_h: f64,
    /// The pressure lost on the worst path, from the waste to the blower.
    pub suction_pa: f64,
    /// The pressure that it must deliver.
    pub delivery_pa: f64,
    /// The power that this duty takes.
    pub power_kw: f64,
    /// What [`appraise`](crate::appraise()) charges at this flow: the same, or an allowance (`plant.blower_power`).
    pub charged_kw: f64,
}

impl Design {
    pub(super) fn of(project: &Project) -> Result<Self> {
        Study::of(project)?;
        let design = plant::design::Design::of(project)?.ok_or_else(|| nothing_to_design(project))?;
        let (wells, network) = (&design.wells, &design.network);
        Ok(Self {
            wells: wells.count as u64,
            well_depth_m: wells.depth,
            radius_m: wells.radius,
            spacing_m: wells.spacing,
            footprint_m2: wells.footprint,
            pipes: network.segments.iter().map(|(id, segment)| Pipe::of(*id, segment)).collect(),
            blower: Blower {
                flow_m3_h: wells.design_flow,
                suction_pa: network.worst.total(),
                delivery_pa: design.settings.pipework.delivery,
                power_kw: network.blower_kw,
                charged_kw: design.charged_kw(),
            },
            warnings: design_warnings(&design, project.units).iter().map(Message::english).collect(),
        })
    }
}

fn nothing_to_design(project: &Project) -> Error {
    let key =
        if project.collection("design_flow_m3_h").is_none() { "design_flow_m3_h" } else { "footprint_m2" };
    let cause = msg!(
        "There is nothing to design, since no gas is collected. Enter waste, or a landfill area and a design flow"
    );
    Error::invalid(format!("collection.{key}"), cause)
}

impl Pipe {
    fn of(id: SegmentId, segment: &Segment) -> Self {
        Self {
            key: id.key(),
            name: id.name().english(),
            count: segment.count as u64,
            diameter_mm: segment.size.mm.into(),
            length_m: segment.longest,
            total_length_m: segment.total_length,
            flow_m3_h: segment.flow,
            speed_m_s: segment.friction.speed,
            loss_pa: segment.loss(segment.longest),
            within_limits: !segment.breaks_a_limit(),
        }
    }
}
