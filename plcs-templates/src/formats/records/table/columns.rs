//! Where each column's cell goes in a record. Rows that name the same templates and blocks share a map.

use std::collections::{BTreeMap, HashMap};

use plcs_psm::suggest::nearest;

use super::grid::Row;
use super::header::{DIRECTIVES, Words, block_named, fold, template_named, without_note};
use crate::api::Registry;
use crate::formats::records::cell_type::{CellType, usual_shape};
use crate::formats::terms::Step;
use crate::runtime::definition::Shape;
use crate::runtime::definition::Type;
use crate::runtime::instances::MAX_NESTING;
use crate::runtime::messages::quoted;

pub(super) struct ColumnMap {
    pub root: Branch,
    /// Each column that has a place, and how its cells are read. The others are in `unknown`.
    pub cell_types: HashMap<u32, CellType, foldhash::fast::FixedState>,
    /// Each column that is no property of these rows, and what to say of it.
    pub unknown: HashMap<u32, String>,
}

/// A value in a record, or the record itself.
#[derive(Default)]
pub(super) struct Branch {
    /// The columns that give the whole value. A row may fill only one.
    pub columns: Vec<u32>,
    pub cell_type: CellType,
    /// What the value is an instance of, if it may have properties and that is known.
    pub shape: Option<Shape>,
    pub members: Vec<(&'static str, Branch)>,
    pub items: BTreeMap<u32, Branch>,
}

/// What a branch stands for.
#[derive(Clone, Copy)]
enum Holder {
    Record,
    Value(Type),
}

/// One step of a header's path: a member, and for a list the item.
struct PathStep {
    name: &'static str,
    item: Option<u32>,
    /// `None` for a word of the record format, such as `ref`.
    property: Option<Step>,
    shape: Option<Shape>,
}

/// What is wrong with a header, and the path that it most likely meant.
struct UnknownHeader {
    complaint: String,
    guess: Option<Vec<PathStep>>,
}

/// Whether a column may name the template or the block of a record, and so decide its row's map.
pub(super) fn names_shape(header: &str) -> bool {
    let folded = fold(header);
    folded.ends_with("template") || folded.ends_with("block")
}

impl ColumnMap {
    /// `shape` is the record's if `row` names none. The headers that [`names_shape`] come first, outermost first.
    pub fn new(headers: &[(u32, String)], row: Row<'_>, shape: Option<Shape>, registry: &Registry) -> Self {
        let root = Branch { shape, ..Branch::default() };
        let mut map = Self { root, cell_types: HashMap::default(), unknown: HashMap::new() };
        let mut guesses = Vec::new();
        for (column, header) in headers {
            match map.resolve(header).map_err(|unknown| map.annotated(header).unwrap_or(unknown)) {
                Ok(path) => map.place(*column, &path, row, registry),
                Err(UnknownHeader { complaint, guess }) => {
                    map.unknown.insert(*column, complaint);
                    let is_value = |path: &Vec<PathStep>| path.last().is_some_and(|last| !names_shape(last.name));
                    guesses.extend(guess.filter(is_value).map(|path| (*column, path)));
                }
            }
        }
        // The misspelling is an error already. Reading the column as it was meant spares each row one of its own.
        for (column, path) in guesses {
            let branch = map.root.make(&path);
            if branch.columns.is_empty() && branch.members.is_empty() {
                map.place(column, &path, row, registry);
            }
        }
        map
    }

    /// For a header that would be right without its note. A unit or a zone there would change what the cells mean.
    fn annotated(&self, header: &str) -> Option<UnknownHeader> {
        let (stem, note) = without_note(header)?;
        let complaint = format!("the note {} after its name is not read; take that out of the header", quoted(note));
        Some(UnknownHeader { complaint, guess: Some(self.resolve(stem).ok()?) })
    }

    /// The path that a header names.
    fn resolve(&self, header: &str) -> Result<Vec<PathStep>, UnknownHeader> {
        let refuse = |complaint| Err(UnknownHeader { complaint, guess: None });
        let (mut words, mut path, mut complaint) = (Words::new(header), Vec::<PathStep>::new(), None);
        let (mut branch, mut holder, mut shape) = (Some(&self.root), Holder::Record, self.root.shape);
        while !words.is_empty() || path.is_empty() {
            if path.len() * 2 >= MAX_NESTING {
                return refuse("its path is too deep; give the inner records rows of their own, with keys".into());
            }
            let members = holder.members(shape);
            let spelled = |name: &str| {
                let folded = fold(name);
                let exact = members.iter().find(|it| it.0 == name);
                exact.or_else(|| members.iter().find(|it| fold(it.0) == folded))
            };
            let (&(name, is_many, ty), rest) = match words.names().find_map(|(it, rest)| Some((spelled(it)?, rest))) {
                Some(found) => found,
                None => {
                    let (typed, rest) = words.step();
                    let meant = nearest(typed, members.iter().map(|it| it.0).filter(|&it| it != DIRECTIVES));
                    let first = complaint.take().unwrap_or_else(|| no_such_member(typed, meant, holder, shape, &path));
                    let Some(member) = meant.and_then(spelled) else { return refuse(first) };
                    complaint = Some(first);
                    (member, rest)
                }
            };
            let item;
            (item, words) = rest.number().map_or((is_many.then_some(1), rest), |(number, rest)| (Some(number), rest));
            if item == Some(0) {
                return refuse("items are numbered from 1".into());
            }
            // A single value is also item 1.
            let item = item.filter(|&number| is_many || number > 1);
            branch = branch.and_then(|branch| branch.member(name));
            branch = item.map_or(branch, |number| branch?.items.get(&number));
            let property = shape.and_then(|owner| Some((owner, owner.field(name)?)));
            (holder, shape) = (Holder::Value(ty), branch.and_then(|branch| branch.shape).or_else(|| usual_shape(ty)));
            if item.is_some() && !is_many {
                return refuse(format!("{name} takes only one value"));
            }
            path.push(PathStep { name, item, property, shape });
        }
        match complaint {
            None => Ok(path),
            Some(complaint) => Err(UnknownHeader { complaint, guess: Some(path) }),
        }
    }

