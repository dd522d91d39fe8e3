//! [`compliance`](crate::compliance()): one year's figures for regulators and carbon registries.

use crate::{
    base::{
        error::{Error, Result},
        message::Message,
        quantity::Tonnes,
    },
    engine::{
        emissions::{Inventory, Release},
        rules::{
            Emissions,
            acm0001::Credits,
            subpart_hh::{Equation, HhReport, Reported},
        },
        site::Site,
        study::Study,
        waste::YEAR,
    },
    project::Project,
};
use serde::{Deserialize, Serialize};

/// The year of [`compliance`](crate::compliance()).
#[derive(Debug, Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ComplianceOptions {
    year: Option<f64>,
}

impl ComplianceOptions {
    /// Sets the year. The default is `emissions.inventory_year`, then `as_of`, then the year of peak gas.
    #[must_use]
    pub fn year(self, year: i32) -> Self {
        Self { year: Some(year.into()) }
    }
}

/// The result of [`compliance`](crate::compliance()). A figure that cannot be had is `None`, and `missing` says why.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Compliance {
    /// The year of every figure.
    pub year: i32,
    /// The US greenhouse gas report.
    pub subpart_hh: SubpartHh,
    /// The US NMOC tiers.
    pub nmoc: Nmoc,
    /// Carbon credits.
    pub acm0001: Acm0001,
    /// What is emitted after collection and burning, by the first model.
    pub pollutants: Pollutants,
    /// What is legal but deserves a second look.
    pub warnings: Vec<String>,
}

/// The equations of 40 CFR 98.343, in tonnes of methane.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SubpartHh {
    /// Generated, by the project's `subpart_hh` model or else by the rule in force that year.
    pub hh1: Tonnes,
    /// Recovered, by the meter.
    pub hh4: Option<Tonnes>,
    /// Generated less oxidised, by the model. A site without wells emits this.
    pub hh5: Tonnes,
    /// Emitted, by the model.
    pub hh6: Option<Tonnes>,
    /// Generated less oxidised, by the meter.
    pub hh7: Option<Tonnes>,
    /// Emitted, by the meter.
    pub hh8: Option<Tonnes>,
    /// Which is reported as the emissions: `hh5`, `hh8` or `hh6_or_hh8`.
    pub report: Option<String>,
    /// The warming potential for that year's report.
    pub gwp: f64,
    /// The edition of the rule that was followed.
    pub edition: String,
    /// The facts that were not given, or cannot be right.
    pub missing: Vec<String>,
}

/// The NMOC emission rate of 40 CFR 60.764.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Nmoc {
    /// Whether the site is large enough for the rule.
    pub applies: Option<bool>,
    /// 1, or 2 with a measured concentration, or 3 with a measured k too.
    pub tier: u8,
    /// NMOC in the year, before any control. A tonne is the rule's Mg.
    pub tonnes: Tonnes,
    /// The rate from which controls are due.
    pub threshold_t: Tonnes,
    /// The first year at or over the threshold. `None` if there is none.
    pub first_year_over: Option<i32>,
    /// The facts that were not given.
    pub missing: Vec<String>,
}

/// Credits by the CDM's methodology ACM0001.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Acm0001 {
    /// The credits.
    pub reduction_co2e_t: Tonnes,
    /// The baseline of tool 04.
    pub baseline_co2e_t: Tonnes,
    /// Whether the methane captured was metered, and not forecast.
    pub metered: bool,
    /// Methane captured.
    pub captured_methane_t: Tonnes,
    /// F_PJ: methane used or burnt.
    pub destroyed_methane_t: Tonnes,
    /// F_BL: methane that would have been destroyed anyway.
    pub baseline_methane_t: Tonnes,
    /// The facts that were not given.
    pub missing: Vec<String>,
}

/// What reaches the air in the year.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Pollutants {
    /// Non-methane organic compounds, as hexane.
    pub nmoc_t: Tonnes,
    /// The listed hazardous air pollutants.
    pub hap_t: Tonnes,
    /// The listed volatile organic compounds.
    pub voc_t: Tonnes,
    /// Sulphur dioxide from burning.
    pub so2_t: Tonnes,
    /// Hydrogen chloride from burning.
    pub hcl_t: Tonnes,
    /// Carbon dioxide from burning methane.
    pub co2_from_burning_t: Tonnes,
    /// Nitrogen oxides from burning.
    pub nox_t: Option<Tonnes>,
    /// Carbon monoxide from burning.
    pub co_t: Option<Tonnes>,
    /// Particles from burning.
    pub particles_t: Option<Tonnes>,
    /// Carbon dioxide, NMOC, and then each trace compound in the gas.
    pub compounds: Vec<CompoundRelease>,
    /// The facts that were not given.
    pub missing: Vec<String>,
}

