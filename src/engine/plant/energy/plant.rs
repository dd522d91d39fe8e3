//! The chosen plant, and what it makes of a year's gas.

use super::{
    derating::{Derating, at_part_load},
    technology::{ENGINE, Product, TECHNOLOGIES, Technology},
};
use crate::{
    base::{
        message::Text,
        quantity::{HOURS_A_YEAR, M3_PER_FT3},
        units::{self, Unit},
    },
    engine::plant::{
        units::{KWH_PER_BTU, KWH_PER_M3, METRES, MJ_PER_M3},
        years::read_plant_years,
    },
    project::form::{Form, Opt, Param, Settings},
};

/// 1,012 Btu/ft³, the higher heating value.
pub const METHANE_KWH_M3: f64 = 1012.0 * KWH_PER_BTU / M3_PER_FT3;

const LFGCOST: Text = text!("US EPA's LFGcost-Web, as printed in Sipatela 2017");

const CAPACITY: Param = Param::new("capacity_kw", text!("Capacity"), units::KILOWATTS, 1.0, 1e7);
const DISTANCE: Param =
    Param::new("pipeline_m", text!("Distance to the customer"), METRES, 0.0, 2e5).usual(0.0, 16e3);
const HEAT_RATIO: Param =
    Param::new("heat_ratio", text!("Ratio of heat to gross power"), Unit::of(text!("×")), 0.0, 10.0);
const HEAT_SOLD: Param = Param::fraction("heat_sold", text!("Share of the heat sold"));
const EFFICIENCY: Param =
    Param::new("efficiency", text!("Electrical efficiency"), units::PERCENT, 0.01, 1.0).usual(0.15, 0.45);
const OWN_USE: Param = Param::fraction("own_use", text!("Plant's own use and losses")).usual(0.0, 0.3);
const AVAILABILITY: Param = Param::fraction("availability", text!("Availability")).usual(0.6, 0.98);
const HEATING: Param = Param::new("methane_mj_m3", text!("Heating value of methane"), MJ_PER_M3, 20.0, 45.0);
const BLOWERS: Param =
    Param::new("blower_kwh_m3", text!("Electricity for the blowers"), KWH_PER_M3, 0.0, 2.0);
const COMPRESSION: Param = BLOWERS.named("compression_kwh_m3", text!("Electricity for compression"));
const EQUIPMENT_LIFE: Param =
    Param::new("equipment_life_years", text!("Life of the equipment"), units::YEARS, 1.0, 100.0)
        .whole()
        .usual(5.0, 40.0);
const UNIT: Param = CAPACITY.named("unit_kw", text!("Largest unit"));
const HOME: Param =
    Param::new("home_kwh", text!("Electricity use per home"), Unit::of(text!("kWh/yr")), 10.0, 1e5);

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Sizing {
    Minimum,
    Mean,
    Maximum,
    BestNpv,
    /// kW.
    Manual(f64),
}

const SIZINGS: [Opt<Option<Sizing>>; 5] = [
    ("minimum", text!("Minimum flow"), Some(Sizing::Minimum)),
    ("mean", text!("Mean flow"), Some(Sizing::Mean)),
    ("maximum", text!("Maximum flow"), Some(Sizing::Maximum)),
    ("best_npv", text!("Best NPV"), Some(Sizing::BestNpv)),
    ("manual", text!("A capacity that I enter"), None),
];

const BLOWER_POWER: [Opt<bool>; 2] =
    [("allowance", text!("A standard allowance"), false), ("design", text!("The designed blower"), true)];

const BASES: [Opt<bool>; 2] =
    [("forecast", text!("The forecast"), true), ("model", text!("The model's curve"), false)];

const VOLUMES: [Opt<bool>; 2] = [
    ("model", text!("As the model gives them"), false),
    ("mass", text!("From the methane's mass, at 60 °F"), true),
];

#[derive(Debug, Clone, Copy)]
pub struct Plant {
    /// With any performance that the user entered in place of its own.
    pub technology: Technology,
    pub life: i32,
    pub sizing: Sizing,
    /// Whether it is sized and judged on the forecast's draws, and not on the model's curve.
    pub is_on_forecast: bool,
    pub pipeline_length: f64,
    wants_heat: bool,
    heat_sold: f64,
    availability: f64,
    pub methane_kwh_m3: f64,
    pub volumes_from_mass: bool,
    /// For each m³ of whole gas.
    pub blower_kwh_m3: f64,
    /// Whether the Collection view's blower is charged in place of that allowance.
    pub charges_designed_blower: bool,
    pub home_kwh: f64,
    pub derating: Derating,
    /// Whether efficiency falls when the gas cannot keep the units at full load.
    pub has_part_load: bool,
}

