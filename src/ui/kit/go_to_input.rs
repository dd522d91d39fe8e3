//! Takes the user to an input, in whichever view and fold it lies.

use crate::{present::short_answer::Input, ui::store::Store};
use leptos::prelude::*;
use wasm_bindgen::JsCast;

/// The view and then the panel's content are each drawn a frame or so after they are asked for.
const FRAMES_TO_WAIT: u32 = 60;
const FOCUSABLE: &str = ":is(input, select)";

pub fn go_to_input(store: Store, input: Input) {
    store.view.set(input.view);
    seek(store.root.get_value(), input, FRAMES_TO_WAIT);
}

fn seek(root: web_sys::HtmlElement, input: Input, frames_left: u32) {
    request_animation_frame(move || {
        if focus(&root, input).is_none() && frames_left > 0 {
            seek(root, input, frames_left - 1);
        }
    });
}

fn focus(root: &web_sys::HtmlElement, input: Input) -> Option<()> {
    let panel = root.query_selector(&format!("details[data-anchor='{}']", input.panel)).ok()??;
    panel.set_attribute("open", "").ok()?;
    let find = |selector: &str| panel.query_selector(selector).ok().flatten();
    let target = match input.key {
        Some(key) => find(&format!("[data-key='{key}'] {FOCUSABLE}")),
        None => find(".grid-scroll :is(input, textarea)").or_else(|| find(&format!(".form {FOCUSABLE}"))),
    }?;
    panel.scroll_into_view();
    target.unchecked_ref::<web_sys::HtmlElement>().focus().ok()
}
