//! The four models that TNO fitted to Dutch landfills (Oonk, Weenk, Coops and Luning 1994, table 5.3).

use super::{
    Group, Kind, Plan,
    origins::{Fractions, Origins, Table, one_phase, read_rates, three_phases},
    params::{FORMATION, K},
};
use crate::{
    base::{message::Text, quantity::Reference, units::Unit},
    engine::{
        decay::{Timing, YieldCurve},
        site::Conditions,
    },
    project::{
        Stream,
        form::{Form, Opt, Param, Role},
    },
};

const OONK: Text = text!("Oonk et al. 1994, TNO report 94-315");
const GAS_M3_PER_KG_CARBON: f64 = 1.87;
const FROM_PLACEMENT: Timing = Timing::Instant { lag: 0.0 };
const CARBON_RATE: Param = Param::new(
    "k",
    text!("Carbon converted"),
    Unit::of(text!("kg/t·yr")).us(text!("lb/short ton·yr"), 2.0),
    0.0,
    100.0,
)
.usual(0.5, 10.0)
.role(Role::Yield);
const SECOND_ORDER_RATE: Param =
    Param::new("k", text!("Rate constant k"), Unit::of(text!("t/kg·yr")), 1e-6, 0.1)
        .usual(0.0002, 0.005)
        .role(Role::Decay);

pub const ZERO_ORDER: Kind = Kind {
    key: "tno_zero_order",
    name: text!("TNO zero order"),
    suits: text!("A rough figure for a young site in a cool, wet climate. Its gas never declines."),
    equation: text!("gas (m³) = Σₓ 1.87 · k · Wₓ"),
    plan: zero_order,
    ..FIRST_ORDER
};

pub const FIRST_ORDER: Kind = Kind {
    key: "tno_first_order",
    name: text!("TNO first order"),
    group: Group::Europe,
    suits: text!("Household and industrial waste in a cool, wet climate. Mean error 22 % on Dutch sites."),
    equation: text!("gas (m³) = Σₓ ζ · 1.87 · Wₓ · C · k · exp(−k (T − x))"),
    source: OONK,
    has_published_check: true,
    reference: Reference::NORMAL_IDEAL,
    plan: first_order,
};

pub const MULTI_PHASE: Kind = Kind {
    key: "tno_multi_phase",
    name: text!("TNO multi-phase"),
    suits: text!("Waste of known origin in a cool, wet climate. Mean error 18 % on Dutch sites."),
    equation: text!("gas (m³) = Σᵢ Σₓ ζ · 1.87 · Wₓ · Cᵢ · kᵢ · exp(−kᵢ (T − x)), i = fast, moderate, slow"),
    plan: multi_phase,
    ..FIRST_ORDER
};

pub const SECOND_ORDER: Kind = Kind {
    key: "tno_second_order",
    name: text!("TNO second order"),
    suits: text!(
        "The same sites as TNO first order, but its gas declines more slowly. Mean error 22 % on Dutch sites."
    ),
    equation: text!("gas (m³) = Σₓ ζ · 1.87 · Wₓ · k · (C / (k · C · (T − x) + 1))²"),
    plan: second_order,
    ..FIRST_ORDER
};

/// Organic carbon, kg/t.
fn carbon(stream: Stream) -> (Fractions, Option<Text>) {
    match stream {
        Stream::Industrial => ([9.0, 51.0, 51.0], None),
        Stream::Bulky | Stream::Shredder => (carbon(Stream::Industrial).0, Some(text!("industrial waste"))),
        Stream::Commercial => ([29.0, 92.0, 19.0], Some(text!("waste from offices and shops"))),
        Stream::Sweepings => ([3.0, 93.0, 33.0], None),
        Stream::Demolition => ([0.0, 0.0, 11.0], None),
        Stream::Soil => (carbon(Stream::Demolition).0, Some(text!("demolition waste"))),
        Stream::Agricultural => ([61.0, 61.0, 13.0], None),
        Stream::Sludge => ([45.0, 45.0, 0.0], None),
        Stream::CompostingResidue => ([12.0, 63.0, 50.0], None),
        _ => ([51.0, 66.0, 19.0], None),
    }
}

/// The later totals for the first-order model (Momo 2009, table 2).
fn later_carbon(stream: Stream) -> (Fractions, Option<Text>) {
    let (total, category) = match stream {
        Stream::Soil | Stream::Demolition => (11.0, None),
        Stream::Sweepings | Stream::Sludge | Stream::CompostingResidue => (90.0, None),
        Stream::Commercial => (111.0, None),
        Stream::Industrial => (111.0, Some(text!("commercial waste"))),
        Stream::Agricultural => (130.0, Some(text!("household waste"))),
        _ => (130.0, None),
    };
    ([total, 0.0, 0.0], category)
}

const CARBON_SETS: [Opt<Table>; 2] =
    [("1994", text!("Oonk 1994"), carbon), ("later", text!("Later values (Momo 2009)"), later_carbon)];

/// The site's streams, and the tonnes of methane that a kg of converted carbon gives.
fn basis<'a>(form: &mut Form, conditions: &'a Conditions) -> (Origins<'a>, f64) {
    let methane_t = FIRST_ORDER.reference.methane_t(GAS_M3_PER_KG_CARBON * conditions.gas.methane_fraction);
    (Origins::read(form, conditions, 0.7, OONK), methane_t)
}

fn zero_order(form: &mut Form, conditions: &Conditions) -> Plan {
    let rate = form.number(&CARBON_RATE, 2.4, OONK);
    let (origins, methane_t) = basis(form, conditions);
    let ceiling = one_phase(&origins.portions(carbon), |carbon, share| {
        YieldCurve::Constant(methane_t * carbon * share)
    });
    Plan { ceiling, ..origins.plan(carbon, Plan::on_total(YieldCurve::Constant(methane_t * rate)).terms) }
}

fn first_order(form: &mut Form, conditions: &Conditions) -> Plan {
    let (z, k) = (form.number(&FORMATION, 0.58, OONK), form.number(&K, 0.094, OONK));
    let table = form
        .choice(
            ("carbon_set", text!("Carbon contents")),
            &CARBON_SETS,
            "1994",
            text!("Carbon per tonne of each stream"),
        )
        .2;
    let (origins, methane_t) = basis(form, conditions);
    let curve = |carbon, share| YieldCurve::exponential(z * methane_t * carbon * share, k, FROM_PLACEMENT);
    origins.plan(table, one_phase(&origins.portions(table), curve))
}

fn multi_phase(form: &mut Form, conditions: &Conditions) -> Plan {
    let z = form.number(&FORMATION, 0.58, OONK);
    let rates = read_rates(form, [0.185, 0.100, 0.030], OONK);
    let (origins, methane_t) = basis(form, conditions);
    origins.plan(carbon, three_phases(&origins.portions(carbon), z * methane_t, rates, FROM_PLACEMENT))
}

fn second_order(form: &mut Form, conditions: &Conditions) -> Plan {
    let (z, k) = (form.number(&FORMATION, 0.65, OONK), form.number(&SECOND_ORDER_RATE, 0.0012, OONK));
    let (origins, methane_t) = basis(form, conditions);
    let curve = |carbon: f64, share| YieldCurve::Hyperbolic {
        initial: z * methane_t * share * k * carbon * carbon,
        rate: k * carbon,
    };
    origins.plan(carbon, one_phase(&origins.portions(carbon), curve))
}
