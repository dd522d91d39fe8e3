use super::Param;
use crate::base::{
    error::Cause,
    message::{Message, Text},
    units::System,
};

/// One input as a form read it: what it is, the value in force, and where its default comes from.
#[derive(Debug, Clone, PartialEq)]
pub struct Field {
    pub key: &'static str,
    pub label: Text,
    pub source: Text,
    /// The heading under which the page folds it away.
    pub section: Option<Text>,
    /// Whether the value is the user's own rather than the default.
    pub entered: bool,
    /// Why the entered value was refused.
    pub fault: Option<Cause>,
    pub control: Control,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Control {
    Number {
        param: Param,
        value: Option<f64>,
        default: Option<f64>,
    },
    /// Options are pairs of key and label.
    Choice {
        options: Vec<(&'static str, Text)>,
        value: &'static str,
        default: &'static str,
    },
    Flag {
        value: bool,
        default: bool,
    },
}

impl Field {
    /// The parameter and its value, if this is a number that has one.
    pub fn number(&self) -> Option<(Param, f64)> {
        if let Control::Number { param, value, .. } = self.control { Some((param, value?)) } else { None }
    }

    /// The key of the option in force, if this is a choice.
    pub fn choice(&self) -> Option<&'static str> {
        if let Control::Choice { value, .. } = self.control { Some(value) } else { None }
    }

    /// The value in force, in words. An optional number that is not given has none.
    pub fn written(&self, system: System) -> Option<Message> {
        self.write(system, false)
    }

    /// The field with its value as an input shows it.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn rounded(mut self, system: System) -> Self {
        if let Control::Number { param, value: Some(value), .. } = &mut self.control {
            *value = param.as_read(*value, self.entered, system);
        }
        self
    }

    pub fn written_default(&self, system: System) -> Option<Message> {
        self.write(system, true)
    }

    fn write(&self, system: System, as_default: bool) -> Option<Message> {
        match &self.control {
            Control::Number { param, value, default } => {
                let number = if as_default { *default } else { *value }?;
                Some(param.write(param.as_read(number, self.entered && !as_default, system), system))
            }
            Control::Choice { options, value, default } => {
                let chosen = if as_default { default } else { value };
                options.iter().find(|(key, _)| key == chosen).map(|(_, label)| label.into())
            }
            Control::Flag { value, default } => {
                Some(if *if as_default { default } else { value } { msg!("Yes") } else { msg!("No") })
            }
        }
    }

    /// The warning due on an entered value that is legal but unusual.
    pub fn warning(&self, system: System) -> Option<Message> {
        self.number().filter(|_| self.entered).and_then(|(param, value)| param.warning(value, system))
    }
}
