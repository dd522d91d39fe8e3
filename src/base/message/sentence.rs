use super::{English, Text, Wording};
use crate::base::numbers::Rounding;
use serde::{Deserialize, Serialize};

/// Words for a person, not yet in any language. It has no `Display`, so it cannot be glued into a string.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Message(Content);

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
enum Content {
    Sentence(Text, Vec<(Text, Message)>),
    Plural(Box<[Text; 2]>, u64, Vec<(Text, Message)>),
    Verbatim(String),
    /// The bits of an `f64`, which unlike the number can be ordered, and sent as JSON if it is infinite.
    Number(u64, Rounding),
    List(Joint, Vec<Message>),
    /// A large number in millions, and the same in myriads.
    Large(Box<[Message; 2]>),
    /// What to do about it at the page, which paper leaves out.
    Advice(Text),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Joint {
    Comma,
    /// Between whole sentences.
    Space,
}

/// A whole sentence: `msg!("Results stop in {year}.", year = last)`. A lone `name` means `name = name`.
///
/// The compiler checks that the arguments are those in the sentence.
macro_rules! msg {
    ($english:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        // An item cannot capture a local, so a name that is not listed fails.
        const _: fn() = || _ = format_args!($english $(, $name = "")*);
        msg!(@make $english $(, $name $(= $value)?)*)
    }};
    (@make $english:literal) => { $crate::base::message::Message::plain($english) };
    (@make $english:literal $(, $name:ident $(= $value:expr)?)+) => {
        $crate::base::message::Message::sentence($english, msg!(@names $($name)+), msg!(@values $($name $(= $value)?),+))
    };
    (@names $($name:ident)*) => { concat!($(stringify!($name), " "),*) };
    (@values $($name:ident $(= $value:expr)?),*) => {
        [$($crate::base::message::Message::from(msg!(@value $name $($value)?))),*]
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}

/// A sentence that depends on a count, which is `{n}` in it: `plural!(rows, "{n} row", "{n} rows")`.
macro_rules! plural {
    ($count:expr, $one:literal, $many:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        const _: fn() = || _ = format_args!(concat!($one, $many, "{n}"), n = "" $(, $name = "")*);
        let (names, values) = (msg!(@names $($name)*), msg!(@values $($name $(= $value)?),*));
        $crate::base::message::Message::plural([$one, $many], $count as u64, names, values)
    }};
}

/// Text that no language changes: what the user wrote, a key, or a cell of a file.
pub fn verbatim(text: impl Into<String>) -> Message {
    Message(Content::Verbatim(text.into()))
}

// The constructors are kept out of line, since they are called in thousands of places.
impl Message {
    /// Only for [`msg!`].
    #[inline(never)]
    pub fn plain(english: &'static str) -> Self {
        Text::marked(english).into()
    }

    /// Only for [`msg!`]. A space follows each of the `names`.
    #[inline(never)]
    pub fn sentence<const N: usize>(english: &'static str, names: &'static str, values: [Self; N]) -> Self {
        Self(Content::Sentence(Text::marked(english), named(names, values.into())))
    }

    /// Only for [`plural!`].
    #[inline(never)]
    pub fn plural<const N: usize>(
        english: [&'static str; 2],
        count: u64,
        names: &'static str,
        values: [Self; N],
    ) -> Self {
        let mut arguments = named(names, values.into());
        arguments.push((Text::marked("n"), Self::number(count as f64, Rounding::Decimals(0))));
        Self(Content::Plural(Box::new(english.map(Text::marked)), count, arguments))
    }

    /// A constant text with its one argument, for a pattern that must stand in a constant.
    pub fn naming(text: Text, name: &'static str, argument: Self) -> Self {
        Self(Content::Sentence(text, vec![(Text::marked(name), argument)]))
    }

    pub fn number(value: f64, rounding: Rounding) -> Self {
        Self(Content::Number(value.to_bits(), rounding))
    }

    pub fn large(in_millions: Self, in_myriads: Self) -> Self {
        Self(Content::Large(Box::new([in_millions, in_myriads])))
    }

    pub fn list<T: Into<Self>>(joint: Joint, items: impl IntoIterator<Item = T>) -> Self {
        Self(Content::List(
            joint,
            items.into_iter().map(Into::into).filter(|item| !item.is_empty()).collect(),
        ))
    }

    /// `a, b and c`
    pub fn and<T: Into<Self>>(items: impl IntoIterator<Item = T>) -> Self {
        let mut items: Vec<Self> = items.into_iter().map(Into::into).collect();
        match items.pop() {
            Some(last) if !items.is_empty() => {
                msg!("{others} and {last}", others = Self::list(Joint::Comma, items), last)
            }
            only => only.unwrap_or_default(),
        }
    }

    /// What stays the same in any language and with any arguments. Text that is not a sentence has none.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn id(&self) -> Text {
        match &self.0 {
            Content::Sentence(text, _) => *text,
            Content::Plural(texts, ..) => texts[0],
            _ => Text::EMPTY,
        }
    }

    /// Adds a sentence that only helps someone at the page, such as what to enter.
    pub fn advise(self, advice: Text) -> Self {
        Self::list(Joint::Space, [self, Self(Content::Advice(advice))])
    }

    pub fn drop_advice(&mut self) {
        match &mut self.0 {
            Content::List(_, items) => {
                items.retain(|item| !matches!(item.0, Content::Advice(_)));
                items.iter_mut().for_each(Self::drop_advice);
            }
            Content::Sentence(_, arguments) | Content::Plural(.., arguments) => {
                arguments.iter_mut().for_each(|(_, argument)| argument.drop_advice());
            }
            _ => {}
        }
    }

