//! Measured gas.

use crate::support::{File, file};
use midden::{Choices, read_gas};

/// Tonnes in a standard cubic foot of methane, at 0.0423 lb.
const CUBIC_FOOT: f64 = 0.0423 * 0.000_453_592_37;
/// Tonnes a year in one normal cubic metre of methane an hour, at 0.7168 kg.
const NORMAL_FLOW: f64 = 8760.0 * 0.7168e-3;

#[track_caller]
fn assert_methane(file: &File, tonnes: f64) {
    let found = file.gas().measured.unwrap();
    assert!(
        found[0].year() == 2020 && (found[0].methane_t().unwrap().0 / tonnes - 1.0).abs() < 1e-12,
        "{found:?} is not {tonnes}"
    );
}

fn asked(file: &File) -> Vec<String> {
    file.gas().questions.into_iter().map(|question| question.key).collect()
}

#[test]
fn each_gas_unit_gives_tonnes_of_methane() {
    for (header, tonnes) in [
        ("LFG (mmscfd)", 1e6 * 365.0 * CUBIC_FOOT),
        ("Flow scfm", 525_600.0 * CUBIC_FOOT),
        ("Gas (Nm³/h)", NORMAL_FLOW),
        ("gas_m3_h", NORMAL_FLOW),
        ("Gas (1000 Nm3)", 0.7168),
        ("Million scf of gas collected", 1e6 * CUBIC_FOOT),
    ] {
        for share in ["45", "45 %", "0.45"] {
            assert_methane(&file(format!("Year,{header},CH4 (%)\n2020,2,{share}")), 2.0 * 0.45 * tonnes);
        }
    }
    assert_methane(&file("Year,Methane (t)\n2020,1200"), 1200.0);
    assert_methane(&file("Year,Methane flow (Nm3/h)\n2020,10"), 10.0 * NORMAL_FLOW);
    assert_methane(&file("Year,Methane,Unit\n2020,1.5,kt"), 1500.0);
}

#[test]
fn gas_is_read_once_its_questions_are_answered() {
    let bytes = b"Year,Flow\n2020,100";
    let first = read_gas(bytes, "gas.csv", &Choices::new()).unwrap();
    let choices = Choices::new().answer(&first.questions[0], "nm3_h").answer(&first.questions[1], 50);
    let measured = read_gas(bytes, "gas.csv", &choices).unwrap().measured.unwrap();
    assert!((measured[0].methane_t().unwrap().0 - 50.0 * NORMAL_FLOW).abs() < 1e-9);
    assert_eq!(asked(&file("2,000 scfm flare\nYear,Flow,CH4 %\n2020,100,50")), ["gas_unit"]);
}

#[test]
fn flows_are_averaged_over_time_and_added_over_meters() {
    let log =
        file("Date,Operator,Flow Nm3/h,CH4 %\n2020-01-05,A,100,50\n2020-01-20,B,200,50\n2020-04-03,A,300,40");
    assert_methane(&log, (75.0 * 31.0 + 120.0 * 30.0) / 61.0 * NORMAL_FLOW);
    let wells = file("Date,Well,Flow Nm3/h,CH4 %\n2020-01-05,W1,100,50\n2020-01-06,W2,20,50");
    assert_eq!(asked(&wells), ["where"]);
    assert_methane(&wells.only("Well", "*"), 60.0 * NORMAL_FLOW);
    assert_methane(&file("Month,Methane (t)\n2020-01,31\n2020-04,30"), 365.0);
    assert_eq!(asked(&file("Year,Methane (t)\n2020,31\n2020,30")), ["duplicates"]);
}
