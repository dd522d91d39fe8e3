//! Where a portfolio's sites come from: a file, and projects saved in this browser.

use super::visit::{visit_row, visit_saved};
use crate::{
    base::sorting::SharedSort,
    engine::{models, site::switch_units},
    import::Target,
    project::{Project, examples::dutch_sites},
    ui::{
        autosave::autosaver,
        import_request::ImportRequest,
        kit::{About, Panel, Tick, counted},
        store::store,
    },
};
use leptos::prelude::*;
use std::sync::Arc;

const PREFERENCE: &str = "portfolio";

/// A saved project, by its id.
type Saved = (String, Arc<Project>);

fn shown_name(project: &Project) -> String {
    if project.name.is_empty() { tr!("Untitled project") } else { project.name.clone() }
}

/// The saved projects that are ticked. The choice outlives the view, so that it is still there after a visit to a site.
#[derive(Clone, Copy)]
pub struct Chosen {
    ids: RwSignal<Vec<String>>,
    all: Memo<Vec<Saved>>,
    ticked: Memo<Vec<Saved>>,
}

impl Chosen {
    pub fn new() -> Self {
        let saver = autosaver();
        let ids = saver.preference(PREFERENCE).unwrap_or_default().lines().map(str::to_owned).collect();
        let all = Memo::new(move |_| {
            let readable =
                saver.list().into_iter().filter_map(|entry| Some((entry.stored_id, entry.project.ok()?)));
            let mut all: Vec<Saved> = readable.filter(|(_, project)| project.has_waste()).collect();
            all.order_by(|a, b| (&a.1.name, &a.0).cmp(&(&b.1.name, &b.0)));
            all
        });
        Self::of(ids, all)
    }

    pub fn none() -> Self {
        Self::of(Vec::new(), Memo::new(|_| Vec::new()))
    }

    fn of(ids: Vec<String>, all: Memo<Vec<Saved>>) -> Self {
        let ids = RwSignal::new(ids);
        let ticked = Memo::new(move |_| {
            all.read().iter().filter(|(id, _)| ids.read().contains(id)).cloned().collect()
        });
        Self { ids, all, ticked }
    }

    pub fn is_empty(self) -> bool {
        self.ticked.read().is_empty()
    }

    /// Each counts as the one landfill in its own waste table.
    pub fn projects(self) -> Vec<Project> {
        let alone = |(_, project): &Saved| {
            let mut project = Project::clone(project);
            project.name = shown_name(&project);
            project.sites = [].into();
            project
        };
        self.ticked.read().iter().map(alone).collect()
    }

    /// Gives what opens the portfolio's member at an index, and offers the way back.
    pub fn opener(self) -> Callback<usize> {
        let (store, saver) = (store(), autosaver());
        Callback::new(move |index: usize| {
            let Some(place) = index.checked_sub(store.project.get_untracked().sites.len()) else {
                return visit_row(store, saver, index);
            };
            if let Some((id, project)) = self.ticked.get_untracked().get(place) {
                visit_saved(store, saver, id, &project.name);
            }
        })
    }
}

#[component]
pub fn FilePanel() -> impl IntoView {
    let (store, saver) = (store(), autosaver());
    let count = Memo::new(move |_| store.project.read().sites.len());
    let status =
        Signal::derive(move || counted(count.get(), |count| plural!(count, "{n} site", "{n} sites")));
    let model = move || {
        let project = store.project.read();
        match project.models.first().and_then(|model| models::find(&model.kind, "").ok()) {
            Some(kind) => tr!(
                "They run with this project's first model, {model}, and its settings, apart from its closure, bioreactor and collection by year. The project's own waste is not counted.",
                model = kind.name,
            ),
            None => tr!(
                "They run with this project's first model and its settings, apart from its closure, bioreactor and collection by year. The project's own waste is not counted."
            ),
        }
    };
    let try_example = move |_| {
        let mut project = dutch_sites();
        switch_units(&mut project, store.system.get_untracked());
        saver.open_unchanged(project);
        store.tell(text!("Oonk and others observed the gas formed, so this example counts all of it as collected. Bavel and Veendam appear once for each extension of their wells, so the totals count their older waste more than once."));
    };
    view! {
        <Panel title=tr!("Sites from a file") anchor="file" status open=true>
            <p class="hint">{tr!("A table of waste by site and year, with measured gas if you have it.")}</p>
            <div class="toolbar">
                <button type="button" class="primary" on:click=move |_| store.import.set(Some(ImportRequest { target: Target::Sites, files: Vec::new() }))>{tr!("Import sites…")}</button>
                <button type="button" on:click=try_example>{tr!("Try the Dutch sites")}</button>
                <Show when=move || { count.get() > 0 }>
                    <button type="button" on:click=move |_| store.edit(|project| project.sites = [].into())>{tr!("Remove the sites")}</button>
                </Show>
            </div>
            <Show when=move || { count.get() > 0 }><About text=Signal::derive(model) /></Show>
        </Panel>
    }
}

#[component]
pub fn SavedPanel(chosen: Chosen) -> impl IntoView {
    let saver = autosaver();
    let choose = move |ids: Vec<String>| {
        saver.set_preference(PREFERENCE, &ids.join("\n"));
        chosen.ids.set(ids);
    };
    let listed = move || {
        chosen.all.read().iter().map(|(id, project)| (id.clone(), shown_name(project))).collect::<Vec<_>>()
    };
    let tick = move |(id, name): (String, String)| {
        let id = StoredValue::new(id);
        let on_tick = move |wanted: bool| {
            let others = chosen.ids.get_untracked().into_iter().filter(|other| *other != *id.read_value());
            choose(others.chain(wanted.then(|| id.get_value())).collect());
        };
        view! { <Tick label=name ticked=Signal::derive(move || chosen.ids.read().contains(&id.read_value())) on_tick /> }
    };
    let status = Signal::derive(move || {
        counted(chosen.ticked.read().len(), |count| plural!(count, "{n} project", "{n} projects"))
    });
    view! {
        <Show when=move || saver.is_on()>
            <Panel title=tr!("Saved projects") anchor="saved" status open=true>
                <Show when=move || !chosen.all.read().is_empty() fallback=|| view! { <p class="hint">{tr!("Projects that you work on are saved in this browser, and can then be ticked here.")}</p> }>
                    <p class="hint">{tr!("Each runs with its own first model and settings.")}</p>
                    <div class="saved-sites"><For each=listed key=Clone::clone children=tick /></div>
                    <div class="toolbar">
                        <button type="button" on:click=move |_| choose(untrack(listed).into_iter().map(|(id, _)| id).collect())>{tr!("Tick all")}</button>
                        <button type="button" on:click=move |_| choose(Vec::new())>{tr!("Tick none")}</button>
                    </div>
                </Show>
            </Panel>
        </Show>
    }
}
