//! Which labels name the sites, and how two sites of one name are told apart.

use super::labels::{Labels, Role};
use super::records::Records;
use crate::base::error::Result;
use crate::import::dialogue::{Control, Dialogue};
use crate::import::distinct::combine;
use crate::import::faults::SITES;
use crate::import::text::vocabulary::NAME_HEADER;

impl Records<'_> {
    /// Finds the labels that name the sites. There are none if sites are columns.
    pub fn name_sites(&mut self, dialogue: &mut Dialogue) -> Result<()> {
        let chosen = self.table.chosen_column("site_column", dialogue)?;
        let could_be = |(_, labels): &(usize, &Labels)| match (chosen, labels.role) {
            (Some(column), _) => labels.column == Some(column.index),
            (None, Role::Site | Role::Area) => true,
            (None, Role::Part | Role::Other) if labels.offered.len() > 1 => true,
            // A cell may be named after what it takes, such as `Ash`, and is no stream for that.
            (None, _) => labels.header.has(NAME_HEADER) || labels.name.eq_ignore_ascii_case("cell"),
        };
        let rank = |(_, labels): &(usize, &Labels)| {
            let is_named = labels.header.has(NAME_HEADER) && !labels.header.has("project|owner|operator");
            (labels.role == Role::Site, !labels.is_code(), is_named, labels.offered.len())
        };
        let Some((site, names)) = self.labels.iter().enumerate().rev().filter(could_be).max_by_key(rank)
        else {
            // A column with too many different values has no labels.
            let has_labels = |index| self.labels.iter().any(|labels| labels.column == Some(index));
            let too_long =
                chosen.or(self.table.column(|column| column.is_text() && !has_labels(column.index)));
            return too_long.map_or(Ok(()), |_| Err(SITES.error(&self.table.grid.file_name)));
        };
        let columns = self.labels.iter().filter(|labels| labels.column.is_some()).map(|labels| &labels.name);
        dialogue
            .offer(Control::new("site_column", text!("Site names")).names(columns).settled([&names.name]));
        dialogue.mark(names.column, text!("Site"));
        self.site = Some(site);
        // Codes that do not say what they are of must each have one name, and most names one code.
        let are_of_sites = |&codes: &usize| {
            let (codes, mut ids) = (&self.labels[codes], names.ids.clone());
            let pairs = combine(&mut ids, codes.ids.iter().copied());
            codes.role == Role::Site || (pairs == codes.values.len() && 2 * pairs <= 3 * names.values.len())
        };
        if let Some(codes) = self.site_codes().filter(are_of_sites) {
            self.tell_sites_apart(site, codes);
        }
        Ok(())
    }

    /// The column of the sites' own codes, and not of their projects or their post codes.
    pub fn site_codes(&self) -> Option<usize> {
        let has = |index: usize, terms| self.labels[index].header.has(terms);
        let codes = (0..self.labels.len())
            .filter(|&own| Some(own) != self.site && has(own, "id|code|permit|licence"));
        let codes = codes.filter(|&own| !has(own, "project|zip|post*|waste|ewc|load|ticket"));
        codes.min_by_key(|&index| self.labels[index].role != Role::Site)
    }

    /// Adds its code to each name that two landfills share.
    pub fn tell_sites_apart(&mut self, site: usize, codes: usize) {
        let (names, codes, mut ids) =
            (&self.labels[site], &self.labels[codes], self.labels[site].ids.clone());
        combine(&mut ids, codes.ids.iter().copied());
        let (mut firsts, mut uses) = (Vec::new(), vec![0; names.values.len()]);
        for (record, &id) in ids.iter().enumerate() {
            if id as usize == firsts.len() {
                firsts.push(record);
                uses[names.ids[record] as usize] += 1;
            }
        }
        let name = |record: usize| match uses[names.ids[record] as usize] {
            1 => names.value(record).to_owned(),
            _ => format!("{} ({})", names.value(record), codes.value(record)),
        };
        (self.labels[site].values, self.labels[site].ids) = (firsts.into_iter().map(name).collect(), ids);
    }
}
