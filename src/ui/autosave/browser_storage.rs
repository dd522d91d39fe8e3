use crate::{
    document::autosave::Storage,
    ui::host::{fresh_id, with_host},
};
use leptos::prelude::*;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};

/// Names the project to reopen.
const LAST: &str = "last";

/// The part of the browser's storage whose keys start with one prefix.
pub struct BrowserStorage {
    pub prefix: String,
    local: Option<web_sys::Storage>,
    /// This tab's own storage, so that a reload reopens its project and not another tab's.
    tab: Option<web_sys::Storage>,
    /// Told an attachment's key, and whether it was written.
    on_write_end: Callback<(String, bool)>,
}

impl BrowserStorage {
    pub fn new(prefix: String, on_write_end: Callback<(String, bool)>) -> Self {
        let (local, tab) =
            (window().local_storage().ok().flatten(), window().session_storage().ok().flatten());
        Self { prefix, local, tab, on_write_end }
    }

    fn full_key(&self, key: &str) -> String {
        format!("{}{key}", self.prefix)
    }

    /// The id of the project that this tab, or else this browser, last worked on.
    pub fn last_project(&self) -> Option<String> {
        self.tab.as_ref().and_then(|tab| tab.get_item(&self.full_key(LAST)).ok()?).or_else(|| self.get(LAST))
    }

    pub fn set_last_project(&mut self, stored_id: &str) {
        self.set(LAST, stored_id);
        self.tab.iter().for_each(|tab| _ = tab.set_item(&self.full_key(LAST), stored_id));
    }
}

impl Storage for BrowserStorage {
    fn is_blocked(&self) -> bool {
        self.local.is_none()
    }

    fn keys(&self) -> Vec<String> {
        let Some(local) = &self.local else { return Vec::new() };
        let key = |index| Some(local.key(index).ok()??.strip_prefix(&self.prefix)?.to_owned());
        (0..local.length().unwrap_or(0)).filter_map(key).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.local.as_ref()?.get_item(&self.full_key(key)).ok()?
    }

    fn set(&mut self, key: &str, value: &str) -> bool {
        self.local.as_ref().is_some_and(|local| local.set_item(&self.full_key(key), value).is_ok())
    }

    fn remove(&mut self, key: &str) {
        self.local.iter().for_each(|local| _ = local.remove_item(&self.full_key(key)));
    }

    fn write_attachment(&mut self, key: &str, text: &str) {
        let writing = with_host(|host| host.write_attachment(&self.prefix, key, text));
        let (key, on_write_end) = (key.to_owned(), self.on_write_end);
        spawn_local(async move { _ = on_write_end.try_run((key, result_of(writing).await.is_some())) });
    }

    fn remove_attachment(&mut self, key: &str) {
        with_host(|host| host.remove_attachment(&self.prefix, key));
    }

    fn now(&self) -> f64 {
        js_sys::Date::now()
    }

    fn fresh_id(&mut self) -> String {
        fresh_id()
    }
}

async fn result_of(promise: Option<js_sys::Promise>) -> Option<JsValue> {
    JsFuture::from(promise?).await.ok()
}

pub async fn read_attachment(prefix: &str, key: &str) -> Option<String> {
    result_of(with_host(|host| host.read_attachment(prefix, key))).await?.as_string()
}

pub async fn attachment_keys(prefix: &str) -> Vec<String> {
    let keys = result_of(with_host(|host| host.attachment_keys(prefix))).await;
    keys.iter().flat_map(js_sys::Array::from).filter_map(|key| key.as_string()).collect()
}
