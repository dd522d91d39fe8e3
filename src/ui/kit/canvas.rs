//! A titled canvas that follows its width, the screen's density and the theme, and saves as PNG.

use super::{
    AfterFirstFrame, Debounce, ExportButton, Printed,
    pen::{Align, Ink, Palette, Pen},
    watch::{watch_size, watch_visibility},
};
use crate::{
    base::message::verbatim,
    ui::{host::with_host, store::store},
};
use leptos::{html, prelude::*};
use wasm_bindgen::prelude::*;

const CATCH_UP_MS: i32 = 400;
const PNG_WIDTH: f64 = 900.0;
const PNG_LINE: f64 = 22.0;
/// Of the legend.
const PNG_COLUMNS: usize = 3;

/// One entry of a legend.
#[derive(Debug, Clone, PartialEq)]
pub struct LegendEntry {
    pub label: String,
    pub ink: Ink,
    /// `line`, `dashed`, `dot`, `fill` or `band`.
    pub shape: &'static str,
}

impl LegendEntry {
    pub fn swatch(&self) -> impl IntoView + use<> {
        view! { <span class=format!("swatch {}", self.shape) style:color=format!("var({})", self.ink.variable())></span> }
    }

    fn draw(&self, pen: &mut Pen, (x, y): (f64, f64)) {
        let line = [(x, y), (x + 16.0, y)];
        match self.shape {
            "line" => pen.line(&line, self.ink, 2.0),
            "dashed" => pen.dashed_line(&line, self.ink, 2.0),
            "dot" => pen.disc((x + 8.0, y), 4.0, self.ink, 1.0),
            shape => pen.rectangle(
                (x, y - 5.0),
                (x + 16.0, y + 5.0),
                self.ink,
                if shape == "band" { 0.25 } else { 1.0 },
            ),
        }
        pen.text_within(
            PNG_WIDTH / PNG_COLUMNS as f64 - 44.0,
            &self.label,
            (x + 22.0, y),
            Align::Left,
            Ink::Text,
        );
    }
}

/// `draw` runs again whenever a signal that it reads changes.
#[component]
pub fn Drawing<F: Fn(&mut Pen) + Send + Sync + 'static>(
    #[prop(into)] title: Signal<String>,
    /// What it shows, for those who cannot see it.
    #[prop(into)]
    description: Signal<String>,
    /// In CSS pixels.
    #[prop(into)]
    height: Signal<f64>,
    #[prop(into, optional)] legend: Signal<Vec<LegendEntry>>,
    draw: F,
    /// Shown beside the title.
    #[prop(into, optional)]
    controls: ViewFn,
    /// Laid over the canvas.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    drawing(title, description, height, legend, StoredValue::new(Box::new(draw)), controls, children)
}

type Painter = StoredValue<Box<dyn Fn(&mut Pen) + Send + Sync>>;

fn drawing(
    title: Signal<String>,
    description: Signal<String>,
    height: Signal<f64>,
    legend: Signal<Vec<LegendEntry>>,
    draw: Painter,
    controls: ViewFn,
    overlay: Option<Children>,
) -> AnyView {
    let store = store();
    let is_printed = use_context::<Printed>().is_some();
    let canvas = NodeRef::<html::Canvas>::new();
    let size = watch_size(canvas);
    let palette = Memo::new(move |_| {
        store.is_dark.track();
        // Colours can only be read once the canvas is in the page, which is when it gets a width.
        canvas.get().filter(|_| size.get().0 > 0.0).map(|canvas| Palette::at(&canvas))
    });
    let (is_in_view, pause, catch_up) = (watch_visibility(canvas), Debounce::new(), Trigger::new());
    // Gives whether it put the drawing off. Out of view, a canvas lets a burst of typing pass first.
    Effect::new(move |was_put_off: Option<bool>| {
        catch_up.track();
        if !is_printed && !is_in_view.get_untracked() && was_put_off == Some(false) {
            // Only now, so that scrolling alone never draws a chart again.
            is_in_view.track();
            pause.after(CATCH_UP_MS, move || catch_up.notify());
            return true;
        }
        let (width, density) = size.get();
        let density = if is_printed { density.max(2.5) } else { density };
        if let Some(mut pen) = canvas
            .get()
            .zip(palette.get())
            .and_then(|(canvas, palette)| Pen::new(&canvas, (width, height.get()), density, palette))
        {
            draw.with_value(|draw| draw(&mut pen));
        }
        false
    });
    let save = move |()| {
        let title = title.get_untracked();
        let picture = palette
            .get_untracked()
            .and_then(|palette| untrack(|| picture(&title, height.get(), &legend.get(), palette, draw)));
        if let Some(picture) = picture {
            with_host(|host| host.download_canvas(&store.file_name(verbatim(&title), "png"), &picture));
        }
    };
    let legend = Memo::new(move |_| legend.get());
    let title = Memo::new(move |_| title.get());
    view! {
        <figure class="drawing">
            <figcaption class="block-head">
                <h3>{title}</h3>
                <AfterFirstFrame>{controls.run()}</AfterFirstFrame>
                <ExportButton format=text!("PNG") title on_press=save />
            </figcaption>
            <div class="canvas">
                <canvas node_ref=canvas role="img" aria-label=description style:height=move || format!("{}px", height.get())></canvas>
                {overlay.map(|overlay| overlay())}
            </div>
            <div class="legend">{move || legend.get().into_iter().map(|key| view! { <span>{key.swatch()} {key.label.clone()}</span> }).collect_view()}</div>
        </figure>
    }
    .into_any()
}

/// The drawing with its title and legend, at a size that suits a document.
fn picture(
    title: &str,
    height: f64,
    legend: &[LegendEntry],
    palette: Palette,
    draw: Painter,
) -> Option<web_sys::HtmlCanvasElement> {
    let canvas = document().create_element("canvas").ok()?.dyn_into().ok()?;
    let legend_height = PNG_LINE * (legend.len().div_ceil(PNG_COLUMNS) as f64 + 0.5);
    let mut pen = Pen::new(&canvas, (PNG_WIDTH, 1.5 * PNG_LINE + height + legend_height), 2.0, palette)?;
    pen.text(title, (PNG_WIDTH / 2.0, PNG_LINE * 0.8), Align::Centre, Ink::Text);
    pen.move_down(1.5 * PNG_LINE, height);
    draw.with_value(|draw| draw(&mut pen));
    pen.move_down(height, legend_height);
    for (index, key) in legend.iter().enumerate() {
        key.draw(
            &mut pen,
            (
                20.0 + PNG_WIDTH * (index % PNG_COLUMNS) as f64 / PNG_COLUMNS as f64,
                PNG_LINE * ((index / PNG_COLUMNS) as f64 + 0.6),
            ),
        );
    }
    Some(canvas)
}
