//! A site's measurements against its model: which can be used, and which look wrong.

use crate::{
    base::{
        message::{Joint, Message},
        numbers::{exactly, grouped, year_spans},
        series::peak,
    },
    engine::{
        run::Run,
        site::{Measured, Site},
    },
};

/// Below this share of its peak a model's gas is rounding, and cannot be scaled to a measurement.
const NEGLIGIBLE: f64 = 1e-9;
/// Neighbouring measurements that differ by this factor, beyond what the model explains, are queried.
const JUMP: f64 = 2.0;
/// The latest measurement is queried if it differs from the model by this factor.
const FAR: f64 = 5.0;

/// The measurements that say something about the model, earliest first, and warnings about the rest.
#[derive(Debug, Clone, PartialEq)]
pub struct Measurements {
    pub points: Vec<MeasuredYear>,
    pub warnings: Vec<Message>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct MeasuredYear {
    pub year: i32,
    /// The year's place in the run.
    pub index: usize,
    pub measured_t: f64,
    pub modelled_t: f64,
}

impl MeasuredYear {
    /// ln(measured / modelled)
    pub fn gap(&self) -> f64 {
        self.measured_t.ln() - self.modelled_t.ln()
    }
}

impl Measurements {
    pub fn of(site: &Site, run: &Run) -> Self {
        let least = NEGLIGIBLE * peak(&run.collected_t).map_or(0.0, |(_, highest)| highest);
        let (mut points, mut zero, mut unmodelled) = (Vec::new(), Vec::new(), Vec::new());
        for &Measured { year, methane_t, .. } in &site.measured {
            match site.history.index(year).filter(|&index| run.collected_t[index] > least) {
                _ if methane_t == 0.0 => zero.push(year),
                None => unmodelled.push(year),
                Some(index) => points.push(MeasuredYear {
                    year,
                    index,
                    measured_t: methane_t,
                    modelled_t: run.collected_t[index],
                }),
            }
        }
        let mut warnings = Vec::new();
        if !zero.is_empty() {
            warnings.push(msg!(
                "The measurement of zero in {years} is left out: it shows that collection was off, not how much gas there was. If collection has stopped for good, set its efficiency to 0 from then.",
                years = year_spans(&zero)
            ));
        }
        if !unmodelled.is_empty() {
            warnings.push(msg!(
                "The gas measured in {years} contradicts the model, which collects none then, and is left out. Check the years of waste and of collection.",
                years = year_spans(&unmodelled)
            ));
        }
        warnings.extend(jumps(&points));
        warnings.extend(far_from_model(&points));
        Self { points, warnings }
    }
}

fn jumps(points: &[MeasuredYear]) -> Option<Message> {
    let pairs: Vec<Message> = (points.windows(2))
        .filter(|pair| (pair[1].gap() - pair[0].gap()).abs() > JUMP.ln())
        .map(|pair| msg!("of {year} and {next_year}", year = pair[0].year, next_year = pair[1].year))
        .collect();
    (!pairs.is_empty()).then(|| {
        msg!(
            "The measurements {of_years} contradict each other. Even allowing for the waste, they differ by more than a factor of {factor}.",
            of_years = Message::list(Joint::Comma, pairs),
            factor = exactly(JUMP),
        ).advise(text!("Check them, or enter any change in collection efficiency."))
    })
}

fn far_from_model(points: &[MeasuredYear]) -> Option<Message> {
    let last = points.last().filter(|last| last.gap().abs() > FAR.ln())?;
    let (year, factor) = (last.year, last.gap().abs().min(700.0).exp());
    Some(match (last.gap() > 0.0, (factor <= 1e6).then(|| grouped(factor, 0))) {
        (true, Some(factor)) => msg!(
            "The measurement of {year} is {factor} times above the model. Check its unit, and the waste.",
            year,
            factor
        ),
        (false, Some(factor)) => msg!(
            "The measurement of {year} is {factor} times below the model. Check its unit, and the waste.",
            year,
            factor
        ),
        (true, None) => msg!(
            "The measurement of {year} is over a million times above the model. Check its unit, and the waste.",
            year
        ),
        (false, None) => msg!(
            "The measurement of {year} is over a million times below the model. Check its unit, and the waste.",
            year
        ),
    })
}
