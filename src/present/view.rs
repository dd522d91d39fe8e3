use crate::base::message::Text;
use serde::Deserialize;

/// A tab of the page. Each answers one question.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum View {
    Waste,
    Gas,
    Emissions,
    Forecast,
    Collection,
    Energy,
    Options,
    Sites,
    Report,
}

impl View {
    pub const ALL: [Self; 9] = [
        Self::Waste,
        Self::Gas,
        Self::Emissions,
        Self::Forecast,
        Self::Collection,
        Self::Energy,
        Self::Options,
        Self::Sites,
        Self::Report,
    ];

    pub const fn name(self) -> Text {
        match self {
            Self::Waste => text!("Site"),
            Self::Gas => text!("Gas"),
            Self::Emissions => text!("Emissions"),
            Self::Forecast => text!("Forecast"),
            Self::Collection => text!("Collection"),
            Self::Energy => text!("Energy and money"),
            Self::Options => text!("Options"),
            Self::Sites => text!("Sites"),
            Self::Report => text!("Report"),
        }
    }

    pub const fn question(self) -> Text {
        match self {
            Self::Waste => text!("What is this place, what went in, and what is the short answer?"),
            Self::Gas => text!("How much gas, by which models?"),
            Self::Emissions => text!("What escapes, and does a rule apply?"),
            Self::Forecast => text!("How sure are we, given what was measured?"),
            Self::Collection => text!("How many wells, which pipes, what blower?"),
            Self::Energy => text!("Which plant, and does it pay?"),
            Self::Options => text!("What should we do, and what does each choice avoid and cost?"),
            Self::Sites => text!("What do all my landfills add up to?"),
            Self::Report => text!("What do I hand in?"),
        }
    }
}
