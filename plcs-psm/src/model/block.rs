//! Blocks, their members and sets of them, resolved from the declarations on first use.
//!
//! The three share a module as each is defined by the others: a block has members, and a member takes a set of blocks.

use std::sync::atomic::AtomicU8;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{LazyLock, OnceLock};

use foldhash::HashMap;

use super::count::Count;
use super::evidence::{PRESUMED_ABSTRACT, expected_targets};
use super::spelling::{lower_first, pascal_case};
use crate::declarations::DOMAINS;
use crate::declarations::notation::{Declaration, Form, MemberDeclaration};

/// One of the model's 480 blocks, or their container.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Block(pub u16);

struct Entry {
    declaration: &'static Declaration,
    supertype: Option<Block>,
    family: BlockSet,
    members: OnceLock<Vec<Member>>,
}

struct Model {
    entries: Vec<Entry>,
    by_name: HashMap<&'static str, Block>,
}

static MODEL: LazyLock<Model> = LazyLock::new(|| {
    let mut declarations: Vec<&Declaration> = DOMAINS.iter().copied().flatten().collect();
    declarations.sort_unstable_by_key(|declaration| declaration.name);
    let by_name: HashMap<_, _> = (0..).zip(&declarations).map(|(index, it)| (it.name, Block(index))).collect();
    let entry = |declaration: &'static Declaration| Entry {
        declaration,
        supertype: by_name.get(declaration.supertype).copied(),
        family: BlockSet::EMPTY,
        members: OnceLock::new(),
    };
    let mut entries: Vec<Entry> = declarations.into_iter().map(entry).collect();
    for &block in by_name.values() {
        let mut ancestor = Some(block);
        while let Some(entry) = ancestor.map(|ancestor| &mut entries[ancestor.index()]) {
            entry.family.insert(block);
            ancestor = entry.supertype;
        }
    }
    Model { entries, by_name }
});

/// The blocks that the stand-in schema makes abstract. The official list is not known.
const ABSTRACT: [&str; 5] =
    ["AssignmentObject", "AssociationObject", "RelationshipObject", "PropertyValue", "ValueWithUnit"];

/// The names by which an object refers to its owner, and the blocks that have each.
const OWNER_FIELDS: [(&str, &[&str]); 4] = [
    ("assignedTo", &["AssignmentObject"]),
    ("relating", &["RelationshipObject"]),
    ("versionOf", &["ProductVersion", "SchemeVersion", "TaskMethodVersion"]),
    ("viewDefinitionOf", &["ProductViewDefinition"]),
];

impl Block {
    /// How many blocks there are, with the [container](Self::container).
    pub const COUNT: usize = 481;

    pub fn named(name: &str) -> Option<Self> {
        MODEL.by_name.get(name).copied()
    }

