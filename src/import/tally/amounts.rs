//! Which columns hold the waste: the caller's, or those that a rule settles.

use crate::base::error::Result;
use crate::import::dialogue::{ALL, Control, Dialogue, Rule, asked, quoted, quoted_list};
use crate::import::table::{Measure, Table};
use crate::import::text::{Base, Terms, Total, streams, unit, vocabulary as terms};
use std::collections::BTreeSet;

const ARRIVING: Terms = "in|inbound|incoming|entry|arrival|first|1|st|entrada|ingreso|llegada|chegada|inicial|\
    primer*|primeir*|entree|arrivee|premier*|ein|eingang*|einfahrt*|erst*|进|入|一次";
const LEAVING: Terms = "out|outbound|outgoing|exit|departure|second|2|nd|salida|egreso|saida|final|segund*|\
    sortie|depart|deuxieme|seconde|aus|ausgang*|ausfahrt*|zweit*|出|二次";
const WEIGHT: Terms = "weigh*|wt|wgt|mass|masse|peso|pesa*|poids|pesee|重";

type Settled<'a> = Option<(Vec<&'a Measure>, Rule)>;

#[derive(Default)]
pub struct Amounts<'a> {
    pub measures: Vec<&'a Measure>,
    /// Those of the measures that are totals of the others, read only as a check.
    pub totals: Vec<(&'a Measure, Total)>,
    /// What to take away from the one measure, which is then the gross weight.
    pub tare: Option<&'a Measure>,
    /// The measure that gives all the waste before a year, as `tonnes_before_2018` does.
    pub before: Option<&'a Measure>,
}

impl<'a> Amounts<'a> {
    pub fn choose(table: &'a Table, by_site: bool, dialogue: &mut Dialogue) -> Result<Self> {
        let (before, likely): (Vec<_>, Vec<_>) =
            table.likely_measures().partition(|measure| table.is_across && measure.words.has(terms::BEFORE));
        let mut possible: Vec<&Measure> =
            likely.iter().copied().filter(|measure| is_of_mass(measure)).collect();
        narrow(&mut possible, &is_plain_amount);
        // A bare `Waste` beside `Household` and `Commercial` is their total, or else a question.
        let has_streams = possible.iter().filter_map(|measure| streams::recognise(&measure.name)).count() > 1;
        let total = |own: &Measure| {
            terms::total(&own.words).or((has_streams && is_bare(own)).then_some(Total::OfAll))
        };
        let (totals, parts): (Vec<_>, Vec<_>) = possible.iter().partition(|measure| total(measure).is_some());
        let (mut totals, parts) = if parts.is_empty() { (parts, totals) } else { (totals, parts) };

        let measures = table.chosen_measures(if parts.is_empty() { &likely } else { &parts }, dialogue)?;
        let (mut amounts, mut rule) = (Self { measures, ..Self::default() }, Rule::Chosen);
        let is_open = amounts.measures.is_empty();
        if is_open && likely.is_empty() {
            return Err(table.no_amounts());
        } else if let Some((gross, tare)) = gross_and_tare(table, &parts).filter(|_| is_open) {
            (amounts.measures, amounts.tare, rule) = (vec![gross], Some(tare), Rule::GrossLessTare);
            dialogue.mark(tare.columns[0], text!("Tare"));
            let (gross, tare) = (quoted(&gross.name), quoted(&tare.name));
            dialogue.note(msg!("Each amount is {gross} minus {tare}.", gross, tare));
        } else if is_open {
            let sites = of_sites(table, &parts).filter(|_| by_site);
            // A header that says nothing of waste will do only where there is no other.
            let will_do = |(found, _): &(Vec<_>, _)| {
                found.len() > 1 || likely.len() == 1 + totals.len() || says_waste(found[0])
            };
            let found = sites.or_else(|| evident(&parts, &totals)).filter(will_do);
            (amounts.measures, rule) = found.unwrap_or((Vec::new(), rule));
        }
        amounts.offer(&likely, &possible, rule, dialogue);
        amounts.measures.first().ok_or_else(asked)?;
        table.cite_amounts(&amounts.measures, text!("Amount"), rule, dialogue);

        // A total beside a lone column of the same years is a total of something else, or a running one.
        let is_whole =
            (parts.len() > 1 || table.is_across) && parts.iter().all(|own| amounts.measures.contains(own));
        if amounts.measures.iter().any(|measure| total(measure).is_none()) {
            totals.retain(|own| is_whole && !amounts.measures.contains(own));
            amounts.measures.extend(totals);
            amounts.totals = amounts.measures.iter().filter_map(|&own| Some((own, total(own)?))).collect();
        }
        let totals = amounts.totals.iter().flat_map(|(total, _)| &total.columns);
        totals.for_each(|&column| dialogue.mark(column, text!("Total")));
        amounts.add_waste_before(table, before, dialogue);
        Ok(amounts)
    }

