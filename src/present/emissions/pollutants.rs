use crate::{
    base::{
        message::{Message, Text},
        numbers::{precisely, rounded, whole_percent},
        quantity::KG_PER_POUND,
        series::scaled,
        units::{self, TONNES_A_YEAR, Unit},
    },
    engine::{
        emissions::{Burning, Gases, Inventory, Release},
        rules::Emissions,
        study::Study,
    },
    present::{Block, Column, Precision, Section, Table},
    project::{Project, form::Form},
};

const KG_A_YEAR: Unit = Unit::scaled(text!("kg/yr"), 1000.0).us(text!("lb/yr"), 1000.0 / KG_PER_POUND);

pub fn section(project: &Project, study: &Study, emissions: &Emissions, index: usize) -> Section {
    let (site, run, system) = (&study.site, study.lead(), project.units);
    let inventory = Inventory::of(site, run, &emissions.gases, &emissions.burning, index);
    let year = site.history.year(index);
    let amount = |release: Release| {
        TONNES_A_YEAR.after(rounded(TONNES_A_YEAR.shown(release.emitted_t, system)), system)
    };
    let (nmoc, hap) = (amount(inventory.nmoc), amount(inventory.hap));
    let verdict = if inventory.collected > 0.0 {
        msg!(
            "With {share} of its gas collected and burnt in {year}, the site emits {nmoc} of NMOC and {hap} of hazardous air pollutants.",
            share = whole_percent(inventory.collected),
            year,
            nmoc,
            hap
        )
    } else {
        msg!(
            "With no gas collected in {year}, the site emits {nmoc} of NMOC and {hap} of hazardous air pollutants.",
            year,
            nmoc,
            hap
        )
    };
    let mut notes = vec![msg!(
        "The gas is calculated with {model}, with {ppmv} ppmv of NMOC.",
        model = &run.name,
        ppmv = precisely(emissions.gases.nmoc.ppmv)
    )];
    if emissions.chosen.nmoc {
        notes.push(msg!("The NMOC tiers use the rule's own gas and concentration, before any control, so their figure differs."));
    }
    notes.extend(inventory.missing.iter().cloned());
    let fraction = site.conditions.gas.methane_fraction;
    let yearly = inventory.compounds.iter().map(|(gas, _)| {
        Column::numbers(&gas.name, KG_A_YEAR, scaled(&run.methane_t, gas.per_tonne_of_methane(fraction)))
    });
    let by_year = std::iter::once(Column::years(text!("Year"), site.history.years())).chain(yearly).collect();
    let blocks = vec![
        Block::Verdict(verdict),
        Block::Warnings(inventory.warnings.clone()),
        Block::Table(totals(&inventory, year)),
        Block::Notes(notes),
        Block::Table(compounds(&inventory, year)),
        Block::Details(Table::new(text!("Pollutants generated, by year"), by_year)),
        method(project),
    ];
    Section::new(text!("Pollutants"), blocks).anchor("pollutants")
}

fn totals(inventory: &Inventory, year: i32) -> Table {
    let carried = [
        (text!("NMOC"), inventory.nmoc),
        (text!("Hazardous air pollutants (HAP)"), inventory.hap),
        (text!("Listed volatile organic compounds (VOC)"), inventory.voc),
    ];
    let formed = [
        (text!("Sulphur dioxide"), Some(inventory.so2_t)),
        (text!("Hydrogen chloride"), Some(inventory.hcl_t)),
        (text!("Carbon dioxide from burning methane"), Some(inventory.co2_t)),
    ];
    let formed = formed.into_iter().chain(inventory.exhaust).filter(|_| inventory.collected > 0.0);
    let rows: Vec<(Text, Option<f64>, f64)> = carried
        .into_iter()
        .map(|(name, release)| (name, Some(release.generated_t), release.emitted_t))
        .chain(formed.filter_map(|(name, tonnes)| Some((name, None, tonnes?))))
        .collect();
    let columns = vec![
        Column::text(text!("Pollutant"), rows.iter().map(|row| row.0)),
        Column::numbers(text!("Generated"), TONNES_A_YEAR, rows.iter().map(|row| row.1))
            .precision(Precision::Each),
        Column::numbers(text!("Emitted"), TONNES_A_YEAR, rows.iter().map(|row| row.2))
            .precision(Precision::Each),
    ];
    Table::new(msg!("Totals for {year}", year), columns)
}

fn compounds(inventory: &Inventory, year: i32) -> Table {
    let gases = || inventory.compounds.iter().map(|(gas, _)| gas);
    let masses = |label: Text, mass: fn(&Release) -> f64| {
        Column::numbers(label, KG_A_YEAR, inventory.compounds.iter().map(|(_, release)| mass(release)))
            .precision(Precision::Each)
    };
    let names = gases().map(|gas| {
        if gas.own { msg!("{compound} (your value)", compound = &gas.name) } else { gas.name.clone() }
    });
    let columns = vec![
        Column::text(text!("Compound"), names),
        Column::numbers(text!("Concentration"), units::PPMV, gases().map(|gas| gas.ppmv))
            .precision(Precision::Each),
        masses(text!("Generated"), |release| release.generated_t),
        masses(text!("Not collected"), |release| release.uncollected_t),
        masses(text!("Emitted"), |release| release.emitted_t),
        Column::text(text!("Class"), gases().map(|gas| gas.class.label())),
    ];
    Table::new(msg!("Inventory for {year}", year), columns)
}

fn method(project: &Project) -> Block {
    let fields = Form::describe(&project.emissions, |form| (Gases::read(form), Burning::read(form)));
    let equations = [
        text!("generated (kg) = gas (m³ at 20 °C) · ppmv / 10⁶ · MW · 101.325 / (8.3144 · 293)"),
        text!("emitted = generated · (1 − collected share · share destroyed)"),
    ];
    Block::Method {
        title: msg!("How pollutants are worked out"),
        equations: equations.map(Message::from).to_vec(),
        notes: vec![
            msg!(
                "All collected sulphur leaves as sulphur dioxide, and all destroyed chlorine as hydrogen chloride. A tonne of burnt methane gives 2.743 t of carbon dioxide."
            ),
            msg!(
                "The totals of HAP and VOC add up the compounds with that class in this table. All the gas that is not methane counts as carbon dioxide. The cover is assumed to destroy nothing."
            ),
            msg!("Default concentrations are LandGEM's, from a second-hand copy."),
        ],
        values: Table::of_fields(text!("Values used for pollutants"), &fields, project.units),
    }
}

#[cfg(test)]
mod tests {
    use crate::{
        engine::{emissions::Pollutant, rules::Emissions},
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
