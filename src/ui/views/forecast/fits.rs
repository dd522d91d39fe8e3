//! The ranking of the fitted models, and one fit with the button that adopts it.

use crate::{
    api::jobs::{CalibrationJob, Job},
    base::error::Result,
    present::forecast::{fit_section, ranking_section},
    ui::{
        kit::{Blocks, Card, JobStatus, Picker, Runner, Sections},
        store::{LAST_ACTION, Notice, store},
        words::words,
    },
};
use leptos::prelude::*;
use std::sync::Arc;

/// Whether the latest job failed or was cancelled, which leaves an earlier result on show.
pub fn is_stale<J: Job>(runner: Runner<J>) -> bool {
    runner.activity.is_cancelled.get() || runner.activity.error.read().is_some()
}

/// The outcome of the latest job, once it has one.
pub fn finished<J: Job>(runner: Runner<J>) -> Option<Result<Arc<J::Output>>> {
    if runner.activity.progress.get().is_some() || runner.activity.is_cancelled.get() {
        return None;
    }
    runner.activity.error.get().map(Err).or_else(|| runner.output.get().map(Ok))
}

#[component]
pub fn Fits(runner: Runner<CalibrationJob>) -> impl IntoView {
    let store = store();
    let ranking =
        Memo::new(move |_| Vec::from_iter(runner.output.get().map(|result| ranking_section(&result))));
    let names = Memo::new(move |_| {
        let output = runner.output.get();
        output.iter().flat_map(|result| &result.fits).map(|fit| fit.name.clone()).collect::<Vec<_>>()
    });
    let options = Memo::new(move |_| {
        names
            .read()
            .iter()
            .enumerate()
            .map(|(rank, name)| (rank.to_string(), words(name)))
            .collect::<Vec<_>>()
    });
    // The best fit is shown until another is picked. The pick is kept by name, since a new fit may change the ranks.
    let picked = RwSignal::new(None);
    let pick = move |rank: String| {
        picked.set(rank.parse().ok().and_then(|rank: usize| names.read_untracked().get(rank).cloned()));
    };
    let rank = Memo::new(move |_| {
        names.read().iter().position(|name| Some(name) == picked.read().as_ref()).unwrap_or(0)
    });
    let fit = Memo::new(move |_| runner.output.get()?.fits.get(rank.get()).cloned());
    let section = Memo::new(move |_| {
        Some(fit_section(&*runner.output.get()?, fit.read().as_ref()?, store.system.get()))
    });
    let title =
        Memo::new(move |_| section.read().as_ref().map(|section| words(&section.title)).unwrap_or_default());
    let blocks = Memo::new(move |_| section.get().map(|section| section.blocks).unwrap_or_default());

    let is_adopted = Memo::new(move |_| fit.read().as_ref().is_some_and(|fit| fit.is_adopted()));
    // A fit of an earlier project must not be written into this one.
    let can_adopt = move || !is_adopted.get() && matches!(finished(runner), Some(Ok(_)));
    let adopt = move |_| {
        let Some(fit) = fit.get_untracked().filter(|_| untrack(can_adopt)) else { return };
        store.edit(|project| fit.adopt(project));
        let text = msg!("{model} is now the first model, with its fitted values.", model = &fit.name);
        store.post(Notice {
            topic: LAST_ACTION,
            text,
            is_warning: false,
            action: Some((text!("Undo the fit"), Arc::new(move || store.undo()))),
        });
    };
    view! {
        <JobStatus activity=runner.activity label=tr!("Fitting the models") />
        <div class="job-results" class:stale=move || is_stale(runner)>
            <Sections sections=ranking />
            <Show when=move || fit.read().is_some()>
                <Card title>
                    <div class="toolbar">
                        <Show when=move || { names.read().len() > 1 }>
                            <Picker label=tr!("Fit to show") options value=Signal::derive(move || rank.get().to_string()) on_pick=pick />
                        </Show>
                        // Not `disabled`, which would drop the keyboard's focus as soon as it was pressed.
                        <button type="button" class="primary adopt" disabled=store.is_read_only() aria-disabled=move || (!can_adopt()).to_string() on:click=adopt>
                            {move || if is_adopted.get() { tr!("This fit is in use") } else { tr!("Adopt this fit") }}
                        </button>
                    </div>
                    <Blocks blocks />
                </Card>
            </Show>
        </div>
    }
}
