//! The public calls.
//!
//! Arguments arrive as JSON text, because serde-wasm-bindgen cannot see unknown keys. Results leave as
//! plain objects.

use crate::{
    api::{calls, engineering, import, new_site},
    base::error::Error,
    project::{Project, from_json},
};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// A result as a plain object, or a thrown error.
fn answer<T: Serialize>(result: Result<T, Error>) -> Result<JsValue, JsValue> {
    Ok(result.map_err(thrown)?.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// A JavaScript `Error` with `place` and `cause` beside its message.
pub fn thrown(error: Error) -> JsValue {
    let thrown = js_sys::Error::new(&error.to_string());
    for (key, text) in [("place", error.place()), ("cause", error.cause())] {
        let _ = js_sys::Reflect::set(&thrown, &key.into(), &text.into());
    }
    thrown.into()
}

/// The project, as JSON text.
#[wasm_bindgen(js_name = newSite)]
pub fn start_site(site: &str) -> Result<String, JsValue> {
    let project = from_json("site", site).and_then(|site| new_site::new_site(&site));
    Ok(project.map_err(thrown)?.to_json())
}

#[wasm_bindgen]
pub fn estimate(project: &str) -> Result<JsValue, JsValue> {
    answer(Project::from_json(project).and_then(|project| calls::estimate(&project)))
}

#[wasm_bindgen]
pub fn forecast(project: &str, options: &str) -> Result<JsValue, JsValue> {
    answer(
        Project::from_json(project)
            .and_then(|project| calls::forecast(&project, from_json("options", options)?)),
    )
}

#[wasm_bindgen]
pub fn calibrate(project: &str) -> Result<JsValue, JsValue> {
    answer(Project::from_json(project).and_then(|project| calls::calibrate(&project)))
}

#[wasm_bindgen]
pub fn portfolio(project: &str) -> Result<JsValue, JsValue> {
    answer(Project::from_json(project).and_then(|project| calls::portfolio(&project)))
}

#[wasm_bindgen]
pub fn design(project: &str) -> Result<JsValue, JsValue> {
    answer(Project::from_json(project).and_then(|project| calls::design(&project)))
}

#[wasm_bindgen]
pub fn appraise(project: &str) -> Result<JsValue, JsValue> {
    answer(Project::from_json(project).and_then(|project| calls::appraise(&project)))
}

#[wasm_bindgen]
pub fn compare(project: &str, options: &str) -> Result<JsValue, JsValue> {
    answer(
        Project::from_json(project)
            .and_then(|project| calls::compare(&project, from_json("options", options)?)),
    )
}

#[wasm_bindgen]
pub fn compliance(project: &str, options: &str) -> Result<JsValue, JsValue> {
    answer(
        Project::from_json(project)
            .and_then(|project| calls::compliance(&project, from_json("options", options)?)),
    )
}

#[wasm_bindgen]
pub fn microturbine(inputs: &str) -> Result<JsValue, JsValue> {
    answer(from_json("inputs", inputs).and_then(|inputs| engineering::microturbine(&inputs)))
}

#[wasm_bindgen(js_name = baroPneumatic)]
pub fn baro_pneumatic(inputs: &str) -> Result<JsValue, JsValue> {
    answer(from_json("inputs", inputs).and_then(|inputs| engineering::baro_pneumatic(&inputs)))
}

#[wasm_bindgen(js_name = readWaste)]
pub fn read_waste(bytes: &[u8], file_name: &str, choices: &str) -> Result<JsValue, JsValue> {
    answer(from_json("choices", choices).and_then(|choices| import::read_waste(bytes, file_name, &choices)))
}

#[wasm_bindgen(js_name = readGas)]
pub fn read_gas(bytes: &[u8], file_name: &str, choices: &str) -> Result<JsValue, JsValue> {
    answer(from_json("choices", choices).and_then(|choices| import::read_gas(bytes, file_name, &choices)))
}

#[wasm_bindgen(js_name = readSites)]
pub fn read_sites(bytes: &[u8], file_name: &str, choices: &str) -> Result<JsValue, JsValue> {
    answer(from_json("choices", choices).and_then(|choices| import::read_sites(bytes, file_name, &choices)))
}

/// As JSON text.
#[wasm_bindgen]
pub fn schema() -> String {
    crate::api::schema::schema().to_string()
}
