//! The list of countries, named by the browser so that the page need not carry their names.

use crate::{
    document::Place,
    engine::countries::{COUNTRY, Country},
    ui::{
        kit::{Picker, element_id},
        store::store,
        words::language,
    },
};
use js_sys::{Array, Intl::Collator, JSON, Object};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    type DisplayNames;

    #[wasm_bindgen(constructor, catch, js_namespace = Intl)]
    fn new(locales: &Array, options: &JsValue) -> Result<DisplayNames, JsValue>;

    #[wasm_bindgen(method)]
    fn of(this: &DisplayNames, code: &str) -> Option<String>;
}

/// Pairs of code and name, in the alphabetical order of the page's language.
fn countries() -> Vec<(String, String)> {
    let locales = Array::of1(&language().tag().into());
    let names = JSON::parse(r#"{"type":"region"}"#).and_then(|options| DisplayNames::new(&locales, &options));
    let name =
        |code: &str| names.as_ref().ok().and_then(|names| names.of(code)).unwrap_or_else(|| code.to_owned());
    let compare = Collator::new(&locales, &Object::new()).compare();
    let mut sorted: Vec<(String, String)> = Vec::new();
    for code in Country::all().map(Country::code) {
        let name = name(code);
        let is_before = |other: &str| {
            let order = compare.call2(&JsValue::NULL, &other.into(), &name.as_str().into());
            order.ok().and_then(|order| order.as_f64()).is_some_and(|order| order < 0.0)
        };
        let place = sorted.partition_point(|(_, other)| is_before(other));
        sorted.insert(place, (code.to_owned(), name));
    }
    sorted
}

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
    let options: Vec<_> = std::iter::once((String::new(), tr!("Choose…"))).chain(countries()).collect();
    view! {
        <div class="field country">
            <label for=id.clone()>{label.clone()}</label>
            <Picker id label options value on_pick=move |code: String| on_pick.run(Country::find(&code)) />
        </div>
    }
}
