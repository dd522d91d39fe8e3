//! Maps the labels in a file onto the project's streams.

use super::vocabulary::{
    AMOUNT, LANDFILLED, NEGATION, NOT_WASTE, OTHER_ROUTE, RESIDUE, TOTAL, is_other_route,
};
use super::words::{Terms, Words, fold};
use crate::project::Stream;

/// The first that fits wins, so `paper sludge` is sludge and `household food waste` is food.
const LABELS: [(Stream, Terms); 18] = [
    (Stream::Sludge, "sludge*|biosolid*|sewage|lodo*|esgoto|boue*|klarschlamm|schlamm*|污泥"),
    (Stream::Shredder, "shredder*|fluff|schredder*|broyage|fragmentacion|trituracao|破碎"),
    (Stream::Nappies, "napp*|diaper*|panal*|fralda*|couches|windel*|尿布"),
    (Stream::Food, "food*|kitchen|putrescible*|aliment*|comida|cozinha|cuisine|kuchen*|lebensmittel*|厨"),
    (
        Stream::Garden,
        "garden*|horticult*|yard|green|greenwaste|brush|leaves|vegetal*|poda*|jardin*|jardim|verts|\
         garten*|grun*|gruen*|园林|绿化",
    ),
    (Stream::Paper, "paper*|cardboard|papel*|carton*|papier*|pappe|纸"),
    (Stream::Wood, "wood*|timber|lumber|madera*|madeira*|bois|holz*|altholz|木"),
    (Stream::Textiles, "textil*|texteis|clothing|ropa|roupa*|vetement*|altkleider|纺织|织物"),
    (
        Stream::Demolition,
        "demoli*|construc*|c d|cdw|rubble|rcd|rcc|escombro*|entulho*|gravats|bauschutt|bauabfall*|建筑|拆除",
    ),
    (Stream::Soil, "soil*|dirt|tierra*|suelo*|solo|terra|terre|terres|boden*|erdaushub|土"),
    (Stream::Sweepings, "sweeping*|litter|street clean*|barrido|varricao|balay*|strassenkehricht|清扫"),
    (Stream::Bulky, "bulk|bulky|voluminoso*|volumoso*|encombrant*|sperr*|大件"),
    (Stream::Agricultural, "agricultur*|agricol*|farm|landwirtschaft*|农"),
    (
        Stream::Inert,
        "inert*|inorganic*|plastic*|plastique*|kunststoff*|glass|vidrio|vidro|verre|glas|metal*|metaux|alumin*|\
         rubber|tire|tires|tyre*|ash|ashes|combustion waste*|asbestos|concrete|asphalt|batter*|\
         惰性|塑料|玻璃|金属|灰",
    ),
    (
        Stream::Household,
        "household*|residential|domestic*|domicil*|residencial*|hogar*|menager*|menages|hausmull|haushalt*|\
         生活|居民",
    ),
    (Stream::Commercial, "commerc*|comerci*|institutional|business|trade|gewerbe*|商业"),
    (Stream::Industrial, "industr*|工业"),
    (
        Stream::Mixed,
        "mixed|msw|municipal|garbage|refuse|trash|rubbish|residual|general|other|others|rsu|mezcla*|misto*|melange*|\
         otros|outros|diversos|autres|siedlungsabfall*|restmull|sonstige*|混合|其他",
    ),
];

/// The stream whose own name this is, with or without a unit in brackets.
pub fn exactly(label: &str) -> Option<Stream> {
    let name = fold(&unbracketed(label));
    let is_named = |own: &str| own.len() == name.len() && fold(own) == name;
    Stream::ALL.iter().copied().find(|stream| is_named(stream.label().english()) || is_named(stream.key()))
}

pub fn recognise(label: &str) -> Option<Stream> {
    exactly(label).or_else(|| {
        let words = Words::of(&unbracketed(label));
        if words.has("compost*|kompost*|堆肥") && words.has(RESIDUE) {
            return Some(Stream::CompostingResidue);
        }
        let negated = words.has(NEGATION) && !words.has("non hazardous|non ferrous");
        LABELS.iter().find(|(_, terms)| !negated && words.has(terms)).map(|(stream, _)| *stream)
    })
}

/// Whether the words name a stream other than mixed waste.
pub fn is_named(words: &Words) -> bool {
    LABELS.iter().any(|(stream, terms)| *stream != Stream::Mixed && words.has(terms))
}

/// Whether the words name streams and nothing else, or say that they are of waste.
pub fn is_only_named(words: &Words) -> bool {
    let rest = words.without(&LABELS.map(|(_, terms)| terms));
    rest.has(AMOUNT) || rest.only(&["and|y|e|et|und|de"])
}

/// Brackets hold a unit, or a list of what is left out.
fn unbracketed(label: &str) -> String {
    let mut pieces = label.split('(');
    let first = pieces.next();
    first.into_iter().chain(pieces.filter_map(|piece| Some(piece.split_once(')')?.1))).collect()
}

/// The one name that says landfill, if it stands among other things that become of waste.
pub fn sole_landfilled(names: &[&Words]) -> Option<usize> {
    let says_landfill =
        |words: &&Words| words.has(LANDFILLED) && !words.has_any(&[NEGATION, OTHER_ROUTE, NOT_WASTE]);
    let index = names.iter().position(says_landfill)?;
    let others = || names[..index].iter().chain(&names[index + 1..]);
    // Beside a column of refuse, one for disposal is more likely some special waste.
    let is_refuse =
        |words: &Words| words.has("garbage|refuse|trash|rubbish|residual") && !words.has(OTHER_ROUTE);
    let has_rival = others().any(|words| says_landfill(words) || is_refuse(words));
    // So is one with a name of its own among streams which do not say where they went.
    let streams =
        others().filter(|words| !words.has_any(&[OTHER_ROUTE, LANDFILLED, NOT_WASTE]) && is_named(words));
    let is_whole = names[index].without(&super::unit::words()).only(&[LANDFILLED, TOTAL, AMOUNT, "to|sent"]);
    let has_routes = names.iter().any(|words| is_other_route(words));
    (has_routes && !has_rival && (is_whole || streams.count() < 2)).then_some(index)
}
