//! The rules by which headers alone show the columns of waste.

use crate::import::dialogue::Rule;
use crate::import::table::{Measure, Table};
use crate::import::text::{Base, Terms, streams, unit, vocabulary as terms};
use std::collections::BTreeSet;

const ARRIVING: Terms = "in|inbound|incoming|entry|arrival|first|1|st|entrada|ingreso|llegada|chegada|inicial|\
    primer*|primeir*|entree|arrivee|premier*|ein|eingang*|einfahrt*|erst*|进|入|一次";
const LEAVING: Terms = "out|outbound|outgoing|exit|departure|second|2|nd|salida|egreso|saida|final|segund*|\
    sortie|depart|deuxieme|seconde|aus|ausgang*|ausfahrt*|zweit*|出|二次";
const WEIGHT: Terms = "weigh*|wt|wgt|mass|masse|peso|pesa*|poids|pesee|重";

type Settled<'a> = Option<(Vec<&'a Measure>, Rule)>;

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
pub fn is_bare(measure: &Measure) -> bool {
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
pub fn of_sites<'a>(table: &Table, parts: &[&'a Measure]) -> Settled<'a> {
    let has_names =
        table.columns.iter().any(|column| column.is_text() && !column.words.has(terms::NOTE_HEADER));
    let are_stages =
        parts.iter().any(|measure| went_elsewhere(measure) || measure.words.has(terms::WEIGHING));
    (parts.len() > 1 && !has_names && !are_stages).then(|| (parts.to_vec(), Rule::DifferentWaste))
}

/// Given the measures that may be waste and those that are called totals, takes those that a rule settles.
pub fn evident<'a>(parts: &[&'a Measure], totals: &[&'a Measure]) -> Settled<'a> {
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
    let subjects: BTreeSet<String> =
        parts.iter().filter(|own| is_stream(own)).map(|own| subject(own)).collect();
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
pub fn gross_and_tare<'a>(table: &Table, measures: &[&'a Measure]) -> Option<(&'a Measure, &'a Measure)> {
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
