use super::{Cause, Reader};
use crate::base::{
    message::{Message, verbatim},
    units::System,
};
use serde::{Deserialize, Serialize};

/// Why Midden refused an input.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A value is missing, malformed, unknown or outside its physical range.
    #[error("{place}: {cause}")]
    #[non_exhaustive]
    Invalid {
        /// A path into the project, such as `models[0].k`, or a place in a file.
        place: String,
        /// What is wrong, in plain words.
        cause: String,
        #[doc(hidden)]
        detail: Box<Detail>,
    },
    /// The job is past one of the documented limits.
    #[error("{place}: {cause}")]
    #[non_exhaustive]
    Limit {
        /// What is too large.
        place: String,
        /// The limit that it passes.
        cause: String,
        #[doc(hidden)]
        detail: Box<Detail>,
    },
}

/// An error as data, from which its English is written. It is what crosses from a worker to the page.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Detail {
    pub(crate) place: Message,
    pub(crate) cause: Cause,
    pub(crate) is_limit: bool,
    /// The name of the row that it lies in, which the page shows in place of a path.
    pub(crate) subject: Option<Message>,
}

/// Errors are compared by their English, which stands beside this.
impl PartialEq for Detail {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Detail {}

impl From<Detail> for Error {
    fn from(detail: Detail) -> Self {
        let (place, cause) = (detail.place.english(), detail.cause.message(Reader::Caller).english());
        let detail = Box::new(detail);
        if detail.is_limit {
            Self::Limit { place, cause, detail }
        } else {
            Self::Invalid { place, cause, detail }
        }
    }
}

impl Error {
    /// `path` leads into the project or the call's arguments.
    pub(crate) fn invalid(path: impl Into<String>, cause: impl Into<Cause>) -> Self {
        Detail { place: verbatim(path), cause: cause.into(), is_limit: false, subject: None }.into()
    }

    pub(crate) fn limit(path: impl Into<String>, cause: impl Into<Cause>) -> Self {
        Detail { place: verbatim(path), cause: cause.into(), is_limit: true, subject: None }.into()
    }

    /// For a place that is told in words, such as a file's line. The page always shows it.
    pub(crate) fn invalid_at(place: impl Into<Message>, cause: impl Into<Message>) -> Self {
        Detail { place: place.into(), cause: Cause::AtPlace(cause.into()), is_limit: false, subject: None }
            .into()
    }

    pub(crate) fn limit_at(place: impl Into<Message>, cause: impl Into<Message>) -> Self {
        Detail { place: place.into(), cause: Cause::AtPlace(cause.into()), is_limit: true, subject: None }
            .into()
    }

    /// The same error, met inside the part of the project at `path`.
    pub(crate) fn within(self, path: &str) -> Self {
        Detail { place: verbatim(format!("{path}.{}", self.place())), ..self.detail().clone() }.into()
    }

    pub(crate) fn about(self, subject: Message) -> Self {
        Detail { subject: Some(subject), ..self.detail().clone() }.into()
    }

    pub(crate) fn detail(&self) -> &Detail {
        let (Self::Invalid { detail, .. } | Self::Limit { detail, .. }) = self;
        detail
    }

    /// The error as the page says it.
    pub(crate) fn message(&self, system: System) -> Message {
        let Detail { place, cause, subject, .. } = self.detail();
        let words = cause.message(Reader::Page(system));
        match cause.needs_place().then_some(place).or(subject.as_ref()) {
            Some(place) => msg!("{place}: {cause}", place, cause = words),
            None => words,
        }
    }

    /// Where the fault is: a path into the project, or a place in a file.
    pub fn place(&self) -> &str {
        let (Self::Invalid { place, .. } | Self::Limit { place, .. }) = self;
        place
    }

    /// What is wrong, in plain words.
    pub fn cause(&self) -> &str {
        let (Self::Invalid { cause, .. } | Self::Limit { cause, .. }) = self;
        cause
    }
}

pub type Result<T> = std::result::Result<T, Error>;
