//! [`Site`]: a project's waste, works and measurements, checked and laid out on one run of years.

use super::{
    Conditions, EFFICIENCY, Measured, SiteSettings, Works, cells, diverted, measured, settings::LAST_YEAR,
};
use crate::{
    base::{
        error::{Error, Result},
        message::{Joint, Message},
        numbers::percent,
        sorting::SharedSort,
    },
    engine::waste::{Bioreactor, ByDestination, Closure, Compositions, History, check_years},
    project::{
        Project,
        form::{Field, Form},
    },
};

/// LandGEM's span.
const DEFAULT_RUN_YEARS: i32 = 140;
/// The run also goes on this long after the project's present year.
pub const YEARS_AFTER_CLOSURE: i32 = 50;

#[derive(Debug, Clone, PartialEq)]
pub struct Site {
    pub conditions: Conditions,
    /// Every year of the run, with closure, diversion and any bioreactor's refilling applied. It takes in all the waste
    /// whatever `last_year` says, so that the years shown change no result.
    pub history: History,
    /// The same years without the bioreactor's refilling.
    pub conventional: History,
    /// The same years before diversion, where there is any.
    arriving: Option<History>,
    pub compositions: Compositions,
    pub closure: Closure,
    pub works: Works,
    pub bioreactor: Option<Bioreactor>,
    /// Airspace that a bioreactor wins back, as tonnes of waste.
    pub airspace_t: f64,
    /// Earliest first.
    pub measured: Vec<Measured>,
    /// The year that counts as now. It may lie outside the run.
    pub as_of: Option<i32>,
    /// The last year of tables and charts. It lies within the run.
    pub last_shown: i32,
    /// Empty unless the waste is divided. The histories above are then their sums.
    pub cells: Vec<Cell>,
    pub(super) efficiency_changes: Vec<(i32, f64)>,
    pub fields: Vec<Field>,
    pub warnings: Vec<Message>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Cell {
    pub name: Message,
    /// Takes the place of a model's own `site_type`.
    pub site_type: Option<&'static str>,
    /// The cell as a site of its own, on the whole site's years.
    pub site: Site,
}

impl Site {
    pub fn of(project: &Project) -> Result<Self> {
        Self::reaching(project, i32::MIN)
    }

    /// The site with its run lengthened, if need be, to include `year`.
    pub fn reaching(project: &Project, year: i32) -> Result<Self> {
        let (settings, mut fields) = Form::read("", &project.site, |form| SiteSettings::read(form, project))?;
        let (bioreactor, bioreactor_fields) =
            Form::read("bioreactor", &project.bioreactor, Bioreactor::read)?;
        fields.extend(bioreactor_fields);
        let mut warnings: Vec<Message> =
            fields.iter().filter_map(|field| field.warning(project.units)).collect();

        let compositions = diverted::compositions(project, &settings)?;
        let mut site = if project.cells.is_empty() {
            let mut waste = History::from_rows(&project.waste)?;
            settings.closure.apply(&mut waste, &compositions, project.units, &mut warnings)?;
            settings.works.check_cap(&waste)?;
            Self::undivided(project, &settings, &compositions, waste, bioreactor)?
        } else {
            Self::of_cells(project, &settings, &compositions, bioreactor, &mut warnings)?
        };
        settings.works.check_wells(&site.history)?;
        site.measured =
            measured::read(&project.measured, settings.meter, site.conditions.gas.methane_fraction)?;
        warnings.extend(site.timing_warnings(settings.last_year));
        warnings.extend(site.late_diversion().into_iter().chain(site.assumed_for_diversion()));

        let natural_end = site.natural_end();
        site.last_shown = settings.last_year.unwrap_or(natural_end);
        let opened = site.history.first_year;
        if site.last_shown < opened {
            let cause = msg!(
                "The last year of results, {asked}, comes before the first waste in {opened}",
                asked = site.last_shown,
                opened
            );
            return Err(Error::invalid(LAST_YEAR.key, cause));
        }
        site.end_in(natural_end.max(site.last_shown).max(year))?;
        Ok(Self { fields, warnings, ..site })
    }

    fn undivided(
        project: &Project,
        settings: &SiteSettings,
        compositions: &Compositions,
        waste: History,
        bioreactor: Option<Bioreactor>,
    ) -> Result<Self> {
        let (waste, arriving) = if compositions.diversion.is_empty() {
            (waste, None)
        } else {
            (compositions.landfilled(&waste), Some(waste))
        };
        let mut history = waste.clone();
        Ok(Self {
            airspace_t: bioreactor
                .as_ref()
                .map_or(Ok(0.0), |bioreactor| bioreactor.win_airspace(&mut history))?,
            compositions: compositions.clone(),
            arriving,
            efficiency_changes: efficiency_changes(project)?,
            conditions: settings.conditions.clone(),
            closure: settings.closure.clone(),
            works: settings.works,
            as_of: settings.as_of,
            last_shown: history.last_year(),
            history,
            conventional: waste,
            bioreactor,
            measured: Vec::new(),
            cells: Vec::new(),
            fields: Vec::new(),
            warnings: Vec::new(),
        })
    }

