//! Where a portfolio's sites come from: a file, and projects saved in this browser.

use crate::{
    base::numbers::grouped,
    engine::{
        models,
        portfolio::members::{Members, dutch_sites},
    },
    project::Project,
    ui::{
        import::{ImportRequest, Target},
        kit::{Panel, Tick},
        shell::Keeper,
        store::{Notice, store},
        views::{View, measured::counted},
    },
};
use leptos::prelude::*;
use std::sync::Arc;

const PREFERENCE: &str = "portfolio";

/// A saved project, by its id.
type Saved = (String, Arc<Project>);

/// The saved projects that are ticked. The choice outlives the view, so that it is still there after a visit to a site.
#[derive(Clone, Copy)]
pub struct Chosen {
    ids: RwSignal<Vec<String>>,
    all: Memo<Vec<Saved>>,
    ticked: Memo<Vec<Saved>>,
}

impl Chosen {
    pub fn new() -> Self {
        let keeper = expect_context::<Keeper>();
        let ids = keeper.preference(PREFERENCE).unwrap_or_default().lines().map(str::to_owned).collect();
        let all = Memo::new(move |_| {
            let readable =
                keeper.entries().into_iter().filter_map(|entry| Some((entry.id, entry.project.ok()?)));
            let mut all: Vec<Saved> = readable.filter(|(_, project)| !project.waste.is_empty()).collect();
            all.sort_by(|a, b| (&a.1.name, &a.0).cmp(&(&b.1.name, &b.0)));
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
            project.sites = [].into();
            project
        };
        self.ticked.read().iter().map(alone).collect()
    }

    /// Gives what opens the portfolio's member at an index, and offers the way back.
    pub fn opener(self) -> Callback<usize> {
        let (store, keeper) = (store(), expect_context::<Keeper>());
        Callback::new(move |index: usize| {
            let portfolio = store.document();
            if let Some(place) = index.checked_sub(portfolio.project.sites.len()) {
                let Some((id, _)) = self.ticked.get_untracked().into_iter().nth(place) else { return };
                keeper.open(&id);
            } else if let Ok(mut members) = Members::of(&portfolio.project, &[]) {
                keeper.open_unsaved(members.get(index).clone());
            }
            let text = format!("“{}” is open as a project of its own.", store.project.read_untracked().name);
            let back = move || {
                // Its own edits are kept if the site is the very project that was open.
                if store.document().id != portfolio.id {
                    store.replace(portfolio.clone());
                }
                store.view.set(View::Sites);
                store.withdraw("site");
            };
            store.post(Notice {
                topic: "site",
                text,
                is_warning: false,
                action: Some(("Back to the sites", Arc::new(back))),
            });
            if store.options.read_value().views().contains(&View::Gas) {
                store.view.set(View::Gas);
            }
        })
    }
}

#[component]
pub fn FilePanel() -> impl IntoView {
    let (store, keeper) = (store(), expect_context::<Keeper>());
    let count = Memo::new(move |_| store.project.read().sites.len());
    let status = Signal::derive(move || match count.get() {
        many @ 1000.. => format!("{} sites", grouped(many as f64, 0)),
        few => counted(few, "site"),
    });
    let model = move || {
        let project = store.project.read();
        let kind = project.models.first().and_then(|model| models::find(&model.kind, "").ok());
        format!(
            "They run with this project's first model{} and its settings, apart from its closure, bioreactor and collection by year. The project's own waste is not counted.",
            kind.map(|kind| format!(", {},", kind.name)).unwrap_or_default()
        )
    };
    let try_example = move |_| {
        let mut project = dutch_sites();
        project.units = store.system.get_untracked();
        keeper.open_unsaved(project);
        store.tell("Oonk and others observed the gas formed, so this example counts all of it as collected. Bavel and Veendam appear once for each extension of their wells, so the totals count their older waste more than once.");
    };
    view! {
        <Panel title="Sites from a file" status open=true>
            <p class="hint">"A table of waste by site and year, with measured gas if you have it."</p>
            <div class="toolbar">
                <button type="button" class="primary" on:click=move |_| store.import.set(Some(ImportRequest { target: Target::Sites, file: None }))>"Import sites…"</button>
                <button type="button" on:click=try_example>"Try the Dutch sites"</button>
                <Show when=move || { count.get() > 0 }>
                    <button type="button" on:click=move |_| store.edit(|project| project.sites = [].into())>"Remove the sites"</button>
                </Show>
            </div>
            <Show when=move || { count.get() > 0 }><p class="hint">{model}</p></Show>
        </Panel>
    }
}

#[component]
pub fn SavedPanel(chosen: Chosen) -> impl IntoView {
    let keeper = expect_context::<Keeper>();
    let choose = move |ids: Vec<String>| {
        keeper.prefer(PREFERENCE, &ids.join("\n"));
        chosen.ids.set(ids);
    };
    let listed = move || {
        let name = |project: &Project| {
            if project.name.is_empty() { "Untitled project".to_owned() } else { project.name.clone() }
        };
        chosen.all.read().iter().map(|(id, project)| (id.clone(), name(project))).collect::<Vec<_>>()
    };
    let tick = move |(id, name): (String, String)| {
        let id = StoredValue::new(id);
        let on_tick = move |wanted: bool| {
            let others = chosen.ids.get_untracked().into_iter().filter(|other| *other != *id.read_value());
            choose(others.chain(wanted.then(|| id.get_value())).collect());
        };
        view! { <Tick label=name ticked=Signal::derive(move || chosen.ids.read().contains(&id.read_value())) on_tick /> }
    };
    let status = Signal::derive(move || counted(chosen.ticked.read().len(), "project"));
    view! {
        <Show when=move || keeper.is_on()>
            <Panel title="Saved projects" status open=true>
                <Show when=move || !chosen.all.read().is_empty() fallback=|| view! { <p class="hint">"Projects that you work on are saved in this browser, and can then be ticked here."</p> }>
                    <p class="hint">"Each runs with its own first model and settings."</p>
                    <div class="saved-sites"><For each=listed key=Clone::clone children=tick /></div>
                    <div class="toolbar">
                        <button type="button" on:click=move |_| choose(untrack(listed).into_iter().map(|(id, _)| id).collect())>"Tick all"</button>
                        <button type="button" on:click=move |_| choose(Vec::new())>"Tick none"</button>
                    </div>
                </Show>
            </Panel>
        </Show>
    }
}
