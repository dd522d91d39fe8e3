//! The assumptions on wells and money that a new site gets, and that an older project is offered.

use crate::{
    engine::plant::energy::DERATE,
    project::{Project, form::Settings},
};
use serde_json::Value;

/// The share by which a screening estimate of capital may be out: the better end of LFGcost-Web's 30 to 50 %.
const CAPITAL_UNCERTAINTY: f64 = 0.3;

fn fill(settings: &mut Settings, key: &str, value: impl Into<Value>) {
    if settings.get(key).is_none() {
        settings.set(key, value);
    }
}

/// Whatever was entered stays.
pub fn adopt_plant_assumptions(project: &mut Project) {
    fill(&mut project.collection, "well_rule", "typical");
    // An assumption of what the knock-out pot and the burner need, without which the blower is too small.
    fill(&mut project.collection, "delivery_pa", 5000);
    fill(&mut project.plant, "blower_power", "design");
    fill(&mut project.plant, "basis", "forecast");
    fill(&mut project.plant, DERATE, true);
    if project.plant.get("capacity_kw").is_none() {
        fill(&mut project.plant, "sizing", "best_npv");
    }
    fill(&mut project.finance, "assume_prices", false);
    fill(&mut project.finance, "cost_index", "us_cpi");
    fill(&mut project.finance, "capital_uncertainty", CAPITAL_UNCERTAINTY);
}

/// A project that has chosen its basis, either way, is not asked again.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub fn lacks_plant_assumptions(project: &Project) -> bool {
    project.plant.get("basis").is_none()
}
