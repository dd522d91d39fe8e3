use super::*;
use crate::engine::plant::{
    basis::AppraisalBasis,
    case::Case,
    collection::{Friction, PlanPoint, SIZES, SegmentId},
    warnings::warnings,
};
use serde_json::{Value, json};

fn project(plant: Value, collection: Value) -> Project {
    let waste = [json!({ "year": 2000, "tonnes": 1e6 })];
    let project = json!({ "waste": waste, "models": [{ "kind": "landgem" }], "plant": plant, "collection": collection });
    Project::from_json(&project.to_string()).unwrap()
}

fn try_design(plant: Value, collection: Value) -> Result<Option<Design>> {
    Design::of(&project(plant, collection))
}

fn design(plant: Value, collection: Value) -> Design {
    try_design(plant, collection).unwrap().unwrap()
}

/// Sipatela 2017, section 4.4.
fn chunga(plant: Value, pipe_sizes: Value) -> Design {
    design(plant, json!({ "design_flow_m3_h": 1786, "waste_volume_m3": 665_725, "pipe_sizes": pipe_sizes }))
}

#[test]
fn chungas_wells_are_as_published() {
    let wells = chunga(json!({ "waste_depth_m": 18 }), json!({})).wells;
    assert_eq!((wells.depth, wells.radius, wells.spacing.round()), (13.5, 27.0, 47.0));
    assert_eq!(((wells.draw * 10.0).round(), wells.by_flow.round()), (1106.0, 16.0));
    assert_eq!(wells.suction.round(), 912.0);
    // 36,985 m² in hexagons of 1.5 √3 × 27² m² is 19.5 wells.
    assert_eq!(wells.count, 20.0);
}

#[test]
fn the_count_by_flow_governs_a_heaped_site() {
    let wells = design(json!({}), json!({ "waste_volume_m3": 665_725, "footprint_m2": 20_000 })).wells;
    assert_eq!(wells.count, 17.0);
}

#[test]
fn chungas_header_loses_what_was_published() {
    let friction = Friction::of(885.0, 150.0, &chunga(json!({}), json!({})).settings.pipework);
    assert_eq!(((friction.speed * 100.0).round(), (friction.factor * 1e4).round()), (1391.0, 155.0));
    assert_eq!((friction.gradient * 45.0).round(), 561.0);
}

#[test]
fn slow_flow_follows_hagen_poiseuille() {
    let friction = Friction::of(1.0, 100.0, &chunga(json!({}), json!({})).settings.pipework);
    let expected = 128.0 * 1.24e-5 / 3600.0 / (std::f64::consts::PI * 0.1_f64.powi(4));
    assert!((friction.gradient / expected - 1.0).abs() < 1e-12);
}

#[test]
fn one_wells_path_is_the_sum_of_its_parts() {
    let sizes = json!({ "connector": 150, "outlet_1": 150, "main_1": 150 });
    let site =
        json!({ "design_flow_m3_h": 885, "footprint_m2": 1600, "length_to_width": 1, "pipe_sizes": sizes });
    let Design { network, wells, .. } = design(json!({ "wells": 1 }), site);
    // 3 m of connector, 20 m of header and 50 m of main; a globe valve, two tees, two ball valves and an elbow.
    let length = 73.0 + (160.0 + 2.0 * 30.0 + 2.0 * 4.0 + 16.0) * 0.3048;
    assert!(((network.worst.total() - wells.suction) / (561.0 / 45.0 * length) - 1.0).abs() < 1e-3);
    assert!((network.blower_kw - 885.0 / 3600.0 * network.worst.total() / 600.0).abs() < 1e-12);
}

