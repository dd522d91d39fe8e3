//! When a site has wells, and what they collect and measure in each year.

use super::{landfill::Site, measured::Measured, works::WellsFrom};

impl Site {
    /// The first year in which any part of the site has wells.
    pub fn first_wells(&self) -> Option<i32> {
        self.parts().filter_map(|part| part.works.wells_from.first_year()).min()
    }

    pub fn collects_in(&self, year: i32) -> bool {
        self.first_wells().is_some_and(|first| year >= first)
    }

    pub fn measured_in(&self, year: i32) -> Option<&Measured> {
        self.measured.iter().find(|point| point.year == year)
    }

    pub fn has_metered_gas(&self) -> bool {
        self.measured.iter().any(|point| point.methane_t > 0.0)
    }

    /// Whether gas was metered, or wells are stated from a year that has come.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn collects_already(&self) -> bool {
        let now = self.as_of.unwrap_or(i32::MAX);
        self.has_metered_gas()
            || self.parts().any(|part| matches!(part.works.wells_from, WellsFrom::Year(year) if year <= now))
    }

    pub fn has_part_without_wells(&self) -> bool {
        self.parts().any(|part| part.works.wells_from == WellsFrom::Never)
    }

    /// Gives wells from `year` to every part that would never have any.
    pub fn add_wells(&mut self, year: i32) {
        if self.works.wells_from == WellsFrom::Never {
            self.works.wells_from = WellsFrom::Year(year);
        }
        self.cells.iter_mut().for_each(|cell| cell.site.add_wells(year));
    }

    /// The share that wells would collect in each year, whether or not there are any then. It is `initial`
    /// until the cap or an entered change, each of which holds until the next.
    pub fn efficiency_of_wells(&self, initial: f64) -> Vec<f64> {
        let mut changes = self.efficiency_changes.clone();
        if let Some(capped) = self.works.capped_from {
            let place = changes.partition_point(|(year, _)| *year < capped);
            changes.insert(place, (capped, self.works.capped_efficiency));
        }
        let mut efficiency = vec![initial; self.history.len()];
        for (year, value) in changes {
            let from = ((year - self.history.first_year).max(0) as usize).min(efficiency.len());
            efficiency[from..].fill(value);
        }
        efficiency
    }

    /// Whether the user said anything at all about how gas is collected.
    pub fn tells_of_collection(&self) -> bool {
        let part_tells = |part: &Self| {
            part.works.wells_from != WellsFrom::Unstated || part.conditions.entered_efficiency.is_some()
        };
        let is_entered = |key| self.fields.iter().any(|field| field.key == key && field.entered);
        self.parts().all(part_tells)
            || is_entered("cover")
            || !self.efficiency_changes.is_empty()
            || !self.measured.is_empty()
    }
}
