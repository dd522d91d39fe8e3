//! Filters, and streams as columns or as labels.

use crate::support::file;
use midden::{Choices, Model, Project, Stream, estimate, read_waste};
use serde_json::json;

const REGIONS: &str = "region,year,material,management,tonnes
North,2011,Household and similar wastes,Landfilled,900
North,2011,Glass wastes,Landfilled,30
North,2011,Odds and ends,Landfilled,5
North,2011,Wood wastes,Landfilled,0
North,2011,Glass wastes,Recycled,400
South,2011,Glass wastes,Landfilled,70";

#[test]
fn labels_become_streams_that_a_project_accepts() {
    let north = file(REGIONS).only(" Region", "NORTH ").only("management", "landfilled");
    north
        .splits(&[(Stream::Mixed, 5.0), (Stream::Household, 900.0), (Stream::Inert, 30.0)])
        .notes("No stream fits “Odds and ends”");
    assert!(estimate(&Project::new(north.read().waste.unwrap(), [Model::new("landgem")])).is_ok());
    north
        .with("streams", json!({ "odds and ends": "inert" }))
        .splits(&[(Stream::Household, 900.0), (Stream::Inert, 35.0)]);
    north.with("stream_column", "none").splits(&[(Stream::Mixed, 935.0)]);
}

#[test]
fn places_are_added_only_when_asked_to() {
    let question = file(REGIONS).asks("where");
    assert_eq!(question.column.as_deref(), Some("region"));
    let totals = question.options.iter().map(|option| {
        let choices = Choices::new().answer(&question, option.value.as_str());
        read_waste(REGIONS.as_bytes(), "regions.csv", &choices).unwrap().waste.unwrap()[0].total().0
    });
    assert_eq!(totals.collect::<Vec<_>>(), [935.0, 70.0, 1005.0]);
    file(REGIONS)
        .only("region", ["North", "South"])
        .gives(&[(2011, 1005.0)])
        .notes("not those with “Recycled”");
}

#[test]
fn loads_that_went_elsewhere_or_were_cancelled_are_asked_about() {
    let loads = file(
        "date,type,weight,dropoff_site\n2021-01-04,GARBAGE,2000,CITY LANDFILL\n2021-06-05,GARBAGE,,CITY LANDFILL\n2021-06-05,GARBAGE,900,MRF",
    );
    loads.asks("where unit");
    loads
        .only("dropoff_site", "City Landfill")
        .with("unit", "kg")
        .gives(&[(2021, 2.0)])
        .notes("1 blank amount")
        .notes("part year");
    file("date,status,tonnes\n2021-01-04,OK,2\n2021-01-05,Void,3").asks("where");
    file("date,direction,tonnes\n2021-01-04,In,2\n2021-01-05,Out,3").asks("where");
    file("year,type,tonnes\n2021,Garbage,2\n2021,Recycling,3").asks("where");
    file("year,waste authority,tonnes\n2021,Bury,2\n2021,York,3").asks("where");
    file("year,Garbage (t),Recycling (t),Asbestos disposal (t)\n2021,9,2,3").asks("amount_column");
}

#[test]
fn districts_and_labels_that_follow_each_other_need_no_question() {
    file("MONTH,BOROUGH,COMMUNITYDISTRICT,TONNES\n2015 / 01,East,01,1\n2015 / 01,East,02,2\n2015 / 01,West,01,4").gives(&[(2015, 7.0)]).notes("added up");
    file("year,basis,tonnes\n2019,survey,1\n2020,weighbridge,2").gives(&[(2019, 1.0), (2020, 2.0)]);
}

#[test]
fn percentages_and_tonnes_in_one_column_are_told_apart() {
    let mixed = file(
        "area,period,measure,unit,value\nBury,2014/15,Percentage,Waste,53.4\nBury,2014/15,Frequency,Tonnes,2969",
    );
    mixed.gives(&[(2014, 2969.0)]).notes("not those with “Waste”");
    mixed.only("measure", "Percentage").with("unit", "tonnes").fails("percentages");
    file("year,unit,value\n2019,Tonne,2000\n2019,Thousand tonnes,2").asks("where");
}

