//! A country's waste, from the 2019 Refinement, volume 5, annex 2A, or else its region's.

use super::REGIONS;
use crate::{
    base::message::{Message, Text, verbatim},
    engine::models::{REGIONS_2006, REGIONS_2019, doc, regional_composition},
    project::{
        Composition, Material, Project,
        form::{Form, Key, Opt, Shape},
    },
};
use std::ops::RangeInclusive;

pub const COUNTRY: &str = "country";

/// A line for each of [`REGIONS`]: its key, then its countries. Each has its code, kg a person and year, per cent
/// landfilled, and per cent of food, garden, paper, wood, textiles and nappies. Unknown values are left out.
const TABLE: &str = include_str!("ipcc_2019.txt");

/// The annex has 30 kg for Ghana and 3,050 kg for Kuwait.
const BELIEVABLE_KG_A_YEAR: RangeInclusive<f64> = 100.0..=1450.0;
/// How far a country's study may lie from its region's. The annex has no food at all for Latvia.
const FOOD_FACTOR: f64 = 2.0;
const CARBON_FACTOR: f64 = 1.5;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Country {
    row: &'static str,
    pub region: &'static Opt<(f64, Option<f64>)>,
}

/// Whose figures a composition is.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Origin {
    Country,
    Region2019(Text),
    /// For regions that the 2019 Refinement leaves out.
    Region2006(Text),
}

impl Country {
    pub fn all() -> impl Iterator<Item = Self> {
        TABLE.lines().flat_map(|line| {
            let mut words = line.split(' ');
            let region = words.next().and_then(|key| REGIONS.iter().find(|region| region.0 == key));
            words.filter_map(move |row| Some(Self { row, region: region? }))
        })
    }

    pub fn find(code: &str) -> Option<Self> {
        Self::all().find(|country| country.code() == code)
    }

    pub fn of(project: &Project) -> Option<Self> {
        Self::find(project.site.get(COUNTRY)?.as_str()?)
    }

    pub fn read(form: &mut Form) -> Option<Self> {
        let help =
            text!("An ISO 3166 code of two capital letters, such as KE. It changes no result by itself");
        let code = form.value(COUNTRY, || Key::new(COUNTRY, text!("Country"), Shape::Text).about(help))?;
        let country = code.as_str().and_then(Self::find);
        if country.is_none() {
            let code = verbatim(code.to_string().chars().take(40).collect::<String>());
            let cause = msg!(
                "The country {code} is unknown. Give its ISO 3166 code of two capital letters, such as KE",
                code
            );
            form.refuse(COUNTRY, cause);
        }
        country
    }

    pub fn code(self) -> &'static str {
        &self.row[..2]
    }

    fn figure(self, column: usize) -> Option<f64> {
        self.row.split(',').nth(column)?.parse().ok()
    }

    /// The country's own figure, if it has a believable one.
    pub fn tonnes_a_person(self) -> Option<f64> {
        self.figure(1).filter(|kg| BELIEVABLE_KG_A_YEAR.contains(kg)).map(|kg| kg / 1000.0)
    }

    /// The country's own figure. Zero, as the annex has for Canada, would leave any landfill empty.
    pub fn share_landfilled(self) -> Option<f64> {
        self.figure(2).filter(|percent| *percent > 0.0).map(|percent| percent / 100.0)
    }

    pub fn composition(self) -> (Composition, Origin) {
        let (regional, origin) = self.regional_composition();
        let study = self.figure(3).map(|_| std::array::from_fn(|part| self.figure(3 + part).unwrap_or(0.0)));
        match study.map(regional_composition).filter(|own| is_near(own, &regional)) {
            Some(own) => (own, Origin::Country),
            None => (regional, origin),
        }
    }

    fn regional_composition(self) -> (Composition, Origin) {
        let find = |table: &'static [Opt<[f64; 6]>], key| table.iter().find(|region| region.0 == key);
        if let Some(&(_, name, shares)) = find(&REGIONS_2019, self.region.0) {
            return (regional_composition(shares), Origin::Region2019(name));
        }
        let older = find(&REGIONS_2006, self.region.0).or_else(|| find(&REGIONS_2006, "rest_of_oceania"));
        let &(_, name, shares) = older.unwrap_or(&REGIONS_2006[0]);
        (regional_composition(shares), Origin::Region2006(name))
    }
}

fn is_near(own: &Composition, regional: &Composition) -> bool {
    let within = |factor: f64, measure: fn(&Composition) -> f64| {
        (1.0 / factor..=factor).contains(&(measure(own) / measure(regional)))
    };
    within(FOOD_FACTOR, |shares| shares[&Material::Food])
        && within(CARBON_FACTOR, |shares| shares.iter().map(|(material, share)| doc(*material) * share).sum())
}

impl Origin {
    /// `None` unless the project still has the composition of its country.
    pub fn of(project: &Project) -> Option<Self> {
        let (composition, origin) = Country::of(project)?.composition();
        (project.composition == Some(composition)).then_some(origin)
    }

    pub fn message(self) -> Message {
        match self {
            Self::Country => msg!("The waste's composition is the IPCC's figure for the country (2019)."),
            Self::Region2019(region) => {
                msg!("The waste's composition is the IPCC's figure for {region} (2019).", region)
            }
            Self::Region2006(region) => {
                msg!("The waste's composition is the IPCC's figure for {region} (2006).", region)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeSet;

    #[test]
    fn every_iso_code_and_kosovo_is_listed_once() {
        let codes: BTreeSet<_> = Country::all().map(Country::code).collect();
        assert_eq!((codes.len(), Country::all().count()), (250, 250));
    }

    #[test]
    fn an_odd_figure_gives_way_to_the_regions() {
        let country = |code| Country::find(code).unwrap();
        assert_eq!(country("KE").composition().1, Origin::Country);
        assert_eq!(country("LV").composition().1, Origin::Region2019(text!("Northern Europe")));
        assert_eq!(country("CU").composition().1, Origin::Region2006(text!("Caribbean")));
        assert_eq!(["KE", "GH", "KW"].map(|code| country(code).tonnes_a_person()), [Some(0.11), None, None]);
        assert_eq!(["US", "CA"].map(|code| country(code).share_landfilled()), [Some(0.54), None]);
    }
}
