//! The project's tables, described by the parameters that check their cells.

use crate::{
    base::limits,
    engine::{
        emissions::{CONCENTRATION, MOLECULAR_WEIGHT},
        site::{EFFICIENCY, FLOW, METHANE_MASS, METHANE_SHARE, read_cell},
        waste::{AMOUNT, YEAR, read_composition},
    },
    project::{
        OWN_YEARS, Stream,
        form::{Form, IfAbsent, Key, Param, Settings, Shape},
    },
};

pub fn tables() -> Vec<Key> {
    let from_year = required(YEAR.named("from_year", text!("From year")));
    let period = rows("CompositionPeriod", vec![from_year, composition().required()]);
    let change = rows("EfficiencyChange", vec![required(YEAR), required(EFFICIENCY)]);
    let weight =
        Key::number(MOLECULAR_WEIGHT).about(text!("This is needed for a compound that is not listed"));
    let compound = rows("Compound", vec![name(), required(CONCENTRATION), weight]);
    let own_years =
        Form::keys(&Settings::default(), read_cell).into_iter().filter(|key| OWN_YEARS.contains(&key.name));
    let own_years = own_years.map(|key| key.about(text!("Of this site alone")));
    let site = Shape::Object([name(), waste(), measured()].into_iter().chain(own_years).collect())
        .named("SiteRecord");
    vec![
        waste(),
        cells(),
        composition(),
        Key::new("composition_periods", text!("Composition by period"), period)
            .about(text!("Each row applies from its year until the next one")),
        Key::new("collection_by_year", text!("Collection efficiency by year"), change)
            .about(text!("Each row applies from its year until the next one")),
        measured(),
        Key::new("compounds", text!("Your own concentrations"), compound),
        Key::new("sites", text!("Sites"), site.list(0, Some(limits::SITES)))
            .about(text!("A portfolio of landfills, run with the project's own model and settings")),
    ]
}

fn rows(type_name: &'static str, columns: Vec<Key>) -> Shape {
    Shape::Object(columns).named(type_name).list(0, None)
}

fn required(param: Param) -> Key {
    Key::number(param).required()
}

pub fn name() -> Key {
    Key::new("name", text!("Name"), Shape::Text).required()
}

fn waste() -> Key {
    let streams = Stream::ALL.iter().map(|stream| Key::number(AMOUNT.named(stream.key(), stream.label())));
    let by_stream = Shape::Object(streams.collect()).named("TonnesByStream");
    let tonnes = Key::new(AMOUNT.key, AMOUNT.label, Shape::OneOf(vec![Shape::Number(AMOUNT), by_stream]))
        .about(text!("A total, or amounts by stream. The limit applies to their sum too"));
    let estimated = Key::new("estimated", text!("Estimated"), Shape::Flag)
        .about(text!("Whether the amount was worked out rather than recorded"));
    let columns = vec![required(YEAR), tonnes.required(), estimated.or(Some(false))];
    Key::new("waste", text!("Waste placed"), rows("WasteYear", columns)).required()
}

fn cells() -> Key {
    let keys = [name(), waste()].into_iter().chain(Form::keys(&Settings::default(), read_cell));
    Key::new(
        "cells",
        text!("Cells"),
        Shape::Object(keys.collect()).named("Cell").list(0, Some(limits::CELLS)),
    )
    .about(text!(
        "Parts of the site, each with its own waste, wells and cap. The top-level waste is then empty"
    ))
}

/// A scenario's `cells`, in which the waste may be left out.
pub fn cell_changes() -> Key {
    let waste = Key { if_absent: IfAbsent::NoDefault, ..waste() };
    let keys = [name(), waste].into_iter().chain(Form::keys(&Settings::default(), read_cell));
    Key::new(
        "cells",
        text!("Cells"),
        Shape::Object(keys.collect()).named("CellChange").list(0, Some(limits::CELLS)),
    )
    .about(text!("Each changes the cell of its name. One with a new name, and waste, is added"))
}

fn composition() -> Key {
    let shares = Shape::Object(Form::keys(&Settings::default(), read_composition)).named("Composition");
    Key::new("composition", text!("Composition"), shares).about(text!(
        "Shares of the wet mass. The rest is inert. Without a composition, a model uses that of a region"
    ))
}

fn measured() -> Key {
    let share = Key::number(METHANE_SHARE)
        .about(text!("The share of methane in this gas flow, if it differs from the site's"));
    let row = |amount| Shape::Object(vec![required(YEAR), required(amount), share.clone()]);
    let either = Shape::OneOf(vec![row(METHANE_MASS), row(FLOW)]).named("Measurement");
    Key::new("measured", text!("Measured recovery"), either.list(0, None))
        .about(text!("The gas collected in each year: its methane by mass, or its mean flow"))
}
