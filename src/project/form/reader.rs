use super::{
    Control, Field, Key, Param, Settings, Shape,
    conform::{self, is_option, quoted},
};
use crate::base::{
    currency::Exchange,
    error::{Cause, Error, Result},
    message::Text,
};
use serde_json::Value;

/// One option of a choice: its key, its label and what it stands for.
pub type Opt<T> = (&'static str, Text, T);

/// Reads parameters out of [`Settings`].
///
/// A bad value is noted and replaced by its default, so that reading goes on and the whole form can
/// still be drawn. [`Form::finish`] then gives the first fault.
pub struct Form<'a> {
    place: &'a str,
    settings: &'a Settings,
    section: Option<Text>,
    shown: bool,
    exchange: Exchange,
    known: Vec<&'static str>,
    fields: Vec<Field>,
    /// Gathered only for the schema.
    keys: Option<Vec<Key>>,
    error: Option<Error>,
}

impl<'a> Form<'a> {
    /// `place` is the path of these settings in the project, and empty at its top level.
    pub fn new(place: &'a str, settings: &'a Settings) -> Self {
        Self {
            place,
            settings,
            section: None,
            shown: true,
            exchange: Exchange::USD,
            known: Vec::new(),
            fields: Vec::new(),
            keys: None,
            error: None,
        }
    }

    /// The fields that `read` asks for, whether or not their values are good.
    pub fn describe<T>(settings: &Settings, read: impl FnOnce(&mut Form) -> T) -> Vec<Field> {
        let mut form = Form::new("", settings);
        read(&mut form);
        form.fields
    }

    /// Every key that `read` asks for, shown or not, with the default in force.
    pub fn keys<T>(settings: &Settings, read: impl FnOnce(&mut Form) -> T) -> Vec<Key> {
        let mut form = Form { keys: Some(Vec::new()), shown: false, ..Form::new("", settings) };
        read(&mut form);
        form.keys.unwrap_or_default()
    }

    /// What `read` makes of the settings, with its fields, or the first fault in them.
    pub fn read<T>(
        place: &str,
        settings: &Settings,
        read: impl FnOnce(&mut Form) -> T,
    ) -> Result<(T, Vec<Field>)> {
        let mut form = Form::new(place, settings);
        let value = read(&mut form);
        Ok((value, form.finish()?))
    }

    /// Money that is read from here on is in this currency. Its defaults and ranges are given in US dollars.
    pub fn set_exchange(&mut self, exchange: Exchange) {
        self.exchange = exchange;
    }

    pub fn exchange(&self) -> Exchange {
        self.exchange
    }

    /// Folds the fields that follow away under a heading.
    pub fn section(&mut self, heading: Text) {
        self.section = Some(heading);
    }

    /// Whether the settings hold this key.
    pub fn is_entered(&self, key: &str) -> bool {
        self.settings.get(key).is_some()
    }

    /// Whether the user entered anything under the present heading.
    pub fn section_is_entered(&self) -> bool {
        self.fields.iter().any(|field| field.section == self.section && field.entered)
    }

    /// Fields read inside are shown only if they `apply`. Their keys stay known, so that a user who
    /// changes a choice and comes back finds their values still there.
    pub fn when<T>(&mut self, apply: bool, read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.shown;
        self.shown = outer && apply;
        let value = read(self);
        self.shown = outer;
        value
    }

    pub fn number(&mut self, param: &Param, default: f64, source: Text) -> f64 {
        let default = if param.unit.is_money() { default * self.exchange.rate } else { default };
        self.numeric(param, Some(default), source).unwrap_or(default)
    }

    pub fn integer(&mut self, param: &Param, default: i32, source: Text) -> i32 {
        self.number(param, default.into(), source) as i32
    }

    /// A number with no default; `help` says what giving it does.
    pub fn optional(&mut self, param: &Param, help: Text) -> Option<f64> {
        self.numeric(param, None, help)
    }

    fn numeric(&mut self, param: &Param, default: Option<f64>, source: Text) -> Option<f64> {
        let param = &param.at(self.exchange);
        let entered = self.settings.get(param.key).map(|given| conform::number(param, given));
        let (value, fault) = settle(entered);
        let value = value.or(default);
        self.record(param.key, param.label, source, fault, Control::Number { param: *param, value, default });
        value
    }

