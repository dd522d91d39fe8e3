//! The top of the file, with what each column was read as.

use crate::{
    base::numbers::{Readings, grouped},
    import::{Line, Part, Preview},
};
use leptos::prelude::*;
use std::sync::Arc;

#[component]
pub fn Sample(name: String, preview: Signal<Arc<Preview>>) -> impl IntoView {
    move || {
        let preview = preview.get();
        let rows = grouped(preview.row_count as f64, 0);
        let heading = |(index, usage): (usize, &String)| {
            view! { <th scope="col" class="text">{index + 1} " " <span class="usage">{usage.clone()}</span></th> }
        };
        let table = view! {
            <h3 class="import-name">{name.clone()} " " <span class="unit">{format!("{}; {rows} rows", preview.format)}</span></h3>
            <div class="table-scroll import-sample" tabindex="0" role="region" aria-label="The start of the file">
                <table class="data">
                    <thead><tr><th scope="col">"Row"</th>{preview.uses.iter().enumerate().map(heading).collect_view()}</tr></thead>
                    <tbody>{preview.lines.iter().map(|line| row(line, &preview.uses)).collect_view()}</tbody>
                </table>
            </div>
        };
        (!preview.lines.is_empty()).then(|| table.into_any())
    }
}

fn row(line: &Line, uses: &[String]) -> AnyView {
    let cell = |(text, usage): (&String, &String)| {
        let is_read = line.part != Part::Outside && !usage.is_empty();
        view! { <td class:read=is_read class:words=!Readings::of(text).is_number()>{text.clone()}</td> }
    };
    let class = match line.part {
        Part::Outside => "outside",
        Part::Header => "heading",
        Part::Body => "",
    };
    view! { <tr class=class><th scope="row">{line.number}</th>{line.cells.iter().zip(uses).map(cell).collect_view()}</tr> }.into_any()
}
