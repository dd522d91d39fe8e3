//! Finds a probe's excess pressure and lag in a log, by regression on the air's tides of 24 and 12 hours.

use super::settings::Response;
use crate::base::{message::Message, numbers::rounded};
use nalgebra::{DMatrix, DVector};
use std::f64::consts::TAU;

/// Radians an hour.
const TIDES: [f64; 2] = [TAU / 24.0, TAU / 12.0];
/// A mean, a drift, and a cosine and a sine for each tide.
const TERMS: usize = 6;
/// Two days, less the last interval of an hourly log.
const SHORTEST_HOURS: f64 = 47.0;
const FEWEST_READINGS: usize = 24;
const WIDEST_STEP_HOURS: f64 = 3.0;
/// Smaller tides are below what a barometer resolves.
const LEAST_TIDE_PA: f64 = 2.0;
/// A lag counts once it is this many standard errors.
const SIGNIFICANCE: f64 = 3.0;
const LEAST_LAG_MINUTES: f64 = 0.1;

/// Both pressures are absolute.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PressureReading {
    /// From the first reading.
    pub hours: f64,
    pub air_pa: f64,
    pub probe_pa: f64,
}

#[derive(Debug, Clone, PartialEq)]
pub struct LogFit {
    pub response: Response,
    /// The lag's standard error. It takes the noise of each reading to be its own.
    pub lag_error_minutes: f64,
    /// Of the probe less the air, in which the weather mostly cancels.
    excess: DVector<f64>,
}

fn terms(hours: f64) -> [f64; TERMS] {
    let [(day_sin, day_cos), (half_sin, half_cos)] = TIDES.map(|speed| (speed * hours).sin_cos());
    [1.0, hours / 24.0, day_cos, day_sin, half_cos, half_sin]
}

fn fitted(coefficients: &DVector<f64>, hours: f64) -> f64 {
    terms(hours).iter().zip(coefficients.iter()).map(|(term, coefficient)| term * coefficient).sum()
}

/// Least squares by the normal equations, which is safe with so few terms that differ so much.
fn regress(points: &mut dyn Iterator<Item = (f64, f64)>) -> Option<DVector<f64>> {
    let (mut normal, mut right) = (DMatrix::<f64>::zeros(TERMS, TERMS), DVector::<f64>::zeros(TERMS));
    for (hours, value) in points {
        let terms = terms(hours);
        for row in 0..TERMS {
            right[row] += terms[row] * value;
            (0..TERMS).for_each(|column| normal[(row, column)] += terms[row] * terms[column]);
        }
    }
    Some(normal.cholesky()?.solve(&right))
}

fn tide_size(coefficients: &DVector<f64>) -> f64 {
    coefficients.iter().skip(2).map(|part| part * part).sum::<f64>().sqrt()
}

/// The lag in hours, and the squared size of the tides' rate of change, which is how well it shows.
///
/// A lagging probe reads low by the lag times the rate at which the pressure rises. Weather leaks into the tides of
/// both alike, so their ratio is free of it, which a plain shift of phase is not.
fn lag(readings: &[PressureReading]) -> Option<(f64, f64)> {
    let step = |pair: &[PressureReading]| pair[1].hours - pair[0].hours;
    let pairs = || readings.windows(2).filter(|pair| step(pair) > 0.0 && step(pair) <= WIDEST_STEP_HOURS);
    let between = |value: &dyn Fn(&[PressureReading]) -> f64| {
        regress(&mut pairs().map(|pair| (pair[0].hours + step(pair) / 2.0, value(pair))))
    };
    let excess =
        between(&|pair| pair.iter().map(|reading| reading.probe_pa - reading.air_pa).sum::<f64>() / 2.0)?;
    let level = |reading: PressureReading| (reading.air_pa + reading.probe_pa) / 2.0;
    let rate = between(&|pair| (level(pair[1]) - level(pair[0])) / step(pair))?;
    let half_step = pairs().map(step).sum::<f64>() / pairs().count() as f64 / 2.0;
    let (mut product, mut weight) = (0.0, 0.0);
    for term in 2..TERMS {
        // The mean of two readings flattens a sine more than their difference does.
        let angle = TIDES[term / 2 - 1] * half_step;
        let rate = rate[term] * angle / angle.tan();
        product -= excess[term] * rate;
        weight += rate * rate;
    }
    Some((product / weight, weight))
}

