//! The Site view.

mod builders;
mod composition;
mod country;
mod quick_start;
mod short_answer;
mod streams;
mod this_year;
mod works;

use crate::{
    base::message::verbatim,
    document::{Place, TableId},
    engine::waste::{Bioreactor, Closure},
    import::Target,
    present,
    ui::{
        import_request::ImportRequest,
        kit::{Grid, Inputs, Outputs, Panel, ParamForm, Results},
        store::store,
    },
};
use leptos::prelude::*;

#[component]
pub fn WasteView() -> impl IntoView {
    let store = store();
    let bioreactor = Memo::new(move |_| {
        store
            .project
            .read()
            .bioreactor
            .get("start_year")
            .map(|year| tr!("from {year}", year = verbatim(year.to_string())))
            .unwrap_or_default()
    });
    view! {
        <Inputs>
            <quick_start::QuickStart is_first=true />
            <Panel title=tr!("Waste placed") anchor="waste" open=true>
                <div class="toolbar">
                    <button type="button" on:click=move |_| store.import.set(Some(ImportRequest { target: Target::Waste, file: None }))>{tr!("Import a file…")}</button>
                    <streams::StreamPickers />
                </div>
                <Grid table=TableId::Waste />
            </Panel>
            <works::WorksPanel />
            <Panel title=tr!("Closure and missing years")>
                <ParamForm place=Place::Site read=|form, _| Closure::read(form) />
            </Panel>
            <composition::CompositionPanel />
            <builders::NoRecords />
            <Panel title=tr!("Bioreactor") status=bioreactor>
                <ParamForm place=Place::Bioreactor read=|form, _| Bioreactor::read(form) />
            </Panel>
            <this_year::ThisYearPanel />
            <quick_start::QuickStart is_first=false />
        </Inputs>
        <Outputs>
            <short_answer::ShortAnswer />
            <Results of=|_, study| Ok(vec![present::gas::overview(study), present::waste::section(study)]) />
        </Outputs>
    }
}
