//! The forecast as the page and the report show it: the band, a total over some years, and what moves that total.

use super::{
    band::ForecastBand,
    draws::{Draws, UncertainInput},
    inputs::ForecastInputs,
    paths::narrowing,
    quantiles::by_sorting,
    range::P90,
    uncertainty::Uncertainty,
};
use crate::{
    base::{
        error::{Error, Result},
        message::Message,
        progress::Progress,
        sorting::SharedSort,
    },
    engine::{plant::years::plant_years, site::Site, waste::Feed},
    project::Project,
};
use serde::{Deserialize, Serialize};
use std::ops::Range;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ForecastSummary {
    pub band: ForecastBand,
    pub model: Message,
    /// What the model collects as entered, t of methane a year.
    pub modelled_t: Vec<f64>,
    pub readings: Vec<WeightedMeasurement>,
    /// The flow of gas, m³/h at `celsius`, that a tonne of methane a year makes.
    pub flow_per_tonne: f64,
    pub celsius: f64,
    /// The first and last year of the total.
    pub span: (i32, i32),
    /// P10, P50 and P90 of the methane collected over the span, t.
    pub total_t: [f64; 3],
    /// The total with every input in the middle of its range.
    pub middle_t: f64,
    /// A site without wells is shown with wells from this year, in which its plant would start.
    pub assumed_wells: Option<i32>,
    /// Widest first.
    pub swings: Vec<Swing>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct WeightedMeasurement {
    pub year: i32,
    pub methane_t: f64,
    /// Its share in the gap that is carried forward, unless it was left out.
    pub weight: Option<f64>,
}

/// The total with one input at its P10 and at its P90, and the others in the middle.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Swing {
    pub label: Message,
    pub at_low_t: f64,
    pub at_high_t: f64,
}

impl Swing {
    fn width(&self) -> f64 {
        (self.at_high_t - self.at_low_t).abs()
    }
}

impl ForecastSummary {
    pub fn of(project: &Project, progress: Progress) -> Result<Self> {
        let mut inputs = ForecastInputs::of(project, Site::of(project)?)?;
        let assumed_wells = inputs
            .site
            .first_wells()
            .is_none()
            .then(|| *plant_years(project, &inputs.site, &inputs.run).start());
        if let Some(year) = assumed_wells {
            inputs.site.add_wells(year);
            inputs = ForecastInputs::of(project, inputs.site)?;
        }
        let (history, gas) = (&inputs.site.history, &inputs.site.conditions.gas);
        let Uncertainty { from_year, span_years, .. } = inputs.uncertainty;
        let Some(from) = history.index(from_year) else {
            let cause = msg!(
                "The total must start within the results, {first} to {last}",
                first = history.first_year,
                last = history.last_year(),
            );
            return Err(Error::invalid("uncertainty.from_year", cause));
        };
        let span = from..(from + span_years as usize).min(history.len());

        let draws = Draws::random(&inputs);
        let band = ForecastBand::of_draws(project, &inputs, &draws, progress)?;
        let reference = gas.shown_at.unwrap_or(inputs.run.kind.reference);
        let middle_t = Draws::single(&inputs, UncertainInput::Gap, 0.0).totals(span.clone())[0];
        Ok(Self {
            model: inputs.run.name.clone(),
            modelled_t: inputs.run.collected_t[..band.years.len()].to_vec(),
            readings: readings(&inputs),
            flow_per_tonne: reference.methane_m3_h(1.0) / gas.methane_fraction,
            celsius: reference.celsius,
            span: (from_year, history.year(span.end - 1)),
            total_t: by_sorting(draws.into_paths(&inputs).totals(span.clone())),
            swings: swings(&inputs, &span, middle_t),
            middle_t,
            assumed_wells,
            band,
        })
    }
}

fn readings(inputs: &ForecastInputs) -> Vec<WeightedMeasurement> {
    let weights = inputs.filter.as_ref().map(|filter| filter.weights()).unwrap_or_default();
    (inputs.site.measured.iter())
        .map(|measured| {
            let used = inputs.measurements.points.iter().position(|point| point.year == measured.year);
            WeightedMeasurement {
                year: measured.year,
                methane_t: measured.methane_t,
                weight: used.map(|index| weights[index]),
            }
        })
        .collect()
}

/// Good and bad years partly cancel, so the gap moves a total by less than it moves each year.
fn gap_narrowing(inputs: &ForecastInputs, span: &Range<usize>) -> f64 {
    let Some(filter) = &inputs.filter else { return 1.0 };
    let year = |index: usize| {
        let gap = filter.gap_at(index, filter.steps.partition_point(|step| step.point.index <= index));
        (inputs.run.collected_t[index] * gap.middle.min(50.0).exp(), gap)
    };
    narrowing(&span.clone().map(year).collect::<Vec<_>>())
}

fn swings(inputs: &ForecastInputs, span: &Range<usize>, middle_t: f64) -> Vec<Swing> {
    let (tonnage, gap) = match inputs.filter {
        Some(_) => (text!("Future tonnage"), text!("Site performance")),
        None => (text!("Tonnage"), text!("Gap between model and site")),
    };
    let general = [
        (UncertainInput::Gap, gap),
        (UncertainInput::Tonnage, tonnage),
        (UncertainInput::Decay, text!("Decay rate")),
        (UncertainInput::Yield, text!("Methane yield")),
        (UncertainInput::Collection, text!("Collection efficiency")),
    ];
    let compositions = inputs.waste.feeds.iter().enumerate().map(|(index, feed)| {
        let label = match feed {
            Feed::Total => msg!("Composition"),
            Feed::Stream(stream) => msg!("Composition: {waste}", waste = stream.label()),
            Feed::Material(material) => msg!("Composition: {waste}", waste = material.label()),
        };
        (UncertainInput::Composition(index), label)
    });
    let total = |source, deviate| Draws::single(inputs, source, deviate).totals(span.clone())[0];
    let mut swings: Vec<Swing> = (general.into_iter().map(|(source, label)| (source, Message::from(label))))
        .chain(compositions)
        .map(|(source, label)| {
            let reach = if source == UncertainInput::Gap { P90 * gap_narrowing(inputs, span) } else { P90 };
            Swing { label, at_low_t: total(source, -reach), at_high_t: total(source, reach) }
        })
        .filter(|swing| swing.width() > 1e-4 * middle_t)
        .collect();
    swings.order_by(|a, b| b.width().total_cmp(&a.width()));
    swings
}
