//! The top of the file, with what each column was read as, and the rows of one year.

use crate::{
    base::{message::Message, numbers::Readings},
    import::{Line, Preview, RowKind},
    present::import as present,
    ui::{
        kit::{Blocks, Picker, element_id},
        words::words,
    },
};
use leptos::prelude::*;
use std::sync::Arc;

#[component]
pub fn Sample(preview: Signal<Arc<Preview>>) -> impl IntoView {
    move || {
        let preview = preview.get();
        let size = words(plural!(
            preview.row_count,
            "{format}; {n} row",
            "{format}; {n} rows",
            format = &preview.format
        ));
        let heading = |(index, usage): (usize, &Message)| {
            view! { <th scope="col" class="text">{index + 1} " " <span class="usage">{words(usage)}</span></th> }
        };
        let table = view! {
            <h3 class="import-name">{words(&preview.name)} " " <span class="unit">{size}</span></h3>
            <div class="table-scroll import-sample" tabindex="0" role="region" aria-label=tr!("The start of the file")>
                <table class="data">
                    <thead><tr><th scope="col">{tr!("Row")}</th>{preview.uses.iter().enumerate().map(heading).collect_view()}</tr></thead>
                    <tbody>{preview.lines.iter().map(|line| row(line, &preview)).collect_view()}</tbody>
                </table>
            </div>
        };
        (!preview.lines.is_empty()).then(|| table.into_any())
    }
}

fn row(line: &Line, preview: &Preview) -> AnyView {
    let cell = |(column, (text, usage)): (usize, (&String, &Message))| {
        let is_read = line.kind != RowKind::Outside && !usage.is_empty();
        let cited = preview.evidence.iter().filter(|found| found.cell == Some((line.number, column)));
        let tags: Vec<_> =
            cited.map(|found| view! { <mark>{words(present::aspect_name(found.aspect))}</mark> }).collect();
        let is_cited = !tags.is_empty();
        view! { <td class:read=is_read class:cited=is_cited class:words=!Readings::of(text).is_number()>{tags}{text.clone()}</td> }
    };
    let class = match line.kind {
        RowKind::Outside => "outside",
        RowKind::Header => "heading",
        RowKind::Body => "",
    };
    view! { <tr class=class><th scope="row">{line.number}</th>{line.cells.iter().zip(&preview.uses).enumerate().map(cell).collect_view()}</tr> }.into_any()
}

#[component]
pub fn YearRows(preview: Signal<Arc<Preview>>, shown_year: RwSignal<Option<i16>>) -> impl IntoView {
    let years = Memo::new(move |_| preview.read().found.as_ref().map(present::years).unwrap_or_default());
    let options = Signal::derive(move || {
        let years = years.get().into_iter().map(|year| (year.to_string(), year.to_string()));
        [(String::new(), tr!("Choose…"))].into_iter().chain(years).collect::<Vec<_>>()
    });
    let year = move || shown_year.get().map(i32::from).filter(|year| years.read().contains(year));
    let value = Signal::derive(move || year().map(|year| year.to_string()).unwrap_or_default());
    // It follows the preview alone, so that the rows of one year never stand under the title of the next.
    let blocks = Signal::derive(move || {
        let preview = preview.get();
        untrack(year).map(|year| present::year_rows(&preview, year)).unwrap_or_default()
    });
    let id = element_id();
    view! {
        <div class="import-year" hidden=move || years.read().is_empty()>
            <label for=id.clone()>{tr!("Show the rows of a year")}</label>
            <Picker id label=tr!("Show the rows of a year") options value on_pick=move |year: String| shown_year.set(year.parse().ok()) />
        </div>
        <Blocks blocks foreign=true />
    }
}
