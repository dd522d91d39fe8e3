//! The project's `uncertainty` settings: how far each input may be out, and how far sites depart from their models.

use crate::{
    base::{
        error::Result,
        limits,
        message::Text,
        series::peak,
        units::{self, Unit},
    },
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

/// The standard normal deviate of P90.
pub const P90: f64 = 1.281_551_565_544_600_4;

// Learnt from 164 US landfills by `examples/backtest.rs`.
const TYPICAL_RECOVERY_KG_T: f64 = 27.0;
const GAP_FACTOR: f64 = 1.8;
const DRIFT: f64 = -0.04;
const WANDER: f64 = 0.2;
const SCATTER: f64 = 0.05;
/// The span over which a tonne's recovery is compared with the typical one. It is about the age of those landfills.
const RECOVERY_YEARS: usize = 40;

const US_SITES: Text = text!("Learnt from 164 US landfills (EPA LMOP, 2018 to 2022)");
const PERCENT_A_YEAR: Unit = Unit::scaled(text!("%/yr"), 100.0);

const fn range(key: &'static str, label: Text) -> Param {
    Param::new(key, label, units::PERCENT, 0.0, 3.0)
}

const TONNAGE: Param = range("tonnage", text!("Tonnage"));
const COMPOSITION: Param = range("composition", text!("Composition"));
const DECAY: Param = range("decay", text!("Decay rate"));
const YIELD: Param = range("yield", text!("Yield"));
const COLLECTION: Param = range("collection", text!("Collection efficiency"));
const TYPICAL: Param =
    Param::new("typical_recovery_kg_t", text!("Typical methane recovery"), units::KG_PER_TONNE, 1.0, 1000.0);
const GAP_BELOW: Param =
    Param::new("gap_below", text!("Site may lie below the model by"), units::PERCENT, 0.0, 0.99);
const GAP_ABOVE: Param = range("gap_above", text!("Site may lie above the model by"));
const DRIFT_RATE: Param =
    Param::new("drift", text!("Drift from the model"), PERCENT_A_YEAR, -0.5, 0.5).usual(-0.1, 0.1);
const WANDERING: Param = range("wander", text!("Wander in one year"));
const SCATTERING: Param = range("scatter", text!("Scatter of a measurement"));
const SETTLING: Param =
    Param::new("settling_years", text!("Drift and wander fade over"), units::YEARS, 1.0, 500.0);
const FROM: Param = Param::year("from_year", text!("Add up from"));
const SPAN: Param =
    Param::new("span_years", text!("Add up over"), units::YEARS, 1.0, limits::RUN_YEARS as f64).whole();
const DRAWS: Param = Param::new("draws", text!("Draws"), units::NONE, 1.0, limits::DRAWS as f64)
    .usual(1000.0, limits::DRAWS as f64)
    .whole();
const SEED: Param = Param::new("seed", text!("Seed"), units::NONE, 0.0, u32::MAX as f64).whole();

/// What the defaults of the settings depend on.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct SiteFacts {
    /// Methane that the model collects from a tonne of this site's waste in [`RECOVERY_YEARS`].
    recovery_kg_t: f64,
    is_measured: bool,
    /// The first year of the total, and how many it covers.
    total_years: Option<(i32, i32)>,
}

