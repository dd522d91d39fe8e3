//! What can be chosen about a file: the keys, with their options or their ranges.

use crate::base::limits::{EARLIEST_YEAR, LATEST_YEAR};
use crate::base::message::Text;

/// A choice among fixed options, each a value and its label.
pub struct Topic {
    pub key: &'static str,
    pub label: Text,
    pub options: &'static [(&'static str, Text)],
}

/// A choice that is a number.
pub struct Figure {
    pub key: &'static str,
    pub label: Text,
    pub range: (f64, f64),
    pub is_whole: bool,
}

impl Figure {
    const fn new(key: &'static str, label: Text, least: f64, most: f64) -> Self {
        Self { key, label, range: (least, most), is_whole: false }
    }

    const fn whole(key: &'static str, label: Text, least: i32, most: i32) -> Self {
        Self { is_whole: true, ..Self::new(key, label, least as f64, most as f64) }
    }
}

pub const UNIT: Topic = Topic {
    key: "unit",
    label: text!("Unit"),
    options: &[
        ("tonnes", text!("Tonnes (1,000 kg)")),
        ("short_tons", text!("US short tons (2,000 lb)")),
        ("long_tons", text!("Long tons (2,240 lb)")),
        ("kg", text!("Kilograms")),
        ("lb", text!("Pounds")),
        ("thousand_tonnes", text!("Thousand tonnes")),
        ("thousand_short_tons", text!("Thousand short tons")),
        ("ten_thousand_tonnes", text!("Ten thousand tonnes")),
        ("million_tonnes", text!("Million tonnes")),
        ("million_short_tons", text!("Million short tons")),
    ],
};
pub const GAS_UNIT: Topic = Topic {
    key: "gas_unit",
    label: text!("Unit"),
    options: &[
        ("m3_h", text!("m³/h")),
        ("nm3_h", text!("Nm³/h (0 °C)")),
        ("scfm", text!("scfm (60 °F)")),
        ("mmscfd", text!("mmscfd (60 °F)")),
        ("m3_day", text!("m³ per day")),
        ("nm3_day", text!("Nm³ per day")),
        ("m3", text!("m³ in each period")),
        ("nm3", text!("Nm³ in each period")),
        ("scf", text!("scf in each period")),
        ("mmscf", text!("Million scf in each period")),
        ("methane_t", text!("Tonnes of methane in each period")),
        ("methane_kt", text!("Thousand tonnes of methane in each period")),
        ("methane_mt", text!("Million tonnes of methane in each period")),
        ("methane_short_tons", text!("Short tons of methane in each period")),
    ],
};
pub const DECIMAL_MARK: Topic = Topic {
    key: "decimal_mark",
    label: text!("Decimal mark"),
    options: &[("point", text!("A point, as in 1,234.5")), ("comma", text!("A comma, as in 1.234,5"))],
};
pub const DATE_ORDER: Topic = Topic {
    key: "date_order",
    label: text!("Order of dates"),
    options: &[
        ("day_first", text!("Day, month, year")),
        ("month_first", text!("Month, day, year")),
        ("year_first", text!("Year, month, day")),
    ],
};
pub const FISCAL_YEAR: Topic = Topic {
    key: "fiscal_year",
    label: text!("Count a fiscal year in"),
    options: &[("start", text!("The year in which it starts")), ("end", text!("The year in which it ends"))],
};
pub const RANGES: Topic = Topic {
    key: "ranges",
    label: text!("Amount for a range of years"),
    options: &[
        ("each_year", text!("Use it for each year")),
        ("spread", text!("Spread it evenly over the years")),
    ],
};
pub const GAPS: Topic = Topic {
    key: "gaps",
    label: text!("Missing years"),
    options: &[
        ("empty", text!("Leave them without waste")),
        ("interpolate", text!("Fill them along a straight line")),
        ("repeat", text!("Repeat the year before")),
    ],
};
pub const REPEATED_LOADS: Topic = Topic {
    key: "duplicates",
    label: text!("Repeated rows"),
    options: &[
        ("add", text!("Add the amounts")),
        ("first", text!("Keep the first")),
        ("last", text!("Keep the last")),
        ("difference", text!("They are two weighings: take the difference")),
    ],
};
/// Only a load can be weighed twice.
pub const DUPLICATES: Topic = Topic { options: REPEATED_LOADS.options.split_at(3).0, ..REPEATED_LOADS };
pub const IMPLAUSIBLE: Topic = Topic {
    key: "implausible",
    label: text!("Unlikely years"),
    options: &[("keep", text!("Keep them as they are")), ("leave_out", text!("Leave them out"))],
};
pub const TOTALS: Topic = Topic {
    key: "totals",
    label: text!("If a total differs from its parts"),
    options: &[("parts", text!("Add up the parts")), ("totals", text!("Use the file's total"))],
};
pub const SUBTOTALS: Topic = Topic {
    key: "subtotals",
    label: text!("Subtotals"),
    options: &[("leave_out", text!("Leave them out")), ("add", text!("Count them as more waste"))],
};
pub const CUMULATIVE: Topic = Topic {
    key: "cumulative",
    label: text!("Cumulative amounts"),
    options: &[("differences", text!("Take the differences")), ("as_given", text!("Keep them as they are"))],
};
pub const UNREADABLE: Topic = Topic {
    key: "unreadable",
    label: text!("Unreadable cells"),
    options: &[("skip", text!("Leave them out"))],
};

pub const HEADER_ROW: Figure = Figure::whole("header_row", text!("Header row"), 0, i32::MAX);
pub const YEAR: Figure = Figure::whole("year", text!("Year"), EARLIEST_YEAR, LATEST_YEAR);
pub const OPENING_YEAR: Figure = Figure { key: "opening_year", label: text!("Opening year"), ..YEAR };
pub const POPULATION: Figure = Figure::new("population", text!("People served"), 1.0, 1e10);
pub const DENSITY: Figure = Figure::new("density", text!("Density (t/m³)"), 0.01, 3.0);
pub const DAYS: Figure = Figure::new("days_a_year", text!("Working days per year"), 1.0, 366.0);
pub const METHANE_PERCENT: Figure = Figure::new("methane_percent", text!("Methane share (%)"), 1.0, 100.0);

pub const TOPICS: [&Topic; 13] = [
    &UNIT,
    &GAS_UNIT,
    &DECIMAL_MARK,
    &DATE_ORDER,
    &FISCAL_YEAR,
    &RANGES,
    &GAPS,
    &REPEATED_LOADS,
    &IMPLAUSIBLE,
    &TOTALS,
    &SUBTOTALS,
    &CUMULATIVE,
    &UNREADABLE,
];
pub const FIGURES: [&Figure; 7] =
    [&OPENING_YEAR, &HEADER_ROW, &YEAR, &POPULATION, &DENSITY, &DAYS, &METHANE_PERCENT];
