//! Midden reads its own exports, and one opened file serves every choice.

use super::*;
use crate::{
    base::{numbers::DecimalMark, quantity::Tonnes, units::System},
    language::Language,
    present::{entered::TableId, export},
    project::{CellRecord, Project, Stream},
};
use proptest::{
    collection::btree_map,
    prelude::*,
    sample::select,
    test_runner::{Config, RngSeed},
};

fn histories() -> impl Strategy<Value = Vec<WasteYear>> {
    // Small whole numbers make false subtotals, others look like years or have two readings.
    let tonnes = prop_oneof![
        0.0..1e8,
        0.0..1e-3,
        (0..4).prop_map(f64::from),
        (1990..2030).prop_map(f64::from),
        (1..999_999).prop_map(|kg| f64::from(kg) / 1000.0)
    ];
    let streams = prop_oneof![select(Stream::ALL), Just(Stream::Mixed), Just(Stream::Food)];
    btree_map(1990..2040, btree_map(streams, tonnes, 1..5), 1..8).prop_map(|years| {
        let row = |(year, streams): (i32, std::collections::BTreeMap<Stream, f64>)| {
            WasteYear::by_stream(year, streams.into_iter().map(|(stream, tonnes)| (stream, Tonnes(tonnes))))
        };
        years.into_iter().map(row).collect()
    })
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 64, ..Config::default() })]

    #[test]
    fn export_then_import_is_the_identity(waste in histories(), language in select(Vec::from_iter(Language::all()))) {
        let table = TableId::Waste.table(&Project::new(waste.clone(), []), &[]);
        for system in [System::Metric, System::Us] {
            let sheets = [(text!("Waste"), vec![table.clone()]), (text!("Results"), vec![table.clone()])];
            let [point, comma] = [DecimalMark::Point, DecimalMark::Comma].map(|mark| export::csv(&table, system, mark, &language));
            for bytes in [point, comma, export::xlsx(&sheets, system, &language).unwrap()] {
                // An export takes the same checks as any file, and made-up histories fail many of them.
                let as_it_stands = [ ("gaps", "empty"), ("subtotals", "add"), ("implausible", "keep")];
                let choices = as_it_stands.into_iter().fold(Choices::new(), |choices, (key, value)| choices.with(key, value));
                let reading = read_waste(&bytes, "export", &choices.with("decimal_mark", if bytes.contains(&b';') { "comma" } else { "point" })).unwrap();
                prop_assert_eq!(reading.questions, []);
                let read = reading.waste.unwrap();
                if system == System::Metric {
                    prop_assert_eq!(&read, &waste);
                }
                // Short tons and back is two roundings.
                let cells = |rows: &[WasteYear]| -> Vec<_> { rows.iter().flat_map(|row| row.streams().map(|(stream, tonnes)| ((row.year, stream), tonnes.0))).collect() };
                prop_assert_eq!(cells(&read).len(), cells(&waste).len());
                for (read, written) in cells(&read).into_iter().zip(cells(&waste)) {
                    prop_assert!(read.0 == written.0 && (read.1 - written.1).abs() <= 2.0 * f64::EPSILON * written.1);
                }
            }
        }
    }
}

