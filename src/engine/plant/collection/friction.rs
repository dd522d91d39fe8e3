//! Darcy–Weisbach friction in a round pipe.

use super::Pipework;
use std::f64::consts::PI;

const LAMINAR_BELOW: f64 = 2000.0;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Friction {
    /// m/s.
    pub speed: f64,
    pub factor: f64,
    /// Pa a metre.
    pub gradient: f64,
}

impl Friction {
    pub fn of(flow_m3_h: f64, bore_mm: f64, pipework: &Pipework) -> Self {
        let bore = bore_mm / 1000.0;
        let speed = flow_m3_h / 3600.0 / (PI / 4.0 * bore * bore);
        let reynolds = pipework.gas_density * speed * bore / pipework.viscosity;
        let factor = if reynolds < LAMINAR_BELOW {
            64.0 / reynolds.max(1e-100)
        } else {
            // Swamee–Jain.
            1.325 / (pipework.roughness_mm / (3.7 * bore_mm) + 5.74 / reynolds.powf(0.9)).ln().powi(2)
        };
        Self { speed, factor, gradient: factor / bore * pipework.gas_density * speed * speed / 2.0 }
    }
}
