//! One year's figures, and which of them is reported.

use super::monitoring::{Monitoring, Oxidation};
use crate::{
    base::{
        error::Result,
        message::{Message, Text},
        numbers::percent,
    },
    engine::{
        models::subpart_hh::{Areas, FIRST_AMENDED_REPORT, KIND, SUPERSEDED},
        rules::Remarks,
        run::Run,
        site::{Site, WellsFrom},
    },
    project::{Model, Project},
};

const MOST_DESTROYED: f64 = 0.99;
const USUAL_OXIDATION: f64 = 0.1;

/// An equation's result in tonnes of methane, with the oxidation that it took.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Equation {
    pub tonnes: f64,
    pub oxidation: f64,
    /// In g/m² a day, where the oxidation follows from it.
    pub flux: Option<f64>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reported {
    /// The site has no wells.
    Hh5,
    /// Whichever fits the site best.
    Hh6OrHh8,
    /// More was recovered than the model generates.
    Hh8,
}

#[derive(Debug, Clone, PartialEq)]
pub struct HhReport {
    pub year: i32,
    pub edition: Text,
    /// The model behind HH-1.
    pub run: Run,
    pub hh1: f64,
    pub hh4: Option<f64>,
    pub hh5: Equation,
    pub hh6: Option<Equation>,
    pub hh7: Option<Equation>,
    pub hh8: Option<Equation>,
    pub reported: Option<Reported>,
    pub collection: f64,
    pub destruction: f64,
    /// fRec and fDest.
    pub shares_of_time: Option<(f64, f64)>,
    pub off_site: f64,
    pub gwp: f64,
    pub remarks: Remarks,
}

/// Table HH-4, as it applies to one site.
#[derive(Clone, Copy)]
enum Cover {
    Fixed(f64),
    Soil { area_m2: f64 },
}

impl Cover {
    fn of(monitoring: &Monitoring, site: &Site, areas: Option<Areas>, remarks: &mut Remarks) -> Self {
        match (monitoring.oxidation, monitoring.area_m2.or(areas.map(|areas| areas.total_m2))) {
            (Oxidation::None, _) => Self::Fixed(0.0),
            (Oxidation::OfSite, _) => {
                let oxidation = site.conditions.balance.oxidation;
                if oxidation != USUAL_OXIDATION {
                    remarks.warnings.push(msg!(
                        "Subpart HH uses an oxidation of 10 % unless table HH-4 gives another value. The figures here use the site's {share}.",
                        share = percent(oxidation)
                    ));
                }
                Self::Fixed(oxidation)
            }
            (Oxidation::ByFlux, _) if areas.is_some_and(|areas| areas.is_mostly_under_daily_cover) => {
                remarks.warnings.push(msg!(
                    "Half the area or more is under daily cover, so table HH-4 allows only 10 % of oxidation."
                ));
                Self::Fixed(USUAL_OXIDATION)
            }
            (Oxidation::ByFlux, Some(area_m2)) => Self::Soil { area_m2 },
            (Oxidation::ByFlux, None) => {
                remarks.missing.push(msg!(
                    "The area that holds waste is not given, so there is no flux and oxidation is 10 %."
                ));
                Self::Fixed(USUAL_OXIDATION)
            }
        }
    }

    /// What is left of `uncollected_t` above the cover, and `unburnt_t` besides.
    fn pass(self, uncollected_t: f64, unburnt_t: f64) -> Equation {
        let (oxidation, flux) = match self {
            Self::Fixed(oxidation) => (oxidation, None),
            Self::Soil { area_m2 } => {
                let flux = uncollected_t * 1e6 / 365.0 / area_m2;
                let oxidation = match flux {
                    ..10.0 => 0.35,
                    ..=70.0 => 0.25,
                    _ => USUAL_OXIDATION,
                };
                (oxidation, Some(flux))
            }
        };
        Equation { tonnes: uncollected_t * (1.0 - oxidation) + unburnt_t, oxidation, flux }
    }
}

