//! A recuperated microturbine's cycle (Momo 2009, equations 2.1 to 2.12).
//!
//! Equations 2.2 and 2.3 print the exponent k for (k − 1)/k. The thesis has none for the recuperator, combustor or
//! exhaust, so heat balances close the cycle. The default efficiencies were tuned to give Ylivieska's 112 kW.

use super::{
    air::{Air, GAS_CONSTANT, SEA_LEVEL_KPA, ZERO_C_IN_K},
    compression::{FuelGas, MOLAR_VOLUME},
};
use crate::{
    base::{
        error::{Error, Result},
        message::Text,
        units::{CELSIUS, KILOWATTS, PERCENT, Unit},
    },
    engine::plant::units::{GAS_PRESSURE, MASS_FLOW},
    project::form::{Form, Param, Settings},
};

/// (k − 1)/k, of air and of the hot gas.
const AIR_EXPONENT: f64 = 0.4 / 1.4;
const HOT_EXPONENT: f64 = 0.31 / 1.31;
/// Heat capacities in kJ/(kg K).
const AIR_CP: f64 = GAS_CONSTANT / (28.97 * AIR_EXPONENT);
const HOT_CP: f64 = GAS_CONSTANT / (28.9 * HOT_EXPONENT);
const COMBUSTOR_CP: f64 = 1.17;
const EXHAUST_CP: f64 = 1.03;
/// The lower heating value.
const METHANE_KJ_KMOL: f64 = 802_300.0;

const AIR_FLOW: Param = Param::new("air_flow_kg_s", text!("Rated air flow"), MASS_FLOW, 0.01, 100.0);
const RATIO: Param = Param::new("pressure_ratio", text!("Pressure ratio"), Unit::of(text!("×")), 1.01, 40.0);
const INLET: Param =
    Param::new("turbine_inlet_c", text!("Turbine inlet temperature"), CELSIUS, 100.0, 1600.0);
const COMPRESSOR: Param = Param::new("compressor_efficiency", text!("Compressor"), PERCENT, 0.05, 1.0);
const TURBINE: Param = COMPRESSOR.named("turbine_efficiency", text!("Turbine"));
const RECUPERATOR: Param = Param::fraction("recuperator_effectiveness", text!("Recuperator"));
const GENERATOR: Param = COMPRESSOR.named("generator_efficiency", text!("Generator"));
const FUEL_COMPRESSOR: Param = COMPRESSOR.named("fuel_compressor_efficiency", text!("Fuel compressor"));
const LOSS_BEFORE: Param =
    Param::new("loss_before_turbine", text!("Pressure lost before the turbine"), PERCENT, 0.0, 0.5);
const LOSS_AFTER: Param = LOSS_BEFORE.named("loss_after_turbine", text!("Pressure lost after the turbine"));
const BACK_PRESSURE: Param =
    Param::new("back_pressure_kpa", text!("Extra back pressure"), GAS_PRESSURE, 0.0, 100.0);
const SUPPLY: Param =
    Param::new("supply_kpa", text!("Gas supply pressure, gauge"), GAS_PRESSURE, -20.0, 5000.0);
const FUEL_TEMPERATURE: Param = Param::new("fuel_c", text!("Gas temperature"), CELSIUS, -30.0, 100.0);
const DELIVERY: Param =
    Param::new("fuel_kpa", text!("Fuel pressure, absolute"), GAS_PRESSURE, 50.0, 10_000.0);
const FANS: Param = Param::new("fans_kw", text!("Fan power"), KILOWATTS, 0.0, 10_000.0);
const STACK: Param =
    Param::new("stack_c", text!("Exhaust temperature after heat recovery"), CELSIUS, 20.0, 600.0);

/// The machine, as rated at 15 °C and sea level.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Cycle {
    air_flow: f64,
    pressure_ratio: f64,
    turbine_inlet_c: f64,
    compressor: f64,
    turbine: f64,
    recuperator: f64,
    generator: f64,
    fuel_compressor: f64,
    loss_before: f64,
    loss_after: f64,
    back_pressure_kpa: f64,
    supply_kpa: f64,
    fuel_c: f64,
    fuel_kpa: f64,
    fans_kw: f64,
    stack_c: f64,
}

