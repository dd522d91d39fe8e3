//! The panel for what stands on the waste.

use crate::{
    document::Place,
    engine::site::{WellsFrom, Works, read_collection},
    project::form::Form,
    ui::{
        kit::{Panel, ParamForm, WellsControl, refused},
        store::store,
    },
};
use leptos::prelude::*;

#[component]
pub fn WorksPanel() -> impl IntoView {
    let store = store();
    let status =
        Memo::new(move |_| match Works::read(&mut Form::new("", &store.project.read().site)).wells_from {
            _ if !store.project.read().cells.is_empty() => tr!("unless a cell has its own"),
            WellsFrom::Unstated => tr!("not stated"),
            WellsFrom::Never => tr!("no wells"),
            WellsFrom::Year(year) => tr!("wells from {year}", year),
        });
    let help = text!(
        "A past year or a planned one. If you enter no year and do not tick the box, wells are assumed since opening"
    );
    view! {
        <Panel title=tr!("Wells and cap") faulty=refused(&["wells_from", "capped_from", "capped_efficiency"]) anchor="wells" status>
            <WellsControl place=Place::Site help />
            <ParamForm place=Place::Site read=|form, _| (read_collection(form), Works::read(form)) />
        </Panel>
    }
}
