use crate::*;

fn given(points: &[(i32, f64)]) -> Forecast {
    forecast(&site(json!({ "measured": measured(points) })), 1000)
}

#[track_caller]
fn assert_says(sentences: &[String], words: &str) {
    assert!(sentences.iter().any(|sentence| sentence.contains(words)), "{sentences:?}");
}

#[test]
fn the_notes_say_what_the_band_rests_on() {
    assert_says(&given(&[]).notes, "no measurements");
    assert_says(&given(&[(2019, 1500.0)]).notes, "one measurement");
    assert_eq!(given(&[(2018, 1500.0), (2019, 1550.0)]).warnings, [""; 0]);
}

#[test]
fn the_notes_say_why_the_middle_case_moves_and_what_is_untested() {
    let notes = given(&[(2010, 200.0)]).notes;
    // 0.98 to the power of 15 × (1 − exp(−10 / 15)) is 0.863.
    for words in
        ["By 2020 the model's curve rises", "subtracts 14 % by 2020", "tend to improve", "outside the US"]
    {
        assert_says(&notes, words);
    }
    assert_says(&given(&[(2024, 9000.0)]).notes, "assumes that the site closes");
    assert_says(&given(&[]).notes, "Beyond ten years");
}

#[test]
fn a_zero_is_left_out_with_a_warning() {
    let result = given(&[(2018, 1500.0), (2019, 0.0)]);
    assert_says(&result.warnings, "zero in 2019 is left out");
    assert_eq!(result.collected_methane_t, given(&[(2018, 1500.0)]).collected_methane_t);
    assert_eq!(given(&[(2019, 0.0)]).collected_methane_t, given(&[]).collected_methane_t);
}

#[test]
fn contradictory_measurements_are_named_and_widen_the_band() {
    let (steady, erratic) =
        (given(&[(2018, 1500.0), (2019, 1500.0)]), given(&[(2018, 150.0), (2019, 1500.0)]));
    assert_says(&erratic.warnings, "2018 and 2019 contradict each other");
    assert!(band_in(&erratic, 2022)[0] < band_in(&steady, 2022)[0] / 2.0);
}

#[test]
fn measurements_that_the_model_cannot_explain_are_named() {
    assert_says(&given(&[(1990, 100.0), (2000, 100.0)]).warnings, "1990, 2000 contradicts the model");
    assert_says(&given(&[(2019, 1.5e6)]).warnings, "Check its unit");
}

#[test]
fn bad_input_is_refused_by_name() {
    let place = |changes, draws| try_forecast(&site(changes), draws).unwrap_err().place().to_owned();
    assert_eq!(place(json!({}), 0), "draws");
    assert_eq!(place(json!({ "uncertainty": { "decay": -0.1 } }), 10), "uncertainty.decay");
    assert_eq!(place(json!({ "uncertainty": { "decoy": 0.1 } }), 10), "uncertainty.decoy");
    assert_eq!(place(json!({ "calibration": { "fit": "some" } }), 10), "calibration.fit");
    assert_eq!(place(json!({ "measured": measured(&[(2019, -1.0)]) }), 10), "measured[0].methane_t");
    assert_eq!(place(json!({ "measured": measured(&[(2019, 1.0), (2019, 2.0)]) }), 10), "measured[1].year");
    let too_many = try_forecast(&site(json!({})), 100_001).unwrap_err();
    assert!(matches!(too_many, Error::Limit { .. }) && too_many.cause().contains("100,000"));
}
