//! Which columns hold the waste.

use crate::import::{
    choices::ALL,
    control::{Alternative, Control},
    dialogue::{Dialogue, Step, Stop},
    preview::Aspect,
    quoting::{quoted, quoted_list},
    rows::{Dates, Records},
    rules::Rule,
    table::{Measure, Table},
    text::{Base, Terms, Total, streams, unit, vocabulary as terms},
};
use rustc_hash::FxHashSet;

const ARRIVING: Terms = "in|inbound|incoming|entry|arrival|first|1|st|entrada|ingreso|llegada|chegada|inicial|\
    primer*|primeir*|entree|arrivee|premier*|ein|eingang*|einfahrt*|erst*|进|入|一次";
const LEAVING: Terms = "out|outbound|outgoing|exit|departure|second|2|nd|salida|egreso|saida|final|segund*|\
    sortie|depart|deuxieme|seconde|aus|ausgang*|ausfahrt*|zweit*|出|二次";
const WEIGHT: Terms = "weigh*|wt|wgt|mass|masse|peso|pesa*|poids|pesee|重";

#[derive(Default)]
pub struct Amounts<'a> {
    pub measures: Vec<&'a Measure>,
    /// Those of the measures that are totals of the others, read only as a check.
    pub totals: Vec<(&'a Measure, Total)>,
    /// A column to take away from the one measure, which is then the gross weight.
    pub tare: Option<usize>,
    /// The measure that gives all the waste before a year, as `tonnes_before_2018` does.
    pub before: Option<&'a Measure>,
    row_labels: Vec<String>,
}

/// Given the measures that may be waste and those that are called totals, takes those that a rule settles.
pub type Evident = for<'a> fn(&[&'a Measure], &[&'a Measure]) -> Option<(Vec<&'a Measure>, Rule)>;

impl<'a> Amounts<'a> {
    pub fn choose(table: &'a Table, evident: Evident, dialogue: &mut Dialogue) -> Step<Self> {
        let is_across = table.columns.iter().any(|column| !column.stamps.is_empty());
        let (before, likely): (Vec<_>, Vec<_>) =
            table.likely_measures().partition(|measure| is_across && measure.words.has(terms::BEFORE));
        let mut possible: Vec<&Measure> = likely
            .iter()
            .copied()
            .filter(|measure| is_of_mass(measure) && is_plain_amount(measure))
            .collect();
        if possible.is_empty() {
            possible.extend(likely.iter().filter(|measure| is_of_mass(measure)));
        }
        let has_streams =
            possible.iter().filter(|measure| streams::recognise(&measure.name).is_some()).count() > 1;
        // A bare `Waste` beside `Household` and `Commercial` is their total, or else a question.
        let total = |measure: &Measure| {
            terms::total(&measure.words).or((has_streams && is_bare(measure)).then_some(Total::OfAll))
        };
        let (totals, parts): (Vec<_>, Vec<_>) = possible.iter().partition(|measure| total(measure).is_some());
        let (totals, parts) = if parts.is_empty() { (parts, totals) } else { (totals, parts) };
        let mut amounts = Self::default();
        for name in dialogue.choices.list("amount_column") {
            match table.measure_named(&name) {
                _ if name == ALL => amounts.measures.extend(if parts.is_empty() { &likely } else { &parts }),
                Some(measure) => amounts.measures.push(measure),
                None if is_across => amounts.row_labels.push(name),
                None => return Err(table.no_column("amount_column", &name).into()),
            }
        }
        amounts.measures.sort_by_key(|measure| measure.columns[0]);
        amounts.measures.dedup();
        let mut rule = Rule::Chosen;
        if amounts.measures.is_empty() {
            (amounts.measures, rule) = match full_and_empty(table, &parts) {
                Some((gross, tare)) => {
                    dialogue.note(msg!(
                        "Each amount is {gross} less {tare}.",
                        gross = quoted(&gross.name),
                        tare = quoted(&tare.name)
                    ));
                    dialogue.mark(tare.columns[0], text!("Tare"));
                    amounts.tare = Some(tare.columns[0]);
                    (vec![gross], Rule::GrossLessTare)
                }
                // A header that says nothing of waste will do only where there is no other.
                None => evident(&parts, &totals)
                    .filter(|(found, _)| {
                        found.len() > 1 || likely.len() == 1 + totals.len() || says_waste(found[0])
                    })
                    .unwrap_or((Vec::new(), rule)),
            };
        }
        if likely.is_empty() && amounts.measures.is_empty() {
            return Err(table.fault(text!("no column of amounts was found beside the dates")).into());
        }
        amounts.offer(&likely, &possible, rule, dialogue)?;
        for measure in &amounts.measures {
            dialogue.cite(
                Aspect::Amounts,
                quoted(&measure.name),
                rule,
                table.header_cell(measure.columns[0]),
            );
        }
        let has_parts = amounts.measures.iter().any(|measure| total(measure).is_none());
        // A total beside a lone column of the same years is a total of something else, or a running one.
        if has_parts
            && (parts.len() > 1 || is_across)
            && parts.iter().all(|part| amounts.measures.contains(part))
        {
            let unchosen: Vec<_> =
                totals.into_iter().filter(|total| !amounts.measures.contains(total)).collect();
            amounts.measures.extend(unchosen);
        }
        amounts.totals = amounts
            .measures
            .iter()
            .filter(|_| has_parts)
            .filter_map(|measure| Some((*measure, total(measure)?)))
            .collect();
        amounts.add_waste_before(table, before.into_iter().find(|measure| is_of_mass(measure)), dialogue);
        for measure in &amounts.measures {
            let usage = if amounts.total(measure).is_some() { text!("Total") } else { text!("Amount") };
            measure.columns.iter().for_each(|&column| dialogue.mark(column, usage));
        }
        Ok(amounts)
    }

