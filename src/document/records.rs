//! A sheet's rows as the records that a project holds.

use crate::{
    base::{message::Message, quantity::Tonnes},
    engine::{
        emissions::compound_fault,
        site::measurement_fault,
        waste::{builders::PopulationPeriod, composition_fault, total_fault},
    },
    present::entered::{SheetCell, SheetRow, TableId},
    project::{Composition, Compound, Material, Measurement, Stream, WasteYear},
};

/// What is wrong with a row whose cells are each good, and the column to mark.
pub fn row_fault(table: TableId, row: &SheetRow) -> Option<(usize, Message)> {
    match table {
        _ if table.is_waste() => total_fault(total(row)).map(|cause| (1, cause)),
        TableId::CompositionPeriods => {
            composition_fault(composition(row).values().sum()).map(|cause| (0, cause))
        }
        TableId::Measured => measurement_fault(&measurement(row)).map(|cause| (1, cause.into())),
        TableId::Compounds if row.number(1).is_none() => Some((1, msg!("Give the concentration"))),
        TableId::Compounds => compound_fault(&compound(row)).map(|cause| (2, cause)),
        _ => None,
    }
}

/// The sum of a row's amounts.
pub fn total(row: &SheetRow) -> f64 {
    row.cells.iter().skip(1).filter_map(SheetCell::number).sum()
}

pub fn year(row: &SheetRow) -> i32 {
    row.number(0).unwrap_or(0.0) as i32
}

pub fn composition(row: &SheetRow) -> Composition {
    Material::ALL
        .iter()
        .zip(1..)
        .filter_map(|(&material, column)| Some((material, row.number(column)?)))
        .collect()
}

pub fn measurement(row: &SheetRow) -> Measurement {
    Measurement {
        year: year(row),
        gas_m3_h: row.number(1),
        methane_fraction: row.number(2),
        methane_t: row.number(3),
    }
}

pub fn compound(row: &SheetRow) -> Compound {
    let name = if let SheetCell::Text(name) = row.cell(0) { name.clone() } else { String::new() };
    Compound { name, ppmv: row.number(1).unwrap_or(0.0), molecular_weight: row.number(2) }
}

pub fn waste_year(row: &SheetRow, streams: &[Stream]) -> WasteYear {
    let amounts =
        streams.iter().zip(1..).filter_map(|(&stream, column)| Some((stream, Tonnes(row.number(column)?))));
    WasteYear { estimated: row.estimated, ..WasteYear::by_stream(year(row), amounts) }
}

pub fn population_period(row: &SheetRow) -> PopulationPeriod {
    PopulationPeriod {
        from_year: year(row),
        growth: row.number(1),
        kg_a_day: row.number(2),
        share_landfilled: row.number(3),
    }
}
