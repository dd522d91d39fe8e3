//! Offers an older project the assumptions that a new site gets.

use crate::{
    engine::new_site::{adopt_plant_assumptions, lacks_plant_assumptions},
    ui::store::store,
};
use leptos::prelude::*;

#[component]
pub fn BetterAssumptions() -> impl IntoView {
    let store = store();
    let is_offered = move || !store.is_read_only() && lacks_plant_assumptions(&store.project.read());
    let adopt = move |_| {
        store.edit(adopt_plant_assumptions);
        store.tell(msg!("The project now has the assumptions of a new site. Undo brings the old ones back."));
    };
    view! {
        <Show when=is_offered>
            <p class="notice offer">
                <span>{tr!("This project sizes its plant on the model's curve. A new site uses the forecast, typical well counts and today's costs, and asks for its prices. What you entered would stay.")}</span>
                <button type="button" on:click=adopt>{tr!("Use the better assumptions")}</button>
            </p>
        </Show>
    }
}
