use crate::base::{
    currency::Exchange,
    error::{Cause, Error, Result},
    limits,
    message::{Message, Text},
    numbers::{exactly, input_digits, to_figures},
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
    pub label: Text,
    pub unit: Unit,
    /// Values outside this physical range are refused.
    pub range: (f64, f64),
    /// Values outside this range are accepted with a warning.
    pub usual: (f64, f64),
    pub role: Role,
    step: Step,
}

impl Param {
    pub const fn new(key: &'static str, label: Text, unit: Unit, least: f64, most: f64) -> Self {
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

    pub const fn fraction(key: &'static str, label: Text) -> Self {
        Self::new(key, label, units::PERCENT, 0.0, 1.0)
    }

    pub const fn year(key: &'static str, label: Text) -> Self {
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

    pub const fn named(self, key: &'static str, label: Text) -> Self {
        Self { key, label, ..self }
    }

    /// A parameter that is described in US dollars, in another currency.
    pub fn at(self, exchange: Exchange) -> Self {
        if !self.unit.names_currency() {
            return self;
        }
        let rate = if self.unit.is_money() { exchange.rate } else { 1.0 };
        let [range, usual] = [self.range, self.usual].map(|(least, most)| (least * rate, most * rate));
        // Without a rate, nobody can say that a price is unusual.
        let usual = if exchange.is_known { usual } else { range };
        Self { unit: self.unit.in_currency(exchange.currency), range, usual, ..self }
    }

    pub fn is_year(&self) -> bool {
        self.step == Step::Year
    }

    pub fn is_whole(&self) -> bool {
        self.step != Step::Any
    }

    /// The value to show in an input. One that was converted or calculated keeps three significant digits, and
    /// all its whole ones. Its length tells it from one that was typed or published.
    pub fn as_read(&self, value: f64, is_entered: bool, system: System) -> f64 {
        let (shown, most_digits) = (self.unit.shown(value, system), if is_entered { 9 } else { 4 });
        if shown.abs() >= 1000.0 || to_figures(shown, most_digits) == to_figures(shown, 12) {
            return value;
        }
        self.unit.stored(to_figures(shown, 3), system)
    }

    /// A value without its unit, as precise as an input deserves.
    pub fn digits(&self, value: f64, system: System) -> Message {
        if self.is_year() { exactly(value) } else { input_digits(self.unit.shown(value, system)) }
    }

    pub fn write(&self, value: f64, system: System) -> Message {
        self.unit.after(self.digits(value, system), system)
    }

    /// Why a value cannot be used.
    pub fn fault(&self, value: f64) -> Option<Cause> {
        let Self { label, unit, range, .. } = *self;
        if value < 0.0 && range.0 == 0.0 {
            Some(Cause::Negative { label })
        } else if (range.0..=range.1).contains(&value) {
            (self.is_whole() && value.fract() != 0.0).then_some(Cause::NotWhole { label, value })
        } else if self.is_year() {
            Some(Cause::YearOutOfRange { label, range, year: value })
        } else {
            Some(Cause::OutOfRange { label, unit: Box::new(unit), range, value })
        }
    }

    /// The warning due on a value that is accepted but unusual.
    pub fn warning(&self, value: f64, system: System) -> Option<Message> {
        let (least, most) = self.usual;
        (!(least..=most).contains(&value)).then(|| {
            msg!(
                "{label} is unusual at {value}: most values lie from {least} to {most}.",
                label = self.label,
                value = self.write(value, system),
                least = self.digits(least, system),
                most = self.write(most, system),
            )
        })
    }

    /// Checks a value that is not in a form, such as a table's cell.
    pub fn check(&self, value: f64, place: impl FnOnce() -> String) -> Result<f64> {
        let Some(cause) = self.fault(value) else { return Ok(value) };
        Err(if self.is_year() { Error::limit(place(), cause) } else { Error::invalid(place(), cause) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_calculated_values_are_rounded_for_an_input() {
        let param = Param::new("x", Text::EMPTY, units::NONE, 0.0, 1e9);
        let read = |is_entered| move |value| param.as_read(value, is_entered, System::Metric);
        assert_eq!([0.070_629, 0.1875, 11_251.0].map(read(false)), [0.0706, 0.1875, 11_251.0]);
        assert_eq!([0.070_629, 0.1 / 3.0].map(read(true)), [0.070_629, 0.0333]);
    }
}
