//! Reports for one kind of reader, and the parts that each holds.

use super::ReportPart;
use crate::{
    base::message::Text,
    engine::rules::Chosen,
    project::{Project, form::Form},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ReportPreset {
    Permit,
    Lender,
    Council,
    Everything,
}

impl ReportPreset {
    pub const ALL: [Self; 4] = [Self::Permit, Self::Lender, Self::Council, Self::Everything];

    /// The one to open on, going by what the user has worked on.
    pub fn suiting(project: &Project) -> Self {
        let rules = Chosen::read(&mut Form::new("", &project.emissions), project);
        let has_rule = rules.nmoc || rules.subpart_hh || rules.california || rules.canada || rules.pollutants;
        if ReportPart::Options.is_used(project) || ReportPart::Sites.is_used(project) {
            Self::Council
        } else if ReportPart::Energy.is_used(project) {
            Self::Lender
        } else if has_rule || project.models.len() > 1 {
            Self::Permit
        } else {
            Self::Council
        }
    }

    pub fn name(self) -> Text {
        match self {
            Self::Permit => text!("For a permit"),
            Self::Lender => text!("For a lender"),
            Self::Council => text!("For a council"),
            Self::Everything => text!("Everything"),
        }
    }

    pub fn title(self) -> Text {
        match self {
            Self::Permit => text!("Landfill gas and air emissions report"),
            Self::Lender => text!("Appraisal of a landfill gas project"),
            Self::Council => text!("Landfill emissions and options"),
            Self::Everything => text!("Landfill gas report"),
        }
    }

    /// A preset always holds the parts that it is about. It holds some others if the user has worked on them.
    pub fn holds(self, part: ReportPart, project: &Project) -> bool {
        use ReportPart::{Assumptions, Emissions, Energy, Forecast, Gas, Inputs, Options, Sites};
        match (self, part) {
            (_, Inputs | Assumptions)
            | (Self::Permit, Gas | Emissions)
            | (Self::Lender, Forecast | Energy)
            | (Self::Council, Emissions) => true,
            (Self::Council, Options | Energy | Sites) | (Self::Everything, _) => part.is_used(project),
            _ => false,
        }
    }
}

/// What the user picked in the Report view.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct ReportChoices {
    /// The document that they were made for. Another starts afresh.
    pub document_id: String,
    /// `None` for the one that suits the project.
    pub preset: Option<ReportPreset>,
    /// Parts that were ticked or unticked by hand.
    pub ticks: Vec<(ReportPart, bool)>,
    pub with_details: bool,
}

impl ReportChoices {
    pub fn preset(&self, project: &Project) -> ReportPreset {
        self.preset.unwrap_or_else(|| ReportPreset::suiting(project))
    }

    pub fn is_ticked(&self, part: ReportPart, project: &Project) -> bool {
        let by_hand = self.ticks.iter().find(|tick| tick.0 == part).map(|tick| tick.1);
        !part.is_empty(project) && by_hand.unwrap_or_else(|| self.preset(project).holds(part, project))
    }

    pub fn tick(&mut self, part: ReportPart, is_ticked: bool) {
        self.ticks.retain(|tick| tick.0 != part);
        self.ticks.push((part, is_ticked));
    }
}
