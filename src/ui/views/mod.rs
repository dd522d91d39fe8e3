//! The views, each answering one question.

mod collection;
mod diversion;
mod emissions;
mod energy;
mod forecast;
mod gas;
mod measured;
mod options;
mod report;
mod sites;
mod waste;

pub use report::WorkbookButton;

use super::kit::{FoldKey, start_folds};
use crate::present::View;
use leptos::prelude::*;

pub fn draw(view: View) -> AnyView {
    start_folds(FoldKey::of(view as u8));
    match view {
        View::Waste => view! { <waste::WasteView /> }.into_any(),
        View::Gas => view! { <gas::GasView /> }.into_any(),
        View::Emissions => view! { <emissions::EmissionsView /> }.into_any(),
        View::Forecast => view! { <forecast::ForecastView /> }.into_any(),
        View::Collection => view! { <collection::CollectionView /> }.into_any(),
        View::Energy => view! { <energy::EnergyView /> }.into_any(),
        View::Options => view! { <options::OptionsView /> }.into_any(),
        View::Sites => view! { <sites::SitesView /> }.into_any(),
        View::Report => view! { <report::ReportView /> }.into_any(),
    }
}
