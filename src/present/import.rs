//! The yearly result of an import, as the dialog shows it before it is accepted.

use super::{Block, Chart, Column, Figure, Mark, Precision, Series, Table};
use crate::{
    base::{
        message::{Joint, Message, Text, verbatim},
        numbers::{exactly, grouped},
        units::{self, System},
    },
    engine::{site::WELLS_FROM, waste::CLOSURE_YEAR},
    import::{Aspect, Evidence, Found, Preview, listed},
    project::{Measurement, SiteRecord, Stream, WasteYear},
};

use serde_json::Value;
use std::collections::BTreeSet;

const LISTED_SITES: usize = 200;
const PALETTE: usize = 8;

pub fn blocks(found: &Found, system: System) -> Vec<Block> {
    match found {
        Found::Waste(waste) => waste_blocks(waste, system),
        Found::Gas(measured) => gas_blocks(measured),
        Found::Sites(sites) => {
            site_blocks(sites, [text!("Site"), text!("Sites"), text!("Sites to import")], system)
        }
        Found::Cells(cells) => {
            site_blocks(cells, [text!("Cell"), text!("Cells"), text!("Cells to import")], system)
        }
        Found::Landfill(site, wells) => {
            let year = |year: &Value| year.as_f64().map_or(msg!("No wells"), exactly);
            let facts = [
                (CLOSURE_YEAR.label, site.closure_year.as_ref().map(year)),
                (text!("Wells"), wells.map(|wells| grouped(wells.into(), 0))),
                (WELLS_FROM.label, site.wells_from.as_ref().map(year)),
            ];
            let facts = facts.into_iter().filter_map(|(label, value)| Some(Figure::text(label, value?)));
            let mut blocks = waste_blocks(&site.waste, system);
            if let Some(Block::Figures(figures)) = blocks.first_mut() {
                figures.extend(facts);
            }
            blocks.extend(gas_blocks(&site.measured).pop().filter(|_| !site.measured.is_empty()));
            blocks
        }
    }
}

fn summary(found: &Found) -> Message {
    match found {
        Found::Waste(waste) => plural!(waste.len(), "{n} year of waste", "{n} years of waste"),
        Found::Gas(measured) => {
            plural!(measured.len(), "{n} year of measured gas", "{n} years of measured gas")
        }
        Found::Sites(sites) => plural!(sites.len(), "{n} site", "{n} sites"),
        Found::Cells(cells) => plural!(cells.len(), "{n} cell", "{n} cells"),
        Found::Landfill(site, _) => {
            msg!("{name} with its waste, gas, wells and closing year", name = verbatim(&site.name))
        }
    }
}

/// The reading in a sentence, once its amounts, unit and dates are all known.
pub fn reading(preview: &Preview) -> Message {
    let [amounts, unit, dates] = [Aspect::Amounts, Aspect::Unit, Aspect::Dates].map(|aspect| {
        let values: Vec<&Message> = preview
            .evidence
            .iter()
            .filter(|found| found.aspect == aspect)
            .map(|found| &found.value)
            .collect();
        if values.is_empty() { Message::default() } else { listed(values.into_iter().cloned(), 4) }
    });
    if amounts.is_empty() || unit.is_empty() || dates.is_empty() {
        return Message::default();
    }
    msg!("The amounts in {amounts} are read as {unit}, and dated by {dates}.", amounts, unit, dates)
}

pub fn aspect_name(aspect: Aspect) -> Message {
    match aspect {
        Aspect::Amounts => msg!("Amount"),
        Aspect::Unit => msg!("Unit"),
        Aspect::Dates => msg!("Date"),
    }
}

/// Each rule that was used, with the first cell that it was used on.
pub fn rules(preview: &Preview) -> Vec<Message> {
    let with_cell = |rule| {
        let cell = |found: &Evidence| found.cell.filter(|_| found.rule == rule);
        let cell = preview.evidence.iter().find_map(cell).map(|(row, column)| {
            msg!("See row {row}, column {column}.", row = exactly(row.into()), column = column + 1)
        });
        Message::list(Joint::Space, [rule.words().into(), cell.unwrap_or_default()])
    };
    preview.rules.iter().copied().map(with_cell).collect()
}

pub fn years(found: &Found) -> BTreeSet<i32> {
    match found {
        Found::Waste(waste) | Found::Landfill(SiteRecord { waste, .. }, _) => {
            waste.iter().map(WasteYear::year).collect()
        }
        Found::Gas(measured) => measured.iter().map(|row| row.year).collect(),
        Found::Sites(sites) | Found::Cells(sites) => {
            sites.iter().flat_map(|site| &site.waste).map(WasteYear::year).collect()
        }
    }
}

/// The rows of the file that make up one year.
pub fn year_rows(preview: &Preview, year: i32) -> Vec<Block> {
    let (rows, count) = &preview.year_rows;
    let title = match rows.len() {
        0 => msg!("The file has no row for {year}", year),
        shown if shown < *count => {
            msg!("The first {shown} of the {count} amounts of {year}", shown, count = *count, year)
        }
        _ => msg!("Amounts of {year}", year),
    };
    let label = if matches!(preview.found, Some(Found::Gas(_))) {
        text!("Methane (amount or yearly rate)")
    } else {
        text!("Waste")
    };
    let columns = vec![
        Column::text(text!("Row"), rows.iter().map(|row| &row.place)),
        Column::numbers(label, units::TONNES, rows.iter().map(|row| row.tonnes))
            .precision(Precision::Decimals(2)),
        Column::text(text!("In the file"), rows.iter().map(|row| verbatim(&row.text))),
    ];
    vec![Block::Table(Table::new(title, columns))]
}

