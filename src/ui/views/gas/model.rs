//! One model's panel, drawn from its own description of its parameters.

use crate::{
    document::{Place, TableId},
    engine::{
        models::{self, yield_curve},
        run::read_model,
        site::Conditions,
    },
    ui::{
        kit::{Fold, FoldKey, Grid, Icon, Panel, ParamForm, element_id},
        store::store,
        words::words,
    },
};
use leptos::prelude::*;

/// With the share of methane and the two lists of units, these make the eight inputs that a view opens with.
const INPUTS_IN_SIGHT: usize = 5;

#[component]
pub fn ModelPanel(index: usize, kind: String) -> impl IntoView {
    let store = store();
    let (known, kind_key) = (models::find(&kind, "").ok(), kind.clone());
    let run = move |read: fn(&crate::engine::run::Run) -> String| {
        store.last_run.with(|last_run| {
            last_run.as_ref()?.study.runs.get(index).filter(|run| Some(run.kind) == known).map(read)
        })
    };
    let title = Memo::new(move |_| {
        run(|run| words(&run.name)).unwrap_or_else(|| known.map_or(kind.clone(), |kind| words(kind.name)))
    });
    let is_compared = Memo::new(move |_| store.project.read().models.len() > 1);
    let status = Signal::derive(move || {
        if index == 0 && is_compared.get() { tr!("used in the other views") } else { String::new() }
    });
    let label = Memo::new(move |_| {
        store.project.read().models.get(index).map(|model| model.label.clone()).unwrap_or_default()
    });
    let rename = move |event| {
        let label = event_target_value(&event);
        store.change(Some(Place::Model(index).path("label")), |document| {
            document.edit(|project| project.models[index].label = label)
        });
    };
    let is_fresh_copy = store.project.with_untracked(|project| {
        project.models.get(index).is_some_and(|model| project.models[..index].contains(model))
    });
    // By its kind, so that the panel stays as it was when another model is removed or moved.
    let key = store.project.with_untracked(|project| {
        FoldKey::of((
            &kind_key,
            project.models.iter().take(index).filter(|model| model.kind == kind_key).count(),
        ))
    });
    let faulty = Signal::derive(move || {
        store
            .error
            .read()
            .as_ref()
            .is_some_and(|error| error.place().starts_with(&format!("models[{index}]")))
    });
    let label_id = StoredValue::new(element_id());

    view! {
        <Panel anchor="model" key faulty title status open={!is_compared.get_untracked() || is_fresh_copy}>
            {known.map(|kind| view! {
                <ParamForm place=Place::Model(index) most=INPUTS_IN_SIGHT read=move |form, document| read_model(form, kind, &Conditions::lenient(&document.project)) />
                {(kind.key == yield_curve::KIND.key).then(|| curve_table(index))}
            })}
            <Show when=move || is_compared.get() || !label.read().is_empty()>
                <div class="field">
                    <label for=label_id.get_value()>{tr!("Name in charts")}</label>
                    <input id=label_id.get_value() type="text" maxlength="60" prop:value=label on:input=rename />
                </div>
            </Show>
            <div class="toolbar">
                <button type="button" on:click=move |_| store.edit(|project| project.models.push(project.models[index].clone()))>{Icon::COPY.draw()} {tr!("Compare a copy")}</button>
                {(index > 0).then(|| view! {
                    <button type="button" title=tr!("Emissions, forecasts and plants follow the first model") on:click=move |_| store.edit(|project| project.models[..=index].rotate_right(1))>
                        {Icon::UP.draw()} {tr!("Use in the other views")}
                    </button>
                })}
                <Show when=move || is_compared.get() || known.is_none()>
                    <button type="button" on:click=move |_| store.edit(|project| drop(project.models.remove(index)))>{Icon::DELETE.draw()} {tr!("Remove")}</button>
                </Show>
            </div>
        </Panel>
    }
}

fn curve_table(index: usize) -> impl IntoView {
    let store = store();
    let restore =
        move |_| store.edit(|project| project.models[index].settings.reset(yield_curve::YIELDS.key));
    view! {
        <Fold title=tr!("Yield by age") anchor="yields" open=true>
            <div class="intro">
                <p class="hint">{tr!("Gas from one tonne in each year, at 0 °C. Age 0 is the year of placement. Clear the table and paste your own.")}</p>
                <button type="button" on:click=restore>{tr!("Use Hofstetter's")}</button>
            </div>
            <Grid table=TableId::YieldCurve(index) />
        </Fold>
    }
}