    fn place(&mut self, column: u32, path: &[PathStep], row: Row<'_>, registry: &Registry) {
        let Some((last, outer)) = path.split_last() else { return };
        let steps: Option<Vec<_>> = path.iter().map(|step| step.property).collect();
        let mut cell_type = CellType::at(&steps.unwrap_or_default());
        self.root.make(path).columns.push(column);
        if last.name == DIRECTIVES {
            cell_type = CellType::Members;
        } else if matches!(last.name, "template" | "block") {
            let name = row.get(column).map(|cell| cell.text().unwrap_or_default());
            let named = name.and_then(|name| match last.name {
                "template" => template_named(registry, name).map(Shape::Template),
                _ => block_named(name).map(Shape::Block),
            });
            cell_type = CellType::Name(named.map(Shape::name));
            if name.is_some() {
                self.root.make(outer).shape = named;
            }
        }
        self.root.make(path).cell_type = cell_type.clone();
        self.cell_types.insert(column, cell_type);
    }
}

impl Branch {
    pub fn member(&self, name: &str) -> Option<&Self> {
        self.members.iter().find(|(known, _)| *known == name).map(|(_, branch)| branch)
    }

    /// The first column at or under it that `row` fills.
    pub fn filled_column(&self, row: Row<'_>) -> Option<u32> {
        let own = self.columns.iter().copied().find(|&column| row.get(column).is_some());
        let mut inner = self.members.iter().map(|(_, branch)| branch).chain(self.items.values());
        own.or_else(|| inner.find_map(|branch| branch.filled_column(row)))
    }

    fn make(&mut self, path: &[PathStep]) -> &mut Self {
        path.iter().fold(self, |branch, step| {
            let new = || Self { shape: step.shape, ..Self::default() };
            let index = branch.members.iter().position(|(name, _)| *name == step.name).unwrap_or_else(|| {
                branch.members.push((step.name, new()));
                branch.members.len() - 1
            });
            let mut inner = &mut branch.members[index].1;
            if let Some(number) = step.item {
                inner = inner.items.entry(number).or_insert_with(new);
            }

            inner
        })
    }
}

impl Holder {
    /// The name of each member that it may have, whether that is a list, and its type.
    fn members(self, shape: Option<Shape>) -> Vec<(&'static str, bool, Type)> {
        let is_text = |shape: Shape| shape.shorthand().is_some_and(|field| matches!(field.ty, Type::LocalizedString));
        let words: &[_] = match self {
            Self::Record => &["template", "block", "key"],
            Self::Value(Type::Template(_)) if shape.is_some_and(is_text) => {
                &["template", "block", "ref", "port", "text", "lang"]
            }
            Self::Value(Type::Template(_) | Type::Blocks(..)) => &["template", "block", "ref", "port"],
            Self::Value(Type::LocalizedString) => &["text", "lang"],
            Self::Value(_) => &[],
        };
        let fields = shape.map_or(&[][..], Shape::fields).iter().map(|it| (it.name, it.count.is_many(), it.ty));
        fields.chain(words.iter().chain([&DIRECTIVES]).map(|&word| (word, false, Type::String))).collect()
    }
}

fn no_such_member(typed: &str, meant: Option<&str>, holder: Holder, shape: Option<Shape>, path: &[PathStep]) -> String {
    let outer: Vec<_> =
        path.iter().map(|it| it.item.map_or(it.name.into(), |at| format!("{}.{at}", it.name))).collect();
    let outer = outer.join(".");
    let fact = match (shape, holder) {
        (Some(shape), _) => format!("{} has no property {}", shape.name(), quoted(typed)),
        (None, Holder::Value(ty @ Type::Blocks(..))) => {
            let name = ty.name();
            return format!(
                "{outer} may be any {name}, so the row must say which in {outer}.template or {outer}.block"
            );
        }
        (None, _) => format!("{outer} has no property {}", quoted(typed)),
    };
    meant.map_or_else(
        || format!("{fact}; --ignore-column leaves it out"),
        |meant| format!("{fact}; did you mean {meant}?"),
    )
}
