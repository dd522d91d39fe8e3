//! The seven kinds of plant, with LFGcost-Web's cost curves and the sizes that those hold for.

use crate::{
    base::{message::Text, quantity::M3_PER_FT3},
    engine::plant::units::KWH_PER_BTU,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Product {
    Nothing,
    Electricity,
    Gas,
}

/// What drives a generator, which decides how heat and height derate it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Machine {
    None,
    Engine,
    Turbine,
}

/// What a plant asks of its gas.
#[derive(Debug, Clone, Copy)]
pub struct FuelNeeds {
    pub least_methane: f64,
    pub h2s_ppmv: f64,
    /// Absolute, and reached in so many stages.
    pub kpa: f64,
    pub stages: f64,
    /// Whether the longer list of Momo 2009, table 8, applies.
    pub has_makers_limits: bool,
    pub source: Text,
}

const fn assumed_needs(least_methane: f64, h2s_ppmv: f64, kpa: f64, stages: f64) -> FuelNeeds {
    let source =
        text!("This is an assumption for this kind of plant. Ask its manufacturer or the buyer of the gas");
    FuelNeeds { least_methane, h2s_ppmv, kpa, stages, has_makers_limits: false, source }
}

/// Published emission factors (Momo 2009, tables 7 and 9).
#[derive(Debug, Clone, Copy)]
pub enum Exhaust {
    Unknown,
    PoundsPerMmbtuOfFuel(&'static [(Text, f64)]),
    PoundsPerMwh(&'static [(Text, f64)]),
}

/// The curves take the size of one unit: kW for a generator, else cfm of landfill gas.
#[derive(Debug, Clone, Copy)]
pub struct Technology {
    pub key: &'static str,
    pub name: Text,
    /// The name as it is written within a sentence.
    pub name_in_sentence: Text,
    pub product: Product,
    /// Gross output over the fuel's heat.
    pub efficiency: f64,
    pub own_use: f64,
    /// Heat that can be recovered for each unit of gross electricity.
    pub heat_ratio: f64,
    pub sizes: (f64, f64),
    pub dollar_year: i32,
    pub capital: fn(f64) -> f64,
    pub capital_rule: Text,
    /// Dollars a gross kWh for a generator, else dollars a year.
    pub running: fn(f64) -> f64,
    pub running_rule: Text,
    pub source: Text,
    pub exhaust: Exhaust,
    /// Whether it pipes its gas to a customer.
    pub has_pipeline: bool,
    /// Whether it upgrades its gas for the grid, which has a price of its own.
    pub upgrades_gas: bool,
    /// Electricity bought to treat and compress one m³ of the gas that it takes in.
    pub compression_kwh_m3: f64,
    /// The years after which the equipment is bought again.
    pub equipment_life: i32,
    pub machine: Machine,
    /// The largest generator that runs as one, for part load.
    pub unit_kw: f64,
    pub needs: FuelNeeds,
}

const PRINTED: Text = text!("US EPA's LFGcost-Web, as printed in Sipatela 2017");
const TRANSCRIBED: Text = text!("LFGcost-Web, from a second-hand copy");

const fn from_btu_per_kwh(heat_rate: f64) -> f64 {
    1.0 / (heat_rate * KWH_PER_BTU)
}

const FLARE: Technology = Technology {
    key: "flare",
    name: text!("Flare only"),
    name_in_sentence: text!("flare only"),
    product: Product::Nothing,
    efficiency: 1.0,
    own_use: 0.0,
    heat_ratio: 0.0,
    sizes: (0.0, f64::INFINITY),
    dollar_year: 2013,
    capital: |_| 0.0,
    capital_rule: Text::EMPTY,
    running: |_| 0.0,
    running_rule: Text::EMPTY,
    source: PRINTED,
    exhaust: Exhaust::Unknown,
    has_pipeline: false,
    upgrades_gas: false,
    compression_kwh_m3: 0.0,
    equipment_life: 20,
    machine: Machine::None,
    unit_kw: 1000.0,
    needs: assumed_needs(0.25, 500.0, 120.0, 1.0),
};

pub const ENGINE: Technology = Technology {
    key: "engine",
    name: text!("Engine"),
    name_in_sentence: text!("engine"),
    product: Product::Electricity,
    efficiency: from_btu_per_kwh(11_250.0),
    own_use: 0.07,
    heat_ratio: 3800.0 * KWH_PER_BTU,
    sizes: (800.0, f64::INFINITY),
    machine: Machine::Engine,
    unit_kw: 1600.0,
    needs: assumed_needs(0.4, 500.0, 120.0, 1.0),
    capital: |kw| 1300.0 * kw + 1_350_000.0,
    capital_rule: text!("1,300 × kW + 1,350,000"),
    running: |_| 0.025,
    running_rule: text!("0.025 per gross kWh"),
    exhaust: Exhaust::PoundsPerMmbtuOfFuel(&[
        (text!("Nitrogen oxides"), 0.2),
        (text!("Carbon monoxide"), 0.79),
        (text!("Particulates"), 0.16),
    ]),
    ..FLARE
};

const SMALL_ENGINE: Technology = Technology {
    key: "small_engine",
    name: text!("Small engine"),
    name_in_sentence: text!("small engine"),
    efficiency: from_btu_per_kwh(18_200.0),
    own_use: 0.08,
    sizes: (100.0, 1000.0),
    unit_kw: 1000.0,
    dollar_year: 2008,
    capital: |kw| 2300.0 * kw,
    capital_rule: text!("2,300 × kW"),
    running: |_| 0.024,
    running_rule: text!("0.024 per gross kWh"),
    source: TRANSCRIBED,
    ..ENGINE
};

const TURBINE: Technology = Technology {
    key: "turbine",
    name: text!("Turbine"),
    name_in_sentence: text!("turbine"),
    product: Product::Electricity,
    efficiency: from_btu_per_kwh(13_000.0),
    own_use: 0.12,
    heat_ratio: 5500.0 * KWH_PER_BTU,
    sizes: (3000.0, f64::INFINITY),
    machine: Machine::Turbine,
    unit_kw: 5000.0,
    needs: assumed_needs(0.35, 1000.0, 1400.0, 2.0),
    dollar_year: 2008,
    capital: |kw| (2340.0 * kw - 0.103 * kw * kw).max(1015.0 * kw) + 250_000.0,
    capital_rule: text!("max(2,340 × kW − 0.103 × kW², 1,015 × kW) + 250,000"),
    running: |_| 0.0144,
    running_rule: text!("0.0144 per gross kWh"),
    source: TRANSCRIBED,
    ..FLARE
};

const MICROTURBINE: Technology = Technology {
    key: "microturbine",
    name: text!("Microturbine"),
    name_in_sentence: text!("microturbine"),
    product: Product::Electricity,
    efficiency: from_btu_per_kwh(14_000.0),
    own_use: 0.17,
    // Ylivieska's unit (Momo 2009).
    heat_ratio: 165.0 / 112.0,
    sizes: (30.0, 750.0),
    machine: Machine::Turbine,
    unit_kw: 750.0,
    needs: FuelNeeds {
        has_makers_limits: true,
        source: text!("Momo 2009, tables 8 and 11"),
        ..assumed_needs(0.35, 25.0, 682.0, 1.0)
    },
    equipment_life: 10,
    dollar_year: 2006,
    capital: |kw| 19_278.0 * kw.powf(0.6207),
    capital_rule: text!("19,278 × kW^0.6207 per unit"),
    running: |kw| 0.0736 - 0.0094 * kw.ln(),
    running_rule: text!("0.0736 − 0.0094 ln(kW of a unit), per gross kWh"),
    source: text!("LFGcost-Web, as printed in Sipatela 2017; its range is from a second-hand copy"),
    exhaust: Exhaust::PoundsPerMwh(&[
        (text!("Nitrogen oxides"), 0.72),
        (text!("Carbon monoxide"), 0.45),
        (text!("Hydrocarbons"), 0.15),
    ]),
    ..FLARE
};

const DIRECT_USE: Technology = Technology {
    key: "direct_use",
    name: text!("Direct use"),
    name_in_sentence: text!("direct use"),
    product: Product::Gas,
    capital: |cfm| 360_000.0 * (cfm / 700.0).powf(0.6),
    capital_rule: text!("360,000 × (cfm / 700)^0.6"),
    running: |cfm| 57_000.0 * (cfm / 700.0).powf(0.2),
    running_rule: text!("57,000 × (cfm / 700)^0.2"),
    source: text!("LFGcost-Web's value, from memory, not checked"),
    has_pipeline: true,
    needs: assumed_needs(0.35, 1000.0, 200.0, 1.0),
    ..FLARE
};

const PIPELINE_GAS: Technology = Technology {
    key: "pipeline_gas",
    name: text!("Pipeline gas"),
    name_in_sentence: text!("pipeline gas"),
    product: Product::Gas,
    own_use: 0.1,
    upgrades_gas: true,
    needs: assumed_needs(0.45, 4.0, 2860.0, 3.0),
    compression_kwh_m3: 0.009 / M3_PER_FT3,
    sizes: (1000.0, 6000.0),
    dollar_year: 2019,
    capital: |cfm| 6e6 * (0.0003 * cfm).exp() + 1e6,
    capital_rule: text!("6,000,000 × exp(0.0003 × cfm) + 1,000,000 per unit"),
    running: |cfm| 250.0 * cfm + 148_000.0,
    running_rule: text!("250 × cfm + 148,000 per unit"),
    source: TRANSCRIBED,
    ..FLARE
};

pub const TECHNOLOGIES: [&Technology; 7] =
    [&FLARE, &ENGINE, &SMALL_ENGINE, &TURBINE, &MICROTURBINE, &DIRECT_USE, &PIPELINE_GAS];
