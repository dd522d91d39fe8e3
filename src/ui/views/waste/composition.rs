use crate::{
    document::{Place, TableId},
    engine::{
        models::{REGIONS_2019, regional_composition},
        waste::read_composition,
    },
    ui::{
        kit::{Fold, Grid, Panel, ParamForm, Picker},
        store::store,
        words::words,
    },
};
use leptos::prelude::*;

#[component]
pub fn CompositionPanel() -> impl IntoView {
    let store = store();
    let has_periods = Memo::new(move |_| !store.project.read().composition_periods.is_empty());
    let status = Memo::new(move |_| {
        if store.project.read().composition.is_some() || has_periods.get() {
            tr!("your own")
        } else {
            String::new()
        }
    });
    let prompt = (String::new(), tr!("Start from an IPCC 2019 region…"));
    let regions: Vec<_> = std::iter::once(prompt)
        .chain(REGIONS_2019.map(|(key, name, _)| (key.to_owned(), words(name))))
        .collect();
    let adopt = move |key: String| {
        if let Some((.., percentages)) = REGIONS_2019.iter().find(|region| region.0 == key) {
            store.edit(|project| project.composition = Some(regional_composition(*percentages)));
        }
    };
    view! {
        <Panel title=tr!("Composition") anchor="composition" status>
            <p class="hint">{tr!("For the IPCC and CDM models. The rest is inert. Left empty, each model assumes a region's and says so.")}</p>
            <Picker label=tr!("Start from a region's composition") options=regions.clone() value="" on_pick=adopt />
            <ParamForm place=Place::Composition read=|form, _| read_composition(form) />
            <Fold title=tr!("Changes by period") open=has_periods>
                <p class="hint">{tr!("Each row is the whole composition of the waste placed from that year on.")}</p>
                <Grid table=TableId::CompositionPeriods />
            </Fold>
        </Panel>
    }
}
