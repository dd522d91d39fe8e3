//! Settles a log's separator, units, decimal mark and order of dates, or names the line that leaves one open.

use super::line::{Line, Row, Time, cells, day_number, fault};
use crate::base::limits;
use crate::base::message::Message;
use crate::base::numbers::{DecimalMark, Readings};
use crate::engine::pressure_test::{PressureReading, Probe};
use crate::import::text::{Terms, Words};

/// A space stands for any run of white space.
const SEPARATORS: [char; 5] = ['\t', ';', '|', ',', ' '];
/// The lines that are tried with each separator, and among which the headings must end.
const OPENING_LINES: usize = 60;
/// From 6,000 m up to a probe under high pressure. The range is too narrow for a number to fit in two units.
const ABSOLUTE_PA: std::ops::RangeInclusive<f64> = 45_000.0..=130_000.0;
/// No weather moves the pressure this far from one reading to the next.
const GREATEST_JUMP_PA: f64 = 2500.0;
const OTHER_UNITS: Terms = "mmhg|inhg|hg|torr|psi|psia|psig";
const AIR_WORDS: Terms = "air|aire|ar|baro*|atm*|ambient*|luft*|大气";
const PROBE_WORDS: Terms = "probe*|sond*|well|soil|waste|探头";
/// What a heading may call a time that is a plain number, and the hours in one of each.
const TIME_UNITS: [(Terms, f64); 4] = [
    ("min|mins|minut*|分钟", 1.0 / 60.0),
    ("h|hr|hrs|hour*|horas|heures|stunden|小时", 1.0),
    ("s|sec|secs|second*|segundo*|sekunde*|unix|epoch|秒", 1.0 / 3600.0),
    ("d|day|days|dias|jours|tage|date*|fecha|datum|天", 24.0),
];

/// The readings in order of time, or the first thing that is wrong with the log.
pub fn read_pressure_log(text: &str, probe: Probe) -> Result<Vec<PressureReading>, Message> {
    if text.len() > limits::LOG_BYTES {
        return Err(msg!(
            "The log is over the limit of 1 MB. A reading every ten minutes for a week or two is enough."
        ));
    }
    let (headings, rows) = split(text)?;
    let heading = |from_end: usize| Words::of(headings.iter().rev().nth(from_end).unwrap_or(&""));
    if Words::of(&headings.join(" ")).has(OTHER_UNITS) {
        return Err(msg!(
            "The log's heading names a unit that Midden does not read. Give the pressures in Pa, hPa, mbar or kPa."
        ));
    }
    let probe_is_first =
        heading(0).has(AIR_WORDS) && !heading(0).has(PROBE_WORDS) && !heading(1).has(AIR_WORDS);
    let mark = rows.iter().flat_map(|row| row.pressures).find_map(Readings::evidence);
    let time_heading =
        Words::of(&headings[..headings.len().saturating_sub(2).max(1).min(headings.len())].join(" "));
    let unnamed = if rows.iter().all(is_spreadsheet_date) { 24.0 } else { 1.0 / 60.0 };
    let unit = TIME_UNITS.iter().find(|unit| time_heading.has(unit.0)).map_or(unnamed, |unit| unit.1);

    let mut readings: Vec<PressureReading> = Vec::with_capacity(rows.len());
    for (row, hours) in rows.iter().zip(times(&rows, unit, mark)?) {
        let [first, second] = row.pressures;
        let (air, other) = if probe_is_first { (second, first) } else { (first, second) };
        let air_pa = absolute(air).ok_or_else(|| {
            row.fault(text!("The air pressure is not an absolute pressure in Pa, hPa, mbar or kPa."))
        })?;
        let probe_pa = match probe {
            Probe::Gauge(pa) => Some(air_pa + pa * row.value(other, mark)?),
            Probe::Absolute => absolute(other),
        };
        let probe_pa = probe_pa.filter(|probe_pa| (probe_pa / air_pa - 1.0).abs() < 0.2).ok_or_else(|| {
            row.fault(text!("The probe's pressure is far from the air's. Check what the probe's column holds: an absolute pressure, or one above the air."))
        })?;
        let jump =
            |last: &PressureReading| (air_pa - last.air_pa).abs().max((probe_pa - last.probe_pa).abs());
        if readings.last().is_some_and(|last| jump(last) > GREATEST_JUMP_PA) {
            return Err(row.fault(text!(
                    "A pressure jumps by more than 25 hPa from the line before. Correct or remove the wrong reading."
                ),
            ));
        }
        readings.push(PressureReading { hours, air_pa, probe_pa });
    }
    in_order(readings, &rows)
}

/// A date that lost its format, such as 45717.986.
fn is_spreadsheet_date(row: &Row) -> bool {
    let Time::Number(number) = row.time else { return false };
    number.certain().is_some_and(|days| (36_526.0..50_000.0).contains(&days))
}

