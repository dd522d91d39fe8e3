//! The forecast as the page and the report show it: the band, a total over some years, and what moves that total.

use super::{
    Setup,
    band::Forecast,
    draws::{Draws, Source},
    quantiles::by_sorting,
    ranges::{P90, Ranges},
};
use crate::{
    base::{
        error::{Error, Result},
        job::{Job, Progress},
    },
    engine::waste::Feed,
    project::Project,
};
use serde::{Deserialize, Serialize};
use std::ops::Range;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Outlook {
    pub forecast: Forecast,
    pub model: String,
    /// What the model collects as entered, t of methane a year.
    pub modelled_t: Vec<f64>,
    pub readings: Vec<Reading>,
    /// The flow of gas, m³/h at `celsius`, that a tonne of methane a year makes.
    pub flow_per_tonne: f64,
    pub celsius: f64,
    /// The first and last year of the total.
    pub span: (i32, i32),
    /// P10, P50 and P90 of the methane collected over the span, t.
    pub total_t: [f64; 3],
    /// The total with every input in the middle of its range.
    pub middle_t: f64,
    /// Widest first.
    pub swings: Vec<Swing>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub year: i32,
    pub methane_t: f64,
    /// Its share in the gap that is carried forward, unless it was left out.
    pub weight: Option<f64>,
}

/// The total with one input at its P10 and at its P90, and the others in the middle.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Swing {
    pub label: String,
    pub at_low_t: f64,
    pub at_high_t: f64,
}

impl Swing {
    fn width(&self) -> f64 {
        (self.at_high_t - self.at_low_t).abs()
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct OutlookJob(pub Project);

impl Job for OutlookJob {
    const NAME: &'static str = "forecast";
    type Output = Outlook;

    fn run(self, _file: &[u8], progress: Progress) -> Result<Outlook> {
        Outlook::of(&self.0, progress)
    }
}

impl Outlook {
    pub fn of(project: &Project, progress: Progress) -> Result<Self> {
        let setup = Setup::reaching(project, i32::MIN)?;
        let (history, gas) = (&setup.site.history, &setup.site.conditions.gas);
        let Ranges { from_year, span_years, .. } = setup.ranges;
        let Some(from) = history.index(from_year) else {
            let cause = format!(
                "The total must start within the results, {} to {}",
                history.first_year,
                history.last_year()
            );
            return Err(Error::invalid("uncertainty.from_year", cause));
        };
        let span = from..(from + span_years as usize).min(history.len());

        let draws = Draws::random(&setup);
        let forecast = Forecast::of(project, &setup, &draws, progress)?;
        let reference = gas.shown_at.unwrap_or(setup.run.kind.reference);
        let middle_t = Draws::single(&setup, Source::Gap, 0.0).totals(span.clone())[0];
        Ok(Self {
            model: setup.run.name.clone(),
            modelled_t: setup.run.collected_t[..forecast.years.len()].to_vec(),
            readings: readings(&setup),
            flow_per_tonne: reference.methane_m3_h(1.0) / gas.methane_fraction,
            celsius: reference.celsius,
            span: (from_year, history.year(span.end - 1)),
            total_t: by_sorting(draws.totals(span.clone())),
            swings: swings(&setup, &span, middle_t),
            middle_t,
            forecast,
        })
    }
}

fn readings(setup: &Setup) -> Vec<Reading> {
    let weights = setup.filter.as_ref().map(|filter| filter.weights()).unwrap_or_default();
    (setup.site.measured.iter())
        .map(|measured| {
            let used = setup.record.points.iter().position(|point| point.year == measured.year);
            Reading {
                year: measured.year,
                methane_t: measured.methane_t,
                weight: used.map(|index| weights[index]),
            }
        })
        .collect()
}

fn swings(setup: &Setup, span: &Range<usize>, middle_t: f64) -> Vec<Swing> {
    let (tonnage, gap) = match setup.filter {
        Some(_) => ("Tonnage still to come", "Wander from the model"),
        None => ("Tonnage", "Gap between model and site"),
    };
    let general = [
        (Source::Gap, gap),
        (Source::Tonnage, tonnage),
        (Source::Decay, "Decay rate"),
        (Source::Yield, "Yield"),
        (Source::Collection, "Collection efficiency"),
    ];
    let compositions = setup.parts.feeds.iter().enumerate().map(|(index, feed)| {
        let label = match feed {
            Feed::Total => "Composition".to_owned(),
            Feed::Stream(stream) => format!("Composition: {}", stream.label().to_lowercase()),
            Feed::Material(material) => format!("Composition: {}", material.key()),
        };
        (Source::Composition(index), label)
    });
    let total = |source, deviate| Draws::single(setup, source, deviate).totals(span.clone())[0];
    let mut swings: Vec<Swing> = (general.into_iter().map(|(source, label)| (source, label.to_owned())))
        .chain(compositions)
        .map(|(source, label)| Swing { label, at_low_t: total(source, -P90), at_high_t: total(source, P90) })
        .filter(|swing| swing.width() > 1e-4 * middle_t)
        .collect();
    swings.sort_by(|a, b| b.width().total_cmp(&a.width()));
    swings
}
