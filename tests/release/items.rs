//! Every public Rust item of the release. This file stops compiling if one goes or changes its type.

use midden::{
    Answer, Appraisal, Band, Choices, CubicMetres, Error, Estimate, Forecast, ForecastOptions, Model,
    ModelEstimate, Portfolio, Project, Question, SiteSummary, Stream, Tonnes, WasteReading, WasteYear,
};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};
use std::{
    collections::BTreeMap,
    fmt::Debug,
    hash::Hash,
    iter::Sum,
    ops::{Add, Mul, Sub},
    panic::{RefUnwindSafe, UnwindSafe},
};

type Outcome<T> = Result<T, Error>;
type Yearly = Vec<Tonnes>;
type Sentences = Vec<String>;

const _: fn(&Project) -> Outcome<Estimate> = midden::estimate;
const _: fn(&Project, ForecastOptions) -> Outcome<Forecast> = midden::forecast;
const _: fn(&Project) -> Outcome<Appraisal> = midden::appraise;
const _: fn(&Project) -> Outcome<Portfolio> = midden::portfolio;
const _: fn(&[u8], &str, &Choices) -> Outcome<WasteReading> = midden::read_waste;

const _: fn(Vec<WasteYear>, [Model; 1]) -> Project = Project::new;
const _: fn(Project, &str, Value) -> Project = Project::with;
const _: fn(Project, &str, f64) -> Project = Project::with;
const _: fn(&str) -> Outcome<Project> = Project::from_json;
const _: fn(&Project) -> String = Project::to_json;
const _: fn(&str) -> Model = Model::new;
const _: fn(Model, &str, Value) -> Model = Model::with;
const _: fn(Model, &str, Vec<f64>) -> Model = Model::with;
const _: fn(i32, Tonnes) -> WasteYear = WasteYear::new;
const _: fn(i32, BTreeMap<Stream, Tonnes>) -> WasteYear = WasteYear::by_stream;
const _: fn(&WasteYear) -> i32 = WasteYear::year;
const _: fn(&WasteYear) -> Tonnes = WasteYear::total;
const _: fn(&WasteYear) -> Option<(Stream, Tonnes)> = |row| row.streams().next();
const _: fn(ForecastOptions, u64) -> ForecastOptions = ForecastOptions::draws;
const _: fn(ForecastOptions, u64) -> ForecastOptions = ForecastOptions::seed;
const _: fn() -> Choices = Choices::new;
const _: fn(Choices, &str, String) -> Choices = Choices::with;
const _: fn(Choices, &str, Vec<String>) -> Choices = Choices::only;
const _: fn(Choices, &Question, i32) -> Choices = Choices::answer;
const _: fn(&Error) -> &str = Error::place;
const _: fn(&Error) -> &str = Error::cause;
const _: fn(f64) -> Tonnes = Tonnes;
const _: fn(f64) -> CubicMetres = CubicMetres;

macro_rules! implements {
    ([$($bounds:tt)+]: $($item:ty),+) => {
        const _: () = {
            const fn check<T: $($bounds)+>() {}
            $(check::<$item>();)+
        };
    };
}

implements!([Debug + Clone + PartialEq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static]:
    Answer, Appraisal, Band, Choices, CubicMetres, Error, Estimate, Forecast, ForecastOptions, Model,
    ModelEstimate, Portfolio, Project, Question, SiteSummary, Stream, Tonnes, WasteReading, WasteYear);
implements!([Serialize]:
    Answer, Appraisal, Band, Choices, CubicMetres, Estimate, Forecast, Model, ModelEstimate, Portfolio,
    Project, Question, SiteSummary, Stream, Tonnes, WasteReading, WasteYear);
implements!([DeserializeOwned]:
    Answer, Band, Choices, CubicMetres, Forecast, ForecastOptions, Model, Portfolio, Project, Question,
    SiteSummary, Stream, Tonnes, WasteYear);
