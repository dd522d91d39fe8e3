//! Units from the header, the title or the caller.

use crate::support::{POUND, SHORT_TON, file};

fn two_of(header: &str) -> crate::support::File {
    file(format!("year;{header}\n2019;2"))
}

#[test]
fn a_header_gives_the_unit() {
    for (header, tonnes) in [
        ("Waste (t)", 1.0),
        ("metric tons", 1.0),
        ("Mg/year", 1.0),
        ("Toneladas", 1.0),
        ("NETTONNES", 1.0),
        ("short_tons", SHORT_TON),
        ("NetKg", 1e-3),
        ("weight_lbs", POUND),
        ("kt", 1e3),
        ("Gg", 1e3),
        ("'000 tonnes", 1e3),
        ("Menge in 1 000 t", 1e3),
        ("milliers de tonnes", 1e3),
        ("thousand short tons", 1e3 * SHORT_TON),
        ("million tonnes", 1e6),
        ("万吨", 1e4),
        ("tonnes per month", 12.0),
    ] {
        two_of(header).gives(&[(2019, 2.0 * tonnes)]);
    }
}

#[test]
fn a_title_or_a_note_gives_the_unit() {
    file("Landfilled waste (thousand tonnes)\nyear,amount\n2019,2").gives(&[(2019, 2000.0)]);
    file("year,amount\n2019,2\nAll figures in kg").gives(&[(2019, 0.002)]);
    file("Figures are short tons\nyear,tons\n2019,2").gives(&[(2019, 2.0 * SHORT_TON)]);
    file("In thousands\nyear,tonnes\n2019,2").gives(&[(2019, 2000.0)]);
    file("Capacity 50,000 tonnes\nyear;tonnes\n2019;2").gives(&[(2019, 2.0)]);
    file("Waste in thousand tonnes\nyear,tonnes\n2019,2").asks("unit");
}

#[test]
fn plain_tons_or_no_unit_is_a_question() {
    for header in ["tons", "REFUSETONSCOLLECTED", "MT", "amount"] {
        two_of(header).asks("unit");
        two_of(header).with("unit", "short_tons").gives(&[(2019, 2.0 * SHORT_TON)]);
    }
    two_of("thousands of tons").with("unit", "short_tons").gives(&[(2019, 2000.0 * SHORT_TON)]);
    two_of("thousands of tons").with("unit", "thousand_tonnes").gives(&[(2019, 2000.0)]);
}

#[test]
fn the_callers_unit_wins_with_a_note() {
    two_of("tonnes").with("unit", "kg").gives(&[(2019, 0.002)]).notes("The file gives its unit as");
}

#[test]
fn amounts_per_person_per_day_or_by_volume_ask_for_what_is_missing() {
    let per_person =
        file("\"TIME\";\"GEO\";\"UNIT\";\"Value\"\n2015.0;\"Nordland\";\"Kilograms per capita\";\"57\"");
    per_person.asks("population");
    per_person.with("unit", "tonnes").asks("population");
    per_person.with("population", 10_000).gives(&[(2015, 570.0)]);
    two_of("tonnes/day").asks("days_a_year");
    two_of("tonnes/day").with("days_a_year", 300).gives(&[(2019, 600.0)]);
    two_of("Volume (m³)").asks("density");
    two_of("Volume (m³)").with("density", 0.8).gives(&[(2019, 1.6)]);
}

#[test]
fn statistical_offices_give_thousands_in_ways_of_their_own() {
    file("UNIT_MEASURE,TIME_PERIOD,OBS_VALUE,UNIT_MULT,DECIMALS\nT,2019,2,3,1").gives(&[(2019, 2000.0)]);
    file("Abfall, Jahre\n;Anlagen;Abfallmenge\n;Anzahl;1000 t\n2019;17;2\n__________")
        .gives(&[(2019, 2000.0)]);
}

#[test]
fn multiples_of_india_and_china_are_applied() {
    for (unit, tonnes) in [
        ("lakh tonnes", 250e3),
        ("crore tonnes", 25e6),
        ("亿吨", 250e6),
        ("萬公噸", 25e3),
        ("千公噸", 2500.0),
    ] {
        file(format!("year,waste ({unit})\n2019,2.5")).gives(&[(2019, tonnes)]);
    }
}

#[test]
fn a_daily_or_monthly_average_is_not_a_year() {
    for header in [
        "Promedio diario (toneladas)",
        "Tonnage journalier (t)",
        "日处理量(吨)",
        "填埋量(吨/日)",
        "每日平均棄置量(公噸)",
    ] {
        let daily = file(format!("year;{header}\n2019;40"));
        daily.asks("days_a_year");
        daily.with("days_a_year", 300).gives(&[(2019, 12_000.0)]);
    }
    file("year,Average monthly tonnes\n2019,40").gives(&[(2019, 480.0)]).notes("per month");
}

