use super::*;
use crate::{
    base::quantity::Tonnes,
    document::{Document, TableId, UndoLog},
    project::{Model, Project, SiteRecord, WasteYear},
};
use std::{cell::RefCell, collections::BTreeMap, rc::Rc};

/// One browser, which its tabs share.
#[derive(Default)]
struct Browser {
    local: BTreeMap<String, String>,
    indexed: BTreeMap<String, String>,
    /// Writes to IndexedDB that have begun.
    writing: Vec<(String, String)>,
    attachments_begun: usize,
    is_full: bool,
    refuses_indexed: bool,
    now: f64,
    ids: u32,
}

type Shared = Rc<RefCell<Browser>>;
type Tab = Autosave<Shared>;

impl Storage for Shared {
    fn is_blocked(&self) -> bool {
        false
    }
    fn keys(&self) -> Vec<String> {
        self.borrow().local.keys().cloned().collect()
    }
    fn get(&self, key: &str) -> Option<String> {
        self.borrow().local.get(key).cloned()
    }
    fn set(&mut self, key: &str, value: &str) -> bool {
        let fits = !self.borrow().is_full && value.len() < 5_000_000;
        if fits {
            self.borrow_mut().local.insert(key.to_owned(), value.to_owned());
        }
        fits
    }
    fn remove(&mut self, key: &str) {
        self.borrow_mut().local.remove(key);
    }
    fn write_attachment(&mut self, key: &str, text: &str) {
        self.borrow_mut().attachments_begun += 1;
        self.borrow_mut().writing.push((key.to_owned(), text.to_owned()));
    }
    fn remove_attachment(&mut self, key: &str) {
        self.borrow_mut().writing.retain(|(other, _)| other != key);
        self.borrow_mut().indexed.remove(key);
    }
    fn now(&self) -> f64 {
        self.borrow().now
    }
    fn fresh_id(&mut self) -> String {
        self.borrow_mut().ids += 1;
        format!("id{:03}", self.borrow().ids)
    }
}

fn name_as_copy(project: &mut Project) {
    project.name += " (copy)";
}

fn new_tab() -> (Shared, Tab) {
    let browser = Shared::default();
    (browser.clone(), Tab::new(browser, name_as_copy))
}

fn site(name: &str) -> Document {
    let project = Project::new([WasteYear::new(2000, Tonnes(1000.0))], [Model::new("landgem")]);
    renamed(&Document::new(name.to_owned(), project), name)
}

fn renamed(document: &Document, name: &str) -> Document {
    let mut document = document.clone();
    document.edit(|project| project.name = name.to_owned());
    document
}

fn with_sites(document: &Document, count: usize) -> Document {
    let waste: Vec<_> = (1990..2020).map(|year| WasteYear::new(year, Tonnes(12_345.6))).collect();
    let record = |index| SiteRecord::new(&format!("Site {index}"), waste.clone());
    let mut document = document.clone();
    document.edit(|project| project.sites = (0..count).map(record).collect());
    document
}

/// Saves a document, and lets IndexedDB finish.
fn save(tab: &mut Tab, document: &Document) -> Vec<Outcome> {
    tab.track(document);
    let mut outcomes = tab.save();
    let writing = std::mem::take(&mut tab.storage.borrow_mut().writing);
    for (key, text) in writing {
        let is_written = !tab.storage.borrow().refuses_indexed;
        if is_written {
            tab.storage.borrow_mut().indexed.insert(key.clone(), text);
        }
        tab.attachment_written(&key, is_written);
    }
    outcomes.extend(tab.save());
    outcomes
}

fn open(tab: &mut Tab, stored_id: &str) -> Document {
    let (entry, texts) =
        (Entry::read(&tab.storage, stored_id).unwrap().unwrap(), tab.storage.borrow().indexed.clone());
    tab.open(stored_id, &entry, &texts).unwrap()
}

/// Every project as a new tab would open it, oldest id first.
fn stored(browser: &Shared) -> Vec<Project> {
    let mut tab = Tab::new(browser.clone(), name_as_copy);
    browser
        .keys()
        .iter()
        .map(|key| Project::clone(&open(&mut tab, entry::id_in(key).unwrap()).project))
        .collect()
}

