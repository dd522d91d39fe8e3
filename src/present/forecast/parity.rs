//! Observed against modelled, and the errors in bins (Oonk et al. 1994, figures 5.1 to 6.1).

use crate::{
    base::{
        sorting::SharedSort,
        units::{self, System, Unit},
    },
    present::blocks::{Block, Column, Mark, Plot, Series, Table},
};

/// A larger set is drawn from evenly spaced points. The bins count them all.
const MOST_POINTS: usize = 500;

/// How many relative errors are under 10 %, from 10 to 20 % and so on. The last bin is for 50 % and more.
fn error_bins(observed: &[f64], modelled: &[f64]) -> [f64; 6] {
    let mut bins = [0.0; 6];
    for (observed, &modelled) in observed.iter().zip(modelled) {
        let error = if modelled > 0.0 { (observed / modelled - 1.0).abs() } else { 1.0 };
        // The allowance keeps an error of exactly 20 % from rounding down a bin.
        bins[((10.0 * error + 1e-9) as usize).min(5)] += 1.0;
    }
    bins
}

pub fn observed_against_modelled(observed: &[f64], fitted: &[f64], entered: &[f64], system: System) -> Block {
    let shown = |tonnes: &f64| units::TONNES_A_YEAR.shown(*tonnes, system);
    let mut points: Vec<(f64, Option<f64>)> =
        fitted.iter().map(shown).zip(observed.iter().map(shown).map(Some)).collect();
    points.order_by(|a, b| a.0.total_cmp(&b.0));
    let greatest = observed.iter().chain(fitted).map(shown).fold(0.0, f64::max);
    let sample = points.iter().copied().step_by(points.len().div_ceil(MOST_POINTS).max(1));
    let (places, values): (Vec<f64>, Vec<_>) =
        [(0.0, None)].into_iter().chain(sample).chain([(1.05 * greatest, None)]).unzip();
    // A plot converts only its vertical axis, so both are converted here.
    let unit = Unit::of(if system == System::Us { text!("short tons/yr") } else { text!("t/yr") });
    let plot = Plot {
        title: msg!("Methane collected"),
        axis: msg!("Observed"),
        unit,
        across: msg!("Modelled"),
        across_unit: unit,
        series: vec![
            Series::new(text!("A perfect fit"), Mark::Dashed, 7, places.iter().copied()),
            Series::new(text!("Measured"), Mark::Points, 1, values),
        ],
        places,
        landmark: None,
    };
    let bin = |index: usize| match index {
        5 => msg!("50 % or more"),
        _ => msg!("{low} to {high} %", low = 10 * index, high = 10 * index + 10),
    };
    let columns = vec![
        Column::text(text!("Error"), (0..6).map(bin)),
        Column::numbers(text!("Fitted"), units::NONE, error_bins(observed, fitted)).whole(),
        Column::numbers(text!("As entered"), units::NONE, error_bins(observed, entered)).whole(),
    ];
    let blocks =
        vec![Block::Plot(plot), Block::Table(Table::new(text!("Measurements by their error"), columns))];
    Block::Folded { title: msg!("Observed against modelled"), is_used: false, blocks }
}

#[cfg(test)]
mod tests {
    #[test]
    fn oonks_first_order_errors_fall_in_the_published_bins() {
        let observed = [
            9.4, 9.0, 7.4, 7.3, 16.7, 20.4, 27.7, 24.8, 1.68, 5.8, 22.2, 20.2, 2.2, 0.55, 2.5, 2.0, 12.7,
            17.5,
        ];
        let modelled = [
            10.8, 9.9, 9.0, 8.2, 23.1, 25.5, 26.4, 24.1, 4.1, 5.0, 14.4, 17.9, 1.4, 0.9, 2.6, 2.3, 13.1, 13.6,
        ];
        assert_eq!(super::error_bins(&observed, &modelled), [5.0, 6.0, 3.0, 1.0, 0.0, 3.0]);
    }
}
