//! The report as it prints.

use super::front::{FrontPage, Target};
use crate::{
    present::{
        Section,
        report::{self, Chapter, Publication, Report, ReportPart, ReportPreset, SECOND_HAND},
    },
    ui::{
        kit::{Blocks, Printed},
        store::store,
        views::collection::ReportPlan,
        words::words,
    },
};
use leptos::{context::Provider, html, prelude::*};
use wasm_bindgen::JsCast;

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
pub fn Paper(report: Memo<Report>, preset: Memo<ReportPreset>) -> impl IntoView {
    let parts = Memo::new(move |_| Vec::from_iter(report.read().chapters.iter().map(|chapter| chapter.part)));
    let references = Memo::new(move |_| report.read().references.clone());
    let list =
        move || {
            let references = references.get();
            let note = references
                .iter()
                .any(|entry| entry.is_second_hand)
                .then(|| view! { <p class="hint">{words(SECOND_HAND)}</p> });
            (!references.is_empty()).then(|| view! {
            <div class="chapter references">
                <h2 class="chapter-title" id=Target::REFERENCES.id()>{tr!("References")}</h2>
                <ol translate="no" lang="en">{references.into_iter().map(reference).collect_view()}</ol>
                {note}
            </div>
        })
        };
    view! {
        <Provider value=Printed>
            <FrontPage report preset />
            <For each=move || parts.get().into_iter().enumerate() key=|(index, part)| (*index, *part as u8) children=move |(index, part)| chapter(report, index, part) />
            {list}
        </Provider>
    }
}

fn chapter(report: Memo<Report>, index: usize, part: ReportPart) -> AnyView {
    let sections = Memo::new(move |_| {
        let is_this = |chapter: &&Chapter| chapter.part == part;
        report
            .read()
            .chapters
            .iter()
            .find(is_this)
            .map(|chapter| chapter.sections.clone())
            .unwrap_or_default()
    });
    let section = move |place: usize| {
        let (target, own) =
            (Target::section(index, place), Memo::new(move |_| sections.read().get(place).cloned()));
        let title = move || own.read().as_ref().map(|section: &Section| words(&section.title));
        let blocks = Signal::derive(move || own.get().map(|section| section.blocks).unwrap_or_default());
        view! {
            <div class="card">
                <h2 id=target.id()><span class="numeral">{target.number()}</span> " " {title}</h2>
                <Blocks blocks />
                {(part == ReportPart::Collection && place == 0).then(|| view! { <ReportPlan /> })}
            </div>
        }
    };
    let target = Target::chapter(index);
    view! {
        <div class="chapter" class:methods={part == ReportPart::Assumptions}>
            <h2 class="chapter-title" id=target.id()><span class="numeral">{target.number()}</span> " " {words(part.title())}</h2>
            <For each=move || 0..sections.read().len() key=|place| *place children=section />
        </div>
    }
    .into_any()
}

fn reference(entry: Publication) -> impl IntoView {
    let mark = if entry.is_second_hand { " †" } else { "" };
    view! {
        <li>{format!("{} ({}). ", entry.authors, entry.year)} <cite>{entry.title}</cite> {format!(". {}.{mark}", entry.publisher)}</li>
    }
}
