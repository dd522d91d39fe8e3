//! Gathers the rows with their labels, and keeps those that the caller wants.

use super::{
    labels::{Labels, Role},
    records::{Dates, Records, When},
};
use crate::{
    base::error::Result,
    import::{
        choices::ALL,
        control::{Alternative, Control},
        dialogue::{Dialogue, not_found},
        distinct::combine,
        grid::{By, Cell, Limit, too_many},
        quoting::{quoted, quoted_list},
        rules::Rule,
        table::{Column, Content, Table},
        text::{Amount, Hint, Stamp, find_named, vocabulary as terms},
    },
};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

const MOST_LABEL_COLUMNS: usize = 40;
/// A column with more different values than this is free text.
const MOST_VALUES: usize = 60_000;
/// A filter that nobody asked for is offered only if its list is this short.
const MOST_OFFERED: usize = 300;

/// What is done to tell sites apart: [`Records::name_sites`], or nothing.
pub type SiteColumn = fn(&mut Records, &mut Dialogue) -> Result<()>;

impl<'a> Records<'a> {
    /// `row_labels` are what `amount_column` named, where periods run across and rows are the quantities.
    pub fn new(
        table: &'a Table,
        dates: Dates,
        columns: &[usize],
        row_labels: &[String],
        dialogue: &mut Dialogue,
    ) -> Result<Self> {
        let (grid, rows) = (table.grid, table.layout.body.clone().map(|row| row as u32).collect());
        (dialogue.progress)(0.6);
        let labels = label_columns(table, columns, &dates, dialogue);
        (dialogue.progress)(0.75);
        let mut records =
            Self { table, rows, dates, labels, site: None, second_weighings: FxHashMap::default() };
        // Headings and remarks between the rows have labels too, but no amounts.
        let is_amount = |cell: Cell| !cell.text.is_empty() && Amount::of(cell) != Amount::Other;
        let is_record = |(row, when): (usize, &When)| match when {
            When::At(_) if grid.width(row) > 1 || table.columns.len() == 2 => {
                grid.filled(row).nth(1).is_some() || table.columns.len() == 2
            }
            _ => columns.iter().any(|&column| is_amount(grid.cell(row, column))),
        };
        records
            .keep(&table.layout.body.clone().zip(&records.dates.of_rows).map(is_record).collect::<Vec<_>>());
        if records.rows.is_empty() {
            return Err(table.fault(text!("the table has no amounts")));
        }
        records.labels.iter_mut().for_each(|labels| labels.offered.clone_from(&labels.values));
        records.apply_filters(row_labels, dialogue)?;
        Ok(records)
    }

    fn apply_filters(&mut self, row_labels: &[String], dialogue: &mut Dialogue) -> Result<()> {
        let chosen = dialogue
            .choices
            .entries("where")
            .into_iter()
            .map(|(name, values)| ("where", name.to_owned(), values));
        let mut filters: Vec<_> = chosen.collect();
        filters
            .extend((!row_labels.is_empty()).then(|| ("amount_column", String::new(), row_labels.to_vec())));
        // Labels that the file packs into one cell may be chosen as it writes them.
        let is_packed = |value: &str| {
            let fits = |(part, labels): (&str, &Labels)| {
                labels.values.iter().any(|value| value.eq_ignore_ascii_case(part))
            };
            value.contains(',')
                && value.split(',').count() == self.labels.len()
                && value.split(',').zip(&self.labels).all(fits)
        };
        if let Some(packed) = filters.iter().position(|(.., values)| is_packed(&values[0])) {
            let (key, _, values) = filters.remove(packed);
            let parts = self.labels.iter().zip(values[0].split(','));
            filters.extend(parts.map(|(labels, part)| (key, labels.name.clone(), vec![part.to_owned()])));
        }
        for (key, name, values) in &filters {
            let (index, kept) = self.find_filter(key, name, values)?;
            let labels = &mut self.labels[index];
            labels.is_filtered = true;
            dialogue.apply(Rule::Chosen);
            dialogue.offer(labels.control().settled(kept.iter().map(String::as_str)));
            labels.column.into_iter().for_each(|column| dialogue.mark(column, text!("Filter")));
            if !kept.contains(ALL) {
                self.keep_values(index, |labels, id| kept.contains(&labels.values[id]));
            }
        }
        if self.rows.is_empty() {
            Err(not_found("where", msg!("no row with an amount passes every filter")))
        } else {
            Ok(())
        }
    }

