//! The settings in force in each cell.

use super::timeline::filled_years;
use crate::{
    base::{
        message::{Message, Text},
        numbers::input_digits,
        units,
    },
    engine::{
        run::Run,
        site::{CAPPED_FROM, COLLECTION, OXIDATION, SITE_TYPE, Site, WELLS_FROM, WellsFrom},
        study::Study,
    },
    present::{Column, Precision, Table},
    project::form::Param,
};

/// What a cell takes where its own input is blank, in a word or a number.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct FromSite {
    /// For each cell, since the site's closure carries on only those that are open.
    pub closure_years: Vec<Message>,
    pub wells_from: Message,
    pub capped_from: Message,
    pub collection: Message,
    pub oxidation: Message,
    /// `None` if no model uses it.
    pub site_type: Option<Message>,
}

impl FromSite {
    /// Stands for no wells, or no cap.
    pub const NONE: Text = text!("none");

    pub fn of(study: &Study) -> Self {
        let site = &study.site;
        let digits = |param: Param, value: f64| input_digits(param.unit.shown(value, site.conditions.system));
        let closure = |cell: &Site| cell.conventional.last_year_with_waste().map(Message::from);
        Self {
            closure_years: site.cells.iter().map(|cell| closure(&cell.site).unwrap_or_default()).collect(),
            wells_from: wells(site),
            capped_from: site.works.capped_from.map_or(Self::NONE.into(), Message::from),
            collection: digits(COLLECTION, collection(site, study.lead())),
            oxidation: digits(OXIDATION, site.conditions.balance.oxidation),
            site_type: study.runs.iter().find_map(|run| site_type(site, run)),
        }
    }
}

fn wells(site: &Site) -> Message {
    match site.works.wells_from {
        WellsFrom::Unstated => msg!("opening"),
        WellsFrom::Year(year) => year.into(),
        WellsFrom::Never => FromSite::NONE.into(),
    }
}

/// Before any cap.
fn collection(site: &Site, run: &Run) -> f64 {
    run.plan.collection_efficiency.unwrap_or(site.conditions.gas.collection_efficiency)
}

fn site_type(site: &Site, run: &Run) -> Option<Message> {
    run.fields.iter().find(|field| field.key == SITE_TYPE)?.written(site.conditions.system)
}

pub fn table(study: &Study) -> Table {
    let (site, parts) = (&study.site, || study.lead().parts(&study.site));
    let filled: Vec<Vec<i32>> = site.parts().map(filled_years).collect();
    let share = |param: Param, value: fn(&Site, &Run) -> f64| {
        let values = parts().map(|(cell, run)| value(cell, run));
        Column::numbers(param.label, param.unit, values).precision(Precision::Each)
    };
    let tonnes = site.parts().map(|cell| cell.history.totals().iter().sum::<f64>());
    let mut columns = vec![
        Column::text(text!("Cell"), site.cells.iter().map(|cell| &cell.name)),
        Column::years(text!("First waste"), filled.iter().map(|years| years.first().copied())),
        Column::years(text!("Last waste"), filled.iter().map(|years| years.last().copied())),
        Column::numbers(text!("Total waste"), units::TONNES, tonnes).whole(),
        Column::text(WELLS_FROM.label, site.parts().map(wells)),
        Column::years(CAPPED_FROM.label, site.parts().map(|cell| cell.works.capped_from)),
        share(COLLECTION, collection),
        share(OXIDATION, |cell, _| cell.conditions.balance.oxidation),
    ];
    let types: Option<Vec<Message>> = parts().map(|(cell, run)| site_type(cell, run)).collect();
    columns.extend(types.map(|types| Column::text(text!("Type of site"), types)));
    Table::new(text!("Settings of each cell"), columns)
}
