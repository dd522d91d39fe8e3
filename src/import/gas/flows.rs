//! Which columns hold the gas flow and its methane share, and in what unit.

use crate::{
    base::{
        error::Result,
        message::Text,
        numbers::rounded,
        quantity::{HOURS_A_YEAR, M3_PER_FT3, Reference, TONNES_PER_SHORT_TON},
    },
    import::{
        choices::{ALL, GAS_UNIT},
        control::{Alternative, Control},
        dialogue::{Dialogue, Step, Stop},
        preview::Aspect,
        quoting::{quoted, quoted_list, times},
        rows::Records,
        rules::Rule,
        table::{Measure, Table},
        text::{Base, Stated, Statement, Terms, Words, vocabulary as terms},
    },
};

#[derive(Clone, Copy)]
pub struct GasUnit {
    /// The tonnes of methane in one unit of pure methane; for a rate, in a year of it.
    pub tonnes: f64,
    pub is_rate: bool,
    pub is_methane: bool,
}

pub fn is_flow(measure: &Measure) -> bool {
    let is_gas = measure.words.has(terms::GAS) || measure.words.has(terms::METHANE);
    stated_unit(&measure.name, measure.unit).is_some_and(|(option, _)| is_gas || option != "m3")
}

/// Marks the columns that were taken, and offers their control.
fn settle(control: Control, chosen: &[&Measure], usage: Text, dialogue: &mut Dialogue) {
    chosen.iter().flat_map(|measure| &measure.columns).for_each(|&column| dialogue.mark(column, usage));
    dialogue.offer(control);
}

pub fn share_column<'a>(table: &'a Table, dialogue: &mut Dialogue) -> Result<Option<&'a Measure>> {
    let is_share = |measure: &&Measure| {
        let is_other = measure.unit.base.is_some_and(|base| base != Base::Percent)
            || measure.words.has("ppm*|lel|mw|gwp");
        measure.words.has(terms::METHANE) && !is_flow(measure) && !is_other
    };
    let (found, given) = (table.likely_measures().filter(is_share), dialogue.choices.text("methane_column"));
    let chosen = match given.as_deref() {
        Some("none") => None,
        Some(name) => Some(table.measure_named(name).ok_or_else(|| table.no_column("methane_column", name))?),
        // A lone column of methane with no unit may be the amount itself.
        None => found.clone().next().filter(|_| table.likely_measures().nth(1).is_some()),
    };
    let options = table.likely_measures().map(|measure| Alternative::plain(&measure.name));
    let control = Control::new(
        "methane_column",
        text!("Methane share"),
        [Alternative::new("none", text!("No column"))].into_iter().chain(options),
    );
    let name = (given.is_some() || found.count() < 2).then(|| chosen.map_or("none", |measure| &measure.name));
    settle(
        control.settled_or(name, text!("Which column gives the methane share of the flow?")),
        chosen.as_slice(),
        text!("Methane"),
        dialogue,
    );
    Ok(chosen)
}

