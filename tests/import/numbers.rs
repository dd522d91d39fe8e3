//! Decimal marks, blanks, flags and cells that cannot be read.

use crate::support::file;

#[test]
fn one_plain_number_settles_the_mark_for_the_whole_table() {
    file("year;tonnes\n2019;1.234\n2020;2.000,5").gives(&[(2019, 1234.0), (2020, 2000.5)]);
    file("year;tonnes\n2019;1.234\n2020;2.5").gives(&[(2019, 1.234), (2020, 2.5)]);
    file("year;tonnes;share %\n2019;1.234;12,5").gives(&[(2019, 1234.0)]);
    file("year;tonnes\n2019;1'234.5\n2020;1\u{a0}234\u{a0}567").gives(&[(2019, 1234.5), (2020, 1_234_567.0)]);
    file("year,tonnes\n2019,\"49,505\"").gives(&[(2019, 49505.0)]).notes("was read as 49505");
}

#[test]
fn a_mark_that_nothing_settles_is_asked() {
    let doubtful = file("year;tonnes\n2019;49.505\n2020;51.200");
    assert!(doubtful.asks("decimal_mark").text.contains("49.505"));
    doubtful.with("decimal_mark", "comma").gives(&[(2019, 49505.0), (2020, 51200.0)]);
    doubtful.with("decimal_mark", "point").gives(&[(2019, 49.505), (2020, 51.2)]);
}

#[test]
fn dashes_and_their_kin_are_blanks_not_zeros() {
    for blank in ["", "-", "—", "NA", "n/a", "N.D.", ":", ": c", "..", "#N/A", "[x]", "null"] {
        file(format!("year;tonnes\n2018;5\n2019;{blank}\n2020;7"))
            .gives(&[(2018, 5.0), (2020, 7.0)])
            .notes("1 blank amount (row 3)")
            .notes("no amount for 2019");
    }
}

#[test]
fn flags_and_footnote_marks_are_taken_off() {
    for cell in [
        "1200 e",
        "1200 bep",
        "1200*",
        "1200¹",
        "1200 (p)",
        "1200[2]",
        "1200 (1)",
        "1200 1)",
        "1200 t",
        "1200000 kg",
    ] {
        file(format!("year;tonnes\n2019 (p);{cell}\n2020*;7")).gives(&[(2019, 1200.0), (2020, 7.0)]);
    }
}

#[test]
fn corrections_are_taken_off_but_no_year_may_be_negative() {
    for minus in ["-4.5", "(4.5)", "4.5-", "−4.5"] {
        file(format!("date;net t\n2020-03-04;10\n2020-03-05;{minus}"))
            .gives(&[(2020, 5.5)])
            .notes("subtracted as corrections (row 3)");
    }
    file("year,tonnes\n2019,5\n2020,-999").fails("row 3: the waste of 2020 is −999 t");
}

#[test]
fn an_unreadable_cell_is_never_dropped_unasked() {
    for row in
        ["2019;12o4", "2019;1.2k", "2019;#REF!", "2019;inf", "2019;<5", "20l9;6", ";6", "before 1990;6"]
    {
        let slip = file(format!("year;tonnes\n2018;5\n{row}\n2020;7"));
        assert!(slip.asks("unreadable").text.starts_with("Row 3 cannot be read"));
        slip.with("unreadable", "skip").gives(&[(2018, 5.0), (2020, 7.0)]).notes("were left out (row 3)");
    }
}

#[test]
fn a_number_cut_by_the_separator_is_refused() {
    file("year,tonnes\r\n2019,950\r\n\r\n2020,1,234\r\n")
        .fails("row 4: this row has more cells than the header");
    file("year,tonnes,note\n2019,1,234,\n2020,950,").fails("row 2");
    file("year,tonnes,site\n2019,1,234,North\n2020,950,North").fails("row 2");
    file("year,tonnes,note\n2018,5,\"wet\n2019,6,dry\n2020,7,dry").fails("row 2: a quotation mark");
}

#[test]
fn a_number_that_a_spreadsheet_regrouped_is_asked_about() {
    let damaged = file("year;tonnes\n2018;1.234.567\n2019;1240.25");
    assert!(damaged.asks("unreadable").text.contains("1.234.567"));
    damaged.with("unreadable", "skip").gives(&[(2019, 1240.25)]);
    file("year;site;tonnes\n2018;North;1.234.567\n2018;South;1240.25")
        .only("site", "North")
        .asks("unreadable");
}

#[test]
fn half_a_number_does_not_settle_the_mark() {
    let scanned = file("year;tonnes;trucks\n2018;120,500;12,\n2019;130,250;13");
    scanned.asks("decimal_mark");
    scanned.with("decimal_mark", "point").gives(&[(2018, 120_500.0), (2019, 130_250.0)]);
}

#[test]
fn two_weighings_give_the_load_unless_it_went_out() {
    let loads = "date,First Weight (t),Second Weight (t)\n2022-01-03,21,12\n2022-01-04,19,11";
    file(loads).gives(&[(2022, 17.0)]);
    let outbound = file(format!("{loads}\n2022-01-05,10,14"));
    assert!(outbound.asks("unreadable").text.starts_with("Row 4 cannot be read. The vehicle"));
    outbound.with("unreadable", "skip").gives(&[(2022, 17.0)]);
}
