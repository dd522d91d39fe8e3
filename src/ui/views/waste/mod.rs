//! The Site view.

mod builders;
mod cells;
mod composition;
mod country;
mod quick_start;
mod short_answer;
mod streams;
mod this_year;
mod works;

use crate::{
    base::message::verbatim,
    document::Place,
    engine::waste::{Bioreactor, Closure},
    present,
    ui::{
        kit::{Inputs, Outputs, Panel, ParamForm, Results, refused},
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
            <Panel title=tr!("Waste placed") faulty=refused(&["waste"]) anchor="waste" open=true>
                <cells::WasteTable />
            </Panel>
            <cells::CellsPanel />
            <works::WorksPanel />
            <Panel title=tr!("Closure and missing years") anchor="closure" faulty=refused(&["closure_year", "design_capacity_t"])>
                <ParamForm place=Place::Site read=|form, _| Closure::read(form) />
            </Panel>
            <composition::CompositionPanel />
            <super::diversion::DiversionPanel />
            <builders::NoRecords />
            <Panel title=tr!("Bioreactor") anchor="bioreactor" faulty=refused(&["bioreactor"]) status=bioreactor>
                <ParamForm place=Place::Bioreactor read=|form, _| Bioreactor::read(form) />
            </Panel>
            <this_year::ThisYearPanel />
            <quick_start::QuickStart is_first=false />
        </Inputs>
        <Outputs>
            <short_answer::ShortAnswer />
            <Results of=|_, study| Ok(present::cells::overview(study).into_iter().chain([present::gas::overview(study), present::waste::section(study)]).collect()) />
        </Outputs>
    }
}
