//! A chart over years, with a read-out by pointer or keyboard and the same numbers as a table.

use super::{
    AfterFirstFrame, Drawing, Pen, Printed, chart_marks,
    read_out::{Readable, key, read_out},
    table::FoldedTable,
};
use crate::{
    base::units::{System, Unit},
    present::{Chart, Series, YearFrame},
    ui::{store::store, words::words},
};
use leptos::prelude::*;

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
            <AfterFirstFrame>{(!is_printed).then(|| read_out(drawn, span))}</AfterFirstFrame>
        </Drawing>
        {(!is_printed).then(|| view! { <AfterFirstFrame><FoldedTable title=tr!("This chart as a table") table=Signal::derive(move || chart.read().table()) /></AfterFirstFrame> })}
    }
}

impl Readable for Chart {
    fn name(&self) -> String {
        tr!("Read by year: {title}", title = &self.title)
    }

    fn places(&self) -> Vec<f64> {
        self.years.iter().copied().map(f64::from).collect()
    }

    fn share(&self, index: usize) -> f64 {
        (index as f64 + 0.5) / self.years.len().max(1) as f64
    }

    fn heading(&self, index: usize, _: System) -> String {
        self.years.get(index).map(i32::to_string).unwrap_or_default()
    }

    fn series(&self) -> (&[Series], Unit) {
        (&self.series, self.unit)
    }
}