#[test]
fn every_layout_holds_its_wells_and_takes_the_smallest_pipes_within_the_limits() {
    for (count, elongation) in
        [1, 2, 3, 7, 16, 101, 3000].into_iter().flat_map(|count| [(count, 1), (count, 20)])
    {
        let site = json!({ "length_to_width": elongation, "design_flow_m3_h": 9000, "headers_uphill": true });
        let design = design(json!({ "wells": count }), site);
        let Design { layout, network, settings, .. } = &design;
        let wells: Vec<PlanPoint> = layout.headers.iter().flat_map(|header| header.wells()).collect();
        assert_eq!((wells.len(), network.segments[&SegmentId::Connector].count), (count, count));
        assert!(
            wells.iter().all(|(x, y)| (0.0..layout.length).contains(x) && (0.0..layout.width).contains(y))
        );
        assert!((network.segments[&SegmentId::Main(layout.headers.len())].flow - 9000.0).abs() < 1e-8);
        assert!(network.segments.len() < 300);
        for (segment_id, segment) in &network.segments {
            let top_speed =
                if matches!(segment_id, SegmentId::Header(_) | SegmentId::Outlet(_)) { 9.0 } else { 15.0 };
            let is_within = |mm: u16| {
                let friction = Friction::of(segment.flow, mm.into(), &settings.pipework);
                friction.speed <= top_speed && friction.gradient <= 25.0 * 9.80665 / 30.0
            };
            assert!(is_within(segment.size.mm) && !segment.breaks_a_limit());
            assert!(
                SIZES.iter().all(|size| !(100..segment.size.mm).contains(&size.mm) || !is_within(size.mm))
            );
        }
    }
}

#[test]
fn an_override_is_flagged_and_outlives_a_change_of_layout() {
    let sizes = json!({ "header_2": 50 });
    let tight = chunga(json!({}), sizes.clone());
    let segment = &tight.network.segments[&SegmentId::Header(2)];
    assert!(segment.is_too_fast && segment.loses_too_much);
    assert!(tight.network.worst.total() > chunga(json!({}), json!({})).network.worst.total());
    assert_eq!(chunga(json!({ "wells": 60 }), sizes).network.segments[&SegmentId::Header(2)].size.mm, 50);
}

#[test]
fn bad_pipes_and_vast_sites_are_refused_by_name() {
    let place = |plant, collection| try_design(plant, collection).unwrap_err().place().to_owned();
    assert_eq!(
        place(json!({}), json!({ "pipe_sizes": { "header_2": 123 } })),
        "collection.pipe_sizes.header_2"
    );
    assert_eq!(
        place(json!({}), json!({ "pipe_sizes": { "header_0": 150 } })),
        "collection.pipe_sizes.header_0"
    );
    assert_eq!(place(json!({}), json!({ "pipe_sizes": [150] })), "collection.pipe_sizes");
    assert_eq!(place(json!({ "waste_depth_m": 1 }), json!({ "footprint_m2": 1e9 })), "plant.wells");
}

#[test]
fn more_wells_than_the_limit_cannot_be_entered() {
    let with = |wells: usize| project(json!({ "wells": wells }), json!({}));
    assert_eq!(AppraisalBasis::of(&with(20_000)).unwrap().wells.count, 20_000.0);
    let over = with(20_001);
    for error in [
        PlantSettings::of(&over).unwrap_err(),
        Design::of(&over).unwrap_err(),
        AppraisalBasis::of(&over).unwrap_err(),
    ] {
        assert!(matches!(error, Error::Limit { .. }));
        assert_eq!(error.to_string(), "plant.wells: The limit is 20,000 wells");
    }
}

#[test]
fn a_computed_count_past_the_limit_is_costed_with_a_warning() {
    let warns = |footprint_m2: f64| {
        let project = project(json!({}), json!({ "footprint_m2": footprint_m2 }));
        let basis = AppraisalBasis::of(&project).unwrap();
        let warnings = warnings(&Case::chosen(&basis), &project);
        (basis.wells.count, warnings.iter().any(|warning| warning.english().contains("the limit is 20,000")))
    };
    // Each well covers a hexagon of 1.5 √3 × 27² m².
    let hexagon = 1.5 * 3_f64.sqrt() * 27.0 * 27.0;
    assert_eq!(
        [19_999.5, 20_000.5].map(|wells| warns(wells * hexagon)),
        [(20_000.0, false), (20_001.0, true)]
    );
}
