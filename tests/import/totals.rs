//! Totals are never counted twice.

use crate::support::file;

const TWO_YEARS: [(i32, f64); 2] = [(2019, 1234.0), (2020, 1357.0)];

#[test]
fn a_row_of_totals_below_or_above_the_years_is_skipped() {
    for total in ["Total,2591", "TOTAL 2019-2020,2591", ",2591", "Summe,2591", "合计,2591", "Average,1295.5"]
    {
        file(format!("year,tonnes\n2019,1234\n2020,1357\n{total}"))
            .gives(&TWO_YEARS)
            .notes("remarks were skipped (row 4)");
    }
    file("year,tonnes\nTotal,2591\n2019,1234\n2020,1357").gives(&TWO_YEARS);
}

#[test]
fn totals_among_the_labels_are_left_out() {
    let sectors = file(
        "Year,Sector,Tonnes\n2019,residential,1000\n2019,residential,200\n2019,commercial,34\n2019,total,1234\n2020,total,1357",
    );
    sectors.gives(&TWO_YEARS).notes("Only a total is given for 2020");
    sectors.only("Sector", "total").gives(&TWO_YEARS);
    file("Material (t),2019,2020\nSteel,200,300\nTin,34,57\nMetals - Total,234,357\nFood,1000,1000\nTotal landfilled,1234,1357").gives(&TWO_YEARS);
    file("Material (t),2019,2020\nHousehold,1000,1000\nof which food,300,310\nIndustrial,234,357")
        .gives(&TWO_YEARS);
    file("Year,Total household (t),Total industrial (t)\n2019,1000,234\n2020,1000,357").gives(&TWO_YEARS);
}

#[test]
fn a_total_row_and_a_total_column_are_both_left_out() {
    file("TIPO;jan/13;fev/13;TOTAL 2013\nDOMICILIAR;1,5;2;3,5\nPODA;4;8;12\nTOTAL;5,5;10;15,5")
        .with("unit", "tonnes")
        .gives(&[(2013, 15.5)]);
    file("Year,Food (t),Paper (t),Total (t)\n2019,1000,234,1234\n2020,1000,357,1357").gives(&TWO_YEARS);
}

#[test]
fn a_year_beside_its_own_months_is_their_total() {
    file("Period,Tonnes\n2019,1234\n2019-01,1000\n2019-02,234\n2020,1357").gives(&TWO_YEARS);
    file("Type (t),Jan 2019,Feb 2019,Mar 2019,Q1 2019,2019\nFood,1000,200,34,1234,1234")
        .gives(&TWO_YEARS[..1]);
    file("Date,Truck,Tonnes\n2019-03-04,A,1000\n2019-03-04,B,200\n2019-03-04,Daily total,1200\n2019-03-05,A,34\n,,1234").gives(&TWO_YEARS[..1]);
}

#[test]
fn subtotals_with_no_such_name_are_found_by_their_sums() {
    file("Material (t),2019,2020\nMunicipal,1111,1212\nFood,811,802\nPaper,300,410\nSludge,123,145")
        .gives(&TWO_YEARS)
        .notes("“Municipal”");
    file("Material (t),2019,2020\nFood,811,802\nPaper,423,555\n,1234,1357").gives(&TWO_YEARS);
    let round = file("Material (t),2019\nFood,100\nPaper,200\nWood,300");
    round.asks("subtotals");
    round.with("subtotals", "add").gives(&[(2019, 600.0)]);
}

#[test]
fn parts_that_miss_their_total_are_asked_about() {
    let some = file("Material (t),2019,2020\nFood,800,900\nPaper,100,100\nTotal,1234,1357");
    assert!(some.asks("totals").text.contains("In 2019, the sum of the parts differs from “Total” by 27"));
    some.with("totals", "totals").gives(&TWO_YEARS);
    some.with("totals", "parts").gives(&[(2019, 900.0), (2020, 1000.0)]);
}

#[test]
fn a_total_that_sums_nothing_beside_it_is_asked_about() {
    let rubble = file("Material (t),2019,2020\nFood,800,900\nPaper,400,400\nTotal rubble,34,57");
    rubble.asks("subtotals");
    rubble.with("subtotals", "add").gives(&TWO_YEARS);
    file("Material (t),2019,2020\nSteel,200,300\nTin,34,57\nTotal metals,234,357\nFood,1000,1000")
        .gives(&TWO_YEARS);
    file("Date,Tonnes\n2019-01-15,1000\n2019-01-15 Total,1000\n2019-01-16,234").gives(&TWO_YEARS[..1]);
}

#[test]
fn a_rounded_sum_that_is_not_called_a_total_is_found() {
    file("year,sector,tonnes\n2019,All sources of refuse,500.1\n2019,Household,200\n2019,Commercial,300")
        .gives(&[(2019, 500.0)]);
    let sum =
        file("year,sector,tonnes\n2019,Municipal,700002\n2019,Household,300000\n2019,Commercial,400001");
    sum.asks("subtotals");
    sum.with("subtotals", "leave_out").gives(&[(2019, 700_001.0)]);
}

#[test]
fn a_label_that_sums_the_others_is_found_wherever_it_stands() {
    let rows = |month: &str, [east, west]: [u32; 2]| {
        let material = |(name, times): (&str, u32)| {
            let row = |(area, tonnes): (&str, u32)| format!("{month},{area},{name},{}\n", tonnes * times);
            [("East", east), ("Metro", east + west), ("West", west)].map(row).concat()
        };
        [("Food", 1), ("Paper", 9)].map(material).concat()
    };
    let table = |rows: String| file(format!("month,sector,material,tonnes\n{rows}")).only("sector", "*");
    table(rows("2019-12", [41_237, 20_114]) + &rows("2020-01", [40_871, 19_302]))
        .gives(&[(2019, 613_510.0), (2020, 601_730.0)])
        .notes("subtotals: “Metro”");
    let round = table(rows("2019-12", [10, 20]));
    round.asks("subtotals");
    round.with("subtotals", "add").gives(&[(2019, 600.0)]);
}

#[test]
fn a_named_subtotal_is_confirmed_wherever_its_column_stands() {
    file("Year,Glass (t),Metal (t),Inert total (t),Garden (t)\n2019,57.5,15.25,72.75,23")
        .with("amount_column", "*")
        .gives(&[(2019, 95.75)]);
}
