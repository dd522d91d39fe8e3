//! Gas, collection and emissions by cell. A site with fewer than two cells has none of these sections.

use super::{settings, timeline::timeline};
use crate::{
    base::{
        message::{Message, Text},
        series::{peak, scaled, sum_of},
        sorting::SharedSort,
        units::{self, Unit},
    },
    engine::{emissions::MethaneBalance, run::Run, study::Study},
    present::{
        Block, Chart, Column, Mark, Section, Series, Table, flow_unit::FlowUnit, phrases::temperature,
    },
};
use std::iter::once;

/// A chart has this many colours. The last, grey, is for the smallest cells together when there are more.
const COLOURS: usize = 8;
const IN_ALL: Text = text!("Total");

/// One quantity in every year of the run, for each cell.
struct ByCell {
    label: Message,
    unit: Unit,
    values: Vec<Vec<f64>>,
}

impl ByCell {
    /// Generated and collected: gas if the unit is a volume, and methane if it is a mass.
    fn gas(study: &Study, unit: FlowUnit) -> [Self; 2] {
        let conditions = &study.site.conditions;
        let (per_tonne, [generated, collected]) = match unit.reference(study) {
            Some(reference) => {
                let temperature = &temperature(reference, conditions.system);
                let labels = [
                    msg!("Gas generated at {temperature}", temperature),
                    msg!("Gas collected at {temperature}", temperature),
                ];
                (reference.methane_m3_h(1.0) / conditions.gas.methane_fraction, labels)
            }
            None => (1.0, [msg!("Methane generated"), msg!("Methane collected")]),
        };
        let of = |label: Message, methane_t: fn(&Run) -> &[f64]| {
            let values = study.lead().cells.iter().map(|run| scaled(methane_t(run), per_tonne)).collect();
            Self { label, unit: unit.unit(), values }
        };
        [of(generated, |run| &run.methane_t), of(collected, |run| &run.collected_t)]
    }

    fn emitted(study: &Study) -> Self {
        let gwp = study.site.conditions.balance.gwp;
        let parts = study.lead().parts(&study.site);
        let values = parts.map(|(cell, run)| scaled(&MethaneBalance::of(cell, run).emitted, gwp)).collect();
        Self { label: msg!("CO₂e emitted"), unit: units::TONNES_A_YEAR, values }
    }

    /// Each cell's value in one year, and then their sum.
    fn in_year(&self, index: usize) -> Vec<f64> {
        let values = self.values.iter().map(|values| values[index]);
        values.clone().chain([values.sum()]).collect()
    }

    fn by_year(&self, study: &Study) -> Table {
        let years = study.site.history.years();
        let column = |name: Message, values: &[f64]| Column::numbers(name, self.unit, values.iter().copied());
        let in_all = column(IN_ALL.into(), &sum_of(self.values.iter()));
        let cells = study.site.cells.iter().zip(&self.values);
        let cells = cells.map(|(cell, values)| column(cell.name.clone(), values));
        let columns = [Column::years(text!("Year"), years.iter().copied()), in_all].into_iter().chain(cells);
        Table::new(msg!("{quantity}, by cell and year", quantity = &self.label), columns.collect())
    }

    fn chart(&self, study: &Study, title: Text) -> Chart {
        let years = study.site.history.years();
        let area = |label: Message, colour: usize, values: &[f64]| {
            Series::new(label, Mark::Area, colour, values.iter().copied())
        };
        let (named, others) = largest_cells(study);
        let mut series: Vec<Series> = (named.iter().enumerate())
            .map(|(colour, &cell)| area(study.site.cells[cell].name.clone(), colour, &self.values[cell]))
            .collect();
        if !others.is_empty() {
            let label = plural!(others.len(), "{n} smaller cell", "{n} smaller cells");
            series.push(area(label, COLOURS - 1, &sum_of(others.iter().map(|&cell| &self.values[cell]))));
        }
        Chart { title: title.into(), axis: self.label.clone(), unit: self.unit, years, series }
    }
}

/// The cells that charts name, in the table's order, and the rest. Going by methane generated gives a cell
/// the same colour in every chart.
fn largest_cells(study: &Study) -> (Vec<usize>, Vec<usize>) {
    let methane: Vec<f64> = study.lead().cells.iter().map(|run| run.methane_t.iter().sum()).collect();
    let mut named: Vec<usize> = (0..methane.len()).collect();
    named.order_by(|a, b| methane[*b].total_cmp(&methane[*a]));
    let others = named.split_off(if named.len() > COLOURS { COLOURS - 1 } else { named.len() });
    named.sort_unstable();
    (named, others)
}

fn is_divided(study: &Study) -> bool {
    study.site.cells.len() > 1
}

/// The timeline, this year's figures, and each cell's settings.
pub fn overview(study: &Study) -> Option<Section> {
    is_divided(study).then(|| {
        let blocks = vec![
            Block::Timeline(timeline(&study.site)),
            Block::Table(this_year(study)),
            Block::Details(settings::table(study)),
        ];
        Section::new(text!("Cells"), blocks).anchor("cells")
    })
}

/// A project that has no present year, or no gas yet, shows its peak.
fn this_year(study: &Study) -> Table {
    let (site, run) = (&study.site, study.lead());
    let now = site.as_of.and_then(|year| site.history.index(year));
    let index = now.or_else(|| Some(peak(&run.methane_t)?.0)).unwrap_or(0);
    let [generated, collected] = ByCell::gas(study, FlowUnit::Flow);
    let column = |of: &ByCell| Column::numbers(&of.label, of.unit, of.in_year(index));
    let shares = collected.in_year(index).into_iter().zip(generated.in_year(index));
    let names = site.cells.iter().map(|cell| cell.name.clone()).chain(once(IN_ALL.into()));
    let columns = vec![
        Column::text(text!("Cell"), names),
        column(&generated),
        column(&collected),
        Column::numbers(text!("Share collected"), units::PERCENT, shares.map(|(part, all)| part / all))
            .whole(),
        column(&ByCell::emitted(study)),
    ];
    let year = site.history.year(index);
    let title = if now.is_some() {
        msg!("Each cell in {year}", year)
    } else {
        msg!("Each cell at the peak, in {year}", year)
    };
    Table::new(title, columns)
}

pub fn gas(study: &Study, unit: FlowUnit) -> Option<Section> {
    is_divided(study).then(|| {
        let [generated, collected] = ByCell::gas(study, unit);
        let blocks = vec![
            Block::Chart(generated.chart(study, text!("Generated in each cell"))),
            Block::Details(generated.by_year(study)),
            Block::Details(collected.by_year(study)),
        ];
        Section::new(text!("Gas by cell"), blocks).anchor("gas_by_cell")
    })
}

pub fn emissions(study: &Study) -> Option<Section> {
    is_divided(study).then(|| {
        let emitted = ByCell::emitted(study);
        let chart = emitted.chart(study, text!("CO₂e emitted from each cell"));
        Section::new(
            text!("Emissions by cell"),
            vec![Block::Chart(chart), Block::Details(emitted.by_year(study))],
        )
    })
}
