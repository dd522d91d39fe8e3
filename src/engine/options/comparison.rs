//! The site as it is against each option.

use super::{
    check::check_count,
    outcome::Outcome,
    warming::{Horizons, Warming},
};
use crate::{
    base::{
        error::{Error, Result},
        message::{Message, verbatim},
        series::combined,
    },
    engine::site::{COMPARE_UNTIL, Site, read_compare_until},
    project::{Project, form::Form},
};
use std::ops::Range;

const USUAL_UNTIL: i32 = 2050;
const LEAST_YEARS: i32 = 20;

pub struct Comparison {
    /// The whole run of the site as it is.
    pub years: Vec<i32>,
    /// The first and last year over which avoided emissions are added up.
    pub from: i32,
    pub until: i32,
    pub horizons: Horizons,
    pub base: Outcome,
    /// Each with its name. One that cannot be worked out leaves the others standing.
    pub options: Vec<(Message, Result<Outcome>)>,
}

impl Comparison {
    /// `until` takes the place of the project's `compare_until`.
    pub fn of(project: &Project, until: Option<i32>) -> Result<Self> {
        check_count(project)?;
        let mut own = project.clone();
        let scenarios = std::mem::take(&mut own.scenarios);
        let mut site = Site::of(&own)?;
        let (opened, place) =
            (site.history.first_year, if until.is_some() { "until" } else { COMPARE_UNTIL.key });
        let from = site.as_of.unwrap_or(opened);
        let until = until.or(read_compare_until(&mut Form::new("", &own.site)));
        let until =
            until.unwrap_or(USUAL_UNTIL.max(from + LEAST_YEARS).min(site.history.horizon()).max(from));
        COMPARE_UNTIL.check(until.into(), || place.to_owned())?;
        if until < from {
            let cause = msg!("The comparison starts in {from}, so it cannot end in {until}", from, until);
            return Err(Error::invalid(place, cause));
        }
        if until > site.history.horizon() {
            let cause = msg!("This site's results cannot go past {year}", year = site.history.horizon());
            return Err(Error::limit(place, cause));
        }
        site.end_in(until.max(site.history.last_year()))?;
        let horizons = Horizons::of(project, site.conditions.balance.gwp);
        let base = Outcome::as_it_is(own, site)?;
        let options = scenarios.iter().enumerate().map(|(index, scenario)| {
            let name = match scenario.name.trim() {
                "" => msg!("Option {number}", number = index + 1),
                name => verbatim(name),
            };
            let outcome =
                Outcome::of(scenario, &base).map_err(|error| error.within(&format!("scenarios[{index}]")));
            (name, outcome)
        });
        let options = options.collect();
        Ok(Self { years: base.site.history.years(), from, until, horizons, base, options })
    }

    /// The places of the years from `from` to `last`.
    pub fn indices_until(&self, last: i32) -> Range<usize> {
        let start = self.years.partition_point(|year| *year < self.from);
        start..self.years.partition_point(|year| *year <= last).max(start)
    }

    pub fn total(&self, yearly: &[f64]) -> f64 {
        yearly[self.indices_until(self.until)].iter().fold(0.0, |sum, value| sum + value)
    }

    pub fn avoided_by_year(&self, option: &Outcome, warming: Warming) -> Vec<f64> {
        combined(&self.base.emitted_co2e_t(warming), &option.emitted_co2e_t(warming), |before, after| {
            before - after
        })
    }

    pub fn avoided_co2e_t(&self, option: &Outcome, warming: Warming) -> f64 {
        self.total(&self.avoided_by_year(option, warming))
    }

    /// The options that could be worked out.
    pub fn outcomes(&self) -> impl Iterator<Item = (&Message, &Outcome)> + Clone {
        self.options.iter().filter_map(|(name, outcome)| Some((name, outcome.as_ref().ok()?)))
    }

    /// Whether an option diverts a material that its model cannot tell from the rest.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn is_blind_to_materials(&self) -> bool {
        self.outcomes().any(|(_, option)| option.run.blind_to_diversion(&option.site).is_some())
    }

    /// Those about the site, then each option's under its name.
    pub fn warnings(&self) -> Vec<Message> {
        let mut warnings: Vec<Message> =
            self.base.run.assumed_collection(&self.base.site).into_iter().collect();
        for (name, option) in self.outcomes() {
            let blind = option.run.blind_to_diversion(&option.site);
            let blind = blind.map(|warning| msg!("{model}: {warning}", model = &option.run.name, warning));
            let own = option
                .warnings(&self.base)
                .into_iter()
                .map(|warning| msg!("{option}: {warning}", option = name, warning));
            for warning in blind.into_iter().chain(option.site.assumed_for_diversion()).chain(own) {
                if !warnings.contains(&warning) {
                    warnings.push(warning);
                }
            }
        }
        warnings
    }
}
