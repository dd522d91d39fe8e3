//! Picks the project's currency.

use crate::{
    base::{currency::Currency, message::verbatim, sorting::SharedSort},
    document::Place,
    engine::{
        countries::Country,
        plant::{
            money::{CURRENCY, EXCHANGE_RATE, lenient_exchange, read_exchange},
            settings::has_entered_money,
        },
    },
    ui::{
        kit::{ParamForm, Picker, element_id, named_in_order},
        store::store,
    },
};
use leptos::prelude::*;

#[component]
pub fn CurrencyFields() -> impl IntoView {
    let (store, id) = (store(), element_id());
    let value = Memo::new(move |_| {
        store.with_document(|document| lenient_exchange(&document.project.finance)).currency.code().to_owned()
    });
    let own = Memo::new(move |_| Currency::of_country(Country::of(&store.project.read())?.code()));
    let all = named_in_order("currency", Currency::all().map(|currency| currency.code().to_owned()));
    let options = Memo::new(move |_| {
        let first = [own.get(), Some(Currency::USD)];
        let place =
            |code: &str| first.iter().position(|known| known.is_some_and(|known| known.code() == code));
        let mut options = all.clone();
        options.order_by_key(|(code, _)| place(code).unwrap_or(first.len()));
        let label = |(code, name): (String, String)| {
            let label = tr!("{name} ({code})", name = verbatim(name), code = verbatim(&code));
            (code, label)
        };
        options.into_iter().map(label).collect::<Vec<_>>()
    });
    let pick = move |code: String| {
        store.change(None, |document| {
            document.set(Place::Finance, CURRENCY, Some(code.as_str().into()));
            document.set(Place::Finance, EXCHANGE_RATE, None);
        });
        if store.with_document(|document| has_entered_money(&document.project)) {
            let currency = verbatim(code);
            store.tell(msg!(
                "The prices and quotes that you entered are not converted. Enter them in {currency}.",
                currency
            ));
        }
    };
    view! {
        <div class="form">
            <div class="field currency">
                <label for=id.clone()>{tr!("Currency")}</label>
                <Picker id label=tr!("Currency") options value on_pick=pick />
            </div>
        </div>
        <ParamForm place=Place::Finance read=|form, _| read_exchange(form) asks=|_, _| true />
    }
}
