//! Numbers the different texts of a column, so that a million rows are judged by their few values.

use rustc_hash::FxHashMap;
use std::hash::Hash;

#[derive(Debug, Default)]
pub struct Distinct {
    /// For each text, its number in order of first appearance.
    pub ids: Vec<u32>,
    /// For each number, the place of its first text.
    pub firsts: Vec<u32>,
}

impl Distinct {
    /// `None` if there are more than `most` different texts.
    pub fn of<'a>(texts: impl ExactSizeIterator<Item = &'a str> + Clone, most: usize) -> Option<Self> {
        let count = texts.len();
        // Tickets mostly count up, and then need no table.
        if texts.clone().is_sorted_by(|a, b| (a.len(), a) < (b.len(), b)) {
            let all = || (0..count as u32).collect();
            return (count <= most).then(|| Self { ids: all(), firsts: all() });
        }
        let mut distinct = Self { ids: Vec::with_capacity(count), firsts: Vec::new() };
        let mut known = FxHashMap::default();
        for (place, text) in (0..).zip(texts) {
            let (id, is_new) = number(&mut known, text);
            distinct.firsts.extend(is_new.then_some(place));
            distinct.ids.push(id);
            if known.len() > most {
                return None;
            }
        }
        Some(distinct)
    }
}

/// Numbers keys from 0 in order of first appearance, and says whether this one is new.
pub fn number<K: Hash + Eq>(known: &mut FxHashMap<K, u32>, key: K) -> (u32, bool) {
    let next = known.len() as u32;
    let id = known_or(known, key, next);
    (id, id == next)
}

/// Never inlined: a browser optimises a function only for later calls, so the loop around this stays unoptimised.
#[inline(never)]
pub fn known_or<K: Hash + Eq>(known: &mut FxHashMap<K, u32>, key: K, new: u32) -> u32 {
    *known.entry(key).or_insert(new)
}

/// Numbers each different pair of ids from 0, in order of first appearance, and gives their count.
pub fn combine(groups: &mut [u32], ids: impl IntoIterator<Item = u32>) -> usize {
    let mut known = FxHashMap::default();
    for (group, id) in groups.iter_mut().zip(ids) {
        *group = number(&mut known, (*group, id)).0;
    }
    known.len()
}

/// Keeps the items that have a `true`.
pub fn retain<T>(items: &mut Vec<T>, keep: &[bool]) {
    let mut keep = keep.iter();
    items.retain(|_| keep.next() == Some(&true));
}
