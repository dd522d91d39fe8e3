use super::{returns::*, *};
use crate::{
    engine::plant::{
        basis::AppraisalBasis,
        case::Case,
        compare::ranking,
        spread::{DrawnPlant, Spread},
    },
    project::{
        Project,
        form::{Form, Settings},
    },
};

fn terms(settings: Settings) -> FinanceTerms {
    Form::read("", &settings, FinanceTerms::read).unwrap().0
}

fn cash_flow(capital: f64, earnings: &[f64], terms: &FinanceTerms) -> Vec<CashYear> {
    let mut by_year = vec![0.0; earnings.len() + 1];
    by_year[0] = capital;
    let years = financing(&by_year, terms).into_iter().zip([0.0].iter().chain(earnings));
    years.map(|(year, earned)| year.with_earnings(*earned, terms.tax)).collect()
}

fn column(file: &str, name: &str) -> Vec<f64> {
    let mut reader =
        csv::Reader::from_path(format!("{}/tests/data/{file}.csv", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let index = reader.headers().unwrap().iter().position(|heading| heading == name).unwrap();
    reader.records().filter_map(|row| row.unwrap()[index].parse().ok()).collect()
}

/// The thesis's microturbine earnings rest on a negative O&M rate, so they are rebuilt here from its
/// published output, and only the loan and the tax are Midden's.
#[test]
fn loan_and_tax_give_the_published_microturbine_cash_flows() {
    let net_kwh = column("chunga_electricity", "bioreactor_microturbine_kwh");
    let rate = 0.0736 - 0.0094 * (net_kwh[14] / 0.83 / 0.93 / 8760.0).ln();
    assert!(rate < 0.0);
    let earned = |(year, net): (i32, &f64)| {
        let gross = net / 0.83;
        let blowers = gross / 0.93 * 14_000.0 / 506.0 * 0.002;
        (net - blowers) * 0.05 * 1.01_f64.powi(year)
            - rate * gross * 1.05_f64.powi(13 + year)
            - 31_100.0 * 1.05_f64.powi(6 + year)
    };
    let earnings: Vec<f64> = (0..10).zip(&net_kwh).map(earned).collect();
    for (name, down) in [("microturbine_private", 1.0), ("microturbine_financed", 0.2)] {
        let terms = terms(Settings::default().with("tax_rate", 0.35).with("down_payment", down));
        let (cash, published) =
            (cash_flow(4_706_797.0, &earnings, &terms), column("chunga_cash_flows", name));
        assert_eq!(cash.len(), published.len());
        for (year, expected) in cash.iter().zip(published) {
            assert!((year.net - expected).abs() <= 2.0, "{name}: {}, not {expected}", year.net);
        }
    }
}

#[test]
fn any_loan_is_worth_what_was_borrowed_at_its_own_rate() {
    for (interest, years) in [(0.0, 4), (1e-18, 4), (0.11, 1), (0.11, 6), (0.11, 7), (0.3, 100)] {
        let loan = Settings::default()
            .with("down_payment", 0.25)
            .with("interest_rate", interest)
            .with("loan_years", years);
        let cash = cash_flow(1100.0, &[0.0; 5], &terms(loan.with("grant", 100)));
        assert!((npv(cash.iter().map(|year| year.loan_payment), interest) - 750.0).abs() < 1e-9);
        assert_eq!((cash[0].invested, cash[5].depreciation), (250.0, 200.0));
    }
}

#[test]
fn every_rate_of_return_is_found() {
    let expect = |cash: &[f64], expected: &[f64]| {
        let rates = rates_of_return(cash);
        assert_eq!(rates.len(), expected.len(), "{rates:?}");
        assert!(
            rates.iter().zip(expected).all(|(rate, expected)| (rate - expected).abs() < 1e-8),
            "{rates:?}"
        );
    };
    expect(&[-100.0, 0.0, 121.0], &[0.1]);
    expect(&[0.0, -100.0, 50.0, 0.0], &[-0.5]);
    expect(&[-100.0, 230.0, -132.0], &[0.1, 0.2]);
    expect(&[-1.0, 1.1 + 1.1001, -1.1 * 1.1001], &[0.1, 0.1001]);
    expect(&[-1.0, 6.0, -11.0, 6.0], &[0.0, 1.0, 2.0]);
    for none in [&[-100.0, 50.0, -100.0][..], &[-1.0, -1.0], &[1.0, 1.0], &[0.0, 0.0]] {
        expect(none, &[]);
    }
}

#[test]
fn payback_must_last() {
    assert_eq!(payback(&[-100.0, 40.0, 40.0, 40.0]), Some(2.5));
    assert_eq!(payback(&[-100.0, 150.0, -60.0]), None);
    assert_eq!(payback(&[0.0, 1.0]), Some(0.0));
}

fn site(rest: &str) -> Project {
    let text = format!(
        r#"{{ "waste": [{{ "year": 2000, "tonnes": 1e6 }}], "models": [{{ "kind": "landgem" }}], {rest} }}"#
    );
    Project::from_json(&text).unwrap()
}

#[test]
fn the_ranking_is_by_npv_with_misfits_last() {
    let basis = AppraisalBasis::of(&site(r#""plant": { "plant_cost": 1 }"#)).unwrap();
    let cases = ranking(&basis);
    let keys: Vec<_> = cases.iter().map(|case| case.proposal.plant.technology.key).collect();
    assert_eq!((keys[0], &keys[5..]), ("engine", &["turbine", "pipeline_gas"][..]));
    assert!(cases[..5].is_sorted_by(|a, b| a.npv >= b.npv) && !cases[5].fits());
    assert!(
        cases[1..].iter().all(|case| case.costs.items.iter().all(|cost| cost.rule.english() != "Your quote"))
    );
}

#[test]
fn direct_use_is_not_ranked_at_the_price_of_pipeline_gas() {
    let ranked = |key: &str, rest: &str| {
        let basis = AppraisalBasis::of(&site(rest)).unwrap();
        ranking(&basis).iter().find(|case| case.proposal.plant.technology.key == key).unwrap().npv
    };
    let at =
        |price: &str| format!(r#""plant": {{ "technology": "pipeline_gas" }}, "finance": {{ {price} }}"#);
    for price in [r#""gas_price": 25"#, r#""pipeline_gas_price": 25"#] {
        assert_eq!(ranked("direct_use", &at(price)), ranked("direct_use", &at("")));
        assert!(ranked("pipeline_gas", &at(price)) > ranked("pipeline_gas", &at("")));
    }
}

#[test]
fn the_chance_of_a_loss_is_the_share_of_draws_that_lose() {
    let project = site(
        r#""uncertainty": { "draws": 401 }, "plant": { "technology": "flare" }, "finance": { "carbon_price": 6 }"#,
    );
    let basis = AppraisalBasis::with_draws(&project, &mut |_| {}).unwrap();
    let case = Case::chosen(&basis);
    // A flare's NPV is linear in the gas: the model's, plus the margin on each extra tonne.
    let margin = |year: i32| {
        1000.0 / 0.667_148 * (0.0423 * 0.453_592_37e-3 * 28.0 * 6.0 - 0.004 * 0.094 * 1.01_f64.powi(year))
            / 0.028_316_846_592
    };
    let draws =
        crate::engine::forecast::collected_draws(&project, basis.running_years(), &mut |_| {}).unwrap();
    let extra = |draw: &Vec<f64>| -> f64 {
        (0..)
            .zip(draw.iter().zip(basis.supply.collected_t(basis.running_years())))
            .map(|(year, (drawn, modelled))| (drawn - modelled) * margin(year) / 1.09_f64.powi(year + 2))
            .sum()
    };
    let mut npvs: Vec<f64> = draws.iter().map(|draw| case.npv + extra(draw)).collect();
    npvs.sort_by(f64::total_cmp);

    let spread = Spread::of(&case).unwrap();
    assert_eq!(spread.chance_of_loss(), npvs.iter().filter(|npv| **npv < 0.0).count() as f64 / 401.0);
    assert!(spread.chance_of_loss() > 0.05 && spread.chance_of_loss() < 0.95, "{}", spread.chance_of_loss());
    assert!((spread.npv_at(10) - npvs[40]).abs() < 1e-3 && (spread.npv_at(50) - npvs[200]).abs() < 1e-3);
}

#[test]
fn the_expected_npv_is_the_mean_over_every_draw() {
    let project = site(
        r#""uncertainty": { "draws": 2003 }, "plant": { "basis": "forecast" },
           "finance": { "tax_rate": 0.35, "down_payment": 0.2, "price_uncertainty": 0.3, "capital_uncertainty": 0.3 }"#,
    );
    let mut basis = AppraisalBasis::of(&project).unwrap();
    basis.draws = basis.draws.iter().cycle().take(2003 * 10).cloned().collect();
    let case = Case::chosen(&basis);
    let plant = DrawnPlant::of(&case.proposal, case.size.kilowatts, &case.costs);
    let mean = (0..basis.draws.len()).map(|draw| plant.npv(draw)).sum::<f64>() / basis.draws.len() as f64;
    assert!((mean - case.npv).abs() < 0.002 * case.capital(), "{mean} {}", case.npv);
}
