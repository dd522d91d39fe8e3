//! Long work, in a form that can be sent to a worker.

use super::error::{Error, Result};
use crate::project::from_json;
use serde::{Serialize, de::DeserializeOwned};

/// Told the share of the work that is done, from 0 to 1.
pub type Progress<'a> = &'a mut dyn FnMut(f64);

pub trait Job: Serialize + DeserializeOwned + 'static {
    /// Unique among jobs; the worker finds the job by it.
    const NAME: &'static str;
    type Output: Serialize + DeserializeOwned + Send + Sync + 'static;

    /// `file` holds the bytes of the file that was sent with the job, if one was.
    fn run(self, file: &[u8], progress: Progress) -> Result<Self::Output>;
}

/// A job by name, with its input and output as JSON.
pub struct Runner {
    pub name: &'static str,
    pub run: fn(&str, &[u8], Progress) -> Result<String>,
}

impl Runner {
    pub const fn of<J: Job>() -> Self {
        Self {
            name: J::NAME,
            run: |input, file, progress| {
                let output = from_json::<J>(J::NAME, input)?.run(file, progress)?;
                serde_json::to_string(&output).map_err(|error| Error::invalid(J::NAME, error.to_string()))
            },
        }
    }
}
