//! A tornado chart: how far each input alone moves a result.

use super::{
    canvas::{Drawing, LegendEntry},
    pen::{Align, Ink, Pen},
};
use crate::{present::Tornado, ui::words::words};
use leptos::prelude::*;

const ROW: f64 = 36.0;
const AXIS: f64 = 26.0;
/// Room for the value at the end of a bar.
const VALUE: f64 = 52.0;
/// Narrower than this, labels go above their bars.
const WIDE: f64 = 560.0;
const INKS: [Ink; 2] = [Ink::Series(1), Ink::Series(0)];

#[component]
pub fn TornadoView(#[prop(into)] tornado: Signal<Tornado>) -> impl IntoView {
    let title = Signal::derive(move || words(&tornado.read().title));
    let description = Signal::derive(move || words(tornado.read().description()));
    let height = Signal::derive(move || ROW * tornado.read().bars.len() as f64 + AXIS);
    let legend = Signal::derive(|| {
        let key = |(label, ink)| LegendEntry { label: words(label), ink, shape: "fill" };
        Tornado::LEGEND.into_iter().zip(INKS).map(key).collect()
    });
    view! {
        <Show when=move || !tornado.read().bars.is_empty()>
            <Drawing title description height legend draw=move |pen: &mut Pen| draw(pen, &tornado.read()) />
        </Show>
    }
}

fn draw(pen: &mut Pen, Tornado { axis, bars, .. }: &Tornado) {
    let labels = bars.iter().map(|bar| pen.text_width(&words(&bar.label))).fold(0.0, f64::max);
    let is_wide = pen.width >= WIDE && labels < pen.width / 2.0;
    let left = if is_wide { labels + 8.0 } else { 0.0 };
    let (middle, reach) = (left.midpoint(pen.width), (pen.width - left) / 2.0 - VALUE);
    let bottom = pen.height - AXIS;

    for (row, bar) in bars.iter().enumerate() {
        let top = ROW * row as f64;
        let (y, half) = if is_wide { (top + ROW / 2.0, 10.0) } else { (top + 25.0, 7.0) };
        if is_wide {
            pen.text(&words(&bar.label), (0.0, y), Align::Left, Ink::Text);
        } else {
            pen.text(&words(&bar.label), (middle, top + 9.0), Align::Centre, Ink::Text);
        }
        // Decay can lower the total whichever way it moves, and then its two bars share a side.
        let is_one_sided = bar.ends[0].0 * bar.ends[1].0 > 0.0;
        for (end, ((share, _), ink)) in bar.ends.iter().zip(INKS).enumerate() {
            let (from, to) = match (is_one_sided, end) {
                (false, _) => (y - half, y + half),
                (true, 0) => (y - half, y),
                (true, _) => (y, y + half),
            };
            let tip = middle + share * reach;
            pen.rectangle((middle.min(tip), from), (middle.max(tip), to), ink, 1.0);
        }
        let [lesser, greater] =
            if bar.ends[0].0 <= bar.ends[1].0 { [0, 1] } else { [1, 0] }.map(|end| &bar.ends[end]);
        pen.text(&words(&lesser.1), (middle + lesser.0.min(0.0) * reach - 5.0, y), Align::Right, Ink::Muted);
        pen.text(&words(&greater.1), (middle + greater.0.max(0.0) * reach + 5.0, y), Align::Left, Ink::Muted);
        pen.line(&[(middle, y - half - 2.0), (middle, y + half + 2.0)], Ink::Text, 1.0);
    }
    pen.line(&[(left, bottom + 2.0), (pen.width, bottom + 2.0)], Ink::Rule, 1.0);
    pen.text(&words(axis), (middle, bottom + 15.0), Align::Centre, Ink::Muted);
}
