use super::{Control, Field, Param, Settings};
use crate::base::{
    error::{Cause, Error, Result},
    message::{Message, Text, verbatim},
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
    known: Vec<&'static str>,
    fields: Vec<Field>,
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
            known: Vec::new(),
            fields: Vec::new(),
            error: None,
        }
    }

    /// The fields that `read` asks for, whether or not their values are good.
    pub fn describe<T>(settings: &Settings, read: impl FnOnce(&mut Form) -> T) -> Vec<Field> {
        let mut form = Form::new("", settings);
        read(&mut form);
        form.fields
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

    /// Folds the fields that follow away under a heading.
    pub fn section(&mut self, heading: Text) {
        self.section = Some(heading);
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
        let entered = self.settings.get(param.key).map(|given| checked(param, given));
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
        let find = |wanted: &str| options.iter().find(|option| option.0 == wanted);
        let entered = self.settings.get(key).map(|given| {
            // An edition is as naturally given as the number 2006 as the text "2006".
            let wanted = given.as_f64().map(|number| number.to_string());
            given.as_str().or(wanted.as_deref()).and_then(find).ok_or_else(|| {
                let known = options.iter().map(|option| option.0.to_owned()).collect();
                Cause::NotAnOption { label, known, given: quoted(given) }
            })
        });
        let default = find(default).unwrap_or(&options[0]);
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
    pub fn list(&mut self, param: &Param, longest: usize) -> Option<Vec<f64>> {
        self.known.push(param.key);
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
            match checked(param, item) {
                Ok(number) => numbers.push(number),
                Err(cause) => self.refuse(&format!("{}[{index}]", param.key), cause),
            }
        }
        Some(numbers)
    }

    /// Refuses a value that was already read, for a reason that involves others.
    pub fn refuse(&mut self, key: &str, cause: impl Into<Cause>) {
        if !self.shown {
            return;
        }
        let cause = cause.into();
        self.error.get_or_insert_with(|| Error::invalid(path(self.place, key), cause.clone()));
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
        self.known.push(key);
        // A refused value is shown even where it does not apply, or it could never be mended.
        if !self.shown && fault.is_none() {
            return;
        }
        if let Some(cause) = &fault {
            self.error.get_or_insert_with(|| Error::invalid(path(self.place, key), cause.clone()));
        }
        let entered = self.settings.get(key).is_some();
        self.fields.push(Field { key, label, source, section: self.section, entered, fault, control });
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

fn checked(param: &Param, given: &Value) -> std::result::Result<f64, Cause> {
    let number =
        given.as_f64().ok_or_else(|| Cause::NotANumber { label: param.label, given: quoted(given) })?;
    param.fault(number).map_or(Ok(number), Err)
}

fn quoted(value: &Value) -> Message {
    match value {
        Value::Array(_) => msg!("a list"),
        Value::Object(_) => msg!("an object"),
        other => verbatim(other.to_string().chars().take(40).collect::<String>()),
    }
}
