use super::country::CountryField;
use crate::{
    document::{Place, TableId},
    engine::{
        countries::{COUNTRY, Country, Origin},
        models::{REGIONS_2019, regional_composition},
        waste::read_composition,
    },
    ui::{
        kit::{About, Fold, Grid, Panel, ParamForm, Picker, refused},
        store::store,
        words::words,
    },
};
use leptos::prelude::*;

#[component]
pub fn CompositionPanel() -> impl IntoView {
    let store = store();
    let has_periods = Memo::new(move |_| !store.project.read().composition_periods.is_empty());
    let origin = Memo::new(move |_| Origin::of(&store.project.read()));
    let status = Memo::new(move |_| {
        if origin.read().is_some() && !has_periods.get() {
            tr!("IPCC figures")
        } else if store.project.read().composition.is_some() || has_periods.get() {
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
    let adopt_country = move |country: Option<Country>| {
        store.change(None, |document| {
            document.set(Place::Site, COUNTRY, country.map(|country| country.code().into()));
            if let Some(country) = country {
                document.edit(|project| project.composition = Some(country.composition().0));
            }
        });
    };
    view! {
        <Panel title=tr!("Composition") faulty=refused(&["composition", "composition_periods"]) anchor="composition" status>
            <About text=tr!("The IPCC and CDM models use this. The rest is inert. If you leave it empty, each model assumes a region's composition and says so.") />
            <CountryField label=tr!("Start from a country's figures") place=Place::Site on_pick=adopt_country />
            {move || origin.get().map(|origin| view! { <p class="hint">{words(origin.message())}</p> })}
            <Picker label=tr!("Start from a region's composition") options=regions.clone() value="" on_pick=adopt />
            <ParamForm place=Place::Composition read=|form, _| read_composition(form) />
            <Fold title=tr!("Changes by period") anchor="periods" open=has_periods>
                <p class="hint">{tr!("Each row applies to the waste placed from its year on. A blank share is filled from the period before.")}</p>
                <Grid table=TableId::CompositionPeriods />
            </Fold>
        </Panel>
    }
}
