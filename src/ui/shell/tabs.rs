use crate::{
    present::View,
    ui::{store::store, words::words},
};
use leptos::{html, prelude::*};

#[component]
pub fn Tabs() -> impl IntoView {
    let store = store();
    let views = StoredValue::new(store.options.read_value().views());
    let list = NodeRef::<html::Div>::new();
    let step = move |event: web_sys::KeyboardEvent| {
        let views = views.get_value();
        let at = views.iter().position(|view| *view == store.view.get_untracked()).unwrap_or(0);
        let to = match event.key().as_str() {
            "ArrowRight" => (at + 1) % views.len(),
            "ArrowLeft" => (at + views.len() - 1) % views.len(),
            "Home" => 0,
            "End" => views.len() - 1,
            _ => return,
        };
        event.prevent_default();
        store.view.set(views[to]);
        if let Some(tab) = list
            .get_untracked()
            .and_then(|list| list.query_selector(&format!(":scope > :nth-child({})", to + 1)).ok()?)
        {
            let _ = wasm_bindgen::JsCast::unchecked_ref::<web_sys::HtmlElement>(&tab).focus();
        }
    };
    let tab = move |view: View| {
        let is_shown = move || store.view.get() == view;
        view! {
            <button
                type="button" role="tab" title=words(view.question()) aria-controls="midden-view"
                aria-selected=move || is_shown().to_string() tabindex=move || if is_shown() { "0" } else { "-1" }
                on:click=move |_| store.view.set(view)
            >
                {words(view.name())}
            </button>
        }
    };
    view! { <div node_ref=list class="tabs" role="tablist" aria-label=tr!("Views") on:keydown=step>{views.get_value().into_iter().map(tab).collect_view()}</div> }
}