    /// The first of several joined sentences, or else the whole.
    pub fn first_sentence(&self) -> Self {
        match &self.0 {
            Content::List(Joint::Space, items) => items.first().cloned().unwrap_or_default(),
            _ => self.clone(),
        }
    }

    /// Whether its id holds the key of a publication, such as `Sipatela 2017`. No translation and no user's text
    /// changes the answer.
    pub fn cites(&self, key: &str) -> bool {
        let (text, arguments) = match &self.0 {
            Content::Sentence(text, arguments) => (text, arguments),
            Content::Plural(texts, _, arguments) => (&texts[1], arguments),
            Content::List(_, items) => return items.iter().any(|item| item.cites(key)),
            _ => return false,
        };
        text.english().contains(key) || arguments.iter().any(|(_, argument)| argument.cites(key))
    }

    pub fn is_empty(&self) -> bool {
        match &self.0 {
            Content::Sentence(text, _) | Content::Advice(text) => text.is_empty(),
            Content::Verbatim(text) => text.is_empty(),
            Content::List(_, items) => items.is_empty(),
            Content::Plural(..) | Content::Number(..) | Content::Large(_) => false,
        }
    }

    /// For the public calls and for tests. The page and the exports write through their language.
    pub fn english(&self) -> String {
        self.written(&English)
    }

    pub fn written(&self, wording: &dyn Wording) -> String {
        let mut text = String::new();
        self.write(wording, &mut text);
        text
    }

    fn write(&self, wording: &dyn Wording, text: &mut String) {
        match &self.0 {
            Content::Sentence(english, _) if english.is_empty() => {}
            Content::Sentence(english, arguments) => {
                fill(&wording.pattern(english.english()), arguments, wording, text);
            }
            Content::Plural(english, count, arguments) => {
                fill(&wording.plural_pattern(english.map(Text::english), *count), arguments, wording, text);
            }
            Content::Advice(advice) => Self::from(advice).write(wording, text),
            Content::Verbatim(own) => text.push_str(own),
            Content::Number(bits, rounding) => {
                text.push_str(&wording.number(rounding.digits(f64::from_bits(*bits))));
            }
            Content::List(joint, items) => {
                for (index, item) in items.iter().enumerate() {
                    text.push_str(match joint {
                        _ if index == 0 => "",
                        Joint::Comma => wording.comma(),
                        // A full-width stop has its space built in.
                        Joint::Space if text.ends_with(['。', '？', '！']) => "",
                        Joint::Space => " ",
                    });
                    item.write(wording, text);
                }
            }
            Content::Large(ways) => ways[usize::from(wording.counts_in_myriads())].write(wording, text),
        }
    }
}

#[inline(never)]
fn named(names: &'static str, values: Vec<Message>) -> Vec<(Text, Message)> {
    let mut arguments = Vec::with_capacity(values.len());
    arguments.extend(names.split_ascii_whitespace().map(Text::marked).zip(values));
    arguments
}

/// An argument is written once and never searched, so braces in a user's text stay braces.
fn fill(pattern: &str, arguments: &[(Text, Message)], wording: &dyn Wording, text: &mut String) {
    let mut pieces = pattern.split('{');
    text.extend(pieces.next());
    for piece in pieces {
        let named = piece.split_once('}').and_then(|(name, rest)| {
            Some((&arguments.iter().find(|(known, _)| known.english() == name)?.1, rest))
        });
        match named {
            Some((argument, rest)) => {
                argument.write(wording, text);
                text.push_str(rest);
            }
            None => text.extend(["{", piece]),
        }
    }
}

impl Default for Message {
    fn default() -> Self {
        Text::EMPTY.into()
    }
}

impl From<Text> for Message {
    fn from(text: Text) -> Self {
        Self(Content::Sentence(text, Vec::new()))
    }
}

impl From<&Text> for Message {
    fn from(text: &Text) -> Self {
        (*text).into()
    }
}

impl From<&Self> for Message {
    fn from(message: &Self) -> Self {
        message.clone()
    }
}

/// A year, which is never grouped.
impl From<i32> for Message {
    fn from(year: i32) -> Self {
        Self::number(year.into(), Rounding::Exact)
    }
}

/// A count.
impl From<usize> for Message {
    fn from(count: usize) -> Self {
        Self::number(count as f64, Rounding::Decimals(0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arguments_are_filled_in_and_a_users_braces_stay() {
        let (site, year) = (verbatim("{year} {x"), 2020);
        assert_eq!(msg!("{site} closed in {year}.", site, year).english(), "{year} {x closed in 2020.");
    }

    #[test]
    fn counts_choose_their_form_and_are_grouped() {
        let rows = |count: usize| plural!(count, "One row of {year}", "{n} rows of {year}", year = 2001);
        assert_eq!(
            [0, 1, 2000].map(|count| rows(count).english()),
            ["0 rows of 2001", "One row of 2001", "2,000 rows of 2001"]
        );
    }

    #[test]
    fn a_message_crosses_to_a_worker_unchanged() {
        let message =
            Message::and([msg!("first"), Message::number(f64::INFINITY, Rounding::Significant), 7.into()]);
        let sent: Message = serde_json::from_str(&serde_json::to_string(&message).unwrap()).unwrap();
        assert_eq!((sent.english().as_str(), &sent), ("first, – and 7", &message));
    }
}
