/// What one tonne of waste gives in each year of its age. Age 0 is the year of placement.
#[derive(Debug, Clone, PartialEq)]
pub enum YieldCurve {
    /// One first-order phase. A multi-phase model has several curves.
    Exponential(Phase),
    /// `initial / (1 + rate × age)²`
    Hyperbolic { initial: f64, rate: f64 },
    /// The same every year, without end.
    Constant(f64),
    /// By age, and nothing past the last entry.
    Table(Vec<f64>),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Phase {
    /// The nominal potential, such as L0. [`Phase::lifetime`] is what the yearly steps add up to.
    pub potential: f64,
    pub k: f64,
    pub timing: Timing,
}

/// How a publication turns continuous decay into yearly figures. Models differ by 10 % and more on this.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Timing {
    /// The mean of the rates at ages 0.0 to 0.9, from the year after placement (LandGEM).
    Tenths,
    /// The rate at the instant `age − lag`, from the first age that is not below `lag`.
    Instant { lag: f64 },
    /// All that decays within the year, starting `start` years after 1 January of the year of placement.
    Integral { start: f64 },
}

impl Timing {
    /// The age of the first whole year of decay.
    pub fn first_age(self) -> usize {
        match self {
            Self::Tenths => 1,
            Self::Instant { lag: wait } | Self::Integral { start: wait } => wait.ceil() as usize,
        }
    }

    /// The part of a year for which decay runs in the year before the first whole one.
    pub fn lead_years(self) -> f64 {
        match self {
            Self::Integral { start } => start.ceil() - start,
            _ => 0.0,
        }
    }
}

/// The share of a stock that decays in `years` at rate `k`.
pub(super) fn decayed(k: f64, years: f64) -> f64 {
    -(-k * years).exp_m1()
}

impl Phase {
    pub fn lifetime(&self) -> f64 {
        let k = self.k;
        self.potential
            * match self.timing {
                Timing::Tenths => 0.1 * k / decayed(k, 0.1),
                Timing::Instant { lag } => k * (-k * (lag.ceil() - lag)).exp() / decayed(k, 1.0),
                Timing::Integral { .. } => 1.0,
            }
    }

    fn at(&self, age: usize) -> f64 {
        let decay_years =
            |age: f64| (age - self.timing.first_age() as f64 + self.timing.lead_years()).max(0.0);
        let (from, to) = (decay_years(age as f64), decay_years(age as f64 + 1.0));
        self.lifetime() * (-self.k * from).exp() * decayed(self.k, to - from)
    }
}

impl YieldCurve {
    pub fn exponential(potential: f64, k: f64, timing: Timing) -> Self {
        Self::Exponential(Phase { potential, k, timing })
    }

    pub fn at(&self, age: usize) -> f64 {
        match self {
            Self::Exponential(phase) => phase.at(age),
            Self::Hyperbolic { initial, rate } => initial / (1.0 + rate * age as f64).powi(2),
            Self::Constant(level) => *level,
            Self::Table(yields) => yields.get(age).copied().unwrap_or(0.0),
        }
    }

    /// The yield between two ages that need not be whole.
    pub fn between(&self, from: f64, to: f64) -> f64 {
        (from as usize..to.ceil() as usize)
            .map(|age| self.at(age) * (to.min(age as f64 + 1.0) - from.max(age as f64)))
            .sum()
    }

    /// The sum over all ages, unless it has no end.
    pub fn lifetime(&self) -> Option<f64> {
        match self {
            Self::Exponential(phase) => Some(phase.lifetime()),
            Self::Table(yields) => Some(yields.iter().sum()),
            Self::Constant(level) | Self::Hyperbolic { initial: level, rate: 0.0 } => {
                (*level == 0.0).then_some(0.0)
            }
            Self::Hyperbolic { initial, rate } => {
                // The first terms, then the Euler-Maclaurin sum of the slow tail.
                const TERMS: usize = 200;
                let base = 1.0 + rate * TERMS as f64;
                let tail = 1.0 / (rate * base) + 0.5 / base.powi(2) + rate / (6.0 * base.powi(3));
                Some((0..TERMS).map(|age| self.at(age)).sum::<f64>() + initial * tail)
            }
        }
    }
}
