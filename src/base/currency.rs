//! ISO 4217 currencies, and which one each country uses.

use super::message::{Message, verbatim};
use serde::{Deserialize, Serialize};

/// Each line is a currency's code, then those of its countries. One with no country is replaced, or a second one.
const TABLE: &str = include_str!("currencies.txt");

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Currency([u8; 3]);

impl Currency {
    pub const USD: Self = Self(*b"USD");

    fn of_line(line: &str) -> Option<Self> {
        line.as_bytes().first_chunk().copied().map(Self)
    }

    pub fn all() -> impl Iterator<Item = Self> {
        TABLE.lines().filter_map(Self::of_line)
    }

    pub fn find(code: &str) -> Option<Self> {
        Self::all().find(|currency| currency.code() == code)
    }

    /// `country` is an ISO 3166 alpha-2 code.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn of_country(country: &str) -> Option<Self> {
        TABLE.lines().find(|line| line.split(' ').any(|code| code == country)).and_then(Self::of_line)
    }

    pub fn code(&self) -> &str {
        str::from_utf8(&self.0).unwrap_or_default()
    }

    /// Many currencies share a sign, so all but the US dollar are written by their code.
    pub fn sign(self) -> Message {
        verbatim(if self == Self::USD { "$" } else { self.code() })
    }
}

/// The currency of a project's prices and results.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Exchange {
    pub currency: Currency,
    /// Its units to a US dollar.
    pub rate: f64,
    /// False while the rate has not been entered, and 1 stands in for it.
    pub is_known: bool,
}

impl Exchange {
    pub const USD: Self = Self { currency: Currency::USD, rate: 1.0, is_known: true };
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_country_has_one_currency() {
        let own = ["KE", "EC", "SN", "PT", "ZZ"].map(Currency::of_country);
        assert_eq!(own, ["KES", "USD", "XOF", "EUR", "KSH"].map(Currency::find));
        let mut countries: Vec<&str> = TABLE.split_whitespace().filter(|code| code.len() == 2).collect();
        let listed = countries.len();
        countries.sort_unstable();
        countries.dedup();
        assert_eq!(countries.len(), listed);
    }
}
