//! Puts the engine's plan on a canvas.

use crate::{
    engine::plant::collection::Design,
    present::plant::{Plan, Role},
    ui::{
        kit::{Align, Drawing, Ink, Key, Pen},
        store::store,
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
        design.get().map(|design| Plan::description(&design, system.get())).unwrap_or_default()
    });
    let legend = Signal::derive(move || {
        let has_fault = design.get().is_some_and(|design| design.network.breaks_a_limit());
        [
            ("Well", WELL, "dot"),
            ("Radius of influence", RADIUS, "band"),
            ("Header", HEADER, "line"),
            ("Main", MAIN, "line"),
            ("Blower and flare", BLOWER, "fill"),
        ]
        .into_iter()
        .chain(has_fault.then_some(("Breaks a limit", OVER_LIMIT, "dashed")))
        .map(|(label, ink, shape)| Key { label: label.to_owned(), ink, shape })
        .collect()
    });
    let draw = move |pen: &mut Pen| {
        if let Some(design) = design.get() {
            paint(pen, &Plan::of(&design, (pen.width, pen.height), system.get()));
        }
    };
    view! { <Drawing title="Plan of wells and pipes" description height=HEIGHT legend draw /> }
}

fn paint(pen: &mut Pen, plan: &Plan) {
    pen.polygon(&plan.outline, Ink::Muted, 0.08);
    if let Some(radius) = plan.radius {
        plan.wells.iter().for_each(|well| pen.disc(*well, radius, RADIUS, 0.16));
    }
    pen.line(&plan.outline, Ink::Muted, 1.0);
    for line in &plan.lines {
        match line.role {
            Role::Header => pen.line(&line.ends, HEADER, line.thickness),
            Role::Main => pen.line(&line.ends, MAIN, line.thickness),
            Role::OverLimit => pen.dashed_line(&line.ends, OVER_LIMIT, line.thickness.max(2.5)),
        }
    }
    let ink = if plan.wells_over_limit { OVER_LIMIT } else { WELL };
    plan.wells.iter().for_each(|well| pen.disc(*well, plan.well_dot, ink, 1.0));

    let (x, y) = plan.blower;
    pen.rectangle((x - 6.0, y - 6.0), (x + 6.0, y + 6.0), BLOWER, 1.0);
    let [(left, y), (right, _)] = plan.scale_bar;
    pen.line(&[(left, y - 5.0), (left, y), (right, y), (right, y - 5.0)], Ink::Text, 1.0);
    pen.text(&plan.scale_label, (right + 6.0, y - 3.0), Align::Left, Ink::Muted);
}
