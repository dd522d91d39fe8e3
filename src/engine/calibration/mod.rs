//! Fits models to measured recovery, at one site or at many together, and ranks them.

mod identify;
mod problem;
#[cfg(test)]
mod tests;

pub use identify::{METER_ERROR, WIDEST_FACTOR};

use crate::engine::forecast::{record::Record, setup::site_reaching};
use crate::{
    base::{
        error::{Error, Result},
        job::{Job, Progress},
    },
    engine::{
        models::KINDS,
        portfolio::{members::Members, warnings::SiteWarnings},
        run::{Run, Study},
        site::Site,
    },
    project::{
        Model, Project,
        form::{Form, Opt},
    },
};
use problem::{Data, Sample};
use serde::{Deserialize, Serialize};

/// A single site's fitted curve is drawn this far past its last measurement.
const YEARS_SHOWN_AFTER: i32 = 10;

const WEIGHTINGS: [Opt<bool>; 2] = [("absolute", "Differences", false), ("relative", "Ratios", true)];
const FITTED: [Opt<bool>; 2] =
    [("auto", "All that the data can fix", true), ("yield", "The yield only", false)];
const COMPARED: [Opt<bool>; 2] = [("project", "The project's models", false), ("all", "Every model", true)];

/// The project's `calibration` settings.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Options {
    pub is_relative: bool,
    fits_decay: bool,
    every_model: bool,
}

