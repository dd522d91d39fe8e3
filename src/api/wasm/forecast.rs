//! The forecast call of the JavaScript interface.

use super::answer;
use crate::project::{Project, from_json};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn forecast(project: &str, options: &str) -> Result<JsValue, JsValue> {
    answer(
        Project::from_json(project)
            .and_then(|project| crate::forecast(&project, from_json("options", options)?)),
    )
}
