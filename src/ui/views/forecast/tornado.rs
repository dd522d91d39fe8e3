//! How far each input alone moves the forecast's total.

use crate::{engine::forecast::ForecastSummary, present::forecast::tornado, ui::kit::TornadoView};
use leptos::prelude::*;
use std::sync::Arc;

#[component]
pub fn Tornado(#[prop(into)] forecast: Signal<Option<Arc<ForecastSummary>>>) -> impl IntoView {
    view! { <TornadoView tornado=Memo::new(move |_| forecast.get().map(|forecast| tornado(&forecast)).unwrap_or_default()) /> }
}
