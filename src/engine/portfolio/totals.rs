//! Many landfills added up.

use super::{members::Members, warnings::SiteWarnings};
use crate::{
    base::{
        error::{Error, Result},
        limits,
        message::Message,
        progress::Progress,
        quantity::Tonnes,
        series::peak,
    },
    engine::{
        emissions::MethaneBalance,
        forecast::TotalBand,
        run::Run,
        site::{LAST_YEAR, Measured, Site, YEARS_AFTER_CLOSURE, read_as_of, read_last_year},
    },
    project::{
        Project, SiteRecord,
        form::{Form, Settings},
    },
};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct PortfolioTotals {
    pub years: Vec<i32>,
    pub waste_t: Vec<Tonnes>,
    pub methane_t: Vec<Tonnes>,
    pub collected_methane_t: Vec<Tonnes>,
    pub emitted_methane_t: Vec<Tonnes>,
    /// P10, P50 and P90 of the methane collected, given each site's measurements.
    pub forecast_t: [Vec<f64>; 3],
    /// The sites whose forecast starts from a measurement.
    pub measured_sites: usize,
    /// The year that `sites` describes.
    pub year: i32,
    pub sites: Vec<SiteTotals>,
    pub warnings: Vec<Message>,
}

/// One site in [`PortfolioTotals::year`].
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct SiteTotals {
    /// Its place among the [`Members`].
    pub index: usize,
    pub name: String,
    pub first_year: i32,
    pub peak_year: Option<i32>,
    pub waste_in_place_t: Tonnes,
    pub methane_t: Tonnes,
    pub collected_methane_t: Tonnes,
    pub emitted_methane_t: Tonnes,
    /// Its latest measurement over what the model collects in that measurement's year.
    pub measured_over_modelled: Option<f64>,
}

/// A site that could not be run, by name.
type Refusal = (String, Error);

impl PortfolioTotals {
    /// The totals of the project's `sites`. The first site that cannot be run is an error.
    pub fn of_every_site(project: &Project) -> Result<Self> {
        if project.sites.is_empty() {
            return Err(Error::invalid("sites", text!("Give at least one site")));
        }
        let (portfolio, refused) = Self::add_up(project, &[], None, &mut |_| {})?;
        refused.into_iter().next().map_or(Ok(portfolio), |(_, error)| Err(error))
    }

    /// The totals of the project's `sites` and the `saved` projects, with each site as of `year` if one is given.
    /// A site that cannot be run is left out with a warning, so that thousands of others can still be seen.
    pub fn of_usable_sites(
        project: &Project,
        saved: &[Project],
        year: Option<i32>,
        progress: Progress,
    ) -> Result<Self> {
        let (mut portfolio, refused) = Self::add_up(project, saved, year, progress)?;
        if let Some((_, error)) = refused.first().filter(|_| portfolio.sites.is_empty()) {
            return Err(error.clone());
        }
        let mut left_out = SiteWarnings::default();
        for (name, error) in &refused {
            left_out
                .add(name, msg!("Left out of the totals. {cause}.", cause = error.message(project.units)));
        }
        portfolio.warnings.splice(..0, left_out.summary());
        Ok(portfolio)
    }

    /// Zeros for every year that the results cover.
    fn empty(project: &Project, members: &Members, year: Option<i32>) -> Result<Self> {
        let [first, last_entered, closed] = members.years().unwrap_or([limits::LATEST_YEAR; 3]);
        let as_of = site_setting(project, "as_of", read_as_of)?;
        let default_end =
            (closed.max(as_of.unwrap_or(closed)) + YEARS_AFTER_CLOSURE).min(limits::LATEST_YEAR);
        let end = site_setting(project, LAST_YEAR.key, read_last_year)?.unwrap_or(default_end);
        if end < first {
            let cause =
                msg!("The last year of results, {end}, comes before the first waste at any site", end);
            return Err(Error::invalid(LAST_YEAR.key, cause));
        }
        let zeros = vec![Tonnes(0.0); (end - first + 1) as usize];
        Ok(Self {
            years: (first..=end).collect(),
            waste_t: zeros.clone(),
            methane_t: zeros.clone(),
            collected_methane_t: zeros.clone(),
            emitted_methane_t: zeros,
            year: year.or(as_of).unwrap_or(last_entered + 1).clamp(first, end),
            ..Self::default()
        })
    }

    /// The totals of the sites that can be run, and the sites that cannot.
    fn add_up(
        project: &Project,
        saved: &[Project],
        year: Option<i32>,
        progress: Progress,
    ) -> Result<(Self, Vec<Refusal>)> {
        let mut members = Members::of(project, saved)?;
        let mut portfolio = Self::empty(project, &members, year)?;
        let (count, mut refused, mut warnings) = (members.len(), Vec::new(), SiteWarnings::default());
        let mut band = TotalBand::new(&portfolio.years);
        for index in 0..count {
            let member = members.get(index);
            if let Err(error) = portfolio.add(index, member, &mut band, &mut warnings) {
                refused.push((member.name.clone(), within_site(project, index, error)));
            }
            if index % 256 == 0 {
                progress(index as f64 / count as f64);
            }
        }
        portfolio.warnings = warnings.summary();
        (portfolio.forecast_t, portfolio.measured_sites) = (band.quantiles_t(), band.measured_sites);
        Ok((portfolio, refused))
    }

    fn add(
        &mut self,
        index: usize,
        member: &mut Project,
        band: &mut TotalBand,
        warnings: &mut SiteWarnings,
    ) -> Result<()> {
        let (first, end) = (self.years[0], self.years[self.years.len() - 1]);
        let opened = member.waste_rows().map(|row| row.year).min().unwrap_or(end);
        let last_measured = member.measured.iter().map(|row| row.year).fold(end, i32::max);
        member.site.reset(LAST_YEAR.key);
        let mut site = Site::of(member)?;
        site.end_in(last_measured.max(opened).min(limits::LATEST_YEAR))?;
        let model = member
            .models
            .first()
            .ok_or_else(|| Error::invalid("models", text!("Choose at least one model")))?;
        let run = Run::of(&site, model, 0)?;
        band.add(member, &site, &run)?;
        let (waste, emitted) = (site.history.totals(), MethaneBalance::of(&site, &run).emitted);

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
        let ratio = |last: &Measured| {
            Some(last.methane_t / run.collected_t[site.history.index(last.year)?])
                .filter(|ratio| ratio.is_finite())
        };
        self.sites.push(SiteTotals {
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
        (site.warnings.iter().chain(&run.warnings).cloned())
            .chain(run.assumed_collection(&site))
            .for_each(|warning| warnings.add(&member.name, warning));
        Ok(())
    }
}

fn site_setting(project: &Project, key: &str, read: fn(&mut Form) -> Option<i32>) -> Result<Option<i32>> {
    let Some(given) = project.site.get(key) else { return Ok(None) };
    Ok(Form::read("", &Settings::default().with(key, given.clone()), read)?.0)
}

/// Moves a fault in a site's own rows to that site. Any other lies in the shared settings.
fn within_site(project: &Project, index: usize, error: Error) -> Error {
    let own_years = project.sites.get(index).into_iter().flat_map(SiteRecord::own_years).map(|(key, _)| key);
    let is_in_rows =
        ["waste", "measured"].into_iter().chain(own_years).any(|key| error.place().starts_with(key));
    if is_in_rows { error.within(&format!("sites[{index}]")) } else { error }
}
