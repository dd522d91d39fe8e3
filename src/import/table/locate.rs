//! Finds the table, and shows where it lies.

use super::found::Table;
use super::layout::Layout;
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::import::dialogue::{Control, Dialogue, HEADER_ROW, Line, RowKind, quoted, row_number};
use crate::import::grid::Grid;

const SHOWN_ROWS: usize = 40;
const SHOWN_COLUMNS: usize = 60;

impl<'a> Table<'a> {
    pub fn find(grid: &'a Grid, dialogue: &mut Dialogue) -> Result<Self> {
        let layout = Layout::find(grid, dialogue.choices);
        offer_header_rows(grid, layout.as_ref().ok(), dialogue);
        if dialogue.preview.lines.is_empty() {
            show(grid, layout.as_ref().ok(), dialogue);
        }
        let layout = layout?;
        dialogue.wait()?;
        let outside = (0..layout.header_rows.start).chain(layout.body.end..grid.len());
        let outside: Vec<u32> = outside.map(|row| grid.line(row)).collect();
        dialogue.note_rows(text!("What is above or below the table was skipped ({rows})."), &outside);
        if layout.has_slid {
            dialogue.note(text!("The second row of the header was moved one column to the right."));
        }
        check_cut_numbers(grid, &layout)?;
        Ok(Self::new(grid, layout))
    }
}

/// A separator inside a number that is not in quotes cuts it in two, and shifts what follows.
fn check_cut_numbers(grid: &Grid, layout: &Layout) -> Result<()> {
    let header = layout.header_rows.clone().map(|row| grid.fields(row)).max();
    let (Some(separator @ (b',' | b' ')), Some(header)) = (grid.separator, header) else { return Ok(()) };
    // Every row may end in a separator that the header lacks.
    let fields = layout.body.clone().map(|row| grid.fields(row));
    let usual = fields.filter(|&fields| fields >= header).min().unwrap_or(header);
    for row in layout.body.clone().filter(|&row| grid.width(row) > header || grid.fields(row) > usual) {
        for column in 1..grid.width(row) {
            let (left, right) = (grid.text(row, column - 1), grid.cell(row, column));
            let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
            let is_group = left.len() <= 3 && digits(right.text) == 3;
            let is_extra = column >= header && right.is_number();
            if !left.is_empty() && digits(left) == left.len() && (is_group || is_extra) {
                let number = quoted(&format!("{left}{}{}", char::from(separator), right.text));
                let cause = msg!("this row has more cells than the header; put {number} in quotes", number);
                return Err(Error::invalid_at(grid.place(grid.line(row)), cause));
            }
        }
    }
    Ok(())
}

fn show(grid: &Grid, layout: Option<&Layout>, dialogue: &mut Dialogue) {
    let first = layout.map_or(0, |layout| layout.header_rows.start.saturating_sub(SHOWN_ROWS / 4));
    let rows = first..grid.len().min(first + SHOWN_ROWS);
    let width = rows.clone().map(|row| grid.width(row)).max().unwrap_or(0).min(SHOWN_COLUMNS);
    let line = |row| Line {
        number: grid.line(row),
        cells: (0..width).map(|column| grid.text(row, column).chars().take(120).collect()).collect(),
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
        let (line, above) = (grid.line(row), row.checked_sub(1).filter(|&above| !grid.has_several(above)));
        let (number, title) = (row_number(line), above.map(|above| quoted(&grid.sentence(above))));
        let titled = title.map(|title| msg!("Row {number}, under {title}", number = &number, title));
        (line.to_string(), titled.unwrap_or(msg!("Row {number}", number)))
    };
    let header = layout.and_then(|layout| layout.main_header_row);
    let headers = header.into_iter().chain(layout.iter().flat_map(|layout| layout.later_headers.clone()));
    let (control, chosen) =
        (Control::new(HEADER_ROW.key, HEADER_ROW.label), dialogue.choices.figure(&HEADER_ROW));
    if chosen.is_none() && headers.clone().nth(1).is_some() {
        let question = text!("This sheet has several tables, one below another. Which should be read?");
        return dialogue.offer(control.options(headers.map(option)).asking(question));
    }
    let rows = (0..grid.len().min(SHOWN_ROWS / 2)).chain(headers.filter(|&row| row >= SHOWN_ROWS / 2));
    let line = chosen.map_or(header.map_or(0, |row| grid.line(row)), |line| line as u32);
    let control = control.options([("0", text!("No header"))]).options(rows.map(option));
    dialogue.offer(control.settled([line.to_string()]));
}
