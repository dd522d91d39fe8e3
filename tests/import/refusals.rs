//! Files and choices that are refused, each by name.

use crate::support::{STATISTICS_XLS, file, ods, xlsx, zipped};
use midden::{Choices, Error, read_waste};
use serde_json::json;

#[test]
fn what_is_no_table_is_named() {
    file("").fails("there is nothing in it");
    file("year,tonnes\n").fails("no table of amounts");
    file("Dear colleague,\nhere are the figures.").fails("no table of amounts");
    file("%PDF-1.7").fails("a PDF");
    file("{ \"waste\": [] }").fails("project file");
    file((0..4000).map(|index| (index * 7 % 31 + 1) as u8).collect::<Vec<u8>>())
        .fails("neither text nor a workbook");
    file(zipped([("loads.csv", &b"year,tonnes"[..])])).fails("unpack it first");
    file(&xlsx(&[("A", "year|tonnes\n2020|5")])[..2000]).fails("damaged or incomplete");
}

#[test]
fn a_password_is_named() {
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let (mut bytes, name) = (STATISTICS_XLS.to_vec(), utf16("EncryptedPackage\0"));
    let entry = bytes.windows(16).position(|window| window == utf16("Workbook")).unwrap();
    bytes[entry..entry + name.len()].copy_from_slice(&name);
    bytes[entry + 64] = name.len() as u8;
    file(bytes).fails("password");
    file(zipped([("content.xml", &b"?"[..]), ("META-INF/manifest.xml", b"<manifest:encryption-data/>")]))
        .fails("password");
}

#[test]
fn a_wrong_choice_names_its_key() {
    let clean = file("year,site,tonnes\n2019,North,5");
    clean.with("units", "kg").fails("choices.units: unknown key");
    clean.with("unit", "stone").fails("choices.unit: must be one of tonnes, short_tons");
    clean.with("where", "North").fails("choices.where: must be an object");
    clean.with("population", -1).fails("choices.population");
    clean.with("streams", json!({ "tonnes": "gold" })).fails("choices.streams");
    clean.with("amount_column", "mass").fails("choices.amount_column: there is no column “mass”");
    clean.with("date_column", "when").fails("choices.date_column");
    clean.only("place", "North").fails("choices.where: there is no column “place”");
    clean.only("site", "South").fails("the file has “North”");
    clean.with("unit", ()).gives(&[(2019, 5.0)]);
}

#[test]
fn limits_are_refused_by_name() {
    let is_limit = |error: Error| assert!(matches!(error, Error::Limit { .. }), "{error}");
    let too_large = read_waste(&vec![0; 200_000_001], "big.csv", &Choices::new()).unwrap_err();
    assert_eq!(too_large.to_string(), "big.csv: the file is 200.0 MB; the limit is 200 MB");
    is_limit(file("1\n".repeat(2_000_002)).fails("2,000,000 rows"));
    is_limit(file("year,tonnes\n1799,5\n1800,5").fails("row 2: 1799 is not a year from 1800 to 2500"));
    is_limit(file("year,tonnes\n1800,5\n2300,5").fails("500 years"));
    file("year,tonnes\n2020,1e30").fails("check the unit");
}

#[test]
fn archives_that_unpack_too_far_are_refused() {
    let declaring = |size: u32| {
        let mut bytes = xlsx(&[("A", "year|tonnes\n2020|5")]);
        let entry = bytes.windows(4).position(|window| window == b"PK\x01\x02").unwrap();
        bytes[entry + 24..entry + 28].copy_from_slice(&size.to_le_bytes());
        file(bytes)
    };
    declaring(600_000_000).fails("500 MB unpacked");
    declaring(10).fails("damaged");
    let repeats = r#"<table:table-row table:number-rows-repeated="1000000">
        <table:table-cell table:number-columns-repeated="16000" office:value="1"/></table:table-row>"#;
    file(ods(repeats)).fails("500 MB unpacked");
}

#[test]
fn a_year_column_with_no_years_is_named() {
    file("year,tonnes\n112,640\n113,630").fails("row 2: “112” under “year”");
    file("year,tonnes\n1,640\n2,630").fails("a date such as 2021");
}

#[test]
fn one_endless_line_is_refused_by_name() {
    for filler in [",", " 1", "\"", "x"] {
        file(filler.repeat(5_000_000)).fails("the limit of 4 MB in one row");
    }
    file(",".repeat(1_000_000)).fails("the limit of 16,384 columns");
}
