//! Runs a [`Job`] in a worker, with progress and cancel.

use super::{debounce::Debounce, text::in_words};
use crate::{
    api::jobs::{Job, crashed, read_reply},
    base::error::{Error, Result},
    ui::host::with_host,
};
use leptos::prelude::*;
use std::sync::Arc;
use wasm_bindgen::prelude::*;

/// Told the job's reply, or else why the worker crashed.
type OnDone = Closure<dyn Fn(Option<String>, String)>;
type Finish = Box<dyn Fn(&str) -> Result<()>>;

/// The job under way. Dropping it stops the worker, so a stale result can never arrive.
struct Running {
    cancel: js_sys::Function,
    _callbacks: (Closure<dyn Fn(f64)>, OnDone),
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.cancel.call0(&JsValue::NULL);
    }
}

/// The state of a job, whatever it gives.
#[derive(Clone, Copy)]
pub struct Activity {
    /// From 0 to 1 while a job is waiting or running.
    pub progress: RwSignal<Option<f64>>,
    /// Why the latest job gave no result.
    pub error: RwSignal<Option<Error>>,
    pub is_cancelled: RwSignal<bool>,
    running: StoredValue<Option<Running>, LocalStorage>,
    pause: Debounce,
    again: Trigger,
}

impl Activity {
    fn stop(self) {
        self.pause.cancel();
        self.running.set_value(None);
        self.progress.set(None);
    }

    pub fn cancel(self) {
        self.stop();
        self.is_cancelled.set(true);
    }

    fn reset(self) {
        self.stop();
        self.is_cancelled.set(false);
        self.error.set(None);
    }

    fn start(self, name: &'static str, input: &str, file: Option<&web_sys::Blob>, finish: Finish) {
        self.reset();
        self.progress.set(Some(0.0));
        let on_progress = Closure::new(move |share| self.progress.set(Some(share)));
        let on_done = Closure::new(move |reply: Option<String>, crash: String| {
            self.error.set(reply.map_or_else(|| Err(crashed(name, &crash)), |reply| finish(&reply)).err());
            self.progress.set(None);
        });
        let cancel =
            with_host(|host| host.start_job(name, input, file, on_progress.as_ref(), on_done.as_ref()));
        self.running.set_value(cancel.map(|cancel| Running { cancel, _callbacks: (on_progress, on_done) }));
    }
}

/// Runs one job at a time: starting another cancels the one before.
pub struct Runner<J: Job> {
    /// The latest result. It stays while the next is worked out, and if that fails.
    pub output: RwSignal<Option<Arc<J::Output>>>,
    pub activity: Activity,
}

impl<J: Job> Clone for Runner<J> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<J: Job> Copy for Runner<J> {}

impl<J: Job> Runner<J> {
    pub fn new() -> Self {
        let activity = Activity {
            progress: RwSignal::new(None),
            error: RwSignal::new(None),
            is_cancelled: RwSignal::new(false),
            running: StoredValue::new_local(None),
            pause: Debounce::new(),
            again: Trigger::new(),
        };
        Self { output: RwSignal::new(None), activity }
    }

    /// Runs whatever `wanted` gives, again after each pause in the signals that it reads.
    pub fn following(wanted: impl Fn() -> Option<J> + 'static) -> Self {
        let runner = Self::new();
        let activity = runner.activity;
        Effect::new(move |has_run: Option<()>| {
            activity.again.track();
            let job = wanted();
            activity.reset();
            match job {
                Some(job) => {
                    activity.progress.set(Some(0.0));
                    activity
                        .pause
                        .after(if has_run.is_some() { 150 } else { 0 }, move || runner.start(&job, None));
                }
                None => runner.output.set(None),
            }
        });
        runner
    }

    /// The worker reads `file` itself, so its bytes never pass through the page.
    pub fn start(self, job: &J, file: Option<&web_sys::Blob>) {
        let finish =
            move |reply: &str| read_reply::<J>(reply).map(|output| self.output.set(Some(Arc::new(output))));
        self.activity.start(J::NAME, &serde_json::to_string(job).unwrap_or_default(), file, Box::new(finish));
    }
}

/// A job's progress with a Cancel button, or why it stopped. Its height does not change as it runs.
#[component]
pub fn JobStatus(activity: Activity, #[prop(into)] label: String) -> impl IntoView {
    let is_running = Memo::new(move |_| activity.progress.get().is_some());
    let state = move || {
        if is_running.get() {
            view! {
                <span>{label.clone()} "…"</span>
                <progress aria-label=label.clone() value=move || activity.progress.get()></progress>
                <button type="button" on:click=move |_| activity.cancel()>{tr!("Cancel")}</button>
            }
            .into_any()
        } else if activity.is_cancelled.get() {
            view! { <span>{tr!("Cancelled. Any results shown are out of date.")}</span> <button type="button" on:click=move |_| activity.again.notify()>{tr!("Run again")}</button> }.into_any()
        } else {
            activity
                .error
                .get()
                .map(|error| view! { <p class="notice warning">{in_words(&error)}</p> })
                .into_any()
        }
    };
    view! { <div class="job" role="status">{state}</div> }
}
