//! Gas by year, as charts and tables in the chosen units.

use super::{FlowUnit, GasUnits};
use crate::{
    base::{
        message::{Joint, Message, Text},
        numbers::whole_percent,
        series::{peak, scaled},
        units::{self, Unit},
    },
    engine::{models::ExtraSeries, run::Run, study::Study},
    present::{Chart, Column, Mark, Precision, Series, Table, phrases::temperature},
};

const GREY: usize = 7;

/// Turns tonnes of methane a year into one unit.
struct Measure {
    unit: Unit,
    /// `None` for a mass, which is given for the methane alone.
    temperature: Option<Message>,
    methane: f64,
    /// The whole gas for a volume, and the methane for a mass.
    gas: f64,
}

impl Measure {
    fn of(study: &Study, unit: FlowUnit) -> Self {
        let (reference, conditions) = (unit.reference(study), &study.site.conditions);
        let methane = reference.map_or(1.0, |reference| reference.methane_m3_h(1.0));
        Self {
            unit: unit.unit(),
            temperature: reference.map(|reference| temperature(reference, conditions.system)),
            methane,
            gas: if reference.is_some() { methane / conditions.gas.methane_fraction } else { 1.0 },
        }
    }

    /// Each of the units, once.
    fn each(study: &Study, units: GasUnits) -> Vec<Self> {
        let mut units = units.0.map(|unit| unit.as_offered(study.site.conditions.system)).to_vec();
        units.dedup();
        units.into_iter().map(|unit| Self::of(study, unit)).collect()
    }

    fn is_volume(&self) -> bool {
        self.temperature.is_some()
    }

    fn either(&self, of_volume: Text, of_mass: Text) -> Text {
        if self.is_volume() { of_volume } else { of_mass }
    }

    fn stated(&self, label: impl Into<Message>) -> Message {
        match &self.temperature {
            Some(temperature) => msg!("{label} at {temperature}", label = label.into(), temperature),
            None => label.into(),
        }
    }

    /// The whole gas if it is a volume, and then the methane.
    fn generated(&self, run: &Run, name: impl Fn(Text) -> Message) -> Vec<Column> {
        let column = |label, factor| {
            Column::numbers(self.stated(name(label)), self.unit, scaled(&run.methane_t, factor))
        };
        let gas = self.is_volume().then(|| column(text!("Gas generated"), self.gas));
        gas.into_iter().chain([column(text!("Methane generated"), self.methane)]).collect()
    }

    /// What is collected, what wells would collect where there are none, and what was measured.
    fn recovered(&self, study: &Study) -> Vec<Series> {
        let (site, run) = (&study.site, study.lead());
        let mut series = Vec::new();
        if site.first_wells().is_some() {
            let label = self.either(text!("Gas collected"), text!("Methane collected"));
            series.push(Series::new(label, Mark::Line, 2, scaled(&run.collected_t, self.gas)));
        }
        if site.has_part_without_wells() {
            let label =
                self.either(text!("Gas that wells would collect"), text!("Methane that wells would collect"));
            series.push(Series::new(label, Mark::Dashed, 2, scaled(&run.collectable_t, self.gas)));
        }
        let mut measured = vec![None; site.history.len()];
        for point in &site.measured {
            if let Some(index) = site.history.index(point.year) {
                measured[index] = Some(point.methane_t * self.gas);
            }
        }
        if measured.iter().any(Option::is_some) {
            series.push(Series::new(
                self.either(text!("Gas measured"), text!("Methane measured")),
                Mark::Points,
                1,
                measured,
            ));
        }
        series
    }

    fn chart(&self, study: &Study, title: Text, axis: Text, series: Vec<Series>) -> Chart {
        Chart {
            title: title.into(),
            axis: self.stated(axis),
            unit: self.unit,
            years: study.site.history.years(),
            series,
        }
    }
}

