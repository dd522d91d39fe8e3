use crate::{site, support::*};
use midden::{Tonnes, WasteYear, design};
use serde_json::Value;
use std::f64::consts::PI;

#[test]
fn the_pipes_carry_the_peak_flow_from_the_wells_that_are_costed() {
    let project = site().with_collection("delivery_pa", 2000);
    let (result, model) = (design(&project).unwrap(), midden::estimate(&project).unwrap().models.remove(0));
    assert_eq!(result.wells, midden::appraise(&project).unwrap().wells);

    let blower = &result.blower;
    assert_near(blower.flow_m3_h, 0.75 * hourly(&model.gas_m3)[20], 1e-12);
    assert_near(blower.power_kw, blower.flow_m3_h / 3.6e6 * (blower.suction_pa + 2000.0) / 0.6, 1e-12);
    let [connector, .., main] = &result.pipes[..] else { panic!() };
    assert_eq!((connector.key.as_str(), connector.count), ("connector", result.wells));
    assert_near(connector.flow_m3_h * result.wells as f64, blower.flow_m3_h, 1e-12);
    assert_near(main.flow_m3_h, blower.flow_m3_h, 1e-12);
    for pipe in &result.pipes {
        assert_near(
            pipe.speed_m_s * PI * (pipe.diameter_mm / 2000.0).powi(2),
            pipe.flow_m3_h / 3600.0,
            1e-12,
        );
        assert!(pipe.within_limits && pipe.loss_pa < blower.suction_pa);
    }
}

#[test]
fn a_pipes_key_sets_its_size_and_one_too_small_is_marked() {
    let key = design(&site()).unwrap().pipes.pop().unwrap().key;
    let result = design(&site().with_collection("pipe_sizes", Value::from_iter([(key, 100)]))).unwrap();
    let main = result.pipes.last().unwrap();
    assert_eq!((main.diameter_mm, main.within_limits), (100.0, false));
    assert!(result.warnings.iter().any(|warning| warning.contains(&main.name)), "{:?}", result.warnings);
}

#[test]
fn no_gas_and_too_many_wells_are_errors() {
    let empty = site().with_waste([WasteYear::new(2000, Tonnes(0.0))]);
    assert_eq!(design(&empty).unwrap_err().place(), "collection.design_flow_m3_h");
    let given = empty.with_collection("design_flow_m3_h", 500);
    assert_eq!(design(&given).unwrap_err().place(), "collection.footprint_m2");
    assert_eq!(design(&given.with_collection("footprint_m2", 5e4)).unwrap().blower.flow_m3_h, 500.0);
    assert_eq!(design(&site().with_plant("wells", 20_001)).unwrap_err().place(), "plant.wells");
}
