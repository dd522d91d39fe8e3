//! What dates the amounts: a column, or failing that the title.

use super::period::Period;
use crate::base::error::Result;
use crate::base::message::Message;
use crate::import::dialogue::{Aspect, Control, Dialogue, Rule, YEAR, asked, quoted};
use crate::import::table::{Column, Content, Measure, Table};
use crate::import::text::{Hint, Stamp, Terms, Words, vocabulary as terms};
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
    let is_of_measure = rest.iter().all(|word| measure.words.iter().any(|own| own == word));
    column.hint == Hint::Year && !rest.is_empty() && is_of_measure
}

/// The column that dates this measure alone.
pub fn own_dates<'a>(table: &'a Table, measure: &Measure) -> Option<&'a Column> {
    table.column(|column| column.has_years() && names_measure(column, measure))
}

fn claim(table: &Table, column: &Column, measures: &[&Measure]) -> Claim {
    let is_plain = column.parts.is_empty() || column.words.without(&DATE_WORDS).only(&[terms::OWN_DATE]);
    match () {
        _ if measures.iter().any(|measure| names_measure(column, measure)) => Claim::Own,
        _ if column.words.has(terms::OTHER_DATE) => Claim::Other,
        _ if is_plain || range_ends(table, column).is_some() => Claim::Plain,
        _ if table.likely_measures().any(|measure| names_measure(column, measure)) => Claim::Other,
        _ => Claim::Unknown,
    }
}

pub fn range_ends<'a>(table: &'a Table, starts: &Column) -> Option<&'a Column> {
    let has_days = |column: &Column| column.has_years().then(|| column.dates[0].has_day());
    let is_like = |column: &Column| column.index != starts.index && has_days(column) == has_days(starts);
    let ends = table.column(|column| column.words.has(terms::TO) && is_like(column));
    ends.filter(|_| starts.words.has(terms::FROM) && starts.has_years())
}

pub fn main_column<'a>(
    table: &'a Table,
    measures: &[&Measure],
    dialogue: &mut Dialogue,
) -> Result<Option<&'a Column>> {
    // A column of months is the caller's date column only together with its years.
    let chosen = table.chosen_column("date_column", dialogue)?;
    let chosen = chosen.filter(|column| column.dates.is_empty() || column.has_years());
    let rivals = rivals(table, measures, dialogue.choices.year(&YEAR).is_some());
    let names = |fits: fn(&&Column) -> bool| table.columns.iter().filter(fits).map(|column| &column.name);
    let control = Control::new("date_column", text!("Dates"));
    if let Some(question) = doubt(table, &rivals).filter(|_| chosen.is_none()) {
        dialogue.offer(control.names(names(|column| column.has_years())).asking(question));
        dialogue.offer(Control::of_figure(&YEAR, None));
        return Err(asked());
    }
    // A header that says nothing but `Date` is held to its word, so that its cells are refused by name.
    let has_no_dates = !table.is_across && !table.columns.iter().any(Column::is_dates);
    let unread =
        table.column(|column| has_no_dates && column.hint.is_some() && column.words.only(&DATE_WORDS));
    let main = chosen.or(rivals.first().map(|(_, column)| *column)).or(unread);
    let control = control.names(names(|column| column.stamps.is_empty() && column.content != Content::Empty));
    dialogue.offer(control.settled(main.map(|main| &main.name)));
    let rule = if chosen.is_some() { Rule::Chosen } else { Rule::DateColumn };
    Ok(main.inspect(|main| table.cite_dates(main, rule, dialogue)))
}

/// The columns that may date the amounts, the likeliest first.
fn rivals<'a>(table: &'a Table, measures: &[&Measure], is_year_chosen: bool) -> Vec<(Claim, &'a Column)> {
    let dated = table.columns.iter().filter(|column| column.has_years());
    let mut rivals: Vec<_> = dated.map(|column| (claim(table, column, measures), column)).collect();
    let worst = if is_year_chosen { Claim::Plain } else { Claim::Unknown };
    let worst = if rivals.iter().any(|(claim, _)| *claim == Claim::Own) { Claim::Own } else { worst };
    rivals.retain(|(claim, _)| *claim <= worst);
    let ends: Vec<usize> = rivals.iter().filter_map(|(_, own)| Some(range_ends(table, own)?.index)).collect();
    rivals.retain(|(_, column)| !ends.contains(&column.index));
    // Dates come before years, and dates that change before the stamp of a report.
    let is_year = |stamp: &Stamp| matches!(stamp, Stamp::Year(_) | Stamp::Span(..) | Stamp::Pair(..));
    rivals.sort_unstable_by_key(|(claim, Column { dates, index, .. })| {
        (*claim, dates.iter().all(|date| *date == dates[0]), dates.iter().all(is_year), *index)
    });
    rivals
}

