//! Which sheets of a workbook to read.

use super::workbook::Workbook;
use crate::{
    base::{
        error::{Error, Result},
        message::{Message, verbatim},
        progress::Progress,
    },
    import::{
        choices::{ALL, Choices},
        control::{Alternative, Control},
        dialogue::{Dialogue, not_found, pick},
        grid::Grid,
        quoting::{quoted, quoted_list},
        rules::Rule,
        table::Layout,
        text::{Hint, Stamp, Words, fold},
    },
};

/// Enough rows to tell whether a sheet holds a table.
const GLANCE_ROWS: usize = 80;
const MOST_GLANCES: usize = 400;

struct Glance {
    sheet: usize,
    titles: Vec<String>,
    /// Its name without its period, and its headers, if its name has a period.
    pattern: Option<Vec<String>>,
}

/// There are no grids if it has to ask.
pub fn choose(
    mut workbook: Workbook,
    file_name: &str,
    dialogue: &mut Dialogue,
    progress: Progress,
) -> Result<Vec<Grid>> {
    let sheets = workbook.sheets();
    let names: Vec<&str> = sheets.iter().map(|sheet| sheet.name.as_str()).collect();
    if names.is_empty() {
        return Err(Error::invalid_at(verbatim(file_name), text!("there is no table in this file")));
    }
    let glance = |sheet: usize| {
        let grid = workbook.grid(file_name, names[sheet], GLANCE_ROWS, &mut |_| ()).ok()?;
        let layout = Layout::find(&grid, &Choices::new()).ok()?;
        let titles = layout.titles.map(|row| grid.sentence(row)).collect();
        let headers = layout.headings.iter().map(|heading| fold(&heading.quantity));
        let pattern =
            Stamp::within(names[sheet], Hint::None).map(|(_, rest)| headers.chain([fold(&rest)]).collect());
        Some(Glance { sheet, titles, pattern })
    };
    let visible = (0..names.len()).filter(|&sheet| names.len() > 1 && sheets[sheet].is_visible);
    let tables: Vec<Glance> = visible.clone().take(MOST_GLANCES).filter_map(glance).collect();
    let all = || tables.iter().map(|table| table.sheet);
    let mut chosen = Vec::new();
    for wanted in dialogue.choices.list("sheet") {
        match pick(&wanted, &names) {
            _ if wanted == ALL => chosen.extend(all().chain(visible.clone().skip(MOST_GLANCES))),
            Some(sheet) if wanted == (sheet + 1).to_string() && wanted != names[sheet] => {
                let (number, name) = (sheet + 1, quoted(names[sheet]));
                dialogue.note(msg!("Sheet {number}, counting from 1, is {name}.", number, name));
                chosen.push(sheet);
            }
            Some(sheet) => chosen.push(sheet),
            None => {
                let (wanted, names) = (quoted(&wanted), quoted_list(&names, 12));
                return Err(not_found(
                    "sheet",
                    msg!("there is no sheet {wanted}; the file has {names}", wanted, names),
                ));
            }
        }
    }
    let are_periods = names.len() <= MOST_GLANCES
        && tables.iter().all(|table| table.pattern.is_some() && table.pattern == tables[0].pattern);
    // `Waste` beside `Gas` and `Results`, but not beside `Landfilled waste`.
    let mut of_waste = all().filter(|&sheet| Words::of(names[sheet]).has("waste|landfill*"));
    if let (true, Some(sheet), None) =
        (chosen.is_empty() && tables.len() > 1, of_waste.next(), of_waste.next())
        && fold(names[sheet]) == "waste"
    {
        dialogue
            .note(msg!("Sheet {name} was read: no other is named for waste.", name = quoted(names[sheet])));
        chosen.push(sheet);
    }
    if chosen.is_empty() && (tables.len() < 2 || are_periods) {
        chosen = if tables.is_empty() { vec![0] } else { all().collect() };
        let name = quoted_list(all().map(|sheet| names[sheet]), 12);
        match tables.len() {
            0 => {}
            1 => dialogue.note(msg!("Sheet {name} was read: no other holds amounts by date.", name)),
            _ => dialogue
                .explain(Rule::SheetPerPeriod, msg!("Sheets {names} were read together.", names = name)),
        }
    }
    chosen.sort_unstable();
    chosen.dedup();
    if names.len() > 1 {
        let options =
            (0..names.len()).map(|sheet| Alternative::new(names[sheet], label(names[sheet], sheet, &tables)));
        let options =
            options.chain((tables.len() > 1).then(|| Alternative::new(ALL, text!("All that hold a table"))));
        let control = Control::new("sheet", text!("Sheet"), options).many();
        let question = text!("Several sheets hold amounts by date. Which should be read?");
        dialogue.offer(
            control.settled(chosen.iter().map(|&sheet| names[sheet])).asking_if(chosen.is_empty(), question),
        );
    }
    chosen.into_iter().map(|sheet| workbook.grid(file_name, names[sheet], usize::MAX, progress)).collect()
}

/// The sheet's name, with the titles that set it apart: `Data12` alone tells nobody anything.
fn label(name: &str, sheet: usize, tables: &[Glance]) -> Message {
    let titles = tables.iter().filter(|table| table.sheet == sheet).flat_map(|table| &table.titles);
    let own = titles.filter(|title| !tables.iter().all(|table| table.titles.contains(title))).take(2);
    let own: Vec<String> = own.map(|title| title.chars().take(80).collect()).collect();
    verbatim(if own.is_empty() { name.to_owned() } else { format!("{name}: {}", own.join("; ")) })
}
