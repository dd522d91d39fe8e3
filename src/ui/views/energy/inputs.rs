//! The few inputs that the view opens with, and the folded rest.

use super::currency::CurrencyFields;
use crate::{
    document::{Document, Place},
    engine::plant::{
        collection::{WellRule, WellSettings},
        energy::{Cycle, GasAnalysis, Plant, Product},
        money::{CreditMethod, FinanceTerms, Prices, Quotes, Risks, prices},
    },
    project::form::Form,
    ui::{
        kit::{About, Panel, ParamForm},
        views::collection::AlreadyBuilt,
    },
};
use leptos::prelude::*;

fn is_main_plant_key(key: &str, _: &Document) -> bool {
    matches!(key, "technology" | "start_year")
}

fn is_main_price(key: &str, document: &Document) -> bool {
    let technology = Plant::lenient(&document.project.plant).technology;
    let other = match technology.product {
        Product::Gas if technology.upgrades_gas => prices::PIPELINE_GAS,
        Product::Gas => prices::GAS,
        Product::Electricity | Product::Nothing => prices::CARBON,
    };
    [prices::ELECTRICITY.key, other.key].contains(&key)
}

fn read_prices(form: &mut Form, document: &Document) -> Prices {
    Prices::read(form, &Plant::lenient(&document.project.plant))
}

#[component]
pub fn PlantInputs() -> impl IntoView {
    view! {
        <Panel title=tr!("Plant and prices") anchor="plant" open=true>
            <ParamForm place=Place::Plant read=|form, _| Plant::read(form) shows=is_main_plant_key />
            <CurrencyFields />
            <ParamForm place=Place::Finance read=read_prices shows=is_main_price asks=|_, _| true />
        </Panel>
        <AlreadyBuilt />
        <Panel title=tr!("Size and life") anchor="size">
            <ParamForm place=Place::Plant read=|form, _| Plant::read(form) shows=|key, document| !is_main_plant_key(key, document) />
        </Panel>
        <Panel title=tr!("Other prices") anchor="prices">
            <ParamForm place=Place::Finance read=read_prices shows=|key, document| !is_main_price(key, document) />
        </Panel>
        <Panel title=tr!("Carbon credits") anchor="credits">
            <ParamForm place=Place::Finance read=|form, document| CreditMethod::read(form, &document.project) />
        </Panel>
        <Panel title=tr!("Financing") anchor="financing">
            <ParamForm place=Place::Finance read=|form, _| FinanceTerms::read(form) />
        </Panel>
        <Panel title=tr!("Risks") anchor="risks">
            <p class="hint">{tr!("The range of the gas is set in the Forecast view.")}</p>
            <ParamForm place=Place::Finance read=|form, _| Risks::read(form) />
        </Panel>
        <Panel title=tr!("Wells to cost") anchor="wells">
            <p class="hint">{tr!("These are shared with the Collection view.")}</p>
            <ParamForm place=Place::Plant read=|form, document| WellSettings::read(form, WellRule::lenient(&document.project.collection)) />
        </Panel>
        <Panel title=tr!("Your own quotes") anchor="quotes">
            <ParamForm place=Place::Plant read=|form, document| Quotes::read(form, &Plant::lenient(&document.project.plant)) />
        </Panel>
        <Panel title=tr!("Gas analysis and treatment") anchor="analysis">
            <About text=tr!("For the check against the plant's fuel limits. Trace compounds are entered in the Emissions view.") />
            <ParamForm place=Place::Plant read=|form, document| GasAnalysis::read(form, &Plant::lenient(&document.project.plant).technology) />
        </Panel>
        <Panel title=tr!("Microturbine cycle") anchor="cycle">
            <About text=tr!("Its diagram appears at the end of the results if the plant is a microturbine, or if you change a value here. It does not change the financial results.") />
            <ParamForm place=Place::Microturbine read=|form, _| Cycle::read(form) />
        </Panel>
    }
}
