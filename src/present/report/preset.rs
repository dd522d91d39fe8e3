//! Reports for one kind of reader: which parts they hold, and how much of each.

use super::ReportPart;
use crate::{
    base::message::Text,
    engine::site::Site,
    present::{Block, Section, Table, YearFrame, emissions, short_answer},
};

const NOT_FOR_A_PERMIT: [&str; 3] =
    [short_answer::ANCHOR, emissions::GREENHOUSE_REPORT, emissions::CARBON_CREDITS];
/// A long table with few columns is set this many times across the page.
const RUNS_ACROSS: usize = 3;
const NARROW_COLUMNS: usize = 3;
const LONG_ROWS: usize = 15;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum ReportPreset {
    #[default]
    Everything,
    Permit,
}

impl ReportPreset {
    pub const ALL: [Self; 2] = [Self::Everything, Self::Permit];

    pub fn name(self) -> Text {
        match self {
            Self::Everything => text!("Everything"),
            Self::Permit => text!("For a permit"),
        }
    }

    pub fn title(self) -> Text {
        match self {
            Self::Everything => text!("Landfill gas report"),
            Self::Permit => text!("Landfill gas and air emissions report"),
        }
    }

    pub fn holds(self, part: ReportPart) -> bool {
        use ReportPart::{Assumptions, Emissions, Gas, Inputs};
        match self {
            Self::Everything => true,
            Self::Permit => matches!(part, Inputs | Assumptions | Gas | Emissions),
        }
    }

    /// What this reader gets of a part's sections.
    pub fn shorten(self, mut sections: Vec<Section>, site: &Site) -> Vec<Section> {
        if self == Self::Everything {
            return sections;
        }
        sections.retain(|section| !section.anchor.is_some_and(|anchor| NOT_FOR_A_PERMIT.contains(&anchor)));
        for section in &mut sections {
            YearFrame::brief(site).cut(&mut section.blocks);
            for block in &mut section.blocks {
                match block {
                    Block::Method { values, .. } => values.keep_origins_only(),
                    Block::Table(table) => set_across(table),
                    _ => {}
                }
            }
        }
        sections
    }
}

fn set_across(table: &mut Table) {
    let (rows, columns) = (table.rows(), &table.columns);
    if rows > LONG_ROWS && columns.len() <= NARROW_COLUMNS && !columns[0].is_text() {
        let length = rows.div_ceil(RUNS_ACROSS);
        let run = |number: usize| columns.iter().map(move |column| column.part(number * length, length));
        table.columns = (0..RUNS_ACROSS).flat_map(run).collect();
    }
}