fn absolute(readings: Readings) -> Option<f64> {
    let values = [readings.point, readings.comma].into_iter().flatten();
    values.flat_map(|value| [value, value * 100.0, value * 1000.0]).find(|pa| ABSOLUTE_PA.contains(pa))
}

/// The cells of the heading, and the readings under it.
fn split(text: &str) -> Result<(Vec<&str>, Vec<Row<'_>>), Message> {
    let line_end = if text.contains('\n') { '\n' } else { '\r' };
    let is_filled = |(_, line): &Line| line.contains(char::is_alphanumeric) && !line.starts_with('#');
    let lines: Vec<Line> = (1..).zip(text.split(line_end)).filter(is_filled).collect();
    let are_read = |separator| lines.iter().take(OPENING_LINES).map(move |own| Row::of(*own, separator));
    let separator = SEPARATORS.into_iter().rev().max_by_key(|own| are_read(*own).flatten().count());
    let separator = separator.unwrap_or(' ');
    let unread =
        text!("Each line needs a time, the air pressure and the probe's pressure, and no other column.");
    let Some(first) = are_read(separator).position(|row| row.is_some()) else {
        let is_numeric = |line: &&Line| line.1.trim_start_matches(['"', ' ']).starts_with(char::is_numeric);
        let line = lines.iter().find(is_numeric).or(lines.first());
        return line.map_or(Ok(Default::default()), |line| Err(fault(*line, unread)));
    };
    let headings = lines[..first].last().map_or(Vec::new(), |above| cells(above.1, separator));
    if headings.len() > 1 && Time::of(&headings[..1]).is_some() {
        return Err(fault(lines[first - 1], unread));
    }
    // A heading comes again where two downloads were joined.
    let is_heading = |text: &str| lines[..first].iter().any(|(_, above)| above.trim() == text.trim());
    let rows = lines[first..].iter().filter(|(_, text)| !is_heading(text));
    let rows = rows.map(|&line| Row::of(line, separator).ok_or_else(|| fault(line, unread)));
    Ok((headings, rows.collect::<Result<_, Message>>()?))
}

/// Hours from any start. `unit` is the hours in a plain number.
fn times(rows: &[Row], unit: f64, mark: Option<DecimalMark>) -> Result<Vec<f64>, Message> {
    let own_mark = |row: &Row| if let Time::Number(number) = row.time { number.evidence() } else { None };
    let mark = rows.iter().find_map(own_mark).or(mark);
    let in_order = |order: &str| {
        let mut times: Vec<f64> = Vec::with_capacity(rows.len());
        for row in rows {
            times.push(match (row.time, rows[0].time) {
                (Time::Number(number), Time::Number(_)) => unit * row.value(number, mark)?,
                (Time::Dated(date, hours), Time::Dated(..)) => {
                    let day = date.day_in(order).ok_or_else(|| row.fault(text!("There is no such date.")))?;
                    24.0 * f64::from(day_number(day)) + hours
                }
                // A clock that goes back by over half a day has passed midnight.
                (Time::Clock(hours), Time::Clock(_)) => {
                    hours + 24.0 * times.last().map_or(0.0, |last| ((last - hours) / 24.0).round().max(0.0))
                }
                _ => {
                    return Err(row.fault(text!("Its time is not written like that of the first reading.")));
                }
            });
        }
        Ok(times)
    };
    // A log runs from one day into the next, so the wrong order of 01/02/2024 makes it leap by months.
    let steps = |times: &Vec<f64>| times.windows(2).map(|pair| (pair[1] - pair[0]).abs()).sum();
    let length = |times: &Result<_, _>| times.as_ref().map_or(f64::INFINITY, steps);
    let shorter = |best, other| if length(&other) < length(&best) { other } else { best };
    ["month_first", "year_first"].map(in_order).into_iter().fold(in_order("day_first"), shorter)
}

/// Oldest first, and timed from the first. A line that was pasted twice counts once.
fn in_order(mut readings: Vec<PressureReading>, rows: &[Row]) -> Result<Vec<PressureReading>, Message> {
    let steps = || readings.windows(2).map(|pair| pair[1].hours - pair[0].hours);
    let is_newest_first =
        steps().filter(|step| *step < 0.0).count() > steps().filter(|step| *step > 0.0).count();
    if let Some(before) = steps().position(|step| if is_newest_first { step > 0.0 } else { step < 0.0 }) {
        return Err(rows[before + 1].fault(text!(
            "Its time is out of order. Sort the log by time, and keep to one clock throughout."
        )));
    }
    if is_newest_first {
        readings.reverse();
    }
    readings.dedup();
    let start = readings.first().map_or(0.0, |first| first.hours);
    readings.iter_mut().for_each(|reading| reading.hours -= start);
    Ok(readings)
}
