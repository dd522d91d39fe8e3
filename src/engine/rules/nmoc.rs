//! The NMOC tiers of 40 CFR 60.764: whether the US rule covers a site, and when it must control its gas.

use super::Remarks;
use crate::{
    base::{message::Text, numbers::rounded, series::running_sum, units},
    engine::{
        decay::{Speedup, Timing, YieldCurve, add_yield},
        models::ARID_BELOW_MM,
        site::{RAIN, Site},
    },
    project::{
        Project, Stream,
        form::{Form, Opt, Param},
    },
};

pub const EDITION: Text = text!("40 CFR 60.764 (subpart XXX of 2016), and the guidelines in 60.33f");
const RULE: Text = text!("40 CFR 60.764(a)(1)");
pub const L0: f64 = 170.0;
pub const TIER_1_PPMV: f64 = 4000.0;
/// The rule's factor from m³ of gas and ppmv of hexane to tonnes.
const CONVERSION: f64 = 3.6e-9;
/// In tonnes and in m³. A site must reach both.
const LEAST_CAPACITY: f64 = 2.5e6;
/// In t/m³. Midden's own bound: compacted waste is seldom denser, so a mass gives a least volume.
pub const DENSEST_WASTE: f64 = 1.2;
const TIER_4_RANGE_T: std::ops::Range<f64> = 34.0..50.0;
const THRESHOLDS: [Opt<f64>; 2] = [
    ("current", text!("34 Mg a year (subpart XXX)"), 34.0),
    ("older", text!("50 Mg a year (older rule)"), 50.0),
];
const RECORDS: [Opt<bool>; 2] =
    [("yearly", text!("Known year by year"), false), ("mean", text!("Only the mean rate"), true)];
const NMOC: Param = Param::new("tier1_nmoc_ppmv", text!("Measured NMOC (Tier 2)"), units::PPMV, 0.0, 1e6);
const MEASURED_K: Param =
    Param::new("tier3_k", text!("Measured k (Tier 3)"), units::PER_YEAR, 0.0001, 5.0).usual(0.003, 0.7);
const VOLUME: Param = Param::new("design_volume_m3", text!("Design volume"), units::WASTE_M3, 1.0, 1e12);

#[derive(Debug, Clone, PartialEq)]
pub struct NmocRule {
    pub threshold_t: f64,
    pub ppmv: f64,
    pub volume_m3: Option<f64>,
    pub mean_rate: bool,
    pub leaves_out_inerts: bool,
    is_arid: bool,
    is_aridity_entered: bool,
    measured_k: Option<f64>,
}

/// How the site's size stands to the rule's.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Size {
    Large,
    /// No volume is given, but the mass could not fit in a smaller one.
    LargeByMass,
    Small,
    NeedsCapacity,
    NeedsVolume,
}

#[derive(Debug, Clone, PartialEq)]
pub struct NmocRate {
    pub tier: u8,
    pub k: f64,
    /// For each year of the run.
    pub nmoc_t: Vec<f64>,
    /// The first year at or over the threshold.
    pub first_year_over: Option<i32>,
    /// The design capacity, or all the waste if that is more.
    pub capacity_t: f64,
    pub size: Size,
    pub remarks: Remarks,
}

impl Size {
    pub fn rule_applies(self) -> Option<bool> {
        match self {
            Self::Large | Self::LargeByMass => Some(true),
            Self::Small => Some(false),
            Self::NeedsCapacity | Self::NeedsVolume => None,
        }
    }
}

impl NmocRule {
    pub fn read(form: &mut Form, project: &Project) -> Self {
        let volume_m3 = form.optional(
            &VOLUME,
            text!("The volume in the permit. The rule applies from 2.5 million t and 2.5 million m³"),
        );
        let ppmv = form.number(
            &NMOC,
            TIER_1_PPMV,
            text!("This is the Tier 1 value. Enter a measured mean, as hexane, for Tier 2"),
        );
        let measured_k = form.optional(&MEASURED_K, text!("Enter this and a measured NMOC for Tier 3"));
        let help =
            text!("50 Mg is for subpart WWW, and for sites that filed a closure report by 27 September 2017");
        let threshold_t = form.choice(("tier1_rule", text!("Threshold")), &THRESHOLDS, "current", help).2;
        let mean_rate =
            form.choice(("tier1_records", text!("Waste acceptance rate")), &RECORDS, "yearly", RULE).2;
        let rain_mm = project.site.get(RAIN.key).and_then(serde_json::Value::as_f64);
        let is_arid = form.flag(
            ("tier1_arid", text!("Under 25 inches of rain a year")),
            rain_mm.is_some_and(|rain_mm| rain_mm < ARID_BELOW_MM),
            text!("It follows the site's rain, as a 30-year mean. With so little rain, k is 0.02 instead of 0.05"),
        );
        let leaves_out_inerts = form.flag(
            ("tier1_without_inerts", text!("Leave out inert waste and soil")),
            false,
            text!("This is allowed where records show what the waste is and how much there is"),
        );
        let is_aridity_entered = form.is_entered("tier1_arid");
        Self {
            threshold_t,
            ppmv,
            volume_m3,
            mean_rate,
            leaves_out_inerts,
            is_arid,
            is_aridity_entered,
            measured_k,
        }
    }

