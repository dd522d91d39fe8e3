//! Plants and their money, tested through the public API.
#![cfg(not(target_arch = "wasm32"))]

mod closed_forms;
mod currency;
mod derating;
mod earnings;
mod hard_cases;
mod on_the_forecast;
mod published;
#[allow(dead_code, reason = "the engine's tests use the rest")]
#[path = "../engine/support.rs"]
mod support;
mod wells;

use midden::{Appraisal, Error, Project};
use serde_json::{Value, json};

fn try_appraise(project: &Value) -> Result<Appraisal, Error> {
    midden::appraise(&Project::from_json(&project.to_string())?)
}

/// `base` with the keys of `changes` laid over it, at any depth.
fn merged(mut base: Value, changes: Value) -> Value {
    let (Some(entries), Value::Object(changes)) = (base.as_object_mut(), changes.clone()) else {
        return changes;
    };
    for (key, change) in changes {
        let entry = entries.entry(key).or_insert(Value::Null);
        *entry = merged(entry.take(), change);
    }
    base
}

/// A site that takes 200,000 t a year from 2000 to 2019.
fn site(changes: Value) -> Value {
    merged(json!({ "waste": support::steady(2000..2020, 2e5), "models": [{ "kind": "landgem" }] }), changes)
}

fn appraise(changes: Value) -> Appraisal {
    try_appraise(&site(changes)).unwrap()
}

#[track_caller]
fn assert_warns(appraisal: &Appraisal, words: &str) {
    assert!(appraisal.warnings.iter().any(|warning| warning.contains(words)), "{:?}", appraisal.warnings);
}
