//! What a project leaves to assumption, ranked by how far each can move its answer.

use crate::{
    base::{
        message::{Message, Text},
        numbers::{grouped, whole_percent},
        series::peak,
        sorting::SharedSort,
    },
    engine::{
        countries::Origin,
        emissions::MethaneBalance,
        models::{REGIONS_2019, regional_composition},
        run::Run,
        site::{COLLECTION, SITE_TYPE, Site},
        study::Study,
        waste::{CLOSURE_YEAR, Feed},
    },
    present::{View, headline::this_year},
    project::{Project, form::Control},
};

const MOST_LISTED: usize = 3;
const LEAST_FACTOR: f64 = 1.05;
/// IPCC 2006, volume 5, table 3.5, for a country that keeps statistics of its waste.
const TONNAGE_RANGE: f64 = 0.3;
const COMPOSITION_RANGE: f64 = 0.3;
/// The step from daily to intermediate cover.
const EFFICIENCY_RANGE: f64 = 0.15;
/// Midden's own figure for how far a model that was never checked against a meter may be out.
const UNMEASURED_FACTOR: f64 = 1.5;
/// Records that end this recently may only be waiting for their next year.
const RECENT_YEARS: i32 = 10;
/// Midden's own figure for how much more gas the coming years have if the site is still open.
const STILL_OPEN_FACTOR: f64 = 2.0;

#[derive(Debug, Clone, PartialEq)]
pub struct Assumption {
    /// What to do about it, as the text of a link.
    pub action: Text,
    pub why: Message,
    pub input: Input,
    /// How many times larger or smaller the answer could be.
    pub factor: f64,
}

/// Where an input is in the page.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Input {
    pub view: View,
    /// The anchor of its panel.
    pub panel: &'static str,
    /// `None` for the panel's table, or else its first input.
    pub key: Option<&'static str>,
}

/// The place in the run of the year that the answer is for: this one, or else the peak.
pub(super) fn answer_year(study: &Study) -> Option<usize> {
    this_year(study).or_else(|| Some(peak(&study.lead().methane_t)?.0))
}

/// The few that matter most, the weightiest first. It runs the first model again several times.
pub fn assumptions(project: &Project, study: &Study) -> Vec<Assumption> {
    let Some(index) = answer_year(study) else { return Vec::new() };
    let case = Case { project, study, run: study.lead(), index };
    let all = [
        case.wells(),
        case.closure(),
        case.measurement(),
        case.tonnage(),
        case.composition(),
        case.climate(),
        case.site_type(),
        case.preset(),
        case.efficiency(),
    ];
    let mut found: Vec<_> = all.into_iter().flatten().filter(|found| found.factor >= LEAST_FACTOR).collect();
    found.order_by(|a, b| b.factor.total_cmp(&a.factor));
    found.truncate(MOST_LISTED);
    found
}

struct Case<'a> {
    project: &'a Project,
    study: &'a Study,
    run: &'a Run,
    index: usize,
}

