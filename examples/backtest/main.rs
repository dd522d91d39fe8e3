//! Backtests `forecast` and `portfolio` on a panel of metered landfills.
//!
//! `cargo run --release --example backtest -- panel.csv`; docs/forecasting.md gives the columns.
//!
//! From each reading, every later one is forecast with only the readings known by then. To cross-validate, a site
//! is scored under the constants that do best on all the other sites.

mod panel;
mod scores;

use midden::{Band, ForecastOptions, Project};
use panel::{Outcome, Site};
use scores::{Pair, print_scores};
use serde_json::{Value, json};

const SITES_IN_A_PORTFOLIO: usize = 20;

/// The constants that the cross-validation chooses.
#[derive(Debug, Clone, Copy)]
struct Constants {
    drift: f64,
    pull: f64,
    wander: f64,
    size_power: f64,
}

impl Constants {
    fn grid() -> Vec<Self> {
        let mut all = Vec::new();
        for drift in [-0.01, -0.02, -0.03] {
            for pull in [0.025, 0.05, 0.075] {
                for wander in [0.19, 0.22, 0.25] {
                    all.extend([-0.15, -0.3, -0.45].map(|size_power| Self {
                        drift,
                        pull,
                        wander,
                        size_power,
                    }));
                }
            }
        }
        all
    }

    /// The rules of docs/forecasting.md for one site's settings, with these constants.
    fn settings(self, site: &Site, now: i32) -> Value {
        let by_size = (site.readings[&now].clamp(200.0, 20_000.0) / 4000.0).powf(self.size_power);
        let by_closure = if site.is_closed_in(now) { 0.75 } else { 1.0 };
        let by_record = if site.readings.range(..now).next().is_none() { 1.15 } else { 1.0 };
        json!({
            "drift": self.drift,
            "pull": self.pull,
            "wander": (1.0 + self.wander).powf(by_size * by_closure * by_record) - 1.0,
            "scatter": 1.05_f64.powf(by_size) - 1.0,
            // Few draws keep the search short. With a seed for each forecast, their sampling errors cancel.
            "draws": 1000,
            "seed": site.readings[&now] as u32,
        })
    }
}

#[derive(Clone, Copy)]
struct Trial<'a> {
    sites: &'a [Site],
    model: &'a Value,
    knows_later_waste: bool,
    knows_readings: bool,
}

fn cases(band: &Band, years: &[i32], year: i32) -> [f64; 3] {
    [&band.p10, &band.p50, &band.p90].map(|yearly| yearly[(year - years[0]) as usize].0)
}

