//! Any bytes give a result, a question or an error: never a panic, and never rows that a project refuses.

use crate::support::{STATISTICS_XLS, ods, xlsx, zipped};
use midden::{Choices, Model, Project, estimate, read_waste};
use proptest::{
    collection::vec,
    prelude::*,
    sample::{Index, select},
    test_runner::{Config, RngSeed},
};
use std::io::{Cursor, Read};

const STARTS: &[&[u8]] = &[b"", b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\xff\xfe", b"<table>", b"year,t\n"];
const CELLS: &str = "year|Month|date|tonnes|kg|tons|%|unit|site|Total|Food|Landfilled|Recycled|Gross|Tare|from|to|\
    cumulative|before 2019|opened|of which|2019|2020|2021|1800|2500|2019/20|2019-03|1990-1995|2020-02-30|1/2/3|00/00/00|\
    31.12.2020|Jan|Feb|Dec 2019|Q4|Q0|H9|W53 2020|13月|0|1|2|3|12|99|-5|1.234|1,5|1e308|43831|5 t|(7)|:|\"|年|||||";

/// `PROPTEST_CASES` lengthens the run.
fn seeded() -> Config {
    Config {
        cases: Config::default().cases / 4,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Answers each question in turn, which must come to an end.
fn read_to_the_end(bytes: &[u8], pick: Index) {
    let mut choices = Choices::new();
    for _ in 0..40 {
        let Ok(reading) = read_waste(bytes, "any", &choices) else { return };
        assert_eq!(reading.waste.is_none(), !reading.questions.is_empty());
        if let Some(waste) = reading.waste {
            estimate(&Project::new(waste, [Model::new("landgem")])).unwrap();
            return;
        }
        let question = &reading.questions[0];
        choices = match question.key.as_str() {
            _ if !question.options.is_empty() => {
                choices.answer(question, pick.get(&question.options).value.as_str())
            }
            "year" => choices.answer(question, 2020),
            _ => choices.answer(question, 2),
        };
    }
    panic!("the questions never end: {choices:?}");
}

fn mutated(mut bytes: Vec<u8>, changes: &[(Index, u8)]) -> Vec<u8> {
    for (place, byte) in changes {
        *place.get_mut(&mut bytes) = *byte;
    }
    bytes
}

/// Changes the text inside an archive, which changing its packed bytes would never reach.
fn mutated_inside(archive: &[u8], entry: Index, changes: &[(Index, u8)]) -> Vec<u8> {
    let mut archive = zip::ZipArchive::new(Cursor::new(archive)).unwrap();
    let mut entries = Vec::new();
    for index in 0..archive.len() {
        let (mut file, mut bytes) = (archive.by_index(index).unwrap(), Vec::new());
        file.read_to_end(&mut bytes).unwrap();
        entries.push((String::from_utf8_lossy(file.name_raw()).into_owned(), bytes));
    }
    entries.retain(|(name, _)| !name.contains("theme") && !name.contains("docProps"));
    let (_, bytes) = entry.get_mut(&mut entries);
    *bytes = mutated(bytes.clone(), changes);
    zipped(entries.iter().map(|(name, bytes)| (name.as_str(), bytes.as_slice())))
}

const TABLE: &str = "year|type|tonnes\n2019|Food|1.5\n2020|Paper|2";

/// Without this, a reader that refused everything would pass the tests below.
#[test]
fn the_files_that_are_damaged_below_can_be_read_whole() {
    for file in [STATISTICS_XLS.to_vec(), xlsx(&[("A", TABLE)]), ods("")] {
        read_waste(&file, "any", &Choices::new()).unwrap();
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_bytes(start in select(STARTS), bytes in vec(any::<u8>(), 0..600), pick: Index) {
        read_to_the_end(&[start, &bytes].concat(), pick);
    }

    #[test]
    fn any_table_of_likely_cells(rows in vec(vec(select(CELLS.split('|').collect::<Vec<_>>()), 1..6), 1..9), pick: Index) {
        let text = rows.iter().map(|row| row.join(";")).collect::<Vec<_>>().join("\n");
        for header in ["", "year;tonnes;type\n", "date;Food (t);Paper (t)\n", "t;2019;2020;2021\n"] {
            read_to_the_end(format!("{header}{text}").as_bytes(), pick);
        }
    }

    #[test]
    fn any_damage_to_an_xls(changes in vec((any::<Index>(), prop_oneof![any::<u8>(), Just(0), Just(255)]), 1..8), pick: Index) {
        read_to_the_end(&mutated(STATISTICS_XLS.to_vec(), &changes), pick);
    }

    #[test]
    fn any_damage_to_a_zipped_workbook(changes in vec((any::<Index>(), select(&b"0129AZ-\"<>/&: e\xff"[..])), 1..4), entry: Index, pick: Index) {
        for archive in [xlsx(&[("A", TABLE)]), ods("")] {
            read_to_the_end(&mutated_inside(&archive, entry, &changes), pick);
            read_to_the_end(&mutated(archive, &changes), pick);
        }
    }
}
