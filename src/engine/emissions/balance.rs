use crate::{
    base::series::{add_to, combined, scaled},
    engine::{
        run::Run,
        site::{Balance, Site},
    },
};

/// Tonnes of methane a year. Generated = destroyed + oxidised + emitted.
#[derive(Debug, Clone, Default, PartialEq)]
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
    /// Each cell oxidises at its own rate.
    pub fn of(site: &Site, run: &Run) -> Self {
        let mut parts = run.parts(site).map(|(site, run)| Self::undivided(run, &site.conditions.balance));
        let mut whole = parts.next().unwrap_or_default();
        for part in parts {
            add_to(&mut whole.destroyed, &part.destroyed);
            add_to(&mut whole.oxidised, &part.oxidised);
            add_to(&mut whole.slipped, &part.slipped);
            add_to(&mut whole.escaped, &part.escaped);
            add_to(&mut whole.emitted, &part.emitted);
        }
        whole
    }

    fn undivided(run: &Run, rates: &Balance) -> Self {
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
