//! Warnings about many sites, kept short enough to read.

use crate::base::numbers::grouped;
use std::collections::BTreeMap;

const MOST_SHOWN: usize = 5;

/// Each distinct warning, with its place in the order of arrival, the first site to raise it, and how many did.
#[derive(Default)]
pub struct SiteWarnings(BTreeMap<String, (usize, String, usize)>);

impl SiteWarnings {
    pub fn add(&mut self, site: &str, warning: &str) {
        let place = self.0.len();
        self.0.entry(warning.to_owned()).or_insert_with(|| (place, site.to_owned(), 0)).2 += 1;
    }

    pub fn in_words(self) -> Vec<String> {
        let mut shown = vec![String::new(); self.0.len().min(MOST_SHOWN)];
        let mut more = 0;
        for (warning, (place, site, count)) in self.0 {
            match shown.get_mut(place) {
                Some(line) if count == 1 => *line = format!("{site}: {warning}"),
                Some(line) => {
                    *line = format!("{site} and {} more: {warning}", grouped((count - 1) as f64, 0))
                }
                None => more += count,
            }
        }
        shown
            .extend((more > 0).then(|| format!("Further warnings, not shown: {}.", grouped(more as f64, 0))));
        shown
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn repeats_are_merged_and_the_rest_counted() {
        let mut warnings = super::SiteWarnings::default();
        for (site, warning) in ["z", "y", "z", "x", "w", "v", "u", "t"].into_iter().enumerate() {
            warnings.add(&format!("Site {site}"), warning);
        }
        let lines = warnings.in_words();
        assert_eq!(lines[..2], ["Site 0 and 1 more: z", "Site 1: y"]);
        assert_eq!(lines[5..], ["Further warnings, not shown: 2."]);
    }
}
