//! Where everything stands. A main runs along one long side of a rectangle to the blower, and headers
//! cross the waste from it, with their wells staggered into triangles.

use super::{WasteGeometry, Wells, wells::COS_30};

/// Metres along and across the footprint, from the corner nearest the blower.
pub type PlanPoint = (f64, f64);

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct HeaderRow {
    pub along: f64,
    pub wells: usize,
    /// From the main to the nearest well.
    pub outlet: f64,
    pub pitch: f64,
}

impl HeaderRow {
    /// Nearest the main first.
    pub fn wells(&self) -> impl DoubleEndedIterator<Item = PlanPoint> {
        (0..self.wells).map(|index| (self.along, self.outlet + index as f64 * self.pitch))
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct WellLayout {
    pub length: f64,
    pub width: f64,
    pub radius: f64,
    /// Farthest from the blower first.
    pub headers: Vec<HeaderRow>,
    pub blower: PlanPoint,
}

impl WellLayout {
    pub fn of(wells: &Wells, shape: &WasteGeometry) -> Self {
        let width = (wells.footprint / shape.elongation).sqrt();
        let (length, count) = (width * shape.elongation, wells.count as usize);
        // The number of rows that brings the triangles nearest to equilateral.
        let rows = ((wells.count * shape.elongation / COS_30).sqrt().round() as usize).clamp(1, count);
        let header = |index: usize| {
            let wells = count / rows + usize::from(index < count % rows);
            let pitch = width / wells as f64;
            let stagger = if count == rows { 0.5 } else { [0.75, 0.25][index % 2] };
            let along = length * (1.0 - (index as f64 + 0.5) / rows as f64);
            HeaderRow { along, wells, outlet: stagger * pitch, pitch }
        };
        let headers = (0..rows).map(header).collect();
        Self { length, width, radius: wells.radius, headers, blower: (-shape.blower_distance, 0.0) }
    }

    /// The opposite corners of a box round the waste, the blower and every radius.
    pub fn bounds(&self) -> (PlanPoint, PlanPoint) {
        let (mut low, mut high) = (self.blower, (self.length, self.width));
        for header in &self.headers {
            for (x, y) in header.wells().take(1).chain(header.wells().next_back()) {
                low = (low.0.min(x - self.radius), low.1.min(y - self.radius));
                high = (high.0.max(x + self.radius), high.1.max(y + self.radius));
            }
        }
        (low, high)
    }
}
