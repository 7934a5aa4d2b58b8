//! Which files of a crate use the items of which others.
//!
//! A path counts for the file that defines its item, whatever re-exports it passes. Declaring a
//! module and re-exporting are no uses, and code for tests is left out.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use proc_macro2::{TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{Attribute, ImplItemFn, Item, ItemMod, UseTree, Visibility};

/// The text of each file, by its path in the crate's folder.
pub type Sources = BTreeMap<PathBuf, String>;

/// For a file and another, the items that the first uses of the second.
pub type Imports = BTreeMap<(PathBuf, PathBuf), BTreeSet<String>>;

/// The segments of a path.
type Names = Vec<String>;

/// Re-exports and globs can lead in a circle themselves, so only so many are followed.
const MAX_DEPTH: usize = 6;

pub fn of(sources: &Sources) -> Imports {
    let mut imports = Imports::new();
    let roots = ["src/lib.rs", "src/main.rs"].map(Path::new).into_iter();
    for root in roots.filter(|&root| sources.contains_key(root)) {
        let mut tree = Tree {
            sources,
            modules: BTreeMap::new(),
            current: Names::new(),
        };
        tree.read(root.into(), None);
        for (place, module) in &tree.modules {
            for path in &module.mentions {
                if let Some((home, Some(item))) = tree.resolve(place, path, MAX_DEPTH)
                    && tree.modules[&home].file != module.file
                {
                    let files = (module.file.clone(), tree.modules[&home].file.clone());
                    imports.entry(files).or_default().insert(item);
                }
            }
        }
    }
    imports
}

#[derive(Default)]
struct Module {
    file: PathBuf,
    /// The names that it defines.
    items: BTreeSet<String>,
    /// The path behind each name that a `use` brings in.
    aliases: BTreeMap<String, Names>,
    globs: Vec<Names>,
    /// The paths in its code, and in its private `use` lines.
    mentions: BTreeSet<Names>,
}

/// The modules of a crate by their paths, and the one that is being read.
struct Tree<'a> {
    sources: &'a Sources,
    modules: BTreeMap<Names, Module>,
    current: Names,
}

impl Tree<'_> {
    /// Reads the current module, which is a whole file unless its items are given.
    fn read(&mut self, file: PathBuf, inline: Option<&Vec<Item>>) {
        let whole = || syn::parse_file(&self.sources[&file]).unwrap().items;
        let items = inline.cloned().unwrap_or_else(whole);
        self.module().file = file;
        for item in &items {
            let name = name_and_attributes(item).0.map(ToString::to_string);
            self.module().items.extend(name);
            self.visit_item(item);
        }
    }

    fn module(&mut self) -> &mut Module {
        self.modules.entry(self.current.clone()).or_default()
    }

    fn note_use(&mut self, mut path: Names, tree: &UseTree, is_private: bool) {
        let (last, alias) = match tree {
            UseTree::Name(it) => (&it.ident, None),
            UseTree::Rename(it) => (&it.ident, Some(it.rename.to_string())),
            UseTree::Glob(_) => return self.module().globs.push(path),
            UseTree::Path(it) => {
                path.push(it.ident.to_string());
                return self.note_use(path, &it.tree, is_private);
            }
            UseTree::Group(group) => {
                let trees = group.items.iter();
                return trees.for_each(|tree| self.note_use(path.clone(), tree, is_private));
            }
        };
        path.extend((last != "self").then(|| last.to_string()));
        let name = alias.or(path.last().cloned()).unwrap();
        self.module()
            .mentions
            .extend(is_private.then(|| path.clone()));
        self.module().aliases.insert(name, path);
    }

    /// The module that a path leads to from `place`, and its item there if it names one.
    fn resolve(
        &self,
        place: &Names,
        path: &[String],
        depth: usize,
    ) -> Option<(Names, Option<String>)> {
        let Some((first, rest)) = path.split_first() else {
            return Some((place.clone(), None));
        };
        let (module, child) = (&self.modules[place], [place, &path[..1]].concat());
        let is_child = self.modules.contains_key(&child);
        let follow = |start: &Names, end: &[String]| {
            self.resolve(place, &[start, end].concat(), depth.checked_sub(1)?)
        };
        match first.as_str() {
            "crate" => self.resolve(&Names::new(), rest, depth),
            "super" => self.resolve(&place.split_last()?.1.to_vec(), rest, depth),
            "self" => self.resolve(place, rest, depth),
            // A function may have the name of the module that it comes from.
            _ if is_child && !rest.is_empty() => self.resolve(&child, rest, depth),
            _ if module.items.contains(first) => Some((place.clone(), Some(first.clone()))),
            _ if module.aliases.contains_key(first) => follow(&module.aliases[first], rest),
            _ if is_child => Some((child, None)),
            _ => module.globs.iter().find_map(|glob| follow(glob, path)),
        }
    }
}

