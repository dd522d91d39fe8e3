//! The usual options and actions, with years that suit the site.

use super::{
    actions::{Actions, BUILDS_PLANT, CELLS, NEW_CELL_FROM},
    apply::has_no_wells,
};
use crate::{
    base::{
        error::Result,
        message::{Message, Text, Wording},
    },
    engine::{
        plant::{supply::Supply, years::YEARS_TO_START},
        site::{CAPPED_FROM, Site, WELLS_FROM},
        waste::{BIOREACTOR_FROM, CLOSURE_YEAR, DIVERSION, Destination, DiversionRow},
    },
    project::{Material, Project, Scenario, form::Settings},
};
use serde_json::Value;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Divert(Material, Destination),
    Wells,
    Cap,
    Close,
    NewCell,
    Plant,
    Bioreactor,
}

const COMPOST_FOOD: Action = Action::Divert(Material::Food, Destination::Compost);

pub const ACTIONS: [(Text, Action); 7] = [
    (text!("Divert a material"), COMPOST_FOOD),
    (text!("Add wells and a flare"), Action::Wells),
    (text!("Cap the site"), Action::Cap),
    (text!("Close the site"), Action::Close),
    (text!("Send new waste to an engineered cell"), Action::NewCell),
    (text!("Build a plant"), Action::Plant),
    (text!("Run as a bioreactor"), Action::Bioreactor),
];

pub const USUAL: [(Text, &[Action]); 9] = [
    (text!("Wells and a flare"), &[Action::Wells]),
    (text!("Cap and flare"), &[Action::Wells, Action::Cap]),
    (text!("Compost food"), &[COMPOST_FOOD]),
    (text!("Recycle paper"), &[Action::Divert(Material::Paper, Destination::Recycling)]),
    (text!("Energy plant"), &[Action::Plant]),
    (text!("Engineered cell"), &[Action::NewCell]),
    (text!("Close early"), &[Action::Close]),
    (text!("Bioreactor"), &[Action::Wells, Action::Bioreactor]),
    (text!("Empty option"), &[]),
];

/// The first year in which an action could work. `this_year` serves a project that has none of its own.
pub fn first_year(site: &Site, this_year: i32) -> i32 {
    (site.as_of.unwrap_or(this_year) + YEARS_TO_START).max(site.history.first_year)
}

/// Adds a row to the list under `key`.
pub fn push_row(settings: &mut Settings, key: &str, row: Value) {
    let mut rows = settings.get(key).and_then(Value::as_array).cloned().unwrap_or_default();
    rows.push(row);
    settings.set(key, rows);
}

pub fn half_diverted(material: Material, to: Destination, from_year: i32) -> Value {
    serde_json::to_value(DiversionRow { from_year, material, share: 0.5, to }).unwrap_or_default()
}

impl Action {
    pub fn add_to(self, scenario: &mut Scenario, year: i32) {
        match self {
            Self::Divert(material, to) => {
                push_row(&mut scenario.site, DIVERSION, half_diverted(material, to, year))
            }
            Self::Wells => scenario.site.set(WELLS_FROM.key, year),
            Self::Cap => scenario.site.set(CAPPED_FROM.key, year),
            Self::Close => scenario.site.set(CLOSURE_YEAR.key, year - 1),
            Self::NewCell => scenario.site.set(NEW_CELL_FROM.key, year),
            Self::Plant => scenario.site.reset(BUILDS_PLANT),
            Self::Bioreactor => scenario.bioreactor.set(BIOREACTOR_FROM.key, year),
        }
    }
}

/// A name is stored as the user's own text, so it stays in the language in which it was made.
fn free_name(wanted: impl Into<Message>, project: &Project, wording: &dyn Wording) -> String {
    let wanted = wanted.into();
    let numbered = (2_usize..).map(|number| msg!("{name} {number}", name = &wanted, number));
    let mut names = std::iter::once(wanted.clone()).chain(numbered).map(|name| name.written(wording));
    names.find(|name| project.scenarios.iter().all(|kept| kept.name != *name)).unwrap_or_default()
}