/// The flows, temperatures and powers of a microturbine at full load.
#[derive(Debug, Clone, Copy, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct Microturbine {
    /// Electricity left after the fuel compressor and the fans.
    pub net_kw: f64,
    /// The fuel's heat, at its lower heating value.
    pub fuel_kw: f64,
    /// Heat recovered from the exhaust.
    pub heat_kw: f64,
    /// Net power over the fuel's heat.
    pub efficiency: f64,
    /// Electricity at the generator.
    pub gross_kw: f64,
    /// The turbine's shaft power.
    pub turbine_kw: f64,
    /// Shaft power that the air compressor takes.
    pub compressor_kw: f64,
    /// Electricity that the fuel compressor takes.
    pub fuel_compressor_kw: f64,
    /// Electricity that the fans take.
    pub fans_kw: f64,
    /// Heat that leaves by the stack, counted from the air's temperature.
    pub stack_kw: f64,
    /// The flow of air.
    pub air_kg_s: f64,
    /// The flow of landfill gas, by mass.
    pub fuel_kg_s: f64,
    /// The flow of landfill gas, at 0 °C.
    pub gas_m3_h: f64,
    /// The air taken in, T1.
    pub air_c: f64,
    /// T2.
    pub compressor_outlet_c: f64,
    /// T3, after the recuperator.
    pub combustor_inlet_c: f64,
    /// T4.
    pub turbine_inlet_c: f64,
    /// T5.
    pub turbine_outlet_c: f64,
    /// T6, after the recuperator.
    pub exhaust_c: f64,
    /// The exhaust after heat recovery.
    pub stack_c: f64,
    /// The per cent of net power that is lost for each 1 % of the air's pressure added behind the turbine.
    pub back_pressure_sensitivity: f64,
}

impl Cycle {
    pub fn read(form: &mut Form) -> Self {
        const TYPICAL: Text = text!("Typical of a Turbec T100, the unit at Ylivieska landfill, Finland");
        const TUNED: Text =
            text!("Adjusted so that the cycle gives the 112 kW of the unit at Ylivieska landfill, Finland");
        const MOMO: Text = text!("The value at Ylivieska landfill, Finland (Momo 2009)");
        const ASSUMED: Text = text!("This is Midden's own assumption");
        let [air_flow, pressure_ratio, turbine_inlet_c] = [(AIR_FLOW, 0.79), (RATIO, 4.5), (INLET, 950.0)]
            .map(|(param, default)| form.number(&param, default, TYPICAL));
        form.section(text!("Efficiencies"));
        let [compressor, turbine, recuperator, generator, fuel_compressor] = [
            (COMPRESSOR, 0.78),
            (TURBINE, 0.82),
            (RECUPERATOR, 0.88),
            (GENERATOR, 0.89),
            (FUEL_COMPRESSOR, 0.6),
        ]
        .map(|(param, default)| form.number(&param, default, TUNED));
        form.section(text!("Fuel, fans and exhaust"));
        Self {
            air_flow,
            pressure_ratio,
            turbine_inlet_c,
            compressor,
            turbine,
            recuperator,
            generator,
            fuel_compressor,
            supply_kpa: form.number(&SUPPLY, 6.3, MOMO),
            fuel_c: form.number(&FUEL_TEMPERATURE, 24.0, MOMO),
            fuel_kpa: form.number(&DELIVERY, 682.0, MOMO),
            fans_kw: form.number(&FANS, 2.0, MOMO),
            loss_before: form.number(&LOSS_BEFORE, 0.05, ASSUMED),
            loss_after: form.number(&LOSS_AFTER, 0.03, ASSUMED),
            back_pressure_kpa: form.number(
                &BACK_PRESSURE,
                0.0,
                text!("It comes from a long duct, a silencer or a boiler"),
            ),
            stack_c: form.number(&STACK, 70.0, ASSUMED),
        }
    }

    /// The generator's power in this air against its rating, for the default machine.
    pub fn derating(air: Air) -> f64 {
        let cycle = Self::read(&mut Form::new("", &Settings::default()));
        let [here, rated] = [air, Air::ISO].map(|air| cycle.balance(air, 0.55).gross_kw);
        (here / rated).min(1.0)
    }

    /// Refuses a cycle that cannot run. In dense air it is held to its rating.
    pub fn run(&self, air: Air, methane_fraction: f64) -> Result<Microturbine> {
        let [free, rated] = [air, Air::ISO].map(|air| self.balance(air, methane_fraction));
        self.check(&free, air, methane_fraction)?;
        // Every power but the fans' is in proportion to the air flow.
        let by_net = (rated.net_kw + self.fans_kw) / (free.net_kw + self.fans_kw);
        let throttle =
            if rated.net_kw > 0.0 { by_net.min(rated.gross_kw / free.gross_kw).min(1.0) } else { 1.0 };
        let held = Self { air_flow: self.air_flow * throttle, ..*self };
        let choked = Self { back_pressure_kpa: self.back_pressure_kpa + 0.01 * air.kpa(), ..held };
        let [result, choked] = [held, choked].map(|cycle| cycle.balance(air, methane_fraction));
        Ok(Microturbine { back_pressure_sensitivity: (1.0 - choked.net_kw / result.net_kw) / 0.01, ..result })
    }

