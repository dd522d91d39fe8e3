use crate::{
    document::{Place, TableId},
    engine::{
        models::{REGIONS_2019, regional_composition},
        waste::read_composition,
    },
    ui::{
        kit::{Fold, Grid, Panel, ParamForm, Picker},
        store::store,
    },
};
use leptos::prelude::*;

#[component]
pub fn CompositionPanel() -> impl IntoView {
    let store = store();
    let has_periods = Memo::new(move |_| !store.project.read().composition_periods.is_empty());
    let status = Memo::new(move |_| {
        if store.project.read().composition.is_some() || has_periods.get() { "your own" } else { "" }
            .to_owned()
    });
    let prompt = (String::new(), "Start from an IPCC 2019 region…".to_owned());
    let regions: Vec<_> = std::iter::once(prompt)
        .chain(REGIONS_2019.map(|(key, name, _)| (key.to_owned(), name.to_owned())))
        .collect();
    let adopt = move |key: String| {
        if let Some((.., percentages)) = REGIONS_2019.iter().find(|region| region.0 == key) {
            store.edit(|project| project.composition = Some(regional_composition(*percentages)));
        }
    };
    view! {
        <Panel title="Composition" status>
            <p class="hint">"For the IPCC and CDM models. The rest is inert. Left empty, each model assumes a region's and says so."</p>
            <Picker label="Start from a region's composition" options=regions.clone() value="" on_pick=adopt />
            <ParamForm place=Place::Composition read=|form, _| read_composition(form) />
            <Fold title="Changes by period" open=has_periods>
                <p class="hint">"Each row is the whole composition of the waste placed from that year on."</p>
                <Grid table=TableId::CompositionPeriods />
            </Fold>
        </Panel>
    }
}
