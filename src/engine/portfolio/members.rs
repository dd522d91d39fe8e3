//! The landfills of a portfolio, each as a project of its own.

use crate::{
    base::{
        error::{Error, Result},
        limits,
    },
    engine::{
        site::{LAST_YEAR, Site, WELLS_FROM},
        waste::{CAPACITY, CLOSURE_YEAR, DIVERSION},
    },
    project::{OWN_YEARS, Project, SiteRecord, form::Settings},
};
use serde_json::Value;

pub fn check_count(sites: usize) -> Result<()> {
    if sites > limits::SITES {
        return Err(Error::limit(
            "sites",
            plural!(limits::SITES, "The limit is {n} site", "The limit is {n} sites"),
        ));
    }
    Ok(())
}

/// The project's `sites`, then any saved projects.
pub struct Members<'a> {
    sites: &'a [SiteRecord],
    saved: &'a [Project],
    /// The settings that `sites` share, with the rows of the one last asked for.
    shared: Project,
    wells_from: Option<Value>,
    own: Project,
}

impl<'a> Members<'a> {
    pub fn of(project: &'a Project, saved: &'a [Project]) -> Result<Self> {
        check_count(project.sites.len() + saved.len())?;
        if project.models.is_empty() {
            return Err(Error::invalid("models", text!("Choose at least one model")));
        }
        let mut shared = project.clone();
        shared.sites = [].into();
        shared.cells.clear();
        shared.collection_by_year.clear();
        shared.bioreactor = Settings::default();
        shared.uncertainty.reset("from_year");
        for key in [CAPACITY.key, DIVERSION, LAST_YEAR.key] {
            shared.site.reset(key);
        }
        Ok(Self {
            sites: &project.sites,
            saved,
            shared,
            wells_from: project.site.get(WELLS_FROM.key).cloned(),
            own: Project::default(),
        })
    }

    pub fn len(&self) -> usize {
        self.sites.len() + self.saved.len()
    }

    pub fn get(&mut self, index: usize) -> &mut Project {
        let Some(record) = self.sites.get(index) else {
            self.own.clone_from(&self.saved[index - self.sites.len()]);
            return &mut self.own;
        };
        self.shared.name.clone_from(&record.name);
        self.shared.waste.clone_from(&record.waste);
        self.shared.measured.clone_from(&record.measured);
        OWN_YEARS.iter().for_each(|key| self.shared.site.reset(key));
        let opened = record.waste.iter().map(|row| row.year).min();
        // A site that opened later has the shared wells from its first year, and one that meters gas has wells.
        match (&self.wells_from, opened) {
            (Some(Value::Number(year)), Some(opened)) if year.as_f64() < Some(opened.into()) => {
                self.shared.site.set(WELLS_FROM.key, opened)
            }
            (Some(Value::String(_)), _) if !record.measured.is_empty() => {}
            (Some(shared), _) => self.shared.site.set(WELLS_FROM.key, shared.clone()),
            (None, _) => {}
        }
        record.own_years().for_each(|(key, year)| self.shared.site.set(key, year.clone()));
        &mut self.shared
    }

    /// The first and last year in any waste table, and the last year of tipping.
    pub fn years(&self) -> Option<[i32; 3]> {
        let rows = self
            .sites
            .iter()
            .flat_map(|site| &site.waste)
            .chain(self.saved.iter().flat_map(Project::waste_rows));
        let years = || {
            let all = rows.clone().map(|row| row.year);
            all.filter(|year| (limits::EARLIEST_YEAR..=limits::LATEST_YEAR).contains(year))
        };
        let closures =
            self.saved.iter().filter_map(|saved| Site::of(saved).ok()?.history.last_year_with_waste());
        let own_years = self.sites.iter().flat_map(SiteRecord::own_years);
        let own_closures = own_years
            .filter_map(|(key, year)| year.as_f64().filter(|_| key == CLOSURE_YEAR.key))
            .map(|year| year as i32)
            .filter(|year| *year <= limits::LATEST_YEAR);
        let last = years().max()?;
        Some([years().min()?, last, closures.chain(own_closures).fold(last, i32::max)])
    }
}
