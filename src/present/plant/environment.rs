use super::amount;
use crate::{
    base::{
        error::Result,
        numbers::rounded,
        quantity::KG_PER_POUND,
        series::scaled,
        units::{System, TONNES, TONNES_A_YEAR},
    },
    engine::{
        emissions::Emissions,
        plant::{
            case::Case,
            energy::{Bound, Exhaust, Product},
            units::KWH_PER_BTU,
        },
    },
    present::{Block, Column, Figure, Precision, Section, Table},
    project::Project,
};

const CO2_PER_METHANE: f64 = 44.01 / 16.04;

/// Tonnes of each pollutant over the plant's life, and where the factors come from.
fn exhaust(case: &Case) -> (Vec<(&'static str, f64)>, &'static str) {
    let technology = &case.proposal.plant.technology;
    let gross_kwh: f64 = case.years.iter().map(|year| year.output.gross_kwh).sum();
    let (factors, activity, source): (&[_], _, _) = match technology.exhaust {
        Exhaust::PoundsPerMmbtuOfFuel(factors) => (
            factors,
            gross_kwh / technology.efficiency / KWH_PER_BTU / 1e6,
            "Exhaust factors are for engines on landfill gas (Momo 2009, table 7). The flare's pollutants are not counted.",
        ),
        Exhaust::PoundsPerMwh(factors) => (
            factors,
            gross_kwh / 1000.0,
            "Exhaust factors are for a 100 kW microturbine (Momo 2009, table 9). The flare's pollutants are not counted.",
        ),
        Exhaust::Unknown => (&[], 0.0, "Midden has exhaust factors for engines and microturbines only."),
    };
    (
        factors.iter().map(|(name, pounds)| (*name, pounds * activity * KG_PER_POUND / 1000.0)).collect(),
        source,
    )
}

pub fn climate(case: &Case, system: System) -> Section {
    let basis = case.proposal.basis;
    let (balance, life) = (&basis.supply.conditions().balance, case.years.len() as f64);
    let destroyed = scaled(&basis.methane_t, balance.destruction);
    let displaced: Vec<f64> = case.years.iter().map(|year| year.displaced_t).collect();
    let (all_destroyed, all_displaced) = (destroyed.iter().sum::<f64>(), displaced.iter().sum::<f64>());
    let total = |label, tonnes| Figure::number(label, tonnes, TONNES, system);
    let figures = vec![
        total("Methane destroyed", all_destroyed).note("over the plant's life"),
        total("CO₂e avoided", all_destroyed * balance.gwp + all_displaced)
            .note(format!("GWP {}", rounded(balance.gwp))),
        total("Of which energy displaced", all_displaced),
    ];
    let by_year = vec![
        Column::years("Year", basis.running_years()),
        Column::numbers("Methane destroyed", TONNES, destroyed.iter().copied()),
        Column::numbers("As CO₂e", TONNES, scaled(&destroyed, balance.gwp)),
        Column::numbers("CO₂ displaced", TONNES, displaced),
        Column::numbers("CO₂e credited", TONNES, case.years.iter().map(|year| year.credited_t)),
    ];
    let (mut rows, source) = exhaust(case);
    let burnt = if case.product() == Product::Gas {
        "Biogenic CO₂, here and at the customer"
    } else {
        "Biogenic CO₂ from plant and flare"
    };
    rows.push((burnt, all_destroyed * CO2_PER_METHANE));
    let exhaust = vec![
        Column::text("Pollutant", rows.iter().map(|row| row.0)),
        Column::numbers("Mean year", TONNES_A_YEAR, rows.iter().map(|row| row.1 / life))
            .precision(Precision::Each),
        Column::numbers("Whole life", TONNES, rows.iter().map(|row| row.1)).precision(Precision::Each),
    ];
    let baseline = "Avoided means against venting all the collected methane. A carbon scheme may also deduct what the cover would have oxidised, and the blowers' power.";
    let blocks = vec![
        Block::Figures(figures),
        Block::Table(Table::new("The plant's own exhaust", exhaust)),
        Block::Notes(vec![source.to_owned(), baseline.to_owned()]),
        Block::Details(Table::new("Emissions avoided by year", by_year)),
    ];
    Section::new("Climate and exhaust", blocks)
}

pub fn fuel(case: &Case, project: &Project) -> Result<Section> {
    let (basis, system) = (case.proposal.basis, project.units);
    let checks = basis.setup.analysis.checks(basis.methane_fraction(), &Emissions::of(project)?.gases);
    let with = |outcome| checks.iter().filter(move |check| check.passes() == outcome);
    let failed: Vec<&str> = with(Some(false)).map(|check| check.name).collect();
    let mut finding = match failed.len() {
        0 => "The gas meets every microturbine limit that could be checked.".to_owned(),
        _ => format!(
            "The gas would need treating for a microturbine. Outside the limits: {}.",
            failed.join(", ")
        ),
    };
    if with(None).count() > 0 {
        finding += &format!(" Not measured: {} of the {}.", with(None).count(), checks.len());
    }
    let limits = checks.iter().map(|check| match check.bound {
        Bound::AtLeast(least) => format!("at least {}", amount(least, check.unit, system)),
        Bound::AtMost(most) => format!("at most {}", amount(most, check.unit, system)),
    });
    let values = checks
        .iter()
        .map(|check| check.value.map(|value| amount(value, check.unit, system)).unwrap_or_default());
    let results = checks.iter().map(|check| {
        check.passes().map_or("Not measured", |passes| if passes { "Met" } else { "⚠ Outside" })
    });
    let columns = vec![
        Column::text("Constituent", checks.iter().map(|check| check.name)),
        Column::text("This gas", values),
        Column::text("Limit", limits),
        Column::text("Result", results),
    ];
    let note = "The limits are one maker's (Momo 2009, table 8). Trace compounds are those of the Emissions view, so are defaults unless you entered your own.";
    let blocks = vec![
        Block::Verdict(finding),
        Block::Details(Table::new("Fuel limits", columns)),
        Block::Notes(vec![note.to_owned()]),
    ];
    Ok(Section::new("Gas quality", blocks))
}
