//! The years that the table leaves out: gaps within it, and the time from its end to closure.

use super::{Compositions, History};
use crate::{
    base::{
        error::{Error, Result},
        message::Message,
        numbers::year_spans,
        units::{self, System},
    },
    project::form::{Form, Opt, Param},
};

pub const CLOSURE_YEAR: Param = Param::year("closure_year", text!("Last year that waste is accepted"));
pub const CAPACITY: Param =
    Param::new("design_capacity_t", text!("Design capacity"), units::TONNES, 1.0, 1e12);

#[derive(Debug, Clone, Copy, PartialEq)]
enum Gaps {
    Empty,
    Repeat,
    Interpolate,
}

const GAPS: [Opt<Gaps>; 3] = [
    ("empty", text!("No waste"), Gaps::Empty),
    ("repeat", text!("Same as the year before"), Gaps::Repeat),
    ("interpolate", text!("Interpolate"), Gaps::Interpolate),
];

#[derive(Debug, Clone, PartialEq)]
pub struct Closure {
    year: Option<i32>,
    pub capacity_t: Option<f64>,
    gaps: Gaps,
}

pub fn read_capacity(form: &mut Form) -> Option<f64> {
    form.optional(
        &CAPACITY,
        text!("The table's last yearly tonnage repeats until the site is full, as in LandGEM"),
    )
}

impl Closure {
    pub fn read(form: &mut Form) -> Self {
        let year = form.optional(
            &CLOSURE_YEAR,
            text!("The table's last yearly tonnage repeats until the end of the year that you enter"),
        );
        let capacity_t = read_capacity(form);
        let help = text!("What to do about years that are missing from the middle of the table");
        let gaps = form.choice(("missing_years", text!("Missing years")), &GAPS, "empty", help).2;
        Self { year: year.map(|year| year as i32), capacity_t, gaps }
    }

    /// Completes a history that ends at its last entered row.
    pub fn apply(
        &self,
        history: &mut History,
        compositions: &Compositions,
        system: System,
        warnings: &mut Vec<Message>,
    ) -> Result<()> {
        self.fill_gaps(history, warnings);
        self.carry_on(&history.clone(), &mut [history], compositions, system, warnings)
    }

    /// Repeats the last rates of the `open` parts of the site until it closes. They all end in the same year,
    /// and `history` is the whole site's waste so far. All are before diversion, though only what is landfilled takes room.
    pub fn carry_on(
        &self,
        history: &History,
        open: &mut [&mut History],
        compositions: &Compositions,
        system: System,
        warnings: &mut Vec<Message>,
    ) -> Result<()> {
        let room = self
            .capacity_t
            .map(|capacity| capacity - compositions.landfilled(history).totals().iter().sum::<f64>());

        if let Some((year, tipped)) =
            self.year.zip(history.last_year_with_waste()).filter(|(year, tipped)| year < tipped)
        {
            let cause = msg!(
                "The last year that waste is accepted is {year}, but the table has waste in {tipped}",
                year,
                tipped
            );
            return Err(Error::invalid(CLOSURE_YEAR.key, cause));
        }
        if let Some(excess) = room.map(|room| -room).filter(|excess| *excess > 0.5) {
            let excess = CAPACITY.write(excess, system);
            warnings.push(msg!(
                "The table holds {excess} more than the design capacity. All of it is counted.",
                excess
            ));
        }

        let Some(last_entered) = open.first().map(|part| part.last_year()) else { return Ok(()) };
        let rate: f64 = open.iter().map(|part| part.total(part.len() - 1)).sum();
        let until_closed = self.year.map(|year| f64::from(year - last_entered));
        let until_full = room.map(|room| match room > 0.0 {
            true if compositions.diversion.is_empty() => room / rate,
            true => years_to_fill(room, open, compositions),
            false => 0.0,
        });
        let Some(more_years) =
            until_closed.into_iter().chain(until_full).reduce(f64::min).filter(|years| *years > 1e-9)
        else {
            return Ok(());
        };
        if rate == 0.0 {
            warnings.push(msg!(
                "The table ends with no waste in {last_entered}, so there is no tonnage to repeat until closure.",
                last_entered
            ));
            return Ok(());
        }
        if more_years > f64::from(history.horizon() - last_entered) {
            let key = if until_closed == Some(more_years) { CLOSURE_YEAR.key } else { CAPACITY.key };
            let cause = msg!(
                "The site would still be open after {year}, the limit of this run",
                year = history.horizon()
            );
            return Err(Error::limit(key, cause));
        }
        for part in open {
            let last = part.len() - 1;
            part.end_in(last_entered + (more_years - 1e-9).ceil() as i32, CLOSURE_YEAR.key)?;
            for tonnes in part.streams.values_mut() {
                let last_rate = tonnes[last];
                for (elapsed, amount) in tonnes[last + 1..].iter_mut().enumerate() {
                    *amount = last_rate * (more_years - elapsed as f64).min(1.0);
                }
            }
        }
        Ok(())
    }

    fn fill_gaps(&self, history: &mut History, warnings: &mut Vec<Message>) {
        let (entered, missing): (Vec<usize>, Vec<usize>) =
            (0..history.len()).partition(|&index| history.entered[index]);
        if missing.is_empty() {
            return;
        }
        if self.gaps == Gaps::Empty {
            let years = year_spans(&missing.iter().map(|&index| history.year(index)).collect::<Vec<_>>());
            warnings.push(msg!(
                "No waste is counted for {years}, which the table leaves out. “Missing years” can fill them.",
                years
            ));
            return;
        }
        for tonnes in history.streams.values_mut() {
            for (&before, &after) in entered.iter().zip(&entered[1..]) {
                let rise = if self.gaps == Gaps::Interpolate { tonnes[after] - tonnes[before] } else { 0.0 };
                for index in before + 1..after {
                    tonnes[index] = tonnes[before] + rise * (index - before) as f64 / (after - before) as f64;
                }
            }
        }
    }
}

/// The years for which the last rates of the `open` parts can go on, less what is diverted in each of those years.
fn years_to_fill(mut room: f64, open: &[&mut History], compositions: &Compositions) -> f64 {
    let last_entered = open[0].last_year();
    for year in last_entered + 1..=open[0].horizon() {
        let streams = open.iter().flat_map(|part| &part.streams);
        let rate: f64 = streams
            .map(|(stream, tonnes)| tonnes[tonnes.len() - 1] * compositions.share_landfilled(*stream, year))
            .sum();
        if rate >= room {
            return f64::from(year - last_entered - 1) + room / rate;
        }
        room -= rate;
    }
    f64::INFINITY
}
