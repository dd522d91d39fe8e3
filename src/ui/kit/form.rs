//! Draws the inputs that a piece of engine code reads.

use super::{
    Fold, FoldKey, counted,
    field::{FieldRow, refusal},
};
use crate::{
    base::message::Text,
    document::{Document, Place},
    engine::plant::money::lenient_exchange,
    project::form::{Field, Form},
    ui::{store::store, words::words},
};
use leptos::prelude::*;
use std::sync::Arc;

/// `read` is the engine's own reading of the settings at `place`; what it gives back is not used.
#[component]
pub fn ParamForm<T: 'static, F: Fn(&mut Form, &Document) -> T + Send + Sync + 'static>(
    place: Place,
    read: F,
    /// Which keys it shows, where the settings are spread over several panels.
    #[prop(default = |_, _| true)]
    shows: Filter,
    /// Which keys Midden asks for, and so explains without a click.
    #[prop(default = |_, _| false)]
    asks: Filter,
    /// Inputs past this many are folded away.
    #[prop(default = usize::MAX)]
    most: usize,
) -> impl IntoView {
    form(place, Arc::new(move |form, document| drop(read(form, document))), shows, asks, most)
}

type Filter = fn(&str, &Document) -> bool;
type Reader = Arc<dyn Fn(&mut Form, &Document) + Send + Sync>;

fn form(place: Place, read: Reader, shows: Filter, asks: Filter, most: usize) -> AnyView {
    let store = store();
    let fields = Memo::new(move |_| {
        store.with_document(|document| {
            let mut fields = Form::describe(&document.settings(place), |form| {
                form.set_exchange(lenient_exchange(&document.project.finance));
                read(form, document);
            });
            fields.retain(|field| shows(field.key, document));
            for field in fields.iter_mut().filter(|field| field.section.is_none()).skip(most) {
                field.section = Some(text!("More settings"));
            }
            fields
        })
    });
    let headings = move || {
        let mut headings: Vec<Text> = Vec::new();
        for heading in fields.read().iter().filter_map(|field| field.section) {
            if !headings.contains(&heading) {
                headings.push(heading);
            }
        }
        headings
    };
    let folded = move |heading: Text| {
        let count = move |counts: fn(&Field) -> bool| {
            fields.read().iter().filter(|field| field.section == Some(heading) && counts(field)).count()
        };
        let status =
            move || counted(count(|field| field.entered), |n| plural!(n, "{n} changed", "{n} changed"));
        let is_faulty = move || {
            let is_wrong =
                |field: &Field| field.fault.is_some() || refusal(store, place, field.key).is_some();
            fields.read().iter().any(|field| field.section == Some(heading) && is_wrong(field))
        };
        view! { <Fold title=words(heading) status=Signal::derive(status) key=FoldKey::of(heading) faulty=Signal::derive(is_faulty)>{rows(place, fields, Some(heading), asks)}</Fold> }
    };
    view! {
        <div class="form">
            {rows(place, fields, None, asks)}
            <For each=headings key=|heading| *heading children=folded />
        </div>
    }
    .into_any()
}

fn rows(place: Place, fields: Memo<Vec<Field>>, section: Option<Text>, asks: Filter) -> impl IntoView {
    let each =
        move || fields.read().iter().filter(|field| field.section == section).cloned().collect::<Vec<_>>();
    let row = move |first: Field| {
        let is_asked = untrack(|| store().with_document(|document| asks(first.key, document)));
        let field = Memo::new(move |last: Option<&Field>| {
            fields.read().iter().find(|field| field.key == first.key).or(last).unwrap_or(&first).clone()
        });
        view! { <FieldRow place field is_asked /> }
    };
    // The label is part of the key, since one key can name different parameters in different models.
    view! { <For each key=|field| (field.key, field.label) children=row /> }
}
