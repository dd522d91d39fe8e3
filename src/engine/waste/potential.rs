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
        form.number(&share, default, text!("Share of dry mass: enter your own analysis"))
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
    Potential { methane: Reference::NORMAL.methane_t(dry_m3 / (1.0 + water)), gas: None }
}

/// CaHbOcNd gives a moles of gas, of which (4a + b − 2c − 3d) / 8 are methane.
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
    let degraded = form.number(
        &Param::fraction("degraded_share", text!("Dry matter that degrades, per wet tonne")),
        0.2,
        text!("Enter your own analysis"),
    );

    let methane_share = (4.0 * a + b - 2.0 * c - 3.0 * d) / (8.0 * a);
    if !(0.0..=1.0).contains(&methane_share) {
        form.refuse(
            "carbon",
            msg!("No substance with this formula can turn into methane and carbon dioxide"),
        );
    }
    let litres_a_kg = 1000.0 * a * LITRES_A_MOLE / (12.011 * a + 1.008 * b + 15.999 * c + 14.007 * d);
    Potential {
        methane: Reference::NORMAL.methane_t(litres_a_kg * methane_share * degraded),
        gas: Some((litres_a_kg, methane_share)),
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
