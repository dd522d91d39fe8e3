//! The plant calls of the JavaScript interface.

use super::answer;
use crate::project::Project;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn appraise(project: &str) -> Result<JsValue, JsValue> {
    answer(Project::from_json(project).and_then(|project| crate::appraise(&project)))
}
