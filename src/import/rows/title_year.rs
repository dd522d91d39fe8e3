//! The year of a table whose rows give none.

use super::period::{Grain, Period};
use crate::import::{
    choices::YEAR,
    control::Control,
    dialogue::Dialogue,
    preview::Aspect,
    rules::Rule,
    table::{Measure, Table},
    text::{Hint, Stamp, Terms, Words, vocabulary as terms},
};

/// The period of a table whose rows give no year: the caller's, or the one that its title names. Else it asks.
pub fn year_of_title(table: &Table, measures: &[&Measure], dialogue: &mut Dialogue) -> Option<Period> {
    let grid = table.grid;
    let mut texts = table.captions();
    texts.retain(|(_, cell)| cell.is_none_or(|(line, _)| line < grid.line(table.layout.body.start)));
    texts
        .extend(measures.iter().map(|measure| (measure.name.clone(), table.header_cell(measure.columns[0]))));
    texts.extend(
        grid.file_name
            .rsplit_once('.')
            .filter(|_| grid.is_one_of_many)
            .map(|(name, _)| (name.to_owned(), None)),
    );
    let named: Vec<(i32, _)> = texts
        .iter()
        .flat_map(|(text, cell)| years_named(text).into_iter().map(|year| (year, *cell)))
        .collect();
    let evident = named.first().filter(|(first, _)| named.iter().all(|(year, _)| year == first));
    let chosen = dialogue.choices.year(&YEAR);
    let year = chosen.or(evident.map(|(year, _)| *year));
    let question = text!("The table does not say which year it is for. Which year is it?");
    dialogue.offer(Control::of_figure(&YEAR, year.map(f64::from)).asking_if(year.is_none(), question));
    let year = year?;
    let (rule, cell) = evident
        .filter(|_| chosen.is_none())
        .map_or((Rule::Chosen, None), |(_, cell)| (Rule::DateInTitle, *cell));
    dialogue.cite(Aspect::Dates, msg!("the year {year}", year), rule, cell);
    if chosen.is_none() {
        dialogue.note(msg!("The rows give no year, so {year} was taken from the title.", year));
    }
    // A sheet or a file for each month is named after it.
    let month = texts.iter().filter(|(_, cell)| cell.is_none()).find_map(|(name, _)| {
        match Stamp::within(name, Hint::None)?.0 {
            Stamp::Months { first, count, .. } => Period::within(Some(year), first, 0, Grain::Months(count)),
            Stamp::Pair(_, month) if (year + 1) % 100 != i32::from(month) => {
                Period::within(Some(year), month, 0, Grain::Months(1))
            }
            _ => None,
        }
    });
    month.or(Some(Period::years(year, year)))
}

/// `Intake 2022` and `2022 waste report` name a year. `Top 2000 rows`, `Permit 1998` and `Printed 3 May 2024` do not.
fn years_named(text: &str) -> Vec<i32> {
    const OTHER_THINGS: Terms =
        "no|number|id|act|law|lei|ley|source|since|version|box|suite|copyright|iso|code|lot";
    let words = Words::of(text);
    let is_other = [terms::OTHER_DATE, terms::NOTE_HEADER, OTHER_THINGS].iter().any(|terms| words.has(terms))
        || Stamp::within(text, Hint::None).is_some_and(|(stamp, _)| stamp.has_day());
    let mut years = Vec::new();
    for phrase in text.split(['(', ')', ',', ';', ':', '-', '–', '/']).filter(|_| !is_other).map(Words::of)
    {
        let list: Vec<&str> = phrase.iter().collect();
        let is_of_waste = [terms::AMOUNT, terms::LANDFILLED, terms::YEAR, "report*|annual"]
            .iter()
            .any(|terms| phrase.has(terms));
        let is_period = |index: &usize| is_of_waste || list[index + 1..].iter().all(|word| word.len() <= 2);
        let numbers = (0..list.len()).filter(is_period).filter_map(|index| list[index].parse::<i32>().ok());
        years.extend(numbers.filter(|year| (1900..=2100).contains(year)));
    }
    years
}
