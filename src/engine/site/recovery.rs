//! The share of the gas that wells collect, judged from the site's features (Oonk et al. 1994, section 4.3).

use crate::{
    base::message::Text,
    project::form::{Form, Opt},
};

/// The lowest and highest points that a feature gives or adds.
type Points = [i32; 2];

const OONK: Text = text!("Oonk et al. 1994, section 4.3");
const TOPS: [Opt<Points>; 3] = [
    ("soil", text!("Soil, or none"), [55, 55]),
    ("clay", text!("Clay"), [60, 75]),
    ("liner", text!("A sealed liner"), [60, 95]),
];
const DEPTHS: [Opt<Points>; 3] = [
    ("shallow", text!("Under 10 m (33 ft)"), [-5, -5]),
    ("middle", text!("10 to 20 m (66 ft)"), [0, 0]),
    ("deep", text!("Over 20 m (66 ft)"), [5, 10]),
];
const DRAWBACK: Points = [-10, -5];
/// What the authors give to waste that is wrapped in liners.
const MOST: i32 = 95;

/// The low end, the middle and the high end.
pub fn recovery_from_features(form: &mut Form) -> [f64; 3] {
    let top = form.choice(("top", text!("Top layer")), &TOPS, "soil", OONK).2;
    let depth = form.choice(("depth", text!("Depth of the waste")), &DEPTHS, "middle", OONK).2;
    let drawbacks = [
        ("far_apart", text!("Wells are over 100 m (330 ft) apart")),
        ("steep", text!("Slopes are steeper than 40°")),
    ]
    .map(|name| i32::from(form.flag(name, false, OONK)));
    let [low, high] = [0, 1].map(|end| {
        f64::from((top[end] + depth[end] + (drawbacks[0] + drawbacks[1]) * DRAWBACK[end]).min(MOST))
    });
    [low, (low + high) / 2.0, high].map(|points| points / 100.0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::project::form::Settings;

    fn range(top: &str, depth: &str, steep: bool) -> [f64; 3] {
        let settings = Settings::default().with("top", top).with("depth", depth).with("steep", steep);
        Form::read("", &settings, recovery_from_features).unwrap().0
    }

    #[test]
    fn features_add_up_to_no_more_than_95_per_cent() {
        assert_eq!(range("soil", "middle", false), [0.55; 3]);
        assert_eq!(range("clay", "shallow", true), [0.45, 0.55, 0.65]);
        assert_eq!(range("liner", "deep", false), [0.65, 0.8, 0.95]);
    }

    #[test]
    fn the_published_choices_lie_in_the_range_at_seven_sites_of_nine() {
        let sites = [
            ("Ambt-Delden", "clay", "middle", false, 0.70),
            ("Bavel", "clay", "deep", false, 0.60),
            ("Hardenberg", "liner", "middle", false, 0.90),
            ("Hengelo", "clay", "middle", true, 0.45),
            ("Schijndel", "clay", "middle", false, 0.75),
            ("Schinnen", "liner", "middle", false, 0.65),
            ("Stainkoel'n", "liner", "middle", false, 0.95),
            ("Vasse", "liner", "middle", true, 0.60),
            ("Veendam", "soil", "middle", false, 0.55),
        ];
        let outside = sites.into_iter().filter_map(|(name, top, depth, steep, chosen)| {
            let [low, _, high] = range(top, depth, steep);
            (!(low..=high).contains(&chosen)).then_some(name)
        });
        assert_eq!(outside.collect::<Vec<_>>(), ["Bavel", "Hengelo"]);
    }
}