    fn offer(&self, likely: &[&Measure], possible: &[&Measure], rule: Rule, dialogue: &mut Dialogue) {
        let unlikely = self.measures.iter().filter(|measure| !measure.is_likely);
        let others = likely.iter().filter(|measure| !possible.contains(measure)).chain(unlikely);
        let offered = possible.iter().chain(others).map(|measure| &measure.name);
        let names = quoted_list(offered.clone(), 6);
        let question = msg!("Which column has the landfilled waste? There are amounts in {names}.", names);
        let all = (possible.len() > 1).then_some((ALL, text!("All of them")));
        let control = Control::new("amount_column", text!("Amounts")).names(offered).options(all).many();
        let read = self.measures.iter().map(|measure| &measure.name);
        dialogue.offer(control.settled(read.clone()).asking(question));
        let unread = possible.iter().filter(|&&own| !self.measures.contains(&own) && self.tare != Some(own));
        if ![Rule::Chosen, Rule::StreamColumns].contains(&rule) && unread.clone().next().is_some() {
            let (read, unread) = (quoted_list(read, 4), quoted_list(unread.map(|measure| &measure.name), 4));
            dialogue.note(msg!("Amounts were taken from {read}, not from {unread}.", read, unread));
        }
    }

    fn add_waste_before(&mut self, table: &Table, all: Vec<&'a Measure>, dialogue: &mut Dialogue) {
        let is_unread = |own: &&Measure| is_of_mass(own) && !self.measures.contains(own);
        let Some(before) = all.into_iter().find(is_unread) else { return };
        let name = quoted(&before.name);
        let Some(opened) = table.life_years(terms::OPENED).filter(|_| before.columns.len() == 1) else {
            return dialogue
                .note(msg!("{name} was not read, because the table gives no opening year.", name));
        };
        let opened = quoted(&opened.name);
        dialogue.note(msg!("{name} was spread evenly over the years from {opened}.", name, opened));
        dialogue.mark(before.columns[0], text!("Amount"));
        self.measures.push(self.before.insert(before));
    }

    pub fn columns(&self) -> Vec<usize> {
        self.measures.iter().chain(&self.tare).flat_map(|measure| measure.columns.clone()).collect()
    }
}

/// Whether it could be waste at all, and not money, power, gas or a count.
pub fn is_of_mass(Measure { words, unit, .. }: &Measure) -> bool {
    let is_rate = words.has("rate|per") && unit.base.is_none() && unit.per.is_none();
    !is_rate && !words.has_any(&[terms::NOT_WASTE, terms::GAS, terms::METHANE, "footnotes|flags"])
}

/// Whether it is the waste of its period, and not a share, a running total or a figure per person.
pub fn is_plain_amount(Measure { words, unit, .. }: &Measure) -> bool {
    let is_ratio = unit.base == Some(Base::Percent) || unit.per_person;
    !is_ratio && !words.has_any(&[terms::CUMULATIVE, terms::STATISTIC, terms::OF_WHICH])
}

/// Whether its header says no more than `Waste`, `Amount` or a unit.
fn is_bare(measure: &Measure) -> bool {
    measure.words.without(&unit::words()).only(&[terms::AMOUNT])
        && streams::recognise(&measure.name).is_none()
}

pub fn says_waste(measure: &Measure) -> bool {
    let says = measure.words.has_any(&[terms::AMOUNT, terms::LANDFILLED, terms::STAGE, terms::CUMULATIVE]);
    says || is_net(measure) || is_bare(measure) || streams::recognise(&measure.name).is_some()
}

fn is_net(Measure { words, .. }: &Measure) -> bool {
    words.has(terms::NET) && words.without(&unit::words()).only(&[terms::NET, terms::AMOUNT, terms::TOTAL])
}

fn went_elsewhere(measure: &Measure) -> bool {
    terms::is_other_route(&measure.words) && streams::exactly(&measure.name).is_none()
}

/// Keeps those that fit, if any do, and says whether that left some out.
pub fn narrow(measures: &mut Vec<&Measure>, fits: &dyn Fn(&Measure) -> bool) -> bool {
    let (before, has_any) = (measures.len(), measures.iter().any(|measure| fits(measure)));
    measures.retain(|measure| !has_any || fits(measure));
    measures.len() < before
}

