//! How each kind of site is usually covered, and what its wells and flare achieve. docs/methods.md gives the sources.

use super::Facts;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Practice {
    pub oxidation: f64,
    pub cover: &'static str,
    pub collection_efficiency: f64,
    pub flare: &'static str,
}

impl Practice {
    pub fn of(facts: &Facts) -> Self {
        let (oxidation, cover, collection_efficiency, flare) = match facts.site_type.0 {
            "managed_anaerobic" if facts.is_in("US") => (0.1, "intermediate", 0.65, "subpart_hh"),
            "managed_anaerobic" => (0.1, "intermediate", 0.65, "enclosed"),
            "semi_aerobic_well_managed" | "active_aeration_well_managed" => {
                (0.1, "intermediate", 0.5, "enclosed")
            }
            "unmanaged_deep" => (0.0, "daily", 0.45, "enclosed"),
            "unmanaged_shallow" => (0.0, "daily", 0.35, "open"),
            _ => (0.0, "daily", 0.5, "enclosed"),
        };
        Self { oxidation, cover, collection_efficiency, flare }
    }
}
