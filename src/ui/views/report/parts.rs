//! The parts that the report and the workbook are made of.

use crate::{
    base::error::Result,
    engine::run::Study,
    present::{self, Section, report},
    project::Project,
    ui::{
        store::store,
        views::{View, collection, energy, forecast, sites},
    },
};
use leptos::prelude::*;

/// `None` while a worker is still on it.
pub type Content = Signal<Option<Result<Vec<Section>>>>;

pub struct Part {
    pub title: &'static str,
    /// The view that it belongs to. A host that hides the view also hides the part.
    pub view: Option<View>,
    pub content: fn() -> Content,
    pub drawing: Option<Drawing>,
}

/// A picture that is no chart.
#[derive(Clone, Copy)]
pub struct Drawing {
    pub sections_before: usize,
    pub view: fn() -> AnyView,
}

fn at_once(sections: fn(&Project, &Study) -> Result<Vec<Section>>) -> Content {
    let worked = store().worked;
    Signal::derive(move || {
        Some(worked.get().map_or(Ok(Vec::new()), |worked| sections(&worked.project, &worked.study)))
    })
}

const fn part(title: &'static str, view: Option<View>, content: fn() -> Content) -> Part {
    Part { title, view, content, drawing: None }
}

pub static PARTS: [Part; 8] = [
    part("Inputs", None, || at_once(|project, study| Ok(report::inputs(project, study)))),
    part("Assumptions", None, || at_once(|_, study| Ok(report::assumptions(study)))),
    part("Gas", Some(View::Gas), || at_once(|_, study| Ok(present::gas::results(study)))),
    part("Emissions", Some(View::Emissions), || at_once(present::emissions::sections)),
    Part {
        drawing: Some(Drawing {
            sections_before: 2,
            view: || view! { <forecast::ReportTornado /> }.into_any(),
        }),
        ..part("Forecast", Some(View::Forecast), forecast::report)
    },
    Part {
        drawing: Some(Drawing {
            sections_before: 1,
            view: || view! { <collection::ReportPlan /> }.into_any(),
        }),
        ..part("Collection", Some(View::Collection), collection::report)
    },
    part("Energy and money", Some(View::Energy), energy::report),
    part("Sites", Some(View::Sites), sites::report),
];

/// The parts of the views that are shown. With only the Report view shown, all of them.
pub fn offered() -> Vec<&'static Part> {
    let views = store().options.read_value().views();
    PARTS
        .iter()
        .filter(|part| views == [View::Report] || part.view.is_none_or(|view| views.contains(&view)))
        .collect()
}
