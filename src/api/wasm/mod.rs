//! The WebAssembly exports behind the JavaScript interface.
//!
//! Arguments arrive as JSON text, because serde-wasm-bindgen cannot see unknown keys. Results leave as
//! plain objects.

mod forecast;
mod import;
mod plant;

use crate::{
    base::{
        error::{Error, Result},
        job::Runner,
    },
    project::Project,
};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// A result as a plain object, or an `Error` with `place` and `cause` beside its message.
fn answer<T: Serialize>(result: Result<T>) -> std::result::Result<JsValue, JsValue> {
    Ok(result.map_err(thrown)?.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

pub fn thrown(error: Error) -> JsValue {
    let thrown = js_sys::Error::new(&error.to_string());
    for (key, text) in [("place", error.place()), ("cause", error.cause())] {
        let _ = js_sys::Reflect::set(&thrown, &key.into(), &text.into());
    }
    thrown.into()
}

#[wasm_bindgen]
pub fn estimate(project: &str) -> std::result::Result<JsValue, JsValue> {
    answer(Project::from_json(project).and_then(|project| crate::estimate(&project)))
}

/// A job's file, gathered piece by piece in the engine's own memory.
#[wasm_bindgen]
pub struct FileBytes(Vec<u8>);

#[wasm_bindgen]
impl FileBytes {
    #[wasm_bindgen(constructor)]
    pub fn new(size: usize) -> Self {
        Self(Vec::with_capacity(size))
    }

    pub fn append(&mut self, piece: &[u8]) {
        self.0.extend_from_slice(piece);
    }
}

/// The worker's one entry point.
#[wasm_bindgen(js_name = runJob)]
pub fn run_job(
    name: &str,
    input: &str,
    file: FileBytes,
    on_progress: &js_sys::Function,
) -> std::result::Result<String, JsValue> {
    let mut runners = [crate::import::JOBS, crate::engine::forecast::JOBS, crate::engine::plant::JOBS]
        .into_iter()
        .flatten();
    let runner: &Runner = runners
        .find(|runner| runner.name == name)
        .ok_or_else(|| thrown(Error::invalid(name, "there is no such job")))?;
    let mut progress = |share: f64| {
        let _ = on_progress.call1(&JsValue::NULL, &share.into());
    };
    (runner.run)(input, &file.0, &mut progress).map_err(thrown)
}
