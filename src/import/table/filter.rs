//! Gathers the rows with their labels, and keeps those that the caller wants.

use super::{
    Labels, Records, Role, Table, Wanted,
    columns::{Column, Content},
    records::When,
};
use crate::{
    base::{
        error::{Error, Result},
        message::verbatim,
    },
    import::{
        choices::ALL,
        control::{Alternative, Control},
        dialogue::{Dialogue, Step, listed, not_found, quoted},
        grid::{Limit, too_many},
        text::{
            Words,
            amount::Amount,
            find_named,
            stamp::{Hint, Stamp},
            vocabulary as terms,
        },
    },
};

const MOST_LABEL_COLUMNS: usize = 40;
pub(super) const MOST_OPTIONS: usize = 2000;

impl Table<'_> {
    pub fn records(&self, wanted: &Wanted, dialogue: &mut Dialogue) -> Step<Records> {
        let (when, column_periods) = self.dates(wanted.columns, dialogue)?;
        (dialogue.progress)(0.65);
        let is_ledger = self.is_ledger(&when);
        let rows = self.layout.body.clone().map(|row| row as u32).collect();
        let labels = self.labels(wanted, is_ledger, dialogue);
        (dialogue.progress)(0.75);
        let mut records = Records { rows, when, column_periods, labels, site: None, is_ledger };
        // Headings and remarks between the rows have labels too, but no amounts.
        let is_record = |(&row, when): (&u32, &When)| match when {
            When::At(_) if !self.layout.is_across => {
                self.grid.filled(row as usize).nth(1).is_some() || self.columns.len() == 2
            }
            _ => wanted.columns.iter().any(|&column| {
                let cell = self.grid.cell(row as usize, column);
                !cell.text.is_empty() && Amount::of(cell) != Amount::Other
            }),
        };
        records.keep(&records.rows.iter().zip(&records.when).map(is_record).collect::<Vec<_>>());
        records.labels.iter_mut().for_each(Labels::judge);
        let offered: Vec<Control> = records.labels.iter().map(control).collect();
        self.apply_filters(&mut records, wanted, dialogue)?;
        if wanted.by_site {
            // A cell may be named after what it takes, such as `Ash`, and is no stream for that.
            let is_cells = |labels: &&mut Labels| {
                labels.role == Role::Stream && labels.name.eq_ignore_ascii_case("cell")
            };
            records.labels.iter_mut().filter(is_cells).for_each(|labels| labels.role = Role::Part);
            records.site = self.site_labels(&records, dialogue)?;
            records.tell_sites_apart();
        }
        records.settle_labels(self, wanted, offered, dialogue)?;
        Ok(records)
    }

    fn labels(&self, wanted: &Wanted, is_ledger: bool, dialogue: &Dialogue) -> Vec<Labels> {
        let (grid, body) = (self.grid, self.layout.body.clone());
        let named = dialogue.choices.entries("where").into_iter().map(|(name, _)| name.to_owned());
        let named =
            named.chain(["site_column", "stream_column"].iter().filter_map(|key| dialogue.choices.text(key)));
        let named: Vec<usize> = named.filter_map(|name| Some(self.column_named(&name)?.index)).collect();
        let first_amounts = wanted.columns.iter().min().copied().unwrap_or(0);
        let is_labels = |column: &&Column| {
            let is_flags = self.layout.is_across && column.parts.is_empty() && column.index > first_amounts;
            let is_codes = column.content == Content::Amounts && column.is_identifier() && !is_ledger;
            let holds_labels = (column.content == Content::Text
                && !is_flags
                && (column.hint == Hint::None || self.layout.is_across))
                || is_codes;
            named.contains(&column.index) || (holds_labels && !wanted.columns.contains(&column.index))
        };
        let columns: Vec<_> = self.columns.iter().filter(is_labels).take(MOST_LABEL_COLUMNS).collect();
        let mut labels: Vec<Labels> = Vec::new();
        for (position, column) in columns.iter().enumerate() {
            let text = |row| grid.cell(row, column.index).text;
            // Merged cells and pivot tables name a group once, beside the first of its rows.
            let is_outer = !is_ledger
                && position + 1 < columns.len()
                && !column.words.has(terms::NOTE_HEADER)
                && !text(body.start).is_empty()
                && 10 * body.clone().filter(|&row| text(row).is_empty()).count() >= 3 * body.len();
            let mut above = "";
            let texts = body.clone().map(|row| {
                if !is_outer || !text(row).is_empty() {
                    above = text(row);
                }
                above
            });
            labels.extend(Labels::of(&column.name, Some(column.index), texts));
        }
        labels.extend(self.sections().filter(|_| !is_ledger));
        labels
    }

    /// Headings that stand alone between the rows label the rows beneath them.
    fn sections(&self) -> Option<Labels> {
        let (grid, body) = (self.grid, self.layout.body.clone());
        let lone = |row: usize| {
            let mut cells = grid.filled(row);
            let (_, cell) = cells.next()?;
            let is_wording =
                cells.next().is_none() && !cell.text.starts_with('#') && Amount::of(cell) == Amount::Other;
            (is_wording && Stamp::of(cell.text, Hint::None).is_none()).then_some(cell.text)
        };
        let mut above = lone(body.start)?;
        let texts = body.map(|row| {
            above = lone(row).unwrap_or(above);
            above
        });
        Labels::of("Section", None, texts).filter(|labels| labels.values.len() > 1)
    }

    fn apply_filters(&self, records: &mut Records, wanted: &Wanted, dialogue: &mut Dialogue) -> Result<()> {
        let mut keep = vec![true; records.rows.len()];
        let mut filters: Vec<_> = dialogue
            .choices
            .entries("where")
            .into_iter()
            .map(|(name, values)| ("where", name, values))
            .collect();
        if !wanted.row_labels.is_empty() {
            filters.push(("amount_column", "", wanted.row_labels.to_vec()));
        }
        // Labels that the file packs into one cell may be chosen as it writes them.
        let names: Vec<String> = records.labels.iter().map(|labels| labels.name.clone()).collect();
        let is_packed = |values: &[String]| {
            let fits = |(part, labels): (&str, &Labels)| {
                labels.values.iter().any(|value| value.eq_ignore_ascii_case(part))
            };
            matches!(values, [value] if value.contains(',') && value.split(',').count() == names.len()
                && value.split(',').zip(&records.labels).all(fits))
        };
        if let Some(packed) = filters.iter().position(|(.., values)| is_packed(values)) {
            let (key, _, values) = filters.remove(packed);
            let parts = names.iter().zip(values[0].split(','));
            filters.extend(parts.map(|(name, part)| (key, name.as_str(), vec![part.to_owned()])));
        }
        for (key, name, values) in &filters {
            let column = self.column_named(name).map(|column| column.index);
            let is_named = |labels: &Labels| {
                if labels.column.is_some() {
                    labels.column == column
                } else {
                    labels.name.eq_ignore_ascii_case(name)
                }
            };
            let named = records.labels.iter().position(is_named);
            if let Some(index) = named.filter(|_| values.iter().any(|value| value == ALL)) {
                records.labels[index].is_filtered = true;
                dialogue.offer(control(&records.labels[index]).settled([ALL]));
                continue;
            }
            // A code and its name stand side by side, and a corner cell is a poor header.
            let may_be_elsewhere = self.layout.is_across || named.is_some();
            let others = (0..records.labels.len()).filter(|_| may_be_elsewhere);
            let found = named
                .into_iter()
                .chain(others)
                .find_map(|index| Some((index, ids_of(&records.labels[index], values)?)));
            let Some((index, ids)) = found else {
                let labels = named
                    .or((self.layout.is_across && !records.labels.is_empty()).then_some(0))
                    .map(|index| &records.labels[index]);
                let Some(labels) = labels else {
                    return Err(self.no_column(key, if name.is_empty() { &values[0] } else { name }));
                };
                let missing = values
                    .iter()
                    .find(|value| ids_of(labels, std::slice::from_ref(value)).is_none())
                    .unwrap_or(&values[0]);
                let values = listed(labels.values.iter().map(|value| quoted(value)), 12);
                return Err(not_found(
                    key,
                    msg!(
                        "there is no row whose {name} is {wanted}; the file has {values}",
                        name = quoted(&labels.name),
                        wanted = quoted(missing),
                        values
                    ),
                ));
            };
            let labels = &mut records.labels[index];
            labels.is_filtered = true;
            let mut is_kept = vec![false; labels.values.len()];
            ids.iter().for_each(|&id| is_kept[id] = true);
            keep.iter_mut().zip(&labels.ids).for_each(|(keep, &id)| *keep &= is_kept[id as usize]);
            dialogue.offer(control(labels).settled(ids.iter().map(|&id| labels.values[id].as_str())));
        }
        if !filters.is_empty() && !keep.contains(&true) {
            return Err(Error::invalid_at(
                verbatim("choices.where"),
                text!("no row with an amount passes every filter"),
            ));
        }
        records.keep(&keep);
        Ok(())
    }

    /// The labels that name the sites. There are none if sites are columns.
    fn site_labels(&self, records: &Records, dialogue: &mut Dialogue) -> Result<Option<usize>> {
        let chosen = self.chosen_column("site_column", dialogue)?;
        let rank = |labels: &Labels| {
            let header = Words::of(&labels.name);
            let is_code = header.has("id|code|no|number")
                || labels.values.iter().all(|value| value.len() <= 3 || value.parse::<f64>().is_ok());
            (
                !is_code,
                header.has(terms::SITE_HEADER),
                header.has(terms::NAME_HEADER),
                labels.present().len(),
                labels.values.iter().map(String::len).sum::<usize>(),
            )
        };
        let could_be = |(_, labels): &(usize, &Labels)| match chosen {
            Some(column) => labels.column == Some(column.index),
            None => {
                matches!(labels.role, Role::Place | Role::Part | Role::Other)
                    && (labels.values.len() > 1
                        || labels.role == Role::Place
                        || Words::of(&labels.name).has(terms::NAME_HEADER))
            }
        };
        let Some((index, labels)) =
            records.labels.iter().enumerate().filter(could_be).max_by_key(|(_, labels)| rank(labels))
        else {
            let has_free_text = self.columns.iter().any(|column| {
                column.content == Content::Text
                    && !records.labels.iter().any(|labels| labels.column == Some(column.index))
            });
            return if chosen.is_some() || has_free_text {
                Err(too_many(self.grid.name(), Limit::Sites))
            } else {
                Ok(None)
            };
        };
        let options = records
            .labels
            .iter()
            .filter(|labels| labels.column.is_some())
            .map(|labels| Alternative::plain(&labels.name));
        dialogue
            .offer(Control::new("site_column", text!("Site names"), options).settled([labels.name.as_str()]));
        labels.column.into_iter().for_each(|column| dialogue.preview.mark(column, text!("Site")));
        Ok(Some(index))
    }
}

