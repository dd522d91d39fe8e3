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
    pub top: f64,
    pub bottom: f64,
    across: Axis,
    values: Axis,
}

impl Frame {
    /// `across` makes the horizontal axis for a width.
    pub fn of(pen: &mut Pen, top: f64, values: Axis, across: impl Fn(f64) -> Axis) -> Self {
        let labels = values.ticks.iter().map(|(_, label)| label);
        let widest = labels.max_by_key(|label| label.len()).map_or(0.0, |label| pen.text_width(label));
        let (left, right) = ((widest + 32.0).round(), pen.width - 14.0);
        Self { left, right, top, bottom: pen.height - 38.0, across: across(right - left), values }
    }

    pub fn x(&self, place: f64) -> f64 {
        self.left + self.across.share(place) * (self.right - self.left)
    }

    pub fn y(&self, value: f64) -> f64 {
        self.bottom - self.values.share(value) * (self.bottom - self.top)
    }
}

pub fn draw(pen: &mut Pen, chart: &Chart, now: Option<i32>, system: System) -> Frame {
    let now = now.filter(|now| chart.years.contains(now));
    let shown = |value: f64| chart.unit.shown(value, system);
    let extents = chart.extents();
    let values = Axis::of_values(
        extents.iter().flatten().flatten().flat_map(|&(low, high)| [shown(low), shown(high)]),
        pen.height / 48.0,
        &language(),
    );
    let top = if now.is_some() { 22.0 } else { 8.0 };
    let frame = Frame::of(pen, top, values, |width| Axis::of_years(&chart.years, width / 56.0));
    draw_axes(pen, &frame, &tr!("Year"), &words(chart.unit.heading(&chart.axis, system)));

    let draw_series = |pen: &mut Pen, (series, extents): (&Series, &Vec<Option<(f64, f64)>>)| {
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
    };
    // Bars and areas go under the veil over the projected years. Thin marks stay at full strength above it.
    let (fills, others): (Vec<_>, Vec<_>) = chart
        .series
        .iter()
        .zip(&extents)
        .partition(|(series, _)| matches!(series.mark, Mark::Bars | Mark::Area));
    fills.into_iter().for_each(|series| draw_series(pen, series));
    if let Some(now) = now {
        mark_now(pen, &frame, now.into());
    }
    others.into_iter().for_each(|series| draw_series(pen, series));
    frame
}

/// A line at this year, and a shade over the years after it.
fn mark_now(pen: &mut Pen, frame: &Frame, now: f64) {
    let (corner, opposite) = ((frame.x(now + 0.5), frame.top), (frame.right, frame.bottom));
    pen.rectangle(corner, opposite, Ink::Paper, 0.35);
    pen.rectangle(corner, opposite, Ink::Muted, 0.09);
    let (x, y) = (frame.x(now).round() + 0.5, frame.top - 12.0);
    pen.line(&[(x, frame.top - 4.0), (x, frame.bottom)], Ink::Text, 1.0);

    let (this_year, projected) = (tr!("This year"), tr!("Projected"));
    let half = pen.text_width(&this_year) / 2.0;
    let centre = x.max(frame.left + half).min(pen.width - half);
    pen.text(&this_year, (centre, y), Align::Centre, Ink::Text);
    if centre + half + 12.0 + pen.text_width(&projected) < frame.right {
        pen.text(&projected, (frame.right, y), Align::Right, Ink::Muted);
    }
}

pub fn draw_axes(pen: &mut Pen, frame: &Frame, across_title: &str, value_title: &str) {
    for (value, label) in &frame.values.ticks {
        let y = frame.y(*value).round() + 0.5;
        pen.line(
            &[(frame.left, y), (frame.right, y)],
            if *value == 0.0 { Ink::Muted } else { Ink::Rule },
            1.0,
        );
        pen.text(label, (frame.left - 7.0, y), Align::Right, Ink::Muted);
    }
    for (place, label) in &frame.across.ticks {
        let x = frame.x(*place).round() + 0.5;
        pen.line(&[(x, frame.bottom), (x, frame.bottom + 5.0)], Ink::Muted, 1.0);
        pen.text(label, (x, frame.bottom + 15.0), Align::Centre, Ink::Muted);
    }
    pen.text(
        across_title,
        (frame.left.midpoint(frame.right), frame.bottom + 31.0),
        Align::Centre,
        Ink::Muted,
    );
    pen.text(value_title, (9.0, frame.top.midpoint(frame.bottom)), Align::Upright, Ink::Muted);
}

/// Draws years that follow on without a gap, each as its x and the y of its bottom and top.
pub fn draw_run(pen: &mut Pen, series: &Series, run: &[(f64, f64, f64)], year_width: f64) {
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
