//! The words that headers and labels use, in English, Spanish, Portuguese, French, German and Chinese.

use super::{Words, words::Terms};

pub const YEAR: Terms = "year|years|yr|fy|ano|anos|anio|ejercicio|exercicio|annee|annees|an|exercice|jahr|\
    jahre|berichtsjahr|kalenderjahr|anno|jaar|tahun|rok|年";
pub const MONTH: Terms = "month|months|mo|mth|mes|meses|mois|monat|monate|月";
pub const DAY: Terms = "day|dia|jour|tag";
pub const QUARTER: Terms = "quarter|qtr|trimestre|quartal|季";
pub const DATE: Terms = "date|dates|datetime|timestamp|time|day|week|period|fecha|dia|periodo|data|jour|\
    periode|datum|wiegedatum|tag|zeit|zeitraum|日期|时间";
/// Dates of something other than the waste.
pub const OTHER_DATE: Terms = "updat*|modif*|open*|clos*|creat*|extract*|publi*|print*|invoic*|due|paid|fetch*|\
    download*|export*|upload*|retriev*|scrap*|access*|ingest*|permit*|licen*|expir*|built|establish*|found*|\
    commission*|inspect*|shutdown|birth|operat*|operac*|corte|cutoff|actualiz*|atualiz*|aktualis*|apertura|\
    abertura|ouverture|cierre|clausura|encerr*|fermeture|更新";
/// What a header may say beside `Year` or `Date` and still plainly date the amounts.
pub const OWN_DATE: Terms = "report*|fiscal|financial|calendar|data|ref|reference|referencia|load|ticket|transaction|\
    deliver*|dispos*|weigh*|collect*|receiv*|waste|sample|reading|service|in|out|of|de|do|du|and|ending|ended|to|\
    from|name|num|number|label*|code";
pub const OPENED: Terms = "open|opened|opening|start*|began|apertura|abertura|inicio|ouverture|eroffn*|启用";
pub const CLOSED: Terms = "close|closed|closing|closure|cierre|clausura|encerr*|fermeture|stillleg*|封场";
pub const FROM: Terms = "from|start|first|desde|inicio|debut|von|beginn|起";
pub const TO: Terms = "to|end|last|until|hasta|ate|fim|fin|bis|ende|止";
pub const BEFORE: Terms = "before|pre|prior|antes|avant|vor|以前|之前";

pub const TOTAL: Terms = "total|totals|totales|totais|totaux|subtotal*|suma|soma|somme|summe|gesamt*|\
    insgesamt|zusammen|zwischensumme|jahressumme|合计|总计|小计|总量|全年";
const ALL: Terms = "all|sum|overall|ensemble|todos|todas|tous|toutes|alle|全部";
/// Words that leave a total a total of everything.
const BESIDE_TOTAL: Terms = "grand|general|geral|annual|anual|annuel|yearly|monthly|daily|for|of|de|des|the|\
    per|in|waste|wastes|msw|types|sectors|materials|streams|sources|sites|regions|areas|categories|t|kg|\
    tonnes|tons|disposal|disposed|1*|2*";
pub const OF_WHICH: Terms = "of which|thereof|davon|darunter|dont|de los cuales|del cual|dos quais|其中";
pub const STATISTIC: Terms = "average|avg|mean|median|min|max|minimum|maximum|change|growth|difference|\
    variance|promedio|media|moyenne|evolution|variacion|variacao|variation|mittel*|durchschnitt*|\
    veranderung|平均|增长";
pub const MEAN: Terms = "average|avg|mean|promedio|media|moyenne|mittel*|durchschnitt*|平均";

pub const AMOUNT: Terms = "waste|wastes|weight|wt|mass|amount|quantity|qty|tonnage|value|msw|peso|cantidad|\
    quantidade|valor|residuo*|poids|quantite|valeur|dechet*|gewicht|menge|abfall*|wert|垃圾|量|重";
pub const NET: Terms = "net|nett|netto*|neto|liquido|netweight|netwt|净";
pub const GROSS: Terms = "gross*|brut|bruto|brutto*|first weight|1 st weight|peso inicial|毛重";
pub const TARE: Terms = "tare*|tara*|second weight|2 nd weight|peso final|皮重";
pub const WEIGHING: Terms =
    "net|nett|netto*|neto|gross*|brut|bruto|brutto*|tare*|tara*|first weight|second weight|毛重|皮重";