impl Options {
    pub fn read(form: &mut Form) -> Self {
        let every_model = form
            .choice(("compare", "Models to rank"), &COMPARED, "project", "Others start from their defaults")
            .2;
        let fits_decay =
            form.choice(("fit", "Parameters to fit"), &FITTED, "auto", "The rest keep their values").2;
        let help = "Differences follow Oonk et al. 1994. Ratios let small sites and years count as much as large ones";
        let is_relative = form.choice(("weighting", "Least squares of"), &WEIGHTINGS, "absolute", help).2;
        Self { is_relative, fits_decay, every_model }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Calibration {
    pub options: Options,
    pub is_shared: bool,
    pub observations: Vec<Observation>,
    /// Best first. Empty if there is nothing to fit to.
    pub fits: Vec<Fit>,
    pub warnings: Vec<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Observation {
    pub site: String,
    pub year: i32,
    pub methane_t: f64,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Fit {
    pub name: String,
    /// The model with the fitted values.
    pub model: Model,
    /// Where the project holds the model, if it does.
    pub place: Option<usize>,
    pub parameters: Vec<Parameter>,
    /// Methane collected for each observation, t, as entered and as fitted.
    pub entered_t: Vec<f64>,
    pub fitted_t: Vec<f64>,
    /// The root of the summed squared residuals over the degrees of freedom, if any are left.
    pub standard_error: Option<f64>,
    /// For a single site: the first year, and the yearly methane collected as entered and as fitted.
    pub curves: Option<(i32, [Vec<f64>; 2])>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Parameter {
    pub label: String,
    pub key: String,
    /// The symbol of its unit and how many of those make one of the engine's: metric, then US.
    pub units: [(String, f64); 2],
    pub entered: f64,
    pub outcome: Outcome,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Outcome {
    /// With its 95 % interval, if there are more measurements than fitted parameters.
    Fitted {
        value: f64,
        interval: Option<(f64, f64)>,
    },
    /// The yield would have had to leave its physical range.
    AtLimit(f64),
    Held(Reason),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reason {
    Chosen,
    TooFewMeasurements,
    NoEffect,
    /// Another parameter can make up for it.
    Degenerate,
    Loose,
    OutOfRange,
}

impl Calibration {
    /// Fits the project's models to its own measurements.
    pub fn of(project: &Project, progress: Progress) -> Result<Self> {
        let study = Study::on(site_reaching(project, i32::MIN)?, &project.models)?;
        let record = Record::of(&study.site, study.lead());
        let sample = Sample::of(&project.name, study.site, record.points, YEARS_SHOWN_AFTER)?;
        Self::fit(project, sample.into_iter().collect(), record.warnings, false, progress)
    }

    /// Fits one set of values for each of the project's models to every site's measurements.
    pub fn shared(project: &Project, saved: &[Project], progress: Progress) -> Result<Self> {
        let mut members = Members::of(project, saved)?;
        let (mut samples, mut warnings) = (Vec::new(), SiteWarnings::default());
        for index in 0..members.len() {
            let member = members.get(index);
            if member.measured.is_empty() {
                continue;
            }
            let read = |site: Site| Ok((Record::of(&site, &Run::of(&site, &project.models[0], 0)?), site));
            match site_reaching(member, i32::MIN).and_then(read) {
                Ok((record, site)) => {
                    record.warnings.iter().for_each(|warning| warnings.add(&member.name, warning));
                    samples.extend(Sample::of(&member.name, site, record.points, 0)?);
                }
                Err(error) => warnings.add(&member.name, &format!("Left out of the fit. {}.", error.cause())),
            }
        }
        Self::fit(project, samples, warnings.in_words(), true, progress)
    }

    fn fit(
        project: &Project,
        samples: Vec<Sample>,
        warnings: Vec<String>,
        is_shared: bool,
        progress: Progress,
    ) -> Result<Self> {
        let (options, _) = Form::read("calibration", &project.calibration, Options::read)?;
        let others = (KINDS.iter())
            .filter(|kind| options.every_model && project.models.iter().all(|model| model.kind != kind.key));
        let models: Vec<Model> =
            project.models.iter().cloned().chain(others.map(|kind| Model::new(kind.key))).collect();
        let data = Data::of(samples, options.is_relative);

        let mut fits = Vec::new();
        for (index, model) in models.iter().enumerate().filter(|_| !data.samples.is_empty()) {
            let mut fit = identify::fit(&data, model, index, options.fits_decay, &mut |share| {
                progress((index as f64 + share) / models.len() as f64);
            })?;
            fit.place = (index < project.models.len()).then_some(index);
            if !is_shared {
                let site = &data.samples[0].site;
                let curve = |model| Ok::<_, Error>(Run::of(site, model, index)?.collected_t);
                fit.curves = Some((site.history.first_year, [curve(model)?, curve(&fit.model)?]));
            }
            let namesakes = fits.iter().filter(|other: &&Fit| other.name.starts_with(&fit.name)).count();
            if namesakes > 0 {
                fit.name = format!("{} {}", fit.name, namesakes + 1);
            }
            fits.push(fit);
        }
        let error = |fit: &Fit| fit.standard_error.unwrap_or(0.0);
        fits.sort_by(|a, b| error(a).total_cmp(&error(b)));
        Ok(Self { options, is_shared, observations: data.observations(), fits, warnings })
    }

    /// The mean of |measured − calculated| / calculated, as Oonk has it. A calculated zero counts as 100 %.
    pub fn mean_relative_error(&self, calculated_t: &[f64]) -> f64 {
        let relative = |(observed, &calculated): (&Observation, &f64)| {
            if calculated > 0.0 { (observed.methane_t / calculated - 1.0).abs() } else { 1.0 }
        };
        self.observations.iter().zip(calculated_t).map(relative).sum::<f64>() / calculated_t.len() as f64
    }
}

impl Fit {
    /// Makes this the project's first model, in place of the one that it was fitted from.
    pub fn adopt(&self, project: &mut Project) {
        let is_original =
            |&place: &usize| project.models.get(place).is_some_and(|old| old.kind == self.model.kind);
        if let Some(place) = self.place.filter(is_original) {
            project.models.remove(place);
        }
        project.models.insert(0, self.model.clone());
    }

    /// Whether the project's first model already gives what this fit does.
    pub fn is_adopted(&self) -> bool {
        let is_same = |(entered, fitted): (&f64, &f64)| (entered - fitted).abs() <= 1e-3 * fitted;
        self.place == Some(0) && self.entered_t.iter().zip(&self.fitted_t).all(is_same)
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct CalibrationJob {
    pub project: Project,
    /// Given, the fit is shared by these projects and the project's `sites`.
    pub shared_with: Option<Vec<Project>>,
}

impl Job for CalibrationJob {
    const NAME: &'static str = "calibration";
    type Output = Calibration;

    fn run(self, _file: &[u8], progress: Progress) -> Result<Calibration> {
        match &self.shared_with {
            Some(saved) => Calibration::shared(&self.project, saved, progress),
            None => Calibration::of(&self.project, progress),
        }
    }
}