    fn check(&self, result: &Microturbine, air: Air, methane_fraction: f64) -> Result<()> {
        let (key, cause) = if result.combustor_inlet_c.max(result.compressor_outlet_c) >= self.turbine_inlet_c
        {
            (
                INLET.key,
                text!(
                    "This cycle cannot run: the air is as hot as the turbine inlet before any fuel is burnt. Raise the turbine inlet, or check the pressure ratio and losses."
                ),
            )
        } else if spare_heat(self.fuel(air, methane_fraction), self.turbine_inlet_c - air.celsius) <= 0.0 {
            (
                "methane_fraction",
                text!(
                    "This cycle cannot run: the gas has too little methane to reach the temperature of the turbine inlet."
                ),
            )
        } else if result.net_kw <= 0.0 {
            (
                INLET.key,
                text!(
                    "This cycle cannot run: its compressors and fans take more power than the turbine gives. Raise the turbine inlet or the efficiencies, or check the pressures."
                ),
            )
        } else if self.fuel_kpa < air.kpa() * self.ratio_in(air).min(self.pressure_ratio) {
            (
                DELIVERY.key,
                text!(
                    "This cycle cannot run: the fuel pressure is below that of the compressed air, so no fuel can enter the combustor. Raise the fuel pressure."
                ),
            )
        } else {
            return Ok(());
        };
        Err(Error::invalid(key, cause))
    }

    fn fuel(&self, air: Air, methane_fraction: f64) -> FuelGas {
        FuelGas { methane_fraction, kelvin: self.fuel_c + ZERO_C_IN_K, kpa: air.kpa() + self.supply_kpa }
    }

    /// At a fixed speed the compressor does the same work on each kilogram, so warm air is compressed less.
    fn ratio_in(&self, air: Air) -> f64 {
        let rise = (self.pressure_ratio.powf(AIR_EXPONENT) - 1.0) * Air::ISO.kelvin() / air.kelvin();
        (1.0 + rise).powf(1.0 / AIR_EXPONENT)
    }

    /// Temperatures are in kelvin, and numbered as in the thesis.
    fn balance(&self, air: Air, methane_fraction: f64) -> Microturbine {
        let (t1, p1, t4) = (air.kelvin(), air.kpa(), self.turbine_inlet_c + ZERO_C_IN_K);
        let (ratio, fuel) = (self.ratio_in(air), self.fuel(air, methane_fraction));
        let air_kg_s = self.air_flow * (p1 / SEA_LEVEL_KPA) * (Air::ISO.kelvin() / t1);
        let expansion =
            p1 * ratio * (1.0 - self.loss_before) / (p1 * (1.0 + self.loss_after) + self.back_pressure_kpa);
        let t2 = t1 * (1.0 + (ratio.powf(AIR_EXPONENT) - 1.0) / self.compressor);
        let t5 = t4 * (1.0 - self.turbine * (1.0 - expansion.powf(-HOT_EXPONENT)));
        let t3 = t2 + self.recuperator * (t5 - t2);

        let fuel_kg_s = COMBUSTOR_CP * air_kg_s * (t4 - t3) / spare_heat(fuel, t4 - t1);
        let (fuel_kmol_s, hot_kg_s) = (fuel_kg_s / fuel.molar_mass(), air_kg_s + fuel_kg_s);
        let fuel_kw = fuel_kmol_s * methane_fraction * METHANE_KJ_KMOL;
        let (turbine_kw, compressor_kw) = (HOT_CP * hot_kg_s * (t4 - t5), AIR_CP * air_kg_s * (t2 - t1));
        let fuel_compressor_kw =
            fuel_kmol_s * fuel.compression_work(self.fuel_kpa, 1.0, self.fuel_compressor);
        let gross_kw = self.generator * (turbine_kw - compressor_kw);
        let net_kw = gross_kw - fuel_compressor_kw - self.fans_kw;

        let exhaust_kw_k = EXHAUST_CP * hot_kg_s;
        let exhaust_c = air.celsius + (fuel_kw - turbine_kw + compressor_kw) / exhaust_kw_k;
        let stack_c = self.stack_c.max(air.celsius).min(exhaust_c);
        Microturbine {
            net_kw,
            fuel_kw,
            heat_kw: exhaust_kw_k * (exhaust_c - stack_c),
            efficiency: net_kw / fuel_kw,
            gross_kw,
            turbine_kw,
            compressor_kw,
            fuel_compressor_kw,
            fans_kw: self.fans_kw,
            stack_kw: exhaust_kw_k * (stack_c - air.celsius),
            air_kg_s,
            fuel_kg_s,
            gas_m3_h: fuel_kmol_s * MOLAR_VOLUME * 3600.0,
            air_c: air.celsius,
            compressor_outlet_c: t2 - ZERO_C_IN_K,
            combustor_inlet_c: t3 - ZERO_C_IN_K,
            turbine_inlet_c: self.turbine_inlet_c,
            turbine_outlet_c: t5 - ZERO_C_IN_K,
            exhaust_c,
            stack_c,
            back_pressure_sensitivity: 0.0,
        }
    }
}

/// What a kilogram of fuel has left to give the air once it has heated itself by `rise`, in kJ.
fn spare_heat(fuel: FuelGas, rise: f64) -> f64 {
    METHANE_KJ_KMOL * fuel.methane_fraction / fuel.molar_mass() - HOT_CP * rise
}
