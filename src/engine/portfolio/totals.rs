//! [`portfolio`](crate::portfolio()): many landfills added up.

use super::{
    members::{LAST_YEAR, Members},
    warnings::SiteWarnings,
};
use crate::{
    base::{
        error::{Error, Result},
        job::{Job, Progress},
        limits,
        quantity::Tonnes,
        series::peak,
    },
    engine::{
        emissions::MethaneBalance,
        run::Run,
        site::{Site, read_last_year},
    },
    project::{
        Project,
        form::{Form, Settings},
    },
};
use serde::{Deserialize, Serialize};

const YEARS_AFTER_CLOSURE: i32 = 50;

/// The result of [`portfolio`](crate::portfolio()).
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Portfolio {
    /// From the first waste at any site to the project's `last_year`, or else to 50 years after the last waste.
    pub years: Vec<i32>,
    /// Waste placed in each year, at all the sites together.
    pub waste_t: Vec<Tonnes>,
    /// Methane generated.
    pub methane_t: Vec<Tonnes>,
    /// Methane collected.
    pub collected_methane_t: Vec<Tonnes>,
    /// Methane that reaches the air.
    pub emitted_methane_t: Vec<Tonnes>,
    /// The year that [`Portfolio::sites`] describes: the one after the last waste entered for any site.
    pub year: i32,
    /// The sites, in the order given.
    pub sites: Vec<SiteSummary>,
    /// What is legal but deserves a second look.
    pub warnings: Vec<String>,
}

/// One site in [`Portfolio::year`].
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SiteSummary {
    /// Its place among the project's `sites`.
    pub index: usize,
    /// Its name.
    pub name: String,
    /// The first year in its waste table.
    pub first_year: i32,
    /// The year in which it generates most, if it generates any gas.
    pub peak_year: Option<i32>,
    /// All the waste placed by the end of the year.
    pub waste_in_place_t: Tonnes,
    /// Methane generated.
    pub methane_t: Tonnes,
    /// Methane collected.
    pub collected_methane_t: Tonnes,
    /// Methane that reaches the air.
    pub emitted_methane_t: Tonnes,
    /// Its latest measurement over what the model collects in that measurement's year.
    pub measured_over_modelled: Option<f64>,
}

/// The totals of the project's `sites`. The first site that cannot be run is an error.
pub fn portfolio(project: &Project) -> Result<Portfolio> {
    if project.sites.is_empty() {
        return Err(Error::invalid("sites", "Give at least one site"));
    }
    let (portfolio, refused) = Portfolio::of(project, &[], None, &mut |_| {})?;
    refused.into_iter().next().map_or(Ok(portfolio), |(_, error)| Err(error))
}

/// A site that could not be run, by name.
type Refusal = (String, Error);

impl Portfolio {
    /// The sites that can be run, as of `year` if one is given, and those that cannot.
    fn of(
        project: &Project,
        saved: &[Project],
        year: Option<i32>,
        progress: Progress,
    ) -> Result<(Self, Vec<Refusal>)> {
        let mut members = Members::of(project, saved)?;
        let [first, last_entered, closed] = members.years().unwrap_or([limits::LATEST_YEAR; 3]);
        let default_end = (closed + YEARS_AFTER_CLOSURE).min(limits::LATEST_YEAR);
        let end = asked_last_year(project)?.unwrap_or(default_end);
        if end < first {
            let cause = format!("The last year of results, {end}, comes before the first waste at any site");
            return Err(Error::invalid(LAST_YEAR, cause));
        }
        let zeros = vec![Tonnes(0.0); (end - first + 1) as usize];
        let mut portfolio = Self {
            years: (first..=end).collect(),
            waste_t: zeros.clone(),
            methane_t: zeros.clone(),
            collected_methane_t: zeros.clone(),
            emitted_methane_t: zeros,
            year: year.unwrap_or(last_entered + 1).clamp(first, end),
            ..Self::default()
        };
        let (count, mut refused, mut warnings) = (members.len(), Vec::new(), SiteWarnings::default());
        for index in 0..count {
            let member = members.get(index);
            if let Err(error) = portfolio.add(index, member, &mut warnings) {
                refused.push((member.name.clone(), within_site(index, error)));
            }
            if index % 256 == 0 {
                progress(index as f64 / count as f64);
            }
        }
        portfolio.warnings = warnings.in_words();
        Ok((portfolio, refused))
    }

