//! What each column holds, judged from a sample of its cells.

use super::column::{Column, Content};
use super::layout::Layout;
use crate::import::grid::Grid;
use crate::import::text::{Amount, Cell, Hint, Stamp, Stated, Words, is_among, vocabulary as terms};
use rustc_hash::FxHashSet;

const SAMPLE: usize = 150;

pub fn columns(grid: &Grid, layout: &Layout) -> Vec<Column> {
    let samples = samples(grid, layout);
    let (mut columns, mut names) = (Vec::new(), FxHashSet::default());
    for (index, cells) in samples.iter().enumerate() {
        let mut column = Column { index, ..layout.headings.get(index).cloned().unwrap_or_default() };
        judge(&mut column, cells);
        if column.name.is_empty() && column.content == Content::Empty {
            continue;
        } else if column.name.is_empty() {
            column.name = format!("Column {}", index + 1);
        } else if !names.insert(column.name.clone()) {
            column.name = format!("{}, column {}", column.name, index + 1);
        }
        if column.stamps.is_empty() {
            column.quantity.clone_from(&column.name);
        }
        columns.push(column);
    }
    // Amounts near 2000 look like years. They are amounts if another column is more plainly the dates.
    let years_run_across =
        columns.iter().flat_map(|column| &column.stamps).any(|stamp| stamp.year().is_some());
    let dated = columns.iter().filter(|column| column.is_dates() && !years_run_across);
    let plainest = dated.min_by_key(|column| !column.hint.is_some()).map(|column| column.index);
    for column in columns.iter_mut().filter(|column| column.is_dates() && !column.hint.is_some()) {
        let is_bare = !samples[column.index].iter().any(|cell| cell.is_wording());
        let is_bound = column.words.has_any(&[terms::FROM, terms::TO, terms::OTHER_DATE]);
        if is_bare && !is_bound && Some(column.index) != plainest {
            column.content = Content::Amounts;
        }
    }
    columns
}

fn samples<'a>(grid: &'a Grid, layout: &Layout) -> Vec<Vec<Cell<'a>>> {
    let (mut samples, mut full) = (vec![Vec::new(); layout.headings.len()], 0);
    let stride = layout.body.len() / SAMPLE + 1;
    for row in layout.body.clone() {
        // Between the sampled rows, only columns that are seldom filled are looked for.
        let is_sampled = row.is_multiple_of(stride);
        if (is_sampled || grid.width(row) > full) && (grid.has_several(row) || layout.body.len() == 1) {
            samples.resize(samples.len().max(grid.width(row)), Vec::new());
            for (column, cell) in grid.filled(row) {
                let is_wanted = is_sampled || samples[column].len() < SAMPLE;
                samples[column].extend(is_wanted.then_some(cell));
            }
            full = samples.iter().take_while(|cells| cells.len() >= SAMPLE).count();
        }
    }
    samples
}

fn judge(column: &mut Column, cells: &[Cell]) {
    column.words = Words::of(&column.name);
    let has_unit = Stated::in_header(&column.name).base.is_some();
    column.hint = hint(column, cells, has_unit);
    column.dates = cells.iter().filter_map(|cell| Stamp::of(cell.text, column.hint)).collect();
    let amounts: Vec<Amount> = cells.iter().map(|cell| cell.amount()).collect();
    let filled = amounts.iter().filter(|amount| **amount != Amount::Blank).count();
    let suffixes = Vec::from_iter(amounts.iter().filter_map(|amount| amount.suffix()));
    let (numbers, dates) = (suffixes.len(), column.dates.len());
    column.suffix = suffixes.first().copied().unwrap_or_default().to_owned();
    let says_amounts = has_unit || column.words.has(terms::AMOUNT);
    let is_dates = match column.hint {
        Hint::None => 10 * dates >= 7 * filled && !(says_amounts && numbers > 0),
        _ => 3 * dates >= filled,
    };
    // `1000 tonnes` all the way down is a unit, and no amount.
    let units = cells.iter().filter(|cell| cell.is_multiplied_unit()).count();
    column.content = match () {
        _ if !column.stamps.is_empty() => Content::Amounts,
        _ if units > 0 && units == numbers && !says_amounts => Content::Text,
        _ if !column.hint.is_some() && !has_unit && holds_codes(column, cells) => Content::Text,
        _ if filled == 0 => Content::Empty,
        _ if is_dates && dates > 0 => Content::Dates,
        _ if numbers * if says_amounts { 5 } else { 2 } >= filled => Content::Amounts,
        _ => Content::Text,
    };
}

fn hint(column: &Column, cells: &[Cell], has_unit: bool) -> Hint {
    let said = column.parts.iter().rev().map(|part| Hint::of(part)).find(|hint| hint.is_some());
    // `Year waste disposed` speaks of waste, but its cells show what it is.
    let names_year = column.words.has(terms::YEAR) && !column.words.has("per|a year|each year|por|par|pro");
    let is_year =
        |cell: &&Cell| matches!(cell.date(), Some(Stamp::Year(_))) || cell.amount() == Amount::Blank;
    let holds_years = || 10 * cells.iter().filter(is_year).count() >= 9 * cells.len();
    // `12` under `Months` counts them.
    let is_small = |cell: &Cell| cell.text.len() <= 3 && cell.is_number();
    match said {
        None if names_year && !has_unit && holds_years() => Hint::Year,
        _ if column.words.has("months|meses|monate|days|count") && cells.iter().all(is_small) => Hint::None,
        _ => said.unwrap_or_default(),
    }
}

/// Such as `01` and `02A`, or `0` and `1` under `Cancelled`.
fn holds_codes(column: &Column, cells: &[Cell]) -> bool {
    let is_code =
        |cell: &Cell| matches!(cell.text.as_bytes(), [b'0', b'1'..=b'9'] | [b'0', b'1'..=b'9', b'A'..=b'Z']);
    let are_flags =
        cells.iter().any(|cell| cell.text != "0") && cells.iter().all(|cell| is_among(cell.text, "0|1|x|X"));
    cells.iter().any(is_code) || (are_flags && terms::heads_flags(&column.words))
}
