//! What each reader gets of a part: which of its sections, in what order, and which of their blocks.

use super::{ReportPart, ReportPreset};
use crate::present::{Block, Section};
use Pick::{Answer, Figures, FirstPicture, FirstTable, LastTable, Method, Notes, Pictures, Tables};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Pick {
    Answer,
    Figures,
    /// The first chart or drawing.
    FirstPicture,
    Pictures,
    FirstTable,
    LastTable,
    Tables,
    Notes,
    Method,
}

/// Sections by their anchors.
type Outline = &'static [(&'static str, &'static [Pick])];

const RULE: &[Pick] = &[Answer, Figures, FirstPicture, Tables, Notes, Method];
const BRIEF_SITE: Outline = &[("waste_placed", &[FirstPicture, Notes]), ("cells", &[FirstTable])];

const PERMIT_SITE: Outline = &[
    ("waste_placed", &[FirstPicture, Notes, Tables]),
    ("cells", &[Tables]),
    ("measured_gas", &[Tables]),
    ("other_inputs", &[Tables]),
];
const PERMIT_GAS: Outline = &[("gas", &[FirstPicture, Tables]), ("gas_by_cell", &[FirstPicture])];
const PERMIT_MODELS: Outline = &[("models_compared", &[FirstPicture, Tables])];
const PERMIT_EMISSIONS: Outline = &[
    ("balance", &[Figures, FirstPicture, Notes, Method]),
    ("surveys", &[Answer, FirstTable]),
    ("nmoc", RULE),
    ("subpart_hh", RULE),
    ("california", RULE),
    ("canada", RULE),
    ("pollutants", &[Answer, Tables, Notes, Method]),
];

const LENDER_SITE: Outline =
    &[("waste_placed", &[FirstPicture, Notes]), ("cells", &[FirstTable]), ("measured_gas", &[Tables])];
const LENDER_FORECAST: Outline =
    &[("forecast", &[Answer, Figures, FirstPicture, Notes, FirstTable, Method]), ("calibration", &[Answer])];
const LENDER_PLANT: Outline = &[
    ("plant_summary", &[FirstPicture, Notes]),
    ("plant_energy", &[Figures, FirstPicture, Method]),
    ("cash_flow", &[Figures, FirstTable, Notes, LastTable, Method]),
    ("npv_range", &[Figures, FirstPicture, Notes]),
    ("npv_sensitivity", &[Pictures, Notes]),
    ("technologies", &[FirstTable]),
    ("plant_climate", &[Figures]),
];

const COUNCIL_EMISSIONS: Outline = &[("balance", &[FirstPicture])];
const COUNCIL_OPTIONS: Outline =
    &[("options_avoid", &[FirstPicture, FirstTable, Method]), ("options_do", &[Notes])];
const COUNCIL_PLANT: Outline = &[("plant_summary", &[Answer, Figures]), ("plant_energy", &[Figures])];
const COUNCIL_SITES: Outline = &[("sites_total", &[Figures, FirstPicture]), ("sites_ranked", &[FirstTable])];

/// `None` for a part that is printed whole.
fn outline(preset: ReportPreset, part: ReportPart, has_several_models: bool) -> Option<Outline> {
    use ReportPart::{Emissions, Energy, Forecast, Gas, Inputs, Options, Sites};
    use ReportPreset::{Council, Lender, Permit};
    Some(match (preset, part) {
        (Permit, Inputs) => PERMIT_SITE,
        (Permit, Gas) if has_several_models => PERMIT_MODELS,
        (Permit, Gas) => PERMIT_GAS,
        (Permit, Emissions) => PERMIT_EMISSIONS,
        (Lender, Inputs) => LENDER_SITE,
        (Lender, Forecast) => LENDER_FORECAST,
        (Lender, Energy) => LENDER_PLANT,
        (Council, Inputs) => BRIEF_SITE,
        (Council, Emissions) => COUNCIL_EMISSIONS,
        (Council, Options) => COUNCIL_OPTIONS,
        (Council, Energy) => COUNCIL_PLANT,
        (Council, Sites) => COUNCIL_SITES,
        _ => return None,
    })
}

/// The sections that this reader gets, with nothing folded. Warnings stay.
pub fn select(
    sections: &[Section],
    (preset, part): (ReportPreset, ReportPart),
    has_several_models: bool,
    with_details: bool,
) -> Vec<Section> {
    let keeping = |section: &Section, blocks| Section { blocks, ..section.clone() };
    let Some(outline) = outline(preset, part, has_several_models) else {
        return sections
            .iter()
            .map(|section| keeping(section, unfolded(&section.blocks, with_details)))
            .collect();
    };
    let picked = |&(anchor, picks): &(&str, &[Pick])| {
        let section = sections.iter().find(|section| section.anchor == Some(anchor))?;
        let mut blocks = unfolded(&section.blocks, true);
        // Dozens of compounds in every year would fill the report.
        if anchor == "pollutants" && !with_details {
            blocks.retain(|block| !matches!(block, Block::Table(table) if table.is_by_year()));
        }
        let picks = [picks, if with_details { &[Tables] } else { &[] }].concat();
        Some(keeping(section, pick(&blocks, &picks)))
    };
    outline.iter().filter_map(picked).collect()
}

/// Without `everything`, what the page folds away is left out unless the user entered something for it.
pub fn unfolded(blocks: &[Block], everything: bool) -> Vec<Block> {
    let open = |block: &Block| match block {
        Block::Details(_) | Block::Folded { is_used: false, .. } if !everything => Vec::new(),
        Block::Folded { blocks, .. } => unfolded(blocks, everything),
        Block::Details(table) => vec![Block::Table(table.clone())],
        Block::Explanation(notes) => vec![Block::Notes(notes.clone())],
        other => vec![other.clone()],
    };
    blocks.iter().flat_map(open).collect()
}

fn pick(blocks: &[Block], picks: &[Pick]) -> Vec<Block> {
    let is_table = |block: &Block| matches!(block, Block::Table(_));
    let is_picture = |block: &Block| {
        matches!(
            block,
            Block::Chart(_) | Block::Plot(_) | Block::Tornado(_) | Block::Timeline(_) | Block::Diagram(_)
        )
    };
    let has = |pick| picks.contains(&pick);
    let is_at = |index, pick, place: Option<usize>| has(pick) && place == Some(index);
    let kept = |(index, block): (usize, &Block)| {
        let is_kept = match block {
            Block::Warnings(_) => true,
            Block::Verdict(_) | Block::Judgement(..) => has(Answer),
            Block::Figures(_) => has(Figures),
            Block::Method { .. } => has(Method),
            Block::Notes(_) => has(Notes),
            Block::Table(_) => {
                has(Tables)
                    || is_at(index, FirstTable, blocks.iter().position(is_table))
                    || is_at(index, LastTable, blocks.iter().rposition(is_table))
            }
            _ => has(Pictures) || is_at(index, FirstPicture, blocks.iter().position(is_picture)),
        };
        is_kept.then(|| block.clone())
    };
    blocks.iter().enumerate().filter_map(kept).collect()
}

#[cfg(test)]
pub fn anchors() -> impl Iterator<Item = &'static str> {
    let cases = ReportPreset::ALL.into_iter().flat_map(|preset| ReportPart::ALL.map(|part| (preset, part)));
    let outlines =
        cases.flat_map(|(preset, part)| [false, true].map(|several| outline(preset, part, several)));
    outlines.flatten().flatten().map(|(anchor, _)| *anchor)
}
