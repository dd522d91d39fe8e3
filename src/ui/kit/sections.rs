//! Draws the engine's sections. A block keeps its place, its canvas and its open folds as values change.

use super::{
    Card, Fold, FoldKey, Printed,
    chart::ChartView,
    diagram::DiagramView,
    fold::group_folds,
    in_words,
    plot::PlotView,
    table::{FoldedTable, TableView},
    timeline::TimelineView,
    tornado::TornadoView,
    unbroken,
};
use crate::{
    base::{error::Result, message::Message},
    engine::{plant::spread::Verdict, study::Study},
    present::{Block, Figure, Section, YearFrame},
    project::Project,
    ui::{store::store, words::words},
};
use leptos::prelude::*;
use std::mem::discriminant;

/// Sections that follow the project. While `of` fails, the last good ones stay, marked out of date.
#[component]
pub fn Results<F: Fn(&Project, &Study) -> Result<Vec<Section>> + Send + Sync + 'static>(
    of: F,
) -> impl IntoView {
    let last_run = store().last_run;
    results(Signal::derive(move || {
        last_run.with(|last_run| last_run.as_ref().map(|last_run| of(&last_run.project, &last_run.study)))
    }))
}

fn results(built: Signal<Option<Result<Vec<Section>>>>) -> AnyView {
    let outcome = Memo::new(move |last: Option<&(Vec<Section>, Option<String>)>| match built.get() {
        Some(Err(error)) => (last.map(|last| last.0.clone()).unwrap_or_default(), Some(in_words(&error))),
        built => (built.and_then(Result::ok).unwrap_or_default(), None),
    });
    let banner = move || {
        let (sections, cause) = &*outcome.read();
        let lead =
            if sections.is_empty() { tr!("No results yet.") } else { tr!("These results are out of date.") };
        cause.clone().map(
            |cause| view! { <p class="notice warning"><span><strong>{lead} " "</strong> {cause}</span></p> },
        )
    };
    view! {
        <div class="staleness" role="status">{banner}</div>
        <Sections sections=Memo::new(move |_| outcome.read().0.clone()) />
    }
    .into_any()
}

#[component]
pub fn Sections(
    #[prop(into)] sections: Signal<Vec<Section>>,
    /// Sections past this many start folded, unless they warn or the user entered something for them.
    #[prop(default = usize::MAX)]
    most: usize,
) -> impl IntoView {
    let card = move |index: usize| {
        let title = Memo::new(move |_| {
            sections.read().get(index).map(|section| words(&section.title)).unwrap_or_default()
        });
        let blocks = Signal::derive(move || {
            sections.read().get(index).map(|section| section.blocks.clone()).unwrap_or_default()
        });
        let anchor = Memo::new(move |_| sections.read().get(index).and_then(|section| section.anchor));
        group_folds(Memo::new(move |_| {
            FoldKey::of(sections.read().get(index).map(|section| section.title.id()))
        }));
        if index < most {
            return view! { <Card title anchor><Blocks blocks /></Card> }.into_any();
        }
        let warns = Signal::derive(move || sections.read().get(index).is_some_and(Section::has_warnings));
        let open = Signal::derive(move || sections.read().get(index).is_some_and(Section::has_used_fold));
        view! { <Fold class="fold card" is_card=true title open key=FoldKey::default() faulty=warns><Blocks blocks /></Fold> }.into_any()
    };
    let is_started = store().is_started;
    // The first frame ends with the first section that has a chart.
    let count = move || {
        let (sections, is_started) = (sections.read(), is_started.get());
        let has_chart =
            |section: &Section| section.blocks.iter().any(|block| matches!(block, Block::Chart(_)));
        sections.iter().position(has_chart).filter(|_| !is_started).map_or(sections.len(), |index| index + 1)
    };
    view! { <For each=move || 0..count() key=|index| *index children=card /> }
}

#[component]
pub fn Blocks(
    #[prop(into)] blocks: Signal<Vec<Block>>,
    /// They are not of the open project, so its years do not apply to them.
    #[prop(optional)]
    foreign: bool,
) -> impl IntoView {
    let frame: Signal<YearFrame> = if foreign { Signal::default() } else { store().year_frame.into() };
    let blocks = Memo::new_with_compare(
        move |_| {
            let mut blocks = blocks.get();
            frame.get().cut(&mut blocks);
            blocks
        },
        |_, _| true,
    );
    let kinds = Memo::new(move |_| blocks.read().iter().map(discriminant).enumerate().collect::<Vec<_>>());
    view! { <For each=move || kinds.get() key=|kind| *kind children=move |(index, _)| block(blocks, index, frame) /> }
}

/// A block is known by its title, and among those with the same title by its turn.
fn fold_key(blocks: &[Block], index: usize) -> FoldKey {
    let id = |block: &Block| (discriminant(block), block.fold_title().map(Message::id));
    let own = blocks.get(index).map(id);
    FoldKey::of((own, blocks.iter().take(index).filter(|block| Some(id(block)) == own).count()))
}

