use super::parts::offered;
use crate::{
    present::{Block, Section, report},
    ui::{kit::in_words, store::store},
};
use leptos::prelude::*;

#[component]
pub fn WorkbookButton() -> impl IntoView {
    let is_wanted = RwSignal::new(false);
    view! {
        <button type="button" class="choice" on:click=move |_| is_wanted.set(true)>
            <strong>"Export Excel workbook"</strong> " "
            <span>{move || if is_wanted.get() { "Working out the results…" } else { "Inputs, assumptions and results on separate sheets" }}</span>
        </button>
        <Show when=move || is_wanted.get()>{download_when_ready(is_wanted)}</Show>
    }
}

fn download_when_ready(is_wanted: RwSignal<bool>) {
    let store = store();
    // The entered inputs have sheets of their own.
    let parts: Vec<_> = offered().into_iter().skip(1).map(|part| (part.title, (part.content)())).collect();
    Effect::new(move || {
        let sections = |(title, content): &(&'static str, super::parts::Content)| {
            let failed = |error| {
                vec![Section::new(
                    *title,
                    vec![Block::Warnings(vec![format!("{title} is left out: {}", in_words(&error))])],
                )]
            };
            Some((*title, content.get()?.unwrap_or_else(failed)))
        };
        let Some(parts) =
            parts.iter().map(sections).collect::<Option<Vec<_>>>().filter(|_| is_wanted.get_untracked())
        else {
            return;
        };
        is_wanted.set(false);
        let project = store
            .worked
            .get_untracked()
            .map_or_else(|| store.project.get_untracked(), |worked| worked.project);
        match report::workbook(&project, &parts) {
            Ok(bytes) => store.download("", "xlsx", &bytes),
            Err(error) => store.warn(error.to_string()),
        }
    });
}
