//! Keeps, loads and deletes named scenarios.

use crate::{
    base::message::verbatim,
    engine::plant::scenarios,
    project::Scenario,
    ui::{
        kit::{Icon, IconButton, Panel, counted},
        store::store,
        words::language,
    },
};
use leptos::{html, prelude::*};

#[component]
pub fn Scenarios(#[prop(into)] on_keep: Callback<()>) -> impl IntoView {
    let store = store();
    let names = Memo::new(move |_| {
        store.project.read().scenarios.iter().map(|kept| kept.name.clone()).collect::<Vec<_>>()
    });
    let keep = move |added: &[Scenario]| {
        let mut project = (*store.project.get_untracked()).clone();
        added.iter().for_each(|scenario| scenarios::keep(&mut project, scenario.clone()));
        match scenarios::check_count(&project) {
            Ok(()) => {
                store.edit(|open| *open = project);
                on_keep.run(());
            }
            Err(error) => {
                store.warn(msg!("{limit}. Delete one first.", limit = error.message(project.units)))
            }
        }
    };
    let name = NodeRef::<html::Input>::new();
    let keep_present = move || {
        let Some(name) = name.get_untracked() else { return };
        keep(&[scenarios::snapshot(&name.value(), &store.project.get_untracked(), &*language())]);
        name.set_value("");
    };
    let keep_operations =
        move |_| match scenarios::conventional_and_bioreactor(&store.project.get_untracked(), &*language()) {
            Ok(pair) => keep(&pair),
            Err(error) => store.warn(error.message(store.system.get_untracked())),
        };
    let row = move |(index, label): (usize, String)| {
        let load = move |_| store.edit(|project| *project = project.scenarios[index].applied_to(project));
        let delete = move |()| {
            name.get_untracked().iter().for_each(|name| drop(name.focus()));
            store.edit(|project| drop(project.scenarios.remove(index)));
        };
        view! {
            <li>
                <span class="grow">{label.clone()}</span>
                <button type="button" class="plain" aria-label=tr!("Load {name}", name = verbatim(&label)) on:click=load>{tr!("Load")}</button>
                <IconButton icon=Icon::DELETE label=tr!("Delete {name}", name = verbatim(&label)) on_press=delete />
            </li>
        }
    };
    view! {
        <Panel title=tr!("Scenarios") status=Signal::derive(move || counted(names.read().len(), |count| plural!(count, "{n} scenario", "{n} scenarios")))>
            <div class="form choices-made">
                <p class="hint">{tr!("Keep the present plant, prices, wells, first model and bioreactor under a name, then change them and compare. To change a scenario, load it and keep it again under its name.")}</p>
                <div class="toolbar">
                    <input node_ref=name class="grow" type="text" aria-label=tr!("Scenario name") placeholder=tr!("Name") maxlength="60"
                        on:keydown=move |event| if event.key() == "Enter" { keep_present() } />
                    <button type="button" on:click=move |_| keep_present()>{tr!("Keep")}</button>
                </div>
                <ul><For each=move || names.get().into_iter().enumerate() key=Clone::clone children=row /></ul>
                <p class="hint">{tr!("Or add a pair that follows your other inputs:")}</p>
                <div class="toolbar">
                    <button type="button" on:click=move |_| keep(&scenarios::public_and_private(&*language()))>{tr!("Public and private money")}</button>
                    <button type="button" on:click=keep_operations>{tr!("Conventional and bioreactor")}</button>
                </div>
            </div>
        </Panel>
    }
}
