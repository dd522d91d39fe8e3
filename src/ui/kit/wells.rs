//! Whether there are wells, and from when.

use super::{Tick, field::FieldRow};
use crate::{
    base::message::Text,
    document::Place,
    engine::site::{NEVER, WELLS_FROM},
    project::form::Form,
    ui::store::store,
};
use leptos::prelude::*;

/// Edits `wells_from` at `place`: a tick for none, or a year. Each replaces the other in one step.
#[component]
pub fn WellsControl(
    place: Place,
    /// Says what holds while neither is given.
    help: Text,
) -> impl IntoView {
    let store = store();
    let settings = Memo::new(move |_| store.with_document(|document| document.settings(place)));
    let has_none =
        Memo::new(move |_| settings.read().get(WELLS_FROM.key).is_some_and(|given| given == NEVER));
    let field = Memo::new(move |_| {
        let mut settings = settings.get();
        if has_none.get() {
            settings.reset(WELLS_FROM.key);
        }
        Form::describe(&settings, |form| _ = form.optional(&WELLS_FROM, help)).remove(0)
    });
    let on_tick = move |is_ticked: bool| {
        store.change(None, |document| document.set(place, WELLS_FROM.key, is_ticked.then(|| NEVER.into())));
    };
    view! {
        <div class="form wells">
            <Tick label=tr!("No wells, and none planned") ticked=has_none on_tick />
            <FieldRow place field is_asked=true />
        </div>
    }
}
