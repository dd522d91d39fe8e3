//! The choice of units for the Gas view's charts and tables, which the report follows.

use crate::{
    present::gas::{FlowUnit, GasUnits},
    ui::{autosave::autosaver, kit::Picker, store::store, words::words},
};
use leptos::prelude::*;

#[component]
pub fn UnitPickers() -> impl IntoView {
    let (store, saver) = (store(), autosaver());
    let offered = move || FlowUnit::offered(store.system.get());
    let options = Memo::new(move |_| {
        let option =
            |(index, unit): (usize, &FlowUnit)| (index.to_string(), words(unit.name(store.system.get())));
        offered().iter().enumerate().map(option).collect::<Vec<_>>()
    });
    let picker = move |slot: usize, label: String| {
        let value = Signal::derive(move || {
            let chosen = store.gas_units.get().0[slot].as_offered(store.system.get());
            offered().iter().position(|unit| *unit == chosen).unwrap_or(0).to_string()
        });
        let on_pick = move |index: String| {
            if let Some(&unit) = index.parse().ok().and_then(|index: usize| untrack(offered).get(index)) {
                store.gas_units.update(|units| units.0[slot] = unit);
                saver.set_preference(GasUnits::PREFERENCE, &store.gas_units.get_untracked().to_preference());
            }
        };
        view! { <label><span>{label.clone()}</span> <Picker label options value on_pick /></label> }
    };
    view! { <div class="unit-pickers">{picker(0, tr!("Show gas in"))} {picker(1, tr!("Tables also in"))}</div> }
}
