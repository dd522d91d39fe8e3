//! Puts the plan of wells and pipes on a canvas.

use crate::{
    base::message::Text,
    engine::plant::design::Design,
    present::plant::{PipeStyle, PlanSymbol, SitePlan},
    ui::{
        kit::{Align, Drawing, Ink, LegendEntry, Pen},
        store::store,
        words::words,
    },
};
use leptos::prelude::*;
use std::sync::Arc;

const HEIGHT: f64 = 420.0;
const WELL: Ink = Ink::Text;
const RADIUS: Ink = Ink::Series(2);
const HEADER: Ink = Ink::Series(0);
const MAIN: Ink = Ink::Series(6);
const BLOWER: Ink = Ink::Series(1);
const OVER_LIMIT: Ink = Ink::Series(5);

#[component]
pub fn PlanDrawing(design: Signal<Option<Arc<Design>>>) -> impl IntoView {
    let system = store().system;
    let description = Signal::derive(move || {
        design.get().map(|design| words(SitePlan::description(&design, system.get()))).unwrap_or_default()
    });
    let legend = Signal::derive(move || {
        design.get().iter().flat_map(|design| SitePlan::legend(design)).map(key).collect()
    });
    let draw = move |pen: &mut Pen| {
        if let Some(design) = design.get() {
            paint(pen, &SitePlan::of(&design, (pen.width, pen.height), system.get()));
        }
    };
    view! { <Drawing title=words(SitePlan::TITLE) description height=HEIGHT legend draw /> }
}

fn key((symbol, label): (PlanSymbol, Text)) -> LegendEntry {
    let (ink, shape) = match symbol {
        PlanSymbol::Well => (WELL, "dot"),
        PlanSymbol::Radius => (RADIUS, "band"),
        PlanSymbol::Pipe(PipeStyle::Header) => (HEADER, "line"),
        PlanSymbol::Pipe(PipeStyle::Main) => (MAIN, "line"),
        PlanSymbol::Pipe(PipeStyle::OverLimit) => (OVER_LIMIT, "dashed"),
        PlanSymbol::Blower => (BLOWER, "fill"),
    };
    LegendEntry { label: words(label), ink, shape }
}

fn paint(pen: &mut Pen, plan: &SitePlan) {
    pen.polygon(&plan.outline, Ink::Muted, 0.08);
    if let Some(radius) = plan.radius {
        plan.wells.iter().for_each(|well| pen.disc(*well, radius, RADIUS, 0.16));
    }
    pen.line(&plan.outline, Ink::Muted, 1.0);
    for line in &plan.lines {
        match line.style {
            PipeStyle::Header => pen.line(&line.ends, HEADER, line.thickness),
            PipeStyle::Main => pen.line(&line.ends, MAIN, line.thickness),
            PipeStyle::OverLimit => pen.dashed_line(&line.ends, OVER_LIMIT, line.thickness.max(2.5)),
        }
    }
    let ink = if plan.wells_over_limit { OVER_LIMIT } else { WELL };
    plan.wells.iter().for_each(|well| pen.disc(*well, plan.well_dot, ink, 1.0));

    let (x, y) = plan.blower;
    pen.rectangle((x - 6.0, y - 6.0), (x + 6.0, y + 6.0), BLOWER, 1.0);
    let [(left, y), (right, _)] = plan.scale_bar;
    pen.line(&[(left, y - 5.0), (left, y), (right, y), (right, y - 5.0)], Ink::Text, 1.0);
    pen.text(&words(&plan.scale_label), (right + 6.0, y - 3.0), Align::Left, Ink::Muted);
}
