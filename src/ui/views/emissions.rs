use crate::{
    document::{CellAddress, Place, SheetCell, TableId},
    engine::{
        emissions::{Gases, LISTED, Tier1, read_inventory_year},
        site::Balance,
    },
    present,
    ui::{
        kit::{Grid, Inputs, Outputs, Panel, ParamForm, Picker, Results, counted},
        store::store,
        words::words,
    },
};
use leptos::prelude::*;

#[component]
pub fn EmissionsView() -> impl IntoView {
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
        <Inputs>
            <Panel title=tr!("Methane balance") open=true>
                <ParamForm place=Place::Site read=|form, _| Balance::read(form) />
                <ParamForm place=Place::Emissions read=|form, _| read_inventory_year(form) />
            </Panel>
            <Panel title=tr!("Pollutants")>
                <ParamForm place=Place::Emissions read=|form, _| Gases::read(form) />
            </Panel>
            <Panel title=tr!("Your own concentrations") status=Signal::derive(move || counted(store.project.read().compounds.len(), |n| plural!(n, "{n} compound", "{n} compounds")))>
                <p class="hint">{tr!("Replace a listed compound's concentration, or type a compound of your own with its molecular weight.")}</p>
                <Picker label=tr!("Add a listed compound") options=listed.clone() value="" on_pick=add />
                <Grid table=TableId::Compounds />
            </Panel>
            <Panel title=tr!("US Tier 1 NMOC screen")>
                <ParamForm place=Place::Emissions read=|form, _| Tier1::read(form) />
            </Panel>
        </Inputs>
        <Outputs>
            <Results of=present::emissions::sections />
        </Outputs>
    }
}