    /// The labels that a filter means, and its values as they spell them.
    fn find_filter(&self, key: &str, name: &str, values: &[String]) -> Result<(usize, BTreeSet<String>)> {
        let column = self.table.column_named(name).map(|column| column.index);
        let is_named = |labels: &Labels| {
            labels.column.map_or(labels.name.eq_ignore_ascii_case(name), |own| Some(own) == column)
        };
        let is_across = self.table.columns.iter().any(|column| !column.stamps.is_empty());
        // A corner cell is a poor header, so where periods run across any name will do.
        let named =
            self.labels.iter().position(is_named).or((is_across && !self.labels.is_empty()).then_some(0));
        let named = named
            .ok_or_else(|| self.table.no_column(key, if name.is_empty() { &values[0] } else { name }))?;
        let spelt = |index: usize, value: &String| {
            let offered = &self.labels[index].offered;
            let is_same_number =
                |label: &&String| label.parse::<f64>().is_ok_and(|number| value.trim().parse() == Ok(number));
            let found =
                find_named(value, offered.iter().map(String::as_str)).into_iter().map(|id| &offered[id]);
            let found: Vec<String> = found
                .chain(offered.iter().find(is_same_number))
                .chain([value].into_iter().filter(|value| *value == ALL))
                .cloned()
                .collect();
            Some(found).filter(|found| !found.is_empty())
        };
        // A code and its name stand side by side, so the values may be in another column.
        let all_in = |index| {
            Some((index, values.iter().map(|value| spelt(index, value)).collect::<Option<Vec<_>>>()?))
        };
        let found = [named].into_iter().chain(0..self.labels.len()).find_map(all_in);
        found.map(|(index, values)| (index, values.into_iter().flatten().collect())).ok_or_else(|| {
            let wanted = quoted_list(values.iter().find(|value| spelt(named, value).is_none()), 1);
            let (name, values) =
                (quoted(&self.labels[named].name), quoted_list(&self.labels[named].offered, 12));
            not_found(
                key,
                msg!("there is no row whose {name} is {wanted}; the file has {values}", name, wanted, values),
            )
        })
    }

    pub fn offer_filters(&self, dialogue: &mut Dialogue) {
        let is_useful = |labels: &&Labels| {
            (2..=MOST_OFFERED).contains(&labels.offered.len()) && labels.role != Role::Remark
        };
        self.labels
            .iter()
            .filter(is_useful)
            .for_each(|labels| dialogue.offer(labels.control().settled([ALL])));
    }

    /// Finds the labels that name the sites. There are none if sites are columns.
    pub fn name_sites(&mut self, dialogue: &mut Dialogue) -> Result<()> {
        let chosen = self.table.chosen_column("site_column", dialogue)?;
        let could_be = |labels: &Labels| match chosen {
            Some(column) => labels.column == Some(column.index),
            // A cell may be named after what it takes, such as `Ash`, and is no stream for that.
            None if labels.name.eq_ignore_ascii_case("cell") => true,
            None if matches!(labels.role, Role::Site | Role::Area)
                || labels.header.has(terms::NAME_HEADER) =>
            {
                true
            }
            None => matches!(labels.role, Role::Part | Role::Other) && labels.offered.len() > 1,
        };
        let rank = |labels: &Labels| {
            let is_named =
                labels.header.has(terms::NAME_HEADER) && !labels.header.has("project|owner|operator");
            (labels.role == Role::Site, !labels.is_code(), is_named, labels.offered.len())
        };
        let candidates = (0..self.labels.len()).rev().filter(|&index| could_be(&self.labels[index]));
        self.site = candidates.max_by_key(|&index| rank(&self.labels[index]));
        let Some(site) = self.site else {
            let is_free_text = |column: &Column| {
                column.content == Content::Text
                    && self.labels.iter().all(|labels| labels.column != Some(column.index))
            };
            let is_too_long = chosen.is_some() || self.table.columns.iter().any(is_free_text);
            return if is_too_long { Err(too_many(self.table.grid.name(), Limit::Sites)) } else { Ok(()) };
        };
        let options = self
            .labels
            .iter()
            .filter(|labels| labels.column.is_some())
            .map(|labels| Alternative::plain(&labels.name));
        dialogue.offer(
            Control::new("site_column", text!("Site names"), options)
                .settled([self.labels[site].name.as_str()]),
        );
        self.labels[site].column.into_iter().for_each(|column| dialogue.mark(column, text!("Site")));
        self.tell_sites_apart(site);
        Ok(())
    }

    /// The column of the sites' own codes, and not of their projects or their post codes.
    pub fn site_codes(&self) -> Option<usize> {
        let is_own = |labels: &Labels| {
            labels.header.has("id|code|permit|licence")
                && !labels.header.has("project|zip|post*|waste|ewc|load|ticket")
        };
        let codes =
            (0..self.labels.len()).filter(|&index| Some(index) != self.site && is_own(&self.labels[index]));
        codes.min_by_key(|&index| self.labels[index].role != Role::Site)
    }