    fn offer(
        &self,
        likely: &[&Measure],
        possible: &[&Measure],
        rule: Rule,
        dialogue: &mut Dialogue,
    ) -> Step<()> {
        let unlikely = self.measures.iter().filter(|measure| !measure.is_likely);
        let offered = possible
            .iter()
            .chain(likely.iter().filter(|measure| !possible.contains(measure)))
            .chain(unlikely);
        let all = (possible.len() > 1).then(|| Alternative::new(ALL, text!("All of them")));
        let control = Control::new(
            "amount_column",
            text!("Amounts"),
            offered.clone().map(|measure| Alternative::plain(&measure.name)).chain(all),
        );
        let names = quoted_list(offered.map(|measure| &measure.name), 6);
        let question =
            msg!("Which column holds the waste that was landfilled? There are amounts in {names}.", names);
        let read = || self.measures.iter().map(|measure| measure.name.as_str());
        dialogue.offer(control.many().settled(read()).asking_if(self.measures.is_empty(), question));
        let unread = possible
            .iter()
            .filter(|measure| !self.measures.contains(measure) && self.tare != Some(measure.columns[0]));
        if ![Rule::Chosen, Rule::StreamColumns].contains(&rule) && unread.clone().next().is_some() {
            let unread = quoted_list(unread.map(|measure| &measure.name), 4);
            dialogue.note(msg!(
                "Amounts were taken from {read}, not from {unread}.",
                read = quoted_list(read(), 4),
                unread
            ));
        }
        if self.measures.is_empty() { Err(Stop::Asked) } else { Ok(()) }
    }

    fn add_waste_before(&mut self, table: &Table, before: Option<&'a Measure>, dialogue: &mut Dialogue) {
        let Some(measure) = before.filter(|measure| !self.measures.contains(measure)) else { return };
        let name = quoted(&measure.name);
        dialogue.note(match table.life_years(terms::OPENED).filter(|_| measure.columns.len() == 1) {
            Some(opened) => {
                self.before = before;
                self.measures.push(measure);
                msg!(
                    "{name} was spread evenly over the years from {opened}.",
                    name,
                    opened = quoted(&opened.name)
                )
            }
            None => msg!(
                "{name} was not read, because the table does not say when that waste began. Add it by hand.",
                name
            ),
        });
    }

    pub fn total(&self, measure: &Measure) -> Option<Total> {
        self.totals.iter().find(|(total, _)| *total == measure).map(|(_, covers)| *covers)
    }

    pub fn columns(&self) -> Vec<usize> {
        self.measures.iter().flat_map(|measure| measure.columns.iter().copied()).chain(self.tare).collect()
    }

    pub fn records(&self, table: &'a Table, dialogue: &mut Dialogue) -> Step<Records<'a>> {
        let dates = Dates::of(table, &self.measures, dialogue)?;
        Ok(Records::new(table, dates, &self.columns(), &self.row_labels, dialogue)?)
    }
}

/// Whether it could be waste at all, and not money, power, gas or a count.
pub fn is_of_mass(measure: &Measure) -> bool {
    let is_rate = measure.words.has("rate|per") && measure.unit.base.is_none() && measure.unit.per.is_none();
    !is_rate
        && ![terms::NOT_WASTE, terms::GAS, terms::METHANE, "footnotes|flags"]
            .iter()
            .any(|terms| measure.words.has(terms))
}

/// Whether it is the waste of its period, and not a share, a running total or a figure per person.
pub fn is_plain_amount(measure: &Measure) -> bool {
    measure.unit.base != Some(Base::Percent)
        && !measure.unit.per_person
        && ![terms::CUMULATIVE, terms::STATISTIC, terms::OF_WHICH]
            .iter()
            .any(|terms| measure.words.has(terms))
}

/// Whether its header says no more than `Waste`, `Amount` or a unit.
fn is_bare(measure: &Measure) -> bool {
    measure.words.without(&unit::words()).only(&[terms::AMOUNT])
        && streams::recognise(&measure.name).is_none()
}

pub fn says_waste(measure: &Measure) -> bool {
    let says = [terms::AMOUNT, terms::LANDFILLED, terms::STAGE, terms::CUMULATIVE]
        .iter()
        .any(|terms| measure.words.has(terms));
    says || is_net(measure) || is_bare(measure) || streams::recognise(&measure.name).is_some()
}

fn is_net(measure: &Measure) -> bool {
    measure.words.has(terms::NET)
        && measure.words.without(&unit::words()).only(&[terms::NET, terms::AMOUNT, terms::TOTAL])
}

fn went_elsewhere(measure: &Measure) -> bool {
    terms::is_other_route(&measure.words) && streams::exactly(&measure.name).is_none()
}

/// In a table with no names, each column is a site, unless the columns are what became of the waste.
pub fn each_a_site<'a>(parts: &[&'a Measure], totals: &[&'a Measure]) -> Option<(Vec<&'a Measure>, Rule)> {
    let are_sites = parts.len() > 1
        && !parts.iter().any(|measure| went_elsewhere(measure) || measure.words.has(terms::WEIGHING));
    if are_sites { Some((parts.to_vec(), Rule::DifferentWaste)) } else { evident(parts, totals) }
}

