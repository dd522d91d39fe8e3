//! The one error type. Every message names a place and a cause.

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
    },
    /// The job is past one of the documented limits.
    #[error("{place}: {cause}")]
    #[non_exhaustive]
    Limit {
        /// What is too large.
        place: String,
        /// The limit that it passes.
        cause: String,
    },
}

impl Error {
    pub(crate) fn invalid(place: impl Into<String>, cause: impl Into<String>) -> Self {
        Self::Invalid { place: place.into(), cause: cause.into() }
    }

    pub(crate) fn limit(place: impl Into<String>, cause: impl Into<String>) -> Self {
        Self::Limit { place: place.into(), cause: cause.into() }
    }

    /// Whether the fault is a key or a kind of model that Midden does not have.
    pub(crate) fn is_unknown_name(&self) -> bool {
        self.cause().starts_with("unknown ")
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

pub(crate) type Result<T> = std::result::Result<T, Error>;