impl SiteFacts {
    /// `last_measured` is the year of the latest measurement that can be used.
    pub fn of(project: &Project, site: &Site, run: &Run, last_measured: Option<i32>) -> Self {
        let generated_t: f64 =
            run.curves(site).map(|(curve, tonnes)| curve.between(0.0, RECOVERY_YEARS as f64) * tonnes).sum();
        let waste_t: f64 = run.history(site).totals().iter().sum();
        let efficiency = peak(&run.efficiency).map_or(0.0, |(_, highest)| highest);
        let peak_year = site.history.year(peak(&run.collected_t).map_or(0, |(index, _)| index));
        let (first, span_years) = match site.as_of {
            Some(_) => {
                let years = plant_years(project, site, run);
                (*years.start(), years.count() as i32)
            }
            None => (last_measured.map_or(peak_year, |year| year + 1), DEFAULT_LIFE),
        };
        Self {
            recovery_kg_t: if waste_t > 0.0 { 1000.0 * efficiency * generated_t / waste_t } else { 0.0 },
            is_measured: last_measured.is_some(),
            total_years: Some((first.clamp(site.history.first_year, site.history.last_year()), span_years)),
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

/// How the gap, the logarithm of collected over modelled gas, moves from year to year.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct RandomWalk {
    pub drift: f64,
    pub wander: f64,
    pub scatter: f64,
    settling_years: f64,
}

impl RandomWalk {
    /// The years of drift and wander that build up in `years`. They level off at `settling_years`, because the
    /// US data span only four years and cannot show that a trend lasts.
    pub fn effective_years(&self, years: f64) -> f64 {
        -self.settling_years * (-years / self.settling_years).exp_m1()
    }
}

/// A range of `r` puts P10 at `1 / (1 + r)` of the value and P90 at `1 + r`.
fn spread(form: &mut Form, param: &Param, default: f64, source: Text) -> f64 {
    form.number(param, default, source).ln_1p() / P90
}

impl Uncertainty {
    pub fn read(form: &mut Form, facts: &SiteFacts) -> Self {
        let tonnage = spread(form, &TONNAGE, 0.1, text!("IPCC 2006, table 3.5, for weighed waste; recalled"));
        let source = text!("Of each material or stream. IPCC 2006, table 3.5, with some sampling; recalled");
        let composition = spread(form, &COMPOSITION, 0.3, source);
        let decay = spread(
            form,
            &DECAY,
            0.4,
            text!("About the ranges of k in IPCC 2006, table 3.3, from a transcription"),
        );
        let (gas_yield, collection) = form.when(!facts.is_measured, |form| {
            (
                spread(form, &YIELD, 0.2, text!("IPCC 2006, table 3.5, for DOCf; recalled")),
                spread(
                    form,
                    &COLLECTION,
                    0.25,
                    text!("54 to 95 % around 75 %: SCS Engineers, in Sipatela 2017"),
                ),
            )
        });
        form.section(text!("Gap between model and site"));
        let (low, high) = form.when(!facts.is_measured, |form| read_gap(form, facts.recovery_kg_t));
        let walk = form.when(facts.is_measured, read_random_walk);

        form.section(text!("Total and sampling"));
        let (from_year, span_years) = facts.total_years.unwrap_or((0, DEFAULT_LIFE));
        let help = text!(
            "The plant's first year. In a project with no present year, the year after the last measurement or else the peak year"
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
            draws: form.number(&DRAWS, 10_000.0, text!("Enough to hold P10 and P90 to about 1 %")) as usize,
            seed: form.number(&SEED, 1.0, text!("The same seed gives the same result")) as u64,
        }
    }
}

/// Refuses an unknown key or a bad value in the `uncertainty` settings.
pub fn check(project: &Project) -> Result<()> {
    Form::read("uncertainty", &project.uncertainty, |form| Uncertainty::read(form, &SiteFacts::default()))
        .map(drop)
}

/// The logarithms of the gap's P10 and P90.
fn read_gap(form: &mut Form, recovery_kg_t: f64) -> (f64, f64) {
    let source = text!(
        "Collected from a tonne in 40 years at 164 US landfills (EPA LMOP). Sets the two defaults below"
    );
    // A model that gives less than the typical recovery may reflect dry or inert waste, so it is never raised.
    let middle = (form.number(&TYPICAL, TYPICAL_RECOVERY_KG_T, source) / recovery_kg_t).min(1.0);
    let in_percent = |share: f64| (share * 100.0).round() / 100.0;
    let source = text!(
        "A factor of 1.8 below the typical recovery, or below the model if that is less. Learnt from the same sites"
    );
    let below = form.number(&GAP_BELOW, in_percent(1.0 - middle / GAP_FACTOR).min(GAP_BELOW.range.1), source);
    let source = text!("The same factor above, and never short of the model itself");
    let above = form.number(&GAP_ABOVE, in_percent(middle * GAP_FACTOR - 1.0).max(0.0), source);
    ((-below).ln_1p(), above.ln_1p())
}

fn read_random_walk(form: &mut Form) -> RandomWalk {
    RandomWalk {
        drift: form.number(&DRIFT_RATE, DRIFT, US_SITES).ln_1p(),
        wander: spread(form, &WANDERING, WANDER, US_SITES),
        scatter: spread(form, &SCATTERING, SCATTER, US_SITES),
        settling_years: form.number(&SETTLING, 10.0, text!("A judgement: the US data span only four years")),
    }
}
