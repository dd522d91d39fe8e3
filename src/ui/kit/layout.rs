//! The frames of a view: inputs on the left, results on the right, and dialogs over both.

use super::{AfterFirstFrame, Icon, IconButton, element_id};
use crate::ui::{store::store, words::words};
use leptos::{html, prelude::*};

#[component]
pub fn Inputs(children: Children) -> impl IntoView {
    let section = NodeRef::<html::Section>::new();
    // Where the two sides stack, the first card of results comes before the inputs.
    let to_inputs = move |_| {
        if let Some(section) = section.get_untracked() {
            section.scroll_into_view();
            let _ = section.focus();
        }
    };
    let store = store();
    let is_example = move || store.with_document(|document| document.drafts.example.is_some());
    view! {
        <p class="example-note" hidden=move || !is_example()>{tr!("These results are for an example, not for your site.")}</p>
        <button type="button" class="to-inputs" on:click=to_inputs>{tr!("Go to the inputs ↓")}</button>
        <section class="inputs" node_ref=section aria-label=tr!("Inputs") tabindex="-1">
            <AfterFirstFrame>{children()}</AfterFirstFrame>
        </section>
    }
}

/// The results side, which says when it no longer matches what is typed.
#[component]
pub fn Outputs(children: Children) -> impl IntoView {
    let store = store();
    let has_results = move || store.last_run.with(Option::is_some);
    let can_discard =
        move || !store.is_read_only() && store.with_document(|document| document.first_fault().is_some());
    let banner = move || {
        store.fault.get().map(|cause| {
            view! {
                <p class="notice warning">
                    <span><strong>{move || if has_results() { tr!("Results are out of date.") } else { tr!("No results yet.") }} " "</strong> {words(cause)}</span>
                    <Show when=can_discard>
                        <button type="button" on:click=move |_| store.change(None, |document| document.discard_first_fault())>{tr!("Discard that entry")}</button>
                    </Show>
                </p>
            }
        })
    };
    view! {
        <section class="outputs" aria-label=tr!("Results") tabindex="0" class:stale=move || store.fault.with(Option::is_some)>
            <div class="staleness" role="status">{banner}</div>
            {children()}
        </section>
    }
}

/// A group of results.
#[component]
pub fn Card(
    #[prop(into)] title: Signal<String>,
    /// A key to find it by, in any language.
    #[prop(into, optional)]
    anchor: Signal<Option<&'static str>>,
    children: Children,
) -> impl IntoView {
    view! {
        <div class="card" data-anchor=anchor tabindex="-1">
            <h2>{title}</h2>
            {children()}
        </div>
    }
}

pub fn scroll_just_into_view(element: &web_sys::Element) {
    let nearest = web_sys::ScrollIntoViewOptions::new();
    nearest.set_block(web_sys::ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&nearest);
}

/// A modal dialog, open for as long as it is drawn.
#[component]
pub fn Dialog(
    #[prop(into)] title: Signal<String>,
    #[prop(into)] on_close: Callback<()>,
    #[prop(optional)] wide: bool,
    children: Children,
) -> impl IntoView {
    let (dialog, heading) = (NodeRef::<html::Dialog>::new(), element_id());
    let opener =
        StoredValue::new_local(store().root.with_value(|root| root.query_selector(":focus").ok().flatten()));
    dialog.on_load(|dialog| {
        let _ = dialog.show_modal();
    });
    // A dialog that is removed rather than closed does not hand focus back by itself.
    on_cleanup(move || {
        if let Some(opener) = opener.try_get_value().flatten() {
            request_animation_frame(move || {
                drop(wasm_bindgen::JsCast::unchecked_ref::<web_sys::HtmlElement>(&opener).focus())
            });
        }
    });
    view! {
        <dialog node_ref=dialog class:wide=wide aria-labelledby=heading.clone() on:close=move |_: web_sys::Event| _ = on_close.try_run(())>
            <div class="dialog-head">
                <h2 id=heading.clone()>{title}</h2>
                <IconButton icon=Icon::CLOSE label=tr!("Close") on_press=on_close />
            </div>
            <div class="dialog-body">{children()}</div>
        </dialog>
    }
}