fn stored_names(browser: &Shared) -> Vec<String> {
    stored(browser).into_iter().map(|project| project.name).collect()
}

fn refused_names(tab: &Tab) -> Vec<&str> {
    tab.refused().map(|document| document.project.name.as_str()).collect()
}

/// Two tabs that have the same project open, and its stored id.
fn two_tabs(document: &Document) -> (Shared, Tab, Tab, Document, String) {
    let (browser, mut first) = new_tab();
    save(&mut first, document);
    let (mut second, id) =
        (Tab::new(browser.clone(), name_as_copy), first.stored_id(&document.id).unwrap().to_owned());
    let theirs = open(&mut second, &id);
    (browser, first, second, theirs, id)
}

#[test]
fn refused_work_is_kept_and_named_while_other_projects_are_opened_and_saved() {
    let (browser, mut tab) = new_tab();
    browser.borrow_mut().is_full = true;
    save(&mut tab, &site("North"));
    let example = site("Example");
    tab.mark_clean(&example);
    save(&mut tab, &example);
    save(&mut tab, &site("South"));
    assert_eq!(refused_names(&tab), ["North", "South"]);
    let listed = tab.list();
    assert_eq!((listed.len(), listed[0].saved_at), (2, None));
    assert_eq!(tab.in_memory(&listed[0].stored_id), Some(site("North")));

    browser.borrow_mut().is_full = false;
    tab.save();
    assert_eq!(
        (stored_names(&browser), tab.unsaved().count()),
        (vec!["North".to_owned(), "South".to_owned()], 0)
    );
}

#[test]
fn undoing_a_refused_edit_or_deleting_its_project_leaves_nothing_unsaved() {
    let (browser, mut tab) = new_tab();
    let saved = site("North");
    save(&mut tab, &saved);
    browser.borrow_mut().is_full = true;
    let edited = renamed(&saved, "Edited");
    save(&mut tab, &edited);
    save(&mut tab, &saved);
    assert_eq!(tab.unsaved().count(), 0);

    save(&mut tab, &edited);
    tab.delete(&tab.list()[0].stored_id);
    save(&mut tab, &edited);
    assert_eq!((tab.unsaved().count(), tab.list()), (0, Vec::new()));
}

#[test]
fn the_largest_portfolio_is_saved_and_other_edits_do_not_write_its_sites_again() {
    let (browser, mut tab) = new_tab();
    let portfolio = with_sites(&site("All"), 20_000);
    save(&mut tab, &portfolio);
    let edited = renamed(&portfolio, "Renamed");
    tab.track(&edited);
    assert!(matches!(tab.save()[..], [Outcome::Saved(_)]), "the edit is stored without waiting");

    let mut later = Tab::new(browser.clone(), name_as_copy);
    let opened = open(&mut later, tab.stored_id("All").unwrap());
    assert!(opened.project == edited.project);
    save(&mut later, &renamed(&opened, "Again"));
    assert_eq!(browser.borrow().attachments_begun, 1);
    assert!(browser.borrow().local.values().all(|entry| entry.len() < 1000));
}

#[test]
fn the_stored_project_stays_whole_while_new_sites_are_written_and_no_attachment_is_left_over() {
    let (browser, mut tab) = new_tab();
    let before = with_sites(&site("All"), 200);
    save(&mut tab, &before);
    tab.track(&with_sites(&before, 300));
    tab.save();
    assert_eq!((stored(&browser)[0].sites.len(), tab.unsaved().count(), tab.refused().count()), (200, 1, 0));

    save(&mut tab, &with_sites(&before, 400));
    assert_eq!((stored(&browser)[0].sites.len(), browser.borrow().indexed.len()), (400, 1));
    save(&mut tab, &before);
    assert_eq!((stored(&browser)[0].sites.len(), browser.borrow().indexed.len()), (200, 1));
    tab.delete(&tab.list()[0].stored_id);
    assert!(browser.borrow().indexed.is_empty());
}

