//! Rows of diversion, for the site itself and for its options.

use crate::{
    base::message::verbatim,
    document::{Place, remove_row, rows},
    engine::{
        options::usual::{first_year, half_diverted, push_row},
        waste::{DIVERSION, Destination, DiversionRow},
    },
    project::Material,
    ui::{
        host::this_year,
        kit::{About, Icon, IconButton, Panel, ParamForm, counted, refused},
        store::{Store, store},
    },
};
use leptos::prelude::*;

/// The first year in which an action could work at the open site.
pub fn action_year(store: Store) -> i32 {
    let last_run = store.last_run.get_untracked();
    last_run.map_or_else(this_year, |last_run| first_year(&last_run.study.site, this_year()))
}

/// A titled group of inputs that can be removed.
#[component]
pub fn Removable(
    #[prop(into)] title: Signal<String>,
    #[prop(into)] on_remove: Callback<()>,
    children: Children,
) -> impl IntoView {
    let label = Signal::derive(move || tr!("Remove {name}", name = verbatim(title.get())));
    view! {
        <div class="action" role="group" aria-label=title>
            <div class="action-head"><span>{title}</span> <IconButton icon=Icon::DELETE label on_press=on_remove /></div>
            {children()}
        </div>
    }
}

pub fn diversion_row(place: Place, row: usize, on_remove: Callback<()>) -> AnyView {
    view! {
        <Removable title=tr!("Diversion {number}", number = row + 1) on_remove>
            <ParamForm place asks=|_, _| true read=|form, _| DiversionRow::read(form) />
        </Removable>
    }
    .into_any()
}

#[component]
pub fn DiversionPanel() -> impl IntoView {
    let store = store();
    let count = Memo::new(move |_| rows(&store.project.read().site, DIVERSION).len());
    let row = move |row: usize| {
        let remove = move |()| store.edit(|project| remove_row(&mut project.site, DIVERSION, row));
        diversion_row(Place::Diversion(row), row, Callback::new(remove))
    };
    let add = move |_| {
        let row = half_diverted(Material::Food, Destination::Compost, action_year(store));
        store.edit(|project| push_row(&mut project.site, DIVERSION, row));
    };
    view! {
        <Panel title=tr!("Waste diverted") anchor="diversion" faulty=refused(&["diversion"]) status=Signal::derive(move || counted(count.get(), |n| plural!(n, "{n} row", "{n} rows")))>
            <div class="form">
                <About text=tr!("Use this for diversion that is already decided, but not yet in the waste table. To try out an idea, use the Options view.") />
                <For each=move || 0..count.get() key=|row| *row children=row />
                <div class="toolbar"><button type="button" on:click=add>{tr!("Divert a material")}</button></div>
            </div>
        </Panel>
    }
}
