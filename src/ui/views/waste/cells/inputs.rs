//! The inputs of one cell. A blank one shows in grey what the cell takes from the site.

use crate::{
    base::message::Message,
    document::{Document, Place, SheetCell, SheetColumn},
    engine::site::{NEVER, WELLS_FROM, cell_name},
    present::cells::FromSite,
    project::form::Param,
    ui::{
        store::store,
        words::{language, words},
    },
};
use leptos::prelude::*;
use serde_json::Value;

/// The cell at one place in the list.
#[derive(Clone, Copy)]
pub struct CellEditor {
    pub index: usize,
    pub name: Memo<Message>,
    /// Names the list of the cell's faults, which describes its inputs.
    pub faults_id: StoredValue<String>,
}

impl CellEditor {
    pub fn new(index: usize, faults_id: String) -> Self {
        let project = store().project;
        let name = Memo::new(move |_| {
            cell_name(project.read().cells.get(index).map_or("", |cell| &cell.name), index)
        });
        Self { index, name, faults_id: StoredValue::new(faults_id) }
    }

    pub fn get(self, document: &Document, key: &str) -> Option<Value> {
        document.project.cells.get(self.index)?.get(key).cloned()
    }

    fn unread(self, document: &Document, key: &str) -> Option<String> {
        Some(document.drafts.fields.get(&Place::Cell(self.index).path(key))?.text.clone())
    }

    /// Why the results refuse the cell's value of `key`, or of any key if it is empty.
    pub fn refusal(self, key: &str) -> Option<Message> {
        let store = store();
        store.error.with(|error| {
            let error = error.as_ref()?;
            let own = error.place().strip_prefix(&format!("cells[{}].", self.index))?;
            own.starts_with(key).then(|| error.message(store.system.get()))
        })
    }

    pub fn label(self, label: impl Into<Message>) -> String {
        tr!("{cell}: {label}", cell = self.name.get(), label = label.into())
    }

    pub fn name_input(self) -> AnyView {
        let (store, index) = (store(), self.index);
        let text = Memo::new(move |_| {
            store.project.read().cells.get(index).map(|cell| cell.name.clone()).unwrap_or_default()
        });
        let rename = move |event| {
            let name = event_target_value(&event);
            store
                .change(Some(Place::Cell(index).path("name")), |document| document.rename_cell(index, &name));
        };
        view! {
            <input
                type="text" class="name" autocomplete="off" aria-label=tr!("Name of cell {number}", number = index + 1)
                placeholder=words(cell_name("", index)) aria-describedby=self.faults_id.get_value()
                aria-invalid=move || self.refusal("name").is_some().to_string()
                prop:value=text on:input=rename on:blur=move |_| store.end_typing()
            />
        }
        .into_any()
    }

    /// The year of the wells may also be the word for none.
    pub fn number_input(self, param: Param, from_site: Signal<Message>) -> AnyView {
        let (store, place) = (store(), Place::Cell(self.index));
        let held = Memo::new(move |_| {
            store.with_document(|document| (self.get(document, param.key), self.unread(document, param.key)))
        });
        // What is being typed stays in the box until the value that it gave changes from elsewhere.
        let typing = RwSignal::new(None::<(String, (Option<Value>, Option<String>))>);
        let text = Memo::new(move |_| match (typing.get(), held.get()) {
            (Some((text, gave)), held) if gave == held => text,
            (_, (_, Some(unread))) => unread,
            (_, (Some(value), _)) if value == NEVER => words(FromSite::NONE),
            (_, (value, _)) => {
                let number = SheetCell::from(value.and_then(|value| value.as_f64()));
                SheetColumn::Number(param).editable(&number, store.system.get(), &language())
            }
        });
        let takes_none = param.key == WELLS_FROM.key;
        let on_input = move |event| {
            let text = event_target_value(&event);
            let is_none =
                [words(FromSite::NONE).as_str(), NEVER].contains(&text.trim().to_lowercase().as_str());
            store.change(Some(place.path(param.key)), |document| {
                if takes_none && is_none {
                    document.set(place, param.key, Some(NEVER.into()));
                } else {
                    document.type_into(place, &param, &text);
                }
            });
            typing.set(Some((text, held.get_untracked())));
        };
        let on_blur = move |_| {
            typing.try_set(None);
            store.end_typing();
        };
        let is_invalid = Memo::new(move |_| held.read().1.is_some() || self.refusal(param.key).is_some());
        view! {
            <input
                type="text" inputmode=if takes_none { "text" } else { "decimal" } autocomplete="off" spellcheck="false"
                aria-label=move || self.label(param.label) aria-describedby=self.faults_id.get_value()
                aria-invalid=move || is_invalid.get().to_string() placeholder=move || words(from_site.get())
                prop:value=text on:input=on_input on:blur=on_blur
            />
        }
        .into_any()
    }
}
