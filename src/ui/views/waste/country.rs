//! The list of countries, named by the browser so that the page need not carry their names.

use crate::{
    document::Place,
    engine::countries::{COUNTRY, Country},
    ui::{
        kit::{Picker, element_id, named_in_order},
        store::store,
    },
};
use leptos::prelude::*;

/// Shows the `country` at `place`. Storing a new one is left to `on_pick`.
#[component]
pub fn CountryField(
    label: String,
    place: Place,
    #[prop(into)] on_pick: Callback<Option<Country>>,
) -> impl IntoView {
    let (store, id) = (store(), element_id());
    let value = Memo::new(move |_| {
        let settings = store.with_document(|document| document.settings(place));
        settings.get(COUNTRY).and_then(|code| code.as_str()).unwrap_or_default().to_owned()
    });
    let options: Vec<_> = std::iter::once((String::new(), tr!("Choose…")))
        .chain(named_in_order("region", Country::all().map(|country| country.code().to_owned())))
        .collect();
    view! {
        <div class="field country">
            <label for=id.clone()>{label.clone()}</label>
            <Picker id label options value on_pick=move |code: String| on_pick.run(Country::find(&code)) />
        </div>
    }
}
