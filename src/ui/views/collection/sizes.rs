//! Lets the user fix the size of any segment.

use crate::{
    engine::plant::collection::{Design, Overrides, SIZES, Stretch},
    present::plant::pipe_size,
    ui::{
        kit::{Icon, IconButton, Panel, Picker, element_id},
        store::store,
        views::measured::counted,
    },
};
use leptos::{html, prelude::*};
use std::sync::Arc;

#[component]
pub fn OwnSizes(design: Signal<Option<Arc<Design>>>) -> impl IntoView {
    let store = store();
    let own = Memo::new(move |_| {
        Overrides::split(&store.project.read().collection).map(|(own, _)| own).unwrap_or_default()
    });
    let stretches = Memo::new(move |_| {
        design
            .get()
            .map(|design| design.network.segments.keys().copied().collect::<Vec<_>>())
            .unwrap_or_default()
    });
    let wanted = RwSignal::new(Stretch::Connector);
    let chosen = Memo::new(move |_| {
        Some(wanted.get()).filter(|wanted| stretches.read().contains(wanted)).unwrap_or(Stretch::Connector)
    });
    let segments = Memo::new(move |_| {
        stretches.read().iter().map(|stretch| (stretch.key(), stretch.name())).collect::<Vec<_>>()
    });
    let sizes = Memo::new(move |_| {
        let system = store.system.get();
        let picked =
            design.get().and_then(|design| Some(design.network.segments.get(&chosen.get())?.picked.mm));
        let automatic =
            picked.map_or("Automatic".to_owned(), |mm| format!("Automatic ({})", pipe_size(mm, system)));
        let standard = SIZES.iter().map(|size| (size.mm.to_string(), pipe_size(size.mm, system)));
        std::iter::once((String::new(), automatic)).chain(standard).collect::<Vec<_>>()
    });
    let size = Memo::new(move |_| {
        own.read().0.get(&chosen.get()).map(|size| size.mm.to_string()).unwrap_or_default()
    });
    let set = move |stretch, mm| store.edit(|project| Overrides::set(&mut project.collection, stretch, mm));

    let body = NodeRef::<html::Div>::new();
    let row = move |(stretch, mm): (Stretch, u16)| {
        let note = move || match design
            .get()
            .and_then(|design| Some(design.network.segments.get(&stretch)?.breaks_a_limit()))
        {
            Some(true) => "⚠ Breaks a limit",
            Some(false) => "Within the limits",
            None => "Not in this layout",
        };
        let reset = move |()| {
            // Its row is about to go, and the focus must not go with it.
            body.get_untracked().iter().for_each(|body| drop(body.focus()));
            set(stretch, None);
        };
        view! {
            <li>
                <span class="grow">{move || format!("{}: {}", stretch.name(), pipe_size(mm, store.system.get()))} <span class="hint">{note}</span></span>
                <IconButton icon=Icon::RESET label=format!("Reset {}", stretch.name()) on_press=reset />
            </li>
        }
    };
    let rows = move || own.read().0.iter().map(|(stretch, size)| (*stretch, size.mm)).collect::<Vec<_>>();
    let ids = StoredValue::new([element_id(), element_id()]);
    let id = move |index: usize| ids.read_value()[index].clone();
    view! {
        <Panel title="Your own pipe sizes" open=true status=Signal::derive(move || counted(own.read().0.len(), "size"))>
            <div class="form choices-made" node_ref=body tabindex="-1">
                <p class="hint">"Each pipe is the smallest that keeps within the limits, unless you choose another."</p>
                <div class="field">
                    <label for=id(0)>"Segment"</label>
                    <Picker id=id(0) label="Segment" options=segments value=Signal::derive(move || chosen.get().key())
                        on_pick=move |key: String| wanted.set(Stretch::from_key(&key).unwrap_or(Stretch::Connector)) />
                </div>
                <div class="field">
                    <label for=id(1)>"Pipe size"</label>
                    <Picker id=id(1) label="Pipe size" options=sizes value=size on_pick=move |mm: String| set(chosen.get_untracked(), mm.parse().ok()) />
                </div>
                <ul><For each=rows key=|row| *row children=row /></ul>
            </div>
        </Panel>
    }
}
