//! Which columns hold the waste.

use crate::{
    base::{error::Error, message::Message},
    import::{
        choices::ALL,
        control::{Alternative, Control},
        dialogue::{Dialogue, Step, Stop, listed, quoted},
        table::{Measure, Table},
        text::{
            streams,
            unit::{self, Base, Stated},
            vocabulary::{self as terms, Total},
        },
    },
};

#[derive(Default)]
pub struct Amounts {
    pub measures: Vec<Measure>,
    /// Which of the measures are totals of the others, read only as a check.
    pub totals: Vec<Option<Total>>,
    /// A column to take away from the one measure, which is then the gross weight.
    pub tare: Option<usize>,
    /// A measure that gives all the waste before a year, and the column of opening years.
    pub before: Option<(usize, usize)>,
    pub row_labels: Vec<String>,
}

pub fn choose(table: &Table, by_site: bool, dialogue: &mut Dialogue) -> Step<Amounts> {
    let all = table.measures();
    let is_before = |measure: &&Measure| table.layout.is_across && measure.words.has(terms::BEFORE);
    let likely: Vec<&Measure> =
        all.iter().filter(|measure| measure.is_likely && !is_before(measure)).collect();
    let is_own = table.layout.is_own_export();
    let possible: Vec<&Measure> =
        likely.iter().copied().filter(|measure| is_own || could_be_waste(measure)).collect();
    let possible = if possible.is_empty() { likely.clone() } else { possible };
    let is_total = |measure: &Measure| terms::total(&measure.words).is_some();
    let (totals, parts): (Vec<&Measure>, Vec<&Measure>) =
        possible.iter().partition(|measure| is_total(measure));
    let (totals, parts) = if parts.is_empty() { (parts, totals) } else { (totals, parts) };
    let control = |measures: &[&Measure]| {
        let all = (measures.len() > 1).then(|| {
            Alternative::new(ALL, if by_site { text!("All of them") } else { text!("All of them, added up") })
        });
        Control::new(
            "amount_column",
            text!("Amounts"),
            measures.iter().map(|measure| Alternative::plain(&measure.name)).chain(all),
        )
        .many()
    };

    let mut amounts = Amounts::default();
    let wanted = dialogue.choices.list("amount_column");
    let mut chosen: Vec<&Measure> = Vec::new();
    for name in &wanted {
        match table.measure_named(&all, name) {
            _ if name == ALL => chosen.extend(&parts),
            Some(measure) if chosen.iter().any(|other| other.name == measure.name) => {}
            Some(measure) => chosen.push(measure),
            None if table.layout.is_across => amounts.row_labels.push(name.clone()),
            None => return Err(table.no_column("amount_column", name).into()),
        }
    }
    if chosen.is_empty() {
        chosen = match super::weighings::full_and_empty(table, &parts) {
            Some((gross, tare)) => {
                dialogue.note(msg!(
                    "Each amount is {gross} less {tare}.",
                    gross = quoted(&gross.name),
                    tare = quoted(&tare.name)
                ));
                dialogue.preview.mark(tare.columns[0], text!("Tare"));
                amounts.tare = Some(tare.columns[0]);
                vec![gross]
            }
            _ if is_own || (by_site && !table.has_text()) => parts.clone(),
            _ => evident(&parts, &totals).unwrap_or_default(),
        };
        // These come in tonnes too, so being the only column does not make them waste.
        chosen.retain(|measure| !measure.words.has("co 2|emission*|capacity|能力"));
        if possible.is_empty() {
            return Err(Error::invalid_at(
                table.grid.name(),
                text!("no column of amounts was found beside the dates"),
            )
            .into());
        } else if chosen.is_empty() {
            let names = listed(possible.iter().map(|measure| quoted(&measure.name)), 6);
            dialogue.offer(control(&possible).asking(msg!(
                "Which column holds the waste that was landfilled? There are amounts in {names}.",
                names
            )));
            return Err(Stop::Asked);
        }
        let unread = likely
            .iter()
            .filter(|measure| !is_total(measure) && chosen.iter().all(|other| other.name != measure.name));
        let unread: Vec<Message> = unread
            .filter(|measure| amounts.tare != Some(measure.columns[0]))
            .map(|measure| quoted(&measure.name))
            .collect();
        if !unread.is_empty() {
            let read = listed(chosen.iter().map(|measure| quoted(&measure.name)), 4);
            dialogue.note(msg!(
                "Amounts were taken from {read}, not from {unread}.",
                read,
                unread = listed(unread, 4)
            ));
        }
    }
    let offered: Vec<&Measure> = all
        .iter()
        .filter(|measure| measure.is_likely || chosen.iter().any(|other| other.name == measure.name))
        .collect();
    if offered.len() > 1 {
        dialogue.offer(control(&offered).settled(chosen.iter().map(|measure| measure.name.as_str())));
    }

    let reads_all_parts = parts.iter().all(|part| chosen.iter().any(|measure| measure.name == part.name));
    let has_parts = chosen.iter().any(|measure| !is_total(measure));
    // A total beside a lone column of the same years is a total of something else, or a running one.
    let checks = totals.iter().filter(|total| {
        reads_all_parts
            && (parts.len() > 1 || table.layout.is_across)
            && has_parts
            && chosen.iter().all(|other| other.name != total.name)
    });
    for measure in chosen.iter().chain(checks) {
        let total = terms::total(&measure.words).filter(|_| has_parts);
        measure.columns.iter().for_each(|&column| {
            dialogue.preview.mark(column, if total.is_some() { text!("Total") } else { text!("Amount") })
        });
        amounts.totals.push(total);
        amounts.measures.push((*measure).clone());
    }
    for measure in
        all.iter().filter(is_before).filter(|measure| chosen.iter().all(|other| other.name != measure.name))
    {
        amounts.add_waste_before(table, measure, dialogue);
    }
    Ok(amounts)
}

