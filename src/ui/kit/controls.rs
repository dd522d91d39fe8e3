//! Small controls that are not tied to a project's form.

use crate::{
    base::message::{Text, verbatim},
    ui::words::words,
};
use leptos::prelude::*;

/// Stroked outlines on a 16-unit square.
#[derive(Clone, Copy)]
pub struct Icon(&'static str);

impl Icon {
    pub const UNDO: Self = Self("M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7");
    pub const REDO: Self = Self("m10.5 3 3 3-3 3m3-3H6a3.5 3.5 0 0 0 0 7h3");
    pub const RESET: Self = Self("M3 2.5V6h3.5M3.3 6A5 5 0 1 1 3 9");
    pub const CLOSE: Self = Self("m4 4 8 8m0-8-8 8");
    pub const COPY: Self = Self("M6 6h7v7H6zM3 10V3h7");
    pub const DELETE: Self = Self("M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9");
    pub const DOWNLOAD: Self = Self("M8 2.5v8M4.5 7.5 8 11l3.5-3.5M3 13.5h10");
    pub const RENAME: Self = Self("m3 13 .7-3.2 7-7 2.5 2.5-7 7z");
    pub const MORE: Self = Self("M3 8h.01M8 8h.01M13 8h.01");
    pub const ABOUT: Self = Self("M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2zm0 5.5V11m0-5.8v.01");
    pub const UP: Self = Self("M8 13V3M4 7l4-4 4 4");
    pub const GLOBE: Self =
        Self("M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2zM2 8h12M8 2c-3.5 3-3.5 9 0 12 3.5-3 3.5-9 0-12");
    pub const THEME: Self = Self("M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11zm0 0v11M10 3v10m2-8.5v7");

    pub fn draw(self) -> impl IntoView {
        view! {
            <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
                <path d=self.0 />
            </svg>
        }
    }
}

#[component]
pub fn IconButton(
    icon: Icon,
    #[prop(into)] label: Signal<String>,
    #[prop(into)] on_press: Callback<()>,
    #[prop(into, optional)] disabled: Signal<bool>,
) -> impl IntoView {
    view! {
        <button type="button" class="plain square" aria-label=label title=label disabled=disabled on:click=move |_| on_press.run(())>
            {icon.draw()}
        </button>
    }
}

#[component]
pub fn ExportButton(
    format: Text,
    #[prop(into)] title: Signal<String>,
    #[prop(into)] on_press: Callback<()>,
) -> impl IntoView {
    view! {
        <button type="button" class="plain export" aria-label=move || tr!("Download {format}: {title}", format, title = verbatim(title.get())) on:click=move |_| on_press.run(())>
            {Icon::DOWNLOAD.draw()} {words(format)}
        </button>
    }
}

#[component]
pub fn Tick(
    #[prop(into)] label: String,
    #[prop(into)] ticked: Signal<bool>,
    #[prop(into)] on_tick: Callback<bool>,
    #[prop(into, optional)] disabled: Signal<bool>,
) -> impl IntoView {
    view! {
        <label class="tick">
            <input type="checkbox" prop:checked=ticked disabled=disabled on:change=move |event| on_tick.run(event_target_checked(&event)) />
            <span>{label}</span>
        </label>
    }
}