    /// Adds its code to each name that two landfills share.
    fn tell_sites_apart(&mut self, site: usize) {
        let Some(codes) = self.site_codes().map(|codes| &self.labels[codes]) else { return };
        let (names, mut ids) = (&self.labels[site], self.labels[site].ids.clone());
        let pairs = combine(&mut ids, codes.ids.iter().copied());
        if codes.role != Role::Site && (pairs != codes.values.len() || 2 * pairs > 3 * names.values.len()) {
            return;
        }
        let (mut firsts, mut uses) = (Vec::new(), vec![0; names.values.len()]);
        for (record, &id) in ids.iter().enumerate() {
            if id as usize == firsts.len() {
                firsts.push(record);
                uses[names.ids[record] as usize] += 1;
            }
        }
        let name = |record: usize| match uses[names.ids[record] as usize] {
            1 => names.value(record).to_owned(),
            _ => format!("{} ({})", names.value(record), codes.value(record)),
        };
        (self.labels[site].values, self.labels[site].ids) = (firsts.into_iter().map(name).collect(), ids);
    }
}

fn label_columns(table: &Table, amounts: &[usize], dates: &Dates, dialogue: &mut Dialogue) -> Vec<Labels> {
    let (grid, body, choices) = (table.grid, table.layout.body.clone(), dialogue.choices);
    let named = choices.entries("where").into_iter().map(|(name, _)| name.to_owned());
    let named = named.chain(choices.text("site_column")).chain(choices.text("stream_column"));
    let named: Vec<usize> = named.filter_map(|name| Some(table.column_named(&name)?.index)).collect();
    let first_period = dates.of_columns.iter().position(Option::is_some);
    let is_report = !dates.are_days();
    let is_labels = |column: &&Column| {
        let holds_labels = match (column.content, first_period) {
            // Statistics put flags in nameless columns between their years.
            (Content::Text, Some(first)) => !column.parts.is_empty() || column.index < first,
            (Content::Text, None) => column.hint == Hint::None,
            (Content::Amounts, _) if !is_report && column.words.has(terms::TICKET_HEADER) => false,
            (Content::Amounts, _) => {
                column.is_identifier() && (column.hint == Hint::None || column.words.has(terms::DAY))
            }
            _ => false,
        };
        named.contains(&column.index) || (holds_labels && !amounts.contains(&column.index))
    };
    let mut columns: Vec<&Column> = table.columns.iter().filter(is_labels).collect();
    let mut counts = 0..;
    columns.retain(|column| counts.next() < Some(MOST_LABEL_COLUMNS) || named.contains(&column.index));
    let mut all = Vec::new();
    for (position, column) in columns.iter().enumerate() {
        let Some(distinct) = grid.distinct(By::Cell(column.index), body.clone(), MOST_VALUES) else {
            continue;
        };
        let mut ids = distinct.ids.clone();
        // A report names a group once, beside the first of its rows.
        if is_report
            && position + 1 < columns.len()
            && !column.words.has(terms::NOTE_HEADER)
            && table.is_merged(column)
        {
            for row in body
                .clone()
                .skip(1)
                .filter(|&row| grid.text(row, column.index).is_empty() && table.repeats_above(row, column))
            {
                dialogue.apply(Rule::MergedCell);
                ids[row - body.start] = ids[row - body.start - 1];
            }
        }
        let texts = distinct.firsts.iter().map(|&first| grid.text(body.start + first as usize, column.index));
        all.push(Labels::new(&column.name, Some(column.index), texts, ids));
        all.last_mut().into_iter().for_each(Labels::forget_absent);
    }
    all.extend(sections(table));
    all
}

/// Headings that stand alone between the rows label the rows beneath them.
fn sections(table: &Table) -> Option<Labels> {
    let lone = |row: usize| {
        let mut cells = table.grid.filled(row);
        let (_, cell) = cells.next()?;
        let is_wording =
            cells.next().is_none() && !cell.text.starts_with('#') && Amount::of(cell) == Amount::Other;
        (is_wording && Stamp::of(cell.text, Hint::None).is_none()).then_some(cell.text)
    };
    lone(table.layout.body.start)?;
    let mut texts = Vec::new();
    let id = |row| {
        texts.extend(lone(row));
        texts.len() as u32 - 1
    };
    let ids = table.layout.body.clone().map(id).collect();
    Some(Labels::new("Section", None, texts.into_iter(), ids)).filter(|labels| labels.values.len() > 1)
}
