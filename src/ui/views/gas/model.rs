//! One model's panel, drawn from its own description of its parameters.

use crate::{
    document::{Place, TableId},
    engine::{
        models::{self, yield_curve},
        run::read_model,
        site::Conditions,
    },
    ui::{
        kit::{Fold, Grid, Icon, Panel, ParamForm, element_id},
        store::store,
        words::words,
    },
};
use leptos::prelude::*;

#[component]
pub fn ModelPanel(index: usize, kind: String) -> impl IntoView {
    let store = store();
    let known = models::find(&kind, "").ok();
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
    let label_id = StoredValue::new(element_id());

    view! {
        <Panel anchor="model" title status open={!is_compared.get_untracked() || is_fresh_copy}>
            {known.map(|kind| view! {
                <p class="suits">{words(kind.suits)}</p>
                <ParamForm place=Place::Model(index) read=move |form, document| read_model(form, kind, &Conditions::lenient(&document.project)) />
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
        <Fold title=tr!("Yield by age") open=true>
            <div class="intro">
                <p class="hint">{tr!("Gas from one tonne in each year, at 0 °C. Age 0 is the year of placement. Clear the table and paste your own.")}</p>
                <button type="button" on:click=restore>{tr!("Use Hofstetter's")}</button>
            </div>
            <Grid table=TableId::YieldCurve(index) />
        </Fold>
    }
}
