//! A second, slower reading of JSON that serde_json refused, to find the path and the cause.
//!
//! It splits one level of the text at a time, so a large file is never held as a tree of values.

use super::{entries::Entries, fault::Fault};
use crate::base::message::{Joint, Message, verbatim};
use serde::de::{self, DeserializeSeed, Deserializer, IntoDeserializer, Visitor};
use serde_json::{Value, value::RawValue};
use std::{iter::Enumerate, vec::IntoIter};

/// The text of one value.
#[derive(Clone, Copy)]
pub struct Trace<'de>(&'de RawValue);

enum Level<'de> {
    List(Items<'de>),
    Object(Members<'de>),
    Scalar(Value),
}

#[derive(Clone, Copy)]
enum Wanted {
    Anything,
    Flag,
    Number,
    WholeNumber,
    Text,
    List,
    Object,
    Keys(&'static [&'static str]),
    OneOf(&'static [&'static str]),
}

impl<'de> Trace<'de> {
    /// Fails if the text is not JSON at all, whether or not `refusal` had come that far.
    pub fn of(text: &'de str, refusal: &serde_json::Error) -> Result<Self, Fault> {
        if !refusal.is_data() {
            return Err(Fault::not_json(refusal));
        }
        serde_json::from_str(text).map(Self).map_err(|error| Fault::not_json(&error))
    }

    fn level(self) -> Result<Level<'de>, Fault> {
        let text = self.0.get();
        let level = match text.as_bytes().first() {
            Some(b'[') => serde_json::from_str(text)
                .map(|items: Vec<_>| Level::List(Items(items.into_iter().enumerate()))),
            Some(b'{') => serde_json::from_str(text)
                .map(|Entries(entries)| Level::Object(Members { rest: entries.into_iter(), current: None })),
            _ => serde_json::from_str(text).map(Level::Scalar),
        };
        level.map_err(|_| Fault::mismatch())
    }

    fn visit<V: Visitor<'de>>(self, wanted: Wanted, visitor: V) -> Result<V::Value, Fault> {
        let visited = self.level().and_then(|level| match level {
            Level::List(items) => visitor.visit_seq(items),
            Level::Object(members) => visitor.visit_map(members),
            Level::Scalar(Value::String(text)) => visitor.visit_str(&text),
            Level::Scalar(Value::Bool(flag)) => visitor.visit_bool(flag),
            Level::Scalar(value) => match (value.as_u64(), value.as_i64(), value.as_f64()) {
                (Some(number), ..) => visitor.visit_u64(number),
                (_, Some(number), _) => visitor.visit_i64(number),
                (.., Some(number)) => visitor.visit_f64(number),
                _ => visitor.visit_unit(),
            },
        });
        visited.map_err(|fault| self.blame(fault, wanted))
    }

    fn blame(self, fault: Fault, wanted: Wanted) -> Fault {
        let keys = |keys: &[&str]| Message::list(Joint::Comma, keys.iter().copied().map(verbatim));
        let wanted = match wanted {
            Wanted::Anything => None,
            Wanted::Flag => Some(msg!("true or false")),
            Wanted::Number => Some(msg!("a number")),
            Wanted::WholeNumber => Some(msg!("a whole number")),
            Wanted::Text => Some(msg!("text")),
            Wanted::List => Some(msg!("a list")),
            Wanted::Object => Some(msg!("an object")),
            Wanted::Keys(known) => Some(msg!("an object with the keys {keys}", keys = keys(known))),
            Wanted::OneOf(known) => Some(msg!("one of {options}", options = keys(known))),
        };
        let given = match self.0.get().as_bytes().first() {
            Some(b'[') => msg!("a list"),
            Some(b'{') => msg!("an object"),
            _ => verbatim(self.0.get().chars().take(40).collect::<String>()),
        };
        fault.completed(wanted, given)
    }
}

macro_rules! wanting {
    ($($wanted:ident: $($method:ident)*;)*) => {$($(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
            self.visit(Wanted::$wanted, visitor)
        }
    )*)*};
}

impl<'de> Deserializer<'de> for Trace<'de> {
    type Error = Fault;

    wanting! {
        Anything: deserialize_any;
        Flag: deserialize_bool;
        Number: deserialize_f64;
        WholeNumber: deserialize_i32 deserialize_u32 deserialize_u64;
        Text: deserialize_str deserialize_string;
        List: deserialize_seq;
        Object: deserialize_map;
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i64 u8 u16 f32 char bytes byte_buf unit unit_struct tuple tuple_struct identifier
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_unit()
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        if self.0.get() == "null" { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    /// Left to serde_json, since a `RawValue` arrives here and only serde_json can make one.
    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Fault> {
        self.0.deserialize_newtype_struct(name, visitor).map_err(de::Error::custom)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        keys: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Fault> {
        self.visit(Wanted::Keys(keys), visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        options: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Fault> {
        let read = self.0.deserialize_enum(name, options, visitor);
        read.map_err(|_| self.blame(Fault::mismatch(), Wanted::OneOf(options)))
    }
}

struct Items<'de>(Enumerate<IntoIter<&'de RawValue>>);

impl<'de> de::SeqAccess<'de> for Items<'de> {
    type Error = Fault;

    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>, Fault> {
        let Some((index, item)) = self.0.next() else { return Ok(None) };
        seed.deserialize(Trace(item)).map(Some).map_err(|fault| fault.under_index(index))
    }
}

struct Members<'de> {
    rest: IntoIter<(String, &'de RawValue)>,
    current: Option<(String, &'de RawValue)>,
}

impl<'de> de::MapAccess<'de> for Members<'de> {
    type Error = Fault;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, Fault> {
        self.current = self.rest.next();
        let Some((key, _)) = &self.current else { return Ok(None) };
        seed.deserialize(key.as_str().into_deserializer()).map(Some).map_err(|fault: Fault| fault.of_key(key))
    }

    fn next_value_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<T::Value, Fault> {
        let (key, value) = self.current.take().ok_or_else(Fault::mismatch)?;
        seed.deserialize(Trace(value)).map_err(|fault| fault.under_key(&key))
    }
}