/// Each stream alone, since others beside it could explain its heading; then all, cells, and measured gas.
#[test]
fn every_heading_imports_again_in_every_language() {
    let years = |streams: &[Stream]| {
        let tonnes = |place: usize, year: i32| {
            Tonnes(f64::from(year * 7 % 100 + 9000) + 317.0 * (place * place) as f64)
        };
        let row = |year| {
            WasteYear::by_stream(
                year,
                streams.iter().enumerate().map(|(place, stream)| (*stream, tonnes(place, year))),
            )
        };
        Vec::from_iter((2010..2013).map(row))
    };
    let histories = Vec::from_iter(Stream::ALL.chunks(1).chain([Stream::ALL]).map(years));
    let cells = [("North", &histories[0]), ("South", &histories[12])]
        .map(|(name, waste)| CellRecord::new(name, waste.clone()));
    let gas = [
        r#"{ "year": 2011, "gas_m3_h": 500, "methane_fraction": 0.45 }"#,
        r#"{ "year": 2011, "methane_t": 900 }"#,
    ];
    let metered = gas.map(|row| {
        Project::from_json(&format!(r#"{{ "waste": [], "models": [], "measured": [{row}] }}"#)).unwrap()
    });
    let mut tables = Vec::from_iter(
        histories
            .iter()
            .map(|waste| (Target::Waste, TableId::Waste.table(&Project::new(waste.clone(), []), &[]))),
    );
    let mut divided = Project::new([], []);
    divided.cells = cells.into();
    tables.push((Target::Cells, TableId::Cells.table(&divided, &[])));
    tables.extend(metered.iter().map(|project| (Target::Measured, TableId::Measured.table(project, &[]))));

    let mut faults = Vec::new();
    for ((target, table), system) in
        tables.iter().flat_map(|table| [(table, System::Metric), (table, System::Us)])
    {
        let read = |language: Language| {
            let bytes = export::csv(table, system, language.decimal_mark(), &language);
            let files = vec![("export.csv".to_owned(), bytes.len())];
            let import =
                Import::new(*target, files, Choices::new(), crate::base::quantity::Reference::NORMAL);
            (
                import.preview(&import.open(&bytes, &mut |_| ()), &mut |_| ()).found,
                String::from_utf8(bytes).unwrap(),
            )
        };
        let (english, _) = read(Language::of("en"));
        for (found, csv) in Language::all().map(read) {
            if found.is_none() || found != english {
                faults.push(format!("{}: {:.200}", csv.lines().next().unwrap(), format!("{found:?}")));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

/// The previews under each of the choices in turn, from bytes that are opened once.
fn previews(bytes: &[u8], all: &[Choices]) -> Vec<crate::import::Preview> {
    let import = |choices: &Choices| {
        let files = vec![("test".to_owned(), bytes.len())];
        Import::new(Target::Waste, files, choices.clone(), crate::base::quantity::Reference::NORMAL)
    };
    let opened = import(&Choices::new()).open(bytes, &mut |_| ());
    all.iter().map(|choices| import(choices).preview(&opened, &mut |_| ())).collect()
}

#[test]
fn another_encoding_needs_no_second_opening() {
    let chosen = Choices::new().with("encoding", "windows-1251");
    let all = previews(b"A\xf1o;Tonnes\n2020;5", &[chosen.clone(), Choices::new(), chosen]);
    assert_eq!((all[0].lines[0].cells[0].as_str(), &all[0]), ("A\u{441}o", &all[2]));
    assert_ne!(all[1].lines, all[0].lines);
}

#[test]
fn another_sheet_needs_no_second_opening_and_sheets_of_years_have_no_one_year() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (name, tonnes) in [("2021", 2), ("2022", 3)] {
        let sheet = workbook.add_worksheet().set_name(name).unwrap();
        sheet.write_row(0, 0, ["Haulier", "Tonnes"]).unwrap();
        for row in 1..=100 {
            sheet.write(row, 0, format!("Firm {row}")).unwrap().write(row, 1, tonnes).unwrap();
        }
    }
    let sheets = |names: Value| Choices::new().with("subtotals", "add").with("sheet", names);
    let all = previews(&workbook.save_to_buffer().unwrap(), &[sheets("2022".into()), sheets(Value::Null)]);
    let totals = |index: usize| match &all[index].found {
        Some(Found::Waste(waste)) => waste.iter().map(|row| (row.year, row.total().0)).collect::<Vec<_>>(),
        other => panic!("{other:?}"),
    };
    assert_eq!((totals(0), totals(1)), (vec![(2022, 300.0)], vec![(2021, 200.0), (2022, 300.0)]));
    let has_year = |index: usize| all[index].controls.iter().any(|control| control.key == "year");
    assert_eq!([0, 1].map(has_year), [true, false]);
}