    fn of_cells(
        project: &Project,
        settings: &SiteSettings,
        compositions: &Compositions,
        bioreactor: Option<Bioreactor>,
        warnings: &mut Vec<Message>,
    ) -> Result<Self> {
        let inputs = cells::read(project, settings, compositions, warnings)?;
        let waste = History::sum(inputs.iter().flat_map(|cell| &cell.waste))?;
        let opened = waste.first_year;
        let mut whole = Self::undivided(project, settings, compositions, waste, None)?;
        for cell in inputs {
            let waste = cell.waste.unwrap_or_else(|| History::empty(opened));
            let mut site = Self::undivided(project, &cell.settings, compositions, waste, bioreactor.clone())?;
            site.history.start_in(opened);
            site.conventional.start_in(opened);
            site.arriving.iter_mut().for_each(|arriving| arriving.start_in(opened));
            whole.airspace_t += site.airspace_t;
            whole.cells.push(Cell { name: cell.name, site_type: cell.site_type, site });
        }
        whole.history = History::sum(whole.cells.iter().map(|cell| &cell.site.history))?;
        Ok(Self { bioreactor, ..whole })
    }

    /// Lengthens or shortens the run. Waste after `year` is dropped.
    pub fn end_in(&mut self, year: i32) -> Result<()> {
        self.history.end_in(year, LAST_YEAR.key)?;
        self.conventional.end_in(year, LAST_YEAR.key)?;
        self.arriving.iter_mut().try_for_each(|arriving| arriving.end_in(year, LAST_YEAR.key))?;
        self.last_shown = self.last_shown.min(year);
        self.cells.iter_mut().try_for_each(|cell| cell.site.end_in(year))
    }

    fn natural_end(&self) -> i32 {
        let history = &self.history;
        let closed = history.last_year_with_waste().unwrap_or(history.first_year);
        let after_closure = closed.max(self.as_of.unwrap_or(closed)) + YEARS_AFTER_CLOSURE;
        let latest_input = self.measured.last().map_or(closed, |last| last.year).max(history.last_year());
        (history.first_year + DEFAULT_RUN_YEARS - 1)
            .max(after_closure)
            .max(latest_input)
            .min(history.horizon())
    }

    fn timing_warnings(&self, last_year: Option<i32>) -> impl Iterator<Item = Message> + use<> {
        let (opened, closed) = (self.history.first_year, self.history.last_year_with_waste());
        let no_waste = closed.is_none().then(|| msg!("The table holds no waste, so there is no gas."));
        let early = self.measured.first().filter(|first| first.year < opened).map(|first| {
            msg!("Gas was measured in {year}, before the first waste in {opened}.", year = first.year, opened)
        });
        let cut_short =
            last_year.zip(closed).filter(|(asked, closed)| closed > asked).map(|(asked, closed)| {
                msg!(
                    "Results stop in {asked}, but the site takes waste until {closed}. Later years are not shown.",
                    asked,
                    closed
                )
            });
        [no_waste, early, cut_short].into_iter().flatten()
    }

    /// The waste before any of it is diverted, and without a bioreactor's refilling.
    pub fn arriving(&self) -> &History {
        self.arriving.as_ref().unwrap_or(&self.conventional)
    }

    /// Tonnes a year that go each way.
    pub fn diverted(&self) -> ByDestination<Vec<f64>> {
        self.compositions.diverted(self.arriving())
    }

    pub fn diverts_from_mixture(&self) -> bool {
        self.arriving
            .as_ref()
            .is_some_and(|arriving| arriving.streams.keys().any(|stream| stream.is_mixture()))
    }

    fn late_diversion(&self) -> Option<Message> {
        let closed = self.arriving.as_ref()?.last_year_with_waste()?;
        let row = self.compositions.diversion.rows.iter().find(|row| row.from_year > closed)?;
        Some(msg!(
            "{material} is diverted from {year}, after the site closes in {closed}, so that changes nothing.",
            material = row.material.label(),
            year = row.from_year,
            closed
        ))
    }

    /// The shares that diversion had to assume, if it takes from mixed waste of no entered composition.
    pub fn assumed_for_diversion(&self) -> Option<Message> {
        let Compositions { diversion, stand_in, .. } = &self.compositions;
        let first = diversion.rows.iter().map(|row| row.from_year).min()?.max(self.history.first_year);
        let diverted = stand_in
            .iter()
            .filter(|(material, _)| diversion.rows.iter().any(|row| row.material == **material));
        let shares = diverted.map(|(material, share)| {
            msg!("{material} {share}", material = material.label(), share = percent(*share))
        });
        (self.diverts_from_mixture() && self.compositions.entered_for(first).is_none()).then(|| {
            msg!(
                "No composition is entered, so the tonnes diverted are based on assumed shares of the waste: {shares}.",
                shares = Message::list(Joint::Comma, shares)
            )
        })
    }

    /// The years of tables and charts, which are the first ones of the run.
    pub fn shown_years(&self) -> Vec<i32> {
        (self.history.first_year..=self.last_shown).collect()
    }

    /// Each cell as a site, or else the site itself.
    pub fn parts(&self) -> impl Iterator<Item = &Self> {
        self.cells.iter().map(|cell| &cell.site).chain(self.cells.is_empty().then_some(self))
    }
}

fn efficiency_changes(project: &Project) -> Result<Vec<(i32, f64)>> {
    let rows = &project.collection_by_year;
    check_years("collection_by_year", "year", rows.iter().map(|row| row.year))?;
    let mut changes = Vec::with_capacity(rows.len());
    for (index, row) in rows.iter().enumerate() {
        changes.push((
            row.year,
            EFFICIENCY.check(row.efficiency, || format!("collection_by_year[{index}].efficiency"))?,
        ));
    }
    changes.order_by_key(|change| change.0);
    Ok(changes)
}
