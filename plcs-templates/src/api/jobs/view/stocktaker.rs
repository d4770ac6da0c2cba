//! Gives each instance a row, and turns each reference into a link to one.

use foldhash::HashMap;
use plcs_psm::raw::{Id, Packed, Places, Term};

use super::inventory::{Inventory, Item, Row, RowIndex};
use super::measure::{self, Measure, MeasureKey};
use crate::runtime::definition::Shape;
use crate::runtime::instances::{Entry, InstanceId, Value};
use crate::runtime::recognise::{Resolver, Within};

pub(super) struct Stocktaker<'a> {
    pub resolver: Resolver<'a>,
    places: &'a Places,
    inventory: Inventory,
    /// What each row is made from. An inline instance comes with the place where it is given.
    sources: Vec<(InstanceId, Within)>,
    rows: HashMap<InstanceId, RowIndex>,
    /// By object, the row that stands for it.
    claims: Vec<Option<RowIndex>>,
    /// The counted instance of a template at an anchor, or `None` if there are several.
    only_at: HashMap<(&'static str, Id), Option<RowIndex>>,
    /// The first row that has the values of a lender's field.
    borrowers: HashMap<(InstanceId, u16), RowIndex>,
    terms: HashMap<Term, usize>,
    measures: HashMap<MeasureKey, usize>,
}

impl<'a> Stocktaker<'a> {
    /// The instances are kept ones, outermost templates first.
    pub fn new(resolver: Resolver<'a>, places: &'a Places, instances: &[InstanceId]) -> Self {
        let found = &resolver.recogniser;
        let (mut claims, mut only_at) = (vec![None; found.graph.len()], HashMap::default());
        for (row, &instance) in (0..).zip(instances) {
            let it = &found.store[instance];
            let is_own = |port: u16| it.template().is_some_and(|it| it.plan().is_own_port(port));
            for id in (0..).zip(found.store.ports(instance)).filter_map(|(port, id)| id.filter(|_| is_own(port))) {
                claims[id.index()].get_or_insert(row);
            }
            only_at.entry((it.shape.name(), found.anchor(instance))).and_modify(|it| *it = None).or_insert(Some(row));
        }
        // An object on a port has a better claimant than one that merely starts from it.
        for (row, &instance) in (0..).zip(instances) {
            claims[found.anchor(instance).index()].get_or_insert(row);
        }
        let mut this = Self {
            resolver,
            places,
            inventory: Inventory { counted: instances.len(), ..Inventory::default() },
            sources: instances.iter().map(|&it| (it, None)).collect(),
            rows: instances.iter().copied().zip(0..).collect(),
            claims,
            only_at,
            borrowers: HashMap::default(),
            terms: HashMap::default(),
            measures: HashMap::default(),
        };
        (0..).zip(instances).for_each(|(row, &instance)| this.cede_to_the_whole(row, instance));
        this
    }

    /// A link to a document of several versions must not name the first, so the whole gets a row of its own.
    fn cede_to_the_whole(&mut self, row: RowIndex, instance: InstanceId) {
        for port in 0..self.resolver.recogniser.store.ports(instance).len() as u16 {
            let found = &self.resolver.recogniser;
            let claimed = found.world().port(instance, port).filter(|id| self.claims[id.index()] == Some(row));
            if let Some((id, whole)) = claimed.zip(found.versionless(instance, port)) {
                self.claims[id.index()] = Some(self.row_of(whole, None));
            }
        }
    }

    /// Writes every row. One that turns up on the way waits its turn, so a chain of any length needs no stack.
    pub fn take(&mut self) -> Inventory {
        while let Some(&(instance, within)) = self.sources.get(self.inventory.rows.len()) {
            let row = self.row(instance, within);
            self.inventory.rows.push(row);
        }
        std::mem::take(&mut self.inventory)
    }

    /// The row that stands for an object, or else for the nearest object that it is written inside.
    pub fn row_around(&self, id: Id) -> Option<RowIndex> {
        let graph = self.resolver.recogniser.graph;
        graph.outwards(id).find_map(|id| self.claims[id.index()])
    }

