//! Which columns hold the gas flow and its methane share, and in what unit.

use crate::{
    base::{
        error::Error,
        numbers::rounded,
        quantity::{HOURS_A_YEAR, M3_PER_FT3, Reference, TONNES_PER_SHORT_TON},
    },
    import::{
        choices::{ALL, GAS_UNIT},
        control::{Alternative, Control},
        dialogue::{Dialogue, Step, Stop, listed, quoted},
        table::{Measure, Table},
        text::{
            Words,
            unit::{Base, Stated},
            vocabulary as terms,
        },
    },
};

#[derive(Clone, Copy)]
pub struct GasUnit {
    /// The tonnes of methane in one unit of pure methane; for a rate, in a year of it.
    pub tonnes: f64,
    pub is_rate: bool,
    pub is_methane: bool,
}

/// Whether the table plainly has gas flows, beside whatever else it holds.
pub fn has_flows(table: &Table) -> bool {
    table.measures().iter().any(|measure| measure.is_likely && is_flow(measure))
}

fn is_flow(measure: &Measure) -> bool {
    let is_gas = measure.words.has(terms::GAS) || measure.words.has(terms::METHANE);
    stated_unit(&measure.name, is_gas).is_some_and(|(option, _)| is_gas || option != "m3")
}

pub fn share_column<'a>(
    table: &Table,
    all: &'a [Measure],
    dialogue: &mut Dialogue,
) -> Step<Option<&'a Measure>> {
    let is_share =
        |measure: &&Measure| measure.is_likely && measure.words.has(terms::METHANE) && !is_flow(measure);
    let chosen = match dialogue.choices.text("methane_column") {
        Some(name) if name == "none" => None,
        Some(name) => {
            Some(table.measure_named(all, &name).ok_or_else(|| table.no_column("methane_column", &name))?)
        }
        None => all.iter().find(is_share),
    };
    let options =
        all.iter().filter(|measure| measure.is_likely).map(|measure| Alternative::plain(&measure.name));
    let control = Control::new(
        "methane_column",
        text!("Methane share"),
        [Alternative::new("none", text!("No column"))].into_iter().chain(options),
    );
    if dialogue.choices.text("methane_column").is_none() && all.iter().filter(is_share).count() > 1 {
        dialogue.offer(control.asking(text!("Which column gives the methane share of the flow?")));
    } else {
        dialogue.offer(control.settled([chosen.map_or("none", |measure| measure.name.as_str())]));
    }
    chosen
        .iter()
        .flat_map(|measure| &measure.columns)
        .for_each(|&column| dialogue.preview.mark(column, text!("Methane")));
    Ok(chosen)
}

pub fn flow_columns<'a>(
    table: &Table,
    all: &'a [Measure],
    shares: Option<&Measure>,
    dialogue: &mut Dialogue,
) -> Step<Vec<&'a Measure>> {
    let likely = || {
        all.iter()
            .filter(|measure| measure.is_likely && shares.is_none_or(|shares| shares.name != measure.name))
    };
    let tests: [fn(&Measure) -> bool; 3] = [is_flow, |measure| measure.words.has(terms::GAS), |_| true];
    let fitting = tests.into_iter().map(|fits| likely().filter(|measure| fits(measure)).collect::<Vec<_>>());
    let possible = fitting.into_iter().find(|fitting| !fitting.is_empty()).unwrap_or_default();
    let mut chosen = Vec::new();
    for name in dialogue.choices.list("amount_column") {
        match name.as_str() {
            ALL => chosen.extend(possible.iter().filter(|measure| terms::total(&measure.words).is_none())),
            name => chosen
                .push(table.measure_named(all, name).ok_or_else(|| table.no_column("amount_column", name))?),
        }
    }
    let options = likely()
        .map(|measure| Alternative::plain(&measure.name))
        .chain((possible.len() > 1).then(|| Alternative::new(ALL, text!("All flows, added up"))));
    let control = Control::new("amount_column", text!("Gas flow"), options).many();
    let chosen = match possible.len() {
        _ if !chosen.is_empty() => chosen,
        0 => {
            return Err(Error::invalid_at(
                table.grid.name(),
                text!("no column of gas flows was found beside the dates"),
            )
            .into());
        }
        1 => possible,
        _ => {
            let names = listed(possible.iter().map(|measure| quoted(&measure.name)), 6);
            dialogue.offer(control.asking(msg!(
                "Which column holds the gas that was collected? There are amounts in {names}.",
                names
            )));
            return Err(Stop::Asked);
        }
    };
    dialogue.offer(control.settled(chosen.iter().map(|measure| measure.name.as_str())));
    chosen
        .iter()
        .flat_map(|measure| &measure.columns)
        .for_each(|&column| dialogue.preview.mark(column, text!("Gas")));
    Ok(chosen)
}

