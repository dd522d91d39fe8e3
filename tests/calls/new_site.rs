use midden::{ClimateZone, Material, NewSite, Project, SiteType, Tonnes, estimate, new_site};
use serde_json::{Value, json};

fn site(country: &str) -> NewSite {
    NewSite::new(country, 2005..=2035).tonnes_per_day(Tonnes(400.0)).as_of(2026)
}

fn dump(country: &str) -> Project {
    new_site(&site(country).climate(ClimateZone::TropicalDry).site_type(SiteType::UnmanagedDeep)).unwrap()
}

fn model(site: NewSite) -> Value {
    json!(new_site(&site).unwrap().models()[0])
}

#[test]
fn a_dump_without_wells_emits_all_that_the_ipcc_equation_gives() {
    let result = estimate(&dump("KE")).unwrap();
    // Kenya's food and paper: share, DOC, DOCf and k. A steady rate decays as 1 - exp(-k t).
    let decayed = [(0.644, 0.15, 0.7, 0.085), (0.059, 0.4, 0.5, 0.045)]
        .map(|(share, doc, docf, k): (f64, f64, f64, f64)| share * doc * docf * (1.0 - (-k * 21.0).exp()));
    let expected = 146_000.0 * decayed.iter().sum::<f64>() * 0.8 * 0.5 * 16.0 / 12.0;
    assert_eq!(result.years[21], 2026);
    assert!((result.models[0].emitted_methane_t[21].0 / expected - 1.0).abs() < 1e-12);
    assert_eq!(result.warnings, [""; 0]);
}

#[test]
fn every_country_gets_a_believable_composition_and_no_warning() {
    let letters = || 'A'..='Z';
    let codes = letters().flat_map(|first| letters().map(move |second| format!("{first}{second}")));
    let known: Vec<_> = codes.filter_map(|code| new_site(&site(&code).weather(15.0, 1200.0)).ok()).collect();
    assert_eq!(known.len(), 250);
    for project in known {
        let (shares, country) = (project.composition().unwrap(), project.get("country"));
        assert!((0.15..=0.8).contains(&shares[&Material::Food]), "{country:?}");
        assert!((0.35..=0.9).contains(&shares.values().sum::<f64>()), "{country:?}");
        assert_eq!(estimate(&project).unwrap().warnings, [""; 0], "{country:?}");
    }
}

#[test]
fn the_model_follows_the_country_and_its_values_the_climate() {
    use ClimateZone::{TemperateDry, TemperateWet, TropicalWet};
    assert_eq!(model(site("US").climate(TemperateWet)), json!({ "kind": "landgem", "preset": "inventory" }));
    assert_eq!(model(site("US").climate(TemperateDry))["preset"], "inventory_arid");
    // Dry to the IPCC, but over LandGEM's 25 inches.
    assert_eq!(model(site("US").weather(21.0, 800.0))["preset"], "inventory");
    assert_eq!(model(site("CN").climate(TropicalWet)), json!({ "kind": "china", "zone": "hot_wet" }));
    assert_eq!(model(site("BR").weather(26.0, 1800.0))["climate"], "tropical_wet");

    let us = dump("US");
    assert_eq!([us.get("units"), us.get("meter_temperature")], [Some(json!("us")), Some(json!("60f"))]);
}

#[test]
fn the_kind_of_site_counts_under_every_model() {
    use SiteType::*;
    let factors = [
        (SemiAerobicWellManaged, 0.5),
        (SemiAerobicPoorlyManaged, 0.7),
        (ActiveAerationWellManaged, 0.4),
        (ActiveAerationPoorlyManaged, 0.7),
        (UnmanagedDeep, 0.8),
        (UnmanagedShallow, 0.4),
        (Uncategorised, 0.6),
    ];
    for country in ["US", "CN", "FR"] {
        let run = |kind| {
            let site = site(country).climate(ClimateZone::TemperateWet).site_type(kind).wells_from(2010);
            let model = estimate(&new_site(&site).unwrap()).unwrap().models.remove(0);
            assert_eq!(model.collected_methane_t[4].0, 0.0);
            (model.methane_t[20].0, model.collected_methane_t[20].0 / model.methane_t[20].0)
        };
        let (most, best) = run(ManagedAnaerobic);
        for (kind, mcf) in factors {
            let (methane, efficiency) = run(kind);
            assert!((methane / most - mcf).abs() < 1e-12 && efficiency < best, "{country} {kind:?}");
        }
    }
}

#[test]
fn the_country_is_only_a_label() {
    assert_eq!(estimate(&dump("KE").with("country", "NO")).unwrap(), estimate(&dump("KE")).unwrap());
    let error = estimate(&dump("KE").with("country", "XX")).unwrap_err();
    assert!(error.to_string().starts_with(r#"country: The country "XX" is unknown"#), "{error}");
}

#[test]
fn a_refusal_names_the_fact_and_the_cause() {
    let cases = [
        ("tonnes_per_year", json!(1000), "tonnes_per_day", "not both"),
        ("tonnes_per_day", Value::Null, "tonnes_per_year", "waste is missing"),
        ("tonnes_per_day", json!(0), "tonnes_per_day", "more than 0"),
        ("tonnes_per_day", json!(-1), "tonnes_per_day", "negative"),
        ("wells_from", json!(2000), "wells_from", "before the first waste in 2005"),
        ("closing_year", json!(2004), "closing_year", "before the opening year"),
        ("opening_year", Value::Null, "opening_year", "missing"),
        ("country", json!("Kenya"), "country", r#""Kenya" is unknown"#),
        ("country", Value::Null, "country", "missing"),
        ("climate", Value::Null, "climate", "missing"),
        ("climate", json!("hot"), "climate", "must be one of"),
        ("temperature_c", json!(5), "climate", "temperate and wet"),
        ("site_type", json!("dump"), "site_type", "must be one of"),
        ("tons", json!(1), "tons", "unknown key"),
    ];
    for (key, value, place, cause) in cases {
        let mut facts = json!(site("KE").climate(ClimateZone::TropicalDry));
        (facts["rain_mm"], facts[key]) = (json!(600), value);
        facts.as_object_mut().unwrap().retain(|_, value| !value.is_null());
        let error = new_site(&serde_json::from_value(facts).unwrap()).unwrap_err();
        assert!(error.place() == place && error.cause().contains(cause), "{key}: {error}");
    }
}
