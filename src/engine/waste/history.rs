//! The waste rows laid out on an unbroken run of years.

use crate::{
    base::{
        error::{Error, Result},
        limits,
        message::Message,
        numbers::grouped,
        series::add_to,
        units,
    },
    project::{Material, Stream, WasteYear, form::Param},
};
use std::collections::{BTreeMap, BTreeSet};

pub const YEAR: Param = Param::year("year", text!("Year"));
pub const AMOUNT: Param = Param::new("tonnes", text!("Waste"), units::TONNES, 0.0, limits::TONNES_A_YEAR);

/// The part of the waste that a yield curve applies to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Feed {
    Total,
    Stream(Stream),
    /// A material's share of the mixed streams, plus the streams that consist of it.
    Material(Material),
}

/// Tonnes by stream and year, from the first year of waste. All series have the same length.
#[derive(Debug, Clone, PartialEq)]
pub struct History {
    pub first_year: i32,
    pub streams: BTreeMap<Stream, Vec<f64>>,
    /// Whether each year was entered, rather than left out or filled in.
    pub entered: Vec<bool>,
}

/// Refuses a table whose years are out of range or repeated.
pub fn check_years(table: &str, key: &str, years: impl Iterator<Item = i32>) -> Result<()> {
    let mut seen = BTreeSet::new();
    for (index, year) in years.enumerate() {
        let place = || format!("{table}[{index}].{key}");
        YEAR.check(year.into(), place)?;
        if !seen.insert(year) {
            return Err(Error::invalid(place(), msg!("{year} is listed twice", year)));
        }
    }
    Ok(())
}

/// Why a year's waste, with all its streams added up, is too much.
pub fn total_fault(tonnes: f64) -> Option<Message> {
    (tonnes > limits::TONNES_A_YEAR).then(|| {
        let most = grouped(limits::TONNES_A_YEAR, 0);
        msg!("A year's waste comes to more than the limit of {most} tonnes; check the unit", most)
    })
}

impl History {
    pub fn from_rows(rows: &[WasteYear]) -> Result<Self> {
        check_years("waste", "year", rows.iter().map(WasteYear::year))?;
        let years = || rows.iter().map(WasteYear::year);
        let (Some(first_year), Some(last_year)) = (years().min(), years().max()) else {
            return Err(Error::invalid("waste", text!("Enter at least one year of waste")));
        };
        let mut history = Self { first_year, streams: BTreeMap::new(), entered: Vec::new() };
        history.end_in(last_year, "waste")?;
        for (index, row) in rows.iter().enumerate() {
            if let Some(cause) = total_fault(row.total().0) {
                return Err(Error::limit(format!("waste[{index}].tonnes"), cause));
            }
            let at = (row.year - first_year) as usize;
            history.entered[at] = true;
            for (stream, tonnes) in row.streams() {
                let place = || match stream {
                    Stream::Mixed => format!("waste[{index}].tonnes"),
                    _ => format!("waste[{index}].tonnes.{}", stream.key()),
                };
                let length = history.entered.len();
                history.streams.entry(stream).or_insert_with(|| vec![0.0; length])[at] =
                    AMOUNT.check(tonnes.0, place)?;
            }
        }
        Ok(history)
    }

    /// One year without waste.
    pub fn empty(year: i32) -> Self {
        Self { first_year: year, streams: BTreeMap::new(), entered: vec![false] }
    }

    /// The waste of several cells together.
    pub fn sum<'a>(cells: impl Iterator<Item = &'a Self> + Clone) -> Result<Self> {
        let first = cells.clone().map(|cell| cell.first_year).min();
        let Some((first, last)) = first.zip(cells.clone().map(Self::last_year).max()) else {
            return Err(Error::invalid("cells", text!("Enter at least one year of waste")));
        };
        let mut whole = Self::empty(first);
        whole.end_in(last, "cells")?;
        let length = whole.len();
        for cell in cells {
            let from = (cell.first_year - first) as usize;
            whole.entered[from..].iter_mut().zip(&cell.entered).for_each(|(whole, own)| *whole |= own);
            for (stream, tonnes) in &cell.streams {
                add_to(
                    &mut whole.streams.entry(*stream).or_insert_with(|| vec![0.0; length])[from..],
                    tonnes,
                );
            }
        }
        let too_much = whole.totals().into_iter().find_map(total_fault);
        too_much.map_or(Ok(whole), |cause| Err(Error::limit("cells", cause)))
    }

    /// Puts empty years before the first. `year` must not come after it.
    pub fn start_in(&mut self, year: i32) {
        let earlier = (self.first_year - year) as usize;
        self.first_year = year;
        self.entered.splice(..0, std::iter::repeat_n(false, earlier));
        for tonnes in self.streams.values_mut() {
            tonnes.splice(..0, std::iter::repeat_n(0.0, earlier));
        }
    }

    /// Lengthens or shortens the run, which `place` asked for. `year` must not precede the first.
    pub fn end_in(&mut self, year: i32, place: &str) -> Result<()> {
        let length = (year - self.first_year + 1) as usize;
        if length > limits::RUN_YEARS {
            let cause = msg!(
                "{first} to {year} is {length} years; the limit is {most} in one run",
                first = self.first_year,
                year,
                length,
                most = limits::RUN_YEARS
            );
            return Err(Error::limit(place, cause));
        }
        self.entered.resize(length, false);
        self.streams.values_mut().for_each(|tonnes| tonnes.resize(length, 0.0));
        Ok(())
    }

    /// The latest year that the limits let this run reach.
    pub fn horizon(&self) -> i32 {
        limits::LATEST_YEAR.min(self.first_year + limits::RUN_YEARS as i32 - 1)
    }

    pub fn len(&self) -> usize {
        self.entered.len()
    }

    pub fn last_year(&self) -> i32 {
        self.year(self.len() - 1)
    }

    pub fn year(&self, index: usize) -> i32 {
        self.first_year + index as i32
    }

    pub fn years(&self) -> Vec<i32> {
        (self.first_year..=self.last_year()).collect()
    }

    pub fn index(&self, year: i32) -> Option<usize> {
        usize::try_from(year - self.first_year).ok().filter(|&index| index < self.len())
    }

    pub fn total(&self, index: usize) -> f64 {
        self.streams.values().fold(0.0, |sum, tonnes| sum + tonnes[index])
    }

    pub fn totals(&self) -> Vec<f64> {
        (0..self.len()).map(|index| self.total(index)).collect()
    }

    /// Waste in place at the end of each year.
    pub fn in_place(&self) -> Vec<f64> {
        crate::base::series::running_sum(&self.totals())
    }

    pub fn last_year_with_waste(&self) -> Option<i32> {
        (0..self.len()).rfind(|&index| self.total(index) > 0.0).map(|index| self.year(index))
    }
}
