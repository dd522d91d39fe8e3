//! The year of a table whose rows give none.

use super::period::{Grain, Period};
use crate::import::dialogue::{Aspect, Control, Dialogue, Rule, YEAR};
use crate::import::table::{Measure, Table};
use crate::import::text::{Hint, Stamp, Terms, Words, vocabulary as terms};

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
    let months = |first, count| Period::within(Some(year), first, 0, Grain::Months(count));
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