#[test]
fn chinese_amounts_per_person_ask_for_the_population() {
    let each = file("年份,垃圾量(千克/人)\n2019,400");
    each.asks("population");
    each.with("population", 5000).gives(&[(2019, 2000.0)]);
}

#[test]
fn a_unit_is_not_cut_down_to_its_tonnes() {
    let under = |unit: &str| file(format!("year;waste ({unit})\n2019;2"));
    for (unit, tonnes) in [("10⁴ t", 2e4), ("10⁶ t", 2e6), ("billion kg", 2e6), ("miles t", 2e3)] {
        under(unit).gives(&[(2019, tonnes)]);
    }
    for (unit, key) in [
        ("M tonnes", "unit"),
        ("Mill. t", "unit"),
        ("kg/E", "population"),
        ("t/j", "days_a_year"),
        ("tonnes per working day", "days_a_year"),
        ("t CO2e", "amount_column"),
    ] {
        under(unit).asks(key);
    }
    under("t/h").fails("ratios");
    under("tonnes per 1000 population").asks("amount_column");
}

#[test]
fn any_power_of_ten_in_a_unit_is_applied() {
    for (unit, tonnes) in [
        ("tonnes x 100", 200.0),
        ("t ×10", 20.0),
        ("100 t", 200.0),
        ("hundreds of tonnes", 200.0),
        ("10 000 tonnes", 20_000.0),
        ("100,000 t", 200_000.0),
        ("10^5 t", 200_000.0),
        ("tens of thousands of tonnes", 20_000.0),
        ("1 000 000 t", 2_000_000.0),
        ("100 million tonnes", 200_000_000.0),
        ("thousand tonnes, 1000 t", 2000.0),
    ] {
        two_of(&format!("Waste ({unit})")).gives(&[(2019, tonnes)]);
        file(format!("Waste landfilled ({unit})\nyear;amount\n2019;2")).gives(&[(2019, tonnes)]);
    }
    two_of("hundreds of tonnes").with("unit", "tonnes").gives(&[(2019, 200.0)]);
    two_of("Cell 10 (t)").gives(&[(2019, 2.0)]);
    file("Table 10.3 Tonnes landfilled\nyear;amount\n2019;2").gives(&[(2019, 2.0)]);
}

#[test]
fn a_divisor_or_a_scale_that_is_not_understood_is_quoted_in_a_question() {
    for (header, words) in [
        ("Tonnes per load", "per load"),
        ("t/truck", "per truck"),
        ("Toneladas por viaje", "per viaje"),
        ("Menge (t pro Fahrzeug)", "per fahrzeug"),
        ("t/year/bin", "per bin"),
        ("kg per 100 residents", "per 100"),
        ("垃圾量(吨/车)", "per 车"),
        ("average tonnes", "average"),
        ("Maximum tonnes per year", "maximum"),
        ("tonnes x 50", "tonnes x 50"),
        ("Waste (25 kg)", "25 kg"),
    ] {
        let doubtful = two_of(header);
        assert!(doubtful.asks("unit").text.starts_with(&format!("“{words}”")), "{header}");
        doubtful.with("unit", "tonnes").gives(&[(2019, 2.0)]).notes(header);
    }
    two_of("t per km2").asks("amount_column");
    file("Waste (tonnes per truck)\nyear;amount\n2019;2").asks("unit");
    file("year;unit;value\n2019;t/bin;2").asks("unit");
    file("year;loads;tonnes per load\n2019;70;2").asks("amount_column");
    two_of("Sludge (dry tonnes)").asks("unit");
    file("date;tonnes per load\n2019-03-04;2").asks("unit");
}

#[test]
fn ordinary_words_beside_a_unit_raise_no_doubt() {
    let headers = [
        "Tonnes per year",
        "Average tonnes per year",
        "Waste (t) 2019",
        "Waste (t, 2019/20)",
        "Net (wet tonnes)",
        "Food/kitchen waste (t/a)",
        "Tonnes / Toneladas",
        "Toneladas recogidas por la empresa",
        "垃圾量(吨/年)",
    ];
    let titled = ["Tonnes by district", "Tonnes per district", "Déchets par commune (t)"]
        .map(|title| file(format!("{title}\nyear;amount\n2019;2")));
    let divided = file("year;ward;tonnes per ward\n2019;East;2");
    for plain in headers.map(two_of).into_iter().chain(titled).chain([divided]) {
        let notes = plain.gives(&[(2019, 2.0)]).read().notes;
        assert!(notes.iter().all(|note| !note.contains("understood")), "{notes:?}");
    }
}

#[test]
fn a_unit_does_not_pass_from_one_row_to_another() {
    let landfills = file("Item;2019;2020\nWaste treated (in 1000 tonnes);610;600\nLandfills;140;150")
        .only("Item", "Landfills");
    landfills.asks("unit");
}
