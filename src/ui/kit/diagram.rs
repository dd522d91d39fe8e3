//! Puts a schematic drawing on a canvas.

use super::{
    canvas::Drawing,
    pen::{Align, Ink, Pen},
};
use crate::{
    present::{Diagram, DiagramPart},
    ui::words::words,
};
use leptos::prelude::*;

const WIDEST: f64 = 520.0;
/// The share of the width that a centred label may take, which is about that of a box.
const CENTRED_ROOM: f64 = 0.36;
const ARROWHEAD: f64 = 8.0;

#[component]
pub fn DiagramView(diagram: Memo<Diagram>) -> impl IntoView {
    view! {
        <Drawing
            title=Signal::derive(move || words(&diagram.read().title))
            description=Signal::derive(move || words(&diagram.read().description))
            height=diagram.read_untracked().height
            draw=move |pen: &mut Pen| diagram.read().parts.iter().for_each(|part| draw(pen, part))
        />
    }
}

fn draw(pen: &mut Pen, part: &DiagramPart) {
    let width = pen.width.min(WIDEST);
    let left = (pen.width - width) / 2.0;
    let at = |(across, down): (f64, f64)| (left + across * width, down);
    match part {
        DiagramPart::Area([from, to], colour, opacity) => {
            pen.rectangle(at(*from), at(*to), Ink::Series(*colour), *opacity)
        }
        DiagramPart::Line(ends) => pen.line(&ends.map(at), Ink::Muted, 1.0),
        DiagramPart::Arrow(ends, colour) => {
            let ([tail, tip], ink) = (ends.map(at), Ink::Series(*colour));
            let scale = ARROWHEAD / (tip.0 - tail.0).hypot(tip.1 - tail.1);
            let (dx, dy) = ((tip.0 - tail.0) * scale, (tip.1 - tail.1) * scale);
            let base = (tip.0 - dx, tip.1 - dy);
            pen.line(&[tail, base], ink, 2.0);
            pen.polygon(
                &[tip, (base.0 - dy / 2.0, base.1 + dx / 2.0), (base.0 + dy / 2.0, base.1 - dx / 2.0)],
                ink,
                1.0,
            );
        }
        DiagramPart::Centred(point, text) => {
            pen.text_within(width * CENTRED_ROOM, &words(text), at(*point), Align::Centre, Ink::Text)
        }
        DiagramPart::Label(point, text) => pen.text(&words(text), at(*point), Align::Left, Ink::Text),
    }
}
