//! Warnings about many sites, kept short enough to read.

use crate::base::message::{Message, verbatim};
use std::collections::BTreeMap;

const MOST_SHOWN: usize = 5;

/// Each distinct warning, with the sites that raised it.
#[derive(Default)]
pub struct SiteWarnings(BTreeMap<Message, RaisedBy>);

struct RaisedBy {
    /// The warning's place in the order of arrival.
    place: usize,
    first_site: String,
    sites: usize,
}

impl SiteWarnings {
    pub fn add(&mut self, site: &str, warning: Message) {
        let place = self.0.len();
        self.0
            .entry(warning)
            .or_insert_with(|| RaisedBy { place, first_site: site.to_owned(), sites: 0 })
            .sites += 1;
    }

    /// The first few warnings, and a count of the rest.
    pub fn summary(self) -> Vec<Message> {
        let mut shown = vec![Message::default(); self.0.len().min(MOST_SHOWN)];
        let mut hidden = 0;
        for (warning, RaisedBy { place, first_site, sites }) in self.0 {
            let site = verbatim(first_site);
            match shown.get_mut(place) {
                Some(line) if sites == 1 => *line = msg!("{site}: {warning}", site, warning),
                Some(line) => {
                    *line = msg!("{site} and {count} more: {warning}", site, count = sites - 1, warning)
                }
                None => hidden += sites,
            }
        }
        shown.extend((hidden > 0).then(|| msg!("Further warnings, not shown: {count}.", count = hidden)));
        shown
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn repeats_are_merged_and_the_rest_counted() {
        let mut warnings = super::SiteWarnings::default();
        for (site, warning) in ["z", "y", "z", "x", "w", "v", "u", "t"].into_iter().enumerate() {
            warnings.add(&format!("Site {site}"), super::verbatim(warning));
        }
        let lines: Vec<_> = warnings.summary().iter().map(super::Message::english).collect();
        assert_eq!(lines[..2], ["Site 0 and 1 more: z", "Site 1: y"]);
        assert_eq!(lines[5..], ["Further warnings, not shown: 2."]);
    }
}