/// The first model's gas, generated and collected, against what was measured.
pub fn lead_chart(study: &Study, units: GasUnits) -> Chart {
    let (run, measure) = (study.lead(), Measure::of(study, units.0[0]));
    let mut series: Vec<Series> = band(study, run, 0, measure.gas).into_iter().collect();
    let generated = measure.either(text!("Gas generated"), text!("Methane generated"));
    series.push(Series::new(generated, Mark::Line, 0, scaled(&run.methane_t, measure.gas)));
    if measure.is_volume() {
        series.push(Series::new(
            text!("Methane generated"),
            Mark::Line,
            3,
            scaled(&run.methane_t, measure.methane),
        ));
    }
    series.extend(measure.recovered(study));
    let title =
        measure.either(text!("Gas generated and collected"), text!("Methane generated and collected"));
    measure.chart(study, title, measure.either(text!("Flow"), text!("Methane")), series)
}

/// The first model's peak, in the chart's unit.
pub fn peak_sentence(study: &Study, units: GasUnits) -> Option<Message> {
    let (measure, (index, tonnes)) = (Measure::of(study, units.0[0]), peak(&study.lead().methane_t)?);
    let amount = measure.unit.amount(tonnes * measure.gas, study.site.conditions.system);
    let year = study.site.history.year(index);
    Some(if measure.is_volume() {
        let share = whole_percent(study.site.conditions.gas.methane_fraction);
        let peak = msg!("Gas generation peaks in {year}, at about {amount}.", year, amount);
        Message::list(Joint::Space, [peak, msg!("Methane makes up {share} of it.", share)])
    } else {
        msg!("Methane generation peaks in {year}, at about {amount}.", year, amount)
    })
}

pub fn comparison_chart(study: &Study, units: GasUnits) -> Chart {
    let (measure, runs) = (Measure::of(study, units.0[0]), || study.runs.iter().enumerate());
    let bands = runs().filter_map(|(colour, run)| band(study, run, colour, measure.methane));
    // Past the palette's end, dashes tell the lines apart.
    let mark = |index: usize| if index > GREY { Mark::Dashed } else { Mark::Line };
    let lines = runs().map(|(index, run)| {
        Series::new(&run.name, mark(index), index, scaled(&run.methane_t, measure.methane))
    });
    measure.chart(study, text!("Methane generated, by model"), text!("Methane"), bands.chain(lines).collect())
}

/// The band between a model's minimum and maximum, if it gives them.
fn band(study: &Study, run: &Run, colour: usize, factor: f64) -> Option<Series> {
    let edge = |is_edge: fn(&ExtraSeries) -> bool| {
        let extra = run.plan.extras.iter().position(|extra| is_edge(&extra.series))?;
        Some(scaled(&run.extra(&study.site, extra), factor))
    };
    let low = edge(|series| matches!(series, ExtraSeries::Least(_)))?;
    let high = edge(|series| matches!(series, ExtraSeries::Most(_)))?;
    let model = &run.name;
    let edges = [msg!("{model}, minimum", model), msg!("{model}, maximum", model)];
    Some(Series::new(msg!("{model}, range", model), Mark::Band { low, edges }, colour, high))
}

pub fn lead_table(study: &Study, units: GasUnits) -> Table {
    let (site, run, measures) = (&study.site, study.lead(), Measure::each(study, units));
    let mut columns = vec![
        Column::years(text!("Year"), site.history.years()),
        Column::numbers(text!("Waste"), units::TONNES, run.history(site).totals()).whole(),
    ];
    columns.extend(measures.iter().flat_map(|measure| measure.generated(run, Message::from)));
    if site.first_wells().is_some() {
        let shares = run.efficiency.iter().copied();
        columns.push(
            Column::numbers(text!("Share collected"), units::PERCENT, shares).precision(Precision::Each),
        );
    }
    let main = &measures[0];
    let recovered = main.recovered(study).into_iter();
    columns
        .extend(recovered.map(|series| Column::numbers(main.stated(series.label), main.unit, series.values)));
    let extras = run.plan.extras.iter().enumerate();
    columns.extend(
        extras.map(|(index, extra)| Column::numbers(extra.label, extra.unit, run.extra(site, index))),
    );
    Table::new(text!("Results by year"), columns)
}

pub fn comparison_table(study: &Study, units: GasUnits) -> Table {
    let mut columns = vec![Column::years(text!("Year"), study.site.history.years())];
    for measure in Measure::each(study, units) {
        for run in &study.runs {
            columns
                .extend(measure.generated(run, |label| msg!("{model}: {label}", model = &run.name, label)));
        }
    }
    Table::new(text!("Every model by year"), columns)
}
