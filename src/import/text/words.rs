//! Compares text whatever its letter case, accents, padding and punctuation.

/// Terms set apart by `|`, written as [`Words`] has them. A final `*` allows any ending.
/// Chinese terms match anywhere, since that script has no spaces.
pub type Terms = &'static str;

/// A text as plain lower-case words, with `NetKg`, `m3` and `t/yr` taken apart.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Words(String);

impl Words {
    pub fn of(text: &str) -> Self {
        let mut spaced = String::with_capacity(text.len() + 8);
        let mut before = ' ';
        for symbol in text.chars().map(narrow) {
            match symbol {
                '/' => spaced.push_str(" per "),
                '%' => spaced.push_str(" percent "),
                '$' | '€' | '£' | '¥' => spaced.push_str(" cost "),
                '×' => spaced.push_str(" x "),
                '#' => spaced.push_str(" number "),
                '³' if matches!(before, 'm' | 'M' | 't' | 'd') => spaced.push_str(" 3 "),
                '²' | '³' | '⁴'..='⁹' if before == '0' => {
                    spaced.extend([' ', char::from(b'0' + symbol as u8 % 16), ' '])
                }
                '₂' => spaced.push_str(" 2 "),
                '₄' => spaced.push_str(" 4 "),
                _ => {
                    let starts_word = (before.is_lowercase() && symbol.is_uppercase())
                        || before.is_ascii_digit() != symbol.is_ascii_digit()
                        || is_chinese(before) != is_chinese(symbol);
                    spaced.extend(starts_word.then_some(' ').into_iter().chain([symbol]));
                }
            }
            before = symbol;
        }
        Self(fold(&spaced))
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.split_whitespace()
    }

    pub fn has(&self, terms: Terms) -> bool {
        // Most terms are ruled out by their first letter.
        let initials = self.iter().fold(0_u32, |all, word| all | 1 << (word.as_bytes()[0] % 32));
        let tails = || std::iter::successors(Some(self.0.as_str()), |tail| Some(tail.split_once(' ')?.1));
        let may_fit = |term: &&[u8]| {
            term.first().is_some_and(|first| !first.is_ascii() || initials >> (first % 32) & 1 == 1)
        };
        let terms = terms.as_bytes().split(|&byte| byte == b'|').filter(may_fit);
        terms.flat_map(std::str::from_utf8).any(|term| tails().any(|tail| begins_with(tail, term)))
    }

    pub fn has_any(&self, lists: &[Terms]) -> bool {
        lists.iter().any(|terms| self.has(terms))
    }

    pub fn count(&self) -> usize {
        self.iter().count()
    }

    /// Whether there is no word but those of the lists.
    pub fn only(&self, lists: &[Terms]) -> bool {
        self.iter().all(|word| is_listed(word, lists))
    }

    pub fn without(&self, lists: &[Terms]) -> Self {
        Self(self.iter().filter(|word| !is_listed(word, lists)).collect::<Vec<_>>().join(" "))
    }

    pub fn before(&self, word: &str) -> Self {
        Self(self.iter().take_while(|own| *own != word).collect::<Vec<_>>().join(" "))
    }
}

/// Its text serves for a search inside words, as for `tonnes` in `NETTONNES`.
impl std::ops::Deref for Words {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

fn is_listed(word: &str, lists: &[Terms]) -> bool {
    Words(word.to_owned()).has_any(lists)
}

/// Whether the whole of a text is one of the terms.
pub fn is_among(text: &str, terms: Terms) -> bool {
    terms.as_bytes().split(|&byte| byte == b'|').any(|term| term == text.as_bytes())
}

pub fn is_digit(symbol: char) -> bool {
    narrow(symbol).is_ascii_digit()
}

fn begins_with(text: &str, term: &str) -> bool {
    if !term.is_ascii() {
        let is_inside = || text.split(' ').next().is_some_and(|word| word.contains(term));
        return !text.is_ascii() && (text.starts_with(term) || is_inside());
    }
    match term.strip_suffix('*') {
        Some(stem) => text.starts_with(stem),
        None => text.strip_prefix(term).is_some_and(|rest| rest.is_empty() || rest.starts_with(' ')),
    }
}

fn is_chinese(symbol: char) -> bool {
    ('\u{4e00}'..='\u{9fff}').contains(&symbol)
}

/// Turns the full-width forms that Chinese input methods type into ASCII.
pub fn narrow(symbol: char) -> char {
    match symbol {
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(symbol as u32 - 0xfee0).unwrap_or(symbol),
        _ => symbol,
    }
}

/// Each letter, after those that are written as it.
const ACCENTED: &str =
    "àáâãäåăą=a çćč=c èéêëęě=e ìíîïı=i ñńň=n òóôõöøő=o ùúûüůű=u ýÿ=y śšş=s źżž=z ł=l ř=r ß=ss œ=oe";

/// Lower case, with no accents and one space for each run of punctuation.
pub fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    for symbol in text.chars().map(narrow).flat_map(char::to_lowercase) {
        if symbol.is_ascii_alphanumeric() || symbol == '%' {
            folded.push(symbol);
        } else if symbol.is_alphabetic() {
            match ACCENTED.split_once(symbol).and_then(|(_, rest)| rest.split(['=', ' ']).nth(1)) {
                Some(plain) => folded.push_str(plain),
                None => folded.push(symbol),
            }
        } else if !matches!(symbol, '\u{300}'..='\u{36f}' | '\u{fffd}') && !folded.ends_with(' ') {
            folded.push(' ');
        }
    }
    folded.trim().to_owned()
}

/// The positions of the names that `wanted` means, by the strictest comparison that finds any.
pub fn find_named<'a>(wanted: &str, names: impl Iterator<Item = &'a str> + Clone) -> Vec<usize> {
    let spellings: [fn(&str) -> String; 4] = [
        |text| text.trim().to_lowercase(),
        fold,
        |text| fold(text).replace(' ', ""),
        // A file that was once saved in the wrong encoding has lost its accented letters.
        |text| fold(&text.replace(|symbol: char| !symbol.is_ascii() && !is_chinese(symbol), "")),
    ];
    let matching = |fits: &dyn Fn(&str) -> bool| -> Vec<usize> {
        names.clone().enumerate().filter(|(_, name)| fits(name)).map(|(index, _)| index).collect()
    };
    for (strictness, spell) in spellings.into_iter().enumerate() {
        let wanted = spell(wanted);
        let found = matching(&|name| spell(name) == wanted);
        if !found.is_empty() && (strictness == 0 || !wanted.is_empty()) {
            return found;
        }
    }
    // A name may be given without what follows it in brackets.
    let wanted = fold(wanted);
    let found = matching(&|name| name.split_once(['(', '[']).is_some_and(|(head, _)| fold(head) == wanted));
    if found.len() == 1 { found } else { Vec::new() }
}

/// The one name that `wanted` means, or that stands at that position, counting from 1.
pub fn pick(wanted: &str, names: &[&str]) -> Option<usize> {
    let exact = names.iter().position(|name| *name == wanted);
    let named = || find_named(wanted, names.iter().copied()).first().copied();
    let position = wanted.trim().parse::<usize>().ok().filter(|number| (1..=names.len()).contains(number));
    exact.or_else(named).or(position.map(|number| number - 1))
}
