//! The sites as a table that can be sorted, searched and paged.

use super::members::Chosen;
use crate::{
    api::jobs::PortfolioJob,
    present::{Table, forecast::SiteRanking},
    ui::{
        kit::{Card, Icon, Picker, Runner},
        store::store,
        views::forecast::fits::finished,
        words::{language, words},
    },
};
use leptos::prelude::*;

const PAGE_ROWS: usize = 25;

#[component]
pub fn RankingCard(
    runner: Runner<PortfolioJob>,
    year: RwSignal<Option<i32>>,
    chosen: Chosen,
) -> impl IntoView {
    let (store, portfolio, open) = (store(), runner.output, chosen.opener());
    let (ranking, wanted_page) = (RwSignal::new(SiteRanking::default()), RwSignal::new(0_usize));
    let order = Memo::new(move |_| {
        portfolio.get().map(|portfolio| ranking.read().order(&portfolio)).unwrap_or_default()
    });
    let last_page = Memo::new(move |_| order.read().len().saturating_sub(1) / PAGE_ROWS);
    let page = Memo::new(move |_| wanted_page.get().min(last_page.get()));
    let shown =
        Memo::new(move |_| order.read().chunks(PAGE_ROWS).nth(page.get()).unwrap_or_default().to_vec());
    let table_of = move |places: &[usize]| {
        portfolio.get().map(|portfolio| SiteRanking::table(&portfolio, places)).unwrap_or_default()
    };
    let table: Memo<Table> = Memo::new(move |_| table_of(&shown.read()));
    let title = Memo::new(move |_| words(&table.read().title));

    let heading = move |column: usize| {
        let sort = move || {
            let ranking = ranking.read();
            (ranking.column == column).then_some(if ranking.is_descending {
                "descending"
            } else {
                "ascending"
            })
        };
        let label = move || {
            let table = table.read();
            let column = table.columns.get(column)?;
            Some(
                view! { {words(&column.label)} " " <span class="unit">{words(column.unit.symbol(store.system.get()))}</span> },
            )
        };
        let choose = move |_| {
            ranking.update(|ranking| ranking.choose(column));
            wanted_page.set(0);
        };
        view! { <th scope="col" class:text=column == 0 aria-sort=sort><button type="button" class="plain" on:click=choose>{label}</button></th> }
    };
    let rows = move || {
        let mut columns: Vec<_> = table
            .read()
            .columns
            .iter()
            .map(|column| column.written(store.system.get(), &language()).into_iter())
            .collect();
        let row = |place: usize| {
            let mut texts = columns.iter_mut().map(|column| column.next().unwrap_or_default());
            // While the list is being worked out again, its places may not be the portfolio's.
            let visit = move |_| {
                let index = untrack(|| Some(finished(runner)?.ok()?.sites.get(place)?.index));
                index.into_iter().for_each(|index| open.run(index));
            };
            let name = texts.next();
            view! {
                <tr>
                    <th scope="row" class="text"><button type="button" class="plain" on:click=visit>{name}</button></th>
                    {texts.map(|text| view! { <td>{text}</td> }).collect_view()}
                </tr>
            }
        };
        shown.get().into_iter().map(row).collect_view()
    };
    let years = Memo::new(move |_| {
        let output = portfolio.get();
        output
            .iter()
            .flat_map(|portfolio| &portfolio.years)
            .map(|year| (year.to_string(), year.to_string()))
            .collect::<Vec<_>>()
    });
    let shown_year = Signal::derive(move || {
        let worked_out = portfolio.get().map(|portfolio| portfolio.year);
        let year = if finished(runner).is_some() { worked_out } else { year.get().or(worked_out) };
        year.map(|year| year.to_string()).unwrap_or_default()
    });
    let position = move || {
        let (before, all) = (page.get() * PAGE_ROWS, order.read().len());
        if all == 0 {
            return tr!("No site's name has that in it.");
        }
        tr!("{first} to {last} of {all}", first = before + 1, last = before + shown.read().len(), all)
    };
    let search = move |event| {
        ranking.write().search = event_target_value(&event);
        wanted_page.set(0);
    };
    view! {
        <Card title=tr!("Ranking")>
            <div class="toolbar ranking-tools">
                <label>{tr!("Find")} " " <input type="search" aria-label=tr!("Find a site") on:input=search /></label>
                <label>{tr!("Year")} " " <Picker label=tr!("Year of the ranking") options=years value=shown_year on_pick=move |picked: String| year.set(picked.parse().ok()) /></label>
            </div>
            <div class="block-head">
                <h3>{title}</h3>
                <button type="button" class="plain export" aria-label=move || tr!("Download CSV: {title}", title = &table.read().title) on:click=move |_| store.download_csv(&untrack(|| table_of(&order.read())))>
                    {Icon::DOWNLOAD.draw()} {tr!("CSV")}
                </button>
            </div>
            <div class="table-scroll ranking" role="group" aria-label=title tabindex="0">
                <table class="data">
                    <thead><tr>{(0..table.read_untracked().columns.len()).map(heading).collect_view()}</tr></thead>
                    <tbody>{rows}</tbody>
                </table>
            </div>
            <div class="toolbar pager">
                <span class="hint" role="status">{position}</span>
                <Show when=move || { last_page.get() > 0 }>
                    <button type="button" aria-disabled=move || (page.get() == 0).to_string() on:click=move |_| wanted_page.set(page.get_untracked().saturating_sub(1))>{tr!("Previous")}</button>
                    <button type="button" aria-disabled=move || (page.get() == last_page.get()).to_string() on:click=move |_| wanted_page.set(page.get_untracked() + 1)>{tr!("Next")}</button>
                </Show>
            </div>
        </Card>
    }
}
