use crate::project::Project;

/// At three bytes a character, this and the extension stay under a file system's 255 bytes.
const LONGEST_STEM: usize = 80;

/// A file name made of the project's name and a title, safe on every system.
pub fn file_name(project: &Project, title: &str, extension: &str) -> String {
    let text = format!("{} {title}", project.name).to_lowercase().replace('₂', "2");
    let words: Vec<&str> = text
        .split(|symbol: char| !symbol.is_alphanumeric() && !is_mark(symbol))
        // A mark with no letter before it belonged to a symbol that was dropped, such as an emoji.
        .map(|word| word.trim_start_matches(|symbol: char| !symbol.is_alphanumeric()))
        .filter(|word| !word.is_empty())
        .collect();
    let stem: String = words.join("-").chars().take(LONGEST_STEM).collect();
    format!("{}.{extension}", if stem.is_empty() { "midden" } else { &stem })
}

/// Whether it belongs inside a word though it is no letter: a Thai tone mark, a virama, a combining accent.
fn is_mark(symbol: char) -> bool {
    !symbol.is_ascii() && unicode_ident::is_xid_continue(symbol)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn named(name: &str, title: &str) -> String {
        let mut project = Project::default();
        project.name = name.to_owned();
        file_name(&project, title, "csv")
    }

    #[test]
    fn words_keep_their_marks_in_every_script() {
        for word in ["บ่อฝังกลบ", "दिल्ली", "குப்பைக்", "ঢাকার্", "ភ្នំពេញ", "sa\u{303}o", "垃圾场"]
        {
            assert_eq!(named(word, ""), format!("{word}.csv"));
        }
    }

    #[test]
    fn all_else_becomes_one_hyphen() {
        assert_eq!(named("../North_cell: “A” ♻\u{fe0f}", "CO₂e (t)"), "north-cell-a-co2e-t.csv");
        assert_eq!(named("?\u{202e}", ""), "midden.csv");
    }
}
