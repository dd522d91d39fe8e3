//! Gathers the forms' keys, and finds the defaults that follow other keys.
//!
//! A form states only the default in force. So each key is changed in turn, and any default that moves is
//! marked as following it.

use super::sections::SECTIONS;
use crate::{
    base::quantity::Tonnes,
    engine::{models::KINDS, run::read_model, site::Conditions},
    project::{
        Material, Measurement, Model, Project, Stream, WasteYear,
        form::{Form, IfAbsent, Key, Settings, Shape},
    },
};
use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};

/// Forms are numbered: the sections, then a model of each kind.
const FORMS: usize = SECTIONS.len() + KINDS.len();

/// By form and key, the paths of the keys that moved its default. `None` stands for the waste and its results.
type Causes = BTreeMap<(usize, &'static str), BTreeSet<Option<String>>>;

/// The keys of each of [`SECTIONS`], and of each of [`KINDS`].
pub fn form_keys() -> (Vec<Vec<Key>>, Vec<Vec<Key>>) {
    let waste = [WasteYear::new(2000, Tonnes(100_000.0))];
    let plain = Survey::of(Project::new(waste, KINDS.iter().map(|kind| Model::new(kind.key))));
    let mut causes = Causes::new();
    plain.compare(&with_other_tables(&plain.project), 0..FORMS, None, &mut causes);
    plain.change_each_key(&mut causes);
    // Some defaults move only once several keys are given, as a climate zone does with temperature and rain.
    for pick in [<[Value]>::first, <[Value]>::last] {
        Survey::of(plain.with_every_switch(pick)).change_each_key(&mut causes);
    }

    let mut forms = plain.keys;
    for (form, keys) in forms.iter_mut().enumerate() {
        for key in keys {
            if let Some(paths) = causes.remove(&(form, key.name)) {
                key.if_absent = following(paths, &key.if_absent);
            }
        }
    }
    let models = forms.split_off(SECTIONS.len());
    (forms, models)
}

fn following(paths: BTreeSet<Option<String>>, plain: &IfAbsent) -> IfAbsent {
    let otherwise = if let IfAbsent::Constant(value) = plain { value.clone() } else { Value::Null };
    let paths: Option<Vec<String>> = paths.into_iter().collect();
    paths.map_or(IfAbsent::WorkedOut, |paths| IfAbsent::Follows { paths, otherwise })
}

/// A project, and the keys of each of its forms.
struct Survey {
    project: Project,
    keys: Vec<Vec<Key>>,
}

impl Survey {
    fn of(project: Project) -> Self {
        let conditions = Conditions::lenient(&project);
        Self { keys: (0..FORMS).map(|form| keys_of(&project, &conditions, form)).collect(), project }
    }

    fn each_key(&self) -> impl Iterator<Item = (usize, &Key)> {
        self.keys.iter().enumerate().flat_map(|(form, keys)| keys.iter().map(move |key| (form, key)))
    }

    fn with_every_switch(&self, pick: fn(&[Value]) -> Option<&Value>) -> Project {
        let mut project = self.project.clone();
        for (form, key) in self.each_key().filter(|(_, key)| is_switch(key)) {
            if let Some(value) = pick(&trial_values(&key.shape)) {
                settings_mut(&mut project, form).set(key.name, value.clone());
            }
        }
        project
    }

    fn change_each_key(&self, causes: &mut Causes) {
        let (mut changed, conditions) = (self.project.clone(), Conditions::lenient(&self.project));
        for (form, key) in self.each_key() {
            let path = match SECTIONS.get(form).map(|section| section.key) {
                Some("") => key.name.to_owned(),
                Some(section) => format!("{section}.{}", key.name),
                None => format!("models[].{}", key.name),
            };
            let before = settings_mut(&mut changed, form).clone();
            for value in trial_values(&key.shape) {
                settings_mut(&mut changed, form).set(key.name, value);
                if form >= SECTIONS.len() {
                    self.compare(&changed, form..=form, Some(&path), causes);
                    // The first model gives the results that a section's defaults may rest on.
                    self.compare(
                        &changed,
                        (0..SECTIONS.len()).filter(|_| form == SECTIONS.len()),
                        None,
                        causes,
                    );
                } else {
                    // A model sees the rest of the project only through its conditions.
                    let forms =
                        if Conditions::lenient(&changed) == conditions { SECTIONS.len() } else { FORMS };
                    self.compare(&changed, 0..forms, Some(&path), causes);
                }
            }
            *settings_mut(&mut changed, form) = before;
        }
    }

    /// Notes `cause` against each default of `forms` that is different in `changed`.
    fn compare(
        &self,
        changed: &Project,
        forms: impl Iterator<Item = usize>,
        cause: Option<&str>,
        causes: &mut Causes,
    ) {
        let conditions = Conditions::lenient(changed);
        for form in forms {
            for key in keys_of(changed, &conditions, form) {
                if self.keys[form]
                    .iter()
                    .any(|plain| plain.name == key.name && plain.if_absent != key.if_absent)
                {
                    causes.entry((form, key.name)).or_default().insert(cause.map(str::to_owned));
                }
            }
        }
    }
}

fn keys_of(project: &Project, conditions: &Conditions, form: usize) -> Vec<Key> {
    match form.checked_sub(SECTIONS.len()) {
        None => {
            Form::keys((SECTIONS[form].settings)(project), |reader| (SECTIONS[form].read)(reader, project))
        }
        Some(kind) => {
            Form::keys(&project.models[kind].settings, |reader| read_model(reader, KINDS[kind], conditions))
        }
    }
}

fn settings_mut(project: &mut Project, form: usize) -> &mut Settings {
    match form.checked_sub(SECTIONS.len()) {
        None => (SECTIONS[form].settings_mut)(project),
        Some(kind) => &mut project.models[kind].settings,
    }
}

/// Whether giving the key can change how others are read: anything but a number that has a default.
fn is_switch(key: &Key) -> bool {
    !matches!(key.shape, Shape::Number(_)) || key.if_absent == IfAbsent::NoDefault
}

fn trial_values(shape: &Shape) -> Vec<Value> {
    match shape {
        Shape::Number(param) => vec![param.usual.0.into(), param.usual.1.into()],
        Shape::Among(numbers, _) => numbers.iter().map(|&number| number.into()).collect(),
        Shape::Choice(options) => options.iter().map(|option| option.0.into()).collect(),
        Shape::Flag => vec![false.into(), true.into()],
        Shape::OneOf(shapes) => shapes.iter().flat_map(trial_values).collect(),
        Shape::Named(_, shape) | Shape::Changes(shape) => trial_values(shape),
        Shape::Text | Shape::Null | Shape::List { .. } | Shape::Object(_) => Vec::new(),
    }
}

fn with_other_tables(project: &Project) -> Project {
    let streams = || Stream::ALL.iter().map(|&stream| (stream, Tonnes(50_000.0)));
    let mut other = project.clone();
    other.waste = (1980..2015).map(|year| WasteYear::by_stream(year, streams())).collect();
    other.composition = Some([(Material::Food, 0.5)].into());
    other.measured = vec![Measurement { year: 2010, methane_t: Some(5000.0), ..Measurement::default() }];
    other
}
