//! Which columns hold the gas flow and its methane share, and the unit of the flow.

use crate::base::error::Result;
use crate::base::numbers::rounded;
use crate::base::quantity::{HOURS_A_YEAR, M3_PER_FT3, Reference, TONNES_PER_SHORT_TON};
use crate::import::dialogue::{
    ALL, Aspect, Control, Dialogue, GAS_UNIT, Rule, asked, quoted, quoted_list, sentences, times,
};
use crate::import::rows::Records;
use crate::import::table::{Measure, Table};
use crate::import::tally::UnitSource;
use crate::import::text::{Base, Stated, Terms, Words, vocabulary as terms};

pub fn is_flow(measure: &Measure) -> bool {
    let is_gas = measure.words.has_any(&[terms::GAS, terms::METHANE]);
    stated_unit(&measure.name, measure.unit).is_some_and(|(option, _)| is_gas || option != "m3")
}

pub fn share_column<'a>(table: &'a Table, dialogue: &mut Dialogue) -> Result<Option<&'a Measure>> {
    let of_methane = table.likely_measures().filter(|own| own.words.has(terms::METHANE) && !is_flow(own));
    let ratios = of_methane.filter(|own| matches!(own.unit.base, None | Some(Base::Percent)));
    let found = ratios.filter(|own| !own.words.has("ppm*|lel|mw|gwp"));
    let given = dialogue.choices.text("methane_column");
    let chosen = match given.as_deref() {
        Some("none") => None,
        Some(name) => Some(table.measure_named(name).ok_or_else(|| table.no_column("methane_column", name))?),
        // A lone column of methane with no unit may be the amount itself.
        None => found.clone().next().filter(|_| table.likely_measures().nth(1).is_some()),
    };
    let name = (given.is_some() || found.count() < 2).then(|| chosen.map_or("none", |measure| &measure.name));
    let control =
        Control::new("methane_column", text!("Methane share")).options([("none", text!("No column"))]);
    let control = control.names(table.likely_measures().map(|measure| &measure.name)).settled(name);
    dialogue.offer(control.asking(text!("Which column has the methane share of the gas?")));
    chosen.iter().flat_map(|own| &own.columns).for_each(|&column| dialogue.mark(column, text!("Methane")));
    Ok(chosen)
}

pub fn flow_columns<'a>(
    table: &'a Table,
    shares: Option<&Measure>,
    dialogue: &mut Dialogue,
) -> Result<Vec<&'a Measure>> {
    let likely = table.likely_measures().filter(|measure| Some(*measure) != shares);
    let tests: [fn(&Measure) -> bool; 3] = [is_flow, |measure| measure.words.has(terms::GAS), |_| true];
    let mut fitting = tests.into_iter().map(|fits| Vec::from_iter(likely.clone().filter(|own| fits(own))));
    let possible = fitting.find(|fitting| !fitting.is_empty()).unwrap_or_default();
    let parts =
        Vec::from_iter(possible.iter().copied().filter(|measure| terms::total(&measure.words).is_none()));
    let (mut chosen, mut rule) = (table.chosen_measures(&parts, dialogue)?, Rule::Chosen);
    if chosen.is_empty() {
        // Gas that was generated or emitted was modelled, and not metered.
        let mut metered = possible.iter().copied().filter(|measure| match possible.len() {
            1 => !measure.words.has("generat*|emi*|potential|model*|capacity"),
            _ => measure.words.has("collected|recovered|captured|extracted"),
        });
        (chosen, rule) =
            (Vec::from_iter(metered.next().filter(|_| metered.next().is_none())), Rule::OnlyAmounts);
    }
    if possible.is_empty() && chosen.is_empty() {
        return Err(table.no_amounts());
    }
    let names = quoted_list(possible.iter().map(|measure| &measure.name), 6);
    let question = msg!("Which column has the collected gas? There are amounts in {names}.", names);
    let control = Control::new("amount_column", text!("Gas flow")).names(likely.map(|measure| &measure.name));
    let control = control.options((possible.len() > 1).then_some((ALL, text!("All of them")))).many();
    dialogue.offer(control.settled(chosen.iter().map(|measure| &measure.name)).asking(question));
    table.cite_amounts(&chosen, text!("Gas"), rule, dialogue);
    if chosen.is_empty() { Err(asked()) } else { Ok(chosen) }
}

#[derive(Clone, Copy)]
pub struct GasUnit {
    /// The tonnes of methane in one unit of pure methane; for a rate, in a year of it.
    pub tonnes: f64,
    pub is_rate: bool,
    pub is_methane: bool,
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
