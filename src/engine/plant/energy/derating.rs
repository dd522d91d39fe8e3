//! What heat, height and part load take from a generator.

use super::{
    air::{AIR, Air, ELEVATION},
    cycle::Cycle,
    technology::Machine,
};
use crate::{base::quantity::METRES_PER_FOOT, project::form::Form};

pub const DERATE: &str = "derate";
/// The share of its full fuel that a unit burns with no load.
const IDLE_FUEL: f64 = 0.2;

/// The power that each kind of machine gives on the site, over its rating.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Derating {
    /// `None` for a plant that is taken at its rating.
    pub air: Option<Air>,
    turbine: f64,
    engine: f64,
}

impl Derating {
    /// `mean_c` is the site's mean temperature, if it has one.
    pub fn read(form: &mut Form, mean_c: Option<f64>) -> Self {
        let help = text!("A generator gives less power in hot or thin air, so a larger one must be bought");
        let applies = form.flag((DERATE, text!("Derate for temperature and elevation")), false, help);
        let air = form.when(applies, |form| {
            let help =
                text!("The yearly mean. If this is empty, it is the site's mean temperature, or else 15 °C");
            Air {
                celsius: form.optional(&AIR, help).or(mean_c).unwrap_or(Air::ISO.celsius),
                elevation_m: form.number(&ELEVATION, 0.0, text!("The height above sea level")),
            }
        });
        if !applies {
            return Self { air: None, turbine: 1.0, engine: 1.0 };
        }
        Self { air: Some(air), turbine: Cycle::derating(air), engine: of_engine(air) }
    }

    pub fn of(&self, machine: Machine) -> f64 {
        match machine {
            Machine::None => 1.0,
            Machine::Engine => self.engine,
            Machine::Turbine => self.turbine,
        }
    }
}

/// 1 % for each 5.5 °C (Momo 2009) above the 25 °C of an engine's rating, and 4 % for each 1,000 ft above the first
/// 1,000 (US EPA's catalogue of CHP technologies, recalled).
fn of_engine(air: Air) -> f64 {
    let thousands_of_feet = air.elevation_m / METRES_PER_FOOT / 1000.0;
    (1.0 - 0.01 * (air.celsius - 25.0).max(0.0) / 5.5) * (1.0 - 0.04 * (thousands_of_feet - 1.0).max(0.0))
}

/// The fuel burnt and the power made from the fuel `offered`, each counted in units at full load.
///
/// Efficiency against full load is L / (0.2 + 0.8 L), and the fewest units run. A remainder that could not keep
/// one more unit idling is flared.
pub fn at_part_load(offered: f64) -> (f64, f64) {
    let (full, rest) = (offered.floor(), offered.fract());
    if rest > IDLE_FUEL { (offered, full + (rest - IDLE_FUEL) / (1.0 - IDLE_FUEL)) } else { (full, full) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn part_load_follows_its_curve_and_stays_near_capstones_c65() {
        for (load, derived, maker) in [(0.75, 0.938, 0.917), (0.5, 0.833, 0.848), (0.25, 0.625, 0.658)] {
            let (fuel, power) = at_part_load(0.2 + 0.8 * load);
            assert!((power - load).abs() < 1e-12 && (power / fuel - derived).abs() < 6e-4);
            assert!((power / fuel - maker).abs() < 0.035);
        }
    }

    #[test]
    fn more_gas_never_gives_less_power() {
        let powers: Vec<f64> = (0..400).map(|step| at_part_load(f64::from(step) / 100.0).1).collect();
        assert!(powers.is_sorted() && powers[20] == 0.0 && powers[300] == 3.0);
    }
}
