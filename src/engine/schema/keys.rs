//! The keys at the top of a project, with all that lies under them.

use super::{
    defaults::form_keys,
    sections::SECTIONS,
    tables::{name, tables},
};
use crate::{
    base::{limits, message::Text, units},
    engine::{models::KINDS, options::Actions},
    project::{
        FORMAT,
        form::{Form, IfAbsent, Key, Settings, Shape},
    },
};

/// The keys of the project that a scenario may hold too.
const IN_SCENARIOS: &[&str] = &["bioreactor", "collection", "plant", "finance"];

pub fn project_keys() -> Vec<Key> {
    let (sections, models) = form_keys();
    let mut keys = heading();
    keys.extend(tables());
    for (section, own) in SECTIONS.iter().zip(sections) {
        match section.key {
            "" => keys.extend(own),
            key => keys.push(Key::new(key, section.label, Shape::Object(own))),
        }
    }
    let model = model(models);
    let scenarios = scenario(&keys, model.clone()).list(0, Some(limits::SCENARIOS));
    keys.extend([
        Key::new("models", text!("Models"), model.list(1, Some(limits::MODELS)))
            .about(text!("Emissions, forecasts and plants are worked out from the first model"))
            .required(),
        Key::new("scenarios", text!("Scenarios"), scenarios)
            .about(text!("Options to compare with the site as it is")),
    ]);
    keys
}

fn heading() -> Vec<Key> {
    let printed =
        |key, label| Key::new(key, label, Shape::Text).about(text!("Printed on the report's front page"));
    let systems = Shape::Choice(vec![("metric", text!("Metric")), ("us", text!("US"))]);
    vec![
        Key::new("format", text!("Format"), Shape::Among((1..=FORMAT).collect(), units::NONE)).or(Some(1)),
        Key::new("name", text!("Project name"), Shape::Text),
        printed("notes", text!("Notes")),
        printed("prepared_by", text!("Prepared by")),
        printed("prepared_for", text!("Prepared for")),
        Key::new("units", text!("Units"), systems)
            .about(text!("How the page shows values. Those in the project are always metric"))
            .or(Some("metric")),
    ]
}

fn model(keys_by_kind: Vec<Vec<Key>>) -> Shape {
    let of_kind = KINDS.iter().zip(keys_by_kind).map(|(kind, own)| {
        let tag =
            Key::new("kind", kind.name, Shape::Choice(vec![(kind.key, Text::EMPTY)])).about(kind.source);
        let label = Key::new("label", text!("Name"), Shape::Text)
            .about(text!("Shown in place of the model's own name"));
        Shape::Object([tag.required(), label].into_iter().chain(own).collect())
    });
    Shape::OneOf(of_kind.collect()).named("Model")
}

fn scenario(project: &[Key], model: Shape) -> Shape {
    let own = [
        name(),
        Key::new("complete", text!("Complete"), Shape::Flag)
            .about(text!("Keys that it leaves out take their defaults, not the project's values"))
            .or(Some(false)),
        Key::new("model", text!("Model"), model).about(text!("Replaces the first model")),
    ];
    let actions = Form::keys(&Settings::default(), Actions::read);
    let shared = project.iter().filter(|key| IN_SCENARIOS.contains(&key.name)).map(laid_over);
    Shape::Object(own.into_iter().chain(actions).chain(shared).collect()).named("Scenario")
}

/// A key as a scenario holds it. It has no default there, and within a section `null` returns it to the default.
fn laid_over(key: &Key) -> Key {
    let Shape::Object(inner) = &key.shape else {
        return Key { if_absent: IfAbsent::NoDefault, ..key.clone() };
    };
    let or_null =
        |key: &Key| Key::new(key.name, key.label, Shape::OneOf(vec![key.shape.clone(), Shape::Null]));
    Key::new(
        key.name,
        key.label,
        Shape::Changes(Box::new(Shape::Object(inner.iter().map(or_null).collect()))),
    )
}
