//! A grid's selection, and the commands that act on it.

use crate::{
    base::numbers::DecimalMark,
    document::{CellAddress, CellBlock, CellRange, InputFault, PasteError, Sheet, SheetColumn, TableId},
    import::Target,
    ui::{
        import_request::{ImportRequest, pasted_file},
        store::Store,
        words::{language, words},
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
    pub faults: Memo<BTreeMap<CellAddress, InputFault>>,
    pub running_totals: Memo<Option<Vec<String>>>,
    pub last: Memo<CellAddress>,
    chosen: RwSignal<CellRange>,
    /// The chosen range, kept within the table as it shrinks.
    pub range: Memo<CellRange>,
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
        let chosen = RwSignal::new(CellRange::default());
        let last = Memo::new(move |_| sheet.read().last_address(chosen.get()));
        let within = move |address: CellAddress| CellAddress {
            row: address.row.min(last.get().row),
            column: address.column.min(last.get().column),
        };
        Self {
            store,
            table,
            sheet,
            columns: Memo::new(move |_| sheet.read().columns()),
            faults: Memo::new(move |_| sheet.read().faults(store.system.get())),
            running_totals: Memo::new(move |_| {
                sheet.read().running_total().map(|column| column.written(store.system.get(), &language()))
            }),
            last,
            chosen,
            range: Memo::new(move |_| CellRange {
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

    pub fn content(self, address: CellAddress) -> Content {
        let (sheet, system) = (self.sheet.read(), self.store.system.get());
        Content {
            text: self
                .columns
                .read()
                .get(address.column)
                .map(|column| column.written(sheet.cell(address), system, &language()))
                .unwrap_or_default(),
            fault: self.faults.read().get(&address).map(|fault| words(&fault.cause)),
            is_estimate: sheet.rows.get(address.row).is_some_and(|row| row.is_estimate(address.column)),
        }
    }

    pub fn is_typing(self) -> bool {
        matches!(self.mode.get(), Mode::Typing | Mode::Editing)
    }

    pub fn stop_typing(self) {
        self.mode.try_set(Mode::Selecting);
        self.store.end_typing();
    }

    pub fn select(self, range: CellRange) {
        self.stop_typing();
        self.chosen.set(range);
        self.focus_wanted.set(true);
    }

    pub fn go_to(self, address: CellAddress, extend: bool) {
        self.select(if extend {
            CellRange { corner: address, ..self.range.get_untracked() }
        } else {
            CellRange::at(address)
        });
    }

    fn edit<T>(self, typing_in: Option<String>, change: impl FnOnce(&mut Sheet, CellRange) -> T) -> T {
        let range = self.range.get_untracked();
        self.store.change(typing_in, |document| document.edit_sheet(self.table, |sheet| change(sheet, range)))
    }

    fn command(self, change: impl FnOnce(&mut Sheet, CellRange)) {
        self.stop_typing();
        self.edit(None, change);
        self.focus_wanted.set(true);
    }

    pub fn start_editing(self) {
        if !untrack(|| self.is_typing()) {
            let (sheet, address) = (self.sheet.get_untracked(), self.range.get_untracked().active);
            self.text.set(sheet.columns()[address.column].editable(
                sheet.cell(address),
                self.store.system.get_untracked(),
                &language(),
            ));
        }
        self.mode.set(Mode::Editing);
    }

    pub fn type_text(self, text: String) {
        let (system, mark) = (self.store.system.get_untracked(), self.store.document().drafts.mark);
        let address = self.range.get_untracked().active;
        self.edit(Some(format!("{:?}:{}:{}", self.table, address.row, address.column)), |sheet, _| {
            sheet.set(address, sheet.columns()[address.column].read(&text, system, mark));
        });
        self.text.set(text);
        self.chosen.set(CellRange::at(address));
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
        let is_named = self.sheet.read_untracked().cell(CellAddress { row, column: 0 }).number().is_some();
        self.go_to(CellAddress { row, column: usize::from(is_named) }, false);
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
        self.go_to(CellAddress::default(), false);
    }

    pub fn copy(self, event: &web_sys::ClipboardEvent, cut: bool) {
        let Some(clipboard) = event.clipboard_data().filter(|_| !untrack(|| self.is_typing())) else {
            return;
        };
        event.prevent_default();
        let _ = clipboard.set_data(
            "text/plain",
            &self.sheet.read_untracked().copy(
                self.range.get_untracked(),
                self.store.system.get_untracked(),
                &language(),
            ),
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

    fn paste_cells(self, block: CellBlock) {
        self.go_to(CellAddress::default(), false);
        match self.store.change(None, |document| document.paste_cells(block, &language())) {
            Ok(done) => self.store.tell(done),
            Err(cause) => self.store.warn(cause),
        }
    }

    fn paste_text(self, text: &str) {
        let range = self.range.get_untracked();
        let target = match self.table {
            TableId::Waste => Some(Target::Waste),
            TableId::Cells => Some(Target::Cells),
            TableId::CellWaste(_) if self.store.document().waste_table() == self.table => Some(Target::Waste),
            TableId::Measured => Some(Target::Measured),
            _ => None,
        };
        let named = (self.table == TableId::Cells)
            .then(|| CellBlock::read(&self.store.document(), range.first(), text, &language()));
        let outcome = match named.flatten() {
            Some(Ok(block)) => return self.paste_cells(block),
            Some(Err(error)) => Err(error),
            None => self.store.change(None, |document| document.paste(self.table, range, text, &language())),
        };
        match (outcome, target) {
            (Ok(filled), _) => self.select(filled),
            (Err(_), Some(target)) => self
                .store
                .import
                .set(Some(ImportRequest { target, files: Vec::from_iter(pasted_file(text)) })),
            (Err(PasteError::OtherHeadings), None) if !self.table.is_waste() => {
                self.paste_text(
                    text.split_once(['\n', '\r']).map_or("", |(_, rows)| rows.trim_start_matches('\n')),
                );
                self.store.tell(text!("The pasted headings were left out. Check that the values match this table's columns and units."));
            }
            (Err(error), None) => self.store.warn(error.cause()),
        }
    }
}
