//! A pressure test against the first model, and that model scaled to it.

use super::settings::{PressureTest, Response};
use crate::{
    base::{
        message::Message,
        quantity::{HOURS_A_YEAR, Reference},
    },
    engine::{
        plant::{
            collection::WasteGeometry,
            energy::{SEA_LEVEL_KPA, ZERO_C_IN_K},
        },
        run::Run,
        study::Study,
    },
    project::{
        Model, Project,
        form::{Form, Role},
    },
};

#[derive(Debug, Clone, PartialEq)]
pub struct AgainstModel {
    pub year: i32,
    /// With the excess less the weight of the gas above a buried sensor.
    pub response: Response,
    pub volume_m3: f64,
    /// At the waste's own temperature and pressure.
    pub gas_m3_h: f64,
    /// Methane generated in a year, by the test and by the model.
    pub methane_t: f64,
    pub modelled_t: f64,
}

impl AgainstModel {
    /// An error says why there is nothing to compare.
    pub fn of(
        test: &PressureTest,
        measured: Response,
        project: &Project,
        study: &Study,
    ) -> Result<Self, Message> {
        let (site, response) =
            (&study.site, Response { excess_pa: measured.excess_pa - test.column_pa, ..measured });
        if response.excess_pa <= 0.0 {
            return Err(msg!(
                "The probe's mean pressure is not above the air pressure, so the test shows no gas. Check that the wells were off, that the two sensors agree side by side, and the depth of the sensor."
            ));
        }
        let year = test.year.or(site.as_of).ok_or_else(|| msg!("Enter the year of the test."))?;
        let generates = |index: &usize| study.lead().methane_t[*index] > 0.0;
        let index = site
            .history
            .index(year)
            .filter(generates)
            .ok_or_else(|| msg!("The model gives no gas in {year}. Check the year of the test.", year))?;
        // A bioreactor's refilling takes no more room.
        let placed_t: f64 = site.conventional.totals().iter().take(index).sum();
        let density = WasteGeometry::read(&mut Form::new("", &project.collection)).density;
        let volume_m3 = test.volume_m3.unwrap_or(placed_t / density);
        let gas_m3_h = response.gas_m3_h(volume_m3, test.porosity);
        let to_normal =
            response.air_pa / (1000.0 * SEA_LEVEL_KPA) * ZERO_C_IN_K / (ZERO_C_IN_K + test.waste_c);
        let methane_nm3 = gas_m3_h * to_normal * HOURS_A_YEAR * site.conditions.gas.methane_fraction;
        let (methane_t, modelled_t) =
            (Reference::NORMAL.methane_t(methane_nm3), study.lead().methane_t[index]);
        Ok(Self { year, response, volume_m3, gas_m3_h, methane_t, modelled_t })
    }

    pub fn ratio(&self) -> f64 {
        self.methane_t / self.modelled_t
    }

    /// The first model with its yield changed to pass through the test. `None` if no value in range does that.
    pub fn scaled_model(&self, project: &Project, study: &Study) -> Option<Model> {
        let mut numbers = study.lead().fields.iter().filter_map(|field| field.number());
        let (param, value) = numbers.find(|(param, _)| param.role == Role::Yield)?;
        let five_digits: f64 = format!("{:.4e}", value * self.ratio()).parse().ok()?;
        let model = project.models.first()?.clone().with(param.key, five_digits);
        let scaled_t =
            Run::of(&study.site, &model, 0).ok()?.methane_t[study.site.history.index(self.year)?];
        ((scaled_t / self.methane_t - 1.0).abs() < 1e-3).then_some(model)
    }
}
