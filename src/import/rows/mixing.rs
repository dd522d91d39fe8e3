//! Rows are added only when they are known to be different waste. Anything else is asked.

use super::{
    labels::{Labels, Role},
    records::{Records, When},
};
use crate::{
    base::message::Message,
    import::{
        dialogue::Dialogue,
        distinct::combine,
        quoting::{quoted, quoted_list},
        rules::Rule,
        text::{Base, Stated, Total, Words, streams, vocabulary as terms},
    },
};
use rustc_hash::FxHashSet;

/// More values than this in a column of loads are trucks or customers, and not worth a note.
const MOST_KINDS: usize = 12;

pub fn for_waste(records: &mut Records, dialogue: &mut Dialogue) {
    for index in records.by_rank() {
        records.keep_evident(index, dialogue);
    }
    if records.dates.are_days() {
        for_loads(records, dialogue)
    } else {
        for_statistics(records, dialogue)
    }
    records.offer_filters(dialogue);
}

/// Each load is different waste, so all that matters is whether it went into this landfill.
fn for_loads(records: &mut Records, dialogue: &mut Dialogue) {
    for index in records.by_rank() {
        let is_total = |value: &String| {
            let words = Words::of(value);
            terms::total(&words) == Some(Total::OfAll)
                || words.has("subtotal*|sub total")
                || words.iter().last() == Some("total")
        };
        let totals: Vec<String> =
            records.labels[index].judged().filter(|value| is_total(value)).cloned().collect();
        if (1..records.labels[index].values.len()).contains(&totals.len()) {
            dialogue.explain(
                Rule::NamedTotal,
                msg!("Totals were not counted a second time: {names}.", names = quoted_list(&totals, 5)),
            );
            records.keep_values(index, |labels, id| !totals.contains(&labels.values[id]));
        }
    }
    // A `Destination` of `*` still has values such as `Recycling plant`.
    let is_destination = |labels: &Labels| {
        labels.role == Role::Site
            && (labels.values.len() < labels.offered.len().max(2) || !labels.is_filtered)
    };
    let knows_destination = records.labels.iter().any(is_destination);
    let needs_choice = |labels: &Labels| match labels.role {
        Role::Quantity | Role::Site | Role::Area => true,
        Role::Stream => !knows_destination && has_other_route(labels),
        _ => false,
    };
    records.ask_about(
        records.by_rank().into_iter().filter(|&index| needs_choice(&records.labels[index])),
        dialogue,
    );
    records.note_added(|labels| labels.role == Role::Other && labels.values.len() <= MOST_KINDS, dialogue);
    records.labels.iter_mut().for_each(|labels| labels.divides = labels.role == Role::Unit);
}

fn for_statistics(records: &mut Records, dialogue: &mut Dialogue) {
    let dividers = records.dividers(records.by_rank());
    let needs_choice = |&index: &usize| {
        let (labels, divides) = (&records.labels[index], dividers.contains(&index));
        let totals = labels.totals();
        let needs = match labels.role {
            // Two landfills are two even if their years differ.
            Role::Site | Role::Area => divides || records.site.is_none(),
            Role::Quantity => divides || has_other_route(labels),
            Role::Stream => has_other_route(labels),
            Role::Unit => divides,
            Role::Other => divides && !totals.contains(&Some(Total::OfAll)),
            Role::Part | Role::Remark => false,
        };
        needs && totals.iter().filter(|total| total.is_none()).count() > 1
    };
    records.ask_about(records.by_rank().into_iter().filter(needs_choice), dialogue);
    for (index, labels) in records.labels.iter_mut().enumerate() {
        let has_totals = || labels.totals().iter().any(Option::is_some);
        labels.divides =
            dividers.contains(&index) || labels.role == Role::Unit || labels.heads_amounts() || has_totals();
    }
    records.note_added(|labels| labels.divides && matches!(labels.role, Role::Part | Role::Other), dialogue);
}

/// Flows are added over meters, and averaged over everything else.
pub fn for_gas(records: &mut Records, dialogue: &mut Dialogue) {
    let mut ranked = records.by_rank();
    let is_meter = |labels: &Labels| {
        labels.header.has(terms::METER_HEADER) && !labels.header.has("status|type|owner*|comments")
    };
    ranked.sort_by_key(|&index| {
        !records.labels[index].header.has("well*|pozo|poco|puits|brunnen|井|flare|meter")
    });
    let mut meters: Vec<usize> =
        ranked.iter().copied().filter(|&index| is_meter(&records.labels[index])).collect();
    let first = meters.first().copied().filter(|_| records.site.is_none());
    meters =
        records.dividers(if meters.is_empty() && records.site.is_none() { ranked.clone() } else { meters });
    meters.extend(first);
    let dividers = records.dividers(
        meters
            .iter()
            .copied()
            .chain(ranked.iter().copied().filter(|index| !meters.contains(index)))
            .collect(),
    );
    let needs_choice = |index: &usize| match records.labels[*index].role {
        Role::Unit => true,
        Role::Quantity if records.site.is_none() && dividers.contains(index) => true,
        _ => meters.contains(index),
    };
    records.ask_about(ranked.into_iter().filter(needs_choice), dialogue);
    meters.into_iter().for_each(|index| records.labels[index].divides = true);
    records.offer_filters(dialogue);
}

fn has_other_route(labels: &Labels) -> bool {
    labels.judged().any(|value| terms::is_other_route(&Words::of(value)))
}

