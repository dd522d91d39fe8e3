//! Which columns hold the gas flow and its methane share.

use super::units::stated_unit;
use crate::base::error::Result;
use crate::import::dialogue::{ALL, Control, Dialogue, Rule, asked, quoted_list};
use crate::import::table::{Measure, Table};
use crate::import::text::{Base, vocabulary as terms};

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
