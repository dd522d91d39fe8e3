//! A column of a table, and a quantity that one or more columns hold.

use crate::import::text::{Hint, Stamp, Stated, Words, vocabulary as terms};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Content {
    #[default]
    Empty,
    Amounts,
    Dates,
    Text,
}

#[derive(Debug, Clone, Default)]
pub struct Column {
    pub index: usize,
    /// Unique in the table.
    pub name: String,
    /// The text of each header row, top first.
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

/// One quantity: a column, or where periods run across, a column for each period.
#[derive(Debug, Clone, PartialEq)]
pub struct Measure {
    pub columns: Vec<usize>,
    pub name: String,
    pub words: Words,
    pub unit: Stated,
    /// Whether it may be a quantity at all. The caller can still choose one that seems not to be.
    pub is_likely: bool,
}

impl Column {
    pub fn is_text(&self) -> bool {
        self.content == Content::Text
    }

    pub fn is_dates(&self) -> bool {
        self.content == Content::Dates
    }

    pub fn names_sites(&self) -> bool {
        self.is_text() && self.words.has_any(&[terms::SITE_HEADER, terms::NAME_HEADER])
    }

    pub fn has_years(&self) -> bool {
        self.is_dates() && self.dates.iter().any(|stamp| stamp.year().is_some())
    }

    /// Whether its numbers name things, as those of a ticket or a district do.
    pub fn is_identifier(&self) -> bool {
        let words = &self.words;
        let is_ticket = words.has(terms::TICKET_HEADER) && !words.has(terms::AMOUNT);
        let is_named = is_ticket || words.has(terms::IDENTIFIER) || words.contains("district");
        // `Cell 2` heads the tonnes of a cell, where `Cell` heads cell numbers.
        let is_numbered =
            words.iter().last().is_some_and(|last| last.len() == 1 || last.parse::<u32>().is_ok());
        let is_amount =
            Stated::in_header(&self.name).base.is_some() || (is_numbered && !words.has("unnamed"));
        self.stamps.is_empty() && !is_amount && (is_named || self.hint.is_some())
    }
}
