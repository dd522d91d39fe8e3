//! Fits as many of a model's parameters as the measurements can fix, and holds the rest.

use super::{
    Fit, Outcome, Parameter, Reason,
    problem::{Data, Problem, Solution, Unknown},
};
use crate::{
    base::{
        error::{Error, Result},
        job::Progress,
        units::System,
    },
    engine::{forecast::normal::student_95, run::Run},
    project::{
        Model,
        form::{Control, Field, Role},
    },
};
use nalgebra::DVector;

/// A parameter counts as fixed by the data if its 95 % interval stays within this factor either way.
pub const WIDEST_FACTOR: f64 = 2.0;
/// Residuals are taken to be at least this share of the measurements, so that a chance alignment of a few
/// points is not mistaken for knowledge.
pub const METER_ERROR: f64 = 0.02;
/// A parameter is degenerate if the others can mimic all but this share of its effect.
const OWN_EFFECT: f64 = 0.05;

pub fn fit(data: &Data, model: &Model, index: usize, fits_decay: bool, progress: Progress) -> Result<Fit> {
    let entered_t = data.modelled_t(model, index)?;
    let run = Run::of(&data.samples[0].site, model, index)?;
    let all = unknowns(&run.fields);
    let count = data.measured_t.len();

    let mut free = all.clone();
    let mut held = Vec::new();
    // One measurement must be left over to judge the fit by, which is why two do not fix a decay rate.
    let room = if fits_decay { count.saturating_sub(1).max(1) } else { 1 };
    let reason = if fits_decay { Reason::TooFewMeasurements } else { Reason::Chosen };
    held.extend(free.drain(room.min(free.len())..).map(|unknown| (unknown.param.key, reason)));
    let (solution, doubts) = loop {
        let solution = Problem { data, model, unknowns: &free }.solve().ok_or_else(|| {
            Error::invalid(format!("models[{index}]"), "The model refused a value that the fit tried")
        })?;
        progress((held.len() + 1) as f64 / all.len() as f64);
        let doubts = doubts(&solution);
        match weakest(&free, &solution, &doubts) {
            Some((which, reason)) => held.push((free.remove(which).param.key, reason)),
            None => break (solution, doubts),
        }
    };

    let mut fitted = model.clone();
    let mut outcome = |unknown: &Unknown| {
        let Some(which) = free.iter().position(|other| other.param.key == unknown.param.key) else {
            let reason = held.iter().find(|(key, _)| *key == unknown.param.key).map_or(reason, |held| held.1);
            return Outcome::Held(reason);
        };
        if doubts[which].effect == 0.0 {
            return Outcome::Held(Reason::NoEffect);
        }
        let (least, most) = unknown.bounds();
        let value = five_digits(solution.values[which]).clamp(least, most);
        fitted.settings.set(unknown.param.key, value);
        if unknown.is_at_bound(value) {
            return Outcome::AtLimit(value);
        }
        let interval =
            doubts[which].factor.map(|factor| ((value / factor).max(least), (value * factor).min(most)));
        Outcome::Fitted { value, interval }
    };
    let parameters = (all.iter())
        .map(|unknown| Parameter {
            label: unknown.param.label.to_owned(),
            key: unknown.param.key.to_owned(),
            units: [System::Metric, System::Us].map(|system| {
                (unknown.param.unit.symbol(system).to_owned(), unknown.param.unit.shown(1.0, system))
            }),
            entered: unknown.entered,
            outcome: outcome(unknown),
        })
        .collect();
    let freedom = count - free.len();
    Ok(Fit {
        name: if model.label.trim().is_empty() { run.kind.name.to_owned() } else { run.name },
        fitted_t: data.modelled_t(&fitted, index)?,
        standard_error: (freedom > 0).then(|| data.unit * (solution.squares / freedom as f64).sqrt()),
        model: fitted,
        place: None,
        curves: None,
        parameters,
        entered_t,
    })
}

/// A yield first, then the decay rates, then any further yields.
fn unknowns(fields: &[Field]) -> Vec<Unknown> {
    let with_role = |role| {
        fields.iter().filter_map(move |field| match field.control {
            Control::Number { param, value: Some(entered), .. } if param.role == role => {
                Some(Unknown { param, entered })
            }
            _ => None,
        })
    };
    with_role(Role::Yield)
        .take(1)
        .chain(with_role(Role::Decay))
        .chain(with_role(Role::Yield).skip(1))
        .collect()
}

fn five_digits(value: f64) -> f64 {
    format!("{value:.4e}").parse().unwrap_or(value)
}

/// How well the data fix one parameter.
struct Doubt {
    /// The size of its effect on the residuals, and of the part that no other parameter can mimic.
    effect: f64,
    own_effect: f64,
    /// Its 95 % interval is the value divided and multiplied by this.
    factor: Option<f64>,
}

fn doubts(solution: &Solution) -> Vec<Doubt> {
    let (count, unknowns) = solution.slopes.shape();
    let freedom = count - unknowns;
    let reach = (freedom > 0)
        .then(|| student_95(freedom) * (solution.squares / freedom as f64).sqrt().max(METER_ERROR));
    let column = |which: usize| solution.slopes.column(which).into_owned();
    (0..unknowns)
        .map(|which| {
            // The diagonal of (JᵀJ)⁻¹ is one over the square of this, and Gram-Schmidt finds it even when J is singular.
            let mut basis: Vec<DVector<f64>> = Vec::new();
            let mut own_effect = 0.0;
            for next in (0..unknowns).filter(|other| *other != which).chain([which]) {
                let mut rest = column(next);
                for direction in &basis {
                    rest.axpy(-rest.dot(direction), direction, 1.0);
                }
                own_effect = rest.norm();
                basis.extend(rest.try_normalize(1e-9));
            }
            let factor = reach.map(|reach| (reach / own_effect).min(50.0).exp());
            Doubt { effect: column(which).norm(), own_effect, factor }
        })
        .collect()
}

/// The parameter to hold next and why, unless all are fixed well enough. The first is always fitted.
fn weakest(free: &[Unknown], solution: &Solution, doubts: &[Doubt]) -> Option<(usize, Reason)> {
    let others = || 1..free.len();
    if let Some(which) = others().find(|&which| doubts[which].effect == 0.0) {
        return Some((which, Reason::NoEffect));
    }
    let loosest = others().min_by(|&a, &b| doubts[a].own_effect.total_cmp(&doubts[b].own_effect))?;
    let is_loose =
        |doubt: &Doubt| doubt.effect > 0.0 && doubt.factor.is_none_or(|factor| factor > WIDEST_FACTOR);
    if doubts.iter().any(is_loose) {
        let doubt = &doubts[loosest];
        let is_mimicked = doubt.own_effect < OWN_EFFECT * doubt.effect;
        return Some((loosest, if is_mimicked { Reason::Degenerate } else { Reason::Loose }));
    }
    // A rate that only makes up for a yield on its bound has not been measured.
    let bounded = (0..free.len()).rfind(|&which| free[which].is_at_bound(solution.values[which]))?;
    Some((if bounded == 0 { loosest } else { bounded }, Reason::OutOfRange))
}
