//! Carbon dioxide, NMOC and trace compounds, from their concentrations in the gas.

use super::LISTED;
use crate::{
    base::{
        error::{Error, Result},
        quantity::{KMOL_PER_M3_AT_20_C, Reference},
        units::{self, Unit},
    },
    project::{
        Compound,
        form::{Form, Opt, Param},
    },
};
use std::collections::BTreeSet;

pub const CONCENTRATION: Param = Param::new("ppmv", "Concentration", units::PPMV, 0.0, 1e6);
pub const MOLECULAR_WEIGHT: Param =
    Param::new("molecular_weight", "Molecular weight", Unit::of("g/mol"), 1.0, 2000.0);
const NMOC: Param = CONCENTRATION.named("nmoc_ppmv", "NMOC as hexane").usual(0.0, 15_000.0);
const HEXANE_WEIGHT: f64 = 86.18;
const CO2_WEIGHT: f64 = 44.01;

/// NMOC in ppmv, without and with co-disposal.
const NMOC_BASES: [Opt<[f64; 2]>; 3] = [
    ("inventory", "Inventory", [600.0, 2400.0]),
    ("caa", "Clean Air Act", [4000.0, 4000.0]),
    ("landgem_2", "Inventory, LandGEM 2", [595.0, 2420.0]),
];

#[derive(Debug, Clone, PartialEq)]
pub struct Pollutant {
    pub name: String,
    pub ppmv: f64,
    pub molecular_weight: f64,
    pub class: &'static str,
    /// Whether the concentration is the user's own.
    pub own: bool,
}

impl Pollutant {
    fn new(name: &str, ppmv: f64, molecular_weight: f64, class: &'static str) -> Self {
        Self { name: name.to_owned(), ppmv, molecular_weight, class, own: false }
    }

    /// All the gas that is not methane.
    pub fn carbon_dioxide(methane_fraction: f64) -> Self {
        Self::new("Carbon dioxide", (1.0 - methane_fraction) * 1e6, CO2_WEIGHT, "")
    }

    /// Tonnes of this pollutant in the gas that holds one tonne of methane.
    pub fn per_tonne_of_methane(&self, methane_fraction: f64) -> f64 {
        let gas_m3 = Reference::LANDGEM.methane_m3(1.0) / methane_fraction;
        gas_m3 * self.ppmv / 1e6 * self.molecular_weight * KMOL_PER_M3_AT_20_C / 1000.0
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Gases {
    pub nmoc: Pollutant,
    pub traces: Vec<Pollutant>,
}

impl Gases {
    pub fn read(form: &mut Form) -> Self {
        let co_disposal = form.flag(
            ("co_disposal", "Hazardous waste was co-disposed"),
            false,
            "Raises NMOC, benzene and toluene",
        );
        let by_basis = form
            .choice(
                ("nmoc_basis", "NMOC default"),
                &NMOC_BASES,
                "inventory",
                "LandGEM's sets of concentrations",
            )
            .2;
        let nmoc =
            form.number(&NMOC, by_basis[usize::from(co_disposal)], "US EPA 2005, LandGEM 3.02 user's guide");
        let traces = LISTED.iter().map(|listed| {
            let ppmv = if co_disposal { listed.co_disposal_ppmv } else { listed.ppmv };
            Pollutant::new(listed.name, ppmv, listed.molecular_weight, listed.class)
        });
        Self { nmoc: Pollutant::new("NMOC", nmoc, HEXANE_WEIGHT, ""), traces: traces.collect() }
    }

    pub fn with_own(mut self, compounds: &[Compound]) -> Result<Self> {
        let mut seen = BTreeSet::new();
        for (index, compound) in compounds.iter().enumerate() {
            let place = |key: &str| format!("compounds[{index}].{key}");
            if let Some(cause) = compound_fault(compound) {
                return Err(Error::invalid(place("name"), cause));
            }
            let (name, listed) = (compound.name.trim(), listed_index(&compound.name));
            if !seen.insert(listed.map_or(name, |listed| LISTED[listed].name).to_lowercase()) {
                return Err(Error::invalid(place("name"), format!("{name} is listed twice")));
            }
            let own = match listed {
                Some(listed) => &mut self.traces[listed],
                None => {
                    self.traces.push(Pollutant::new(name, 0.0, 0.0, ""));
                    let last = self.traces.len() - 1;
                    &mut self.traces[last]
                }
            };
            own.own = true;
            own.ppmv = CONCENTRATION.check(compound.ppmv, || place("ppmv"))?;
            if let Some(weight) = compound.molecular_weight {
                own.molecular_weight = MOLECULAR_WEIGHT.check(weight, || place("molecular_weight"))?;
            }
        }
        Ok(self)
    }
}

/// Finds a listed compound by its full name or by either of the two in it, in any letter case.
fn listed_index(name: &str) -> Option<usize> {
    let name = name.trim().to_lowercase().replace("sulph", "sulf");
    LISTED.iter().position(|listed| {
        let full = listed.name.to_lowercase();
        full == name || full.trim_end_matches(')').split(" (").any(|alias| alias == name && alias != "total")
    })
}

pub fn compound_fault(compound: &Compound) -> Option<String> {
    let name = compound.name.trim();
    if name.is_empty() {
        Some("Give the compound a name".to_owned())
    } else if compound.molecular_weight.is_none() && listed_index(name).is_none() {
        Some(format!("“{name}” is not a listed compound, so it needs a molecular weight"))
    } else {
        None
    }
}
