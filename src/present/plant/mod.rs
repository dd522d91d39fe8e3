//! The Collection view and the Energy and money view, as sections.

mod collection;
mod comparisons;
mod energy;
mod environment;
mod money;
mod pipes;
mod plan;
mod spread;

pub use collection::collection_sections;
pub use comparisons::SCENARIOS_TITLE;
pub use plan::{Plan, Role};
pub use spread::spread_section;

use super::{Figure, Section};
use crate::{
    base::{
        error::Result,
        numbers::{grouped, rounded},
        units::{System, Unit},
    },
    engine::plant::case::Basis,
    project::Project,
};

/// All of the Energy and money view but the spread of NPV, which takes a worker.
pub fn energy_sections(project: &Project) -> Result<Vec<Section>> {
    let basis = Basis::of(project)?;
    let (case, system) = (basis.chosen(), project.units);
    let mut sections = vec![money::verdict(&case, project), comparisons::technologies(&basis, system)];
    sections.extend(comparisons::scenarios(&case, project)?);
    sections.extend([
        energy::section(&case, system),
        money::cash(&case, system),
        environment::climate(&case, system),
        environment::fuel(&case, project)?,
    ]);
    Ok(sections)
}

pub fn amount(value: f64, unit: Unit, system: System) -> String {
    unit.after(&rounded(unit.shown(value, system)), system)
}

/// A pipe's nominal size.
pub fn pipe_size(mm: u16, system: System) -> String {
    // 65 mm is the one size that is not 25 mm to the inch.
    amount(
        if mm == 65 && system == System::Us { 62.5 } else { mm.into() },
        crate::engine::plant::units::PIPE_SIZE,
        system,
    )
}

/// Money to the three figures that a screening estimate deserves.
pub fn dollars(value: f64) -> String {
    let (scaled, word) = match value.abs() {
        size @ 999.5e6.. => (size / 1e9, " billion"),
        size @ 999.5e3.. => (size / 1e6, " million"),
        size => (size, ""),
    };
    let digits = match scaled {
        1e6.. => format!("{scaled:.2e}"),
        1000.0.. => rounded(scaled),
        _ if word.is_empty() => grouped(scaled, 0),
        _ => grouped(scaled, usize::from(scaled < 100.0) + usize::from(scaled < 10.0)),
    };
    format!("{}${digits}{word}", if value <= -0.5 { "−" } else { "" })
}

/// The same as a figure, with the word set small so that it stays on one line.
fn money_figure(label: &str, value: f64) -> Figure {
    let written = dollars(value);
    let unit = ["million", "billion"].into_iter().find(|word| written.ends_with(word)).unwrap_or("");
    Figure { unit, ..Figure::text(label, written.trim_end_matches(unit).trim_end()) }
}

pub fn percent(share: f64) -> String {
    format!("{} %", grouped(share * 100.0, 1).trim_end_matches(".0"))
}

fn texts<const N: usize>(lines: [&str; N]) -> Vec<String> {
    lines.map(str::to_owned).into()
}
