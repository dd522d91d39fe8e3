//! Boils each call's result down to a few numbers. The last of them depends on every released field.
//!
//! The pins in `tests/frozen` were made with these functions, so they must never change.

use midden::{Error, ForecastOptions, Pipe, Project, Tonnes};

pub type Digest = Result<Vec<f64>, Error>;

const EXTRAS: [&str; 7] = [
    "stored_carbon_t",
    "baseline_co2e_t",
    "collected_co2e_t",
    "direct_use_mj_h",
    "electricity_mw",
    "methane_t_min",
    "methane_t_max",
];

/// A sum that weighs later values less, so that moving gas or money between years changes it.
fn weighted(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().zip(10..).map(|(value, place)| value * 10.0 / f64::from(place)).sum()
}

fn tonnes(values: &[Tonnes]) -> f64 {
    weighted(values.iter().map(|value| value.0))
}

fn years(years: &[i32]) -> f64 {
    weighted(years.iter().map(|&year| year.into()))
}

/// One number from many of different sizes, in which each counts by its relative change.
fn fingerprint(values: impl IntoIterator<Item = f64>) -> f64 {
    weighted(values.into_iter().map(f64::asinh))
}

/// The first model's methane generated and collected, and a fingerprint.
pub fn estimate(project: &Project) -> Digest {
    let result = midden::estimate(project)?;
    let mut all = vec![years(&result.years), tonnes(&result.waste_t)];
    for model in &result.models {
        all.extend([model.reference_celsius, model.lifetime_methane_t.map_or(-1.0, |total| total.0)]);
        all.extend([&model.gas_m3, &model.methane_m3].map(|m3| weighted(m3.iter().map(|value| value.0))));
        all.extend(
            [
                &model.methane_t,
                &model.collected_methane_t,
                &model.oxidised_methane_t,
                &model.emitted_methane_t,
                &model.co2_t,
                &model.nmoc_t,
            ]
            .map(|values| tonnes(values)),
        );
        all.extend(EXTRAS.map(|key| weighted(model.extras.get(key).into_iter().flatten().copied())));
    }
    let first = &result.models[0];
    Ok(vec![tonnes(&first.methane_t), tonnes(&first.collected_methane_t), fingerprint(all)])
}

/// P10, P50 and P90.
pub fn forecast(project: &Project) -> Digest {
    let band = midden::forecast(project, ForecastOptions::default())?.collected_methane_t;
    Ok(vec![tonnes(&band.p10), tonnes(&band.p50), tonnes(&band.p90)])
}

/// Wells, capacity, capital, NPV and a fingerprint.
pub fn appraise(project: &Project) -> Digest {
    let result = midden::appraise(project)?;
    let optional = [
        result.irr,
        result.payback_years,
        result.discounted_payback_years,
        result.levelised_cost,
        result.break_even_price,
    ];
    let yearly = [result.cash_flow, result.net_kwh, result.heat_kwh, result.running_cost].map(weighted);
    let all = [result.units as f64, years(&result.years)]
        .into_iter()
        .chain(optional.map(|value| value.unwrap_or(-1.0)))
        .chain(yearly);
    Ok(vec![result.wells as f64, result.capacity_kw, result.capital, result.npv, fingerprint(all)])
}

/// Methane generated and collected, and a fingerprint.
pub fn portfolio(project: &Project) -> Digest {
    let result = midden::portfolio(project)?;
    let mut all = vec![years(&result.years), result.year.into()];
    all.extend([tonnes(&result.waste_t), tonnes(&result.emitted_methane_t)]);
    for site in &result.sites {
        all.extend([site.index as f64, site.first_year.into(), site.peak_year.unwrap_or(0).into()]);
        all.extend([site.waste_in_place_t.0, site.methane_t.0, site.collected_methane_t.0]);
        all.extend([site.emitted_methane_t.0, site.measured_over_modelled.unwrap_or(-1.0)]);
    }
    Ok(vec![tonnes(&result.methane_t), tonnes(&result.collected_methane_t), fingerprint(all)])
}

/// Wells, the blower's suction and power, and a fingerprint of the pipes.
pub fn design(project: &Project) -> Digest {
    let result = midden::design(project)?;
    let sum = |value: fn(&Pipe) -> f64| weighted(result.pipes.iter().map(value));
    let all = [
        result.well_depth_m,
        result.radius_m,
        result.footprint_m2,
        result.blower.flow_m3_h,
        sum(|pipe| pipe.diameter_mm),
        sum(|pipe| pipe.total_length_m),
        sum(|pipe| pipe.loss_pa),
    ];
    Ok(vec![result.wells as f64, result.blower.suction_pa, result.blower.power_kw, fingerprint(all)])
}

/// Whether other models joined the project's, and the fitted methane and mean error of its LandGEM.
pub fn calibrate(project: &Project) -> Digest {
    let fits = midden::calibrate(project)?.fits;
    let own = fits.iter().find(|fit| fit.model.kind() == "landgem").unwrap();
    Ok(vec![f64::from(fits.len() > 1), tonnes(&own.fitted_methane_t), own.mean_relative_error])
}