    /// Every block, in order of name.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..).take(Self::COUNT).map(Self)
    }

    /// `PlcsDataContainer`, whose members are the objects that nothing else owns.
    pub fn container() -> Self {
        static CONTAINER: LazyLock<Block> = LazyLock::new(|| MODEL.by_name["PlcsDataContainer"]);
        *CONTAINER
    }

    pub const fn index(self) -> usize {
        self.0 as usize
    }

    fn entry(self) -> &'static Entry {
        &MODEL.entries[self.index()]
    }

    pub fn name(self) -> &'static str {
        self.entry().declaration.name
    }

    pub fn supertype(self) -> Option<Self> {
        self.entry().supertype
    }

    /// The name of its supertype, which may be one of the schema's base types and so not a block.
    pub fn supertype_name(self) -> &'static str {
        self.entry().declaration.supertype
    }

    /// The block, then its supertypes.
    pub fn lineage(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |block| block.supertype())
    }

    /// The block and all its subtypes.
    pub fn family(self) -> &'static BlockSet {
        &self.entry().family
    }

    pub fn is_a(self, other: Self) -> bool {
        other.family().contains(self)
    }

    /// Whether only its subtypes can be instantiated.
    pub fn is_abstract(self) -> bool {
        ABSTRACT.contains(&self.name()) || self == Self::container()
    }

    /// Whether it is probably abstract. An object of it is still taken.
    pub fn is_presumed_abstract(self) -> bool {
        PRESUMED_ABSTRACT.contains(&self.name())
    }

    /// Whether its objects need no owner, as the container lists this very block.
    pub fn is_root(self) -> bool {
        static ROOTS: LazyLock<BlockSet> = LazyLock::new(|| {
            let mut roots = BlockSet::EMPTY;
            let listed = Block::container().entry().declaration.nested.split_ascii_whitespace();
            listed.filter_map(Block::named).for_each(|block| roots.insert(block));
            roots
        });
        ROOTS.contains(self)
    }

    /// Inherited and own members, in writing order.
    pub fn members(self) -> &'static [Member] {
        let entry = self.entry();
        entry.members.get_or_init(|| {
            let inherited = entry.supertype.map_or(&[][..], Self::members);
            let nested: Vec<_> = entry.declaration.nested.split_ascii_whitespace().filter_map(Self::named).collect();
            let mut members = Vec::with_capacity(inherited.len() + entry.declaration.members.len() + nested.len());
            members.extend_from_slice(inherited);
            let mut indices = (0..=u8::MAX).skip(members.len());
            let own = entry.declaration.members.iter().zip(&mut indices);
            members.extend(own.map(|(declaration, index)| Member::declared(self, index, declaration)));
            members.extend(nested.into_iter().zip(indices).map(|(block, index)| Member::nested(index, block)));
            members
        })
    }

    /// The member with this name in bindings and records. Nested members have none: they name their owner.
    pub fn field(self, name: &str) -> Option<&'static Member> {
        self.fields().find(|member| member.field == name)
    }

    /// The members that bindings and records can name.
    pub fn fields(self) -> impl Iterator<Item = &'static Member> {
        self.members().iter().filter(|member| member.form != Form::Nested)
    }

    /// The member in which this block owns a `child`: the most specific nested one, or else the first that holds it.
    pub fn placement(self, child: Self) -> Option<&'static Member> {
        /// For each owner and child: 0 until it is known, 1 for none, and else the member's index plus 2.
        static KNOWN: [[AtomicU8; Block::COUNT]; Block::COUNT] = [const { [const { AtomicU8::new(0) }; _] }; _];
        let known = &KNOWN[self.index()][child.index()];
        if known.load(Relaxed) == 0 {
            known.store(self.find_placement(child).map_or(1, |member| member.index + 2), Relaxed);
        }
        self.members().get(usize::from(known.load(Relaxed).checked_sub(2)?))
    }

    fn find_placement(self, child: Self) -> Option<&'static Member> {
        let members = self.members();
        let nested = |block: Self| members.iter().find(|member| member.form == Form::Nested && member.named == [block]);
        child
            .lineage()
            .find_map(nested)
            .or_else(|| members.iter().find(|member| member.owns() && member.accepts(child)))
    }

    /// What its objects call their owner, such as `assignedTo`.
    pub fn owner_field(self) -> Option<&'static str> {
        let has = |blocks: &[&str]| self.lineage().any(|block| blocks.contains(&block.name()));
        OWNER_FIELDS.iter().find(|(_, blocks)| has(blocks)).map(|&(field, _)| field)
    }

    /// The blocks that can be its [`owner_field`](Self::owner_field).
    pub fn owners(self) -> &'static BlockSet {
        static OWNERS: [OnceLock<BlockSet>; Block::COUNT] = [const { OnceLock::new() }; Block::COUNT];
        OWNERS[self.index()]
            .get_or_init(|| self.lineage().flat_map(|block| DECLARED_IN[block.index()].iter().copied()).collect())
    }
}

/// For each block, those that declare a member which owns it. It is read off the declarations, as resolving every
/// block's members would slow each start.
static DECLARED_IN: LazyLock<Vec<Vec<Block>>> = LazyLock::new(|| {
    let mut declared_in = vec![Vec::new(); Block::COUNT];
    for owner in Block::all().filter(|&block| block != Block::container()) {
        let declaration = owner.entry().declaration;
        let held = declaration.members.iter().filter(|member| member.form == Form::Holds).map(|member| member.types);
        for owned in held.chain(declaration.nested.split_ascii_whitespace()).filter_map(Block::named) {
            declared_in[owned.index()].push(owner);
        }
    }
    declared_in
});

impl std::fmt::Debug for Block {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.name())
    }
}

impl std::fmt::Display for Block {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.name())
    }
}

/// One member of a block.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Member {
    /// Its place in writing order, which is the same in every subtype.
    pub index: u8,
    /// Its name in XML.
    pub name: String,
    /// Its name in bindings and records: the XML name with a lower-case first letter.
    pub field: String,
    /// The name of its accessor on a typed handle. A nested member has none.
    pub accessor: Option<&'static str>,
    pub form: Form,
    pub content: Content,
    /// How many values it takes, whether or not they stand in a wrapper.
    pub count: Count,
    /// The element of each item of a `Holds`, `Values` or `Nested` member.
    pub item: &'static str,
    /// Whether its wrapper is written even when it has no values.
    pub required_wrapper: bool,
    /// The blocks that are expected in it, in the declaration's order. Empty if it takes values, or nothing is known.
    pub named: Vec<Block>,
    expected: BlockSet,
}