#[test]
fn columns_are_added_only_if_they_are_streams() {
    file("Year,Household (t),C&D (t),Sewage sludge (t),Population\n2019,1,2,4,900").splits(&[
        (Stream::Household, 1.0),
        (Stream::Demolition, 2.0),
        (Stream::Sludge, 4.0),
    ]);
    file("Year,Generated (t),Recycled (t),Landfilled (t)\n2019,7,2,5")
        .gives(&[(2019, 5.0)])
        .notes("not from");
    file("Year,Waste (Mg/year),Waste (short tons/year)\n2019,100,110").gives(&[(2019, 100.0)]);
    let sites = file("Year,North (t),South (t)\n2019,1,2");
    sites.asks("amount_column");
    sites.with("amount_column", "south").gives(&[(2019, 2.0)]);
    sites.with("amount_column", "*").gives(&[(2019, 3.0)]);
}

#[test]
fn a_group_that_is_named_once_holds_for_the_rows_below() {
    file("Site,Material,2019,2020\nNorth,Food,1,2\n,Paper,4,8\nSouth,Food,16,32\n,Paper,64,128")
        .with("unit", "tonnes")
        .only("Site", "North")
        .gives(&[(2019, 5.0), (2020, 10.0)]);
    file("Year,Material,Tonnes\n2019,Food,1\n,Paper,4\n2020,Food,2\n,Paper,8")
        .gives(&[(2019, 5.0), (2020, 10.0)]);
}

#[test]
fn labels_packed_into_one_cell_are_taken_apart() {
    let bulk = file(
        "freq,wst_oper,unit,geo\\TIME_PERIOD\t2019 \t2020 \nA,DSP,KG_HAB,XA\t90 \t95 \n\
         A,DSP,THS_T,XA\t41 \t43 e\nA,DSP,THS_T,XB\t7 \t: \nA,GEN,THS_T,XA\t300 \t310 ",
    );
    assert!(bulk.read().waste.is_none());
    bulk.only("wst_oper", "DSP").only("geo\\TIME_PERIOD", "XA").gives(&[(2019, 41_000.0), (2020, 43_000.0)]);
}

#[test]
fn one_amount_in_two_units_is_not_added() {
    let twice = file("year,unit,value\n2019,Tonnes,4000\n2019,Thousand tonnes,4\n2019,Percent,31");
    twice.asks("where");
    twice.only("unit", "Tonnes").gives(&[(2019, 4000.0)]);
}

#[test]
fn a_column_of_yes_and_no_is_asked_about() {
    for (header, kept, other) in [
        ("Void", "N", "Y"),
        ("Void flag", "0", "1"),
        ("Cancelled", "", "x"),
        ("recycling?", "false", "true"),
        ("Direction", "I", "O"),
    ] {
        let loads = file(format!(
            "date,{header},net t\n2022-01-03,{kept},9\n2022-01-04,{other},8\n2022-01-05,{kept},7"
        ));
        assert_eq!(loads.asks("where").column.as_deref(), Some(header));
        loads.only(header, kept).gives(&[(2022, 16.0)]);
    }
}

#[test]
fn months_are_not_added_over_areas_or_plans_unasked() {
    for (header, kept, other) in [("Local authority", "Ashby", "England"), ("Type", "Actual", "Budget")] {
        let months =
            file(format!("month,{header},tonnes\n2020-01,{kept},10\n2020-01,{other},900\n2020-02,{kept},12"));
        months.asks("where");
        months.only(header, kept).gives(&[(2020, 22.0)]);
    }
}

#[test]
fn codes_and_footnote_numbers_are_not_amounts() {
    file("annee,c_dechet,tonnage_t\n2019,02A,50\n2020,02A,60").gives(&[(2019, 50.0), (2020, 60.0)]);
    file("Year,Value,Value Footnotes,Unit\n2019,50,1,tonnes\n2020,60,,tonnes")
        .gives(&[(2019, 50.0), (2020, 60.0)]);
}

#[test]
fn taking_every_activity_does_not_add_the_sites() {
    let sites = file("year,site,activity,tonnes\n2019,North,Transfer,50\n2019,South,Recycler,20");
    let all = sites.only("activity", "*");
    assert_eq!(all.asks("where").column.as_deref(), Some("site"));
    all.only("site", "North").gives(&[(2019, 50.0)]);
}

#[test]
fn years_beside_their_months_are_not_added_over_unknown_labels() {
    let towns = file("period,item,tonnes\n2019,Ashby,50\n2019,Brill,20\n2020-01,Ashby,4\n2020-01,Brill,2");
    towns.asks("where");
    towns.only("item", "Brill").gives(&[(2019, 20.0), (2020, 2.0)]);
}

#[test]
fn a_landfilled_column_among_other_streams_is_not_the_whole() {
    let city = file("year,residential t,sweepings t,bulky to landfill t,bulky recovered t\n2019,900,70,5,2");
    city.asks("amount_column");
    city.with("amount_column", ["2", "3", "4"]).gives(&[(2019, 975.0)]);
    file("year,residential t,commercial t,landfilled t,recycled t\n2019,60,40,70,30").gives(&[(2019, 70.0)]);
}

