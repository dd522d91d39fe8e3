//! The pressure test's inputs, and its results with the button that scales the model.

use crate::{
    base::limits::LOG_BYTES,
    document::Place,
    engine::pressure_test::{LOG, PressureTest},
    present::forecast::pressure_test_results,
    ui::{
        kit::{About, Blocks, Card, Panel, ParamForm},
        store::store,
    },
};
use leptos::prelude::*;

#[component]
pub fn PressureTestPanel() -> impl IntoView {
    let store = store();
    let log = move || {
        store
            .project
            .read()
            .pressure_test
            .get(LOG)
            .and_then(|log| log.as_str())
            .unwrap_or_default()
            .to_owned()
    };
    let write = move |event| {
        let text = event_target_value(&event);
        if text.len() > LOG_BYTES {
            event_target::<web_sys::HtmlTextAreaElement>(&event).set_value(&untrack(log));
            return store.warn(msg!(
                "The log is over the limit of 1 MB. A reading every ten minutes for a week or two is enough."
            ));
        }
        let place = Place::PressureTest;
        store.change(Some(place.path(LOG)), |document| {
            document.set(place, LOG, (!text.is_empty()).then(|| text.into()))
        });
    };
    view! {
        <Panel title=tr!("Pressure test") anchor="pressure-test">
            <About text=tr!("The baro-pneumatic test measures the gas generated. With the wells off, it compares the pressure in the waste with the air pressure. Paste a log of two days or more, or type the two results of a test.") />
            <textarea rows="4" wrap="off" spellcheck="false" aria-label=tr!("Pressure log") placeholder=tr!("Time or minutes, air pressure, probe pressure") prop:value=log on:input=write></textarea>
            <ParamForm place=Place::PressureTest read=|form, _| PressureTest::read(form) />
        </Panel>
    }
}

#[component]
pub fn PressureTestCard() -> impl IntoView {
    let store = store();
    let results = Memo::new(move |_| {
        store.last_run.get().and_then(|run| pressure_test_results(&run.project, &run.study))
    });
    let blocks =
        Signal::derive(move || results.get().map(|results| results.section.blocks).unwrap_or_default());
    // A model that was scaled from an earlier project must not be written into this one.
    let scaled = move || results.read().as_ref()?.scaled.clone().filter(|_| store.fault.read().is_none());
    let scale = move |_| {
        if let Some(model) = untrack(scaled) {
            store.edit(|project| project.models.iter_mut().take(1).for_each(|first| *first = model.clone()));
            store.tell(msg!("The first model's yield is scaled to the pressure test. Undo brings it back."));
        }
    };
    view! {
        <Show when=move || results.read().is_some()>
            <Card title=tr!("Pressure test")>
                <div class="toolbar">
                    <button type="button" class="primary adopt" disabled=store.is_read_only() aria-disabled=move || scaled().is_none().to_string() on:click=scale>
                        {tr!("Scale the model to the test")}
                    </button>
                </div>
                <Blocks blocks />
            </Card>
        </Show>
    }
}
