//! The landfills of a portfolio, each as a project of its own.

use crate::{
    base::{
        error::{Error, Result},
        limits,
    },
    engine::site::Site,
    project::{Project, SiteRecord, form::Settings},
};

pub const LAST_YEAR: &str = "last_year";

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
        shared.collection_by_year.clear();
        shared.bioreactor = Settings::default();
        shared.uncertainty.reset("from_year");
        for key in ["closure_year", "design_capacity_t", LAST_YEAR] {
            shared.site.reset(key);
        }
        Ok(Self { sites: &project.sites, saved, shared, own: Project::default() })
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
        &mut self.shared
    }

    /// The first and last year in any waste table, and the last year of tipping.
    pub fn years(&self) -> Option<[i32; 3]> {
        let tables =
            self.sites.iter().map(|site| &site.waste).chain(self.saved.iter().map(|saved| &saved.waste));
        let years = || {
            let all = tables.clone().flatten().map(|row| row.year);
            all.filter(|year| (limits::EARLIEST_YEAR..=limits::LATEST_YEAR).contains(year))
        };
        let closures =
            self.saved.iter().filter_map(|saved| Site::of(saved).ok()?.history.last_year_with_waste());
        let last = years().max()?;
        Some([years().min()?, last, closures.fold(last, i32::max)])
    }
}
