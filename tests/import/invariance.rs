//! Made-up tables with known totals. Whatever is done to one, it gives those totals or a question.

use crate::support::SHORT_TON;
use midden::{Choices, read_waste};
use proptest::{
    collection::vec,
    prelude::*,
    sample::{Index, select},
    test_runner::{Config, RngSeed},
};

const UNITS: &[(&str, f64)] = &[("t", 1.0), ("kg", 1e-3), ("short tons", SHORT_TON), ("1000 t", 1e3)];
const HEADERS: &str = "Address|Remarks|Reference|Container|Permit year|Year opened|Last updated|Inspection date|Fuel (kg)|\
    Capacity (1000 t)|Net margin|Size|Extra|Info|Contract|Population|Months|Zone";
const CELLS: &str = "1000 Gravel Road|Fort Example (Mil Res)|2009|1998|2024-06-30|20 03 01|12 t|kg|1000 tonnes|million|\
    skip (m3)|bag (25 kg)|7|12|1,5|1.234|Jan|Q3 2015|50 %|x 1000|Thousand Oaks|10 000|in lbs|";
const TITLES: &str = "Top 1000 rows of the gate log|1000 Gravel Road, Thousand Oaks|Capacity 50,000 tonnes|Permit 1998/123|\
    Printed 2024-06-30|Serving 2 million people since 1985|Pound Lane, Mt Hope|Fee: 100 per tonne|Over 1000 tonnes recycled|\
    Table 10.3|Households (thousands)|Trucks of 10 t, bins of 100 kg|Landfill Act 2008";

#[derive(Debug, Clone)]
struct Made {
    title: Vec<String>,
    header: Vec<String>,
    rows: Vec<Vec<String>>,
    /// Tonnes in 2019, 2020 and 2021.
    totals: [f64; 3],
}

/// Years, months, loads or materials, with the unit in the header, a column or the title.
fn tables() -> impl Strategy<Value = Made> {
    (0..6, 0..3, select(UNITS), vec(1000..2000_u32, 9)).prop_map(
        |(shape, unit_place, (unit, factor), amounts)| {
            let amount = if unit_place == 0 { format!("Waste ({unit})") } else { "Waste".to_owned() };
            let material = |index: usize| ["Food", "Paper", "Wood"][index % 3];
            let (header, row): (String, &dyn Fn(usize, usize) -> String) = match shape {
                0 => (format!("Year|{amount}"), &|year, index| format!("{year}|{}", amounts[index])),
                1 => (format!("Month|{amount}"), &|year, index| {
                    format!("{year}-0{}|{}", index % 3 + 1, amounts[index])
                }),
                2 => (format!("Date|Ticket|{amount}"), &|year, index| {
                    format!("{year}-05-1{index}|{}|{}", 70 + index, amounts[index])
                }),
                3 => (format!("Date|{amount}"), &|year, index| {
                    format!("{year}-05-1{index}|{}", amounts[index])
                }),
                _ => (format!("Year|Material|{amount}"), &|year, index| {
                    format!("{year}|{}|{}", material(index), amounts[index])
                }),
            };
            let (mut rows, mut totals) = (Vec::new(), [0.0; 3]);
            for index in (0..9).filter(|index| shape != 0 || index % 3 == 0) {
                rows.push(row(2019 + index / 3, index));
                totals[index / 3] += f64::from(amounts[index]) * factor;
            }
            let sums = amounts
                .chunks(3)
                .zip(2019..)
                .map(|(parts, year)| format!("{year}|Total|{}", parts.iter().sum::<u32>()));
            rows.extend(sums.filter(|_| shape == 5));
            let cells = |line: &str, last: &str| {
                line.split('|').chain((unit_place == 1).then_some(last)).map(str::to_owned).collect()
            };
            Made {
                title: (unit_place == 2).then(|| format!("Landfilled waste ({unit})")).into_iter().collect(),
                header: cells(&header, "Unit"),
                rows: rows.iter().map(|row| cells(row, unit)).collect(),
                totals,
            }
        },
    )
}

impl Made {
    fn text(&self, quotes_all: bool) -> String {
        let cell = |text: &String| {
            if quotes_all || text.contains(',') { format!("\"{text}\"") } else { text.clone() }
        };
        let titles = self.title.iter().map(|title| vec![title.clone()]);
        let rows = titles.chain([self.header.clone()]).chain(self.rows.clone());
        rows.map(|row| row.iter().map(cell).collect::<Vec<_>>().join(",") + "\n").collect()
    }

    /// Whether it gave a result, which must be the right one.
    fn is_read(&self, text: &str) -> bool {
        let reading = read_waste(text.as_bytes(), "made.csv", &Choices::new())
            .unwrap_or_else(|error| panic!("{error}\n{text}"));
        let Some(waste) = reading.waste else { return false };
        let is_right = |(row, (year, total)): (&midden::WasteYear, (i32, f64))| {
            row.year() == year && (row.total().0 / total - 1.0).abs() < 1e-12
        };
        assert!(
            waste.len() == 3 && waste.iter().zip((2019..).zip(self.totals)).all(is_right),
            "{waste:?}\n{text}"
        );
        true
    }
}

fn one_of(list: &'static str) -> impl Strategy<Value = &'static str> {
    select(list.split('|').collect::<Vec<_>>())
}

proptest! {
    #![proptest_config(Config { cases: Config::default().cases / 4, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn case_quoting_and_order_change_nothing(mut made in tables(), swaps in vec(any::<Index>(), 12), quotes_all: bool, is_upper: bool) {
        for (row, other) in (0..made.rows.len()).zip(swaps) {
            let other = other.index(made.rows.len());
            made.rows.swap(row, other);
        }
        let text = made.text(quotes_all);
        let text = if is_upper { text.to_uppercase() } else { text.to_lowercase() };
        prop_assert!(made.is_read(&text), "{}", text);
    }

    #[test]
    fn an_unrelated_column_is_no_evidence(mut made in tables(), header in one_of(HEADERS), cells in vec(one_of(CELLS), 1..4), place: Index) {
        let place = place.index(made.header.len() + 1);
        made.header.insert(place, header.to_owned());
        made.rows.iter_mut().zip(cells.iter().cycle()).for_each(|(row, cell)| row.insert(place, (*cell).to_owned()));
        made.is_read(&made.text(false));
    }

    #[test]
    fn an_unrelated_title_is_no_evidence(mut made in tables(), title in one_of(TITLES)) {
        made.title.insert(0, title.to_owned());
        made.is_read(&made.text(false));
    }

    #[test]
    fn repeated_rows_are_never_added(mut made in tables(), some in vec(any::<Index>(), 0..3)) {
        let copies = if some.is_empty() { made.rows.clone() } else { some.iter().map(|index| index.get(&made.rows).clone()).collect() };
        made.rows.extend(copies);
        made.is_read(&made.text(false));
    }
}
