//! Pipe sizes, prices and sums of money as they are written.

use crate::{
    base::{
        message::{Message, Text},
        numbers::{dollars_and_multiple, rounded},
        units::{System, Unit},
    },
    engine::plant::{
        energy::Product,
        units::{PER_GJ, PER_KWH, PER_TONNE, PIPE_SIZE},
    },
    present::Figure,
};

/// A pipe's nominal size.
pub fn pipe_size(mm: u16, system: System) -> Message {
    // 65 mm is the one size that is not 25 mm to the inch.
    PIPE_SIZE.amount(if mm == 65 && system == System::Us { 62.5 } else { mm.into() }, system)
}

/// A plant that sells nothing earns the price of carbon.
pub fn price_unit(product: Product) -> Unit {
    match product {
        Product::Electricity => PER_KWH,
        Product::Gas => PER_GJ,
        Product::Nothing => PER_TONNE,
    }
}

/// Such as `$0.094/kWh`.
pub fn price(value: f64, product: Product, system: System) -> Message {
    let number = rounded(price_unit(product).shown(value, system));
    match (product, system) {
        (Product::Electricity, _) => msg!("${number}/kWh", number),
        (Product::Gas, System::Metric) => msg!("${number}/GJ", number),
        (Product::Gas, System::Us) => msg!("${number}/MMBtu", number),
        (Product::Nothing, System::Metric) => msg!("${number}/t", number),
        (Product::Nothing, System::Us) => msg!("${number}/short ton", number),
    }
}

/// `million` is set small, like a unit, so that the figure stays on one line.
pub fn money_figure(label: Text, value: f64) -> Figure {
    let (amount, unit) = dollars_and_multiple(value);
    Figure { unit, ..Figure::text(label, amount) }
}
