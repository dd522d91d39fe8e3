//! Pipe sizes that the user chose.
//!
//! A segment is named by what it drains, not by where it lies, so a choice keeps its meaning when the
//! layout changes.

use super::{SIZES, sizes::PipeSize};
use crate::{
    base::{
        error::{Cause, Error, Result},
        message::{Joint, Message, verbatim},
        numbers::exactly,
    },
    project::form::Settings,
};
use serde_json::{Map, Value};
use std::collections::BTreeMap;

const KEY: &str = "pipe_sizes";

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum SegmentId {
    /// From a well to its header.
    Connector,
    /// From one well to the next, draining this many wells.
    Header(usize),
    /// From a header's last well to the main, draining this many wells.
    Outlet(usize),
    /// Draining this many headers.
    Main(usize),
}

impl SegmentId {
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
        let segment_id = match class {
            "header" => Self::Header(count),
            "outlet" => Self::Outlet(count),
            "main" => Self::Main(count),
            _ => Self::Connector,
        };
        (segment_id.key() == key).then_some(segment_id)
    }

    pub fn name(self) -> Message {
        match self {
            Self::Connector => msg!("Well connector"),
            Self::Header(wells) => plural!(wells, "Header, {n} well", "Header, {n} wells"),
            Self::Outlet(wells) => plural!(wells, "Header outlet, {n} well", "Header outlet, {n} wells"),
            Self::Main(headers) => plural!(headers, "Main, {n} header", "Main, {n} headers"),
        }
    }
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct PipeOverrides(pub BTreeMap<SegmentId, PipeSize>);

impl PipeOverrides {
    /// The overrides in the `collection` settings, and the settings without them.
    pub fn split(collection: &Settings) -> Result<(Self, Settings)> {
        let (mut sizes, mut rest) = (BTreeMap::new(), collection.clone());
        rest.reset(KEY);
        let Some(given) = collection.get(KEY) else { return Ok((Self::default(), rest)) };
        let entries = given.as_object().ok_or_else(|| {
            let example = verbatim(r#"{ "header_3": 150 }"#);
            Error::invalid_at(
                verbatim(format!("collection.{KEY}")),
                msg!("must be an object such as {example}", example),
            )
        })?;
        for (key, value) in entries {
            let path = || format!("collection.{KEY}.{key}");
            let segment_id = SegmentId::from_key(key).ok_or_else(|| {
                let known = ["connector", "header_N", "outlet_N", "main_N"].map(str::to_owned).into();
                Error::invalid(path(), Cause::UnknownKey { known })
            })?;
            let size = SIZES.iter().find(|size| value.as_f64() == Some(size.mm.into())).ok_or_else(|| {
                let standard = Message::list(Joint::Comma, SIZES.map(|size| exactly(size.mm.into())));
                Error::invalid_at(
                    verbatim(path()),
                    msg!("must be a standard size in mm: {standard}", standard),
                )
            })?;
            sizes.insert(segment_id, *size);
        }
        Ok((Self(sizes), rest))
    }

    /// Fixes one segment's size, or with `None` leaves it to be picked.
    pub fn set(collection: &mut Settings, segment_id: SegmentId, mm: Option<u16>) {
        let mut entries = collection.get(KEY).and_then(Value::as_object).cloned().unwrap_or_else(Map::new);
        match mm {
            Some(mm) => entries.insert(segment_id.key(), mm.into()),
            None => entries.remove(&segment_id.key()),
        };
        if entries.is_empty() { collection.reset(KEY) } else { collection.set(KEY, entries) }
    }
}