implements!([Default]: Band, Choices, CubicMetres, ForecastOptions, Portfolio, Project, Tonnes);
implements!([Copy]: CubicMetres, ForecastOptions, Stream, Tonnes);
implements!([PartialOrd + Sum + Add<Output = T> + Sub<Output = T> + Mul<f64, Output = T>]: CubicMetres, Tonnes);
implements!([Ord + Hash]: Stream);
implements!([Eq + std::error::Error]: Error);

/// Checks the type of each field. Gives their names, which are also their keys in JSON.
macro_rules! fields {
    ($item:ty { $($field:ident: $type:ty),+ $(,)? }) => {{
        $(let _: fn($item) -> $type = |item| item.$field;)+
        [$(stringify!($field)),+]
    }};
}

#[track_caller]
fn assert_keys<const N: usize>(result: &impl Serialize, keys: [&str; N]) {
    let json = serde_json::to_value(result).unwrap();
    assert_eq!(keys.into_iter().find(|key| json.get(key).is_none()), None);
}

fn project() -> Project {
    Project::from_json(include_str!("../frozen/project-1.json")).unwrap()
}

#[test]
fn an_estimate_keeps_its_fields() {
    let estimate = midden::estimate(&project()).unwrap();
    let keys = fields!(Estimate {
        years: Vec<i32>, waste_t: Yearly, models: Vec<ModelEstimate>, warnings: Sentences,
    });
    assert_keys(&estimate, keys);
    let keys = fields!(ModelEstimate {
        kind: String, name: String, reference_celsius: f64, gas_m3: Vec<CubicMetres>,
        methane_m3: Vec<CubicMetres>, methane_t: Yearly, collected_methane_t: Yearly,
        oxidised_methane_t: Yearly, emitted_methane_t: Yearly, co2_t: Yearly, nmoc_t: Yearly,
        lifetime_methane_t: Option<Tonnes>, extras: BTreeMap<String, Vec<f64>>, assumptions: Sentences,
    });
    assert_keys(&estimate.models[0], keys);
}

#[test]
fn a_forecast_keeps_its_fields() {
    let forecast = midden::forecast(&project(), ForecastOptions::default()).unwrap();
    let keys = fields!(Forecast {
        years: Vec<i32>, collected_methane_t: Band, notes: Sentences, warnings: Sentences,
    });
    assert_keys(&forecast, keys);
    assert_keys(&forecast.collected_methane_t, fields!(Band { p10: Yearly, p50: Yearly, p90: Yearly }));
}

#[test]
fn an_appraisal_keeps_its_fields() {
    let keys = fields!(Appraisal {
        capacity_kw: f64, units: u64, wells: u64, capital: f64, npv: f64, irr: Option<f64>,
        payback_years: Option<f64>, discounted_payback_years: Option<f64>, levelised_cost: Option<f64>,
        break_even_price: Option<f64>, years: Vec<i32>, cash_flow: Vec<f64>, net_kwh: Vec<f64>,
        heat_kwh: Vec<f64>, running_cost: Vec<f64>, warnings: Sentences,
    });
    assert_keys(&midden::appraise(&project()).unwrap(), keys);
}

#[test]
fn a_portfolio_keeps_its_fields() {
    let portfolio = midden::portfolio(&project()).unwrap();
    let keys = fields!(Portfolio {
        years: Vec<i32>, waste_t: Yearly, methane_t: Yearly, collected_methane_t: Yearly,
        emitted_methane_t: Yearly, year: i32, sites: Vec<SiteSummary>, warnings: Sentences,
    });
    assert_keys(&portfolio, keys);
    let keys = fields!(SiteSummary {
        index: usize, name: String, first_year: i32, peak_year: Option<i32>, waste_in_place_t: Tonnes,
        methane_t: Tonnes, collected_methane_t: Tonnes, emitted_methane_t: Tonnes,
        measured_over_modelled: Option<f64>,
    });
    assert_keys(&portfolio.sites[0], keys);
}

