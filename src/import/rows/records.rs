//! The rows of a table that are read, with their periods and labels.

use super::labels::Labels;
use super::period::{Grain, Period};
use crate::import::distinct::retain;
use crate::import::table::Table;
use rustc_hash::FxHashMap;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum When {
    At(Period),
    /// The columns give the period.
    Any,
    /// A total, an average or a remark.
    Aside,
    /// The date in this column is missing or unreadable.
    Unknown(u16),
}

impl When {
    /// Puts together what a row and another column or header say of the period.
    pub fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::At(own), Self::At(other)) => Self::At(own.and(other)),
            (Self::Any, _) => other,
            _ => self,
        }
    }
}

#[derive(Default)]
pub struct Dates {
    pub of_rows: Vec<When>,
    /// The period that each column stands for, where periods run across.
    pub of_columns: Vec<Option<Period>>,
    /// The one year that the caller wants of a table that has several.
    pub only_year: Option<i16>,
}

pub struct Records<'a> {
    pub table: &'a Table<'a>,
    /// Each row's place in the grid.
    pub rows: Vec<u32>,
    pub dates: Dates,
    pub labels: Vec<Labels>,
    /// Which of the labels names the site, if sites are kept apart.
    pub site: Option<usize>,
    /// For a load that was weighed on two rows, the row of its other weighing.
    pub second_weighings: FxHashMap<u32, u32>,
}

impl Dates {
    /// Rows that are dated to the day are single loads or readings. Others are statistics.
    pub fn are_days(&self) -> bool {
        self.of_rows.iter().any(|when| matches!(when, When::At(period) if period.grain == Grain::Day))
    }
}

impl Records<'_> {
    pub fn line(&self, record: usize) -> u32 {
        self.table.grid.line(self.rows[record] as usize)
    }

    /// The labels that keep amounts apart.
    pub fn dividing(&self) -> impl Iterator<Item = &Labels> + Clone {
        self.labels.iter().filter(|labels| labels.divides)
    }

    pub fn sites(&self) -> Option<&Labels> {
        self.site.map(|site| &self.labels[site])
    }

    pub fn site_name(&self, record: usize) -> &str {
        self.sites().map_or("", |sites| sites.value(record))
    }

    pub fn keep(&mut self, keep: &[bool]) {
        if keep.contains(&false) {
            retain(&mut self.rows, keep);
            retain(&mut self.dates.of_rows, keep);
            for labels in &mut self.labels {
                retain(&mut labels.ids, keep);
                labels.forget_absent();
            }
        }
    }

    /// Keeps the rows whose value in one column of labels passes a test, which is given the value's id.
    pub fn keep_values(&mut self, index: usize, is_kept: impl Fn(&Labels, usize) -> bool) {
        let labels = &self.labels[index];
        let kept: Vec<bool> = (0..labels.values.len()).map(|id| is_kept(labels, id)).collect();
        self.keep(&labels.ids.iter().map(|&id| kept[id as usize]).collect::<Vec<_>>());
    }
}
