//! Which sheets of a workbook to read.

use super::workbook::{MOST_GLANCES, Sheet};
use crate::base::error::Result;
use crate::base::message::{Message, verbatim};
use crate::import::dialogue::{ALL, Choices, Control, Dialogue, Rule, quoted, quoted_list};
use crate::import::faults::{bad_choice, bad_file};
use crate::import::table::Layout;
use crate::import::text::{Hint, Stamp, Words, fold, is_among, pick};

const WASTE: &str = "waste|residuos|dechets|垃圾";

/// A sheet that holds a table.
struct Glance {
    sheet: usize,
    titles: Vec<String>,
    /// Its name without its period, and its headers, if its name has a period.
    pattern: Option<Vec<String>>,
}

/// None is chosen if it has to ask.
pub fn choose(sheets: &[Sheet], file_name: &str, dialogue: &mut Dialogue) -> Result<Vec<usize>> {
    let names: Vec<&str> = sheets.iter().map(|sheet| sheet.grid.sheet.as_str()).collect();
    match names[..] {
        [] => return Err(bad_file(file_name, text!("there is no table in this file"))),
        [only] if only.is_empty() || dialogue.choices.list("sheet") == [ALL] => return Ok(vec![0]),
        _ => {}
    }
    let glance = |sheet: usize| {
        let (grid, layout) = (&sheets[sheet].grid, Layout::find(&sheets[sheet].grid, &Choices::new()).ok()?);
        let headers = layout.headings.iter().map(|heading| fold(&heading.quantity));
        let rest = Stamp::within(names[sheet], Hint::None).map(|(_, rest)| fold(&rest));
        let pattern = rest.map(|rest| headers.chain([rest]).collect());
        Some(Glance { sheet, titles: layout.titles.map(|row| grid.sentence(row)).collect(), pattern })
    };
    let visible = (0..names.len()).filter(|&sheet| names.len() > 1 && sheets[sheet].is_visible);
    let tables: Vec<Glance> = visible.clone().take(MOST_GLANCES).filter_map(glance).collect();
    let mut chosen = Vec::new();
    for wanted in dialogue.choices.list("sheet") {
        if wanted == ALL {
            chosen.extend(tables.iter().map(|table| table.sheet).chain(visible.clone().skip(MOST_GLANCES)));
            continue;
        }
        let (name, all) = (quoted(&wanted), quoted_list(&names, 12));
        let missing = || bad_choice("sheet", msg!("there is no sheet {name}; the file has {all}", name, all));
        chosen.push(pick(&wanted, &names).ok_or_else(missing)?);
    }
    if chosen.is_empty() {
        chosen = evident(&tables, &names, dialogue);
    }
    chosen.sort_unstable();
    chosen.dedup();
    let read: Vec<&str> = chosen.iter().map(|&sheet| names[sheet]).collect();
    if names.len() > 1 {
        if !read.is_empty() && read != dialogue.choices.list("sheet") {
            let names = quoted_list(&read, 12);
            dialogue.note(plural!(read.len(), "Sheet {names} was read.", "Sheets {names} were read.", names));
        }
        let options = (0..names.len()).map(|sheet| (names[sheet], label(names[sheet], sheet, &tables)));
        let all = (tables.len() > 1).then_some((ALL, text!("All sheets with a table")));
        let control = Control::new("sheet", text!("Sheet")).options(options).options(all).many();
        dialogue
            .offer(control.settled(read).asking(text!("Several sheets have a table. Which should be read?")));
    }
    Ok(chosen)
}

/// The only table, the only one of waste, or those that differ in nothing but their period.
fn evident(tables: &[Glance], names: &[&str], dialogue: &mut Dialogue) -> Vec<usize> {
    let all = tables.iter().map(|table| table.sheet);
    let of_waste: Vec<usize> =
        all.clone().filter(|&sheet| Words::of(names[sheet]).has_any(&[WASTE, "landfill*"])).collect();
    let is_period = |table: &Glance| table.pattern.is_some() && table.pattern == tables[0].pattern;
    match (tables, &of_waste[..]) {
        ([], _) => vec![0],
        ([only], _) => vec![only.sheet],
        // `Waste` beside `Gas` and `Results`, but not beside `Landfilled waste`.
        (_, &[sheet]) if is_among(&fold(names[sheet]), WASTE) => of_waste,
        _ if names.len() <= MOST_GLANCES && tables.iter().all(is_period) => {
            dialogue.apply(Rule::SheetPerPeriod);
            all.collect()
        }
        _ => Vec::new(),
    }
}

/// The sheet's name, with the titles that set it apart: `Data12` alone tells nobody anything.
fn label(name: &str, sheet: usize, tables: &[Glance]) -> Message {
    let titles = tables.iter().filter(|table| table.sheet == sheet).flat_map(|table| &table.titles);
    let own = titles.filter(|title| !tables.iter().all(|table| table.titles.contains(title))).take(2);
    let own: Vec<String> = own.map(|title| title.chars().take(80).collect()).collect();
    verbatim(if own.is_empty() { name.to_owned() } else { format!("{name}: {}", own.join("; ")) })
}
