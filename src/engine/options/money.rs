//! What an option costs beyond the site as it is, and so what a tonne avoided costs.

use super::{
    actions::{Actions, year_in},
    comparison::Comparison,
    outcome::Outcome,
    phases::written_out,
};
use crate::{
    base::{
        error::Result,
        message::{English, Text},
    },
    engine::{
        plant::{
            basis::AppraisalBasis,
            case::Case,
            expected::Expected,
            money::{BIOREACTOR_COST, CAP_COST, CLOSURE_COST, NEW_CELL_COST, Prices, TREATMENT_COSTS},
            settings::PlantSettings,
        },
        site::{CAPPED_FROM, WELLS_FROM},
        waste::{BIOREACTOR_FROM, CLOSURE_YEAR},
    },
    project::{Project, form::Param},
};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

const LONGEST_LIFE: i32 = 100;

/// In the project's currency. A figure is `None` while a cost or a price that it needs is missing.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Money {
    /// `None` too where the only cost is by the tonne diverted.
    pub capital: Option<f64>,
    /// With the first year of spending discounted by one period, as a plant's is.
    pub npv: Option<f64>,
    /// Discounted net cost before carbon credits, over discounted CO₂e avoided. `None` if it avoids none.
    pub cost_per_t: Option<f64>,
    /// The labels of the inputs that are missing.
    pub missing: Vec<Text>,
}

#[derive(Default)]
struct Accounts {
    /// The owner's cash in each year, with carbon credits and without.
    cash: BTreeMap<i32, [f64; 2]>,
    capital: f64,
    missing: Vec<Text>,
}

impl Accounts {
    fn add(&mut self, year: i32, [credited, uncredited]: [f64; 2]) {
        let cash = self.cash.entry(year).or_default();
        *cash = [cash[0] + credited, cash[1] + uncredited];
    }

    /// Adds the project's plant, or with a `sign` of −1 takes it off.
    fn add_plant(&mut self, project: &Project, sign: f64) -> Result<()> {
        let basis = AppraisalBasis::of(project)?;
        let case = Case::chosen(&basis);
        let no_credits = Prices { carbon: 0.0, ..case.proposal.prices };
        let (_, uncredited) =
            Expected::of(&case.proposal, case.size.kilowatts, &case.costs).flows(&no_credits);
        for ((year, net), uncredited) in basis.cash_years().into_iter().zip(&case.net).zip(uncredited) {
            self.add(year, [sign * net, sign * uncredited.net]);
        }
        self.capital += sign * case.capital();
        self.missing.extend((!case.is_priced()).then_some(text!("Energy price")));
        Ok(())
    }
}

impl Money {
    /// It covers the years of the option's plant, or without one those of the comparison.
    pub fn of(comparison: &Comparison, option: &Outcome) -> Result<Self> {
        let (base, settings) = (&comparison.base, PlantSettings::of(&option.project)?);
        let last = option.plant_years.as_ref().map_or(comparison.until, |years| *years.end());
        let indices = comparison.indices_until(last);
        let mut accounts = Accounts::default();
        if option.actions.builds_plant {
            accounts.add_plant(&option.project, 1.0)?;
        } else if let Some(from) = first_change_of_wells(option, base) {
            let from = from.max(comparison.from);
            for (outcome, sign) in [(option, 1.0), (base, -1.0)] {
                if let Some(project) = flare_alone(outcome, base, from, last) {
                    accounts.add_plant(&project, sign)?;
                }
            }
        }

        let (terms, mut capital_is_known) = (&settings.terms, true);
        let rise =
            |rate: f64, year: i32| base.site.as_of.map_or(1.0, |now| (1.0 + rate).powi((year - now).max(0)));
        for (param, year) in works(&option.actions, &option.project, &base.project) {
            let Some(cost) = settings.action_costs.get(&param) else {
                accounts.missing.push(param.label);
                capital_is_known = false;
                continue;
            };
            if year <= last {
                let paid = cost * rise(terms.equipment_inflation, year - 1);
                accounts.add(year - 1, [-paid; 2]);
                accounts.capital += paid;
            }
        }
        for (param, (after, before)) in
            TREATMENT_COSTS.iter().zip(option.diverted_t.iter().zip(&base.diverted_t))
        {
            let more = indices.clone().map(|index| (comparison.years[index], after[index] - before[index]));
            for (year, tonnes) in more.filter(|(_, tonnes)| tonnes.abs() > 1e-6) {
                let Some(cost) = settings.action_costs.get(param) else {
                    accounts.missing.push(param.label);
                    break;
                };
                accounts.add(year, [-tonnes * cost * rise(terms.inflation, year); 2]);
            }
        }

        let first = accounts.cash.keys().next().copied().unwrap_or(comparison.from);
        let discounted = |year: i32, amount: f64| amount / (1.0 + terms.discount).powi(year - first + 1);
        let [npv, uncredited] = [0, 1].map(|column| {
            accounts.cash.iter().fold(0.0, |sum, (year, cash)| sum + discounted(*year, cash[column]))
        });
        let avoided = comparison.avoided_by_year(option, comparison.horizons.own());
        let tonnes: f64 = indices.map(|index| discounted(comparison.years[index], avoided[index])).sum();

        // A scenario may have been kept before the currency was changed.
        let (own, shown) = (settings.exchange, PlantSettings::of(&base.project)?.exchange);
        let to_shown = if own.currency == shown.currency { 1.0 } else { shown.rate / own.rate };
        let (is_known, only_diverts) =
            (accounts.missing.is_empty(), accounts.capital == 0.0 && !option.actions.diversion.is_empty());
        // Anything less is rounding, left over from adding the same waste up in another order.
        let avoids = tonnes > 1e-9 * comparison.total(&base.landfill_methane_t);
        Ok(Self {
            capital: (capital_is_known && !only_diverts).then_some(accounts.capital * to_shown),
            npv: is_known.then_some(npv * to_shown),
            cost_per_t: (is_known && avoids).then(|| -uncredited * to_shown / tonnes),
            missing: accounts.missing,
        })
    }
}

