//! One model applied to one site.

use super::{
    decay::{Speedup, YieldCurve, add_yield},
    models::{self, ExtraSeries, Kind, Plan, Term},
    site::{Conditions, SITE_TYPE, Site},
    waste::{Feed, History},
};
use crate::{
    base::{
        error::Result,
        message::{Message, verbatim},
        numbers::percent,
        series::{combined, running_sum, scaled, sum_of},
    },
    project::{
        Model,
        form::{Field, Form},
    },
};

/// The keys under which models ask for a climate zone.
const ZONE_KEYS: [&str; 2] = ["climate", "zone"];

#[derive(Debug, Clone, PartialEq)]
pub struct Run {
    pub kind: &'static Kind,
    /// The user's label, or the kind's name and variant.
    pub name: Message,
    pub plan: Plan,
    /// Every parameter with the value that was used.
    pub fields: Vec<Field>,
    pub speedup: Speedup,
    /// Methane generated, t a year.
    pub methane_t: Vec<f64>,
    /// The share that is collected, which is 0 before there are wells.
    pub efficiency: Vec<f64>,
    /// Methane collected, t a year.
    pub collected_t: Vec<f64>,
    /// What wells would collect, were they there in every year.
    pub collectable_t: Vec<f64>,
    /// One for each of the site's cells. The series above are then their sums.
    pub cells: Vec<Run>,
    pub warnings: Vec<Message>,
}

/// A model's plan, and whether the site's bioreactor applies to it.
pub fn read_model(form: &mut Form, kind: &Kind, conditions: &Conditions) -> (Plan, bool) {
    let help = text!("Untick to compare with conventional operation");
    let as_bioreactor = form.when(conditions.has_bioreactor, |form| {
        form.flag(("bioreactor", text!("Run as a bioreactor")), true, help)
    });
    ((kind.plan)(form, conditions), as_bioreactor)
}

impl Run {
    /// `index` is the model's place in the project, for errors.
    pub fn of(site: &Site, model: &Model, index: usize) -> Result<Self> {
        let mut run = Self::undivided(site, model, index)?;
        let reads_type = run.fields.iter().any(|field| field.key == SITE_TYPE);
        for cell in &site.cells {
            let own = cell.site_type.filter(|_| reads_type).map(|own| model.clone().with(SITE_TYPE, own));
            run.cells.push(Self::undivided(&cell.site, own.as_ref().unwrap_or(model), index)?);
        }
        if !run.cells.is_empty() {
            run.add_up_cells();
        }
        if site.cells.iter().any(|cell| cell.site_type.is_some()) && (!reads_type || run.is_entered("mcf")) {
            run.warnings.push(if reads_type {
                msg!("Its own MCF is entered, so the cells' types of site change nothing.")
            } else {
                msg!("It does not use the type of site, so the cells' types change nothing. The IPCC models do.")
            });
        }
        Ok(run)
    }

    fn add_up_cells(&mut self) {
        let sum = |series: fn(&Self) -> &[f64]| sum_of(self.cells.iter().map(series));
        (self.methane_t, self.collected_t, self.collectable_t) =
            (sum(|cell| &cell.methane_t), sum(|cell| &cell.collected_t), sum(|cell| &cell.collectable_t));
        let share = |collected: f64, methane: f64| if methane > 0.0 { collected / methane } else { 0.0 };
        self.efficiency = combined(&self.collected_t, &self.methane_t, share);
    }

    fn undivided(site: &Site, model: &Model, index: usize) -> Result<Self> {
        let place = format!("models[{index}]");
        let kind = models::find(&model.kind, &place)?;
        let conditions = &site.conditions;
        let ((plan, as_bioreactor), fields) =
            Form::read(&place, &model.settings, |form| read_model(form, kind, conditions))?;
        let bioreactor = site.bioreactor.as_ref().filter(|_| as_bioreactor);

        let mut run = Self {
            kind,
            name: match (model.label.trim(), plan.variant) {
                ("", Some(variant)) => msg!("{model} ({variant})", model = kind.name, variant),
                ("", None) => kind.name.into(),
                (label, _) => verbatim(label),
            },
            speedup: bioreactor.map_or(Speedup::NONE, |bioreactor| bioreactor.speedup(&site.history)),
            efficiency: site.efficiency_of_wells(
                plan.collection_efficiency.unwrap_or(conditions.gas.collection_efficiency),
            ),
            warnings: fields
                .iter()
                .filter_map(|field| field.warning(conditions.system))
                .chain(plan.warnings.clone())
                .collect(),
            methane_t: Vec::new(),
            collected_t: Vec::new(),
            collectable_t: Vec::new(),
            cells: Vec::new(),
            plan,
            fields,
        };
        run.methane_t = run.apply(site, &run.plan.terms, run.speedup);
        run.collectable_t = combined(&run.methane_t, &run.efficiency, |methane, share| methane * share);
        run.collected_t = run.collectable_t.clone();
        let without_wells = (0..site.history.len())
            .take_while(|&index| !site.works.wells_from.collects_in(site.history.year(index)))
            .count();
        run.efficiency[..without_wells].fill(0.0);
        run.collected_t[..without_wells].fill(0.0);

        let follows_weather = run.fields.iter().any(|field| ZONE_KEYS.contains(&field.key) && !field.entered);
        run.warnings.extend(conditions.weather.zone_warning().filter(|_| follows_weather));
        run.warnings.extend(run.overshoot(site));
        run.warnings.extend(run.blind_to_diversion(site));
        Ok(run)
    }

