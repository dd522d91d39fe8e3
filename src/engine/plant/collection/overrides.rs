//! Pipe sizes that the user chose.
//!
//! A segment is named by what it drains, not by where it lies, so a choice keeps its meaning when the
//! layout changes.

use super::{SIZES, sizes::PipeSize};
use crate::{
    base::message::Message,
    engine::plant::units::PIPE_SIZE,
    project::form::{Form, Key, Settings, Shape},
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
    pub fn read(form: &mut Form) -> Self {
        let entries = form.value(KEY, describe).and_then(Value::as_object).into_iter().flatten();
        let size = |mm: &Value| SIZES.into_iter().find(|size| mm.as_f64() == Some(size.mm.into()));
        Self(entries.filter_map(|(key, mm)| SegmentId::from_key(key).zip(size(mm))).collect())
    }

    /// Fixes one segment's size, or with `None` leaves it to be picked.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn set(collection: &mut Settings, segment_id: SegmentId, mm: Option<u16>) {
        let mut entries = collection.get(KEY).and_then(Value::as_object).cloned().unwrap_or_else(Map::new);
        match mm {
            Some(mm) => entries.insert(segment_id.key(), mm.into()),
            None => entries.remove(&segment_id.key()),
        };
        if entries.is_empty() { collection.reset(KEY) } else { collection.set(KEY, entries) }
    }
}

fn describe() -> Key {
    let segments = [
        ("connector", text!("Well connector")),
        ("header_N", text!("Header that drains N wells")),
        ("outlet_N", text!("Header outlet that drains N wells")),
        ("main_N", text!("Main that drains N headers")),
    ];
    let standard = Shape::Among(SIZES.map(|size| size.mm.into()).into(), PIPE_SIZE);
    let sizes = segments.map(|(name, label)| Key::new(name, label, standard.clone()));
    Key::new(KEY, text!("Your own pipe sizes"), Shape::Object(sizes.into()))
        .about(text!("A segment that is not listed gets the smallest size within the limits"))
}
