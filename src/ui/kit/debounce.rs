use leptos::prelude::*;
use wasm_bindgen::prelude::*;

// A host page may replace the timers with ones whose ids do not fit the 32 bits that web-sys gives them.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = setTimeout)]
    fn set_timeout(callback: &Closure<dyn FnMut()>, milliseconds: i32) -> JsValue;
    #[wasm_bindgen(js_name = clearTimeout)]
    fn clear_timeout(id: &JsValue);
}

/// Owns its callback, so that a cancelled call is freed at once rather than by the garbage collector.
struct Timer {
    id: JsValue,
    _callback: Closure<dyn FnMut()>,
}

impl Drop for Timer {
    fn drop(&mut self) {
        clear_timeout(&self.id);
    }
}

/// Runs the latest of a burst of calls, once they pause. Nothing runs after its component is gone.
#[derive(Clone, Copy)]
pub struct Debounce(StoredValue<Option<Timer>, LocalStorage>);

impl Debounce {
    pub fn new() -> Self {
        Self(StoredValue::new_local(None))
    }

    pub fn after(self, milliseconds: i32, call: impl FnOnce() + 'static) {
        self.start(milliseconds, Box::new(call));
    }

    fn start(self, milliseconds: i32, call: Box<dyn FnOnce()>) {
        let callback = Closure::once(call);
        self.0.try_set_value(Some(Timer { id: set_timeout(&callback, milliseconds), _callback: callback }));
    }

    pub fn cancel(self) {
        self.0.try_set_value(None);
    }
}
