//! The world's regions, with the waste that their people make.

use crate::project::form::Opt;

/// Tonnes per person and year, and the share landfilled where it is published (IPCC 2019, table 2.1).
pub const REGIONS: [Opt<(f64, Option<f64>)>; 21] = [
    ("eastern_africa", text!("Eastern Africa"), (0.29, Some(0.98))),
    ("middle_africa", text!("Middle Africa"), (0.19, Some(0.95))),
    ("northern_africa", text!("Northern Africa"), (0.41, Some(0.96))),
    ("southern_africa", text!("Southern Africa"), (0.33, None)),
    ("western_africa", text!("Western Africa"), (0.18, Some(0.64))),
    ("caribbean", text!("Caribbean"), (0.78, Some(0.81))),
    ("central_america", text!("Central America"), (0.55, Some(0.75))),
    ("northern_america", text!("Northern America"), (0.96, Some(0.22))),
    ("south_america", text!("South America"), (0.43, Some(0.83))),
    ("central_asia", text!("Central Asia"), (0.34, None)),
    ("eastern_asia", text!("Eastern Asia"), (0.48, Some(0.23))),
    ("south_eastern_asia", text!("South-Eastern Asia"), (0.46, None)),
    ("southern_asia", text!("Southern Asia"), (0.5, None)),
    ("western_asia", text!("Western Asia"), (0.69, Some(0.79))),
    ("eastern_europe", text!("Eastern Europe"), (0.37, Some(0.71))),
    ("northern_europe", text!("Northern Europe"), (0.48, Some(0.47))),
    ("southern_europe", text!("Southern Europe"), (0.47, Some(0.76))),
    ("western_europe", text!("Western Europe"), (0.59, Some(0.08))),
    ("australia_new_zealand", text!("Australia and New Zealand"), (0.6, Some(0.69))),
    ("melanesia", text!("Melanesia"), (1.18, None)),
    ("polynesia", text!("Polynesia"), (1.35, None)),
];