    /// The chosen one of `options`, which must not be empty.
    pub fn choice<'o, T>(
        &mut self,
        (key, label): (&'static str, Text),
        options: &'o [Opt<T>],
        default: &str,
        source: Text,
    ) -> &'o Opt<T> {
        let entered = self.settings.get(key).map(|given| {
            options.iter().find(|option| is_option(option.0, given)).ok_or_else(|| {
                let known = options.iter().map(|option| option.0.to_owned()).collect();
                Cause::NotAnOption { label, known, given: quoted(given) }
            })
        });
        let default = options.iter().find(|option| option.0 == default).unwrap_or(&options[0]);
        let (chosen, fault) = settle(entered);
        let chosen = chosen.unwrap_or(default);
        let options = options.iter().map(|option| (option.0, option.1)).collect();
        self.record(
            key,
            label,
            source,
            fault,
            Control::Choice { options, value: chosen.0, default: default.0 },
        );
        chosen
    }

    pub fn flag(&mut self, (key, label): (&'static str, Text), default: bool, source: Text) -> bool {
        let given = self.settings.get(key);
        let (value, fault) = settle(
            given.map(|given| given.as_bool().ok_or_else(|| Cause::NotAFlag { label, given: quoted(given) })),
        );
        let value = value.unwrap_or(default);
        self.record(key, label, source, fault, Control::Flag { value, default });
        value
    }

    /// A list of at most `longest` numbers. The page edits it as a table, so it makes no field.
    pub fn list(&mut self, param: &Param, longest: usize, help: Text) -> Option<Vec<f64>> {
        let shape = || Shape::Number(*param).list(1, Some(longest));
        self.know(param.key, || Key::new(param.key, param.label, shape()).about(help));
        let given = self.settings.get(param.key)?;
        let Some(items) = given.as_array().filter(|items| (1..=longest).contains(&items.len())) else {
            self.refuse(
                param.key,
                msg!("{label} must be a list of 1 to {longest} numbers", label = param.label, longest),
            );
            return None;
        };
        let mut numbers = Vec::with_capacity(items.len());
        for (index, item) in items.iter().enumerate() {
            match conform::number(param, item) {
                Ok(number) => numbers.push(number),
                Err(cause) => self.refuse(&format!("{}[{index}]", param.key), cause),
            }
        }
        Some(numbers)
    }

    /// A value of any other shape, such as text, rows, or a year or a word. It is given only if it fits the
    /// shape. It makes no field, so its view draws its own input.
    pub fn value(&mut self, name: &'static str, describe: impl Fn() -> Key) -> Option<&'a Value> {
        self.know(name, &describe);
        let (given, key, mut fits) = (self.settings.get(name)?, describe(), true);
        conform::check(&key.shape, key.label, given, name, &mut |path, cause| {
            fits = false;
            self.note_fault(path, &cause);
        });
        fits.then_some(given)
    }

    /// Refuses a value that was already read, for a reason that involves others.
    pub fn refuse(&mut self, key: &str, cause: impl Into<Cause>) {
        if !self.shown {
            return;
        }
        let cause = cause.into();
        self.note_fault(key, &cause);
        if let Some(field) = self.fields.iter_mut().find(|field| field.key == key) {
            field.fault.get_or_insert(cause);
        }
    }

    fn record(
        &mut self,
        key: &'static str,
        label: Text,
        source: Text,
        fault: Option<Cause>,
        control: Control,
    ) {
        let entered = self.settings.get(key).is_some();
        let field = Field { key, label, source, section: self.section, entered, fault, control };
        self.know(key, || Key::of(&field));
        if let Some(cause) = &field.fault {
            self.note_fault(key, cause);
        }
        // A refused value is shown even where it does not apply, or it could never be mended.
        if self.shown || field.fault.is_some() {
            self.fields.push(field);
        }
    }

    fn know(&mut self, name: &'static str, describe: impl FnOnce() -> Key) {
        if let Some(keys) = self.keys.as_mut().filter(|_| !self.known.contains(&name)) {
            keys.push(describe());
        }
        self.known.push(name);
    }

    /// Keeps the first fault, but an unknown key comes before any other.
    fn note_fault(&mut self, key: &str, cause: &Cause) {
        let outranks = |kept: &Error| cause.is_unknown_name() && !kept.detail().cause.is_unknown_name();
        if self.error.as_ref().is_none_or(outranks) {
            self.error = Some(Error::invalid(path(self.place, key), cause.clone()));
        }
    }

    pub fn finish(self) -> Result<Vec<Field>> {
        if let Some(unknown) = self.settings.keys().find(|key| !self.known.contains(key)) {
            let cause = Cause::UnknownKey { known: self.known.iter().map(|&key| key.to_owned()).collect() };
            return Err(Error::invalid(path(self.place, unknown), cause));
        }
        self.error.map_or(Ok(self.fields), Err)
    }
}

fn settle<T>(entered: Option<std::result::Result<T, Cause>>) -> (Option<T>, Option<Cause>) {
    match entered.transpose() {
        Ok(value) => (value, None),
        Err(fault) => (None, Some(fault)),
    }
}

fn path(place: &str, key: &str) -> String {
    if place.is_empty() { key.to_owned() } else { format!("{place}.{key}") }
}
