//! The parts that the report and the workbook are made of.

use super::inputs::{assumptions, inputs};
use crate::{
    base::{
        error::{Error, Result},
        message::Text,
        units::System,
    },
    engine::study::Study,
    present::{
        Block, Section, View, emissions,
        gas::{self, GasUnits},
    },
    project::Project,
};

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

/// Where a part's sections come from.
pub enum PartSource {
    /// They follow from the study at once.
    Study(fn(&Project, &Study, GasUnits) -> Result<Vec<Section>>),
    /// They need results that the page works out and supplies.
    Forecast,
    Collection,
    Energy,
    Options,
    Sites,
}

/// A picture in the report that is not a chart by year, so no block holds it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Drawing {
    Tornado,
    WellPlan,
}

impl ReportPart {
    const ALL: [Self; 9] = [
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

    /// Names the part in any language.
    pub fn key(self) -> &'static str {
        match self {
            Self::Inputs => "inputs",
            Self::Assumptions => "assumptions",
            Self::Gas => "gas",
            Self::Emissions => "emissions",
            Self::Forecast => "forecast",
            Self::Collection => "collection",
            Self::Energy => "energy",
            Self::Options => "options",
            Self::Sites => "sites",
        }
    }

    pub fn title(self) -> Text {
        match self.view() {
            Some(view) => view.name(),
            None if self == Self::Inputs => text!("Inputs"),
            None => text!("Assumptions"),
        }
    }

    pub fn source(self) -> PartSource {
        match self {
            Self::Inputs => PartSource::Study(|project, study, _| Ok(inputs(project, study))),
            Self::Assumptions => PartSource::Study(|_, study, _| Ok(assumptions(study))),
            Self::Gas => PartSource::Study(|_, study, units| Ok(gas::results(study, units))),
            Self::Emissions => PartSource::Study(|project, study, _| emissions::sections(project, study)),
            Self::Forecast => PartSource::Forecast,
            Self::Collection => PartSource::Collection,
            Self::Energy => PartSource::Energy,
            Self::Options => PartSource::Options,
            Self::Sites => PartSource::Sites,
        }
    }

    /// The part's drawing, and how many sections come before it.
    pub fn drawing(self) -> Option<(Drawing, usize)> {
        match self {
            Self::Forecast => Some((Drawing::Tornado, 2)),
            Self::Collection => Some((Drawing::WellPlan, 1)),
            _ => None,
        }
    }

    /// The workbook has the inputs as they were entered, on sheets of their own.
    pub fn is_in_workbook(self) -> bool {
        self != Self::Inputs
    }
}

/// What the report prints in place of a part that failed.
pub fn not_worked_out(error: &Error, system: System) -> Vec<Section> {
    vec![Section::new(text!("Not worked out"), vec![Block::Notes(vec![error.message(system)])])]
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
