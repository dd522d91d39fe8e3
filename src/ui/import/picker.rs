//! The options of one decision: a list, with search if it is long and with ticks if it takes several.

use crate::{
    import::{ALL, Control, fold},
    ui::{
        kit::{Picker, Tick},
        words::words,
    },
};
use leptos::prelude::*;
use std::collections::BTreeSet;

/// The picker's entries for no answer yet, and for ticking several. No cell holds control characters alone.
const UNANSWERED: &str = "\u{1}";
const SEVERAL: &str = "\u{2}";
const SEARCH_FROM: usize = 20;
const MOST_SHOWN: usize = 200;

pub fn picker(
    control: Memo<Control>,
    chosen: RwSignal<Vec<String>>,
    answer: Callback<Vec<String>>,
    [label, id, described_by]: [String; 3],
) -> AnyView {
    let (wants_ticks, search) = (RwSignal::new(false), RwSignal::new(String::new()));
    let all = Memo::new(move |_| {
        let options = control.get().options.into_iter().map(|(value, label)| (value, words(label)));
        options.collect::<Vec<_>>()
    });
    let matches = Memo::new(move |_| {
        let wanted = fold(&search.read());
        let fits = |(value, label): &&(String, String)| {
            value != ALL && (wanted.is_empty() || fold(label).contains(&wanted))
        };
        all.read().iter().filter(fits).cloned().collect::<Vec<_>>()
    });
    let shown = move || matches.read().iter().take(MOST_SHOWN).cloned().collect::<Vec<_>>();
    let is_ticking = Memo::new(move |_| wants_ticks.get() || chosen.read().len() > 1);
    let value = Signal::derive(move || match is_ticking.get() {
        true => SEVERAL.to_owned(),
        false => chosen.read().first().map_or(UNANSWERED, String::as_str).to_owned(),
    });
    let options = Memo::new(move |_| {
        let (mut options, value) = (shown(), value.get());
        let is_missing = options.iter().all(|(own, _)| *own != value);
        options.extend(
            all.read().iter().filter(|(own, _)| own == ALL || (is_missing && *own == value)).cloned(),
        );
        let is_undated = control.with(|control| control.key == "date_column" && !control.is_open());
        let prompt = if is_undated { tr!("No column") } else { tr!("Choose…") };
        let prompt = chosen.read().is_empty().then(|| (UNANSWERED.to_owned(), prompt));
        let several = (control.read().takes_many && all.read().len() > 1)
            .then(|| (SEVERAL.to_owned(), tr!("Several…")));
        prompt.into_iter().chain(options).chain(several).collect::<Vec<_>>()
    });
    let on_pick = move |value: String| {
        wants_ticks.set(value == SEVERAL);
        if value != SEVERAL && value != UNANSWERED {
            answer.run(vec![value]);
        }
    };
    let tick = move |(value, label): (String, String)| {
        let own = value.clone();
        let on_tick = move |is_on: bool| {
            let ticked: BTreeSet<String> = chosen.get_untracked().into_iter().collect();
            let is_ticked = |value: &String| {
                if *value == own { is_on } else { ticked.contains(value) || ticked.contains(ALL) }
            };
            let values = all.get_untracked().into_iter().map(|(value, _)| value);
            answer.run(values.filter(|value| value != ALL && is_ticked(value)).collect());
            wants_ticks.set(true);
        };
        let ticked =
            Signal::derive(move || chosen.read().iter().any(|chosen| *chosen == value || chosen == ALL));
        view! { <Tick label ticked on_tick /> }
    };
    let name = StoredValue::new(label.clone());
    let ticks = move || {
        let ticks = is_ticking.get().then(|| shown().into_iter().map(tick).collect_view());
        ticks.map(|ticks| view! { <div class="import-ticks" role="group" aria-label=name.get_value()>{ticks}</div> })
    };
    let found = move || match matches.read().len() {
        count if count > MOST_SHOWN => {
            tr!(
                "The first {shown} of {count} entries are listed. Search to see the others.",
                shown = MOST_SHOWN,
                count
            )
        }
        _ if search.read().is_empty() => String::new(),
        count => words(plural!(count, "{n} entry matches. Press Enter to choose it.", "{n} entries match.")),
    };
    let take_only_match = move |event: web_sys::KeyboardEvent| {
        if let ("Enter", [(value, _)]) = (event.key().as_str(), &matches.get_untracked()[..]) {
            on_pick(value.clone());
        }
    };
    let is_long = Memo::new(move |_| all.read().len() > SEARCH_FROM);
    let search_box = move || {
        is_long.get().then(|| view! {
            <input type="search" class="import-search" placeholder=tr!("Search the list") aria-label=tr!("Search the list")
                on:input=move |event| search.set(event_target_value(&event)) on:keydown=take_only_match />
            <p class="hint import-search" aria-live="polite">{found}</p>
        })
    };
    view! { <Picker id label described_by options value on_pick /> {search_box} {ticks} }.into_any()
}
