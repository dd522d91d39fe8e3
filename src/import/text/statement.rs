//! What a header or a title says of its unit, and what in it is not understood.

use super::unit::{Base, Per, Run, Stated};
use super::words::{Terms, Words, narrow};
use super::{unit, vocabulary as terms};

const PER: Terms = "per|por|par|pro|je";
/// After `per`, these leave the amounts totals: periods, the parts of a table, and articles that say by whom.
const HARMLESS_DIVISORS: Terms =
    "period*|annum|working|operating|calendar|fiscal|financial|the|el|la|los|las|le|les|l|rata|source";

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Statement {
    pub unit: Stated,
    /// Words that may make the figures something other than totals in that unit, such as `per load`.
    pub unclear: Option<String>,
}

impl Statement {
    pub fn of_header(text: &str) -> Self {
        let unit = Stated::in_header(text);
        let stray = |run: &Run| {
            let is_stray = match run.figure() {
                Err(()) => run.base().is_some() || run.words.has("x"),
                Ok(_) => unit.multiple.is_none() && run.multiple().is_some_and(|multiple| multiple >= 1e3),
            };
            is_stray.then(|| run.words.to_string())
        };
        Self::new(unit, qualifier(text, unit).or_else(|| unit::runs(text).iter().find_map(stray)))
    }

    /// A title or a row's label states a unit only in a plain phrase: `(1000 t)`, `in kg`, `Tonnes by year`.
    pub fn of_title(text: &str) -> Self {
        let words = Words::of(text);
        // `Capacity 50,000 tonnes` and `€ per tonne` are about something else.
        let runs = if words.has(terms::NOT_WASTE) { Vec::new() } else { unit::runs(text) };
        let runs = || runs.iter().filter(|run| run.figure().is_ok() && !run.is_quantity);
        let is_plain = |run: &&Run| {
            let is_set_apart = run.is_whole() || run.multiple().is_some() || run.words.has(unit::PER_PERSON);
            run.base().is_some_and(|base| base != Base::Percent) && (run.is_spelt_out() || is_set_apart)
        };
        let multiple = runs().find(|run| run.base().is_none() && run.is_whole() && run.multiple().is_some());
        let Some(run) = runs().find(is_plain) else {
            // `In thousands` alone is of the amounts. `Households (thousands)` need not be.
            let is_alone = multiple.is_some_and(|run| {
                words.without(&[terms::UNIT_HEADER, unit::FILLER]) == run.words.without(&[unit::FILLER])
            });
            let unit = Stated { multiple: multiple.and_then(Run::multiple), ..Stated::default() };
            return Self { unit, unclear: multiple.filter(|_| !is_alone).map(|run| run.words.to_string()) };
        };
        let own = Stated::in_header(text);
        let unit =
            Stated { base: run.base(), multiple: run.multiple().or(multiple.and_then(Run::multiple)), ..own };
        // `Over 1000 tonnes` may be a quantity, and a `Weekly report in tonnes` may list years.
        let may_be_quantity = run.figure() != Ok(None) && !run.is_whole();
        let may_be_interval = matches!(own.per, Some(Per::Week | Per::Month)) && !run.words.has(PER);
        let agrees = |other: &Run| other.base().zip(run.base()).is_some_and(|(a, b)| a.fits(b));
        let is_loose = may_be_quantity || may_be_interval || !runs().filter(is_plain).all(agrees);
        Self::new(unit, is_loose.then(|| run.words.to_string()).or_else(|| qualifier(text, unit)))
    }

    fn new(unit: Stated, unclear: Option<String>) -> Self {
        let is_figure = unclear.as_ref().is_some_and(|words| words.contains(char::is_numeric));
        Self { unit: Stated { multiple: unit.multiple.filter(|_| !is_figure), ..unit }, unclear }
    }
}

fn is_harmless(divisor: &Words) -> bool {
    use terms::{AREA_HEADER, COUNTRY_HEADER, KIND_HEADER, PART_HEADER, SITE_HEADER, STREAM_HEADER};
    let parts = [AREA_HEADER, COUNTRY_HEADER, SITE_HEADER, STREAM_HEADER, KIND_HEADER, PART_HEADER];
    divisor.without(&parts).only(&[HARMLESS_DIVISORS, terms::YEAR, terms::QUARTER])
        && !divisor.has(terms::LOAD)
}

/// An unknown divisor, dry weight, an extreme, or an average over no stated time.
fn qualifier(text: &str, unit: Stated) -> Option<String> {
    let words = Words::of(&text.chars().map(narrow).collect::<String>().replace('/', " slash "));
    let list: Vec<&str> = words.iter().collect();
    let is = |word: &str, terms| Words::of(word).has(terms);
    let is_rate = unit.per.is_some() || unit.per_person;
    // A slash that follows no unit means “or”.
    let mut follows_unit = false;
    for (index, &word) in list.iter().enumerate() {
        let next = list.get(index + 1).copied().unwrap_or("");
        // A header in two languages names its unit twice.
        let is_repeated = || Stated::in_header(&list[index + 1..].join(" ")).base == unit.base;
        let divides = is(word, PER) || (word == "slash" && follows_unit && !is_repeated());
        let is_known = || {
            let read = ["t per", "kg per", word].map(|lead| Stated::in_header(&format!("{lead} {next}")));
            read.iter().any(|stated| stated.per.is_some() || stated.per_person)
                || is_harmless(&Words::of(next))
                || (next == "1000" && index + 2 == list.len())
        };
        if divides && !is_known() {
            return Some(format!("per {next}"));
        }
        let is_statistic = is(word, terms::STATISTIC) && !(is_rate && is(word, terms::MEAN));
        if is_statistic || word == "dry" || (word.contains('每') && !is_rate) {
            return Some(word.to_owned());
        }
        let was_divided = follows_unit && (list[index - 1] == "slash" || is(list[index - 1], PER));
        follows_unit = divides || was_divided || Stated::in_header(word).base.is_some();
    }
    None
}
