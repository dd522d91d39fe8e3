//! A file's own text and rows inside a sentence.

use crate::base::{
    message::{Joint, Message, verbatim},
    numbers::{exactly, rounded},
};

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
        more => {
            let items = Message::list(Joint::Comma, shown);
            plural!(more, "{items} and {n} more", "{items} and {n} more", items)
        }
    }
}

pub fn quoted_list(texts: impl IntoIterator<Item = impl AsRef<str>>, most: usize) -> Message {
    listed(texts.into_iter().map(|text| quoted(text.as_ref())), most)
}

pub fn sentences(first: &Message, second: Message) -> Message {
    Message::list(Joint::Space, [first.clone(), second])
}

/// A row's number, which is never grouped.
pub fn row_number(line: u32) -> Message {
    exactly(line.into())
}

/// Rows that share a fate, for a note.
#[derive(Default)]
pub struct Lines {
    count: usize,
    first: Vec<u32>,
    last: u32,
}

impl Lines {
    pub fn of(lines: impl IntoIterator<Item = u32>) -> Self {
        let mut all = Self::default();
        lines.into_iter().for_each(|line| all.add_once(line));
        all
    }

    pub fn add(&mut self, line: u32) {
        self.count += 1;
        if self.first.len() < 6 && !self.first.contains(&line) {
            self.first.push(line);
        }
        self.last = line;
    }

    /// Counts a row once, however many of its cells are met.
    pub fn add_once(&mut self, line: u32) {
        if self.last != line {
            self.add(line);
        }
    }

    /// `rows 4, 9 and 12`
    pub fn rows(&self) -> Message {
        let numbers = self.first.iter().take(5).map(|&line| row_number(line));
        match self.first.len() {
            ..2 => msg!("row {row}", row = Message::and(numbers)),
            2..6 => msg!("rows {rows}", rows = Message::and(numbers)),
            _ => msg!("rows {rows} and others", rows = Message::list(Joint::Comma, numbers)),
        }
    }

    /// The count and the rows, unless there are none.
    pub fn counted(&self) -> Option<(usize, Message)> {
        (self.count > 0).then(|| (self.count, self.rows()))
    }
}

/// A period, with its site if that has a name: `2020 at “North”`.
pub fn at_site(period: impl Into<Message>, site: &str) -> Message {
    if site.is_empty() {
        period.into()
    } else {
        msg!("{period} at {site}", period = period.into(), site = quoted(site))
    }
}

pub fn times(multiple: f64, unit: Message) -> Message {
    if multiple == 1.0 { unit } else { msg!("{unit} × {multiple}", unit, multiple = rounded(multiple)) }
}
