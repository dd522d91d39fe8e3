//! The top of the file, with what each column was read as.

use crate::{
    base::{message::Message, numbers::Readings},
    import::{Line, Preview, RowKind},
    ui::words::words,
};
use leptos::prelude::*;
use std::sync::Arc;

#[component]
pub fn Sample(name: String, preview: Signal<Arc<Preview>>) -> impl IntoView {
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
            <h3 class="import-name">{name.clone()} " " <span class="unit">{size}</span></h3>
            <div class="table-scroll import-sample" tabindex="0" role="region" aria-label=tr!("The start of the file")>
                <table class="data">
                    <thead><tr><th scope="col">{tr!("Row")}</th>{preview.uses.iter().enumerate().map(heading).collect_view()}</tr></thead>
                    <tbody>{preview.lines.iter().map(|line| row(line, &preview.uses)).collect_view()}</tbody>
                </table>
            </div>
        };
        (!preview.lines.is_empty()).then(|| table.into_any())
    }
}

fn row(line: &Line, uses: &[Message]) -> AnyView {
    let cell = |(text, usage): (&String, &Message)| {
        let is_read = line.kind != RowKind::Outside && !usage.is_empty();
        view! { <td class:read=is_read class:words=!Readings::of(text).is_number()>{text.clone()}</td> }
    };
    let class = match line.kind {
        RowKind::Outside => "outside",
        RowKind::Header => "heading",
        RowKind::Body => "",
    };
    view! { <tr class=class><th scope="row">{line.number}</th>{line.cells.iter().zip(uses).map(cell).collect_view()}</tr> }.into_any()
}