pub fn option(
    name: Text,
    actions: &[Action],
    year: i32,
    project: &Project,
    wording: &dyn Wording,
) -> Scenario {
    let mut scenario = Scenario::new(&free_name(name, project, wording)).with(BUILDS_PLANT, false);
    // Wells go with a cap or a bioreactor only where the site lacks them.
    let mut parts = project.cells.iter().map(|cell| &cell.settings).chain([&project.site]);
    let needs_wells = actions.len() == 1 || parts.any(has_no_wells);
    for action in actions.iter().filter(|action| needs_wells || **action != Action::Wells) {
        action.add_to(&mut scenario, year);
    }
    scenario
}

/// One option with the actions of all the others. Where two differ, the first holds.
pub fn combined(project: &Project, wording: &dyn Wording) -> Scenario {
    let name = if project.scenarios.len() == 2 { text!("Both") } else { text!("All together") };
    let mut all = option(name, &[], 0, project, wording);
    let fill = |into: &mut Settings, from: &Settings| {
        let new: Vec<&str> = from.keys().filter(|key| into.get(key).is_none() && *key != DIVERSION).collect();
        new.into_iter().for_each(|key| into.set(key, from.get(key).cloned()));
    };
    for scenario in &project.scenarios {
        let (actions, so_far) = (Actions::lenient(scenario), Actions::lenient(&all));
        let is_new = |row: &&DiversionRow| so_far.diversion.iter().all(|kept| kept.material != row.material);
        for row in actions.diversion.iter().filter(is_new) {
            push_row(&mut all.site, DIVERSION, serde_json::to_value(row).unwrap_or_default());
        }
        let cells = scenario.site.get(CELLS).and_then(Value::as_array).into_iter().flatten();
        for (row, _) in cells.zip(&actions.cells).filter(|(_, change)| so_far.cell(&change.name).is_none()) {
            push_row(&mut all.site, CELLS, row.clone());
        }
        fill(&mut all.site, &scenario.site);
        fill(&mut all.bioreactor, &scenario.bioreactor);
        if actions.builds_plant && !so_far.builds_plant {
            all.site.set(BUILDS_PLANT, true);
            (all.plant, all.finance) = (scenario.plant.clone(), scenario.finance.clone());
        }
    }
    all
}

/// The project's present plant and prices, kept whatever it changes later.
pub fn snapshot(project: &Project, wording: &dyn Wording) -> Scenario {
    Scenario::snapshot(&free_name(text!("Saved plant"), project, wording), project)
}

/// The two ways of paying that Sipatela 2017 compares. The loan's terms follow the project's.
pub fn public_and_private(project: &Project, wording: &dyn Wording) -> [Scenario; 2] {
    [(text!("Public funding"), 1.0, 0.0), (text!("Private funding"), 0.2, 0.35)].map(|(name, down, tax)| {
        Scenario::new(&free_name(name, project, wording))
            .with_finance("down_payment", down)
            .with_finance("tax_rate", tax)
    })
}

/// Both start when the project's plant does. The bioreactor starts then too, unless it has its own year.
pub fn conventional_and_bioreactor(project: &Project, wording: &dyn Wording) -> Result<[Scenario; 2]> {
    let plant_start = Supply::of(project)?.start_year;
    let wetted_from = project.bioreactor.get(BIOREACTOR_FROM.key).cloned().unwrap_or(plant_start.into());
    Ok([(text!("Conventional"), Value::Null), (text!("Bioreactor"), wetted_from)].map(|(name, year)| {
        let scenario =
            Scenario::new(&free_name(name, project, wording)).with_bioreactor(BIOREACTOR_FROM.key, year);
        match project.plant.get("start_year") {
            Some(_) => scenario,
            None => scenario.with_plant("start_year", plant_start),
        }
    }))
}
