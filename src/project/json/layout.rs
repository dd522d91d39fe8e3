use super::entries::Entries;
use serde_json::{Value, value::RawValue};

/// One top-level key to a line, and one line to each row of a list.
pub fn readable(compact: &str) -> String {
    let entries = serde_json::from_str::<Entries>(compact).map(|entries| entries.0).unwrap_or_default();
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
