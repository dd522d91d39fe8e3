//! Asks wherever adding up all rows could mix different things.

use super::{
    Grain, JUDGED_VALUES, Labels, Records, Role, Table, Wanted, combine,
    filter::{MOST_OPTIONS, control},
    records::When,
};
use crate::{
    base::{error::Error, message::Message},
    import::{
        choices::ALL,
        control::Control,
        dialogue::{Dialogue, Step, Stop, listed, quoted},
        text::{
            Words, streams,
            unit::{Base, Stated},
            vocabulary::{self as terms, Total},
        },
    },
};

const MOST_KINDS: usize = 12;

impl Records {
    fn keep_values(&mut self, index: usize, kept: &[usize], dialogue: &mut Dialogue) {
        let labels = &mut self.labels[index];
        let others = labels.present().into_iter().filter(|id| !kept.contains(id));
        let others = listed(others.map(|id| quoted(&labels.values[id])), 4);
        let names = || kept.iter().map(|&id| labels.values[id].as_str());
        dialogue.note(msg!(
            "Only rows whose {name} is {kept} were read, not those with {others}.",
            name = quoted(&labels.name),
            kept = listed(names().map(quoted), 4),
            others
        ));
        dialogue.offer(control(labels).settled(names()));
        // What is left may still be one amount in two units.
        labels.is_filtered = kept.len() == 1;
        let keep: Vec<bool> = labels.ids.iter().map(|&id| kept.contains(&(id as usize))).collect();
        self.keep(&keep);
    }

