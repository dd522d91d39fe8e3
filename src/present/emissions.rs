use super::{Block, Chart, Column, Figure, Mark, Precision, Section, Series, Table};
use crate::{
    base::{
        error::{Error, Result},
        message::{Message, Text},
        quantity::KG_PER_POUND,
        series::{peak, scaled},
        units::{self, TONNES_A_YEAR, Unit},
    },
    engine::{
        emissions::{Emissions, MethaneBalance, Pollutant},
        study::Study,
        waste::AMOUNT,
    },
    project::{Project, form::Field},
};

const KG_A_YEAR: Unit = Unit::scaled(text!("kg/yr"), 1000.0).us(text!("lb/yr"), 1000.0 / KG_PER_POUND);

pub fn sections(project: &Project, study: &Study) -> Result<Vec<Section>> {
    let emissions = Emissions::of(project)?;
    let history = &study.site.history;
    let year = match emissions.inventory_year {
        None => {
            let peak_year = || peak(&study.lead().methane_t).map_or(0, |(index, _)| index);
            study.site.as_of.and_then(|now| history.index(now)).unwrap_or_else(peak_year)
        }
        Some(year) => history.index(year).ok_or_else(|| {
            let cause = msg!(
                "The inventory year must lie within the results, {first} to {last}",
                first = history.first_year,
                last = history.last_year()
            );
            Error::invalid("emissions.inventory_year", cause)
        })?,
    };
    let balance = MethaneBalance::of(&study.site, study.lead());
    let mut sections = vec![balance_section(study, &balance, year)];
    sections.extend(super::cells::emissions(study));
    sections.extend([pollutants(study, &emissions, &balance, year), tier1(study, &emissions)]);
    Ok(sections)
}

fn balance_section(study: &Study, balance: &MethaneBalance, year: usize) -> Section {
    let (site, run) = (&study.site, study.lead());
    let (rates, system) = (&site.conditions.balance, site.conditions.system);
    let co2e = scaled(&balance.emitted, rates.gwp);
    let when = msg!("in {year}", year = site.history.year(year));
    let figures = [
        (text!("Generated"), &run.methane_t),
        (text!("Collected"), &run.collected_t),
        (text!("Oxidised"), &balance.oxidised),
        (text!("Emitted"), &balance.emitted),
        (text!("CO₂e emitted"), &co2e),
    ];

    let areas = [
        (text!("Collected and destroyed"), 2, &balance.destroyed),
        (text!("Oxidised in the cover"), 4, &balance.oxidised),
        (text!("Emitted through the flare"), 3, &balance.slipped),
        (text!("Emitted through the cover"), 1, &balance.escaped),
    ];
    let series = areas
        .iter()
        .filter(|(.., values)| peak(values).is_some())
        .map(|(label, colour, values)| Series::new(*label, Mark::Area, *colour, values.iter().copied()));
    let years = site.history.years();
    let chart = Chart {
        title: msg!("Where the methane goes"),
        axis: msg!("Methane"),
        unit: TONNES_A_YEAR,
        years: years.clone(),
        series: series.collect(),
    };

    let mut columns = vec![Column::years(text!("Year"), years)];
    let rows = figures[..3]
        .iter()
        .copied()
        .chain([(text!("Collected but unburnt"), &balance.slipped)])
        .chain(figures[3..].iter().copied());
    columns.extend(rows.map(|(label, values)| Column::numbers(label, TONNES_A_YEAR, values.iter().copied())));

    let keys = ["oxidation", "destruction_efficiency", "gwp_source", "gwp"];
    let fields: Vec<_> = site.fields.iter().filter(|field| keys.contains(&field.key)).cloned().collect();
    let equations = [
        text!("oxidised = (generated − collected) · OX"),
        text!("emitted = generated − collected − oxidised + collected · (1 − destruction)"),
        text!("CO₂e = emitted · GWP"),
    ];
    Section::new(
        msg!("Methane balance: {model}", model = &run.name),
        vec![
            Block::Figures(
                figures
                    .iter()
                    .map(|(label, values)| {
                        Figure::number(*label, values[year], TONNES_A_YEAR, system).note(&when)
                    })
                    .collect(),
            ),
            Block::Chart(chart),
            Block::Details(Table::new(text!("Methane balance by year"), columns)),
            Block::Method {
                title: msg!("How the balance is worked out"),
                equations: equations.map(Message::from).to_vec(),
                notes: Vec::new(),
                values: Table::of_fields(text!("Values used in the balance"), &fields, system),
            },
        ],
    )
}