/// The methane that a sized plant takes in a year at full load.
#[derive(Debug, Clone, Copy)]
pub struct Intake {
    most_m3: f64,
    /// That of one unit, if part load is allowed for.
    unit_m3: Option<f64>,
}

/// A year's running. Volumes are of methane.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct EnergyOutput {
    pub used_m3: f64,
    /// What is beyond the plant's capacity, or comes while it is stopped.
    pub flared_m3: f64,
    pub gross_kwh: f64,
    pub net_kwh: f64,
    pub heat_kwh: f64,
}

impl Plant {
    pub fn read(form: &mut Form) -> Self {
        Self::read_at(form, None)
    }

    /// `mean_c` is the site's mean temperature, which derating falls back on.
    pub fn read_at(form: &mut Form, mean_c: Option<f64>) -> Self {
        let options = TECHNOLOGIES.map(|technology| (technology.key, technology.name, technology));
        let help = text!("The results also compare all the technologies");
        let mut technology = *form.choice(("technology", text!("Technology")), &options, "engine", help).2;
        let (sells, generates) =
            (technology.product != Product::Nothing, technology.product == Product::Electricity);
        let (_, life) = read_plant_years(form);
        let sizing = form.when(sells, read_sizing);
        let help = text!(
            "The forecast allows for measurements, and for real sites collecting less than models predict"
        );
        let is_on_forecast =
            form.choice(("basis", text!("Base the size and the verdict on")), &BASES, "model", help).2;
        let pipeline_length = form.when(technology.has_pipeline, |form| {
            form.number(&DISTANCE, 1609.344, text!("One mile is assumed. Enter your own distance"))
        });
        let help = text!("This needs a customer for hot water close by");
        let wants_heat =
            form.when(generates, |form| form.flag(("heat_recovery", text!("Recover heat")), false, help));
        let heat_sold = form.when(generates && wants_heat, |form| {
            let source = text!("Momo 2009 for a microturbine. For other plants it is LFGcost-Web's value, from memory, not checked");
            technology.heat_ratio = form.number(&HEAT_RATIO, technology.heat_ratio, source);
            form.number(&HEAT_SOLD, 1.0, text!("Lower it if the demand is seasonal"))
        });

        form.section(text!("Temperature, elevation and part load"));
        let derating = form.when(generates, |form| Derating::read(form, mean_c));
        let help = text!(
            "Efficiency falls when there is too little gas for full load. As few units as possible are run"
        );
        let has_part_load =
            form.when(generates, |form| form.flag(("part_load", text!("Allow for part load")), false, help));
        technology.unit_kw = form.when(generates && has_part_load, |form| {
            form.number(
                &UNIT,
                technology.unit_kw,
                text!("This is an assumption. The plant is split into equal units no larger than this"),
            )
        });

        form.section(text!("Performance"));
        let efficiency =
            form.when(generates, |form| form.number(&EFFICIENCY, technology.efficiency, technology.source));
        if generates {
            technology.efficiency = efficiency;
        }
        let source = if generates {
            technology.source
        } else {
            text!("LFGcost-Web's value, from memory, not checked")
        };
        technology.own_use = form.when(sells, |form| form.number(&OWN_USE, technology.own_use, source));
        let availability = form.when(sells, |form| form.number(&AVAILABILITY, 0.93, LFGCOST));
        let source = text!(
            "A microturbine lasts 10 years (Sipatela 2017), and other plants are assumed to last 20. The equipment is then bought again"
        );
        technology.equipment_life =
            form.when(sells, |form| form.integer(&EQUIPMENT_LIFE, technology.equipment_life, source));
        let compression = form.when(technology.product == Product::Gas, |form| {
            let source = text!(
                "Pipeline gas needs 0.009 kWh/ft³ (LFGcost-Web, from memory, not checked). It is bought at the electricity price"
            );
            form.number(&COMPRESSION, technology.compression_kwh_m3, source)
        });
        if technology.product == Product::Gas {
            technology.compression_kwh_m3 = compression;
        }
        let source = text!("1,012 Btu/ft³, the higher heating value (LFGcost-Web)");
        let methane_kwh_m3 =
            form.when(sells, |form| form.number(&HEATING, METHANE_KWH_M3 * 3.6, source)) / 3.6;
        let help = text!(
            "LFGcost-Web uses a model's volumes without converting them. Working from the mass treats all models alike"
        );
        let volumes_from_mass = form.choice(("volumes", text!("Gas volumes")), &VOLUMES, "model", help).2;
        let help = text!(
            "The designed blower is the one in the Collection view. An allowance that you enter is always used"
        );
        let charges_designed_blower =
            form.choice(("blower_power", text!("Power for the blower")), &BLOWER_POWER, "allowance", help).2
                && !form.is_entered(BLOWERS.key);
        Self {
            technology,
            life,
            sizing,
            is_on_forecast,
            pipeline_length,
            wants_heat,
            heat_sold,
            availability,
            methane_kwh_m3,
            volumes_from_mass,
            charges_designed_blower,
            derating,
            has_part_load,
            blower_kwh_m3: form
                .when(!charges_designed_blower, |form| form.number(&BLOWERS, 0.002 / M3_PER_FT3, LFGCOST)),
            home_kwh: form.when(generates, |form| {
                form.number(
                    &HOME,
                    10_500.0,
                    text!("This is close to the US mean. Homes in most countries use far less"),
                )
            }),
        }
    }

