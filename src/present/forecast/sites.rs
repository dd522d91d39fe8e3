//! A portfolio's totals, and its sites in order.

use super::total_band::total_band_section;
use crate::{
    base::{
        message::verbatim,
        quantity::Tonnes,
        sorting::SharedSort,
        units::{self, System},
    },
    engine::portfolio::{PortfolioTotals, SiteTotals},
    present::blocks::{Block, Cells, Chart, Column, Figure, Mark, Section, Series, Table},
};
use std::cmp::Ordering;

const MOST_PRINTED: usize = 100;

/// The model's totals, and then the forecast of what is collected.
pub fn totals_sections(portfolio: &PortfolioTotals, system: System) -> Vec<Section> {
    std::iter::once(totals_section(portfolio, system)).chain(total_band_section(portfolio, system)).collect()
}

fn totals_section(portfolio: &PortfolioTotals, system: System) -> Section {
    let sum = |of: fn(&SiteTotals) -> Tonnes| portfolio.sites.iter().map(of).sum::<Tonnes>().0;
    let in_year = msg!("in {year}", year = portfolio.year);
    let methane = |label, of| Figure::number(label, sum(of), units::TONNES_A_YEAR, system).note(&in_year);
    let figures = vec![
        Figure::text(text!("Sites"), portfolio.sites.len()),
        Figure::number(text!("Waste in place"), sum(|site| site.waste_in_place_t), units::TONNES, system)
            .note(&in_year),
        methane(text!("Methane generated"), |site| site.methane_t),
        methane(text!("Methane emitted"), |site| site.emitted_methane_t),
    ];
    let series =
        |label, mark, colour, yearly: &[Tonnes]| Series::new(label, mark, colour, yearly.iter().map(|t| t.0));
    let chart = Chart {
        title: msg!("Methane at all sites"),
        axis: msg!("Methane"),
        unit: units::TONNES_A_YEAR,
        years: portfolio.years.clone(),
        series: vec![
            series(text!("Generated"), Mark::Line, 0, &portfolio.methane_t),
            series(text!("Collected"), Mark::Dashed, 2, &portfolio.collected_methane_t),
            series(text!("Emitted"), Mark::Line, 1, &portfolio.emitted_methane_t),
        ],
    };
    let mut table = Table { title: msg!("Waste and methane by year"), ..chart.table() };
    table.columns.insert(
        1,
        Column::numbers(text!("Waste placed"), units::TONNES_A_YEAR, portfolio.waste_t.iter().map(|t| t.0)),
    );
    let blocks =
        (!portfolio.warnings.is_empty()).then(|| Block::Warnings(portfolio.warnings.clone())).into_iter();
    Section::new(
        text!("Totals"),
        blocks.chain([Block::Figures(figures), Block::Chart(chart), Block::Details(table)]).collect(),
    )
    .anchor("sites_total")
}

/// Which sites are listed, and in what order.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SiteRanking {
    /// A column of [`SiteRanking::table`].
    pub column: usize,
    pub is_descending: bool,
    /// Part of a name.
    pub search: String,
}

impl Default for SiteRanking {
    /// Most methane generated first.
    fn default() -> Self {
        Self { column: 4, is_descending: true, search: String::new() }
    }
}

impl SiteRanking {
    /// The sites that generate most, for the report.
    pub fn section(portfolio: &PortfolioTotals) -> Section {
        let mut order = Self::default().order(portfolio);
        let title = if order.len() > MOST_PRINTED {
            plural!(MOST_PRINTED, "The {n} site that generates most", "The {n} sites that generate most")
        } else {
            msg!("Ranking")
        };
        order.truncate(MOST_PRINTED);
        Section::new(title, vec![Block::Table(Self::table(portfolio, &order))]).anchor("sites_ranked")
    }

    /// The sites at these places in `portfolio.sites`.
    pub fn table(portfolio: &PortfolioTotals, places: &[usize]) -> Table {
        let sites = || places.iter().filter_map(|&place| portfolio.sites.get(place));
        let mass = |label, unit, of: fn(&SiteTotals) -> Tonnes| {
            Column::numbers(label, unit, sites().map(|site| of(site).0))
        };
        let columns = vec![
            Column::text(text!("Site"), sites().map(|site| verbatim(&site.name))),
            Column::years(text!("Opened"), sites().map(|site| site.first_year)),
            Column::years(text!("Peak"), sites().map(|site| site.peak_year)),
            mass(text!("Waste in place"), units::TONNES, |site| site.waste_in_place_t),
            mass(text!("Generated"), units::TONNES_A_YEAR, |site| site.methane_t),
            mass(text!("Collected"), units::TONNES_A_YEAR, |site| site.collected_methane_t),
            mass(text!("Emitted"), units::TONNES_A_YEAR, |site| site.emitted_methane_t),
            Column::numbers(
                text!("Measured / model"),
                units::PERCENT,
                sites().map(|site| site.measured_over_modelled),
            )
            .whole(),
        ];
        Table::new(msg!("Sites and their methane in {year}", year = portfolio.year), columns)
    }

    /// Sorts by a column, or turns its order round. Names start from A and numbers from the largest.
    pub fn choose(&mut self, column: usize) {
        self.is_descending = if column == self.column { !self.is_descending } else { column != 0 };
        self.column = column;
    }

    /// Places in `portfolio.sites`. Empty cells come last in either direction.
    pub fn order(&self, portfolio: &PortfolioTotals) -> Vec<usize> {
        let (all, search) =
            ((0..portfolio.sites.len()).collect::<Vec<_>>(), self.search.trim().to_lowercase());
        let names: Vec<String> = portfolio.sites.iter().map(|site| site.name.to_lowercase()).collect();
        let numbers = match Self::table(portfolio, &all).columns.swap_remove(self.column).cells {
            Cells::Numbers(numbers, _) => numbers,
            Cells::Years(years) => years.iter().map(|year| year.map(f64::from)).collect(),
            Cells::Text(_) => Vec::new(),
        };
        let directed = |order: Ordering| if self.is_descending { order.reverse() } else { order };
        let mut order: Vec<usize> = all.into_iter().filter(|&site| names[site].contains(&search)).collect();
        order.order_by(|&a, &b| match (numbers.get(a), numbers.get(b)) {
            (Some(Some(a)), Some(Some(b))) => directed(a.total_cmp(b)),
            (Some(a), Some(b)) => a.is_none().cmp(&b.is_none()),
            _ => directed(names[a].cmp(&names[b])),
        });
        order
    }
}
