//! The kinds of waste that a history can tell apart.

use crate::base::message::Text;
use serde::{Deserialize, Serialize};

macro_rules! named_kinds {
    ($(#[$meta:meta])* $name:ident { $($variant:ident $key:literal $label:expr,)* }) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        pub enum $name {
            $(#[doc = concat!("The key `", $key, "`.")] #[serde(rename = $key)] $variant,)*
        }

        impl $name {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant),*];

            pub(crate) fn key(self) -> &'static str {
                match self { $(Self::$variant => $key,)* }
            }

            pub(crate) fn label(self) -> Text {
                match self { $(Self::$variant => $label,)* }
            }
        }
    };
}

named_kinds! {
    /// A column of the waste table: waste of one origin, or of one sorted material.
    #[non_exhaustive]
    Stream {
        Mixed "mixed" text!("Mixed waste"),
        Household "household" text!("Household"),
        Commercial "commercial" text!("Commercial"),
        Industrial "industrial" text!("Industrial"),
        Bulky "bulky" text!("Bulky"),
        Sweepings "sweepings" text!("Street sweepings"),
        Demolition "demolition" text!("Demolition"),
        Sludge "sludge" text!("Sludge"),
        Agricultural "agricultural" text!("Agricultural"),
        CompostingResidue "composting_residue" text!("Composting residue"),
        Shredder "shredder" text!("Shredder waste"),
        Soil "soil" text!("Soil"),
        Food "food" text!("Food"),
        Garden "garden" text!("Garden"),
        Paper "paper" text!("Paper"),
        Wood "wood" text!("Wood"),
        Textiles "textiles" text!("Textiles"),
        Nappies "nappies" text!("Nappies"),
        Inert "inert" text!("Inert"),
    }
}

named_kinds! {
    /// A degradable part of mixed waste.
    #[non_exhaustive]
    Material {
        Food "food" text!("Food"),
        Garden "garden" text!("Garden"),
        Paper "paper" text!("Paper"),
        Wood "wood" text!("Wood"),
        Textiles "textiles" text!("Textiles"),
        Nappies "nappies" text!("Nappies"),
    }
}

impl Stream {
    /// The one material that this stream is taken to consist of.
    pub(crate) fn material(self) -> Option<Material> {
        match self {
            Self::Food => Some(Material::Food),
            Self::Garden | Self::Agricultural | Self::CompostingResidue => Some(Material::Garden),
            Self::Paper => Some(Material::Paper),
            Self::Wood => Some(Material::Wood),
            Self::Textiles => Some(Material::Textiles),
            Self::Nappies => Some(Material::Nappies),
            _ => None,
        }
    }

    /// Whether the project's composition describes this stream.
    pub(crate) fn is_mixture(self) -> bool {
        matches!(
            self,
            Self::Mixed
                | Self::Household
                | Self::Commercial
                | Self::Industrial
                | Self::Bulky
                | Self::Sweepings
        )
    }
}
