//! Everything around the views: the header, tabs, headline figures, notices and keeping work.

mod arrivals;
mod header;
pub mod keeper;
mod opening;
mod projects;
mod share;
mod storage;
mod tabs;
mod theme;

use keeper::Keeper;

use super::{
    host::with_host,
    import::ImportDialog,
    kit::{Debounce, Figures, Icon, IconButton},
    store::{Notice, store},
    views,
    words::words,
};
use crate::{base::message::verbatim, present, project::Project};
use leptos::prelude::*;

/// Opens the right project and draws the page.
pub fn start(given: Option<Project>) -> impl IntoView {
    let store = store();
    let keeper = Keeper::provide(store);
    opening::open_first(store, keeper, given);
    if keeper.preference("csv").as_deref() == Some("comma") {
        store.csv_mark.set(crate::base::numbers::DecimalMark::Comma);
    }
    arrivals::listen(store);
    announce_changes();
    if !store.is_started.get_untracked() {
        // A timer and not a frame callback, which a tab in the background never gets.
        Debounce::new().after(0, move || store.is_started.set(true));
    }

    let headline = Memo::new(move |_| {
        store.last_run.with(|last_run| {
            last_run.as_ref().map(|last_run| present::headline(&last_run.study)).unwrap_or_default()
        })
    });
    let basis = move || match (store.last_run.get(), store.fault.get()) {
        (None, _) if store.project.read().waste.is_empty() => tr!("Enter some waste to see results"),
        (None, _) => tr!("No results yet"),
        (_, Some(_)) => tr!("Out of date"),
        (Some(last_run), None) => words(&last_run.study.lead().name),
    };
    let shown = Memo::new(move |_| store.view.get());
    view! {
        <header::Header />
        <section class="bar" aria-label=tr!("Views and headline figures")>
            <tabs::Tabs />
            <div class="headline" class:stale=move || store.fault.read().is_some()>
                <Figures figures=headline />
                <p class="basis">{basis}</p>
            </div>
            <div class="notices" role="status">{move || store.notices.get().into_iter().map(notice).collect_view()}</div>
        </section>
        <div class="views" role=store.options.read_value().standalone.then_some("main")>
            <div class="view" id="midden-view" role="tabpanel" aria-label=move || words(shown.get().name())>
                {move || { let view = shown.get(); untrack(|| views::draw(view)) }}
            </div>
        </div>
        <ImportDialog />
    }
}

fn notice(notice: Notice) -> impl IntoView {
    let store = store();
    view! {
        <p class="notice" class:warning=notice.is_warning>
            <span>{words(notice.text)}</span>
            {notice.action.map(|(label, act)| view! { <button type="button" on:click=move |_| act()>{words(label)}</button> })}
            <IconButton icon=Icon::CLOSE label=tr!("Dismiss") on_press=move |()| store.withdraw(notice.topic) />
        </p>
    }
}

/// Tells the host page of each change, once typing pauses.
fn announce_changes() {
    let (store, pause) = (store(), Debounce::new());
    let announce = move |project: &std::sync::Arc<Project>| {
        let project = project.clone();
        pause.after(100, move || {
            with_host(|host| host.changed(&serde_json::to_string(&project).unwrap_or_default()))
                .unwrap_or_default()
        });
    };
    Effect::watch(
        move || store.project.get(),
        move |project, earlier, _| {
            if earlier.is_some() {
                announce(project)
            }
        },
        false,
    );
    if store.options.read_value().standalone {
        let name = Memo::new(move |_| store.project.read().name.trim().to_owned());
        Effect::new(move || {
            document().set_title(&if name.read().is_empty() {
                tr!("Midden")
            } else {
                tr!("{name} · Midden", name = verbatim(name.get()))
            })
        });
    }
}
