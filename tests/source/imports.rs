//! Which file uses which. A name is followed through re-exports to the file that defines it.

use crate::files::{Source, each_tail};
use proc_macro2::TokenTree;
use std::collections::{BTreeMap, BTreeSet};
use syn::{ItemUse, UseTree, Visibility, visit::Visit};

type Path = Vec<String>;
pub type Graph = BTreeMap<String, BTreeSet<String>>;

#[derive(Default)]
struct Module {
    file: String,
    /// What each imported name stands for.
    names: BTreeMap<String, Path>,
    used: Vec<Path>,
}

impl Module {
    fn import(&mut self, tree: &UseTree, mut path: Path, is_reexport: bool) {
        let (name, alias) = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.import(&step.tree, path, is_reexport);
            }
            UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.import(tree, path.clone(), is_reexport));
            }
            UseTree::Glob(_) => return self.used.push(path),
            UseTree::Name(leaf) => (leaf.ident.to_string(), None),
            UseTree::Rename(leaf) => (leaf.ident.to_string(), Some(leaf.rename.to_string())),
        };
        path.extend((name != "self").then_some(name));
        self.names.insert(alias.unwrap_or_else(|| path.last().unwrap().clone()), path.clone());
        self.used.extend((!is_reexport).then_some(path));
    }
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &ItemUse) {
        self.import(&item.tree, Vec::new(), !matches!(item.vis, Visibility::Inherited));
    }
}

/// The `a::b::c` that the tokens start with.
fn leading_path(mut tokens: &[TokenTree]) -> Path {
    let mut path = Vec::new();
    while let [TokenTree::Ident(name), rest @ ..] = tokens {
        path.push(name.to_string());
        match rest {
            [TokenTree::Punct(a), TokenTree::Punct(b), rest @ ..]
                if [a.as_char(), b.as_char()] == [':'; 2] =>
            {
                tokens = rest
            }
            _ => break,
        }
    }
    path
}

fn read(source: &Source) -> (Path, Module) {
    let mut module = Module { file: source.path.clone(), ..Module::default() };
    module.visit_file(&syn::parse_file(&source.text).unwrap());
    // Tokens, unlike the syntax tree, also reach into macros.
    let mut is_in_use = false;
    let body = source.tokens().into_iter().filter(|token| {
        is_in_use = token.to_string() == "use" || (is_in_use && token.to_string() != ";");
        !is_in_use
    });
    let mut skipped = 0;
    each_tail(&body.collect::<Vec<_>>(), &mut |tail| {
        if skipped > 0 {
            skipped -= 1;
        } else if let path @ [_, _, ..] = &leading_path(tail)[..] {
            skipped = (path.len() - 1) * 3;
            module.used.push(path.to_vec());
        }
    });
    let steps = source.path.trim_end_matches(".rs").split('/').skip(1);
    (steps.filter(|step| !["mod", "lib"].contains(step)).map(str::to_owned).collect(), module)
}

/// The module that `path` ends in, and whether it names an item there. `None` for another crate's.
fn resolve(modules: &BTreeMap<Path, Module>, from: &Path, path: &[String]) -> Option<(Path, bool)> {
    let mut here = from.clone();
    for (index, step) in path.iter().enumerate() {
        let child = [&here[..], std::slice::from_ref(step)].concat();
        match (step.as_str(), modules[&here].names.get(step)) {
            ("crate", _) => here.clear(),
            ("super", _) => drop(here.pop()),
            ("self", _) => {}
            // A function may share its module's name, so a last step prefers what is imported.
            (_, name) if modules.contains_key(&child) && (name.is_none() || index + 1 < path.len()) => {
                here = child
            }
            (_, Some(target))
                if target.len() > 1
                    && target[..] != path[index..]
                    && (target[0] != *step || modules.contains_key(&child)) =>
            {
                match resolve(modules, &here, target)? {
                    (module, false) => here = module,
                    item => return Some(item),
                }
            }
            _ => return (index > 0).then_some((here, true)),
        }
    }
    Some((here, false))
}

pub fn graph(sources: &[Source]) -> Graph {
    let modules: BTreeMap<Path, Module> = sources.iter().map(read).collect();
    let edges = |(from, module): (&Path, &Module)| {
        let targets = module.used.iter().filter_map(|path| resolve(&modules, from, path));
        // Naming a folder is no use of its mod.rs. The items that are then reached through it count.
        let files =
            targets.filter(|(to, is_item)| to != from && *is_item).map(|(to, _)| modules[&to].file.clone());
        (module.file.clone(), files.collect())
    };
    modules.iter().map(edges).collect()
}
