//! Writes web/types/project.d.ts.

use crate::node::{self, Property, entries, list, text};
use serde_json::Value;

const HEAD: &str = r#"// Generated from schema() by scripts/generate.sh. Do not edit.

export type Stream = keyof TonnesByStream;

export type Material = keyof Composition;

export type ModelKind = keyof ModelsByKind;

/** A key that some kind of model has. */
export type ModelKey = { [Kind in ModelKind]: keyof ModelsByKind[Kind] }[ModelKind];

/** A model and the parameters that differ from its defaults. Another kind's key can be read, and is undefined. */
export type Model = {
  [Kind in ModelKind]: ModelsByKind[Kind] & { [Key in Exclude<ModelKey, keyof ModelsByKind[Kind]>]?: undefined };
}[ModelKind];

/** Keys to lay over the project's. `null` returns one to its default. */
export type ScenarioChanges<Settings> = { [Key in keyof Settings]?: Settings[Key] | null };
"#;

/// Release 0.1.0 typed this choice, and those of the models, as any string. Programs may rely on that.
const OPEN_CHOICE: &str = "gwp_source";

pub fn write(schema: &Value) -> String {
    let mut file = HEAD.to_owned();
    let mut declare = |name: &str, body: String| file += &format!("\nexport type {name} = {body};\n");
    declare("Project", object(schema, 0, false));
    for (key, section) in node::sections(schema) {
        declare(&settings_name(key), object(section, 0, false));
    }
    for (name, definition) in entries(&schema["$defs"]).filter(|(name, _)| *name != "Model") {
        declare(name, type_of(definition, 0, false));
    }
    let mut kinds = String::new();
    for (kind, model) in node::models(schema) {
        let name = format!("{}Model", pascal_case(kind));
        declare(&name, object(model, 0, true));
        kinds += &format!("  {kind}: {name};\n");
    }
    declare("ModelsByKind", format!("{{\n{kinds}}}"));
    file
}

fn pascal_case(key: &str) -> String {
    key.split('_').map(|word| word[..1].to_uppercase() + &word[1..]).collect()
}

fn settings_name(key: &str) -> String {
    format!("{}Settings", pascal_case(key))
}

fn type_of(node: &Value, depth: usize, is_open: bool) -> String {
    let union = |types: Vec<String>| types.join(" | ");
    if let Some(name) = node::reference(node) {
        return name.to_owned();
    }
    if let Some(only) = node.get("const") {
        return only.to_string();
    }
    if let Some(shapes) = node["oneOf"].as_array() {
        return union(shapes.iter().map(|shape| type_of(shape, depth, is_open)).collect());
    }
    let options = || list(&node["enum"]).iter().map(Value::to_string);
    match node["type"].as_str() {
        Some("object") => object(node, depth, is_open),
        Some("array") => match type_of(&node["items"], depth, is_open) {
            item if item.contains('|') => format!("({item})[]"),
            item => format!("{item}[]"),
        },
        // A size is a measure, which a program may work out.
        Some("integer" | "number") if node.get("enum").is_none() || node.get("x-unit").is_some() => {
            "number".into()
        }
        Some(plain) if node.get("enum").is_none() => plain.to_owned(),
        None if is_open => union(options().chain(["(string & {})".into(), "(number & {})".into()]).collect()),
        _ => union(options().chain(is_open.then(|| "(string & {})".into())).collect()),
    }
}

fn object(node: &Value, depth: usize, is_open: bool) -> String {
    let indent = "  ".repeat(depth);
    let mut body = "{\n".to_owned();
    for Property { name, node: key, is_required, is_numbered } in node::properties(node) {
        let value = if key.get("x-changes").is_some() {
            format!("ScenarioChanges<{}>", settings_name(&name))
        } else if node.get("$schema").is_some() && key["type"] == "object" {
            settings_name(&name)
        } else {
            type_of(key, depth + 1, is_open || name == OPEN_CHOICE)
        };
        let member = match (is_numbered, is_required) {
            (true, _) => format!("[key: `{}${{number}}`]: {value} | undefined", name.trim_end_matches('N')),
            (_, true) => format!("{name}: {value}"),
            _ => format!("{name}?: {value}"),
        };
        body += &format!("{indent}  /** {} */\n{indent}  {member};\n", comment(key));
    }
    body + &indent + "}"
}

fn comment(key: &Value) -> String {
    let title = text(&key["title"]);
    let sentences = [
        Some(node::range(key).map_or(title.to_owned(), |range| format!("{title}: {range}"))),
        node::default(key).map(|default| format!("Default: {default}")),
        key["x-source"].as_str().map(|source| source.trim_end_matches('.').to_owned()),
    ];
    sentences.into_iter().flatten().collect::<Vec<_>>().join(". ").replace("*/", "* /") + "."
}
