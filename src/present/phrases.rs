//! Wording that several views share.

use crate::base::{
    message::Message,
    numbers::rounded,
    quantity::Reference,
    units::{CELSIUS, System},
};

/// `20 °C`: the temperature that gas volumes are stated at.
pub fn temperature(reference: Reference, system: System) -> Message {
    CELSIUS.after(rounded((CELSIUS.shown(reference.celsius, system) * 10.0).round() / 10.0), system)
}

/// `at 20 °C`, as the note under a figure.
pub fn at_temperature(reference: Reference, system: System) -> Message {
    msg!("at {temperature}", temperature = temperature(reference, system))
}
