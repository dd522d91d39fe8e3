//! The project's `uncertainty` settings: how far each input may be out, and how far sites depart from their models.

use super::{
    measurements::MeasuredYear,
    range::{P90, range, spread},
    walk::{MeteredSite, RandomWalk},
};
use crate::{
    base::{error::Result, limits, series::peak, units},
    engine::{
        plant::years::{DEFAULT_LIFE, plant_years},
        run::Run,
        site::Site,
    },
    project::{
        Project,
        form::{Form, Param},
    },
};

// Learnt from 164 US landfills in EPA's LMOP database.
const TYPICAL_RECOVERY_KG_T: f64 = 27.0;
const GAP_FACTOR: f64 = 1.8;
/// The span over which a tonne's recovery is compared with the typical one. It is about the age of those landfills.
pub const RECOVERY_YEARS: usize = 40;

const TONNAGE: Param = range("tonnage", text!("Tonnage"));
const COMPOSITION: Param = range("composition", text!("Composition"));
const DECAY: Param = range("decay", text!("Decay rate"));
const YIELD: Param = range("yield", text!("Methane yield"));
const COLLECTION: Param = range("collection", text!("Collection efficiency"));
const TYPICAL: Param =
    Param::new("typical_recovery_kg_t", text!("Typical methane recovery"), units::KG_PER_TONNE, 1.0, 1000.0);
const GAP_BELOW: Param =
    Param::new("gap_below", text!("Site may be below the model by"), units::PERCENT, 0.0, 0.99);
const GAP_ABOVE: Param = range("gap_above", text!("Site may be above the model by"));
const FROM: Param = Param::year("from_year", text!("First year of the total"));
const SPAN: Param =
    Param::new("span_years", text!("Years in the total"), units::YEARS, 1.0, limits::RUN_YEARS as f64)
        .whole();
const DRAWS: Param =
    Param::new("draws", text!("Number of simulations"), units::NONE, 1.0, limits::DRAWS as f64)
        .usual(1000.0, limits::DRAWS as f64)
        .whole();
const SEED: Param = Param::new("seed", text!("Random seed"), units::NONE, 0.0, u32::MAX as f64).whole();

/// What the defaults of the settings depend on.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct SiteFacts {
    /// Methane that the model collects from a tonne of this site's waste in [`RECOVERY_YEARS`].
    recovery_kg_t: f64,
    metered: Option<MeteredSite>,
    /// The first year of the total, and how many it covers.
    total_years: Option<(i32, i32)>,
}

impl SiteFacts {
    /// `points` are the measurements that can be used.
    pub fn of(project: &Project, site: &Site, run: &Run, points: &[MeasuredYear]) -> Self {
        let generated_t: f64 =
            run.curves(site).map(|(curve, tonnes)| curve.between(0.0, RECOVERY_YEARS as f64) * tonnes).sum();
        let peak_year = site.history.year(peak(&run.collected_t).map_or(0, |(index, _)| index));
        let (first, span_years) = match site.as_of {
            Some(_) => {
                let years = plant_years(project, site, run);
                (*years.start(), years.count() as i32)
            }
            None => (points.last().map_or(peak_year, |latest| latest.year + 1), DEFAULT_LIFE),
        };
        Self {
            total_years: Some((first.clamp(site.history.first_year, site.history.last_year()), span_years)),
            ..Self::of_yearly_band(site, run, points, generated_t)
        }
    }

    /// All but the years of the total. `generated_t` is the methane that the waste gives in [`RECOVERY_YEARS`].
    pub fn of_yearly_band(site: &Site, run: &Run, points: &[MeasuredYear], generated_t: f64) -> Self {
        let waste = run.history(site).totals();
        let waste_t: f64 = waste.iter().sum();
        let efficiency = peak(&run.efficiency).map_or(0.0, |(_, highest)| highest);
        let metered = |latest: &MeasuredYear| MeteredSite {
            methane_t: latest.measured_t,
            is_only_measurement: points.len() == 1,
            tipping_years: waste[latest.index..].iter().rposition(|&tonnes| tonnes > 0.0),
        };
        Self {
            recovery_kg_t: if waste_t > 0.0 { 1000.0 * efficiency * generated_t / waste_t } else { 0.0 },
            metered: points.last().map(metered),
            total_years: None,
        }
    }
}

