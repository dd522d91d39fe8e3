//! Typed builders and getters for the parts of a project and of a scenario.

use super::{
    CellRecord, Composition, CompositionPeriod, Compound, EfficiencyChange, Material, Measurement, Model,
    Project, Scenario, SiteRecord, WasteYear,
};
use serde_json::Value;

/// A getter and a builder for each list of rows.
macro_rules! tables {
    ($($(#[$doc:meta])* $field:ident, $builder:ident: $row:ty;)+) => {$(
        $(#[$doc])*
        pub fn $field(&self) -> &[$row] {
            &self.$field
        }

        #[doc = concat!("Replaces [`", stringify!($field), "`](Self::", stringify!($field), ").")]
        #[must_use]
        pub fn $builder(mut self, rows: impl IntoIterator<Item = $row>) -> Self {
            self.site.reset(stringify!($field));
            self.$field = rows.into_iter().collect();
            self
        }
    )+};
}

/// A getter and a builder for each section of settings.
macro_rules! sections {
    ($($field:ident, $builder:ident;)+) => {$(
        #[doc = concat!("The value that was given to one key of `", stringify!($field), "`.")]
        pub fn $field(&self, key: &str) -> Option<&Value> {
            self.$field.get(key)
        }

        #[doc = concat!("Sets one key of `", stringify!($field), "`, and keeps the others.")]
        #[must_use]
        pub fn $builder(mut self, key: &str, value: impl Into<Value>) -> Self {
            self.$field.set(key, value);
            self
        }
    )+};
}

/// ```
/// use midden::{Material, Measurement, Model, Project, Scenario, Tonnes, WasteYear};
///
/// let project = Project::new([WasteYear::new(2000, Tonnes(100_000.0))], [Model::new("ipcc")])
///     .with_name("County landfill")
///     .with("closure_year", 2030)
///     .with_composition([(Material::Food, 0.5), (Material::Paper, 0.1)])
///     .with_measured([Measurement::of_methane(2020, Tonnes(2500.0))])
///     .with_plant("capacity_kw", 1200)
///     .with_scenarios([Scenario::new("Private").with_finance("tax_rate", 0.35)]);
///
/// assert_eq!(midden::appraise(&project)?.capacity_kw, 1200.0);
/// assert_eq!((project.name(), project.models()[0].kind()), ("County landfill", "ipcc"));
/// # Ok::<(), midden::Error>(())
/// ```
impl Project {
    /// The name of the landfill or the study. It may be empty.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Replaces the name.
    #[must_use]
    pub fn with_name(self, name: &str) -> Self {
        self.with("name", name)
    }

    /// What mixed waste is made of, if that was given.
    pub fn composition(&self) -> Option<&Composition> {
        self.composition.as_ref()
    }

    /// Replaces the composition. Shares are fractions of wet mass, and the rest is inert.
    #[must_use]
    pub fn with_composition(mut self, shares: impl IntoIterator<Item = (Material, f64)>) -> Self {
        self.site.reset("composition");
        self.composition = Some(shares.into_iter().collect());
        self
    }

    tables! {
        /// The waste placed, as it was entered.
        waste, with_waste: WasteYear;
        /// Parts of the site, each with its own waste. The project's own waste is then empty.
        cells, with_cells: CellRecord;
        /// The generation models. The first leads the forecast, the wells and the plant.
        models, with_models: Model;
        /// Changes of composition.
        composition_periods, with_composition_periods: CompositionPeriod;
        /// Changes of collection efficiency.
        collection_by_year, with_collection_by_year: EfficiencyChange;
        /// The gas that was collected.
        measured, with_measured: Measurement;
        /// The site's own concentrations of trace compounds.
        compounds, with_compounds: Compound;
        /// The options that [`compare`](crate::compare()) sets against the site as it is.
        scenarios, with_scenarios: Scenario;
        /// The landfills of a portfolio.
        sites, with_sites: SiteRecord;
    }

    sections! {
        bioreactor, with_bioreactor;
        emissions, with_emissions;
        uncertainty, with_uncertainty;
        calibration, with_calibration;
        pressure_test, with_pressure_test;
        collection, with_collection;
        plant, with_plant;
        microturbine, with_microturbine;
        finance, with_finance;
    }
}

impl Scenario {
    /// A scenario that builds the project's plant, and changes nothing else yet.
    pub fn new(name: &str) -> Self {
        Self { name: name.to_owned(), ..Self::default() }
    }

    /// What it is called.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Sets one of its changes to the site, such as `wells_from`, `diversion` or `builds_plant`.
    #[must_use]
    pub fn with(mut self, key: &str, value: impl Into<Value>) -> Self {
        self.site.set(key, value);
        self
    }

    /// The value of one of its changes to the site, if it is set.
    pub fn get(&self, key: &str) -> Option<&Value> {
        self.site.get(key)
    }

    /// Whether the keys that it leaves out take their defaults, and not the project's values.
    pub fn is_complete(&self) -> bool {
        self.complete
    }

    /// Makes the keys that it leaves out take their defaults.
    #[must_use]
    pub fn complete(self) -> Self {
        Self { complete: true, ..self }
    }

    /// The model that replaces the project's first, if any does.
    pub fn model(&self) -> Option<&Model> {
        self.model.as_ref()
    }

    /// Runs this model in place of the project's first.
    #[must_use]
    pub fn with_model(self, model: Model) -> Self {
        Self { model: Some(model), ..self }
    }

    sections! {
        bioreactor, with_bioreactor;
        collection, with_collection;
        plant, with_plant;
        finance, with_finance;
    }
}
