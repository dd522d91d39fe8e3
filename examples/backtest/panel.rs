//! The panel of metered landfills, and each one as a project.

use serde::Deserialize;
use serde_json::{Value, json};
use std::{collections::BTreeMap, error::Error};

pub type Outcome<T> = Result<T, Box<dyn Error>>;

#[derive(Deserialize)]
struct Row {
    site_id: String,
    year: i32,
    tonnes_placed: Option<f64>,
    methane_collected_t: Option<f64>,
}

#[derive(Default)]
pub struct Site {
    waste: BTreeMap<i32, f64>,
    /// Methane collected, t a year.
    pub readings: BTreeMap<i32, f64>,
}

pub fn read(path: &str) -> Outcome<Vec<Site>> {
    let mut sites = BTreeMap::<String, Site>::new();
    for row in csv::Reader::from_path(path)?.deserialize() {
        let Row { site_id, year, tonnes_placed, methane_collected_t } = row?;
        let site = sites.entry(site_id).or_default();
        site.waste.insert(year, tonnes_placed.unwrap_or(0.0));
        site.readings.extend(methane_collected_t.filter(|&tonnes| tonnes > 0.0).map(|tonnes| (year, tonnes)));
    }
    Ok(sites.into_values().collect())
}

impl Site {
    /// Its `waste`, and what was `measured` up to the year `now`. Unless the later waste `is_known`, the rate of
    /// that year is carried on.
    pub fn record(&self, now: i32, is_known: bool) -> Value {
        let placed = |year: i32| self.waste.get(&if is_known { year } else { year.min(now) }).unwrap_or(&0.0);
        let waste = self.waste.keys().map(|&year| json!({ "year": year, "tonnes": placed(year) }));
        let measured =
            self.readings.range(..=now).map(|(year, tonnes)| json!({ "year": year, "methane_t": tonnes }));
        json!({ "name": "", "waste": waste.collect::<Value>(), "measured": measured.collect::<Value>() })
    }

    pub fn is_closed_in(&self, year: i32) -> bool {
        self.waste.range(year..).all(|(_, &tonnes)| tonnes == 0.0)
    }

    pub fn last_year(&self) -> i32 {
        self.readings.keys().next_back().copied().unwrap_or_default()
    }
}
