//! The warming potentials of methane and nitrous oxide, over 100 and 20 years.

use crate::project::Project;

/// CO₂e for each tonne of the gas.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Warming {
    pub methane: f64,
    pub nitrous_oxide: f64,
}

/// Each IPCC report's `gwp_source`, then methane and nitrous oxide over 100 years and over 20.
const REPORTS: [(&str, [f64; 2], [f64; 2]); 8] = [
    ("ar5", [28.0, 265.0], [84.0, 264.0]),
    ("sar", [21.0, 310.0], [56.0, 280.0]),
    ("tar", [23.0, 296.0], [62.0, 275.0]),
    ("ar4", [25.0, 298.0], [72.0, 289.0]),
    ("ar5_feedback", [34.0, 298.0], [86.0, 268.0]),
    ("ar6", [27.0, 273.0], [79.7, 273.0]),
    ("ar6_fossil", [29.8, 273.0], [82.5, 273.0]),
    ("ar6_sm7", [27.9, 273.0], [81.2, 273.0]),
];
/// Every report's figure for methane is below this over 100 years, and above it over 20.
const BETWEEN_HORIZONS: f64 = 45.0;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Horizons {
    pub over_100: Warming,
    pub over_20: Warming,
    /// Whether the project's own potential is the one over 20 years.
    pub is_short: bool,
}

impl Horizons {
    /// `gwp` is the project's own, which stands for the horizon that it is nearer to.
    pub fn of(project: &Project, gwp: f64) -> Self {
        let source = project.site.get("gwp_source").and_then(|source| source.as_str()).unwrap_or_default();
        let (_, long, short) = REPORTS
            .into_iter()
            .find(|report| report.0 == source.trim_end_matches("_20"))
            .unwrap_or(REPORTS[0]);
        let is_short = gwp > BETWEEN_HORIZONS;
        let warming = |[methane, nitrous_oxide]: [f64; 2], is_own| Warming {
            methane: if is_own { gwp } else { methane },
            nitrous_oxide,
        };
        Self { over_100: warming(long, !is_short), over_20: warming(short, is_short), is_short }
    }

    /// The one that the other views use.
    pub fn own(&self) -> Warming {
        if self.is_short { self.over_20 } else { self.over_100 }
    }
}
