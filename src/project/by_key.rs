//! Sets and reads any top-level key of a project by its name in JSON.

use super::Project;
use crate::base::error::Result;
use serde_json::{Value, to_value};

/// Lists the keys that have a field of their own. The pattern stops compiling if a field is left out.
macro_rules! own_fields {
    ($($field:ident),+) => {
        const OWN_FIELDS: &[&str] = &[$(stringify!($field)),+];

        fn move_field(key: &str, from: Project, to: &mut Project) {
            let Project { $($field,)+ site: _ } = from;
            match key {
                $(stringify!($field) => to.$field = $field,)+
                _ => {}
            }
        }
    };
}

#[rustfmt::skip]
own_fields!(
    format, name, notes, prepared_by, prepared_for, units, waste, cells, composition, composition_periods, models,
    collection_by_year, measured, bioreactor, emissions, compounds, uncertainty, calibration, pressure_test, collection,
    plant, microturbine, finance, scenarios, sites
);

/// Reads a project file that sets nothing but this key.
fn read_alone(key: &str, value: &Value) -> Result<Project> {
    let mut file = to_value(Project::default()).unwrap_or_default();
    file[key] = value.clone();
    Project::from_json(&file.to_string())
}

impl Project {
    /// Sets a top-level key, just as it would be in a project file. A fault shows when the project is used.
    ///
    /// ```
    /// use midden::{Model, Project, Tonnes, WasteYear};
    /// use serde_json::json;
    ///
    /// let project = Project::new([WasteYear::new(2020, Tonnes(3e6))], [Model::new("landgem")])
    ///     .with("methane_fraction", 0.55)
    ///     .with("plant", json!({ "capacity_kw": 2000 }));
    /// assert_eq!(midden::appraise(&project)?.capacity_kw, 2000.0);
    /// assert_eq!(midden::appraise(&project.with("plant", 7)).unwrap_err().place(), "plant");
    /// # Ok::<(), midden::Error>(())
    /// ```
    #[must_use]
    pub fn with(mut self, key: &str, value: impl Into<Value>) -> Self {
        let value = value.into();
        match OWN_FIELDS.contains(&key).then(|| read_alone(key, &value)) {
            Some(Ok(alone)) => {
                self.site.reset(key);
                move_field(key, alone, &mut self);
            }
            // A value that its field cannot hold waits among the site's settings for `check_shapes`.
            _ => {
                move_field(key, Self::default(), &mut self);
                self.site.set(key, value);
            }
        }
        self
    }

    /// What a project file would hold under a top-level key. `None` if the key is left to its default.
    pub fn get(&self, key: &str) -> Option<Value> {
        self.site.get(key).cloned().or_else(|| {
            let mut alone = Self::default();
            move_field(key, self.clone(), &mut alone);
            Some(to_value(alone).ok()?.get_mut(key)?.take())
        })
    }

    /// Refuses a value from [`Project::with`] that a project file could not hold, with the file's error.
    pub(crate) fn check_shapes(&self) -> Result<()> {
        let mut waiting = OWN_FIELDS.iter().filter_map(|key| Some((key, self.site.get(key)?)));
        waiting.try_for_each(|(key, value)| read_alone(key, value).map(drop))
    }
}