fn pollutants(study: &Study, emissions: &Emissions, balance: &MethaneBalance, year: usize) -> Section {
    let (site, generated) = (&study.site, &study.lead().methane_t);
    let (fraction, system) = (site.conditions.gas.methane_fraction, site.conditions.system);
    let carbon_dioxide = Pollutant::carbon_dioxide(fraction);
    let all: Vec<&Pollutant> =
        [&carbon_dioxide, &emissions.gases.nmoc].into_iter().chain(&emissions.gases.traces).collect();
    let masses = |label: Text, methane_t: f64| {
        Column::numbers(
            label,
            KG_A_YEAR,
            all.iter().map(|gas| methane_t * gas.per_tonne_of_methane(fraction)),
        )
        .precision(Precision::Each)
    };
    let uncollected = balance.escaped[year] + balance.oxidised[year];
    let inventory = Table::new(
        msg!("Inventory for {year}", year = site.history.year(year)),
        vec![
            Column::text(
                text!("Compound"),
                all.iter().map(|gas| {
                    if gas.own {
                        msg!("{compound} (your value)", compound = &gas.name)
                    } else {
                        gas.name.clone()
                    }
                }),
            ),
            Column::numbers(text!("Concentration"), units::PPMV, all.iter().map(|gas| gas.ppmv))
                .precision(Precision::Each),
            masses(text!("Generated"), generated[year]),
            masses(text!("Not collected"), uncollected),
            Column::text(text!("Class"), all.iter().map(|gas| gas.class)),
        ],
    );
    let yearly = all.iter().map(|gas| {
        Column::numbers(&gas.name, KG_A_YEAR, scaled(generated, gas.per_tonne_of_methane(fraction)))
    });
    let by_year = Table::new(
        text!("Pollutants generated, by year"),
        std::iter::once(Column::years(text!("Year"), site.history.years())).chain(yearly).collect(),
    );
    let method = Block::Method {
        title: msg!("How pollutants are worked out"),
        equations: vec![msg!("mass (kg) = gas (m³ at 20 °C) · ppmv / 10⁶ · MW · 101.325 / (8.3144 · 293)")],
        notes: vec![
            msg!(
                "Carbon dioxide is all the gas that is not methane. What a flare or the cover makes of each compound is not counted."
            ),
            msg!(
                "Default concentrations are LandGEM's, from a transcription. HAP is a hazardous air pollutant, VOC a volatile organic compound."
            ),
        ],
        values: Table::of_fields(text!("Values used for pollutants"), &fields_of(emissions, false), system),
    };
    let warnings = emissions.fields.iter().filter_map(|field| field.warning(system)).collect();
    Section::new(
        text!("Pollutants"),
        vec![Block::Warnings(warnings), Block::Table(inventory), Block::Details(by_year), method],
    )
}

/// The inputs of the Tier 1 screen, or with `of_screen` false all the others.
fn fields_of(emissions: &Emissions, of_screen: bool) -> Vec<Field> {
    let is_of_screen = |key: &str| key.starts_with("tier1_") || key == "design_volume_m3";
    emissions.fields.iter().filter(|field| is_of_screen(field.key) == of_screen).cloned().collect()
}

fn tier1(study: &Study, emissions: &Emissions) -> Section {
    let (site, system) = (&study.site, study.site.conditions.system);
    let screen = emissions.tier1.screen(site);
    let threshold = TONNES_A_YEAR.amount(emissions.tier1.threshold_t, system);
    let capacity = AMOUNT.write(screen.capacity_t, system);
    let crossing = match screen.first_year_over {
        Some(year) => msg!("NMOC first reaches the threshold of {threshold} in {year}.", threshold, year),
        None => {
            msg!(
                "NMOC stays under the threshold of {threshold} through {year}.",
                threshold,
                year = site.history.last_year()
            )
        }
    };
    let size = match screen.large_enough {
        Some(true) => msg!(
            "At {capacity}, and with its design volume, the site is large enough for the rule to apply.",
            capacity
        ),
        Some(false) => msg!(
            "The rule does not apply: it needs both 2.5 million t and 2.5 million m³, and this site ({capacity}) falls short.",
            capacity
        ),
        None => {
            msg!(
                "At {capacity}, the rule applies if the design volume is also 2.5 million m³ or more.",
                capacity
            )
        }
    };
    let series = vec![
        Series::new(text!("NMOC"), Mark::Line, 0, screen.nmoc_t.iter().copied()),
        Series::new(
            text!("Threshold"),
            Mark::Dashed,
            5,
            screen.nmoc_t.iter().map(|_| emissions.tier1.threshold_t),
        ),
    ];
    let chart = Chart {
        title: msg!("Tier 1 NMOC"),
        axis: msg!("NMOC"),
        unit: TONNES_A_YEAR,
        years: site.history.years(),
        series,
    };
    let method = Block::Method {
        title: msg!("How the screen is worked out"),
        equations: [
            text!("NMOC (t) = Σₓ 2 · k · L₀ · Wₓ · exp(−k (T − x)) · C · 3.6 × 10⁻⁹"),
            text!("with a mean rate R: 2 · L₀ · R · (exp(−k c) − exp(−k t)) · C · 3.6 × 10⁻⁹"),
        ]
        .map(Message::from)
        .to_vec(),
        notes: vec![msg!(
            "40 CFR 60.764 fixes L₀ at 170 m³/t and k at 0.05, whichever model you chose. t is the site's age and c its years since closure."
        )],
        values: Table::of_fields(text!("Values used in the screen"), &fields_of(emissions, true), system),
    };
    let notes = Block::Notes(vec![size, msg!("This is screening, not legal advice.")]);
    Section::new(
        text!("US Tier 1 NMOC screen"),
        vec![Block::Verdict(crossing), notes, Block::Chart(chart), method],
    )
}

#[cfg(test)]
mod tests {
    use crate::{
        engine::emissions::{Emissions, Pollutant},
        project::{Compound, Project},
    };

    #[test]
    fn bisasar_roads_pollutants_match_to_a_thousandth() {
        let mut project = Project::default();
        project.emissions.set("nmoc_basis", "landgem_2");
        project.compounds.push(Compound {
            name: "hydrogen sulphide".to_owned(),
            ppmv: 35.5,
            molecular_weight: None,
        });
        let gases = Emissions::of(&project).unwrap().gases;
        assert_eq!(gases.traces.len(), 46);
        let own = gases.traces.iter().find(|gas| gas.own).unwrap();
        for (gas, published) in
            [(&Pollutant::carbon_dioxide(0.65), 53_630.0), (&gases.nmoc, 178.5), (own, 4.212)]
        {
            let difference = 36_300.0 * gas.per_tonne_of_methane(0.65) / published - 1.0;
            println!("{}: worst difference {:.3} %", gas.name.english(), difference * 100.0);
            assert!(difference.abs() < 0.001);
        }
    }
}
