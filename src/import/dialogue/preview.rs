//! How a file was read, in the form that the import dialog shows.

use super::control::Control;
use super::rules::Rule;
use crate::base::message::Message;
use crate::project::{Measurement, OWN_YEARS, Project, SiteRecord, WasteYear};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    /// The kind of file, such as `UTF-8 text, separated by commas`.
    pub format: Message,
    /// The sheet or file that `lines` is the top of. Of several, it is the first.
    pub name: Message,
    pub row_count: usize,
    pub lines: Vec<Line>,
    /// What each column was read as; empty for one that was not read.
    pub uses: Vec<Message>,
    pub evidence: Vec<Evidence>,
    pub rules: BTreeSet<Rule>,
    pub controls: Vec<Control>,
    pub notes: Vec<Message>,
    /// The note on the first part year, which is said again after the import.
    pub part_year: Option<Message>,
    /// The first rows that make up the year that was asked for, and how many there are in all.
    pub year_rows: (Vec<YearRow>, usize),
    /// Why there is no result, if the reason is not a question.
    pub fault: Option<Message>,
    pub found: Option<Found>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Line {
    pub number: u32,
    pub cells: Vec<String>,
    pub kind: RowKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum RowKind {
    Outside,
    Header,
    Body,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Aspect {
    Amounts,
    Unit,
    Dates,
}

/// One part of the reading, and where it came from.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Evidence {
    pub aspect: Aspect,
    pub value: Message,
    pub rule: Rule,
    /// The row's number and the column, counting from 0.
    pub cell: Option<(u32, usize)>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct YearRow {
    pub place: Message,
    pub text: String,
    /// Of waste, or for gas a yearly rate of methane.
    pub tonnes: f64,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Found {
    Waste(Vec<WasteYear>),
    Gas(Vec<Measurement>),
    Sites(Vec<SiteRecord>),
    Cells(Vec<SiteRecord>),
    /// One site of a register, with its number of wells.
    Landfill(SiteRecord, Option<u32>),
}

impl Found {
    /// Replaces the part of the project that this is.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn put_into(self, project: &mut Project) {
        match self {
            Self::Waste(waste) => project.replace_waste(waste),
            Self::Cells(cells) => project.replace_cells(cells),
            Self::Gas(measured) => project.measured = measured,
            Self::Sites(sites) => project.sites = sites.into(),
            Self::Landfill(site, wells) => {
                // These were facts of another landfill.
                project.collection_by_year.clear();
                project.plant.reset("existing_wells");
                OWN_YEARS.iter().chain(&["design_capacity_t"]).for_each(|key| project.site.reset(key));
                wells.into_iter().for_each(|wells| project.plant.set("existing_wells", wells));
                site.own_years().for_each(|(key, year)| project.site.set(key, year.clone()));
                (project.name, project.measured) = (site.name, site.measured);
                project.replace_waste(site.waste);
            }
        }
    }
}
