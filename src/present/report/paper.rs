//! Fits tables to the width of a page.

use crate::{
    base::units::System,
    language::Language,
    present::{Column, Table},
};

/// The digits that fit across A4 or Letter in a table's type, in a wide font.
const PAGE_WIDTH: usize = 116;
const PADDING: usize = 2;
/// A heading is given room to fit in about this many lines.
const HEADING_LINES: usize = 6;
/// Chinese, Japanese and Korean signs start here. Each is two digits wide, and a line may break after any.
const FIRST_WIDE_SIGN: char = '\u{2e80}';

fn length(text: &str) -> usize {
    text.chars().map(|sign| if sign < FIRST_WIDE_SIGN { 1 } else { 2 }).sum()
}

/// Text wraps between its words, so the longest word sets a column's least width. Numbers never wrap.
fn width(column: &Column, system: System, language: &Language) -> usize {
    let longest_word = |text: &str| {
        text.split(|sign| sign == ' ' || sign == '-' || sign >= FIRST_WIDE_SIGN)
            .map(length)
            .fold(4, usize::max)
    };
    let label = language.write(&column.label);
    let heading = [longest_word(&label), length(&label) / HEADING_LINES];
    let unit = longest_word(&language.write(column.unit.symbol(system)));
    let cells = column.written(system, language);
    let cells = cells.iter().map(|cell| if column.is_text() { longest_word(cell) } else { length(cell) });
    PADDING + cells.chain(heading).fold(unit, usize::max)
}

/// Fills each strip up to `room` in turn, with the columns' places. Each repeats the first column.
fn fill(widths: &[usize], room: usize) -> Vec<Vec<usize>> {
    let mut strips = vec![vec![0]];
    for column in 1..widths.len() {
        let fits =
            |strip: &[usize]| strip.iter().map(|&at| widths[at]).sum::<usize>() + widths[column] <= room;
        match strips.last_mut() {
            Some(strip) if strip.len() == 1 || fits(strip) => strip.push(column),
            _ => strips.push(vec![0, column]),
        }
    }
    strips
}

/// As few strips as fit, evened out so that no column is left on a page of its own.
pub fn strips(table: &Table, system: System, language: &Language) -> Vec<Table> {
    if table.columns.is_empty() {
        return Vec::new();
    }
    // A strip would put the first run's years beside another run's amounts.
    if table.is_side_by_side {
        return vec![table.clone()];
    }
    let widths: Vec<usize> = table.columns.iter().map(|column| width(column, system, language)).collect();
    let count = fill(&widths, PAGE_WIDTH).len();
    let narrower = (0..=PAGE_WIDTH).rev().step_by(4).map(|room| fill(&widths, room));
    let strips = narrower.take_while(|strips| strips.len() == count).last().unwrap_or_default();
    let title = |number: usize| {
        if count == 1 {
            table.title.clone()
        } else {
            msg!("{title} ({number} of {count})", title = &table.title, number, count)
        }
    };
    let columns = |places: Vec<usize>| places.into_iter().map(|place| table.columns[place].clone()).collect();
    (1..).zip(strips).map(|(number, places)| Table::new(title(number), columns(places))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::message::verbatim;

    #[test]
    fn strips_fit_the_page_and_keep_every_column_in_order() {
        let english = Language::of("en");
        let width = |column: &Column| width(column, System::Metric, &english);
        for count in 1..60 {
            let table = Table::new(
                verbatim(""),
                (0..count).map(|index| Column::years(verbatim("x".repeat(index % 25)), [2000])).collect(),
            );
            let strips = strips(&table, System::Metric, &english);
            assert!(strips.iter().all(|strip| strip.columns.iter().map(width).sum::<usize>() <= PAGE_WIDTH
                && strip.columns[0] == table.columns[0]));
            assert_eq!(
                strips.iter().flat_map(|strip| &strip.columns[1..]).cloned().collect::<Vec<_>>(),
                table.columns[1..]
            );
        }
    }

    #[test]
    fn runs_that_stand_side_by_side_are_never_parted() {
        let mut table =
            Table::new(verbatim(""), vec![Column::years(verbatim("x".repeat(60)), 2000..2030); 2]);
        super::super::tables::tighten(&mut table);
        assert_eq!(table.columns.len(), 6);
        assert_eq!(strips(&table, System::Metric, &Language::of("en")), [table]);
    }

    #[test]
    fn one_column_too_many_makes_two_even_strips() {
        let table = Table::new(
            verbatim(""),
            vec![Column::years(verbatim("x"), [2000]); PAGE_WIDTH / (PADDING + 4) + 1],
        );
        assert_eq!(
            strips(&table, System::Metric, &Language::of("en"))
                .iter()
                .map(|strip| strip.columns.len())
                .collect::<Vec<_>>(),
            [11, 10]
        );
    }
}
