use crate::{site, support::project};
use midden::{
    CompositionPeriod, Compound, EfficiencyChange, Error, ForecastOptions, Material, Measurement, Model,
    Project, Scenario, SiteRecord, Stream, Tonnes, WasteYear,
};
use serde_json::{Value, json, to_value};

#[test]
fn every_key_of_a_file_can_be_set_and_read_by_name() {
    let opened = Project::from_json(include_str!("../frozen/project-1-full.json")).unwrap();
    let Value::Object(file) = to_value(&opened).unwrap() else { panic!() };
    let built =
        file.iter().fold(Project::default(), |project, (key, value)| project.with(key, value.clone()));
    assert_eq!(built, opened);
    for (key, value) in &file {
        assert_eq!(built.get(key).as_ref(), Some(value), "{key}");
    }
    assert_eq!(["plant", "oxidation", "nonsense"].map(|key| site().get(key)), [None, None, None]);
}

#[test]
fn a_bad_value_gives_the_files_error_from_every_call_until_it_is_replaced() {
    let calls: [fn(&Project) -> Option<Error>; 6] = [
        |project| midden::estimate(project).err(),
        |project| midden::forecast(project, ForecastOptions::default()).err(),
        |project| midden::calibrate(project).err(),
        |project| midden::portfolio(project).err(),
        |project| midden::design(project).err(),
        |project| midden::appraise(project).err(),
    ];
    let good = site()
        .with_measured([Measurement::of_methane(2015, Tonnes(5000.0))])
        .with_sites([SiteRecord::new("North", [WasteYear::new(2000, Tonnes(5.0))])]);
    for (key, value) in [
        ("plant", json!(7)),
        ("plant", json!({ "well": 3 })),
        ("waste", json!([{ "year": 2000, "tons": 1 }])),
        ("models", json!("landgem")),
        ("models", json!([{ "kind": "landgem" }, { "kind": "ipcc", "kk": 1 }])),
        ("composition", json!({ "glass": 0.1 })),
        ("name", Value::Null),
        ("units", json!("imperial")),
        ("format", json!(99)),
        ("oxydation", json!(0.1)),
    ] {
        let mut file = to_value(&good).unwrap();
        file[key] = value.clone();
        let built = good.clone().with(key, value.clone());
        assert_eq!(built.get(key), Some(value));
        for call in calls {
            let expected = Project::from_json(&file.to_string()).map_or_else(Some, |project| call(&project));
            assert_eq!(call(&built), expected);
        }
        assert!(calls[0](&built).is_some_and(|error| error.place().starts_with(key)), "{key}");
        if let Some(mended) = good.get(key) {
            assert_eq!(built.with(key, mended), good);
        }
    }
    assert_eq!(good.clone().with("waste", 7).with_waste(good.waste().to_vec()), good);
}

#[test]
fn typed_builders_make_what_the_file_does() {
    let kept = Scenario::new("Kept")
        .complete()
        .with_model(Model::new("cdm"))
        .with_bioreactor("start_year", Value::Null);
    let built = Project::default()
        .with_name("County")
        .with_waste([WasteYear::by_stream(2000, [(Stream::Sludge, Tonnes(9.0))]).estimated()])
        .with_models([Model::new("landgem").with("kind", "ipcc").with("label", "Inventory").with("mcf", 0.8)])
        .with_composition([(Material::Food, 0.5)])
        .with_composition_periods([CompositionPeriod::new(2010, [(Material::Wood, 0.1)])])
        .with_collection_by_year([EfficiencyChange::new(2005, 0.3)])
        .with_measured([Measurement::of_flow(2006, 40.0, Some(0.45))])
        .with_compounds([Compound::new("D5", 1.5, Some(370.8))])
        .with_bioreactor("start_year", 2010)
        .with_emissions("co_disposal", true)
        .with_uncertainty("seed", 3)
        .with_calibration("fit", "yield")
        .with_collection("pipe_sizes", Value::from_iter([("connector", 100)]))
        .with_plant("wells", 4)
        .with_plant("life_years", 10)
        .with_finance("grant", 5)
        .with_scenarios([kept
            .with_collection("radius_m", 30)
            .with_plant("wells", 2)
            .with_finance("grant", 0)])
        .with_sites([SiteRecord::new("North", [WasteYear::new(2001, Tonnes(5.0))])
            .with_measured([Measurement::of_methane(2003, Tonnes(1.0))])]);
    let file = json!({
        "name": "County",
        "waste": [{ "year": 2000, "tonnes": { "sludge": 9 }, "estimated": true }],
        "models": [{ "kind": "ipcc", "label": "Inventory", "mcf": 0.8 }],
        "composition": { "food": 0.5 },
        "composition_periods": [{ "from_year": 2010, "composition": { "wood": 0.1 } }],
        "collection_by_year": [{ "year": 2005, "efficiency": 0.3 }],
        "measured": [{ "year": 2006, "gas_m3_h": 40, "methane_fraction": 0.45 }],
        "compounds": [{ "name": "D5", "ppmv": 1.5, "molecular_weight": 370.8 }],
        "bioreactor": { "start_year": 2010 }, "emissions": { "co_disposal": true }, "uncertainty": { "seed": 3 },
        "calibration": { "fit": "yield" }, "collection": { "pipe_sizes": { "connector": 100 } },
        "plant": { "wells": 4, "life_years": 10 }, "finance": { "grant": 5 },
        "scenarios": [{ "name": "Kept", "complete": true, "model": { "kind": "cdm" },
                        "bioreactor": { "start_year": null }, "collection": { "radius_m": 30 },
                        "plant": { "wells": 2 }, "finance": { "grant": 0 } }],
        "sites": [{ "name": "North", "waste": [{ "year": 2001, "tonnes": 5 }],
                    "measured": [{ "year": 2003, "methane_t": 1 }] }],
    });
    let read = project(&file);
    assert_eq!(built, read);

    let model = &read.models()[0];
    assert_eq!((read.name(), model.kind(), model.label()), ("County", "ipcc", "Inventory"));
    assert_eq!((model.get("mcf"), model.get("label")), (Some(json!(0.8)), Some(json!("Inventory"))));
    assert_eq!((read.plant("wells"), read.scenarios()[0].plant("wells")), (Some(&json!(4)), Some(&json!(2))));
    assert_eq!((read.composition().unwrap()[&Material::Food], read.waste()[0].is_estimated()), (0.5, true));
    assert_eq!(
        (read.measured()[0].gas_m3_h(), read.sites()[0].measured()[0].methane_t()),
        (Some(40.0), Some(Tonnes(1.0)))
    );
}

#[test]
fn a_scenario_lays_its_keys_over_the_projects_unless_it_is_complete() {
    let project = site().with_plant("wells", 40).with_plant("life_years", 10).with_finance("grant", 5);
    let scenario = Scenario::new("B")
        .with_model(Model::new("ipcc"))
        .with_plant("wells", 20)
        .with_finance("grant", Value::Null);
    let alone = site().with_models([Model::new("ipcc")]).with_plant("wells", 20);
    assert_eq!(scenario.applied_to(&project), alone.clone().with_plant("life_years", 10));
    assert_eq!(scenario.complete().applied_to(&project), alone);
}