/// What a member takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Value(ValueType),
    Objects(BlockSet),
}

/// The type of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueType {
    String,
    LocalizedString,
    DateTime,
    Double,
    Integer,
    Boolean,
}

impl Member {
    /// Whether its objects belong to it, and are written inside it.
    pub fn owns(&self) -> bool {
        matches!(self.form, Form::Holds | Form::Nested)
    }

    /// The blocks that it takes, unless it takes values.
    pub fn targets(&self) -> Option<&BlockSet> {
        match &self.content {
            Content::Objects(blocks) => Some(blocks),
            Content::Value(_) => None,
        }
    }

    /// Its targets or, where it takes any block, the short list outside which one is worth a warning.
    pub fn expected(&self) -> &BlockSet {
        &self.expected
    }

    /// Whether this block is [expected](Self::expected).
    pub fn accepts(&self, block: Block) -> bool {
        self.expected.contains(block)
    }

    fn declared(block: Block, index: u8, declaration: &MemberDeclaration) -> Self {
        let form = declaration.form;
        let pascal = pascal_case(declaration.name);
        let types = expected_targets(block.name(), &pascal).unwrap_or(declaration.types);
        let named: Vec<Block> = types.split_ascii_whitespace().filter_map(Block::named).collect();
        let content = match declaration.types {
            "String" => Content::Value(ValueType::String),
            "LocalizedString" => Content::Value(ValueType::LocalizedString),
            "DateTime" => Content::Value(ValueType::DateTime),
            "Double" => Content::Value(ValueType::Double),
            "Integer" => Content::Value(ValueType::Integer),
            "Boolean" => Content::Value(ValueType::Boolean),
            "Any" => Content::Objects(BlockSet::ALL),
            _ => Content::Objects(named.iter().copied().collect()),
        };
        let field = lower_first(&pascal);
        let count = Count::parse(declaration.count);
        Self {
            index,
            name: if matches!(form, Form::Attribute | Form::AttributeRef) { field.clone() } else { pascal },
            field,
            accessor: Some(declaration.name),
            form,
            content,
            count,
            item: declaration.item.unwrap_or(declaration.types),
            required_wrapper: declaration.required_wrapper,
            expected: if types == "Any" { BlockSet::ALL } else { named.iter().copied().collect() },
            named,
        }
    }

    fn nested(index: u8, block: Block) -> Self {
        Self {
            index,
            name: block.name().to_owned(),
            field: lower_first(block.name()),
            accessor: None,
            form: Form::Nested,
            content: Content::Objects(*block.family()),
            count: Count::ANY,
            item: block.name(),
            required_wrapper: false,
            named: vec![block],
            expected: *block.family(),
        }
    }
}

const BYTES: usize = Block::COUNT.div_ceil(8);

/// A set of blocks. The sets that the model hands out hold the subtypes of each block too.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BlockSet(pub [u8; BYTES]);

impl BlockSet {
    /// No block.
    pub const EMPTY: Self = Self([0; BYTES]);
    /// Every block.
    pub const ALL: Self = {
        let mut bytes = [u8::MAX; BYTES];
        bytes[BYTES - 1] >>= 8 * BYTES - Block::COUNT;
        Self(bytes)
    };

    pub const fn contains(&self, block: Block) -> bool {
        self.0[block.index() / 8] & (1 << (block.index() % 8)) != 0
    }

    pub const fn insert(&mut self, block: Block) {
        self.0[block.index() / 8] |= 1 << (block.index() % 8);
    }

    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i] | other.0[i]))
    }

    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i] & other.0[i]))
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        self.intersection(other) == *self
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::EMPTY
    }

    pub fn iter(&self) -> impl Iterator<Item = Block> + '_ {
        Block::all().filter(|&block| self.contains(block))
    }

    /// The blocks whose supertype is not in the set: the shortest way to name it.
    pub fn tops(&self) -> impl Iterator<Item = Block> + '_ {
        self.iter().filter(|block| !block.supertype().is_some_and(|supertype| self.contains(supertype)))
    }
}

impl Default for BlockSet {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl FromIterator<Block> for BlockSet {
    /// The blocks and all their subtypes.
    fn from_iter<I: IntoIterator<Item = Block>>(blocks: I) -> Self {
        blocks.into_iter().fold(Self::EMPTY, |set, block| set.union(block.family()))
    }
}

impl std::fmt::Debug for BlockSet {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_set().entries(self.tops()).finish()
    }
}
