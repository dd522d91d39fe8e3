//! Which sheet of a workbook to read.

use super::workbook::Workbook;
use crate::{
    base::{error::Error, message::verbatim, progress::Progress},
    import::{
        choices::Choices,
        control::{Alternative, Control},
        dialogue::{Dialogue, Step, Stop, listed, not_found, pick, quoted},
        grid::Grid,
        table::Layout,
    },
};

/// Enough rows to tell whether a sheet holds a table.
const GLANCE_ROWS: usize = 80;
const MOST_GLANCES: usize = 100;

struct Glance {
    sheet: usize,
    titles: Vec<String>,
    is_own_export: bool,
}

pub fn choose(
    mut workbook: Workbook,
    file_name: &str,
    dialogue: &mut Dialogue,
    progress: Progress,
) -> Step<Grid> {
    let sheets = workbook.sheets();
    let names: Vec<&str> = sheets.iter().map(|sheet| sheet.name.as_str()).collect();
    if names.is_empty() {
        return Err(Error::invalid_at(verbatim(file_name), text!("there is no table in this file")).into());
    }
    let glance = |sheet: usize| {
        let grid = workbook.grid(file_name, names[sheet], GLANCE_ROWS, &mut |_| ()).ok()?;
        let layout = Layout::find(&grid, &Choices::new()).ok()?;
        Some(Glance { sheet, is_own_export: layout.is_own_export(), titles: layout.titles })
    };
    let visible = (0..names.len()).filter(|&sheet| names.len() > 1 && sheets[sheet].is_visible);
    let tables: Vec<Glance> = visible.take(MOST_GLANCES).filter_map(glance).collect();
    let options = (0..names.len())
        .map(|sheet| Alternative::new(names[sheet], verbatim(label(names[sheet], sheet, &tables))));
    let control = Control::new("sheet", text!("Sheet"), options);
    let chosen = match (dialogue.choices.text("sheet"), &tables[..]) {
        (Some(wanted), _) => pick(&wanted, &names).ok_or_else(|| {
            not_found(
                "sheet",
                msg!(
                    "there is no sheet {wanted}; the file has {names}",
                    wanted = quoted(&wanted),
                    names = listed(names.iter().map(|name| quoted(name)), 12)
                ),
            )
        })?,
        (None, []) => 0,
        (None, [first, ..]) if first.is_own_export && names[first.sheet] == "Waste" => first.sheet,
        (None, [only]) => {
            dialogue.note(msg!(
                "Sheet {name} was read: no other holds amounts by date.",
                name = quoted(names[only.sheet])
            ));
            only.sheet
        }
        (None, _) => {
            dialogue.offer(control.asking(plural!(
                tables.len(),
                "{n} sheet holds amounts by date. Which sheet should be read?",
                "{n} sheets hold amounts by date. Which sheet should be read?"
            )));
            return Err(Stop::Asked);
        }
    };
    if dialogue
        .choices
        .text("sheet")
        .is_some_and(|wanted| wanted == (chosen + 1).to_string() && wanted != names[chosen])
    {
        dialogue.note(msg!(
            "Sheet {number}, counting from 1, is {name}.",
            number = chosen + 1,
            name = quoted(names[chosen])
        ));
    }
    if names.len() > 1 {
        dialogue.offer(control.settled([names[chosen]]));
    }
    Ok(workbook.grid(file_name, names[chosen], usize::MAX, progress)?)
}

/// The sheet's name, with the titles that set it apart: `Data12` alone tells nobody anything.
fn label(name: &str, sheet: usize, tables: &[Glance]) -> String {
    let titles = tables.iter().filter(|table| table.sheet == sheet).flat_map(|table| &table.titles);
    let own = titles.filter(|title| !tables.iter().all(|table| table.titles.contains(title))).take(2);
    let own: Vec<String> = own.map(|title| title.chars().take(80).collect()).collect();
    if own.is_empty() { name.to_owned() } else { format!("{name}: {}", own.join("; ")) }
}