pub fn flow_columns<'a>(
    table: &'a Table,
    shares: Option<&Measure>,
    dialogue: &mut Dialogue,
) -> Step<Vec<&'a Measure>> {
    let likely = || table.likely_measures().filter(|measure| Some(*measure) != shares);
    let tests: [fn(&Measure) -> bool; 3] = [is_flow, |measure| measure.words.has(terms::GAS), |_| true];
    let mut fitting =
        tests.into_iter().map(|fits| likely().filter(|measure| fits(measure)).collect::<Vec<_>>());
    let possible = fitting.find(|fitting| !fitting.is_empty()).unwrap_or_default();
    let mut chosen = Vec::new();
    for name in dialogue.choices.list("amount_column") {
        match name.as_str() {
            ALL => chosen.extend(possible.iter().filter(|measure| terms::total(&measure.words).is_none())),
            name => {
                chosen.push(table.measure_named(name).ok_or_else(|| table.no_column("amount_column", name))?)
            }
        }
    }
    let rule = if chosen.is_empty() { Rule::OnlyAmounts } else { Rule::Chosen };
    if chosen.is_empty() {
        // Gas that was generated or emitted was modelled, and not metered.
        let is_metered = |measure: &&Measure| match possible.len() {
            1 => !measure.words.has("generat*|emi*|potential|model*|capacity"),
            _ => measure.words.has("collected|recovered|captured|extracted"),
        };
        chosen = Some(possible.iter().copied().filter(is_metered).collect::<Vec<_>>())
            .filter(|found| found.len() == 1)
            .unwrap_or_default();
    }
    if possible.is_empty() && chosen.is_empty() {
        return Err(table.fault(text!("no column of gas flows was found beside the dates")).into());
    }
    let all = (possible.len() > 1).then(|| Alternative::new(ALL, text!("All flows, added up")));
    let control = Control::new(
        "amount_column",
        text!("Gas flow"),
        likely().map(|measure| Alternative::plain(&measure.name)).chain(all),
    );
    let names = quoted_list(possible.iter().map(|measure| &measure.name), 6);
    let question =
        msg!("Which column holds the gas that was collected? There are amounts in {names}.", names);
    let control = control.many().settled(chosen.iter().map(|measure| measure.name.as_str()));
    settle(control.asking_if(chosen.is_empty(), question), &chosen, text!("Gas"), dialogue);
    chosen.iter().for_each(|flow| {
        dialogue.cite(Aspect::Amounts, quoted(&flow.name), rule, table.header_cell(flow.columns[0]))
    });
    if chosen.is_empty() { Err(Stop::Asked) } else { Ok(chosen) }
}

/// An option of [`GAS_UNIT`], and how many of it the stated unit makes.
fn stated_unit(text: &str, stated: Stated) -> Option<(&'static str, f64)> {
    const US: [(Terms, &str, f64); 8] = [
        ("mmscfd|mmcfd|mmscf per d*", "mmscfd", 1.0),
        ("mscfd|mcfd|mscf per d*", "mmscfd", 1e-3),
        ("scfd|scf per d*|feet per d*", "mmscfd", 1e-6),
        ("scfm|cfm|scf per min*|ft 3 per min*|feet per min*", "scfm", 1.0),
        ("scfh|scf per h*|feet per h*", "scfm", 1.0 / 60.0),
        ("mmscf|mmcf", "mmscf", 1.0),
        ("mscf|mcf", "mmscf", 1e-3),
        ("scf", "scf", 1.0),
    ];
    let (words, multiple) = (Words::of(text), stated.multiple.unwrap_or(1.0));
    if let Some((_, option, factor)) = US.iter().find(|(terms, ..)| words.has(terms)) {
        return Some((option, factor * multiple));
    }
    let [hourly, daily, whole] =
        if words.has("nm 3|m 3 n") { ["nm3_h", "nm3_day", "nm3"] } else { ["m3_h", "m3_day", "m3"] };
    let rates = [
        ("h|hr|hour|hourly|hora|heure|时", hourly, 1.0),
        ("per min*", hourly, 60.0),
        ("per s|per sec*", hourly, 3600.0),
        ("d|day|daily|dia|jour|tag|日|天", daily, 1.0),
    ];
    let rate = rates.into_iter().find(|(terms, ..)| words.has(terms));
    match stated.base? {
        Base::Volume(1.0) => {
            Some(rate.map_or((whole, multiple), |(_, option, factor)| (option, factor * multiple)))
        }
        Base::Mass(tonnes) if words.has(terms::METHANE) && !words.has("co 2") && rate.is_none() => {
            Some(("methane_t", tonnes * multiple))
        }
        _ => None,
    }
}

