//! The site's settings that models and the methane balance read.

use super::Weather;
use crate::{
    base::{
        quantity::Reference,
        units::{self, System},
    },
    project::{
        Project, Stream,
        form::{Form, Opt, Param},
    },
};
use std::collections::BTreeMap;

const METHANE: Param =
    Param::new("methane_fraction", text!("Methane in the gas"), units::PERCENT, 0.01, 1.0).usual(0.35, 0.65);
pub const EFFICIENCY: Param = Param::fraction("efficiency", text!("Collection efficiency")).usual(0.0, 0.95);
pub const COLLECTION: Param = EFFICIENCY.named("collection_efficiency", text!("Collection efficiency"));
pub const OXIDATION: Param = Param::fraction("oxidation", text!("Oxidised in the cover")).usual(0.0, 0.35);
const DESTRUCTION: Param =
    Param::fraction("destruction_efficiency", text!("Collected methane destroyed")).usual(0.5, 1.0);
const GWP: Param =
    Param::new("gwp", text!("Global warming potential (GWP)"), units::NONE, 1.0, 200.0).usual(20.0, 90.0);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Cover {
    Daily,
    Intermediate,
    Final,
}

const COVERS: [Opt<(Cover, f64)>; 3] = [
    ("daily", text!("Daily"), (Cover::Daily, 0.60)),
    ("intermediate", text!("Intermediate"), (Cover::Intermediate, 0.75)),
    ("final", text!("Final"), (Cover::Final, 0.95)),
];

const REFERENCES: [Opt<Option<Reference>>; 4] = [
    ("model", text!("As in the first model"), None),
    ("0c", text!("0 °C (normal)"), Some(Reference::NORMAL)),
    ("60f", text!("60 °F (US standard)"), Some(Reference::US_STANDARD)),
    ("20c", text!("20 °C (LandGEM)"), Some(Reference::LANDGEM)),
];

const FLARES: [Opt<f64>; 4] = [
    ("ideal", text!("Complete combustion"), 1.0),
    ("subpart_hh", text!("US subpart HH maximum"), 0.99),
    ("enclosed", text!("Enclosed flare (CDM)"), 0.9),
    ("open", text!("Open flare (CDM)"), 0.5),
];

const WARMING: [Opt<f64>; 14] = [
    ("sar", text!("SAR, 100 years"), 21.0),
    ("tar", text!("TAR, 100 years"), 23.0),
    ("ar4", text!("AR4, 100 years"), 25.0),
    ("ar5", text!("AR5, 100 years"), 28.0),
    ("ar5_feedback", text!("AR5 with feedback, 100 years"), 34.0),
    ("ar6", text!("AR6 non-fossil, 100 years"), 27.0),
    ("ar6_fossil", text!("AR6 fossil, 100 years"), 29.8),
    ("ar6_sm7", text!("AR6 table 7.SM.7, 100 years"), 27.9),
    ("tar_20", text!("TAR, 20 years"), 62.0),
    ("ar4_20", text!("AR4, 20 years"), 72.0),
    ("ar5_20", text!("AR5, 20 years"), 84.0),
    ("ar6_20", text!("AR6 non-fossil, 20 years"), 79.7),
    ("ar6_fossil_20", text!("AR6 fossil, 20 years"), 82.5),
    ("ar6_sm7_20", text!("AR6 table 7.SM.7, 20 years"), 81.2),
];

#[derive(Debug, Clone, PartialEq)]
pub struct Gas {
    pub methane_fraction: f64,
    pub cover: Cover,
    pub collection_efficiency: f64,
    /// The temperature at which the page states volumes, unless it follows the first model.
    pub shown_at: Option<Reference>,
}

/// The cover, and the share of the gas that wells collect under it.
pub fn read_collection(form: &mut Form) -> (Cover, f64) {
    let (cover, by_cover) = form
        .choice(
            ("cover", text!("Type of cover")),
            &COVERS,
            "intermediate",
            text!("Wells collect 60 % under daily cover, 75 % under intermediate and 95 % under final, by the US rule until 2024. The rule now has 50, 65 and 85 %"),
        )
        .2;
    let source = text!(
        "40 CFR 98, table HH-3, as it was until 2024. A value that you enter also replaces that of the China and subpart HH models"
    );
    (cover, form.number(&COLLECTION, by_cover, source))
}

