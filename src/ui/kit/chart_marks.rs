//! Lays a chart's axes and series out on a canvas.

use super::pen::{Align, Ink, Pen, Point};
use crate::{
    base::units::System,
    present::{Axis, Chart, Mark, Series},
    ui::words::{language, words},
};

/// The plotting area within the canvas.
pub struct Frame {
    pub left: f64,
    pub right: f64,
    top: f64,
    bottom: f64,
    years: Axis,
    values: Axis,
}

impl Frame {
    fn x(&self, year: f64) -> f64 {
        self.left + self.years.share(year) * (self.right - self.left)
    }

    fn y(&self, value: f64) -> f64 {
        self.bottom - self.values.share(value) * (self.bottom - self.top)
    }
}

pub fn draw(pen: &mut Pen, chart: &Chart, system: System) -> Frame {
    let shown = |value: f64| chart.unit.shown(value, system);
    let extents = chart.extents();
    let values = Axis::of_values(
        extents.iter().flatten().flatten().flat_map(|&(low, high)| [shown(low), shown(high)]),
        pen.height / 48.0,
        &language(),
    );
    let widest = values
        .ticks
        .iter()
        .map(|(_, label)| label)
        .max_by_key(|label| label.len())
        .map_or(0.0, |label| pen.text_width(label));
    let (left, right) = ((widest + 32.0).round(), pen.width - 14.0);
    let frame = Frame {
        left,
        right,
        top: 8.0,
        bottom: pen.height - 38.0,
        years: Axis::of_years(&chart.years, (right - left) / 56.0),
        values,
    };
    draw_axes(pen, &frame, &words(chart.unit.heading(&chart.axis, system)));

    for (series, extents) in chart.series.iter().zip(&extents) {
        let spans: Vec<Option<(f64, f64, f64)>> = (chart.years.iter().zip(extents))
            .map(|(&year, extent)| {
                extent.map(|(low, high)| (frame.x(year.into()), frame.y(shown(low)), frame.y(shown(high))))
            })
            .collect();
        for run in spans.split(Option::is_none) {
            draw_run(
                pen,
                series,
                &run.iter().flatten().copied().collect::<Vec<_>>(),
                frame.x(1.0) - frame.x(0.0),
            );
        }
    }
    frame
}

fn draw_axes(pen: &mut Pen, frame: &Frame, value_title: &str) {
    for (value, label) in &frame.values.ticks {
        let y = frame.y(*value).round() + 0.5;
        pen.line(
            &[(frame.left, y), (frame.right, y)],
            if *value == 0.0 { Ink::Muted } else { Ink::Rule },
            1.0,
        );
        pen.text(label, (frame.left - 7.0, y), Align::Right, Ink::Muted);
    }
    for (year, label) in &frame.years.ticks {
        let x = frame.x(*year).round() + 0.5;
        pen.line(&[(x, frame.bottom), (x, frame.bottom + 5.0)], Ink::Muted, 1.0);
        pen.text(label, (x.min(pen.width - 16.0), frame.bottom + 15.0), Align::Centre, Ink::Muted);
    }
    pen.text(
        &tr!("Year"),
        (frame.left.midpoint(frame.right), frame.bottom + 31.0),
        Align::Centre,
        Ink::Muted,
    );
    pen.text(value_title, (9.0, frame.top.midpoint(frame.bottom)), Align::Upright, Ink::Muted);
}

/// Draws years that follow on without a gap, each as its x and the y of its bottom and top.
fn draw_run(pen: &mut Pen, series: &Series, run: &[(f64, f64, f64)], year_width: f64) {
    let ink = Ink::Series(series.colour);
    let tops: Vec<Point> = run.iter().map(|&(x, _, top)| (x, top)).collect();
    let outline = || {
        tops.iter().copied().chain(run.iter().rev().map(|&(x, bottom, _)| (x, bottom))).collect::<Vec<_>>()
    };
    match series.mark {
        _ if run.is_empty() => {}
        Mark::Bars => {
            let half = (year_width * 0.4).min(24.0);
            run.iter()
                .for_each(|&(x, bottom, top)| pen.rectangle((x - half, top), (x + half, bottom), ink, 0.9));
        }
        Mark::Line if run.len() > 1 => pen.line(&tops, ink, 2.0),
        Mark::Dashed if run.len() > 1 => pen.dashed_line(&tops, ink, 1.5),
        Mark::Area if run.len() > 1 => pen.polygon(&outline(), ink, 0.8),
        Mark::Band { .. } => pen.polygon(&outline(), ink, 0.22),
        _ => {
            for &centre in &tops {
                pen.disc(centre, 5.0, Ink::Paper, 1.0);
                pen.disc(centre, 4.0, ink, 1.0);
            }
        }
    }
}
