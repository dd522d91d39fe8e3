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
    Chosen text!("What you choose always wins."),
    SheetPerPeriod text!("Sheets that differ only in their period, such as 2021 and 2022, are read together."),
    OnlyAmounts text!("One column alone can be the amounts: Tonnes, beside Fee and Population."),
    NetWeight text!("Net weight is taken before gross and tare."),
    GrossLessTare text!("With no net weight, a load is Gross less Tare."),
    SoleLandfilled text!("Landfilled is taken from among Recycled and Incinerated."),
    StreamColumns text!("Columns that all name streams, such as Food and Paper, are added."),
    UnitInCell text!("A cell may give its own unit: 1200 kg."),
    UnitInHeader text!("The amount's own header gives its unit: Waste (1000 t)."),
    UnitColumn text!("A column that is all units gives each row's unit."),
    UnitInTitle text!("A phrase of the title may plainly state the unit: in thousand tonnes."),
    DateColumn text!("A column of dates counts only if it dates the amount. Year opened does not."),
    DateInHeader text!("A period in the amount's own header dates it: Tonnes 2019."),
    DateInTitle text!("Rows with no year take the one year that the title or the sheet names."),
    MergedCell text!("A blank under a merged cell repeats it, but never for another site."),
    DifferentWaste text!("Rows are added only if they are different loads, streams, hauliers or districts."),
    RepeatedLoad text!("A ticket or a load that comes twice is a question."),
    RepeatedPeriod text!("A period that comes twice for the same waste is a question."),
    NamedTotal text!("What is called Total is not counted again, and must agree with its parts."),
    UnnamedTotal text!("What equals the sum of other amounts is their total."),
    RunningTotal text!("Cumulative amounts are turned into their differences."),
    Register text!("In a register, each landfill's waste in place is spread over its own years."),
    Plausible text!("A year far from its neighbours, or a size that no landfill has, is a question."),
}
