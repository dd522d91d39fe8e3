//! The unit of a gas flow.

use crate::base::numbers::rounded;
use crate::base::quantity::{HOURS_A_YEAR, M3_PER_FT3, Reference, TONNES_PER_SHORT_TON};
use crate::import::dialogue::{Aspect, Dialogue, GAS_UNIT, Rule, quoted, sentences, times};
use crate::import::rows::Records;
use crate::import::table::Measure;
use crate::import::tally::UnitSource;
use crate::import::text::{Base, Stated, Terms, Words, vocabulary as terms};

#[derive(Clone, Copy)]
pub struct GasUnit {
    /// The tonnes of methane in one unit of pure methane; for a rate, in a year of it.
    pub tonnes: f64,
    pub is_rate: bool,
    pub is_methane: bool,
}

/// An option of [`GAS_UNIT`], and how many of it the stated unit makes.
pub fn stated_unit(text: &str, stated: Stated) -> Option<(&'static str, f64)> {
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
    let is_methane = words.has(terms::METHANE) && !words.has("co 2");
    match (stated.base?, rate) {
        (Base::Volume(1.0), Some((_, option, factor))) => Some((option, factor * multiple)),
        (Base::Volume(1.0), None) => Some((whole, multiple)),
        (Base::Mass(tonnes), None) if is_methane => Some(("methane_t", tonnes * multiple)),
        _ => None,
    }
}

/// A flow's unit comes from its header, its cells, a unit column or a phrase of the title.
fn sources(Records { table, labels, .. }: &Records, flow: &Measure) -> Vec<UnitSource> {
    let header = UnitSource::header(table, flow);
    let suffix = table.column(|column| column.index == flow.columns[0]).map_or("", |column| &column.suffix);
    let columns =
        labels.iter().filter(|labels| labels.header.has(terms::UNIT_HEADER) && labels.values.len() == 1);
    let columns = columns.map(|labels| (format!("{} {}", flow.name, labels.values[0]), Rule::UnitColumn));
    let near = [(suffix.to_owned(), Rule::UnitInCell)].into_iter().chain(columns);
    let near = near.map(|(text, rule)| UnitSource::new(&text, rule, header.cell));
    let titles =
        table.captions().into_iter().map(|(text, cell)| UnitSource::new(&text, Rule::UnitInTitle, cell));
    // A title with a number, such as `2,000 scfm flare`, tells of the equipment.
    let titles =
        titles.filter(|title| title.said.unit.base.is_some() || !title.text.contains(char::is_numeric));
    [header.clone()].into_iter().chain(near).chain(titles).collect()
}

pub fn unit_of(records: &Records, flow: &Measure, meter: Reference, dialogue: &mut Dialogue) -> GasUnit {
    let read = |source: UnitSource| Some((stated_unit(&source.text, source.said.unit)?, source));
    let found = sources(records, flow).into_iter().find_map(read);
    let found =
        found.filter(|(_, own)| !own.said.unclear.iter().any(|words| words.contains(char::is_numeric)));
    let stated = found.as_ref().map(|((option, _), _)| *option);
    let doubt = msg!("The unit of {name} is not clear.", name = quoted(&flow.name));
    let option =
        dialogue.decide(&GAS_UNIT, stated, sentences(&doubt, text!("Which unit is it?"))).unwrap_or("nm3_h");
    let chosen = ((option, 1.0), UnitSource::new("", Rule::Chosen, None));
    let ((_, multiple), source) = found.filter(|_| stated == Some(option)).unwrap_or(chosen);
    for (_, label) in GAS_UNIT.options.iter().filter(|(value, _)| *value == option) {
        dialogue.cite(Aspect::Unit, times(multiple, label.into()), source.rule, source.cell);
    }
    if option.starts_with("m3") {
        let celsius = rounded(meter.celsius);
        dialogue.note(msg!("Cubic metres were read at {celsius} °C, as set for the gas meter.", celsius));
    }
    let tonnes = match option {
        "m3" | "m3_h" | "m3_day" => meter.methane_t(1.0),
        "nm3" | "nm3_h" | "nm3_day" => Reference::NORMAL.methane_t(1.0),
        "scf" | "scfm" => Reference::US_STANDARD.methane_t(M3_PER_FT3),
        "mmscf" | "mmscfd" => Reference::US_STANDARD.methane_t(M3_PER_FT3) * 1e6,
        "methane_short_tons" => TONNES_PER_SHORT_TON,
        "methane_kt" => 1e3,
        "methane_mt" => 1e6,
        _ => 1.0,
    };
    let a_year = match option {
        "scfm" => Some(HOURS_A_YEAR * 60.0),
        "m3_h" | "nm3_h" => Some(HOURS_A_YEAR),
        "m3_day" | "nm3_day" | "mmscfd" => Some(365.0),
        _ => None,
    };
    let names_methane = |words: &Words| words.has(terms::METHANE) && !words.has("percent");
    let source_says_so = names_methane(&Words::of(&source.text)) && !flow.words.has(terms::GAS);
    let is_methane = option.starts_with("methane") || names_methane(&flow.words) || source_says_so;
    GasUnit { tonnes: tonnes * multiple * a_year.unwrap_or(1.0), is_rate: a_year.is_some(), is_methane }
}
