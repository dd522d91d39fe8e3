//! Shares of materials that are kept out of the landfill, and where they go.

use crate::{
    base::{limits, message::Text, numbers::percent, sorting::SharedSort},
    project::{
        Material,
        form::{Form, Key, Opt, Param, Shape},
    },
};
use serde::{Deserialize, Serialize};

pub const DIVERSION: &str = "diversion";
pub const DIVERTED_FROM: Param = Param::year("from_year", text!("Diverted from"));
pub const DIVERTED_SHARE: Param = Param::fraction("share", text!("Share diverted"));
const MATERIAL: (&str, Text) = ("material", text!("Material"));
const TO: (&str, Text) = ("to", text!("Goes to"));

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Destination {
    Compost,
    Digestion,
    Recycling,
    Burning,
    Prevented,
}

pub const DESTINATIONS: [Opt<Destination>; 5] = [
    ("compost", text!("Compost"), Destination::Compost),
    ("digestion", text!("Anaerobic digestion"), Destination::Digestion),
    ("recycling", text!("Recycling"), Destination::Recycling),
    ("burning", text!("Incineration"), Destination::Burning),
    ("prevented", text!("Prevention"), Destination::Prevented),
];

/// One value for each of [`DESTINATIONS`].
pub type ByDestination<T> = [T; DESTINATIONS.len()];

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct DiversionRow {
    #[serde(deserialize_with = "crate::project::year")]
    pub from_year: i32,
    pub material: Material,
    pub share: f64,
    pub to: Destination,
}

impl DiversionRow {
    pub fn has_route_of(&self, other: &Self) -> bool {
        (self.material, self.to) == (other.material, other.to)
    }

    /// One row as a form, for the page.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn read(form: &mut Form) {
        let materials: Vec<_> = Material::ALL.iter().map(|part| (part.key(), part.label(), ())).collect();
        form.choice(MATERIAL, &materials, "", Text::EMPTY);
        form.optional(&DIVERTED_SHARE, text!("The share of what would otherwise go to the landfill"));
        form.choice(TO, &DESTINATIONS, "", Text::EMPTY);
        form.optional(&DIVERTED_FROM, Text::EMPTY);
    }
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Diversion {
    pub rows: Vec<DiversionRow>,
    /// From each year on, the shares of each of [`Material::ALL`]. Earliest first.
    steps: Vec<(i32, Vec<ByDestination<f64>>)>,
}

impl Diversion {
    pub fn read(form: &mut Form) -> Self {
        let given = form.value(DIVERSION, key);
        let rows: Vec<DiversionRow> = given.and_then(|rows| Vec::deserialize(rows).ok()).unwrap_or_default();
        let mut order: Vec<usize> = (0..rows.len()).collect();
        order.order_by_key(|&index| rows[index].from_year);

        let (mut steps, mut shares) = (Vec::new(), Vec::new());
        for together in order.chunk_by(|&a, &b| rows[a].from_year == rows[b].from_year) {
            shares.resize(Material::ALL.len(), ByDestination::<f64>::default());
            let starting = || together.iter().map(|&index| (index, rows[index]));
            starting().for_each(|(_, row)| shares[row.material as usize][row.to as usize] = 0.0);
            for (index, row) in starting() {
                shares[row.material as usize][row.to as usize] += row.share;
                let total: f64 = shares[row.material as usize].iter().sum();
                let is_last =
                    starting().all(|(later, other)| later <= index || other.material != row.material);
                if is_last && total > 1.0 + 1e-9 {
                    let cause = msg!(
                        "{material}: the shares diverted add up to {total} in {year}, which is over 100 %",
                        material = row.material.label(),
                        total = percent(total),
                        year = row.from_year
                    );
                    form.refuse(&format!("{DIVERSION}[{index}].share"), cause);
                }
            }
            steps.push((rows[together[0]].from_year, shares.clone()));
        }
        Self { rows, steps }
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub fn shares(&self, material: Material, year: i32) -> ByDestination<f64> {
        let begun = self.steps.partition_point(|(from, _)| *from <= year);
        begun.checked_sub(1).map(|latest| self.steps[latest].1[material as usize]).unwrap_or_default()
    }

    /// The share of a material that still goes to the landfill.
    pub fn share_left(&self, material: Material, year: i32) -> f64 {
        (1.0 - self.shares(material, year).iter().sum::<f64>()).max(0.0)
    }
}

fn key() -> Key {
    let materials = Material::ALL.iter().map(|material| (material.key(), material.label())).collect();
    let destinations = DESTINATIONS.map(|(key, label, _)| (key, label)).into();
    let columns = [
        Key::number(DIVERTED_FROM),
        Key::new(MATERIAL.0, MATERIAL.1, Shape::Choice(materials)),
        Key::number(DIVERTED_SHARE),
        Key::new(TO.0, TO.1, Shape::Choice(destinations)),
    ];
    let row = Shape::Object(columns.map(Key::required).into()).named("Diversion");
    Key::new(DIVERSION, text!("Waste diverted"), row.list(0, Some(limits::DIVERSIONS))).about(text!(
        "Shares of materials that are kept out of the site. Each applies until a later row with the same material and destination"
    ))
}
