//! xlsx, xls and ods.

use crate::support::{STATISTICS_XLS, file, ods, write_rows, xlsx};
use midden::Stream;
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};

#[test]
fn a_sheet_is_asked_for_only_if_several_hold_tables() {
    let table = "year|tonnes\n2019|1.234";
    file(xlsx(&[("Read me", "About this file\nContact|The office"), ("Data", table)]))
        .gives(&[(2019, 1.234)]);
    let two = file(xlsx(&[("Recycled", "year|tonnes\n2019|9"), ("Landfilled", table)]));
    two.asks("sheet");
    two.with("sheet", " landfilled").gives(&[(2019, 1.234)]);
    two.with("sheet", 2).gives(&[(2019, 1.234)]).notes("Sheet “Landfilled” was read");
    two.with("sheet", "Burnt").fails("the file has “Recycled” and “Landfilled”");
}

#[test]
fn dates_and_merged_headers_are_read() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.merge_range(0, 0, 1, 0, "When", &Format::new()).unwrap();
    sheet.merge_range(0, 1, 0, 2, "Net weight (kg)", &Format::new()).unwrap();
    write_rows(sheet, 1, "|Food|Paper\n|1500|500\n|2500|250");
    for (row, day) in [(2, 30), (3, 31)] {
        let date = ExcelDateTime::from_ymd(2020, 12, day).unwrap().and_hms(23, 30, 0).unwrap();
        sheet.write_with_format(row, 0, &date, &Format::new().set_num_format("dd/mm/yy hh:mm")).unwrap();
    }
    file(workbook.save_to_buffer().unwrap())
        .gives(&[(2020, 4.75)])
        .splits(&[(Stream::Food, 4.0), (Stream::Paper, 0.75)]);
}

#[test]
fn an_agency_workbook_tells_its_sheets_apart_by_their_titles() {
    let statistics = file(STATISTICS_XLS);
    assert_eq!(statistics.asks("sheet").options[1].label, "Data2: UNIT THS_T - Tausend Tonnen");
    statistics.with("sheet", "Data").only("GEO", "NO").asks("population");
    let expected = [(1995, 1_100_000.0), (1996, 1_200_500.0)];
    statistics.with("sheet", "Data2").asks("where");
    statistics.with("sheet", "Data2").only("GEO", "Nordland").gives(&expected);
    statistics.with("sheet", "Data2").with("amount_column", "nordland").gives(&expected);
}

#[test]
fn an_xls_with_an_unsorted_directory_is_read() {
    // Gives the workbook stream a left sibling whose name sorts after its own.
    let mut bytes = STATISTICS_XLS.to_vec();
    let directory = 512 * (1 + u32::from_le_bytes(bytes[48..52].try_into().unwrap()) as usize);
    let (workbook, sibling) = (directory + 128, directory + 256);
    bytes.copy_within(workbook..sibling, sibling);
    bytes[sibling] = b'Z';
    bytes[workbook + 68..workbook + 72].copy_from_slice(&2_u32.to_le_bytes());
    file(bytes).with("sheet", "Data2").only("GEO", "SU").gives(&[
        (1995, 4e5),
        (1996, 419_500.0),
        (1997, 9e5),
    ]);
}

#[test]
fn ods_gives_its_stored_values_and_repeats_its_rows() {
    file(ods("")).with("duplicates", "add").gives(&[(2020, 24.69)]);
}

#[test]
fn one_far_off_cell_does_not_fill_the_memory() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    write_rows(sheet, 0, "year|tonnes\n2020|5");
    sheet.write(1_048_575, 16_383, "x").unwrap();
    file(workbook.save_to_buffer().unwrap()).gives(&[(2020, 5.0)]);
    let far = r#"<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>
        <table:table-row><table:table-cell table:number-columns-repeated="16000"/><table:table-cell><text:p>x</text:p></table:table-cell></table:table-row>"#;
    file(ods(far)).with("duplicates", "add").gives(&[(2020, 24.69)]);
    file(include_bytes!("files/far_cell.xls")).fails("save the workbook as xlsx");
}
