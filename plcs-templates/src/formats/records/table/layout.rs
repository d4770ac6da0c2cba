//! Where each column's cell goes in a record. Rows that name the same templates and blocks share a layout.

use std::collections::{BTreeMap, HashMap};

use plcs_psm::suggest::nearest;

use super::grid::Row;
use super::header::{Words, block_named, fold, template_named};
use crate::Registry;
use crate::definition::Type;
use crate::records::Shape;
use crate::records::raw::MAX_DEPTH;

pub(super) struct Layout {
    pub root: Node,
    /// Each column that has a place, and how its cells are read. The others are in `unknown`.
    pub kinds: HashMap<u32, Kind, foldhash::fast::FixedState>,
    /// Each column that is no property of these rows, and what to say of it.
    pub unknown: HashMap<u32, String>,
}

/// A value in a record, or the record itself.
#[derive(Default)]
pub(super) struct Node {
    /// The columns that give the whole value. A row may fill only one.
    pub columns: Vec<u32>,
    pub kind: Kind,
    /// What the value is an instance of, if it may have properties and that is known.
    pub shape: Option<Shape>,
    pub members: Vec<(&'static str, Node)>,
    pub items: BTreeMap<u32, Node>,
}

/// How a cell is read.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Kind {
    #[default]
    Text,
    Real,
    Integer,
    Boolean,
    Date,
    /// The name of a template or a block, and its proper spelling if it is known.
    Name(Option<&'static str>),
}

/// What a node may hold.
#[derive(Clone, Copy)]
enum Slot {
    Record,
    Value(Type),
}

/// One step of a header's path: a member, and for a list the item.
struct Step {
    name: &'static str,
    item: Option<u32>,
    ty: Type,
    shape: Option<Shape>,
}

/// Whether a column may name the template or the block of a record, and so decide its row's layout.
pub(super) fn names_shape(header: &str) -> bool {
    let folded = fold(header);
    folded.ends_with("template") || folded.ends_with("block")
}

impl Layout {
    /// `shape` is the record's if `row` names none. The headers that [`names_shape`] come first, outermost first.
    pub fn new(headers: &[(u32, String)], row: Row<'_>, shape: Option<Shape>, registry: &Registry) -> Self {
        let root = Node { shape, ..Node::default() };
        let mut layout = Self { root, kinds: HashMap::default(), unknown: HashMap::new() };
        let mut guesses = Vec::new();
        for (column, header) in headers {
            match layout.resolve(header) {
                (Some(path), None) => layout.place(*column, &path, row, registry),
                (guess, complaint) => {
                    layout.unknown.insert(*column, complaint.unwrap_or_default());
                    let is_value = |path: &Vec<Step>| path.last().is_some_and(|last| !names_shape(last.name));
                    guesses.extend(guess.filter(is_value).map(|path| (*column, path)));
                }
            }
        }
        // The misspelling is an error already. Reading the column as it was meant spares each row one of its own.
        for (column, path) in guesses {
            let node = layout.root.make(&path);
            if node.columns.is_empty() && node.members.is_empty() {
                layout.place(column, &path, row, registry);
            }
        }
        layout
    }

    /// The path that a header names or most likely meant, and what is wrong with it.
    fn resolve(&self, header: &str) -> (Option<Vec<Step>>, Option<String>) {
        let (mut words, mut path, mut complaint) = (Words::new(header), Vec::<Step>::new(), None);
        let (mut node, mut slot, mut shape) = (Some(&self.root), Slot::Record, self.root.shape);
        while !words.is_empty() || path.is_empty() {
            if path.len() * 2 >= MAX_DEPTH {
                return (
                    None,
                    Some("its path is too deep; give the inner records rows of their own, with keys".into()),
                );
            }
            let members = slot.members(shape);
            let spelled = |name: &str| {
                let folded = fold(name);
                let exact = members.iter().find(|it| it.0 == name);
                exact.or_else(|| members.iter().find(|it| fold(it.0) == folded))
            };
            let (&(name, is_many, ty), rest) = match words.names().find_map(|(it, rest)| Some((spelled(it)?, rest))) {
                Some(found) => found,
                None => {
                    let (typed, rest) = words.step();
                    let meant = nearest(typed, members.iter().map(|it| it.0));
                    complaint.get_or_insert_with(|| no_such_member(typed, meant, slot, shape, &path));
                    let Some(member) = meant.and_then(spelled) else { return (None, complaint) };
                    (member, rest)
                }
            };
            let item;
            (item, words) = rest.number().map_or((is_many.then_some(1), rest), |(number, rest)| (Some(number), rest));
            if item == Some(0) {
                return (None, Some("items are numbered from 1".into()));
            }
            // A single value is also item 1.
            let item = item.filter(|&number| is_many || number > 1);
            node = node.and_then(|node| node.member(name));
            node = item.map_or(node, |number| node?.items.get(&number));
            (slot, shape) = (Slot::Value(ty), node.and_then(|node| node.shape).or_else(|| usual_shape(ty)));
            if item.is_some() && !is_many {
                return (None, Some(format!("{name} takes only one value")));
            }
            path.push(Step { name, item, ty, shape });
        }
        (Some(path), complaint)
    }

