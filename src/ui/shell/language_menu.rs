use crate::{
    language::Language,
    ui::{
        autosave::autosaver,
        kit::{AfterFirstFrame, Icon},
        language_choice::{PREFERENCE, with_region},
        store::store,
        words::{language, set_language},
    },
};
use leptos::prelude::*;

/// The browser's own menu lies unseen over the label, which can then shrink to its globe on a phone.
#[component]
pub fn LanguageMenu() -> impl IntoView {
    let (store, saver) = (store(), autosaver());
    let pick = move |event| {
        let tag = event_target_value(&event);
        saver.set_preference(PREFERENCE, &tag);
        set_language(Language::of(&with_region(&tag)));
        store.language_picked.notify();
    };
    let option = |offered: Language| {
        let tag = offered.tag();
        view! { <option value=tag lang=tag selected={tag == language().tag()}>{offered.name()}</option> }
    };
    view! {
        <div class="language">
            {Icon::GLOBE.draw()}
            <span aria-hidden="true">{language().name()}</span>
            // Its names make the browser look for the fonts of other scripts.
            <AfterFirstFrame>
                <select aria-label=tr!("Language") on:change=pick>{Language::all().map(option).collect_view()}</select>
            </AfterFirstFrame>
        </div>
    }
}
