//! The parts that the report and the workbook are made of.

use super::used;
use crate::{base::message::Text, present::View, project::Project};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ReportPart {
    Inputs,
    Assumptions,
    Gas,
    Emissions,
    Forecast,
    Collection,
    Energy,
    Options,
    Sites,
}

impl ReportPart {
    pub const ALL: [Self; 9] = [
        Self::Inputs,
        Self::Assumptions,
        Self::Gas,
        Self::Emissions,
        Self::Forecast,
        Self::Collection,
        Self::Energy,
        Self::Options,
        Self::Sites,
    ];

    /// The parts of the views that a host shows. With only the Report view shown, all of them.
    pub fn offered(views: &[View]) -> Vec<Self> {
        let is_shown =
            |part: &Self| views == [View::Report] || part.view().is_none_or(|view| views.contains(&view));
        Self::ALL.into_iter().filter(is_shown).collect()
    }

    fn view(self) -> Option<View> {
        match self {
            Self::Inputs | Self::Assumptions => None,
            Self::Gas => Some(View::Gas),
            Self::Emissions => Some(View::Emissions),
            Self::Forecast => Some(View::Forecast),
            Self::Collection => Some(View::Collection),
            Self::Energy => Some(View::Energy),
            Self::Options => Some(View::Options),
            Self::Sites => Some(View::Sites),
        }
    }

    pub fn title(self) -> Text {
        match self.view() {
            Some(view) => view.name(),
            None if self == Self::Inputs => text!("Inputs"),
            None => text!("Methods and assumptions"),
        }
    }

    /// Whether the user has worked on the part's view. Every project has gas and emissions.
    pub fn is_used(self, project: &Project) -> bool {
        match self {
            Self::Inputs | Self::Assumptions | Self::Gas | Self::Emissions => true,
            Self::Forecast => used::forecast(project),
            Self::Collection => used::collection(project),
            Self::Energy => used::plant(project),
            Self::Options => !project.scenarios.is_empty(),
            Self::Sites => !project.sites.is_empty(),
        }
    }

    /// Whether there is nothing to print, even if the user asks.
    pub fn is_empty(self, project: &Project) -> bool {
        matches!(self, Self::Options | Self::Sites) && !self.is_used(project)
    }

    /// The workbook has the inputs as they were entered, on sheets of their own.
    pub fn is_in_workbook(self) -> bool {
        self != Self::Inputs
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hiding_a_view_hides_its_part_unless_only_the_report_is_shown() {
        let offered = ReportPart::offered(&[View::Gas, View::Report]);
        assert_eq!(offered, [ReportPart::Inputs, ReportPart::Assumptions, ReportPart::Gas]);
        assert_eq!(ReportPart::offered(&[View::Report]), ReportPart::ALL);
    }
}