fn check_length(readings: &[PressureReading]) -> Result<(), Message> {
    let hours = readings.last().map_or(0.0, |last| last.hours);
    let steps = readings.windows(2).map(|pair| pair[1].hours - pair[0].hours);
    let covered: f64 = steps.filter(|step| *step <= WIDEST_STEP_HOURS).sum();
    if hours < SHORTEST_HOURS || readings.len() < FEWEST_READINGS {
        Err(plural!(
            readings.len(),
            "The log is too short: it has {n} reading over {hours} hours. The test needs two days or more, and at least 24 readings.",
            "The log is too short: it has {n} readings over {hours} hours. The test needs two days or more, and at least 24 readings.",
            hours = rounded(hours),
        ))
    } else if covered < SHORTEST_HOURS {
        Err(msg!(
            "The readings are too far apart. The test needs two days of them with no more than 3 hours between. A time that is a plain number is read as minutes, unless its heading names another unit."
        ))
    } else {
        Ok(())
    }
}

impl LogFit {
    /// The readings are in order of time. An error says why the log gives no estimate.
    pub fn of(readings: &[PressureReading]) -> Result<Self, Message> {
        check_length(readings)?;
        let no_tide =
            || msg!("The air pressure in this log has no daily rise and fall, so no lag can be found.");
        let excess_of = |reading: &PressureReading| reading.probe_pa - reading.air_pa;
        let of_readings = |value: &dyn Fn(&PressureReading) -> f64| {
            regress(&mut readings.iter().map(|reading| (reading.hours, value(reading)))).ok_or_else(no_tide)
        };
        let (air, excess) = (of_readings(&|reading| reading.air_pa)?, of_readings(&excess_of)?);
        if tide_size(&air) < LEAST_TIDE_PA {
            return Err(no_tide());
        }
        if tide_size(&(&air + &excess)) < 0.2 * tide_size(&air) {
            return Err(msg!(
                "The probe does not follow the air's rise and fall, so it shows no lag. It may be blocked or under water."
            ));
        }
        let (lag_hours, weight) = lag(readings).ok_or_else(no_tide)?;
        let count = readings.len() as f64;
        let mean = |value: &dyn Fn(&PressureReading) -> f64| readings.iter().map(value).sum::<f64>() / count;
        let variance = mean(&|reading| (excess_of(reading) - fitted(&excess, reading.hours)).powi(2));
        let lag_minutes = 60.0 * lag_hours;
        let lag_error_minutes = 60.0 * (2.0 * variance / (count - TERMS as f64) / weight).sqrt();
        if lag_minutes.abs() < (SIGNIFICANCE * lag_error_minutes).max(LEAST_LAG_MINUTES) {
            return Err(msg!(
                "The lag is too small to tell from the noise in the log, so there is no estimate. The probe may leak to the air. Try a deeper probe or a longer log."
            ));
        }
        if lag_minutes < 0.0 {
            return Err(msg!(
                "The log shows no lag: the probe moves before the air does. Check that the air's column comes before the probe's, and that the two clocks agree."
            ));
        }
        // While the weather raises the air's pressure, the lagging probe reads low by the rise over one lag.
        let (first, last) = (readings[0], readings[readings.len() - 1]);
        let drift_pa = (last.air_pa - first.air_pa) / last.hours * lag_minutes / 60.0;
        let response = Response {
            excess_pa: mean(&excess_of) + drift_pa,
            lag_minutes,
            air_pa: mean(&|reading| reading.air_pa),
        };
        Ok(Self { response, lag_error_minutes, excess })
    }

