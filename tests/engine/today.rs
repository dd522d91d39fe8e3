//! `as_of` sets the default years, and the years shown change no result.

use crate::support::*;
use midden::ForecastOptions;
use serde_json::{Value, json};

fn site(changes: Value) -> Value {
    with(
        &json!({ "waste": steady(2005..2036, 146_000.0), "models": [{ "kind": "landgem" }], "as_of": 2026 }),
        changes,
    )
}

#[test]
fn a_plant_is_built_next_year_unless_wells_or_gas_come_later() {
    let built = |changes| midden::appraise(&project(&site(changes))).unwrap().years[0];
    assert_eq!(built(json!({})), 2027);
    assert_eq!(built(json!({ "wells_from": "never" })), 2027);
    assert_eq!(built(json!({ "wells_from": 2032 })), 2031);
    assert_eq!(built(json!({ "waste": steady(1850..1860, 1e5) })), 2027);
    assert_eq!(built(json!({ "waste": steady(2040..2041, 1e6) })), 2040);
}

#[test]
fn a_portfolio_describes_this_year() {
    let sites = json!([{ "name": "Old", "waste": steady(1950..1951, 1e5) }]);
    assert_eq!(midden::portfolio(&project(&site(json!({ "sites": sites })))).unwrap().year, 2026);
}

#[test]
fn the_years_shown_change_no_result() {
    for kind in kinds() {
        let whole = site(json!({ "models": [{ "kind": kind }], "wells_from": 2010, "capped_from": 2037 }));
        let short = with(&whole, json!({ "last_year": 2019 }));
        let [long_run, short_run] = [&whole, &short].map(|site| estimate(site.clone()).models.remove(0));
        assert_eq!(short_run.emitted_methane_t, long_run.emitted_methane_t[..15]);
        assert_eq!(short_run.lifetime_methane_t, long_run.lifetime_methane_t);
        let [long_band, short_band] = [&whole, &short].map(|site| {
            midden::forecast(&project(site), ForecastOptions::default().draws(64))
                .unwrap()
                .collected_methane_t
                .p50
        });
        assert_eq!(short_band, long_band[..15], "{kind}");
        let [long_plant, short_plant] =
            [&whole, &short].map(|site| midden::appraise(&project(site)).unwrap().cash_flow);
        assert_eq!(short_plant, long_plant);
    }
}
