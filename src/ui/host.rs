//! What the JavaScript around the calculator does for it. Each calculator has a WebAssembly instance of
//! its own, so one host per thread is one host per calculator.

use super::words::language;
use crate::project::Project;
use std::{cell::RefCell, sync::Arc};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Host;

    /// `project` lacks its sites, which are given only when they differ from the last call's.
    #[wasm_bindgen(method, js_name = projectIs)]
    pub fn project_is(this: &Host, project: &str, new_sites: Option<String>, is_change: bool);
    /// `words` is a JSON object of the sentences that JavaScript shows.
    #[wasm_bindgen(method, js_name = languageIs)]
    fn language_is(this: &Host, tag: &str, words: &str);
    #[wasm_bindgen(method)]
    fn crashed(this: &Host, message: &str, project: Option<String>, unsaved: Vec<String>);
    #[wasm_bindgen(method, js_name = writeAttachment)]
    pub fn write_attachment(this: &Host, prefix: &str, key: &str, text: &str) -> js_sys::Promise;
    #[wasm_bindgen(method, js_name = readAttachment)]
    pub fn read_attachment(this: &Host, prefix: &str, key: &str) -> js_sys::Promise;
    #[wasm_bindgen(method, js_name = removeAttachment)]
    pub fn remove_attachment(this: &Host, prefix: &str, key: &str);
    #[wasm_bindgen(method, js_name = attachmentKeys)]
    pub fn attachment_keys(this: &Host, prefix: &str) -> js_sys::Promise;
    #[wasm_bindgen(method)]
    pub fn download(this: &Host, name: &str, bytes: &[u8]);
    #[wasm_bindgen(method, js_name = downloadCanvas)]
    pub fn download_canvas(this: &Host, name: &str, canvas: &web_sys::HtmlCanvasElement);
    #[wasm_bindgen(method, js_name = downloadSingleFile)]
    pub fn download_single_file(this: &Host);
    #[wasm_bindgen(method)]
    pub fn print(this: &Host, report: &web_sys::Element);
    /// Starts a job in a worker, and gives a function that cancels it.
    #[wasm_bindgen(method, js_name = startJob)]
    pub fn start_job(
        this: &Host,
        name: &str,
        input: &str,
        file: Option<&web_sys::Blob>,
        on_progress: &JsValue,
        on_done: &JsValue,
    ) -> js_sys::Function;
}

thread_local! {
    static HOST: RefCell<Option<Host>> = const { RefCell::new(None) };
    static LATEST: RefCell<Option<Arc<Project>>> = const { RefCell::new(None) };
    static UNSAVED: RefCell<Vec<Arc<Project>>> = const { RefCell::new(Vec::new()) };
}

pub fn install(host: Host) {
    HOST.set(Some(host));
    std::panic::set_hook(Box::new(|panic| {
        let project = LATEST.take().map(|project| project.to_json());
        let unsaved = UNSAVED.take().iter().map(|project| project.to_json()).collect();
        with_host(|host| host.crashed(&panic.to_string(), project, unsaved));
    }));
}

pub fn with_host<T>(call: impl FnOnce(&Host) -> T) -> Option<T> {
    HOST.with_borrow(Clone::clone).as_ref().map(call)
}

/// JavaScript needs some of these sentences when the engine has stopped, so it is given them beforehand.
pub fn tell_language() {
    let words = serde_json::json!({
        "crashed": tr!("Midden met an internal error and has stopped. Your project is safe: save it, then reload the page."),
        "saveProjectFile": tr!("Save project file"),
        "newVersion": tr!("A new version of Midden is ready. Saved projects carry over."),
        "updateNow": tr!("Update now"),
        "later": tr!("Later"),
    });
    with_host(|host| host.language_is(language().tag(), &words.to_string()));
}

/// Keeps the project where a crash can still reach it.
pub fn remember(project: Arc<Project>) {
    LATEST.set(Some(project));
}

/// The same for unsaved projects other than the open one.
pub fn remember_unsaved(projects: Vec<Arc<Project>>) {
    UNSAVED.set(projects);
}

/// Random, so that no other tab makes the same.
pub fn fresh_id() -> String {
    format!("{:x}{:x}", js_sys::Date::now() as u64, (js_sys::Math::random() * 2_f64.powi(48)) as u64)
}

pub fn this_year() -> i32 {
    js_sys::Date::new_0().get_full_year() as i32
}
