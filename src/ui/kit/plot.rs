//! A chart against a quantity other than the year, with its read-out and its table.

use super::{
    canvas::Drawing,
    chart_marks::{Frame, draw_axes, draw_run},
    pen::{Align, Ink, Pen},
    printed::Printed,
    read_out::{Readable, key, read_out},
    table::FoldedTable,
};
use crate::{
    base::units::{System, Unit},
    present::{Axis, Mark, Plot, Series},
    ui::{
        store::store,
        words::{language, words},
    },
};
use leptos::prelude::*;

#[component]
pub fn PlotView(plot: Memo<Plot>) -> impl IntoView {
    let (store, is_printed) = (store(), use_context::<Printed>().is_some());
    let span = RwSignal::new((0.0, 1.0));
    let draw = move |pen: &mut Pen| {
        let frame = draw(pen, &plot.read(), store.system.get());
        if pen.is_on_page {
            let ends = ends(&plot.read());
            span.set((frame.x(ends.0) / pen.width, frame.x(ends.1) / pen.width));
        }
    };
    let description = move || {
        let Plot { title, landmark, .. } = &*plot.read();
        match landmark {
            Some((_, landmark)) => {
                tr!("Chart: {title}. {landmark}. The table below it gives the same numbers.", title, landmark)
            }
            None => tr!("Chart: {title}. The table below it gives the same numbers.", title),
        }
    };
    view! {
        <Drawing
            title=Signal::derive(move || words(&plot.read().title))
            description=Signal::derive(description)
            height=220.0
            legend=Signal::derive(move || plot.read().series.iter().map(key).collect::<Vec<_>>())
            draw
        >
            {(!is_printed).then(|| read_out(plot, span))}
        </Drawing>
        {(!is_printed).then(|| view! { <FoldedTable title=tr!("This chart as a table") table=Signal::derive(move || plot.read().table()) /> })}
    }
}

fn ends(plot: &Plot) -> (f64, f64) {
    (plot.places.first().copied().unwrap_or(0.0), plot.places.last().copied().unwrap_or(1.0))
}

fn draw(pen: &mut Pen, plot: &Plot, system: System) -> Frame {
    let extents = |series: &Series| -> Vec<Option<[f64; 2]>> {
        let extent = |(index, value): (usize, &Option<f64>)| {
            let low = if let Mark::Band { low, .. } = &series.mark { *low.get(index)? } else { (*value)? };
            Some([low, (*value)?].map(|end| plot.unit.shown(end, system)))
        };
        series.values.iter().enumerate().map(extent).collect()
    };
    let all = plot.series.iter().flat_map(extents).flatten().flatten();
    let values = Axis::of_values(all, pen.height / 44.0, &language());
    let (low, high) = ends(plot);
    let frame = Frame::of(pen, 22.0, values, |width| Axis::spanning(low, high, width / 64.0, &language()));
    let titles = [(plot.across_unit, &plot.across), (plot.unit, &plot.axis)];
    let [across, upright] = titles.map(|(unit, label)| words(unit.heading(label, system)));
    draw_axes(pen, &frame, &across, &upright);

    if let Some((place, label)) = &plot.landmark {
        let (x, label) = (frame.x(*place).round() + 0.5, words(label));
        pen.line(&[(x, frame.top - 4.0), (x, frame.bottom)], Ink::Text, 1.0);
        pen.text(&label, (x, frame.top - 12.0), Align::Centre, Ink::Text);
    }

    for series in &plot.series {
        let spans: Vec<_> = (plot.places.iter().zip(extents(series)))
            .map(|(&place, extent)| extent.map(|[low, high]| (frame.x(place), frame.y(low), frame.y(high))))
            .collect();
        for run in spans.split(Option::is_none) {
            draw_run(pen, series, &run.iter().flatten().copied().collect::<Vec<_>>(), 0.0);
        }
    }
    frame
}

impl Readable for Plot {
    fn name(&self) -> String {
        tr!("Read the values: {title}", title = &self.title)
    }

    fn places(&self) -> Vec<f64> {
        self.places.iter().map(|place| place.round()).collect()
    }

    fn share(&self, index: usize) -> f64 {
        let (low, high) = ends(self);
        self.places.get(index).map_or(0.0, |place| (place - low) / (high - low))
    }

    fn heading(&self, index: usize, system: System) -> String {
        self.places.get(index).map(|place| words(self.across_unit.amount(*place, system))).unwrap_or_default()
    }

    fn series(&self) -> (&[Series], Unit) {
        (&self.series, self.unit)
    }
}
