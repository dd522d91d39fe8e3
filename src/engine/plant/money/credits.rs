//! How a plant's carbon credits are counted.

use crate::{
    engine::{
        models::cdm,
        rules::acm0001::{Baseline, read_own_emissions},
    },
    project::{
        Project,
        form::{Form, Opt},
    },
};

const METHODS: [Opt<bool>; 2] =
    [("destroyed", text!("All methane destroyed"), false), ("acm0001", text!("ACM0001 (CDM)"), true)];

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum CreditMethod {
    Destroyed,
    Acm0001 {
        baseline: Baseline,
        /// Tonnes of CO₂ a year.
        own_t: f64,
    },
}

impl CreditMethod {
    pub fn read(form: &mut Form, project: &Project) -> Self {
        let is_cdm = project.models.first().is_some_and(|model| model.kind == cdm::KIND.key);
        let help = text!("ACM0001 gives far fewer credits. It is the default with the CDM model");
        let usual = if is_cdm { "acm0001" } else { "destroyed" };
        let is_acm =
            form.choice(("credit_method", text!("Method for carbon credits")), &METHODS, usual, help).2;
        let (baseline, own_t) = form.when(is_acm, |form| (Baseline::read(form), read_own_emissions(form)));
        if is_acm { Self::Acm0001 { baseline, own_t } } else { Self::Destroyed }
    }
}
