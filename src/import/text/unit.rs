//! The unit that a header, a label or a title states.

use super::words::{Terms, Words, is_among, narrow};
use crate::base::quantity::{KG_PER_POUND, M3_PER_FT3, TONNES_PER_SHORT_TON};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Base {
    /// So many tonnes.
    Mass(f64),
    /// Short, long or metric: the file does not say.
    Tons,
    /// So many cubic metres.
    Volume(f64),
    /// Or another ratio.
    Percent,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Per {
    Day,
    Week,
    Month,
    Year,
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Stated {
    pub base: Option<Base>,
    pub multiple: Option<f64>,
    pub per: Option<Per>,
    pub per_person: bool,
}

pub const POUND: f64 = KG_PER_POUND / 1000.0;
pub const LONG_TON: f64 = 2240.0 * POUND;

/// Each unit's names, then its symbols, which mean other things in running text.
const BASES: [(Base, Terms, Terms); 11] = [
    (Base::Mass(1e6), "teragram*", "mmt|tg"),
    (Base::Volume(M3_PER_FT3), "cubic feet|cubic foot|ft 3|cu ft", "scf|cf"),
    (Base::Percent, "percent*|pct|porcent*|pourcent*|prozent", "pc"),
    (
        Base::Mass(TONNES_PER_SHORT_TON),
        "short ton*|shortton*|us ton*|u s ton*|\
        toneladas cortas|ton cortas|toneladas curtas|t curtas|tonnes courtes|短吨",
        "sh tn",
    ),
    (Base::Mass(LONG_TON), "long ton*|imperial ton*", "lg tn"),
    (Base::Mass(1000.0), "kiloton*|ktonne*|gigagram*", "kt|gg"),
    (Base::Mass(1e-3), "kilogram*|kilos|quilo*|千克|公斤", "kg|kgs"),
    (
        Base::Mass(1.0),
        "tonne|tonnes|tonnen|tonelada*|metric ton*|tons metric|megagram*|megaton*|吨|噸",
        "t|mg|tpa|tm",
    ),
    (Base::Mass(POUND), "pounds", "lb|lbs|pound|libras"),
    (Base::Volume(27.0 * M3_PER_FT3), "cubic yard*|cu yd*|yd 3", "cy|yd|yds"),
    (Base::Volume(1.0), "cubic met*|metros cubicos|metres cubes|kubikmeter|m 3|nm 3|sm 3|立方", "cbm"),
];
/// `MT` is a metric ton to some and a million tonnes to others.
const TONS: (Terms, Terms) = ("tons", "ton|tpd|tpy|mt");
/// These say “tonnes”, and are as doubtful as `MT`.
const DOUBTFUL: Terms = "m tonne*|mtonne*|mn tonne*|mn t|mill t";
/// A mass over any of these cannot be brought to a year's waste.
const RATIOS: Terms = "per hour|per hr|t per h|per trip|per km|per ha|per 1000 pop*|per 1000 people|\
    per 1000 inhab*|per 1000 hab*";

pub const PER_PERSON: Terms = "capita|per person|per head|per cap|per resident|per household|per hh|inhabitant*|\
    per pers|kg per e|per dwelling|\
    hab|habitant*|per persona|por persona|pessoa|kopf|einwohner*|per ew|人均|每人|per 人";
const PERIODS: [(Per, Terms); 4] = [
    (
        Per::Day,
        "per day|per d|a day|daily|tpd|per dia|por dia|per jour|par jour|per tag|pro tag|\
         t per j|per working day|per operating day|diario*|diaria*|journalier*|taglich*|\
         per 日|per 天|日均|每日|每天|日平均|日处理|日填埋|日产",
    ),
    (Per::Week, "per week|per wk|a week|weekly|por semana|par semaine|pro woche"),
    (
        Per::Month,
        "per month|a month|per mes|por mes|per mois|par mois|per monat|pro monat|\
         average monthly|avg monthly|mean monthly|monthly average|promedio mensual|media mensal|moyenne mensuelle|\
         monatsmittel|per 月|月均|月平均",
    ),
    (
        Per::Year,
        "per year|per yr|per y|per a|per annum|a year|each year|annual*|yearly|tpa|tpy|per ano|por ano|anual*|\
         per an|par an|annuel*|per jahr|pro jahr|jahrlich*|每年|年均",
    ),
];
const MULTIPLES: [(f64, Terms); 7] = [
    (1e9, "billion*|bn|mrd|milliard*"),
    (1e8, "亿|億"),
    (1e7, "crore*|千万|千萬"),
    (1e6, "million*|millon*|milhao|milhoes|mio|mln|megaton*|juta|百万|百萬"),
    (1e5, "lakh*"),
    (1e4, "万|萬"),
    (
        1e3,
        "thousand*|ths|tsd|tausend*|hunderttausend*|zehntausend*|millier*|milhares|miles de|miles t|mil|migliaia|\
        ribu|k ton*|千吨|千噸|千公噸|千トン",
    ),
];
/// These may stand before one of the others, as in `hundreds of thousands`.
const SMALL_MULTIPLES: [(f64, Terms); 2] = [
    (100.0, "hundred*|cientos|cien|centenas|centaine*|hundert*|百吨|百噸"),
    (10.0, "ten|tens|decenas|dezenas|dizaine*|zehntausend*|十万|十亿"),
];
const BETWEEN: Terms = "per|in|en|em|of|de|di|x|k|short|long|metri*|imperial|cortas|curtas|courtes|us|cubi*|cu|meters|metres|metros|\
    yards|feet|ft|miles|m|nm|sm|standard|normal|3|s|000|1000|10000|year|yr|a|day|week|month|h|person";
/// These announce a unit: `Unit: t`, `All figures are kg`.
pub const FILLER: Terms = "in|en|em|x|unit|units|unite|unidad*|einheit|单位|all|figures|values|amounts|are";
/// A number after these is a name, as in `Table 10`.
const NUMBERED: Terms = "tab*|fig|figure|cell*|phase|zone|route|site|district|ward|no|number|ch|co";

/// Every word that a unit is spelt with.
pub fn words() -> Vec<Terms> {
    let bases = BASES.iter().flat_map(|(_, names, symbols)| [*names, *symbols]);
    let multiples = MULTIPLES.iter().chain(&SMALL_MULTIPLES).map(|(_, terms)| *terms);
    [BETWEEN, TONS.0, TONS.1, PER_PERSON].into_iter().chain(bases).chain(multiples).collect()
}

pub fn is_only_unit(text: &Words) -> bool {
    base(text, text).is_some() && text.only(&words())
}

fn base(names: &Words, symbols: &Words) -> Option<Base> {
    if names.has(DOUBTFUL) {
        return Some(Base::Tons);
    }
    let known = BASES.iter().find(|(_, name, symbol)| names.has(name) || symbols.has(symbol));
    known.map(|(base, ..)| *base).or_else(|| (names.has(TONS.0) || symbols.has(TONS.1)).then_some(Base::Tons))
}

/// Words of a unit that stand together. A multiple counts only inside one, so `1000 Gravel Road` has none.
pub struct Run {
    pub words: Words,
    /// Whether it starts its phrase or bracket, or is announced.
    opens: bool,
    closes: bool,
    /// Whether it is part of `over a million tonnes` or `fee per tonne`.
    pub is_quantity: bool,
}

pub fn runs(text: &str) -> Vec<Run> {
    let (unit_words, mut runs) = (words(), Vec::new());
    let text = text.chars().map(narrow).collect::<String>().replace(", ", ";").replace(" - ", ";");
    for phrase in text.split(['(', ')', '[', ']', ';', '–']).map(Words::of) {
        let mut is_name = false;
        let mark = |word| {
            let (own, number) = (Words::of(word), word.parse::<u64>().ok());
            is_name = if number.is_some() { is_name } else { own.has(NUMBERED) };
            let is_figure = number.is_some_and(|number| !(1900..2100).contains(&number));
            (word, !is_name && (is_figure || own.only(&unit_words)))
        };
        let marked: Vec<(&str, bool)> = phrase.iter().map(mark).collect();
        let join =
            |chunk: &[(&str, bool)]| Words::of(&Vec::from_iter(chunk.iter().map(|own| own.0)).join(" "));
        let mut end = 0;
        for chunk in marked.chunk_by(|a, b| a.1 == b.1) {
            let start = end;
            end += chunk.len();
            let (lead, after) = (join(&marked[start.saturating_sub(1)..=start]), join(&marked[end..]));
            runs.extend(chunk[0].1.then(|| Run {
                words: join(chunk),
                opens: start == 0 || lead.has(FILLER),
                closes: after.only(&["ch|4|methane|waste|msw|wet|19*|20*"]),
                is_quantity: lead.has("a|one|two|half|over|than|about") || chunk[0].0 == "per",
            }));
        }
    }
    runs
}

impl Run {
    pub fn base(&self) -> Option<Base> {
        base(&self.words, &self.words)
    }

    pub fn is_spelt_out(&self) -> bool {
        base(&self.words, &Words::default()).is_some()
    }

    pub fn is_whole(&self) -> bool {
        self.opens && self.closes
    }

    /// The power of ten that its digits make: `1 000`, `'000` or `10⁴`. Any other number is an error.
    pub fn figure(&self) -> std::result::Result<Option<f64>, ()> {
        let words: Vec<&str> = self.words.iter().collect();
        let is_cube =
            |index: usize| index > 0 && words[index] == "3" && is_among(words[index - 1], "m|nm|sm|yd|ft");
        let digits = (0..words.len()).filter(|&index| words[index].parse::<u64>().is_ok() && !is_cube(index));
        let digits: Vec<&str> = digits.map(|index| words[index]).collect();
        let zeros = digits.concat();
        let zeros = zeros.strip_prefix('1').unwrap_or(if zeros.len() > 2 { &zeros } else { "" });
        match (&digits[..], digits.last().and_then(|last| last.parse().ok())) {
            ([], _) => Ok(None),
            (["10", _], Some(exponent @ 2..=9)) => Ok(Some(10_f64.powi(exponent))),
            _ if zeros.parse() == Ok(0) => Ok(Some(10_f64.powi(zeros.len() as i32))),
            _ => Err(()),
        }
    }

    pub fn multiple(&self) -> Option<f64> {
        let find =
            |table: &[(f64, Terms)]| table.iter().find(|(_, terms)| self.words.has(terms)).map(|row| row.0);
        let named = find(&MULTIPLES);
        // `Thousand tonnes 1000 t` says one thing twice.
        let figure = self.figure().ok().flatten().filter(|figure| named.is_none() || *figure < 1e3);
        let small =
            figure.or_else(|| find(&SMALL_MULTIPLES).filter(|_| named.is_some() || !self.words.has("ten")));
        [small, named].into_iter().flatten().reduce(|small, named| small * named)
    }
}

impl Base {
    /// Whether both can name one unit, as `tons` and `short tons` do.
    pub fn fits(self, other: Self) -> bool {
        let is_a_ton = |base| base == Self::Tons || matches!(base, Self::Mass(0.9..1.1));
        self == other || ([self, other].contains(&Self::Tons) && is_a_ton(self) && is_a_ton(other))
    }
}

impl Stated {
    /// Reads a header or a cell of a unit column, where `t` can only be a unit.
    pub fn in_header(text: &str) -> Self {
        let words = Words::of(text);
        let run_together = [("tonnes", Base::Mass(1.0)), ("tons", Base::Tons)];
        let inside = run_together.into_iter().find(|(name, _)| words.contains(name) && !words.has("carton*"));
        let base = base(&words, &words).or(inside.map(|(_, base)| base));
        let mut multiples = MULTIPLES.iter().chain(&SMALL_MULTIPLES);
        let may_multiply = text.contains('0') || multiples.any(|(_, terms)| words.has(terms));
        let is_of_unit = |run: &&Run| run.base().is_some() || run.is_whole() || run.words.has("000");
        let counts = |run: &&Run| is_of_unit(run) || (run.closes && run.figure() == Ok(None));
        let runs = if may_multiply { runs(text) } else { Vec::new() };
        Self {
            base: if words.has(RATIOS) { Some(Base::Percent) } else { base },
            multiple: runs.iter().filter(counts).find_map(Run::multiple),
            per: PERIODS.iter().find(|(_, terms)| words.has(terms)).map(|(per, _)| *per),
            per_person: words.has(PER_PERSON),
        }
    }

    pub fn is_mass(self) -> bool {
        matches!(self.base, Some(Base::Mass(_) | Base::Tons)) && !self.per_person
    }
}
