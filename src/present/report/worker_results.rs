//! The sections of the parts whose results come from a worker.

use crate::{
    base::units::System,
    engine::{calibration::Calibration, forecast::ForecastSummary, portfolio::PortfolioTotals, study::Study},
    present::{
        Block, Section,
        forecast::{
            SiteRanking, band_section, best_fit_sections, pressure_test_results, sensitivity_section,
            tornado, totals_sections,
        },
    },
    project::Project,
};

/// The forecast, what moves it and, if there are measurements, the ranking of the models and the best fit.
/// A pressure test comes last.
pub fn forecast_sections(
    forecast: &ForecastSummary,
    calibration: &Calibration,
    project: &Project,
) -> Vec<Section> {
    let mut sensitivity = sensitivity_section(forecast, project.units);
    if !sensitivity.blocks.iter().any(|block| matches!(block, Block::Tornado(_))) {
        sensitivity.blocks.insert(1, Block::Tornado(tornado(forecast)));
    }
    let mut sections = vec![band_section(forecast, project), sensitivity];
    if !calibration.fits.is_empty() {
        sections.extend(best_fit_sections(calibration, project.units));
    }
    if !project.pressure_test.is_empty() {
        let results = Study::of(project).ok().and_then(|study| pressure_test_results(project, &study));
        sections.extend(results.map(|results| results.section));
    }
    sections
}

/// The totals, the largest sites and, if some were measured, the fit that they share.
pub fn portfolio_sections(
    portfolio: &PortfolioTotals,
    calibration: Option<&Calibration>,
    system: System,
) -> Vec<Section> {
    let mut sections = totals_sections(portfolio, system);
    sections.push(SiteRanking::section(portfolio));
    sections.extend(calibration.into_iter().flat_map(|calibration| best_fit_sections(calibration, system)));
    sections
}
