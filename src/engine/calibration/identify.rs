//! Fits as many of a model's parameters as the measurements can fix, and holds the rest.

use super::{
    fit::{Fit, FitOutcome, FitParameter, HoldReason},
    least_squares::{FitData, FitProblem, Solution, Unknown},
};
use crate::{
    base::{
        error::{Error, Result},
        progress::Progress,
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

/// `index` is the model's place in the project, for errors.
pub fn fit(data: &FitData, model: &Model, index: usize, fits_decay: bool, progress: Progress) -> Result<Fit> {
    let entered_t = data.modelled_t(model, index)?;
    let run = Run::of(&data.sites[0].site, model, index)?;
    let all = unknowns(&run.fields);
    let selection =
        ParameterSelection::by_elimination(data, model, &all, fits_decay, progress).ok_or_else(|| {
            Error::invalid(
                format!("models[{index}]"),
                text!("The fit tried a value that the model does not accept"),
            )
        })?;

    let (mut fitted, mut parameters) = (model.clone(), Vec::new());
    for unknown in &all {
        let (param, outcome) = (unknown.param, selection.outcome(unknown));
        if let FitOutcome::Fitted { value, .. } | FitOutcome::AtLimit(value) = outcome {
            fitted.settings.set(param.key, value);
        }
        let (key, entered) = (param.key.to_owned(), unknown.entered);
        parameters.push(FitParameter { label: param.label, key, unit: param.unit, entered, outcome });
    }
    let freedom = data.measured_t.len() - selection.free.len();
    Ok(Fit {
        name: if model.label.trim().is_empty() { run.kind.name.into() } else { run.name },
        fitted_t: data.modelled_t(&fitted, index)?,
        standard_error: (freedom > 0)
            .then(|| data.unit * (selection.solution.squares / freedom as f64).sqrt()),
        model: fitted,
        place: None,
        curves: None,
        parameters,
        entered_t,
    })
}

/// The parameters that the measurements can fix, with their solution, and why each of the others is held.
struct ParameterSelection {
    free: Vec<Unknown>,
    held: Vec<(&'static str, HoldReason)>,
    solution: Solution,
    /// One for each of `free`.
    identifiability: Vec<Identifiability>,
}

impl ParameterSelection {
    /// Backward elimination: fits, holds the least identifiable parameter, and fits again until the rest are
    /// well fixed. `None` if the model refuses a value.
    fn by_elimination(
        data: &FitData,
        model: &Model,
        all: &[Unknown],
        fits_decay: bool,
        progress: Progress,
    ) -> Option<Self> {
        // One measurement must be left over to judge the fit by, which is why two do not fix a decay rate.
        let most_free = if fits_decay { data.measured_t.len().saturating_sub(1).max(1) } else { 1 };
        let reason = if fits_decay { HoldReason::TooFewMeasurements } else { HoldReason::Chosen };
        let mut free = all.to_vec();
        let mut held: Vec<_> =
            free.drain(most_free.min(all.len())..).map(|unknown| (unknown.param.key, reason)).collect();
        loop {
            let solution = FitProblem { data, model, unknowns: &free }.solve()?;
            progress((held.len() + 1) as f64 / all.len() as f64);
            let identifiability = identifiability(&solution);
            match least_identifiable(&free, &solution, &identifiability) {
                Some((which, reason)) => held.push((free.remove(which).param.key, reason)),
                None => return Some(Self { free, held, solution, identifiability }),
            }
        }
    }

    fn outcome(&self, unknown: &Unknown) -> FitOutcome {
        let key = unknown.param.key;
        let has_effect = |which: &usize| self.identifiability[*which].effect != 0.0;
        let Some(which) = self.free.iter().position(|free| free.param.key == key).filter(has_effect) else {
            let held = self.held.iter().find(|(held, _)| *held == key);
            return FitOutcome::Held(held.map_or(HoldReason::NoEffect, |(_, reason)| *reason));
        };
        let (least, most) = unknown.bounds();
        let value = five_digits(self.solution.values[which]).clamp(least, most);
        if unknown.is_at_bound(value) {
            return FitOutcome::AtLimit(value);
        }
        let interval = self.identifiability[which]
            .factor
            .map(|factor| ((value / factor).max(least), (value * factor).min(most)));
        FitOutcome::Fitted { value, interval }
    }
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
struct Identifiability {
    /// The size of its effect on the residuals, and of the part that no other parameter can mimic.
    effect: f64,
    own_effect: f64,
    /// Its 95 % interval is the value divided and multiplied by this.
    factor: Option<f64>,
}

fn identifiability(solution: &Solution) -> Vec<Identifiability> {
    let (count, unknowns) = solution.jacobian.shape();
    let freedom = count - unknowns;
    let margin = (freedom > 0)
        .then(|| student_95(freedom) * (solution.squares / freedom as f64).sqrt().max(METER_ERROR));
    let column = |which: usize| solution.jacobian.column(which).into_owned();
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
            let factor = margin.map(|margin| (margin / own_effect).min(50.0).exp());
            Identifiability { effect: column(which).norm(), own_effect, factor }
        })
        .collect()
}

/// The parameter to hold next and why, unless all are fixed well enough. The first is always fitted.
fn least_identifiable(
    free: &[Unknown],
    solution: &Solution,
    identifiability: &[Identifiability],
) -> Option<(usize, HoldReason)> {
    let others = || 1..free.len();
    if let Some(which) = others().find(|&which| identifiability[which].effect == 0.0) {
        return Some((which, HoldReason::NoEffect));
    }
    let loosest =
        others().min_by(|&a, &b| identifiability[a].own_effect.total_cmp(&identifiability[b].own_effect))?;
    let is_loose = |parameter: &Identifiability| {
        parameter.effect > 0.0 && parameter.factor.is_none_or(|factor| factor > WIDEST_FACTOR)
    };
    if identifiability.iter().any(is_loose) {
        let parameter = &identifiability[loosest];
        let is_mimicked = parameter.own_effect < OWN_EFFECT * parameter.effect;
        return Some((loosest, if is_mimicked { HoldReason::Degenerate } else { HoldReason::Loose }));
    }
    // A rate that only makes up for a yield on its bound has not been measured.
    let bounded = (0..free.len()).rfind(|&which| free[which].is_at_bound(solution.values[which]))?;
    Some((if bounded == 0 { loosest } else { bounded }, HoldReason::OutOfRange))
}
