//! What the user says about the ground and the pipework.

use super::{hardware::Cooling, typical::WellRule};
use crate::{
    base::{
        limits,
        message::Text,
        units::{self, Unit},
    },
    engine::plant::units::{
        GAS_DENSITY, GRADIENT, HECTARES, METRES, MILLIMETRES, PA_PER_MM_OF_WATER, PIPE_SIZE, PRESSURE, SPEED,
        WASTE_DENSITY,
    },
    project::form::{Form, Param},
};

const SIPATELA: Text = text!("Sipatela 2017, section 3.7.5");
const ASSUMED: Text = text!("This is Midden's own assumption");

const DEPTH: Param = Param::new("waste_depth_m", text!("Waste depth"), METRES, 1.0, 300.0).usual(6.0, 100.0);
const WELLS: Param = Param::new("wells", text!("Wells"), units::NONE, 1.0, limits::WELLS as f64).whole();

/// The two `plant` keys that both the layout and the costs depend on.
#[derive(Debug, Clone, Copy)]
pub struct WellSettings {
    /// Only the typical rule leaves it open.
    pub depth: Option<f64>,
    pub wells: Option<f64>,
}

impl WellSettings {
    pub fn read(form: &mut Form, rule: WellRule) -> Self {
        let depth = match rule {
            WellRule::Typical => {
                form.optional(&DEPTH, text!("If this is empty, it is typical of real sites with this much waste"))
            }
            WellRule::Depth => Some(form.number(
                &DEPTH,
                18.0,
                text!(
                    "The value at Chunga landfill, Zambia (Sipatela 2017). With the typical number of wells, it follows the tonnage"
                ),
            )),
        };
        let help = text!(
            "The total, including existing wells. If this is empty, Midden works it out, and wells are bought as the waste arrives"
        );
        Self { depth, wells: form.optional(&WELLS, help) }
    }
}

const EXISTING_WELLS: Param =
    Param::new("existing_wells", text!("Wells already built"), units::NONE, 0.0, limits::WELLS as f64)
        .whole();
const EXISTING_FLARE: &str = "existing_flare";

/// What is built already, and is not paid for again.
#[derive(Debug, Clone, Copy)]
pub struct ExistingWorks {
    pub wells: f64,
    pub has_flare: bool,
    /// Whether each of those is the user's answer, and not the default.
    pub wells_are_stated: bool,
    pub flare_is_stated: bool,
}

impl ExistingWorks {
    pub fn read(form: &mut Form) -> Self {
        let wells =
            form.number(&EXISTING_WELLS, 0.0, text!("They are not bought again. The plant pays to run them"));
        let help = text!("It is not bought again, and the methane that it destroys earns no credit");
        let has_flare =
            form.flag((EXISTING_FLARE, text!("A blower and flare are already built")), false, help);
        Self {
            wells,
            has_flare,
            wells_are_stated: form.is_entered(EXISTING_WELLS.key),
            flare_is_stated: form.is_entered(EXISTING_FLARE),
        }
    }
}

const FOOTPRINT: Param =
    Param::new("footprint_m2", text!("Landfill area"), HECTARES, 100.0, 1e9).usual(2e3, 1e7);
const FLOW: Param = Param::new("design_flow_m3_h", text!("Design flow"), units::M3_AN_HOUR, 0.01, 1e7);
const ELONGATION: Param =
    Param::new("length_to_width", text!("Ratio of length to width"), Unit::of(text!("×")), 1.0, 20.0);
const VOLUME: Param = Param::new("waste_volume_m3", text!("Waste volume"), units::WASTE_M3, 100.0, 1e11);
const DENSITY: Param =
    Param::new("waste_density_t_m3", text!("Waste density"), WASTE_DENSITY, 0.1, 2.5).usual(0.4, 1.5);
const WELL_SHARE: Param =
    Param::new("well_depth_share", text!("Well depth as a share of waste depth"), units::PERCENT, 0.25, 1.0)
        .usual(0.5, 0.9);
const RADIUS: Param =
    Param::new("radius_m", text!("Radius of influence"), METRES, 2.0, 500.0).usual(10.0, 100.0);
const BOREHOLE: Param =
    Param::new("borehole_radius_m", text!("Borehole radius"), METRES, 0.02, 1.0).usual(0.1, 0.6);
const PERMEABILITY: Param = Param::new(
    "permeability_m2",
    text!("Waste permeability"),
    Unit::scaled(text!("µm²"), 1e12).stored_in(text!("m²")),
    1e-15,
    1e-8,
);
const BLOWER_DISTANCE: Param =
    Param::new("blower_distance_m", text!("Distance from the waste to the blower"), METRES, 0.0, 5000.0);

/// The body of waste, and the wells' reach in it.
#[derive(Debug, Clone, Copy)]
pub struct WasteGeometry {
    pub rule: WellRule,
    pub footprint: Option<f64>,
    pub design_flow: Option<f64>,
    pub elongation: f64,
    pub blower_distance: f64,
    pub volume: Option<f64>,
    pub density: f64,
    pub well_share: f64,
    pub radius: Option<f64>,
    pub borehole: f64,
    pub permeability: f64,
}

