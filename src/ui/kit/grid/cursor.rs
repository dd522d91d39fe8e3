//! A grid's selection, and the commands that act on it.

use crate::{
    base::numbers::DecimalMark,
    document::{Fault, Misfit, Range, Sheet, SheetColumn, Spot, TableId, paste},
    ui::{
        import::{ImportRequest, Target},
        store::Store,
    },
};
use leptos::prelude::*;
use std::{collections::BTreeMap, sync::Arc};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    /// Typing replaces the active cell.
    Selecting,
    /// A new value is being typed; arrows still move between cells.
    Typing,
    /// The cell's text is being changed; left and right move the caret.
    Editing,
    /// Escape was pressed, so Tab leaves the table.
    Leaving,
}

/// A cell as it is shown.
#[derive(Clone, Default, PartialEq)]
pub struct Content {
    pub text: String,
    pub fault: Option<String>,
    pub is_estimate: bool,
}

#[derive(Clone, Copy)]
pub struct Cursor {
    pub store: Store,
    table: TableId,
    pub sheet: Memo<Arc<Sheet>>,
    pub columns: Memo<Vec<SheetColumn>>,
    pub faults: Memo<BTreeMap<Spot, Fault>>,
    pub running_totals: Memo<Option<Vec<String>>>,
    pub last: Memo<Spot>,
    chosen: RwSignal<Range>,
    /// The chosen range, kept within the table as it shrinks.
    pub range: Memo<Range>,
    pub mode: RwSignal<Mode>,
    /// The text in the active cell while it is typed in.
    pub text: RwSignal<String>,
    /// Where a run of Tabs began, for Enter to return to.
    pub tab_column: StoredValue<Option<usize>>,
    /// Set to make the active cell take the focus.
    pub focus_wanted: RwSignal<bool>,
    pub is_dragging: StoredValue<bool>,
}

impl Cursor {
    pub fn new(store: Store, table: TableId) -> Self {
        let sheet = Memo::new(move |_| store.with_document(|document| document.sheet(table)));
        let chosen = RwSignal::new(Range::default());
        let last = Memo::new(move |_| sheet.read().last_spot(chosen.get()));
        let within = move |spot: Spot| Spot {
            row: spot.row.min(last.get().row),
            column: spot.column.min(last.get().column),
        };
        Self {
            store,
            table,
            sheet,
            columns: Memo::new(move |_| sheet.read().columns()),
            faults: Memo::new(move |_| sheet.read().faults(store.system.get())),
            running_totals: Memo::new(move |_| {
                sheet.read().running_total().map(|column| column.written(store.system.get()))
            }),
            last,
            chosen,
            range: Memo::new(move |_| Range {
                active: within(chosen.get().active),
                corner: within(chosen.get().corner),
            }),
            mode: RwSignal::new(Mode::Selecting),
            text: RwSignal::default(),
            tab_column: StoredValue::new(None),
            focus_wanted: RwSignal::new(false),
            is_dragging: StoredValue::new(false),
        }
    }

    pub fn content(self, spot: Spot) -> Content {
        let (sheet, system) = (self.sheet.read(), self.store.system.get());
        Content {
            text: self
                .columns
                .read()
                .get(spot.column)
                .map(|column| column.written(sheet.cell(spot), system))
                .unwrap_or_default(),
            fault: self.faults.read().get(&spot).map(|fault| fault.cause.clone()),
            is_estimate: spot.column > 0 && sheet.rows.get(spot.row).is_some_and(|row| row.estimated),
        }
    }

    pub fn is_typing(self) -> bool {
        matches!(self.mode.get(), Mode::Typing | Mode::Editing)
    }

    pub fn stop_typing(self) {
        self.mode.try_set(Mode::Selecting);
        self.store.end_typing();
    }

    pub fn select(self, range: Range) {
        self.stop_typing();
        self.chosen.set(range);
        self.focus_wanted.set(true);
    }

    pub fn go_to(self, spot: Spot, extend: bool) {
        self.select(if extend {
            Range { corner: spot, ..self.range.get_untracked() }
        } else {
            Range::at(spot)
        });
    }

    fn edit<T>(self, typing_in: Option<String>, change: impl FnOnce(&mut Sheet, Range) -> T) -> T {
        let range = self.range.get_untracked();
        self.store.change(typing_in, |document| document.edit_sheet(self.table, |sheet| change(sheet, range)))
    }

