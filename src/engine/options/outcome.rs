//! The site under one option, and all that it emits.

use super::{actions::Actions, apply::apply, timing, warming::Warming};
use crate::{
    base::{
        error::Result,
        message::{English, Message},
        numbers::whole_percent,
        series::{add_to, combined, scaled},
    },
    engine::{
        emissions::MethaneBalance, plant::years::plant_years, run::Run, site::Site, study::Study,
        waste::ByDestination,
    },
    project::{Project, Scenario},
};
use std::ops::RangeInclusive;

/// Tonnes of methane and of nitrous oxide from treating a wet tonne (IPCC 2006, volume 5, table 4.1).
const TREATMENT: ByDestination<(f64, f64)> =
    [(0.004, 0.000_24), (0.000_8, 0.0), (0.0, 0.0), (0.0, 0.0), (0.0, 0.0)];

/// A flare that destroys less than this is clearly worse than an engine.
const POOR_FLARE: f64 = 0.85;

/// Its series are in tonnes, and cover the years of the comparison.
#[derive(Debug, Clone)]
pub struct Outcome {
    pub actions: Actions,
    /// With the option laid over it, and no scenarios of its own.
    pub project: Project,
    /// With any wells that the plant brings.
    pub site: Site,
    pub run: Run,
    pub plant_years: Option<RangeInclusive<i32>>,
    pub diverted_t: ByDestination<Vec<f64>>,
    /// From the landfill, and from treating what is diverted.
    pub landfill_methane_t: Vec<f64>,
    pub treatment_methane_t: Vec<f64>,
    pub nitrous_oxide_t: Vec<f64>,
}

impl Outcome {
    /// The project's own site, which builds no plant.
    pub fn as_it_is(project: Project, site: Site) -> Result<Self> {
        let actions = Actions { builds_plant: false, ..Actions::lenient(&Scenario::default()) };
        let years = site.history.years();
        Self::on(actions, project, site, &years)
    }

    pub fn of(scenario: &Scenario, base: &Self) -> Result<Self> {
        let actions = Actions::of(scenario)?;
        timing::refuse_the_past(&actions, &base.project, &base.site)?;
        let project = apply(&base.project, scenario, &English)?;
        let site = Site::reaching(&project, base.site.history.last_year())?;
        timing::refuse_late_diversion(&actions, &base.site, &site)?;
        Self::on(actions, project, site, &base.site.history.years())
    }

    fn on(actions: Actions, project: Project, site: Site, years: &[i32]) -> Result<Self> {
        let first = &project.models[..project.models.len().min(1)];
        let mut study = Study::on(site, first)?;
        let plant_years = actions.builds_plant.then(|| plant_years(&project, &study.site, study.lead()));
        if let Some(running) = plant_years.as_ref().filter(|_| study.site.has_part_without_wells()) {
            study.site.add_wells(*running.start());
            study = Study::on(study.site, first)?;
        }
        let (run, site) = (study.runs.swap_remove(0), study.site);
        let in_years = |tonnes: &[f64]| -> Vec<f64> {
            years.iter().map(|&year| site.history.index(year).map_or(0.0, |index| tonnes[index])).collect()
        };
        let diverted_t = site.diverted().map(|tonnes| in_years(&tonnes));
        let (mut treatment_methane_t, mut nitrous_oxide_t) = (vec![0.0; years.len()], vec![0.0; years.len()]);
        for (tonnes, (methane, nitrous_oxide)) in diverted_t.iter().zip(TREATMENT) {
            add_to(&mut treatment_methane_t, &scaled(tonnes, methane));
            add_to(&mut nitrous_oxide_t, &scaled(tonnes, nitrous_oxide));
        }
        let landfill_methane_t = in_years(&MethaneBalance::of(&site, &run).emitted);
        Ok(Self {
            actions,
            project,
            site,
            run,
            plant_years,
            diverted_t,
            landfill_methane_t,
            treatment_methane_t,
            nitrous_oxide_t,
        })
    }

    pub fn treatment_co2e_t(&self, warming: Warming) -> Vec<f64> {
        combined(&self.treatment_methane_t, &self.nitrous_oxide_t, |methane, nitrous_oxide| {
            methane * warming.methane + nitrous_oxide * warming.nitrous_oxide
        })
    }

    pub fn emitted_co2e_t(&self, warming: Warming) -> Vec<f64> {
        let treatment = self.treatment_co2e_t(warming);
        combined(&self.landfill_methane_t, &treatment, |methane, treatment| {
            methane * warming.methane + treatment
        })
    }

    pub fn has_model_of(&self, other: &Self) -> bool {
        self.project.models.first() == other.project.models.first()
    }

    /// What would mislead a reader who saw only its figures.
    pub fn warnings(&self, base: &Self) -> Vec<Message> {
        let (actions, site) = (&self.actions, &self.site);
        let adds_no_wells = actions.wells_year().is_some()
            && base.site.parts().all(|part| part.works.wells_from.first_year() < actions.wells_year())
            && !base.site.has_part_without_wells()
            && site.first_wells() == base.site.first_wells();
        let caps = actions.capped_from.is_some() && site.first_wells().is_none();
        let late_plant = self.plant_years.as_ref().map(|years| *years.start()).zip(site.as_of);
        let wetted = site.bioreactor.as_ref().filter(|_| site.bioreactor != base.site.bioreactor);
        let is_capped = |part: &Site| part.works.capped_from.is_some_and(|year| Some(year) <= site.as_of);
        let capped_already = actions.capped_from.is_some() && base.site.parts().all(is_capped);
        let [tipped, tipped_before] = [site, &base.site].map(|of| of.arriving().totals().iter().sum::<f64>());
        let destruction = site.conditions.balance.destruction;
        let warnings = [
            (self.plant_years.is_some() && destruction < POOR_FLARE).then(|| msg!("The gas that its plant burns is counted as if the flare burnt it, which destroys only {share}. A plant destroys nearly all, so it avoids more than is shown.", share = whole_percent(destruction))),
            capped_already.then(|| msg!("The site is capped already, so another cap adds nothing.")),
            (tipped < tipped_before * (1.0 - 1e-6)).then(|| msg!("The waste that goes elsewhere will give gas there, so the climate gains less than this site avoids.")),
            adds_no_wells.then(|| msg!("The site already has wells in that year, so these add nothing.").advise(text!("If it has none, say so in the Site view."))),
            caps.then(|| msg!("A cap only helps wells to collect gas, and this site has none.").advise(text!("Add wells to the option."))),
            (!self.has_model_of(base)).then(|| msg!("This option uses another model, so part of what it seems to avoid is only a difference between models.")),
            late_plant.filter(|(year, now)| year < now).map(|(year, now)| msg!("Its plant starts in {year}, which is before this year, {now}.", year, now)),
            wetted.map(|bioreactor| bioreactor.start_year).zip(site.as_of).filter(|(year, now)| year < now).map(|(year, now)| msg!("Its bioreactor starts in {year}, which is before this year, {now}.", year, now)),
        ];
        warnings.into_iter().flatten().collect()
    }
}
