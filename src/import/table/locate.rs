//! Finds the table, and shows where it lies.

use super::{found::Table, layout::Layout};
use crate::{
    base::{
        error::{Error, Result},
        message::Message,
    },
    import::{
        choices::HEADER_ROW,
        control::{Alternative, Control},
        dialogue::{Dialogue, Step},
        grid::Grid,
        preview::{Line, RowKind},
        quoting::{quoted, row_number},
        text::Amount,
    },
};

const SHOWN_ROWS: usize = 40;
const SHOWN_COLUMNS: usize = 60;

impl<'a> Table<'a> {
    pub fn find(grid: &'a Grid, dialogue: &mut Dialogue) -> Step<Self> {
        let layout = Layout::find(grid, dialogue.choices);
        offer_header_rows(grid, layout.as_ref().ok(), dialogue);
        if dialogue.preview.lines.is_empty() {
            show(grid, layout.as_ref().ok(), dialogue);
        }
        let layout = layout?;
        dialogue.wait()?;
        let (above, below) = (layout.header_rows.start, grid.len() - layout.body.end);
        if above > 0 {
            dialogue.note(plural!(
                above,
                "Skipped {n} row above the table.",
                "Skipped {n} rows above the table."
            ));
        }
        if below > 0 {
            dialogue.note(plural!(
                below,
                "Skipped {n} row below the table.",
                "Skipped {n} rows below the table."
            ));
        }
        if layout.has_slid {
            dialogue.note(text!(
                "The header's second row is one cell short, and was moved one column to the right."
            ));
        }
        let table = Self::new(grid, layout);
        table.check_cut_numbers()?;
        Ok(table)
    }

    /// A separator inside a number that is not in quotes cuts it in two, and shifts what follows.
    fn check_cut_numbers(&self) -> Result<()> {
        let (grid, layout) = (self.grid, &self.layout);
        let Some(separator @ (b',' | b' ')) = grid.separator else { return Ok(()) };
        let Some(header) = layout.header_rows.clone().map(|row| grid.fields(row)).max() else {
            return Ok(());
        };
        // Every row may end in a separator that the header lacks.
        let usual = layout
            .body
            .clone()
            .map(|row| grid.fields(row))
            .filter(|&fields| fields >= header)
            .min()
            .unwrap_or(header);
        let cut = |row: usize| {
            let digits = |column| grid.cell(row, column).text.bytes().take_while(u8::is_ascii_digit).count();
            let is_cut = |&column: &usize| {
                let is_group = digits(column - 1) <= 3 && digits(column) == 3;
                let follows_digits =
                    digits(column - 1) > 0 && digits(column - 1) == grid.cell(row, column - 1).text.len();
                follows_digits
                    && (is_group || (column >= header && Amount::of(grid.cell(row, column)).is_number()))
            };
            Some((row, (1..grid.width(row)).find(is_cut)?))
        };
        let mut long =
            layout.body.clone().filter(|&row| grid.width(row) > header || grid.fields(row) > usual);
        let Some((row, column)) = long.find_map(cut) else { return Ok(()) };
        let number = format!(
            "{}{}{}",
            grid.cell(row, column - 1).text,
            char::from(separator),
            grid.cell(row, column).text
        );
        let cause = msg!(
            "this row has more cells than the header. If {number} is one number, put it in quotes or save the file with semicolons",
            number = quoted(&number)
        );
        Err(Error::invalid_at(grid.place(row), cause))
    }
}

fn show(grid: &Grid, layout: Option<&Layout>, dialogue: &mut Dialogue) {
    let first = layout.map_or(0, |layout| layout.header_rows.start.saturating_sub(SHOWN_ROWS / 4));
    let rows = first..grid.len().min(first + SHOWN_ROWS);
    let width = rows.clone().map(|row| grid.width(row)).max().unwrap_or(0).min(SHOWN_COLUMNS);
    let line = |row| Line {
        number: grid.line(row),
        cells: (0..width).map(|column| grid.cell(row, column).text.chars().take(120).collect()).collect(),
        kind: match layout {
            Some(layout) if layout.header_rows.contains(&row) => RowKind::Header,
            Some(layout) if layout.body.contains(&row) => RowKind::Body,
            _ => RowKind::Outside,
        },
    };
    dialogue.preview.lines = rows.map(line).collect();
    dialogue.preview.uses = vec![Message::default(); width];
    (dialogue.preview.name, dialogue.preview.row_count) = (grid.name(), grid.len());
}

fn offer_header_rows(grid: &Grid, layout: Option<&Layout>, dialogue: &mut Dialogue) {
    let option = |row: usize| {
        let above = row.checked_sub(1).filter(|&above| grid.filled(above).count() == 1);
        let number = row_number(grid.line(row));
        let label = match above {
            Some(above) => msg!("Row {number}, under {title}", number, title = quoted(&grid.sentence(above))),
            None => msg!("Row {number}", number),
        };
        Alternative::new(grid.line(row).to_string(), label)
    };
    let header = layout.and_then(|layout| layout.main_header_row);
    let later = layout.map(|layout| layout.later_headers.as_slice()).unwrap_or_default();
    let chosen = dialogue.choices.figure(&HEADER_ROW);
    if chosen.is_none() && !later.is_empty() {
        let options = header.iter().chain(later).map(|&row| option(row));
        let question = plural!(
            later.len() + 1,
            "This sheet holds {n} table. Which should be read?",
            "This sheet holds {n} tables, one below another. Which should be read?"
        );
        return dialogue
            .offer(Control::new(HEADER_ROW.key, HEADER_ROW.label, options).asking_if(true, question));
    }
    let mut rows: Vec<usize> =
        (0..grid.len().min(SHOWN_ROWS / 2)).chain(header).chain(later.iter().copied()).collect();
    rows.sort_unstable();
    rows.dedup();
    let options = [Alternative::new("0", text!("No header"))].into_iter().chain(rows.into_iter().map(option));
    let line = chosen.map_or(header.map_or(0, |row| grid.line(row)), |line| line as u32).to_string();
    dialogue.offer(Control::new(HEADER_ROW.key, HEADER_ROW.label, options).settled([line.as_str()]));
}
