use crate::{
    base::{
        message::{Joint, Message},
        numbers::year_spans,
    },
    engine::site::{Cell, Site},
    present::{Timeline, TimelineRow},
};
use std::ops::RangeInclusive;

/// Wells and caps that come last still get a bar of this length.
const YEARS_AFTER: i32 = 5;

pub fn timeline(site: &Site) -> Timeline {
    let rows: Vec<TimelineRow> = site.cells.iter().map(row).collect();
    let events = rows
        .iter()
        .flat_map(|row| [row.filling.last().map(|years| *years.end()), row.wells_from, row.capped_from]);
    let events = events.chain([site.as_of]).flatten().chain([site.history.first_year]);
    let (first, last) = (events.clone().min().unwrap_or_default(), events.max().unwrap_or_default());
    Timeline {
        title: msg!("Filling, wells and caps"),
        years: first..=last + YEARS_AFTER,
        now: site.as_of,
        rows,
    }
}

/// The years in which a cell takes waste.
pub fn filled_years(cell: &Site) -> Vec<i32> {
    let years = cell.history.years().into_iter().zip(cell.history.totals());
    years.filter(|(_, tonnes)| *tonnes > 0.0).map(|(year, _)| year).collect()
}

fn row(cell: &Cell) -> TimelineRow {
    let (years, works) = (filled_years(&cell.site), &cell.site.works);
    let filling: Vec<RangeInclusive<i32>> =
        years.chunk_by(|year, next| year + 1 == *next).map(|run| run[0]..=run[run.len() - 1]).collect();
    // The site's wells reach a newer cell only once it has waste.
    let wells_from =
        works.wells_from.first_year().zip(years.first()).map(|(wells, opened)| wells.max(*opened));
    let capped_from = works.capped_from.filter(|_| !years.is_empty());
    let sentences = [
        if years.is_empty() {
            msg!("No waste yet.")
        } else {
            msg!("Filled {years}.", years = year_spans(&years))
        },
        wells_from.map_or_else(|| msg!("No wells."), |year| msg!("Wells from {year}.", year)),
        capped_from.map_or_else(|| msg!("No final cap."), |year| msg!("Capped from {year}.", year)),
    ];
    let description = Message::list(Joint::Space, sentences);
    TimelineRow { name: cell.name.clone(), filling, wells_from, capped_from, description }
}