    /// The plant with any bad value at its default, for drawing the forms that depend on it.
    pub fn lenient(settings: &Settings) -> Self {
        Self::read(&mut Form::new("", settings))
    }

    pub fn recovers_heat(&self) -> bool {
        self.wants_heat && self.technology.product == Product::Electricity
    }

    /// The power that it gives on this site, over its rating.
    pub fn site_share(&self) -> f64 {
        self.derating.of(self.technology.machine)
    }

    /// The equal units that share the load.
    pub fn running_units(&self, capacity_kw: f64) -> f64 {
        // The allowance keeps a capacity of exactly n full units from rounding up to n + 1.
        (capacity_kw / self.technology.unit_kw - 1e-9).ceil().max(1.0)
    }

    /// The rated capacity that a year's methane would keep at full load: electrical for a generator, else
    /// the heat of the gas taken in.
    pub fn kilowatts_for(&self, methane_m3: f64) -> f64 {
        self.kilowatts_from(methane_m3) / self.site_share()
    }

    fn kilowatts_from(&self, methane_m3: f64) -> f64 {
        methane_m3 / HOURS_A_YEAR * self.methane_kwh_m3 * self.technology.efficiency
    }

    /// All that depends on the capacity and not on the year's gas.
    pub fn intake(&self, capacity_kw: f64) -> Intake {
        let most_m3 = capacity_kw / self.kilowatts_for(1.0);
        let has_units =
            self.has_part_load && self.technology.product == Product::Electricity && most_m3 > 0.0;
        Intake { most_m3, unit_m3: has_units.then(|| most_m3 / self.running_units(capacity_kw)) }
    }

    pub fn output(&self, intake: Intake, methane_m3: f64) -> EnergyOutput {
        let offered_m3 = methane_m3.min(intake.most_m3);
        let (burnt_m3, useful_m3) = intake.unit_m3.map_or((offered_m3, offered_m3), |unit_m3| {
            let (fuel, power) = at_part_load(offered_m3 / unit_m3);
            ((fuel * unit_m3).min(offered_m3), power * unit_m3)
        });
        let used_m3 = burnt_m3 * self.availability;
        let gross_kwh = self.kilowatts_from(useful_m3 * self.availability) * HOURS_A_YEAR;
        let heat_share = if self.recovers_heat() { self.technology.heat_ratio * self.heat_sold } else { 0.0 };
        EnergyOutput {
            used_m3,
            flared_m3: methane_m3 - used_m3,
            gross_kwh,
            net_kwh: gross_kwh * (1.0 - self.technology.own_use),
            heat_kwh: gross_kwh * heat_share,
        }
    }
}

/// The capacity of the engines that a flow of methane would keep at full load.
pub fn engine_kilowatts(methane_m3_h: f64) -> f64 {
    methane_m3_h * METHANE_KWH_M3 * ENGINE.efficiency
}

fn read_sizing(form: &mut Form) -> Sizing {
    let capacity = form
        .optional(&CAPACITY, text!("This is used if the plant is sized for a capacity that you enter. For a gas plant, it is the energy in the gas that it takes in"));
    let default = if capacity.is_some() { "manual" } else { "maximum" };
    let help = text!("The flows are those during the plant's life. Gas beyond its capacity is flared");
    match (form.choice(("sizing", text!("Size the plant for")), &SIZINGS, default, help).2, capacity) {
        (Some(rule), _) => rule,
        (None, Some(kilowatts)) => Sizing::Manual(kilowatts),
        (None, None) => {
            form.refuse(CAPACITY.key, msg!("Enter a capacity, or size the plant by another rule"));
            Sizing::Maximum
        }
    }
}