/// The ids of all the wanted values, if the labels have every one.
fn ids_of(labels: &Labels, wanted: &[String]) -> Option<Vec<usize>> {
    let ids = |value: &String| {
        let same_number = || {
            let number = value.trim().parse::<f64>().ok()?;
            labels.values.iter().position(|label| label.parse() == Ok(number)).map(|id| vec![id])
        };
        Some(find_named(value, labels.values.iter().map(String::as_str)))
            .filter(|ids| !ids.is_empty())
            .or_else(same_number)
    };
    Some(wanted.iter().map(ids).collect::<Option<Vec<_>>>()?.concat())
}

pub(super) fn control(labels: &Labels) -> Control {
    let mut values: Vec<&str> =
        labels.present().into_iter().take(MOST_OPTIONS).map(|id| labels.values[id].as_str()).collect();
    values.sort_by_cached_key(|value| (!Words::of(value).has(terms::LANDFILLED), value.to_lowercase()));
    let options =
        values.into_iter().map(Alternative::plain).chain([Alternative::new(ALL, text!("All of them"))]);
    Control::new("where", msg!("Rows by {name}", name = verbatim(&labels.name)), options)
        .about(&labels.name)
        .many()
}

impl Records {
    /// Whether each row has a label that calls it a total.
    pub fn totals(&self) -> Vec<bool> {
        let mut is_total = vec![false; self.rows.len()];
        for labels in &self.labels {
            let totals = labels.totals(self.is_ledger);
            is_total
                .iter_mut()
                .zip(&labels.ids)
                .for_each(|(is_total, &id)| *is_total |= totals[id as usize].is_some());
        }
        is_total
    }

    /// Two landfills may share a name.
    fn tell_sites_apart(&mut self) {
        let Some(site) = self.site else { return };
        let mut codes =
            self.labels.iter().filter(|labels| Words::of(&labels.name).has("id|code|permit|licence"));
        if let Some(labels) = codes.find_map(|codes| self.labels[site].told_apart_by(codes)) {
            self.labels[site] = labels;
        }
    }

    pub(super) fn keep(&mut self, keep: &[bool]) {
        fn retain<T>(items: &mut Vec<T>, keep: &[bool]) {
            let mut keep = keep.iter();
            items.retain(|_| keep.next() == Some(&true));
        }
        retain(&mut self.rows, keep);
        retain(&mut self.when, keep);
        self.labels.iter_mut().for_each(|labels| retain(&mut labels.ids, keep));
    }
}
