use crate::{
    base::{
        error::Result,
        message::Text,
        numbers::rounded,
        quantity::KG_PER_POUND,
        series::{combined, scaled},
        units::{TONNES, TONNES_A_YEAR},
    },
    engine::{
        emissions::{CO2_PER_METHANE, Gases, Pollutant, SO2_WEIGHT},
        plant::{
            case::Case,
            energy::{Exhaust, Product},
            ledger::OperatingYear,
            money::CreditMethod,
            units::KWH_PER_BTU,
        },
        rules::Emissions,
    },
    present::{Block, Column, Figure, Precision, Section, Table},
    project::Project,
};

/// What 40 CFR 60.762 asks of a control device.
const NMOC_DESTROYED: f64 = 0.98;

/// Tonnes of each pollutant over the plant's life, and where the factors come from.
fn exhaust(case: &Case) -> (Vec<(Text, f64)>, Text) {
    let technology = &case.proposal.plant.technology;
    let gross_kwh: f64 = case.years.iter().map(|year| year.output.gross_kwh).sum();
    let fuel_kwh =
        case.years.iter().map(|year| year.output.used_m3).sum::<f64>() * case.proposal.plant.methane_kwh_m3;
    let (factors, activity, source): (&[_], _, _) = match technology.exhaust {
        Exhaust::PoundsPerMmbtuOfFuel(factors) => (
            factors,
            fuel_kwh / KWH_PER_BTU / 1e6,
            text!(
                "Exhaust factors are for engines on landfill gas (Momo 2009, table 7). The flare's pollutants are not counted."
            ),
        ),
        Exhaust::PoundsPerMwh(factors) => (
            factors,
            gross_kwh / 1000.0,
            text!(
                "Exhaust factors are for a 100 kW microturbine (Momo 2009, table 9). The flare's pollutants are not counted."
            ),
        ),
        Exhaust::Unknown => (
            &[],
            0.0,
            text!(
                "Midden has factors for nitrogen oxides and carbon monoxide from engines and microturbines only."
            ),
        ),
    };
    (
        factors.iter().map(|(name, pounds)| (*name, pounds * activity * KG_PER_POUND / 1000.0)).collect(),
        source,
    )
}

/// Tonnes over the plant's life of what can only come out if it went in, which no published factor knows.
pub(super) fn from_the_gas(case: &Case, gases: &Gases) -> [(Text, f64); 2] {
    let basis = case.proposal.basis;
    let burnt_t = basis.reference.methane_t(case.years.iter().map(|year| year.output.used_m3).sum());
    let carried = |trace: &Pollutant| burnt_t * trace.per_tonne_of_methane(basis.methane_fraction());
    let as_dioxide =
        |trace: &Pollutant| carried(trace) * trace.sulphur_atoms() * SO2_WEIGHT / trace.molecular_weight;
    [
        (text!("NMOC"), carried(&gases.nmoc) * (1.0 - NMOC_DESTROYED)),
        (text!("Sulphur dioxide"), gases.traces.iter().map(as_dioxide).sum()),
    ]
}

pub fn climate(case: &Case, project: &Project) -> Result<Section> {
    let (basis, system) = (case.proposal.basis, project.units);
    let (balance, life) = (&basis.supply.conditions().balance, case.years.len() as f64);
    let tonnes = |volume: fn(&OperatingYear) -> f64| -> Vec<f64> {
        case.years.iter().map(|year| basis.reference.methane_t(volume(year))).collect()
    };
    let (destroyed, already) = (tonnes(|year| year.destroyed_m3), tonnes(|year| year.destroyed_already_m3));
    let beyond = combined(&destroyed, &already, |all, already| (all - already).max(0.0));
    let flares_already = already.iter().any(|tonnes| *tonnes > 0.0);
    let displaced: Vec<f64> = case.years.iter().map(|year| year.displaced_t).collect();
    let (all_destroyed, all_displaced) = (destroyed.iter().sum::<f64>(), displaced.iter().sum::<f64>());
    let total = |label, tonnes| Figure::number(label, tonnes, TONNES, system);
    let figures = vec![
        total(text!("Methane destroyed"), all_destroyed).note(text!("over the plant's life")),
        total(text!("CO₂e avoided"), beyond.iter().sum::<f64>() * balance.gwp + all_displaced)
            .note(msg!("GWP {gwp}", gwp = rounded(balance.gwp))),
        total(text!("Of which energy displaced"), all_displaced),
    ];
    let by_year = vec![
        Column::years(text!("Year"), basis.running_years()),
        Column::numbers(text!("Methane destroyed"), TONNES, destroyed.iter().copied()),
        Column::numbers(text!("Destroyed without the plant"), TONNES, already),
        Column::numbers(text!("The difference, as CO₂e"), TONNES, scaled(&beyond, balance.gwp)),
        Column::numbers(text!("CO₂ displaced"), TONNES, displaced),
        Column::numbers(text!("CO₂e credited"), TONNES, case.years.iter().map(|year| year.credited_t)),
    ];
    let (mut rows, source) = exhaust(case);
    let mut notes = vec![source.into()];
    if case.product() == Product::Electricity {
        rows.extend(from_the_gas(case, &Emissions::of(project)?.gases));
        notes.push(msg!("NMOC and sulphur dioxide follow the gas of the Emissions view: 98 % of its NMOC is destroyed, and all its sulphur is burnt."));
    }
    let burnt = if case.product() == Product::Gas {
        text!("Biogenic CO₂, here and at the customer")
    } else {
        text!("Biogenic CO₂ from plant and flare")
    };
    rows.push((burnt, all_destroyed * CO2_PER_METHANE));
    let exhaust = vec![
        Column::text(text!("Pollutant"), rows.iter().map(|row| row.0)),
        Column::numbers(text!("Average year"), TONNES_A_YEAR, rows.iter().map(|row| row.1 / life))
            .precision(Precision::Each),
        Column::numbers(text!("Whole life"), TONNES, rows.iter().map(|row| row.1)).precision(Precision::Each),
    ];
    if case.product() == Product::Electricity && basis.settings.prices.missing.grid_co2 {
        notes.push(msg!(
            "The CO₂ of your grid's electricity is not entered, so the plant's electricity is assumed to displace none."
        ));
    }
    notes.push(if basis.settings.credit_method != CreditMethod::Destroyed {
        msg!("Credits follow ACM0001, so they are less than the emissions avoided. It subtracts 10 % for oxidation in the cover, and the gas that would be burnt anyway. Until gas is metered, it counts at most half of the tool 04 baseline as captured.")
    } else if flares_already {
        msg!("The site flares gas already, so only the methane destroyed beyond that is avoided and credited.")
    } else {
        msg!("Emissions avoided are compared with venting all the collected methane. A carbon scheme may also subtract what the cover would have oxidised, and the blowers' electricity.")
    });
    let blocks = vec![
        Block::Figures(figures),
        Block::Table(Table::new(text!("The plant's own exhaust"), exhaust)),
        Block::Explanation(notes),
        Block::Details(Table::new(text!("Emissions avoided by year"), by_year)),
    ];
    Ok(Section::new(text!("Climate and exhaust"), blocks).anchor("plant_climate"))
}
