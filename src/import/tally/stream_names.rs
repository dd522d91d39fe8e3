//! Gives each series its stream.

use super::series::Tally;
use crate::base::error::Result;
use crate::base::message::verbatim;
use crate::import::dialogue::{Choices, Control, Dialogue, listed, quoted, quoted_list};
use crate::import::faults::bad_choice;
use crate::import::rows::{Labels, Records, Role};
use crate::import::table::Measure;
use crate::import::text::{Words, find_named, streams, vocabulary as terms};
use crate::project::Stream;
use std::collections::{BTreeMap, BTreeSet};

const NO_COLUMN: &str = "none";
/// The dialog lists no more labels than this.
const MOST_OFFERED: usize = 200;

/// The labels that split the waste into streams.
pub fn choose_labels(records: &Records, dialogue: &mut Dialogue) -> Result<Option<usize>> {
    let all = || records.labels.iter().enumerate().filter(|(index, _)| Some(*index) != records.site);
    // A label that every row shares describes the table, unless its header says otherwise.
    let splits = |own: &Labels| {
        own.role == Role::Stream && (own.offered.len() > 1 || own.header.has(terms::STREAM_HEADER))
    };
    let known = |labels: &Labels| labels.judged().filter_map(|value| streams::recognise(value)).count();
    let chosen = match dialogue.choices.text("stream_column") {
        Some(name) if name.eq_ignore_ascii_case(NO_COLUMN) => None,
        Some(_) => {
            let column = records.table.chosen_column("stream_column", dialogue)?.map(|column| column.index);
            all().find(|(_, labels)| labels.column == column)
        }
        None => all().filter(|(_, labels)| splits(labels)).max_by_key(|(_, labels)| known(labels)),
    };
    let (index, chosen) = chosen.unzip();
    let others = all().filter(|(_, labels)| labels.column.is_some() && labels.offered.len() > 1);
    let control =
        Control::new("stream_column", text!("Stream names")).options([(NO_COLUMN, text!("No column"))]);
    let control = control.names(others.map(|(_, labels)| &labels.name));
    if control.options.len() > 1 {
        dialogue.offer(control.settled([chosen.map_or(NO_COLUMN, |labels| &labels.name)]));
    }
    dialogue.mark(chosen.and_then(|labels| labels.column), text!("Stream"));
    Ok(index)
}

impl Tally<'_> {
    /// The stream of each series.
    pub fn streams(&self, stream_labels: Option<usize>, dialogue: &mut Dialogue) -> Result<Vec<Stream>> {
        let records = self.records;
        let is_material =
            |own: &&Measure| streams::recognise(&own.name).is_some_and(|stream| !stream.is_mixture());
        let materials: Vec<&Measure> = records.table.measures.iter().filter(is_material).collect();
        let labels = Vec::from_iter(self.series.iter().map(|series| match stream_labels {
            // A column of one material says more than a row of one origin.
            Some(index) if !materials.contains(&series.measure) => records.labels[index].value(series.record),
            _ if series.site == series.measure.name => "",
            _ => &series.measure.name,
        }));
        let mapped = self.map_labels(&labels, dialogue.choices)?;
        let stream_of = |label: &str| mapped[label].unwrap_or(Stream::Mixed);
        let with_waste =
            self.entries.iter().filter(|own| own.value != 0.0).map(|own| labels[own.series as usize]);
        let used: BTreeSet<&str> = with_waste.filter(|label| !label.is_empty()).collect();
        for &label in used.iter().take(MOST_OFFERED) {
            let options = Stream::ALL.iter().map(|stream| (stream.key(), stream.label()));
            let control = Control::new("streams", verbatim(label)).options(options).about(label);
            dialogue.offer(control.settled([stream_of(label).key()]));
        }
        let unknown =
            used.iter().filter(|own| mapped[*own].is_none() && terms::total(&Words::of(own)).is_none());
        let has_streams = stream_labels.is_some() || mapped.values().any(Option::is_some);
        if has_streams && unknown.clone().next().is_some() {
            let labels = quoted_list(unknown, 6);
            dialogue.note(msg!("No stream fits {labels}, so mixed waste was used.", labels));
        }
        let renamed =
            used.iter().filter(|own| stream_of(own) != Stream::Mixed && streams::exactly(own).is_none());
        let renamed = renamed
            .map(|own| msg!("{label} as {stream}", label = quoted(own), stream = stream_of(own).label()));
        if renamed.clone().next().is_some() {
            dialogue.note(msg!("These labels were read as streams: {labels}.", labels = listed(renamed, 8)));
        }
        // Agency files list every material for every place, mostly with zeros, which need no stream of their own.
        let spare = used.first().filter(|_| stream_labels.is_some());
        let is_idle = |label: &str| !label.is_empty() && !used.contains(label);
        let stream = |label: &&str| stream_of(spare.filter(|_| is_idle(label)).unwrap_or(label));
        Ok(labels.iter().map(stream).collect())
    }

    /// The stream of each label: the caller's, or else the one that its words name.
    fn map_labels<'a>(
        &self,
        all: &[&'a str],
        choices: &Choices,
    ) -> Result<BTreeMap<&'a str, Option<Stream>>> {
        let names = Vec::from_iter(BTreeSet::from_iter(all.iter().copied()));
        let mut mapped = BTreeMap::from_iter(names.iter().map(|label| (*label, streams::recognise(label))));
        for (wanted, stream) in choices.entries("streams") {
            let found = find_named(wanted, names.iter().copied());
            let is_elsewhere =
                self.records.labels.iter().flat_map(|labels| &labels.offered).any(|own| own == wanted);
            if found.is_empty() && !is_elsewhere && self.records.table.column_named(wanted).is_none() {
                let (name, all) = (quoted(wanted), quoted_list(&names, 12));
                let cause = msg!("there is no label {name}; the file has {all}", name, all);
                return Err(bad_choice("streams", cause));
            }
            mapped.extend(found.into_iter().map(|id| (names[id], streams::exactly(&stream[0]))));
        }
        Ok(mapped)
    }
}
