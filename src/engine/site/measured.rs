//! Measured recovery, brought to tonnes of methane a year.

use crate::{
    base::{
        error::{Error, Result},
        message::Text,
        quantity::{HOURS_A_YEAR, Reference},
        sorting::SharedSort,
        units::{self, System},
    },
    engine::waste::check_years,
    project::{
        Measurement, Project,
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
    /// `None` if it was given by mass.
    pub flow: Option<MeteredFlow>,
}

/// A year's mean flow, as the meter gave it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct MeteredFlow {
    pub methane_m3_h: f64,
    pub celsius: f64,
}

pub const METER: &str = "meter_temperature";

fn usual_meter(system: System) -> &'static str {
    if system == System::Us { "60f" } else { "0c" }
}

pub fn meter_reference(form: &mut Form, system: System) -> Reference {
    let help = text!("See the flow meter's data sheet. The default is 60 °F in US units, and 0 °C in metric");
    form.choice((METER, text!("Reference temperature of the flows")), &METERS, usual_meter(system), help).2
}

/// Changes the units shown. Flows that are already entered keep their temperature, so no result moves.
pub fn switch_units(project: &mut Project, system: System) {
    let mut rows = project.measured.iter().chain(project.sites.iter().flat_map(|site| &site.measured));
    if system != project.units && project.site.get(METER).is_none() && rows.any(|row| row.gas_m3_h.is_some())
    {
        project.site.set(METER, usual_meter(project.units));
    }
    project.units = system;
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
        let flow = row.gas_m3_h.map(|_| MeteredFlow { methane_m3_h, celsius: meter.celsius });
        measured.push(Measured { year: row.year, methane_t, flow });
    }
    measured.order_by_key(|point| point.year);
    Ok(measured)
}