    /// Each cell with its run, or else the whole site with this one.
    pub fn parts<'a>(&'a self, site: &'a Site) -> impl Iterator<Item = (&'a Site, &'a Self)> + Clone {
        let cells = site.cells.iter().map(|cell| &cell.site).zip(&self.cells);
        cells.chain(self.cells.is_empty().then_some((site, self)))
    }

    pub fn is_entered(&self, key: &str) -> bool {
        self.fields.iter().any(|field| field.key == key && field.entered)
    }

    /// The option in force under one of the model's keys, if that key applies.
    pub fn choice(&self, key: &str) -> Option<&'static str> {
        self.fields.iter().find(|field| field.key == key)?.choice()
    }

    /// What was assumed, if the project says nothing of collection.
    pub fn assumed_collection(&self, site: &Site) -> Option<Message> {
        if site.tells_of_collection() || self.plan.collection_is_entered {
            return None;
        }
        let (_, run) = self.parts(site).find(|(part, _)| !part.tells_of_collection())?;
        Some(msg!(
            "Nothing is entered about gas collection, so wells are assumed to have collected {share} of the gas since the first waste. If there are no wells, or they came later, emissions are higher: say when the wells started.",
            share = percent(run.efficiency[0]),
        ))
    }

    /// The warning due if a material is diverted, and the model cannot tell it from the rest of the waste.
    pub fn blind_to_diversion(&self, site: &Site) -> Option<Message> {
        let cannot_see = |term: &Term| match term.feed {
            Feed::Total => true,
            Feed::Stream(_) => site.diverts_from_mixture(),
            Feed::Material(_) => false,
        };
        (!site.compositions.diversion.is_empty() && self.plan.terms.iter().all(cannot_see)).then(|| {
            msg!("It uses only total tonnes, so diverting a tonne of food counts the same as a tonne of paper. The IPCC model by material and SWEET tell materials apart.")
        })
    }

    /// The waste that this run sees: with a bioreactor's refilling only if it runs as one.
    pub fn history<'a>(&self, site: &'a Site) -> &'a History {
        if self.speedup == Speedup::NONE { &site.conventional } else { &site.history }
    }

    /// The tonnes, year by year, that a term's curve applies to.
    pub fn tonnes(&self, site: &Site, term: &Term) -> Vec<f64> {
        let history = self.history(site);
        let mut tonnes = site.compositions.tonnes(history, term.feed, &self.plan.composition);
        for (index, amount) in tonnes.iter_mut().enumerate() {
            if !term.placed.contains(&history.year(index)) {
                *amount = 0.0;
            }
        }
        tonnes
    }

    fn apply(&self, site: &Site, terms: &[Term], speedup: Speedup) -> Vec<f64> {
        let mut yearly = vec![0.0; site.history.len()];
        for term in terms {
            add_yield(&term.curve, &self.tonnes(site, term), speedup, &mut yearly);
        }
        yearly
    }

    /// The model's own column at `index` of [`Plan::extras`].
    pub fn extra(&self, site: &Site, index: usize) -> Vec<f64> {
        sum_of(self.parts(site).map(|(site, run)| match &run.plan.extras[index].series {
            ExtraSeries::PerTonneGenerated(factor) => scaled(&run.methane_t, *factor),
            ExtraSeries::PerTonneCollected(factor) => scaled(&run.collected_t, *factor),
            ExtraSeries::Stock(terms) => run.apply(site, terms, Speedup::NONE),
            ExtraSeries::Least(terms) | ExtraSeries::Most(terms) => run.apply(site, terms, run.speedup),
        }))
    }

    /// Each yield curve with all the tonnes that it applies to.
    pub fn curves<'a>(&'a self, site: &'a Site) -> impl Iterator<Item = (&'a YieldCurve, f64)> {
        self.parts(site).flat_map(|(site, run)| {
            run.plan.terms.iter().map(move |term| (&term.curve, run.tonnes(site, term).iter().sum()))
        })
    }

    /// All the methane that the waste will ever give, unless the model never stops.
    pub fn lifetime_t(&self, site: &Site) -> Option<f64> {
        self.curves(site).try_fold(0.0, |sum, (curve, tonnes)| Some(sum + curve.lifetime()? * tonnes))
    }

    /// Each warning under the model's name.
    pub fn named_warnings(&self) -> impl Iterator<Item = Message> {
        self.warnings.iter().map(|warning| msg!("{model}: {warning}", model = &self.name, warning))
    }

    fn overshoot(&self, site: &Site) -> Option<Message> {
        if self.plan.ceiling.is_empty() {
            return None;
        }
        let ceiling = self.apply(site, &self.plan.ceiling, Speedup::NONE);
        let index =
            running_sum(&self.methane_t).iter().zip(ceiling).position(|(released, held)| *released > held)?;
        Some(msg!(
            "By {year} it has released more carbon than the waste held. Do not use it from then on.",
            year = site.history.year(index)
        ))
    }
}
