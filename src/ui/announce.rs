//! Tells the JavaScript around the calculator of each change to the project.

use super::{host::with_host, kit::Debounce, store::Store};
use crate::project::{Project, SiteRecord};
use leptos::prelude::*;
use std::sync::Arc;

/// Tells of the first project at once, and of each later one when typing pauses.
pub fn announce_changes(store: Store) {
    let (pause, told_sites) = (Debounce::new(), StoredValue::new(Arc::<[SiteRecord]>::default()));
    // A portfolio can be tens of megabytes of JSON, so its sites are written only when they change.
    let announce = move |project: &Project, is_change: bool| {
        let mut project = project.clone();
        let sites = std::mem::take(&mut project.sites);
        let is_new = !Arc::ptr_eq(&sites, &told_sites.read_value());
        let sites_json = is_new.then(|| serde_json::to_string(&sites).unwrap_or_default());
        told_sites.set_value(sites);
        with_host(|host| {
            host.project_is(&serde_json::to_string(&project).unwrap_or_default(), sites_json, is_change)
        });
    };
    let first = store.project.get_untracked();
    announce(&first, false);
    Effect::new(move |earlier: Option<Arc<Project>>| {
        let project = store.project.get();
        if !Arc::ptr_eq(earlier.as_ref().unwrap_or(&first), &project) {
            let project = project.clone();
            pause.after(100, move || announce(&project, true));
        }
        project
    });
}
