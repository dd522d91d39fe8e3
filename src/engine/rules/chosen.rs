//! Which rules matter to a site. The choice changes no figure.

use crate::{
    engine::countries::Country,
    project::{Project, form::Form},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Chosen {
    pub nmoc: bool,
    pub subpart_hh: bool,
    pub california: bool,
    pub canada: bool,
    pub acm0001: bool,
    pub pollutants: bool,
}

impl Chosen {
    pub fn read(form: &mut Form, project: &Project) -> Self {
        let country = Country::of(project).map(Country::code);
        let has_model = |kind: &str| project.models.iter().any(|model| model.kind == kind);
        let may_be_us = country.is_none_or(|code| code == "US");
        let mut ask = |key, label, default, about| form.flag((key, label), default, about);
        let nmoc = ask(
            "show_nmoc",
            text!("US NMOC tiers"),
            may_be_us,
            text!("Whether the Clean Air Act requires wells"),
        );
        let reports = country == Some("US") || has_model("subpart_hh");
        let subpart_hh = ask(
            "show_subpart_hh",
            text!("US greenhouse gas report"),
            reports,
            text!("The yearly figures of subpart HH"),
        );
        let lists = may_be_us || country == Some("CA") || !project.compounds.is_empty();
        let pollutants =
            ask("show_pollutants", text!("Air pollutants"), lists, text!("After the flare, for a permit"));
        let acm0001 = ask(
            "show_acm0001",
            text!("Carbon credits"),
            has_model("cdm"),
            text!("By the CDM's methodology ACM0001"),
        );

        form.section(text!("Canada and California"));
        let mut ask = |key, label, default| form.flag((key, label), default, text!("Only an indication"));
        let canada = ask("show_canada", text!("Canada's methane rule"), country == Some("CA"));
        let california = ask("show_california", text!("California's methane rule"), false);
        Self { nmoc, subpart_hh, california, canada, acm0001, pollutants }
    }
}
