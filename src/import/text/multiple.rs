//! How many of its unit a figure counts: `thousand`, `10 000`, `10⁴` or `100 million`.

use super::{Terms, Words};

pub const NAMED: [(f64, Terms); 7] = [
    (1e9, "billion*|bn|mrd|milliard*"),
    (1e8, "亿|億"),
    (1e7, "crore*|千万|千萬"),
    (1e6, "million*|millon*|milhao|milhoes|mio|mln|megaton*|百万|百萬"),
    (1e5, "lakh*"),
    (1e4, "万|萬"),
    (1e3, "thousand*|ths|tsd|tausend*|millier*|milhares|miles de|miles t|mil|k ton*|千吨|千噸|千公噸"),
];
/// These may stand before one of the others, as in `hundreds of thousands`.
pub const SMALL: [(f64, Terms); 2] = [
    (100.0, "hundred*|cientos|cien|centenas|centaine*|hundert*|百吨|百噸"),
    (10.0, "ten|tens|decenas|dezenas|dizaine*|zehntausend*|十万|十亿"),
];

pub fn of(words: &Words, is_unit: fn(&Words) -> bool) -> Option<f64> {
    let listed = |table: &[(f64, Terms)]| table.iter().find(|(_, terms)| words.has(terms)).map(|row| row.0);
    let named = listed(&NAMED).or_else(|| words.has("hunderttausend*|zehntausend*").then_some(1e3));
    let figure = figure(&words.iter().collect::<Vec<_>>(), is_unit);
    // `Thousand tonnes (1000 t)` says one thing twice.
    let figure = figure.filter(|figure| named.is_none() || *figure < 1e3);
    let small = figure.or_else(|| listed(&SMALL).filter(|_| named.is_some() || !words.has("ten")));
    [small, named].into_iter().flatten().reduce(|small, named| small * named)
}

/// A power of ten in digits, which [`Words`] has cut into groups.
fn figure(words: &[&str], is_unit: fn(&Words) -> bool) -> Option<f64> {
    let word = |index: usize| words.get(index).copied().unwrap_or("");
    let is = |index: usize, terms| Words::of(word(index)).has(terms);
    let at = |index: usize| {
        let groups = words[index + 1..].iter().take_while(|word| **word == "000").count();
        let (mut zeros, mut next) = (3 * groups, index + 1 + groups);
        match (word(index), word(next).parse()) {
            ("000", _) => return Some(zeros + 3),
            ("10", Ok(exponent @ 2..=9)) if groups == 0 => (zeros, next) = (exponent, next + 1),
            (digits, _) if digits.trim_end_matches('0') == "1" => zeros += digits.len() - 1,
            _ => return None,
        }
        let before = index.wrapping_sub(1);
        let leads_unit = is_unit(&Words::of(word(next))) || NAMED.iter().any(|row| is(next, row.1));
        let is_name = is(before, "tab*|fig*|cell*|phase|zone|route|site|district|ward|no|number|per");
        (zeros > 0
            && (is(before, "x")
                || (zeros > 2 && is(before, "per"))
                || (!is_name && (zeros > 2 || leads_unit))))
            .then_some(zeros)
    };
    let may_start = |index: &usize| word(*index).starts_with(['0', '1']);
    (0..words.len()).filter(may_start).find_map(at).map(|zeros| 10_f64.powi(zeros as i32))
}
