//! The report as it prints.

use super::content::{draw, sections_of};
use crate::{
    base::message::verbatim,
    present::{
        self, Section,
        report::{self, ReportPart},
    },
    ui::{
        kit::{Blocks, Figures, Printed, Sections, unbroken},
        store::store,
        words::{language, words},
    },
};
use leptos::{context::Provider, html, prelude::*};
use wasm_bindgen::JsCast;

/// A part, whether it is ticked, and what it holds.
#[derive(Clone, Copy)]
pub struct Chapter {
    pub part: ReportPart,
    pub is_ticked: Memo<bool>,
    pub sections: Memo<Option<Vec<Section>>>,
}

impl Chapter {
    pub fn new(part: ReportPart, is_ticked: Memo<bool>) -> Self {
        let (content, store) = (sections_of(part), store());
        let failed = move |error| report::not_worked_out(&error, store.system.get());
        let shortened = move |sections| match &*store.last_run.read() {
            Some(last_run) => store.report_preset.get().shorten(sections, &last_run.study.site),
            None => sections,
        };
        Self {
            part,
            is_ticked,
            sections: Memo::new(move |_| {
                content.get().map(|sections| sections.map_or_else(failed, shortened))
            }),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.sections.read().as_ref().is_some_and(Vec::is_empty)
    }
}

/// Hands the site's name to the style of the printed page's margin, which can only read the root element.
pub fn name_each_page(paper: NodeRef<html::Div>) {
    let store = store();
    Effect::new(move || {
        let name = words(report::site_name(&store.project.read()));
        let escaped: String =
            name.chars().take(120).map(|letter| format!("\\{:06x}", u32::from(letter))).collect();
        // An embedded calculator leaves its host's root alone, and prints from a frame that copies the paper's.
        let root = document().document_element().filter(|_| store.options.read_value().standalone);
        if let Some(holder) = root.or_else(|| paper.get().map(Into::into)) {
            let style = web_sys::HtmlElement::style(holder.unchecked_ref());
            let _ = style.set_property("--site-name", &format!("\"{escaped}\""));
        }
    });
}

#[component]
pub fn Paper(chapters: Vec<Chapter>, with_details: Memo<bool>) -> impl IntoView {
    let store = store();
    let name = move || words(report::site_name(&store.project.read()));
    let today = js_sys::Date::new_0();
    let date = format!("{}-{:02}-{:02}", today.get_full_year(), today.get_month() + 1, today.get_date());
    let headline = Signal::derive(move || {
        store.last_run.get().map(|last_run| present::headline(&last_run.study)).unwrap_or_default()
    });
    let basis = move || store.last_run.get().map(|last_run| words(report::lead_model_note(&last_run.study)));
    let listed = chapters.clone();
    let ticked = Memo::new(move |_| {
        listed
            .iter()
            .filter(|chapter| chapter.is_ticked.get())
            .map(|chapter| chapter.sections.get().unwrap_or_default())
            .collect::<Vec<_>>()
    });
    let findings = move || {
        let findings =
            ticked.read().iter().flat_map(|sections| report::findings(sections)).collect::<Vec<_>>();
        (!findings.is_empty()).then(|| view! { <h3>{tr!("Findings")}</h3> <ul class="findings">{findings.into_iter().map(|(title, text)| view! { <li><strong>{tr!("{title}:", title)} " "</strong> {unbroken(&words(text))}</li> }).collect_view()}</ul> })
    };
    let warnings = Signal::derive(move || {
        let study = store.last_run.get().map(|last_run| last_run.study);
        vec![report::front_warnings(store.fault.get(), study.as_deref(), ticked.read().iter().flatten())]
    });
    let chapter = move |chapter: Chapter| {
        let sections = Memo::new(move |last: Option<&Vec<Section>>| match &*chapter.sections.read() {
            Some(sections) => report::for_paper(sections, with_details.get(), &language()),
            None => last.cloned().unwrap_or_default(),
        });
        let drawing = chapter.part.drawing();
        let split = drawing.map_or(usize::MAX, |(_, sections_before)| sections_before);
        let before = Memo::new(move |_| sections.read().iter().take(split).cloned().collect::<Vec<_>>());
        let after = Memo::new(move |_| sections.read().iter().skip(split).cloned().collect::<Vec<_>>());
        view! {
            <Show when=move || chapter.is_ticked.get() && !sections.read().is_empty()>
                <div class="chapter">
                    <h2 class="chapter-title">{words(chapter.part.title())}</h2>
                    <Sections sections=before />
                    {drawing.map(|(drawing, _)| draw(drawing))}
                    <Sections sections=after />
                </div>
            </Show>
        }
    };
    view! {
        <Provider value=Printed>
            <div class="title-block">
                <p class="hint">{move || words(store.report_preset.get().title())}</p>
                <h2 class="report-title">{name}</h2>
                <p class="hint">{tr!("{date} · Midden {version}", date = verbatim(date), version = verbatim(env!("CARGO_PKG_VERSION")))}</p>
                <p class="report-notes">{move || store.project.read().notes.clone()}</p>
                <Figures figures=headline />
                <p class="hint">{basis}</p>
                {findings}
                <h3>{tr!("Warnings")}</h3>
                <Blocks blocks=warnings />
            </div>
            {chapters.into_iter().map(chapter).collect_view()}
        </Provider>
    }
}
