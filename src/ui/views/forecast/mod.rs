//! The Forecast view.

pub mod fits;
mod pressure_test;
mod tornado;

use super::measured::MeasuredPanel;
use crate::{
    api::jobs::{CalibrationJob, ForecastJob},
    base::error::Result,
    document::Place,
    engine::{calibration::FitOptions, forecast::read_uncertainty},
    present::{
        Section,
        forecast::{band_section, sensitivity_section},
        report::forecast_sections,
    },
    project::Project,
    ui::{
        kit::{About, Blocks, Card, Inputs, JobStatus, Outputs, Panel, ParamForm, Runner, Sections},
        store::store,
        words::words,
    },
};
use fits::{Fits, is_stale};
use leptos::prelude::*;
use tornado::Tornado;

/// The last project that ran, less any portfolio, which would only slow its passage to the worker.
fn worked_project() -> Memo<Option<Project>> {
    let last_run = store().last_run;
    Memo::new(move |_| {
        let mut project = Project::clone(&last_run.read().as_ref()?.project);
        project.sites = [].into();
        Some(project)
    })
}

fn runners(project: Memo<Option<Project>>) -> (Runner<ForecastJob>, Runner<CalibrationJob>) {
    (
        Runner::following(move || project.get().map(ForecastJob)),
        Runner::following(move || project.get().map(|project| CalibrationJob { project, shared_with: None })),
    )
}

#[component]
pub fn ForecastView() -> impl IntoView {
    let (store, project) = (store(), worked_project());
    let (forecast, calibration) = runners(project);
    let band = Memo::new(move |_| {
        let section = || Some(band_section(&*forecast.output.get()?, project.read_untracked().as_ref()?));
        Vec::from_iter(section())
    });
    let sensitivity = Memo::new(move |_| {
        forecast.output.get().map(|forecast| sensitivity_section(&forecast, store.system.get()))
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
        sensitivity.read().as_ref().map(|section| words(&section.title)).unwrap_or_default()
    });
    view! {
        <Inputs>
            <MeasuredPanel open=true />
            <Panel title=tr!("Uncertainty") anchor="uncertainty" open=true>
                <About text=tr!("How uncertain each input is. With 25 %, its high case is the value times 1.25, and its low case is the value divided by 1.25.") />
                <ParamForm place=Place::Uncertainty read=move |form, document| read_uncertainty(form, project.read().as_ref().unwrap_or(&document.project)) />
            </Panel>
            <Panel title=tr!("Calibration") anchor="calibration">
                <ParamForm place=Place::Calibration read=|form, _| FitOptions::read(form) />
            </Panel>
            <pressure_test::PressureTestPanel />
        </Inputs>
        <Outputs>
            <pressure_test::PressureTestCard />
            <JobStatus activity=forecast.activity label=tr!("Working out the forecast") />
            <div class="job-results" class:stale=move || is_stale(forecast)>
                <Sections sections=band />
                <Show when=move || sensitivity.read().is_some()>
                    <Card title>
                        <Blocks blocks=blocks(0..1) />
                        <Tornado forecast=forecast.output />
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
    let (forecast, calibration) = runners(project);
    Signal::derive(move || {
        let Some(project) = project.get() else { return Some(Ok(Vec::new())) };
        let (forecast, calibration) = (fits::finished(forecast)?, fits::finished(calibration)?);
        Some(forecast.and_then(|forecast| Ok(forecast_sections(&forecast, &*calibration?, &project))))
    })
}
