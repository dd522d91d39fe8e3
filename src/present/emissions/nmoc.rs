use super::working::{follows, working};
use crate::{
    base::{
        message::{Joint, Message},
        numbers::precisely,
        units::{self, Unit},
    },
    engine::{
        rules::nmoc::{EDITION, L0, NmocRate, NmocRule, Size},
        site::Site,
    },
    present::{Block, Chart, Figure, Mark, Section, Series},
};

const MG_A_YEAR: Unit = Unit::of(text!("Mg/yr"));

pub fn section(site: &Site, rule: &NmocRule, index: usize) -> Section {
    let (rate, history, system) = (rule.rate(site), &site.history, site.conditions.system);
    let (year, tier) = (history.year(index), usize::from(rate.tier));
    // The rule's report is for the present year, even while the inventory is for the last one.
    let now = site.as_of.and_then(|now| history.index(now)).filter(|now| *now != index);
    let in_year = |index: usize| {
        Figure::precise(
            msg!("NMOC in {year}", year = history.year(index)),
            rate.nmoc_t[index],
            MG_A_YEAR,
            system,
        )
        .note(msg!("Tier {tier}", tier))
    };
    let mut figures: Vec<Figure> = std::iter::once(index).chain(now).map(in_year).collect();
    figures.push(Figure::precise(text!("Threshold"), rule.threshold_t, MG_A_YEAR, system));
    figures.push(Figure::text(
        text!("First year over the threshold"),
        rate.first_year_over.map_or(msg!("Never"), Message::from),
    ));

    let threshold = MG_A_YEAR.amount(rule.threshold_t, system);
    let amount = MG_A_YEAR.after(precisely(rate.nmoc_t[index]), system);
    let verdict = [
        match rate.size.rule_applies() {
            Some(true) => msg!("The site is large enough for the rule to apply."),
            Some(false) => msg!(
                "The rule does not apply: it needs a design capacity of both 2.5 million t and 2.5 million m³."
            ),
            None if rate.size == Size::NeedsVolume => {
                msg!("Whether the rule applies is unknown without the design volume.")
            }
            None => msg!("Whether the rule applies is unknown without the design capacity."),
        },
        msg!("Tier {tier} gives {amount} for {year}.", tier, amount, year),
        match rate.first_year_over {
            Some(year) => msg!("NMOC first reaches the threshold of {threshold} in {year}.", threshold, year),
            None => msg!("NMOC never reaches the threshold of {threshold}.", threshold),
        },
    ];
    let chart = Chart {
        title: msg!("Tier {tier} NMOC", tier),
        axis: msg!("NMOC"),
        unit: MG_A_YEAR,
        years: history.years(),
        series: vec![
            Series::new(text!("NMOC"), Mark::Line, 0, rate.nmoc_t.iter().copied()),
            Series::new(text!("Threshold"), Mark::Dashed, 5, rate.nmoc_t.iter().map(|_| rule.threshold_t)),
        ],
    };
    let next = next_steps(site, rule, &rate, index);
    let blocks = vec![
        Block::Verdict(Message::list(Joint::Space, verdict)),
        Block::Figures(figures),
        Block::Warnings(rate.remarks.warnings.clone()),
        Block::Notes([next, rate.remarks.missing.clone(), vec![follows(EDITION)]].concat()),
        Block::Chart(chart),
        method(site, rule, &rate),
    ];
    Section::new(text!("US NMOC tiers"), blocks).anchor("nmoc")
}

fn next_steps(site: &Site, rule: &NmocRule, rate: &NmocRate, index: usize) -> Vec<Message> {
    let (year, nmoc_t) = (site.history.year(index), rate.nmoc_t[index]);
    if rate.size == Size::Small {
        return vec![msg!(
            "A site of this size reports its design capacity, and reports again if that grows."
        )];
    }
    if rate.first_year_over.is_none_or(|first| year < first) {
        return vec![msg!(
            "Under the threshold, a site that the rule covers works out and reports its NMOC each year."
        )];
    }
    let controls = msg!("Controls must destroy 98 % of the NMOC, or leave under 20 ppmv.");
    if nmoc_t < rule.threshold_t {
        return vec![
            msg!(
                "NMOC has fallen under the threshold again. That alone does not end the duty to run the controls."
            ),
            controls,
        ];
    }
    let choice = match rate.tier {
        1 => msg!(
            "Over the threshold, a site without controls either samples its NMOC (Tier 2), or files a design within a year and runs controls within 30 months."
        ),
        2 => msg!(
            "Over the threshold, a site without controls either measures its k (Tier 3), or files a design within a year and runs controls within 30 months."
        ),
        _ => msg!(
            "Over the threshold, a site without controls files a design within a year and runs controls within 30 months."
        ),
    };
    let surface = rule
        .allows_tier_4(nmoc_t)
        .then(|| msg!("Under 50 Mg a year, it may instead show that methane at its surface stays under 500 ppm (Tier 4)."));
    [choice].into_iter().chain(surface).chain([controls]).collect()
}

fn method(site: &Site, rule: &NmocRule, rate: &NmocRate) -> Block {
    let system = site.conditions.system;
    let origin =
        |from_tier: u8| if rate.tier >= from_tier { text!("Measured") } else { text!("The rule's value") };
    let capacity = if site.closure.capacity_t == Some(rate.capacity_t) {
        text!("Design capacity")
    } else {
        text!("All the waste")
    };
    let mut values = vec![
        Figure::precise(text!("Decay rate k"), rate.k, units::PER_YEAR, system).note(origin(3)),
        Figure::precise(text!("Methane potential L₀"), L0, Unit::of(text!("m³/Mg")), system)
            .note(text!("The rule's value")),
        Figure::precise(text!("NMOC as hexane, C"), rule.ppmv, units::PPMV, system).note(origin(2)),
        Figure::precise(capacity, rate.capacity_t, Unit::scaled(text!("million Mg"), 1e-6), system),
    ];
    values.extend(rule.volume_m3.map(|m3| {
        Figure::text(text!("Design volume"), msg!("{volume} million m³", volume = precisely(m3 / 1e6)))
    }));
    let (equation, symbols) = if rule.mean_rate {
        (
            text!("NMOC (Mg) = 2 · L₀ · R · (exp(−k c) − exp(−k t)) · C · 3.6 × 10⁻⁹"),
            msg!("R is the mean waste a year in Mg, t the site's age and c its years since closure."),
        )
    } else {
        (
            text!("NMOC (Mg) = Σₓ 2 · k · L₀ · Wₓ · exp(−k (T − x)) · C · 3.6 × 10⁻⁹"),
            msg!(
                "Wₓ is the waste of year x in Mg. It gives gas from that same year, so the threshold is reached early rather than late."
            ),
        )
    };
    let mut notes =
        vec![symbols, msg!("The rule sets these values, whichever model gives the gas elsewhere.")];
    notes.extend(rule.leaves_out_inerts.then(|| msg!("Inert waste and soil are left out.")));
    working(text!("How NMOC is worked out"), &[equation], notes, &values)
}
