//! What the caller has decided about a file.

use super::text::{fold, streams};
use crate::base::{
    error::{Error, Result},
    limits,
    message::{Joint, Message, Text, verbatim},
    numbers::{Readings, exactly},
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
    pub label: Text,
    pub options: &'static [(&'static str, Text)],
}

/// A choice that is a number.
pub struct Figure {
    pub key: &'static str,
    pub label: Text,
    range: (f64, f64),
}

pub const UNIT: Topic = Topic {
    key: "unit",
    label: text!("Unit"),
    options: &[
        ("tonnes", text!("Tonnes (1,000 kg)")),
        ("short_tons", text!("US short tons (2,000 lb)")),
        ("long_tons", text!("Long tons (2,240 lb)")),
        ("kg", text!("Kilograms")),
        ("lb", text!("Pounds")),
        ("thousand_tonnes", text!("Thousand tonnes")),
        ("thousand_short_tons", text!("Thousand short tons")),
        ("ten_thousand_tonnes", text!("Ten thousand tonnes")),
        ("million_tonnes", text!("Million tonnes")),
        ("million_short_tons", text!("Million short tons")),
    ],
};
pub const GAS_UNIT: Topic = Topic {
    key: "gas_unit",
    label: text!("Unit"),
    options: &[
        ("m3_h", text!("m³/h, as the site's meter states it")),
        ("nm3_h", text!("Nm³/h (0 °C)")),
        ("scfm", text!("scfm (60 °F)")),
        ("mmscfd", text!("mmscfd (60 °F)")),
        ("m3_day", text!("m³ a day")),
        ("nm3_day", text!("Nm³ a day")),
        ("m3", text!("m³ in each period")),
        ("nm3", text!("Nm³ in each period")),
        ("scf", text!("scf in each period")),
        ("mmscf", text!("Million scf in each period")),
        ("methane_t", text!("Tonnes of methane in each period")),
        ("methane_kt", text!("Thousand tonnes of methane in each period")),
        ("methane_mt", text!("Million tonnes of methane in each period")),
        ("methane_short_tons", text!("Short tons of methane in each period")),
    ],
};
pub const DECIMAL_MARK: Topic = Topic {
    key: "decimal_mark",
    label: text!("Decimal mark"),
    options: &[("point", text!("A point, as in 1,234.5")), ("comma", text!("A comma, as in 1.234,5"))],
};
pub const DATE_ORDER: Topic = Topic {
    key: "date_order",
    label: text!("Order of dates"),
    options: &[
        ("day_first", text!("Day, month, year")),
        ("month_first", text!("Month, day, year")),
        ("year_first", text!("Year, month, day")),
    ],
};
pub const FISCAL_YEAR: Topic = Topic {
    key: "fiscal_year",
    label: text!("A fiscal year goes to"),
    options: &[("start", text!("The year in which it starts")), ("end", text!("The year in which it ends"))],
};
pub const RANGES: Topic = Topic {
    key: "ranges",
    label: text!("An amount for a range of years is"),
    options: &[
        ("each_year", text!("The amount of each year")),
        ("spread", text!("A total, to spread evenly")),
    ],
};
pub const GAPS: Topic = Topic {
    key: "gaps",
    label: text!("Missing years"),
    options: &[
        ("empty", text!("Leave them without waste")),
        ("interpolate", text!("Fill them along a straight line")),
        ("repeat", text!("Repeat the year before")),
    ],
};
pub const DUPLICATES: Topic = Topic {
    key: "duplicates",
    label: text!("A period listed twice"),
    options: &[
        ("add", text!("Add the amounts")),
        ("first", text!("Keep the first")),
        ("last", text!("Keep the last")),
    ],
};
/// For loads, the key has one more option.
pub const REPEATED_LOADS: Topic = Topic {
    key: DUPLICATES.key,
    label: text!("A load listed twice"),
    options: &[
        DUPLICATES.options[0],
        DUPLICATES.options[1],
        DUPLICATES.options[2],
        ("difference", text!("Two weighings: take the difference")),
    ],
};
pub const IMPLAUSIBLE: Topic = Topic {
    key: "implausible",
    label: text!("Unlikely years"),
    options: &[("keep", text!("Keep them as they are")), ("leave_out", text!("Leave them out"))],
};
pub const TOTALS: Topic = Topic {
    key: "totals",
    label: text!("Where a total and its parts differ"),
    options: &[("parts", text!("Add up the parts")), ("totals", text!("Use the file's total"))],
};
pub const SUBTOTALS: Topic = Topic {
    key: "subtotals",
    label: text!("Amounts that are the sum of others"),
    options: &[
        ("leave_out", text!("Leave them out, as subtotals")),
        ("add", text!("Count them as waste of their own")),
    ],
};
pub const CUMULATIVE: Topic = Topic {
    key: "cumulative",
    label: text!("The amounts are"),
    options: &[
        ("differences", text!("Running totals: take the differences")),
        ("as_given", text!("The waste of each period")),
    ],
};
pub const UNREADABLE: Topic = Topic {
    key: "unreadable",
    label: text!("Unreadable cells"),
    options: &[("skip", text!("Leave them out"))],
};

pub const HEADER_ROW: Figure =
    Figure { key: "header_row", label: text!("Header row"), range: (0.0, u32::MAX as f64) };
pub const YEAR: Figure = Figure {
    key: "year",
    label: text!("Year"),
    range: (limits::EARLIEST_YEAR as f64, limits::LATEST_YEAR as f64),
};
pub const OPENING_YEAR: Figure = Figure { key: "opening_year", label: text!("Opening year"), ..YEAR };
pub const POPULATION: Figure =
    Figure { key: "population", label: text!("People served"), range: (1.0, 1e10) };
