//! Compares Midden's counts of wells, from tonnage alone, with those of real landfills.
//!
//! `cargo run --example well_counts -- sites.csv`
//!
//! The file has a row for each site, with the columns `waste_in_place_t` and `wells`. US EPA's LMOP database has both.

use midden::{Model, Project, Tonnes, WasteYear};
use serde::Deserialize;
use std::error::Error;

#[derive(Deserialize)]
struct Site {
    waste_in_place_t: f64,
    wells: f64,
}

/// Midden's count over the real one. The years in which the waste came make no difference.
fn ratio(site: &Site, rule: &str) -> Result<f64, midden::Error> {
    let waste = [WasteYear::new(2000, Tonnes(site.waste_in_place_t))];
    let project = Project::new(waste, [Model::new("landgem")]).with_collection("well_rule", rule);
    Ok(midden::design(&project)?.wells as f64 / site.wells)
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut sorted: Vec<f64> = values.collect();
    sorted.sort_by(f64::total_cmp);
    sorted[(sorted.len() - 1) / 2].midpoint(sorted[sorted.len() / 2])
}

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("Give the path of a CSV file of sites")?;
    let mut sites: Vec<Site> = csv::Reader::from_path(path)?.deserialize().collect::<Result<_, _>>()?;
    sites.retain(|site| site.wells > 0.0 && site.waste_in_place_t > 0.0);
    if sites.is_empty() {
        return Err("The file holds no site with both waste and wells".into());
    }
    println!("{} sites\nrule     median ratio  median error  within a factor of 2", sites.len());
    for rule in ["typical", "depth"] {
        let ratios = sites.iter().map(|site| ratio(site, rule)).collect::<Result<Vec<_>, _>>()?;
        let within = ratios.iter().filter(|ratio| (0.5..=2.0).contains(*ratio)).count();
        println!(
            "{rule:8} {:12.2} {:11.0} % {:19.0} %",
            median(ratios.iter().copied()),
            100.0 * median(ratios.iter().map(|ratio| (ratio - 1.0).abs())),
            100.0 * within as f64 / ratios.len() as f64,
        );
    }
    Ok(())
}
