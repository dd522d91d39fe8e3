//! The public calls that read files.

use crate::{
    base::{error::Result, message::Message, units::System},
    engine::site::meter_reference,
    import::{Choices, Control, Found, Import, Target},
    present,
    project::{
        Measurement, SiteRecord, WasteYear,
        form::{Form, Settings},
    },
};
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// Something that a file leaves open. Answer it with [`Choices::answer`] and read the file again.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// The question, in plain words.
    pub text: String,
    /// The key of the choice that answers it.
    pub key: String,
    /// For the key `where`, the column that the answer filters.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub column: Option<String>,
    /// The possible answers. There are none if the answer is a number.
    pub options: Vec<Answer>,
}

/// One possible answer to a [`Question`].
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Answer {
    /// What to set the choice to.
    pub value: String,
    /// What to show a person.
    pub label: String,
}

/// How a file was read.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Working {
    /// The amounts, their unit and their dates, in a sentence. Empty until all three are known.
    pub reading: String,
    /// The names of the rules of evidence that were used. `docs/importing.md` lists them.
    pub rules: Vec<String>,
}

impl Question {
    fn of(control: Control) -> Option<Self> {
        let text = control.question?.english();
        let options = control.options.into_iter();
        let options = options.map(|(value, label)| Answer { value, label: label.english() });
        Some(Self { text, key: control.key, column: control.column, options: options.collect() })
    }
}

impl Choices {
    /// Answers a question, usually with the value of one of its options.
    #[must_use]
    pub fn answer(self, question: &Question, value: impl Into<Value>) -> Self {
        self.set(&question.key, question.column.as_deref(), value.into())
    }
}

/// What [`read_waste`] made of a file.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct WasteReading {
    /// Tonnes by year, fit for [`Project::new`](crate::Project::new). `None` while a question is open.
    pub waste: Option<Vec<WasteYear>>,
    /// What was skipped, converted or found missing, in plain words.
    pub notes: Vec<String>,
    /// What the file leaves open. Answering one may bring up another.
    pub questions: Vec<Question>,
    /// How the file was read.
    pub working: Working,
}

/// Reads a waste history from a CSV, text, xlsx, xlsm, xls or ods file.
///
/// Loads, days and months are summed to years, and totals are not counted twice. Nothing ambiguous is
/// guessed: it comes back as a question, to be answered in `choices`. `file_name` is used only in errors.
///
/// ```
/// use midden::{Choices, Tonnes, read_waste};
///
/// let file = b"Month;Tons\nJan 2020;1.200,5\nFeb 2020;799,5\nTotal;2.000,0";
/// let first = read_waste(file, "intake.csv", &Choices::new())?;
/// assert_eq!((first.waste, first.questions[0].key.as_str()), (None, "unit"));
///
/// let choices = Choices::new().answer(&first.questions[0], "tonnes");
/// let waste = read_waste(file, "intake.csv", &choices)?.waste.unwrap();
/// assert_eq!((waste[0].year(), waste[0].total()), (2020, Tonnes(2000.0)));
/// # Ok::<(), midden::Error>(())
/// ```
///
/// # Errors
/// If the file is damaged, past a limit or holds no table of amounts, or if a choice is unknown or names
/// something that the file does not have.
pub fn read_waste(bytes: &[u8], file_name: &str, choices: &Choices) -> Result<WasteReading> {
    let (found, notes, questions, working) = read(Target::Waste, bytes, file_name, choices)?;
    let waste = match found {
        Some(Found::Waste(waste) | Found::Landfill(SiteRecord { waste, .. }, _)) => Some(waste),
        _ => None,
    };
    Ok(WasteReading { waste, notes, questions, working })
}

/// What [`read_gas`] made of a file.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct GasReading {
    /// Tonnes of methane collected by year, as a project holds them. `None` while a question is open.
    pub measured: Option<Vec<Measurement>>,
    /// What was skipped, converted or found missing, in plain words.
    pub notes: Vec<String>,
    /// What the file leaves open. Answering one may bring up another.
    pub questions: Vec<Question>,
    /// How the file was read.
    pub working: Working,
}

