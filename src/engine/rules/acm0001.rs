//! Carbon credits for burning landfill gas, by the CDM's methodology ACM0001.

use super::Remarks;
use crate::{
    base::{error::Result, message::Text, numbers::percent, units::Unit},
    engine::{
        models::cdm::{KIND, TOOL_OXIDATION, baseline_share},
        run::Run,
        site::{SITE_TYPE, Site},
    },
    project::{
        Model, Project,
        form::{Form, Param},
    },
};

pub const EDITION: Text = text!("CDM ACM0001 with tool 04, read in India's versions of those texts");
/// The share of the baseline's methane that a forecast takes to be captured.
const FORECAST_CAPTURE: f64 = 0.5;
/// The share of a project's methane that counts as destroyed anyway, where that amount is not known.
const UNKNOWN_BASELINE: f64 = 0.2;
const ENCLOSED_FLARE: f64 = 0.9;
/// Credits are in metric tonnes in every country.
const TONNES_A_YEAR: Unit = Unit::of(text!("t/yr"));
const USED: Param = Param::fraction("acm_used_share", text!("Gas used for energy"));
const ANYWAY: Param =
    Param::new("acm_baseline_t", text!("Methane destroyed without the project"), TONNES_A_YEAR, 0.0, 1e9);
const DISPLACED: Param = ANYWAY.named("acm_displaced_t", text!("CO₂ of the energy displaced"));
const OWN_EMISSIONS: Param = ANYWAY.named("acm_project_t", text!("The project's own CO₂"));

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Crediting {
    used_share: f64,
    baseline: Baseline,
    displaced_t: f64,
    own_t: f64,
}

/// The methane that would be destroyed without the project.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Baseline {
    is_required: bool,
    known_t: Option<f64>,
}

impl Baseline {
    pub fn read(form: &mut Form) -> Self {
        let is_required = form.flag(
            ("acm_required", text!("Some gas must be burnt already")),
            false,
            text!("Tick this if a law or a contract requires it, or if gas was burnt before the project"),
        );
        let help = text!(
            "The required or metered amount. If this is empty, it is 20 % of what the project destroys"
        );
        let known_t =
            form.when(is_required || form.is_entered(ANYWAY.key), |form| form.optional(&ANYWAY, help));
        Self { is_required, known_t }
    }

    /// F_BL, for a project that destroys `destroyed_t`.
    pub fn methane_t(self, destroyed_t: f64) -> f64 {
        self.known_t.unwrap_or(if self.is_required { UNKNOWN_BASELINE * destroyed_t } else { 0.0 })
    }
}

pub fn read_own_emissions(form: &mut Form) -> f64 {
    form.number(
        &OWN_EMISSIONS,
        0.0,
        text!("It comes from the electricity and fuel that the project buys, such as for its blowers"),
    )
}

/// The tonnes of methane that earn credits. The cover would have oxidised some of what the project destroys.
pub fn credited_methane_t(destroyed_t: f64, destroyed_anyway_t: f64) -> f64 {
    ((1.0 - TOOL_OXIDATION) * destroyed_t - destroyed_anyway_t).max(0.0)
}

/// The share of a model's methane that a forecast of credits takes to be captured.
pub fn forecast_capture(run: &Run) -> f64 {
    FORECAST_CAPTURE * baseline_share(&run.fields)
}

/// One year's credits, and the steps to them. Methane and CO₂e are in tonnes.
#[derive(Debug, Clone, PartialEq)]
pub struct Credits {
    pub baseline_co2e_t: f64,
    pub is_metered: bool,
    pub captured_t: f64,
    /// F_PJ.
    pub destroyed_t: f64,
    /// F_BL.
    pub destroyed_anyway_t: f64,
    pub displaced_t: f64,
    pub own_t: f64,
    pub reduction_co2e_t: f64,
    /// The model behind the baseline.
    pub run: Run,
    pub remarks: Remarks,
}

impl Crediting {
    pub fn read(form: &mut Form) -> Self {
        Self {
            used_share: form.number(&USED, 0.0, text!("The rest goes to the flare")),
            baseline: Baseline::read(form),
            displaced_t: form.number(
                &DISPLACED,
                0.0,
                text!("What other power stations or boilers would have emitted"),
            ),
            own_t: read_own_emissions(form),
        }
    }

    /// `index` is the year's place in the run.
    pub fn credits(&self, project: &Project, site: &Site, index: usize) -> Result<Credits> {
        let (run, rates, year) =
            (baseline_run(project, site)?, &site.conditions.balance, site.history.year(index));
        let metered_t = site.measured_in(year).map(|measured| measured.methane_t);
        let captured_t = metered_t.unwrap_or(run.methane_t[index] * forecast_capture(&run));
        let destroyed_t = captured_t * (self.used_share + (1.0 - self.used_share) * rates.destruction);
        let destroyed_anyway_t = self.baseline.methane_t(destroyed_t);

        let mut remarks = Remarks::default();
        if metered_t.is_none() {
            remarks.missing.push(msg!("No metered gas is given for {year}, so this is a forecast. Credits are issued only on metered gas.", year));
        }
        if site.conditions.weather.climate.is_none() && !run.is_entered("climate") {
            remarks
                .missing
                .push(msg!("The climate is not given, so the baseline assumes a temperate, wet one."));
        }
        if rates.destruction > ENCLOSED_FLARE && self.used_share < 1.0 {
            remarks.warnings.push(msg!(
                "The credits assume that the flare destroys {share}. Unless that is measured, ACM0001 allows 90 % for an enclosed flare and 50 % for an open one.",
                share = percent(rates.destruction)
            ));
        }
        Ok(Credits {
            baseline_co2e_t: run.methane_t[index] * baseline_share(&run.fields) * rates.gwp,
            is_metered: metered_t.is_some(),
            reduction_co2e_t: credited_methane_t(destroyed_t, destroyed_anyway_t) * rates.gwp
                + self.displaced_t
                - self.own_t,
            displaced_t: self.displaced_t,
            own_t: self.own_t,
            captured_t,
            destroyed_t,
            destroyed_anyway_t,
            run,
            remarks,
        })
    }
}

/// The project's own CDM model, or else tool 04 with what its IPCC models say of the site.
fn baseline_run(project: &Project, site: &Site) -> Result<Run> {
    if let Some(index) = project.models.iter().position(|model| model.kind == KIND.key) {
        return Run::of(site, &project.models[index], index);
    }
    let ipcc = || project.models.iter().filter(|model| model.kind.starts_with("ipcc"));
    let known = ["climate", SITE_TYPE, "mcf"]
        .into_iter()
        .filter_map(|key| Some((key, ipcc().find_map(|model| model.settings.get(key))?.clone())));
    Run::of(site, &known.fold(Model::new(KIND.key), |model, (key, value)| model.with(key, value)), 0)
}
