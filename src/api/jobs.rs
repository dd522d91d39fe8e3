//! Long work, in a form that can be sent to a worker and answered as JSON.

use crate::{
    base::{
        error::{Detail, Error, Result},
        message::verbatim,
        progress::Progress,
    },
    engine::{calibration::Calibration, forecast::ForecastSummary, portfolio::PortfolioTotals},
    import::{Import, Opened, Preview},
    present::{Section, options::Appraisals, plant::energy_sections},
    project::{Project, from_json},
};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use std::cell::RefCell;

pub trait Job: Serialize + DeserializeOwned + 'static {
    /// Unique among jobs; the worker finds the job by it.
    const NAME: &'static str;
    type Output: Serialize + DeserializeOwned + Send + Sync + 'static;

    /// `file` holds the bytes of the file that was sent with the job, if one was.
    fn run(self, file: &[u8], progress: Progress) -> Result<Self::Output>;
}

/// What a worker sends back. An error crosses as data, so the page writes it in its own language and units.
type Reply<T> = std::result::Result<T, Detail>;

/// Runs the job called `name` on its JSON `input`. [`read_reply`] reads what this gives.
pub fn run_by_name(name: &str, input: &str, file: &[u8], progress: Progress) -> String {
    match name {
        Import::NAME => reply_to::<Import>(input, file, progress),
        ForecastJob::NAME => reply_to::<ForecastJob>(input, file, progress),
        CalibrationJob::NAME => reply_to::<CalibrationJob>(input, file, progress),
        PortfolioJob::NAME => reply_to::<PortfolioJob>(input, file, progress),
        AppraisalJob::NAME => reply_to::<AppraisalJob>(input, file, progress),
        OptionsJob::NAME => reply_to::<OptionsJob>(input, file, progress),
        _ => write_reply::<()>(Err(Error::invalid_at(verbatim(name), text!("there is no such job")))),
    }
}

fn reply_to<J: Job>(input: &str, file: &[u8], progress: Progress) -> String {
    write_reply(from_json::<J>(J::NAME, input).and_then(|job| job.run(file, progress)))
}

fn write_reply<T: Serialize>(result: Result<T>) -> String {
    let reply: Reply<T> = result.map_err(|error| error.detail().clone());
    // An empty reply is reported by `read_reply`.
    serde_json::to_string(&reply).unwrap_or_default()
}

pub fn read_reply<J: Job>(reply: &str) -> Result<J::Output> {
    let reply: Reply<J::Output> =
        serde_json::from_str(reply).map_err(|error| crashed(J::NAME, &error.to_string()))?;
    reply.map_err(Error::from)
}

/// The error for a job that failed through no fault of its input, such as by running out of memory.
pub fn crashed(name: &str, reason: &str) -> Error {
    Error::invalid(
        name,
        msg!("This could not be finished ({reason}). Your project is unchanged.", reason = verbatim(reason)),
    )
}

impl Job for Import {
    const NAME: &'static str = "import";
    type Output = Preview;

    fn run(self, file: &[u8], progress: Progress) -> Result<Preview> {
        thread_local!(static OPENED: RefCell<Option<Opened>> = const { RefCell::new(None) });
        // A worker serves one file. It is sent once, and its cells are kept for the choices that follow.
        OPENED.with_borrow_mut(|opened| {
            opened.take_if(|_| !file.is_empty());
            Ok(self.preview(opened.get_or_insert_with(|| self.open(file, progress)), progress))
        })
    }
}

#[derive(Serialize, Deserialize)]
pub struct ForecastJob(pub Project);

impl Job for ForecastJob {
    const NAME: &'static str = "forecast";
    type Output = ForecastSummary;

    fn run(self, _file: &[u8], progress: Progress) -> Result<ForecastSummary> {
        ForecastSummary::of(&self.0, progress)
    }
}

#[derive(Serialize, Deserialize)]
pub struct CalibrationJob {
    pub project: Project,
    /// If given, one fit is shared by these projects and the project's `sites`.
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

#[derive(Serialize, Deserialize)]
pub struct PortfolioJob {
    pub project: Project,
    pub saved: Vec<Project>,
    pub year: Option<i32>,
}

impl Job for PortfolioJob {
    const NAME: &'static str = "portfolio";
    type Output = PortfolioTotals;

    fn run(self, _file: &[u8], progress: Progress) -> Result<PortfolioTotals> {
        PortfolioTotals::of_usable_sites(&self.project, &self.saved, self.year, progress)
    }
}

#[derive(Serialize, Deserialize)]
pub struct AppraisalJob(pub Project);

impl Job for AppraisalJob {
    const NAME: &'static str = "appraisal";
    type Output = Vec<Section>;

    fn run(self, _file: &[u8], progress: Progress) -> Result<Vec<Section>> {
        energy_sections(&self.0, progress)
    }
}

#[derive(Serialize, Deserialize)]
pub struct OptionsJob(pub Project);

impl Job for OptionsJob {
    const NAME: &'static str = "options";
    type Output = Appraisals;

    fn run(self, _file: &[u8], progress: Progress) -> Result<Appraisals> {
        Appraisals::of(&self.0, progress)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::error::Cause;

    fn forecast_by_name(uncertainty: &str) -> (Project, Result<ForecastSummary>) {
        let input = format!(
            r#"{{ "waste": [{{ "year": 2000, "tonnes": 1e5 }}], "models": [{{ "kind": "landgem" }}],
                  "uncertainty": {uncertainty} }}"#
        );
        let reply = run_by_name(ForecastJob::NAME, &input, &[], &mut |_| {});
        (Project::from_json(&input).unwrap(), read_reply::<ForecastJob>(&reply))
    }

    #[test]
    fn a_result_crosses_unchanged() {
        let (project, received) = forecast_by_name(r#"{ "draws": 50 }"#);
        assert_eq!(received.unwrap(), ForecastSummary::of(&project, &mut |_| {}).unwrap());
    }

    #[test]
    fn an_error_crosses_with_its_place_and_values() {
        let error = forecast_by_name(r#"{ "decay": 7 }"#).1.unwrap_err();
        assert_eq!(error.place(), "uncertainty.decay");
        assert!(matches!(error.detail().cause, Cause::OutOfRange { value: 7.0, .. }));
    }
}
