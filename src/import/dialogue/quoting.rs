//! A file's own text and rows inside a sentence.

use crate::base::message::{Joint, Message, verbatim};
use crate::base::numbers::{exactly, rounded};

pub fn quoted(text: &str) -> Message {
    let short: String = text.chars().take(70).collect();
    msg!("“{text}”", text = verbatim(if short.len() < text.len() { short + "…" } else { short }))
}

/// `a, b and c`, or `a, b and 7 more`.
pub fn listed(items: impl IntoIterator<Item = Message>, most: usize) -> Message {
    let mut items = items.into_iter();
    let shown: Vec<Message> = items.by_ref().take(most).collect();
    match items.count() {
        0 if shown.is_empty() => msg!("none"),
        0 => Message::and(shown),
        more => msg!("{items} and {more} more", items = Message::list(Joint::Comma, shown), more),
    }
}

pub fn quoted_list(texts: impl IntoIterator<Item = impl AsRef<str>>, most: usize) -> Message {
    listed(texts.into_iter().map(|text| quoted(text.as_ref())), most)
}

pub fn sentences(first: &Message, second: impl Into<Message>) -> Message {
    Message::list(Joint::Space, [first.clone(), second.into()])
}

/// A row's number, which is never grouped.
pub fn row_number(line: u32) -> Message {
    exactly(line.into())
}

/// `rows 4, 9 and 12`. A row counts once, however many of its cells were met.
pub fn row_list(lines: &[u32]) -> Message {
    let lines = || lines.chunk_by(u32::eq).map(|same| row_number(same[0]));
    plural!(lines().count(), "row {rows}", "rows {rows}", rows = listed(lines(), 5))
}

/// A period, with its site if that has a name: `2020 at “North”`.
pub fn at_site(period: impl Into<Message>, site: &str) -> Message {
    let period = period.into();
    if site.is_empty() { period } else { msg!("{period} at {site}", period, site = quoted(site)) }
}

pub fn times(multiple: f64, unit: Message) -> Message {
    if multiple == 1.0 { unit } else { msg!("{unit} × {multiple}", unit, multiple = rounded(multiple)) }
}