    fn place(&mut self, column: u32, path: &[Step], row: Row<'_>, registry: &Registry) {
        let Some((last, outer)) = path.split_last() else { return };
        let mut kind = kind_of(last.ty);
        self.root.make(path).columns.push(column);
        if matches!(last.name, "template" | "block") {
            let name = row.get(column).map(|cell| cell.text().unwrap_or_default());
            let named = name.and_then(|name| match last.name {
                "template" => template_named(registry, name).map(Shape::Template),
                _ => block_named(name).map(Shape::Block),
            });
            kind = Kind::Name(named.map(Shape::name));
            if name.is_some() {
                self.root.make(outer).shape = named;
            }
        }
        self.root.make(path).kind = kind;
        self.kinds.insert(column, kind);
    }
}

impl Node {
    pub fn member(&self, name: &str) -> Option<&Self> {
        self.members.iter().find(|(known, _)| *known == name).map(|(_, node)| node)
    }

    /// The first column at or under it that `row` fills.
    pub fn filled_column(&self, row: Row<'_>) -> Option<u32> {
        let own = self.columns.iter().copied().find(|&column| row.get(column).is_some());
        let mut inner = self.members.iter().map(|(_, node)| node).chain(self.items.values());
        own.or_else(|| inner.find_map(|node| node.filled_column(row)))
    }

    fn make(&mut self, path: &[Step]) -> &mut Self {
        path.iter().fold(self, |node, step| {
            let new = || Self { shape: step.shape, ..Self::default() };
            let index = node.members.iter().position(|(name, _)| *name == step.name).unwrap_or_else(|| {
                node.members.push((step.name, new()));
                node.members.len() - 1
            });
            let mut inner = &mut node.members[index].1;
            if let Some(number) = step.item {
                inner = inner.items.entry(number).or_insert_with(new);
            }

            inner
        })
    }
}

impl Slot {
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
        fields.chain(words.iter().map(|&word| (word, false, Type::String))).collect()
    }
}

/// What an inline record is if it does not say.
fn usual_shape(ty: Type) -> Option<Shape> {
    match ty {
        Type::Template(template) => Some(Shape::Template(template)),
        Type::Blocks(_, blocks) => {
            let mut tops = blocks.tops();
            tops.next().filter(|only| tops.next().is_none() && !only.is_abstract()).map(Shape::Block)
        }
        _ => None,
    }
}

fn kind_of(mut ty: Type) -> Kind {
    // Bounded, as a template's shorthand may lead back to that template.
    for _ in 0..MAX_DEPTH {
        match ty {
            Type::Real => return Kind::Real,
            Type::Integer => return Kind::Integer,
            Type::Boolean => return Kind::Boolean,
            Type::DateTimeString => return Kind::Date,
            Type::Template(template) => match Shape::Template(template).shorthand() {
                Some(field) => ty = field.ty,
                None => break,
            },
            _ => break,
        }
    }
    Kind::Text
}

fn no_such_member(typed: &str, meant: Option<&str>, slot: Slot, shape: Option<Shape>, path: &[Step]) -> String {
    let outer: Vec<_> =
        path.iter().map(|it| it.item.map_or(it.name.into(), |at| format!("{}.{at}", it.name))).collect();
    let outer = outer.join(".");
    let fact = match (shape, slot) {
        (Some(shape), _) => format!("{} has no property {typed:?}", shape.name()),
        (None, Slot::Value(Type::Blocks(name, _))) => {
            return format!(
                "{outer} may be any {name}, so the row must say which in {outer}.template or {outer}.block"
            );
        }
        (None, _) => format!("{outer} has no property {typed:?}"),
    };
    meant.map_or_else(
        || format!("{fact}; --ignore-column leaves it out"),
        |meant| format!("{fact}; did you mean {meant}?"),
    )
}