/// Spreads are standard deviations of a natural logarithm.
#[derive(Debug, Clone, PartialEq)]
pub struct Uncertainty {
    pub tonnage: f64,
    pub composition: f64,
    pub decay: f64,
    pub gas_yield: f64,
    pub collection: f64,
    /// The logarithm of collected over modelled gas at a site with no measurements.
    pub gap_middle: f64,
    pub gap_spread: f64,
    pub walk: RandomWalk,
    pub from_year: i32,
    pub span_years: i32,
    pub draws: usize,
    pub seed: u64,
}

impl Uncertainty {
    pub fn read(form: &mut Form, facts: &SiteFacts) -> Self {
        let tonnage = spread(
            form,
            &TONNAGE,
            0.1,
            text!(
                "IPCC 2006, table 3.5, for weighed waste; not checked against the source. The IPCC's ranges are 95 % intervals, so this range is rather wide"
            ),
        );
        let source = text!(
            "For each material or stream. IPCC 2006, table 3.5, gives this 95 % interval where waste is sampled; not checked against the source"
        );
        let composition = spread(form, &COMPOSITION, 0.3, source);
        let decay = spread(
            form,
            &DECAY,
            0.4,
            text!("Close to the ranges of k in IPCC 2006, table 3.3, from a second-hand copy"),
        );
        let (gas_yield, collection) = form.when(facts.metered.is_none(), |form| {
            (
                spread(
                    form,
                    &YIELD,
                    0.2,
                    text!("IPCC 2006, table 3.5, a 95 % interval for DOCf; not checked against the source"),
                ),
                spread(
                    form,
                    &COLLECTION,
                    0.25,
                    text!("54 to 95 % around 75 %: SCS Engineers, in Sipatela 2017"),
                ),
            )
        });
        form.section(text!("Gap between model and site"));
        let source =
            text!("The methane collected from one tonne in 40 years, at 164 US landfills (EPA LMOP)");
        let typical_share = form.number(&TYPICAL, TYPICAL_RECOVERY_KG_T, source) / facts.recovery_kg_t;
        let (low, high) = form.when(facts.metered.is_none(), |form| read_gap(form, typical_share));
        let walk = form
            .when(facts.metered.is_some(), |form| RandomWalk::read(form, facts.metered, typical_share.ln()));

        form.section(text!("Total and simulation"));
        let (from_year, span_years) = facts.total_years.unwrap_or((0, DEFAULT_LIFE));
        let help = text!(
            "The plant's first year. If the project has no current year, it is the year after the last measurement, or else the peak year"
        );
        Self {
            tonnage,
            composition,
            decay,
            gas_yield,
            collection,
            gap_middle: low.midpoint(high),
            gap_spread: (high - low) / (2.0 * P90),
            walk,
            from_year: form.integer(&FROM, from_year, help),
            span_years: form.integer(&SPAN, span_years, text!("The plant's life")),
            draws: form.number(&DRAWS, 10_000.0, text!("Enough to fix the low and high cases to about 1 %"))
                as usize,
            seed: form.number(&SEED, 1.0, text!("The same seed gives the same result")) as u64,
        }
    }
}

/// Refuses an unknown key or a bad value in the `uncertainty` settings.
pub fn check(project: &Project) -> Result<()> {
    Form::read("uncertainty", &project.uncertainty, |form| Uncertainty::read(form, &SiteFacts::default()))
        .map(drop)
}

/// The logarithms of the gap's P10 and P90. `typical_share` is the typical recovery over the model's.
fn read_gap(form: &mut Form, typical_share: f64) -> (f64, f64) {
    // A model that gives less than the typical recovery may reflect dry or inert waste, so it is never raised.
    let middle = typical_share.min(1.0);
    let in_percent = |share: f64| (share * 100.0).round() / 100.0;
    let source = text!(
        "A factor of 1.8 below the typical recovery, or below the model if that is less. Fitted to metered US landfills"
    );
    let below = form.number(&GAP_BELOW, in_percent(1.0 - middle / GAP_FACTOR).min(GAP_BELOW.range.1), source);
    let source = text!("The same factor above the typical recovery, and at least as high as the model");
    let above = form.number(&GAP_ABOVE, in_percent(middle * GAP_FACTOR - 1.0).max(0.0), source);
    ((-below).ln_1p(), above.ln_1p())
}
