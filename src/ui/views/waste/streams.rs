use crate::{
    document::TableId,
    project::Stream,
    ui::{kit::Picker, store::store},
};
use leptos::prelude::*;

/// One list that adds a stream's column to a table of waste, or removes one.
#[component]
pub fn StreamPickers(table: TableId) -> impl IntoView {
    let store = store();
    let used = Memo::new(move |_| store.with_document(|document| document.sheet(table).streams.clone()));
    let options = Memo::new(move |_| {
        let used = used.get();
        let option = |stream: &Stream, label: String| (stream.key().to_owned(), label);
        let unused = Stream::ALL
            .iter()
            .filter(|stream| !used.contains(stream))
            .map(|stream| option(stream, tr!("Add “{stream}”", stream = stream.label())));
        let removable = used
            .iter()
            .filter(|_| used.len() > 1)
            .map(|stream| option(stream, tr!("Remove “{stream}”", stream = stream.label())));
        std::iter::once((String::new(), tr!("Streams…"))).chain(unused).chain(removable).collect::<Vec<_>>()
    });
    let toggle = move |key: String| {
        let Some(&stream) = Stream::ALL.iter().find(|stream| stream.key() == key) else { return };
        store.change(None, |document| {
            document.edit_sheet(table, |sheet| {
                if sheet.streams.contains(&stream) {
                    sheet.remove_stream(stream)
                } else {
                    sheet.streams.push(stream)
                }
            });
        });
    };
    view! { <Picker label=tr!("Add or remove a stream column") options value="" on_pick=toggle /> }
}