    /// Filters what leaves no doubt, and asks about each column that would add different things together.
    pub(super) fn settle_labels(
        &mut self,
        table: &Table,
        wanted: &Wanted,
        offered: Vec<Control>,
        dialogue: &mut Dialogue,
    ) -> Step<()> {
        let mut order: Vec<usize> =
            (0..self.labels.len()).filter(|&index| Some(index) != self.site).collect();
        // A name is asked for before its code.
        let length = |labels: &Labels| {
            labels.values.iter().map(String::len).sum::<usize>() / labels.values.len().max(1)
        };
        order.sort_by_key(|&index| {
            let labels = &self.labels[index];
            let header = Words::of(&labels.name);
            (
                // Where the figures came from tells rows apart by accident, and would hide what does.
                header.has("fonte|fuente|quelle|source") && labels.role == Role::Quantity,
                labels.role,
                header.has(terms::IDENTIFIER),
                !header.has(terms::NAME_HEADER),
                usize::MAX - length(labels),
            )
        });
        for &index in &order {
            let evident = Some(&self.labels[index])
                .filter(|labels| !labels.is_filtered && !wanted.is_gas)
                .and_then(evident_values);
            if let Some(kept) = evident {
                self.keep_values(index, &kept, dialogue);
            }
        }
        let has_rows = |of_years: bool| {
            self.when
                .iter()
                .any(|when| matches!(when, When::At(period) if (period.grain >= Grain::Year) == of_years))
        };
        let is_yearly = !self.is_ledger
            && (has_rows(true) || !has_rows(false))
            && self.column_periods.iter().flatten().all(|period| period.grain >= Grain::Year);
        // A `Destination` of `*` still includes a value such as `Recycling plant`.
        let is_narrowed = |labels: &Labels| {
            !labels.is_filtered || labels.values.len() == 1 || labels.present().len() < labels.values.len()
        };
        let knows_destination = self.is_ledger
            && self.labels.iter().any(|labels| labels.role == Role::Place && is_narrowed(labels));
        let mut groups: Option<(Vec<u32>, usize)> = None;
        let (mut asked, mut has_place, mut added) = (false, false, Vec::new());
        for &index in &order {
            let labels = &self.labels[index];
            let totals = labels.totals(self.is_ledger);
            let parts: Vec<usize> = labels.present().into_iter().filter(|&id| totals[id].is_none()).collect();
            let has_other_route = || {
                parts
                    .iter()
                    .take(JUDGED_VALUES)
                    .any(|&id| terms::is_other_route(&Words::of(&labels.values[id])))
            };
            let needs_choice = match labels.role {
                Role::Unit => !self.is_ledger,
                Role::Quantity | Role::Place => true,
                Role::Stream => !knows_destination && has_other_route(),
                Role::Other | Role::Part if wanted.is_gas => true,
                Role::Other => {
                    let is_area = !self.is_ledger && Words::of(&labels.name).has(terms::AREA_HEADER);
                    (is_yearly || is_area) && !totals.contains(&Some(Total::OfAll))
                }
                Role::Part | Role::Remark => false,
            };
            if parts.len() < 2 || labels.role == Role::Remark {
                continue;
            }
            let examples = || listed(parts.iter().map(|&id| quoted(&labels.values[id])), 3);
            let described =
                || msg!("{name} ({examples})", name = quoted(&labels.name), examples = examples());
            if !needs_choice && self.is_ledger {
                // Many values are trucks or tickets. A few may be kinds of load.
                let is_kinds = labels.role == Role::Other && parts.len() <= MOST_KINDS && !labels.is_filtered;
                added.extend(is_kinds.then(described));
                continue;
            }
            // A column needs no question if it never has two values for one site and year.
            let (groups, count) = groups.get_or_insert_with(|| self.site_times(wanted.is_gas));
            let before = std::mem::replace(count, combine(groups, labels.ids.iter().copied()));
            // To take all kinds of activity is not yet to take all the sites that have them.
            let is_first_place = labels.role == Role::Place && !std::mem::replace(&mut has_place, true);
            let divides_alone = || {
                let (mut groups, before) = self.site_times(wanted.is_gas);
                combine(&mut groups, labels.ids.iter().copied()) > before
            };
            // Two landfills are two even if their years differ.
            let is_one_site = |labels: &Labels| !wanted.by_site && !Words::of(&labels.name).has("status");
            let divides = *count > before
                || (wanted.is_gas && Words::of(&labels.name).has(terms::METER_HEADER))
                || (is_first_place
                    && !asked
                    && !labels.is_filtered
                    && (is_one_site(labels) || divides_alone()));
            if divides && needs_choice && !labels.is_filtered {
                let question = plural!(
                    parts.len(),
                    "{name} has {n} value: {examples}. Which rows should be read?",
                    "{name} has {n} values: {examples}. Which rows should be read?",
                    name = quoted(&labels.name),
                    examples = examples()
                );
                dialogue.offer(control(labels).asking(question));
                asked = true;
            } else if divides && !labels.is_filtered && labels.role != Role::Stream {
                added.push(described());
            }
            self.labels[index].divides = divides;
        }
        if !added.is_empty() && !asked {
            dialogue.note(msg!("Amounts were added up over {columns}.", columns = Message::and(added)));
        }
        for (labels, control) in self.labels.iter().zip(offered) {
            if (3..=MOST_OPTIONS).contains(&control.options.len()) && labels.role != Role::Remark {
                dialogue.offer(control.settled([ALL]));
            }
            labels
                .column
                .filter(|_| labels.is_filtered)
                .into_iter()
                .for_each(|column| dialogue.preview.mark(column, text!("Filter")));
        }
        if self.rows.is_empty() {
            return Err(Error::invalid_at(table.grid.name(), text!("the table has no amounts")).into());
        }
        if asked { Err(Stop::Asked) } else { Ok(()) }
    }

    fn site_times(&self, to_the_day: bool) -> (Vec<u32>, usize) {
        let mut groups =
            self.site.map_or_else(|| vec![0; self.rows.len()], |site| self.labels[site].ids.clone());
        let years = self.when.iter().map(|when| match when {
            When::At(period) if to_the_day => {
                (period.year as u32) << 16 | u32::from(period.month) << 8 | u32::from(period.day)
            }
            When::At(period) => period.year as u32,
            _ => 0,
        });
        let count = combine(&mut groups, years);
        (groups, count)
    }
}

/// The rows in a unit of mass among rows in others, or the landfilled rows among the recycled.
fn evident_values(labels: &Labels) -> Option<Vec<usize>> {
    let present = labels.present();
    let kept = match labels.role {
        Role::Unit => {
            let stated = |id: usize| Stated::in_header(&labels.values[id]);
            let is_waste = |id: &usize| {
                labels.values[*id].is_empty()
                    || stated(*id).is_mass()
                    || matches!(stated(*id).base, Some(Base::Volume(_)))
            };
            present.iter().copied().filter(is_waste).collect()
        }
        Role::Quantity => {
            let words: Vec<Words> =
                present.iter().take(JUDGED_VALUES).map(|&id| Words::of(&labels.values[id])).collect();
            vec![present[streams::sole_landfilled(words.iter())?]]
        }
        _ => return None,
    };
    (!kept.is_empty() && kept.len() < present.len()).then_some(kept)
}
