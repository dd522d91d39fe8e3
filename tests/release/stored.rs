//! What a released Midden saved must open whole in every later one. The browser tests open the links and
//! autosaves.

use midden::{ForecastOptions, Project};
use serde_json::Value;

/// Whether `saved` holds all that `original` did, taking 5 and 5.0 to be the same.
fn holds(saved: &Value, original: &Value) -> bool {
    match (saved, original) {
        (Value::Object(saved), Value::Object(original)) => {
            original.iter().all(|(key, value)| saved.get(key).is_some_and(|kept| holds(kept, value)))
        }
        (Value::Array(saved), Value::Array(original)) => {
            saved.len() == original.len()
                && saved.iter().zip(original).all(|(kept, value)| holds(kept, value))
        }
        (Value::Number(saved), Value::Number(original)) => saved.as_f64() == original.as_f64(),
        _ => saved == original,
    }
}

/// Whether saving `project` keeps all of the JSON that it was read from. The format's number may rise.
pub fn saves_whole(project: &Project, original: &Value) -> bool {
    let mut original = original.clone();
    original.as_object_mut().unwrap().remove("format");
    holds(&serde_json::from_str(&project.to_json()).unwrap(), &original)
}

fn open_whole(file: &str) -> Project {
    let project = Project::from_json(file).unwrap();
    assert!(saves_whole(&project, &serde_json::from_str(file).unwrap()), "{}", project.to_json());
    assert_eq!(Project::from_json(&project.to_json()).unwrap(), project);
    project
}

#[test]
fn a_format_1_project_opens_whole_and_runs_through_every_call() {
    let project = open_whole(include_str!("../frozen/project-1.json"));
    let estimate = midden::estimate(&project).unwrap();
    // Its first year is Chunga's, for which LandGEM's published figure is 47 m³/h.
    assert_eq!((estimate.models[0].methane_m3[1].0 / 8760.0).round(), 47.0);
    assert_eq!(midden::forecast(&project, ForecastOptions::default()).unwrap().years, estimate.years);
    assert_eq!(midden::appraise(&project).unwrap().capacity_kw, 1500.0);
    assert_eq!(midden::portfolio(&project).unwrap().waste_t[0].0, 30_000.0);
}

#[test]
fn a_project_with_every_key_of_format_1_opens_whole_and_runs_through_every_call() {
    let project = open_whole(include_str!("../frozen/project-1-full.json"));
    let estimate = midden::estimate(&project).unwrap();
    assert_eq!((estimate.models.len(), estimate.models[0].name.as_str()), (16, "My landgem"));
    assert_eq!(estimate.years, (1998..=2070).collect::<Vec<_>>());
    assert_eq!(midden::forecast(&project, ForecastOptions::default()).unwrap().years, estimate.years);
    let appraisal = midden::appraise(&project).unwrap();
    assert_eq!((appraisal.capacity_kw, appraisal.wells, appraisal.years[1]), (1500.0, 40, 2025));
    assert_eq!(midden::portfolio(&project).unwrap().waste_t[0].0, 10_000.0);
}

#[test]
fn a_project_means_the_same_in_format_1_in_format_2_and_with_no_format() {
    let file = include_str!("../frozen/project-2.json");
    let project = open_whole(file);
    for older in [r#""format": 1,"#, ""] {
        let older = file.replace(r#""format": 2,"#, older);
        assert_ne!(older, file);
        assert_eq!(Project::from_json(&older).unwrap(), project);
        // A program may also read a project through serde, which takes no migration step.
        assert_eq!(serde_json::from_str::<Project>(&older).unwrap(), project);
    }
    assert_eq!(serde_json::from_str::<Value>(&project.to_json()).unwrap()["format"], 2);
}

#[test]
fn options_saved_in_format_2_open_whole_and_each_has_its_cost() {
    let project = open_whole(include_str!("../frozen/project-2-options.json"));
    let options = midden::compare(&project, Default::default()).unwrap().options;
    assert_eq!(
        options.iter().map(|option| option.cost_per_t.is_some()).collect::<Vec<_>>(),
        [false, true, true, true]
    );
}

#[test]
fn the_engineering_keys_of_format_2_open_whole() {
    let project = open_whole(include_str!("../frozen/project-2-engineering.json"));
    let appraisal =
        midden::appraise(&project.with_uncertainty("draws", 200).with_plant("capacity_kw", 200)).unwrap();
    // At Lusaka a microturbine gives 81 % of its rating.
    assert_eq!((appraisal.net_kwh[1] / (200.0 * 8760.0 * 0.93 * 0.83) * 100.0).round(), 81.0);
}
