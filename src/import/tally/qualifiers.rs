//! Asks about a unit that says more than is understood, such as `tonnes per load`.

use super::series::Tally;
use crate::import::{
    choices::UNIT,
    dialogue::{Dialogue, quoted},
    table::Role,
    text::{
        Terms, Words,
        qualifier::{self, Qualifier},
        unit::{Base, Stated},
        vocabulary as terms,
    },
};

const LOAD: Terms =
    "load|truck|vehicle|ticket|delivery|carga|viaje|viagem|camion|caminhao|voyage|fahrt|fuhre|车";
/// A title names these to say how its table is divided.
const DIVISIONS: [Terms; 8] = [
    terms::PART_HEADER,
    terms::AREA_HEADER,
    terms::COUNTRY_HEADER,
    terms::SITE_HEADER,
    terms::STREAM_HEADER,
    terms::KIND_HEADER,
    terms::QUARTER,
    "municip*|commune|city|source",
];
const MOST_LABELS: usize = 200;

impl Tally<'_> {
    pub(super) fn question_qualifiers(&self, dialogue: &mut Dialogue) {
        let mut near: Vec<&str> = self.measures.iter().map(|measure| measure.name.as_str()).collect();
        for labels in self.records.labels.iter().filter(|labels| labels.role != Role::Remark) {
            let is_unit = labels.role == Role::Unit;
            if is_unit || !self.records.is_ledger {
                let values =
                    labels.present().into_iter().take(MOST_LABELS).map(|id| labels.values[id].as_str());
                near.extend(values.filter(|value| is_unit || Stated::in_sentence(value).base.is_some()));
            }
        }
        let layout = &self.table.layout;
        let corners = self.records.labels.iter().filter(|_| layout.is_across).map(|labels| &labels.name);
        let far = layout.titles.iter().chain(corners).chain(&layout.footnotes).take(MOST_LABELS);
        let far = far.filter(|text| Stated::in_sentence(text).is_mass());
        let has_unit = near.iter().any(|text| Stated::in_header(text).base.is_some());
        for (text, is_near) in
            near.iter().map(|text| (*text, true)).chain(far.map(|text| (text.as_str(), false)))
        {
            let weigh = |qualifier| match qualifier {
                Qualifier::Divisor(word) => {
                    let is_load = Words::of(&word).has(LOAD);
                    let is_division = !is_near && !is_load && Words::of(&word).only(&DIVISIONS);
                    let matters = (is_near || !has_unit) && !(is_load && self.records.is_ledger);
                    (!is_division && !self.is_divided_by(&word)).then(|| (matters, format!("per {word}")))
                }
                Qualifier::Scale(word) => {
                    Some((is_near || (!has_unit && word.contains(char::is_numeric)), word))
                }
                Qualifier::Word(word) => Some((false, word)),
            };
            let unknown: Vec<(bool, String)> = qualifier::find(text).into_iter().filter_map(weigh).collect();
            let Some((matters, words)) = unknown.iter().find(|found| found.0).or(unknown.first()) else {
                continue;
            };
            let (words, whole) = (quoted(words), quoted(text));
            // Ratios are refused later, and no option of the question is a volume.
            let is_mass = !matches!(Stated::in_header(text).base, Some(Base::Percent | Base::Volume(_)));
            if *matters && is_mass && dialogue.choices.option(&UNIT).is_none() {
                let question = msg!(
                    "{words} in {whole} is not understood, so the amounts may not be totals. If they are, which unit is it?",
                    words,
                    whole
                );
                dialogue.decide(&UNIT, None, question);
            } else {
                dialogue.note(msg!(
                    "{words} in {whole} is not understood, and was not applied to the amounts.",
                    words,
                    whole
                ));
            }
        }
    }

    /// `Tonnes per district` are totals if a column names the districts.
    fn is_divided_by(&self, word: &str) -> bool {
        let dates =
            self.table.columns.iter().filter(|column| !column.dates.is_empty()).map(|column| &column.name);
        let mut names = self.records.labels.iter().map(|labels| &labels.name).chain(dates);
        names.any(|name| {
            let header = Words::of(name);
            // The corner cell may be the very text in question.
            !header.has("per|por|par|pro")
                && header.iter().any(|own| own.strip_prefix(word).is_some_and(|end| end.len() < 3))
        })
    }
}
