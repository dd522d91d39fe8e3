//! The baro-pneumatic estimate: the log with its fit, and the gas against the model's curve.

use crate::{
    base::{
        message::{Joint, Message},
        numbers::{percent, roughly, rounded},
        units::{self, System, Unit},
    },
    engine::{
        plant::units::PRESSURE,
        pressure_test::{AgainstModel, LAG, LogFit, PressureReading, PressureTest},
        study::Study,
    },
    import::read_pressure_log,
    present::blocks::{Block, Chart, Figure, Mark, Plot, Section, Series, Table},
    project::{Model, Project, form::Form},
};

/// A longer log is drawn from evenly spaced readings. The fit uses them all.
const MOST_POINTS: usize = 500;
/// Beyond this lag, the simple equation gives several per cent too much.
const LONG_LAG_MINUTES: f64 = 60.0;

#[derive(Debug, Clone, PartialEq)]
pub struct PressureTestResults {
    pub section: Section,
    /// The first model scaled to the test, unless it cannot be or agrees already.
    pub scaled: Option<Model>,
}

/// `None` until there is a log, or both typed figures.
pub fn pressure_test_results(project: &Project, study: &Study) -> Option<PressureTestResults> {
    let mut results =
        PressureTestResults { section: Section::new(text!("Pressure test"), Vec::new()), scaled: None };
    let verdict = add_results(&mut results, project, study).unwrap_or_else(Some)?;
    results.section.blocks.insert(0, Block::Verdict(verdict));
    Some(results)
}

/// Adds as much as can be worked out, and gives the verdict. An error says why there is no estimate.
fn add_results(
    results: &mut PressureTestResults,
    project: &Project,
    study: &Study,
) -> Result<Option<Message>, Message> {
    let (system, blocks) = (project.units, &mut results.section.blocks);
    let (test, fields) = Form::read("pressure_test", &project.pressure_test, PressureTest::read)
        .map_err(|error| error.message(system))?;
    let (response, lag_error) = match (&test.log, test.typed) {
        (Some(log), _) => {
            let readings = read_pressure_log(log, test.probe)?;
            let fit = LogFit::of(&readings);
            blocks.extend(log_plots(&readings, fit.as_ref().ok()).into_iter().flatten().map(Block::Plot));
            fit.map(|fit| (fit.response, Some(fit.lag_error_minutes)))?
        }
        (None, Some(typed)) => (typed, None),
        (None, None) => return Ok(None),
    };
    let against = AgainstModel::of(&test, response, project, study)?;
    let (agrees, scaled) = ((against.ratio() - 1.0).abs() < 1e-3, against.scaled_model(project, study));
    let mut notes = vec![
        msg!(
            "The result is in proportion to the porosity, which is taken as {porosity} and is seldom known to better than a third. It holds only if the wells were off.",
            porosity = percent(test.porosity)
        ),
        msg!(
            "The test measures the gas generated, not the gas collected, so the forecast does not use it. Scaling the model changes its yield and not its decay rate."
        ),
    ];
    notes.extend((test.column_pa == 0.0).then(|| {
        msg!("A buried absolute sensor also feels the weight of the gas above it, about 110 Pa in 9 m. If you used one, enter its depth under Corrections.")
    }));
    let long_lag = (response.lag_minutes > LONG_LAG_MINUTES)
        .then(|| msg!("The lag is over an hour. With such a long lag, this method overestimates the gas."));
    let unscalable = scaled.is_none().then(|| {
        msg!("No yield within its range makes this model give that much gas. Check the volume, the porosity and the waste.")
    });
    let warnings =
        long_lag.into_iter().chain(unscalable).chain(fields.iter().filter_map(|field| field.warning(system)));
    blocks.splice(
        0..0,
        [
            Block::Figures(figures(&against, lag_error, system)),
            Block::Warnings(warnings.collect()),
            Block::Chart(curve(&against, study)),
        ],
    );
    blocks.push(Block::Notes(notes));
    blocks.push(Block::Method {
        title: msg!("How the pressure test is worked out"),
        equations: vec![msg!("Gas generated = porosity × volume × mean excess pressure / (air pressure × lag)")],
        notes: vec![msg!("From Darcy's law (Momo 2009, section 3.3), for waste on a sealed base. A log's lag is found by regression on sines of 12 and 24 hours.")],
        values: Table::of_fields(text!("Pressure test inputs"), &fields, system),
    });
    results.scaled = scaled.filter(|_| !agrees);
    Ok(Some(verdict(&against, study, agrees, system)))
}

fn verdict(against: &AgainstModel, study: &Study, agrees: bool, system: System) -> Message {
    let about = |value, unit: Unit| unit.amount(value, system);
    let found = msg!(
        "By the pressure test, the waste generates about {methane} of methane in {year}.",
        methane = about(against.methane_t, units::TONNES_A_YEAR),
        year = against.year
    );
    let model = &study.lead().name;
    let comparison = if agrees {
        msg!("{model} gives the same.", model)
    } else {
        msg!("That is {ratio} times what {model} gives.", ratio = roughly(against.ratio()), model)
    };
    Message::list(Joint::Space, [found, comparison])
}

