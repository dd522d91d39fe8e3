//! The public calculations. Each checks the whole project, so that a misspelt key is an error wherever it is.

use super::{
    appraise::Appraisal,
    calibration::Calibration,
    compare::{CompareOptions, Comparison},
    compliance::{Compliance, ComplianceOptions},
    design::Design,
    estimate::Estimate,
    forecast::{Forecast, ForecastOptions},
    portfolio::Portfolio,
};
use crate::{
    base::error::Result,
    engine::{
        self, plant::settings::PlantSettings, portfolio::PortfolioTotals, rules::Emissions, study::Study,
    },
    project::Project,
};

/// Runs each of the project's models on its waste.
///
/// ```
/// use midden::{Model, Project, Tonnes, WasteYear};
///
/// let waste = (2000..2020).map(|year| WasteYear::new(year, Tonnes(100_000.0)));
/// let model = Model::new("ipcc_bulk").with("k", 0.185).with("doc", 0.15);
/// let result = midden::estimate(&Project::new(waste, [model]))?;
///
/// assert_eq!(result.years[1], 2001);
/// assert_eq!(result.models[0].methane_t[1].0.round(), 844.0);
/// # Ok::<(), midden::Error>(())
/// ```
///
/// # Errors
/// If a key is unknown, a value is outside its physical range, or the run is past a limit.
pub fn estimate(project: &Project) -> Result<Estimate> {
    check_settings(project)?;
    super::estimate::estimate(project)
}

/// Forecasts the methane collected under the project's first model, given its measurements.
///
/// `docs/forecasting.md` explains the method, and `docs/keys.md` lists the `uncertainty` settings.
///
/// ```
/// use midden::{ForecastOptions, Project};
///
/// let project = Project::from_json(
///     r#"{ "waste": [{ "year": 2000, "tonnes": 100000 }], "closure_year": 2030,
///          "models": [{ "kind": "landgem", "preset": "inventory" }],
///          "measured": [{ "year": 2018, "methane_t": 1900 }, { "year": 2019, "methane_t": 2000 }] }"#,
/// )?;
/// let result = midden::forecast(&project, ForecastOptions::default().draws(1000).seed(7))?;
///
/// let (band, in_2020) = (result.collected_methane_t, 20);
/// assert!(band.p10[in_2020].0 < 2000.0 && 2000.0 < band.p90[in_2020].0);
/// # Ok::<(), midden::Error>(())
/// ```
///
/// # Errors
/// If a key is unknown, a value is outside its physical range, or the run is past a limit.
pub fn forecast(project: &Project, options: ForecastOptions) -> Result<Forecast> {
    check_settings(project)?;
    Forecast::of(project, options)
}

/// Fits each of the project's models to its measured gas, and ranks them.
///
/// A project with no `measured` of its own gets one fit shared by all its `sites`. `docs/forecasting.md`
/// explains the method.
///
/// ```
/// use midden::{Measurement, Model, Project, Tonnes, WasteYear};
///
/// let project = Project::new([WasteYear::new(2000, Tonnes(1e6))], [Model::new("landgem")])
///     .with_measured([Measurement::of_methane(2010, Tonnes(1500.0))]);
/// let best = midden::calibrate(&project)?.fits.remove(0);
///
/// let result = midden::estimate(&project.with_models([best.model]))?;
/// assert_eq!(result.models[0].collected_methane_t[10].0.round(), 1500.0);
/// # Ok::<(), midden::Error>(())
/// ```
///
/// # Errors
/// If no measurement can be used, a key is unknown, or a value is outside its physical range.
pub fn calibrate(project: &Project) -> Result<Calibration> {
    check_settings(project)?;
    Calibration::of(project)
}

/// Runs the project's first model on each of its `sites`, and adds them up. The project's own waste is not counted.
///
/// The sites share the project's settings, except those that date events at one landfill: `closure_year`,
/// `design_capacity_t`, `diversion`, `collection_by_year` and `bioreactor`.
///
/// ```
/// let project = midden::Project::from_json(
///     r#"{ "waste": [], "models": [{ "kind": "landgem" }],
///          "sites": [{ "name": "North", "waste": [{ "year": 2000, "tonnes": 30000 }] },
///                    { "name": "South", "waste": [{ "year": 2000, "tonnes": 10000 }] }] }"#,
/// )?;
/// let result = midden::portfolio(&project)?;
///
/// assert_eq!(result.waste_t[0].0, 40_000.0);
/// assert_eq!((result.sites[0].methane_t.0 / result.sites[1].methane_t.0).round(), 3.0);
/// # Ok::<(), midden::Error>(())
/// ```
///
/// # Errors
/// If there are no sites or over 20,000, a key is unknown, or a value is outside its physical range.
pub fn portfolio(project: &Project) -> Result<Portfolio> {
    check_settings(project)?;
    PortfolioTotals::of_every_site(project).map(Portfolio::of)
}

