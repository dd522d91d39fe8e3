//! The Gas view.

mod model;
mod potential;
mod units;
mod worksheets;

use super::measured::MeasuredPanel;
use crate::{
    document::{Place, TableId},
    engine::{
        models::{KINDS, Kind},
        site::{Conditions, Gas, Weather, read_last_year},
    },
    present,
    ui::{
        kit::{Grid, Inputs, Outputs, Panel, ParamForm, Results, Tick, counted},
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
            <Panel title=tr!("Models") status=Signal::derive(move || words(plural!(kinds.read().len(), "{n} ticked", "{n} ticked"))) open=true>
                <div class="tick-list">{KINDS.iter().copied().map(tick).collect_view()}</div>
            </Panel>
            <For each=move || kinds.get() key=Clone::clone children=|(index, kind)| view! { <model::ModelPanel index kind /> } />
            <Panel title=tr!("Gas and collection") open=true>
                <ParamForm place=Place::Site read=|form, _| (Gas::read(form), read_last_year(form)) />
            </Panel>
            <Panel title=tr!("Collection efficiency by year") status=Signal::derive(move || counted(store.project.read().collection_by_year.len(), |n| plural!(n, "{n} change", "{n} changes")))>
                <p class="hint">{tr!("Each value applies until the next one. Before the first, the efficiency above or the model's own applies. Say when the wells started in the Site view.")}</p>
                <Grid table=TableId::Efficiency />
            </Panel>
            <MeasuredPanel />
            <Panel title=tr!("Climate") status=climate>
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

fn tick(kind: &'static Kind) -> impl IntoView {
    let store = store();
    let ticked =
        Signal::derive(move || store.project.read().models.iter().any(|model| model.kind == kind.key));
    let on_tick = move |is_wanted| store.change(None, |document| document.tick_model(kind.key, is_wanted));
    view! { <Tick label=words(kind.name) ticked on_tick attr:title=words(kind.suits) /> }
}
