use crate::template::messages;

/// Each publication's citations, and the rest of its line.
fn publications() -> Vec<(Vec<&'static str>, Vec<&'static str>)> {
    let line = |line: &'static str| {
        let mut parts = line.split(" | ");
        (parts.next().unwrap().split("; ").collect(), parts.collect())
    };
    include_str!("../../src/present/report/publications.txt").lines().map(line).collect()
}

/// What reads as a citation: a name before a year, a part of a code of law, or the name of a published tool.
fn citations(english: &str) -> Vec<String> {
    const TOOLS: [&str; 9] = ["LandGEM", "LFGcost", "SWEET", "WARM", "LMOP", "ACM0", "AP-42", "SOR/", "AR"];
    const NO_AUTHORS: [&str; 10] =
        ["In", "From", "Since", "Until", "Before", "The", "January", "September", "December", "XXX"];
    // A year after a comma is that of the data.
    let english = english.replace(" et al.", "").replace(", ", " , ");
    let words: Vec<&str> =
        english.split(' ').map(|word| word.trim_matches(|sign: char| !sign.is_alphanumeric())).collect();
    let is_year = |word: &str| word.parse().is_ok_and(|year: u32| (1900..2100).contains(&year));
    let dated = words.windows(2).filter(|pair| {
        pair[0].starts_with(char::is_uppercase)
            && pair[0].len() > 2
            && !NO_AUTHORS.contains(&pair[0])
            && is_year(pair[1])
    });
    let laws = words.windows(2).filter(|pair| pair[0] == "CFR").map(|pair| format!("CFR {}", &pair[1][..2]));
    let tools = words.iter().filter(|word| TOOLS.iter().any(|tool| word.starts_with(tool)));
    let tools = tools.map(|word| word.split(['-', '\'']).next().unwrap().to_owned());
    dated.map(|pair| pair.join(" ")).chain(laws).chain(tools).collect()
}

#[test]
fn every_publication_that_a_message_names_has_a_full_reference() {
    let publications = publications();
    assert!(publications.iter().all(|(_, rest)| matches!(rest[..], [_, _, _, _] | [_, _, _, _, "†"])));
    let (mut count, mut missing) = (0, Vec::new());
    for (forms, files) in messages() {
        let english = forms.last().unwrap();
        if !files.iter().any(|file| file.starts_with("src/engine/") || file.starts_with("src/present/")) {
            continue;
        }
        for citation in citations(english) {
            count += 1;
            let is_found = publications.iter().any(|(keys, rest)| {
                let line = [keys.join(" "), rest.join(" ")].join(" ");
                keys.iter().any(|key| english.contains(key))
                    && citation.split(' ').all(|word| line.contains(word))
            });
            missing.extend((!is_found).then(|| format!("{citation}: {english}")));
        }
    }
    assert!(count > 100 && missing.is_empty(), "{count} {missing:#?}");
}

#[test]
fn every_citation_is_still_in_some_message() {
    let all = messages().into_keys().flatten().collect::<Vec<_>>().join("\n");
    let stale: Vec<_> =
        publications().into_iter().flat_map(|(keys, _)| keys).filter(|key| !all.contains(key)).collect();
    assert!(stale.is_empty(), "{stale:?}");
}
