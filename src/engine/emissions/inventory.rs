//! One year's pollutants after collection and burning, by the mass balance of US EPA AP-42, section 2.4.

use super::{Class, Gases, Pollutant, SO2_WEIGHT};
use crate::{
    base::{
        message::{Message, Text},
        numbers::{percent, precisely},
        units::Unit,
    },
    engine::{run::Run, site::Site},
    project::form::{Form, Param},
};

pub const CO2_PER_METHANE: f64 = 44.01 / 16.043;
const HCL_WEIGHT: f64 = 36.461;
/// The higher heating value, on which burners' makers state their factors.
const GJ_PER_TONNE_OF_METHANE: f64 = 55.5;
const CONTROL: Param =
    Param::fraction("control_efficiency", text!("Other compounds destroyed")).usual(0.8, 1.0);
const KG_PER_GJ: Unit = Unit::of(text!("kg/GJ")).us(text!("lb/MMBtu"), 2.326);
const NOX: Param = Param::new("nox_kg_gj", text!("Nitrogen oxides"), KG_PER_GJ, 0.0, 10.0).usual(0.0, 1.0);
const EXHAUST: [Param; 3] = [
    NOX,
    NOX.named("co_kg_gj", text!("Carbon monoxide from combustion")),
    NOX.named("particles_kg_gj", text!("Particulate matter")),
];

#[derive(Debug, Clone, PartialEq)]
pub struct Burning {
    control: f64,
    /// For each of [`EXHAUST`].
    exhaust_kg_gj: [Option<f64>; 3],
}

impl Burning {
    pub fn read(form: &mut Form) -> Self {
        let control = form.number(
            &CONTROL,
            0.98,
            text!("The level that 40 CFR 60.762 requires of a flare or an engine. No mercury is destroyed"),
        );
        form.section(text!("Exhaust of the flare or engine"));
        let help = text!("The manufacturer's figure, based on the higher heating value");
        Self { control, exhaust_kg_gj: EXHAUST.map(|param| form.optional(&param, help)) }
    }
}

/// Tonnes in the year.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Release {
    pub generated_t: f64,
    pub uncollected_t: f64,
    /// Not collected, or collected and not destroyed.
    pub emitted_t: f64,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Inventory {
    /// The share of the gas that is collected.
    pub collected: f64,
    /// Carbon dioxide, NMOC, and then the trace compounds.
    pub compounds: Vec<(Pollutant, Release)>,
    pub nmoc: Release,
    pub hap: Release,
    pub voc: Release,
    pub so2_t: f64,
    pub hcl_t: f64,
    /// From burning methane.
    pub co2_t: f64,
    /// Nitrogen oxides, carbon monoxide and particles, where their factors are given.
    pub exhaust: [(Text, Option<f64>); 3],
    pub missing: Vec<Message>,
    pub warnings: Vec<Message>,
}

impl Inventory {
    /// `index` is the year's place in the run.
    pub fn of(site: &Site, run: &Run, gases: &Gases, burning: &Burning, index: usize) -> Self {
        let (methane_t, collected_t) = (run.methane_t[index], run.collected_t[index]);
        let (fraction, destruction) =
            (site.conditions.gas.methane_fraction, site.conditions.balance.destruction);
        let collected = if methane_t > 0.0 { collected_t / methane_t } else { 0.0 };
        let release = |gas: &Pollutant| {
            let generated_t = methane_t * gas.per_tonne_of_methane(fraction);
            let destroyed = if gas.burns { collected * burning.control } else { 0.0 };
            Release {
                generated_t,
                uncollected_t: generated_t * (1.0 - collected),
                emitted_t: generated_t * (1.0 - destroyed),
            }
        };
        let total = |counts: fn(Class) -> bool| {
            let releases = gases.traces.iter().filter(|gas| counts(gas.class)).map(release);
            releases.fold(Release::default(), |sum, one| Release {
                generated_t: sum.generated_t + one.generated_t,
                uncollected_t: sum.uncollected_t + one.uncollected_t,
                emitted_t: sum.emitted_t + one.emitted_t,
            })
        };
        let collected_moles = |atoms: fn(&Pollutant) -> f64| -> f64 {
            let moles =
                |gas: &Pollutant| collected_t * gas.per_tonne_of_methane(fraction) / gas.molecular_weight;
            gases.traces.iter().map(|gas| moles(gas) * atoms(gas)).sum()
        };
        let exhaust = std::array::from_fn(|at| {
            let factor = burning.exhaust_kg_gj[at].or((collected_t == 0.0).then_some(0.0));
            (EXHAUST[at].label, factor.map(|kg_gj| collected_t * GJ_PER_TONNE_OF_METHANE * kg_gj / 1000.0))
        });
        let all =
            [Pollutant::carbon_dioxide(fraction), gases.nmoc.clone()].into_iter().chain(gases.traces.clone());
        let unknown: Vec<Text> =
            exhaust.iter().filter(|(_, tonnes)| tonnes.is_none()).map(|(name, _)| *name).collect();
        let unknown = (!unknown.is_empty()).then(|| {
            msg!(
                "No emission factors are entered for the flare or engine, so these are left out: {pollutants}.",
                pollutants = Message::and(unknown)
            )
        });
        let poor_flare = (collected_t > 0.0 && destruction < burning.control - 0.1).then(|| {
            msg!(
                "The flare destroys {methane} of the methane, so it is unlikely to destroy {others} of the other compounds.",
                methane = percent(destruction),
                others = percent(burning.control)
            )
        });
        Self {
            collected,
            compounds: all.map(|gas| (gas.clone(), release(&gas))).collect(),
            nmoc: release(&gases.nmoc),
            hap: total(Class::is_hap),
            voc: total(Class::is_voc),
            so2_t: collected_moles(Pollutant::sulphur_atoms) * SO2_WEIGHT,
            hcl_t: collected_moles(|gas| gas.chlorine_atoms.into()) * burning.control * HCL_WEIGHT,
            co2_t: collected_t * destruction * CO2_PER_METHANE,
            exhaust,
            missing: unknown.into_iter().collect(),
            warnings: poor_flare.into_iter().chain(mixed_bases(run, gases)).collect(),
        }
    }
}

/// LandGEM's Clean Air Act gas goes with that Act's concentration.
fn mixed_bases(run: &Run, gases: &Gases) -> Option<Message> {
    let is_for_permits = run.choice("preset").is_some_and(|preset| preset.starts_with("caa"));
    (is_for_permits && gases.is_inventory_default).then(|| {
        msg!(
            "The gas follows LandGEM's Clean Air Act preset, but its NMOC is the inventory value of {ppmv} ppmv. The Clean Air Act's concentrations and Tier 1 use 4,000 ppmv.",
            ppmv = precisely(gases.nmoc.ppmv)
        )
    })
}
