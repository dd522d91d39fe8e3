//! A chart over years, with a read-out by pointer or keyboard and the same numbers as a table.

use super::{Drawing, Ink, LegendEntry, Pen, Printed, chart_marks, table::FoldedTable};
use crate::{
    present::{Chart, Mark, Series, YearFrame},
    ui::{store::store, words::words},
};
use leptos::prelude::*;
use web_sys::{KeyboardEvent, PointerEvent};

fn key(series: &Series) -> LegendEntry {
    let shape = match series.mark {
        Mark::Line => "line",
        Mark::Dashed => "dashed",
        Mark::Points => "dot",
        Mark::Bars | Mark::Area => "fill",
        Mark::Band { .. } => "band",
    };
    LegendEntry { label: words(&series.label), ink: Ink::Series(series.colour), shape }
}

#[component]
pub fn ChartView(chart: Memo<Chart>, frame: Signal<YearFrame>) -> impl IntoView {
    let store = store();
    let shows_all = RwSignal::new(false);
    let opening_years = Memo::new(move |_| frame.get().opening_years(&chart.read()));
    let drawn = Memo::new(move |_| {
        let mut drawn = chart.get();
        if !shows_all.get() {
            drawn.truncate(opening_years.get());
        }
        drawn
    });
    let other_span = Memo::new(move |_| {
        let years = &chart.read().years;
        let (last, opening) = (*years.last()?, *years.get(opening_years.get().checked_sub(1)?)?);
        (opening < last).then(|| {
            if shows_all.get() {
                tr!("Show only to {year}", year = opening)
            } else {
                tr!("Show all years, to {year}", year = last)
            }
        })
    });
    let span_button = move || {
        view! {
            <Show when=move || other_span.read().is_some()>
                <button type="button" class="plain export" on:click=move |_| shows_all.update(|all| *all = !*all)>{other_span}</button>
            </Show>
        }
    };
    let is_printed = use_context::<Printed>().is_some();
    // Where the first year starts and the last one ends, as shares of the canvas's width.
    let span = RwSignal::new((0.0, 1.0));
    let draw = move |pen: &mut Pen| {
        let plot = chart_marks::draw(pen, &drawn.read(), frame.get().now, store.system.get());
        // A PNG is drawn at another width, and must not move the read-out.
        if pen.is_on_page {
            span.set((plot.left / pen.width, plot.right / pen.width));
        }
    };
    let description = move || {
        chart.with(|chart| {
            tr!("Chart: {title}. The table below it gives the same numbers.", title = &chart.title)
        })
    };
    view! {
        <Drawing
            title=Signal::derive(move || words(&chart.read().title))
            description=Signal::derive(description)
            height=if is_printed { 260.0 } else { 300.0 }
            legend=Signal::derive(move || chart.read().series.iter().map(key).collect::<Vec<_>>())
            draw
            controls=move || (!is_printed).then(span_button)
        >
            {(!is_printed).then(|| read_out(drawn, span))}
        </Drawing>
        {(!is_printed).then(|| view! { <FoldedTable title=tr!("This chart as a table") table=Signal::derive(move || chart.read().table()) /> })}
    }
}

fn read_out(chart: Memo<Chart>, span: RwSignal<(f64, f64)>) -> impl IntoView {
    let store = store();
    let chosen = RwSignal::new(None::<usize>);
    let count = move || chart.read().years.len().max(1);
    let index = Memo::new(move |_| chosen.get().map(|index| index.min(count() - 1)));
    let point = move |event: PointerEvent| {
        let area = event_target::<web_sys::Element>(&event).get_bounding_client_rect();
        let (start, end) = span.get_untracked();
        let along = ((f64::from(event.client_x()) - area.left()) / area.width() - start) / (end - start);
        chosen.set(Some((along * untrack(count) as f64) as usize));
    };
    let step = move |event: KeyboardEvent| {
        let at = index.get_untracked().unwrap_or(0);
        chosen.set(match event.key().as_str() {
            "ArrowLeft" | "ArrowDown" => Some(at.saturating_sub(1)),
            "ArrowRight" | "ArrowUp" => Some(at + 1),
            "PageDown" => Some(at.saturating_sub(10)),
            "PageUp" => Some(at + 10),
            "Home" => Some(0),
            "End" => Some(usize::MAX),
            "Escape" => None,
            _ => return,
        });
        event.prevent_default();
    };
    let year = move || chart.read().years.get(index.get().unwrap_or(0)).copied().unwrap_or(0);
    let values = Memo::new(move |_| {
        let (index, chart) = (index.get()?, chart.read());
        Some(
            chart
                .series
                .iter()
                .filter_map(|series| {
                    Some((key(series), words(series.written_at(index, chart.unit, store.system.get())?)))
                })
                .collect::<Vec<_>>(),
        )
    });
    let spoken = move || {
        values
            .get()
            .into_iter()
            .flatten()
            .fold(year().to_string(), |text, (key, value)| format!("{text}; {} {value}", key.label))
    };
    let tip = move || {
        let (start, end) = span.get();
        let across = start + (end - start) * (index.get()? as f64 + 0.5) / count() as f64;
        let rows = values.get()?.into_iter().map(|(key, value)| view! { <div>{key.swatch()} <span>{key.label.clone()}</span> <b>{value}</b></div> });
        Some(view! {
            <div class="crosshair" style:left=format!("{}%", across * 100.0)></div>
            <div class="tip" class:left={across > 0.5}><strong>{year()}</strong> {rows.collect_view()}</div>
        })
    };
    view! {
        <div
            class="read-out" tabindex="0" role="slider"
            aria-label=move || tr!("Read by year: {title}", title = &chart.read().title)
            aria-valuemin=move || chart.read().years.first().copied() aria-valuemax=move || chart.read().years.last().copied()
            aria-valuenow=year aria-valuetext=spoken
            on:pointermove=point on:pointerdown=point on:keydown=step
            on:pointerleave=move |event| if event.pointer_type() == "mouse" { chosen.set(None) }
            on:focus=move |_| chosen.update(|chosen| *chosen = chosen.or(Some(0)))
            on:blur=move |_| { chosen.try_set(None); }
        >
            {tip}
        </div>
    }
}
