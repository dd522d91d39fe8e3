//! What the caller has decided about a file.

use super::{
    Question,
    text::{fold, streams},
};
use crate::base::{
    error::{Error, Result},
    limits,
    numbers::Readings,
};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

/// Stands for every value of a filter, or every column of amounts.
pub const ALL: &str = "*";

/// Answers to what a file leaves open. `docs/importing.md` lists the keys; none is required.
///
/// ```
/// let choices = midden::Choices::new().with("unit", "lb").only("site", "North Landfill");
/// ```
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Choices(Map<String, Value>);

/// A choice among fixed options, each a value and its label.
pub struct Topic {
    pub key: &'static str,
    pub label: &'static str,
    pub options: &'static [(&'static str, &'static str)],
}

/// A choice that is a number.
pub struct Figure {
    pub key: &'static str,
    pub label: &'static str,
    range: (f64, f64),
}

pub const UNIT: Topic = Topic {
    key: "unit",
    label: "Unit",
    options: &[
        ("tonnes", "Tonnes (1,000 kg)"),
        ("short_tons", "US short tons (2,000 lb)"),
        ("long_tons", "Long tons (2,240 lb)"),
        ("kg", "Kilograms"),
        ("lb", "Pounds"),
        ("thousand_tonnes", "Thousand tonnes"),
        ("thousand_short_tons", "Thousand short tons"),
        ("ten_thousand_tonnes", "Ten thousand tonnes"),
        ("million_tonnes", "Million tonnes"),
        ("million_short_tons", "Million short tons"),
    ],
};
pub const GAS_UNIT: Topic = Topic {
    key: "gas_unit",
    label: "Unit",
    options: &[
        ("m3_h", "m³/h, as the site's meter states it"),
        ("nm3_h", "Nm³/h (0 °C)"),
        ("scfm", "scfm (60 °F)"),
        ("mmscfd", "mmscfd (60 °F)"),
        ("m3_day", "m³ a day"),
        ("nm3_day", "Nm³ a day"),
        ("m3", "m³ in each period"),
        ("nm3", "Nm³ in each period"),
        ("scf", "scf in each period"),
        ("mmscf", "Million scf in each period"),
        ("methane_t", "Tonnes of methane in each period"),
        ("methane_short_tons", "Short tons of methane in each period"),
    ],
};
pub const DECIMAL_MARK: Topic = Topic {
    key: "decimal_mark",
    label: "Decimal mark",
    options: &[("point", "A point, as in 1,234.5"), ("comma", "A comma, as in 1.234,5")],
};
pub const DATE_ORDER: Topic = Topic {
    key: "date_order",
    label: "Order of dates",
    options: &[
        ("day_first", "Day, month, year"),
        ("month_first", "Month, day, year"),
        ("year_first", "Year, month, day"),
    ],
};
pub const FISCAL_YEAR: Topic = Topic {
    key: "fiscal_year",
    label: "A fiscal year goes to",
    options: &[("start", "The year in which it starts"), ("end", "The year in which it ends")],
};
pub const RANGES: Topic = Topic {
    key: "ranges",
    label: "An amount for a range of years is",
    options: &[("each_year", "The amount of each year"), ("spread", "A total, to spread evenly")],
};
pub const GAPS: Topic = Topic {
    key: "gaps",
    label: "Missing years",
    options: &[
        ("empty", "Leave them without waste"),
        ("interpolate", "Fill them along a straight line"),
        ("repeat", "Repeat the year before"),
    ],
};
pub const DUPLICATES: Topic = Topic {
    key: "duplicates",
    label: "A period listed twice",
    options: &[("add", "Add the amounts"), ("first", "Keep the first"), ("last", "Keep the last")],
};
pub const TOTALS: Topic = Topic {
    key: "totals",
    label: "Where a total and its parts differ",
    options: &[("parts", "Add up the parts"), ("totals", "Use the file's total")],
};
pub const SUBTOTALS: Topic = Topic {
    key: "subtotals",
    label: "Amounts that are the sum of others",
    options: &[("leave_out", "Leave them out, as subtotals"), ("add", "Count them as waste of their own")],
};
pub const CUMULATIVE: Topic = Topic {
    key: "cumulative",
    label: "The amounts are",
    options: &[
        ("differences", "Running totals: take the differences"),
        ("as_given", "The waste of each period"),
    ],
};
pub const UNREADABLE: Topic =
    Topic { key: "unreadable", label: "Unreadable cells", options: &[("skip", "Leave them out")] };

pub const HEADER_ROW: Figure =
    Figure { key: "header_row", label: "Header row", range: (0.0, u32::MAX as f64) };
pub const YEAR: Figure =
    Figure { key: "year", label: "Year", range: (limits::EARLIEST_YEAR as f64, limits::LATEST_YEAR as f64) };
pub const POPULATION: Figure = Figure { key: "population", label: "People served", range: (1.0, 1e10) };
pub const DENSITY: Figure = Figure { key: "density", label: "Density (t/m³)", range: (0.01, 3.0) };
pub const DAYS: Figure = Figure { key: "days_a_year", label: "Days of tipping a year", range: (1.0, 366.0) };
pub const METHANE_PERCENT: Figure =
    Figure { key: "methane_percent", label: "Methane share (%)", range: (1.0, 100.0) };

const TOPICS: [&Topic; 12] = [
    &UNIT,
    &GAS_UNIT,
    &DECIMAL_MARK,
    &DATE_ORDER,
    &FISCAL_YEAR,
    &RANGES,
    &GAPS,
    &DUPLICATES,
    &TOTALS,
    &SUBTOTALS,
    &CUMULATIVE,
    &UNREADABLE,
];
const FIGURES: [&Figure; 6] = [&HEADER_ROW, &YEAR, &POPULATION, &DENSITY, &DAYS, &METHANE_PERCENT];
const NAMES: [&str; 6] =
    ["sheet", "date_column", "stream_column", "site_column", "methane_column", "encoding"];
