//! The Tier 1 NMOC screen of 40 CFR 60.764(a)(1). It is screening, not legal advice.

use crate::{
    base::{message::Text, units},
    engine::{
        decay::{Speedup, Timing, YieldCurve, add_yield},
        site::Site,
    },
    project::form::{Form, Opt, Param},
};

const RULE: Text = text!("40 CFR 60.764(a)(1)");
const L0: f64 = 170.0;
/// The rule's factor from m³ of gas and ppmv of hexane to tonnes.
const CONVERSION: f64 = 3.6e-9;
const CAPACITY_THRESHOLD: f64 = 2.5e6;
const THRESHOLDS: [Opt<f64>; 2] = [
    ("current", text!("34 t a year (subpart XXX)"), 34.0),
    ("older", text!("50 t a year (subpart WWW)"), 50.0),
];
const RECORDS: [Opt<bool>; 2] =
    [("yearly", text!("Known year by year"), false), ("mean", text!("Only the mean rate"), true)];
const NMOC: Param = Param::new("tier1_nmoc_ppmv", text!("NMOC for the screen"), units::PPMV, 0.0, 1e6);
const VOLUME: Param = Param::new("design_volume_m3", text!("Design volume"), units::WASTE_M3, 1.0, 1e12);

#[derive(Debug, Clone, PartialEq)]
pub struct Tier1 {
    pub threshold_t: f64,
    k: f64,
    ppmv: f64,
    mean_rate: bool,
    volume_m3: Option<f64>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Screen {
    pub nmoc_t: Vec<f64>,
    /// The first year at or over the threshold.
    pub first_year_over: Option<i32>,
    /// The design capacity, or all the waste if none was given.
    pub capacity_t: f64,
    /// Whether the site is large enough for the rule; `None` if that hangs on a volume that was not given.
    pub large_enough: Option<bool>,
}

impl Tier1 {
    pub fn read(form: &mut Form) -> Self {
        let threshold_t = form
            .choice(
                ("tier1_rule", text!("Threshold")),
                &THRESHOLDS,
                "current",
                text!("40 CFR 60.762 and 60.752"),
            )
            .2;
        let mean_rate = form.choice(("tier1_records", text!("Waste acceptance")), &RECORDS, "yearly", RULE).2;
        let arid = form.flag(
            ("tier1_arid", text!("Under 25 inches of rain a year")),
            false,
            text!("The rule then allows a k of 0.02 for 0.05"),
        );
        let ppmv = form.number(&NMOC, 4000.0, text!("40 CFR 60.764(a)(1). A sampled value makes it Tier 2"));
        let volume_m3 =
            form.optional(&VOLUME, text!("The rule applies from 2.5 million t and 2.5 million m³"));
        Self { threshold_t, k: if arid { 0.02 } else { 0.05 }, ppmv, mean_rate, volume_m3 }
    }

    pub fn screen(&self, site: &Site) -> Screen {
        let history = &site.history;
        let potential = 2.0 * L0 * self.ppmv * CONVERSION;
        let mut nmoc_t = vec![0.0; history.len()];
        let in_place = history.in_place();
        if self.mean_rate {
            let open_years =
                history.last_year_with_waste().map_or(0, |year| year - history.first_year + 1) as usize;
            for (age, nmoc) in nmoc_t.iter_mut().enumerate() {
                let tipped = age.min(open_years);
                if let Some(last) = tipped.checked_sub(1) {
                    let remaining = |years: usize| (-self.k * years as f64).exp();
                    *nmoc = potential * in_place[last] / tipped as f64
                        * (remaining(age - tipped) - remaining(age));
                }
            }
        } else {
            let curve = YieldCurve::exponential(potential, self.k, Timing::Instant { lag: 0.0 });
            add_yield(&curve, &history.totals(), Speedup::NONE, &mut nmoc_t);
        }
        let capacity_t = site.closure.capacity_t.unwrap_or(0.0).max(in_place.last().copied().unwrap_or(0.0));
        Screen {
            first_year_over: nmoc_t
                .iter()
                .position(|&nmoc| nmoc >= self.threshold_t)
                .map(|index| history.year(index)),
            large_enough: if capacity_t < CAPACITY_THRESHOLD {
                Some(false)
            } else {
                self.volume_m3.map(|m3| m3 >= CAPACITY_THRESHOLD)
            },
            capacity_t,
            nmoc_t,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Model, Project, Tonnes, WasteYear, project::form::Settings};

    fn screen(settings: &Settings, tonnes: f64) -> Screen {
        let project = Project::new(
            (2000..2020).map(|year| WasteYear::new(year, Tonnes(tonnes))),
            [Model::new("landgem")],
        );
        Form::read("", settings, Tier1::read).unwrap().0.screen(&Site::of(&project).unwrap())
    }

    #[test]
    fn yearly_records_follow_the_rules_sum() {
        let screen = screen(&Settings::default(), 30_000.0);
        let rule = |year: i32| -> f64 {
            (2000..2020.min(year + 1))
                .map(|x| {
                    2.0 * 0.05 * 170.0 * 30_000.0 * (-0.05 * f64::from(year - x)).exp() * 4000.0 * 3.6e-9
                })
                .sum()
        };
        for year in [2000, 2010, 2040] {
            assert!((screen.nmoc_t[year as usize - 2000] - rule(year)).abs() < 1e-9);
        }
        assert_eq!(screen.first_year_over, (2000..2040).find(|&year| rule(year) >= 34.0));
        assert_eq!(screen.large_enough, Some(false));
    }

    #[test]
    fn a_mean_rate_follows_the_rules_closed_form() {
        let settings = Settings::default().with("tier1_records", "mean").with("design_volume_m3", 3e6);
        let screen = screen(&settings, 200_000.0);
        let rule = |age: f64, closed: f64| {
            2.0 * 170.0 * 200_000.0 * ((-0.05 * closed).exp() - (-0.05 * age).exp()) * 4000.0 * 3.6e-9
        };
        assert!((screen.nmoc_t[10] - rule(10.0, 0.0)).abs() < 1e-9);
        assert!((screen.nmoc_t[30] - rule(30.0, 10.0)).abs() < 1e-9);
        assert_eq!(screen.large_enough, Some(true));
    }
}