/// In a table with no names, each column may be a site, unless the columns are what became of the waste.
fn of_sites<'a>(table: &Table, parts: &[&'a Measure]) -> Settled<'a> {
    let has_names =
        table.columns.iter().any(|column| column.is_text() && !column.words.has(terms::NOTE_HEADER));
    let are_stages =
        parts.iter().any(|measure| went_elsewhere(measure) || measure.words.has(terms::WEIGHING));
    (parts.len() > 1 && !has_names && !are_stages).then(|| (parts.to_vec(), Rule::DifferentWaste))
}

/// Given the measures that may be waste and those that are called totals, takes those that a rule settles.
fn evident<'a>(parts: &[&'a Measure], totals: &[&'a Measure]) -> Settled<'a> {
    let all = [parts, totals].concat();
    if let Some(index) = streams::sole_landfilled(&Vec::from_iter(all.iter().map(|measure| &measure.words))) {
        return Some((vec![all[index]], Rule::SoleLandfilled));
    }
    let subject = |measure: &Measure| measure.words.without(&unit::words()).to_string();
    // `Food shops` beside `Food waste (t)` is a count.
    let has_mass = parts.iter().any(|measure| measure.unit.is_mass());
    let may_be_count = |own: &Measure| has_mass && !own.unit.is_mass() && !streams::is_only_named(&own.words);
    let is_stream =
        |own: &Measure| streams::recognise(&own.name).is_some() && !went_elsewhere(own) && !may_be_count(own);
    let subjects = BTreeSet::from_iter(parts.iter().filter(|own| is_stream(own)).map(|own| subject(own)));
    if parts.len() > 1 && subjects.len() == parts.len() {
        return Some((parts.to_vec(), Rule::StreamColumns));
    }
    let mut left = parts.to_vec();
    left.retain(|measure| says_waste(measure) || measure.unit.base.is_some() || parts.len() == 1);
    let has_net = parts.iter().any(|measure| is_net(measure));
    let by_net =
        has_net && narrow(&mut left, &|measure| is_net(measure) || !measure.words.has(terms::WEIGHING));
    narrow(&mut left, &|measure| !matches!(measure.unit.base, Some(Base::Volume(_))));
    let (&first, others) = left.split_first()?;
    let differ_in_unit =
        others.iter().all(|other| subject(other) == subject(first) && other.unit != first.unit);
    // One part beside a total is not the whole of the waste.
    let is_named =
        |total: &Measure| says_waste(total) && !is_bare(first) && !total.words.only(&[terms::TOTAL]);
    let is_its_total = |total: &&Measure| total.unit.is_mass() || is_stream(first) || is_named(total);
    let is_part = first.columns.len() == 1 && totals.iter().any(is_its_total);
    let is_sole = differ_in_unit && !is_part && !went_elsewhere(first) && !first.words.has(terms::TARE);
    narrow(&mut left, &|measure| matches!(measure.unit.base, Some(Base::Mass(_))));
    is_sole.then(|| (vec![left[0]], if by_net { Rule::NetWeight } else { Rule::OnlyAmounts }))
}

/// The columns of the full and the empty vehicle, unless there is one of net weights.
fn gross_and_tare<'a>(table: &Table, measures: &[&'a Measure]) -> Option<(&'a Measure, &'a Measure)> {
    let named =
        |terms| measures.iter().copied().filter(move |own| own.words.has(terms) && own.columns.len() == 1);
    let by_direction = || {
        // A site's tonnes in and out, or a year's, are two flows of waste.
        table.column(|column| column.dates.iter().any(|date| date.has_day()))?;
        let is_weighing = |Measure { words, unit, .. }: &&Measure| {
            let is_small = matches!(unit.base, Some(Base::Mass(..0.5)));
            is_small || words.has(WEIGHT) || words.contains("gewicht") || words.contains("wiegung")
        };
        let rest = |measure: &Measure| measure.words.without(&[ARRIVING, LEAVING, "d|de"]);
        // `Weight 1` and `Weight 2` may be two axles, and `Weight out in kg` has both words.
        let leaves = |measure: &&Measure| measure.words.without(&["2"]).has(LEAVING);
        let empty = measures.iter().copied().filter(leaves).find(is_weighing)?;
        named(ARRIVING).find(|full| !leaves(full) && rest(full) == rest(empty)).zip(Some(empty))
    };
    let (full, empty) = named(terms::GROSS).next().zip(named(terms::TARE).next()).or_else(by_direction)?;
    let share_unit = empty.unit.base.is_none() || empty.unit.base == full.unit.base;
    (share_unit && named(terms::NET).next().is_none()).then_some((full, empty))
}