/// Each work that is paid for with one sum, and its first year in use. What the project has already is left out.
fn works(actions: &Actions, changed: &Project, project: &Project) -> Vec<(Param, i32)> {
    let earliest = |param: Param, of_site: Option<i32>| {
        let of_cells = actions.cells.iter().filter_map(|change| {
            let own = project.cells.iter().find(|cell| cell.name.trim() == change.name.trim());
            change
                .year(&param)
                .filter(|year| own.and_then(|cell| year_in(&cell.settings, &param)) != Some(*year))
        });
        of_cells.chain(of_site.filter(|year| year_in(&project.site, &param) != Some(*year))).min()
    };
    let added_cells = actions
        .cells
        .iter()
        .filter(|change| project.cells.iter().all(|cell| cell.name.trim() != change.name.trim()));
    let opened =
        added_cells.filter_map(|change| change.waste.iter().flatten().map(|row| row.year).min()).max();
    let [wetted, wetted_already] = [changed, project].map(|of| year_in(&of.bioreactor, &BIOREACTOR_FROM));
    let all = [
        (CAP_COST, earliest(CAPPED_FROM, actions.capped_from)),
        (CLOSURE_COST, earliest(CLOSURE_YEAR, actions.closure_year).map(|year| year + 1)),
        (NEW_CELL_COST, actions.new_cell_from.or(opened)),
        (BIOREACTOR_COST, wetted.filter(|_| wetted_already.is_none())),
    ];
    all.into_iter().filter_map(|(param, year)| Some((param, year?))).collect()
}

/// The keys of `finance` that the project's options need.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub fn costs_asked(project: &Project) -> Vec<&'static str> {
    let mut keys = Vec::new();
    for scenario in &project.scenarios {
        let actions = Actions::lenient(scenario);
        let changed = Project::default()
            .with_bioreactor(BIOREACTOR_FROM.key, scenario.bioreactor(BIOREACTOR_FROM.key).cloned());
        keys.extend(works(&actions, &changed, project).into_iter().map(|(param, _)| param.key));
        keys.extend(actions.diversion.iter().map(|row| TREATMENT_COSTS[row.to as usize].key));
    }
    keys
}

fn first_change_of_wells(option: &Outcome, base: &Outcome) -> Option<i32> {
    let actions = &option.actions;
    let of_cells = actions.cells.iter().filter_map(|change| change.year(&WELLS_FROM));
    let dropped = base.site.first_wells().filter(|_| option.site.first_wells().is_none());
    of_cells.chain([actions.wells_year(), actions.new_cell_from, dropped].into_iter().flatten()).min()
}

/// The project that prices the wells and flare of those parts that have any, from `from` to `last`.
fn flare_alone(outcome: &Outcome, base: &Outcome, from: i32, last: i32) -> Option<Project> {
    let (site, mut project) = (&outcome.site, outcome.project.clone());
    let start = site.first_wells().map(|year| year.max(from)).filter(|start| *start <= last)?;
    if site.has_part_without_wells() {
        let cells = written_out(&project, site, &English).into_iter().zip(site.parts());
        project.cells = cells
            .filter(|(_, part)| part.works.wells_from.first_year().is_some())
            .map(|(cell, _)| cell)
            .collect();
        project.cells.iter().find(|cell| !cell.waste.is_empty())?;
    }
    // An entered number of wells is the same with and without the option, and would hide the new ones.
    if base.site.first_wells().is_some() {
        project.plant.reset("wells");
    }
    let life = (last - start + 1).min(LONGEST_LIFE);
    let plant = project.with_plant("technology", "flare").with_plant("basis", "model");
    Some(plant.with_plant("start_year", start).with_plant("life_years", life))
}
