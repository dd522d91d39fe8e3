//! Brings the JSON of a project in an older format up to the current one, a step at a time.

use super::{
    format::{FORMAT, FormatNumber},
    json::{Entries, from_json},
};
use crate::base::error::Result;
use serde_json::Value;
use std::borrow::Cow;

/// A project's top-level keys, each with its value as JSON text. A step parses only those that it changes, so
/// a large portfolio costs it nothing.
type Keys<'a> = Vec<(String, Cow<'a, str>)>;

/// Rewrites one format as the next. A step is never changed once it is released.
type Step = fn(&mut Keys);

const STEPS: [Step; FORMAT as usize - 1] = [from_format_1];

/// Format 2 only adds optional keys, and each one's absence means what format 1 meant.
fn from_format_1(_: &mut Keys) {}

/// Refuses a newer format before anything else is read, since such a file may have any shape.
pub fn migrated(text: &str) -> Result<Cow<'_, str>> {
    through(&STEPS, text)
}

fn through<'a>(steps: &[Step], text: &'a str) -> Result<Cow<'a, str>> {
    // Text that is no object is passed on, for the reader to name its fault.
    let Ok(Entries(entries)) = serde_json::from_str(text) else { return Ok(text.into()) };
    let given: Keys = entries.into_iter().map(|(key, value)| (key, value.get().into())).collect();
    // A project with no `format` was written for the first.
    let number = given.iter().find(|(key, _)| key == "format").map_or("1", |(_, number)| number);
    let FormatNumber(format) = from_json("format", number)?;

    let mut keys = given.clone();
    steps.iter().skip(format as usize - 1).for_each(|step| step(&mut keys));
    if keys == given {
        return Ok(text.into());
    }
    let entries: Vec<_> =
        keys.iter().map(|(key, value)| format!("{}:{value}", Value::from(key.as_str()))).collect();
    Ok(format!("{{{}}}", entries.join(",")).into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_project_takes_each_step_from_its_own_format_on() {
        let steps: [Step; 2] =
            [|keys| keys.push(("a".into(), "1".into())), |keys| keys.push(("b".into(), "[2]".into()))];
        let migrated = |text| through(&steps, text).unwrap();
        assert_eq!(migrated(r#"{ "x\"": { "y": 0 } }"#), r#"{"x\"":{ "y": 0 },"a":1,"b":[2]}"#);
        assert_eq!(migrated(r#"{ "format": 1 }"#), r#"{"format":1,"a":1,"b":[2]}"#);
        assert_eq!(migrated(r#"{ "format": 2 }"#), r#"{"format":2,"b":[2]}"#);
    }
}
