//! Follows each path to the module that defines what it names.

use std::collections::BTreeSet;
use std::fmt;

use crate::source::{Crate, Path};

/// A path in one module to something in another.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Edge {
    pub from: Path,
    pub to: Path,
    pub file: String,
    /// Where what it names is defined, from the root.
    pub item: String,
    pub is_reexport: bool,
}

impl fmt::Display for Edge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} uses {}", self.file, self.item)
    }
}

struct Target {
    module: Path,
    /// `None` for the module itself.
    item: Option<String>,
}

/// A module and a function may share a name, so a path's place says which it means.
#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Module,
    Item,
}

pub fn of(source: &Crate) -> Vec<Edge> {
    let mut edges = BTreeSet::new();
    for (from, module) in &source.modules {
        let mut resolver = Resolver { source, pending: Vec::new() };
        let imports = module.imports.iter().map(|import| {
            (&import.path, if import.name.is_some() { Wanted::Item } else { Wanted::Module }, import.is_reexport, true)
        });
        // In code, a lone word that is also a module's name is a variable.
        let mentions = module.mentions.iter().map(|path| (path, Wanted::Item, false, path.len() > 1));
        for (path, wanted, is_reexport, may_be_module) in imports.chain(mentions) {
            let Some(Target { module: to, item }) = resolver.path(from, path, wanted) else { continue };
            // To name a module that one is inside is not yet to use anything in it.
            let counts = if item.is_some() { to != *from } else { may_be_module && !from.starts_with(&to) };
            if counts {
                let item = to.iter().cloned().chain(item).collect::<Vec<_>>().join("::");
                edges.insert(Edge { from: from.clone(), to, file: module.file.clone(), item, is_reexport });
            }
        }
    }
    edges.into_iter().collect()
}

struct Resolver<'a> {
    source: &'a Crate,
    /// The look-ups under way, as imports can lead back to themselves.
    pending: Vec<(Path, String)>,
}

impl Resolver<'_> {
    /// `None` for a local name, and for anything in another crate.
    fn path(&mut self, from: &[String], path: &[String], wanted: Wanted) -> Option<Target> {
        let mut module = from.to_vec();
        for (at, name) in path.iter().enumerate() {
            match name.as_str() {
                "crate" => module.clear(),
                "self" => {}
                "super" => drop(module.pop()?),
                _ => {
                    let wanted = if at + 1 < path.len() { Wanted::Module } else { wanted };
                    let target = match self.name(&module, name, wanted) {
                        Some(found) => found?,
                        None if at == 0 => return None,
                        None => Target { module: self.maker(module, name), item: Some(name.clone()) },
                    };
                    if target.item.is_some() {
                        return Some(target);
                    }
                    module = target.module;
                }
            }
        }
        Some(Target { module, item: None })
    }

    /// `None` if the module has no such name, and `Some(None)` if it has it from another crate.
    fn name(&mut self, path: &Path, name: &str, wanted: Wanted) -> Option<Option<Target>> {
        let module = &self.source.modules[path];
        let child = [path, &[name.to_owned()][..]].concat();
        let child = self.source.modules.contains_key(&child).then_some(Target { module: child, item: None });
        if child.is_some() && wanted == Wanted::Module {
            return Some(child);
        }
        if module.defined.contains(name) {
            return Some(Some(Target { module: path.clone(), item: Some(name.to_owned()) }));
        }
        let key = (path.clone(), name.to_owned());
        if self.pending.contains(&key) {
            return child.map(Some);
        }
        self.pending.push(key);
        let found = match module.imports.iter().find(|import| import.name.as_deref() == Some(name)) {
            Some(import) => Some(self.path(path, &import.path, wanted)),
            None if child.is_some() => Some(child),
            None => self.globs(path).iter().find_map(|glob| self.name(glob, name, wanted)),
        };
        self.pending.pop();
        found
    }

    /// The modules from which this one imports everything.
    fn globs(&mut self, path: &Path) -> Vec<Path> {
        let key = (path.clone(), "*".to_owned());
        if self.pending.contains(&key) {
            return Vec::new();
        }
        self.pending.push(key);
        let globs = self.source.modules[path].imports.iter().filter(|import| import.name.is_none());
        let targets = globs.filter_map(|glob| self.path(path, &glob.path, Wanted::Module));
        let modules = targets.filter(|target| target.item.is_none()).map(|target| target.module).collect();
        self.pending.pop();
        modules
    }

    /// Where a name that no item has must come from: the nearest macro that is given it, or else the module itself.
    fn maker(&mut self, path: Path, name: &str) -> Path {
        let (mut reached, mut next) = (vec![path], 0);
        while let Some(path) = reached.get(next).cloned() {
            if self.source.modules[&path].maybe_defined.contains(name) {
                return path;
            }
            let new: Vec<_> = self.globs(&path).into_iter().filter(|glob| !reached.contains(glob)).collect();
            reached.extend(new);
            next += 1;
        }
        reached.swap_remove(0)
    }
}