#[test]
fn stages_and_measures_of_the_same_waste_are_not_added() {
    for (kept, other) in [
        ("Buried", "Collected"),
        ("Landfill", "Onsite"),
        ("MSW buried", "MSW received"),
        ("Food buried", "Food collected"),
        ("Month", "YTD"),
        ("Dispuesto", "Recolectado"),
    ] {
        let months =
            file(format!("month,line,tonnes\n2020-01,{kept},10\n2020-01,{other},14\n2020-02,{kept},12"));
        assert_eq!(months.asks("where").column.as_deref(), Some("line"));
        months.only("line", kept).gives(&[(2020, 22.0)]);
    }
    file("year,line,tonnes\n2020,Landfill,10\n2020,WTE,14\n2020,Total,24").asks("where");
    file("month,line,tonnes\n2020-01,Landfilled,10\n2020-01,Diverted from landfill,14")
        .gives(&[(2020, 10.0)]);
    file("year,material,tonnes\n2020,Food,10\n2020,Sludge from treatment,14").gives(&[(2020, 24.0)]);
}

#[test]
fn a_note_names_the_labels_that_were_added() {
    let rounds = |date| file(format!("date,round,tonnes\n{date},Red,10\n{date},Blue,14"));
    rounds("2020-01-15").gives(&[(2020, 24.0)]).notes("“round” (“Red” and “Blue”)");
    rounds("2020-01").asks("where");
}

#[test]
fn months_dated_by_one_of_their_days_are_not_taken_for_loads() {
    let months = |labels: [&str; 3]| {
        let rows = ["2020-01-31", "2020-02-29", "2020-03-31"].map(|date| {
            format!("{date},{},10\n{date},{},20\n{date},{},30\n", labels[0], labels[1], labels[2])
        });
        file(format!("date,region,tonnes\n{}", rows.concat()))
    };
    let regions = months(["East", "West", "Nation"]);
    regions.asks("where");
    regions.only("region", "*").with("subtotals", "leave_out").gives(&[(2020, 90.0)]);
}

#[test]
fn landfills_with_different_years_are_not_joined() {
    let sites = file("landfill,year,tonnes\nNorth,2019,50\nSouth,2020,20");
    sites.asks("where");
    sites.only("landfill", "*").gives(&[(2019, 50.0), (2020, 20.0)]);
}

#[test]
fn taking_every_destination_does_not_add_the_recycling() {
    let loads = file("date,site,material,tonnes\n2020-03-04,North,Refuse,9\n2020-03-04,South,Recycling,2");
    let all = loads.only("site", "*");
    assert_eq!(all.asks("where").column.as_deref(), Some("material"));
    all.only("material", "Refuse").gives(&[(2020, 9.0)]);
}

#[test]
fn emissions_do_not_hide_the_waste_in_place() {
    let site = file("year,Waste in place (t),Emission cuts (MMTCO2e)\n2019,50,1\n2020,70,2");
    site.gives(&[(2019, 50.0), (2020, 70.0 - 50.0)]).notes("running totals");
}

#[test]
fn counts_that_name_a_stream_are_not_added_to_its_tonnes() {
    file("Year,Food waste (t),Food shops,Food stalls\n2019,40,900,1300").asks("amount_column");
    file("年份,生活垃圾处理厂数(座),生活垃圾处理率(%)\n2019,57,50.5\n2020,59,52.5").asks("amount_column");
    file("Year,Food (t),Paper and cardboard,Garden waste\n2019,40,9,13")
        .with("unit", "tonnes")
        .gives(&[(2019, 62.0)]);
}

#[test]
fn recycling_is_seen_in_a_header_without_spaces() {
    let named = |name: &str| file(format!("year,garbage,{name}\n2019,140,50")).with("unit", "tonnes");
    named("foodwastesrecycled").asks("amount_column");
    named("Gartenabfallkompostierung").asks("amount_column");
    named("foodnotrecycled").gives(&[(2019, 190.0)]);
}

#[test]
fn towns_are_asked_for_before_the_source_of_their_figures() {
    let towns = file(
        "municipio,ano,toneladas,fonte\nAlto,2022,100,censo reciclado a\nBaixo,2022,900,censo reciclado b",
    );
    assert_eq!(towns.asks("where").column.as_deref(), Some("municipio"));
    towns.only("municipio", "Baixo").gives(&[(2022, 900.0)]);
}