impl Amounts {
    fn add_waste_before(&mut self, table: &Table, measure: &Measure, dialogue: &mut Dialogue) {
        let Some(column) = table.columns.iter().find(|column| column.index == measure.columns[0]) else {
            return;
        };
        match table.opening_years() {
            Some(opened) if self.before.is_none() => {
                dialogue.note(msg!(
                    "{name} was spread evenly over the years from {opened}.",
                    name = quoted(&column.name),
                    opened = quoted(&opened.name)
                ));
                dialogue.preview.mark(column.index, text!("Amount"));
                self.before = Some((self.measures.len(), opened.index));
                self.measures.push(Measure { columns: vec![column.index], ..measure.clone() });
                self.totals.push(None);
            }
            _ => dialogue.note(msg!(
                "{name} was not read, because the table does not say when that waste began. Add it by hand.",
                name = quoted(&column.name)
            )),
        }
    }
}

fn could_be_waste(measure: &Measure) -> bool {
    let (words, stated) = (&measure.words, Stated::in_header(&measure.name));
    let is_percent = stated.base == Some(Base::Percent) || measure.suffix.contains('%');
    let is_other = words.has(terms::NOT_WASTE)
        || words.has("footnotes|flags")
        || (words.has("rate|per") && stated.base.is_none() && stated.per.is_none());
    let is_gas = words.has(terms::GAS) || words.has(terms::METHANE);
    !(is_percent
        || is_other
        || is_gas
        || stated.per_person
        || words.has(terms::CUMULATIVE)
        || words.has(terms::STATISTIC)
        || words.has(terms::OF_WHICH))
}

/// The measures that a reader of the file would take without a second thought.
fn evident<'a>(parts: &[&'a Measure], totals: &[&'a Measure]) -> Option<Vec<&'a Measure>> {
    let those = |among: &[&'a Measure], fits: &dyn Fn(&Measure) -> bool| -> Vec<&'a Measure> {
        among.iter().copied().filter(|measure| fits(measure)).collect()
    };
    let narrowed = |among: Vec<&'a Measure>, fits: &dyn Fn(&Measure) -> bool| {
        Some(those(&among, fits)).filter(|fitting| !fitting.is_empty()).unwrap_or(among)
    };
    let stated = |measure: &Measure| Stated::in_header(&measure.name).or(Stated::in_header(&measure.suffix));
    let everything = [parts, totals].concat();
    if let Some(index) = streams::sole_landfilled(everything.iter().map(|measure| &measure.words)) {
        return Some(vec![everything[index]]);
    }
    let is_stream = |measure: &Measure| streams::recognise(&measure.name).is_some();
    let has_other_route = parts
        .iter()
        .any(|measure| terms::is_other_route(&measure.words) && streams::exactly(&measure.name).is_none());
    let unit_words = unit::words();
    let bare = |measure: &Measure| measure.words.without(&unit_words);
    let are_one_quantity = |measures: &[&Measure]| {
        measures.windows(2).all(|pair| bare(pair[0]) == bare(pair[1]) && stated(pair[0]) != stated(pair[1]))
    };
    let names_differ = parts
        .iter()
        .enumerate()
        .take(100)
        .all(|(index, measure)| parts[..index].iter().all(|other| bare(other) != bare(measure)));
    let streams = those(parts, &is_stream).len();
    let are_streams = streams == parts.len() || (streams >= 2 && 3 * streams >= 2 * parts.len());
    // `Food shops` must not take the unit of the `Food waste (t)` beside it.
    let has_mass = parts.iter().any(|measure| stated(measure).is_mass());
    let may_be_count = |measure: &&Measure| {
        !stated(measure).is_mass()
            && (measure.words.has(terms::NOT_WASTE) || (has_mass && !streams::is_only_named(&measure.words)))
    };
    if parts.len() > 1 && are_streams && !has_other_route && names_differ && !parts.iter().any(may_be_count) {
        return Some(parts.to_vec());
    }
    let left = narrowed(parts.to_vec(), &|measure| measure.words.has(terms::NET));
    let left = if streams > 1 {
        left
    } else {
        narrowed(left, &|measure| {
            stated(measure).is_mass()
                || measure.words.has(terms::AMOUNT)
                || is_stream(measure)
                || measure.words.has(terms::LANDFILLED)
        })
    };
    let left = narrowed(left, &|measure| !matches!(stated(measure).base, Some(Base::Volume(_))));
    let left = if streams > 1 {
        left
    } else {
        narrowed(left, &|measure| stated(measure).is_mass() && measure.words.has(terms::LANDFILLED))
    };
    let first = *left.first()?;
    // One part beside a total is not the whole of the waste.
    let is_one_of_several = totals.iter().any(|total| {
        total.columns.len() >= first.columns.len()
            && (stated(total).is_mass() || is_stream(first))
            && first.columns.len() == 1
    });
    let is_sole = are_one_quantity(&left)
        && !is_one_of_several
        && !(parts.len() > 1 && terms::is_other_route(&first.words));
    is_sole.then(|| vec![narrowed(left, &|measure| matches!(stated(measure).base, Some(Base::Mass(_))))[0]])
}