fn figures(against: &AgainstModel, lag_error: Option<f64>, system: System) -> Vec<Figure> {
    let lag_note = lag_error.map(|error| msg!("± {error} from noise", error = roughly(2.0 * error)));
    vec![
        Figure::number(text!("Gas generated"), against.gas_m3_h, units::M3_AN_HOUR, system)
            .note(text!("as it is in the waste")),
        Figure::number(text!("Excess pressure"), against.response.excess_pa, PRESSURE, system),
        Figure::number(text!("Lag"), against.response.lag_minutes, LAG.unit, system)
            .note(lag_note.unwrap_or_default()),
        Figure::number(text!("Waste volume"), against.volume_m3, units::WASTE_M3, system),
    ]
}

fn curve(against: &AgainstModel, study: &Study) -> Chart {
    let (years, run) = (study.site.history.years(), study.lead());
    let point = years.iter().map(|year| (*year == against.year).then_some(against.methane_t));
    Chart {
        title: msg!("The test against the model"),
        axis: msg!("Methane generated"),
        unit: units::TONNES_A_YEAR,
        series: vec![
            Series::new(&run.name, Mark::Line, 0, run.methane_t.iter().copied()),
            Series::new(text!("Pressure test"), Mark::Points, 1, point),
        ],
        years,
    }
}

/// Both pressures, and their difference with its fit. `None` if the log has no length.
fn log_plots(readings: &[PressureReading], fit: Option<&LogFit>) -> Option<[Plot; 2]> {
    let hours = readings.last().map(|last| last.hours).filter(|hours| *hours > 0.0)?;
    let mean_pa = readings.iter().map(|reading| reading.air_pa).sum::<f64>() / readings.len() as f64;
    let sample = readings.iter().step_by(readings.len().div_ceil(MOST_POINTS));
    let line = |label, colour, value: &dyn Fn(&PressureReading) -> f64| {
        Series::new(label, Mark::Line, colour, sample.clone().map(value))
    };
    let plot = |title, axis, series| Plot {
        title,
        axis,
        unit: PRESSURE,
        across: msg!("Time from the first reading"),
        across_unit: Unit::of(text!("h")),
        places: sample.clone().map(|reading| reading.hours).collect(),
        series,
        landmark: None,
    };
    let title = plural!(
        readings.len(),
        "The log: {n} reading over {hours} hours",
        "The log: {n} readings over {hours} hours",
        hours = rounded(hours.round())
    );
    let both = vec![
        line(text!("Air"), 0, &|reading| reading.air_pa - mean_pa),
        line(text!("Probe"), 1, &|reading| reading.probe_pa - mean_pa),
    ];
    let mut excess = vec![line(text!("Logged"), 1, &|reading| reading.probe_pa - reading.air_pa)];
    excess.extend(fit.map(|fit| line(text!("Fitted"), 0, &|reading| fit.excess_at(reading.hours))));
    Some([
        plot(title, msg!("Above mean air pressure"), both),
        plot(msg!("Probe minus air"), msg!("Excess pressure"), excess),
    ])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::quantity::Reference;

    fn results(project: &Project) -> Option<PressureTestResults> {
        pressure_test_results(project, &Study::of(project).unwrap())
    }

    fn site(kind: &str) -> Project {
        let site = Project::from_json(
            r#"{ "waste": [{ "year": 2000, "tonnes": 2e5 }], "closure_year": 2019, "as_of": 2020, "models": [] }"#,
        );
        let test =
            [("excess_pa", 242.35), ("lag_minutes", 16.02), ("volume_m3", 332_862.5), ("waste_c", 0.0)];
        test.into_iter().fold(site.unwrap().with_models([Model::new(kind)]), |site, (key, value)| {
            site.with_pressure_test(key, value)
        })
    }

    #[test]
    fn a_scaled_model_generates_what_the_test_found() {
        for kind in ["landgem", "ipcc", "tno_second_order", "china"] {
            let scaled = site(kind).with_models(results(&site(kind)).unwrap().scaled);
            let methane_t = Study::of(&scaled).unwrap().lead().methane_t[20];
            assert!((Reference::NORMAL.methane_m3_h(methane_t) / 0.5 - 1789.1 / 2.0).abs() < 0.1, "{kind}");
            let again = results(&scaled).unwrap();
            assert!(
                again.scaled.is_none()
                    && again.section.verdict().unwrap().english().ends_with("gives the same.")
            );
        }
    }

    #[test]
    fn a_test_that_gives_no_estimate_says_why() {
        let verdict = |project: Project| results(&project).unwrap().section.verdict().unwrap().english();
        assert!(verdict(site("landgem").with_pressure_test("sensor_depth_m", 25)).contains("shows no gas"));
        assert!(verdict(site("landgem").with_pressure_test("year", 1990)).contains("no gas in 1990"));
        assert!(verdict(site("landgem").with_pressure_test("log", "0,1013,1015")).contains("too short"));
        assert_eq!(results(&site("landgem").with_pressure_test("lag_minutes", 0)).unwrap().scaled, None);
    }
}