impl WasteGeometry {
    pub fn read(form: &mut Form) -> Self {
        let rule = WellRule::read(form);
        let footprint = form.optional(
            &FOOTPRINT,
            text!("If this is empty, it is the volume of the waste divided by its depth"),
        );
        let design_flow = form
            .optional(&FLOW, text!("If this is empty, it is the peak of collected gas in the first model"));
        form.section(text!("Shape of the site"));
        let elongation = form.number(&ELONGATION, 1.5, text!("The landfill is drawn as a rectangle"));
        let blower_distance = form.number(&BLOWER_DISTANCE, 30.0, ASSUMED);
        let volume = form.optional(
            &VOLUME,
            text!(
                "If this is empty, it is the area times the depth, or else the tonnes divided by the density"
            ),
        );
        let density = form.when(footprint.is_none() && volume.is_none(), |form| {
            form.number(
                &DENSITY,
                0.9,
                text!("This is typical of compacted, settled waste; from memory, not checked"),
            )
        });
        form.section(text!("Influence of a well"));
        Self {
            rule,
            footprint,
            design_flow,
            elongation,
            blower_distance,
            volume,
            density,
            well_share: form.number(&WELL_SHARE, 0.75, SIPATELA),
            radius: form.optional(
                &RADIUS,
                text!("If this is empty, it follows the rule for the number of wells. If you enter it, it sets the number of wells"),
            ),
            borehole: form.number(&BOREHOLE, 0.3, SIPATELA),
            permeability: form.number(&PERMEABILITY, 1.477e-11, SIPATELA),
        }
    }
}

const WITH: Param =
    Param::new("speed_with_m_s", text!("Maximum speed, flowing with the condensate"), SPEED, 1.0, 60.0);
const AGAINST: Param =
    WITH.named("speed_against_m_s", text!("Maximum speed, flowing against the condensate"));
const LOSS: Param = Param::new("loss_limit_pa_m", text!("Maximum pressure loss"), GRADIENT, 0.1, 1000.0);
const LEAST_CONNECTOR: Param =
    Param::new("least_connector_mm", text!("Smallest connector"), PIPE_SIZE, 50.0, 1500.0);
const LEAST_HEADER: Param = LEAST_CONNECTOR.named("least_header_mm", text!("Smallest header or main"));
const CONNECTOR: Param = Param::new("connector_length_m", text!("Length of a connector"), METRES, 0.1, 200.0);
const ROUGHNESS: Param = Param::new("roughness_mm", text!("Pipe roughness"), MILLIMETRES, 0.0, 3.0);
const GAS: Param = Param::new("gas_density_kg_m3", text!("Gas density"), GAS_DENSITY, 0.5, 2.5);
const VISCOSITY: Param = Param::new(
    "viscosity_pa_s",
    text!("Gas viscosity"),
    Unit::scaled(text!("µPa·s"), 1e6).stored_in(text!("Pa·s")),
    5e-6,
    5e-5,
);
const DELIVERY: Param = Param::new("delivery_pa", text!("Delivery pressure"), PRESSURE, 0.0, 50_000.0);
const EFFICIENCY: Param =
    Param::new("blower_efficiency", text!("Blower efficiency"), units::PERCENT, 0.05, 1.0);

/// What one class of pipe must keep to.
#[derive(Debug, Clone, Copy)]
pub struct PipeLimits {
    pub top_speed: f64,
    pub least_mm: f64,
    /// Whether the gas runs against the condensate.
    pub is_uphill: bool,
}

#[derive(Debug, Clone, Copy)]
pub struct Pipework {
    pub connectors: PipeLimits,
    pub headers: PipeLimits,
    pub main: PipeLimits,
    /// Pa a metre.
    pub loss_limit: f64,
    pub connector_length: f64,
    pub roughness_mm: f64,
    pub gas_density: f64,
    pub viscosity: f64,
    pub delivery: f64,
    pub blower_efficiency: f64,
    pub cooling: Cooling,
}

impl Pipework {
    pub fn read(form: &mut Form) -> Self {
        let uphill = [
            ("connectors_uphill", text!("Gas runs uphill in the connectors")),
            ("headers_uphill", text!("Gas runs uphill in the headers")),
            ("main_uphill", text!("Gas runs uphill in the main")),
        ]
        .map(|name| {
            form.flag(
                name,
                false,
                text!("Condensate then drains against the gas, so the gas must flow more slowly"),
            )
        });
        form.section(text!("Limits"));
        let speeds = [form.number(&WITH, 15.0, SIPATELA), form.number(&AGAINST, 9.0, SIPATELA)];
        let source = text!("25 mm of water in 30 m (Sipatela 2017)");
        let loss_limit = form.number(&LOSS, 25.0 * PA_PER_MM_OF_WATER / 30.0, source);
        let least_connector = form.number(
            &LEAST_CONNECTOR,
            75.0,
            text!("The value at Chunga landfill, Zambia (Sipatela 2017)"),
        );
        let least_header = form.number(
            &LEAST_HEADER,
            100.0,
            text!("This is an assumption. Small pipes block as the waste settles"),
        );
        let rule = |uphill: bool, least_mm| PipeLimits {
            top_speed: speeds[usize::from(uphill)],
            least_mm,
            is_uphill: uphill,
        };
        form.section(text!("Gas, pipe and blower"));
        Self {
            connectors: rule(uphill[0], least_connector),
            headers: rule(uphill[1], least_header),
            main: rule(uphill[2], least_header),
            loss_limit,
            connector_length: form.number(
                &CONNECTOR,
                3.0,
                text!("This assumes that each header runs past its wells"),
            ),
            roughness_mm: form.number(&ROUGHNESS, 0.0015, text!("The value for smooth plastic")),
            gas_density: form.number(&GAS, 1.25, SIPATELA),
            viscosity: form.number(&VISCOSITY, 1.24e-5, SIPATELA),
            delivery: form.number(
                &DELIVERY,
                0.0,
                text!("Add the pressure that the knock-out pot, flare or plant needs"),
            ),
            blower_efficiency: form.number(&EFFICIENCY, 0.6, ASSUMED),
            cooling: {
                form.section(text!("Condensate"));
                Cooling::read(form)
            },
        }
    }
}
