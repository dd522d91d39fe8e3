//! Fits sections to the width of a page.

use crate::{
    language::Language,
    present::{Block, Column, Section, Table},
};

/// The characters that fit across A4 or Letter in a table's type.
const PAGE_WIDTH: usize = 112;
const NUMBER_WIDTH: usize = 9;

/// Sections with their wide tables cut into strips, and without their warnings, which go to the front.
pub fn for_paper(sections: &[Section], with_details: bool, language: &Language) -> Vec<Section> {
    let section = |section: &Section| Section {
        title: section.title.clone(),
        blocks: printed(&section.blocks, with_details, language),
        anchor: section.anchor,
    };
    sections.iter().map(section).filter(|section| !section.blocks.is_empty()).collect()
}

fn printed(blocks: &[Block], with_details: bool, language: &Language) -> Vec<Block> {
    let print = |block: &Block| match block {
        Block::Warnings(_) => Vec::new(),
        Block::Details(_) | Block::Folded { is_used: false, .. } if !with_details => Vec::new(),
        Block::Folded { title, is_used, blocks } => {
            vec![Block::Folded {
                title: title.clone(),
                is_used: *is_used,
                blocks: printed(blocks, with_details, language),
            }]
        }
        Block::Table(table) | Block::Details(table) => {
            strips(table, language).into_iter().map(Block::Table).collect()
        }
        other => vec![other.clone()],
    };
    blocks.iter().flat_map(print).collect()
}

/// A heading wraps between its words, so its longest word sets the column's least width.
fn width(column: &Column, language: &Language) -> usize {
    2 + language
        .write(&column.label)
        .split([' ', '-'])
        .map(|word| word.chars().count())
        .fold(NUMBER_WIDTH, usize::max)
}

/// Fills each strip up to `room` in turn. Each repeats the first column.
fn fill<'a>(columns: &'a [Column], room: usize, language: &Language) -> Vec<Vec<&'a Column>> {
    let width = |column| width(column, language);
    let Some((names, values)) = columns.split_first() else { return Vec::new() };
    let mut strips = vec![vec![names]];
    for column in values {
        match strips.last_mut() {
            Some(strip)
                if strip.len() == 1
                    || strip.iter().copied().chain([column]).map(width).sum::<usize>() <= room =>
            {
                strip.push(column)
            }
            _ => strips.push(vec![names, column]),
        }
    }
    strips
}

/// As few strips as fit, evened out so that no column is left on a page of its own.
fn strips(table: &Table, language: &Language) -> Vec<Table> {
    let fewest = fill(&table.columns, PAGE_WIDTH, language).len();
    let narrower = (0..=PAGE_WIDTH).rev().step_by(4).map(|room| fill(&table.columns, room, language));
    let strips = narrower.take_while(|strips| strips.len() == fewest).last().unwrap_or_default();
    let count = strips.len();
    let title = |number: usize| {
        if count == 1 {
            table.title.clone()
        } else {
            msg!("{title} ({number} of {count})", title = &table.title, number, count)
        }
    };
    (1..)
        .zip(strips)
        .map(|(number, columns)| Table::new(title(number), columns.into_iter().cloned().collect()))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::message::verbatim;

    #[test]
    fn strips_fit_the_page_and_keep_every_column_in_order() {
        let english = Language::of("en");
        let width = |column: &Column| width(column, &english);
        for count in 1..60 {
            let table = Table::new(
                verbatim(""),
                (0..count).map(|index| Column::years(verbatim("x".repeat(index % 25)), [2000])).collect(),
            );
            let strips = strips(&table, &english);
            assert!(strips.iter().all(|strip| strip.columns.iter().map(width).sum::<usize>() <= PAGE_WIDTH
                && strip.columns[0] == table.columns[0]));
            assert_eq!(
                strips.iter().flat_map(|strip| &strip.columns[1..]).cloned().collect::<Vec<_>>(),
                table.columns[1..]
            );
        }
    }

    #[test]
    fn one_column_too_many_makes_two_even_strips() {
        let table = Table::new(
            verbatim(""),
            vec![Column::years(verbatim("x"), [2000]); PAGE_WIDTH / (2 + NUMBER_WIDTH) + 1],
        );
        assert_eq!(
            strips(&table, &Language::of("en")).iter().map(|strip| strip.columns.len()).collect::<Vec<_>>(),
            [6, 6]
        );
    }
}
