use crate::base::message::{Joint, Message, Text};
use serde::{Deserialize, Serialize};

/// How far each input alone moves one result.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Tornado {
    pub title: Message,
    pub axis: Message,
    pub bars: Vec<TornadoBar>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct TornadoBar {
    pub label: Message,
    /// With the input low, then high: the change in the result, as a share of the largest change, and in words.
    pub ends: [(f64, Message); 2],
}

impl Tornado {
    /// In the order of [`TornadoBar::ends`].
    pub const LEGEND: [Text; 2] = [text!("Input at its low case"), text!("Input at its high case")];

    /// Each of `changes` is an input's name, and what it does to the result when low and when high.
    pub fn of(
        title: Message,
        axis: Message,
        changes: Vec<(Message, [f64; 2])>,
        write: impl Fn(f64) -> Message,
    ) -> Self {
        let all = changes.iter().flat_map(|(_, ends)| ends);
        let largest = all.fold(f64::MIN_POSITIVE, |largest, change| largest.max(change.abs()));
        let bar = |(label, ends): (Message, [f64; 2])| TornadoBar {
            label,
            ends: ends.map(|change| (change / largest, write(change))),
        };
        Self { title, axis, bars: changes.into_iter().map(bar).collect() }
    }

    /// The chart in sentences, for a screen reader.
    pub fn description(&self) -> Message {
        let sentence = |TornadoBar { label, ends: [(_, low), (_, high)] }: &TornadoBar| {
            msg!("{label}: {low} when low, {high} when high.", label, low, high)
        };
        Message::list(Joint::Space, self.bars.iter().map(sentence))
    }
}
