//! Rows are added only when they are known to be different waste. Anything else is asked.

use super::labels::{Labels, Role};
use super::records::{Records, When};
use crate::import::dialogue::{Dialogue, Rule, quoted, quoted_list};
use crate::import::distinct::combine;
use crate::import::table::Column;
use crate::import::text::{Base, Stated, Total, Words, streams, vocabulary as terms};
use rustc_hash::FxHashSet;

/// More values than this in a column of loads are trucks or customers, and not worth a note.
const MOST_KINDS: usize = 12;

impl Records<'_> {
    /// Settles which rows of waste may be added.
    pub fn sift_waste(&mut self, dialogue: &mut Dialogue) {
        self.by_rank().into_iter().for_each(|index| self.keep_evident(index, dialogue));
        if self.dates.are_days() {
            self.sift_loads(dialogue)
        } else {
            self.sift_statistics(dialogue)
        }
        self.offer_filters(dialogue);
    }

    /// Each load is different waste, so all that matters is whether it went into this landfill.
    fn sift_loads(&mut self, dialogue: &mut Dialogue) {
        let is_subtotal = |own: &Words| own.has("subtotal*|sub total") || own.iter().last() == Some("total");
        let is_total = |words: Words| terms::total(&words) == Some(Total::OfAll) || is_subtotal(&words);
        for index in self.by_rank() {
            let totals: Vec<_> =
                self.labels[index].judged().filter(|own| is_total(Words::of(own))).cloned().collect();
            if (1..self.labels[index].values.len()).contains(&totals.len()) {
                dialogue.note_totals(quoted_list(&totals, 5));
                self.keep_values(index, |labels, id| !totals.contains(&labels.values[id]));
            }
        }
        // A `Destination` of `*` still has values such as `Recycling plant`.
        let takes_all =
            |labels: &Labels| labels.is_filtered && labels.values.len() >= labels.offered.len().max(2);
        let knows_destination =
            self.labels.iter().any(|labels| labels.role == Role::Site && !takes_all(labels));
        let needs_choice = |&index: &usize| match self.labels[index].role {
            Role::Stream => !knows_destination && has_other_route(&self.labels[index]),
            role => matches!(role, Role::Quantity | Role::Site | Role::Area),
        };
        self.ask_about(self.by_rank().into_iter().filter(needs_choice).collect(), dialogue);
        self.note_added(|labels| labels.role == Role::Other && labels.values.len() <= MOST_KINDS, dialogue);
        self.labels.iter_mut().for_each(|labels| labels.divides = labels.role == Role::Unit);
    }

    fn sift_statistics(&mut self, dialogue: &mut Dialogue) {
        let dividers = self.dividers(self.by_rank());
        let needs_choice = |&index: &usize| {
            let labels = &self.labels[index];
            let (divides, totals) = (dividers.contains(&index), labels.totals());
            let needs = match labels.role {
                // Two landfills are two even if their years differ.
                Role::Site | Role::Area => divides || self.site.is_none(),
                Role::Quantity => divides || has_other_route(labels),
                Role::Stream => has_other_route(labels),
                Role::Unit => divides,
                Role::Other => divides && !totals.contains(&Some(Total::OfAll)),
                Role::Part | Role::Remark => false,
            };
            needs && totals.iter().filter(|total| total.is_none()).count() > 1
        };
        self.ask_about(self.by_rank().into_iter().filter(needs_choice).collect(), dialogue);
        for (index, labels) in self.labels.iter_mut().enumerate() {
            let gives_units = labels.role == Role::Unit || labels.heads_amounts();
            labels.divides =
                dividers.contains(&index) || gives_units || labels.totals().iter().any(Option::is_some);
        }
        self.note_added(|labels| labels.divides && matches!(labels.role, Role::Part | Role::Other), dialogue);
    }

    /// Flows are added over meters, and averaged over everything else.
    pub fn sift_gas(&mut self, dialogue: &mut Dialogue) {
        for index in 0..self.labels.len() {
            let labels = &self.labels[index];
            let (totals, is_picked) =
                (labels.totals(), labels.is_filtered && labels.values.len() < labels.offered.len());
            self.keep_values(index, |_, id| totals[id].is_none() || is_picked);
        }
        let has = |index: usize, terms| self.labels[index].header.has(terms);
        let is_well = |&index: &usize| has(index, "well*|pozo|poco|puits|brunnen|井|flare|meter");
        let (wells, others): (Vec<_>, Vec<_>) = self.by_rank().into_iter().partition(is_well);
        let (ranked, is_one_site) = ([wells, others].concat(), self.site.is_none());
        let is_meter =
            |&index: &usize| has(index, terms::METER_HEADER) && !has(index, "status|type|owner*|comments");
        let named: Vec<usize> = ranked.iter().copied().filter(is_meter).collect();
        let mut meters =
            self.dividers(if named.is_empty() && is_one_site { &ranked } else { &named }.clone());
        meters.extend(named.first().filter(|_| is_one_site));
        let rest = ranked.iter().filter(|index| !meters.contains(index));
        let dividers = self.dividers(meters.iter().chain(rest).copied().collect());
        let needs_choice = |index: &usize| match self.labels[*index].role {
            Role::Unit => true,
            Role::Quantity if is_one_site && dividers.contains(index) => true,
            _ => meters.contains(index),
        };
        self.ask_about(ranked.into_iter().filter(needs_choice).collect(), dialogue);
        meters.into_iter().for_each(|index| self.labels[index].divides = true);
        self.offer_filters(dialogue);
    }

    /// The labels that may tell rows apart, a name before its code.
    fn by_rank(&self) -> Vec<usize> {
        let varies = |labels: &Labels| labels.values.len() > 1 && labels.role != Role::Remark;
        let ranked = (0..self.labels.len()).filter(|&index| Some(index) != self.site);
        let mut ranked: Vec<_> =
            ranked.filter(|&own| varies(&self.labels[own]) && !self.numbers_rows(own)).collect();
        ranked.sort_by_cached_key(|&index| {
            let labels @ Labels { is_filtered, role, header, name, .. } = &self.labels[index];
            (!is_filtered, *role, labels.is_code(), !header.has(terms::NAME_HEADER), usize::MAX - name.len())
        });
        ranked
    }

    /// A bare `ID` that differs in every row says nothing of their waste, unless the rows may be sites.
    fn numbers_rows(&self, index: usize) -> bool {
        let labels = &self.labels[index];
        let is_bare =
            labels.header.only(&[terms::ROW_NUMBER]) && !labels.header.is_empty() && !labels.is_filtered;
        let may_be_sites = self.table.is_across || self.table.columns.iter().any(Column::names_sites);
        let is_unique = labels.offered.len() == self.table.layout.body.len();
        is_bare && is_unique && self.labels.len() > 1 && !may_be_sites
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
        let mut keys: Vec<u64> = self.dates.of_rows.iter().map(time).collect();
        ranked.iter().chain(&self.site).for_each(|&index| keys = shifted(&keys, index, u64::wrapping_add));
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
    fn ask_about(&self, columns: Vec<usize>, dialogue: &mut Dialogue) {
        let kind = |labels: &Labels| if labels.role == Role::Area { Role::Site } else { labels.role };
        let mut earlier: Vec<&Labels> = Vec::new();
        for labels in columns.into_iter().map(|index| &self.labels[index]) {
            // To take every site is not yet to take the recycling that one of them does.
            let settling = earlier.iter().filter(|other| !other.is_filtered || kind(other) == kind(labels));
            let mut groups = vec![0; self.rows.len()];
            let mut divide = |by: &Labels| combine(&mut groups, by.ids.iter().copied());
            let count = settling.copied().chain(self.sites()).fold(1, |_, other| divide(other));
            let is_open = !labels.is_filtered && (count == 1 || divide(labels) > count);
            if is_open {
                labels.ask(dialogue);
            }
            earlier.extend((is_open || labels.is_filtered).then_some(labels));
        }
    }

    fn note_added(&self, is_added: fn(&Labels) -> bool, dialogue: &mut Dialogue) {
        for labels in self.by_rank().into_iter().map(|index| &self.labels[index]) {
            if !labels.is_filtered && is_added(labels) && !dialogue.has_questions() {
                let (name, values) = (quoted(&labels.name), quoted_list(&labels.values, 3));
                let note = msg!("Rows were added up over all values of {name} ({values}).", name, values);
                dialogue.explain(Rule::DifferentWaste, note);
            }
        }
    }

    /// Keeps the rows in a unit of mass among rows in per cent, or the landfilled rows among the recycled.
    /// Leaves out rows such as `of which paper` and `Average`, which repeat what other rows hold.
    fn keep_evident(&mut self, index: usize, dialogue: &mut Dialogue) {
        let labels @ Labels { values, .. } = &self.labels[index];
        let words: Vec<Words> = labels.judged().map(|value| Words::of(value)).collect();
        let sole =
            streams::sole_landfilled(&Vec::from_iter(&words)).filter(|_| labels.role == Role::Quantity);
        let are_loads = labels.role == Role::Unit && self.dates.are_days();
        let is_of_waste =
            |unit: Stated| are_loads || unit.is_mass() || matches!(unit.base, Some(Base::Volume(_)));
        let is_kept = |id: usize| match words.get(id).filter(|own| !own.is_empty()) {
            _ if sole.is_some() => sole == Some(id),
            Some(_) if labels.role == Role::Unit => is_of_waste(Stated::in_header(&values[id])),
            own => own.is_none_or(|own| !own.has(terms::OF_WHICH) && !own.only(&[terms::MEAN])),
        };
        let is_kept: Vec<bool> = (0..values.len()).map(is_kept).collect();
        if labels.is_filtered || !is_kept.contains(&true) || !is_kept.contains(&false) {
            return;
        }
        let those = |wanted| values.iter().zip(&is_kept).filter(move |own| *own.1 == wanted).map(|own| own.0);
        let (name, kept, others) =
            (quoted(&labels.name), quoted_list(those(true), 4), quoted_list(those(false), 4));
        let note =
            msg!("Rows with {kept} under {name} were read, not those with {others}.", name, kept, others);
        dialogue.explain(if sole.is_some() { Rule::SoleLandfilled } else { Rule::DifferentWaste }, note);
        if those(true).count() == 1 {
            dialogue.offer(labels.control().settled(those(true)));
        }
        self.keep_values(index, |_, id| is_kept[id]);
    }
}

fn has_other_route(labels: &Labels) -> bool {
    labels.judged().any(|value| terms::is_other_route(&Words::of(value)))
}
