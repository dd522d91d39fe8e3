//! One option's name and actions.

use crate::{
    base::message::{Text, verbatim},
    document::{OptionPart, Place, remove_row, rows},
    engine::{
        options::{
            Actions, BUILDS_PLANT, CELLS, NEW_CELL_FROM, adopted, read_cell_years,
            usual::{ACTIONS, push_row},
        },
        plant::{energy::Plant, years::PLANT_START},
        site::{CAPPED_FROM, NEVER, WELLS_FROM},
        waste::{BIOREACTOR_FROM, CLOSURE_YEAR, DIVERSION},
    },
    project::{
        Scenario,
        form::{Form, Param},
    },
    ui::{
        kit::{FoldKey, Panel, ParamForm, Picker},
        store::{Store, store},
        views::diversion::{Removable, action_year, diversion_row},
        words::{language, words},
    },
};
use leptos::prelude::*;
use serde_json::json;

/// The option at one place in the list.
#[derive(Clone, Copy)]
struct Edited {
    store: Store,
    index: usize,
}

impl Edited {
    fn follow<T: Default + PartialEq + Send + Sync + 'static>(
        self,
        read: impl Fn(&Scenario) -> T + Send + Sync + 'static,
    ) -> Memo<T> {
        Memo::new(move |_| self.store.project.read().scenarios.get(self.index).map(&read).unwrap_or_default())
    }

    fn edit(self, change: impl FnOnce(&mut Scenario)) {
        self.store.edit(|project| _ = project.scenarios.get_mut(self.index).map(change));
    }

    fn place(self, part: OptionPart) -> Place {
        Place::Option(self.index, part)
    }
}

pub fn editor(index: usize, count: usize, fault: Memo<Option<String>>) -> AnyView {
    let option = Edited { store: store(), index };
    let name = option.follow(|scenario| scenario.name.clone());
    let title = Memo::new(move |_| match name.read().trim() {
        "" => tr!("Option {number}", number = index + 1),
        name => name.to_owned(),
    });
    let status = Signal::derive(move || fault.read().as_ref().map(|_| tr!("left out")).unwrap_or_default());
    view! { <Panel title status key=FoldKey::of((index, count)) open={index + 1 == count}>{body(option, name, title, fault)}</Panel> }.into_any()
}

fn body(option: Edited, name: Memo<String>, title: Memo<String>, fault: Memo<Option<String>>) -> AnyView {
    let Edited { store, index } = option;
    let rename = move |event| {
        let name = event_target_value(&event);
        let typing_in = option.place(OptionPart::Site).path("name");
        store.change(Some(typing_in), |document| {
            document.edit(|project| project.scenarios[index].name = name)
        });
    };
    let adopt = move |_| match adopted(&store.project.get_untracked(), index, &language()) {
        Ok(changed) => {
            let name = verbatim(title.get_untracked());
            store.edit(|project| *project = changed);
            store.tell(msg!("“{name}” is now part of the site, in every view. Undo takes it back.", name));
        }
        Err(error) => store.warn(store.explain(&error)),
    };
    let delete = move |_| {
        let name = verbatim(title.get_untracked());
        store.edit(|project| drop(project.scenarios.remove(index)));
        store.tell(msg!("“{name}” is deleted. Undo brings it back.", name));
    };
    let count = move |key: &'static str| option.follow(move |scenario| rows(&scenario.site, key).len());
    let (diversions, cells) = (count(DIVERSION), count(CELLS));
    let diversion = move |row: usize| {
        let remove = move |()| option.edit(|scenario| remove_row(&mut scenario.site, DIVERSION, row));
        diversion_row(option.place(OptionPart::Diversion(row)), row, Callback::new(remove))
    };
    let builds_plant = option.follow(|scenario| Actions::lenient(scenario).builds_plant);
    let years = [WELLS_FROM, CAPPED_FROM, CLOSURE_YEAR, NEW_CELL_FROM]
        .map(|param| year(option, OptionPart::Site, param));
    view! {
        <div class="form option">
            <label class="field">
                <span>{tr!("Name")}</span>
                <input type="text" autocomplete="off" maxlength="60" prop:value=name on:input=rename on:blur=move |_| store.end_typing() />
            </label>
            <For each=move || 0..diversions.get() key=|row| *row children=diversion />
            {years.collect_view()}
            {year(option, OptionPart::Bioreactor, BIOREACTOR_FROM)}
            <For each=move || 0..cells.get() key=|row| *row children=move |row| cell(option, row) />
            <Show when=move || builds_plant.get()>
                <Removable title=tr!("Plant") on_remove=move |()| option.edit(|scenario| scenario.site.set(BUILDS_PLANT, false))>
                    <ParamForm place=option.place(OptionPart::Plant) read=|form, _| Plant::read(form) shows=|key, _| ["technology", PLANT_START.key].contains(&key) />
                </Removable>
            </Show>
            <div role="alert">{move || fault.get().map(|cause| view! { <p class="fault">{cause}</p> })}</div>
            {add_action(option)}
            <div class="toolbar">
                <button type="button" aria-label=move || tr!("Adopt {name}", name = verbatim(title.get())) on:click=adopt>{tr!("Adopt")}</button>
                <button type="button" class="danger" aria-label=move || tr!("Delete {name}", name = verbatim(title.get())) on:click=delete>{tr!("Delete")}</button>
            </div>
        </div>
    }
    .into_any()
}