/// One compound of the gas.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CompoundRelease {
    /// Its name.
    pub name: String,
    /// Its concentration.
    pub ppmv: f64,
    /// Whether it is a hazardous air pollutant.
    pub hap: bool,
    /// Whether it is a volatile organic compound.
    pub voc: bool,
    /// In all the gas generated.
    pub generated_t: Tonnes,
    /// After collection and burning.
    pub emitted_t: Tonnes,
}

fn english<'a>(messages: impl IntoIterator<Item = &'a Message>) -> Vec<String> {
    messages.into_iter().map(Message::english).collect()
}

impl Compliance {
    pub(super) fn of(project: &Project, options: ComplianceOptions) -> Result<Self> {
        let emissions = Emissions::of(project)?;
        let asked = options.year.map(|year| YEAR.check(year, || "options.year".to_owned())).transpose()?;
        let asked = asked.map(|year| year as i32);
        let site = Site::reaching(project, asked.or(emissions.inventory_year).unwrap_or(i32::MIN))?;
        let study = Study::on(site, &project.models)?;
        let site = &study.site;
        let index = match asked {
            Some(year) => site.history.index(year).ok_or_else(|| {
                let cause = msg!(
                    "{year} is before the first waste in {opened}",
                    year,
                    opened = site.history.first_year
                );
                Error::invalid("options.year", cause)
            })?,
            None => emissions.year_index(&study)?,
        };

        let report = HhReport::of(project, site, &emissions.monitoring, index)?;
        let rate = emissions.nmoc.rate(site);
        let credits = emissions.crediting.credits(project, site, index)?;
        let inventory = Inventory::of(site, study.lead(), &emissions.gases, &emissions.burning, index);
        let of_rules = [&report.remarks, &rate.remarks, &credits.remarks].map(|remarks| &remarks.warnings);
        let mut warnings = english(&study.warnings());
        warnings.extend(english(
            of_rules.into_iter().chain([&inventory.warnings, &emissions.warnings]).flatten(),
        ));
        Ok(Self {
            year: site.history.year(index),
            subpart_hh: SubpartHh::of(&report),
            nmoc: Nmoc {
                applies: rate.size.rule_applies(),
                tier: rate.tier,
                tonnes: Tonnes(rate.nmoc_t[index]),
                threshold_t: Tonnes(emissions.nmoc.threshold_t),
                first_year_over: rate.first_year_over,
                missing: english(&rate.remarks.missing),
            },
            acm0001: Acm0001::of(&credits),
            pollutants: Pollutants::of(&inventory),
            warnings,
        })
    }
}

impl SubpartHh {
    fn of(report: &HhReport) -> Self {
        let tonnes = |equation: Option<Equation>| Some(Tonnes(equation?.tonnes));
        let key = |reported| match reported {
            Reported::Hh5 => "hh5".to_owned(),
            Reported::Hh6OrHh8 => "hh6_or_hh8".to_owned(),
            Reported::Hh8 => "hh8".to_owned(),
        };
        Self {
            hh1: Tonnes(report.hh1),
            hh4: report.hh4.map(Tonnes),
            hh5: Tonnes(report.hh5.tonnes),
            hh6: tonnes(report.hh6),
            hh7: tonnes(report.hh7),
            hh8: tonnes(report.hh8),
            report: report.reported.map(key),
            gwp: report.gwp,
            edition: report.edition.english().to_owned(),
            missing: english(&report.remarks.missing),
        }
    }
}

impl Acm0001 {
    fn of(credits: &Credits) -> Self {
        Self {
            reduction_co2e_t: Tonnes(credits.reduction_co2e_t),
            baseline_co2e_t: Tonnes(credits.baseline_co2e_t),
            metered: credits.is_metered,
            captured_methane_t: Tonnes(credits.captured_t),
            destroyed_methane_t: Tonnes(credits.destroyed_t),
            baseline_methane_t: Tonnes(credits.destroyed_anyway_t),
            missing: english(&credits.remarks.missing),
        }
    }
}

impl Pollutants {
    fn of(inventory: &Inventory) -> Self {
        let emitted = |release: Release| Tonnes(release.emitted_t);
        let [nox_t, co_t, particles_t] = inventory.exhaust.map(|(_, tonnes)| tonnes.map(Tonnes));
        let compounds = inventory.compounds.iter().map(|(gas, release)| CompoundRelease {
            name: gas.name.english(),
            ppmv: gas.ppmv,
            hap: gas.class.is_hap(),
            voc: gas.class.is_voc(),
            generated_t: Tonnes(release.generated_t),
            emitted_t: emitted(*release),
        });
        Self {
            nmoc_t: emitted(inventory.nmoc),
            hap_t: emitted(inventory.hap),
            voc_t: emitted(inventory.voc),
            so2_t: Tonnes(inventory.so2_t),
            hcl_t: Tonnes(inventory.hcl_t),
            co2_from_burning_t: Tonnes(inventory.co2_t),
            nox_t,
            co_t,
            particles_t,
            compounds: compounds.collect(),
            missing: english(&inventory.missing),
        }
    }
}
