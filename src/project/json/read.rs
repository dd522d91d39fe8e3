use super::{
    fault::{Fault, refusal},
    trace::Trace,
};
use crate::base::{
    error::{Cause, Error},
    numbers::exactly,
};
use serde::{Deserialize, Deserializer, de::DeserializeOwned};

/// Reads any value, naming the path of a fault, or `whole` if it lies at the top.
///
/// serde_json gives its faults only as English, so text that it refuses is read again by [`Trace`].
pub fn from_json<T: DeserializeOwned>(whole: &str, text: &str) -> Result<T, Error> {
    serde_json::from_str(text).map_err(|error| {
        let traced = Trace::of(text, &error).and_then(T::deserialize);
        traced.err().unwrap_or_else(|| Fault::not_json(&error)).into_error(whole)
    })
}

/// Reads a year, written `2007` or `2007.0`.
pub fn year<'de, D: Deserializer<'de>>(deserializer: D) -> Result<i32, D::Error> {
    let year = f64::deserialize(deserializer)?;
    if year.fract() == 0.0 {
        Ok(year as i32)
    } else {
        Err(refusal(Cause::WrongType { wanted: msg!("a whole year"), given: exactly(year) }))
    }
}

#[cfg(test)]
mod tests {
    use crate::{base::error::Cause, project::Project};

    #[test]
    fn each_kind_of_fault_names_its_place() {
        let row =
            |row: &str| format!(r#"{{ "models": [], "waste": [{{ "year": 1, "tonnes": 1 }}, {row}] }}"#);
        let cases = [
            ("[]".into(), "project: expected an object, not a list"),
            (r#"{ "waste": [] }"#.into(), "project: missing key `models`"),
            (r#"{ "waste": 7 }"#.into(), "waste: expected a list, not 7"),
            (r#"{ "name": null }"#.into(), "name: expected text, not null"),
            (r#"{ "units": "si" }"#.into(), r#"units: expected one of metric, us, not "si""#),
            (r#"{ "name": "", "name": "" }"#.into(), "project: the key `name` is given twice"),
            ("{\n \"name\" 1 }".into(), "project: this is not valid JSON (line 2, column 9)"),
            (r#"{ "waste": ["#.into(), "project: this is not valid JSON: it ends too soon, at line 1"),
            (row("true"), "waste[1]: expected an object with the keys year, tonnes, estimated, not true"),
            (row(r#"{ "year": "1" }"#), r#"waste[1].year: expected a number, not "1""#),
            (row(r#"{ "year": 1.5 }"#), "waste[1].year: expected a whole year, not 1.5"),
            (row(r#"{ "tons": 1 }"#), "waste[1].tons: unknown key; the settings here are year, tonnes"),
            (row(r#"{ "tonnes": [] }"#), "waste[1].tonnes: expected a number of tonnes, or tonnes by stream"),
            (row(r#"{ "tonnes": { "fod": 1 } }"#), "waste[1].tonnes: unknown key `fod`; the keys here are"),
            (
                row(r#"{ "tonnes": { "food": {} } }"#),
                "waste[1].tonnes.food: expected a number, not an object",
            ),
            (row(r#"{ "estimated": 1 }"#), "waste[1].estimated: expected true or false, not 1"),
        ];
        for (text, expected) in cases {
            let error = Project::from_json(&text).unwrap_err().to_string();
            assert!(error.starts_with(expected), "{text} gave {error}");
        }
    }

    #[test]
    fn a_cause_keeps_its_values() {
        let error = Project::from_json(r#"{ "waste": 1, "format": 9 }"#).unwrap_err();
        assert!(matches!(error.detail().cause, Cause::NewerFormat { format: 9.0, .. }));
    }

    #[test]
    fn endless_nesting_is_refused() {
        let text = format!(r#"{{ "k": {}{}, "waste": 1 }}"#, "[".repeat(100_000), "]".repeat(100_000));
        assert!(matches!(Project::from_json(&text).unwrap_err().detail().cause, Cause::NotJson { .. }));
    }
}
