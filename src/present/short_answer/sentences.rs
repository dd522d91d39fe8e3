use super::assumptions::answer_year;
use crate::{
    base::{
        message::{Joint, Message},
        numbers::{grouped, whole_percent},
        units::{KILOWATTS, M3_AN_HOUR, TONNES, Unit},
    },
    engine::{countries::COUNTRY, emissions::MethaneBalance, plant::warnings::CLOSE_TO_MODEL, study::Study},
    present::{
        Block,
        headline::{kilowatts, this_year},
        phrases::temperature,
    },
    project::Project,
};
use std::collections::BTreeMap;

/// What the site emits, what wells collect, the model, and every warning.
pub fn blocks(project: &Project, study: &Study) -> Vec<Block> {
    let warnings = Block::Warnings([study.warnings(), spikes(project)].concat());
    let Some(index) = answer_year(study) else {
        return vec![Block::Verdict(msg!("This waste gives no gas.")), warnings];
    };
    vec![
        Block::Verdict(emissions(study, index)),
        Block::Notes(on_collection(study).into_iter().chain([model(project, study)]).collect()),
        warnings,
    ]
}

/// What wells collect by the model, and by the meter.
pub fn on_collection(study: &Study) -> Vec<Message> {
    answer_year(study).map(|index| collection(study, index)).into_iter().chain(meter(study)).collect()
}

fn about(study: &Study, value: f64, unit: Unit) -> Message {
    unit.amount(value, study.site.conditions.system)
}

fn emissions(study: &Study, index: usize) -> Message {
    let (site, run) = (&study.site, study.lead());
    let emitted_t = MethaneBalance::of(site, run).emitted[index];
    let [made, emitted, co2e] = [run.methane_t[index], emitted_t, emitted_t * site.conditions.balance.gwp]
        .map(|tonnes| about(study, tonnes, TONNES));
    let year = site.history.year(index);
    if this_year(study).is_some() {
        return msg!(
            "In {year} this site generates about {made} of methane and emits {emitted} of it, which is {co2e} of CO₂e.",
            year,
            made,
            emitted,
            co2e
        );
    }
    let at_peak = msg!(
        "At its peak, in {year}, this site generates about {made} of methane and emits {emitted} of it, which is {co2e} of CO₂e.",
        year,
        made,
        emitted,
        co2e
    );
    let opened = site.history.first_year;
    let not_yet = site.as_of.filter(|&now| now < year).map(|now| {
        if now < opened {
            msg!("The site opens in {opened}, so it has no gas yet.", opened)
        } else {
            msg!("The site has no gas yet.")
        }
    });
    Message::list(Joint::Space, not_yet.into_iter().chain([at_peak]))
}

fn collection(study: &Study, index: usize) -> Message {
    let (site, run) = (&study.site, study.lead());
    let temperature = &temperature(study.reference(), site.conditions.system);
    let flow = |methane_t: f64| {
        about(
            study,
            study.reference().methane_m3_h(methane_t) / site.conditions.gas.methane_fraction,
            M3_AN_HOUR,
        )
    };
    let power = |methane_t: f64| about(study, kilowatts(study, methane_t), KILOWATTS);
    let (collected, possible) = (run.collected_t[index], run.collectable_t[index]);
    if possible == 0.0 {
        return msg!("No gas is collected in that year.");
    }
    if collected == 0.0 {
        let state = match site.first_wells() {
            Some(year) => msg!("Nothing is collected until the wells start in {year}.", year),
            None => msg!("There are no wells, so nothing is collected."),
        };
        let could = msg!(
            "Wells could collect {share} of the gas: about {flow} at {temperature}, enough for {power} of electricity.",
            share = whole_percent(possible / run.methane_t[index]),
            flow = flow(possible),
            temperature,
            power = power(possible)
        );
        return Message::list(Joint::Space, [state, could]);
    }
    let does = msg!(
        "Wells collect {share} of the gas: about {flow} at {temperature}, enough for {power} of electricity.",
        share = whole_percent(collected / run.methane_t[index]),
        flow = flow(collected),
        temperature,
        power = power(collected)
    );
    let more = (collected < possible).then(|| {
        msg!(
            "With wells in every cell it would be {flow} and {power}.",
            flow = flow(possible),
            power = power(possible)
        )
    });
    Message::list(Joint::Space, std::iter::once(does).chain(more))
}

/// The figures beside it are the model's, so a meter that disagrees with them must be heard.
pub fn meter(study: &Study) -> Option<Message> {
    let latest = study.site.measured.iter().rfind(|point| point.methane_t > 0.0)?;
    let index = usize::try_from(latest.year - study.site.history.first_year).ok()?;
    let modelled = *study.lead().collected_t.get(index).filter(|tonnes| **tonnes > 0.0)?;
    let finding = msg!(
        "In {year} the meter showed {share} of what the model collects. These figures are the model's, while the forecast follows the meter.",
        year = latest.year,
        share = whole_percent(latest.methane_t / modelled)
    );
    let is_close = (latest.methane_t / modelled - 1.0).abs() <= CLOSE_TO_MODEL;
    let advice = text!("To make the model follow it too, adopt a fit in the Forecast view.");
    Some(if is_close { finding } else { finding.advise(advice) })
}

/// Each recorded year with many times the waste of both its neighbours, as a mistyped zero gives.
fn spikes(project: &Project) -> Vec<Message> {
    const TIMES: f64 = 5.0;
    let mut totals = BTreeMap::new();
    for row in project.waste_rows().filter(|row| !row.estimated) {
        *totals.entry(row.year).or_insert(0.0) += row.streams().map(|(_, tonnes)| tonnes.0).sum::<f64>();
    }
    let years = Vec::from_iter(totals.into_iter().filter(|(_, tonnes)| *tonnes > 0.0));
    let spike = |three: &[(i32, f64)]| {
        let (year, times) = (three[1].0, three[1].1 / three[0].1.max(three[2].1));
        (times >= TIMES).then(|| {
            msg!(
                "The waste of {year} is {times} times that of the years beside it.",
                year,
                times = grouped(times, 0)
            )
            .advise(text!("Check it for a typing mistake."))
        })
    };
    years.windows(3).filter_map(spike).collect()
}

fn model(project: &Project, study: &Study) -> Message {
    let (model, kind) = (&study.lead().name, study.lead().kind);
    match (kind.key, project.site.get(COUNTRY).and_then(|code| code.as_str())) {
        ("landgem", Some("US")) => {
            msg!("The model is {model}, because the US EPA made it for US landfills.", model)
        }
        ("china", Some("CN")) => {
            msg!("The model is {model}, because it was made for China's wet, food-rich waste.", model)
        }
        ("ipcc", _) => msg!(
            "The model is {model}, because it allows for the climate, the kind of site and the local waste.",
            model
        ),
        _ => msg!("The model is {model}. It is meant for: {suits}", model, suits = kind.suits),
    }
}
