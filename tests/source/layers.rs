use crate::{
    files::{Source, sources},
    imports::{Graph, graph},
};
use std::collections::BTreeSet;

/// Each uses only those before it.
const LAYERS: [&str; 9] =
    ["base", "project", "engine", "import", "language", "present", "document", "api", "ui"];

fn layer(file: &str) -> usize {
    let folder = file.split('/').nth(1).unwrap();
    let place = LAYERS.iter().chain(&["lib.rs"]).position(|layer| *layer == folder);
    place.unwrap_or_else(|| panic!("{file} lies outside the layers"))
}

fn wrong_way(graph: &Graph) -> Vec<String> {
    let edges = graph.iter().flat_map(|(from, used)| used.iter().map(move |to| (from, to)));
    edges.filter(|(from, to)| layer(to) > layer(from)).map(|(from, to)| format!("{from} uses {to}")).collect()
}

fn cycles(graph: &Graph) -> Vec<String> {
    fn walk<'a>(
        graph: &'a Graph,
        trail: &mut Vec<&'a str>,
        done: &mut BTreeSet<&'a str>,
        found: &mut Vec<String>,
    ) {
        for next in &graph[*trail.last().unwrap()] {
            if let Some(start) = trail.iter().position(|file| file == next) {
                found.push(format!("{} > {next}", trail[start..].join(" > ")));
            } else if !done.contains(next.as_str()) {
                trail.push(next);
                walk(graph, trail, done, found);
            }
        }
        done.extend(trail.pop());
    }
    let (mut done, mut found) = (BTreeSet::new(), Vec::new());
    for file in graph.keys() {
        if !done.contains(file.as_str()) {
            walk(graph, &mut vec![file], &mut done, &mut found);
        }
    }
    found
}

#[test]
fn each_layer_uses_only_those_before_it() {
    let graph = graph(&sources());
    let found: BTreeSet<usize> = graph.keys().map(|file| layer(file)).collect();
    assert_eq!(found.len(), LAYERS.len() + 1);
    let wrong = wrong_way(&graph);
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n"));
}

#[test]
fn no_files_use_each_other_in_a_circle() {
    let cycles = cycles(&graph(&sources()));
    assert!(cycles.is_empty(), "\n{}", cycles.join("\n"));
}

#[test]
fn an_import_is_seen_through_reexports_and_inside_macros() {
    let files = [
        ("src/lib.rs", "pub use ui::Page;"),
        ("src/base/mod.rs", ""),
        ("src/base/low.rs", "pub fn low() { vec![crate::Page::new()]; }"),
        ("src/ui/mod.rs", "pub use page::Page;"),
        ("src/ui/page.rs", "use crate::base::{self}; pub struct Page; fn new() { base::low::low() }"),
    ];
    let graph = graph(&files.map(|(path, text)| Source { path: path.to_owned(), text: text.to_owned() }));
    assert_eq!(wrong_way(&graph), ["src/base/low.rs uses src/ui/page.rs"]);
    assert_eq!(cycles(&graph), ["src/base/low.rs > src/ui/page.rs > src/base/low.rs"]);
}