/// An option of [`GAS_UNIT`], and how many of it the stated unit makes.
fn stated_unit(text: &str, is_gas: bool) -> Option<(&'static str, f64)> {
    const US: [(&str, &str, f64); 7] = [
        ("mmscfd|mmcfd|mmscf per d*", "mmscfd", 1.0),
        ("mscfd|mcfd|mscf per d*", "mmscfd", 1e-3),
        ("scfd|scf per d*", "mmscfd", 1e-6),
        ("scfm|cfm|scf per min*|ft 3 per min*", "scfm", 1.0),
        ("scfh|scf per h*", "scfm", 1.0 / 60.0),
        ("mmscf|mmcf", "mmscf", 1.0),
        ("scf", "scf", 1.0),
    ];
    let (words, stated) = (Words::of(text), Stated::in_header(text));
    let multiple = stated.multiple.unwrap_or(1.0);
    if let Some((_, option, factor)) = US.iter().find(|(terms, ..)| words.has(terms)) {
        return Some((option, factor * multiple));
    }
    let is_normal = words.has("nm 3|m 3 n");
    let [hourly, daily, whole] =
        if is_normal { ["nm3_h", "nm3_day", "nm3"] } else { ["m3_h", "m3_day", "m3"] };
    match stated.base {
        _ if is_normal || stated.base == Some(Base::Volume(1.0)) => {
            let rates = [
                ("h|hr|hour|hourly|hora|heure|时", hourly, 1.0),
                ("per min*", hourly, 60.0),
                ("per s|per sec*", hourly, 3600.0),
                ("d|day|daily|dia|jour|tag|日|天", daily, 1.0),
            ];
            let (_, option, factor) =
                rates.into_iter().find(|(terms, ..)| words.has(terms)).unwrap_or(("", whole, 1.0));
            Some((option, factor * multiple))
        }
        Some(Base::Mass(tonnes)) if is_gas && words.has(terms::METHANE) && !words.has("co 2|h|hr|day") => {
            Some(("methane_t", tonnes * multiple))
        }
        _ => None,
    }
}

pub fn unit_of(table: &Table, flow: &Measure, meter: Reference, dialogue: &mut Dialogue) -> GasUnit {
    let texts = [&flow.name, &flow.suffix].into_iter().chain(&table.layout.titles);
    let stated = texts.into_iter().find_map(|text| stated_unit(text, true));
    let question =
        msg!("The file does not make the unit of {name} clear. Which unit is it?", name = quoted(&flow.name));
    let option = dialogue.decide(&GAS_UNIT, stated.map(|(option, _)| option), question);
    let multiple = stated.filter(|(stated, _)| *stated == option).map_or(1.0, |(_, multiple)| multiple);
    let (normal, cubic_foot) =
        (Reference::NORMAL.methane_t(1.0), Reference::US_STANDARD.methane_t(M3_PER_FT3));
    if option.starts_with("m3") {
        dialogue.note(msg!(
            "Cubic metres were taken to be at {celsius} °C, as set for the site's meter.",
            celsius = rounded(meter.celsius)
        ));
    }
    let (tonnes, a_year) = match option {
        "m3_h" => (meter.methane_t(1.0), Some(HOURS_A_YEAR)),
        "nm3_h" => (normal, Some(HOURS_A_YEAR)),
        "scfm" => (cubic_foot, Some(HOURS_A_YEAR * 60.0)),
        "mmscfd" => (cubic_foot * 1e6, Some(365.0)),
        "m3_day" => (meter.methane_t(1.0), Some(365.0)),
        "nm3_day" => (normal, Some(365.0)),
        "m3" => (meter.methane_t(1.0), None),
        "nm3" => (normal, None),
        "scf" => (cubic_foot, None),
        "mmscf" => (cubic_foot * 1e6, None),
        "methane_short_tons" => (TONNES_PER_SHORT_TON, None),
        _ => (1.0, None),
    };
    let is_methane =
        option.starts_with("methane") || (flow.words.has(terms::METHANE) && !flow.words.has("percent"));
    GasUnit { tonnes: tonnes * multiple * a_year.unwrap_or(1.0), is_rate: a_year.is_some(), is_methane }
}
