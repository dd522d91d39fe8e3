//! What is fitted, and how.

use crate::{
    base::error::Result,
    project::{
        Project,
        form::{Form, Opt},
    },
};
use serde::{Deserialize, Serialize};

const WEIGHTINGS: [Opt<bool>; 2] =
    [("absolute", text!("Differences"), false), ("relative", text!("Ratios"), true)];
const FITTED: [Opt<bool>; 2] =
    [("auto", text!("All that the measurements allow"), true), ("yield", text!("The yield only"), false)];
const COMPARED: [Opt<bool>; 2] =
    [("project", text!("The project's models"), false), ("all", text!("Every model"), true)];

/// The project's `calibration` settings.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct FitOptions {
    pub is_relative: bool,
    pub fits_decay: bool,
    pub every_model: bool,
}

impl FitOptions {
    pub fn of(project: &Project) -> Result<Self> {
        Ok(Form::read("calibration", &project.calibration, Self::read)?.0)
    }

    pub fn read(form: &mut Form) -> Self {
        let every_model = form
            .choice(
                ("compare", text!("Models to rank")),
                &COMPARED,
                "project",
                text!("Models that are not in the project start from their defaults"),
            )
            .2;
        let fits_decay = form
            .choice(
                ("fit", text!("Parameters to fit")),
                &FITTED,
                "auto",
                text!("The other parameters keep their values"),
            )
            .2;
        let help = text!(
            "Differences follow Oonk et al. 1994. With ratios, small sites and years count as much as large ones"
        );
        let is_relative =
            form.choice(("weighting", text!("Minimise the squares of")), &WEIGHTINGS, "absolute", help).2;
        Self { is_relative, fits_decay, every_model }
    }
}

/// Refuses an unknown key or a bad value in the `calibration` settings.
pub fn check(project: &Project) -> Result<()> {
    FitOptions::of(project).map(drop)
}
