use super::{language_menu::LanguageMenu, projects::ProjectsDialog, share::ShareDialog, theme::ThemeSwitch};
use crate::{
    base::units::System,
    ui::{
        kit::{Icon, IconButton},
        store::store,
    },
};
use leptos::prelude::*;

#[component]
pub fn Header() -> impl IntoView {
    let store = store();
    let (is_editable, standalone) = (!store.is_read_only(), store.options.read_value().standalone);
    let (shows_projects, shows_share) = (RwSignal::new(false), RwSignal::new(false));
    let name = Memo::new(move |_| store.project.read().name.clone());
    let rename = move |event| {
        store.change(Some("name".to_owned()), |document| {
            document.edit(|project| project.name = event_target_value(&event))
        })
    };
    let units = move |system: System, label: String| {
        view! { <button type="button" aria-pressed=move || (store.system.get() == system).to_string() on:click=move |_| store.set_system(system)>{label}</button> }
    };
    view! {
        <div class="header" role=standalone.then_some("banner")>
            {standalone.then(|| view! { <h1 class="unseen">{tr!("Midden, a landfill gas calculator")}</h1> })}
            <div class="brand">
                <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M2 20c4 0 4.5-16 8.5-16S15 17 22 19" /></svg>
                {tr!("Midden")}
            </div>
            <input
                class="name" type="text" aria-label=tr!("Project name") placeholder=tr!("Name this site") maxlength="120"
                readonly=!is_editable prop:value=name on:input=rename on:blur=move |_| store.end_typing()
            />
            <div class="toolbar">
                {is_editable.then(|| view! { <button type="button" on:click=move |_| shows_projects.set(true)>{tr!("Projects")}</button> })}
                <button type="button" on:click=move |_| shows_share.set(true)>{tr!("Save and share")}</button>
                {is_editable.then(|| view! {
                    <IconButton icon=Icon::UNDO label=tr!("Undo") disabled=Signal::derive(move || !store.can_undo()) on_press=move |()| store.undo() />
                    <IconButton icon=Icon::REDO label=tr!("Redo") disabled=Signal::derive(move || !store.can_redo()) on_press=move |()| store.redo() />
                })}
            </div>
            <div class="toolbar settings">
                <div class="switch" role="group" aria-label=tr!("Units")>{units(System::Metric, tr!("Metric"))} {units(System::Us, tr!("US"))}</div>
                {standalone.then(|| view! { <LanguageMenu /> })}
                <ThemeSwitch />
            </div>
            <Show when=move || shows_projects.get()><ProjectsDialog on_close=move |()| shows_projects.set(false) /></Show>
            <Show when=move || shows_share.get()><ShareDialog on_close=move |()| shows_share.set(false) /></Show>
        </div>
    }
}