fn doubt(table: &Table, rivals: &[(Claim, &Column)]) -> Option<Message> {
    let ((claim, main), others) = rivals.split_first()?;
    let name = quoted(&main.name);
    if let Some((_, other)) = others.iter().find(|(_, other)| disagree(table, main, other)) {
        let other = quoted(&other.name);
        return Some(msg!("{name} and {other} give different years. Which should be used?", name, other));
    }
    let question = msg!("{name} may not be the date of the amounts. Choose a column, or give a year.", name);
    (*claim == Claim::Unknown && !is_series(main)).then_some(question)
}

/// Whether dates under an unknown header change as those of a record do: by the day, or by one year after another.
fn is_series(column: &Column) -> bool {
    let years: BTreeSet<i32> = column.dates.iter().filter_map(|stamp| stamp.year()).collect();
    let is_unbroken = years.iter().zip(years.iter().skip(1)).all(|(year, next)| next - year == 1);
    let are_years = column.dates.iter().all(|stamp| matches!(stamp, Stamp::Year(_)));
    let is_bound = are_years && column.words.has(terms::FROM);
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

const OTHER_NUMBERS: Terms =
    "no|number|id|act|law|lei|ley|source|since|version|box|suite|copyright|iso|code|lot";

/// The period of a table whose rows give no year: the caller's, or the one that its title names. Else it asks.
pub fn year_of_title(table: &Table, measures: &[&Measure], dialogue: &mut Dialogue) -> Option<Period> {
    let (grid, mut texts) = (table.grid, table.captions());
    texts.retain(|(_, cell)| cell.is_none_or(|(line, _)| line < grid.line(table.layout.body.start)));
    texts.extend(measures.iter().map(|own| (own.name.clone(), table.header_cell(own.columns[0]))));
    let file_name = grid.file_name.rsplit_once('.').filter(|_| grid.is_one_of_many);
    texts.extend(file_name.map(|(name, _)| (name.to_owned(), None)));
    let mut named =
        texts.iter().flat_map(|(text, cell)| years_named(text).into_iter().map(|year| (year, *cell)));
    let evident = named.next().filter(|(first, _)| named.all(|(year, _)| year == *first));
    let chosen = dialogue.choices.year(&YEAR).map(|year| (year, Rule::Chosen, None));
    let found = chosen.or(evident.map(|(year, cell)| (year, Rule::DateInTitle, cell)));
    let question = text!("The table does not give its year. Which year is it?");
    dialogue.offer(Control::of_figure(&YEAR, found.map(|(year, ..)| year.into())).asking(question));
    let (year, rule, cell) = found?;
    dialogue.cite(Aspect::Dates, msg!("the year {year}", year), rule, cell);
    if chosen.is_none() {
        dialogue
            .note(text!("The rows give no year, so it was taken from the title or the name of the sheet."));
    }
    // A sheet or a file for each month is named after it.
    let months = |first, count| Period::months_of(Some(year), first, count);
    let mut names = texts.iter().filter(|(_, cell)| cell.is_none());
    let part = names.find_map(|(name, _)| match Stamp::within(name, Hint::None)?.0 {
        Stamp::Months { first, count, .. } => months(first, count),
        Stamp::Pair(_, month) if (year + 1) % 100 != i32::from(month) => months(month, 1),
        _ => None,
    });
    part.or(Some(Period::year(year)))
}

/// `Intake 2022` and `2022 waste report` name a year. `Top 2000 rows`, `Permit 1998` and `Printed 3 May 2024` do not.
fn years_named(text: &str) -> Vec<i32> {
    let is_dated = Stamp::within(text, Hint::None).is_some_and(|(stamp, _)| stamp.has_day());
    let is_other =
        is_dated || Words::of(text).has_any(&[terms::OTHER_DATE, terms::NOTE_HEADER, OTHER_NUMBERS]);
    let mut years = Vec::new();
    for phrase in text.split(|symbol| "(),;:-–/".contains(symbol)).filter(|_| !is_other).map(Words::of) {
        let list: Vec<&str> = phrase.iter().collect();
        let is_of_waste = phrase.has_any(&[terms::AMOUNT, terms::LANDFILLED, terms::YEAR, "report*|annual"]);
        let is_period = |index: &usize| is_of_waste || list[index + 1..].iter().all(|word| word.len() <= 2);
        let numbers = (0..list.len()).filter(is_period).filter_map(|index| list[index].parse::<i32>().ok());
        years.extend(numbers.filter(|year| (1900..=2100).contains(year)));
    }
    years
}