/// Reads measured gas from the same kinds of file as [`read_waste`].
///
/// Flows and their methane share are brought to tonnes of methane a year. Plain cubic metres are taken at 0 °C,
/// unless the choice `meter_temperature` is `60f` or `20c`.
///
/// ```
/// let file = b"Year,Gas (Nm3/h),CH4 (%)\n2020,500,50";
/// let measured = midden::read_gas(file, "flare.csv", &midden::Choices::new())?.measured.unwrap();
/// assert_eq!((measured[0].year(), measured[0].methane_t().unwrap().0.round()), (2020, 1570.0));
/// # Ok::<(), midden::Error>(())
/// ```
///
/// # Errors
/// As for [`read_waste`].
pub fn read_gas(bytes: &[u8], file_name: &str, choices: &Choices) -> Result<GasReading> {
    let (found, notes, questions, working) = read(Target::Measured, bytes, file_name, choices)?;
    let measured = if let Some(Found::Gas(measured)) = found { Some(measured) } else { None };
    Ok(GasReading { measured, notes, questions, working })
}

/// What [`read_sites`] made of a file.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SitesReading {
    /// The landfills, as a project holds them. `None` while a question is open.
    pub sites: Option<Vec<SiteRecord>>,
    /// What was skipped, converted or found missing, in plain words.
    pub notes: Vec<String>,
    /// What the file leaves open. Answering one may bring up another.
    pub questions: Vec<Question>,
    /// How the file was read.
    pub working: Working,
}

/// Reads the waste of many landfills, and any gas beside it, from the same kinds of file as [`read_waste`].
///
/// ```
/// let file = b"Site,Year,Tonnes\nNorth,2020,30000\nSouth,2020,10000";
/// let sites = midden::read_sites(file, "sites.csv", &midden::Choices::new())?.sites.unwrap();
/// assert_eq!((sites[1].name(), sites[1].waste()[0].total().0), ("South", 10_000.0));
/// # Ok::<(), midden::Error>(())
/// ```
///
/// # Errors
/// As for [`read_waste`].
pub fn read_sites(bytes: &[u8], file_name: &str, choices: &Choices) -> Result<SitesReading> {
    let (found, notes, questions, working) = read(Target::Sites, bytes, file_name, choices)?;
    let sites = if let Some(Found::Sites(sites)) = found { Some(sites) } else { None };
    Ok(SitesReading { sites, notes, questions, working })
}

/// The result, the notes, the open questions and the working.
#[expect(clippy::type_complexity)]
fn read(
    target: Target,
    bytes: &[u8],
    file_name: &str,
    choices: &Choices,
) -> Result<(Option<Found>, Vec<String>, Vec<Question>, Working)> {
    // The page takes the meter's temperature from its project, which a caller has not given.
    let (mut choices, mut meter) = (choices.clone(), Settings::default());
    if let Some(temperature) = choices.take("meter_temperature") {
        meter.set("meter_temperature", temperature);
    }
    let (meter, _) = Form::read("choices", &meter, |form| meter_reference(form, System::Metric))?;
    let import = Import::new(target, vec![(file_name.to_owned(), bytes.len())], choices, meter);
    let (preview, outcome) = import.read(&import.open(bytes, &mut |_| ()), &mut |_| ());
    outcome?;
    let working = Working {
        reading: present::import::reading(&preview).english(),
        rules: preview
            .rules
            .iter()
            .filter_map(|rule| Some(serde_json::json!(rule).as_str()?.to_owned()))
            .collect(),
    };
    let notes = preview.notes.iter().map(Message::english).collect();
    Ok((preview.found, notes, preview.controls.into_iter().filter_map(Question::of).collect(), working))
}

#[cfg(test)]
mod tests;
