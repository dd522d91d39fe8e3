//! The quick start's questions, in plain words, and the facts that their answers give.

use super::{Document, Place};
use crate::{
    base::{
        error::{Error, Result},
        message::Text,
    },
    engine::{
        countries::COUNTRY,
        new_site::{self, Facts, TONNES_PER_DAY, TONNES_PER_YEAR},
        plant::energy::ELEVATION,
        site::{RAIN, SITE_TYPE, TEMPERATURE, WELLS_FROM},
        waste::{
            CAPACITY, CLOSURE_YEAR,
            builders::{CLOSED, GROWTH, OPENED},
        },
    },
    project::{
        Project,
        form::{Form, Opt, Settings},
    },
};

pub const QUICK_START: Place = Place::Scratch("new_site");

const BY_WEATHER: &str = "weather";
const CLIMATES: [Opt<()>; 6] = [
    ("", text!("Choose…"), ()),
    ("tropical_wet", text!("Hot and wet"), ()),
    ("tropical_dry", text!("Hot and dry"), ()),
    ("temperate_wet", text!("Mild or cold, wet"), ()),
    ("temperate_dry", text!("Mild or cold, dry"), ()),
    (BY_WEATHER, text!("Enter temperature and rain"), ()),
];
const KINDS: [Opt<()>; 5] = [
    ("managed_anaerobic", text!("Landfill, compacted and covered"), ()),
    ("unmanaged_deep", text!("Dump, 5 m (16 ft) or deeper"), ()),
    ("unmanaged_shallow", text!("Dump, shallow"), ()),
    ("semi_aerobic_well_managed", text!("Landfill with air vents (semi-aerobic)"), ()),
    ("uncategorised", text!("Not known"), ()),
];

/// Every question but the country, which has a list of its own.
pub fn ask_quick_start(form: &mut Form, is_in_us: bool) {
    let climate = form.choice(("climate", text!("Climate")), &CLIMATES, "", Text::EMPTY).0;
    form.when(climate == BY_WEATHER, |form| {
        [TEMPERATURE, RAIN, ELEVATION].map(|param| form.optional(&param, Text::EMPTY))
    });
    form.choice((SITE_TYPE, text!("Kind of site")), &KINDS, KINDS[0].0, Text::EMPTY);
    form.optional(&OPENED, Text::EMPTY);
    form.optional(&CLOSED, Text::EMPTY);
    let a_day = form.optional(&TONNES_PER_DAY, Text::EMPTY);
    let a_year =
        form.optional(&TONNES_PER_YEAR.named(TONNES_PER_YEAR.key, text!("or waste per year")), Text::EMPTY);
    if a_day.and(a_year).is_some() {
        form.refuse(TONNES_PER_YEAR.key, text!("Enter the waste per day or per year, not both"));
    }
    form.when(a_day.or(a_year).is_some(), |form| {
        form.optional(
            &GROWTH,
            text!("The waste grows by this much from the opening year. Leave it empty if it does not grow."),
        )
    });
    form.when(is_in_us || form.is_entered(CAPACITY.key), |form| {
        form.optional(
            &CAPACITY,
            text!("The capacity in the permit. After the closing year, waste keeps arriving until the site is full."),
        )
    });
    form.optional(
        &WELLS_FROM.named(WELLS_FROM.key, text!("Year the gas wells start")),
        text!("A past year or a planned one. Leave it empty if there are no wells."),
    );
}

impl Document {
    /// What the answers say of the site, or the first thing that is wrong with them.
    pub fn quick_start_facts(&self, this_year: i32) -> Result<Facts> {
        self.facts_of(self.settings(QUICK_START).with("as_of", this_year))
    }

    /// A project without waste, for the user's own table. It keeps all else that the answers say of the site.
    pub fn own_table_project(&self, this_year: i32) -> Result<Project> {
        let (mut answers, units) = (self.settings(QUICK_START).with("as_of", this_year), self.project.units);
        let is_answered = |key: &str| answers.get(key).is_some_and(|answer| answer != "");
        if ![COUNTRY, "climate", SITE_TYPE, WELLS_FROM.key].into_iter().any(is_answered) {
            return Ok(new_site::own_table(this_year, units));
        }
        // One tonne stands in for the table, in a year that no wells come before.
        let year = answers.get(WELLS_FROM.key).cloned().unwrap_or(this_year.into());
        let closure = answers.get(CLOSED.key).cloned();
        answers.reset(TONNES_PER_DAY.key);
        let answers =
            answers.with(OPENED.key, year.clone()).with(CLOSED.key, year).with(TONNES_PER_YEAR.key, 1);
        let mut project = new_site::project(&self.facts_of(answers)?)?.with_waste([]);
        closure.into_iter().for_each(|year| project.site.set(CLOSURE_YEAR.key, year));
        project.units = units;
        Ok(project)
    }

    fn facts_of(&self, mut answers: Settings) -> Result<Facts> {
        let refuse = |key: &str, cause: Text| Err(Error::invalid(key, cause));
        if self.has_unread(QUICK_START) {
            return refuse("", text!("Correct the entry that is marked in red."));
        }
        if answers.get(COUNTRY).is_none() {
            return refuse(COUNTRY, text!("Choose the country."));
        }
        match answers.get("climate").and_then(|climate| climate.as_str()).unwrap_or_default() {
            "" => return refuse("climate", text!("Choose the climate.")),
            BY_WEATHER => answers.reset("climate"),
            _ => [TEMPERATURE, RAIN, ELEVATION].iter().for_each(|param| answers.reset(param.key)),
        }
        match [TONNES_PER_DAY, TONNES_PER_YEAR].map(|param| answers.get(param.key).is_some()) {
            [true, false] | [false, true] => Facts::of(&answers),
            _ => refuse(TONNES_PER_DAY.key, text!("Enter either the waste per day or the waste per year.")),
        }
    }
}
