//! Which column dates the amounts.

use crate::import::{
    choices::YEAR,
    control::{Alternative, Control},
    dialogue::{Dialogue, Step, Stop},
    preview::Aspect,
    quoting::quoted,
    rules::Rule,
    table::{Column, Content, Measure, Table},
    text::{Hint, Stamp, Terms, vocabulary as terms},
};
use std::collections::BTreeSet;

/// How surely a column dates the amounts, the surest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    /// `LFG Collected Year` beside `LFG Collected`.
    Own,
    /// `Year`, `Load date`, or no header at all.
    Plain,
    /// `Census year`, or a header that is not understood.
    Unknown,
    /// `Year opened`, `fetch_timestamp`, or the year of another amount.
    Other,
}

const DATE_WORDS: [Terms; 5] =
    [terms::YEAR, terms::MONTH, terms::QUARTER, terms::DATE, "of|de|do|du|in|stamp"];

fn names_measure(column: &Column, measure: &Measure) -> bool {
    let rest = column.words.without(&DATE_WORDS);
    !rest.is_empty()
        && column.hint == Hint::Year
        && rest.iter().all(|word| measure.words.iter().any(|own| own == word))
}

/// The column that dates this measure alone.
pub fn own_dates<'a>(table: &'a Table, measure: &Measure) -> Option<&'a Column> {
    table.columns.iter().find(|column| column.has_years() && names_measure(column, measure))
}

fn claim(table: &Table, column: &Column, measures: &[&Measure]) -> Claim {
    let is_plain = || column.parts.is_empty() || column.words.without(&DATE_WORDS).only(&[terms::OWN_DATE]);
    if measures.iter().any(|measure| names_measure(column, measure)) {
        Claim::Own
    } else if column.words.has(terms::OTHER_DATE) {
        Claim::Other
    } else if is_plain() || range_ends(table, column).is_some() {
        Claim::Plain
    } else if table.likely_measures().any(|measure| names_measure(column, measure)) {
        Claim::Other
    } else {
        Claim::Unknown
    }
}

pub fn range_ends<'a>(table: &'a Table, starts: &Column) -> Option<&'a Column> {
    let has_days = |column: &Column| column.has_years().then(|| column.dates[0].has_day());
    let is_end = |column: &&Column| {
        column.index != starts.index && column.words.has(terms::TO) && has_days(column) == has_days(starts)
    };
    table.columns.iter().find(is_end).filter(|_| starts.words.has(terms::FROM) && starts.has_years())
}

pub fn main_column<'a>(
    table: &'a Table,
    measures: &[&Measure],
    dialogue: &mut Dialogue,
) -> Step<Option<&'a Column>> {
    // A column of months is the caller's date column only together with its years.
    let chosen = table
        .chosen_column("date_column", dialogue)?
        .filter(|column| column.dates.is_empty() || column.has_years());
    let dated = table.columns.iter().filter(|column| column.has_years());
    let mut rivals: Vec<(Claim, &Column)> =
        dated.clone().map(|column| (claim(table, column, measures), column)).collect();
    let worst = match rivals.iter().map(|(claim, _)| *claim).min() {
        Some(Claim::Own) => Claim::Own,
        _ if dialogue.choices.year(&YEAR).is_some() => Claim::Plain,
        _ => Claim::Unknown,
    };
    rivals.retain(|(claim, _)| *claim <= worst);
    let ends: Vec<usize> =
        rivals.iter().filter_map(|(_, column)| Some(range_ends(table, column)?.index)).collect();
    rivals.retain(|(_, column)| !ends.contains(&column.index));
    // Dates come before years, and dates that change before the stamp of a report.
    rivals.sort_by_key(|(claim, column)| {
        let is_year = |stamp: &Stamp| matches!(stamp, Stamp::Year(_) | Stamp::Span(..) | Stamp::Pair(..));
        (*claim, column.dates.iter().all(|date| *date == column.dates[0]), column.dates.iter().all(is_year))
    });
    let is_unread = |column: &&Column| {
        column.hint != Hint::None
            && column.content != Content::Dates
            && !column.words.has(terms::OTHER_DATE)
            && column.words.only(&DATE_WORDS)
    };
    let unread = table.columns.iter().find(is_unread).filter(|_| {
        table.columns.iter().all(|column| column.content != Content::Dates && column.stamps.is_empty())
    });
    let main = chosen.or(rivals.first().map(|(_, column)| *column)).or(unread);
    let question = match &rivals[..] {
        _ if chosen.is_some() => None,
        [(claim, main), others @ ..] => match others.iter().find(|(_, other)| disagree(table, main, other)) {
            Some((_, other)) => {
                let (one, other) = (quoted(&main.name), quoted(&other.name));
                Some(msg!("{one} and {other} give different years. Which column dates the amounts?", one, other))
            }
            None => (*claim == Claim::Unknown && !is_series(main)).then(|| {
                msg!("{name} may not be when the amounts were placed. Choose the column that dates them, or give their year.", name = quoted(&main.name))
            }),
        },
        [] => None,
    };
    if let Some(question) = question {
        let options = dated.map(|column| Alternative::plain(&column.name));
        dialogue.offer(Control::new("date_column", text!("Dates"), options).asking_if(true, question));
        dialogue.offer(Control::of_figure(&YEAR, None));
        return Err(Stop::Asked);
    }
    let options =
        table.columns.iter().filter(|column| column.stamps.is_empty() && column.content != Content::Empty);
    let control =
        Control::new("date_column", text!("Dates"), options.map(|column| Alternative::plain(&column.name)));
    dialogue.offer(control.settled(main.map(|main| main.name.as_str())));
    if let Some(main) = main {
        let rule = if chosen.is_some() { Rule::Chosen } else { Rule::DateColumn };
        dialogue.cite(Aspect::Dates, quoted(&main.name), rule, table.header_cell(main.index));
    }
    Ok(main)
}

/// Whether dates under an unknown header change as those of a record do: by the day, or by one year after another.
fn is_series(column: &Column) -> bool {
    let years: BTreeSet<i32> = column.dates.iter().filter_map(|stamp| stamp.year()).collect();
    let is_unbroken = years.iter().zip(years.iter().skip(1)).all(|(year, next)| next - year == 1);
    let is_bound =
        column.words.has(terms::FROM) && column.dates.iter().all(|stamp| matches!(stamp, Stamp::Year(_)));
    is_unbroken && !is_bound && column.dates.iter().any(|date| *date != column.dates[0])
}

/// A fiscal year may differ from its dates by a year, and so may a few loads that were booked after New Year.
fn disagree(table: &Table, main: &Column, rival: &Column) -> bool {
    let year = |row, column: &Column| Stamp::of(table.grid.text(row, column.index), column.hint)?.year();
    let rows = table.layout.body.clone().step_by(table.layout.body.len() / 200 + 1);
    let offsets: Vec<i32> =
        rows.filter_map(|row| Some((year(row, main)? - year(row, rival)?).abs())).collect();
    let allowed = i32::from(rival.words.has("fiscal|financial|fy"));
    10 * offsets.iter().filter(|&&offset| offset > allowed).count() > offsets.len()
}