fn block(blocks: Memo<Vec<Block>>, index: usize, frame: Signal<YearFrame>) -> AnyView {
    // A block that has gone keeps its last value for the moment before it is removed.
    macro_rules! follow {
        ($first:expr, $pattern:pat => $part:expr) => {{
            let first = $first;
            Memo::new(move |last: Option<&_>| match blocks.read().get(index) {
                Some($pattern) => $part.clone(),
                _ => last.unwrap_or(&first).clone(),
            })
        }};
    }
    group_folds(Memo::new(move |_| fold_key(&blocks.read(), index)));
    let is_printed = use_context::<Printed>().is_some();
    let list = |class: &'static str, items: Memo<Vec<Message>>| {
        (move || (!items.read().is_empty()).then(|| view! { <ul class=class>{items.get().into_iter().map(|item| view! { <li>{unbroken(&words(item))}</li> }).collect_view()}</ul> })).into_any()
    };
    let Some(first) = blocks.read_untracked().get(index).cloned() else { return ().into_any() };
    match first {
        Block::Verdict(text) => {
            let text = follow!(text, Block::Verdict(text) => text);
            view! { <p class="verdict">{move || unbroken(&words(text.get()))}</p> }.into_any()
        }
        Block::Judgement(verdict, text) => {
            let (verdict, text) = (
                follow!(verdict, Block::Judgement(verdict, _) => verdict),
                follow!(text, Block::Judgement(_, text) => text),
            );
            let state = move || match verdict.get() {
                Verdict::LikelyPays => "pays",
                Verdict::TooCloseToCall => "close",
                Verdict::LikelyLoses => "loses",
            };
            view! { <p class="verdict" data-verdict=state>{move || unbroken(&words(text.get()))}</p> }
                .into_any()
        }
        Block::Plot(plot) => view! { <PlotView plot=follow!(plot, Block::Plot(plot) => plot) /> }.into_any(),
        Block::Tornado(tornado) => {
            view! { <TornadoView tornado=follow!(tornado, Block::Tornado(tornado) => tornado) /> }.into_any()
        }
        Block::Diagram(diagram) => {
            view! { <DiagramView diagram=follow!(diagram, Block::Diagram(diagram) => diagram) /> }.into_any()
        }
        Block::Folded { title, is_used, blocks: inner } => {
            let title = follow!(title, Block::Folded { title, .. } => title);
            let title = Memo::new(move |_| words(title.get()));
            let open = follow!(is_used, Block::Folded { is_used, .. } => is_used);
            let inner = follow!(inner, Block::Folded { blocks, .. } => blocks);
            let body = move || view! { <Blocks blocks=inner /> }.into_any();
            if is_printed {
                view! { <div class="method"><h3>{title}</h3> {body()}</div> }.into_any()
            } else {
                view! { <Fold title open anchor="details">{body()}</Fold> }.into_any()
            }
        }
        Block::Figures(figures) => {
            view! { <Figures figures=follow!(figures, Block::Figures(figures) => figures) /> }.into_any()
        }
        Block::Chart(chart) => {
            view! { <ChartView chart=follow!(chart, Block::Chart(chart) => chart) frame /> }.into_any()
        }
        Block::Timeline(timeline) => {
            view! { <TimelineView timeline=follow!(timeline, Block::Timeline(timeline) => timeline) /> }
                .into_any()
        }
        Block::Notes(notes) => list("notes", follow!(notes, Block::Notes(notes) => notes)),
        Block::Explanation(notes) => {
            let notes = follow!(notes, Block::Explanation(notes) => notes);
            if is_printed {
                return list("notes", notes);
            }
            view! {
                <Show when=move || !notes.read().is_empty()>
                    <Fold title=tr!("Notes") anchor="notes">{list("notes", notes)}</Fold>
                </Show>
            }
            .into_any()
        }
        Block::Warnings(warnings) => {
            list("warnings", follow!(warnings, Block::Warnings(warnings) => warnings))
        }
        Block::Details(table) if !is_printed => {
            let table = follow!(table, Block::Details(table) => table);
            view! { <FoldedTable title=Memo::new(move |_| words(&table.read().title)) table /> }.into_any()
        }
        Block::Table(table) | Block::Details(table) => {
            view! { <TableView table=follow!(table, Block::Table(table) | Block::Details(table) => table) /> }
                .into_any()
        }
        Block::Method { title, equations, notes, values } => {
            let title = follow!(title, Block::Method { title, .. } => title);
            let title = Memo::new(move |_| words(title.get()));
            let equations = follow!(equations, Block::Method { equations, .. } => equations);
            let notes = follow!(notes, Block::Method { notes, .. } => notes);
            let values = follow!(values, Block::Method { values, .. } => values);
            let has_values = Memo::new(move |_| values.read().rows() > 0);
            let body = move || view! { {list("equations", equations)} {list("notes", notes)} <Show when=move || has_values.get()><TableView table=values /></Show> };
            if is_printed {
                view! { <div class="method"><h3>{title}</h3> {body()}</div> }.into_any()
            } else {
                view! { <Fold title anchor="method">{body()}</Fold> }.into_any()
            }
        }
    }
}

#[component]
pub fn Figures(#[prop(into)] figures: Signal<Vec<Figure>>) -> impl IntoView {
    let figure = |figure: Figure| {
        let (value, unit) = value_and_unit(words(figure.value), words(figure.unit));
        view! {
            <div>
                <dt>{words(figure.label)}</dt>
                <dd><span class="value">{value}</span> " " <span class="unit">{unit}</span> " " <span class="note">{unbroken(&words(figure.note))}</span></dd>
            </div>
        }
    };
    view! { <dl class="figures">{move || figures.get().into_iter().map(figure).collect_view()}</dl> }
}

/// Words after a value's last digit, as in `$1.25 million`, are set small like a unit, so that it stays on one line.
fn value_and_unit(mut value: String, unit: String) -> (String, String) {
    let after_digits = value.rfind(|symbol: char| symbol.is_ascii_digit()).map(|last| last + 1);
    match after_digits.filter(|end| unit.is_empty() && value[*end..].contains(char::is_alphabetic)) {
        Some(end) => {
            let words = value.split_off(end);
            (value, words.trim_start().to_owned())
        }
        None => (value, unit),
    }
}
