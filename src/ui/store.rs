//! The page's state: one document, its undo log, and the results that follow from it.

use super::{
    host::{fresh_id, remember, with_host},
    import_request::ImportRequest,
    options::Options,
    words::{language, words},
};
use crate::{
    base::{
        error::Error,
        message::{Message, Text},
        numbers::DecimalMark,
        units::System,
    },
    document::{Document, UndoLog, is_same_project},
    engine::{site::switch_units, study::Study},
    present::{Table, View, YearFrame, export, gas::GasUnits, report::ReportChoices},
    project::Project,
};
use leptos::prelude::*;
use std::sync::Arc;

/// A project that runs, with its results.
#[derive(Clone)]
pub struct LastRun {
    pub project: Arc<Project>,
    pub study: Arc<Study>,
}

#[derive(Clone)]
struct Outcome {
    document_id: String,
    /// Kept while the project is faulty, so that results stay on the page.
    last_good: Option<LastRun>,
    error: Option<Error>,
}

/// The topic of notices about the last thing done. They go when the document next changes.
pub const LAST_ACTION: &str = "last action";

pub type Action = Arc<dyn Fn() + Send + Sync>;

#[derive(Clone)]
pub struct Notice {
    /// A new notice replaces an earlier one on the same topic.
    pub topic: &'static str,
    pub text: Message,
    pub is_warning: bool,
    pub action: Option<(Text, Action)>,
}

#[derive(Clone, Copy)]
pub struct Store {
    document: RwSignal<Document>,
    undo_log: RwSignal<UndoLog>,
    pub options: StoredValue<Options>,
    /// Notified when an embedding page has set other options.
    pub options_changed: Trigger,
    /// Notified when the user has picked another language.
    pub language_picked: Trigger,
    pub root: StoredValue<web_sys::HtmlElement, LocalStorage>,
    pub project: Memo<Arc<Project>>,
    pub system: Memo<System>,
    /// The latest project that ran. `None` until one has.
    pub last_run: Memo<Option<LastRun>>,
    /// The years that its charts and tables show.
    pub year_frame: Memo<YearFrame>,
    /// Why the results do not reflect what is typed, if they do not.
    pub fault: Memo<Option<Message>>,
    /// Why the project does not run, with the place to mark.
    pub error: Memo<Option<Error>>,
    pub view: RwSignal<View>,
    /// False for the whole page's first frame, which shows the first results without waiting for the rest.
    pub is_started: RwSignal<bool>,
    pub is_dark: RwSignal<bool>,
    pub csv_mark: RwSignal<DecimalMark>,
    pub gas_units: RwSignal<GasUnits>,
    /// Each fold that was ever open, by its key, and whether it still is.
    pub folds: RwSignal<Vec<(u64, bool)>>,
    pub report_choices: RwSignal<ReportChoices>,
    pub notices: RwSignal<Vec<Notice>>,
    /// Setting this opens the import dialog.
    pub import: RwSignal<Option<ImportRequest>, LocalStorage>,
}

pub fn store() -> Store {
    expect_context()
}

impl Store {
    pub fn provide(options: Options, root: web_sys::HtmlElement) -> Self {
        let document = RwSignal::new(Document::default());
        let project = Memo::new_with_compare(
            move |_| document.with(|document| document.project.clone()),
            |old, new| old.zip(new).is_none_or(|(old, new)| !Arc::ptr_eq(old, new)),
        );
        let outcome = Memo::new_with_compare(
            move |earlier: Option<&Outcome>| {
                let (project, document_id) =
                    (project.get(), document.with_untracked(|document| document.id.clone()));
                let kept =
                    earlier.filter(|earlier| earlier.document_id == document_id && project.has_waste());
                match Study::of(&project) {
                    Ok(study) => Outcome {
                        document_id,
                        last_good: Some(LastRun { project, study: Arc::new(study) }),
                        error: None,
                    },
                    Err(error) => Outcome {
                        document_id,
                        last_good: kept.and_then(|kept| kept.last_good.clone()),
                        error: Some(error),
                    },
                }
            },
            |_, _| true,
        );
        let system = Memo::new(move |_| project.with(|project| project.units));
        let engine_fault =
            move || outcome.with(|outcome| Some(outcome.error.as_ref()?.message(system.get())));
        let last_run =
            Memo::new_with_compare(move |_| outcome.with(|outcome| outcome.last_good.clone()), |_, _| true);
        let store = Self {
            document,
            undo_log: RwSignal::default(),
            root: StoredValue::new_local(root),
            project,
            system,
            last_run,
            year_frame: Memo::new(move |_| {
                last_run
                    .read()
                    .as_ref()
                    .map(|last_run| YearFrame::of(&last_run.study.site))
                    .unwrap_or_default()
            }),
            fault: Memo::new(move |_| document.with(Document::first_fault).or_else(engine_fault)),
            error: Memo::new(move |_| outcome.with(|outcome| outcome.error.clone())),
            view: RwSignal::new(options.views()[0]),
            is_started: RwSignal::new(!options.standalone),
            is_dark: RwSignal::new(false),
            csv_mark: RwSignal::new(DecimalMark::Point),
            gas_units: RwSignal::default(),
            folds: RwSignal::default(),
            report_choices: RwSignal::default(),
            notices: RwSignal::default(),
            import: RwSignal::new_local(None),
            options: StoredValue::new(options),
            options_changed: Trigger::new(),
            language_picked: Trigger::new(),
        };
        provide_context(store);
        store
    }

