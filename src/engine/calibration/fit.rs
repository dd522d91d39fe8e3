//! One model's fit to the measurements.

use crate::{
    base::{
        message::{Message, Text},
        units::Unit,
    },
    project::{Model, Project},
};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Observation {
    pub site: String,
    pub year: i32,
    pub methane_t: f64,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Fit {
    pub name: Message,
    /// The model with the fitted values.
    pub model: Model,
    /// Where the project holds the model, if it does.
    pub place: Option<usize>,
    pub parameters: Vec<FitParameter>,
    /// Methane collected for each observation, t, as entered and as fitted.
    pub entered_t: Vec<f64>,
    pub fitted_t: Vec<f64>,
    /// The root of the summed squared residuals over the degrees of freedom, if any are left.
    pub standard_error: Option<f64>,
    /// For a single site: the first year, and the yearly methane collected as entered and as fitted.
    pub curves: Option<(i32, [Vec<f64>; 2])>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct FitParameter {
    pub label: Text,
    pub key: String,
    pub unit: Unit,
    pub entered: f64,
    pub outcome: FitOutcome,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum FitOutcome {
    /// With its 95 % interval, if there are more measurements than fitted parameters.
    Fitted {
        value: f64,
        interval: Option<(f64, f64)>,
    },
    /// The yield would have had to leave its physical range.
    AtLimit(f64),
    Held(HoldReason),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum HoldReason {
    /// The settings ask for the yield only.
    Chosen,
    TooFewMeasurements,
    NoEffect,
    /// Another parameter can make up for it.
    Degenerate,
    /// With it free, an interval is too wide to be of use.
    Loose,
    OutOfRange,
}

impl Fit {
    /// Makes this the project's first model, in place of the one that it was fitted from.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn adopt(&self, project: &mut Project) {
        let is_original =
            |&place: &usize| project.models.get(place).is_some_and(|old| old.kind == self.model.kind);
        if let Some(place) = self.place.filter(is_original) {
            project.models.remove(place);
        }
        project.models.insert(0, self.model.clone());
    }

    /// Whether the project's first model already gives what this fit does.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn is_adopted(&self) -> bool {
        let is_same = |(entered, fitted): (&f64, &f64)| (entered - fitted).abs() <= 1e-3 * fitted;
        self.place == Some(0) && self.entered_t.iter().zip(&self.fitted_t).all(is_same)
    }
}
