use super::*;
use proptest::{prelude::*, test_runner::RngSeed};

fn applied(curve: &YieldCurve, tonnes: &[f64], speedup: Speedup, years: usize) -> Vec<f64> {
    let mut yearly = vec![0.0; years];
    add_yield(curve, tonnes, speedup, &mut yearly);
    yearly
}

/// Each timing as its publication writes it.
fn published(phase: &Phase, age: usize) -> f64 {
    let (k, t) = (phase.k, age as f64);
    phase.potential
        * match phase.timing {
            Timing::Tenths if age == 0 => 0.0,
            Timing::Tenths => (0..10).map(|j| k / 10.0 * (-k * (t - 1.0 + f64::from(j) / 10.0)).exp()).sum(),
            Timing::Instant { lag } if t < lag => 0.0,
            Timing::Instant { lag } => k * (-k * (t - lag)).exp(),
            Timing::Integral { start } => {
                (-k * (t - start).max(0.0)).exp() - (-k * (t + 1.0 - start).max(0.0)).exp()
            }
        }
}

fn phases() -> impl Strategy<Value = Phase> {
    let wait = prop_oneof![Just(0.0), Just(1.0), 0.0..4.0];
    let timing = prop_oneof![
        Just(Timing::Tenths),
        wait.clone().prop_map(|lag| Timing::Instant { lag }),
        wait.prop_map(|start| Timing::Integral { start }),
    ];
    (0.01..1.0, 0.05..2.0, timing).prop_map(|(potential, k, timing)| Phase { potential, k, timing })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_recurrence_equals_the_direct_sum(phase in phases(), tonnes in prop::collection::vec(0.0..1e6, 1..30)) {
        let curve = YieldCurve::Exponential(phase);
        for (year, value) in applied(&curve, &tonnes, Speedup::NONE, 40).into_iter().enumerate() {
            let direct: f64 = tonnes.iter().take(year + 1).enumerate().map(|(x, t)| t * published(&phase, year - x)).sum();
            prop_assert!((value - direct).abs() <= 1e-9 * direct + 1e-9, "year {year}: {value} and {direct}");
            prop_assert!((curve.at(year) - published(&phase, year)).abs() < 1e-12);
        }
    }

    #[test]
    fn faster_decay_moves_gas_without_making_any(
        phase in phases(),
        table in prop::collection::vec(0.0..1.0, 1..30),
        from in 0_usize..20,
        factor in 1.0..6.0,
    ) {
        for curve in [YieldCurve::Exponential(phase), YieldCurve::Table(table)] {
            let normal = applied(&curve, &[100.0; 10], Speedup::NONE, 500);
            let faster = applied(&curve, &[100.0; 10], Speedup { from, factor }, 500);
            let lifetime = 1000.0 * curve.lifetime().unwrap();
            prop_assert_eq!(&normal[..from], &faster[..from]);
            prop_assert!((faster.iter().sum::<f64>() - lifetime).abs() < 1e-8 * lifetime);
            prop_assert!(faster[..25].iter().sum::<f64>() >= normal[..25].iter().sum::<f64>() * (1.0 - 1e-12));
        }
    }
}

#[test]
fn the_hyperbolic_lifetime_matches_the_basel_sum() {
    let lifetime = YieldCurve::Hyperbolic { initial: 1.0, rate: 1.0 }.lifetime().unwrap();
    assert!((lifetime - std::f64::consts::PI.powi(2) / 6.0).abs() < 1e-12);
}
