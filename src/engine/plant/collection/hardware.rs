//! How a well is built, and what the drains and the flare must take (Sipatela 2017, tables 2.12 and 4.4).

use crate::{
    base::units::CELSIUS,
    engine::plant::energy::water_held,
    project::form::{Form, Param},
};
use std::f64::consts::PI;

const SCREEN_SHARE: f64 = 0.75;
const GRAVEL_ABOVE: f64 = 0.3;
const GRAVEL_BELOW: f64 = 0.6;
const BENTONITE: f64 = 0.9;
const CLAY: f64 = 1.2;
/// A shorter screen is taken as no well at all.
const SHORTEST_SCREEN: f64 = 1.0;
pub const CASING_MM: f64 = 150.0;
/// The lower heating value.
const METHANE_MJ_NM3: f64 = 35.79;

const WELLHEAD: Param =
    Param::new("wellhead_c", text!("Gas temperature at the wellhead"), CELSIUS, 0.0, 70.0);
const COOLED: Param = Param::new("cooled_c", text!("Gas temperature in the pipes"), CELSIUS, -20.0, 70.0);

/// The depths in m at which each part of a well ends. Each starts where the one before it ends.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct WellSchedule {
    /// Around the casing: soil, clay, bentonite and gravel.
    pub fill: [f64; 4],
    /// Plain casing, then the screen.
    pub pipe: [f64; 2],
}

impl WellSchedule {
    /// A shallow well gives up screen to keep its seals. `None` if too little is left.
    pub fn of(depth: f64) -> Option<Self> {
        let screen_top = ((1.0 - SCREEN_SHARE) * depth).max(CLAY + BENTONITE + GRAVEL_ABOVE);
        let gravel_top = screen_top - GRAVEL_ABOVE;
        let clay_top = (gravel_top - BENTONITE - CLAY).max(0.0);
        (depth - screen_top >= SHORTEST_SCREEN).then_some(Self {
            fill: [clay_top, gravel_top - BENTONITE, gravel_top, depth + GRAVEL_BELOW],
            pipe: [screen_top, depth],
        })
    }

    /// The m³ of fill that lie between two depths of the borehole.
    pub fn fill_m3(&self, (top, bottom): (f64, f64), borehole_radius: f64) -> f64 {
        let casing = (CASING_MM / 2000.0).min(borehole_radius);
        PI * (borehole_radius.powi(2) * (bottom - top) - casing.powi(2) * (bottom.min(self.pipe[1]) - top))
    }
}

/// The least slope that drains a pipe on the fill, which settles, and off it.
pub fn least_slopes(gas_runs_uphill: bool) -> [f64; 2] {
    if gas_runs_uphill { [0.04, 0.03] } else { [0.02, 0.01] }
}

pub fn flare_duty_kw(flow_nm3_h: f64, methane_fraction: f64) -> f64 {
    flow_nm3_h * methane_fraction * METHANE_MJ_NM3 / 3.6
}

/// The gas leaves the wells saturated, and drops water as it cools in the pipes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Cooling {
    pub wellhead_c: f64,
    pub cooled_c: f64,
}

impl Cooling {
    pub fn read(form: &mut Form) -> Self {
        let wellhead_c =
            form.number(&WELLHEAD, 40.0, text!("This is typical of warm waste. Measure your own"));
        let cooled_c = form.number(
            &COOLED,
            15.0,
            text!("This is an assumption. Use the cold season, to size the condensate drains"),
        );
        Self { wellhead_c, cooled_c: cooled_c.min(wellhead_c) }
    }

    pub fn condensate_l_day(&self, flow_nm3_h: f64, air_kpa: f64) -> f64 {
        24.0 * flow_nm3_h * (water_held(self.wellhead_c, air_kpa) - water_held(self.cooled_c, air_kpa))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn chungas_well_is_as_published() {
        let WellSchedule { fill: [soil, clay, bentonite, gravel], pipe: [plain, screen] } =
            WellSchedule::of(13.5).unwrap();
        let lengths = [screen - plain, plain - bentonite, gravel - screen, bentonite - clay, clay - soil];
        assert_eq!(lengths.map(|metres| (metres * 100.0).round()), [1013.0, 30.0, 60.0, 90.0, 120.0]);
    }

    #[test]
    fn a_shallow_well_keeps_its_seals_or_is_not_built() {
        let well = WellSchedule::of(6.0).unwrap();
        assert!(
            well.fill[0] < 1e-12 && (well.fill[2] - 2.1).abs() < 1e-12 && (well.pipe[0] - 2.4).abs() < 1e-12
        );
        assert_eq!(WellSchedule::of(3.0), None);
    }

    #[test]
    fn slopes_duty_and_condensate_are_as_published_or_derived() {
        assert_eq!([false, true].map(least_slopes), [[0.02, 0.01], [0.04, 0.03]]);
        assert!(
            (flare_duty_kw(2500.0, 0.5) / 12_429.0 - 1.0).abs() < 2e-4,
            "35.79 MJ/Nm³ is rounded to that"
        );
        let cooling = Cooling { wellhead_c: 40.0, cooled_c: 15.0 };
        assert_eq!(cooling.condensate_l_day(1786.0, 101.325).round(), 2118.0);
    }
}
