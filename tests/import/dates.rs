//! Dates, months, fiscal years, ranges and gaps.

use crate::support::file;

#[test]
fn every_usual_way_to_write_a_date_gives_its_year() {
    for dates in [
        "2019-12-30|2020-01-15 08:30:00.000 UTC|2020-02-20T23:59:00+02:00",
        "30/12/2019|15/01/2020|20/02/2020 8:30",
        "12/30/2019|1/15/2020 8:30 AM|2/20/2020",
        "30.12.19|15.01.20|02.02.20",
        "30-Dec-19|15-Jan-20|20 February 2020",
        "Dec 30, 2019|January 15th, 2020|Thu Feb 20 08:30:00 2020",
        "30 de diciembre de 2019|15 janv. 2020|20. März 2020",
        "2019年12月30日|2020年1月15日|2020年2月",
        "20191230|20200115|20200220",
        "43829|43845.35|43881",
        "1577700000|1579080000|1582190000",
        "2019 / 12|2020 / 01|2020 / 02",
        "201912|202001|202002",
        "2019M12|2020M01|2020M02",
        "12/2019|01/2020|02.2020",
        "dez/19|jan/20|fev/20",
        "2019-Q4|Q1 2020|2020 T2",
        "Oct 19 - Dec 19|Jan 20 - Mar 20|Apr 2020 - Jun 2020",
        "2019-W50|2020-W03|2020-W08",
    ] {
        let rows: Vec<String> =
            dates.split('|').zip([1, 2, 4]).map(|(date, tonnes)| format!("{date};{tonnes}")).collect();
        file(format!("Date;Tonnes\n{}", rows.join("\n")))
            .gives(&[(2019, 1.0), (2020, 6.0)])
            .notes("2020 is a part year");
    }
}

#[test]
fn years_may_be_written_as_numbers_or_as_dates() {
    for years in [
        "2015.0|2016.0",
        "2,015|2,016",
        "FY2015|FY16",
        "15|16",
        "２０１５|２０１６",
        "2015-01-01|2016-01-01",
        "31/12/2015|31/12/2016",
    ] {
        let (first, second) = years.split_once('|').unwrap();
        let yearly = file(format!("year;tonnes\n{first};1\n{second};2"));
        assert_eq!(yearly.gives(&[(2015, 1.0), (2016, 2.0)]).read().notes, [""; 0]);
    }
}

#[test]
fn the_order_of_a_date_is_asked_only_where_it_changes_the_year() {
    file("date,tonnes\n03/04/2020,1\n05/06/2020,2").gives(&[(2020, 3.0)]).notes("could be month first");
    let short = file("date,tonnes\n19-04-20,1\n20-06-21,2");
    short.asks("date_order");
    short.with("date_order", "year_first").gives(&[(2019, 1.0), (2020, 2.0)]);
    short.with("date_order", "day_first").gives(&[(2020, 1.0), (2021, 2.0)]);
}

#[test]
fn year_and_month_may_stand_apart() {
    let expected = [(2019, 3.0), (2020, 4.0)];
    file("Year,Month,Tonnes\n2019,11,1\n2019,12,2\n2020,1,4")
        .gives(&expected)
        .notes("from November to December only");
    file("Year,Month,Day,Tonnes\n2019,12,3,1\n2019,12,4,2\n2020,1,4,4").gives(&expected);
    file("Monat;Jahr;Menge (t)\nOktober;2019;1\nDezember;2019;2\nMärz;2020;4")
        .with("date_column", "monat")
        .gives(&expected);
    file("Año,Mes,Toneladas\n2019,Noviembre,1\n,Diciembre,2\n,Total,3\n2020,Enero,4").gives(&expected);
    file("Period,Tonnes\n2019,\nNov,1\nDec,2\n2020,\nJan,4").gives(&expected);
    file("Year,Jan,Feb,Mar,Total\n2019,1,2,,3\n2020,4,0,0,4").with("unit", "tonnes").gives(&expected);
    file("Mois (tonnes);2019;2020\njanvier;1;4\nfévrier;2;\nTotal;3;4").gives(&expected);
}

#[test]
fn months_with_no_year_take_it_from_the_title_or_ask() {
    file("Aterro Norte, 2013 (toneladas)\nTipo;jan;fev;mar\nDomiciliar;1;2;4")
        .gives(&[(2013, 7.0)])
        .notes("taken from the title");
    let months = file("Month,Tonnes\nJan,1\nFeb,2");
    months.asks("year");
    months.with("year", 2021).gives(&[(2021, 3.0)]);
}

