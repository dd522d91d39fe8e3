//! The Save and share dialog: the project file, the workbook and the link.

use crate::{
    base::{message::verbatim, numbers::DecimalMark},
    document::link,
    ui::{
        autosave::autosaver,
        host::{Host, with_host},
        kit::{Dialog, Tick, in_words},
        store::store,
        words::{MODEL_MADE, language, words},
    },
};
use leptos::{html, prelude::*};

#[component]
pub fn ShareDialog(#[prop(into)] on_close: Callback<()>) -> impl IntoView {
    let (store, saver) = (store(), autosaver());
    let options = store.options.get_value();
    let use_commas = move |commas: bool| {
        store.csv_mark.set(if commas { DecimalMark::Comma } else { DecimalMark::Point });
        saver.set_preference("csv", if commas { "comma" } else { "point" });
    };
    view! {
        <Dialog title=tr!("Save and share") on_close>
            {store.fault.get_untracked().map(|cause| view! { <p class="notice warning"><span><strong>{tr!("An entry needs correcting. Until then, results, files and links leave out the latest changes to its table or field.")} " "</strong> {words(cause)}</span></p> })}
            <div class="choices">
                <button type="button" class="choice" on:click=move |_| store.download_project()>
                    <strong>{tr!("Save project file")}</strong> " " <span>{tr!("Everything you entered, to open again in Midden")}</span>
                </button>
                <crate::ui::views::WorkbookButton />
            </div>
            <Tick label=tr!("Write CSV files with decimal commas and semicolons") ticked=Signal::derive(move || store.csv_mark.get() == DecimalMark::Comma) on_tick=use_commas />
            {options.standalone.then(share_link)}
            {options.hosted.then(|| view! {
                <h3>{tr!("Use Midden offline")}</h3>
                <p>{tr!("This site already works offline once it has loaded. For a laptop that never connects, there is one file that opens with a double click.")} " " <a href="midden.html" on:click=download_single_file>{tr!("Download midden.html")}</a></p>
            })}
            <p class="hint">{tr!("Midden {version}. Nothing you enter leaves this device.", version = verbatim(env!("CARGO_PKG_VERSION")))}</p>
            {language().is_translation().then(|| view! { <p class="hint">{words(MODEL_MADE)}</p> })}
        </Dialog>
    }
}

fn download_single_file(event: web_sys::MouseEvent) {
    event.prevent_default();
    with_host(Host::download_single_file);
}

fn share_link() -> impl IntoView {
    let address = window().location().href().unwrap_or_default();
    let page = address.split('#').next().unwrap_or_default();
    let link = link::write(&store().project.get_untracked()).map(|fragment| format!("{page}{fragment}"));
    let (input, outcome) = (NodeRef::<html::Input>::new(), RwSignal::new(String::new()));
    let copy = move |_| {
        let Some(input) = input.get_untracked() else { return };
        input.select();
        outcome.set(tr!("Selected: press Ctrl+C to copy it."));
        // Pages served over plain HTTP have no clipboard object.
        let clipboard = window().navigator().clipboard();
        if !clipboard.is_undefined() {
            leptos::task::spawn_local(async move {
                if wasm_bindgen_futures::JsFuture::from(clipboard.write_text(&input.value())).await.is_ok() {
                    outcome.try_set(tr!("Copied."));
                }
            });
        }
    };
    let reach = page
        .starts_with("file:")
        .then(|| tr!("This link points to a file, so it opens only where midden.html is at the same path."));
    view! {
        <h3>{tr!("Share link")}</h3>
        {match link {
            Err(error) => view! { <p class="notice warning">{in_words(&error)}</p> }.into_any(),
            Ok(link) => view! {
                <div class="toolbar">
                    <input node_ref=input class="grow" type="text" readonly aria-label=tr!("Share link") value=link />
                    <button type="button" on:click=copy>{tr!("Copy link")}</button>
                </div>
                <p class="hint">{tr!("The project travels inside the link, after the #, so no server sees it.")} " " {reach} " " <strong role="status">{outcome}</strong></p>
            }
            .into_any(),
        }}
    }
}