    pub fn rate(&self, site: &Site) -> NmocRate {
        let (tier, k) = match (self.ppmv != TIER_1_PPMV, self.measured_k) {
            (true, Some(k)) => (3, k),
            (is_measured, _) => (1 + u8::from(is_measured), if self.is_arid { 0.02 } else { 0.05 }),
        };
        let nmoc_t = self.yearly(site, k);
        let over = nmoc_t.iter().position(|&nmoc| nmoc >= self.threshold_t);
        let capacity_t = site.closure.capacity_t.unwrap_or(0.0).max(site.history.totals().iter().sum());
        let size = self.size(capacity_t, site.closure.capacity_t.is_some());
        NmocRate {
            first_year_over: over.map(|index| site.history.year(index)),
            remarks: self.remarks(site, size, tier),
            tier,
            k,
            nmoc_t,
            capacity_t,
            size,
        }
    }

    /// Whether a site that emits this much may show by surface readings that it needs no controls.
    pub fn allows_tier_4(&self, nmoc_t: f64) -> bool {
        self.threshold_t == TIER_4_RANGE_T.start && TIER_4_RANGE_T.contains(&nmoc_t)
    }

    fn yearly(&self, site: &Site, k: f64) -> Vec<f64> {
        let history = &site.history;
        let counts =
            |stream: Stream| !(self.leaves_out_inerts && matches!(stream, Stream::Inert | Stream::Soil));
        let counted = || history.streams.iter().filter(|(stream, _)| counts(**stream));
        let waste: Vec<f64> =
            (0..history.len()).map(|index| counted().map(|(_, tonnes)| tonnes[index]).sum()).collect();
        let potential = 2.0 * L0 * self.ppmv * CONVERSION;
        let mut nmoc_t = vec![0.0; history.len()];
        if !self.mean_rate {
            let curve = YieldCurve::exponential(potential, k, Timing::Instant { lag: 0.0 });
            add_yield(&curve, &waste, Speedup::NONE, &mut nmoc_t);
            return nmoc_t;
        }
        let in_place = running_sum(&waste);
        let open_years =
            history.last_year_with_waste().map_or(0, |year| year - history.first_year + 1) as usize;
        let remaining = |years: usize| (-k * years as f64).exp();
        for (age, nmoc) in nmoc_t.iter_mut().enumerate() {
            let tipped = age.min(open_years);
            if let Some(last) = tipped.checked_sub(1) {
                *nmoc =
                    potential * in_place[last] / tipped as f64 * (remaining(age - tipped) - remaining(age));
            }
        }
        nmoc_t
    }

    /// The waste is only a lower bound on what is permitted, so it can never show that a site is small.
    fn size(&self, capacity_t: f64, is_permitted: bool) -> Size {
        match (capacity_t >= LEAST_CAPACITY, self.volume_m3.map(|m3| m3 >= LEAST_CAPACITY)) {
            (_, Some(false)) => Size::Small,
            (false, _) if is_permitted => Size::Small,
            (false, _) => Size::NeedsCapacity,
            (true, Some(true)) => Size::Large,
            (true, None) if capacity_t / DENSEST_WASTE >= LEAST_CAPACITY => Size::LargeByMass,
            (true, None) => Size::NeedsVolume,
        }
    }

    fn remarks(&self, site: &Site, size: Size, tier: u8) -> Remarks {
        let mut remarks = Remarks::default();
        remarks.missing.extend(match size {
            Size::NeedsCapacity => Some(msg!("The permitted design capacity is not given. The waste alone cannot show that a site is too small for the rule.")),
            Size::NeedsVolume => Some(msg!("The permitted design volume is not given.")),
            Size::LargeByMass => Some(msg!(
                "The design volume is not given. It is taken to be over 2.5 million m³, since waste seldom weighs more than {density} t/m³.",
                density = rounded(DENSEST_WASTE)
            )),
            Size::Large | Size::Small => None,
        });
        match site.conditions.weather.rain_mm.map(|rain_mm| rain_mm < ARID_BELOW_MM) {
            _ if tier == 3 => {}
            None if !self.is_aridity_entered => remarks.missing.push(msg!(
                "The rain is not given, so k is 0.05. Under 25 inches a year it must be 0.02."
            )),
            Some(is_arid) if is_arid != self.is_arid => remarks.warnings.push(msg!(
                "The NMOC rule's k does not match the site's rain. It is 0.02 under 25 inches a year, and 0.05 otherwise."
            )),
            _ => {}
        }
        if tier == 1 && self.measured_k.is_some() {
            remarks
                .missing
                .push(msg!("Tier 3 needs a measured NMOC concentration too, so the measured k is not used."));
        }
        remarks
    }
}
