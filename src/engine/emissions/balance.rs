use crate::{
    base::series::{combined, scaled},
    engine::{run::Run, site::Balance},
};

/// Tonnes of methane a year. Generated = destroyed + oxidised + emitted.
#[derive(Debug, Clone, PartialEq)]
pub struct MethaneBalance {
    pub destroyed: Vec<f64>,
    pub oxidised: Vec<f64>,
    /// Collected, but passed through the flare unburnt.
    pub slipped: Vec<f64>,
    /// Neither collected nor oxidised.
    pub escaped: Vec<f64>,
    /// Slipped and escaped together.
    pub emitted: Vec<f64>,
}

impl MethaneBalance {
    pub fn of(run: &Run, rates: &Balance) -> Self {
        let uncollected =
            combined(&run.methane_t, &run.collected_t, |generated, collected| generated - collected);
        let slipped = scaled(&run.collected_t, 1.0 - rates.destruction);
        let escaped = scaled(&uncollected, 1.0 - rates.oxidation);
        Self {
            destroyed: scaled(&run.collected_t, rates.destruction),
            oxidised: scaled(&uncollected, rates.oxidation),
            emitted: combined(&slipped, &escaped, |slipped, escaped| slipped + escaped),
            slipped,
            escaped,
        }
    }
}
