//! Every key of format 1 keeps its name, its default and its effect.
//!
//! Each file in `tests/frozen/results-1` pins one call. A line has three parts, between tabs. One that
//! starts with `[a name]` gives a project and its digest. Each line below it sets one key of that project,
//! and ends in:
//! - a digest, which the result must match;
//! - `default`: the result must be the same as without the key; or
//! - `accepted`: this call does not show the key's effect, so it need only take the value and keep it.
//!
//! No call shows the effect of these, which only the page does: `units`, `name`, `notes`, `label`, `estimated`,
//! `reference_temperature`, `compounds`, `scenarios`, the Tier 1 keys and `inventory_year` in `emissions`,
//! `from_year` and `span_years` in `uncertainty`, and `home_kwh` and the gas analysis in `plant`.

use crate::{
    digest::{self, Digest},
    stored::saves_whole,
};
use midden::Project;
use serde_json::Value;

/// Results that were wrong in the release, as the start of `call [project] key value`. Each needs an upgrade
/// note in docs/formats.md. Their numbers are free, but a key must still have its default and an effect.
const CORRECTED: &[&str] = &[];

fn agree(actual: &[f64], pinned: &[f64]) -> bool {
    actual.len() == pinned.len()
        && actual.iter().zip(pinned).all(|(actual, pinned)| (actual - pinned).abs() <= 1e-9 * pinned.abs())
}

/// `project` with a value at a path such as `models.0.k`.
pub fn with(project: &Value, path: &str, value: Value) -> Value {
    let mut project = project.clone();
    *path.split('.').fold(&mut project, |part, key| match key.parse::<usize>() {
        Ok(index) => &mut part[index],
        Err(_) => &mut part[key],
    }) = value;
    project
}

fn check(call: &str, pins: &str, digest: fn(&Project) -> Digest) {
    let (mut name, mut base, mut base_digest) = ("", Value::Null, Vec::new());
    let mut faults = Vec::new();
    for line in pins.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let [key, text, expected] = line.split('\t').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let (value, is_base) = (serde_json::from_str(text).unwrap(), key.starts_with('['));
        let (case, json) = if is_base {
            (name, base) = (key, value);
            (format!("{call} {name}"), base.clone())
        } else {
            (format!("{call} {name} {key} {text}"), with(&base, key, value))
        };
        let project = Project::from_json(&json.to_string()).unwrap_or_else(|error| panic!("{case}: {error}"));
        let actual = digest(&project).unwrap_or_else(|error| panic!("{case}: {error}"));
        let holds = match expected {
            "default" => agree(&actual, &base_digest),
            "accepted" => saves_whole(&project, &json),
            _ if CORRECTED.iter().any(|start| case.starts_with(start)) => {
                actual.iter().all(|number| number.is_finite()) && (is_base || !agree(&actual, &base_digest))
            }
            pinned => agree(&actual, &pinned.split(' ').map(|n| n.parse().unwrap()).collect::<Vec<_>>()),
        };
        if !holds {
            faults.push(format!("{case}: expected {expected}, got {actual:?}"));
        }
        if is_base {
            base_digest = actual;
        }
    }
    assert!(!name.is_empty() && faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn estimate_is_as_released() {
    check("estimate", include_str!("../frozen/results-1/estimate.tsv"), digest::estimate);
}

/// The defaults with measurements were corrected. Entered, as the upgrade note says, the old ones give the old results.
#[test]
fn forecast_is_as_released_with_the_released_defaults_entered() {
    let entered = r#""draws":200,"drift":-0.04,"wander":0.2,"scatter":0.05,"settling_years":10},"measured""#;
    let pins =
        include_str!("../frozen/results-1/forecast.tsv").replace(r#""draws":200},"measured""#, entered);
    check("forecast", &pins, digest::forecast);
}

#[test]
fn forecast_keeps_its_corrected_defaults() {
    check("forecast", include_str!("../frozen/results-2/forecast.tsv"), digest::forecast);
}

/// Compression and the timing of wells were corrected. Entered as the upgrade notes say, they give the old results.
#[test]
fn appraise_is_as_released() {
    let pins = include_str!("../frozen/results-1/appraise.tsv")
        .replace(r#""technology":"pipeline_gas"}"#, r#""technology":"pipeline_gas","compression_kwh_m3":0}"#)
        .replace(r#"[{"kind":"landgem"}]}"#, r#"[{"kind":"landgem"}],"plant":{"wells":131}}"#);
    check("appraise", &pins, digest::appraise);
}

#[test]
fn portfolio_is_as_released() {
    check("portfolio", include_str!("../frozen/results-1/portfolio.tsv"), digest::portfolio);
}

#[test]
fn design_is_as_the_released_page_had_it() {
    check("design", include_str!("../frozen/results-1/design.tsv"), digest::design);
}

#[test]
fn calibrate_is_as_the_released_page_had_it() {
    check("calibrate", include_str!("../frozen/results-1/calibrate.tsv"), digest::calibrate);
}
