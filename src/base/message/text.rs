use serde::{Deserialize, Deserializer, Serialize};
use std::{cell::RefCell, collections::BTreeSet};

/// A label or a sentence that has no arguments. It can stand in a constant.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
pub struct Text(&'static str);

/// Marks a literal for translation: `text!("Decay rate")`.
macro_rules! text {
    ($english:literal $(,)?) => {
        $crate::base::message::Text::marked($english)
    };
}

impl Text {
    pub const EMPTY: Self = Self("");

    /// Only for the macros. The catalogues' template is gathered from their literals.
    pub const fn marked(english: &'static str) -> Self {
        Self(english)
    }

    /// The English, which is also the id in a catalogue.
    pub const fn english(self) -> &'static str {
        self.0
    }

    pub const fn is_empty(self) -> bool {
        self.0.is_empty()
    }
}

/// For constants that are read back from Midden's own worker, so the set that is kept is no larger than a catalogue.
pub fn interned(constant: String) -> &'static str {
    thread_local!(static KEPT: RefCell<BTreeSet<&'static str>> = const { RefCell::new(BTreeSet::new()) });
    KEPT.with_borrow_mut(|kept| {
        kept.get(constant.as_str()).copied().unwrap_or_else(|| {
            let constant: &'static str = constant.leak();
            kept.insert(constant);
            constant
        })
    })
}

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer).map(interned).map(Self)
    }
}