const OTHERS: [&str; 3] = ["amount_column", "where", "streams"];

impl Choices {
    /// No choices: whatever the file leaves open comes back as a question.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets one choice, such as `sheet` or `unit`.
    #[must_use]
    pub fn with(mut self, key: &str, value: impl Into<Value>) -> Self {
        self.0.insert(key.to_owned(), value.into());
        self
    }

    /// Keeps only the rows that have this value, or one of a list of values, in a column.
    #[must_use]
    pub fn only(self, column: &str, value: impl Into<Value>) -> Self {
        self.with_entry("where", column, value.into())
    }

    /// Answers a question, usually with the value of one of its options.
    #[must_use]
    pub fn answer(self, question: &Question, value: impl Into<Value>) -> Self {
        match &question.column {
            Some(column) => self.with_entry(&question.key, column, value.into()),
            None => self.with(&question.key, value),
        }
    }

    /// Answers, and forgets the choices that the answer makes meaningless: another sheet has other columns.
    pub(crate) fn revised(self, question: &Question, value: Value) -> Self {
        let kept: &[&str] = match question.key.as_str() {
            "sheet" | "encoding" => &[],
            "header_row" => &["sheet", "encoding"],
            _ => return self.answer(question, value),
        };
        Self(self.0.into_iter().filter(|(key, _)| kept.contains(&key.as_str())).collect())
            .answer(question, value)
    }

    fn with_entry(mut self, key: &str, name: &str, value: Value) -> Self {
        let mut entries = self.0.get(key).and_then(Value::as_object).cloned().unwrap_or_default();
        entries.insert(name.to_owned(), value);
        self.0.insert(key.to_owned(), entries.into());
        self
    }

    pub(crate) fn list(&self, key: &str) -> Vec<String> {
        self.0.get(key).and_then(texts).unwrap_or_default()
    }

    pub(crate) fn text(&self, key: &str) -> Option<String> {
        self.0.get(key).and_then(text)
    }

    pub(crate) fn entries(&self, key: &str) -> Vec<(&str, Vec<String>)> {
        let entries = self.0.get(key).and_then(Value::as_object).into_iter().flatten();
        entries.filter_map(|(name, value)| Some((name.as_str(), texts(value)?))).collect()
    }

    pub(crate) fn option(&self, topic: &Topic) -> Option<&'static str> {
        let given = fold(&self.text(topic.key)?);
        topic.options.iter().map(|(value, _)| *value).find(|value| fold(value) == given)
    }

    pub(crate) fn figure(&self, figure: &Figure) -> Option<f64> {
        let value = self.0.get(figure.key)?;
        let number = value.as_f64().or_else(|| Readings::of(value.as_str()?).certain())?;
        let is_counted = [HEADER_ROW.key, YEAR.key].contains(&figure.key);
        ((figure.range.0..=figure.range.1).contains(&number) && (!is_counted || number.fract() == 0.0))
            .then_some(number)
    }

    pub(crate) fn check(&self) -> Result<()> {
        let fault = self.0.iter().find_map(|(key, value)| Some((key, self.fault(key, value)?)));
        fault.map_or(Ok(()), |(key, cause)| Err(Error::invalid(format!("choices.{key}"), cause)))
    }

    fn fault(&self, key: &str, value: &Value) -> Option<String> {
        let keys = || {
            NAMES
                .into_iter()
                .chain(OTHERS)
                .chain(TOPICS.map(|topic| topic.key))
                .chain(FIGURES.map(|figure| figure.key))
        };
        if !keys().any(|known| known == key) {
            return Some(format!("unknown key; the keys are {}", keys().collect::<Vec<_>>().join(", ")));
        }
        let all_entries = |fits: fn(&Value) -> bool| {
            value
                .as_object()
                .is_some_and(|entries| entries.values().all(|value| value.is_null() || fits(value)))
        };
        let (fits, expected) = if let Some(topic) = TOPICS.iter().find(|topic| topic.key == key) {
            let values: Vec<_> = topic.options.iter().map(|(value, _)| *value).collect();
            (self.option(topic).is_some(), format!("one of {}", values.join(", ")))
        } else if let Some(figure) = FIGURES.iter().find(|figure| figure.key == key) {
            (
                self.figure(figure).is_some(),
                format!("one plain number from {} to {}", figure.range.0, figure.range.1),
            )
        } else {
            let is_stream = |value: &Value| value.as_str().and_then(streams::exactly).is_some();
            let (fits, expected) = match key {
                "amount_column" => (texts(value).is_some(), "a header, a position or a list of them"),
                "where" => {
                    (all_entries(|value| texts(value).is_some()), "an object such as { \"site\": \"North\" }")
                }
                "streams" => (
                    all_entries(is_stream),
                    "an object that gives labels a stream, such as { \"Bins\": \"household\" }",
                ),
                _ => (text(value).is_some(), "a name or a position"),
            };
            (fits, expected.to_owned())
        };
        (!fits && !value.is_null()).then(|| format!("must be {expected}, not {value}"))
    }
}

fn text(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Number(number) => number.as_f64().map(|number| number.to_string()),
        Value::Bool(flag) => Some(flag.to_string()),
        _ => None,
    }
}

fn texts(value: &Value) -> Option<Vec<String>> {
    match value {
        Value::Array(values) if !values.is_empty() => values.iter().map(text).collect(),
        _ => text(value).map(|text| vec![text]),
    }
}
