//! How the plant is paid for, and how its costs are brought to the site and the year.

use super::{
    price_index,
    prices::{CHUNGA, ESCALATION},
};
use crate::{
    base::{
        message::Text,
        units::{Unit, YEARS},
    },
    engine::plant::units::MONEY,
    project::form::{Form, Opt, Param},
};

const RECALLED: Text = text!("LFGcost-Web's default, from memory, not checked");

const DISCOUNT: Param = Param::fraction("discount_rate", text!("Discount rate")).usual(0.0, 0.3);
const TAX: Param = Param::fraction("tax_rate", text!("Tax rate")).usual(0.0, 0.6);
const GRANT: Param = Param::new("grant", text!("Grant"), MONEY, 0.0, 1e12);
const DOWN: Param = Param::fraction("down_payment", text!("Down payment"));
const INTEREST: Param = Param::fraction("interest_rate", text!("Interest rate")).usual(0.0, 0.35);
const LOAN: Param = Param::new("loan_years", text!("Loan term"), YEARS, 0.0, 100.0).whole();
const INFLATION: Param = ESCALATION.named("inflation", text!("Inflation of O&M costs"));
const EQUIPMENT: Param = ESCALATION.named("equipment_inflation", text!("Inflation of equipment"));
const LOCAL: Param = Param::new(
    "local_cost_factor",
    text!("Ratio of local costs to US costs"),
    Unit::of(text!("×")),
    0.01,
    100.0,
)
.usual(0.3, 3.0);
const INDEXES: [Opt<bool>; 2] =
    [("inflation", text!("The inflation rates above"), false), ("us_cpi", text!("US consumer prices"), true)];

#[derive(Debug, Clone, Copy)]
pub struct FinanceTerms {
    pub discount: f64,
    pub tax: f64,
    pub grant: f64,
    pub down_payment: f64,
    pub interest: f64,
    pub loan_years: i32,
    pub inflation: f64,
    pub equipment_inflation: f64,
    /// From a US cost in dollars to the local cost in the project's currency.
    pub to_local_cost: f64,
    follows_us_cpi: bool,
}

impl FinanceTerms {
    pub fn read(form: &mut Form) -> Self {
        let discount = form.number(&DISCOUNT, 0.09, CHUNGA);
        let tax = form.number(&TAX, 0.0, text!("A public body pays none"));
        let grant = form.number(&GRANT, 0.0, text!("It is paid in the year of construction"));
        let down_payment = form.number(&DOWN, 1.0, text!("The rest of the capital is borrowed"));
        let (interest, loan_years) = form.when(down_payment < 1.0, |form| {
            (form.number(&INTEREST, 0.11, CHUNGA), form.integer(&LOAN, 10, CHUNGA))
        });
        let inflation = form.number(&INFLATION, 0.025, RECALLED);
        let equipment_inflation = form.number(&EQUIPMENT, 0.02, CHUNGA);
        let help = text!("US consumer prices are known up to 2025. The inflation rates apply after that");
        let follows_us_cpi =
            form.choice(("cost_index", text!("Update old costs with")), &INDEXES, "inflation", help).2;
        let help = text!("This multiplies the default costs of construction and O&M, but not your quotes");
        let to_local_cost = form.number(&LOCAL, 1.0, help) * form.exchange().rate;
        Self {
            discount,
            tax,
            grant,
            down_payment,
            interest,
            loan_years,
            inflation,
            equipment_inflation,
            to_local_cost,
            follows_us_cpi,
        }
    }

    /// What a default cost of year `from` is multiplied by in year `to`, where costs rise by `rate` a year.
    pub fn rise_of_default_cost(&self, from: i32, to: i32, rate: f64) -> f64 {
        if self.follows_us_cpi {
            price_index::by_us_cpi(from, to, rate)
        } else {
            (1.0 + rate).powi(to - from)
        }
    }

    pub fn has_loan(&self) -> bool {
        self.down_payment < 1.0 && self.loan_years > 0
    }
}