#[test]
fn a_project_that_is_large_without_sites_is_saved_too() {
    let (browser, mut tab) = new_tab();
    let mut document = site("Wordy");
    document.edit(|project| project.notes = "note ".repeat(1_200_000));
    save(&mut tab, &document);
    assert!(stored(&browser) == [Project::clone(&document.project)]);
    assert_eq!(tab.list()[0].project.as_ref().unwrap().name, "Wordy");
}

#[test]
fn without_indexed_db_what_fits_goes_to_local_storage_and_the_rest_is_retried() {
    let (browser, mut tab) = new_tab();
    browser.borrow_mut().refuses_indexed = true;
    let large = with_sites(&site("Large"), 6000);
    save(&mut tab, &with_sites(&site("Medium"), 200));
    save(&mut tab, &large);
    assert_eq!((stored_names(&browser), refused_names(&tab)), (vec!["Medium".to_owned()], vec!["Large"]));

    browser.borrow_mut().refuses_indexed = false;
    browser.borrow_mut().now += 60_000.0;
    save(&mut tab, &large);
    assert_eq!((stored(&browser)[1].sites.len(), tab.unsaved().count()), (6000, 0));
}

#[test]
fn only_old_attachments_that_no_entry_names_are_orphans() {
    let (browser, mut tab) = new_tab();
    save(&mut tab, &with_sites(&site("All"), 200));
    browser.borrow_mut().now = 1e9;
    browser
        .borrow_mut()
        .indexed
        .extend(["5-old", "999999999-new"].map(|key| (key.to_owned(), String::new())));
    let keys: Vec<String> = browser.borrow().indexed.keys().cloned().collect();
    tab.remove_orphans(&keys);
    assert_eq!(browser.borrow().indexed.keys().collect::<Vec<_>>(), [&keys[0], "999999999-new"]);
}

#[test]
fn after_a_conflict_every_undo_step_goes_to_the_same_copy() {
    let steps = [site("Shared"), renamed(&site("Shared"), "Mine"), renamed(&site("Shared"), "Mine again")];
    let (browser, mut first, mut second, theirs, _) = two_tabs(&steps[0]);
    save(&mut second, &renamed(&theirs, "Theirs"));
    assert!(matches!(save(&mut first, &steps[2])[..], [Outcome::Copied(_), Outcome::Saved(_)]));
    assert_eq!(stored_names(&browser), ["Theirs", "Mine again (copy)"]);
    for step in steps.iter().rev() {
        save(&mut first, step);
        assert_eq!(stored_names(&browser), ["Theirs", &step.project.name]);
    }
}

#[test]
fn an_earlier_document_never_overwrites_the_other_tabs_version_once_that_is_opened() {
    let mine = site("Shared");
    let (browser, mut first, mut second, theirs, id) = two_tabs(&mine);
    save(&mut second, &renamed(&theirs, "Theirs"));
    let key = entry::storage_key(&id);
    assert_eq!(first.hear(&key, browser.get(&key).as_deref(), &mine.id), Some(OtherTab::Changed));
    assert_eq!(first.in_memory(&id), None);
    open(&mut first, &id);

    assert_eq!(save(&mut first, &mine), []);
    save(&mut first, &renamed(&mine, "Earlier"));
    assert_eq!(stored_names(&browser), ["Theirs", "Earlier (copy)"]);
}

#[test]
fn a_save_that_another_tab_overwrote_at_the_same_moment_is_made_again_as_a_copy() {
    let (browser, mut first, mut second, theirs, id) = two_tabs(&site("Shared"));
    let (before, mine) = (browser.borrow().local.clone(), renamed(&site("Shared"), "Mine"));
    save(&mut first, &mine);
    browser.borrow_mut().local = before;
    save(&mut second, &renamed(&theirs, "Theirs"));

    let key = entry::storage_key(&id);
    first.hear(&key, browser.get(&key).as_deref(), &mine.id);
    save(&mut first, &mine);
    assert_eq!(stored_names(&browser), ["Theirs", "Mine (copy)"]);
}

