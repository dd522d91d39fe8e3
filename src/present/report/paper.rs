use crate::present::{Block, Column, Section, Table};

/// The characters that fit across A4 or Letter in a table's type.
const PAGE_WIDTH: usize = 112;
const NUMBER_WIDTH: usize = 9;

/// Every distinct warning, for the report's front.
pub fn warnings<'a>(sections: impl Iterator<Item = &'a Section>) -> Vec<String> {
    let mut all: Vec<String> = Vec::new();
    for block in sections.flat_map(|section| &section.blocks) {
        if let Block::Warnings(warnings) = block {
            for warning in warnings {
                if !all.contains(warning) {
                    all.push(warning.clone());
                }
            }
        }
    }
    all
}

/// A part's leading conclusions, each with its section's title, for the report's front.
pub fn findings(sections: &[Section]) -> Vec<(String, String)> {
    sections
        .iter()
        .filter_map(|section| Some((section.title.clone(), section.verdict()?.to_owned())))
        .take(2)
        .collect()
}

/// Sections with their wide tables cut into strips, and without their warnings, which go to the front.
pub fn for_paper(sections: &[Section], with_details: bool) -> Vec<Section> {
    let blocks = |block: &Block| match block {
        Block::Warnings(_) => Vec::new(),
        Block::Details(_) if !with_details => Vec::new(),
        Block::Table(table) | Block::Details(table) => strips(table).into_iter().map(Block::Table).collect(),
        other => vec![other.clone()],
    };
    let section =
        |section: &Section| Section::new(&section.title, section.blocks.iter().flat_map(blocks).collect());
    sections.iter().map(section).filter(|section| !section.blocks.is_empty()).collect()
}

/// A heading wraps between its words, so its longest word sets the column's least width.
fn width(column: &Column) -> usize {
    2 + column.label.split([' ', '-']).map(|word| word.chars().count()).fold(NUMBER_WIDTH, usize::max)
}

/// Fills each strip up to `room` in turn. Each repeats the first column.
fn fill(columns: &[Column], room: usize) -> Vec<Vec<&Column>> {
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
fn strips(table: &Table) -> Vec<Table> {
    let fewest = fill(&table.columns, PAGE_WIDTH).len();
    let narrower = (0..=PAGE_WIDTH).rev().step_by(4).map(|room| fill(&table.columns, room));
    let strips = narrower.take_while(|strips| strips.len() == fewest).last().unwrap_or_default();
    let count = strips.len();
    let title = |number: usize| {
        if count == 1 { table.title.clone() } else { format!("{} ({number} of {count})", table.title) }
    };
    (1..)
        .zip(strips)
        .map(|(number, columns)| Table::new(title(number), columns.into_iter().cloned().collect()))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn strips_fit_the_page_and_keep_every_column_in_order() {
        for count in 1..60 {
            let table = Table::new(
                "",
                (0..count).map(|index| Column::years("x".repeat(index % 25), [2000])).collect(),
            );
            let strips = strips(&table);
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
        let table = Table::new("", vec![Column::years("x", [2000]); PAGE_WIDTH / (2 + NUMBER_WIDTH) + 1]);
        assert_eq!(strips(&table).iter().map(|strip| strip.columns.len()).collect::<Vec<_>>(), [6, 6]);
    }
}
