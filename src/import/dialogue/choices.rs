//! What the caller has decided about a file.

use super::topics::{FIGURES, Figure, TOPICS, Topic};
use crate::base::error::Result;
use crate::base::message::{Joint, Message, verbatim};
use crate::base::numbers::{Readings, exactly};
use crate::import::faults::bad_choice;
use crate::import::text::{fold, streams};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

/// Stands for every value of a filter, or every column of amounts.
pub const ALL: &str = "*";
/// The keys whose values name something in the file.
const NAMING_KEYS: &str =
    "sheet date_column stream_column site_column methane_column encoding amount_column where streams";

/// Answers to what a file leaves open. `docs/importing.md` lists the keys; none is required.
///
/// ```
/// let choices = midden::Choices::new().with("unit", "lb").only("site", "North Landfill");
/// ```
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Choices(Map<String, Value>);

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
        self.set("where", Some(column), value.into())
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

    pub(crate) fn set(self, key: &str, column: Option<&str>, value: Value) -> Self {
        let Some(column) = column else { return self.with(key, value) };
        let mut entries = self.0.get(key).and_then(Value::as_object).cloned().unwrap_or_default();
        entries.insert(column.to_owned(), value);
        self.with(key, entries)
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
        let (least, most) = figure.range;
        ((least..=most).contains(&number) && (!figure.is_whole || number.fract() == 0.0)).then_some(number)
    }

    pub(crate) fn check(&self) -> Result<()> {
        let fault = |(key, value): (&String, _)| Some(bad_choice(key, self.fault(key, value)?));
        self.0.iter().find_map(fault).map_or(Ok(()), Err)
    }

    fn fault(&self, key: &str, value: &Value) -> Option<Message> {
        let keys = NAMING_KEYS.split(' ').chain(TOPICS.map(|topic| topic.key));
        let keys = keys.chain(FIGURES.map(|figure| figure.key));
        if !keys.clone().any(|known| known == key) {
            let keys = Message::list(Joint::Comma, keys.map(verbatim));
            return Some(msg!("unknown key; the keys are {keys}", keys));
        } else if value.is_null() {
            return None;
        }
        let given = verbatim(value.to_string());
        if let Some(topic) = TOPICS.iter().find(|topic| topic.key == key) {
            let options = Message::list(Joint::Comma, topic.options.iter().map(|option| verbatim(option.0)));
            let fault = msg!("must be one of {options}, not {given}", options, given);
            return self.option(topic).is_none().then_some(fault);
        } else if let Some(figure) = FIGURES.iter().find(|figure| figure.key == key) {
            let [least, most] = [figure.range.0, figure.range.1].map(exactly);
            let fault = msg!("must be a number from {least} to {most}, not {given}", least, most, given);
            return self.figure(figure).is_none().then_some(fault);
        }
        let (example, fits): (_, fn(&Value) -> bool) = match key {
            "where" => (r#"{ "site": "North" }"#, |value| texts(value).is_some()),
            "streams" => (r#"{ "Bins": "food" }"#, |own| own.as_str().and_then(streams::exactly).is_some()),
            "amount_column" | "sheet" if texts(value).is_some() => return None,
            _ if text(value).is_some() => return None,
            _ => return Some(msg!("must be a name or a position, not {given}", given)),
        };
        let is_right =
            value.as_object().is_some_and(|all| all.values().all(|own| own.is_null() || fits(own)));
        let example = verbatim(example);
        (!is_right).then(|| msg!("must be an object such as {example}, not {given}", example, given))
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