#[test]
fn a_tab_writes_its_sites_again_once_another_has_replaced_or_deleted_them() {
    for is_deleted in [false, true] {
        let mine = with_sites(&site("Shared"), 200);
        let (browser, mut first, mut second, theirs, id) = two_tabs(&mine);
        if is_deleted {
            second.delete(&id);
        } else {
            save(&mut second, &with_sites(&theirs, 300));
        }
        save(&mut first, &renamed(&mine, "Mine"));
        let counts: Vec<_> = stored(&browser).iter().map(|project| project.sites.len()).collect();
        assert_eq!(counts, if is_deleted { vec![200] } else { vec![300, 200] });
    }
}

#[test]
fn a_damaged_entry_is_listed_and_never_overwritten() {
    let (mut browser, mut tab, _, _, id) = two_tabs(&site("North"));
    browser.set(&entry::storage_key(&id), "{ broken");
    assert!(tab.list()[0].project.is_err());
    assert!(matches!(save(&mut tab, &site("North"))[0], Outcome::Copied(_)));
    assert_eq!(Entry::text(&browser, &id).unwrap(), "{ broken");
}

#[test]
fn an_entry_whose_attachment_is_gone_does_not_open_as_if_it_were_whole() {
    let (browser, mut tab, _, _, id) = two_tabs(&with_sites(&site("All"), 200));
    let entry = Entry::read(&browser, &id).unwrap().unwrap();
    assert!(tab.open(&id, &entry, &BTreeMap::new()).is_err());
    assert_eq!(entry.outline().unwrap().name, "All");
}

#[test]
fn forgetting_a_project_takes_its_steps_out_of_the_undo_log() {
    let mut log = UndoLog::default();
    ["North", "South", "South"].into_iter().for_each(|name| log.record(site(name), None));
    log.forget("South");
    log.edit_all("North", name_as_copy);
    assert_eq!(log.undo(site("East")).unwrap().project.name, "North (copy)");
    assert!(!log.can_undo());
}

#[test]
fn a_format_1_autosave_still_opens_with_its_drafts() {
    let (mut browser, mut tab) = new_tab();
    browser.set("project.old", include_str!("../../../tests/frozen/autosave-1.json"));
    let document = open(&mut tab, "old");
    assert_eq!(document.project.waste[0].total().0, 49505.0);
    assert_eq!(document.drafts.fields["models.0.k"].text, "fast");
    assert_eq!(document.sheet(TableId::Waste).rows.len(), 2);
    assert_eq!(document.drafts.population[0].growth, Some(0.03));
}

#[test]
fn a_format_1_autosave_keeps_every_kind_of_draft() {
    let frozen = include_str!("../../../tests/frozen/autosave-1-full.json");
    let (mut browser, mut tab) = new_tab();
    browser.set("project.old", frozen);
    let document = open(&mut tab, "old");
    assert_eq!(document.drafts.fields.len(), 10);
    assert_eq!(document.drafts.fields["finance.grant"].text, "ask");
    // Cells are held as fractional numbers, so 2010 comes back as 2010.0.
    let written = |drafts: &serde_json::Value, key: &str| drafts[key].to_string().replace(".0", "");
    let stored: serde_json::Value = serde_json::from_str(frozen).unwrap();
    let kept = serde_json::to_value(&document.drafts).unwrap();
    for key in ["sheets", "mark", "scratch", "population", "set_aside"] {
        assert_eq!(written(&kept, key), written(&stored["drafts"], key), "{key}");
    }
}

#[test]
fn a_frozen_autosave_with_attachments_still_opens() {
    let frozen: BTreeMap<String, serde_json::Value> =
        serde_json::from_str(include_str!("../../../tests/frozen/autosave-2-attachments.json")).unwrap();
    let texts: BTreeMap<String, String> =
        frozen.into_iter().map(|(key, value)| (key, value.to_string())).collect();
    let document = new_tab().1.open("large", &Entry::parse(&texts["entry"]).unwrap(), &texts).unwrap();
    let (project, site) = (&document.project, &document.project.sites[0]);
    assert_eq!((project.notes.as_str(), site.name.as_str()), ("Long notes", "North"));
    assert_eq!((site.waste[1].total().0, site.measured[0].methane_t), (300.0, Some(12.0)));
}
