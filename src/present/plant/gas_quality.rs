//! The gas against the chosen plant's limits, and the treatment that it needs.

use crate::{
    base::{
        error::Result,
        message::{Joint, Message},
        numbers::rounded,
        quantity::{HOURS_A_YEAR, Reference},
        units::{CELSIUS, KILOWATTS, M3_AN_HOUR, PPMV, System},
    },
    engine::{
        emissions::Gases,
        plant::{
            case::Case,
            energy::{FuelCheck, FuelLimit, Product, hydrogen_sulphide_ppmv},
            units::{GAS_PRESSURE, KG_A_YEAR, KWH_PER_M3, LITRES_A_DAY},
        },
        rules::Emissions,
    },
    present::{Block, Column, Figure, Section, Table},
    project::Project,
};

pub fn section(case: &Case, project: &Project) -> Result<Section> {
    let (basis, technology, system) = (case.proposal.basis, &case.proposal.plant.technology, project.units);
    let gases = Emissions::of(project)?.gases;
    let checks = basis.settings.analysis.checks(technology, basis.methane_fraction(), &gases);
    let with = |outcome| checks.iter().filter(move |check| check.passes() == outcome);
    let (failed, plant) =
        (Message::list(Joint::Comma, with(Some(false)).map(|check| check.name)), technology.name_in_sentence);
    let finding = if failed.is_empty() {
        msg!("The gas meets every limit that could be checked for this plant ({plant}).", plant)
    } else {
        msg!(
            "The gas would need treating for this plant ({plant}). Outside the limits: {failed}.",
            plant,
            failed
        )
    };
    let unmeasured = Some(with(None).count())
        .filter(|count| *count > 0)
        .map(|count| msg!("Not measured: {count} of the {all}.", count, all = checks.len()));
    let source = if technology.needs.has_makers_limits {
        msg!("The limits are from one manufacturer (Momo 2009, table 8).")
    } else {
        msg!(
            "The limits are assumed for this kind of plant, and siloxanes and halogens are not checked. Ask the manufacturer for the real limits."
        )
    };
    let traces =
        msg!("Trace compounds come from the Emissions view. They are defaults unless you entered your own.");
    let mut blocks = vec![
        Block::Verdict(Message::list(Joint::Space, std::iter::once(finding).chain(unmeasured))),
        Block::Notes(vec![Message::list(Joint::Space, [source, traces])]),
        Block::Details(limits(&checks, system)),
    ];
    blocks.extend((case.product() != Product::Nothing).then(|| treatment(case, &gases, system)));
    Ok(Section::new(text!("Gas quality"), blocks))
}

fn limits(checks: &[FuelCheck], system: System) -> Table {
    let limits = checks.iter().map(|check| match check.bound {
        FuelLimit::AtLeast(least) => msg!("at least {limit}", limit = check.unit.amount(least, system)),
        FuelLimit::AtMost(most) => msg!("at most {limit}", limit = check.unit.amount(most, system)),
    });
    let values = checks
        .iter()
        .map(|check| check.value.map(|value| check.unit.amount(value, system)).unwrap_or_default());
    let results = checks.iter().map(|check| {
        check
            .passes()
            .map_or(text!("Not measured"), |passes| if passes { text!("Met") } else { text!("⚠ Outside") })
    });
    let columns = vec![
        Column::text(text!("Constituent"), checks.iter().map(|check| check.name)),
        Column::text(text!("This gas"), values),
        Column::text(text!("Limit"), limits),
        Column::text(text!("Result"), results),
    ];
    Table::new(text!("Fuel limits"), columns)
}

fn treatment(case: &Case, gases: &Gases, system: System) -> Block {
    let (basis, technology) = (case.proposal.basis, &case.proposal.plant.technology);
    let (settings, h2s_ppmv) = (&basis.settings, hydrogen_sulphide_ppmv(gases));
    let (treatment, air_kpa) = (settings.analysis.treatment, settings.air().kpa());
    let used_m3 = case.years.iter().map(|year| year.output.used_m3).sum::<f64>() / case.years.len() as f64;
    let flow = Reference::NORMAL.methane_m3(basis.reference.methane_t(used_m3))
        / basis.methane_fraction()
        / HOURS_A_YEAR;
    let (kwh_nm3, arriving_c) = (
        treatment.compression_kwh_nm3(basis.methane_fraction(), air_kpa),
        settings.pipework.cooling.cooled_c,
    );
    let figures = vec![
        Figure::number(
            text!("Water to remove"),
            treatment.water_l_day(flow, arriving_c, air_kpa),
            LITRES_A_DAY,
            system,
        )
        .note(msg!("chilled to {temperature}", temperature = CELSIUS.amount(treatment.chiller_c, system))),
        Figure::number(text!("Compression"), kwh_nm3 * flow, KILOWATTS, system).note(msg!(
            "{work}, to {pressure}",
            work = KWH_PER_M3.amount(kwh_nm3, system),
            pressure = GAS_PRESSURE.amount(treatment.fuel_kpa, system)
        )),
        Figure::number(text!("H₂S to remove"), treatment.h2s_kg_year(flow, h2s_ppmv), KG_A_YEAR, system)
            .note(msg!(
                "{found} against a limit of {limit}",
                found = PPMV.amount(h2s_ppmv, system),
                limit = PPMV.amount(treatment.h2s_limit_ppmv, system)
            )),
    ];
    let mut notes = vec![msg!(
        "These figures are for the {flow} that the plant takes in an average year, as normal volume. The gas arrives from the pipes saturated at {temperature}.",
        flow = M3_AN_HOUR.amount(flow, system),
        temperature = CELSIUS.amount(arriving_c, system)
    )];
    if technology.needs.has_makers_limits && treatment.moisture_left_ppm() > 150.0 {
        let left = rounded(treatment.moisture_left_ppm());
        notes.push(msg!("The chiller leaves {left} ppm of moisture against a limit of 150, so a drying bed must follow it.", left));
    }
    notes.push(if case.product() == Product::Electricity {
        msg!("Compression is part of the plant's own use, and is not charged again. Removing H₂S is not costed, so add it to your quote for the plant's O&M.")
    } else {
        msg!("The cash flow uses “Electricity for compression”, under Performance, and not this figure. Removing H₂S has no separate cost.")
    });
    let is_treatment_key = |key| matches!(key, "h2s_limit_ppmv" | "fuel_kpa" | "chiller_c");
    let is_used = settings.plant_fields.iter().any(|field| field.entered && is_treatment_key(field.key));
    Block::Folded {
        title: msg!("Gas treatment"),
        is_used,
        blocks: vec![Block::Figures(figures), Block::Notes(notes)],
    }
}
