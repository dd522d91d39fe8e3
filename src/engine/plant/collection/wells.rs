//! How far a well reaches, and how many the site needs.

use super::settings::{Pipework, WasteGeometry, WellSettings};
use crate::{base::limits, engine::plant::supply::Supply};
use std::f64::consts::PI;

pub const COS_30: f64 = 0.866_025_403_784_438_6;

/// Lengths in m, flows in m³/h of whole gas.
#[derive(Debug, Clone, Copy)]
pub struct Wells {
    pub footprint: f64,
    pub volume: f64,
    pub design_flow: f64,
    pub depth: f64,
    pub radius: f64,
    pub spacing: f64,
    /// The gas that arises within one well's radius.
    pub draw: f64,
    pub by_flow: f64,
    pub by_area: f64,
    pub needed: f64,
    /// The user's count, or else the one needed.
    pub count: f64,
    /// Pa, from the edge of the radius to the borehole.
    pub suction: f64,
}

impl Wells {
    pub fn of(
        well_settings: &WellSettings,
        shape: &WasteGeometry,
        pipework: &Pipework,
        supply: &Supply,
    ) -> Self {
        let waste_depth = well_settings.depth;
        let by_footprint = shape.footprint.map(|area| area * waste_depth);
        let volume = shape.volume.or(by_footprint).unwrap_or_else(|| supply.waste_t() / shape.density);
        let footprint = shape.footprint.unwrap_or(volume / waste_depth);
        let design_flow = shape.design_flow.or(supply.peak_flow().map(|peak| peak.1)).unwrap_or(0.0);

        let (depth, bore) = (shape.well_share * waste_depth, shape.borehole);
        // In very thin waste the rule of thumb would put the radius inside the borehole.
        let radius = shape.radius.unwrap_or((2.0 * depth).max(2.0 * bore));
        let spacing = 2.0 * radius * COS_30;
        let reached = PI * (radius.powi(2) - bore.powi(2)) * waste_depth;
        let gas_per_m3 = if volume > 0.0 { design_flow / volume } else { 0.0 };
        let (by_flow, by_area) = (volume / reached, footprint / (spacing.powi(2) * COS_30));
        let needed = by_flow.max(by_area).ceil().max(1.0);
        let spread = radius.powi(2) * (radius / bore).ln() + (bore.powi(2) - radius.powi(2)) / 2.0;
        Self {
            footprint,
            volume,
            design_flow,
            depth,
            radius,
            spacing,
            draw: reached * gas_per_m3,
            by_flow,
            by_area,
            needed,
            count: well_settings.wells.unwrap_or(needed),
            suction: pipework.viscosity * gas_per_m3 / 3600.0 * spread / (2.0 * shape.permeability),
        }
    }

    pub fn is_past_limit(&self) -> bool {
        self.count > limits::WELLS as f64
    }

    /// The design flow shared equally, which is what the pipes carry.
    pub fn flow_each(&self) -> f64 {
        self.design_flow / self.count
    }
}
