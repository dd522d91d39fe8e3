//! Opening one of a portfolio's sites as a project, coming back, and saving its changes to the portfolio.

use crate::{
    base::message::{Joint, Message, verbatim},
    document::Document,
    engine::portfolio::{Members, SiteChanges},
    present::View,
    project::SiteRecord,
    ui::{
        autosave::Autosaver,
        store::{LAST_ACTION, Notice, Store},
    },
};
use leptos::prelude::*;
use std::sync::Arc;

const TOPIC: &str = "site";
const CHANGES: &str = "site changes";

/// Opens the row at `index` of the open project's `sites`.
pub fn visit_row(store: Store, saver: Autosaver, index: usize) {
    let portfolio = store.document();
    let Ok(mut members) = Members::of(&portfolio.project, &[]) else { return };
    saver.open_unchanged(members.get(index).clone());
    let (opened, left) = (store.document(), portfolio.clone());
    let name = verbatim(&opened.project.name);
    let text = if store.is_read_only() {
        msg!("“{name}” is open as a project of its own.", name)
    } else {
        msg!(
            "“{name}” is open as a project of its own. When you go back, you can save your changes to the sites.",
            name
        )
    };
    offer_way_back(store, text, move || {
        let edited =
            Some(store.document()).filter(|open| open.id == opened.id).or_else(|| saver.latest(&opened.id));
        saver.reopen(&left);
        if let Some(edited) = edited {
            offer_to_save(store, &left, index, &edited);
        }
    });
}

/// A saved project is itself the portfolio's member, so its changes need no carrying back.
pub fn visit_saved(store: Store, saver: Autosaver, id: &str, name: &str) {
    let portfolio = store.document();
    saver.open_saved(id);
    let text = msg!("“{name}” is open as a project of its own.", name = verbatim(name));
    offer_way_back(store, text, move || saver.reopen(&portfolio));
}

fn offer_way_back(store: Store, text: Message, reopen: impl Fn() + Send + Sync + 'static) {
    let back = move || {
        reopen();
        store.view.set(View::Sites);
        store.withdraw(TOPIC);
    };
    let action = Some((text!("Back to the sites"), Arc::new(back) as _));
    store.post(Notice { topic: TOPIC, text, is_warning: false, action });
    if store.options.read_value().views().contains(&View::Gas) {
        store.view.set(View::Gas);
    }
}

/// `portfolio` is as it was when its site at `index` was opened.
fn offer_to_save(store: Store, portfolio: &Document, index: usize, edited: &Document) {
    let Some(SiteChanges { record, left_behind }) =
        SiteChanges::of(&portfolio.project, index, &edited.project)
    else {
        return;
    };
    let before = portfolio.project.sites[index].clone();
    let mut sentences = Vec::new();
    if !left_behind.is_empty() {
        sentences.push(msg!(
            "A site in a portfolio has only its own name, waste, measurements and years of closure, wells and cap. These changes stay in the separate project: {changes}.",
            changes = Message::list(Joint::Comma, left_behind),
        ));
    }
    sentences.extend(
        edited.first_fault().map(|fault| msg!("An entry with an error cannot be saved. {fault}.", fault)),
    );
    if record == before && sentences.is_empty() {
        return;
    }
    let is_warning = !sentences.is_empty();
    sentences.insert(0, msg!("You changed “{name}”.", name = verbatim(&before.name)));
    let (can_save, portfolio_id) = (record != before, portfolio.id.clone());
    let save = move || save_row(store, &portfolio_id, index, &before, &record);
    store.post(Notice {
        topic: CHANGES,
        text: Message::list(Joint::Space, sentences),
        is_warning,
        action: can_save.then(|| (text!("Save to the sites"), Arc::new(save) as _)),
    });
}

fn save_row(store: Store, portfolio_id: &str, index: usize, before: &SiteRecord, after: &SiteRecord) {
    let (open, name) = (store.document(), verbatim(&after.name));
    if open.id != portfolio_id || open.project.sites.get(index) != Some(before) {
        return store.warn(msg!(
            "“{name}” was not saved, since these are no longer the sites that it came from.",
            name
        ));
    }
    store.withdraw(CHANGES);
    store.edit(|project| Arc::make_mut(&mut project.sites)[index] = after.clone());
    store.post(Notice {
        topic: LAST_ACTION,
        text: msg!("“{name}” is saved to the sites.", name),
        is_warning: false,
        action: Some((text!("Undo"), Arc::new(move || store.undo()))),
    });
}
