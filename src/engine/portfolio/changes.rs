//! Carrying a site's changes back to its row, after it was opened as a project of its own.

use super::members::Members;
use crate::{
    base::message::{Message, verbatim},
    engine::schema::project_keys,
    project::{Project, SiteRecord},
};
use serde_json::Value;
use std::collections::BTreeSet;

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub struct SiteChanges {
    /// The row with every change that a row can hold.
    pub record: SiteRecord,
    /// The labels of whatever else was changed.
    pub left_behind: Vec<Message>,
}

impl SiteChanges {
    /// `edited` is what became of the site at `index` of `portfolio`.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn of(portfolio: &Project, index: usize, edited: &Project) -> Option<Self> {
        let opened = Members::of(portfolio, &[]).ok()?.get(index).clone();
        let mut record = portfolio.sites[index].clone();
        record.name.clone_from(&edited.name);
        record.measured.clone_from(&edited.measured);
        // A row has no cells, and must not lose its waste to them.
        if edited.cells.is_empty() {
            record.waste.clone_from(&edited.waste);
        }
        for (key, own) in record.own_years_mut() {
            if edited.site.get(key) != opened.site.get(key) {
                *own = edited.site.get(key).cloned();
            }
        }

        let mut alone = portfolio.clone();
        alone.sites = [record.clone()].into();
        let mut reopened = Members::of(&alone, &[]).ok()?.get(0).clone();
        reopened.units = edited.units;
        Some(Self { record, left_behind: differences(edited, &reopened) })
    }
}

fn differences(a: &Project, b: &Project) -> Vec<Message> {
    let [a, b] = [a, b].map(|project| serde_json::to_value(project).unwrap_or_default());
    let names: BTreeSet<&String> =
        [&a, &b].into_iter().filter_map(Value::as_object).flat_map(|all| all.keys()).collect();
    let keys = project_keys();
    let label = |name: &String| {
        keys.iter().find(|key| key.is_called(name)).map_or_else(|| verbatim(name), |key| key.label.into())
    };
    names.into_iter().filter(|&name| a.get(name) != b.get(name)).map(label).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        base::quantity::Tonnes,
        project::{CellRecord, WasteYear},
    };

    fn changed(edit: impl FnOnce(&mut Project)) -> (SiteRecord, Vec<String>) {
        let text = r#"{ "waste": [], "models": [{ "kind": "landgem" }], "wells_from": 2003,
            "sites": [{ "name": "North", "waste": [{ "year": 2000, "tonnes": 5 }], "closure_year": 2010 }] }"#;
        let portfolio = Project::from_json(text).unwrap();
        let mut site = Members::of(&portfolio, &[]).unwrap().get(0).clone();
        edit(&mut site);
        let changes = SiteChanges::of(&portfolio, 0, &site).unwrap();
        (changes.record, changes.left_behind.iter().map(Message::english).collect())
    }

    #[test]
    fn a_row_takes_its_waste_and_its_own_years_and_leaves_shared_ones_shared() {
        let (record, left_behind) = changed(|site| {
            site.waste.push(WasteYear::new(2001, Tonnes(7.0)));
            site.site.reset("closure_year");
            site.site.set("capped_from", 2005);
        });
        assert_eq!(record.own_years().collect::<Vec<_>>(), [("capped_from", &Value::from(2005))]);
        assert_eq!((record.waste.len(), left_behind.len()), (2, 0));
    }

    #[test]
    fn what_a_row_cannot_hold_is_named() {
        let (record, left_behind) = changed(|site| {
            site.cells = vec![CellRecord::new("A", std::mem::take(&mut site.waste))];
            site.site.reset("wells_from");
        });
        assert_eq!(left_behind, ["Cells", "Waste placed", "Wells collect gas from"]);
        assert_eq!(record.waste.len(), 1);
    }
}
