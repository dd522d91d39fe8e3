//! Reading the nodes of the schema.

use serde_json::Value;

pub struct Property<'a> {
    /// A numbered key is named as `header_N`.
    pub name: String,
    pub node: &'a Value,
    pub is_required: bool,
    pub is_numbered: bool,
}

pub fn list(node: &Value) -> &[Value] {
    node.as_array().map_or(&[], Vec::as_slice)
}

pub fn text(node: &Value) -> &str {
    node.as_str().unwrap_or_default()
}

pub fn entries(node: &Value) -> impl Iterator<Item = (&String, &Value)> {
    node.as_object().into_iter().flatten()
}

/// The required keys first, and otherwise in the order of their form.
pub fn properties(object: &Value) -> Vec<Property<'_>> {
    let rank = |name: &str| list(&object["x-order"]).iter().position(|listed| listed == name);
    let is_required = |name: &str| list(&object["required"]).iter().any(|listed| listed == name);
    let plain = entries(&object["properties"]).map(|(name, node)| (name.clone(), node, false));
    let numbered = entries(&object["patternProperties"])
        .map(|(pattern, node)| (format!("{}N", &pattern[1..pattern.find('[').unwrap()]), node, true));
    let mut properties: Vec<_> = plain
        .chain(numbered)
        .map(|(name, node, is_numbered)| Property {
            is_required: is_required(&name),
            name,
            node,
            is_numbered,
        })
        .collect();
    properties.sort_by_key(|property| (!property.is_required, rank(&property.name)));
    properties
}

/// The project's objects of settings, such as `plant`.
pub fn sections(schema: &Value) -> impl Iterator<Item = (&String, &Value)> {
    entries(&schema["properties"]).filter(|(_, node)| node["type"] == "object")
}

/// Each kind of model with its keys.
pub fn models(schema: &Value) -> impl Iterator<Item = (&str, &Value)> {
    list(&schema["$defs"]["Model"]["oneOf"])
        .iter()
        .map(|model| (text(&model["properties"]["kind"]["const"]), model))
}

pub fn reference(node: &Value) -> Option<&str> {
    node["$ref"].as_str()?.strip_prefix("#/$defs/")
}

/// A value as a person would write it: a number to six digits, with an exponent if it is very large or small.
pub fn written(value: &Value) -> String {
    let Some(number) = value.as_f64() else { return value.to_string() };
    let rounded: f64 = format!("{number:.5e}").parse().unwrap();
    match number.abs() {
        size if size >= 1e6 && rounded != number => number.to_string(),
        size if size >= 1e6 || (size > 0.0 && size < 1e-4) => format!("{rounded:e}"),
        _ => rounded.to_string(),
    }
}

/// `0 to 5 1/yr` would be misread, so the unit stands apart: `0 to 5 (1/yr)`.
pub fn range(node: &Value) -> Option<String> {
    let most = node.get("maximum").or(node.get("x-maximum-usd"))?;
    let ends = format!("{} to {}", written(node.get("minimum")?), written(most));
    Some(with_unit(ends, node))
}

pub fn with_unit(values: String, node: &Value) -> String {
    node["x-unit"].as_str().map_or(values.clone(), |unit| format!("{values} ({unit})"))
}

/// The default, or what it depends on.
pub fn default(node: &Value) -> Option<String> {
    let code = |value: &Value| value.as_str().map_or_else(|| written(value), |word| format!("`{word}`"));
    let Some(varying) = node.get("x-default") else { return node.get("default").map(code) };
    let keys: Vec<_> = list(&varying["depends_on"])
        .iter()
        .map(|path| format!("`{}`", text(path).trim_start_matches("models[].")))
        .collect();
    Some(match varying.get("otherwise") {
        _ if keys.is_empty() => "worked out from the project".to_owned(),
        Some(otherwise) => format!("by {}; else {}", keys.join(", "), code(otherwise)),
        None => format!("by {}", keys.join(", ")),
    })
}
