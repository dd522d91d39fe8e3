//! Gives each series its stream.

use super::series::Tally;
use crate::{
    base::{
        error::Result,
        message::{Message, verbatim},
    },
    import::{
        control::{Alternative, Control},
        dialogue::{Dialogue, not_found},
        quoting::{listed, quoted, quoted_list},
        rows::{Records, Role},
        table::Measure,
        text::{Words, find_named, streams, vocabulary as terms},
    },
    project::Stream,
};
use std::collections::{BTreeMap, BTreeSet};

const NO_COLUMN: &str = "none";
/// The dialog lists no more labels than this.
const MOST_OFFERED: usize = 200;

/// The labels that split the waste into streams.
pub fn choose_labels(records: &Records, dialogue: &mut Dialogue) -> Result<Option<usize>> {
    let all = || records.labels.iter().enumerate().filter(|(index, _)| Some(*index) != records.site);
    let chosen = match dialogue.choices.text("stream_column") {
        Some(name) if name.eq_ignore_ascii_case(NO_COLUMN) => None,
        Some(_) => {
            let column = records.table.chosen_column("stream_column", dialogue)?.map(|column| column.index);
            all().find(|(_, labels)| labels.column == column)
        }
        // A label that every row shares describes the table, unless its header says otherwise.
        None => all()
            .filter(|(_, labels)| {
                labels.role == Role::Stream
                    && (labels.offered.len() > 1 || labels.header.has(terms::STREAM_HEADER))
            })
            .max_by_key(|(_, labels)| labels.judged().filter_map(|value| streams::recognise(value)).count()),
    };
    let options = all().filter(|(_, labels)| labels.column.is_some() && labels.offered.len() > 1);
    if options.clone().next().is_some() {
        let none = Alternative::new(NO_COLUMN, text!("No column"));
        let options = [none].into_iter().chain(options.map(|(_, labels)| Alternative::plain(&labels.name)));
        let name = chosen.map_or(NO_COLUMN, |(_, labels)| &labels.name);
        dialogue.offer(Control::new("stream_column", text!("Stream names"), options).settled([name]));
    }
    chosen
        .iter()
        .flat_map(|(_, labels)| labels.column)
        .for_each(|column| dialogue.mark(column, text!("Stream")));
    Ok(chosen.map(|(index, _)| index))
}

impl Tally<'_> {
    /// The stream of each series.
    pub fn streams(&self, stream_labels: Option<usize>, dialogue: &mut Dialogue) -> Result<Vec<Stream>> {
        let records = self.records;
        let names_material =
            |measure: &&Measure| streams::recognise(&measure.name).is_some_and(|stream| !stream.is_mixture());
        let materials: Vec<&Measure> = records.table.measures.iter().filter(names_material).collect();
        let labels = self.series.iter().map(|series| match stream_labels {
            // A column of one material says more than a row of one origin.
            Some(index) if !materials.contains(&series.measure) => records.labels[index].value(series.record),
            _ if self.sites[series.site as usize] == series.measure.name => "",
            _ => &series.measure.name,
        });
        let labels: Vec<&str> = labels.collect();
        let names = Vec::from_iter(BTreeSet::from_iter(labels.iter().copied()));
        let mut mapped: BTreeMap<&str, _> =
            names.iter().map(|label| (*label, streams::recognise(label))).collect();
        for (wanted, stream) in dialogue.choices.entries("streams") {
            let found = find_named(wanted, names.iter().copied());
            let is_elsewhere =
                || records.labels.iter().any(|labels| labels.offered.iter().any(|value| value == wanted));
            if found.is_empty() && !is_elsewhere() && records.table.column_named(wanted).is_none() {
                let (wanted, names) = (quoted(wanted), quoted_list(&names, 12));
                return Err(not_found(
                    "streams",
                    msg!("there is no label {wanted}; the file has {names}", wanted, names),
                ));
            }
            mapped.extend(found.into_iter().map(|id| (names[id], streams::exactly(&stream[0]))));
        }
        let with_waste = self.entries.iter().filter(|entry| entry.value != 0.0);
        let used: BTreeSet<&str> =
            with_waste.map(|entry| labels[entry.series as usize]).filter(|label| !label.is_empty()).collect();
        let stream_of = |label: &str| mapped[label].unwrap_or(Stream::Mixed);
        for &label in used.iter().take(MOST_OFFERED) {
            let options = Stream::ALL.iter().map(|stream| Alternative::new(stream.key(), stream.label()));
            dialogue.offer(
                Control::new("streams", verbatim(label), options)
                    .about(label)
                    .settled([stream_of(label).key()]),
            );
        }
        let unknown =
            used.iter().filter(|label| mapped[*label].is_none() && terms::total(&Words::of(label)).is_none());
        if unknown.clone().next().is_some()
            && (stream_labels.is_some() || mapped.values().any(Option::is_some))
        {
            dialogue.note(msg!(
                "No stream fits {labels}, which went to mixed waste.",
                labels = quoted_list(unknown, 6)
            ));
        }
        let renamed = used
            .iter()
            .filter(|label| stream_of(label) != Stream::Mixed && streams::exactly(label).is_none());
        let renamed: Vec<Message> = renamed
            .map(|label| {
                msg!("{label} as {stream}", label = quoted(label), stream = stream_of(label).label())
            })
            .collect();
        if !renamed.is_empty() {
            dialogue.note(msg!("These labels were given a stream: {labels}.", labels = listed(renamed, 8)));
        }
        // Agency files list every material for every place, mostly with zeros, which need no stream of their own.
        let spare = used.first().filter(|_| stream_labels.is_some());
        Ok(labels
            .iter()
            .map(|label| {
                stream_of(spare.filter(|_| !label.is_empty() && !used.contains(label)).unwrap_or(label))
            })
            .collect())
    }
}
