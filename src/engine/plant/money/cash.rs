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

/// The building year, then one year for each of `earnings`, which are income less running costs.
pub fn cash_flow(capital: f64, earnings: &[f64], terms: &FinanceTerms) -> Vec<CashYear> {
    let funded = (capital - terms.grant).max(0.0);
    let mut owed = if terms.has_loan() { funded * (1.0 - terms.down_payment) } else { 0.0 };
    let (invested, life, term) = (funded - owed, earnings.len(), terms.loan_years as usize);
    // Summed, since the annuity formula divides by the interest rate.
    let annuity: f64 = (1..=terms.loan_years).map(|year| (1.0 + terms.interest).powi(-year)).sum();
    let level_payment = if owed > 0.0 { owed / annuity } else { 0.0 };

    let of_year = |(index, earned): (usize, f64)| {
        let interest = owed * terms.interest;
        // Whatever is still owed falls due when the project ends.
        let is_last = index + 1 >= term || index == life;
        let loan_payment = if is_last { owed + interest } else { level_payment };
        owed = if is_last { 0.0 } else { owed + interest - loan_payment };
        let (invested, depreciation) = if index == 0 { (invested, 0.0) } else { (0.0, funded / life as f64) };
        let tax = terms.tax * (earned - interest - depreciation).max(0.0);
        CashYear {
            invested,
            loan_payment,
            interest,
            depreciation,
            tax,
            net: earned - invested - loan_payment - tax,
        }
    };
    std::iter::once(0.0).chain(earnings.iter().copied()).enumerate().map(of_year).collect()
}
