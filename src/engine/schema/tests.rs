use super::{project_keys, refuse_unknown_keys};
use crate::{
    base::{error::Cause, units::System},
    project::{
        Project, Scenario,
        form::{IfAbsent, Key, Shape},
    },
};
use serde_json::{Value, json};
use std::{collections::BTreeSet, sync::LazyLock};

static PROJECT: LazyLock<Shape> = LazyLock::new(|| Shape::Object(project_keys()));

/// The smallest value of a shape.
fn least(shape: &Shape) -> Value {
    match shape {
        Shape::Number(param) => param.range.0.into(),
        Shape::Among(numbers, _) => numbers[0].into(),
        Shape::Choice(options) => options[0].0.into(),
        Shape::Flag => false.into(),
        Shape::Text => "".into(),
        Shape::Null => Value::Null,
        Shape::List { item, least: count, .. } => vec![least(item); *count].into(),
        Shape::Object(keys) => {
            let required = keys.iter().filter(|key| key.if_absent == IfAbsent::Refused);
            Value::Object(required.map(|key| (key.name.to_owned(), least(&key.shape))).collect())
        }
        Shape::OneOf(shapes) => least(&shapes[0]),
        Shape::Named(_, shape) | Shape::Changes(shape) => least(shape),
    }
}

/// For each object within `shape`: its path, its keys, and a value that has the stray key `zz` there.
fn strays(shape: &Shape) -> Vec<(String, &[Key], Value)> {
    match shape {
        Shape::List { item, .. } => strays(item)
            .into_iter()
            .map(|(path, keys, value)| (format!("[0]{path}"), keys, json!([value])))
            .collect(),
        Shape::Object(keys) => {
            let with = |name: &str, inner: Value| {
                let mut value = least(shape);
                value[name] = inner;
                value
            };
            let deeper = keys.iter().flat_map(|key| {
                let found = strays(&key.shape).into_iter();
                found.map(move |(path, keys, value)| {
                    (format!(".{}{path}", key.name), keys, with(key.name, value))
                })
            });
            deeper.chain([(String::new(), &keys[..], with("zz", Value::Null))]).collect()
        }
        Shape::OneOf(shapes) => shapes.iter().flat_map(strays).collect(),
        Shape::Named(_, shape) | Shape::Changes(shape) => strays(shape),
        _ => Vec::new(),
    }
}

fn keys_at(path: &str) -> impl Iterator<Item = &'static Key> {
    strays(&PROJECT).into_iter().filter(move |found| found.0 == path).flat_map(|found| found.1)
}

#[test]
fn an_unknown_key_is_found_anywhere_despite_other_faults_and_the_schema_has_the_known_ones() {
    let strays = strays(&PROJECT);
    assert!(strays.len() > 50);
    for (path, _, project) in &strays {
        let mut project = project.clone();
        project["methane_fraction"] = 7.into();
        let error =
            Project::from_json(&project.to_string()).and_then(|read| refuse_unknown_keys(&read)).unwrap_err();
        assert_eq!(format!(".{}", error.place()).trim_end_matches(".zz"), path, "{error}");
        let (Cause::UnknownKey { known } | Cause::UnknownName { known, .. }) = &error.detail().cause else {
            panic!("{error}");
        };
        let listed: BTreeSet<_> = strays
            .iter()
            .filter(|found| found.0 == *path)
            .flat_map(|found| found.1)
            .map(|key| key.name)
            .collect();
        for key in known {
            assert!(
                listed.contains(key.as_str()),
                "List {path}.{key} in tables.rs, or IN_SCENARIOS in keys.rs"
            );
        }
    }
}

#[test]
fn other_faults_are_left_for_the_page_and_an_unknown_model_is_not() {
    let check = |models: Value| {
        let project =
            json!({ "waste": [], "methane_fraction": 7, "plant": { "wells": -1 }, "models": models });
        refuse_unknown_keys(&Project::from_json(&project.to_string()).unwrap())
            .map_err(|error| error.place().to_owned())
    };
    assert_eq!(check(json!([{ "kind": "landgem", "k": -1 }])), Ok(()));
    assert_eq!(
        check(json!([{ "kind": "landgem", "k": -1 }, { "kind": "cdm", "kk": 1 }])),
        Err("models[1].kk".into())
    );
    assert_eq!(
        check(json!([{ "kind": "landgem", "k": -1 }, { "kind": "magic" }])),
        Err("models[1].kind".into())
    );
}

/// serde lists no fields for a struct that flattens, so they are read from its debug form.
#[test]
fn each_field_of_a_project_and_a_scenario_is_in_the_schema() {
    for (path, debug) in
        [("", format!("{:#?}", Project::default())), (".scenarios[0]", format!("{:#?}", Scenario::default()))]
    {
        let listed: BTreeSet<_> = keys_at(path).map(|key| key.name).collect();
        let fields = debug.lines().filter_map(|line| Some(line.strip_prefix("    ")?.split_once(':')?.0));
        for field in fields.filter(|field| !field.starts_with(' ') && *field != "site") {
            assert!(
                listed.contains(field),
                "List {path}.{field} in sections.rs, tables.rs, or IN_SCENARIOS in keys.rs"
            );
        }
    }
}

#[test]
fn a_default_that_follows_other_keys_is_not_stated_as_a_constant() {
    let default = |path, name| keys_at(path).find(|key| key.name == name).unwrap().if_absent.clone();
    let follows = |paths: &[&str], otherwise: Value| IfAbsent::Follows {
        paths: paths.iter().map(|&path| path.to_owned()).collect(),
        otherwise,
    };
    assert_eq!(default(".plant", "life_years"), IfAbsent::Constant(15.0.into()));
    assert_eq!(default(".plant", "sizing"), follows(&["plant.capacity_kw"], "maximum".into()));
    assert_eq!(default(".models[0]", "l0"), follows(&["models[].preset"], 170.0.into()));
    assert_eq!(default(".uncertainty", "from_year"), IfAbsent::WorkedOut);
    assert_eq!(default(".uncertainty", "gap_below"), IfAbsent::WorkedOut);
    let IfAbsent::Follows { paths, .. } = default(".models[0]", "zone") else { panic!() };
    assert!(["rain_mm", "temperature_c"].iter().all(|key| paths.contains(&(*key).to_owned())), "{paths:?}");
}

#[test]
fn a_number_that_is_shown_scaled_names_the_unit_that_it_is_stored_in() {
    for key in strays(&PROJECT).into_iter().flat_map(|found| found.1) {
        if let Shape::Number(param) = key.shape {
            let is_nameless = |unit: crate::base::units::Unit| unit.symbol(System::Metric).is_empty();
            let is_clear =
                param.unit.is_percent() || is_nameless(param.unit) || !is_nameless(param.unit.as_stored());
            assert!(is_clear, "Give the unit of {} its `stored_in`", key.name);
        }
    }
}
