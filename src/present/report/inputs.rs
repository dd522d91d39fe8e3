use crate::{
    base::{message::Message, numbers::year_spans},
    engine::{
        models::yield_curve,
        site::{METER, Site, WellsFrom},
        study::Study,
        waste::read_composition,
    },
    present::{Block, Section, Table, cells, entered::TableId, gas, waste},
    project::{
        Project,
        form::{Field, Form},
    },
};

/// Settings that only say what the page shows.
const OF_THE_PAGE: [&str; 4] = ["reference_temperature", "last_year", "compare_until", "as_of"];

/// The tables that the user entered beside the waste, where they hold anything.
pub fn other_tables(project: &Project) -> Vec<Table> {
    let curves = project.models.iter().enumerate().filter(|(_, model)| model.kind == yield_curve::KIND.key);
    let ids = [TableId::CompositionPeriods, TableId::Efficiency, TableId::Measured, TableId::Compounds];
    let entered = ids
        .into_iter()
        .chain(curves.map(|(index, _)| TableId::YieldCurve(index)))
        .map(|id| id.table(project, &[]));
    let composition = Form::describe(&project.composition_settings(), read_composition);
    std::iter::once(Table::of_fields(text!("Composition"), &composition, project.units))
        .chain(entered)
        .filter(|table| table.rows() > 0)
        .collect()
}

/// The waste, and every other table that was entered.
pub fn inputs(project: &Project, study: &Study) -> Vec<Section> {
    let (mut section, mut cells) = (waste::section(study), cells::overview(study));
    for block in section.blocks.iter_mut().chain(cells.iter_mut().flat_map(|cells| &mut cells.blocks)) {
        if let Block::Details(table) = block {
            *block = Block::Table(std::mem::take(table));
        }
    }
    let estimated: Vec<i32> = study
        .site
        .history
        .years()
        .into_iter()
        .filter(|&year| project.waste_rows().any(|row| row.year == year && row.estimated))
        .collect();
    if !estimated.is_empty() {
        section.blocks.push(Block::Notes(vec![msg!(
            "The waste of {years} is estimated, not recorded.",
            years = year_spans(&estimated)
        )]));
    }
    let (mut measured, mut others) = (TableId::Measured.table(project, &[]), other_tables(project));
    others.retain(|table| *table != measured);
    // The page heads it as the alternative to a flow.
    if let Some(mass) = measured.columns.last_mut() {
        mass.label = msg!("Methane");
    }
    let measured = Vec::from_iter(Some(measured).filter(|table| table.rows() > 0));
    let of_tables = |title, tables: Vec<Table>, anchor| {
        Section::new(title, tables.into_iter().map(Block::Table).collect()).anchor(anchor)
    };
    let entered = [
        of_tables(text!("Measured gas"), measured, "measured_gas"),
        of_tables(text!("Other inputs"), others, "other_inputs"),
    ];
    [section.anchor("waste_placed")].into_iter().chain(cells).chain(entered).collect()
}

/// The wells and cap of the whole site, in sentences.
fn works(site: &Site) -> Vec<Message> {
    let wells = match site.works.wells_from {
        WellsFrom::Unstated => {
            msg!("No year is entered for the wells, so gas is assumed to be collected since opening.")
        }
        WellsFrom::Never => msg!("The site has no wells, so no gas is collected."),
        WellsFrom::Year(year) => msg!("Wells collect gas from {year}, and none is collected before.", year),
    };
    let cap = site.works.capped_from.map_or_else(
        || msg!("The site has no final cap."),
        |year| msg!("The site is under a final cap from {year}.", year),
    );
    let cells = (!site.cells.is_empty()).then(|| msg!("A cell's own wells and cap take the place of these."));
    [wells, cap].into_iter().chain(cells).collect()
}

/// The site's settings and each model's, with their sources. A `brief` list has only those that shape the results.
pub fn assumptions(study: &Study, brief: bool) -> Vec<Section> {
    let site = &study.site;
    let has_cap = site.parts().any(|part| part.works.capped_from.is_some());
    let matters = |field: &&Field| match field.key {
        "capped_efficiency" => has_cap,
        METER => !site.measured.is_empty(),
        key => !OF_THE_PAGE.contains(&key),
    };
    let fields: Vec<Field> = site.fields.iter().filter(|field| !brief || matters(field)).cloned().collect();
    let values = Table::of_fields(text!("Values for the site"), &fields, site.conditions.system);
    let site = Block::Method { title: msg!("Site"), equations: Vec::new(), notes: works(site), values };
    vec![
        Section::new(
            text!("Site and models"),
            std::iter::once(site).chain(gas::methods(study).blocks).collect(),
        )
        .anchor("models_used"),
    ]
}
