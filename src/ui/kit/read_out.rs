//! Reads a chart's values out, by pointer or keyboard.

use super::{canvas::LegendEntry, pen::Ink};
use crate::{
    base::units::{System, Unit},
    present::{Mark, Series},
    ui::{store::store, words::words},
};
use leptos::prelude::*;
use web_sys::{KeyboardEvent, PointerEvent};

pub trait Readable: PartialEq + Send + Sync + 'static {
    /// Of the control, for a screen reader.
    fn name(&self) -> String;
    /// The values along the horizontal axis.
    fn places(&self) -> Vec<f64>;
    /// How far across the plotting area a place lies, from 0 to 1.
    fn share(&self, index: usize) -> f64;
    fn heading(&self, index: usize, system: System) -> String;
    fn series(&self) -> (&[Series], Unit);
}

pub fn key(series: &Series) -> LegendEntry {
    let shape = match series.mark {
        Mark::Line => "line",
        Mark::Dashed => "dashed",
        Mark::Points => "dot",
        Mark::Bars | Mark::Area => "fill",
        Mark::Band { .. } => "band",
    };
    LegendEntry { label: words(&series.label), ink: Ink::Series(series.colour), shape }
}

/// `span` is where the plotting area starts and ends, as shares of the canvas's width.
pub fn read_out<C: Readable>(chart: Memo<C>, span: RwSignal<(f64, f64)>) -> impl IntoView {
    let store = store();
    let chosen = RwSignal::new(None::<usize>);
    let count = move || chart.read().places().len().max(1);
    let index = Memo::new(move |_| chosen.get().map(|index| index.min(count() - 1)));
    let point = move |event: PointerEvent| {
        let area = event_target::<web_sys::Element>(&event).get_bounding_client_rect();
        let (start, end) = span.get_untracked();
        let along = ((f64::from(event.client_x()) - area.left()) / area.width() - start) / (end - start);
        let distance = |index: &usize| (chart.read_untracked().share(*index) - along).abs();
        chosen.set((0..untrack(count)).min_by(|a, b| distance(a).total_cmp(&distance(b))));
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
    let place = move || chart.read().places().get(index.get().unwrap_or(0)).copied();
    let heading = move || chart.read().heading(index.get().unwrap_or(0), store.system.get());
    let values = Memo::new(move |_| {
        let (index, chart) = (index.get()?, chart.read());
        Some(
            chart
                .series()
                .0
                .iter()
                .filter_map(|series| {
                    Some((
                        key(series),
                        words(series.written_at(index, chart.series().1, store.system.get())?),
                    ))
                })
                .collect::<Vec<_>>(),
        )
    });
    let spoken = move || {
        values
            .get()
            .into_iter()
            .flatten()
            .fold(heading(), |text, (key, value)| format!("{text}; {} {value}", key.label))
    };
    let tip = move || {
        let (start, end) = span.get();
        let across = start + (end - start) * chart.read().share(index.get()?);
        let rows = values.get()?.into_iter().map(|(key, value)| view! { <div>{key.swatch()} <span>{key.label.clone()}</span> <b>{value}</b></div> });
        Some(view! {
            <div class="crosshair" style:left=format!("{}%", across * 100.0)></div>
            <div class="tip" class:left={across > 0.5}><strong>{heading()}</strong> {rows.collect_view()}</div>
        })
    };
    view! {
        <div
            class="read-out" tabindex="0" role="slider"
            aria-label=move || chart.read().name()
            aria-valuemin=move || chart.read().places().first().copied() aria-valuemax=move || chart.read().places().last().copied()
            aria-valuenow=place aria-valuetext=spoken
            on:pointermove=point on:pointerdown=point on:keydown=step
            on:pointerleave=move |event| if event.pointer_type() == "mouse" { chosen.set(None) }
            on:focus=move |_| chosen.update(|chosen| *chosen = chosen.or(Some(0)))
            on:blur=move |_| { chosen.try_set(None); }
        >
            {tip}
        </div>
    }
}