    fn command(self, change: impl FnOnce(&mut Sheet, Range)) {
        self.stop_typing();
        self.edit(None, change);
        self.focus_wanted.set(true);
    }

    pub fn start_editing(self) {
        if !untrack(|| self.is_typing()) {
            let (sheet, spot) = (self.sheet.get_untracked(), self.range.get_untracked().active);
            self.text.set(
                sheet.columns()[spot.column].editable(sheet.cell(spot), self.store.system.get_untracked()),
            );
        }
        self.mode.set(Mode::Editing);
    }

    pub fn type_text(self, text: String) {
        let (system, mark) = (self.store.system.get_untracked(), self.store.document().drafts.mark);
        let spot = self.range.get_untracked().active;
        self.edit(Some(format!("{}:{}:{}", self.table.title(), spot.row, spot.column)), |sheet, _| {
            sheet.set(spot, sheet.columns()[spot.column].read(&text, system, mark));
        });
        self.text.set(text);
        self.chosen.set(Range::at(spot));
        if self.mode.get_untracked() != Mode::Editing {
            self.mode.set(Mode::Typing);
        }
    }

    pub fn answer(self, mark: DecimalMark) {
        let system = self.store.system.get_untracked();
        self.stop_typing();
        self.store.change(None, |document| {
            document.drafts.mark = Some(mark);
            document.edit_sheet(self.table, |sheet| sheet.settle(system, mark));
        });
        self.focus_wanted.set(true);
    }

    pub fn append_row(self) {
        self.add_row(self.sheet.with_untracked(|sheet| sheet.rows.len()));
    }

    pub fn insert_row(self) {
        self.add_row(self.range.get_untracked().first().row);
    }

    fn add_row(self, row: usize) {
        self.command(|sheet, _| sheet.insert_row(row));
        let is_named = self.sheet.read_untracked().cell(Spot { row, column: 0 }).number().is_some();
        self.go_to(Spot { row, column: usize::from(is_named) }, false);
    }

    pub fn remove_rows(self) {
        let first = self.range.get_untracked().first();
        self.command(|sheet, range| sheet.remove_rows(range.rows()));
        self.go_to(first, false);
    }

    pub fn fill_down(self) {
        self.command(Sheet::fill_down);
    }

    pub fn clear(self) {
        self.command(Sheet::clear);
    }

    pub fn clear_all(self) {
        self.command(|sheet, _| sheet.rows.clear());
        self.go_to(Spot::default(), false);
    }

    pub fn copy(self, event: &web_sys::ClipboardEvent, cut: bool) {
        let Some(clipboard) = event.clipboard_data().filter(|_| !untrack(|| self.is_typing())) else {
            return;
        };
        event.prevent_default();
        let _ = clipboard.set_data(
            "text/plain",
            &self.sheet.read_untracked().copy(self.range.get_untracked(), self.store.system.get_untracked()),
        );
        if cut {
            self.clear();
        }
    }

    pub fn paste(self, event: &web_sys::ClipboardEvent) {
        let text = event
            .clipboard_data()
            .and_then(|clipboard| clipboard.get_data("text/plain").ok())
            .unwrap_or_default();
        if text.trim().is_empty() || (untrack(|| self.is_typing()) && !text.trim().contains(['\t', '\n'])) {
            return;
        }
        event.prevent_default();
        self.paste_text(&text);
    }

    fn paste_text(self, text: &str) {
        let (system, mark) = (self.store.system.get_untracked(), self.store.document().drafts.mark);
        let target = match self.table {
            TableId::Waste => Some(Target::Waste),
            TableId::Measured => Some(Target::Measured),
            _ => None,
        };
        match (self.edit(None, |sheet, range| paste(sheet, range, text, system, mark)), target) {
            (Ok(filled), _) => self.select(filled),
            (Err(_), Some(target)) => {
                self.store.import.set(Some(ImportRequest { target, file: super::super::pasted_file(text) }))
            }
            (Err(Misfit::OtherHeadings), None) => {
                self.paste_text(
                    text.split_once(['\n', '\r']).map_or("", |(_, rows)| rows.trim_start_matches('\n')),
                );
                self.store.tell("The pasted headings were left out. Check that the values match this table's columns and units.");
            }
            (Err(misfit), None) => self.store.warn(misfit.cause()),
        }
    }
}