/// Whether the file is ready to import.
pub fn state(preview: &Preview) -> Message {
    let open = preview.controls.iter().filter(|control| control.is_open()).count();
    match (&preview.fault, &preview.found) {
        (Some(_), _) => msg!("Nothing can be imported yet. Your project is unchanged."),
        (_, Some(found)) => {
            msg!("Ready: {what}. This will replace what the project has now.", what = summary(found))
        }
        _ if open == 0 => Message::default(),
        _ => plural!(open, "One question needs an answer.", "{n} questions need an answer."),
    }
}

pub fn imported(preview: &Preview, found: &Found) -> Message {
    let done = msg!("Imported {what}. Undo brings back what was there.", what = summary(found));
    Message::list(Joint::Space, [done].into_iter().chain(preview.part_year.clone()))
}

fn span(years: impl Iterator<Item = i32> + Clone) -> std::ops::RangeInclusive<i32> {
    years.clone().min().unwrap_or(0)..=years.max().unwrap_or(0)
}

fn span_figure(years: impl Iterator<Item = i32> + Clone) -> Figure {
    let (first, last) = span(years).into_inner();
    Figure::text(
        text!("Years"),
        if first == last { first.into() } else { msg!("{first} to {last}", first, last) },
    )
}

fn total(waste: &[WasteYear]) -> f64 {
    waste.iter().map(|row| row.total().0).sum()
}

fn waste_blocks(waste: &[WasteYear], system: System) -> Vec<Block> {
    let amount = |row: &WasteYear, wanted| {
        row.streams().find(|(stream, _)| *stream == wanted).map(|(_, tonnes)| tonnes.0)
    };
    let streams: Vec<Stream> = Stream::ALL
        .iter()
        .copied()
        .filter(|&stream| waste.iter().any(|row| amount(row, stream).is_some()))
        .collect();
    let years: Vec<i32> = span(waste.iter().map(WasteYear::year)).collect();
    let series = streams.iter().enumerate().map(|(index, &stream)| {
        let values = years.iter().map(|&year| amount(waste.iter().find(|row| row.year == year)?, stream));
        Series::new(stream.label(), Mark::Bars, index % PALETTE, values)
    });
    let series = series.collect();
    let chart =
        Chart { title: msg!("Waste by year"), axis: msg!("Waste"), unit: units::TONNES, years, series };
    // Amounts are shown in full, so that they can be checked against the file.
    let decimals = Precision::Decimals(1);
    let mut columns = vec![
        Column::years(text!("Year"), waste.iter().map(WasteYear::year)),
        Column::numbers(text!("Waste"), units::TONNES, waste.iter().map(|row| row.total().0))
            .precision(decimals),
    ];
    for &stream in streams.iter().filter(|_| streams != [Stream::Mixed]) {
        columns.push(
            Column::numbers(stream.label(), units::TONNES, waste.iter().map(|row| amount(row, stream)))
                .precision(decimals),
        );
    }
    let figures = vec![
        span_figure(waste.iter().map(WasteYear::year)),
        Figure::precise(text!("Total waste"), total(waste), units::TONNES, system),
    ];
    let blocks = [Block::Figures(figures), Block::Table(Table::new(text!("Waste to import"), columns))];
    blocks.into_iter().chain((waste.len() > 1).then_some(Block::Chart(chart))).collect()
}

fn gas_blocks(measured: &[Measurement]) -> Vec<Block> {
    let years = || measured.iter().map(|row| row.year);
    let methane = Column::numbers(
        text!("Methane collected"),
        units::TONNES_A_YEAR,
        measured.iter().map(|row| row.methane_t),
    );
    let columns = vec![Column::years(text!("Year"), years()), methane.precision(Precision::Decimals(1))];
    vec![
        Block::Figures(vec![span_figure(years())]),
        Block::Table(Table::new(text!("Measured gas to import"), columns)),
    ]
}

fn site_blocks(sites: &[SiteRecord], [one, many, title]: [Text; 3], system: System) -> Vec<Block> {
    let figures = vec![
        Figure::text(many, grouped(sites.len() as f64, 0)),
        span_figure(sites.iter().flat_map(|site| site.waste.iter().map(WasteYear::year))),
        Figure::precise(
            text!("Total waste"),
            sites.iter().map(|site| total(&site.waste)).sum(),
            units::TONNES,
            system,
        ),
    ];
    let listed = || sites.iter().take(LISTED_SITES);
    let closure = |site: &SiteRecord| Some(site.closure_year.as_ref()?.as_i64()? as i32);
    let mut columns = vec![
        Column::text(one, listed().map(|site| verbatim(&site.name))),
        Column::years(text!("First year"), listed().map(|site| site.waste.first().map(WasteYear::year))),
        Column::years(text!("Last year"), listed().map(|site| site.waste.last().map(WasteYear::year))),
        Column::numbers(text!("Total waste"), units::TONNES, listed().map(|site| total(&site.waste))).whole(),
    ];
    if sites.iter().any(|site| closure(site).is_some()) {
        columns.push(Column::years(CLOSURE_YEAR.label, listed().map(closure)));
    }
    let title = if sites.len() > LISTED_SITES {
        msg!("The first {count} sites", count = LISTED_SITES)
    } else {
        title.into()
    };
    vec![Block::Figures(figures), Block::Table(Table::new(title, columns))]
}