/// Sizes the wells, pipes and blower for the gas that the project's first model collects.
///
/// `docs/collection.md` explains the method.
///
/// ```
/// use midden::{Model, Project, Tonnes, WasteYear};
///
/// let project = Project::new([WasteYear::new(2020, Tonnes(1e6))], [Model::new("landgem")])
///     .with_plant("wells", 40)
///     .with_collection("design_flow_m3_h", 1200);
/// let design = midden::design(&project)?;
///
/// assert_eq!((design.wells, design.blower.flow_m3_h), (40, 1200.0));
/// assert_eq!((design.pipes[0].key.as_str(), design.pipes[0].flow_m3_h), ("connector", 30.0));
/// # Ok::<(), midden::Error>(())
/// ```
///
/// # Errors
/// If no gas is collected, there are over 20,000 wells, a key is unknown, or a value is outside its
/// physical range.
pub fn design(project: &Project) -> Result<Design> {
    check_settings(project)?;
    Design::of(project)
}

/// Sizes and costs a plant on the gas that the project's first model collects.
///
/// `docs/keys.md` lists the keys of `plant` and `finance`. All have defaults.
///
/// ```
/// let project = midden::Project::from_json(
///     r#"{ "waste": [{ "year": 2020, "tonnes": 3e6 }], "models": [{ "kind": "landgem" }],
///          "plant": { "start_year": 2025, "sizing": "manual", "capacity_kw": 2000 },
///          "finance": { "electricity_price": 0.2 } }"#,
/// )?;
/// let appraisal = midden::appraise(&project)?;
///
/// assert_eq!((appraisal.years[0], appraisal.capacity_kw), (2024, 2000.0));
/// assert_eq!(appraisal.cash_flow[0], -appraisal.capital);
/// assert!(appraisal.npv > 0.0);
/// # Ok::<(), midden::Error>(())
/// ```
///
/// # Errors
/// If a key is unknown, a value is outside its physical range, or the plant runs past a limit.
pub fn appraise(project: &Project) -> Result<Appraisal> {
    check_settings(project)?;
    super::appraise::appraise(project)
}

/// Sets each of the project's scenarios against the site as it is: what it emits, avoids and costs.
///
/// `docs/options.md` explains the actions and the method.
///
/// ```
/// use midden::{CompareOptions, Model, Project, Scenario, Tonnes, WasteYear};
///
/// let project = Project::new([WasteYear::new(2020, Tonnes(2e6))], [Model::new("landgem")])
///     .with("as_of", 2026)
///     .with("wells_from", "never")
///     .with_scenarios([Scenario::new("Flare").with("wells_from", 2028).with("builds_plant", false)]);
/// let result = midden::compare(&project, CompareOptions::default().until(2050))?;
///
/// assert_eq!(result.options[0].avoided_co2e_t.0, 0.0);
/// assert!(result.options[1].avoided_co2e_t.0 > 0.0 && result.options[1].cost_per_t.is_some());
/// # Ok::<(), midden::Error>(())
/// ```
///
/// # Errors
/// If an action comes before `as_of` or too late to do anything, a key is unknown, or a value is outside its
/// physical range.
pub fn compare(project: &Project, options: CompareOptions) -> Result<Comparison> {
    check_settings(project)?;
    Comparison::of(project, options)
}

/// One year's figures under US subpart HH, the US NMOC tiers and ACM0001, and its pollutants after burning.
///
/// It is screening, not legal advice. `docs/rules.md` explains each rule.
///
/// ```
/// use midden::{ComplianceOptions, Model, Project, Tonnes, WasteYear};
///
/// let waste = (2000..2020).map(|year| WasteYear::new(year, Tonnes(30_000.0)));
/// let project = Project::new(waste, [Model::new("landgem")]);
/// let nmoc = midden::compliance(&project, ComplianceOptions::default().year(2010))?.nmoc;
///
/// // Without the permitted capacity, nobody can say that the rule does not apply.
/// assert_eq!((nmoc.applies, nmoc.first_year_over), (None, Some(2005)));
/// # Ok::<(), midden::Error>(())
/// ```
///
/// # Errors
/// If the year is before the first waste, a key is unknown, or a value is outside its physical range.
pub fn compliance(project: &Project, options: ComplianceOptions) -> Result<Compliance> {
    check_settings(project)?;
    Compliance::of(project, options)
}

/// Each refuses an unknown key or a bad value in one part of the project.
const SETTINGS_CHECKS: [fn(&Project) -> Result<()>; 8] = [
    Project::check_shapes,
    |project| Emissions::of(project).map(drop),
    engine::site::check_cells,
    engine::forecast::check,
    engine::calibration::check,
    |project| engine::portfolio::check_count(project.sites.len()),
    |project| PlantSettings::of(project).map(drop),
    engine::options::check,
];

fn check_settings(project: &Project) -> Result<()> {
    SETTINGS_CHECKS.iter().try_for_each(|check| check(project))
}

/// Reads a project that a program hands to the page, and refuses one that would not run.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub fn open(json: &str) -> Result<Project> {
    let project = refuse_unknown_names(Project::from_json(json)?)?;
    // An empty table is a fair start: the user fills it in.
    if project.has_waste() {
        Study::of(&project)?;
    }
    check_settings(&project)?;
    Ok(project)
}

/// Refuses a file or a link only for an unknown key or model, or too many cells, which no input can correct.
/// Any other fault is shown beside its input once the project is open.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub fn refuse_unknown_names(project: Project) -> Result<Project> {
    engine::site::check_cell_count(project.cells.len())?;
    engine::schema::refuse_unknown_keys(&project)?;
    Ok(project)
}