pub fn evident<'a>(parts: &[&'a Measure], totals: &[&'a Measure]) -> Option<(Vec<&'a Measure>, Rule)> {
    let everything = [parts, totals].concat();
    if let Some(index) = streams::sole_landfilled(everything.iter().map(|measure| &measure.words)) {
        return Some((vec![everything[index]], Rule::SoleLandfilled));
    }
    let unit_words = unit::words();
    let names: FxHashSet<String> =
        parts.iter().map(|measure| measure.words.without(&unit_words).to_string()).collect();
    let has_mass = parts.iter().any(|measure| measure.unit.is_mass());
    // `Food shops` beside `Food waste (t)` is a count.
    let is_stream = |measure: &&Measure| {
        let may_be_count = has_mass && !measure.unit.is_mass() && !streams::is_only_named(&measure.words);
        streams::recognise(&measure.name).is_some() && !went_elsewhere(measure) && !may_be_count
    };
    if parts.len() > 1 && names.len() == parts.len() && parts.iter().all(is_stream) {
        return Some((parts.to_vec(), Rule::StreamColumns));
    }
    let mut left: Vec<&Measure> = parts
        .iter()
        .copied()
        .filter(|measure| says_waste(measure) || measure.unit.base.is_some() || parts.len() == 1)
        .collect();
    let mut narrow_to = |fits: &dyn Fn(&Measure) -> bool| {
        let before = left.len();
        if left.iter().any(|measure| fits(measure)) {
            left.retain(|measure| fits(measure));
        }
        left.len() < before
    };
    let is_weighed = parts.iter().any(|measure| is_net(measure));
    let rule =
        match is_weighed && narrow_to(&|measure| is_net(measure) || !measure.words.has(terms::WEIGHING)) {
            true => Rule::NetWeight,
            false => Rule::OnlyAmounts,
        };
    narrow_to(&|measure| !matches!(measure.unit.base, Some(Base::Volume(_))));
    let first = *left.first()?;
    let is_same_in_other_unit = |other: &&Measure| {
        other.words.without(&unit_words) == first.words.without(&unit_words) && other.unit != first.unit
    };
    // One part beside a total is not the whole of the waste.
    let is_one_of_several = first.columns.len() == 1
        && totals.iter().any(|total| {
            total.unit.is_mass()
                || is_stream(&first)
                || says_waste(total) && !is_bare(first) && !total.words.only(&[terms::TOTAL])
        });
    let is_sole = left[1..].iter().all(is_same_in_other_unit)
        && !is_one_of_several
        && !went_elsewhere(first)
        && !first.words.has(terms::TARE);
    let surest =
        left.iter().find(|measure| matches!(measure.unit.base, Some(Base::Mass(_)))).unwrap_or(&first);
    is_sole.then(|| (vec![*surest], rule))
}

/// The columns of the full and the empty vehicle, unless there is one of net weights.
fn full_and_empty<'a>(table: &Table, measures: &[&'a Measure]) -> Option<(&'a Measure, &'a Measure)> {
    let named = |terms| {
        measures.iter().copied().filter(move |measure| measure.words.has(terms) && measure.columns.len() == 1)
    };
    let by_direction = || {
        // A site's tonnes in and out, or a year's, are two flows of waste.
        table.columns.iter().find(|column| column.dates.iter().any(|date| date.has_day()))?;
        let is_weighing = |measure: &&Measure| {
            let is_small = matches!(measure.unit.base, Some(Base::Mass(..0.5)));
            is_small
                || measure.words.has(WEIGHT)
                || measure.words.contains("gewicht")
                || measure.words.contains("wiegung")
        };
        let rest = |measure: &Measure| measure.words.without(&[ARRIVING, LEAVING, "d|de"]);
        // `Weight 1` and `Weight 2` may be two axles, and `Weight out in kg` has both words.
        let leaves = |measure: &&Measure| measure.words.without(&["2"]).has(LEAVING);
        let empty = measures.iter().copied().filter(leaves).find(is_weighing)?;
        named(ARRIVING).find(|full| !leaves(full) && rest(full) == rest(empty)).zip(Some(empty))
    };
    let pair = named(terms::GROSS).next().zip(named(terms::TARE).next()).or_else(by_direction);
    pair.filter(|(full, empty)| {
        named(terms::NET).next().is_none() && empty.unit.base.is_none_or(|base| Some(base) == full.unit.base)
    })
}
