//! The project's JSON form: its format number, errors that name a path, and a readable layout.

use super::Project;
use crate::base::error::{Error, Result};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, de::DeserializeOwned};
use serde_json::{Value, value::RawValue};

const FORMAT: f64 = 1.0;

/// The `format` key. It holds nothing, since a project in memory is always in the current format.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Format;

impl Serialize for Format {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.serialize_u32(FORMAT as u32)
    }
}

impl<'de> Deserialize<'de> for Format {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        let given = Value::deserialize(deserializer)?;
        match given.as_f64() {
            Some(FORMAT) => Ok(Self),
            Some(newer) if newer > FORMAT => Err(de::Error::custom(format!(
                "this project is in format {newer}, from a newer Midden; this one reads format {FORMAT}"
            ))),
            _ => Err(de::Error::custom(format!("must be the number {FORMAT}"))),
        }
    }
}

pub fn read_project(text: &str) -> Result<Project> {
    #[derive(Deserialize)]
    #[serde(expecting = "a project object")]
    struct Header {
        #[serde(default, rename = "format")]
        _format: Format,
    }
    let text = text.trim_start_matches('\u{feff}');
    // The format comes first: a newer file may have any shape, and must be refused for being newer.
    from_json::<Header>("project", text)?;
    from_json("project", text)
}

/// Reads any value, naming the path of a fault, or `whole` if it lies at the top.
pub fn from_json<T: DeserializeOwned>(whole: &str, text: &str) -> Result<T> {
    let mut reader = serde_json::Deserializer::from_str(text);
    let value = serde_path_to_error::deserialize(&mut reader).map_err(|error| {
        let path = error.path().to_string();
        let path = path.trim_end_matches(['.', '?']);
        Error::invalid(if path.is_empty() { whole } else { path }, plain_cause(error.inner()))
    })?;
    reader.end().map_err(|error| Error::invalid(whole, plain_cause(&error)))?;
    Ok(value)
}

fn plain_cause(error: &serde_json::Error) -> String {
    let message = error.to_string();
    if !error.is_data() {
        return format!("this is not valid JSON ({message})");
    }
    let cause = message.rsplit_once(" at line ").map_or(message.as_str(), |(cause, _)| cause);
    [
        ("expected f64", "expected a number"),
        ("a sequence", "a list"),
        ("unknown field", "unknown key"),
        ("unknown variant", "unknown key"),
        ("missing field", "missing key"),
    ]
    .iter()
    .fold(cause.to_owned(), |cause, (jargon, plain)| cause.replace(jargon, plain))
}

/// One top-level key to a line, and one line to each row of a list.
pub fn write_readable(project: &Project) -> String {
    let compact = serde_json::to_string(project).unwrap_or_default();
    let entries = serde_json::from_str::<Entries>(&compact).map(|entries| entries.0).unwrap_or_default();
    let lines: Vec<String> = entries
        .iter()
        .map(|(key, value)| {
            let key = Value::from(key.as_str());
            match serde_json::from_str::<Vec<&RawValue>>(value.get()) {
                Ok(rows) if !rows.is_empty() => {
                    let rows: Vec<_> = rows.iter().map(|row| row.get()).collect();
                    format!("  {key}: [\n    {}\n  ]", rows.join(",\n    "))
                }
                _ => format!("  {key}: {value}"),
            }
        })
        .collect();
    format!("{{\n{}\n}}\n", lines.join(",\n"))
}

/// An object's entries in their written order.
struct Entries(Vec<(String, Box<RawValue>)>);

impl<'de> Deserialize<'de> for Entries {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        struct InOrder;
        impl<'de> de::Visitor<'de> for InOrder {
            type Value = Entries;
            fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
                formatter.write_str("an object")
            }
            fn visit_map<A: de::MapAccess<'de>>(self, mut map: A) -> std::result::Result<Entries, A::Error> {
                std::iter::from_fn(|| map.next_entry().transpose())
                    .collect::<std::result::Result<_, _>>()
                    .map(Entries)
            }
        }
        deserializer.deserialize_map(InOrder)
    }
}

/// Reads a year, written `2007` or `2007.0`.
pub fn year<'de, D: Deserializer<'de>>(deserializer: D) -> std::result::Result<i32, D::Error> {
    let year = f64::deserialize(deserializer)?;
    if year.fract() == 0.0 {
        Ok(year as i32)
    } else {
        Err(de::Error::custom(format!("must be a whole year, not {year}")))
    }
}
