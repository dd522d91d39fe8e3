//! The project's `collection`, `plant` and `finance` settings, checked.

use super::{
    collection::{Ground, Overrides, Pipework, Shape},
    energy::{Analysis, Plant},
    money::{Prices, Quotes, Terms},
};
use crate::{
    base::error::Result,
    project::{
        Project,
        form::{Field, Form},
    },
};

#[derive(Debug, Clone)]
pub struct Setup {
    pub ground: Ground,
    pub shape: Shape,
    pub pipework: Pipework,
    pub overrides: Overrides,
    pub plant: Plant,
    pub quotes: Quotes,
    pub analysis: Analysis,
    pub prices: Prices,
    pub terms: Terms,
    pub collection_fields: Vec<Field>,
    pub plant_fields: Vec<Field>,
    pub finance_fields: Vec<Field>,
}

impl Setup {
    pub fn of(project: &Project) -> Result<Self> {
        let (overrides, plain) = Overrides::split(&project.collection)?;
        let ((shape, pipework), collection_fields) =
            Form::read("collection", &plain, |form| (Shape::read(form), Pipework::read(form)))?;
        let ((ground, plant, quotes, analysis), plant_fields) =
            Form::read("plant", &project.plant, |form| {
                let (ground, plant) = (Ground::read(form), Plant::read(form));
                (ground, plant, Quotes::read(form, &plant), Analysis::read(form))
            })?;
        let ((prices, terms), finance_fields) =
            Form::read("finance", &project.finance, |form| (Prices::read(form, &plant), Terms::read(form)))?;
        Ok(Self {
            ground,
            shape,
            pipework,
            overrides,
            plant,
            quotes,
            analysis,
            prices,
            terms,
            collection_fields,
            plant_fields,
            finance_fields,
        })
    }
}