impl Trial<'_> {
    fn project(&self, mut keys: Value, last_year: i32) -> Outcome<Project> {
        keys["models"] = json!([self.model]);
        keys["collection_efficiency"] = json!(0.75);
        keys["last_year"] = json!(last_year);
        Ok(Project::from_json(&keys.to_string())?)
    }

    fn record(&self, site: &Site, now: i32) -> Value {
        site.record(if self.knows_readings { now } else { i32::MIN }, self.knows_later_waste)
    }

    fn pairs(&self, settings: impl Fn(&Site, i32) -> Value) -> Outcome<Vec<Pair>> {
        let mut pairs = Vec::new();
        for (index, site) in self.sites.iter().enumerate() {
            for (&now, &known_t) in site.readings.range(..site.last_year()) {
                let mut keys = self.record(site, now);
                keys["uncertainty"] = settings(site, now);
                let result =
                    midden::forecast(&self.project(keys, site.last_year())?, ForecastOptions::default())?;
                pairs.extend(site.readings.range(now + 1..).map(|(&year, measured_t)| Pair {
                    site: index,
                    years_ahead: year - now,
                    known_t,
                    ratios:
                        cases(&result.collected_methane_t, &result.years, year).map(|case| case / measured_t),
                }));
            }
        }
        Ok(pairs)
    }

    fn with_defaults(&self) -> Outcome<Vec<Pair>> {
        self.pairs(|_, _| json!({}))
    }

    fn as_released(&self) -> Outcome<Vec<Pair>> {
        self.pairs(|_, _| json!({ "drift": -0.04, "wander": 0.2, "scatter": 0.05, "settling_years": 10 }))
    }

    /// For each two years, the sites with readings in both are forecast together, `size` at a time.
    fn print_portfolios(&self, label: &str, size: usize) -> Outcome<()> {
        let years: std::collections::BTreeSet<i32> =
            self.sites.iter().flat_map(|site| site.readings.keys().copied()).collect();
        let mut ratios = Vec::new();
        for (&now, &year) in years.iter().flat_map(|now| years.range(now + 1..).map(move |year| (now, year)))
        {
            let has_both = |site: &&Site| [now, year].iter().all(|year| site.readings.contains_key(year));
            for group in self.sites.iter().filter(has_both).collect::<Vec<_>>().chunks_exact(size) {
                let records: Value = group.iter().map(|site| self.record(site, now)).collect();
                let result =
                    midden::portfolio(&self.project(json!({ "waste": [], "sites": records }), year)?)?;
                let measured_t: f64 = group.iter().map(|site| site.readings[&year]).sum();
                ratios.push(
                    cases(&result.forecast_methane_t, &result.years, year).map(|case| case / measured_t),
                );
            }
        }
        println!("{label:<44}{:>13}   {} portfolios of {size}", scores::score(&ratios), ratios.len());
        Ok(())
    }
}

fn main() -> Outcome<()> {
    let path = std::env::args().nth(1).ok_or("give the path of the panel's CSV file")?;
    let sites = panel::read(&path).map_err(|error| format!("{path}: {error}"))?;
    if sites.iter().filter(|site| site.readings.len() > 1).count() < 2 {
        return Err(format!("{path} must hold two sites or more, each with two readings or more").into());
    }
    let landgem = |preset: &str| json!({ "kind": "landgem", "preset": preset });
    let trial =
        Trial { sites: &sites, model: &landgem("inventory"), knows_later_waste: true, knows_readings: true };
    let released = trial.as_released()?;
    println!("{} sites, by LandGEM's inventory defaults with 75 % collected.", sites.len());
    scores::print_heading(&released);
    print_scores("release 0.1.0", &released);
    print_scores("the defaults", &trial.with_defaults()?);

    let grid = Constants::grid();
    let run = |constants: &Constants| trial.pairs(|site, now| constants.settings(site, now));
    let candidates = grid.iter().map(run).collect::<Outcome<Vec<_>>>()?;
    print_scores("cross-validated by site", &scores::cross_validated(&candidates, sites.len()));
    println!("All the sites together choose {:?}\n", grid[scores::best(&candidates, None)]);

    let unmeasured = Trial { knows_readings: false, ..trial };
    print_scores("without measurements", &unmeasured.with_defaults()?);
    let presets = ["caa", "inventory_arid", "inventory_wet"].map(|preset| (preset, landgem(preset)));
    let kinds = ["ipcc", "subpart_hh", "tno_first_order"].map(|kind| (kind, json!({ "kind": kind })));
    let others = presets.iter().chain(&kinds).map(|(name, model)| (*name, Trial { model, ..trial }));
    for (name, other) in others.chain([("tonnage carried on", Trial { knows_later_waste: false, ..trial })]) {
        print_scores(&format!("{name}: release 0.1.0"), &other.as_released()?);
        print_scores(&format!("{name}: the defaults"), &other.with_defaults()?);
    }

    println!("\nTotals of many sites, at all distances");
    for size in [SITES_IN_A_PORTFOLIO, 4 * SITES_IN_A_PORTFOLIO] {
        trial.print_portfolios("with measurements", size)?;
        unmeasured.print_portfolios("without measurements", size)?;
    }
    Ok(())
}