/// An action that is only a year. Once shown it stays, so that it can be emptied and typed again.
fn year(option: Edited, part: OptionPart, param: Param) -> AnyView {
    let is_set = option.follow(move |scenario| {
        let settings = if part == OptionPart::Site { &scenario.site } else { &scenario.bioreactor };
        settings.get(param.key).is_some_and(|given| !given.is_null() && given != NEVER)
    });
    let is_shown = Memo::new(move |was: Option<&bool>| is_set.get() || was == Some(&true));
    let help = help(&param);
    view! { <Show when=move || is_shown.get()><ParamForm place=option.place(part) read=move |form, _| form.optional(&param, help) /></Show> }.into_any()
}

/// What the engine says of the key.
fn help(param: &Param) -> Text {
    let keys = Form::keys(&Default::default(), Actions::read);
    keys.iter().find(|key| key.name == param.key).map_or(Text::EMPTY, |key| key.source)
}

fn cell(option: Edited, row: usize) -> AnyView {
    let name = option.follow(move |scenario| {
        rows(&scenario.site, CELLS)
            .get(row)
            .and_then(|cell| cell["name"].as_str())
            .unwrap_or_default()
            .to_owned()
    });
    view! {
        <Removable title=name on_remove=move |()| option.edit(|scenario| remove_row(&mut scenario.site, CELLS, row))>
            <ParamForm place=option.place(OptionPart::Cell(row)) read=|form, _| read_cell_years(form) />
        </Removable>
    }
    .into_any()
}

/// Its values are places in [`ACTIONS`], and after those in the site's cells.
fn add_action(option: Edited) -> AnyView {
    let store = option.store;
    let cells = Memo::new(move |_| {
        store.project.read().cells.iter().map(|cell| cell.name.clone()).collect::<Vec<_>>()
    });
    let choices = Memo::new(move |_| {
        let of_cells = cells
            .get()
            .into_iter()
            .map(|name| tr!("Close, cap or give wells to {cell}", cell = verbatim(name)));
        let labels = ACTIONS.iter().map(|(label, _)| words(label)).chain(of_cells);
        let numbered = labels.enumerate().map(|(place, label)| (place.to_string(), label));
        std::iter::once((String::new(), tr!("Add an action…"))).chain(numbered).collect::<Vec<_>>()
    });
    let pick = move |picked: String| {
        let Ok(place) = picked.parse::<usize>() else { return };
        let year = action_year(store);
        option.edit(|scenario| match ACTIONS.get(place) {
            Some((_, action)) => action.add_to(scenario, year),
            None => {
                let name = &cells.get_untracked()[place - ACTIONS.len()];
                if Actions::lenient(scenario).cell(name).is_none() {
                    push_row(&mut scenario.site, CELLS, json!({ "name": name }));
                }
            }
        });
    };
    view! { <Picker label=tr!("Add an action") options=choices value=String::new() on_pick=pick /> }
        .into_any()
}