impl HhReport {
    /// `index` is the reporting year's place in the run.
    pub fn of(project: &Project, site: &Site, monitoring: &Monitoring, index: usize) -> Result<Self> {
        let year = site.history.year(index);
        let run = rule_run(project, site, year)?;
        let (areas, mut remarks) = (Areas::of(&run.fields), model_remarks(site, &run, year));
        let cover = Cover::of(monitoring, site, areas, &mut remarks);
        let (hh1, measured) = (run.methane_t[index], site.measured_in(year));
        let mut report = Self {
            year,
            edition: if run.choice("rule") == Some("amended") {
                text!("40 CFR 98.343, as amended from reporting year 2025")
            } else {
                text!("40 CFR 98.343, as it stood until reporting year 2024")
            },
            hh1,
            hh4: measured.map(|measured| monitoring.recovered_t(measured)),
            hh5: cover.pass(hh1, 0.0),
            hh6: None,
            hh7: None,
            hh8: None,
            reported: None,
            collection: areas.map_or_else(|| collection(site, &run, index), |areas| areas.collection),
            destruction: site.conditions.balance.destruction.min(MOST_DESTROYED),
            shares_of_time: None,
            off_site: monitoring.off_site,
            gwp: monitoring.gwp(year),
            remarks,
            run,
        };
        match report.hh4.filter(|recovered| *recovered > 0.0 || site.collects_in(year)) {
            Some(recovered) => report.add_recovery(recovered, monitoring, cover, areas.is_some()),
            None if !site.collects_in(year) => report.reported = Some(Reported::Hh5),
            None => report.remarks.missing.push(no_meter(site, year)),
        }
        Ok(report)
    }

    fn add_recovery(&mut self, recovered: f64, monitoring: &Monitoring, cover: Cover, has_areas: bool) {
        let (running, burning) = match monitoring.shares_of_time(self.year) {
            Ok(shares) => shares,
            Err(cause) => return self.remarks.missing.push(cause),
        };
        self.shares_of_time = Some((running, burning));
        let unburnt = recovered * (1.0 - self.off_site) * (1.0 - self.destruction * burning);
        self.hh6 = Some(cover.pass((self.hh1 - recovered).max(0.0), unburnt));
        if self.collection == 0.0 {
            return self
                .remarks
                .missing
                .push(msg!("The collection efficiency is 0, so HH-7 and HH-8 cannot be worked out."));
        }
        let generated = recovered / (self.collection * running);
        self.hh7 = Some(cover.pass(generated, 0.0));
        self.hh8 = Some(cover.pass(generated - recovered, unburnt));
        self.reported = Some(if recovered > self.hh1 { Reported::Hh8 } else { Reported::Hh6OrHh8 });

        if recovered > self.hh1 {
            self.remarks.warnings.push(msg!("More methane was recovered in {year} than HH-1 generates, so HH-6 counts only what passes the flare or engine unburnt, and HH-8 must be reported.", year = self.year));
        }
        let missing = [
            monitoring.running_hours.is_none().then(|| msg!("The hours of collection are not given, so Midden assumes that the wells ran all year.")),
            monitoring.burning_hours.is_none().then(|| msg!("The hours of combustion are not given, so Midden assumes that the gas burnt whenever it flowed.")),
            (!has_areas).then(|| msg!("The areas by type of cover are not given, so the site's collection efficiency is used instead of table HH-3.")),
        ];
        self.remarks.missing.extend(missing.into_iter().flatten());
    }
}

/// The project's own subpart HH model, or else the rule that was in force in `year`.
fn rule_run(project: &Project, site: &Site, year: i32) -> Result<Run> {
    let in_force = || {
        Model::new(KIND.key).with("rule", if year < FIRST_AMENDED_REPORT { "original" } else { "amended" })
    };
    let own = project.models.iter().position(|model| model.kind == KIND.key);
    let model = own.map_or_else(in_force, |index| project.models[index].clone());
    // The rule allows for recirculated leachate through k alone.
    Run::of(site, &model.with("bioreactor", false), own.unwrap_or(0))
}

fn model_remarks(site: &Site, run: &Run, year: i32) -> Remarks {
    let mut remarks = Remarks::default();
    if run.choice("rule") != Some("amended") && year >= FIRST_AMENDED_REPORT {
        remarks.warnings.push(SUPERSEDED.into());
    }
    let knows_rain =
        site.conditions.weather.rain_mm.is_some() || run.is_entered("rainfall") || run.is_entered("k");
    if !knows_rain && run.choice("rainfall").is_some() {
        remarks.missing.push(msg!("The rain is not given, so k is that for 20 to 40 inches a year."));
    }
    remarks
}

/// The site's efficiency in that year, even if it says that it has no wells.
fn collection(site: &Site, run: &Run, index: usize) -> f64 {
    let shares = [run.efficiency[index], run.collectable_t[index] / run.methane_t[index]];
    let usual = run.plan.collection_efficiency.unwrap_or(site.conditions.gas.collection_efficiency);
    shares.into_iter().find(|share| *share > 0.0).unwrap_or(usual)
}

fn no_meter(site: &Site, year: i32) -> Message {
    if site.parts().all(|part| part.works.wells_from == WellsFrom::Unstated) && !site.has_metered_gas() {
        msg!(
            "No metered recovery is given for {year}, and the project does not say whether there are wells. A site without wells reports HH-5.",
            year
        )
    } else {
        msg!(
            "No metered recovery is given for {year}. A site with wells needs it for HH-4 and for HH-6 to HH-8.",
            year
        )
    }
}
