//! The years in which a plant runs. The forecast's total covers the same ones.

use crate::{
    base::{message::Text, series::peak, units},
    engine::{run::Run, site::Site},
    project::{
        Project,
        form::{Form, Param},
    },
};
use std::ops::RangeInclusive;

pub const PLANT_START: Param = Param::year("start_year", text!("First year of operation"));
const LIFE: Param =
    Param::new("life_years", text!("Project life"), units::YEARS, 1.0, 100.0).whole().usual(5.0, 40.0);
pub const DEFAULT_LIFE: i32 = 15;
/// What is decided this year is built next year, and works from the year after.
pub const YEARS_TO_START: i32 = 2;

/// The entered first year, and the years of running.
pub fn read_plant_years(form: &mut Form) -> (Option<i32>, i32) {
    const HELP: Text = text!(
        "If this is empty, it is the first year with wells and half the peak gas. That is at least two years from now, and after any measured year"
    );
    (
        form.optional(&PLANT_START, HELP).map(|year| year as i32),
        form.integer(&LIFE, DEFAULT_LIFE, text!("US EPA's LFGcost-Web, as printed in Sipatela 2017")),
    )
}

/// A bad setting counts as its default here. The plant's own form refuses it.
pub fn plant_years(project: &Project, site: &Site, run: &Run) -> RangeInclusive<i32> {
    let (entered, life) = read_plant_years(&mut Form::new("", &project.plant));
    let start = entered.unwrap_or_else(|| natural_start(site, run));
    start..=start + life - 1
}

fn natural_start(site: &Site, run: &Run) -> i32 {
    let half = peak(&run.collectable_t).map_or(0.0, |(_, tonnes)| tonnes / 2.0);
    let by_flow = site.history.year(run.collectable_t.iter().position(|tonnes| *tonnes >= half).unwrap_or(0));
    let wells = site.first_wells().filter(|_| !site.has_part_without_wells());
    let after_measurements = site.measured.last().map(|latest| latest.year + 1);
    let after_now = site.as_of.map(|now| now + YEARS_TO_START);
    [wells, after_measurements, after_now].into_iter().flatten().fold(by_flow, i32::max)
}
