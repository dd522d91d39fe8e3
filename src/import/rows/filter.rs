//! Gathers the rows with their labels, and keeps those that the caller wants.

use super::labels::{Labels, Role};
use super::records::{Dates, Records, When};
use crate::base::error::Result;
use crate::import::dialogue::{ALL, Dialogue, Rule, quoted, quoted_list};
use crate::import::faults::bad_choice;
use crate::import::grid::By;
use crate::import::table::{Column, Content, Table};
use crate::import::text::{Cell, find_named, vocabulary as terms};
use std::collections::BTreeSet;

const MOST_LABEL_COLUMNS: usize = 40;
/// A column with more different values than this is free text.
const MOST_VALUES: usize = 60_000;
/// A filter that nobody asked for is offered only if its list is this short.
const MOST_OFFERED: usize = 300;

impl<'a> Records<'a> {
    pub fn new(table: &'a Table, dates: Dates, amounts: &[usize], dialogue: &mut Dialogue) -> Result<Self> {
        let (grid, body) = (table.grid, &table.layout.body);
        (dialogue.progress)(0.6);
        let labels = label_columns(table, amounts, &dates, dialogue);
        (dialogue.progress)(0.75);
        // Headings and remarks between the rows have labels too, but no amounts.
        let is_amount = |cell: Cell| !cell.text.is_empty() && !cell.is_wording();
        let is_record = |(row, when): (usize, &When)| match when {
            When::At(_) if table.columns.len() == 2 => true,
            When::At(_) if grid.width(row) > 1 => grid.has_several(row),
            _ => amounts.iter().any(|&column| is_amount(grid.cell(row, column))),
        };
        let are_records: Vec<bool> = body.clone().zip(&dates.of_rows).map(is_record).collect();
        let rows = (body.start as u32..body.end as u32).collect();
        let mut records =
            Self { table, rows, dates, labels, site: None, second_weighings: Default::default() };
        records.keep(&are_records);
        records.labels.iter_mut().for_each(|labels| labels.offered.clone_from(&labels.values));
        records.rows.first().ok_or_else(|| table.no_amounts())?;
        records.apply_filters(dialogue).map(|()| records)
    }

    fn apply_filters(&mut self, dialogue: &mut Dialogue) -> Result<()> {
        let entries = dialogue.choices.entries("where").into_iter();
        let mut filters: Vec<_> = entries.map(|(name, values)| ("where", name.to_owned(), values)).collect();
        // Where periods run across, the rows are the quantities, and `amount_column` may name them.
        let mut rows = dialogue.choices.list("amount_column");
        rows.retain(|name| self.table.is_across && name != ALL && self.table.measure_named(name).is_none());
        filters.extend((!rows.is_empty()).then(|| ("amount_column", String::new(), rows)));
        if let Some(packed) = filters.iter().position(|(.., values)| self.is_packed(&values[0])) {
            let (key, _, values) = filters.remove(packed);
            let parts = self.labels.iter().zip(values[0].split(','));
            filters.extend(parts.map(|(labels, part)| (key, labels.name.clone(), vec![part.to_owned()])));
        }
        for (key, name, values) in &filters {
            let (index, kept) = self.find_filter(key, name, values)?;
            let labels = &mut self.labels[index];
            labels.is_filtered = true;
            dialogue.apply(Rule::Chosen);
            dialogue.offer(labels.control().settled(&kept));
            dialogue.mark(labels.column, text!("Filter"));
            self.keep_values(index, |labels, id| kept.contains(ALL) || kept.contains(&labels.values[id]));
        }
        let cause = msg!("no row with an amount matches all the filters");
        if self.rows.is_empty() { Err(bad_choice("where", cause)) } else { Ok(()) }
    }

    /// Labels that the file packs into one cell may be chosen as it writes them: `A,THS_T,BE`.
    fn is_packed(&self, value: &str) -> bool {
        let has =
            |(part, labels): (&str, &Labels)| labels.values.iter().any(|own| own.eq_ignore_ascii_case(part));
        let parts = value.split(',');
        value.contains(',') && parts.clone().count() == self.labels.len() && parts.zip(&self.labels).all(has)
    }

