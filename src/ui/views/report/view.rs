use super::{
    content::{Supply, offered_parts, report},
    paper::{Paper, name_each_page},
    workbook::WorkbookButton,
};
use crate::{
    present::report::{ReportChoices, ReportPreset},
    project::Project,
    ui::{
        host::with_host,
        kit::{Fold, Inputs, Outputs, Panel, Tick, element_id},
        store::store,
        words::words,
    },
};
use leptos::{html, prelude::*};

#[component]
pub fn ReportView() -> impl IntoView {
    let store = store();
    let choices = Memo::new(move |_| {
        let document_id = store.with_document(|document| document.id.clone());
        let kept = Some(store.report_choices.get()).filter(|kept| kept.document_id == document_id);
        kept.unwrap_or(ReportChoices { document_id, ..ReportChoices::default() })
    });
    let choose = move |change: &dyn Fn(&mut ReportChoices)| {
        let mut changed = choices.get_untracked();
        change(&mut changed);
        store.report_choices.set(changed);
    };
    let preset = Memo::new(move |_| choices.read().preset(&store.project.read()));
    let with_details = Memo::new(move |_| choices.read().with_details);
    let supply = |part| {
        let is_ticked = Memo::new(move |_| choices.read().is_ticked(part, &store.project.read()));
        Supply::new(part, is_ticked, preset.into())
    };
    let supplies = StoredValue::new(Vec::from_iter(offered_parts().into_iter().map(supply)));
    let report = Memo::new(move |_| report(&supplies.read_value(), preset.get(), with_details.get()));
    let is_busy = Memo::new(move |_| supplies.read_value().iter().any(Supply::is_busy));

    let preset_button = move |own: ReportPreset| {
        let press = move |_| {
            choose(&|choices| {
                (choices.preset, choices.ticks, choices.with_details) = (Some(own), Vec::new(), false)
            });
        };
        view! { <button type="button" aria-pressed=move || (preset.get() == own).to_string() on:click=press>{words(own.name())}</button> }
    };
    let tick = move |Supply { part, is_ticked, .. }: Supply| {
        let is_empty = Memo::new(move |_| part.is_empty(&store.project.read()));
        view! { <Tick label=words(part.title()) ticked=is_ticked disabled=is_empty on_tick=move |ticked| choose(&|choices| choices.tick(part, ticked)) /> }
    };
    let paper = NodeRef::<html::Div>::new();
    let print = move |_| {
        if let Some(paper) = paper.get_untracked() {
            with_host(|host| host.print(&paper));
        }
    };
    name_each_page(paper);
    view! {
        <Inputs>
            <Fold class="fold panel" title=tr!("Kind of report") open=true>
                <div class="switch presets" role="group" aria-label=tr!("Kind of report")>{ReportPreset::ALL.map(preset_button)}</div>
                <button type="button" class="primary" disabled=move || is_busy.get() || store.last_run.read().is_none() on:click=print>
                    {move || if is_busy.get() { tr!("Working out the results…") } else { tr!("Print or save as PDF") }}
                </button>
                <p class="hint">{tr!("It fits A4 and Letter. Choose the paper in the print dialog.")}</p>
                <WorkbookButton />
            </Fold>
            <Panel title=tr!("Front page") open=true>
                {text_input(tr!("Prepared by"), "prepared_by", 1, |project| &project.prepared_by, |project| &mut project.prepared_by)}
                {text_input(tr!("Prepared for"), "prepared_for", 1, |project| &project.prepared_for, |project| &mut project.prepared_for)}
                {text_input(tr!("Notes"), "notes", 3, |project| &project.notes, |project| &mut project.notes)}
            </Panel>
            <Fold class="fold panel" title=tr!("Contents of the report")>
                <div class="tick-list">{supplies.get_value().into_iter().map(tick).collect_view()}</div>
                <Tick label=tr!("Every detailed table") ticked=with_details on_tick=move |ticked| choose(&|choices| choices.with_details = ticked) />
            </Fold>
        </Inputs>
        <Outputs>
            <div class="paper" node_ref=paper aria-busy=move || is_busy.get().to_string()><Paper report preset /></div>
        </Outputs>
    }
}

/// Edits one of the project's own texts. With more than one line, it is a box for notes.
fn text_input(
    label: String,
    key: &'static str,
    lines: u8,
    read: fn(&Project) -> &String,
    place: fn(&mut Project) -> &mut String,
) -> AnyView {
    let (store, id) = (store(), element_id());
    let text = Memo::new(move |_| read(&store.project.read()).clone());
    let write = move |event| {
        store.change(Some(key.to_owned()), |document| {
            document.edit(|project| *place(project) = event_target_value(&event))
        })
    };
    let end = move |_| store.end_typing();
    let input = if lines == 1 {
        view! { <input id=id.clone() type="text" maxlength="120" prop:value=text on:input=write on:blur=end /> }.into_any()
    } else {
        view! { <textarea id=id.clone() rows=lines maxlength="4000" prop:value=text on:input=write on:blur=end></textarea> }.into_any()
    };
    view! { <div class="front-input"><label for=id>{label}</label> {input}</div> }.into_any()
}
