//! What a key of a project may hold, apart from any value. The schema is written from this.

use super::{Control, Field, Param};
use crate::base::{message::Text, units::Unit};
use serde_json::Value;

#[derive(Debug, Clone, PartialEq)]
pub struct Key {
    /// A name that ends in `_N` stands for `_1`, `_2` and so on.
    pub name: &'static str,
    pub label: Text,
    /// Where the default comes from, or what the key does.
    pub source: Text,
    pub shape: Shape,
    pub if_absent: IfAbsent,
}

#[derive(Debug, Clone, PartialEq)]
pub enum IfAbsent {
    Refused,
    NoDefault,
    Constant(Value),
    /// The default follows the keys at these paths, and is `otherwise` in a project that sets nothing else.
    Follows {
        paths: Vec<String>,
        otherwise: Value,
    },
    /// The default is worked out from the waste and the results.
    WorkedOut,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Shape {
    Number(Param),
    /// One of a few numbers, such as the standard sizes of pipe.
    Among(Vec<u32>, Unit),
    /// Options are pairs of key and label.
    Choice(Vec<(&'static str, Text)>),
    Flag,
    Text,
    Null,
    List {
        item: Box<Shape>,
        least: usize,
        most: Option<usize>,
    },
    Object(Vec<Key>),
    /// No value may fit two of them.
    OneOf(Vec<Shape>),
    /// A shape that the schema defines once, and that TypeScript knows by this name.
    Named(&'static str, Box<Shape>),
    /// A scenario's changes to the section of the same name.
    Changes(Box<Shape>),
}

impl Shape {
    pub fn list(self, least: usize, most: Option<usize>) -> Self {
        Self::List { item: Box::new(self), least, most }
    }

    pub fn named(self, name: &'static str) -> Self {
        Self::Named(name, Box::new(self))
    }
}

impl Key {
    pub fn new(name: &'static str, label: Text, shape: Shape) -> Self {
        Self { name, label, source: Text::EMPTY, shape, if_absent: IfAbsent::NoDefault }
    }

    pub fn number(param: Param) -> Self {
        Self::new(param.key, param.label, Shape::Number(param))
    }

    pub fn about(self, source: Text) -> Self {
        Self { source, ..self }
    }

    pub fn required(self) -> Self {
        Self { if_absent: IfAbsent::Refused, ..self }
    }

    pub fn or(self, default: Option<impl Into<Value>>) -> Self {
        Self {
            if_absent: default.map_or(IfAbsent::NoDefault, |value| IfAbsent::Constant(value.into())),
            ..self
        }
    }

    /// The key behind an input of the page.
    pub fn of(field: &Field) -> Self {
        let key = |shape| Self::new(field.key, field.label, shape).about(field.source);
        match &field.control {
            Control::Number { param, default, .. } => key(Shape::Number(*param)).or(*default),
            Control::Choice { options, default, .. } => {
                key(Shape::Choice(options.clone())).or(Some(*default))
            }
            Control::Flag { default, .. } => key(Shape::Flag).or(Some(*default)),
        }
    }

    /// For a numbered key such as `header_N`, the part before the number.
    pub fn stem(&self) -> Option<&'static str> {
        self.name.strip_suffix('N').filter(|stem| stem.ends_with('_'))
    }

    pub fn is_called(&self, name: &str) -> bool {
        let is_count = |digits: &str| digits.starts_with(['1', '2', '3', '4', '5', '6', '7', '8', '9']);
        match self.stem() {
            Some(stem) => {
                name.strip_prefix(stem).is_some_and(|rest| is_count(rest) && rest.parse::<u32>().is_ok())
            }
            None => name == self.name,
        }
    }
}
