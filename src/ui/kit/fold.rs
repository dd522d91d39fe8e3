//! Detail that is folded away. The store remembers how each fold was left.

use crate::ui::store::store;
use leptos::{html, prelude::*};
use std::hash::{DefaultHasher, Hash, Hasher};

/// Tells a fold from the others around it. It is never made from written words, which change with the language.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct FoldKey(u64);

impl FoldKey {
    pub fn of(name: impl Hash) -> Self {
        let mut hasher = DefaultHasher::new();
        name.hash(&mut hasher);
        Self(hasher.finish())
    }
}

/// The key of what the folds drawn here lie in.
#[derive(Clone, Copy)]
struct Surroundings(Signal<FoldKey>);

fn full_key(key: Signal<FoldKey>) -> Signal<FoldKey> {
    let outer = use_context::<Surroundings>();
    Memo::new(move |_| FoldKey::of((outer.map(|outer| outer.0.get()), key.get()))).into()
}

/// Puts the folds of a view under its key.
pub fn start_folds(key: FoldKey) {
    provide_context(Surroundings(key.into()));
}

/// Puts the folds of one item of a list under `key`. An owner that runs again would meet its own earlier key.
pub(super) fn group_folds(key: impl Into<Signal<FoldKey>>) {
    provide_context(Surroundings(full_key(key.into())));
}

/// Whether the project is refused for one of these top-level keys, or for something inside one.
pub fn refused(keys: &'static [&'static str]) -> Signal<bool> {
    let store = store();
    Signal::derive(move || {
        let key = |place: &str| place.split(['.', '[']).next().is_some_and(|key| keys.contains(&key));
        store.error.read().as_ref().is_some_and(|error| key(error.place()))
            && store.project.read().has_waste()
    })
}

/// Content that is built when it is shown. With neither `anchor` nor `key`, it is not remembered.
#[component]
pub fn Fold(
    #[prop(into)] title: Signal<String>,
    /// A few words beside the title, such as what is set inside.
    #[prop(into, optional)]
    status: Signal<String>,
    /// Whether it starts open. It also opens whenever this becomes true.
    #[prop(into, optional)]
    open: Signal<bool>,
    /// Whether it holds a fault or a warning, which opens it however it was left.
    #[prop(into, optional)]
    faulty: Signal<bool>,
    /// The name by which a link finds it. It is also the key, if there is no other.
    #[prop(optional, into)]
    anchor: MaybeProp<&'static str>,
    #[prop(optional, into)] key: MaybeProp<FoldKey>,
    #[prop(default = "fold")] class: &'static str,
    /// Its title is a heading of the results.
    #[prop(optional)]
    is_card: bool,
    children: ChildrenFn,
) -> impl IntoView {
    let own_key = move || key.get().or_else(|| anchor.get().map(FoldKey::of));
    let folds = if untrack(own_key).is_some() { store().folds } else { RwSignal::default() };
    let key = full_key(Signal::derive(move || own_key().unwrap_or_default()));
    let left = move || folds.read().iter().find(|fold| fold.0 == key.get().0).map(|fold| fold.1);
    let leave = move |is_open: bool| {
        if untrack(left) != Some(is_open) {
            let FoldKey(key) = key.get_untracked();
            let mut folds = folds.write();
            folds.retain(|fold| fold.0 != key);
            folds.push((key, is_open));
        }
    };
    let reasons = Memo::new(move |_| (open.get(), faulty.get()));
    Effect::new(move |before: Option<(bool, bool)>| {
        let now = reasons.get();
        let before = before.unwrap_or((untrack(left).is_some(), false));
        if (now.0 && !before.0) || (now.1 && !before.1) {
            leave(true);
        }
        now
    });
    let shown = Memo::new(move |_| left().unwrap_or_else(|| reasons.get() != (false, false)));
    let details = NodeRef::<html::Details>::new();
    let follow = move |_| {
        if let Some(details) = details.try_get_untracked().flatten() {
            leave(details.open());
        }
    };
    let body = move || {
        provide_context(Surroundings(key));
        shown.get().then(|| untrack(|| children()))
    };
    view! {
        <details node_ref=details class=class data-anchor=move || anchor.get() open=shown on:toggle=follow>
            <summary>
                {if is_card { view! { <h2 class="title">{title}</h2> }.into_any() } else { view! { <span class="title">{title}</span> }.into_any() }}
                <span class="status">{status}</span>
            </summary>
            <div class="body">{body}</div>
        </details>
    }
}

/// A group of inputs, folded as a [`Fold`] is. They are disabled when the calculator is read-only.
#[component]
pub fn Panel(
    #[prop(into)] title: Signal<String>,
    #[prop(into, optional)] status: Signal<String>,
    #[prop(into, optional)] open: Signal<bool>,
    #[prop(into, optional)] faulty: Signal<bool>,
    #[prop(optional, into)] anchor: MaybeProp<&'static str>,
    #[prop(optional, into)] key: MaybeProp<FoldKey>,
    children: ChildrenFn,
) -> impl IntoView {
    let read_only = store().is_read_only();
    view! {
        <Fold class="fold panel" title status open faulty anchor key>
            <fieldset disabled=read_only>{children()}</fieldset>
        </Fold>
    }
}

/// A panel's explanation, for those who want it.
#[component]
pub fn About(#[prop(into)] text: Signal<String>) -> impl IntoView {
    view! { <Fold title=tr!("About these inputs") anchor="about"><p class="hint">{text}</p></Fold> }
}
