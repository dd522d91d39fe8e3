//! Measured recovery, brought to tonnes of methane a year.

use crate::{
    base::{
        error::{Error, Result},
        message::Text,
        quantity::{HOURS_A_YEAR, Reference},
        units,
    },
    engine::waste::check_years,
    project::{
        Measurement,
        form::{Form, Opt, Param},
    },
};

pub const METHANE_MASS: Param = Param::new("methane_t", text!("Methane"), units::TONNES_A_YEAR, 0.0, 1e9);
pub const FLOW: Param = Param::new("gas_m3_h", text!("Gas flow"), units::M3_AN_HOUR, 0.0, 1e8);
pub const METHANE_SHARE: Param = Param::fraction("methane_fraction", text!("Methane share"));

const METERS: [Opt<Reference>; 3] = [
    ("0c", text!("0 °C (Nm³)"), Reference::NORMAL),
    ("60f", text!("60 °F (scf)"), Reference::US_STANDARD),
    ("20c", text!("20 °C"), Reference::LANDGEM),
];

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Measured {
    pub year: i32,
    pub methane_t: f64,
}

pub fn meter_reference(form: &mut Form) -> Reference {
    form.choice(
        ("meter_temperature", text!("Measured flows are at")),
        &METERS,
        "0c",
        text!("See the flow meter's data sheet"),
    )
    .2
}

/// Why a row does not say how much methane was collected.
pub fn measurement_fault(row: &Measurement) -> Option<Text> {
    match (row.methane_t, row.gas_m3_h) {
        (None, None) => Some(text!("Give the gas flow or the mass of methane")),
        (Some(_), Some(_)) => Some(text!("Give the gas flow or the mass of methane, not both")),
        _ => None,
    }
}

pub fn read(rows: &[Measurement], meter: Reference, site_fraction: f64) -> Result<Vec<Measured>> {
    check_years("measured", "year", rows.iter().map(|row| row.year))?;
    let mut measured = Vec::with_capacity(rows.len());
    for (index, row) in rows.iter().enumerate() {
        if let Some(cause) = measurement_fault(row) {
            return Err(Error::invalid(format!("measured[{index}]"), cause));
        }
        let checked = |param: &Param, value: Option<f64>, absent: f64| {
            value
                .map_or(Ok(absent), |value| param.check(value, || format!("measured[{index}].{}", param.key)))
        };
        let methane_m3_h = checked(&FLOW, row.gas_m3_h, 0.0)?
            * checked(&METHANE_SHARE, row.methane_fraction, site_fraction)?;
        let methane_t = checked(&METHANE_MASS, row.methane_t, meter.methane_t(methane_m3_h * HOURS_A_YEAR))?;
        measured.push(Measured { year: row.year, methane_t });
    }
    measured.sort_by_key(|point| point.year);
    Ok(measured)
}
