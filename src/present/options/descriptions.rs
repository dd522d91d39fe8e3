//! What an option does, in sentences.

use crate::{
    base::{
        message::{Joint, Message, verbatim},
        numbers::percent,
        units::{System, TONNES},
    },
    engine::{
        options::{Comparison, Outcome},
        plant::energy::Plant,
        site::{CAPPED_FROM, WELLS_FROM, WellsFrom},
        waste::{CLOSURE_YEAR, Destination, DiversionRow},
    },
};

pub fn about(tonnes: f64, system: System) -> Message {
    TONNES.amount(tonnes, system)
}

pub fn diversion(row: &DiversionRow) -> Message {
    let (material, share, year) = (row.material.label(), percent(row.share), row.from_year);
    match row.to {
        Destination::Compost => msg!("{material}: {share} is composted from {year}.", material, share, year),
        Destination::Digestion => msg!("{material}: {share} is digested from {year}.", material, share, year),
        Destination::Recycling => msg!("{material}: {share} is recycled from {year}.", material, share, year),
        Destination::Burning => {
            msg!("{material}: {share} is incinerated from {year}.", material, share, year)
        }
        Destination::Prevented => {
            msg!("{material}: {share} is prevented from {year}.", material, share, year)
        }
    }
}

fn cap(year: i32, tipping_ends: Option<i32>, option: &Outcome) -> Message {
    let share = percent(option.site.works.capped_efficiency);
    match tipping_ends.filter(|closed| year < *closed) {
        Some(closed) => msg!(
            "The waste in place is capped in {year}, and wells collect {share} of its gas. New waste is placed beside it until {closed}, and is capped afterwards.",
            year,
            share,
            closed
        ),
        None => msg!("The site is capped in {year}, and wells then collect {share} of its gas.", year, share),
    }
}

pub fn description(comparison: &Comparison, option: &Outcome, system: System) -> Message {
    let (actions, base) = (&option.actions, &comparison.base);
    let [closes, closed_before] = [option, base].map(|of| of.site.arriving().last_year_with_waste());
    let mut sentences: Vec<Message> = actions.diversion.iter().map(diversion).collect();
    sentences.extend(match actions.wells_from {
        WellsFrom::Year(year) => Some(msg!("Wells and a flare run from {year}.", year)),
        WellsFrom::Never => Some(msg!("The site has no wells.")),
        WellsFrom::Unstated => None,
    });
    sentences.extend(actions.capped_from.map(|year| cap(year, closes, option)));
    sentences.extend(
        actions
            .new_cell_from
            .map(|year| msg!("From {year}, new waste goes to an engineered cell with wells.", year)),
    );
    for change in &actions.cells {
        let cell = verbatim(&change.name);
        let of_cell = [
            change.year(&WELLS_FROM).map(|year| msg!("{cell} has wells from {year}.", cell = &cell, year)),
            change
                .year(&CAPPED_FROM)
                .map(|year| msg!("The waste in {cell} is capped in {year}.", cell = &cell, year)),
            change
                .year(&CLOSURE_YEAR)
                .map(|year| msg!("{cell} takes waste until {year}.", cell = &cell, year)),
            change.waste.as_ref().map(|_| msg!("{cell} has the option's own table of waste.", cell = &cell)),
        ];
        sentences.extend(of_cell.into_iter().flatten());
    }
    if let Some((year, before)) = closes.zip(closed_before).filter(|(year, before)| year != before) {
        sentences.push(msg!("The site closes in {year} instead of {before}.", year, before));
    }
    let [after, before] = [option, base].map(|of| of.site.arriving().totals().iter().sum::<f64>());
    if before - after > 1e-6 * before {
        let amount = about(before - after, system);
        sentences
            .push(msg!("About {amount} of waste then goes elsewhere, and its gas is not counted.", amount));
    }
    if let Some(bioreactor) =
        option.site.bioreactor.as_ref().filter(|own| base.site.bioreactor.as_ref() != Some(own))
    {
        sentences.push(msg!(
            "It runs as a bioreactor from {year}, so its gas comes earlier.",
            year = bioreactor.start_year
        ));
    }
    if let Some(years) = &option.plant_years {
        let technology = Plant::lenient(&option.project.plant).technology.name;
        sentences.push(msg!(
            "{technology} from {first} to {last}.",
            technology,
            first = *years.start(),
            last = *years.end()
        ));
        sentences.extend(
            base.site.has_part_without_wells().then(|| msg!("The wells and flare keep running after that.")),
        );
    }
    if sentences.is_empty() { msg!("It changes nothing.") } else { Message::list(Joint::Space, sentences) }
}
