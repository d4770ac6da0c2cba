//! A crate's modules, with the names that each defines, imports and mentions.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{Attribute, Item, ItemMod, UseTree, Visibility};

/// The segments of a path.
pub type Path = Vec<String>;

/// The text of a file under `src/`, if there is one.
type Files<'a> = &'a dyn Fn(&str) -> Option<String>;

#[derive(Default)]
pub struct Crate {
    /// By their paths from the root.
    pub modules: BTreeMap<Path, Module>,
}

#[derive(Default)]
pub struct Module {
    pub file: String,
    pub defined: BTreeSet<String>,
    /// The words given to macros that stand for items, any of which they may define.
    pub maybe_defined: BTreeSet<String>,
    /// With those inside functions.
    pub imports: Vec<Import>,
    /// Every path outside a `use`.
    pub mentions: BTreeSet<Path>,
}

pub struct Import {
    /// `None` for a glob.
    pub name: Option<String>,
    pub path: Path,
    pub is_reexport: bool,
}

impl Crate {
    pub fn parse(files: Files) -> Result<Self, String> {
        let mut parsed = Self::default();
        parsed.add_file(&[], &["lib.rs".to_owned()], files)?;
        Ok(parsed)
    }

    fn add_file(&mut self, path: &[String], candidates: &[String], files: Files) -> Result<(), String> {
        let found = candidates.iter().find_map(|file| Some((file, files(file)?)));
        let (file, text) = found.ok_or_else(|| format!("cannot read {}", candidates.join(" or ")))?;
        let syntax = syn::parse_file(&text).map_err(|error| format!("{file}: {error}"))?;
        if syntax.attrs.iter().any(is_for_tests) { Ok(()) } else { self.add(path, file, &syntax.items, files) }
    }

    fn add(&mut self, path: &[String], file: &str, items: &[Item], files: Files) -> Result<(), String> {
        self.module(path).file = file.to_owned();
        for item in items {
            match item {
                Item::Mod(child) if child.attrs.iter().any(is_for_tests) => {}
                Item::Mod(child) => self.add_child(path, file, child, files)?,
                _ => self.add_item(path, item),
            }
        }
        Ok(())
    }

    fn add_child(&mut self, parent: &[String], file: &str, child: &ItemMod, files: Files) -> Result<(), String> {
        if child.attrs.iter().any(|attribute| attribute.path().is_ident("path")) {
            return Err(format!("{file}: `{}` has a #[path], so the folders no longer show the modules", child.ident));
        }
        let path = [parent, &[child.ident.to_string()]].concat();
        match &child.content {
            Some((_, items)) => self.add(&path, file, items, files),
            None => self.add_file(&path, &[".rs", "/mod.rs"].map(|end| path.join("/") + end), files),
        }
    }

    fn add_item(&mut self, path: &[String], item: &Item) {
        let name = name_of(item);
        if let (Item::Macro(item), Some(name)) = (item, &name)
            && item.attrs.iter().any(|attribute| attribute.path().is_ident("macro_export"))
        {
            let path = [&["crate".to_owned()], path, std::slice::from_ref(name)].concat();
            self.module(&[]).imports.push(Import { name: Some(name.clone()), path, is_reexport: true });
        }
        let module = self.module(path);
        if let (Item::Macro(item), None) = (item, &name) {
            module.maybe_defined.extend(words(item.mac.tokens.clone()));
        }
        module.defined.extend(name);
        module.visit_item(item);
    }

    fn module(&mut self, path: &[String]) -> &mut Module {
        self.modules.entry(path.to_vec()).or_default()
    }
}

fn is_for_tests(attribute: &Attribute) -> bool {
    let Ok(list) = attribute.meta.require_list() else { return false };
    let condition = list.tokens.to_string().replace(' ', "");
    list.path.is_ident("cfg") && (condition == "test" || condition.starts_with("all(test,"))
}

