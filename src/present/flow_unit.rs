//! The units in which the Gas view gives a year's gas.

use crate::{
    base::{
        message::Text,
        quantity::{HOURS_A_YEAR, M3_PER_FT3, Reference},
        units::{self, System, Unit},
    },
    engine::study::Study,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FlowUnit {
    /// m³/h or cfm, by the page's units.
    Flow,
    /// Tonnes or short tons a year, by the page's units.
    Mass,
    M3AYear,
    Scfm,
    KgAnHour,
    M3AnHour,
    TonnesAYear,
}

/// Chart and table use the first. The table adds the second.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GasUnits(pub [FlowUnit; 2]);

impl Default for GasUnits {
    fn default() -> Self {
        Self([FlowUnit::Flow, FlowUnit::Mass])
    }
}

impl GasUnits {
    pub const PREFERENCE: &str = "gas units";

    /// The form in which the browser keeps the choice.
    pub fn to_preference(self) -> String {
        self.0.map(FlowUnit::key).join(" ")
    }

    pub fn from_preference(kept: &str) -> Option<Self> {
        let find = |key| FlowUnit::offered(System::Us).iter().copied().find(|unit| unit.key() == key);
        let (first, second) = kept.split_once(' ')?;
        Some(Self([find(first)?, find(second)?]))
    }
}

impl FlowUnit {
    fn key(self) -> &'static str {
        match self {
            Self::Flow => "flow",
            Self::Mass => "mass",
            Self::M3AYear => "m3_yr",
            Self::Scfm => "scfm",
            Self::KgAnHour => "kg_h",
            Self::M3AnHour => "m3_h",
            Self::TonnesAYear => "t_yr",
        }
    }

    pub fn offered(system: System) -> &'static [Self] {
        const ALL: [FlowUnit; 7] = {
            use FlowUnit::{Flow, KgAnHour, M3AYear, M3AnHour, Mass, Scfm, TonnesAYear};
            [Flow, M3AYear, Scfm, Mass, KgAnHour, M3AnHour, TonnesAYear]
        };
        // In metric units the last two are the same as `Flow` and `Mass`.
        if system == System::Us { &ALL } else { &ALL[..5] }
    }

    /// The same unit as [`Self::offered`] lists it.
    pub fn as_offered(self, system: System) -> Self {
        match (self, system) {
            (Self::M3AnHour, System::Metric) => Self::Flow,
            (Self::TonnesAYear, System::Metric) => Self::Mass,
            _ => self,
        }
    }

    pub fn name(self, system: System) -> Text {
        match (self, system) {
            (Self::Flow, System::Us) => text!("cfm"),
            (Self::Mass, System::Us) => text!("short tons a year"),
            (Self::Flow | Self::M3AnHour, _) => text!("m³/h"),
            (Self::Mass | Self::TonnesAYear, _) => text!("t a year"),
            (Self::M3AYear, _) => text!("m³ a year"),
            (Self::Scfm, _) => text!("scfm"),
            (Self::KgAnHour, _) => text!("kg/h"),
        }
    }

    /// It takes m³/h for a volume, and tonnes a year for a mass.
    pub fn unit(self) -> Unit {
        match self {
            Self::Flow => units::M3_AN_HOUR,
            Self::Mass => units::TONNES_A_YEAR,
            Self::M3AYear => Unit::scaled(text!("m³/yr"), HOURS_A_YEAR),
            Self::Scfm => Unit::scaled(text!("scfm"), 1.0 / M3_PER_FT3 / 60.0),
            Self::KgAnHour => Unit::scaled(text!("kg/h"), 1000.0 / HOURS_A_YEAR),
            Self::M3AnHour => Unit::of(text!("m³/h")),
            Self::TonnesAYear => Unit::of(text!("t/yr")),
        }
    }

    /// The temperature of a volume. A mass has none.
    pub fn reference(self, study: &Study) -> Option<Reference> {
        match self {
            Self::Scfm => Some(Reference::US_STANDARD),
            Self::Flow | Self::M3AYear | Self::M3AnHour => Some(study.reference()),
            Self::Mass | Self::KgAnHour | Self::TonnesAYear => None,
        }
    }
}
