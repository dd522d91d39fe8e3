//! Listening to events outside the calculator's own elements.

use leptos::{ev::EventDescriptor, prelude::*};
use wasm_bindgen::{JsCast, closure::Closure};
use web_sys::{Event, EventTarget};

/// Listens until it is dropped.
pub struct Listener {
    target: EventTarget,
    name: String,
    closure: Closure<dyn Fn(Event)>,
}

impl Listener {
    pub fn new<E: EventDescriptor<EventType: JsCast>>(
        target: &EventTarget,
        event: E,
        handle: impl Fn(E::EventType) + 'static,
    ) -> Self {
        Self::named(
            target.clone(),
            event.name().into_owned(),
            Box::new(move |event| handle(event.unchecked_into())),
        )
    }

    fn named(target: EventTarget, name: String, handle: Box<dyn Fn(Event)>) -> Self {
        let closure = Closure::wrap(handle);
        let _ = target.add_event_listener_with_callback(&name, closure.as_ref().unchecked_ref());
        Self { target, name, closure }
    }

    /// Listens for as long as the present component lasts.
    pub fn keep(self) {
        StoredValue::new_local(self);
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        let _ = self
            .target
            .remove_event_listener_with_callback(&self.name, self.closure.as_ref().unchecked_ref());
    }
}
