//! The parts of a crate import each other in no circle, and those of `geometry` keep to their layers.
//!
//! A *part* is a folder or a file directly under `src`. A name that `lib.rs` exports belongs to the part that it comes from.

mod common;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use common::workspace;
use syn::visit::{self, Visit};
use syn::{Attribute, ItemFn, ItemMod, ItemUse, Meta, UseTree};

/// Each uses only those before it.
#[rustfmt::skip]
const LAYERS: [&str; 12] =
    ["numeric", "trig", "algebraic", "curve", "family", "triangle", "quantity", "solve", "triples", "equation", "plot", "compat"];

type Name = Vec<String>;

/// Which part imports which.
type Imports = BTreeSet<(String, String)>;

/// Goes through the modules of a crate, apart from its tests.
struct Walk<'a> {
    read: &'a dyn Fn(&[String]) -> String,
    module: Name,
    parts: BTreeSet<String>,
    /// The part behind each name that `lib.rs` imports. A `*` stands for all the rest.
    origins: BTreeMap<String, String>,
    /// A part, and the first step of a path from the crate's root that it mentions.
    mentions: BTreeSet<(String, String)>,
}

fn is_for_tests(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| match &attribute.meta {
        Meta::List(list) => list.path.is_ident("cfg") && list.tokens.to_string().contains("test"),
        other => other.path().is_ident("test"),
    })
}

impl Walk<'_> {
    fn is_in_root(&self) -> bool {
        self.module.first().is_none_or(|first| first == "internal")
    }

    fn mention(&mut self, path: &[String]) {
        let ups = path.iter().take_while(|step| *step == "super").count();
        let from_root = match path {
            [first, rest @ ..] if first == "crate" => rest,
            _ if ups >= self.module.len() => &path[ups..],
            _ => return,
        };
        if let Some(step) = from_root.iter().find(|step| *step != "internal") {
            self.mentions.extend(self.module.first().map(|part| (part.clone(), step.clone())));
        }
    }

    fn import(&mut self, mut path: Name, tree: &UseTree) {
        let (last, known_as) = match tree {
            UseTree::Path(step) => {
                return self.import([path, vec![step.ident.to_string()]].concat(), &step.tree);
            }
            UseTree::Group(group) => {
                return group.items.iter().for_each(|item| self.import(path.clone(), item));
            }
            UseTree::Name(name) => (name.ident.to_string(), name.ident.to_string()),
            UseTree::Rename(name) => (name.ident.to_string(), name.rename.to_string()),
            UseTree::Glob(_) => ("*".into(), "*".into()),
        };
        path.push(last);
        match self.is_in_root() {
            true => self
                .origins
                .extend(path.into_iter().find(|step| step != "crate").map(|part| (known_as, part))),
            false => self.mention(&path),
        }
    }
}

impl Visit<'_> for Walk<'_> {
    fn visit_item_mod(&mut self, item: &ItemMod) {
        if is_for_tests(&item.attrs) {
            return;
        }
        self.module.push(item.ident.to_string());
        if item.content.is_some() {
            visit::visit_item_mod(self, item);
        } else {
            self.parts.insert(self.module[0].clone());
            self.visit_file(&syn::parse_file(&(self.read)(&self.module)).unwrap());
        }
        self.module.pop();
    }

    fn visit_item_fn(&mut self, item: &ItemFn) {
        if !is_for_tests(&item.attrs) {
            visit::visit_item_fn(self, item);
        }
    }

    fn visit_item_use(&mut self, item: &ItemUse) {
        self.import(Vec::new(), &item.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.mention(&Vec::from_iter(path.segments.iter().map(|step| step.ident.to_string())));
        visit::visit_path(self, path);
    }
}

/// `read` gives the text of a module.
fn imports(read: &dyn Fn(&[String]) -> String) -> Imports {
    let root = read(&[]);
    let (module, parts, origins, mentions) = Default::default();
    let mut walk = Walk { read, module, parts, origins, mentions };
    walk.visit_file(&syn::parse_file(&root).unwrap());
    let mut all = Imports::new();
    for (part, step) in &walk.mentions {
        let by_glob = walk.origins.get("*").filter(|_| !root.contains(step));
        let origin = walk.parts.get(step).or(walk.origins.get(step)).or(by_glob);
        all.extend(
            origin.filter(|origin| *origin != part).map(|origin| (part.clone(), origin.clone())),
        );
    }
    all.retain(|(part, origin)| walk.parts.contains(part) && walk.parts.contains(origin));
    all
}

fn imports_of(folder: &Path) -> Imports {
    imports(&|module| {
        let stem = folder.join("src").join(if module.is_empty() {
            "lib".into()
        } else {
            module.join("/")
        });
        fs::read_to_string(stem.with_extension("rs"))
            .or_else(|_| fs::read_to_string(stem.join("mod.rs")))
            .unwrap()
    })
}

/// What is left once every part that imports nothing, or that nothing imports, is taken away in turn.
fn circles(mut all: Imports) -> Imports {
    loop {
        let before = all.clone();
        all.retain(|(from, to)| {
            before.iter().any(|(_, x)| x == from) && before.iter().any(|(x, _)| x == to)
        });
        if all == before {
            return all;
        }
    }
}

#[test]
fn no_crate_has_a_circle() {
    let crates =
        fs::read_dir(workspace().join("crates")).unwrap().map(|entry| entry.unwrap().path());
    // The classes of the native module take each other as arguments, as Python's classes may.
    for folder in
        crates.filter(|folder| !folder.ends_with("python")).chain([workspace().join("benches")])
    {
        assert_eq!(circles(imports_of(&folder)), Imports::new(), "{}", folder.display());
    }
}

#[test]
fn a_folder_of_geometry_uses_only_those_before_it() {
    let all = imports_of(&workspace().join("crates/geometry"));
    let rank = |part: &str| LAYERS.iter().position(|layer| *layer == part).expect(part);
    assert!(all.contains(&("solve".into(), "family".into())));
    for (from, to) in &all {
        assert!(rank(to) < rank(from), "{from} uses {to}");
    }
}

#[test]
fn a_circle_is_seen_however_its_names_are_reached() {
    for (back, is_circle) in [
        ("use crate::high::Named;", true),
        ("use crate::{Renamed as Other};", true),
        ("use crate::internal::Hidden;", true),
        ("fn f(_: Vec<super::Renamed>) {}", true),
        ("use crate::ThroughTheGlob;", true),
        ("use crate::Root;", false),
        ("#[cfg(test)] mod tests { use crate::Renamed; }", false),
    ] {
        let read = |module: &[String]| {
            match module.concat().as_str() {
            "" => "mod low; mod high; struct Root; pub use high::{Named as Renamed, *}; mod internal { pub use crate::high::Hidden; }".into(),
            "high" => "use crate::low::Low;".into(),
            _ => back.to_owned(),
        }
        };
        assert_eq!(!circles(imports(&read)).is_empty(), is_circle, "{back}");
    }
}
