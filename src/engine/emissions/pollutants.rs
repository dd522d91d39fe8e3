//! Carbon dioxide, NMOC and trace compounds, from their concentrations in the gas.

use super::{Class, LISTED};
use crate::{
    base::{
        error::{Error, Result},
        message::{Message, verbatim},
        quantity::{KMOL_PER_M3_AT_20_C, Reference},
        units::{self, Unit},
    },
    project::{
        Compound,
        form::{Form, Opt, Param},
    },
};
use std::collections::BTreeSet;

pub const CONCENTRATION: Param = Param::new("ppmv", text!("Concentration"), units::PPMV, 0.0, 1e6);
pub const MOLECULAR_WEIGHT: Param =
    Param::new("molecular_weight", text!("Molecular weight"), Unit::of(text!("g/mol")), 1.0, 2000.0);
const NMOC: Param = CONCENTRATION.named("nmoc_ppmv", text!("NMOC as hexane")).usual(0.0, 15_000.0);
const HEXANE_WEIGHT: f64 = 86.18;
const CO2_WEIGHT: f64 = 44.01;

pub const SO2_WEIGHT: f64 = 64.066;

/// NMOC in ppmv without and with co-disposal, and then carbon monoxide.
const BASES: [Opt<([f64; 2], f64)>; 5] = [
    ("inventory", text!("Inventory, LandGEM 3.02"), ([600.0, 2400.0], 140.0)),
    ("caa", text!("Clean Air Act, LandGEM 3.02"), ([4000.0, 4000.0], 140.0)),
    ("inventory_3_1", text!("Inventory, LandGEM 3.1"), ([550.0, 2400.0], 105.0)),
    ("caa_3_1", text!("Clean Air Act, LandGEM 3.1"), ([4000.0, 4000.0], 110.0)),
    ("landgem_2", text!("Inventory, LandGEM 2"), ([595.0, 2420.0], 140.0)),
];

#[derive(Debug, Clone, PartialEq)]
pub struct Pollutant {
    /// A trace compound's name as a project stores it, in every language.
    pub key: String,
    pub name: Message,
    pub ppmv: f64,
    pub molecular_weight: f64,
    pub class: Class,
    pub chlorine_atoms: u8,
    /// Whether a flare destroys it.
    pub burns: bool,
    /// Whether the concentration is the user's own.
    pub own: bool,
}

impl Pollutant {
    fn new(name: impl Into<Message>, ppmv: f64, molecular_weight: f64) -> Self {
        let (key, name, class) = (String::new(), name.into(), Class::Neither);
        Self { key, name, ppmv, molecular_weight, class, chlorine_atoms: 0, burns: true, own: false }
    }

    /// All the gas that is not methane.
    pub fn carbon_dioxide(methane_fraction: f64) -> Self {
        Self {
            burns: false,
            ..Self::new(text!("Carbon dioxide"), (1.0 - methane_fraction) * 1e6, CO2_WEIGHT)
        }
    }

    /// By its stored name, so that a compound of the user's own counts too.
    pub fn sulphur_atoms(&self) -> f64 {
        let key = self.key.to_lowercase();
        let has = |parts: &[&str]| f64::from(parts.iter().any(|part| key.contains(part)));
        has(&["sulfide", "sulphide", "mercaptan"]) + has(&["disulfide", "disulphide"])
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
    /// Whether NMOC is left at a default that is meant for inventories and not for permits.
    pub is_inventory_default: bool,
}

impl Gases {
    pub fn read(form: &mut Form) -> Self {
        let co_disposal = form.flag(
            ("co_disposal", text!("The site also took hazardous waste")),
            false,
            text!("This raises NMOC, benzene and toluene"),
        );
        let help = text!(
            "The values of LandGEM 3.1 are from a second-hand copy. Its 550 ppmv is for waste placed from 1992"
        );
        let &(basis, _, (by_basis, carbon_monoxide)) =
            form.choice(("nmoc_basis", text!("Default concentrations")), &BASES, "inventory", help);
        let nmoc = form.number(&NMOC, by_basis[usize::from(co_disposal)], text!("US EPA's LandGEM"));
        let traces = LISTED.iter().map(|listed| {
            let ppmv = match listed.key() {
                "Carbon monoxide" => carbon_monoxide,
                _ if co_disposal => listed.co_disposal_ppmv,
                _ => listed.ppmv,
            };
            Pollutant {
                key: listed.key().to_owned(),
                class: listed.class,
                chlorine_atoms: listed.chlorine_atoms,
                burns: listed.key() != "Mercury (total)",
                ..Pollutant::new(listed.name, ppmv, listed.molecular_weight)
            }
        });
        Self {
            nmoc: Pollutant::new(text!("NMOC"), nmoc, HEXANE_WEIGHT),
            traces: traces.collect(),
            is_inventory_default: !basis.starts_with("caa") && !form.is_entered(NMOC.key),
        }
    }

    pub fn with_own(mut self, compounds: &[Compound]) -> Result<Self> {
        let mut seen = BTreeSet::new();
        for (index, compound) in compounds.iter().enumerate() {
            let place = |key: &str| format!("compounds[{index}].{key}");
            if let Some(cause) = compound_fault(compound) {
                return Err(Error::invalid(place("name"), cause));
            }
            let (name, listed) = (compound.name.trim(), listed_index(&compound.name));
            if !seen.insert(listed.map_or(name, |listed| LISTED[listed].key()).to_lowercase()) {
                return Err(Error::invalid(
                    place("name"),
                    msg!("{name} is listed twice", name = verbatim(name)),
                ));
            }
            let own = match listed {
                Some(listed) => &mut self.traces[listed],
                None => {
                    let unlisted = Pollutant::new(verbatim(name), 0.0, 0.0);
                    self.traces.push(Pollutant { key: name.to_owned(), ..unlisted });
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
        let full = listed.key().to_lowercase();
        full == name || full.trim_end_matches(')').split(" (").any(|alias| alias == name && alias != "total")
    })
}

pub fn compound_fault(compound: &Compound) -> Option<Message> {
    let name = compound.name.trim();
    if name.is_empty() {
        Some(msg!("Give the compound a name"))
    } else if compound.molecular_weight.is_none() && listed_index(name).is_none() {
        Some(msg!("“{name}” is not a listed compound, so it needs a molecular weight", name = verbatim(name)))
    } else {
        None
    }
}