    pub fn excess_at(&self, hours: f64) -> f64 {
        fitted(&self.excess, hours)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const VOLUME: f64 = 665_725.0;

    /// Darcy flow through 18 m of waste under a cover, by finite volumes, read every ten minutes half way down.
    fn simulate(
        gas_m3_h: f64,
        permeability: f64,
        days: usize,
        weather_pa: f64,
        noise_pa: f64,
    ) -> Vec<PressureReading> {
        const CELLS: usize = 9;
        let (thickness, porosity, viscosity, seconds) = (2.0, 0.3, 1.24e-5, 1.0);
        let within = permeability / viscosity / thickness;
        let through_cover = 1.0 / (0.5 / within + viscosity * 0.5 / (permeability / 25.0));
        let air_at = |hours: f64| {
            let tides = 80.0 * (TAU * hours / 24.0).sin() + 110.0 * (TAU * hours / 12.0 + 1.0).sin();
            101_325.0 + tides + weather_pa * (TAU * hours / 131.0).sin()
        };
        let mut seed = 7_u64;
        let mut noise = || {
            seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            noise_pa * 12_f64.sqrt() * ((seed >> 11) as f64 / (1_u64 << 53) as f64 - 0.5)
        };
        let (mut pressure, mut log) = ([101_325.0; CELLS], Vec::new());
        let settled = 43_200;
        for step in 0..=settled + days * 86_400 {
            let hours = (step as f64 - settled as f64) / 3600.0;
            let air_pa = air_at(hours);
            if step >= settled && step % 600 == 0 {
                log.push(PressureReading {
                    hours,
                    air_pa: air_pa + noise(),
                    probe_pa: pressure[4] + noise(),
                });
            }
            let mut rising = [0.0; CELLS + 1];
            rising[0] = through_cover * (pressure[0] - air_pa);
            (1..CELLS).for_each(|cell| rising[cell] = within * (pressure[cell] - pressure[cell - 1]));
            for cell in 0..CELLS {
                let gained = (rising[cell + 1] - rising[cell]) / thickness + gas_m3_h / 3600.0 / VOLUME;
                pressure[cell] += seconds * gained * 101_325.0 / porosity;
            }
        }
        log
    }

    fn gas(log: &[PressureReading]) -> f64 {
        LogFit::of(log).unwrap().response.gas_m3_h(VOLUME, 0.3)
    }

    #[test]
    fn a_simulated_log_gives_back_its_flow() {
        assert!((gas(&simulate(1786.0, 1.477e-11, 3, 0.0, 0.0)) / 1786.0 - 1.0).abs() < 0.01);
        for (flow, permeability) in [(1786.0, 1.477e-11), (400.0, 8e-12)] {
            let found = gas(&simulate(flow, permeability, 7, 600.0, 3.0));
            assert!((found / flow - 1.0).abs() < 0.05, "{found} for {flow}");
        }
    }

    #[test]
    fn a_coarse_log_with_a_gap_gives_the_same_flow() {
        let log = simulate(1786.0, 1.477e-11, 5, 600.0, 0.0);
        let sparse = log.iter().copied().step_by(12).filter(|reading| !(50.0..60.0).contains(&reading.hours));
        let found = gas(&sparse.collect::<Vec<_>>());
        assert!((found / 1786.0 - 1.0).abs() < 0.05, "{found}");
    }

    #[test]
    fn a_log_that_gives_no_estimate_says_why() {
        let log = simulate(1786.0, 1.477e-11, 3, 0.0, 3.0);
        let why = |change: fn(PressureReading) -> PressureReading| {
            LogFit::of(&log.iter().copied().map(change).collect::<Vec<_>>()).unwrap_err().english()
        };
        assert!(
            LogFit::of(&log[..145]).unwrap_err().english().contains("too short: it has 145 readings over 24")
        );
        assert!(LogFit::of(&[]).unwrap_err().english().contains("too short"));
        assert!(why(|it| PressureReading { hours: it.hours * 60.0, ..it }).contains("too far apart"));
        assert!(
            why(|it| PressureReading { probe_pa: it.air_pa + 240.0, ..it })
                .contains("too small to tell from the noise")
        );
        assert!(why(|it| PressureReading { probe_pa: 101_500.0, ..it }).contains("does not follow"));
        assert!(why(|it| PressureReading { air_pa: 101_000.0, ..it }).contains("no daily rise"));
        assert!(
            why(|it| PressureReading { air_pa: it.probe_pa, probe_pa: it.air_pa, ..it })
                .contains("before the air")
        );
    }
}
