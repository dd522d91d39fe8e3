//! What each column holds, judged from a sample of its cells.

use super::{header::is_multiplied_unit, layout::Layout};
use crate::import::{
    grid::{Cell, Grid},
    text::{Amount, Hint, Stamp, Stated, Words, vocabulary as terms},
};

const SAMPLE: usize = 150;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Empty,
    Amounts,
    Dates,
    Text,
}

#[derive(Debug, Clone)]
pub struct Column {
    pub index: usize,
    /// Unique in the table.
    pub name: String,
    pub parts: Vec<String>,
    pub words: Words,
    pub hint: Hint,
    pub content: Content,
    /// The periods in its heading, where periods run across.
    pub stamps: Vec<Stamp>,
    /// What its amounts are of: the heading without those periods.
    pub quantity: String,
    /// The dates among the sampled cells.
    pub dates: Vec<Stamp>,
    /// The unit written after its first number, such as `%`.
    pub suffix: String,
}

pub fn survey(grid: &Grid, layout: &Layout) -> Vec<Column> {
    let mut samples: Vec<Vec<Cell>> = vec![Vec::new(); layout.headings.len()];
    let mut full = 0;
    let stride = layout.body.len() / SAMPLE + 1;
    for row in layout.body.clone() {
        let is_sampled = row.is_multiple_of(stride);
        // Between the sampled rows, only columns that are seldom filled are looked for.
        if !is_sampled && grid.width(row) <= full {
            continue;
        }
        // A lone cell is a heading or a remark, which says nothing of its column.
        let cells = grid.filled(row);
        if cells.clone().nth(1).is_none() && layout.body.len() > 1 {
            continue;
        }
        samples.resize(samples.len().max(grid.width(row)), Vec::new());
        for (column, cell) in cells {
            if is_sampled || samples[column].len() < SAMPLE {
                samples[column].push(cell);
            }
        }
        full = samples.iter().take_while(|cells| cells.len() >= SAMPLE).count();
    }
    let mut columns: Vec<Column> = Vec::new();
    let mut names = std::collections::HashSet::new();
    for (index, cells) in samples.iter().enumerate() {
        let mut column = Column::of(index, layout, cells);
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
    let plainest = columns
        .iter()
        .filter(|column| column.content == Content::Dates)
        .min_by_key(|column| column.hint == Hint::None);
    let plainest = plainest.filter(|_| {
        !layout.headings.iter().any(|heading| heading.stamps.iter().any(|stamp| stamp.year().is_some()))
    });
    let plainest = plainest.map(|column| column.index);
    for column in
        columns.iter_mut().filter(|column| column.content == Content::Dates && column.hint == Hint::None)
    {
        let is_bare = samples[column.index].iter().all(|cell| Amount::of(*cell) != Amount::Other);
        let is_bound = column.words.has(terms::FROM)
            || column.words.has(terms::TO)
            || column.words.has(terms::OTHER_DATE);
        if is_bare && !is_bound && Some(column.index) != plainest {
            column.content = Content::Amounts;
        }
    }
    columns
}

impl Column {
    fn of(index: usize, layout: &Layout, cells: &[Cell]) -> Self {
        let heading = layout.headings.get(index).cloned().unwrap_or_default();
        let hint = heading
            .parts
            .iter()
            .rev()
            .map(|part| Hint::of(part))
            .find(|hint| *hint != Hint::None)
            .unwrap_or(Hint::None);
        let words = Words::of(&heading.name);
        let has_no_unit = Stated::in_header(&heading.name).base.is_none();
        // `Year waste disposed` speaks of waste, but its cells show what it is.
        let is_year = |cell: &&Cell| {
            matches!(Stamp::of(cell.text, Hint::None), Some(Stamp::Year(_)))
                || Amount::of(**cell) == Amount::Blank
        };
        let names_year = words.has(terms::YEAR) && !words.has("per|a year|each year|por|par|pro");
        let holds_years = hint == Hint::None
            && has_no_unit
            && names_year
            && 10 * cells.iter().filter(is_year).count() >= 9 * cells.len();
        // `12` under `Months` counts them.
        let is_count = words.has("months|meses|monate|days|count")
            && cells.iter().all(|cell| cell.text.len() <= 3 && Amount::of(*cell).is_number());
        let hint = if holds_years {
            Hint::Year
        } else if is_count {
            Hint::None
        } else {
            hint
        };
        let amounts: Vec<Amount> =
            cells.iter().map(|cell| Amount::of(*cell)).filter(|amount| *amount != Amount::Blank).collect();
        let numbers = amounts.iter().filter(|amount| amount.is_number()).count();
        let dates: Vec<Stamp> = cells.iter().filter_map(|cell| Stamp::of(cell.text, hint)).collect();
        let says_amounts = !has_no_unit || words.has(terms::AMOUNT);
        let is_dates = match hint {
            Hint::None => 10 * dates.len() >= 7 * amounts.len() && !(says_amounts && numbers > 0),
            _ => 3 * dates.len() >= amounts.len(),
        };
        let is_flags = terms::heads_flags(&words)
            && cells.iter().any(|cell| cell.text != "0")
            && cells.iter().all(|cell| ["0", "1", "x", "X"].contains(&cell.text));
        // Such as `01` or `02A`.
        let is_code = |cell: &Cell| {
            matches!(cell.text.as_bytes(), [b'0', b'1'..=b'9'] | [b'0', b'1'..=b'9', b'A'..=b'Z'])
        };
        // `1000 tonnes` all the way down is a unit, and no amount.
        let is_units = has_no_unit
            && !words.has(terms::AMOUNT)
            && cells.iter().any(|cell| is_multiplied_unit(*cell))
            && cells.iter().all(|cell| is_multiplied_unit(*cell) || !Amount::of(*cell).is_number());
        let content = if !heading.stamps.is_empty() {
            Content::Amounts
        } else if is_units || (hint == Hint::None && has_no_unit && (is_flags || cells.iter().any(is_code))) {
            Content::Text
        } else if amounts.is_empty() {
            Content::Empty
        } else if is_dates && !dates.is_empty() {
            Content::Dates
        } else if 2 * numbers >= amounts.len() || (says_amounts && 5 * numbers >= amounts.len()) {
            Content::Amounts
        } else {
            Content::Text
        };
        let suffix = amounts.iter().find_map(|amount| match amount {
            Amount::Number { after, .. } => Some((*after).to_owned()),
            _ => None,
        });
        Self {
            index,
            name: heading.name,
            parts: heading.parts,
            words,
            hint,
            content,
            stamps: heading.stamps,
            quantity: heading.quantity,
            dates,
            suffix: suffix.unwrap_or_default(),
        }
    }

    pub fn names_sites(&self) -> bool {
        self.content == Content::Text
            && (self.words.has(terms::SITE_HEADER) || self.words.has(terms::NAME_HEADER))
    }

    pub fn has_years(&self) -> bool {
        self.content == Content::Dates && self.dates.iter().any(|stamp| stamp.year().is_some())
    }

    /// Whether its numbers name things, as those of a ticket or a district do.
    pub fn is_identifier(&self) -> bool {
        let is_named = self.words.has(terms::IDENTIFIER)
            || self.words.has(terms::TICKET_HEADER) && !self.words.has(terms::AMOUNT)
            || self.words.contains("district");
        // `Cell 2` heads the tonnes of a cell, where `Cell` heads cell numbers.
        let is_numbered =
            self.words.iter().last().is_some_and(|last| last.len() == 1 || last.parse::<u32>().is_ok());
        let is_amount =
            Stated::in_header(&self.name).base.is_some() || (is_numbered && !self.words.has("unnamed"));
        self.stamps.is_empty() && !is_amount && (is_named || self.hint != Hint::None)
    }
}