#[test]
fn fiscal_years_say_where_they_went() {
    for years in [
        "2010/11|2011/12",
        "2010-11|2011-12",
        "2010-2011|2011-2012",
        "FY 2010/11|FY 2011/12",
        "Apr 2010 - Mar 2011|Apr 2011 - Mar 2012",
    ] {
        let (first, second) = years.split_once('|').unwrap();
        let fiscal = file(format!("period,tonnes\n{first},1\n{second},2"));
        fiscal.gives(&[(2010, 1.0), (2011, 2.0)]).notes("2010/11 went to 2010");
        fiscal.with("fiscal_year", "end").gives(&[(2011, 1.0), (2012, 2.0)]).notes("2010/11 went to 2011");
    }
    file("period,tonnes\n1998/99,1\n1999/00,2").gives(&[(1998, 1.0), (1999, 2.0)]);
    file("period,tonnes\n2011/11,1\n2011/12,2").gives(&[(2011, 3.0)]);
}

#[test]
fn a_range_is_each_year_or_a_total_as_the_file_shows() {
    let each = [(1990, 30.0), (1991, 30.0), (1992, 30.0)];
    file("years,tonnes_per_year\n1990 - 1992,30").gives(&each);
    file("From,To,t/yr\n1990,1992,30").gives(&each);
    file("years,tonnes\n1990–92,30\n1993,32")
        .gives(&[&each[..], &[(1993, 32.0)]].concat())
        .notes("Use it for each year");
    file("years,tonnes\n1990 to 1992,90\n1993,32")
        .gives(&[&each[..], &[(1993, 32.0)]].concat())
        .notes("Spread it evenly");
    let alone = file("years,tonnes\n1990-1992,90");
    alone.asks("ranges");
    alone.with("ranges", "spread").gives(&each);
    file("years,tonnes\n1990,1\n1991,2\n1992,4\n1990-1992,7").gives(&[(1990, 1.0), (1991, 2.0), (1992, 4.0)]);
}

#[test]
fn wide_gaps_are_asked_and_filled_rows_are_marked() {
    let sampled = file("year,tonnes\n2000,10\n2005,20");
    assert!(sampled.asks("gaps").text.contains("2001 to 2004"));
    sampled.with("gaps", "empty").gives(&[(2000, 10.0), (2005, 20.0)]);
    let years = |tonnes: [f64; 6]| (2000..).zip(tonnes).collect::<Vec<_>>();
    sampled.with("gaps", "repeat").gives(&years([10.0, 10.0, 10.0, 10.0, 10.0, 20.0]));
    let waste =
        sampled.with("gaps", "interpolate").gives(&years([10.0, 12.0, 14.0, 16.0, 18.0, 20.0])).read().waste;
    assert_eq!(serde_json::to_string(&waste).unwrap().matches("\"estimated\":true").count(), 4);
}

#[test]
fn a_year_listed_twice_is_asked() {
    let twice = file("year,tonnes\n2019,1\n2020,2\n2020,4");
    assert!(twice.asks("duplicates").text.contains("rows 3 and 4"));
    for (choice, tonnes) in [("add", 6.0), ("first", 2.0), ("last", 4.0)] {
        twice.with("duplicates", choice).gives(&[(2019, 1.0), (2020, tonnes)]);
    }
    file("date,tonnes\n2020-03-04,1\n2020-03-04,3").gives(&[(2020, 4.0)]);
}

#[test]
fn of_several_date_columns_the_one_that_dates_the_waste_is_used() {
    file("Updated,Year,Tonnes\n2023-05-04,2019,1\n2023-05-04,2020,2").gives(&[(2019, 1.0), (2020, 2.0)]);
    let two = file("Survey year,Data year,Tonnes\n2023,2019,1\n2023,2020,2");
    two.asks("date_column");
    two.with("date_column", " data YEAR ").gives(&[(2019, 1.0), (2020, 2.0)]);
}

#[test]
fn years_of_the_republic_of_china_are_converted() {
    file("年別,公噸\n108年,50\n109年 1月,3\n109年 2月,4").gives(&[(2019, 50.0), (2020, 7.0)]);
}

#[test]
fn the_date_of_a_report_is_not_that_of_its_waste() {
    let dated = file("fecha_corte,periodo,toneladas\n20240312,2022,50\n20240312,2023,60");
    dated.gives(&[(2022, 50.0), (2023, 60.0)]);
    let close = file("fecha,periodo,toneladas\n20240312,2023,50\n20240312,2024,60");
    close.asks("date_column");
    close.with("date_column", "periodo").gives(&[(2023, 50.0), (2024, 60.0)]);
}

#[test]
fn a_history_that_each_report_repeats_is_not_added() {
    let rows: String = (2015..2020).map(|report| format!("\n{report},2001,50\n{report},2002,60")).collect();
    let reports = file(format!("reporting_year,year_waste_disposed,tonnes{rows}"));
    reports.asks("date_column");
    let dated = reports.with("date_column", "year_waste_disposed");
    dated.asks("duplicates");
    dated.with("duplicates", "last").gives(&[(2001, 50.0), (2002, 60.0)]);
}

#[test]
fn a_table_of_waste_with_no_dates_asks_for_its_year() {
    let undated = file("material,landfilled tonnes\nFood,50\nPaper,20");
    undated.asks("year");
    undated.with("year", 2019).gives(&[(2019, 70.0)]);
}