pub const DENSITY: Figure = Figure { key: "density", label: text!("Density (t/m³)"), range: (0.01, 3.0) };
pub const DAYS: Figure =
    Figure { key: "days_a_year", label: text!("Days of tipping a year"), range: (1.0, 366.0) };
pub const METHANE_PERCENT: Figure =
    Figure { key: "methane_percent", label: text!("Methane share (%)"), range: (1.0, 100.0) };

const TOPICS: [&Topic; 13] = [
    &UNIT,
    &GAS_UNIT,
    &DECIMAL_MARK,
    &DATE_ORDER,
    &FISCAL_YEAR,
    &RANGES,
    &GAPS,
    &REPEATED_LOADS,
    &IMPLAUSIBLE,
    &TOTALS,
    &SUBTOTALS,
    &CUMULATIVE,
    &UNREADABLE,
];
const FIGURES: [&Figure; 7] =
    [&OPENING_YEAR, &HEADER_ROW, &YEAR, &POPULATION, &DENSITY, &DAYS, &METHANE_PERCENT];
const OTHERS: [&str; 9] = [
    "sheet",
    "date_column",
    "stream_column",
    "site_column",
    "methane_column",
    "encoding",
    "amount_column",
    "where",
    "streams",
];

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

    /// Answers, and forgets the choices that the answer makes meaningless: another sheet has other columns.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub(crate) fn revised(mut self, key: &str, column: Option<&str>, value: Value) -> Self {
        match key {
            "sheet" | "encoding" => self.0.clear(),
            "header_row" => self.0.retain(|key, _| key == "sheet" || key == "encoding"),
            _ => {}
        }
        self.set(key, column, value)
    }

    /// The choices that decide which cells are read from a file.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub(crate) fn of_source(&self) -> [Option<Value>; 2] {
        ["sheet", "encoding"].map(|key| self.0.get(key).cloned())
    }

    pub(crate) fn set(self, key: &str, column: Option<&str>, value: Value) -> Self {
        match column {
            Some(column) => self.with_entry(key, column, value),
            None => self.with(key, value),
        }
    }

    fn with_entry(mut self, key: &str, name: &str, value: Value) -> Self {
        let mut entries = self.0.get(key).and_then(Value::as_object).cloned().unwrap_or_default();
        entries.insert(name.to_owned(), value);
        self.0.insert(key.to_owned(), entries.into());
        self
    }

    pub(crate) fn take(&mut self, key: &str) -> Option<Value> {
        self.0.remove(key).filter(|value| !value.is_null())
    }

    pub(crate) fn year(&self, figure: &Figure) -> Option<i32> {
        self.figure(figure).map(|year| year as i32)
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
        let is_counted = [HEADER_ROW.key, YEAR.key, OPENING_YEAR.key].contains(&figure.key);
        ((figure.range.0..=figure.range.1).contains(&number) && (!is_counted || number.fract() == 0.0))
            .then_some(number)
    }

    pub(crate) fn check(&self) -> Result<()> {
        let fault = self.0.iter().find_map(|(key, value)| Some((key, self.fault(key, value)?)));
        fault.map_or(Ok(()), |(key, cause)| Err(Error::invalid_at(verbatim(format!("choices.{key}")), cause)))
    }

    fn fault(&self, key: &str, value: &Value) -> Option<Message> {
        let keys = || {
            OTHERS.into_iter().chain(TOPICS.map(|topic| topic.key)).chain(FIGURES.map(|figure| figure.key))
        };
        if !keys().any(|known| known == key) {
            return Some(msg!(
                "unknown key; the keys are {keys}",
                keys = Message::list(Joint::Comma, keys().map(verbatim))
            ));
        }
        let all_entries = |fits: fn(&Value) -> bool| {
            value
                .as_object()
                .is_some_and(|entries| entries.values().all(|value| value.is_null() || fits(value)))
        };
        let given = verbatim(value.to_string());
        let is_stream = |value: &Value| value.as_str().and_then(streams::exactly).is_some();
        let (fits, fault) = if let Some(topic) = TOPICS.iter().find(|topic| topic.key == key) {
            let options =
                Message::list(Joint::Comma, topic.options.iter().map(|(value, _)| verbatim(*value)));
            (self.option(topic).is_some(), msg!("must be one of {options}, not {given}", options, given))
        } else if let Some(figure) = FIGURES.iter().find(|figure| figure.key == key) {
            let [least, most] = [figure.range.0, figure.range.1].map(exactly);
            (
                self.figure(figure).is_some(),
                msg!("must be one plain number from {least} to {most}, not {given}", least, most, given),
            )
        } else {
            match key {
                "amount_column" | "sheet" => (
                    texts(value).is_some(),
                    msg!("must be a name, a position or a list of them, not {given}", given),
                ),
                "where" => {
                    let example = verbatim(r#"{ "site": "North" }"#);
                    (
                        all_entries(|value| texts(value).is_some()),
                        msg!("must be an object such as {example}, not {given}", example, given),
                    )
                }
                "streams" => {
                    let example = verbatim(r#"{ "Bins": "household" }"#);
                    (
                        all_entries(is_stream),
                        msg!(
                            "must be an object that gives labels a stream, such as {example}, not {given}",
                            example,
                            given
                        ),
                    )
                }
                _ => (text(value).is_some(), msg!("must be a name or a position, not {given}", given)),
            }
        };
        (!fits && !value.is_null()).then_some(fault)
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
