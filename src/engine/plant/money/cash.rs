//! From capital and yearly earnings to the owner's cash, after grant, loan and tax.

use super::FinanceTerms;

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct CashYear {
    /// The owner's share of the capital.
    pub invested: f64,
    /// Interest and principal together.
    pub loan_payment: f64,
    pub interest: f64,
    pub depreciation: f64,
    pub tax: f64,
    pub net: f64,
}

impl CashYear {
    /// This year of [`financing`] once `earned`, which is income less running costs, has come in.
    pub fn with_earnings(self, earned: f64, tax_rate: f64) -> Self {
        let tax = tax_rate * (earned - self.interest - self.depreciation).max(0.0);
        Self { tax, net: earned - self.invested - self.loan_payment - tax, ..self }
    }

    /// The debt service cover ratio: earnings after tax over the loan payment, if there is one.
    pub fn debt_cover(&self) -> Option<f64> {
        (self.loan_payment > 0.0).then(|| (self.net + self.invested + self.loan_payment) / self.loan_payment)
    }
}

/// The cash flow of a plant that earns nothing, for the `capital` of the building year and each one after.
///
/// The grant and the loan go to the first. The owner pays the rest, which is depreciated over the years left.
pub fn financing(capital: &[f64], terms: &FinanceTerms) -> Vec<CashYear> {
    let funded = (capital[0] - terms.grant).max(0.0);
    let mut owed = if terms.has_loan() { funded * (1.0 - terms.down_payment) } else { 0.0 };
    let (down_payment, life, term) = (funded - owed, capital.len() - 1, terms.loan_years as usize);
    // Summed, since the annuity formula divides by the interest rate.
    let annuity = || (1..=terms.loan_years).map(|year| (1.0 + terms.interest).powi(-year)).sum::<f64>();
    let level_payment = if owed > 0.0 { owed / annuity() } else { 0.0 };

    let mut depreciation = 0.0;
    let of_year = |(index, &spent): (usize, &f64)| {
        let interest = owed * terms.interest;
        // Whatever is still owed falls due when the project ends.
        let is_last = index + 1 >= term || index == life;
        let loan_payment = if is_last { owed + interest } else { level_payment };
        owed = if is_last { 0.0 } else { owed + interest - loan_payment };
        let (invested, asset) = if index == 0 { (down_payment, funded) } else { (spent, spent) };
        let year = CashYear {
            invested,
            loan_payment,
            interest,
            depreciation,
            tax: 0.0,
            net: -invested - loan_payment,
        };
        depreciation += asset / (life - index).max(1) as f64;
        year
    };
    capital.iter().enumerate().map(of_year).collect()
}
