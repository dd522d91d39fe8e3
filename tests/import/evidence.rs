//! Each rule of evidence on its example, and made-up files of the kinds that are easy to misread.

use crate::support::{File, SHORT_TON, file, xlsx};

pub fn sample(name: &str) -> File {
    file(std::fs::read(format!("{}/tests/import/files/faults/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap())
}

#[test]
fn each_rule_is_recorded_on_its_example_and_not_on_a_plain_file() {
    let plain = file("Year,Tonnes\n2020,5").read().working;
    assert_eq!(plain.rules, ["only_amounts", "unit_in_header", "date_column"]);
    assert_eq!(plain.reading, "The amounts in “Tonnes” are read as Tonnes (1,000 kg), and dated by “Year”.");
    for (rule, text) in [
        ("net_weight", "Date,Gross kg,Tare kg,Net kg\n2020-03-04,9,4,5"),
        ("gross_less_tare", "Date,Gross kg,Tare kg\n2020-03-04,9,4"),
        ("sole_landfilled", "Year,Recycled t,Landfilled t\n2020,4,5"),
        ("stream_columns", "Year,Food t,Paper t\n2020,4,5"),
        ("unit_in_cell", "Year,Waste\n2020,1200 kg"),
        ("unit_column", "Year,Waste,Unit\n2020,5,kg"),
        ("unit_in_title", "Waste in thousand tonnes\nYear,Amount\n2020,5"),
        ("date_in_header", "Material,Tonnes 2019\nFood,5"),
        ("date_in_title", "Intake 2022\nMonth,Tonnes\nJan,5\nFeb,6"),
        ("merged_cell", "Year,Material,Tonnes\n2019,Food,1\n,Paper,4"),
        ("different_waste", "Year,Haulier,Tonnes\n2019,A,1\n2019,B,4"),
        ("repeated_load", "Date,Ticket,Tonnes\n2020-03-04,7,5\n2020-03-04,7,6"),
        ("repeated_period", "Year,Tonnes\n2020,5\n2020,6"),
        ("named_total", "Year,Material,Tonnes\n2019,Food,1\n2019,Paper,4\n2019,Total,5"),
        ("unnamed_total", "Year,Material,Tonnes\n2019,Food,1\n2019,Paper,4\n2019,Municipal,5"),
        ("running_total", "Year,Cumulative tonnes\n2019,5\n2020,11"),
        ("register", "Name,Year opened,Waste in place (t),Waste in place year\nNorth,2019,240,2020"),
        ("plausible", "Year,Tonnes\n2020,31000000"),
    ] {
        assert!(file(text).read().working.rules.iter().any(|used| used == rule), "{rule}");
    }
}

#[test]
fn a_unit_comes_only_from_its_header_a_unit_column_or_a_plain_phrase() {
    sample("address_as_multiplier.csv")
        .with("unit", "tonnes")
        .only("Landfill Name", "Birch Flat Landfill")
        .gives(&[(2021, 31_000.0)]);
    sample("number_in_title.csv").gives(&[(2023, 22.0)]);
    sample("unit_column_1000_tonnes.csv").gives(&[(2013, 775_500.0), (2014, 790_000.0), (2015, 812_000.0)]);
    sample("superscript.html").gives(&[(2019, 520_000.0), (2020, 550_000.0)]);
    let gas = sample("gas_in_million_tonnes.csv").only("Column 1", "North").methane();
    assert_eq!(gas, [(2019, 12_000.0), (2020, 14_000.0), (2021, 15_000.0)]);
    for title in [
        "Pound Lane Landfill",
        "Mt Hope, 1000 Gravel Road",
        "Sites of over 1000 tonnes",
        "Fee in € per tonne",
    ] {
        file(format!("{title}\nyear;amount\n2019;2")).asks("unit");
    }
    file("year;Thousand Oaks landfill (t)\n2019;2").asks("unit");
    file("year,waste,capacity,capacity unit\n2019,2,9,kt").asks("unit");
    file("year,value,unit,scale\n2019,2,Tonnes,Thousands").gives(&[(2019, 2000.0)]);
    file("info,year,waste (kg)\nmillion,2019,2000\nbag (kg),2020,3000").gives(&[(2019, 2.0), (2020, 3.0)]);
    file("year,weight (kg),unit\n2019,2,lb").asks("unit");
    file("Waste (tonnes per day)\nyear,tonnes\n2019,2").asks("days_a_year");
}

#[test]
fn a_date_comes_only_from_what_dates_the_amount() {
    let beta = sample("opening_year_dates_the_waste.csv")
        .with("unit", "tonnes")
        .only("Nome do aterro", "Aterro Beta");
    beta.gives(&[(2022, 41_200.5)]).with("year", 2021).gives(&[(2021, 41_200.5)]);
    sample("waste_codes_as_dates.csv").with("year", 2019).gives(&[(2019, 83_700.0)]);
    sample("download_stamp_as_date.csv").gives(&[(2024, 40.0)]).notes("from March to June");
    sample("header_lost_to_year_like_number.xlsx").gives(&[(2022, 100_670.7)]);
    assert_eq!(sample("months_count_as_month.csv").methane()[1], (2021, 2825.63));
    file("haulier,contract year,tonnes\nA,1998,5\nB,2011,6").asks("date_column");
    file("Top 2000 rows\nPrinted in 2024\nmaterial,tonnes\nFood,500\nWood,700").asks("year");
    file("year,site,tonnes\n2020,North,5\n,South,6").only("site", "*").asks("unreadable");
}

#[test]
fn an_amount_from_one_date_to_another_is_for_those_months() {
    let periods = |rows: &str| file(format!("year,period_start,period_end,tonnes\n{rows}"));
    periods("2010,2010-04-01,2010-09-30,5").gives(&[(2010, 5.0)]).notes("from April to September only");
    periods("2010,2010-07-01,2011-06-30,5").gives(&[(2010, 5.0)]).notes("2010/11 went to 2010");
    periods("2009,2009-09-01,2010-12-31,5\n2011,2011-01-01,2011-12-31,6").asks("unreadable");
}

#[test]
fn a_chosen_year_wins_over_those_of_the_file() {
    file("year,tonnes\n2019,5").with("year", 2021).gives(&[(2021, 5.0)]);
    let two = file("year,tonnes\n2019,5\n2020,6");
    two.with("year", 2020).gives(&[(2020, 6.0)]).notes("Only 2020 was read");
    two.with("year", 2021).fails("2021 is not among them");
}

#[test]
fn what_is_not_waste_is_never_taken_for_it() {
    let years: Vec<_> = (2001..=2020).map(|year| (year, 100_000.0 * SHORT_TON)).collect();
    sample("power_column_as_waste.csv")
        .with("unit", "short_tons")
        .only("Landfill Name", "Alder Hill Landfill")
        .gives(&years);
    for header in ["Power (MW)", "Recycled (t)", "Fee"] {
        file(format!("year,{header}\n2019,2")).with("unit", "tonnes").asks("amount_column");
    }
}

#[test]
fn rows_are_added_only_if_they_are_different_waste() {
    sample("total_called_waste.csv").gives(&[(2018, 53_350.0), (2019, 55_396.0), (2020, 57_123.0)]);
    sample("needless_origin_question.csv").gives(&[(2024, 17.9)]);
    assert!(sample("year_twice.csv").asks("duplicates").text.contains("rows 3 and 4"));
    for (name, rows, choice, tonnes) in [
        ("same_ticket_twice.csv", "rows 2 and 6", "first", 42.2),
        ("in_and_out_on_two_rows.csv", "rows 2 and 3", "difference", 128.1),
    ] {
        assert!(sample(name).asks("duplicates").text.contains(rows));
        sample(name).with("duplicates", choice).gives(&[(2024, tonnes)]);
    }
    file("date,ticket,material,t\n2020-03-04,7,Food,5\n2020-03-04,7,Wood,6").gives(&[(2020, 11.0)]);
    assert_eq!(sample("well_counted_twice.csv").only("well_id", "*").methane(), [(2023, 705.93)]);
}

#[test]
fn a_copied_load_is_a_question_however_long_the_log() {
    let log = |row: &dyn Fn(usize) -> String| {
        let rows: String = (0..3000).chain([7]).map(|load| format!("\n{}", row(load))).collect();
        file(format!("date,kg{rows}"))
    };
    let day = |load: usize| format!("2020-{:02}-{:02}", load % 12 + 1, load % 25 + 2);
    let fine = log(&|load| format!("{},{}", day(load), 5000 + load));
    assert!(fine.asks("duplicates").text.contains("rows 9 and 3002"));
    // Ten trucks a day and a few hundred possible weights make twins by chance.
    let coarse = log(&|load| format!("{},{}", day(load), 5000 + load % 301 * 20));
    assert!(coarse.notes("rows 9 and 3002").read().waste.is_some());
}

#[test]
fn row_numbers_do_not_tell_waste_apart() {
    let numbered = file("ID,Material,Tonnes\n1,Glass,5\n2,Food,2\n3,Glass,4").with("year", 2020);
    assert!(numbered.asks("duplicates").text.contains("rows 2 and 4"));
    numbered.with("duplicates", "add").gives(&[(2020, 11.0)]);
}

#[test]
fn a_broken_cell_or_row_is_named() {
    for (name, row) in
        [("letters_after_number.csv", 4), ("unquoted_thousands.csv", 4), ("broken_thousands_in_paste.txt", 4)]
    {
        let broken = sample(name).with("decimal_mark", "point").with("unit", "tonnes");
        assert!(broken.asks("unreadable").text.starts_with(&format!("Row {row} cannot be read")), "{name}");
    }
    file("year;tonnes\n2019;1.2 bn\n2020;5").asks("unreadable");
    file("year;tonnes\n2019;12 e").gives(&[(2019, 12.0)]).notes("Flags and footnote marks");
    file("year;haulier;trucks;tonnes\n2018;A;3;50\n2019;Smith; Jones;4;60\n2020;A;5;70").asks("unreadable");
    sample("line_break_in_quotes.csv").gives(&[(2021, 17.0)]);
    sample("unclosed_quote.csv").fails("row 2: a quotation mark");
    file(format!("year,tonnes,\"{}\"\n2019,5,", "note ".repeat(30_000))).gives(&[(2019, 5.0)]);
}

#[test]
fn an_unlikely_year_is_a_question() {
    let slip = file("year,tonnes\n2018,50000\n2019,52000000\n2020,54000");
    assert!(slip.asks("implausible").text.contains("row 3"));
    slip.with("implausible", "leave_out").gives(&[(2018, 50_000.0), (2020, 54_000.0)]);
    slip.with("implausible", "keep").gives(&[(2018, 50_000.0), (2019, 52e6), (2020, 54_000.0)]);
    file("year,tonnes\n2018,50000000\n2019,52000000").asks("implausible");
    file("year,tonnes\n1960,50000000\n1970,60000000\n1980,70000000").asks("gaps");
    file("year,tonnes\n2018,50000\n2019,52\n2020,54000").asks("implausible");
    file("date,tonnes\n2019-03-04,5\n2020-03-04,6\n2091-03-04,7").asks("implausible");
}

#[test]
fn a_sheet_for_each_period_is_read_as_one_history() {
    sample("sheet_per_year.xlsx").gives(&[(2021, 12_672.0), (2022, 12_684.0), (2023, 12_696.0)]);
    let months = file(xlsx(&[("Jan", "Material|Tonnes\nFood|5"), ("Feb", "Material|Tonnes\nFood|6")]));
    months.with("year", 2020).gives(&[(2020, 11.0)]).notes("from January to February");
    let both = file(xlsx(&[("Log", "Month|kg\n2020-01|5000"), ("Summary", "Year|Tonnes\n2020|5\n2021|7")]));
    both.asks("sheet");
    assert!(both.with("sheet", "*").asks("duplicates").text.contains("sheet Summary"));
    both.with("sheet", ["Log", "Summary"]).with("duplicates", "first").gives(&[(2020, 5.0), (2021, 7.0)]);
}
