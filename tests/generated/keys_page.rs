//! Writes docs/keys.md.

use crate::node::{self, Property, entries, list, text};
use serde_json::Value;

const HEAD: &str = "\
<!-- Generated from schema() by scripts/generate.sh. Do not edit. -->

# Keys of a project

These are the keys of a [project file](formats.md), which is also the argument of the [calls](embedding.md).
Values are metric, and shares and rates are fractions. A value outside its range is refused.

A default such as \"by `cover`; else 0.75\" follows the keys that it names, and is 0.75 in a project that sets
nothing else.
[Methods](methods.md), [forecasting](forecasting.md), [collection](collection.md) and
[energy and money](energy.md) say how the keys are used.
";

pub fn write(schema: &Value) -> String {
    let mut page = format!("{HEAD}\n## Top level\n{}", table(schema));
    for (key, section) in node::sections(schema) {
        page += &format!("\n## `{key}`\n{}", table(section));
    }
    page += "\n## Model\n\nIts `kind` decides which other keys a model has.\n";
    for (kind, model) in node::models(schema) {
        page += &format!("\n### `{kind}`\n{}", table(model));
    }
    for (name, definition) in entries(&schema["$defs"]).filter(|(name, _)| *name != "Model") {
        let tables: Vec<_> = match list(&definition["oneOf"]) {
            [] => vec![table(definition)],
            alternatives => alternatives.iter().map(table).collect(),
        };
        page += &format!("\n## {name}\n{}", tables.join("\nOr:\n"));
    }
    page
}

fn table(object: &Value) -> String {
    format!(
        "\n| key | meaning | values | default | source or note |\n|---|---|---|---|---|\n{}",
        rows(object, "")
    )
}

fn rows(object: &Value, prefix: &str) -> String {
    let mut lines = String::new();
    for Property { name, node: key, is_required, .. } in node::properties(object) {
        let is_object = key["type"] == "object";
        let is_described_apart =
            is_object && (object.get("$schema").is_some() || key.get("x-changes").is_some());
        let values = match (is_described_apart, key.get("x-changes")) {
            (true, Some(_)) => format!("keys of [`{name}`](#{name}); `null` returns one to its default"),
            (true, None) => format!("see [`{name}`](#{name})"),
            _ => values(key),
        };
        let default =
            if is_required { "required".to_owned() } else { node::default(key).unwrap_or_default() };
        let cells =
            [&format!("`{prefix}{name}`"), text(&key["title"]), &values, &default, text(&key["x-source"])];
        lines +=
            &format!("| {} |\n", cells.map(|cell| cell.replace('|', "\\|").replace('$', "\\$")).join(" | "));
        if !is_described_apart {
            lines += &rows(key, &format!("{prefix}{name}."));
            lines += &rows(&key["items"], &format!("{prefix}{name}[]."));
        }
    }
    lines
}

fn values(key: &Value) -> String {
    if let Some(name) = node::reference(key) {
        return format!("[{name}](#{})", name.to_lowercase());
    }
    if let Some(only) = key["const"].as_str() {
        return format!("`{only}`");
    }
    if let Some(shapes) = key["oneOf"].as_array() {
        return shapes.iter().map(values).collect::<Vec<_>>().join(", or ");
    }
    match (text(&key["type"]), list(&key["enum"])) {
        ("integer", numbers @ [_, ..]) => {
            node::with_unit(numbers.iter().map(node::written).collect::<Vec<_>>().join(", "), key)
        }
        (_, options @ [_, ..]) => options
            .iter()
            .filter_map(Value::as_str)
            .map(|option| format!("`{option}`"))
            .collect::<Vec<_>>()
            .join(", "),
        ("array", _) => match key.get("maxItems") {
            Some(most) => format!("a list of up to {most}, each {}", values(&key["items"])),
            None => format!("a list, each {}", values(&key["items"])),
        },
        ("boolean", _) => "true or false".into(),
        ("string", _) => "text".into(),
        ("object", _) => "an object".into(),
        ("integer", _) if key["x-unit"] != "year" => format!("{}, whole", node::range(key).unwrap()),
        (other, _) => node::range(key).unwrap_or_else(|| other.to_owned()),
    }
}
