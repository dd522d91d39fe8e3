//! How many wells the site needs, and how far each one reaches.

use super::{
    settings::{Pipework, WasteGeometry, WellSettings},
    typical::{self, M2_A_HECTARE, USUAL_WELLS_A_HECTARE, WellRule},
};
use crate::{
    base::{limits, message::Message, numbers::roughly, units::System},
    engine::plant::{supply::Supply, units::WELL_DENSITY},
};
use std::f64::consts::PI;

pub const COS_30: f64 = 0.866_025_403_784_438_6;

/// A body of waste and the wells that it needs. Lengths are in m.
#[derive(Debug, Clone, Copy)]
pub struct Coverage {
    pub footprint: f64,
    pub volume: f64,
    pub waste_depth: f64,
    pub radius: f64,
    /// The rule that gave the count. An entered radius of influence overrules the typical count.
    pub rule: WellRule,
    pub needed: f64,
}

impl Coverage {
    /// For the first `placed_t` of the site's `all_t` of waste, which takes its share of an entered size.
    pub fn of(well_settings: &WellSettings, shape: &WasteGeometry, placed_t: f64, all_t: f64) -> Self {
        let part = |whole: f64| if all_t > 0.0 { whole * (placed_t / all_t) } else { whole };
        let (entered_area, entered_volume) = (shape.footprint.map(part), shape.volume.map(part));
        let by_tonnage = entered_volume.unwrap_or(placed_t / shape.density);
        let waste_depth =
            well_settings.depth.unwrap_or_else(|| typical::waste_depth(placed_t, by_tonnage, entered_area));
        let volume = entered_volume.or(entered_area.map(|area| area * waste_depth)).unwrap_or(by_tonnage);
        let footprint = entered_area.unwrap_or(volume / waste_depth);
        // In very thin waste a rule would put the radius inside the borehole.
        let least_radius = 2.0 * shape.borehole;

        if shape.rule == WellRule::Typical && shape.radius.is_none() {
            let waste_t = if all_t > 0.0 { placed_t } else { volume * shape.density };
            let needed = typical::wells(waste_t, footprint, entered_area.is_some());
            let radius = (spacing_of(footprint, needed) / (2.0 * COS_30)).max(least_radius);
            return Self { footprint, volume, waste_depth, radius, rule: WellRule::Typical, needed };
        }
        let radius = shape.radius.unwrap_or((2.0 * shape.well_share * waste_depth).max(least_radius));
        let ground = Self { footprint, volume, waste_depth, radius, rule: WellRule::Depth, needed: 0.0 };
        Self { needed: ground.by_flow(shape).max(ground.by_area()).ceil().max(1.0), ..ground }
    }

    /// m³ of waste within one well's radius.
    fn reached(&self, shape: &WasteGeometry) -> f64 {
        PI * (self.radius.powi(2) - shape.borehole.powi(2)) * self.waste_depth
    }

    fn by_flow(&self, shape: &WasteGeometry) -> f64 {
        self.volume / self.reached(shape)
    }

    fn full_cover_spacing(&self) -> f64 {
        2.0 * self.radius * COS_30
    }

    fn by_area(&self) -> f64 {
        self.footprint / (self.full_cover_spacing().powi(2) * COS_30)
    }
}

/// The side of the triangles in which this many wells cover the footprint.
fn spacing_of(footprint: f64, wells: f64) -> f64 {
    (footprint / wells / COS_30).sqrt()
}

/// The wells of the whole site. Lengths are in m, and flows in m³/h of whole gas.
#[derive(Debug, Clone, Copy)]
pub struct Wells {
    pub rule: WellRule,
    pub footprint: f64,
    pub volume: f64,
    pub waste_depth: f64,
    pub design_flow: f64,
    pub depth: f64,
    pub radius: f64,
    pub spacing: f64,
    /// The gas that arises within one well's radius.
    pub draw: f64,
    pub by_flow: f64,
    pub by_area: f64,
    pub needed: f64,
    /// The user's count, or else the one needed, and no fewer than there are already.
    pub count: f64,
    /// Pa, from the edge of the radius to the borehole.
    pub suction: f64,
}

impl Wells {
    pub fn of(
        well_settings: &WellSettings,
        shape: &WasteGeometry,
        pipework: &Pipework,
        existing: f64,
        supply: &Supply,
    ) -> Self {
        let ground = Coverage::of(well_settings, shape, supply.waste_t(), supply.waste_t());
        let Coverage { footprint, volume, waste_depth, radius, rule, needed } = ground;
        let design_flow = shape.design_flow.or(supply.peak_flow().map(|peak| peak.1)).unwrap_or(0.0);
        let gas_per_m3 = if volume > 0.0 { design_flow / volume } else { 0.0 };
        let (count, bore) = (well_settings.wells.unwrap_or(needed).max(existing), shape.borehole);
        let spread = radius.powi(2) * (radius / bore).ln() + (bore.powi(2) - radius.powi(2)) / 2.0;
        Self {
            rule,
            footprint,
            volume,
            waste_depth,
            design_flow,
            depth: shape.well_share * waste_depth,
            radius,
            spacing: match rule {
                WellRule::Typical => spacing_of(footprint, count),
                WellRule::Depth => ground.full_cover_spacing(),
            },
            draw: ground.reached(shape) * gas_per_m3,
            by_flow: ground.by_flow(shape),
            by_area: ground.by_area(),
            needed,
            count,
            suction: pipework.viscosity * gas_per_m3 / 3600.0 * spread / (2.0 * shape.permeability),
        }
    }

    pub fn is_past_limit(&self) -> bool {
        self.count > limits::WELLS as f64
    }

    pub fn can_be_laid_out(&self) -> bool {
        self.design_flow > 0.0 && self.footprint > 0.0 && !self.is_past_limit()
    }

    /// Half of all real sites have fewer than the typical count, so only far fewer is too few.
    pub fn are_too_few(&self) -> bool {
        self.count < if self.rule == WellRule::Typical { self.needed / 2.0 } else { self.needed }
    }

    /// The design flow shared equally, which is what the pipes carry.
    pub fn flow_each(&self) -> f64 {
        self.design_flow / self.count
    }

    pub fn per_hectare(&self) -> f64 {
        self.count / self.footprint * M2_A_HECTARE
    }

    /// A warning if the wells stand closer or farther apart than at real sites. The smallest site has one.
    pub fn unusual_density(&self, system: System) -> Option<Message> {
        let ((fewest, most), density) = (USUAL_WELLS_A_HECTARE, self.per_hectare());
        let is_crowded = density > most && self.count > 1.0;
        if self.footprint == 0.0 || !(is_crowded || density < fewest) {
            return None;
        }
        let [density, fewest, most] =
            [density, fewest, most].map(|wells| roughly(WELL_DENSITY.shown(wells, system)));
        let finding = match system {
            System::Metric => msg!(
                "This layout has {density} wells per hectare. Most real sites have {fewest} to {most}.",
                density,
                fewest,
                most
            ),
            System::Us => msg!(
                "This layout has {density} wells per acre. Most real sites have {fewest} to {most}.",
                density,
                fewest,
                most
            ),
        };
        Some(if self.rule == WellRule::Depth && self.count == self.needed {
            msg!(
                "{finding} Check the depth and the radius of influence, or use the number of wells that is typical of real sites.",
                finding
            )
        } else {
            msg!("{finding} Check the number of wells and the landfill area.", finding)
        })
    }
}
