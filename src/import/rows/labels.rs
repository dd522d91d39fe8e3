//! Columns of labels, and what their values do to the amounts beside them.

use crate::{
    base::{limits, message::verbatim},
    import::{
        choices::ALL,
        control::{Alternative, Control},
        dialogue::Dialogue,
        quoting::{quoted, quoted_list},
        rules::Rule,
        text::{Stated, Statement, Total, Words, fold, streams, unit, vocabulary as terms},
    },
};
use rustc_hash::FxHashMap;

/// Enough values to tell what a column is about.
const JUDGED_VALUES: usize = 200;

/// Of two columns that tell the same rows apart, the one whose role comes first is the one that counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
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
    Other,
    Remark,
}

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
    pub fn new<'a>(
        name: &str,
        column: Option<usize>,
        texts: impl Iterator<Item = &'a str>,
        mut ids: Vec<u32>,
    ) -> Self {
        let (mut known, mut values) = (FxHashMap::default(), Vec::new());
        let merge = |text: &str| {
            let plain = text.split_whitespace().collect::<Vec<_>>().join(" ");
            *known.entry(if plain.is_ascii() { plain.to_lowercase() } else { fold(&plain) }).or_insert_with(
                || {
                    values.push(plain);
                    values.len() as u32 - 1
                },
            )
        };
        let merged: Vec<u32> = texts.map(merge).collect();
        ids.iter_mut().for_each(|id| *id = merged[*id as usize]);
        let (name, header) = (name.to_owned(), Words::of(name));
        let role = role(&header, &values);
        Self {
            name,
            header,
            column,
            ids,
            values,
            offered: Vec::new(),
            role,
            is_filtered: false,
            divides: false,
        }
    }

    /// Forgets the values that no row has any more, and finds the role from the rest.
    pub fn forget_absent(&mut self) {
        let mut places = vec![None; self.values.len()];
        self.ids.iter().for_each(|&id| places[id as usize] = Some(0));
        if places.contains(&None) {
            places.iter_mut().flatten().zip(0..).for_each(|(place, next)| *place = next);
            self.ids.iter_mut().for_each(|id| *id = places[*id as usize].unwrap_or(0));
            let mut places = places.iter();
            self.values.retain(|_| places.next().is_some_and(Option::is_some));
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
        let options = values.into_iter().map(|value| Alternative::plain(value));
        let label = msg!("Rows by {name}", name = verbatim(&self.name));
        Control::new("where", label, options.chain([Alternative::new(ALL, text!("All of them"))]))
            .about(&self.name)
            .many()
    }

    pub fn ask(&self, dialogue: &mut Dialogue) {
        let (name, examples) = (quoted(&self.name), quoted_list(&self.values, 3));
        let question = plural!(
            self.values.len(),
            "{name} has {n} value: {examples}. Which rows should be read?",
            "{name} has {n} values: {examples}. Which rows should be read?",
            name,
            examples
        );
        dialogue.apply(Rule::DifferentWaste);
        dialogue.offer(self.control().asking_if(true, question));
    }
}

fn role(header: &Words, values: &[String]) -> Role {
    let judged = values.iter().filter(|value| !value.is_empty()).take(JUDGED_VALUES);
    let values: Vec<Words> = judged
        .map(|value| Words::of(value))
        .filter(|words| terms::total(words) != Some(Total::OfAll))
        .collect();
    let is_kind = header.has(terms::KIND_HEADER);
    let is_about_site =
        is_kind || header.has("method|route|source*|status|owner*|operator|city|county|state");
    let units = || values.iter().filter(|words| unit::is_only_unit(words)).count();
    let streams = || values.iter().filter(|words| streams::recognise(&words.to_string()).is_some()).count();
    let is_flags =
        || values.len() <= 3 && streams() == 0 && values.iter().all(|words| words.to_string().len() <= 8);
    let has_units = || values.iter().any(|words| Stated::in_header(&words.to_string()).base.is_some());
    if header.has(terms::UNIT_HEADER) && has_units() {
        Role::Unit
    } else if header.has(terms::SITE_HEADER) && !is_about_site && !header.has(terms::NOTE_HEADER) {
        Role::Site
    } else if terms::heads_flags(header) && is_flags() {
        Role::Quantity
    } else if header.has(terms::NOTE_HEADER) {
        Role::Remark
    } else if !values.is_empty() && !header.has("code|state|country|geo") && units() == values.len() {
        Role::Unit
    } else if (header.has(terms::PART_HEADER) || header.contains("district") || header.has(terms::DAY))
        && !is_kind
        && 2 * streams() <= values.len()
    {
        Role::Part
    } else if (header.has(terms::AREA_HEADER) || header.has(terms::COUNTRY_HEADER)) && !is_kind {
        Role::Area
    } else {
        role_of_values(header, &values, streams())
    }
}

fn role_of_values(header: &Words, values: &[Words], streams: usize) -> Role {
    let count = |terms| values.iter().filter(|words| words.has(terms)).count();
    let is_only = |terms| values.iter().any(|words| words.has(terms) && words.iter().count() <= 2);
    let other_routes = values.iter().filter(|words| terms::is_other_route(words)).count();
    let not_waste = count(terms::NOT_WASTE) + count(unit::PER_PERSON);
    // One sign is not enough: `Waste authority` and `Type` head other things.
    let signs = [header.has(terms::STREAM_HEADER), header.has(terms::KIND_HEADER), streams > 0];
    let says_streams = signs.into_iter().filter(|sign| *sign).count() > 1
        || header.has("material*|stream*|fraction|waste code|ewc|low code|list of waste");
    if is_only(terms::NOT_RECEIVED)
        || are_stages(values)
        || (is_only(terms::PLANNED) && values.len() <= 4)
        || (not_waste > 0 && 10 * not_waste >= values.len())
        || (other_routes > 0 && (count(terms::LANDFILLED) > 0 || other_routes > streams))
    {
        Role::Quantity
    } else if says_streams || (streams > 0 && 2 * streams >= values.len()) {
        Role::Stream
    } else if header.has(terms::MEASURE_HEADER) {
        Role::Quantity
    } else {
        Role::Other
    }
}

/// Whether a value names only a route or a measure, or two differ in nothing else, as `Food collected` and
/// `Food buried` do.
fn are_stages(values: &[Words]) -> bool {
    let stages = [
        terms::STAGE,
        terms::LANDFILLED,
        terms::OTHER_ROUTE,
        terms::STATISTIC,
        terms::CUMULATIVE,
        terms::WEIGHING,
    ];
    let staged = values.iter().filter(|words| stages.iter().any(|terms| words.has(terms)));
    let rest = |words: &Words| {
        words.without(&stages).without(&[terms::AMOUNT, terms::TOTAL, "to|sent|for|of|de|t|tons|tonnes"])
    };
    let rests: Vec<Words> = staged.clone().map(rest).collect();
    // A lone `Total landfilled` is the sum of the other values.
    let is_stage = |(index, words): (usize, &Words)| {
        (rests[index].is_empty() && !words.has(terms::TOTAL)) || rests[..index].contains(&rests[index])
    };
    staged.enumerate().any(is_stage)
}
