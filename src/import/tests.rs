//! What only the page asks for: measured gas and many sites.

use super::*;
use crate::{base::quantity::Reference, project::SiteRecord};

fn preview(target: Target, text: &str, choices: Choices) -> Preview {
    Import::new(target, "test.csv", choices, Reference::LANDGEM).preview(text.as_bytes(), &mut |_| ())
}

fn open_keys(preview: &Preview) -> Vec<&str> {
    preview.controls.iter().filter(|control| control.is_open()).map(|control| control.id().0).collect()
}

#[track_caller]
fn assert_methane(text: &str, choices: Choices, expected: f64) {
    let preview = preview(Target::Measured, text, choices);
    let Some(Found::Gas(measured)) = &preview.found else {
        panic!("{:?} {:?}", preview.fault, open_keys(&preview))
    };
    let found = measured[0].methane_t.unwrap();
    assert!(
        measured[0].year == 2020 && (found / expected - 1.0).abs() < 1e-12,
        "{found} is not {expected}\n{text}"
    );
}

#[track_caller]
fn sites(text: &str) -> Vec<(String, Vec<(i32, f64)>)> {
    let preview = preview(Target::Sites, text, Choices::new());
    let Some(Found::Sites(sites)) = &preview.found else {
        panic!("{:?} {:?}", preview.fault, open_keys(&preview))
    };
    let years = |site: &SiteRecord| site.waste.iter().map(|row| (row.year, row.total().0)).collect();
    sites.iter().map(|site| (site.name.clone(), years(site))).collect()
}

/// Tonnes in a standard cubic foot of methane, at 0.0423 lb.
const CUBIC_FOOT: f64 = 0.0423 * 0.000_453_592_37;
/// Tonnes a year in one normal cubic metre of methane an hour, at 0.7168 kg.
const NORMAL_FLOW: f64 = 8760.0 * 0.7168e-3;

#[test]
fn each_gas_unit_gives_tonnes_of_methane() {
    for (header, tonnes) in [
        ("LFG (mmscfd)", 1e6 * 365.0 * CUBIC_FOOT),
        ("Flow scfm", 525_600.0 * CUBIC_FOOT),
        ("Gas (Nm³/h)", NORMAL_FLOW),
        ("gas_m3_h", 8760.0 * 0.667_148e-3),
        ("Gas (1000 Nm3)", 0.7168),
    ] {
        for share in ["45", "45 %", "0.45"] {
            assert_methane(
                &format!("Year,{header},CH4 (%)\n2020,2,{share}"),
                Choices::new(),
                2.0 * 0.45 * tonnes,
            );
        }
    }
    assert_methane("Year,Methane (t)\n2020,1200", Choices::new(), 1200.0);
    assert_methane("Year,Methane flow (Nm3/h)\n2020,10", Choices::new(), 10.0 * NORMAL_FLOW);
}

#[test]
fn a_missing_gas_unit_or_share_is_asked() {
    let bare = "Year,Flow\n2020,100";
    assert_eq!(open_keys(&preview(Target::Measured, bare, Choices::new())), ["gas_unit", "methane_percent"]);
    assert_methane(
        bare,
        Choices::new().with("gas_unit", "nm3_h").with("methane_percent", 40),
        40.0 * NORMAL_FLOW,
    );
}

#[test]
fn flows_are_averaged_over_time_and_added_over_meters() {
    let log = "Date,Operator,Flow Nm3/h,CH4 %\n2020-01-05,A,100,50\n2020-01-20,B,200,50\n2020-04-03,A,300,40";
    assert_methane(log, Choices::new(), (75.0 * 31.0 + 120.0 * 30.0) / 61.0 * NORMAL_FLOW);
    let wells = "Date,Well,Flow Nm3/h,CH4 %\n2020-01-05,W1,100,50\n2020-01-06,W2,20,50";
    assert_eq!(open_keys(&preview(Target::Measured, wells, Choices::new())), ["where"]);
    assert_methane(wells, Choices::new().only("Well", ALL), 60.0 * NORMAL_FLOW);
    assert_methane("Month,Methane (t)\n2020-01,31\n2020-04,30", Choices::new(), 365.0);
}

#[test]
fn sites_may_be_columns_labels_or_rows() {
    let expected = [("North", [1.0, 2.0]), ("South", [4.0, 8.0])]
        .map(|(name, tonnes)| (name.to_owned(), (2019..).zip(tonnes).collect()));
    for text in [
        "Tonnes\nYear,North,South,Total\n2019,1,4,5\n2020,2,8,10",
        "Site,State,Year,Tonnes\nNorth,AL,2019,1\nSouth,TX,2019,4\nNorth,AL,2020,2\nSouth,TX,2020,8",
        "id,name,t_2019,t_2020\n7,North,1,2\n9,South,4,8\n,Total,5,10",
        "Date,Landfill,Material,Tonnes\n2019-03-04,North,Food,1\n2020-03-05,North,Food,1\n2020-03-05,North,Wood,1\n2019-03-04,South,Food,4\n2020-03-04,South,Food,8",
    ] {
        assert_eq!(sites(text), expected, "{text}");
    }
}

#[test]
fn sites_that_share_a_name_stay_apart() {
    let names =
        sites("id,name,t_2019,t_2020\n1,City,1,2\n2,City,4,8\n3,Hill,1,1").into_iter().map(|(name, _)| name);
    assert_eq!(names.collect::<Vec<_>>(), ["City (1)", "City (2)", "Hill"]);
}

#[test]
fn an_inventory_brings_its_earlier_waste_and_its_gas() {
    let text = "name,year_opened,tonnes_before_2018,tonnes_2018,tonnes_2019,lfg_mmscfd_2019,pct_ch4_2019\nA,2016,30,7,8,2,50\nB,2018,0,1,2,,";
    assert_eq!(sites(text)[0].1, [(2016, 15.0), (2017, 15.0), (2018, 7.0), (2019, 8.0)]);
    let Some(Found::Sites(found)) = preview(Target::Sites, text, Choices::new()).found else { panic!() };
    assert!((found[0].measured[0].methane_t.unwrap() / (365e6 * CUBIC_FOOT) - 1.0).abs() < 1e-12);
    assert_eq!(found[1].measured, []);
}

#[test]
fn too_many_sites_are_refused() {
    let rows: Vec<String> =
        (0..=crate::base::limits::SITES).map(|site| format!("Site {site},2020,1")).collect();
    let preview = preview(Target::Sites, &format!("site,year,tonnes\n{}", rows.join("\n")), Choices::new());
    assert_eq!(preview.fault.unwrap().english(), "test.csv: this is past the limit of 20,000 sites");
}
