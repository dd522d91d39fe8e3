//! How the engine's one set of units is shown and typed, in metric or US units.

use super::{
    currency::Currency,
    message::{Message, Text},
    numbers::rounded,
    quantity::{M3_PER_FT3, METRES_PER_FOOT, TONNES_PER_SHORT_TON},
};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum System {
    #[default]
    Metric,
    Us,
}

/// `shown = engine value × factor + offset`
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
struct Scale {
    symbol: Text,
    factor: f64,
    offset: f64,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Unit {
    metric: Scale,
    us: Scale,
    /// The symbol of the value that the engine holds and a project stores.
    stored: Text,
    /// What `{currency}` stands for in the symbols.
    currency: Option<Currency>,
    is_money: bool,
}

impl Unit {
    /// A unit that is shown as the engine holds it, in both systems.
    pub const fn of(symbol: Text) -> Self {
        Self::scaled(symbol, 1.0).stored_in(symbol)
    }

    pub const fn scaled(symbol: Text, factor: f64) -> Self {
        let scale = Scale { symbol, factor, offset: 0.0 };
        Self { metric: scale, us: scale, stored: Text::EMPTY, currency: None, is_money: false }
    }

    /// Names the unit in which a project stores a value that is shown scaled.
    pub const fn stored_in(self, stored: Text) -> Self {
        Self { stored, ..self }
    }

    /// Gives the US form, of which `factor` make one engine unit.
    pub const fn us(mut self, symbol: Text, factor: f64) -> Self {
        self.us = Scale { symbol, factor, offset: 0.0 };
        self
    }

    /// Marks a sum of money or a price. It is in US dollars until it is given a currency.
    pub const fn money(self) -> Self {
        Self { is_money: true, ..self.in_currency(Currency::USD) }
    }

    pub const fn in_currency(self, currency: Currency) -> Self {
        Self { currency: Some(currency), ..self }
    }

    pub fn is_money(self) -> bool {
        self.is_money
    }

    pub fn names_currency(self) -> bool {
        self.currency.is_some()
    }

    fn scale(self, system: System) -> Scale {
        match system {
            System::Metric => self.metric,
            System::Us => self.us,
        }
    }

    pub fn symbol(self, system: System) -> Message {
        let symbol = self.scale(system).symbol;
        self.currency.map_or(symbol.into(), |currency| Message::naming(symbol, "currency", currency.sign()))
    }

    pub fn shown(self, value: f64, system: System) -> f64 {
        let scale = self.scale(system);
        value * scale.factor + scale.offset
    }

    pub fn stored(self, shown: f64, system: System) -> f64 {
        let scale = self.scale(system);
        (shown - scale.offset) / scale.factor
    }

    /// The unit of the value that a project stores. A fraction has no symbol.
    pub fn as_stored(self) -> Self {
        Self { currency: self.currency, is_money: self.is_money, ..Self::of(self.stored) }
    }

    /// Whether a fraction is shown as a percentage.
    pub fn is_percent(self) -> bool {
        self.metric.factor == 100.0
    }

    /// `Label (unit)`, or the bare label of a pure number.
    pub fn heading(self, label: impl Into<Message>, system: System) -> Message {
        let unit = self.symbol(system);
        if unit.is_empty() { label.into() } else { msg!("{label} ({unit})", label = label.into(), unit) }
    }

    /// A written number followed by this unit.
    pub fn after(self, number: Message, system: System) -> Message {
        let unit = self.symbol(system);
        if unit.is_empty() { number } else { msg!("{number} {unit}", number, unit) }
    }

    /// An engine value as a rounded result in this unit.
    pub fn amount(self, value: f64, system: System) -> Message {
        self.after(rounded(self.shown(value, system)), system)
    }
}

const SHORT_TONS: f64 = 1.0 / TONNES_PER_SHORT_TON;
const CUBIC_FEET: f64 = 1.0 / M3_PER_FT3;

pub const NONE: Unit = Unit::of(Text::EMPTY);
pub const PERCENT: Unit = Unit::scaled(text!("%"), 100.0);
pub const YEARS: Unit = Unit::of(text!("years"));
pub const PER_YEAR: Unit = Unit::of(text!("1/yr"));
pub const PPMV: Unit = Unit::of(text!("ppmv"));
pub const TONNES: Unit = Unit::of(text!("t")).us(text!("short tons"), SHORT_TONS);
pub const TONNES_A_YEAR: Unit = Unit::of(text!("t/yr")).us(text!("short tons/yr"), SHORT_TONS);
pub const KG_PER_TONNE: Unit = Unit::of(text!("kg/t")).us(text!("lb/short ton"), 2.0);
pub const M3_PER_TONNE: Unit = Unit::of(text!("m³/t")).us(text!("ft³/short ton"), CUBIC_FEET / SHORT_TONS);
pub const M3_AN_HOUR: Unit = Unit::of(text!("m³/h")).us(text!("cfm"), CUBIC_FEET / 60.0);
pub const MILLION_M3: Unit =
    Unit::scaled(text!("million m³"), 1e-6).us(text!("million ft³"), CUBIC_FEET * 1e-6);
pub const WASTE_M3: Unit = Unit::of(text!("m³")).us(text!("yd³"), CUBIC_FEET / 27.0);
pub const SQUARE_METRES: Unit =
    Unit::of(text!("m²")).us(text!("ft²"), 1.0 / (METRES_PER_FOOT * METRES_PER_FOOT));
pub const MM_A_YEAR: Unit = Unit::of(text!("mm/yr")).us(text!("in/yr"), 1.0 / 25.4);
pub const KILOWATTS: Unit = Unit::of(text!("kW"));
pub const CELSIUS: Unit =
    Unit { us: Scale { symbol: text!("°F"), factor: 1.8, offset: 32.0 }, ..Unit::of(text!("°C")) };

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn us_units_match_their_definitions() {
        assert_eq!(CELSIUS.shown(100.0, System::Us), 212.0);
        assert_eq!(CELSIUS.stored(32.0, System::Us), 0.0);
        assert!((TONNES.stored(1.0, System::Us) - 0.907_184_74).abs() < 1e-15);
        // LFGcost-Web gives 3,204 ft³ per short ton for 100 m³/t.
        assert_eq!(M3_PER_TONNE.shown(100.0, System::Us).round(), 3204.0);
        assert!((M3_AN_HOUR.stored(1.0, System::Us) - 1.699_010_8).abs() < 1e-7);
    }
}
