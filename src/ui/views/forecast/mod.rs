//! The Forecast view.

pub mod fits;
mod tornado;

use super::measured::MeasuredPanel;
use crate::{
    base::error::Result,
    document::Place,
    engine::{
        calibration::{CalibrationJob, Options},
        forecast::{outlook::OutlookJob, read_uncertainty},
    },
    present::{
        Section,
        forecast::{band_section, fit_section, ranking_section, sensitivity_section},
    },
    project::Project,
    ui::{
        kit::{Blocks, Card, Inputs, JobStatus, Outputs, Panel, ParamForm, Runner, Sections},
        store::store,
    },
};
use fits::{Fits, is_stale};
use leptos::prelude::*;
use tornado::Tornado;

/// The last project that ran, less any portfolio, which would only slow its passage to the worker.
fn worked_project() -> Memo<Option<Project>> {
    let worked = store().worked;
    Memo::new(move |_| {
        let mut project = Project::clone(&worked.read().as_ref()?.project);
        project.sites = [].into();
        Some(project)
    })
}

fn runners(project: Memo<Option<Project>>) -> (Runner<OutlookJob>, Runner<CalibrationJob>) {
    (
        Runner::following(move || project.get().map(OutlookJob)),
        Runner::following(move || project.get().map(|project| CalibrationJob { project, shared_with: None })),
    )
}

#[component]
pub fn ForecastView() -> impl IntoView {
    let (store, project) = (store(), worked_project());
    let (outlook, calibration) = runners(project);
    let band = Memo::new(move |_| {
        let section = || Some(band_section(&*outlook.output.get()?, project.read_untracked().as_ref()?));
        Vec::from_iter(section())
    });
    let sensitivity = Memo::new(move |_| {
        outlook.output.get().map(|outlook| sensitivity_section(&outlook, store.system.get()))
    });
    // The chart goes between the verdict and the table.
    let blocks = move |range: std::ops::Range<usize>| {
        Memo::new(move |_| {
            sensitivity
                .read()
                .as_ref()
                .and_then(|section| section.blocks.get(range.clone()))
                .unwrap_or_default()
                .to_vec()
        })
    };
    let title = Memo::new(move |_| {
        sensitivity.read().as_ref().map(|section| section.title.clone()).unwrap_or_default()
    });
    view! {
        <Inputs>
            <MeasuredPanel open=true />
            <Panel title="Uncertainty" open=true>
                <p class="hint">"How far each input may be out. A range of 25 % puts its P90 at 1.25 times the value, and its P10 at the value over 1.25."</p>
                <ParamForm place=Place::Uncertainty read=move |form, document| read_uncertainty(form, project.read().as_ref().unwrap_or(&document.project)) />
            </Panel>
            <Panel title="Calibration">
                <ParamForm place=Place::Calibration read=|form, _| Options::read(form) />
            </Panel>
        </Inputs>
        <Outputs>
            <JobStatus activity=outlook.activity label="Drawing the forecast" />
            <div class="job-results" class:stale=move || is_stale(outlook)>
                <Sections sections=band />
                <Show when=move || sensitivity.read().is_some()>
                    <Card title>
                        <Blocks blocks=blocks(0..1) />
                        <Tornado outlook=outlook.output />
                        <Blocks blocks=blocks(1..2) />
                    </Card>
                </Show>
            </div>
            <Fits runner=calibration />
        </Outputs>
    }
}

/// The forecast, what moves it and, if there are measurements, the ranking of the models and the best fit.
pub fn report() -> Signal<Option<Result<Vec<Section>>>> {
    let project = worked_project();
    let (outlook, calibration) = runners(project);
    Signal::derive(move || {
        let Some(project) = project.get() else { return Some(Ok(Vec::new())) };
        let (outlook, calibration) = (fits::finished(outlook)?, fits::finished(calibration)?);
        Some(outlook.and_then(|outlook| {
            let (calibration, system) = (calibration?, project.units);
            let mut sections = vec![band_section(&outlook, &project), sensitivity_section(&outlook, system)];
            if let Some(best) = calibration.fits.first() {
                sections.extend([ranking_section(&calibration), fit_section(&calibration, best, system)]);
            }
            Ok(sections)
        }))
    })
}

/// The tornado chart on its own, for the report.
#[component]
pub fn ReportTornado() -> impl IntoView {
    let project = worked_project();
    view! { <Tornado outlook=Runner::following(move || project.get().map(OutlookJob)).output /> }
}
