//! Checks a value against its [`Shape`].

use super::{IfAbsent, Key, Param, Shape};
use crate::base::{
    error::Cause,
    message::{Joint, Message, Text, verbatim},
    numbers::exactly,
};
use serde_json::{Map, Value};

/// Told the path and the cause of each fault.
pub type Refuse<'a> = &'a mut dyn FnMut(&str, Cause);

pub fn check(shape: &Shape, label: Text, value: &Value, path: &str, refuse: Refuse) {
    match (shape, value) {
        (Shape::Named(_, shape) | Shape::Changes(shape), _) => check(shape, label, value, path, refuse),
        (Shape::Number(param), _) => {
            if let Err(cause) = number(param, value) {
                refuse(path, cause);
            }
        }
        (Shape::List { item, least, most }, Value::Array(items)) => {
            if let Some(most) = most.filter(|most| items.len() > *most) {
                let cause = plural!(
                    most,
                    "{label} can hold {n} entry at most",
                    "{label} can hold {n} entries at most",
                    label
                );
                return refuse(path, cause.into());
            }
            if items.len() < *least {
                let cause = plural!(
                    *least,
                    "{label} needs {n} entry at least",
                    "{label} needs {n} entries at least",
                    label
                );
                return refuse(path, cause.into());
            }
            for (index, value) in items.iter().enumerate() {
                check(item, label, value, &format!("{path}[{index}]"), refuse);
            }
        }
        (Shape::Object(keys), Value::Object(entries)) => check_object(keys, entries, path, refuse),
        (Shape::OneOf(shapes), _) if is_sort_of(shape, value) => {
            let fits = |shape: &&Shape| {
                let mut fits = true;
                check(shape, label, value, path, &mut |_, _| fits = false);
                fits
            };
            let nearest =
                shapes.iter().find(fits).or_else(|| shapes.iter().find(|shape| is_sort_of(shape, value)));
            nearest.into_iter().for_each(|shape| check(shape, label, value, path, refuse));
        }
        _ if is_sort_of(shape, value) => {}
        _ => refuse(path, Cause::WrongType { wanted: wanted(shape), given: quoted(value) }),
    }
}

fn check_object(keys: &[Key], entries: &Map<String, Value>, path: &str, refuse: Refuse) {
    for (name, value) in entries {
        let path = format!("{path}.{name}");
        match keys.iter().find(|key| key.is_called(name)) {
            Some(key) => check(&key.shape, key.label, value, &path, refuse),
            None => {
                refuse(&path, Cause::UnknownKey { known: keys.iter().map(|key| key.name.into()).collect() })
            }
        }
    }
    for key in keys.iter().filter(|key| key.if_absent == IfAbsent::Refused && !entries.contains_key(key.name))
    {
        refuse(path, Cause::MissingKey { key: key.name.into() });
    }
}

/// Whether the value is of the shape's type, or among its options. Ranges and contents are not looked at.
fn is_sort_of(shape: &Shape, value: &Value) -> bool {
    match shape {
        Shape::Number(_) => value.is_number(),
        Shape::Among(numbers, _) => numbers.iter().any(|number| value.as_f64() == Some((*number).into())),
        Shape::Choice(options) => options.iter().any(|option| is_option(option.0, value)),
        Shape::Flag => value.is_boolean(),
        Shape::Text => value.is_string(),
        Shape::Null => value.is_null(),
        Shape::List { .. } => value.is_array(),
        Shape::Object(_) => value.is_object(),
        Shape::OneOf(shapes) => shapes.iter().any(|shape| is_sort_of(shape, value)),
        Shape::Named(_, shape) | Shape::Changes(shape) => is_sort_of(shape, value),
    }
}

fn wanted(shape: &Shape) -> Message {
    let one_of =
        |options: Vec<Message>| msg!("one of {options}", options = Message::list(Joint::Comma, options));
    match shape {
        Shape::Number(param) if param.is_year() => msg!("a whole year"),
        Shape::Number(_) => msg!("a number"),
        Shape::Among(numbers, _) => one_of(numbers.iter().map(|number| exactly((*number).into())).collect()),
        Shape::Choice(options) => match options[..] {
            [(only, _)] => quoted(&only.into()),
            _ => one_of(options.iter().map(|option| verbatim(option.0)).collect()),
        },
        Shape::Flag => msg!("true or false"),
        Shape::Text => msg!("text"),
        Shape::Null => quoted(&Value::Null),
        Shape::List { .. } => msg!("a list"),
        Shape::Object(_) => msg!("an object"),
        Shape::OneOf(shapes) => shapes
            .iter()
            .map(wanted)
            .reduce(|first, second| msg!("{first} or {second}", first, second))
            .unwrap_or_default(),
        Shape::Named(_, shape) | Shape::Changes(shape) => wanted(shape),
    }
}

/// An edition is as naturally given as the number 2006 as the text "2006".
pub fn is_option(key: &str, given: &Value) -> bool {
    given.as_str() == Some(key) || given.as_f64().is_some_and(|number| number.to_string() == key)
}

pub fn number(param: &Param, given: &Value) -> Result<f64, Cause> {
    let number =
        given.as_f64().ok_or_else(|| Cause::NotANumber { label: param.label, given: quoted(given) })?;
    param.fault(number).map_or(Ok(number), Err)
}

pub fn quoted(value: &Value) -> Message {
    match value {
        Value::Array(_) => msg!("a list"),
        Value::Object(_) => msg!("an object"),
        other => verbatim(other.to_string().chars().take(40).collect::<String>()),
    }
}

#[cfg(test)]
mod tests {
    use crate::project::form::{Form, Key, Param, Settings, Shape};
    use serde_json::{Value, json};

    const YEAR: Param = Param::year("from", text!("From"));

    fn read(shape: fn() -> Shape, given: Value) -> String {
        let settings = Settings::default().with("a", given);
        let read = Form::read("", &settings, |form| {
            form.value("a", || Key::new("a", text!("A"), shape())).is_some()
        });
        read.map_or_else(|error| error.to_string(), |(is_given, _)| is_given.to_string())
    }

    #[test]
    fn a_key_may_be_a_year_or_a_word() {
        let shape =
            || Shape::OneOf(vec![Shape::Number(YEAR), Shape::Choice(vec![("never", text!("Never"))])]);
        assert_eq!(
            [json!(2020), json!("never"), json!(20), json!("soon")].map(|given| read(shape, given)),
            [
                "true",
                "true",
                "a: From must be from 1800 to 2500, not 20",
                r#"a: expected a whole year or "never", not "soon""#
            ]
        );
    }

    #[test]
    fn a_key_may_be_rows_and_an_unknown_key_in_them_comes_first() {
        let shape = || {
            let name = Key::new("name", text!("Name"), Shape::Text);
            Shape::Object(vec![Key::number(YEAR).required(), name]).list(1, Some(2))
        };
        for (given, expected) in [
            (json!([{ "from": 2020, "name": "North" }]), "true"),
            (json!([]), "a: A needs 1 entry at least"),
            (json!([{}, {}, {}]), "a: A can hold 2 entries at most"),
            (json!([{}]), "a[0]: missing key `from`"),
            (json!([{ "from": 2020, "name": 7 }]), "a[0].name: expected text, not 7"),
            (
                json!([{ "from": 1 }, { "nam": "" }]),
                "a[1].nam: unknown key; the settings here are from, name",
            ),
        ] {
            assert_eq!(read(shape, given), expected);
        }
    }
}