impl Gas {
    pub fn read(form: &mut Form) -> Self {
        let methane_fraction =
            form.number(&METHANE, 0.5, text!("The value in LandGEM and the IPCC guidelines"));
        let (cover, collection_efficiency) = read_collection(form);
        let help = text!("Models are compared by mass, and shown as volumes at this temperature");
        let shown_at =
            form.choice(("reference_temperature", text!("Show volumes at")), &REFERENCES, "model", help).2;
        Self { methane_fraction, cover, collection_efficiency, shown_at }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Balance {
    pub oxidation: f64,
    pub destruction: f64,
    pub gwp: f64,
}

impl Balance {
    pub fn read(form: &mut Form) -> Self {
        let oxidation = form.number(
            &OXIDATION,
            0.1,
            text!("IPCC 2006: 10 % of uncollected methane under a soil cover, and 0 without"),
        );
        let by_flare = form
            .choice(
                ("flare", text!("Flare")),
                &FLARES,
                "ideal",
                text!("An enclosed flare destroys 90 % and an open one 50 %, under the CDM"),
            )
            .2;
        form.section(text!("Destruction and GWP"));
        let destruction = form.number(
            &DESTRUCTION,
            by_flare,
            text!("It follows the type of flare. The 90 % for an enclosed flare is from a second-hand copy"),
        );
        let by_report = form
            .choice(
                ("gwp_source", text!("IPCC report and time horizon")),
                &WARMING,
                "ar5",
                text!("Use the one that your reporting rule names"),
            )
            .2;
        Self { oxidation, destruction, gwp: form.number(&GWP, by_report, text!("IPCC assessment reports")) }
    }
}

/// What a model may know about the site when it chooses its defaults and its yield curves.
#[derive(Debug, Clone, PartialEq)]
pub struct Conditions {
    pub system: System,
    pub gas: Gas,
    pub balance: Balance,
    pub weather: Weather,
    /// The site's collection efficiency, if the user entered one.
    pub entered_efficiency: Option<f64>,
    /// The entered tonnes of each stream.
    pub streams: BTreeMap<Stream, f64>,
    pub opening_year: i32,
    /// Whether the user's composition covers every year, so that no model need assume one.
    pub has_composition: bool,
    pub has_bioreactor: bool,
}

impl Conditions {
    pub fn read(form: &mut Form, project: &Project) -> Self {
        let gas = Gas::read(form);
        let mut streams = BTreeMap::new();
        for (stream, tonnes) in project.waste_rows().flat_map(|row| row.streams()) {
            *streams.entry(stream).or_default() += tonnes.0;
        }
        let opening_year = project.waste_rows().map(|row| row.year).min().unwrap_or(i32::MAX);
        Self {
            system: project.units,
            balance: Balance::read(form),
            weather: Weather::read(form),
            entered_efficiency: project.site.get(COLLECTION.key).map(|_| gas.collection_efficiency),
            gas,
            streams,
            opening_year,
            has_composition: project.composition.is_some()
                || project.composition_periods.iter().any(|period| period.from_year <= opening_year),
            has_bioreactor: project.bioreactor.get("start_year").is_some(),
        }
    }

    /// The conditions with any bad value at its default, for drawing forms while it is mended.
    pub fn lenient(project: &Project) -> Self {
        Self::read(&mut Form::new("", &project.site), project)
    }

    /// The share of all entered waste that lies in the streams picked by `counts`.
    pub fn share_of(&self, counts: impl Fn(Stream) -> bool) -> f64 {
        let total: f64 = self.streams.values().sum();
        let part: f64 =
            self.streams.iter().filter(|(stream, _)| counts(**stream)).map(|(_, tonnes)| tonnes).sum();
        if total > 0.0 { part / total } else { 0.0 }
    }
}
