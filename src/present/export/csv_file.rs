use crate::{
    base::{
        numbers::{DecimalMark, Readings},
        units::System,
    },
    language::Language,
    present::{Column, Exact, Table},
};

/// A CSV that Excel opens properly: a UTF-8 mark, CRLF, and semicolons where the decimal mark is a comma.
pub fn csv(table: &Table, system: System, mark: DecimalMark, language: &Language) -> Vec<u8> {
    let mut writer = csv::WriterBuilder::new()
        .delimiter(if mark == DecimalMark::Comma { b';' } else { b',' })
        .terminator(csv::Terminator::CRLF)
        .from_writer("\u{feff}".as_bytes().to_vec());
    let headings =
        table.columns.iter().map(|column| as_text(&language.write(column.heading(system)))).collect();
    let row = |index| {
        table
            .columns
            .iter()
            .map(|column| cell(column, index, system, mark, language).unwrap_or_default())
            .collect::<Vec<_>>()
    };
    // Writing rows of equal length to memory cannot fail.
    let written = std::iter::once(headings)
        .chain((0..table.rows()).map(row))
        .try_for_each(|cells| writer.write_record(cells));
    written.ok().and(writer.into_inner().ok()).unwrap_or_default()
}

fn cell(
    column: &Column,
    index: usize,
    system: System,
    mark: DecimalMark,
    language: &Language,
) -> Option<String> {
    Some(match column.exact(index, system)? {
        Exact::Text(text) => as_text(&language.write(text)),
        Exact::Number(value) => {
            // Adding zero turns −0 into 0.
            let value = value + 0.0;
            let mut text =
                if value != 0.0 && value.abs() < 1e-6 { format!("{value:E}") } else { value.to_string() };
            // 1.234 could be a thousand and more; 1.2340 cannot.
            if Readings::of(&text).certain().is_none() {
                text.push('0');
            }
            if mark == DecimalMark::Comma { text.replace('.', ",") } else { text }
        }
    })
}

/// A leading apostrophe stops a spreadsheet from running the text as a formula. A spreadsheet set to the
/// other separator may also start a cell after a comma, semicolon or tab inside the text.
fn as_text(text: &str) -> String {
    let mut guarded = String::with_capacity(text.len());
    let mut could_start_cell = true;
    for symbol in text.chars() {
        if could_start_cell && "=+-@".contains(symbol) {
            guarded.push('\'');
        }
        could_start_cell =
            ",;\t\r\n".contains(symbol) || (could_start_cell && (symbol.is_whitespace() || symbol == '"'));
        guarded.push(symbol);
    }
    guarded
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::{message::verbatim, units};

    #[test]
    fn numbers_keep_their_digits_and_names_stay_text() {
        let table = Table::new(
            verbatim(""),
            vec![
                Column::text(text!("Site"), ["=1+1", "a;=b"].map(verbatim)),
                Column::numbers(verbatim("@Waste"), units::TONNES, [Some(1.234), None]),
                Column::numbers(verbatim("x"), units::NONE, [0.1 + 0.2, -5.0]),
            ],
        );
        let text = |mark| String::from_utf8(csv(&table, System::Metric, mark, &Language::of("en"))).unwrap();
        assert_eq!(
            text(DecimalMark::Point),
            "\u{feff}Site,'@Waste (t),x\r\n'=1+1,1.2340,0.30000000000000004\r\na;'=b,,-5\r\n"
        );
        assert_eq!(
            text(DecimalMark::Comma),
            "\u{feff}Site;'@Waste (t);x\r\n'=1+1;1,2340;0,30000000000000004\r\n\"a;'=b\";;-5\r\n"
        );
    }
}
