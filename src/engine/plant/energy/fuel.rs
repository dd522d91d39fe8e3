//! The gas against the chosen plant's fuel limits. A microturbine's are Ingersoll Rand's (Momo 2009, table 8).

use super::{
    technology::{Product, Technology},
    treatment::Treatment,
};
use crate::{
    base::{
        message::Text,
        units::{PERCENT, PPMV, Unit},
    },
    engine::emissions::Gases,
    project::form::{Form, Param},
};

const PPM: Unit = Unit::of(text!("ppm"));

/// What only a sample can tell, each with its limit.
const SAMPLED: [(Param, f64); 7] = [
    (Param::fraction("co2_fraction", text!("Carbon dioxide")), 0.45),
    (Param::fraction("oxygen_fraction", text!("Oxygen")), 0.03),
    (Param::fraction("hydrogen_fraction", text!("Hydrogen")), 0.05),
    (Param::new("moisture_ppm", text!("Moisture"), PPM, 0.0, 1e6), 150.0),
    (Param::new("siloxanes_ppbv", text!("Siloxanes"), Unit::of(text!("ppbv")), 0.0, 1e9), 10.0),
    (Param::new("particle_size_um", text!("Mean particle size"), Unit::of(text!("µm")), 0.0, 1e4), 3.0),
    (Param::new("alkali_ppm", text!("Alkali metal sulphides"), PPM, 0.0, 1e6), 0.6),
];

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum FuelLimit {
    AtLeast(f64),
    AtMost(f64),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct FuelCheck {
    pub name: Text,
    pub unit: Unit,
    pub value: Option<f64>,
    pub bound: FuelLimit,
}

impl FuelCheck {
    /// `None` if it was not measured.
    pub fn passes(&self) -> Option<bool> {
        // So that 1 − 0.55 is within a limit of 0.45.
        const ROUNDING: f64 = 1e-12;
        self.value.map(|value| match self.bound {
            FuelLimit::AtLeast(least) => value >= least - ROUNDING,
            FuelLimit::AtMost(most) => value <= most + ROUNDING,
        })
    }
}

/// The user's gas analysis, and the treatment that the plant needs.
#[derive(Debug, Clone, Copy)]
pub struct GasAnalysis {
    sampled: [Option<f64>; SAMPLED.len()],
    pub treatment: Treatment,
}

impl GasAnalysis {
    pub fn read(form: &mut Form, technology: &Technology) -> Self {
        let treatment = Treatment::read(form, technology);
        let sampled = std::array::from_fn(|index| {
            let help = if index == 0 {
                text!("If this is empty, it is all the gas that is not methane")
            } else {
                text!("From a gas sample")
            };
            form.when(technology.needs.has_makers_limits, |form| form.optional(&SAMPLED[index].0, help))
        });
        Self { sampled, treatment }
    }

    pub fn checks(&self, technology: &Technology, methane_fraction: f64, gases: &Gases) -> Vec<FuelCheck> {
        let ppmv_of = |counts: &dyn Fn(&str) -> bool| -> f64 {
            gases
                .traces
                .iter()
                .filter(|trace| counts(&trace.key.to_lowercase()))
                .map(|trace| trace.ppmv)
                .sum()
        };
        let is_halogenated =
            |name: &str| ["chlor", "fluor", "brom", "iod"].iter().any(|part| name.contains(part));
        let at_most =
            |name, unit, value, most| FuelCheck { name, unit, value, bound: FuelLimit::AtMost(most) };
        let trace = |name, ppmv, most| at_most(name, PPMV, Some(ppmv), most);
        let mut checks = vec![FuelCheck {
            name: text!("Methane"),
            unit: PERCENT,
            value: Some(methane_fraction),
            bound: FuelLimit::AtLeast(technology.needs.least_methane),
        }];
        if technology.product != Product::Nothing {
            checks.push(trace(
                text!("Hydrogen sulfide"),
                hydrogen_sulphide_ppmv(gases),
                self.treatment.h2s_limit_ppmv,
            ));
        }
        if !technology.needs.has_makers_limits {
            return checks;
        }
        checks.extend([
            trace(text!("Halogenated compounds"), ppmv_of(&is_halogenated), 200.0),
            trace(text!("NMOC"), gases.nmoc.ppmv, 1500.0),
            trace(text!("Ethane"), ppmv_of(&|name| name == "ethane"), 80_000.0),
            trace(
                text!("Propane and butane"),
                ppmv_of(&|name| matches!(name, "propane" | "butane")),
                20_000.0,
            ),
        ]);
        let mut values = self.sampled;
        values[0].get_or_insert(1.0 - methane_fraction);
        checks.extend(
            SAMPLED
                .iter()
                .zip(values)
                .map(|((param, most), value)| at_most(param.label, param.unit, value, *most)),
        );
        checks
    }
}

pub fn hydrogen_sulphide_ppmv(gases: &Gases) -> f64 {
    let is_h2s = |key: &str| {
        ["hydrogen sulfide", "hydrogen sulphide", "h2s"].iter().any(|name| key.eq_ignore_ascii_case(name))
    };
    gases.traces.iter().filter(|trace| is_h2s(&trace.key)).map(|trace| trace.ppmv).fold(0.0, f64::max)
}
