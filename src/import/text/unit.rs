//! The unit that a header, a label or a title states.

use super::{Words, multiple, words::Terms};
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

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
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
const BASES: [(Base, Terms, Terms); 9] = [
    (Base::Percent, "percent*|pct|porcent*|pourcent*|prozent", "pc"),
    (Base::Mass(TONNES_PER_SHORT_TON), "short ton*|shortton*|us ton*|u s ton*|toneladas cortas", "sh tn"),
    (Base::Mass(LONG_TON), "long ton*|imperial ton*", "lg tn"),
    (Base::Mass(1000.0), "kiloton*|ktonne*|gigagram*", "kt|gg"),
    (Base::Mass(1e-3), "kilogram*|kilos|quilo*|千克|公斤", "kg|kgs"),
    (
        Base::Mass(1.0),
        "tonne|tonnes|tonnen|tonelada*|metric ton*|tons metric|megagram*|megaton*|吨|噸",
        "t|mg|tpa|tm",
    ),
    (Base::Mass(POUND), "pound|pounds|libras", "lb|lbs"),
    (Base::Volume(27.0 * M3_PER_FT3), "cubic yard*|cu yd*|yd 3", "cy|yd|yds"),
    (Base::Volume(1.0), "cubic met*|metros cubicos|metres cubes|kubikmeter|m 3|立方", "cbm"),
];
/// `MT` is a metric ton to some and a million tonnes to others.
const TONS: (Terms, Terms) = ("ton|tons", "tpd|tpy|mt");
/// These say “tonnes”, and are as doubtful as `MT`.
const DOUBTFUL: Terms = "m tonne*|mtonne*|mn tonne*|mn t|mill t";
/// A mass over any of these cannot be brought to a year's waste.
const RATIOS: Terms = "per hour|per hr|t per h|per trip|per km|per ha|per 1000 pop*|per 1000 people|\
    per 1000 inhab*|per 1000 hab*";

const PER_PERSON: Terms = "capita|per person|per head|per cap|per resident|per household|per hh|inhabitant*|\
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
const BETWEEN: Terms =
    "per|in|en|em|of|de|short|long|metric|us|cubic|m|3|s|000|1000|10000|year|yr|a|day|person";

/// Every word that a unit is spelt with.
pub fn words() -> Vec<Terms> {
    let bases = BASES.iter().flat_map(|(_, names, symbols)| [*names, *symbols]);
    let multiples = multiple::NAMED.iter().chain(&multiple::SMALL).map(|(_, terms)| *terms);
    bases.chain(multiples).chain([TONS.0, TONS.1, PER_PERSON, BETWEEN]).collect()
}

pub fn is_only_unit(text: &Words) -> bool {
    !text.is_empty() && base(text, text).is_some() && text.only(&words())
}

fn base(names: &Words, symbols: &Words) -> Option<Base> {
    if names.has(DOUBTFUL) {
        return Some(Base::Tons);
    }
    let listed = BASES.iter().find(|(_, name, symbol)| names.has(name) || symbols.has(symbol));
    listed
        .map(|(base, ..)| *base)
        .or_else(|| (names.has(TONS.0) || symbols.has(TONS.1)).then_some(Base::Tons))
}

impl Stated {
    /// Reads a header or a cell of a unit column, where `t` can only be a unit.
    pub fn in_header(text: &str) -> Self {
        let words = Words::of(text);
        let mut stated = Self::read(&words, &words);
        let run_together = [("tonnes", Base::Mass(1.0)), ("tons", Base::Tons)];
        let inside = run_together.into_iter().find(|(name, _)| words.contains(name) && !words.has("carton*"));
        stated.base = stated.base.or(inside.map(|(_, base)| base));
        stated
    }

    /// Reads a title or a label, where a symbol counts only in brackets or after a word that announces it.
    pub fn in_sentence(text: &str) -> Self {
        let words = Words::of(text);
        let list: Vec<&str> = words.iter().collect();
        if states_a_quantity(&list) && !text.contains("(100") {
            return Self::default();
        }
        let announces = |word: &str| {
            ["in", "en", "em", "unit", "units", "einheit", "ths", "tsd", "mio", "000", "1000", "thousand"]
                .contains(&word)
        };
        let announced = list.windows(2).filter(|pair| announces(pair[0])).map(|pair| pair[1]);
        let bracketed = text.split(['(', '[', '（']).skip(1).filter_map(|part| part.split([')', ']']).next());
        let symbols = announced.chain(bracketed).collect::<Vec<_>>().join(" ");
        Self::read(&words, &Words::of(if words.has(PER_PERSON) { text } else { &symbols }))
    }

    fn read(names: &Words, symbols: &Words) -> Self {
        Self {
            base: if names.has(RATIOS) { Some(Base::Percent) } else { base(names, symbols) },
            multiple: multiple::of(names, is_only_unit),
            per: PERIODS.iter().find(|(_, terms)| names.has(terms)).map(|(per, _)| *per),
            per_person: names.has(PER_PERSON),
        }
    }

    /// Fills what this leaves open from a statement that is further from the amounts.
    pub fn or(self, wider: Self) -> Self {
        let settles_tons = |base| matches!(base, Base::Mass(tonnes) if (0.9..1.1).contains(&tonnes));
        let base = match (self.base, wider.base) {
            (Some(Base::Tons), Some(base)) if settles_tons(base) => Some(base),
            (near, far) => near.or(far),
        };
        let is_small = |base| matches!(base, Base::Mass(tonnes) if tonnes < 0.5);
        let inherits = self.base.is_none();
        Self {
            base,
            multiple: self.multiple.or(wider.multiple.filter(|_| inherits || wider.base.is_none())),
            per: self.per.or(wider.per.filter(|per| inherits || *per == Per::Year)),
            per_person: self.per_person || (wider.per_person && self.base.is_none_or(is_small)),
        }
    }

    pub fn is_mass(self) -> bool {
        matches!(self.base, Some(Base::Mass(_) | Base::Tons)) && !self.per_person
    }
}

/// Whether the unit belongs to a figure in the sentence, as in `capacity 50,000 tonnes`.
fn states_a_quantity(words: &[&str]) -> bool {
    let is_figure =
        |word: &str| word.len() <= 3 && word.parse().is_ok_and(|figure: u32| figure > 1 && figure != 10);
    // `(100 million tonnes)` and `in 100 000 t` are units.
    let is_unit = |index: usize| {
        words[index] == "100" && (index == 0 || ["in", "en", "em", "unit"].contains(&words[index - 1]))
    };
    let mut pairs = words.windows(2).enumerate();
    pairs.any(|(index, pair)| is_figure(pair[0]) && ["000", "million"].contains(&pair[1]) && !is_unit(index))
}
