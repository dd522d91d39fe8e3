use crate::ui::{
    autosave::autosaver,
    kit::{Icon, IconButton},
    options::Theme,
    store::store,
};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

/// Applies the theme, following the system's unless one was chosen. Only the whole page offers the switch.
#[component]
pub fn ThemeSwitch() -> impl IntoView {
    let (store, saver) = (store(), autosaver());
    let system = StoredValue::new_local(window().match_media("(prefers-color-scheme: dark)").ok().flatten());
    let system_is_dark = move || system.read_value().as_ref().is_some_and(web_sys::MediaQueryList::matches);
    let given = move || match (store.options.read_value().theme, saver.preference("theme").as_deref()) {
        (Theme::Dark, _) | (Theme::Auto, Some("dark")) => Some(true),
        (Theme::Light, _) | (Theme::Auto, Some("light")) => Some(false),
        _ => None,
    };
    let chosen = StoredValue::new(given());
    // The attribute is set before the signal, so that canvases read the new colours.
    let apply = move || {
        let is_dark = chosen.get_value().unwrap_or_else(system_is_dark);
        let _ = store.root.read_value().set_attribute("data-theme", if is_dark { "dark" } else { "light" });
        store.is_dark.set(is_dark);
    };
    apply();
    // This also draws the canvases again, in a new accent colour.
    Effect::watch(
        move || store.options_changed.track(),
        move |_, _, _| {
            chosen.set_value(given());
            apply();
        },
        false,
    );
    let listener = StoredValue::new_local(Closure::<dyn Fn()>::new(apply));
    system
        .read_value()
        .iter()
        .for_each(|system| system.set_onchange(Some(listener.read_value().as_ref().unchecked_ref())));
    on_cleanup(move || {
        _ = system.try_with_value(|system| system.iter().for_each(|system| system.set_onchange(None)))
    });

    let switch = move |()| {
        let is_dark = !store.is_dark.get_untracked();
        // Switching back to the system's theme goes back to following it.
        let choice = Some(is_dark).filter(|is_dark| *is_dark != system_is_dark());
        chosen.set_value(choice);
        saver
            .set_preference("theme", choice.map_or("auto", |is_dark| if is_dark { "dark" } else { "light" }));
        apply();
    };
    let label = Signal::derive(move || {
        if store.is_dark.get() { tr!("Use the light theme") } else { tr!("Use the dark theme") }
    });
    store
        .options
        .read_value()
        .standalone
        .then(|| view! { <IconButton icon=Icon::THEME label on_press=switch /> })
}
