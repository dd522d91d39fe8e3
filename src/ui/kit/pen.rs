//! Draws on a canvas through plotters, in CSS pixels and the theme's colours.

use plotters::{
    backend::DrawingBackend,
    style::{
        Color, FontTransform, IntoFont, RGBColor,
        text_anchor::{HPos, Pos, VPos},
    },
};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// plotters takes whole coordinates, so it is given a grid this much finer than a pixel.
const FINE: f64 = 4.0;
const FONT: &str = "system-ui, 'PingFang SC', 'Microsoft YaHei', 'Noto Sans CJK SC', sans-serif";
const FONT_PIXELS: f64 = 12.0;
/// Text that would have to shrink further than this is wrapped.
const LEAST_SCALE: f64 = 0.85;
const WRAPPED_SCALE: f64 = 0.9;
const SERIES: usize = 8;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ink {
    Text,
    Muted,
    Rule,
    Paper,
    /// By `present::Series::colour`.
    Series(usize),
}

impl Ink {
    const NEUTRALS: [Self; 4] = [Self::Text, Self::Muted, Self::Rule, Self::Paper];

    pub fn variable(self) -> String {
        match self {
            Self::Text => "--text".to_owned(),
            Self::Muted => "--muted".to_owned(),
            Self::Rule => "--rule".to_owned(),
            Self::Paper => "--surface".to_owned(),
            Self::Series(index) => format!("--series-{}", index % SERIES),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
    /// Centred, and reading from bottom to top.
    Upright,
}

/// The stylesheet's colours where an element stands. They must be written `#rrggbb`.
#[derive(Clone, PartialEq)]
pub struct Palette(Vec<(Ink, RGBColor)>);

impl Palette {
    pub fn at(element: &web_sys::Element) -> Self {
        let style = leptos::prelude::window().get_computed_style(element).ok().flatten();
        let colour = |ink: Ink| {
            let text = style.as_ref()?.get_property_value(&ink.variable()).ok()?;
            let digits = text.trim().strip_prefix('#')?;
            // A minifier shortens #ffffff to #fff.
            let digits: String = if digits.len() == 3 {
                digits.chars().flat_map(|digit| [digit; 2]).collect()
            } else {
                digits.to_owned()
            };
            let [_, red, green, blue] = u32::from_str_radix(&digits, 16).ok()?.to_be_bytes();
            Some((ink, RGBColor(red, green, blue)))
        };
        Self(Ink::NEUTRALS.into_iter().chain((0..SERIES).map(Ink::Series)).filter_map(colour).collect())
    }

    fn colour(&self, ink: Ink) -> RGBColor {
        let ink = if let Ink::Series(index) = ink { Ink::Series(index % SERIES) } else { ink };
        self.0
            .iter()
            .find(|(listed, _)| *listed == ink)
            .map_or(RGBColor(128, 128, 128), |(_, colour)| *colour)
    }
}

pub type Point = (f64, f64);

/// A canvas cannot fail to draw in a way that the page could mend, so errors are dropped here.
pub struct Pen {
    pub width: f64,
    pub height: f64,
    /// False while drawing a picture to download.
    pub is_on_page: bool,
    backend: CanvasBackend,
    context: CanvasRenderingContext2d,
    palette: Palette,
}

fn fine((x, y): Point) -> (i32, i32) {
    ((x * FINE).round() as i32, (y * FINE).round() as i32)
}

impl Pen {
    /// Sizes and clears the canvas. `density` is its pixels per CSS pixel.
    pub fn new(
        canvas: &HtmlCanvasElement,
        (width, height): Point,
        density: f64,
        palette: Palette,
    ) -> Option<Self> {
        let size = ((width * density).round() as u32, (height * density).round() as u32);
        if size != (canvas.width(), canvas.height()) {
            canvas.set_width(size.0);
            canvas.set_height(size.1);
        }
        let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.dyn_into().ok()?;
        context.set_transform(density / FINE, 0.0, 0.0, density / FINE, 0.0, 0.0).ok()?;
        context.set_line_join("round");
        let mut pen = Self {
            width,
            height,
            is_on_page: canvas.is_connected(),
            backend: CanvasBackend::with_canvas_object(canvas.clone())?,
            context,
            palette,
        };
        pen.rectangle((0.0, 0.0), (width + 1.0, height + 1.0), Ink::Paper, 1.0);
        Some(pen)
    }

    /// Moves the origin down, and makes `height` the height of what is drawn next.
    pub(super) fn move_down(&mut self, by: f64, height: f64) {
        let _ = self.context.translate(0.0, by * FINE);
        self.height = height;
    }

    pub fn line(&mut self, points: &[Point], ink: Ink, thickness: f64) {
        let style = self.palette.colour(ink).stroke_width((thickness * FINE) as u32);
        let _ = self.backend.draw_path(points.iter().copied().map(fine), &style);
    }

    pub fn dashed_line(&mut self, points: &[Point], ink: Ink, thickness: f64) {
        let _ = self.context.set_line_dash(&js_sys::Array::of2(&(6.0 * FINE).into(), &(4.0 * FINE).into()));
        self.line(points, ink, thickness);
        let _ = self.context.set_line_dash(&js_sys::Array::new());
    }

    pub fn polygon(&mut self, points: &[Point], ink: Ink, opacity: f64) {
        let _ = self
            .backend
            .fill_polygon(points.iter().copied().map(fine), &self.palette.colour(ink).mix(opacity));
    }

    pub fn rectangle(&mut self, corner: Point, opposite: Point, ink: Ink, opacity: f64) {
        let _ = self.backend.draw_rect(
            fine(corner),
            fine(opposite),
            &self.palette.colour(ink).mix(opacity),
            true,
        );
    }

    pub fn disc(&mut self, centre: Point, radius: f64, ink: Ink, opacity: f64) {
        let _ = self.backend.draw_circle(
            fine(centre),
            (radius * FINE) as u32,
            &self.palette.colour(ink).mix(opacity),
            true,
        );
    }

    /// Text whose middle is at `at`'s height. It is made to fit on the canvas.
    pub fn text(&mut self, text: &str, at: Point, align: Align, ink: Ink) {
        self.text_within(f64::INFINITY, text, at, align, ink);
    }

    /// Text that is longer than `room` shrinks a little, or else takes two lines.
    pub fn text_within(&mut self, room: f64, text: &str, (x, y): Point, align: Align, ink: Ink) {
        let room = room.min(match align {
            Align::Left => self.width - x,
            Align::Right => x,
            Align::Centre => self.width,
            Align::Upright => self.height,
        });
        let whole = self.text_width(text);
        let (lines, length) = if whole * LEAST_SCALE <= room {
            (vec![text], whole)
        } else {
            let lines = halves(text);
            (lines.to_vec(), self.text_width(lines[0]).max(self.text_width(lines[1])))
        };
        let largest = if lines.len() > 1 { WRAPPED_SCALE } else { 1.0 };
        // Hinting keeps a font's width from following its size exactly.
        let scale = if length * largest > room { (0.98 * room / length).max(0.1) } else { largest };
        let (size, count) = (FONT_PIXELS * scale, lines.len() as f64);
        let inside =
            |middle: f64, extent: f64, limit: f64| middle.min(limit - extent / 2.0).max(extent / 2.0);
        let (along, across) = (length * scale, size * count);
        let (x, y) = match align {
            Align::Upright => (inside(x, across, self.width), inside(y, along, self.height)),
            Align::Centre => (inside(x, along, self.width), inside(y, across, self.height)),
            Align::Left | Align::Right => (x, inside(y, across, self.height)),
        };
        for (number, line) in lines.into_iter().enumerate() {
            let step = size * (number as f64 - (count - 1.0) / 2.0);
            let at = if align == Align::Upright { (x + step, y) } else { (x, y + step) };
            self.line_of_text(line, size, at, align, ink);
        }
    }

    fn line_of_text(&mut self, text: &str, size: f64, at: Point, align: Align, ink: Ink) {
        let (horizontal, turn) = match align {
            Align::Left => (HPos::Left, FontTransform::None),
            Align::Centre => (HPos::Center, FontTransform::None),
            Align::Right => (HPos::Right, FontTransform::None),
            Align::Upright => (HPos::Center, FontTransform::Rotate270),
        };
        let colour = self.palette.colour(ink);
        let style = (FONT, size * FINE)
            .into_font()
            .transform(turn)
            .color(&colour)
            .pos(Pos::new(horizontal, VPos::Center));
        let _ = self.backend.draw_text(text, &style, fine(at));
    }

    pub fn text_width(&self, text: &str) -> f64 {
        self.context.set_font(&format!("{}px {FONT}", FONT_PIXELS * FINE));
        self.context.measure_text(text).map_or(0.0, |metrics| metrics.width() / FINE)
    }
}

/// Breaks text near its middle: at a space, or beside a Chinese character.
fn halves(text: &str) -> [&str; 2] {
    let breaks = text.char_indices().filter(|&(_, letter)| letter == ' ' || ('一'..='鿿').contains(&letter));
    let middle = breaks.map(|(place, _)| place).min_by_key(|place| place.abs_diff(text.len() / 2));
    let (first, second) = text.split_at(middle.unwrap_or(text.len()));
    [first, second.trim_start()]
}
