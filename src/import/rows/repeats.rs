//! What is listed twice is a question: a load, a period, a reading or a landfill.

use super::records::{Records, When};
use crate::base::message::Message;
use crate::import::dialogue::{
    DUPLICATES, Decided, Dialogue, REPEATED_LOADS, Rule, quoted, row_list, sentences,
};
use crate::import::distinct::retain;
use crate::import::grid::By;
use crate::import::table::Column;
use crate::import::text::vocabulary as terms;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::hash::BuildHasher;

/// What makes two items the same. An item with no key repeats nothing.
pub type Key = Option<(u64, u64)>;
/// Gives an item's name and the number of its row.
type Name<'a, T> = &'a dyn Fn(&T) -> (Message, u32);

/// The places of the items whose key an earlier one has, each after the place of the first.
pub fn among(keys: impl Iterator<Item = Key>) -> Vec<(usize, usize)> {
    let mut firsts = FxHashMap::default();
    let pairs = keys.enumerate().filter_map(|(item, key)| Some((*firsts.entry(key?).or_insert(item), item)));
    pairs.filter(|(first, item)| first != item).collect()
}

/// Asks what to do about items that repeat a period, and leaves out those that are not wanted.
pub fn settle_periods<T>(all: &mut Vec<T>, key: impl Fn(&T) -> Key, name: Name<T>, dialogue: &mut Dialogue) {
    let repeats = among(all.iter().map(key));
    let Some(fact) = fact(&repeats, &|&index| name(&all[index])) else { return };
    dialogue.apply(Rule::RepeatedPeriod);
    let keep = kept(&repeats, all.len(), dialogue.settle(&DUPLICATES, None, &fact));
    retain(all, &keep);
}

fn fact(repeats: &[(usize, usize)], name: Name<usize>) -> Option<Message> {
    let ((first, second), others) = repeats.split_first()?;
    let (rows, more) = (row_list(&[name(first).1, name(second).1]), others.len());
    let fact = msg!("{name} is listed more than once ({rows}).", name = name(first).0, rows);
    let others =
        (more > 0).then(|| plural!(more, "There is {n} more repeat.", "There are {n} more repeats."));
    Some(sentences(&fact, others.unwrap_or_default()))
}

fn kept(repeats: &[(usize, usize)], count: usize, choice: Decided) -> Vec<bool> {
    let (mut keep, mut latest) = (vec![true; count], FxHashMap::default());
    for &(first, repeat) in repeats {
        match choice {
            None | Some("add") => {}
            Some("last") => keep[latest.insert(first, repeat).unwrap_or(first)] = false,
            Some(_) => keep[repeat] = false,
        }
    }
    keep
}

/// A load comes twice if its ticket does, or with no tickets if its whole row does.
pub fn settle_loads(records: &mut Records, stream: Option<usize>, dialogue: &mut Dialogue) {
    let (table, grid, body) = (records.table, records.table.grid, &records.table.layout.body);
    let tickets =
        table.columns.iter().filter(|column| is_ticket(column)).map(|column| By::Cell(column.index));
    for by in tickets.take(2).chain([By::WholeRow]) {
        let distinct = grid.distinct(by, body.clone(), usize::MAX).unwrap_or_default();
        if distinct.firsts.len() == body.len() {
            // Rows that differ in their tickets differ as rows.
            return;
        }
        // Tickets may start again each year, and one ticket may have a line for each material.
        let text = |record: usize| grid.text_by(by, records.rows[record] as usize);
        let repeats = among((0..records.rows.len()).map(|record| {
            let When::At(period) = records.dates.of_rows[record] else { return None };
            let [stream, site] =
                [stream, records.site].map(|own| own.map_or(0, |own| records.labels[own].ids[record]));
            let ticket = u64::from(distinct.ids[records.rows[record] as usize - body.start]) << 16
                | period.year as u64;
            (!text(record).is_empty()).then_some((ticket, u64::from(stream) << 32 | u64::from(site)))
        }));
        let describe = |&record: &usize| match (by, quoted(text(record))) {
            (By::Cell(_), ticket) => (msg!("Ticket {ticket}", ticket), records.line(record)),
            (_, row) => (row, records.line(record)),
        };
        let Some(fact) = fact(&repeats, &describe) else { continue };
        let evident = (by == By::WholeRow && are_chance(records, repeats.len())).then_some("add");
        let choice = dialogue.settle(&REPEATED_LOADS, evident, &fact);
        dialogue.apply(Rule::RepeatedLoad);
        let weighings = repeats.iter().filter(|_| choice == Some("difference"));
        records.second_weighings = weighings.map(|&(a, b)| (records.rows[a], records.rows[b])).collect();
        return records.keep(&kept(&repeats, records.rows.len(), choice));
    }
}

/// Where many trucks share their time and labels, and weights are coarse, a few rows are bound to be alike.
/// The file must show this itself: chance alone must be likely to give one such pair, and a tenth of those found.
fn are_chance(Records { table, rows, .. }: &Records, twins: usize) -> bool {
    let amounts: Vec<usize> = table.likely_measures().map(|measure| measure.columns[0]).collect();
    let pairs_alike_in = |of_amounts: bool| {
        let cells = |row| table.grid.filled(row).filter(|(column, _)| amounts.contains(column) == of_amounts);
        let hash = |row| cells(row).fold(0, |sum, (_, cell)| FxBuildHasher.hash_one((sum, cell.text)));
        let mut keys: Vec<u64> = rows.iter().map(|&row| hash(row as usize)).collect();
        keys.sort_unstable();
        keys.chunk_by(u64::eq).map(|same| same.len() as f64 * (same.len() - 1) as f64 / 2.0).sum::<f64>()
    };
    let expected = || pairs_alike_in(false) * pairs_alike_in(true) / ((rows.len() as f64).powi(2) / 2.0);
    twins * 1000 <= rows.len() && expected() >= (twins as f64 / 10.0).max(0.5)
}

fn is_ticket(column @ Column { words, .. }: &Column) -> bool {
    let is_bare_number = !words.is_empty() && words.only(&[terms::ROW_NUMBER]);
    let is_other = column.is_dates() || words.has_any(&["type|status|count|date|time", terms::AMOUNT]);
    !is_other && (words.has(terms::TICKET_HEADER) || is_bare_number)
}
