//! Names of countries and currencies. The browser gives them, so that the page need not carry them.

use crate::ui::words::language;
use js_sys::{Array, Intl::Collator, JSON, Object};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    type DisplayNames;

    #[wasm_bindgen(constructor, catch, js_namespace = Intl)]
    fn new(locales: &Array, options: &JsValue) -> Result<DisplayNames, JsValue>;

    #[wasm_bindgen(method)]
    fn of(this: &DisplayNames, code: &str) -> Option<String>;
}

fn locales() -> Array {
    Array::of1(&language().tag().into())
}

/// Pairs of code and name, in the alphabetical order of the page's language. `kind` is `region` or `currency`.
pub fn named_in_order(kind: &str, codes: impl Iterator<Item = String>) -> Vec<(String, String)> {
    let options = JSON::parse(&format!(r#"{{"type":"{kind}"}}"#));
    let names = options.and_then(|options| DisplayNames::new(&locales(), &options));
    let compare = Collator::new(&locales(), &Object::new()).compare();
    let mut sorted: Vec<(String, String)> = Vec::new();
    for code in codes {
        let name = names.as_ref().ok().and_then(|names| names.of(&code)).unwrap_or_else(|| code.clone());
        let is_before = |other: &str| {
            let order = compare.call2(&JsValue::NULL, &other.into(), &name.as_str().into());
            order.ok().and_then(|order| order.as_f64()).is_some_and(|order| order < 0.0)
        };
        let place = sorted.partition_point(|(_, other)| is_before(other));
        sorted.insert(place, (code, name));
    }
    sorted
}
