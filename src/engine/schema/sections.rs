//! The parts of a project that are settings, each with the code that reads it.

use crate::{
    base::message::Text,
    engine::{
        calibration::FitOptions,
        forecast::read_uncertainty,
        plant::{
            collection::WellRule,
            energy::{Cycle, Plant},
            money::CreditMethod,
            settings::{read_collection, read_finance, read_plant},
        },
        pressure_test::PressureTest,
        rules::read_emissions,
        site::SiteSettings,
        waste::Bioreactor,
    },
    project::{
        Project,
        form::{Form, Settings},
    },
};

pub struct Section {
    /// Empty for the site's own settings, which sit at the top level.
    pub key: &'static str,
    pub label: Text,
    pub settings: fn(&Project) -> &Settings,
    pub settings_mut: fn(&mut Project) -> &mut Settings,
    pub read: fn(&mut Form, &Project),
}

macro_rules! section {
    ($field:ident, $label:expr, |$form:ident, $project:pat_param| $read:expr) => {
        Section {
            key: stringify!($field),
            label: $label,
            settings: |project| &project.$field,
            settings_mut: |project| &mut project.$field,
            read: |$form, $project| _ = $read,
        }
    };
}

pub const SECTIONS: &[Section] = &[
    Section { key: "", ..section!(site, text!("Site"), |form, project| SiteSettings::read(form, project)) },
    section!(bioreactor, text!("Bioreactor"), |form, _| Bioreactor::read(form)),
    section!(emissions, text!("Emissions"), |form, project| read_emissions(form, project)),
    section!(uncertainty, text!("Uncertainty"), |form, project| read_uncertainty(form, project)),
    section!(calibration, text!("Calibration"), |form, _| FitOptions::read(form)),
    section!(pressure_test, text!("Pressure test"), |form, _| PressureTest::read(form)),
    section!(collection, text!("Collection"), |form, _| read_collection(form)),
    section!(plant, text!("Plant"), |form, _| read_plant(form, WellRule::default(), None)),
    section!(microturbine, text!("Microturbine cycle"), |form, _| Cycle::read(form)),
    section!(finance, text!("Finance"), |form, project| (
        read_finance(form, &Plant::lenient(&project.plant)),
        CreditMethod::read(form, project)
    )),
];