fn name_of(item: &Item) -> Option<String> {
    let ident = match item {
        Item::Const(item) => &item.ident,
        Item::Enum(item) => &item.ident,
        Item::Fn(item) => &item.sig.ident,
        Item::Macro(item) => item.ident.as_ref()?,
        Item::Static(item) => &item.ident,
        Item::Struct(item) => &item.ident,
        Item::Trait(item) => &item.ident,
        Item::Type(item) => &item.ident,
        Item::Union(item) => &item.ident,
        _ => return None,
    };
    Some(ident.to_string())
}

fn words(tokens: TokenStream) -> Vec<String> {
    let of = |token| match token {
        TokenTree::Ident(word) => vec![word.to_string()],
        TokenTree::Group(group) => words(group.stream()),
        _ => Vec::new(),
    };
    tokens.into_iter().flat_map(of).collect()
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        if item.leading_colon.is_none() {
            self.import(&[], &item.tree, !matches!(item.vis, Visibility::Inherited));
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.leading_colon.is_none() {
            self.mentions.insert(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        }
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.visit_path(&call.path);
        self.scan(&[], call.tokens.clone());
    }

    // `pub(in path)` and `#[doc = …]` name no item.
    fn visit_visibility(&mut self, _: &Visibility) {}
    fn visit_attribute(&mut self, _: &Attribute) {}
}

impl Module {
    fn import(&mut self, prefix: &[String], tree: &UseTree, is_reexport: bool) {
        let with =
            |last: &syn::Ident| if last == "self" { prefix.to_vec() } else { [prefix, &[last.to_string()]].concat() };
        let (name, path) = match tree {
            UseTree::Path(tree) => {
                return self.import(&[prefix, &[tree.ident.to_string()]].concat(), &tree.tree, is_reexport);
            }
            UseTree::Group(group) => return group.items.iter().for_each(|tree| self.import(prefix, tree, is_reexport)),
            UseTree::Name(tree) => (with(&tree.ident).pop(), with(&tree.ident)),
            UseTree::Rename(tree) => (Some(tree.rename.to_string()), with(&tree.ident)),
            UseTree::Glob(_) => (None, prefix.to_vec()),
        };
        self.imports.push(Import { name, path, is_reexport });
    }

    /// Finds the paths among a macro's tokens. `prefix` is what stands before the braces of `prefix::{…}`.
    fn scan(&mut self, prefix: &[String], tokens: TokenStream) {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let is = |at: usize, mark| matches!(tokens.get(at), Some(TokenTree::Punct(it)) if it.as_char() == mark);
        let is_separator = |at: usize| {
            is(at, ':')
                && is(at + 1, ':')
                && matches!(&tokens[at], TokenTree::Punct(it) if it.spacing() == Spacing::Joint)
        };
        let (mut path, mut is_foreign) = (prefix.to_vec(), false);
        for (at, token) in tokens.iter().enumerate() {
            let goes_on = at >= 2 && is_separator(at - 2);
            if !goes_on && !matches!(token, TokenTree::Punct(_)) {
                (path, is_foreign) = (prefix.to_vec(), false);
            }
            match token {
                TokenTree::Ident(word) => {
                    // A field, a lifetime, a variable of the macro, or the start of `::other_crate`.
                    let is_marked = at > 0 && ['.', '\'', '$', '#'].into_iter().any(|mark| is(at - 1, mark));
                    is_foreign |= (is_marked && word != "crate" && word != "super") || (goes_on && path.is_empty());
                    path.push(word.to_string());
                    let has_more = is_separator(at + 1) && matches!(tokens.get(at + 3), Some(TokenTree::Ident(_)));
                    if !has_more && !is_foreign {
                        self.mentions.insert(path.clone());
                    }
                }
                TokenTree::Group(group) if goes_on && group.delimiter() == Delimiter::Brace => {
                    self.scan(&path, group.stream())
                }
                TokenTree::Group(group) => self.scan(&[], group.stream()),
                TokenTree::Punct(mark) if mark.as_char() != ':' => (path, is_foreign) = (prefix.to_vec(), false),
                _ => {}
            }
        }
    }
}
