use midden::{Choices, read_gas, read_sites};

#[test]
fn gas_is_read_once_its_questions_are_answered() {
    let file = b"Year,Flow\n2020,100";
    let first = read_gas(file, "gas.csv", &Choices::new()).unwrap();
    assert_eq!(first.measured, None);
    let choices = Choices::new().answer(&first.questions[0], "nm3_h").answer(&first.questions[1], 50);
    let measured = read_gas(file, "gas.csv", &choices).unwrap().measured.unwrap();
    // A normal cubic metre of methane weighs 0.7168 kg.
    assert!((measured[0].methane_t().unwrap().0 - 50.0 * 8760.0 * 0.7168e-3).abs() < 1e-9);
}

#[test]
fn sites_come_in_the_shape_of_a_project() {
    let reading = read_sites(b"Site,Year,Tonnes\nA,2020,3\nB,2020,1", "sites.csv", &Choices::new()).unwrap();
    let site =
        |name, tonnes| serde_json::json!({ "name": name, "waste": [{ "year": 2020, "tonnes": tonnes }] });
    assert_eq!(serde_json::json!(reading.sites), serde_json::json!([site("A", 3.0), site("B", 1.0)]));
}

#[test]
fn one_endless_line_is_refused_by_name() {
    for filler in [",", " 1", "\"", "x"] {
        let error = read_sites(filler.repeat(5_000_000).as_bytes(), "line.csv", &Choices::new()).unwrap_err();
        assert_eq!(error.to_string(), "line.csv: this is past the limit of 4 MB in one row");
    }
}
