//! Page 1 of the report, which ends with its contents.

use crate::{
    base::message::{Message, verbatim},
    engine::countries::Country,
    present::report::{Report, ReportPreset, site_name},
    ui::{
        kit::{Blocks, named_in_order, unbroken},
        store::store,
        words::{MODEL_MADE, language, words},
    },
};
use leptos::prelude::*;

/// A heading that the contents link to: a chapter's number and a section's, each 0 if it has none.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Target(usize, usize);

impl Target {
    pub const REFERENCES: Self = Self(0, 0);

    pub fn chapter(index: usize) -> Self {
        Self(index + 1, 0)
    }

    pub fn section(chapter: usize, index: usize) -> Self {
        Self(chapter + 1, index + 1)
    }

    pub fn id(self) -> String {
        format!("report-{}-{}", self.0, self.1)
    }

    pub fn number(self) -> String {
        match self {
            Self(0, _) => String::new(),
            Self(chapter, 0) => chapter.to_string(),
            Self(chapter, section) => format!("{chapter}.{section}"),
        }
    }
}

fn contents(report: &Report) -> Vec<(Target, Message)> {
    let mut entries = Vec::new();
    for (index, chapter) in report.chapters.iter().enumerate() {
        entries.push((Target::chapter(index), chapter.part.title().into()));
        let sections = chapter.sections.iter().enumerate();
        entries
            .extend(sections.map(|(place, section)| (Target::section(index, place), section.title.clone())));
    }
    entries.extend((!report.references.is_empty()).then(|| (Target::REFERENCES, msg!("References"))));
    entries
}

fn link((target, title): (Target, Message)) -> impl IntoView {
    let root = store().root;
    // The address may hold a shared project, and a fragment cannot reach into an embedded calculator.
    let go = move |event: web_sys::MouseEvent| {
        event.prevent_default();
        if let Ok(Some(heading)) = root.with_value(|root| root.query_selector(&format!("#{}", target.id()))) {
            heading.scroll_into_view();
        }
    };
    view! {
        <li class:chapter-entry={target.1 == 0}>
            <a href=format!("#{}", target.id()) on:click=go><span class="numeral">{target.number()}</span> " " <span>{words(title)}</span></a>
        </li>
    }
}

fn pair(label: String, value: String, is_translated: bool) -> AnyView {
    view! { <div><dt>{label}</dt> <dd translate=(!is_translated).then_some("no")>{value}</dd></div> }
        .into_any()
}

#[component]
pub fn FrontPage(report: Memo<Report>, preset: Memo<ReportPreset>) -> impl IntoView {
    let project = store().project;
    let front = Memo::new(move |_| report.read().front.clone());
    let today = js_sys::Date::new_0();
    let date = format!("{}-{:02}-{:02}", today.get_full_year(), today.get_month() + 1, today.get_date());
    let signing = move || {
        let project = project.read();
        let client = Some(project.prepared_for.clone()).filter(|client| !client.trim().is_empty());
        view! {
            {pair(tr!("Prepared by"), project.prepared_by.clone(), false)}
            {client.map(|client| pair(tr!("Prepared for"), client, false))}
            {pair(tr!("Date"), date.clone(), true)}
            {pair(tr!("Signature"), String::new(), true)}
        }
    };
    let facts = move || {
        let code = Country::of(&project.read()).map(|country| country.code().to_owned());
        let country = named_in_order("region", code.into_iter()).pop();
        let others = front
            .get()
            .facts
            .into_iter()
            .map(|(label, value)| pair(words(label), unbroken(&words(value)), true));
        country.map(|(_, name)| pair(tr!("Country"), name, false)).into_iter().chain(others).collect_view()
    };
    let has_warnings = move || !front.read().warnings.is_empty();
    let entries = Memo::new(move |_| contents(&report.read()));
    view! {
        <div class="front">
            <p class="report-kind">
                <span>{move || words(preset.get().title())}</span>
                <span class="hint">{tr!("Calculated with Midden {version}", version = verbatim(env!("CARGO_PKG_VERSION")))}</span>
            </p>
            <h2 class="report-title">{move || words(site_name(&project.read()))}</h2>
            <dl class="signing">{signing}</dl>
            <h3>{tr!("Site")}</h3>
            <dl class="facts">{facts}</dl>
            <p class="report-notes">{move || project.read().notes.clone()}</p>
            <h3>{tr!("The short answer")}</h3>
            <Blocks blocks=Signal::derive(move || front.read().answer.clone()) />
            <h3>{tr!("What was assumed")}</h3>
            <Blocks blocks=Signal::derive(move || front.read().assumed.clone()) />
            <Show when=has_warnings><h3>{tr!("Warnings")}</h3></Show>
            <Blocks blocks=Signal::derive(move || front.read().warnings.clone()) />
            {language().is_translation().then(|| view! { <p class="hint">{words(MODEL_MADE)}</p> })}
            <nav class="contents" aria-label=tr!("Contents")>
                <h3>{tr!("Contents")}</h3>
                <ul>{move || entries.get().into_iter().map(link).collect_view()}</ul>
            </nav>
        </div>
    }
}
