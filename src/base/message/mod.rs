//! Words as data: whole English sentences with named arguments, which serve as their own ids, as in gettext.
//!
//! Write them with [`text!`], [`msg!`] and [`plural!`]. They become strings only at the edge, in a language.

#[macro_use]
mod text;
#[macro_use]
mod sentence;
mod wording;

pub use sentence::{Joint, Message, verbatim};
pub use text::{Text, interned};
pub use wording::{English, Wording};
