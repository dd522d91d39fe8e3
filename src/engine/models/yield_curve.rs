//! A yield curve that the user supplies as a table, with Hofstetter's as the preset.

use super::{Group, Kind, Plan, params::YIELD_FACTOR};
use crate::{
    base::{limits, quantity::Reference, units},
    engine::{decay::YieldCurve, site::Conditions},
    project::form::{Form, Param},
};

pub const KIND: Kind = Kind {
    key: "yield_curve",
    name: text!("Yield curve"),
    group: Group::OwnValues,
    suits: text!(
        "Any curve of gas by the age of the waste, from a supplier or a test cell. The preset is Hofstetter's."
    ),
    equation: text!("gas (m³) = Σₓ Wₓ · scale · yield(T − x)"),
    source: text!("Your own table, or Hofstetter's as printed in Liphoto 2001, appendix 4"),
    has_published_check: true,
    reference: Reference::NORMAL,
    plan,
};

pub const YIELDS: Param =
    Param::new("gas_m3_per_t", text!("Gas in that year"), units::M3_PER_TONNE, 0.0, 2000.0);

/// By age from 0. The appendix misprints age 2 as 18.836.
pub const HOFSTETTER: [f64; 51] = [
    0.0, 18.195, 28.836, 29.775, 27.729, 24.857, 21.918, 19.189, 16.756, 14.631, 12.793, 11.21, 9.85, 8.68,
    7.673, 6.803, 6.051, 5.397, 4.828, 4.33, 3.894, 3.51, 3.171, 2.871, 2.604, 2.367, 2.155, 1.965, 1.795,
    1.641, 1.503, 1.378, 1.265, 1.163, 1.07, 0.985, 0.908, 0.838, 0.774, 0.715, 0.661, 0.612, 0.567, 0.525,
    0.487, 0.451, 0.419, 0.389, 0.361, 0.336, 0.312,
];

/// Pure cellulose gives 830 m³ of gas a tonne.
const MOST_PLAUSIBLE_M3: f64 = 830.0;

fn plan(form: &mut Form, conditions: &Conditions) -> Plan {
    let own = form.list(
        &YIELDS,
        limits::RUN_YEARS,
        text!("By age, starting at 0. If this is empty, Hofstetter's curve is used"),
    );
    let scale = form.number(
        &YIELD_FACTOR,
        1.0,
        text!("The share of the waste that the curve applies to. Liphoto uses 0.5"),
    );
    let gas = own.as_deref().unwrap_or(&HOFSTETTER);
    let methane_t = KIND.reference.methane_t(scale * conditions.gas.methane_fraction);

    let mut plan = Plan::on_total(YieldCurve::Table(crate::base::series::scaled(gas, methane_t)));
    plan.variant = own.is_none().then_some(text!("Hofstetter"));
    if gas.iter().all(|m3| *m3 == 0.0) {
        plan.warnings.push(
            msg!("Its table of yields is empty, so it gives no gas.")
                .advise(text!("Enter or paste a curve.")),
        );
    } else if gas.iter().sum::<f64>() > MOST_PLAUSIBLE_M3 {
        plan.warnings.push(msg!(
            "This curve adds up to more gas than pure cellulose gives. It should be yearly, not cumulative."
        ));
    }
    plan
}
