//! The import calls of the JavaScript interface.

use super::answer;
use crate::project::from_json;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = readWaste)]
pub fn read_waste(bytes: &[u8], file_name: &str, choices: &str) -> Result<JsValue, JsValue> {
    answer(from_json("choices", choices).and_then(|choices| crate::read_waste(bytes, file_name, &choices)))
}
