//! The Gas view.

mod choice;
mod model;
mod potential;
mod units;
mod worksheets;

use super::measured::MeasuredPanel;
use crate::{
    document::{Place, TableId},
    engine::site::{Conditions, Gas, Weather, read_last_year},
    present,
    ui::{
        kit::{About, Grid, Inputs, Outputs, Panel, ParamForm, Results, counted, refused},
        store::store,
        words::words,
    },
};
use leptos::prelude::*;

#[component]
pub fn GasView() -> impl IntoView {
    let store = store();
    let kinds = Memo::new(move |_| {
        store.project.read().models.iter().map(|model| model.kind.clone()).enumerate().collect::<Vec<_>>()
    });
    let climate = Memo::new(move |_| {
        Conditions::lenient(&store.project.read())
            .weather
            .climate
            .map(|climate| words(climate.name()))
            .unwrap_or_default()
    });
    view! {
        <Inputs>
            <choice::ModelChoice />
            <For each=move || kinds.get() key=Clone::clone children=|(index, kind)| view! { <model::ModelPanel index kind /> } />
            <Panel title=tr!("Gas and collection") anchor="gas" open=true faulty=refused(&["methane_fraction", "cover", "collection_efficiency", "reference_temperature", "last_year"])>
                <ParamForm place=Place::Site most=1 read=|form, _| (Gas::read(form), read_last_year(form)) />
            </Panel>
            <Panel title=tr!("Collection efficiency by year") anchor="efficiency" faulty=refused(&["collection_by_year"]) status=Signal::derive(move || counted(store.project.read().collection_by_year.len(), |n| plural!(n, "{n} change", "{n} changes")))>
                <About text=tr!("Each value applies until the next one. Before the first, the efficiency above or the model's own applies. Say when the wells started in the Site view.") />
                <Grid table=TableId::Efficiency />
            </Panel>
            <MeasuredPanel />
            <Panel title=tr!("Climate") anchor="climate" faulty=refused(&["temperature_c", "rain_mm", "evaporation_mm"]) status=climate>
                <ParamForm place=Place::Site read=|form, _| Weather::read(form) />
            </Panel>
            <potential::PotentialPanel />
            <worksheets::RecoveryPanel />
        </Inputs>
        <Outputs>
            <units::UnitPickers />
            <Results of=move |_, study| Ok(present::gas::results(study, store.gas_units.get()).into_iter().chain([present::gas::methods(study)]).collect()) />
        </Outputs>
    }
}
