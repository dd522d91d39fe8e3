//! Titles, headers and the direction in which years run.

use crate::support::{POUND, file};
use midden::Stream;

const TWO_YEARS: [(i32, f64); 2] = [(2019, 100.0), (2020, 120.0)];

#[test]
fn titles_notes_and_empty_rows_are_passed_over() {
    file("North Landfill, 2019 to 2020\nOpened,1995,Area,200000\nPrinted,2021-03-04\n\nYEAR,TONNES\n\n2019,100\n,\n2020,120\n\nSource: weighbridge, 2021\n* provisional").gives(&TWO_YEARS);
    file("From,2019,To,2020\nYear,Tonnes\n2019,100\nPage 2\nYear,Tonnes\n2020,120").gives(&TWO_YEARS);
    file(",,\n,Year,Waste\n,,(t)\n,2019,100\n,2020,120").gives(&TWO_YEARS);
    file("Unit:,tonnes\nYear,Amount\n2019,100\n2020,120").gives(&TWO_YEARS);
    file(",Year,Tonnes\n0,2019,100\n1,2020,120").gives(&TWO_YEARS);
}

#[test]
fn a_file_with_no_header_takes_columns_by_position() {
    let bare = file("k;0.04;0.02\nL0;100;170\n2019;100;7,5\n2020;120;8");
    assert_eq!(bare.asks("amount_column").options[1].value, "Column 3");
    bare.with("amount_column", 1).fails("holds the dates");
    bare.with("amount_column", 2).asks("unit");
    bare.with("amount_column", 2).with("unit", "tonnes").gives(&TWO_YEARS);
    bare.with("amount_column", "C")
        .with("date_column", 1)
        .with("unit", "tonnes")
        .gives(&[(2019, 7.5), (2020, 8.0)]);
}

#[test]
fn amounts_that_look_like_years_stay_amounts() {
    let expected = [(2000, 2001.0), (2001, 2010.0), (2002, 1990.0)];
    for header in ["year,tonnes\n", "year,landfill\n", ""] {
        file(format!("{header}2000,2001\n2001,2010\n2002,1990")).with("unit", "tonnes").gives(&expected);
    }
    file("Year,2000,2001,2002\nTonnes,2001,2010,1990").gives(&expected);
    file("tonnes,year\n2001,2000\n2010,2001\n1990,2002").gives(&expected);
}

#[test]
fn years_may_run_across() {
    file("Year,2019,2020\nTonnes,100,120").gives(&TWO_YEARS);
    file("2020,2019\n120,100").with("unit", "tonnes").gives(&TWO_YEARS);
    file("name,tonnes_2019,tonnes_2020,pct_2019,pct_2020\nNorth,100,120,5,6").gives(&TWO_YEARS);
    file("TIME,2019,,2020,\nGEO (Labels),,,,\nNorth,100,e,120,\nSouth,:,,7,p")
        .with("unit", "tonnes")
        .only("GEO (Labels)", "north")
        .gives(&TWO_YEARS);
    file("freq,unit,geo\\TIME\t2019 \t2020 \nA,THS_T,BE\t0.1 e\t0.12 \nA,KG_HAB,BE\t9 \t: ")
        .with("amount_column", "A,THS_T,BE")
        .gives(&TWO_YEARS);
    file("Material,Tonnes 2019\nFood,60\nPaper,40").gives(&TWO_YEARS[..1]);
}

#[test]
fn a_row_is_named_by_either_choice_where_years_run_across() {
    let rows = file("Item,2019,2020\nPopulation,5000,5100\nLandfilled (kt),0.1,0.12\nCost,7,9");
    rows.asks("where");
    rows.with("amount_column", "landfilled").gives(&TWO_YEARS);
    rows.only("Item", "Landfilled (kt)").gives(&TWO_YEARS);
    rows.only("row", "Landfilled (kt)").gives(&TWO_YEARS);
}

#[test]
fn headers_of_two_rows_are_joined() {
    file("Year,Landfilled (t),,Recycled (t),\n,Household,Industrial,Household,Industrial\n2019,60,40,1,2")
        .with("amount_column", ["Landfilled (t) Household", "Landfilled (t) Industrial"])
        .splits(&[(Stream::Household, 60.0), (Stream::Industrial, 40.0)]);
    file(",Tonnes,\nYear,Food,Paper\n2019,60,40").splits(&[(Stream::Food, 60.0), (Stream::Paper, 40.0)]);
    file("Site,2019,,2020,\n,t,%,t,%\nNorth,100,45,120,55").gives(&TWO_YEARS);
    file("Tonnes,2019,,2020,\n,Nov,Dec,Jan,Feb\nNorth,60,40,50,70").gives(&TWO_YEARS);
    file(",Landfilled t,,Recycled t,\nSite,2019,2020,2019,2020\nNorth,100,120,5,6").gives(&TWO_YEARS);
}