impl Records<'_> {
    /// The labels that may tell rows apart, a name before its code.
    fn by_rank(&self) -> Vec<usize> {
        let varies = |&index: &usize| {
            Some(index) != self.site
                && self.labels[index].values.len() > 1
                && self.labels[index].role != Role::Remark
        };
        let mut ranked: Vec<usize> = (0..self.labels.len()).filter(varies).collect();
        ranked.sort_by_cached_key(|&index| {
            let labels = &self.labels[index];
            (
                !labels.is_filtered,
                labels.role,
                labels.is_code(),
                !labels.header.has(terms::NAME_HEADER),
                usize::MAX - labels.name.len(),
            )
        });
        ranked
    }

    /// The fewest of these labels that tell the rows of one site and period apart. The last are dropped first.
    fn dividers(&self, mut ranked: Vec<usize>) -> Vec<usize> {
        // A row's key is the sum of its labels' hashes, so that one label can be taken out again.
        let hash = |index: usize, id: u32| {
            let mixed = ((index as u64 + 1) << 32 | u64::from(id)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            (mixed ^ mixed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9).rotate_left(31)
        };
        let shifted = |keys: &[u64], index: usize, step: fn(u64, u64) -> u64| -> Vec<u64> {
            keys.iter().zip(&self.labels[index].ids).map(|(key, &id)| step(*key, hash(index, id))).collect()
        };
        let count = |keys: &[u64]| keys.iter().collect::<FxHashSet<_>>().len();
        let time = |when: &When| if let When::At(period) = when { period.number() } else { 0 };
        let times = self.dates.of_rows.iter().map(time).collect();
        let mut keys = ranked
            .iter()
            .chain(&self.site)
            .fold(times, |keys: Vec<u64>, &index| shifted(&keys, index, u64::wrapping_add));
        let all = count(&keys);
        for position in (0..ranked.len()).rev() {
            let without = shifted(&keys, ranked[position], u64::wrapping_sub);
            if count(&without) == all {
                ranked.remove(position);
                keys = without;
            }
        }
        ranked
    }

    /// Asks about each column whose value no earlier one settles, as a name settles its code.
    fn ask_about(&self, columns: impl Iterator<Item = usize>, dialogue: &mut Dialogue) {
        let kind = |labels: &Labels| if labels.role == Role::Area { Role::Site } else { labels.role };
        let mut earlier: Vec<&Labels> = Vec::new();
        for labels in columns.map(|index| &self.labels[index]) {
            // To take every site is not yet to take the recycling that one of them does.
            let settling =
                earlier.iter().copied().filter(|other| !other.is_filtered || kind(other) == kind(labels));
            let settling = settling.chain(self.site.map(|site| &self.labels[site]));
            let mut groups = vec![0; self.rows.len()];
            let count = settling.fold(1, |_, other| combine(&mut groups, other.ids.iter().copied()));
            if !labels.is_filtered && (count == 1 || combine(&mut groups, labels.ids.iter().copied()) > count)
            {
                labels.ask(dialogue);
                earlier.push(labels);
            }
            earlier.extend(labels.is_filtered.then_some(labels));
        }
    }

    fn note_added(&self, is_added: impl Fn(&Labels) -> bool, dialogue: &mut Dialogue) {
        let added = self
            .by_rank()
            .into_iter()
            .map(|index| &self.labels[index])
            .filter(|labels| !labels.is_filtered && is_added(labels));
        let described = |labels: &Labels| {
            msg!(
                "{name} ({examples})",
                name = quoted(&labels.name),
                examples = quoted_list(&labels.values, 3)
            )
        };
        let columns = Message::and(added.map(described));
        if !columns.is_empty() && !dialogue.has_questions() {
            dialogue.explain(Rule::DifferentWaste, msg!("Amounts were added up over {columns}.", columns));
        }
    }

    /// Keeps the rows in a unit of mass among rows in per cent, or the landfilled rows among the recycled.
    /// Leaves out rows such as `of which paper` and `Average`, which repeat what other rows hold.
    fn keep_evident(&mut self, index: usize, dialogue: &mut Dialogue) {
        let labels = &self.labels[index];
        let words: Vec<Words> = labels.judged().map(|value| Words::of(value)).collect();
        let sole = streams::sole_landfilled(words.iter()).filter(|_| labels.role == Role::Quantity);
        let is_kept = |id: usize| match (labels.role, words.get(id)) {
            _ if sole.is_some() => sole == Some(id),
            (Role::Unit, Some(own)) => {
                let unit = Stated::in_header(&labels.values[id]);
                own.is_empty()
                    || unit.is_mass()
                    || matches!(unit.base, Some(Base::Volume(_)))
                    || self.dates.are_days()
            }
            (_, Some(own)) => !own.has(terms::OF_WHICH) && (own.is_empty() || !own.only(&[terms::MEAN])),
            (_, None) => true,
        };
        let is_kept: Vec<bool> = (0..labels.values.len()).map(is_kept).collect();
        let those = |wanted: bool| {
            labels
                .values
                .iter()
                .zip(&is_kept)
                .filter(move |(_, is_kept)| **is_kept == wanted)
                .map(|(value, _)| value.as_str())
        };
        if labels.is_filtered || !is_kept.contains(&true) || !is_kept.contains(&false) {
            return;
        }
        let (name, kept, others) =
            (quoted(&labels.name), quoted_list(those(true), 4), quoted_list(those(false), 4));
        let note =
            msg!("Only rows whose {name} is {kept} were read, not those with {others}.", name, kept, others);
        dialogue.explain(if sole.is_some() { Rule::SoleLandfilled } else { Rule::DifferentWaste }, note);
        if those(true).count() == 1 {
            dialogue.offer(labels.control().settled(those(true)));
        }
        self.keep_values(index, |_, id| is_kept[id]);
    }
}
