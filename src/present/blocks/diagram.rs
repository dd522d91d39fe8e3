use crate::base::message::Message;
use serde::{Deserialize, Serialize};

/// Across from 0 to 1, and down in pixels.
pub type DiagramPoint = (f64, f64);

/// A schematic drawing. Its numbers are also given in a table beside it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Diagram {
    pub title: Message,
    /// What it shows, for those who cannot see it.
    pub description: Message,
    pub height: f64,
    /// Drawn in order.
    pub parts: Vec<DiagramPart>,
}

/// A colour is an index into the theme's palette, as for a series.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum DiagramPart {
    /// Between opposite corners, with a colour and its opacity.
    Area([DiagramPoint; 2], usize, f64),
    Line([DiagramPoint; 2]),
    Arrow([DiagramPoint; 2], usize),
    Centred(DiagramPoint, Message),
    /// Words that start at the point.
    Label(DiagramPoint, Message),
}