/// A flow's unit comes from its header, its cells, a unit column or a phrase of the title.
pub fn unit_of(records: &Records, flow: &Measure, meter: Reference, dialogue: &mut Dialogue) -> GasUnit {
    let table = records.table;
    let suffix = table
        .columns
        .iter()
        .find(|column| column.index == flow.columns[0])
        .map_or("", |column| &column.suffix);
    let unit_columns = records
        .labels
        .iter()
        .filter(|labels| labels.header.has(terms::UNIT_HEADER) && labels.values.len() == 1);
    let near = [(flow.name.clone(), Rule::UnitInHeader), (suffix.to_owned(), Rule::UnitInCell)].into_iter();
    let near = near
        .chain(unit_columns.map(|labels| (format!("{} {}", flow.name, labels.values[0]), Rule::UnitColumn)));
    let near = near
        .map(|(text, rule)| (Statement::of_header(&text), text, rule, table.header_cell(flow.columns[0])));
    // A title with a number, such as `2,000 scfm flare`, tells of the equipment.
    let is_plain =
        |text: &str| Statement::of_title(text).unit.base.is_some() || !text.contains(char::is_numeric);
    let titles = table.captions().into_iter().filter(|(text, _)| is_plain(text));
    let mut sources =
        near.chain(titles.map(|(text, cell)| (Statement::of_title(&text), text, Rule::UnitInTitle, cell)));
    let found = sources.find_map(|(said, text, rule, cell)| {
        Some((stated_unit(&text, said.unit)?, said.unclear, text, rule, cell))
    });
    let found = found
        .filter(|(_, unclear, ..)| unclear.as_deref().is_none_or(|words| !words.contains(char::is_numeric)));
    let question =
        msg!("The file does not make the unit of {name} clear. Which unit is it?", name = quoted(&flow.name));
    let option = dialogue
        .decide(&GAS_UNIT, found.as_ref().map(|((option, _), ..)| *option), question)
        .unwrap_or("nm3_h");
    let (multiple, text, rule, cell) = match found.filter(|((stated, _), ..)| *stated == option) {
        Some(((_, multiple), _, text, rule, cell)) => (multiple, text, rule, cell),
        None => (1.0, String::new(), Rule::Chosen, None),
    };
    for (_, label) in GAS_UNIT.options.iter().filter(|(value, _)| *value == option) {
        dialogue.cite(Aspect::Unit, times(multiple, label.into()), rule, cell);
    }
    if option.starts_with("m3") {
        dialogue.note(msg!(
            "Cubic metres were taken to be at {celsius} °C, as set for the site's meter.",
            celsius = rounded(meter.celsius)
        ));
    }
    let [plain, normal, cubic_foot] = [
        meter.methane_t(1.0),
        Reference::NORMAL.methane_t(1.0),
        Reference::US_STANDARD.methane_t(M3_PER_FT3),
    ];
    let (tonnes, a_year) = match option {
        "m3_h" => (plain, Some(HOURS_A_YEAR)),
        "nm3_h" => (normal, Some(HOURS_A_YEAR)),
        "scfm" => (cubic_foot, Some(HOURS_A_YEAR * 60.0)),
        "mmscfd" => (cubic_foot * 1e6, Some(365.0)),
        "m3_day" => (plain, Some(365.0)),
        "nm3_day" => (normal, Some(365.0)),
        "m3" => (plain, None),
        "nm3" => (normal, None),
        "scf" => (cubic_foot, None),
        "mmscf" => (cubic_foot * 1e6, None),
        "methane_short_tons" => (TONNES_PER_SHORT_TON, None),
        "methane_kt" => (1e3, None),
        "methane_mt" => (1e6, None),
        _ => (1.0, None),
    };
    let names_methane = |words: &Words| words.has(terms::METHANE) && !words.has("percent");
    let is_methane = option.starts_with("methane")
        || names_methane(&flow.words)
        || (names_methane(&Words::of(&text)) && !flow.words.has(terms::GAS));
    GasUnit { tonnes: tonnes * multiple * a_year.unwrap_or(1.0), is_rate: a_year.is_some(), is_methane }
}
