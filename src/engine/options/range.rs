//! How far each option's avoided emissions may be out, by the forecast's draws.

use super::{comparison::Comparison, outcome::Outcome};
use crate::{
    base::{
        error::Result,
        series::{combined, percentile},
    },
    engine::forecast::EmittedDraws,
};

/// The low and the high case in tonnes of CO₂e, for each option. One with another model or other years has none.
pub fn avoided_ranges(comparison: &Comparison) -> Result<Vec<Option<[f64; 2]>>> {
    let (base, warming) = (&comparison.base, comparison.horizons.own());
    let indices = comparison.indices_until(comparison.until);
    let mut draws = EmittedDraws::of(&base.project, base.site.clone(), &base.run)?;
    let before = draws.totals(&base.site, &base.run, indices.clone());
    let treatment = |outcome: &Outcome| comparison.total(&outcome.treatment_co2e_t(warming));
    let mut range = |option: &Outcome| {
        if !option.has_model_of(base) || option.site.history.first_year != base.site.history.first_year {
            return None;
        }
        let after = draws.totals(&option.site, &option.run, indices.clone());
        let added = treatment(option) - treatment(base);
        let mut avoided =
            combined(&before, &after, |before, after| (before - after) * warming.methane - added);
        avoided.sort_unstable_by(f64::total_cmp);
        Some([10, 90].map(|percent| percentile(&avoided, percent)))
    };
    Ok(comparison.options.iter().map(|(_, outcome)| range(outcome.as_ref().ok()?)).collect())
}
