//! A spreadsheet's keys.

use super::cursor::{Cursor, Mode};
use crate::document::{CellAddress, CellRange};
use leptos::prelude::*;
use web_sys::KeyboardEvent;

const PAGE_ROWS: usize = 10;

pub fn press(cursor: Cursor, event: &KeyboardEvent) {
    if !event.is_composing() && untrack(|| handle(cursor, event)) {
        event.prevent_default();
    }
}

/// Whether the key was the grid's own.
fn handle(cursor: Cursor, event: &KeyboardEvent) -> bool {
    let (key, shift, control) = (event.key(), event.shift_key(), event.ctrl_key() || event.meta_key());
    let (range, last, mode) = (cursor.range.get(), cursor.last.get(), cursor.mode.get());
    let last_filled = cursor.sheet.read().rows.len().saturating_sub(1);
    let from = if shift { range.corner } else { range.active };
    let moves_caret = mode == Mode::Editing;

    let to = match key.as_str() {
        "ArrowUp" => CellAddress { row: if control { 0 } else { from.row.saturating_sub(1) }, ..from },
        "ArrowDown" => CellAddress { row: if control { last_filled } else { from.row + 1 }, ..from },
        "ArrowLeft" if !moves_caret => {
            CellAddress { column: if control { 0 } else { from.column.saturating_sub(1) }, ..from }
        }
        "ArrowRight" if !moves_caret => {
            CellAddress { column: if control { last.column } else { from.column + 1 }, ..from }
        }
        "PageUp" => CellAddress { row: from.row.saturating_sub(PAGE_ROWS), ..from },
        "PageDown" => CellAddress { row: from.row + PAGE_ROWS, ..from },
        "Home" if !moves_caret => CellAddress { row: if control { 0 } else { from.row }, column: 0 },
        "End" if !moves_caret => {
            CellAddress { row: if control { last_filled } else { from.row }, column: last.column }
        }
        "Tab" => return mode != Mode::Leaving && tab(cursor, shift),
        "Enter" => {
            let column =
                cursor.tab_column.try_update_value(Option::take).flatten().unwrap_or(range.active.column);
            cursor.go_to(
                CellAddress {
                    row: if shift { range.active.row.saturating_sub(1) } else { range.active.row + 1 },
                    column,
                },
                false,
            );
            return true;
        }
        _ => return command(cursor, &key.to_lowercase(), control, CellAddress { row: last_filled, ..last }),
    };
    cursor.tab_column.set_value(None);
    cursor.go_to(CellAddress { row: to.row.min(last.row), column: to.column.min(last.column) }, shift);
    true
}

fn tab(cursor: Cursor, backwards: bool) -> bool {
    let (CellAddress { row, column }, last) = (cursor.range.get().active, cursor.last.get());
    let to = match backwards {
        false if column < last.column => CellAddress { row, column: column + 1 },
        false if row < last.row => CellAddress { row: row + 1, column: 0 },
        true if column > 0 => CellAddress { row, column: column - 1 },
        true if row > 0 => CellAddress { row: row - 1, column: last.column },
        _ => return false,
    };
    cursor.tab_column.update_value(|start| *start = (to.row == row).then(|| start.unwrap_or(column)));
    cursor.go_to(to, false);
    true
}

fn command(cursor: Cursor, key: &str, control: bool, last_filled: CellAddress) -> bool {
    match (key, control, cursor.is_typing()) {
        ("escape", _, true) => {
            cursor.store.cancel_typing();
            cursor.select(cursor.range.get());
        }
        ("escape", ..) => cursor.mode.set(Mode::Leaving),
        ("f2", ..) => cursor.start_editing(),
        ("delete" | "backspace", _, false) => cursor.clear(),
        ("d", true, _) => cursor.fill_down(),
        ("a", true, false) => {
            cursor.select(CellRange { active: CellAddress::default(), corner: last_filled })
        }
        // The page undoes; the cell only has to stop showing what was typed.
        ("z" | "y", true, _) => {
            cursor.select(cursor.range.get());
            return false;
        }
        _ => return false,
    }
    true
}