    fn row(&mut self, instance: InstanceId, within: Within) -> Row {
        let (found, row) = (&self.resolver.recogniser, self.inventory.rows.len() as RowIndex);
        let it = &found.store[instance];
        let (shape, is_identified, line) = (it.shape, it.is_identified, self.places.position(found.anchor(instance)).0);
        let column = |field: u16| shape.fields().iter().position(|it| it.index == field);

        let count = found.store.entries(instance).len();
        let (mut items, mut entries) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let mut take = |run: &[Entry]| {
            let (field, holder) = (run[0].field, found.store.holder(instance, run[0].field));
            let first = if holder == instance { row } else { *self.borrowers.entry((holder, field)).or_insert(row) };
            if first == row {
                entries.extend_from_slice(run);
            } else {
                items.extend(column(field).map(|column| (column, Item::SameAs(first))));
            }
        };
        // The default role and context of every identifier would bury the identifiers.
        match within {
            Some(_) => found.stated(instance, within, Value::is_scalar).for_each(&mut take),
            None => found.store.runs(instance).for_each(&mut take),
        }
        for (port, id) in
            found.store.ports(instance).iter().enumerate().filter(|_| within.is_none() && shape.template().is_some())
        {
            let other = id.and_then(|id| self.claims[id.index()]).filter(|&other| other != row);
            items.extend(other.map(|other| (shape.fields().len() + port, Item::Link(other))));
        }
        for entry in entries {
            items.extend(column(entry.field).map(|column| (column, self.item(instance, entry))));
        }
        items.sort_by_key(|&(column, _)| column);
        Row { table: self.table(shape), line, is_inline: within.is_some(), is_identified, items }
    }

    fn table(&mut self, shape: Shape) -> usize {
        let tables = &mut self.inventory.tables;
        tables.iter().rposition(|&it| it == shape).unwrap_or_else(|| {
            tables.push(shape);
            tables.len() - 1
        })
    }

    fn item(&mut self, holder: InstanceId, entry: Entry) -> Item {
        let found = &self.resolver.recogniser;
        let text = |symbol| found.graph.text(symbol);
        match entry.value {
            Value::Text(it) | Value::Localized(it, None) => Item::Text(text(it).into()),
            Value::Localized(it, Some(language)) => Item::Localized(Box::new((text(it).into(), text(language).into()))),
            Value::Real(Packed(value)) => Item::Real(value, self.measure(entry)),
            Value::Integer(Packed(value)) => Item::Integer(value, self.measure(entry)),
            Value::Boolean(value) => Item::Boolean(value),
            Value::Term(term, _) => Item::Term(*self.terms.entry(term).or_insert_with(|| {
                self.inventory.terms.push(found.terms.compact(term));
                self.inventory.terms.len() - 1
            })),
            Value::Instance(inner, _) => {
                let is_inline = found.is_inline(inner) || found.store[inner].template().is_none();
                Item::Link(self.row_of(inner, is_inline.then_some((holder, entry.field))))
            }
            Value::Object(id) => self.object(id, holder, entry),
            Value::Draft(_) => Item::Text(found.world().show(entry.value).into()),
        }
    }

    fn object(&mut self, id: Id, holder: InstanceId, entry: Entry) -> Item {
        if let Some(row) = self.claims[id.index()] {
            return Item::Link(row);
        }
        match self.resolver.standalone(entry).and_then(Value::instance) {
            Some(inner) => Item::Link(self.row_of(inner, entry.is_owned.then_some((holder, entry.field)))),
            None => {
                let (shown, line) = (self.resolver.recogniser.world().show(entry.value), self.places.position(id).0);
                Item::Text(format!("{shown} (see line {line} of the file)").into())
            }
        }
    }

    /// An instance that is seen without its version, say, is still the one that was counted there.
    fn row_of(&mut self, instance: InstanceId, within: Within) -> RowIndex {
        let found = &self.resolver.recogniser;
        *self.rows.entry(instance).or_insert_with(|| {
            let place = (found.store[instance].shape.name(), found.anchor(instance));
            self.only_at.get(&place).copied().flatten().unwrap_or_else(|| {
                self.sources.push((instance, within));
                self.sources.len() as RowIndex - 1
            })
        })
    }

    fn measure(&mut self, entry: Entry) -> usize {
        let world = self.resolver.recogniser.world();
        let key = measure::key_of(world, entry.origin.object());
        *self.measures.entry(key).or_insert_with(|| {
            self.inventory.measures.push(Measure::new(world, key));
            self.inventory.measures.len() - 1
        })
    }
}