#[test]
fn tables_one_below_another_are_not_added_together() {
    for stacked in [
        "Recycled\nYear,Tonnes\n2019,1\n2020,2\n\nLandfilled\nYear,Tonnes\n2019,100\n2020,120",
        "Recycled\nType,2019,2020\nFood (t),1,2\n\n\nLandfilled\nType,2019,2020\nFood (t),100,120",
    ] {
        let question = file(stacked).asks("header_row");
        assert_eq!(question.options[1].label, "Row 7, under “Landfilled”");
        file(stacked).with("header_row", 7).gives(&TWO_YEARS);
    }
    file("Tonnes,2019,2020\nRecycled\nFood,1,2\nPaper,3,4\nLandfilled\nFood,60,70\nPaper,40,50")
        .gives(&TWO_YEARS);
}

#[test]
fn a_weighbridge_export_gives_its_net_weights() {
    let header = "Ticket No,Date,Time In,Truck,Customer,Gross (kg),Tare (kg)";
    let loads =
        ["1001,2020-03-04,08:15,12,Total Waste Ltd,21000,9000", "1002,2020-03-05,09:00,7,Acme,15500,8000"];
    file(format!("{header},Net (kg),Fee\n{},12000,600\n{},7500,375", loads[0], loads[1]))
        .gives(&[(2020, 19.5)]);
    file(format!("{header}\n{}\n{}", loads[0], loads[1])).gives(&[(2020, 19.5)]).notes("minus “Tare (kg)”");
    file("Date,NetWeight,UOM\n2020-03-04,2000,LB\n2020-03-05,3,tonnes")
        .gives(&[(2020, 3.0 + 2000.0 * POUND)]);
}

#[test]
fn the_weight_on_leaving_is_taken_from_that_on_arriving() {
    let loads = |headers: &str| file(format!("Date;{headers}\n2020-03-04;21000;9000\n2020-03-05;15500;8000"));
    for headers in [
        "Weight in;Weight out",
        "Weight in in kg;Weight out in kg",
        "In (kg);Out (kg)",
        "Peso Entrada;Peso Saída",
        "Peso de ingreso;Peso de salida",
        "Poids d'entrée;Poids de sortie",
        "Eingangsgewicht;Ausgangsgewicht",
        "Erstwiegung;Zweitwiegung",
        "进场重量;出场重量",
    ] {
        loads(headers).with("unit", "kg").gives(&[(2020, 12.0 + 7.5)]).notes(" minus ");
    }
    loads("Weight out (kg);Weight in (kg)").asks("unreadable");
    loads("Tonnes in;Tonnes out").asks("amount_column");
    loads("Weight 1 (kg);Weight 2 (kg)").asks("amount_column");
    file("Year,Weight in (t),Weight out (t)\n2020,900,200").asks("amount_column");
}

#[test]
fn running_totals_are_never_read_as_yearly_amounts() {
    file("Year,Accepted (t),Waste in place (t)\n2019,100,100\n2020,120,220").gives(&TWO_YEARS);
    file("Year,Cumulative tonnes\n2019,100\n2020,220").gives(&TWO_YEARS).notes("running totals");
    file("Year,Tonnes,Total\n2019,100,100\n2020,120,220").gives(&TWO_YEARS);
}

#[test]
fn a_table_that_goes_on_in_a_second_block_is_read_whole() {
    file("Year,Tonnes,,Year,Tonnes\n1990,1,,1992,4\n1991,2").gives(&[(1990, 1.0), (1991, 2.0), (1992, 4.0)]);
}

#[test]
fn waste_in_place_is_spread_from_the_opening_year() {
    file("Name,Year opened,Waste in place (t),Waste in place year\nNorth,2019,240,2020")
        .gives(&[(2019, 120.0), (2020, 120.0)]);
}

#[test]
fn streams_with_no_dates_ask_for_their_year() {
    let undated = file("town,food,paper\nAshby,30,12").with("unit", "tonnes");
    undated.asks("year");
    undated.with("year", 2019).gives(&[(2019, 42.0)]);
}

#[test]
fn a_second_header_row_that_slid_left_is_moved_back() {
    file("Year\tAmounts (t)\nNorth\tSouth\tTotal\n2019\t140\t180\t320\n2020\t150\t200\t350")
        .with("amount_column", "South")
        .gives(&[(2019, 180.0), (2020, 200.0)])
        .notes("moved one column");
    file("Year\tAmounts (t)\t\tTotal\nending\tNorth\tSouth\n2019\t140\t180\t320")
        .with("amount_column", "South")
        .gives(&[(2019, 180.0)]);
}