    fn add(&mut self, index: usize, member: &mut Project, warnings: &mut SiteWarnings) -> Result<()> {
        let (first, end) = (self.years[0], self.years[self.years.len() - 1]);
        let opened = member.waste.iter().map(|row| row.year).min().unwrap_or(end);
        let last_measured = member.measured.iter().map(|row| row.year).fold(end, i32::max);
        member.site.set(LAST_YEAR, last_measured.max(opened).min(limits::LATEST_YEAR));
        let site = Site::of(member)?;
        let model =
            member.models.first().ok_or_else(|| Error::invalid("models", "Choose at least one model"))?;
        let run = Run::of(&site, model, 0)?;
        let (waste, emitted) =
            (site.history.totals(), MethaneBalance::of(&run, &site.conditions.balance).emitted);

        for (totals, own) in [
            (&mut self.waste_t, &waste),
            (&mut self.methane_t, &run.methane_t),
            (&mut self.collected_methane_t, &run.collected_t),
            (&mut self.emitted_methane_t, &emitted),
        ] {
            let from = totals.iter_mut().skip((opened - first) as usize);
            from.zip(own).for_each(|(total, own)| total.0 += own);
        }
        let now = site.history.index(self.year);
        let in_year = |yearly: &[f64]| Tonnes(now.map_or(0.0, |now| yearly[now]));
        let ratio = |last: &crate::engine::site::Measured| {
            Some(last.methane_t / run.collected_t[site.history.index(last.year)?])
                .filter(|ratio| ratio.is_finite())
        };
        self.sites.push(SiteSummary {
            index,
            name: member.name.clone(),
            first_year: opened,
            peak_year: peak(&run.methane_t).map(|(index, _)| site.history.year(index)),
            waste_in_place_t: Tonnes(now.map_or(0.0, |now| waste[..=now].iter().sum())),
            methane_t: in_year(&run.methane_t),
            collected_methane_t: in_year(&run.collected_t),
            emitted_methane_t: in_year(&emitted),
            measured_over_modelled: site.measured.last().and_then(ratio),
        });
        site.warnings.iter().chain(&run.warnings).for_each(|warning| warnings.add(&member.name, warning));
        Ok(())
    }
}

fn asked_last_year(project: &Project) -> Result<Option<i32>> {
    let Some(given) = project.site.get(LAST_YEAR) else { return Ok(None) };
    Ok(Form::read("", &Settings::default().with(LAST_YEAR, given.clone()), read_last_year)?.0)
}

/// Moves a fault in a site's own rows to that site. Any other lies in the shared settings.
fn within_site(index: usize, mut error: Error) -> Error {
    let (Error::Invalid { place, .. } | Error::Limit { place, .. }) = &mut error;
    if place.starts_with("waste") || place.starts_with("measured") {
        *place = format!("sites[{index}].{place}");
    }
    error
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct PortfolioJob {
    pub project: Project,
    pub saved: Vec<Project>,
    pub year: Option<i32>,
}

impl Job for PortfolioJob {
    const NAME: &'static str = "portfolio";
    type Output = Portfolio;

    /// One bad site among thousands is left out with a warning, so that the rest can still be seen.
    fn run(self, _file: &[u8], progress: Progress) -> Result<Portfolio> {
        let (mut portfolio, refused) = Portfolio::of(&self.project, &self.saved, self.year, progress)?;
        if let Some((_, error)) = refused.first().filter(|_| portfolio.sites.is_empty()) {
            return Err(error.clone());
        }
        let mut left_out = SiteWarnings::default();
        for (name, error) in &refused {
            left_out.add(name, &format!("Left out of the totals. {}.", error.cause()));
        }
        portfolio.warnings.splice(..0, left_out.in_words());
        Ok(portfolio)
    }
}
