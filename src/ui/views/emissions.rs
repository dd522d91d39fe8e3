use super::measured::counted;
use crate::{
    document::{Cell, Place, Spot, TableId},
    engine::{
        emissions::{Gases, LISTED, Tier1, read_inventory_year},
        site::Balance,
    },
    present,
    ui::{
        kit::{Grid, Inputs, Outputs, Panel, ParamForm, Picker, Results},
        store::store,
    },
};
use leptos::prelude::*;

#[component]
pub fn EmissionsView() -> impl IntoView {
    let store = store();
    let prompt = (String::new(), "Add a listed compound…".to_owned());
    let listed: Vec<_> = std::iter::once(prompt)
        .chain(LISTED.iter().map(|compound| (compound.name.to_owned(), compound.name.to_owned())))
        .collect();
    let add = move |name: String| {
        let Some(compound) = LISTED.iter().find(|compound| compound.name == name) else { return };
        store.change(None, |document| {
            document.edit_sheet(TableId::Compounds, |sheet| {
                let row = sheet.rows.len();
                sheet.set(Spot { row, column: 0 }, Cell::Text(name));
                sheet.set(Spot { row, column: 1 }, Cell::Number(compound.ppmv));
            });
        });
    };
    view! {
        <Inputs>
            <Panel title="Methane balance" open=true>
                <ParamForm place=Place::Site read=|form, _| Balance::read(form) />
                <ParamForm place=Place::Emissions read=|form, _| read_inventory_year(form) />
            </Panel>
            <Panel title="Pollutants">
                <ParamForm place=Place::Emissions read=|form, _| Gases::read(form) />
            </Panel>
            <Panel title="Your own concentrations" status=Signal::derive(move || counted(store.project.read().compounds.len(), "compound"))>
                <p class="hint">"Replace a listed compound's concentration, or type a compound of your own with its molecular weight."</p>
                <Picker label="Add a listed compound" options=listed.clone() value="" on_pick=add />
                <Grid table=TableId::Compounds />
            </Panel>
            <Panel title="US Tier 1 NMOC screen">
                <ParamForm place=Place::Emissions read=|form, _| Tier1::read(form) />
            </Panel>
        </Inputs>
        <Outputs>
            <Results of=present::emissions::sections />
        </Outputs>
    }
}
