//! Typed quantities for the engine's borders, and the physical constants behind them.

use serde::{Deserialize, Serialize};
use std::{iter::Sum, ops};

pub(crate) const HOURS_A_YEAR: f64 = 8760.0;
pub(crate) const TONNES_PER_SHORT_TON: f64 = 0.907_184_74;
pub(crate) const KG_PER_POUND: f64 = 0.453_592_37;
pub(crate) const METRES_PER_FOOT: f64 = 0.3048;
pub(crate) const M3_PER_FT3: f64 = METRES_PER_FOOT * METRES_PER_FOOT * METRES_PER_FOOT;
/// Moles of ideal gas in a litre at 20 °C, with LandGEM's constants.
pub(crate) const KMOL_PER_M3_AT_20_C: f64 = 101.325 / (8.3144 * 293.0);

macro_rules! quantity {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, Default, PartialEq, PartialOrd, Serialize, Deserialize)]
        #[serde(transparent)]
        pub struct $name(pub f64);

        impl ops::Add for $name {
            type Output = Self;
            fn add(self, other: Self) -> Self {
                Self(self.0 + other.0)
            }
        }

        impl ops::Sub for $name {
            type Output = Self;
            fn sub(self, other: Self) -> Self {
                Self(self.0 - other.0)
            }
        }

        impl ops::Mul<f64> for $name {
            type Output = Self;
            fn mul(self, factor: f64) -> Self {
                Self(self.0 * factor)
            }
        }

        impl Sum for $name {
            fn sum<I: Iterator<Item = Self>>(items: I) -> Self {
                items.fold(Self(0.0), ops::Add::add)
            }
        }
    };
}

quantity! {
    /// A mass in metric tonnes. It cannot be added to a volume:
    ///
    /// ```compile_fail
    /// let _ = midden::Tonnes(1.0) + midden::CubicMetres(1.0);
    /// ```
    Tonnes
}
quantity! {
    /// A gas volume in cubic metres, at the reference temperature stated beside it.
    CubicMetres
}

/// The temperature at which gas volumes are stated, with methane's density there at one atmosphere.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Reference {
    pub celsius: f64,
    pub methane_kg_m3: f64,
}

impl Reference {
    /// Normal cubic metres.
    pub const NORMAL: Self = Self { celsius: 0.0, methane_kg_m3: 0.7168 };
    /// Normal cubic metres of an ideal gas, as the Dutch models have them.
    pub const NORMAL_IDEAL: Self = Self { celsius: 0.0, methane_kg_m3: 0.714 };
    /// US standard cubic feet: 0.0423 lb/ft³ at 60 °F.
    pub const US_STANDARD: Self =
        Self { celsius: (60.0 - 32.0) / 1.8, methane_kg_m3: 0.0423 * KG_PER_POUND / M3_PER_FT3 };
    pub const LANDGEM: Self = Self { celsius: 20.0, methane_kg_m3: 0.667_148 };

    pub fn methane_m3(self, methane_t: f64) -> f64 {
        methane_t * 1000.0 / self.methane_kg_m3
    }

    pub fn methane_t(self, methane_m3: f64) -> f64 {
        methane_m3 * self.methane_kg_m3 / 1000.0
    }

    /// The mean flow that a year's methane makes, m³/h.
    pub fn methane_m3_h(self, methane_t: f64) -> f64 {
        self.methane_m3(methane_t) / HOURS_A_YEAR
    }
}
