//! The project's keys as JSON Schema.

use crate::{
    base::{
        message::{Joint, Message, Text, verbatim},
        units::{System, Unit},
    },
    engine::schema::project_keys,
    project::form::{IfAbsent, Key, Param, Shape},
};
use serde_json::{Map, Value, json};
use std::sync::OnceLock;

/// Every key of a project with its type, unit, range, default and source, as JSON Schema (draft 2020-12).
///
/// `docs/formats.md` explains the keywords that begin with `x-`.
///
/// ```
/// let oxidation = &midden::schema()["properties"]["oxidation"];
/// assert_eq!((&oxidation["default"], &oxidation["maximum"]), (&0.1.into(), &1.into()));
/// ```
pub fn schema() -> Value {
    static SCHEMA: OnceLock<Value> = OnceLock::new();
    let written = SCHEMA.get_or_init(|| {
        let mut writer = Writer::default();
        let mut schema = writer.object(&project_keys());
        schema["$schema"] = "https://json-schema.org/draft/2020-12/schema".into();
        schema["title"] = msg!("Midden project").english().into();
        schema["$defs"] = writer.definitions.into();
        schema
    });
    written.clone()
}

#[derive(Default)]
struct Writer {
    definitions: Map<String, Value>,
}

impl Writer {
    fn shape(&mut self, shape: &Shape) -> Value {
        match shape {
            Shape::Number(param) => number(param),
            Shape::Among(numbers, unit) => with_unit(json!({ "type": "integer", "enum": numbers }), *unit),
            Shape::Choice(options) => choice(options),
            Shape::Flag => json!({ "type": "boolean" }),
            Shape::Text => json!({ "type": "string" }),
            Shape::Null => json!({ "type": "null" }),
            Shape::List { item, least, most } => {
                let mut list = json!({ "type": "array", "items": self.shape(item) });
                add(&mut list, "minItems", Some(*least).filter(|least| *least > 0));
                add(&mut list, "maxItems", *most);
                list
            }
            Shape::Object(keys) => self.object(keys),
            Shape::OneOf(shapes) => {
                json!({ "oneOf": shapes.iter().map(|shape| self.shape(shape)).collect::<Value>() })
            }
            Shape::Named(name, shape) => {
                if !self.definitions.contains_key(*name) {
                    let definition = self.shape(shape);
                    self.definitions.insert((*name).to_owned(), definition);
                }
                json!({ "$ref": format!("#/$defs/{name}") })
            }
            Shape::Changes(shape) => {
                let mut changes = self.shape(shape);
                changes["x-changes"] = true.into();
                changes
            }
        }
    }

    fn object(&mut self, keys: &[Key]) -> Value {
        let mut object = json!({ "type": "object", "properties": {}, "additionalProperties": false });
        for key in keys {
            match key.stem() {
                Some(stem) => object["patternProperties"][format!("^{stem}[1-9][0-9]*$")] = self.key(key),
                None => object["properties"][key.name] = self.key(key),
            }
        }
        let required: Vec<_> =
            keys.iter().filter(|key| key.if_absent == IfAbsent::Refused).map(|key| key.name).collect();
        add(&mut object, "required", Some(required).filter(|required| !required.is_empty()));
        object["x-order"] = keys.iter().map(|key| key.name).collect();
        object
    }

    fn key(&mut self, key: &Key) -> Value {
        let mut schema = self.shape(&key.shape);
        schema["title"] = key.label.english().into();
        add(&mut schema, "x-source", Some(key.source.english()).filter(|source| !source.is_empty()));
        match &key.if_absent {
            IfAbsent::Refused | IfAbsent::NoDefault => {}
            IfAbsent::Constant(value) => schema["default"] = tidy(value.clone()),
            IfAbsent::Follows { paths, otherwise } => {
                let keys = Message::list(Joint::Comma, paths.iter().map(verbatim));
                schema["description"] = msg!("The default depends on {keys}.", keys).english().into();
                schema["x-default"] = json!({ "depends_on": paths });
                add(
                    &mut schema["x-default"],
                    "otherwise",
                    Some(tidy(otherwise.clone())).filter(|value| !value.is_null()),
                );
            }
            IfAbsent::WorkedOut => {
                schema["description"] =
                    msg!("The default is worked out from the rest of the project.").english().into();
                schema["x-default"] = json!({});
            }
        }
        schema
    }
}

fn add(schema: &mut Value, keyword: &str, value: Option<impl Into<Value>>) {
    if let Some(value) = value {
        schema[keyword] = value.into();
    }
}

/// A whole number loses its `.0`, which some readers would not take for an integer.
fn tidy(value: Value) -> Value {
    let whole = value.as_f64().filter(|number| number.fract() == 0.0 && number.abs() < 1e15);
    whole.map_or(value, |number| (number as i64).into())
}

fn number(param: &Param) -> Value {
    let ends = |(least, most): (f64, f64)| [least, most].map(|end| tidy(end.into()));
    let [minimum, maximum] = ends(param.range);
    let kind = if param.is_whole() { "integer" } else { "number" };
    let mut number = json!({ "type": kind, "minimum": minimum });
    // The greatest sum or price follows the exchange rate, which a plain `maximum` cannot say.
    number[if param.unit.is_money() { "x-maximum-usd" } else { "maximum" }] = maximum;
    add(&mut number, "x-usual", (param.usual != param.range).then(|| ends(param.usual)));
    add(&mut number, "x-unit", param.is_year().then_some("year"));
    with_unit(number, param.unit)
}

fn with_unit(mut schema: Value, unit: Unit) -> Value {
    let symbol =
        if unit.is_percent() { "fraction".into() } else { unit.as_stored().symbol(System::Metric).english() };
    add(&mut schema, "x-unit", Some(symbol).filter(|symbol| !symbol.is_empty()));
    schema
}

fn choice(options: &[(&str, Text)]) -> Value {
    if let [(only, _)] = options {
        return json!({ "type": "string", "const": only });
    }
    let as_numbers = options
        .iter()
        .filter_map(|(key, _)| key.parse::<u32>().ok().filter(|number| number.to_string() == *key));
    let values: Vec<Value> =
        options.iter().map(|option| option.0.into()).chain(as_numbers.map(Value::from)).collect();
    let labels: Map<_, _> =
        options.iter().map(|(key, label)| ((*key).to_owned(), label.english().into())).collect();
    let is_text = values.len() == options.len();
    let mut choice = json!({ "enum": values, "x-labels": labels });
    add(&mut choice, "type", is_text.then_some("string"));
    choice
}
