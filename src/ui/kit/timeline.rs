//! Bars along the years, a row for each cell.

use crate::{
    present::{Timeline, TimelineRow},
    ui::words::words,
};
use leptos::prelude::*;

#[component]
pub fn TimelineView(timeline: Memo<Timeline>) -> impl IntoView {
    move || draw(&timeline.read())
}

fn draw(timeline: &Timeline) -> AnyView {
    let left = |year: i32| format!("{:.2}%", 100.0 * timeline.position(year));
    let middle =
        |year: i32| format!("{:.2}%", 50.0 * (timeline.position(year) + timeline.position(year + 1)));
    let bar = |class: &'static str, first: i32, last: i32| {
        let width = format!("{:.2}%", 100.0 * (timeline.position(last + 1) - timeline.position(first)));
        view! { <span class=class style:left=left(first) style:width=width></span> }
    };
    let end = *timeline.years.end();
    let row = |row: &TimelineRow| {
        let (name, description) = (words(&row.name), words(&row.description));
        view! {
            <li title=tr!("{cell}: {description}", cell = &row.name, description = &row.description)>
                <span class="name">{name}</span>
                <span class="track" role="img" aria-label=description>
                    {row.capped_from.map(|year| bar("capped", year, end))}
                    {row.filling.iter().map(|years| bar("filling", *years.start(), *years.end())).collect_view()}
                    {row.wells_from.map(|year| bar("wells", year, end))}
                    {timeline.now.map(|year| view! { <span class="now" style:left=middle(year)></span> })}
                </span>
            </li>
        }
    };
    let tick = |year: i32| view! { <span style:left=middle(year)>{year}</span> };
    let key = |class: &'static str, label: String| view! { <span><span class=class></span>{label}</span> };
    view! {
        <div class="timeline">
            <h3>{words(&timeline.title)}</h3>
            <div class="timeline-scroll" role="group" aria-label=words(&timeline.title) tabindex="0">
                <div class="years" aria-hidden="true">
                    <span class="track">{timeline.ticks().into_iter().map(tick).collect_view()}</span>
                </div>
                <ul>{timeline.rows.iter().map(row).collect_view()}</ul>
            </div>
            <div class="legend">
                {key("swatch filling", tr!("Filling"))}
                {key("swatch wells", tr!("Wells"))}
                {key("swatch capped", tr!("Final cap"))}
                {timeline.now.map(|year| key("swatch now", tr!("This year, {year}", year)))}
            </div>
        </div>
    }
    .into_any()
}
