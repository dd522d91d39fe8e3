//! The whole page paints its answer and first chart before it builds the rest.

use super::Debounce;
use crate::ui::store::{Store, store};
use leptos::prelude::*;

/// A tab in the background gets no frames, so it waits no longer than this for one.
const LONGEST_WAIT_MS: i32 = 200;

/// Sets `is_started` once the first frame is painted.
pub fn await_first_frame(store: Store) {
    let timer = Debounce::new();
    let start = move || store.is_started.set(true);
    timer.after(LONGEST_WAIT_MS, start);
    request_animation_frame(move || timer.after(0, start));
}

/// Content that the first frame goes without. Its coming should move little that is in sight.
#[component]
pub fn AfterFirstFrame(children: Children) -> AnyView {
    let is_started = store().is_started;
    if is_started.get_untracked() {
        return children();
    }
    let (is_due, mut children) = (Memo::new(move |_| is_started.get()), Some(children));
    (move || children.take_if(|_| is_due.get()).map(untrack)).into_any()
}
