use crate::{
    document::{Place, TableId},
    engine::site::meter_reference,
    import::Target,
    ui::{
        import_request::ImportRequest,
        kit::{Grid, Panel, ParamForm, counted, refused},
        store::store,
    },
};
use leptos::prelude::*;

#[component]
pub fn MeasuredPanel(#[prop(optional)] open: bool) -> impl IntoView {
    let store = store();
    let status = Signal::derive(move || {
        counted(store.project.read().measured.len(), |n| plural!(n, "{n} year", "{n} years"))
    });
    view! {
        <Panel title=tr!("Measured recovery") faulty=refused(&["measured"]) status open anchor="measured">
            <div class="intro">
                <p class="hint">{tr!("Gas collected in each year: its mean flow and methane share, or the mass of methane.")}</p>
                <button type="button" on:click=move |_| store.import.set(Some(ImportRequest { target: Target::Measured, files: Vec::new() }))>{tr!("Import gas…")}</button>
            </div>
            <Grid table=TableId::Measured />
            <ParamForm place=Place::Site read=|form, document| meter_reference(form, document.project.units) />
        </Panel>
    }
}
