use super::{header::Header, notices::Notices, page_events, tabs::Tabs};
use crate::{
    base::{message::verbatim, numbers::DecimalMark},
    present::{self, gas::GasUnits},
    ui::{
        autosave::autosaver,
        import::ImportDialog,
        kit::{AfterFirstFrame, Figures, await_first_frame},
        store::{Store, store},
        views,
        words::{language, words},
    },
};
use leptos::prelude::*;

pub fn page() -> impl IntoView {
    let store = store();
    store.csv_mark.set(match autosaver().preference("csv").as_deref() {
        Some("comma") => DecimalMark::Comma,
        Some("point") => DecimalMark::Point,
        _ => language().decimal_mark(),
    });
    if let Some(units) =
        autosaver().preference(GasUnits::PREFERENCE).as_deref().and_then(GasUnits::from_preference)
    {
        store.gas_units.set(units);
    }
    page_events::listen(store);
    if store.options.read_value().standalone {
        show_name_in_title(store);
    }
    if !store.is_started.get_untracked() {
        await_first_frame(store);
    }

    let headline = Memo::new(move |_| {
        store.last_run.with(|last_run| {
            last_run.as_ref().map(|last_run| present::headline(&last_run.study)).unwrap_or_default()
        })
    });
    let basis = move || match (store.last_run.get(), store.fault.get()) {
        (None, _) if !store.project.read().has_waste() => tr!("Enter some waste to see results"),
        (None, _) => tr!("No results yet"),
        (_, Some(_)) => tr!("Out of date"),
        (Some(last_run), None) => words(&last_run.study.lead().name),
    };
    let shown = Memo::new(move |_| store.view.get());
    // Leptos reuses one view's elements for the next, and with them how far they were scrolled.
    Effect::watch(move || shown.track(), move |(), _, _| scroll_to_top(store), false);
    view! {
        <Header />
        <section class="bar" aria-label=tr!("Views and headline figures")>
            <Tabs />
            <div class="headline" class:stale=move || store.fault.read().is_some()>
                <Figures figures=headline />
                <p class="basis">{basis}</p>
            </div>
            <AfterFirstFrame><Notices /></AfterFirstFrame>
        </section>
        <div class="views" role=store.options.read_value().standalone.then_some("main")>
            <div class="view" id="midden-view" role="tabpanel" aria-label=move || words(shown.get().name())>
                {move || { let view = shown.get(); untrack(|| views::draw(view)) }}
            </div>
        </div>
        <AfterFirstFrame><ImportDialog /></AfterFirstFrame>
    }
}

fn scroll_to_top(store: Store) {
    for side in [".inputs", ".outputs"] {
        if let Ok(Some(side)) = store.root.read_value().query_selector(side) {
            side.set_scroll_top(0);
        }
    }
}

fn show_name_in_title(store: Store) {
    let name = Memo::new(move |_| store.project.read().name.trim().to_owned());
    Effect::new(move || {
        document().set_title(&if name.read().is_empty() {
            tr!("Midden")
        } else {
            tr!("{name} · Midden", name = verbatim(name.get()))
        })
    });
}
