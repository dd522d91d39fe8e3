//! Default values from the 2006 IPCC Guidelines and their 2019 Refinement, volume 5.
//!
//! They were read in transcriptions rather than the originals, so every one can be overridden.

use crate::project::{Composition, Material, form::Opt};

/// The index of each climate in the rows of decay rates.
pub const CLIMATES: [Opt<usize>; 4] = [
    ("temperate_dry", text!("Temperate, dry"), 0),
    ("temperate_wet", text!("Temperate, wet"), 1),
    ("tropical_dry", text!("Tropical, dry"), 2),
    ("tropical_wet", text!("Tropical, wet"), 3),
];

// Decay rates by climate, table 3.3.
pub const K_FOOD: [f64; 4] = [0.06, 0.185, 0.085, 0.4];
pub const K_GARDEN: [f64; 4] = [0.05, 0.1, 0.065, 0.17];
pub const K_PAPER: [f64; 4] = [0.04, 0.06, 0.045, 0.07];
pub const K_WOOD: [f64; 4] = [0.02, 0.03, 0.025, 0.035];
pub const K_BULK: [f64; 4] = [0.05, 0.09, 0.065, 0.17];

/// The methane correction factor, table 3.1.
pub const SITE_TYPES: [Opt<f64>; 8] = [
    ("managed_anaerobic", text!("Managed, anaerobic"), 1.0),
    ("semi_aerobic_well_managed", text!("Semi-aerobic, well managed"), 0.5),
    ("semi_aerobic_poorly_managed", text!("Semi-aerobic, poorly managed"), 0.7),
    ("active_aeration_well_managed", text!("Aerated, well managed"), 0.4),
    ("active_aeration_poorly_managed", text!("Aerated, poorly managed"), 0.7),
    ("unmanaged_deep", text!("Unmanaged, 5 m or deeper"), 0.8),
    ("unmanaged_shallow", text!("Unmanaged, shallow"), 0.4),
    ("uncategorised", text!("Uncategorised"), 0.6),
];

/// Degradable organic carbon as a share of wet mass, table 2.4.
pub const fn doc(material: Material) -> f64 {
    match material {
        Material::Food => 0.15,
        Material::Garden => 0.20,
        Material::Paper => 0.40,
        Material::Wood => 0.43,
        Material::Textiles | Material::Nappies => 0.24,
    }
}

pub fn regional_composition(percentages: [f64; 6]) -> Composition {
    Material::ALL.iter().copied().zip(percentages.map(|percent| (percent * 10.0).round() / 1000.0)).collect()
}

/// Per cent of food, garden, paper, wood, textiles and nappies, table 2.3.
pub const REGIONS_2006: [Opt<[f64; 6]>; 19] = [
    ("australia_new_zealand", text!("Australia and New Zealand"), [36.0, 0.0, 30.0, 24.0, 0.0, 0.0]),
    ("caribbean", text!("Caribbean"), [46.9, 0.0, 17.0, 2.4, 5.1, 0.0]),
    ("central_america", text!("Central America"), [43.8, 0.0, 13.7, 13.5, 2.6, 0.0]),
    ("eastern_africa", text!("Eastern Africa"), [53.9, 0.0, 7.7, 7.0, 1.7, 0.0]),
    ("eastern_asia", text!("Eastern Asia"), [26.2, 0.0, 18.8, 3.5, 3.5, 0.0]),
    ("eastern_europe", text!("Eastern Europe"), [30.1, 0.0, 21.8, 7.5, 4.7, 0.0]),
    ("middle_africa", text!("Middle Africa"), [43.4, 0.0, 16.8, 6.5, 2.5, 0.0]),
    ("north_america", text!("North America"), [33.9, 0.0, 23.2, 6.2, 3.9, 0.0]),
    ("northern_africa", text!("Northern Africa"), [51.1, 0.0, 16.5, 2.0, 2.5, 0.0]),
    ("northern_europe", text!("Northern Europe"), [23.8, 0.0, 30.6, 10.0, 2.0, 0.0]),
    ("rest_of_oceania", text!("Rest of Oceania"), [67.5, 0.0, 6.0, 2.5, 0.0, 0.0]),
    ("south_america", text!("South America"), [44.9, 0.0, 17.1, 4.7, 2.6, 0.0]),
    ("south_central_asia", text!("South-Central Asia"), [40.3, 0.0, 11.3, 7.9, 2.5, 0.0]),
    ("south_eastern_asia", text!("South-Eastern Asia"), [43.5, 0.0, 12.9, 9.9, 2.7, 0.0]),
    ("southern_africa", text!("Southern Africa"), [23.0, 0.0, 25.0, 15.0, 0.0, 0.0]),
    ("southern_europe", text!("Southern Europe"), [36.9, 0.0, 17.0, 10.6, 0.0, 0.0]),
    ("western_africa", text!("Western Africa"), [40.4, 0.0, 9.8, 4.4, 1.0, 0.0]),
    ("western_asia_middle_east", text!("Western Asia and Middle East"), [41.1, 0.0, 18.0, 9.8, 2.9, 0.0]),
    ("western_europe", text!("Western Europe"), [24.2, 0.0, 27.5, 11.0, 0.0, 0.0]),
];

pub const REGIONS_2019: [Opt<[f64; 6]>; 18] = [
    ("australia_new_zealand", text!("Australia and New Zealand"), [25.9, 12.2, 12.0, 6.5, 2.9, 3.5]),
    ("central_america", text!("Central America"), [62.7, 0.0, 12.6, 0.3, 2.2, 0.0]),
    ("central_asia", text!("Central Asia"), [30.0, 1.4, 24.7, 2.5, 3.5, 0.0]),
    ("eastern_africa", text!("Eastern Africa"), [44.4, 6.9, 10.4, 0.5, 3.0, 0.0]),
    ("eastern_asia", text!("Eastern Asia"), [40.3, 0.0, 20.4, 2.1, 1.0, 0.0]),
    ("eastern_europe", text!("Eastern Europe"), [31.8, 2.4, 17.1, 2.5, 3.1, 0.1]),
    ("middle_africa", text!("Middle Africa"), [28.4, 0.0, 8.0, 0.0, 1.3, 0.0]),
    ("northern_africa", text!("Northern Africa"), [50.4, 0.0, 12.1, 0.0, 5.8, 0.0]),
    ("northern_america", text!("Northern America"), [20.2, 6.8, 23.3, 4.1, 3.9, 0.0]),
    ("northern_europe", text!("Northern Europe"), [30.3, 5.2, 13.8, 1.8, 3.2, 1.2]),
    ("south_america", text!("South America"), [54.1, 3.3, 12.4, 0.0, 1.7, 1.9]),
    ("south_eastern_asia", text!("South-Eastern Asia"), [49.9, 1.0, 11.2, 0.8, 0.4, 0.0]),
    ("southern_africa", text!("Southern Africa"), [24.0, 0.0, 14.5, 0.0, 5.5, 0.0]),
    ("southern_asia", text!("Southern Asia"), [66.1, 0.0, 9.2, 0.0, 1.2, 0.0]),
    ("southern_europe", text!("Southern Europe"), [35.8, 1.4, 21.4, 1.2, 2.8, 1.1]),
    ("western_africa", text!("Western Africa"), [53.9, 0.0, 7.5, 0.0, 1.9, 0.0]),
    ("western_asia", text!("Western Asia"), [42.2, 3.2, 15.3, 0.8, 3.0, 0.4]),
    ("western_europe", text!("Western Europe"), [33.2, 2.7, 17.2, 2.3, 5.9, 3.0]),
];
