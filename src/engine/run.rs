//! One model applied to one site, and a whole project's worth of them.

use super::{
    decay::{Speedup, add_yield},
    models::{self, Extra, ExtraSeries, Kind, Plan, Term},
    site::{Conditions, Site},
    waste::History,
};
use crate::{
    base::{
        error::{Error, Result},
        limits,
        message::{Message, verbatim},
        quantity::Reference,
        series::{combined, running_sum, scaled},
    },
    project::{
        Model, Project,
        form::{Field, Form},
    },
};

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
    pub efficiency: Vec<f64>,
    /// Methane collected, t a year.
    pub collected_t: Vec<f64>,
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
            efficiency: site
                .efficiency(plan.collection_efficiency.unwrap_or(conditions.gas.collection_efficiency)),
            warnings: fields
                .iter()
                .filter_map(|field| field.warning(conditions.system))
                .chain(plan.warnings.clone())
                .collect(),
            methane_t: Vec::new(),
            collected_t: Vec::new(),
            plan,
            fields,
        };
        run.methane_t = run.apply(site, &run.plan.terms, run.speedup);
        run.collected_t =
            combined(&run.methane_t, &run.efficiency, |methane, efficiency| methane * efficiency);
        run.warnings.extend(run.overshoot(site));
        Ok(run)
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

    pub fn extra(&self, site: &Site, extra: &Extra) -> Vec<f64> {
        match &extra.series {
            ExtraSeries::PerTonneGenerated(factor) => scaled(&self.methane_t, *factor),
            ExtraSeries::PerTonneCollected(factor) => scaled(&self.collected_t, *factor),
            ExtraSeries::Stock(terms) => self.apply(site, terms, Speedup::NONE),
            ExtraSeries::Least(terms) | ExtraSeries::Most(terms) => self.apply(site, terms, self.speedup),
        }
    }

    /// All the methane that the waste will ever give, unless the model never stops.
    pub fn lifetime_t(&self, site: &Site) -> Option<f64> {
        let of_term =
            |term: &Term| Some(term.curve.lifetime()? * self.tonnes(site, term).iter().sum::<f64>());
        self.plan.terms.iter().try_fold(0.0, |sum, term| Some(sum + of_term(term)?))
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

/// A project's site with every one of its models run. There is always at least one.
#[derive(Debug, Clone, PartialEq)]
pub struct Study {
    pub site: Site,
    pub runs: Vec<Run>,
}

impl Study {
    pub fn of(project: &Project) -> Result<Self> {
        Self::on(Site::of(project)?, &project.models)
    }

    pub fn on(site: Site, models: &[Model]) -> Result<Self> {
        if models.is_empty() {
            return Err(Error::invalid("models", text!("Choose at least one model")));
        }
        if models.len() > limits::MODELS {
            return Err(Error::limit(
                "models",
                msg!("The limit is {most} models at once", most = limits::MODELS),
            ));
        }
        let mut runs = models
            .iter()
            .enumerate()
            .map(|(index, model)| Run::of(&site, model, index))
            .collect::<Result<Vec<_>>>()?;
        number_namesakes(&mut runs);
        Ok(Self { site, runs })
    }

    /// The first model, which emissions, forecasts and plants are worked out from.
    pub fn lead(&self) -> &Run {
        &self.runs[0]
    }

    /// The one temperature at which volumes are shown.
    pub fn reference(&self) -> Reference {
        self.site.conditions.gas.shown_at.unwrap_or(self.lead().kind.reference)
    }

    /// The site's warnings, then each model's under its name.
    pub fn warnings(&self) -> Vec<Message> {
        let of_models = self.runs.iter().flat_map(Run::named_warnings);
        self.site.warnings.iter().cloned().chain(of_models).collect()
    }
}

fn number_namesakes(runs: &mut [Run]) {
    for index in (1..runs.len()).rev() {
        let earlier = runs[..index].iter().filter(|run| run.name == runs[index].name).count();
        if earlier > 0 {
            runs[index].name = msg!("{model} {number}", model = &runs[index].name, number = earlier + 1);
        }
    }
}