#[test]
fn a_reading_keeps_its_fields() {
    let reading = midden::read_waste(b"Year,Tons\n2020,5", "waste.csv", &Choices::new()).unwrap();
    let keys = fields!(WasteReading {
        waste: Option<Vec<WasteYear>>, notes: Sentences, questions: Vec<Question>,
    });
    assert_keys(&reading, keys);
    // Only a question about a filter has a column.
    fields!(Question { column: Option<String> });
    let question = &reading.questions[0];
    assert_keys(question, fields!(Question { text: String, key: String, options: Vec<Answer> }));
    assert_keys(&question.options[0], fields!(Answer { value: String, label: String }));
}

#[test]
fn an_error_keeps_its_variants_and_their_fields() {
    let invalid = midden::estimate(&project().with("oxidation", -1)).unwrap_err();
    let limit = midden::forecast(&project(), ForecastOptions::default().draws(100_001)).unwrap_err();
    assert!(matches!(&invalid, Error::Invalid { place, .. } if place == "oxidation"));
    assert!(matches!(&limit, Error::Limit { place, .. } if place == "draws"));
    for error in [invalid, limit] {
        let (place, cause): (String, String) = match error.clone() {
            Error::Invalid { place, cause, .. } | Error::Limit { place, cause, .. } => (place, cause),
            other => panic!("{other:?}"),
        };
        assert_eq!((error.place(), error.cause()), (place.as_str(), cause.as_str()));
        assert_eq!(error.to_string(), format!("{place}: {cause}"));
    }
}

#[test]
fn streams_keep_their_keys() {
    use Stream::*;
    #[rustfmt::skip]
    let streams = [
        Mixed, Household, Commercial, Industrial, Bulky, Sweepings, Demolition, Sludge, Agricultural,
        CompostingResidue, Shredder, Soil, Food, Garden, Paper, Wood, Textiles, Nappies, Inert,
    ];
    let keys = "mixed household commercial industrial bulky sweepings demolition sludge agricultural \
                composting_residue shredder soil food garden paper wood textiles nappies inert";
    assert_eq!(json!(streams), keys.split(' ').collect::<Value>());
}

#[test]
fn every_import_choice_is_still_known() {
    let choices = json!({
        "unit": ["tonnes", "short_tons", "long_tons", "kg", "lb", "thousand_tonnes", "thousand_short_tons",
                 "ten_thousand_tonnes", "million_tonnes", "million_short_tons"],
        "gas_unit": ["m3_h", "nm3_h", "scfm", "mmscfd", "m3_day", "nm3_day", "m3", "nm3", "scf", "mmscf",
                     "methane_t", "methane_short_tons"],
        "decimal_mark": ["point", "comma"], "date_order": ["day_first", "month_first", "year_first"],
        "fiscal_year": ["start", "end"], "ranges": ["each_year", "spread"],
        "gaps": ["empty", "interpolate", "repeat"], "duplicates": ["add", "first", "last"],
        "totals": ["parts", "totals"], "subtotals": ["leave_out", "add"],
        "cumulative": ["differences", "as_given"], "unreadable": ["skip"],
        "header_row": [1], "year": [2020], "population": [1000], "density": [0.8], "days_a_year": [300],
        "methane_percent": [50], "encoding": ["utf-8"], "sheet": [null], "date_column": ["Year"],
        "amount_column": ["Tonnes", ["Tonnes"], "*"], "stream_column": ["Type"], "site_column": ["Site"],
        "methane_column": [null], "where": [{ "Site": "North" }], "streams": [{ "Bins": "household" }],
    });
    let file = b"Year,Site,Type,Tonnes\n2020,North,Bins,5\n2021,North,Bins,7";
    for (key, values) in choices.as_object().unwrap() {
        for value in values.as_array().unwrap() {
            let reading = midden::read_waste(file, "waste.csv", &Choices::new().with(key, value.clone()));
            assert!(reading.is_ok(), "{key} {value}: {reading:?}");
        }
    }
}