    pub fn is_read_only(self) -> bool {
        self.options.with_value(|options| options.read_only)
    }

    /// Reads the document, and tracks it.
    pub fn with_document<T>(self, read: impl FnOnce(&Document) -> T) -> T {
        self.document.with(read)
    }

    pub fn document(self) -> Document {
        self.document.get_untracked()
    }

    /// Changes the project, as one undo step.
    pub fn edit(self, change: impl FnOnce(&mut Project)) {
        self.change(None, |document| document.edit(change));
    }

    /// Changes the document. Successive changes with the same `typing_in` make one undo step.
    pub fn change<T>(self, typing_in: Option<String>, change: impl FnOnce(&mut Document) -> T) -> T {
        let mut after = self.starting_point(typing_in.as_deref());
        let outcome = change(&mut after);
        self.commit(after, typing_in);
        outcome
    }

    /// Each keystroke gives the input's whole text, so it is applied to the document as it was before the
    /// typing began. A typo then leaves the earlier value in the project, and not its own first digits.
    fn starting_point(self, typing_in: Option<&str>) -> Document {
        let current = self.document();
        let before = self.undo_log.with_untracked(|log| log.before_typing(typing_in?).cloned());
        before.filter(|before| before.id == current.id).unwrap_or(current)
    }

    fn commit(self, mut after: Document, typing_in: Option<String>) {
        let before = self.document();
        if is_same_project(&after.project, &before.project) {
            after.project = before.project.clone();
        }
        if !self.is_read_only()
            && (!Arc::ptr_eq(&after.project, &before.project) || after.drafts != before.drafts)
        {
            self.undo_log.update(|log| log.record(before, typing_in));
            self.show(after);
        }
    }

    /// Switching units is allowed even when the calculator is read-only.
    pub fn set_system(self, system: System) {
        let mut document = self.document();
        document.edit(|project| switch_units(project, system));
        self.replace(document);
    }

    /// Opens another project, leaving the present one an undo away.
    pub fn open(self, project: Project) {
        self.replace(Document::new(fresh_id(), project));
    }

    pub fn replace(self, document: Document) {
        self.undo_log.update(|log| log.record(self.document(), None));
        self.show(document);
    }

    /// Shows a document without making an undo step.
    pub fn show(self, document: Document) {
        self.withdraw(LAST_ACTION);
        remember(document.project.clone());
        self.document.set(document);
    }

    pub fn end_typing(self) {
        self.undo_log.try_update_untracked(UndoLog::end_typing);
    }

    pub fn cancel_typing(self) {
        self.step_through_history(|log, _| log.cancel_typing());
    }

    pub fn undo(self) {
        self.step_through_history(UndoLog::undo);
    }

    pub fn redo(self) {
        self.step_through_history(UndoLog::redo);
    }

    fn step_through_history(self, step: impl FnOnce(&mut UndoLog, Document) -> Option<Document>) {
        if let Some(document) = self.undo_log.try_update(|log| step(log, self.document())).flatten() {
            self.show(document);
        }
    }

    pub fn change_undo_log(self, change: impl FnOnce(&mut UndoLog)) {
        self.undo_log.update(change);
    }

    pub fn can_undo(self) -> bool {
        self.undo_log.with(UndoLog::can_undo)
    }

    pub fn can_redo(self) -> bool {
        self.undo_log.with(UndoLog::can_redo)
    }

    pub fn post(self, notice: Notice) {
        self.withdraw(notice.topic);
        self.notices.update(|notices| notices.push(notice));
    }

    pub fn tell(self, text: impl Into<Message>) {
        self.post(Notice { topic: LAST_ACTION, text: text.into(), is_warning: false, action: None });
    }

    pub fn warn(self, text: impl Into<Message>) {
        self.post(Notice { topic: LAST_ACTION, text: text.into(), is_warning: true, action: None });
    }

    /// An error in the units that are shown.
    pub fn explain(self, error: &Error) -> Message {
        error.message(self.system.get_untracked())
    }

    pub fn withdraw(self, topic: &str) {
        if self.notices.with_untracked(|notices| notices.iter().any(|notice| notice.topic == topic)) {
            self.notices.update(|notices| notices.retain(|notice| notice.topic != topic));
        }
    }

    pub fn file_name(self, title: impl Into<Message>, extension: &str) -> String {
        self.project.with_untracked(|project| export::file_name(project, &words(title), extension))
    }

    pub fn download(self, title: impl Into<Message>, extension: &str, bytes: &[u8]) {
        with_host(|host| host.download(&self.file_name(title, extension), bytes));
    }

    pub fn download_project(self) {
        self.download(Text::EMPTY, "midden.json", self.project.get_untracked().to_json().as_bytes());
    }

    pub fn download_csv(self, table: &Table) {
        self.download(
            &table.title,
            "csv",
            &export::csv(table, self.system.get_untracked(), self.csv_mark.get_untracked(), &language()),
        );
    }
}
