//! The methane potential L0, from a waste analysis or a chemical formula (Momo 2009, equation 3.2.2; Liphoto 2001, chapter 3).

use super::composition_fault;
use crate::{
    base::{message::Text, quantity::Reference, units},
    project::form::{Form, Param},
};

const LITRES_A_MOLE: f64 = 22.414;
const WATER: Param =
    Param::new("water_content", text!("Water, per dry mass"), units::PERCENT, 0.0, 10.0).usual(0.1, 2.0);

/// Each component's share, its default, its biodegradable fraction, that default, and m³ CH4 per dry tonne.
const COMPONENTS: [(Param, f64, Param, f64, f64); 6] = {
    const fn component(
        (share_key, label): (&'static str, Text),
        degradable_key: &'static str,
        (share, degradable, methane): (f64, f64, f64),
    ) -> (Param, f64, Param, f64, f64) {
        (
            Param::fraction(share_key, label),
            share,
            Param::fraction(degradable_key, label),
            degradable,
            methane,
        )
    }
    [
        component(("food", text!("Food")), "food_degradable", (0.3, 0.64, 505.01)),
        component(("paper", text!("Paper")), "paper_degradable", (0.15, 0.40, 418.51)),
        component(("cardboard", text!("Cardboard")), "cardboard_degradable", (0.05, 0.41, 438.70)),
        component(("garden", text!("Garden")), "garden_degradable", (0.05, 0.35, 481.72)),
        component(("wood", text!("Wood")), "wood_degradable", (0.03, 0.17, 484.94)),
        component(("textiles", text!("Textiles")), "textiles_degradable", (0.03, 0.32, 573.87)),
    ]
};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Potential {
    /// Tonnes of methane per tonne of wet waste.
    methane: f64,
    /// Litres of gas per kg of the substance, and methane's share of it, where a formula gives them.
    pub gas: Option<(f64, f64)>,
    /// The share of that gas which is H₂S, and the kg of water that a kg of the substance uses up.
    pub h2s_share: f64,
    pub water_used: f64,
}

impl Potential {
    /// L0 in m³ of methane per tonne, at a model's own reference temperature.
    pub fn l0(&self, reference: Reference) -> f64 {
        reference.methane_m3(self.methane)
    }
}

/// L0 = Σ BF × FR × Cm / (1 + w)
pub fn from_analysis(form: &mut Form) -> Potential {
    let shares = COMPONENTS.map(|(share, default, ..)| {
        form.number(&share, default, text!("A share of the dry mass. Enter your own analysis"))
    });
    if let Some(cause) = composition_fault(shares.iter().sum()) {
        form.refuse("food", cause);
    }
    let water = form.number(&WATER, 0.5, text!("Enter your own analysis"));
    form.section(text!("Biodegradable fractions"));
    let dry_m3: f64 = COMPONENTS
        .iter()
        .zip(shares)
        .map(|((_, _, degradable, default, methane), share)| {
            share * methane * form.number(degradable, *default, text!("Momo 2009, table 4"))
        })
        .sum();
    Potential {
        methane: Reference::NORMAL.methane_t(dry_m3 / (1.0 + water)),
        gas: None,
        h2s_share: 0.0,
        water_used: 0.0,
    }
}

/// The share of organic matter that can degrade (Liphoto 2001, table 3.2).
fn degradable_share(lignin_share: f64) -> f64 {
    (0.83 - 0.028 * 100.0 * lignin_share).max(0.0)
}

/// The dry matter of a wet tonne that degrades: as entered, or from its lignin.
fn read_degraded(form: &mut Form) -> f64 {
    const OWN: Text = text!("Enter your own analysis");
    let help = text!(
        "If you enter this, the share of the organic matter that degrades is 0.83 − 0.028 × lignin %. Food has 0.4 %, and newsprint 22 %"
    );
    let lignin = form.optional(&Param::fraction("lignin_share", text!("Lignin in the organic matter")), help);
    let organic = Param::fraction("organic_share", text!("Dry organic matter, per wet tonne"));
    let organic = form.when(lignin.is_some(), |form| form.number(&organic, 0.35, OWN));
    let degraded = Param::fraction("degraded_share", text!("Dry matter that degrades, per wet tonne"));
    let degraded = form.when(lignin.is_none(), |form| form.number(&degraded, 0.2, OWN));
    lignin.map_or(degraded, |lignin| organic * degradable_share(lignin))
}

/// CaHbOcNdSe gives a moles of methane and CO₂, of which (4a + b − 2c − 3d − 2e) / 8 are methane, and e of H₂S.
pub fn from_formula(form: &mut Form) -> Potential {
    let source = text!("Municipal waste, in Liphoto 2001");
    let mut atoms = |key, label, least, default| {
        form.number(&Param::new(key, label, units::NONE, least, 1e6), default, source)
    };
    let (a, b) = (
        atoms("carbon", text!("Carbon atoms"), 0.001, 99.0),
        atoms("hydrogen", text!("Hydrogen atoms"), 0.0, 149.0),
    );
    let (c, d) = (
        atoms("oxygen", text!("Oxygen atoms"), 0.0, 59.0),
        atoms("nitrogen", text!("Nitrogen atoms"), 0.0, 1.0),
    );
    let e = atoms("sulphur", text!("Sulphur atoms"), 0.0, 0.0);
    let degraded = read_degraded(form);

    let methane_share = (4.0 * a + b - 2.0 * c - 3.0 * d - 2.0 * e) / (8.0 * a);
    if !(0.0..=1.0).contains(&methane_share) {
        form.refuse(
            "carbon",
            msg!("No substance with this formula can turn into methane and carbon dioxide"),
        );
    }
    let grams_a_mole = 12.011 * a + 1.008 * b + 15.999 * c + 14.007 * d + 32.06 * e;
    let litres_a_kg = 1000.0 * a * LITRES_A_MOLE / grams_a_mole;
    Potential {
        methane: Reference::NORMAL.methane_t(litres_a_kg * methane_share * degraded),
        gas: Some((litres_a_kg * (a + e) / a, methane_share * a / (a + e))),
        h2s_share: e / (a + e),
        water_used: (4.0 * a - b - 2.0 * c + 3.0 * d + 2.0 * e) / 4.0 * 18.015 / grams_a_mole,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::project::form::Settings;

    fn formula([c, h, o, n]: [i32; 4]) -> (f64, f64) {
        let settings =
            Settings::default().with("carbon", c).with("hydrogen", h).with("oxygen", o).with("nitrogen", n);
        Form::read("", &settings, from_formula).unwrap().0.gas.unwrap()
    }

    #[test]
    fn formulas_give_the_published_yields() {
        // The published litres use whole atomic masses, which moves them by up to 1 L.
        let (litres, methane) = formula([6, 10, 5, 0]);
        assert!((litres - 830.0).abs() < 1.0 && methane == 0.5);
        let (litres, methane) = formula([99, 149, 59, 1]);
        assert!((litres - 966.0).abs() < 1.0 && (methane * 100.0).round() == 54.0);
    }

    #[test]
    fn a_formula_with_sulphur_keeps_its_mass() {
        // Cysteine, C3H7O2NS, of 121.16 g a mole, gives 1.25 CH₄, 1.75 CO₂, one NH₃ and one H₂S.
        let atoms = [("carbon", 3), ("hydrogen", 7), ("oxygen", 2), ("nitrogen", 1), ("sulphur", 1)];
        let settings = atoms.into_iter().fold(Settings::default(), |all, (key, count)| all.with(key, count));
        let potential = Form::read("", &settings, from_formula).unwrap().0;
        assert!((potential.gas.unwrap().1 - 1.25 / 4.0).abs() < 1e-12 && potential.h2s_share == 0.25);
        let products = 1.25 * 16.043 + 1.75 * 44.009 + 17.031 + 34.076;
        assert!((121.154 * (1.0 + potential.water_used) - products).abs() < 0.01);
    }

    #[test]
    fn lignin_gives_the_published_degradable_shares() {
        assert_eq!(
            [0.004, 0.219, 0.4].map(|lignin| (degradable_share(lignin) * 1000.0).round()),
            [819.0, 217.0, 0.0]
        );
        let l0 =
            |settings: Settings| Form::read("", &settings, from_formula).unwrap().0.l0(Reference::NORMAL);
        let by_lignin = l0(Settings::default().with("lignin_share", 0.1).with("organic_share", 0.5));
        assert!((by_lignin - l0(Settings::default().with("degraded_share", 0.275))).abs() < 1e-9);
    }

    #[test]
    fn an_analysis_follows_its_equation() {
        let mut settings = Settings::default().with("food", 0.5).with("water_content", 1.0);
        ["paper", "cardboard", "garden", "wood", "textiles"].iter().for_each(|key| settings.set(key, 0));
        let l0 = Form::read("", &settings, from_analysis).unwrap().0.l0(Reference::NORMAL);
        assert!((l0 - 0.64 * 0.5 * 505.01 / 2.0).abs() < 1e-9);
        assert!(
            Form::read("", &settings.with("paper", 0.6), from_analysis)
                .unwrap_err()
                .cause()
                .contains("110 %")
        );
    }
}