    /// The labels that a filter means, and its values as they spell them.
    fn find_filter(&self, key: &str, name: &str, values: &[String]) -> Result<(usize, BTreeSet<String>)> {
        let column = self.table.column_named(name).map(|column| column.index);
        let is_named = |labels: &Labels| match labels.column {
            None => labels.name.eq_ignore_ascii_case(name),
            own => own == column,
        };
        // A corner cell is a poor header, so where periods run across any name will do.
        let corner = (self.table.is_across && !self.labels.is_empty()).then_some(0);
        let missing = || self.table.no_column(key, if name.is_empty() { &values[0] } else { name });
        let named = self.labels.iter().position(is_named).or(corner).ok_or_else(missing)?;
        // A code and its name stand side by side, so the values may be in another column.
        for index in [named].into_iter().chain(0..self.labels.len()) {
            let found: Vec<_> = values.iter().map(|value| spellings(&self.labels[index], value)).collect();
            if !found.iter().any(Vec::is_empty) {
                return Ok((index, found.into_iter().flatten().collect()));
            }
        }
        let labels = &self.labels[named];
        let value = quoted_list(values.iter().find(|value| spellings(labels, value).is_empty()), 1);
        let (name, all) = (quoted(&labels.name), quoted_list(&labels.offered, 12));
        let cause = msg!("there is no row with {value} under {name}; the file has {all}", value, name, all);
        Err(bad_choice(key, cause))
    }

    pub fn offer_filters(&self, dialogue: &mut Dialogue) {
        for labels in self.labels.iter().filter(|labels| labels.role != Role::Remark) {
            if (2..=MOST_OFFERED).contains(&labels.offered.len()) {
                dialogue.offer(labels.control().settled([ALL]));
            }
        }
    }
}

/// The labels that a chosen value means.
fn spellings(Labels { offered, .. }: &Labels, value: &String) -> Vec<String> {
    let is_same_number =
        |label: &&String| label.parse::<f64>().is_ok_and(|own| value.trim().parse() == Ok(own));
    let named = find_named(value, offered.iter().map(String::as_str)).into_iter().map(|id| &offered[id]);
    named.chain(offered.iter().find(is_same_number)).chain((value == ALL).then_some(value)).cloned().collect()
}

fn label_columns(table: &Table, amounts: &[usize], dates: &Dates, dialogue: &mut Dialogue) -> Vec<Labels> {
    let (grid, body, choices) = (table.grid, &table.layout.body, dialogue.choices);
    let named = choices.entries("where").into_iter().map(|(name, _)| name.to_owned());
    let named = named.chain(choices.text("site_column")).chain(choices.text("stream_column"));
    let named: Vec<usize> = named.filter_map(|name| Some(table.column_named(&name)?.index)).collect();
    let (first_period, are_loads) = (dates.of_columns.iter().position(Option::is_some), dates.are_days());
    let holds_labels = |column: &Column| match (column.content, first_period) {
        _ if amounts.contains(&column.index) => false,
        // Statistics put flags in nameless columns between their years.
        (Content::Text, Some(first)) => !column.parts.is_empty() || column.index < first,
        (Content::Text, None) => !column.hint.is_some(),
        (Content::Amounts, _) if are_loads && column.words.has(terms::TICKET_HEADER) => false,
        (Content::Amounts, _) if column.hint.is_some() && !column.words.has(terms::DAY) => false,
        (Content::Amounts, _) => column.is_identifier(),
        _ => false,
    };
    let (mut columns, mut all) = (Vec::new(), Vec::new());
    for column in &table.columns {
        if named.contains(&column.index) || (columns.len() < MOST_LABEL_COLUMNS && holds_labels(column)) {
            columns.push(column);
        }
    }
    for (position, column) in columns.iter().enumerate() {
        let by = By::Cell(column.index);
        let Some(distinct) = grid.distinct(by, body.clone(), MOST_VALUES) else { continue };
        let mut ids = distinct.ids.clone();
        // A report names a group once, beside the first of its rows.
        let may_group = !are_loads && position + 1 < columns.len() && !column.words.has(terms::NOTE_HEADER);
        let merged = if may_group && table.is_merged(column) { 1..ids.len() } else { 0..0 };
        for record in merged.filter(|record| table.repeats_above(body.start + record, column)) {
            dialogue.apply(Rule::MergedCell);
            ids[record] = ids[record - 1];
        }
        let texts = distinct.firsts.iter().map(|&first| grid.text(body.start + first as usize, column.index));
        all.push(Labels::new(&column.name, Some(column.index), texts.collect(), ids));
    }
    all.iter_mut().for_each(Labels::forget_absent);
    all.extend(sections(table));
    all
}

/// Headings that stand alone between the rows label the rows beneath them.
fn sections(table: &Table) -> Option<Labels> {
    let lone = |row: usize| {
        let (_, cell) = table.grid.filled(row).next().filter(|_| !table.grid.has_several(row))?;
        (!cell.text.starts_with('#') && cell.is_wording() && cell.date().is_none()).then_some(cell.text)
    };
    lone(table.layout.body.start)?;
    let (mut texts, mut ids) = (Vec::new(), Vec::new());
    for row in table.layout.body.clone() {
        texts.extend(lone(row));
        ids.push(texts.len() as u32 - 1);
    }
    Some(Labels::new("Section", None, texts, ids)).filter(|labels| labels.values.len() > 1)
}
