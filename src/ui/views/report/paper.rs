//! The report as it prints.

use super::parts::{Content, Part};
use crate::{
    present::{self, Block, Section, report},
    ui::{
        kit::{Blocks, Figures, Printed, Sections, in_words, unbroken},
        store::store,
    },
};
use leptos::{context::Provider, prelude::*};

/// A part, whether it is ticked, and what it holds.
#[derive(Clone, Copy)]
pub struct Chapter {
    pub part: &'static Part,
    pub is_ticked: Memo<bool>,
    pub sections: Memo<Option<Vec<Section>>>,
}

impl Chapter {
    pub fn new(part: &'static Part, is_ticked: Memo<bool>) -> Self {
        let content: Content = (part.content)();
        let failed = |error| vec![Section::new("Not worked out", vec![Block::Notes(vec![in_words(&error)])])];
        Self {
            part,
            is_ticked,
            sections: Memo::new(move |_| content.get().map(|sections| sections.unwrap_or_else(failed))),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.sections.read().as_ref().is_some_and(Vec::is_empty)
    }
}

#[component]
pub fn Paper(chapters: Vec<Chapter>, with_details: Memo<bool>) -> impl IntoView {
    let store = store();
    let name = move || {
        Some(store.project.read().name.trim().to_owned())
            .filter(|name| !name.is_empty())
            .unwrap_or_else(|| "Unnamed site".to_owned())
    };
    let today = js_sys::Date::new_0();
    let date = format!("{}-{:02}-{:02}", today.get_full_year(), today.get_month() + 1, today.get_date());
    let headline = Signal::derive(move || {
        store.worked.get().map(|worked| present::headline(&worked.study)).unwrap_or_default()
    });
    let basis = move || {
        store.worked.get().map(|worked| {
            format!(
                "These figures, and all that follows from one model, are by {}.",
                worked.study.lead().name
            )
        })
    };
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
        (!findings.is_empty()).then(|| view! { <h3>"Findings"</h3> <ul class="findings">{findings.into_iter().map(|(title, text)| view! { <li><strong>{title} ": "</strong> {unbroken(&text)}</li> }).collect_view()}</ul> })
    };
    let warnings = Signal::derive(move || {
        let stale = store
            .fault
            .get()
            .map(|cause| format!("This report leaves out an entry that needs mending. {cause}"));
        // The models' warnings bear on every part, so they cannot be ticked away.
        let general = stale
            .into_iter()
            .chain(store.worked.get().iter().flat_map(|worked| worked.study.warnings()))
            .collect();
        let general = Section::new("", vec![Block::Warnings(general)]);
        let warnings = report::warnings(std::iter::once(&general).chain(ticked.read().iter().flatten()));
        vec![if warnings.is_empty() {
            Block::Notes(vec!["None.".to_owned()])
        } else {
            Block::Warnings(warnings)
        }]
    });
    let chapter = move |chapter: Chapter| {
        let sections = Memo::new(move |last: Option<&Vec<Section>>| match &*chapter.sections.read() {
            Some(sections) => report::for_paper(sections, with_details.get()),
            None => last.cloned().unwrap_or_default(),
        });
        let drawing = chapter.part.drawing;
        let split = drawing.map_or(usize::MAX, |drawing| drawing.sections_before);
        let before = Memo::new(move |_| sections.read().iter().take(split).cloned().collect::<Vec<_>>());
        let after = Memo::new(move |_| sections.read().iter().skip(split).cloned().collect::<Vec<_>>());
        view! {
            <Show when=move || chapter.is_ticked.get() && !sections.read().is_empty()>
                <div class="chapter">
                    <h2 class="chapter-title">{chapter.part.title}</h2>
                    <Sections sections=before />
                    {drawing.map(|drawing| (drawing.view)())}
                    <Sections sections=after />
                </div>
            </Show>
        }
    };
    view! {
        <Provider value=Printed>
            <div class="title-block">
                <p class="hint">"Landfill gas report"</p>
                <h2 class="report-title">{name}</h2>
                <p class="hint">{date} " · Midden " {env!("CARGO_PKG_VERSION")}</p>
                <p class="report-notes">{move || store.project.read().notes.clone()}</p>
                <Figures figures=headline />
                <p class="hint">{basis}</p>
                {findings}
                <h3>"Warnings"</h3>
                <Blocks blocks=warnings />
            </div>
            {chapters.into_iter().map(chapter).collect_view()}
        </Provider>
    }
}