impl Visit<'_> for Tree<'_> {
    fn visit_item(&mut self, item: &Item) {
        match item {
            _ if is_for_tests(name_and_attributes(item).1) => {}
            Item::Use(it) => self.note_use(
                Names::new(),
                &it.tree,
                matches!(it.vis, Visibility::Inherited),
            ),
            _ => visit::visit_item(self, item),
        }
    }

    fn visit_item_mod(&mut self, item: &ItemMod) {
        let parent = self.module().file.clone();
        self.current.push(item.ident.to_string());
        let stem = Path::new("src").join(self.current.join("/"));
        match &item.content {
            Some((_, items)) => self.read(parent, Some(items)),
            None if self.sources.contains_key(&stem.join("mod.rs")) => {
                self.read(stem.join("mod.rs"), None)
            }
            None => self.read(stem.with_extension("rs"), None),
        }
        self.current.pop();
    }

    fn visit_impl_item_fn(&mut self, function: &ImplItemFn) {
        if !is_for_tests(&function.attrs) {
            visit::visit_impl_item_fn(self, function);
        }
    }

    /// `pub(super)` has a path, but uses nothing.
    fn visit_visibility(&mut self, _: &Visibility) {}

    fn visit_path(&mut self, path: &syn::Path) {
        let names = path.segments.iter().map(|it| it.ident.to_string());
        self.module().mentions.insert(names.collect());
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.visit_path(&call.path);
        self.module().mentions.extend(paths_in(call.tokens.clone()));
    }
}

/// The paths of several segments among the tokens of a macro.
fn paths_in(tokens: TokenStream) -> Vec<Names> {
    let (mut paths, mut colons) = (Vec::<Names>::new(), 0);
    for token in tokens {
        match (&token, paths.last_mut()) {
            (TokenTree::Group(group), _) => paths.extend(paths_in(group.stream())),
            (TokenTree::Ident(name), Some(path)) if colons == 2 => path.push(name.to_string()),
            (TokenTree::Ident(name), _) => paths.push(vec![name.to_string()]),
            _ => {}
        }
        let is_colon = matches!(token, TokenTree::Punct(mark) if mark.as_char() == ':');
        colons = if is_colon { colons + 1 } else { 0 };
    }
    paths.retain(|path| path.len() > 1);
    paths
}

fn name_and_attributes(item: &Item) -> (Option<&syn::Ident>, &[Attribute]) {
    match item {
        Item::Const(it) => (Some(&it.ident), &it.attrs),
        Item::Enum(it) => (Some(&it.ident), &it.attrs),
        Item::Fn(it) => (Some(&it.sig.ident), &it.attrs),
        Item::Macro(it) => (it.ident.as_ref(), &it.attrs),
        Item::Static(it) => (Some(&it.ident), &it.attrs),
        Item::Struct(it) => (Some(&it.ident), &it.attrs),
        Item::Trait(it) => (Some(&it.ident), &it.attrs),
        Item::Type(it) => (Some(&it.ident), &it.attrs),
        Item::Union(it) => (Some(&it.ident), &it.attrs),
        Item::Impl(it) => (None, &it.attrs),
        Item::Mod(it) => (None, &it.attrs),
        Item::Use(it) => (None, &it.attrs),
        _ => (None, &[]),
    }
}

fn is_for_tests(attributes: &[Attribute]) -> bool {
    let lists = attributes
        .iter()
        .filter_map(|it| it.meta.require_list().ok());
    lists.filter(|list| list.path.is_ident("cfg")).any(|list| {
        let condition = list.tokens.to_string().replace(' ', "");
        condition == "test" || condition.starts_with("all(test,")
    })
}
