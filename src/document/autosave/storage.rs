/// What autosave needs of the browser: local storage for entries, and IndexedDB for attachments.
pub trait Storage {
    /// Whether the browser refuses local storage altogether.
    fn is_blocked(&self) -> bool;
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// Whether the value was stored.
    fn set(&mut self, key: &str, value: &str) -> bool;
    fn remove(&mut self, key: &str);
    /// Starts a write. Its end must be reported to `Autosave::attachment_written`.
    fn write_attachment(&mut self, key: &str, text: &str);
    /// Takes effect after any write that was started earlier.
    fn remove_attachment(&mut self, key: &str);
    /// Milliseconds since 1970.
    fn now(&self) -> f64;
    /// A word that no other tab will make.
    fn fresh_id(&mut self) -> String;
}
