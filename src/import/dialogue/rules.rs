//! The rules of evidence. What no rule settles is asked. A reading records the rules that it used.

use crate::base::message::Text;
use serde::{Deserialize, Serialize};

macro_rules! rules {
    ($($name:ident $words:expr,)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
        #[serde(rename_all = "snake_case")]
        pub enum Rule { $($name,)* }

        impl Rule {
            /// The rule in a sentence, with its example.
            pub fn words(self) -> Text {
                match self { $(Self::$name => $words,)* }
            }
        }
    };
}

rules! {
    Chosen text!("Your own choice is always used."),
    SheetPerPeriod text!("Sheets that differ only in their period, such as 2021 and 2022, are read together."),
    OnlyAmounts text!("Only one column can hold the amounts. Fees or population are not amounts of waste."),
    NetWeight text!("The net weight is used, not the gross weight or the tare."),
    GrossLessTare text!("If there is no net weight, a load is the gross weight minus the tare."),
    SoleLandfilled text!("Landfilled waste is used, not recycled or incinerated waste."),
    StreamColumns text!("Columns that all name waste streams, such as food and paper, are added up."),
    UnitInCell text!("A cell can give its own unit, as in “1200 kg”."),
    UnitInHeader text!("The header of the amounts gives their unit, as in “Waste (1000 t)”."),
    UnitColumn text!("A column of units gives the unit of each row."),
    UnitInTitle text!("The title can give the unit, as in “in thousand tonnes”."),
    DateColumn text!("A date is used only if it is the date of the amount. An opening year is not."),
    DateInHeader text!("The header of the amounts can give their date, as in “Tonnes 2019”."),
    DateInTitle text!("If the rows have no year, the year in the title or in the name of the sheet is used."),
    MergedCell text!("An empty cell under a merged cell takes its value, but never for another site."),
    DifferentWaste text!("Rows are added up only if they are different loads, streams, hauliers or districts."),
    RepeatedLoad text!("If a ticket or a load is listed twice, you are asked what to do."),
    RepeatedPeriod text!("If a period is listed twice for the same waste, you are asked what to do."),
    NamedTotal text!("A total is not counted again. It must agree with its parts."),
    UnnamedTotal text!("An amount that equals the sum of other amounts is their total."),
    RunningTotal text!("Cumulative amounts are changed into the amount of each period."),
    Register text!("In a register, the waste in place of each landfill is spread over the years when it was open."),
    Plausible text!("If a year is very different from the others, or too large for a landfill, you are asked what to do."),
}
