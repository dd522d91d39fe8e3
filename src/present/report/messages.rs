//! Reaches the words in a block.

use crate::{
    base::message::Message,
    present::{Block, Table, blocks::Cells},
};

/// Visits a block's sentences, and the labels and cells that may name a publication.
pub fn each_message(block: &mut Block, visit: &mut dyn FnMut(&mut Message)) {
    match block {
        Block::Verdict(text) | Block::Judgement(_, text) => visit(text),
        Block::Notes(lines) | Block::Explanation(lines) | Block::Warnings(lines) => {
            lines.iter_mut().for_each(visit)
        }
        Block::Figures(figures) => {
            figures.iter_mut().flat_map(|figure| [&mut figure.label, &mut figure.note]).for_each(visit)
        }
        Block::Chart(chart) => chart.series.iter_mut().map(|series| &mut series.label).for_each(visit),
        Block::Table(table) | Block::Details(table) => in_table(table, visit),
        Block::Folded { blocks, .. } => blocks.iter_mut().for_each(|block| each_message(block, visit)),
        Block::Method { title, notes, values, .. } => {
            notes.iter_mut().chain([title]).for_each(&mut *visit);
            in_table(values, visit);
        }
        Block::Timeline(_) | Block::Plot(_) | Block::Tornado(_) | Block::Diagram(_) => {}
    }
}

fn in_table(table: &mut Table, visit: &mut dyn FnMut(&mut Message)) {
    for column in &mut table.columns {
        visit(&mut column.label);
        if let Cells::Text(texts) = &mut column.cells {
            texts.iter_mut().for_each(&mut *visit);
        }
    }
}

/// Takes out what only helps someone at the page.
pub fn drop_advice(block: &mut Block) {
    each_message(block, &mut Message::drop_advice);
}
