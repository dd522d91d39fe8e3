//! Pipe sizes, prices and sums of money as they are written.

use crate::{
    base::{
        currency::{Currency, Exchange},
        message::{Message, Text},
        numbers::{money, rounded, whole_percent, with_currency},
        units::{System, Unit},
    },
    engine::plant::{
        case::Case,
        energy::Product,
        units::{BILLIONS, MILLIONS, MONEY, PER_GJ, PER_KWH, PER_TONNE, PIPE_SIZE},
    },
    present::Figure,
};

/// A pipe's nominal size.
pub fn pipe_size(mm: u16, system: System) -> Message {
    // 65 mm is the one size that is not 25 mm to the inch.
    PIPE_SIZE.amount(if mm == 65 && system == System::Us { 62.5 } else { mm.into() }, system)
}

pub fn currency(case: &Case) -> Currency {
    case.proposal.basis.settings.exchange.currency
}

pub fn sums(case: &Case) -> Unit {
    MONEY.in_currency(currency(case))
}

pub fn large_sums(case: &Case) -> Unit {
    large_sums_in(case.proposal.basis.settings.exchange)
}

/// Millions, or billions of a currency with many units to the dollar.
pub fn large_sums_in(exchange: Exchange) -> Unit {
    if exchange.rate < 1000.0 { MILLIONS } else { BILLIONS }.in_currency(exchange.currency)
}

/// A plant that sells nothing earns the price of carbon.
pub fn price_unit(product: Product, currency: Currency) -> Unit {
    let unit = match product {
        Product::Electricity => PER_KWH,
        Product::Gas => PER_GJ,
        Product::Nothing => PER_TONNE,
    };
    unit.in_currency(currency)
}

/// Such as `$0.094/kWh`.
pub fn price(value: f64, product: Product, currency: Currency, system: System) -> Message {
    let amount = with_currency(rounded(price_unit(product, currency).shown(value, system)), currency);
    match (product, system) {
        (Product::Electricity, _) => msg!("{amount}/kWh", amount),
        (Product::Gas, System::Metric) => msg!("{amount}/GJ", amount),
        (Product::Gas, System::Us) => msg!("{amount}/MMBtu", amount),
        (Product::Nothing, System::Metric) => msg!("{amount}/t", amount),
        (Product::Nothing, System::Us) => msg!("{amount}/short ton", amount),
    }
}

/// A price of what the plant sells.
pub fn price_figure(label: Text, value: Option<f64>, case: &Case, system: System) -> Figure {
    let Some(value) = value else { return Figure::text(label, text!("None")) };
    let unit = price_unit(case.product(), currency(case));
    Figure::number(label, value, unit, system)
}

pub fn money_figure(label: Text, value: f64, currency: Currency) -> Figure {
    Figure::text(label, money(value, currency))
}

/// Simulations cannot show that an outcome is certain.
pub fn chance(share: f64) -> Message {
    match share {
        ..0.01 => msg!("under 1 %"),
        _ if share > 0.99 => msg!("over 99 %"),
        _ => whole_percent(share),
    }
}
