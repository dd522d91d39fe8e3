//! The Emissions view.

use super::measured::MeasuredPanel;
use crate::{
    document::{CellAddress, Place, SheetCell, TableId},
    engine::{
        emissions::{Burning, Gases, LISTED, SURVEYS, Surveys},
        models::subpart_hh::KIND,
        rules::{
            Chosen, acm0001::Crediting, nmoc::NmocRule, read_inventory_year, screens::read_california,
            subpart_hh::Monitoring,
        },
        run::read_model,
        site::{Balance, Conditions, read_rain},
        waste::read_capacity,
    },
    present,
    project::form::Form,
    ui::{
        kit::{Fold, Grid, Inputs, Outputs, Panel, ParamForm, Picker, Results, counted, refused},
        store::store,
        words::words,
    },
};
use leptos::prelude::*;

#[component]
pub fn EmissionsView() -> impl IntoView {
    let store = store();
    let chosen = Memo::new(move |_| {
        let project = store.project.read();
        Chosen::read(&mut Form::new("", &project.emissions), &project)
    });
    let passes = Signal::derive(move || {
        let count =
            store.project.read().emissions.get(SURVEYS).and_then(|rows| rows.as_array()).map_or(0, Vec::len);
        counted(count, |n| plural!(n, "{n} survey", "{n} surveys"))
    });
    view! {
        <Inputs>
            <Panel title=tr!("Methane balance") anchor="balance" faulty=refused(&["oxidation", "flare", "destruction_efficiency", "gwp_source", "gwp"]) open=true>
                <ParamForm place=Place::Emissions read=|form, _| read_inventory_year(form) />
                <ParamForm place=Place::Site read=|form, _| Balance::read(form) />
            </Panel>
            <Panel title=tr!("Which rules matter?") anchor="rules" open=true>
                <ParamForm place=Place::Emissions read=|form, document| Chosen::read(form, &document.project) />
            </Panel>
            <Show when=move || chosen.get().nmoc>
                <Panel title=tr!("Size and tier, for NMOC") anchor="nmoc">
                    <ParamForm place=Place::Site read=|form, _| (read_capacity(form), read_rain(form)) />
                    <ParamForm place=Place::Emissions read=|form, document| NmocRule::read(form, &document.project) />
                </Panel>
            </Show>
            <Show when=move || chosen.get().subpart_hh><SubpartHhPanel /></Show>
            <Show when=move || chosen.get().california>
                <Panel title=tr!("Heat input, for California") anchor="california">
                    <ParamForm place=Place::Emissions read=|form, _| read_california(form) />
                </Panel>
            </Show>
            <Show when=move || chosen.get().acm0001>
                <Panel title=tr!("The project, for carbon credits") anchor="credits">
                    <ParamForm place=Place::Emissions read=|form, _| Crediting::read(form) />
                </Panel>
            </Show>
            <Show when=move || chosen.get().pollutants><PollutantPanels /></Show>
            <MeasuredPanel />
            <Panel title=tr!("Measured emissions") anchor="surveys" status=passes>
                <p class="hint">{tr!("Methane from a surface survey, an aircraft or a satellite. Give each survey a row.")}</p>
                <Grid table=TableId::Surveys />
                <ParamForm place=Place::Emissions read=|form, _| Surveys::read(form) />
            </Panel>
        </Inputs>
        <Outputs>
            <Results of=present::emissions::sections />
        </Outputs>
    }
}

#[component]
fn SubpartHhPanel() -> impl IntoView {
    let store = store();
    let model =
        Memo::new(move |_| store.project.read().models.iter().position(|model| model.kind == KIND.key));
    let add = move |_| store.change(None, |document| document.tick_model(KIND.key, true));
    let of_model = move || {
        match model.get() {
        Some(index) => view! {
            <ParamForm place=Place::Model(index) read=|form, document| read_model(form, &KIND, &Conditions::lenient(&document.project)) />
        }
        .into_any(),
        None => view! {
            <div class="intro">
                <p class="hint">{tr!("The rule's defaults are in use. Add its model to the project to change them.")}</p>
                <button type="button" on:click=add>{tr!("Add the model")}</button>
            </div>
        }
        .into_any(),
    }
    };
    view! {
        <Panel title=tr!("Hours and cover, for subpart HH") anchor="subpart-hh">
            <ParamForm place=Place::Emissions read=|form, _| Monitoring::read(form) />
            <Fold title=tr!("Edition, waste and areas by cover") anchor="model">{of_model}</Fold>
        </Panel>
    }
}

#[component]
fn PollutantPanels() -> impl IntoView {
    let store = store();
    let prompt = (String::new(), tr!("Add a listed compound…"));
    let listed: Vec<_> = std::iter::once(prompt)
        .chain(LISTED.iter().map(|compound| (compound.key().to_owned(), words(compound.name))))
        .collect();
    let add = move |name: String| {
        let Some(compound) = LISTED.iter().find(|compound| compound.key() == name) else { return };
        store.change(None, |document| {
            document.edit_sheet(TableId::Compounds, |sheet| {
                let row = sheet.rows.len();
                sheet.set(CellAddress { row, column: 0 }, SheetCell::Text(name));
                sheet.set(CellAddress { row, column: 1 }, SheetCell::Number(compound.ppmv));
            });
        });
    };
    view! {
        <Panel title=tr!("Pollutants") anchor="pollutants">
            <ParamForm place=Place::Emissions read=|form, _| (Gases::read(form), Burning::read(form)) />
        </Panel>
        <Panel title=tr!("Your own concentrations") anchor="compounds" status=Signal::derive(move || counted(store.project.read().compounds.len(), |n| plural!(n, "{n} compound", "{n} compounds")))>
            <p class="hint">{tr!("Replace a listed compound's concentration, or type a compound of your own with its molecular weight.")}</p>
            <Picker label=tr!("Add a listed compound") options=listed.clone() value="" on_pick=add />
            <Grid table=TableId::Compounds />
        </Panel>
    }
}
