//! The Sites view.

mod members;
mod ranking;
mod visit;

use super::forecast::fits::{Fits, finished, is_stale};
use crate::{
    api::jobs::{CalibrationJob, PortfolioJob},
    base::error::Result,
    document::{Place, is_same_project},
    engine::calibration::FitOptions,
    present::{Section, forecast::totals_sections, report::portfolio_sections},
    project::Project,
    ui::{
        kit::{Card, Inputs, JobStatus, Outputs, Panel, ParamForm, Runner, Sections},
        store::store,
    },
};
use leptos::prelude::*;
use members::{Chosen, FilePanel, SavedPanel};
use ranking::RankingCard;

/// The project without its name, its notes and what `clear` takes out. Typing in those then does not send all the
/// sites to a worker again.
fn project_without(clear: fn(&mut Project)) -> Memo<Project> {
    let store = store();
    let cleared = move |_: Option<&Project>| {
        let mut project = Project::clone(&store.project.read());
        project.name.clear();
        project.notes.clear();
        clear(&mut project);
        project
    };
    Memo::new_with_compare(cleared, |old, new| {
        old.zip(new).is_none_or(|(old, new)| !is_same_project(old, new))
    })
}

fn runners(chosen: Chosen, year: Signal<Option<i32>>) -> (Runner<PortfolioJob>, Runner<CalibrationJob>) {
    let for_totals = project_without(|project| project.calibration = Default::default());
    let for_fit = project_without(|_| {});
    let portfolio = move |project: Memo<Project>| {
        let (project, saved) = (project.get(), chosen.projects());
        (project.sites.len() + saved.len() > 0).then_some((project, saved))
    };
    let is_measured = |(project, saved): &(Project, Vec<Project>)| {
        project.sites.iter().any(|site| !site.measured.is_empty())
            || saved.iter().any(|site| !site.measured.is_empty())
    };
    let totals = Runner::following(move || {
        portfolio(for_totals).map(|(project, saved)| PortfolioJob { project, saved, year: year.get() })
    });
    // The fit takes far longer, so it lets the first totals through.
    let has_totals =
        Memo::new(move |_| totals.output.read().is_some() || totals.activity.error.read().is_some());
    let fit = Runner::following(move || {
        let (project, saved) = portfolio(for_fit).filter(|sites| has_totals.get() && is_measured(sites))?;
        Some(CalibrationJob { project, shared_with: Some(saved) })
    });
    (totals, fit)
}

#[component]
pub fn SitesView() -> impl IntoView {
    let (store, chosen, year) = (store(), Chosen::new(), RwSignal::new(None));
    let (portfolio, calibration) = runners(chosen, year.into());
    let totals = Memo::new(move |_| {
        portfolio.output.get().map(|result| totals_sections(&result, store.system.get())).unwrap_or_default()
    });
    let is_empty = Memo::new(move |_| store.project.read().sites.is_empty() && chosen.is_empty());
    let results = move || {
        view! {
            <Show when=move || is_empty.get()>
                <Card title=tr!("No sites yet")>
                    <p>{tr!("Import a file of many landfills, tick some saved projects, or try the Dutch example. Their gas is then added up and ranked here, and one fit can be shared by all that have measurements.")}</p>
                </Card>
            </Show>
            <JobStatus activity=portfolio.activity label=tr!("Adding up the sites") />
            <div class="job-results" class:stale=move || is_stale(portfolio)>
                <Sections sections=totals />
                <Show when=move || portfolio.output.read().is_some()>
                    <RankingCard runner=portfolio year chosen />
                </Show>
            </div>
            <Fits runner=calibration />
        }
        .into_any()
    };
    // A project that only holds sites has no waste of its own, which is no fault here.
    let has_waste = Memo::new(move |_| store.project.read().has_waste());
    view! {
        <Inputs>
            <FilePanel />
            <SavedPanel chosen />
            <Panel title=tr!("Shared fit") anchor="fit">
                <ParamForm place=Place::Calibration read=|form, _| FitOptions::read(form) />
            </Panel>
        </Inputs>
        <Show when=move || has_waste.get() fallback=move || view! { <section class="outputs" aria-label=tr!("Results") tabindex="0">{results()}</section> }>
            <Outputs>{results()}</Outputs>
        </Show>
    }
}

/// The totals, the largest sites and any shared fit, if the project has a portfolio.
pub fn report() -> Signal<Option<Result<Vec<Section>>>> {
    let store = store();
    // Saved projects belong to this browser and not to the project, so they stay out of its report.
    let (portfolio, calibration) = runners(Chosen::none(), Signal::stored(None));
    Signal::derive(move || {
        let project = store.project.get();
        if project.sites.is_empty() {
            return Some(Ok(Vec::new()));
        }
        let is_measured = project.sites.iter().any(|site| !site.measured.is_empty());
        let calibration = if is_measured { Some(finished(calibration)?) } else { None };
        Some(finished(portfolio)?.and_then(|portfolio| {
            Ok(portfolio_sections(&portfolio, calibration.transpose()?.as_deref(), project.units))
        }))
    })
}
