//! Which years of a yearly chart or table are shown, and which of them is now.
//!
//! Sections are built on the whole run, so that no figure depends on the years shown. The page, the report and
//! the exports all cut them here.

use super::{Block, Cells, Chart, Table};
use crate::{base::series::peak, engine::site::Site};

/// A chart opens on this many years past closure, its own peak and now, whichever is last.
const YEARS_OF_TAIL: i32 = 30;
const YEARS_OF_BRIEF_TAIL: i32 = 20;
/// Fewer years than this are not worth hiding.
const FEWEST_HIDDEN: usize = 10;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct YearFrame {
    /// Later years are projected.
    pub now: Option<i32>,
    closed: Option<i32>,
    cut: Option<Cut>,
}

/// The run's first and last years, where the user asked to see fewer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
struct Cut {
    run: (i32, i32),
    last_shown: i32,
}

impl YearFrame {
    pub fn of(site: &Site) -> Self {
        let run = (site.history.first_year, site.history.last_year());
        Self {
            now: site.as_of,
            closed: site.history.last_year_with_waste(),
            cut: (site.last_shown < run.1).then_some(Cut { run, last_shown: site.last_shown }),
        }
    }

    /// The frame of a short report.
    pub fn brief(site: &Site) -> Self {
        let (frame, run) = (Self::of(site), (site.history.first_year, site.history.last_year()));
        let last = frame.closed.max(frame.now).map_or(run.1, |year| year + YEARS_OF_BRIEF_TAIL);
        Self { cut: Some(Cut { run, last_shown: last.min(site.last_shown) }), ..frame }
    }

    /// Drops the years after the last one shown. What has a span of its own, such as a plant's life, stays whole.
    pub fn cut(self, blocks: &mut [Block]) {
        let Some(cut) = self.cut else { return };
        for block in blocks {
            match block {
                Block::Chart(chart) => {
                    if let Some(count) = cut.years_kept(&chart.years) {
                        chart.truncate(count);
                    }
                }
                Block::Table(table) | Block::Details(table) => {
                    if let Some(count) = row_years(table).and_then(|years| cut.years_kept(&years)) {
                        table.columns.iter_mut().for_each(|column| column.truncate(count));
                    }
                }
                _ => {}
            }
        }
    }

    /// How many of its years a chart opens on.
    pub fn opening_years(self, chart: &Chart) -> usize {
        let mut sums = vec![0.0; chart.years.len()];
        for series in &chart.series {
            sums.iter_mut().zip(&series.values).for_each(|(sum, value)| *sum += value.unwrap_or(0.0));
        }
        let peak_year = peak(&sums).map(|(index, _)| chart.years[index]);
        let last = self.closed.max(self.now).max(peak_year).map_or(i32::MAX, |year| year + YEARS_OF_TAIL);
        let count = chart.years.partition_point(|&year| year <= last);
        if count == 0 || chart.years.len() - count < FEWEST_HIDDEN { chart.years.len() } else { count }
    }
}

impl Cut {
    /// `None` unless the years are the site's own: unbroken, and starting or ending with the run.
    fn years_kept(self, years: &[i32]) -> Option<usize> {
        let follows_run = *years.first()? == self.run.0 || *years.last()? == self.run.1;
        let is_unbroken = years.windows(2).all(|pair| pair[1] == pair[0] + 1);
        let count = years.partition_point(|&year| year <= self.last_shown);
        (follows_run && is_unbroken && count > 0).then_some(count)
    }
}

fn row_years(table: &Table) -> Option<Vec<i32>> {
    let Cells::Years(years) = &table.columns.first()?.cells else { return None };
    years.iter().copied().collect()
}