pub const CUMULATIVE: Terms = "cumul*|cum|accumul*|acumul*|kumul*|in place|to date|ytd|running|wip|累计";
/// A header that says no more than that its column numbers the rows.
pub const ROW_NUMBER: Terms = "id|no|nr|number|ref|reference|serial|record";
pub const IDENTIFIER: Terms = "id|no|nr|num|number|code|ticket*|docket|ref|index|unnamed|zip|fips|ewc|route|\
    truck|vehicle|plate|account|district|ward|cell|phase|decimals|coordinate|mult|multiplier|codigo|numero|nummer|placa|序号|编号|车号|单号";
/// Quantities that are not an amount of waste.
pub const NOT_WASTE: Terms = "percent*|pct|share|ratio|porcent*|pourcent*|prozent|anteil|taux|tasa|taxa|\
    population|poblacion|populacao|bevolkerung|cost|costs|price|fee|fees|charge|charges|revenue|tax|usd|eur|\
    gbp|precio|preco|prix|preis|kosten|count|loads|trips|trucks|vehicles|viajes|viagens|anzahl|latitud*|\
    longitud*|lat|lon|mw|kw|mwh|kwh|gwh|acre*|hectare*|ha|depth|height|wells|flares|households|dwellings|\
    domicilios|permitted|limit|remaining|distance|km|hours|minutes|capacidad*|capacite|kapazitat|density|capacity|gdp|rainfall|temperature|co 2|emission*|人口|能力|厂数|率|金额|单价|车次";
pub const GAS: Terms = "gas|lfg|biogas|biogaz|gaz|deponiegas|flow|caudal|vazao|debit|durchfluss|气|流量";
pub const METHANE: Terms = "methan*|metano|ch 4|甲烷";

pub const LANDFILLED: Terms = "landfill*|relleno*|vertedero*|vertido|aterro*|decharge*|enfoui*|deponi*|\
    dispos*|stockage|discaric*|填埋|掩埋";
/// What may become of waste other than landfill, and stages that would count it again.
pub const OTHER_ROUTE: Terms = "recycl*|recicl*|reuse*|compost*|kompost*|inciner*|combusted|verbrenn*|\
    diver|diverted|diversion|recover*|valoris*|valoriz*|verwert*|generat*|generad*|gerad*|erzeugt*|\
    treatment|export*|回收|焚烧|堆肥|产生";
/// Further steps on the way of the same waste, and ways to state one amount.
pub const STAGE: Terms = "collect*|receiv*|deliver*|accepted|acceptance|transfer*|treated|processed|sorted|placed|deposited|tipped|buried|burn*|\
    wte|efw|input|output|inbound|incoming|actual|estimated|reported|adjusted|revised|recogid*|recolect*|recibid*|\
    tratad*|dispuest*|coletad*|recebid*|aterrad*|recu|recus|traite*|elimin*|gesammelt*|angeliefert*|behandelt*|\
    abgelagert*|清运|收集|处理";
pub const RESIDUE: Terms = "residue*|reject*|rechazo*|rejeito*|refus|残渣";
/// Loads that did not stay in the landfill.
pub const NOT_RECEIVED: Terms = "void*|cancel*|deleted|anulad*|annul|annule*|storn*|out|outbound|outgoing|\
    salida|saida|sortie|ausgang|作废|出场";
/// Amounts that were only planned, which stand beside those that were weighed.
pub const PLANNED: Terms = "budget*|forecast*|target|planned|projected|previs*|presupuesto|prognose|计划";
pub const DIRECTION_HEADER: Terms = "direction|dir|weighing|inbound|sentido|sens|richtung|方向";
pub const NEGATION: Terms = "non|not|no|nao|nicht|excluding|except|from landfill|非";

pub const NOTE_HEADER: Terms = "address|street|direccion|endereco|adresse|fonte|fuente|quelle|data source|url|\
    note|notes|comment*|remark*|flag*|footnote*|obs status|conf status|decimals|nota|\
    notas|observac*|remarque*|bemerkung*|anmerkung*|备注";
pub const UNIT_HEADER: Terms = "unit|units|uom|unidad*|unite|einheit|masseinheit|单位";
/// Statistical offices give thousands as a 3 in such a column.
pub const EXPONENT_HEADER: Terms =
    "unit mult|unit multiplier|power code|powercode|scalar|scale|multiplier|magnitude";
