//! What a worker calls to run a job.

use crate::api::jobs;
use wasm_bindgen::prelude::*;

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

/// Gives the job's result or its error, as JSON. It throws only if the engine crashes.
#[wasm_bindgen(js_name = runJob)]
pub fn run_job(name: &str, input: &str, file: FileBytes, on_progress: &js_sys::Function) -> String {
    jobs::run_by_name(name, input, &file.0, &mut |share| {
        let _ = on_progress.call1(&JsValue::NULL, &share.into());
    })
}
