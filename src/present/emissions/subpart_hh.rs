use super::working::{METRIC_TONNES, follows, working};
use crate::{
    base::{
        message::{Message, Text},
        numbers::precisely,
        units::{self, System, Unit},
    },
    engine::rules::subpart_hh::{Equation, HhReport, Reported},
    present::{Block, Column, Figure, Precision, Section, Table},
};

pub const GREENHOUSE_REPORT: &str = "subpart_hh";
const EQUATIONS: [Text; 5] = [
    text!("HH-4: R = V · K · C · 0.0423 · (520 / T) · P · 0.454 / 1000"),
    text!("HH-5 = G · (1 − OX)"),
    text!("HH-6 = (max(G, R) − R) · (1 − OX) + R · (1 − DE · fDest)"),
    text!("HH-7 = R / (CE · fRec) · (1 − OX)"),
    text!("HH-8 = (R / (CE · fRec) − R) · (1 − OX) + R · (1 − DE · fDest)"),
];

pub fn section(report: &HhReport, system: System) -> Section {
    let blocks = vec![
        Block::Verdict(verdict(report, system)),
        Block::Table(results(report)),
        Block::Warnings(report.remarks.warnings.clone()),
        Block::Notes(report.remarks.missing.iter().cloned().chain([follows(report.edition)]).collect()),
        method(report, system),
    ];
    Section::new(text!("US greenhouse gas report (subpart HH)"), blocks).anchor(GREENHOUSE_REPORT)
}

fn verdict(report: &HhReport, system: System) -> Message {
    let year = report.year;
    let amount = |equation: Equation| METRIC_TONNES.after(precisely(equation.tonnes), system);
    let hh5 = amount(report.hh5);
    match (report.reported, report.hh6.map(amount).zip(report.hh8.map(amount))) {
        (Some(Reported::Hh5), _) => {
            msg!("With no wells in {year}, the site reports HH-5: {hh5} of methane.", year, hh5)
        }
        (Some(Reported::Hh8), Some((_, hh8))) => {
            msg!(
                "For {year} the site must report HH-8, {hh8} of methane, since it recovered more than HH-1 generates.",
                year,
                hh8
            )
        }
        (Some(Reported::Hh6OrHh8), Some((hh6, hh8))) => msg!(
            "For {year}, HH-6 gives {hh6} of methane and HH-8 gives {hh8}. The site reports the one that best represents its emissions.",
            year,
            hh6,
            hh8
        ),
        _ if report.hh4.is_none() => {
            msg!("The emissions to report for {year} are unknown without that year's metered recovery.", year)
                .advise(text!("Enter it, or change the inventory year."))
        }
        _ => msg!("The emissions to report for {year} cannot be worked out from what is entered.", year),
    }
}

fn results(report: &HhReport) -> Table {
    let of = |name, equation: Option<Equation>| (name, equation.map(|equation| equation.tonnes), equation);
    let mut rows = vec![
        (text!("HH-1: generated, by the model (G)"), Some(report.hh1), None),
        (text!("HH-4: recovered, by the meter (R)"), report.hh4, None),
        of(text!("HH-5: generated minus oxidised, by the model"), Some(report.hh5)),
        of(text!("HH-6: emitted, by the model"), report.hh6),
        of(text!("HH-7: generated minus oxidised, by the meter"), report.hh7),
        of(text!("HH-8: emitted, by the meter"), report.hh8),
    ];
    rows.retain(|(_, tonnes, _)| tonnes.is_some());
    let mut columns = vec![
        Column::text(text!("Equation"), rows.iter().map(|row| row.0)),
        Column::numbers(text!("Methane"), METRIC_TONNES, rows.iter().map(|row| row.1))
            .precision(Precision::Decimals(2)),
        Column::numbers(text!("CO₂e"), METRIC_TONNES, rows.iter().map(|row| Some(row.1? * report.gwp)))
            .whole(),
        Column::numbers(text!("Oxidation"), units::PERCENT, rows.iter().map(|row| Some(row.2?.oxidation)))
            .precision(Precision::Each),
    ];
    if report.hh5.flux.is_some() {
        let fluxes = rows.iter().map(|row| row.2?.flux);
        columns.push(
            Column::numbers(text!("Flux"), Unit::of(text!("g/m² per day")), fluxes)
                .precision(Precision::Each),
        );
    }
    Table::new(msg!("Subpart HH for {year}, in metric tons", year = report.year), columns)
}

fn method(report: &HhReport, system: System) -> Block {
    let share = |label, value| Figure::precise(label, value, units::PERCENT, system);
    let of_model = report.run.fields.iter().filter_map(|field| {
        let origin = if field.entered { text!("Set for this site") } else { text!("Default") };
        let figure = match field.number() {
            Some((param, value)) => Figure::precise(field.label, value, param.unit, system),
            None => Figure::text(field.label, field.written(system)?),
        };
        Some(figure.note(origin))
    });
    let mut values: Vec<Figure> = of_model.collect();
    if let Some((running, burning)) = report.shares_of_time {
        values.extend([
            share(text!("Collection efficiency CE"), report.collection),
            share(text!("Time in normal collection fRec"), running),
            share(text!("Destruction efficiency DE"), report.destruction).note(text!("At most 99 %")),
            share(text!("Time in proper combustion fDest"), burning),
            share(text!("Gas sent off site"), report.off_site),
        ]);
    }
    values.push(Figure::precise(text!("Global warming potential (GWP)"), report.gwp, units::NONE, system));
    let mut notes = vec![
        msg!(
            "V is the gas in ft³, C its share of methane, T its temperature in °R, P its pressure in atm and K the correction for moisture."
        ),
        msg!(
            "The equations were written from the rule's definitions, and not checked against its printed ones."
        ),
    ];
    notes.extend(report.run.plan.assumptions.iter().cloned());
    let equations: Vec<Text> = [report.run.kind.equation].into_iter().chain(EQUATIONS).collect();
    working(text!("How subpart HH is worked out"), &equations, notes, &values)
}
