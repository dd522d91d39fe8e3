//! Pipe sizes that the user chose.
//!
//! A stretch is named by what it drains, not by where it lies, so a choice keeps its meaning when the
//! layout changes.

use super::{SIZES, sizes::Size};
use crate::{
    base::error::{Error, Result},
    project::form::Settings,
};
use serde_json::{Map, Value};
use std::collections::BTreeMap;

const KEY: &str = "pipe_sizes";

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Stretch {
    /// From a well to its header.
    Connector,
    /// From one well to the next, draining this many wells.
    Header(usize),
    /// From a header's last well to the main, draining this many wells.
    Outlet(usize),
    /// Draining this many headers.
    Main(usize),
}

impl Stretch {
    pub fn key(self) -> String {
        match self {
            Self::Connector => "connector".to_owned(),
            Self::Header(wells) => format!("header_{wells}"),
            Self::Outlet(wells) => format!("outlet_{wells}"),
            Self::Main(headers) => format!("main_{headers}"),
        }
    }

    pub fn from_key(key: &str) -> Option<Self> {
        let (class, count) = key.split_once('_').unwrap_or((key, "1"));
        let count = count.parse::<u32>().ok().filter(|count| *count > 0)? as usize;
        let stretch = match class {
            "header" => Self::Header(count),
            "outlet" => Self::Outlet(count),
            "main" => Self::Main(count),
            _ => Self::Connector,
        };
        (stretch.key() == key).then_some(stretch)
    }

    pub fn name(self) -> String {
        let (class, count, drained) = match self {
            Self::Connector => return "Well connector".to_owned(),
            Self::Header(wells) => ("Header", wells, "well"),
            Self::Outlet(wells) => ("Header outlet", wells, "well"),
            Self::Main(headers) => ("Main", headers, "header"),
        };
        format!("{class}, {count} {drained}{}", if count == 1 { "" } else { "s" })
    }
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Overrides(pub BTreeMap<Stretch, Size>);

impl Overrides {
    /// The overrides in the `collection` settings, and the settings without them.
    pub fn split(collection: &Settings) -> Result<(Self, Settings)> {
        let (mut sizes, mut rest) = (BTreeMap::new(), collection.clone());
        rest.reset(KEY);
        let Some(given) = collection.get(KEY) else { return Ok((Self::default(), rest)) };
        let entries = given.as_object().ok_or_else(|| {
            Error::invalid(format!("collection.{KEY}"), "must be an object such as { \"header_3\": 150 }")
        })?;
        for (key, value) in entries {
            let refuse = |cause: String| Error::invalid(format!("collection.{KEY}.{key}"), cause);
            let stretch = Stretch::from_key(key).ok_or_else(|| {
                refuse("unknown key; the pipes are connector, header_N, outlet_N and main_N".to_owned())
            })?;
            let size = SIZES.iter().find(|size| value.as_f64() == Some(size.mm.into())).ok_or_else(|| {
                let standard = SIZES.map(|size| size.mm.to_string()).join(", ");
                refuse(format!("must be a standard size in mm: {standard}"))
            })?;
            sizes.insert(stretch, *size);
        }
        Ok((Self(sizes), rest))
    }

    /// Fixes one stretch's size, or with `None` leaves it to be picked.
    pub fn set(collection: &mut Settings, stretch: Stretch, mm: Option<u16>) {
        let mut entries = collection.get(KEY).and_then(Value::as_object).cloned().unwrap_or_else(Map::new);
        match mm {
            Some(mm) => entries.insert(stretch.key(), mm.into()),
            None => entries.remove(&stretch.key()),
        };
        if entries.is_empty() { collection.reset(KEY) } else { collection.set(KEY, entries) }
    }
}
