//! The import dialog: a file, how it was read, and the result to accept.

mod controls;
mod picker;
mod reading;
mod sample;

use super::{
    import_request::{ImportRequest, files_of},
    kit::{Dialog, Picker, element_id},
    store::store,
    words::words,
};
use crate::{
    base::message::Text,
    import::{Target, check_size},
};

use leptos::{html, prelude::*};
use reading::Reading;

const TARGETS: [(Target, &str, Text, Text); 4] = [
    (
        Target::Waste,
        "Waste",
        text!("Waste"),
        text!(
            "The file gives the waste by year, month or truck load. It can also be a register of landfills, from which you choose one."
        ),
    ),
    (
        Target::Cells,
        "Cells",
        text!("Waste by cell"),
        text!(
            "The file has a column or a row for each cell of the landfill, or a column with the names of the cells."
        ),
    ),
    (
        Target::Measured,
        "Measured",
        text!("Measured gas"),
        text!("The file gives the gas flow by date, in m³/h, scfm or mmscfd, with its methane share."),
    ),
    (
        Target::Sites,
        "Sites",
        text!("Many sites"),
        text!(
            "The file has a column or a row for each landfill, or a column with their names. It can also be a register, such as US EPA's LMOP database."
        ),
    ),
];

#[component]
pub fn ImportDialog() -> impl IntoView {
    let store = store();
    let is_open = Memo::new(move |_| store.import.with(Option::is_some));
    move || is_open.get().then(|| untrack(dialog))
}

fn dialog() -> AnyView {
    let store = store();
    let change = move |change: &dyn Fn(&mut ImportRequest)| {
        store.import.update(|request| request.iter_mut().for_each(change))
    };
    let target = move || {
        let target = store.import.with(|request| request.as_ref().map(|request| request.target));
        TARGETS.into_iter().find(|(listed, ..)| Some(*listed) == target).unwrap_or(TARGETS[0])
    };
    let pick_target = move |name: String| {
        if let Some((target, ..)) = TARGETS.into_iter().find(|(_, listed, ..)| *listed == name) {
            change(&|request| request.target = target);
        }
    };
    let (chooser, choose) = (NodeRef::<html::Input>::new(), NodeRef::<html::Button>::new());
    let take_file = move |event| {
        let input: web_sys::HtmlInputElement = event_target(&event);
        let files = files_of(input.files());
        if !files.is_empty() {
            change(&|request| request.files.clone_from(&files));
        }
        // So that the same file can be chosen again once it has been corrected.
        input.set_value("");
    };
    let on_cancel = Callback::new(move |()| {
        change(&|request| request.files.clear());
        choose.get_untracked().iter().for_each(|button| drop(button.focus()));
    });
    let content = move || {
        match store.import.get() {
        Some(ImportRequest { target, files }) if !files.is_empty() => match check_size(&files[0].name(), files.iter().map(|file| file.size()).sum()) {
            Ok(()) => view! { <Reading target files on_cancel /> }.into_any(),
            Err(error) => view! { <p class="notice warning" role="alert">{words(error.message(store.system.get()))}</p> }.into_any(),
        },
        _ => view! {
            <div class="import-invitation">
                <strong>{tr!("Choose a file, drop one here, or paste a table")}</strong>
                <p>{words(target().3)}</p>
                <p class="hint">{tr!("You can use CSV, text, xlsx, xlsm, xls or ods files, up to 200 MB. If there is a file for each year or month, choose them all at once. The files stay on this device, and nothing changes until you press Import.")}</p>
            </div>
        }
        .into_any(),
    }
    };
    let has_file = move || {
        store.import.with(|request| request.as_ref().is_some_and(|request| !request.files.is_empty()))
    };
    let targets = TARGETS.map(|(_, key, name, _)| (key.to_owned(), words(name))).to_vec();
    let id = element_id();
    view! {
        <Dialog title=tr!("Import") wide=true on_close=move |()| store.import.set(None)>
            <div class="toolbar import-tools">
                <button node_ref=choose type="button" class:primary=move || !has_file() on:click=move |_| chooser.get_untracked().iter().for_each(|chooser| chooser.click())>
                    {move || if has_file() { tr!("Choose another file…") } else { tr!("Choose a file…") }}
                </button>
                <input node_ref=chooser type="file" multiple aria-label=tr!("File to import") hidden on:change=take_file />
                <label for=id.clone()>{tr!("Import as")}</label>
                <Picker id label=tr!("Import as") options=targets value=Signal::derive(move || target().1.to_owned()) on_pick=pick_target />
            </div>
            {content}
        </Dialog>
    }
    .into_any()
}
