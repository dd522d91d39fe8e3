//! The messages under the tabs: work that is not saved, what other tabs did, and the last thing done.

use crate::{
    base::message::verbatim,
    document::autosave::OtherTab,
    present::export,
    ui::{
        autosave::{Autosaver, autosaver, display_name},
        host::with_host,
        kit::{Icon, IconButton},
        store::{Action, store},
        words::{MODEL_MADE, language, words},
    },
};
use leptos::prelude::*;
use std::sync::Arc;

#[component]
pub fn Notices() -> impl IntoView {
    let store = store();
    let posted = move || {
        let lines = store.notices.get().into_iter().map(|notice| {
            let action = notice.action.map(|(label, act)| (words(label), act));
            line(
                words(notice.text),
                notice.is_warning,
                action,
                Callback::new(move |()| store.withdraw(notice.topic)),
            )
        });
        lines.collect_view()
    };
    view! { <div class="notices" role="status">{unsaved_work()} {other_tab()} {model_made()} {posted}</div> }
}

fn line(text: String, is_warning: bool, action: Option<(String, Action)>, dismiss: Callback<()>) -> AnyView {
    view! {
        <p class="notice" class:warning=is_warning>
            <span>{text}</span>
            {action.map(|(label, act)| view! { <button type="button" on:click=move |_| act()>{label}</button> })}
            <IconButton icon=Icon::CLOSE label=tr!("Dismiss") on_press=dismiss />
        </p>
    }
    .into_any()
}

/// A warning for each project that storage has refused. Dismissing one only hides it: the work is still kept.
fn unsaved_work() -> impl IntoView {
    let saver = autosaver();
    let (dismissed, knows_of_block) = (RwSignal::new(Vec::<String>::new()), RwSignal::new(false));
    Effect::new(move || {
        let refused = saver.refused.read();
        dismissed.update(|ids| ids.retain(|id| refused.iter().any(|document| document.id == *id)));
    });
    let named = Memo::new(move |_| {
        let (refused, dismissed) = (saver.refused.read(), dismissed.read());
        let shown = refused.iter().filter(|document| !dismissed.contains(&document.id));
        shown.map(|document| (document.id.clone(), display_name(&document.project))).collect::<Vec<_>>()
    });
    let warning = move |(id, name): (String, String)| {
        let name = verbatim(name);
        let text = if saver.is_blocked() {
            tr!("This browser blocks storage, so “{name}” is not saved. Keep it as a file instead.", name)
        } else {
            tr!(
                "This browser's storage is full or blocked, so your changes to “{name}” are not saved. Midden keeps trying. Delete a project to make room, or keep this one as a file.",
                name
            )
        };
        let id = StoredValue::new(id);
        let save: Action = Arc::new(move || download(saver, &id.get_value()));
        let dismiss = Callback::new(move |()| {
            knows_of_block.set(true);
            dismissed.update(|ids| ids.push(id.get_value()));
        });
        line(text, true, Some((tr!("Save project file"), save)), dismiss)
    };
    move || {
        if saver.is_blocked() && named.read().is_empty() && !knows_of_block.get() {
            let text = tr!("This browser blocks storage, so your work is not being saved.");
            return vec![line(text, true, None, Callback::new(move |()| knows_of_block.set(true)))];
        }
        named.get().into_iter().map(warning).collect()
    }
}

/// Shown in each translation until it is dismissed. The dialog for saving always says it too.
fn model_made() -> impl IntoView {
    const SEEN_IN: &str = "translation-notice";
    let (saver, tag) = (autosaver(), language().tag());
    let is_shown =
        RwSignal::new(language().is_translation() && saver.preference(SEEN_IN).as_deref() != Some(tag));
    let dismiss = Callback::new(move |()| {
        saver.set_preference(SEEN_IN, tag);
        is_shown.set(false);
    });
    move || is_shown.get().then(|| line(words(MODEL_MADE), false, None, dismiss))
}

fn download(saver: Autosaver, document_id: &str) {
    if let Some(document) = saver.latest(document_id) {
        let name = export::file_name(&document.project, "", "midden.json");
        with_host(|host| host.download(&name, document.project.to_json().as_bytes()));
    }
}

fn other_tab() -> impl IntoView {
    let (store, saver) = (store(), autosaver());
    let news = Memo::new(move |_| {
        let (id, news) = saver.other_tab.get()?;
        store.with_document(|document| document.id == id).then_some(news)
    });
    move || {
        let show_theirs: Action =
            Arc::new(move || saver.open_id().iter().for_each(|id| saver.open_saved(id)));
        let (text, action) = match news.get()? {
            OtherTab::Changed => (
                tr!(
                    "This project was changed in another tab. If you edit it here, your changes go to a copy."
                ),
                Some((tr!("Show their version"), show_theirs)),
            ),
            OtherTab::Deleted => (
                tr!("This project was deleted in another tab. It will be saved again if you change it here."),
                None,
            ),
        };
        Some(line(text, true, action, Callback::new(move |()| saver.other_tab.set(None))))
    }
}