impl Case<'_> {
    fn wells(&self) -> Option<Assumption> {
        let site = &self.study.site;
        self.run.assumed_collection(site)?;
        let uncollected = |(part, run): (&Site, &Run)| {
            run.methane_t[self.index] * (1.0 - part.conditions.balance.oxidation)
        };
        let without_wells: f64 = self.run.parts(site).map(uncollected).sum();
        let factor = without_wells / MethaneBalance::of(site, self.run).emitted[self.index];
        factor.is_finite().then(|| Assumption {
            action: text!("Say whether there are wells"),
            why: msg!(
                "Wells are assumed. Without them, the site emits {times} times as much.",
                times = grouped(factor, 1)
            ),
            input: Input { view: View::Waste, panel: "wells", key: None },
            factor,
        })
    }

    fn efficiency(&self) -> Option<Assumption> {
        let (site, run) = (&self.study.site, self.run);
        let is_entered = run.plan.collection_is_entered
            || !self.project.collection_by_year.is_empty()
            || site.parts().all(|part| part.conditions.entered_efficiency.is_some());
        let collects = run.collected_t[self.index] > 0.0;
        // Until there are wells, even an entered share is a guess. Nor can a meter tell less gas from more leaks.
        if (collects && is_entered && site.measured.is_empty()) || run.assumed_collection(site).is_some() {
            return None;
        }
        let share = run.collectable_t[self.index] / run.methane_t[self.index];
        let moved = if collects { 1.0 - share } else { share };
        (share > 0.0).then(|| Assumption {
            action: text!("Check the collection efficiency"),
            why: msg!("Wells are assumed to collect {share} of the gas. The real share depends on the cover and on how the wells are run.", share = whole_percent(share)),
            input: Input { view: View::Waste, panel: "wells", key: Some(COLLECTION.key) },
            factor: 1.0 + EFFICIENCY_RANGE / moved.max(EFFICIENCY_RANGE),
        })
    }

    fn closure(&self) -> Option<Assumption> {
        let (site, project) = (&self.study.site, self.project);
        let last = site.history.last_year_with_waste()?;
        let is_record = project.waste.iter().any(|row| row.year == last && !row.estimated);
        let is_recent = (0..=RECENT_YEARS).contains(&(site.as_of? - last));
        (is_record && is_recent && project.site.get(CLOSURE_YEAR.key).is_none()).then(|| Assumption {
            action: text!("Enter the closing year"),
            why: msg!("The site is assumed to take no waste after {last}, the last year in its table.", last),
            input: Input { view: View::Waste, panel: "closure", key: Some(CLOSURE_YEAR.key) },
            factor: STILL_OPEN_FACTOR,
        })
    }

    fn measurement(&self) -> Option<Assumption> {
        let site = &self.study.site;
        let has_gas_to_meter = self.run.collected_t[self.index] > 0.0
            && site.as_of.is_none_or(|now| now >= site.history.year(self.index));
        (has_gas_to_meter && site.measured.is_empty()).then(|| Assumption {
            action: text!("Enter measured gas"),
            why: msg!("No measurement checks the model. Even one year of metered gas corrects the forecast."),
            input: Input { view: View::Forecast, panel: "measured", key: None },
            factor: UNMEASURED_FACTOR,
        })
    }

    fn tonnage(&self) -> Option<Assumption> {
        let history = &self.study.site.history;
        let placed: f64 = history.totals()[..=self.index].iter().sum();
        let records =
            self.project.waste_rows().filter(|row| !row.estimated && row.year <= history.year(self.index));
        let recorded: f64 = records.flat_map(|row| row.streams()).map(|(_, tonnes)| tonnes.0).sum();
        let share = 1.0 - recorded / placed;
        (share > 0.0).then(|| Assumption {
            action: text!("Enter weighed tonnages"),
            why: msg!(
                "Of the waste in this answer, {share} is estimated. The gas is in proportion to the waste.",
                share = whole_percent(share)
            ),
            input: Input { view: View::Waste, panel: "waste", key: None },
            factor: 1.0 + TONNAGE_RANGE * share,
        })
    }

    fn composition(&self) -> Option<Assumption> {
        let is_used = self.run.plan.terms.iter().any(|term| matches!(term.feed, Feed::Material(_)));
        let is_typical = self.project.composition.as_ref().is_none_or(|own| {
            Origin::of(self.project).is_some()
                || REGIONS_2019.iter().any(|region| regional_composition(region.2) == *own)
        });
        (is_used && is_typical && self.project.composition_periods.is_empty()).then(|| Assumption {
            action: text!("Enter the waste's own composition"),
            why: msg!("The composition is that of a country or a region. This site's own could change the gas by about {range}.", range = whole_percent(COMPOSITION_RANGE)),
            input: Input { view: View::Waste, panel: "composition", key: None },
            factor: 1.0 + COMPOSITION_RANGE,
        })
    }

    fn climate(&self) -> Option<Assumption> {
        if self.study.site.conditions.weather.climate.is_some() {
            return None;
        }
        let (key, (factor, change)) =
            ["climate", "zone"].into_iter().find_map(|key| Some((key, self.widest(key, |_| true)?)))?;
        Some(Assumption {
            action: text!("Choose the climate"),
            why: msg!("The climate is assumed. Another could change the gas by up to {change}.", change),
            input: model_input(key),
            factor,
        })
    }

    fn site_type(&self) -> Option<Assumption> {
        let (factor, change) = self.widest(SITE_TYPE, |option| option.starts_with("unmanaged"))?;
        Some(Assumption {
            action: text!("Choose the kind of site"),
            why: msg!(
                "The site is assumed to be a managed landfill. A dump gives up to {change} less gas.",
                change
            ),
            input: model_input(SITE_TYPE),
            factor,
        })
    }

    fn preset(&self) -> Option<Assumption> {
        if self.run.is_entered("k") && self.run.is_entered("l0") {
            return None;
        }
        let (factor, change) = self.widest("preset", |option| option == "inventory")?;
        Some(Assumption {
            action: text!("Choose the model's preset"),
            why: msg!(
                "The Clean Air Act values are high on purpose. The inventory values change the gas by {change}.",
                change
            ),
            input: model_input("preset"),
            factor,
        })
    }

    /// For a choice of the model that was left at its default: the furthest that another option moves the
    /// methane, as a factor and as a percentage.
    fn widest(&self, key: &str, is_tried: fn(&str) -> bool) -> Option<(f64, Message)> {
        let field = self.run.fields.iter().find(|field| field.key == key && !field.entered)?;
        let Control::Choice { options, value, .. } = &field.control else { return None };
        let ratio = |option: &str| {
            let other =
                Run::of(&self.study.site, &self.project.models[0].clone().with(key, option), 0).ok()?;
            Some(other.methane_t[self.index] / self.run.methane_t[self.index])
                .filter(|ratio| ratio.is_normal())
        };
        let factor = |ratio: f64| ratio.max(1.0 / ratio);
        let tried =
            options.iter().map(|option| option.0).filter(|option| option != value && is_tried(option));
        let furthest = tried.filter_map(ratio).max_by(|a, b| factor(*a).total_cmp(&factor(*b)))?;
        Some((factor(furthest), whole_percent((furthest - 1.0).abs())))
    }
}

fn model_input(key: &'static str) -> Input {
    Input { view: View::Gas, panel: "model", key: Some(key) }
}
