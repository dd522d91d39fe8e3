use crate::{
    base::{
        error::{Error, Result},
        message::{Joint, Message, verbatim},
        units::System,
    },
    language::Language,
    present::View,
};
use serde::Deserialize;

/// The value of `language` that follows the browser.
pub const AUTO: &str = "auto";

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Theme {
    #[default]
    Auto,
    Light,
    Dark,
}

/// How a calculator is set up: `mount`'s options, after the JavaScript side has taken its own.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Options {
    pub views: Option<Vec<View>>,
    pub units: Option<System>,
    pub theme: Theme,
    /// A tag such as `es` or `pt-BR`, or `auto`.
    pub language: Option<String>,
    pub read_only: bool,
    /// The prefix of this calculator's storage keys. Without one, nothing is saved.
    pub storage: Option<String>,
    /// Whether the calculator is the whole page, and so may use its address and title.
    pub standalone: bool,
    /// Whether `midden.html` lies beside the page, to offer as a download.
    pub hosted: bool,
}

impl Options {
    pub fn checked(self) -> Result<Self> {
        if self.views.as_ref().is_some_and(Vec::is_empty) {
            return Err(Error::invalid("views", text!("list at least one view")));
        }
        if let Some(tag) = self.language.as_ref().filter(|tag| *tag != AUTO && Language::find(tag).is_none())
        {
            let options = Message::list(
                Joint::Comma,
                Language::all().map(|language| language.tag()).chain([AUTO]).map(verbatim),
            );
            let (label, given) = (text!("Language"), verbatim(tag));
            return Err(Error::invalid(
                "language",
                msg!("{label} must be one of {options}, not {given}", label, options, given),
            ));
        }
        Ok(self)
    }

    /// In the page's own order, whatever order they were given in.
    pub fn views(&self) -> Vec<View> {
        View::ALL
            .into_iter()
            .filter(|view| self.views.as_ref().is_none_or(|listed| listed.contains(view)))
            .collect()
    }
}
