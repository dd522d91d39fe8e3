use crate::{document::Shelf, ui::host::fresh_id};
use web_sys::Storage;

/// The part of the browser's storage whose keys start with one prefix.
pub struct Browser {
    pub storage: Storage,
    pub prefix: String,
}

impl Shelf for Browser {
    fn keys(&self) -> Vec<String> {
        let key = |index| Some(self.storage.key(index).ok()??.strip_prefix(&self.prefix)?.to_owned());
        (0..self.storage.length().unwrap_or(0)).filter_map(key).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.storage.get_item(&format!("{}{key}", self.prefix)).ok()?
    }

    fn set(&mut self, key: &str, value: &str) -> bool {
        self.storage.set_item(&format!("{}{key}", self.prefix), value).is_ok()
    }

    fn remove(&mut self, key: &str) {
        let _ = self.storage.remove_item(&format!("{}{key}", self.prefix));
    }

    fn now(&self) -> f64 {
        js_sys::Date::now()
    }

    fn fresh_id(&mut self) -> String {
        fresh_id()
    }
}
