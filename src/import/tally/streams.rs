//! Gives each series its stream.

use super::series::Tally;
use crate::{
    base::{
        error::Result,
        message::{Message, verbatim},
    },
    import::{
        control::{Alternative, Control},
        dialogue::{Dialogue, listed, not_found, quoted},
        table::{Records, Role, Table},
        text::{Words, find_named, streams, vocabulary as terms},
    },
    project::Stream,
};
use std::collections::HashMap;

const NO_COLUMN: &str = "none";
/// The dialog lists no more labels than this.
const MOST_OFFERED: usize = 200;

/// The labels that split the waste into streams.
pub fn choose_labels(table: &Table, records: &Records, dialogue: &mut Dialogue) -> Result<Option<usize>> {
    let labels = || records.labels.iter().enumerate().filter(|(index, _)| Some(*index) != records.site);
    let chosen = match dialogue.choices.text("stream_column") {
        Some(name) if name.eq_ignore_ascii_case(NO_COLUMN) => None,
        Some(_) => {
            let column = table.chosen_column("stream_column", dialogue)?.map(|column| column.index);
            labels().find(|(_, labels)| labels.column == column)
        }
        // A label that every row shares describes the table, unless its header says otherwise.
        None => labels()
            .filter(|(_, labels)| labels.role == Role::Stream)
            .filter(|(_, labels)| {
                labels.values.len() > 1 || Words::of(&labels.name).has(terms::STREAM_HEADER)
            })
            .max_by_key(|(_, labels)| (labels.recognised(), labels.values.len())),
    };
    let options: Vec<Alternative> = labels()
        .filter(|(_, labels)| labels.column.is_some() && labels.values.len() > 1)
        .map(|(_, labels)| Alternative::plain(&labels.name))
        .collect();
    if !options.is_empty() {
        let options = [Alternative::new(NO_COLUMN, text!("No column"))].into_iter().chain(options);
        let name = chosen.map_or(NO_COLUMN, |(_, labels)| labels.name.as_str());
        dialogue.offer(Control::new("stream_column", text!("Stream names"), options).settled([name]));
    }
    chosen
        .and_then(|(_, labels)| labels.column)
        .into_iter()
        .for_each(|column| dialogue.preview.mark(column, text!("Stream")));
    Ok(chosen.map(|(index, _)| index))
}

impl Tally<'_> {
    /// The stream of each series.
    pub(super) fn streams(&self, columns_are_sites: bool, dialogue: &mut Dialogue) -> Result<Vec<Stream>> {
        let mut has_waste = vec![false; self.series.len()];
        self.entries.iter().for_each(|entry| has_waste[entry.series as usize] |= entry.value != 0.0);
        let headers_tell = !columns_are_sites
            && self.measures.iter().any(|measure| streams::recognise(&measure.name).is_some());
        // A column of one material says more than a row of one origin.
        let is_material =
            |name| headers_tell && streams::recognise(name).is_some_and(|stream| !stream.is_mixture());
        let names_material: Vec<bool> =
            self.measures.iter().map(|measure| is_material(&measure.name)).collect();
        let mut labels: Vec<(&str, bool)> = Vec::new();
        let mut known: HashMap<&str, usize> = HashMap::new();
        let mut ids = Vec::with_capacity(self.series.len());
        for (series, has_waste) in self.series.iter().zip(has_waste) {
            let header = self.measures[series.measure].name.as_str();
            let label = match self.stream_labels {
                Some(index) if !names_material[series.measure] => {
                    self.records.labels[index].value(series.record)
                }
                _ if columns_are_sites => "",
                _ => header,
            };
            let id = *known.entry(label).or_insert(labels.len());
            if id == labels.len() {
                labels.push((label, false));
            }
            labels[id].1 |= has_waste;
            ids.push(id);
        }
        let mut mapped: Vec<Option<Stream>> =
            labels.iter().map(|(label, _)| streams::recognise(label)).collect();
        for (wanted, stream) in dialogue.choices.entries("streams") {
            let found = find_named(wanted, labels.iter().map(|(label, _)| *label));
            let is_elsewhere = || {
                self.records.labels.iter().any(|labels| labels.values.iter().any(|value| value == wanted))
                    || self.table.column_named(wanted).is_some()
            };
            if found.is_empty() && !is_elsewhere() {
                let names = listed(labels.iter().map(|(label, _)| quoted(label)), 12);
                return Err(not_found(
                    "streams",
                    msg!("there is no label {wanted}; the file has {names}", wanted = quoted(wanted), names),
                ));
            }
            found
                .into_iter()
                .for_each(|id| mapped[id] = stream.first().and_then(|stream| streams::exactly(stream)));
        }
        let used = || {
            labels
                .iter()
                .zip(&mapped)
                .filter(|((label, has_waste), _)| *has_waste && !label.is_empty())
                .map(|((label, _), stream)| (*label, *stream))
        };
        for (label, stream) in used().take(MOST_OFFERED) {
            let options = Stream::ALL.iter().map(|stream| Alternative::new(stream.key(), stream.label()));
            dialogue.offer(
                Control::new("streams", verbatim(label), options)
                    .about(label)
                    .settled([stream.unwrap_or(Stream::Mixed).key()]),
            );
        }
        let is_unknown = |(label, stream): &(&str, Option<Stream>)| {
            stream.is_none() && terms::total(&Words::of(label)).is_none()
        };
        let unknown: Vec<Message> = used().filter(is_unknown).map(|(label, _)| quoted(label)).collect();
        if !unknown.is_empty() && (self.stream_labels.is_some() || headers_tell) {
            dialogue.note(msg!(
                "No stream fits {labels}, which went to mixed waste.",
                labels = listed(unknown, 6)
            ));
        }
        let renamed = used().filter(|(label, stream)| {
            stream.is_some_and(|stream| stream != Stream::Mixed) && streams::exactly(label).is_none()
        });
        let renamed: Vec<Message> = renamed
            .filter_map(|(label, stream)| {
                Some(msg!("{label} as {stream}", label = quoted(label), stream = stream?.label()))
            })
            .collect();
        if !renamed.is_empty() {
            dialogue.note(msg!("These labels were given a stream: {labels}.", labels = listed(renamed, 8)));
        }
        Ok(ids.into_iter().map(|id| mapped[id].unwrap_or(Stream::Mixed)).collect())
    }
}
