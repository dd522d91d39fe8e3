use midden::{CubicMetres, Error, Estimate, Project, Tonnes};
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};
use std::{collections::BTreeMap, sync::LazyLock};

/// Every kind of model, so that a new one comes under the laws by itself.
pub fn kinds() -> &'static [&'static str] {
    static SCHEMA: LazyLock<Value> = LazyLock::new(midden::schema);
    static KINDS: LazyLock<Vec<&str>> = LazyLock::new(|| {
        let models = SCHEMA["$defs"]["Model"]["oneOf"].as_array().unwrap();
        models.iter().map(|model| model["properties"]["kind"]["const"].as_str().unwrap()).collect()
    });
    &KINDS
}

pub type Row = BTreeMap<String, String>;

/// The rows of a file in `tests/data`, less their blank cells.
pub fn published(name: &str) -> Vec<Row> {
    let path = format!("{}/tests/data/{name}.csv", env!("CARGO_MANIFEST_DIR"));
    let mut rows: Vec<Row> =
        csv::Reader::from_path(path).unwrap().deserialize().map(Result::unwrap).collect();
    rows.iter_mut().for_each(|row| row.retain(|_, cell| !cell.is_empty()));
    rows
}

pub fn number(row: &Row, column: &str) -> f64 {
    row[column].parse().unwrap()
}

pub fn waste_of(rows: &[Row]) -> Value {
    rows.iter().map(|row| json!({ "year": number(row, "year"), "tonnes": number(row, "waste_t") })).collect()
}

/// One of the Dutch sites, by stream.
pub fn dutch_waste(site: &str) -> Value {
    let by_stream = |row: &Row| -> BTreeMap<String, f64> {
        row.keys().filter_map(|key| Some((key.strip_suffix("_t")?.to_owned(), number(row, key)))).collect()
    };
    let rows = published("tno_waste");
    rows.iter()
        .filter(|row| row["site"] == site)
        .map(|row| json!({ "year": number(row, "year"), "tonnes": by_stream(row) }))
        .collect()
}

pub fn steady(years: std::ops::Range<i32>, tonnes: f64) -> Value {
    years.map(|year| json!({ "year": year, "tonnes": tonnes })).collect()
}

pub fn project(value: &Value) -> Project {
    Project::from_json(&value.to_string()).unwrap()
}

pub fn try_estimate(value: &Value) -> Result<Estimate, Error> {
    midden::estimate(&Project::from_json(&value.to_string())?)
}

pub fn estimate(value: Value) -> Estimate {
    try_estimate(&value).unwrap()
}

pub fn hourly(volumes: &[CubicMetres]) -> Vec<f64> {
    volumes.iter().map(|volume| volume.0 / 8760.0).collect()
}

pub fn plain(masses: &[Tonnes]) -> Vec<f64> {
    masses.iter().map(|mass| mass.0).collect()
}

#[track_caller]
pub fn assert_near(actual: f64, expected: f64, relative: f64) {
    assert!(
        expected.is_finite() && (actual - expected).abs() <= relative * expected.abs(),
        "{actual} is not within {relative} of {expected}"
    );
}

#[track_caller]
pub fn assert_all_near(actual: &[f64], expected: &[f64], relative: f64) {
    assert_eq!(actual.len(), expected.len());
    actual.iter().zip(expected).for_each(|(actual, expected)| assert_near(*actual, *expected, relative));
}

/// `base` with the keys of `changes` in place of its own.
pub fn with(base: &Value, changes: Value) -> Value {
    let mut changed = base.clone();
    changed.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    changed
}

#[track_caller]
pub fn assert_refused(value: &Value, place: &str, cause: &str) {
    let error = try_estimate(value).unwrap_err();
    assert!(error.place() == place && error.cause().contains(cause), "{error}");
}

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
