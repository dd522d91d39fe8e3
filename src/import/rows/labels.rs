//! Columns of labels, and what their values do to the amounts beside them.

use crate::base::limits;
use crate::base::message::verbatim;
use crate::import::dialogue::{ALL, Control, Dialogue, Rule, quoted, quoted_list};
use crate::import::distinct::{number, retain};
use crate::import::text::{Stated, Statement, Total, Words, fold, streams, unit, vocabulary as terms};
use rustc_hash::FxHashMap;

/// Enough values to tell what a column is about.
const JUDGED_VALUES: usize = 200;

/// Of two columns that tell the same rows apart, the one whose role comes first is the one that counts.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Unit,
    /// Its values are different quantities, such as landfilled and recycled, which must not be added.
    Quantity,
    Site,
    /// Towns, regions or countries, which seldom share a landfill and may lie inside one another.
    Area,
    Stream,
    /// Its values divide one site's intake, such as hauliers.
    Part,
    #[default]
    Other,
    Remark,
}

#[derive(Default)]
pub struct Labels {
    pub name: String,
    pub header: Words,
    /// Its place in the sheet, unless it was made of the headings between rows.
    pub column: Option<usize>,
    /// For each row, the place of its value in `values`.
    pub ids: Vec<u32>,
    /// Those that some row still has. Values that differ only in letter case or padding are one.
    pub values: Vec<String>,
    /// The values before any filter.
    pub offered: Vec<String>,
    pub role: Role,
    /// Whether it is settled which of its values to keep.
    pub is_filtered: bool,
    /// Whether amounts are kept apart by it until their totals are checked.
    pub divides: bool,
}

impl Labels {
    /// `ids` are places in `texts`.
    pub fn new(name: &str, column: Option<usize>, texts: Vec<&str>, mut ids: Vec<u32>) -> Self {
        let (mut known, mut values) = (FxHashMap::default(), Vec::new());
        let merge = |text: &str| {
            let plain = text.split_whitespace().collect::<Vec<_>>().join(" ");
            let (id, is_new) =
                number(&mut known, if plain.is_ascii() { plain.to_lowercase() } else { fold(&plain) });
            values.extend(is_new.then_some(plain));
            id
        };
        let merged: Vec<u32> = texts.into_iter().map(merge).collect();
        ids.iter_mut().for_each(|id| *id = merged[*id as usize]);
        let (name, header) = (name.to_owned(), Words::of(name));
        Self { role: role(&header, &values), name, header, column, ids, values, ..Self::default() }
    }

    /// Forgets the values that no row has any more, and finds the role from the rest.
    pub fn forget_absent(&mut self) {
        let mut places = vec![None; self.values.len()];
        self.ids.iter().for_each(|&id| places[id as usize] = Some(0));
        if places.contains(&None) {
            places.iter_mut().flatten().zip(0..).for_each(|(place, next)| *place = next);
            self.ids.iter_mut().for_each(|id| *id = places[*id as usize].unwrap_or(0));
            retain(&mut self.values, &Vec::from_iter(places.iter().map(Option::is_some)));
            self.role = role(&self.header, &self.values);
        }
    }

    pub fn value(&self, record: usize) -> &str {
        &self.values[self.ids[record] as usize]
    }

    pub fn judged(&self) -> impl Iterator<Item = &String> + Clone {
        self.values.iter().take(JUDGED_VALUES)
    }

    /// Whether a value may be the header of its row's amounts, as `Landfilled (kt)` is.
    pub fn heads_amounts(&self) -> bool {
        matches!(self.role, Role::Quantity | Role::Stream | Role::Other)
            && self.judged().any(|value| Statement::of_title(value).unit.base.is_some())
    }

    pub fn is_code(&self) -> bool {
        self.header.has("id|code|no|number|ref")
            || self.judged().all(|value| value.len() <= 3 || value.parse::<f64>().is_ok())
    }

    /// Which values are totals of the others.
    pub fn totals(&self) -> Vec<Option<Total>> {
        let total = |value: &String| terms::total(&Words::of(value));
        let mut totals: Vec<_> =
            self.values.iter().map(|value| (self.role != Role::Remark).then(|| total(value))?).collect();
        // Where every value is called a total, as in `Total household`, they are the parts.
        for kind in [Total::OfSome, Total::OfAll] {
            if !totals.contains(&None) {
                totals.iter_mut().filter(|total| **total == Some(kind)).for_each(|total| *total = None);
            }
        }
        totals
    }

