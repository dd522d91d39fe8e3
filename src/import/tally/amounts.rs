//! Which columns hold the waste: the caller's, or those that a rule settles.

use super::waste_columns::{self, is_bare, is_of_mass, is_plain_amount, says_waste};
use crate::base::error::Result;
use crate::import::dialogue::{ALL, Control, Dialogue, Rule, asked, quoted, quoted_list};
use crate::import::table::{Measure, Table};
use crate::import::text::{Total, streams, vocabulary as terms};

#[derive(Default)]
pub struct Amounts<'a> {
    pub measures: Vec<&'a Measure>,
    /// Those of the measures that are totals of the others, read only as a check.
    pub totals: Vec<(&'a Measure, Total)>,
    /// What to take away from the one measure, which is then the gross weight.
    pub tare: Option<&'a Measure>,
    /// The measure that gives all the waste before a year, as `tonnes_before_2018` does.
    pub before: Option<&'a Measure>,
}

impl<'a> Amounts<'a> {
    pub fn choose(table: &'a Table, by_site: bool, dialogue: &mut Dialogue) -> Result<Self> {
        let (before, likely): (Vec<_>, Vec<_>) =
            table.likely_measures().partition(|measure| table.is_across && measure.words.has(terms::BEFORE));
        let mut possible: Vec<&Measure> =
            likely.iter().copied().filter(|measure| is_of_mass(measure)).collect();
        waste_columns::narrow(&mut possible, &is_plain_amount);
        // A bare `Waste` beside `Household` and `Commercial` is their total, or else a question.
        let has_streams = possible.iter().filter_map(|measure| streams::recognise(&measure.name)).count() > 1;
        let total = |own: &Measure| {
            terms::total(&own.words).or((has_streams && is_bare(own)).then_some(Total::OfAll))
        };
        let (totals, parts): (Vec<_>, Vec<_>) = possible.iter().partition(|measure| total(measure).is_some());
        let (totals, parts) = if parts.is_empty() { (parts, totals) } else { (totals, parts) };

        let measures = table.chosen_measures(if parts.is_empty() { &likely } else { &parts }, dialogue)?;
        let (mut amounts, mut rule) = (Self { measures, ..Self::default() }, Rule::Chosen);
        let is_open = amounts.measures.is_empty();
        if is_open && likely.is_empty() {
            return Err(table.no_amounts());
        } else if let Some((gross, tare)) = waste_columns::gross_and_tare(table, &parts).filter(|_| is_open) {
            (amounts.measures, amounts.tare, rule) = (vec![gross], Some(tare), Rule::GrossLessTare);
            dialogue.mark(tare.columns[0], text!("Tare"));
            let (gross, tare) = (quoted(&gross.name), quoted(&tare.name));
            dialogue.note(msg!("Each amount is {gross} minus {tare}.", gross, tare));
        } else if is_open {
            let sites = waste_columns::of_sites(table, &parts).filter(|_| by_site);
            // A header that says nothing of waste will do only where there is no other.
            let will_do = |(found, _): &(Vec<_>, _)| {
                found.len() > 1 || likely.len() == 1 + totals.len() || says_waste(found[0])
            };
            let found = sites.or_else(|| waste_columns::evident(&parts, &totals)).filter(will_do);
            (amounts.measures, rule) = found.unwrap_or((Vec::new(), rule));
        }
        amounts.offer(&likely, &possible, rule, dialogue);
        amounts.measures.first().ok_or_else(asked)?;
        table.cite_amounts(&amounts.measures, text!("Amount"), rule, dialogue);

        // A total beside a lone column of the same years is a total of something else, or a running one.
        let is_whole =
            (parts.len() > 1 || table.is_across) && parts.iter().all(|own| amounts.measures.contains(own));
        if amounts.measures.iter().any(|measure| total(measure).is_none()) {
            let unchosen =
                Vec::from_iter(totals.into_iter().filter(|own| is_whole && !amounts.measures.contains(own)));
            amounts.measures.extend(unchosen);
            amounts.totals = amounts.measures.iter().filter_map(|&own| Some((own, total(own)?))).collect();
        }
        let totals = amounts.totals.iter().flat_map(|(total, _)| &total.columns);
        totals.for_each(|&column| dialogue.mark(column, text!("Total")));
        if let Some(before) =
            before.into_iter().find(|own| is_of_mass(own) && !amounts.measures.contains(own))
        {
            amounts.add_waste_before(table, before, dialogue);
        }
        Ok(amounts)
    }

    fn offer(&self, likely: &[&Measure], possible: &[&Measure], rule: Rule, dialogue: &mut Dialogue) {
        let unlikely = self.measures.iter().filter(|measure| !measure.is_likely);
        let others = likely.iter().filter(|measure| !possible.contains(measure)).chain(unlikely);
        let offered = possible.iter().chain(others).map(|measure| &measure.name);
        let names = quoted_list(offered.clone(), 6);
        let question = msg!("Which column has the landfilled waste? There are amounts in {names}.", names);
        let all = (possible.len() > 1).then_some((ALL, text!("All of them")));
        let control = Control::new("amount_column", text!("Amounts")).names(offered).options(all).many();
        let read = self.measures.iter().map(|measure| &measure.name);
        dialogue.offer(control.settled(read.clone()).asking(question));
        let unread = possible.iter().filter(|&&own| !self.measures.contains(&own) && self.tare != Some(own));
        if ![Rule::Chosen, Rule::StreamColumns].contains(&rule) && unread.clone().next().is_some() {
            let (read, unread) = (quoted_list(read, 4), quoted_list(unread.map(|measure| &measure.name), 4));
            dialogue.note(msg!("Amounts were taken from {read}, not from {unread}.", read, unread));
        }
    }

    fn add_waste_before(&mut self, table: &Table, before: &'a Measure, dialogue: &mut Dialogue) {
        let name = quoted(&before.name);
        let Some(opened) = table.life_years(terms::OPENED).filter(|_| before.columns.len() == 1) else {
            return dialogue
                .note(msg!("{name} was not read, because the table gives no opening year.", name));
        };
        let opened = quoted(&opened.name);
        dialogue.note(msg!("{name} was spread evenly over the years from {opened}.", name, opened));
        dialogue.mark(before.columns[0], text!("Amount"));
        self.measures.push(self.before.insert(before));
    }

    pub fn columns(&self) -> Vec<usize> {
        self.measures.iter().chain(&self.tare).flat_map(|measure| measure.columns.clone()).collect()
    }
}
