//! How well forecasts match what was later measured.

/// One forecast of one later reading.
#[derive(Clone, Copy)]
pub struct Pair {
    pub site: usize,
    pub years_ahead: i32,
    /// The last reading that the forecast knew, t of methane.
    pub known_t: f64,
    /// The low, middle and high cases, over the later reading.
    pub ratios: [f64; 3],
}

const SMALL_SITE_T: f64 = 2000.0;

impl Pair {
    /// The pinball loss of the logarithms, which is least when each quantile is where it claims to be.
    fn loss(&self) -> f64 {
        let loss = |(ratio, share): (&f64, f64)| {
            let excess = ratio.max(1e-9).ln();
            (-excess * share).max(excess * (1.0 - share))
        };
        self.ratios.iter().zip([0.1, 0.5, 0.9]).map(loss).sum()
    }
}

/// The candidate with the least loss at every site but the one `left_out`.
pub fn best(candidates: &[Vec<Pair>], left_out: Option<usize>) -> usize {
    let loss = |pairs: &Vec<Pair>| {
        pairs.iter().filter(|pair| Some(pair.site) != left_out).map(Pair::loss).sum::<f64>()
    };
    candidates.iter().map(loss).enumerate().min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(index, _)| index)
}

/// Each site's pairs, from the candidate that does best on all the other sites.
pub fn cross_validated(candidates: &[Vec<Pair>], sites: usize) -> Vec<Pair> {
    let held_out =
        |site| candidates[best(candidates, Some(site))].iter().filter(move |pair| pair.site == site);
    (0..sites).flat_map(held_out).copied().collect()
}

/// The median error, and the share of readings within the band, both in per cent.
pub fn score(ratios: &[[f64; 3]]) -> String {
    if ratios.is_empty() {
        return String::new();
    }
    let mut errors: Vec<f64> = ratios.iter().map(|[_, middle, _]| 100.0 * (middle - 1.0).abs()).collect();
    errors.sort_by(f64::total_cmp);
    let median = errors[errors.len() / 2].midpoint(errors[(errors.len() - 1) / 2]);
    let held = ratios.iter().filter(|[low, _, high]| (*low..=*high).contains(&1.0)).count();
    format!("{median:.1}, {:.1}", 100.0 * held as f64 / ratios.len() as f64)
}

fn print_row(label: &str, pairs: &[Pair], cell: fn(&[[f64; 3]]) -> String) {
    print!("{label:<44}");
    for (years, under_t) in [(1, f64::MAX), (3, f64::MAX), (5, f64::MAX), (10, f64::MAX), (10, SMALL_SITE_T)]
    {
        let chosen = pairs.iter().filter(|pair| pair.years_ahead == years && pair.known_t < under_t);
        print!("{:>13}", cell(&chosen.map(|pair| pair.ratios).collect::<Vec<_>>()));
    }
    println!();
}

pub fn print_heading(pairs: &[Pair]) {
    println!(
        "Median error, and share between the low and high cases, in %. A small site collects under {SMALL_SITE_T} t.\n"
    );
    println!("{:<44}{:>13}{:>13}{:>13}{:>13}{:>13}", "years ahead", 1, 3, 5, 10, "10, small");
    print_row("pairs", pairs, |ratios| ratios.len().to_string());
}

pub fn print_scores(label: &str, pairs: &[Pair]) {
    print_row(label, pairs, score);
}
