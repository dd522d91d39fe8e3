//! Lets the user fix the size of any segment.

use crate::{
    engine::plant::{
        collection::{PipeOverrides, SIZES, SegmentId},
        design::Design,
    },
    present::plant::{own_size_status, pipe_size},
    project::form::Form,
    ui::{
        kit::{Icon, IconButton, Panel, Picker, counted, element_id},
        store::store,
        words::words,
    },
};
use leptos::{html, prelude::*};
use std::sync::Arc;

#[component]
pub fn OwnSizes(design: Signal<Option<Arc<Design>>>) -> impl IntoView {
    let store = store();
    let own = Memo::new(move |_| PipeOverrides::read(&mut Form::new("", &store.project.read().collection)));
    let ids_in_layout = Memo::new(move |_| {
        design
            .get()
            .map(|design| design.network.segments.keys().copied().collect::<Vec<_>>())
            .unwrap_or_default()
    });
    let wanted = RwSignal::new(SegmentId::Connector);
    let chosen = Memo::new(move |_| {
        Some(wanted.get())
            .filter(|wanted| ids_in_layout.read().contains(wanted))
            .unwrap_or(SegmentId::Connector)
    });
    let segments = Memo::new(move |_| {
        ids_in_layout
            .read()
            .iter()
            .map(|segment_id| (segment_id.key(), words(segment_id.name())))
            .collect::<Vec<_>>()
    });
    let sizes = Memo::new(move |_| {
        let system = store.system.get();
        let picked =
            design.get().and_then(|design| Some(design.network.segments.get(&chosen.get())?.picked.mm));
        let automatic =
            picked.map_or(tr!("Automatic"), |mm| tr!("Automatic ({size})", size = pipe_size(mm, system)));
        let standard = SIZES.iter().map(|size| (size.mm.to_string(), words(pipe_size(size.mm, system))));
        std::iter::once((String::new(), automatic)).chain(standard).collect::<Vec<_>>()
    });
    let size = Memo::new(move |_| {
        own.read().0.get(&chosen.get()).map(|size| size.mm.to_string()).unwrap_or_default()
    });
    let set = move |segment_id, mm| {
        store.edit(|project| PipeOverrides::set(&mut project.collection, segment_id, mm))
    };

    let body = NodeRef::<html::Div>::new();
    let row = move |(segment_id, mm): (SegmentId, u16)| {
        let note = move || words(own_size_status(design.get().as_deref(), segment_id));
        let reset = move |()| {
            // Its row is about to go, and the focus must not go with it.
            body.get_untracked().iter().for_each(|body| drop(body.focus()));
            set(segment_id, None);
        };
        view! {
            <li>
                <span class="grow">{move || tr!("{segment}: {size}", segment = segment_id.name(), size = pipe_size(mm, store.system.get()))} <span class="hint">{note}</span></span>
                <IconButton icon=Icon::RESET label=tr!("Reset {segment}", segment = segment_id.name()) on_press=reset />
            </li>
        }
    };
    let rows =
        move || own.read().0.iter().map(|(segment_id, size)| (*segment_id, size.mm)).collect::<Vec<_>>();
    let ids = StoredValue::new([element_id(), element_id()]);
    let id = move |index: usize| ids.read_value()[index].clone();
    view! {
        <Panel title=tr!("Your own pipe sizes") anchor="sizes" status=Signal::derive(move || counted(own.read().0.len(), |count| plural!(count, "{n} size", "{n} sizes")))>
            <div class="form choices-made" node_ref=body tabindex="-1">
                <p class="hint">{tr!("Each pipe is the smallest that keeps within the limits, unless you choose another.")}</p>
                <div class="field">
                    <label for=id(0)>{tr!("Segment")}</label>
                    <Picker id=id(0) label=tr!("Segment") options=segments value=Signal::derive(move || chosen.get().key())
                        on_pick=move |key: String| wanted.set(SegmentId::from_key(&key).unwrap_or(SegmentId::Connector)) />
                </div>
                <div class="field">
                    <label for=id(1)>{tr!("Pipe size")}</label>
                    <Picker id=id(1) label=tr!("Pipe size") options=sizes value=size on_pick=move |mm: String| set(chosen.get_untracked(), mm.parse().ok()) />
                </div>
                <ul><For each=rows key=|row| *row children=row /></ul>
            </div>
        </Panel>
    }
}
