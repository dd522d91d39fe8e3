use crate::base::{
    error::{Error, Result},
    limits,
    numbers::{grouped, rounded},
    units::{self, System, Unit},
};

/// What a parameter does to a yield curve, which decides whether measurements can fix it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Scales the amount of gas.
    Yield,
    /// Sets how fast it comes.
    Decay,
    Other,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Step {
    Any,
    Whole,
    Year,
}

/// A numeric input: its key, name, unit and range.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Param {
    pub key: &'static str,
    pub label: &'static str,
    pub unit: Unit,
    /// Values outside this physical range are refused.
    pub range: (f64, f64),
    /// Values outside this range are accepted with a warning.
    pub usual: (f64, f64),
    pub role: Role,
    step: Step,
}

impl Param {
    pub const fn new(key: &'static str, label: &'static str, unit: Unit, least: f64, most: f64) -> Self {
        Self {
            key,
            label,
            unit,
            range: (least, most),
            usual: (least, most),
            role: Role::Other,
            step: Step::Any,
        }
    }

    pub const fn fraction(key: &'static str, label: &'static str) -> Self {
        Self::new(key, label, units::PERCENT, 0.0, 1.0)
    }

    pub const fn year(key: &'static str, label: &'static str) -> Self {
        let (earliest, latest) = (limits::EARLIEST_YEAR as f64, limits::LATEST_YEAR as f64);
        Self { step: Step::Year, ..Self::new(key, label, units::NONE, earliest, latest) }
    }

    pub const fn whole(self) -> Self {
        Self { step: Step::Whole, ..self }
    }

    pub const fn usual(self, least: f64, most: f64) -> Self {
        Self { usual: (least, most), ..self }
    }

    pub const fn role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    pub const fn named(self, key: &'static str, label: &'static str) -> Self {
        Self { key, label, ..self }
    }

    pub fn is_year(&self) -> bool {
        self.step == Step::Year
    }

    /// A value without its unit, as precise as an input deserves.
    pub fn digits(&self, value: f64, system: System) -> String {
        let shown = self.unit.shown(value, system);
        match shown.abs() {
            _ if self.is_year() => shown.to_string(),
            1e15.. => format!("{shown:.2e}"),
            1000.0.. => grouped(shown, 0),
            _ => rounded(shown),
        }
    }

    pub fn write(&self, value: f64, system: System) -> String {
        self.unit.after(&self.digits(value, system), system)
    }

    /// Why a value cannot be used, worded to follow the parameter's name.
    pub fn fault(&self, value: f64, system: System) -> Option<String> {
        let (least, most) = self.range;
        if value < 0.0 && least == 0.0 {
            Some("cannot be negative".to_owned())
        } else if !(least..=most).contains(&value) {
            let (least, most) = (self.digits(least, system), self.write(most, system));
            Some(format!("must be from {least} to {most}, not {}", self.write(value, system)))
        } else if self.step != Step::Any && value.fract() != 0.0 {
            Some(format!("must be a whole number, not {value}"))
        } else {
            None
        }
    }

    /// Why an accepted value deserves a second look.
    pub fn doubt(&self, value: f64, system: System) -> Option<String> {
        let (least, most) = self.usual;
        (!(least..=most).contains(&value)).then(|| {
            let (least, most) = (self.digits(least, system), self.write(most, system));
            format!(
                "{} is unusual at {}: most values lie from {least} to {most}.",
                self.label,
                self.write(value, system)
            )
        })
    }

    /// Checks a value that is not in a form, such as a table's cell.
    pub fn check(&self, value: f64, place: impl FnOnce() -> String) -> Result<f64> {
        let Some(fault) = self.fault(value, System::Metric) else { return Ok(value) };
        let cause = format!("{} {fault}", self.label);
        Err(if self.is_year() { Error::limit(place(), cause) } else { Error::invalid(place(), cause) })
    }
}
