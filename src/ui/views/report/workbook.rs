use super::content::{offered_parts, sections_of};
use crate::{
    base::message::Text,
    present::report::{self, ReportPreset},
    ui::{store::store, words::language},
};
use leptos::prelude::*;

#[component]
pub fn WorkbookButton() -> impl IntoView {
    let is_wanted = RwSignal::new(false);
    view! {
        <button type="button" class="choice" on:click=move |_| is_wanted.set(true)>
            <strong>{tr!("Export Excel workbook")}</strong> " "
            <span>{move || if is_wanted.get() { tr!("Working out the results…") } else { tr!("Inputs, assumptions and results on separate sheets") }}</span>
        </button>
        <Show when=move || is_wanted.get()>{download_when_ready(is_wanted)}</Show>
    }
}

fn download_when_ready(is_wanted: RwSignal<bool>) {
    let store = store();
    let parts = offered_parts().into_iter().filter(|part| part.is_in_workbook());
    let parts: Vec<_> =
        parts.map(|part| (part, sections_of(part, Signal::stored(ReportPreset::Everything)))).collect();
    Effect::new(move || {
        let finished = parts.iter().map(|(part, sections)| Some((*part, sections.get()?)));
        let Some(parts) = finished.collect::<Option<Vec<_>>>().filter(|_| is_wanted.get_untracked()) else {
            return;
        };
        is_wanted.set(false);
        let project = store
            .last_run
            .get_untracked()
            .map_or_else(|| store.project.get_untracked(), |last_run| last_run.project);
        match report::workbook(&project, parts, store.year_frame.get_untracked(), &language()) {
            Ok(bytes) => store.download(Text::EMPTY, "xlsx", &bytes),
            Err(error) => store.warn(error.message(project.units)),
        }
    });
}