pub const MEASURE_HEADER: Terms = "indicator*|indicador*|indicateur*|indikator|measure|variable|metric|\
    series|statistic*|scenario|management|oper|operation*|treatment|指标";
pub const SITE_HEADER: Terms = "site|sites|facility|landfill|destination|dropoff|disposal|sitio|relleno|\
    vertedero|destino|aterro|decharge|installation|deponie|anlage|standort|dump*|填埋场|场";
pub const METER_HEADER: Terms = "well|wellhead|flare|meter|engine|device|location|point|site|landfill|pozo|\
    poco|puits|brunnen|fackel|井";
pub const COUNTRY_HEADER: Terms = "country|geo|geography|entity|pais|pays|land|国家";
/// Areas that seldom share a landfill, and may lie inside one another.
pub const AREA_HEADER: Terms = "region|state|province|county|authority|council|jurisdiction|provincia|\
    municipality|municipio|commune|city|town|departamento|estado|departement|bundesland|地区|省";

pub const LOAD: Terms =
    "load|truck|vehicle|ticket|delivery|carga|viaje|viagem|camion|caminhao|voyage|fahrt|fuhre|车";
/// Columns that number the loads.
pub const TICKET_HEADER: Terms = "ticket*|tkt|tiket|docket|visit|receipt|slip|transaction|trans|txn|manifest|load id|\
    load no|load number|boleta|boleto|folio|comprovante|bon|wiegeschein*|beleg*|单号";
/// Columns that only a list of single loads has.
pub const LOAD_HEADER: Terms = "ticket*|docket|truck|vehicle|plate|placa|tare|tara|车号";
pub const NAME_HEADER: Terms = "name|nombre|nome|nom|名";
pub const STREAM_HEADER: Terms = "material*|stream*|sector*|fraction|waste|commodity|product|residuo*|resduo*|\
    setor|dechet*|matiere|flux|abfall*|fraktion|垃圾|种类|物料";
pub const KIND_HEADER: Terms = "type|category|class|description|tipo|categoria|categorie|art|sorte|类";
/// Divisions of one site's intake, which are there to be added up.
pub const PART_HEADER: Terms = "hauler|haulier|carrier|operator|customer|client*|origin|origen|origem|origine|borough|\
    district|distrito|bairro|bezirk|ward|cell|celda|casier|celula|填埋区|phase|truck|vehicle|driver|ticket|shift|kunde|herkunft|来源";

/// How much a total covers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Total {
    /// Such as `Metals, total`.
    OfSome,
    OfAll,
}

pub fn total(words: &Words) -> Option<Total> {
    if !words.has_any(&[TOTAL, ALL]) || words.has("ltd|limited|inc|llc|plc|gmbh|ltda|corp") {
        None
    } else if words.only(&[TOTAL, ALL, BESIDE_TOTAL, YEAR]) && !words.has("sub*|zwischen*|小计") {
        Some(Total::OfAll)
    } else {
        (words.has(TOTAL) || words.has("all sources|all sectors|all types|all materials"))
            .then_some(Total::OfSome)
    }
}

/// Whether a header could ask of each row if it was recycled, cancelled or outbound.
pub fn heads_flags(header: &Words) -> bool {
    is_other_route(header) || header.has_any(&[NOT_RECEIVED, DIRECTION_HEADER])
}

pub fn is_other_route(words: &Words) -> bool {
    // What follows “from” is where waste came from, as in `Sludge from treatment` and `Diverted from landfill`.
    let head = words.before("from");
    let names_route = head.has(OTHER_ROUTE) || head.iter().any(ends_in_other_route);
    names_route && !words.has(RESIDUE) && !head.has(NEGATION)
}

/// Such as `foodrecycled` and `Abfallverbrennung`, but not `wastenotrecycled`.
fn ends_in_other_route(word: &str) -> bool {
    let stems = "recycl|recicl|compost|kompost|inciner|verbrenn|verwert|diverted|recovered|generated";
    let mut heads = stems.split('|').filter_map(|stem| Some(word.split_once(stem)?.0));
    heads.any(|head| head.len() > 3 && !["non", "not", "un", "nicht"].iter().any(|not| head.ends_with(not)))
}