    pub fn control(&self) -> Control {
        let mut values: Vec<&String> = self.offered.iter().take(limits::SITES).collect();
        let is_later = |value: &str| self.role != Role::Site && !Words::of(value).has(terms::LANDFILLED);
        values.sort_by_cached_key(|value| (is_later(value), value.to_lowercase()));
        let control = Control::new("where", msg!("Rows by {name}", name = verbatim(&self.name)));
        control.names(values).options([(ALL, text!("All of them"))]).about(&self.name).many()
    }

    pub fn ask(&self, dialogue: &mut Dialogue) {
        let (name, values) = (quoted(&self.name), quoted_list(&self.values, 3));
        let question = msg!("{name} has the values {values}. Which rows should be read?", name, values);
        dialogue.apply(Rule::DifferentWaste);
        dialogue.offer(self.control().asking(question));
    }
}

fn role(header: &Words, values: &[String]) -> Role {
    let judged =
        values.iter().filter(|value| !value.is_empty()).take(JUDGED_VALUES).map(|value| Words::of(value));
    let values: Vec<Words> = judged.filter(|words| terms::total(words) != Some(Total::OfAll)).collect();
    let streams = values.iter().filter(|words| streams::recognise(words).is_some()).count();
    let is_kind = header.has(terms::KIND_HEADER);
    let about_site = [terms::NOTE_HEADER, "method|route|source*|status|owner*|operator|city|county|state"];
    let has_unit = |words: &Words| Stated::in_header(words).base.is_some();
    let are_units = !values.is_empty() && values.iter().all(unit::is_only_unit);
    let are_flags = values.len() <= 3 && streams == 0 && values.iter().all(|words| words.len() <= 8);
    let is_part = header.has_any(&[terms::PART_HEADER, terms::DAY]) || header.contains("district");
    // One sign is not enough: `Waste authority` and `Type` head other things.
    let signs = [header.has(terms::STREAM_HEADER), is_kind, streams > 0].into_iter().filter(|sign| *sign);
    let says_streams =
        signs.count() > 1 || header.has("material*|stream*|fraction|waste code|ewc|low code|list of waste");
    match () {
        _ if header.has(terms::UNIT_HEADER) && values.iter().any(has_unit) => Role::Unit,
        _ if header.has(terms::SITE_HEADER) && !is_kind && !header.has_any(&about_site) => Role::Site,
        _ if are_flags && terms::heads_flags(header) => Role::Quantity,
        _ if header.has(terms::NOTE_HEADER) => Role::Remark,
        _ if are_units && !header.has("code|state|country|geo") => Role::Unit,
        _ if is_part && !is_kind && 2 * streams <= values.len() => Role::Part,
        _ if header.has_any(&[terms::AREA_HEADER, terms::COUNTRY_HEADER]) && !is_kind => Role::Area,
        _ if are_quantities(&values, streams) || are_stages(&values) => Role::Quantity,
        _ if says_streams || (streams > 0 && 2 * streams >= values.len()) => Role::Stream,
        _ if header.has(terms::MEASURE_HEADER) => Role::Quantity,
        _ => Role::Other,
    }
}

/// Whether some values are of waste that was not received, only planned or taken elsewhere, or of no waste at all.
fn are_quantities(values: &[Words], streams: usize) -> bool {
    let count = |terms| values.iter().filter(|words| words.has(terms)).count();
    let is_only = |terms| values.iter().any(|words| words.has(terms) && words.count() <= 2);
    let other_routes = values.iter().filter(|words| terms::is_other_route(words)).count();
    let not_waste = count(terms::NOT_WASTE) + count(unit::PER_PERSON);
    let are_routes = other_routes > if count(terms::LANDFILLED) > 0 { 0 } else { streams };
    let are_plans = is_only(terms::PLANNED) && values.len() <= 4;
    is_only(terms::NOT_RECEIVED) || are_plans || are_routes || 10 * not_waste >= values.len().max(1)
}

/// Whether a value names only a route or a measure, or two differ in nothing else, as `Food collected` and
/// `Food buried` do.
fn are_stages(values: &[Words]) -> bool {
    use terms::{AMOUNT, CUMULATIVE, LANDFILLED, OTHER_ROUTE, STAGE, STATISTIC, TOTAL, WEIGHING};
    let stages = [STAGE, LANDFILLED, OTHER_ROUTE, STATISTIC, CUMULATIVE, WEIGHING];
    let mut rests = Vec::new();
    values.iter().filter(|words| words.has_any(&stages)).any(|words| {
        let rest = words.without(&stages).without(&[AMOUNT, TOTAL, "to|sent|for|of|de|t|tons|tonnes"]);
        // A lone `Total landfilled` is the sum of the other values.
        let is_stage = (rest.is_empty() && !words.has(TOTAL)) || rests.contains(&rest);
        rests.push(rest);
        is_stage
    })
}
