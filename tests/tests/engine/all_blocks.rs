//! A seeded property test: records over all blocks, with distinct, permuted and repeated values, lose none of them.

use std::collections::BTreeMap;

use plcs_psm::Dataset;
use plcs_psm::model::{Block, Content, Form, Member, ValueType};
use plcs_psm::raw::{MemberValue, Packed};
use serde_json::{Map, Value, json};

use crate::random::Dice;
use crate::support::{build, xml};

/// How many objects there are with each block and each list of values.
type Census = BTreeMap<(Block, String), usize>;

/// What the smallest record of a block is made of.
#[derive(Clone)]
struct Smallest {
    /// A block for each required member that takes objects.
    required: Vec<(&'static Member, Block)>,
}

struct Writer {
    smallest: Vec<Option<Smallest>>,
    /// For each block that can be referred to, the owner that its record names, if it needs one.
    referable: Vec<Option<Option<Block>>>,
    identifiers: usize,
}

fn concrete(member: &Member) -> impl Iterator<Item = Block> {
    member.targets().into_iter().flat_map(|it| it.iter()).filter(|it| !it.is_abstract())
}

fn identifier() -> Block {
    Block::named("Identifier").unwrap()
}

impl Writer {
    /// A block is made only of those that were settled before it, so no record is endless.
    fn new() -> Self {
        let mut this = Self { smallest: vec![None; Block::COUNT], referable: vec![None; Block::COUNT], identifiers: 0 };
        for _ in 0..12 {
            for block in Block::all().filter(|it| !it.is_abstract()) {
                let required = block.members().iter().filter(|it| it.count.min > 0 && it.targets().is_some());
                let choose = |member: &'static Member| {
                    let fits = |it: &Block| {
                        if member.owns() {
                            this.smallest[it.index()].is_some()
                        } else {
                            this.referable[it.index()].is_some()
                        }
                    };
                    Some((member, concrete(member).filter(fits).min_by_key(|it| it.unique_key().is_some())?))
                };
                let smallest = required.map(choose).collect::<Option<_>>().map(|required| Smallest { required });
                let smallest = this.smallest[block.index()].clone().or(smallest);
                let has_room = |owner: &Block| {
                    owner.placement(block).is_some_and(|it| it.count.min == 0)
                        && this.referable[owner.index()].is_some()
                };
                let owner = if block.is_root() { Some(None) } else { block.owners().iter().find(has_room).map(Some) };
                this.referable[block.index()] = this.referable[block.index()].or(owner.filter(|_| smallest.is_some()));
                this.smallest[block.index()] = smallest;
            }
        }
        this
    }

    /// A record with what it requires, and every member that takes values. Equal dice give equal records, but for
    /// their identifiers.
    fn record(&mut self, block: Block, dice: &mut Dice) -> Value {
        let mut record = Map::from_iter([("block".into(), json!(block.name()))]);
        for member in block.members() {
            if let Content::Value(ty) = member.content {
                let values = (0..member.count.max.min(3)).map(|_| value(ty, dice));
                record.insert(member.field.clone(), values.collect());
            }
        }
        if block == identifier() {
            self.identifiers += 1;
            record.insert("id".into(), json!([format!("id {}", self.identifiers)]));
        }
        for (member, inner) in self.smallest[block.index()].clone().unwrap().required {
            let values = (0..member.count.min)
                .map(|_| if member.owns() { self.record(inner, dice) } else { self.referred(inner, dice) });
            record.insert(member.field.clone(), values.collect());
        }
        record.into()
    }

    fn referred(&mut self, block: Block, dice: &mut Dice) -> Value {
        let mut record = self.record(block, dice);
        if let Some(owner) = self.referable[block.index()].unwrap() {
            record[block.owner_field().unwrap_or("owner")] = json!([self.referred(owner, dice)]);
        }
        record
    }
}

fn value(ty: ValueType, dice: &mut Dice) -> Value {
    let number = dice.below(1_000_000_000);
    match ty {
        ValueType::String | ValueType::LocalizedString => json!(format!("urn:x:{number}")),
        ValueType::DateTime => json!(format!("{}-01-01T00:{:02}:00Z", 1000 + number % 8000, number % 59)),
        ValueType::Double => json!(number as f64 + 0.5),
        ValueType::Integer => json!(number),
        ValueType::Boolean => json!(number.is_multiple_of(2)),
    }
}

/// For each block, the owner and the member through which it is nearest to the top of a file.
fn routes() -> BTreeMap<Block, (Block, &'static Member)> {
    let (mut routes, mut owners, mut next) = (BTreeMap::new(), vec![Block::container()], 0);
    while let Some(&owner) = owners.get(next) {
        for member in owner.members().iter().filter(|it| it.owns()) {
            for block in concrete(member).filter(|it| next > 0 || it.is_root()) {
                let member = if member.form == Form::Nested { owner.placement(block).unwrap() } else { member };
                routes.entry(block).or_insert_with(|| {
                    owners.push(block);
                    (owner, member)
                });
            }
        }
        next += 1;
    }
    routes
}

fn count_given(record: &Value, census: &mut Census) {
    let block = Block::named(record["block"].as_str().unwrap()).unwrap();
    let lists = block.members().iter().filter(|it| it.targets().is_none()).map(|it| record[&it.field].clone());
    *census.entry((block, Value::from_iter(lists).to_string())).or_default() += 1;
    let inner = record.as_object().unwrap().values().filter_map(Value::as_array).flatten().filter(|it| it.is_object());
    inner.for_each(|it| count_given(it, census));
}

fn count_written(data: &Dataset) -> Census {
    let (graph, mut census) = (data.graph(), Census::new());
    let value = |value: &MemberValue| match *value {
        MemberValue::Text(text) | MemberValue::Localized(text, _) => json!(graph.text(text)),
        MemberValue::Real(Packed(value)) => json!(value),
        MemberValue::Integer(Packed(value)) => json!(value),
        MemberValue::Boolean(value) => json!(value),
        MemberValue::Object(_) => unreachable!(),
    };
    for id in graph.ids() {
        let members = graph.block(id).members().iter().filter(|it| it.targets().is_none());
        let lists = members.map(|it| Value::from_iter(graph.get(id, it.index).iter().map(value)));
        *census.entry((graph.block(id), Value::from_iter(lists).to_string())).or_default() += 1;
    }
    census
}

#[test]
fn no_value_of_any_block_is_lost() {
    let (mut writer, routes) = (Writer::new(), routes());
    // These cannot stand in a file: nothing may own them.
    let absent: Vec<Block> = Block::all().filter(|it| !it.is_abstract() && !routes.contains_key(it)).collect();
    assert!(absent.iter().all(|it| it.owners().iter().all(|owner| !routes.contains_key(&owner))), "{absent:?}");
    for seed in 0..3 {
        let (mut records, mut given, mut dice) = (Vec::new(), Census::new(), Dice::new(seed));
        for (number, &block) in (0..).zip(routes.keys()) {
            assert!(writer.smallest[block.index()].is_some(), "no record can be written for {block}");
            let mut copy = |variant: u64| writer.record(block, &mut Dice::new(seed << 32 | number << 8 | variant));
            let mut items = vec![copy(1), copy(1), copy(1), copy(2)];
            // The model says that objects with one key are one.
            items.drain(..if block.unique_key().is_some() { 2 } else { 0 });
            let lists = items[0].as_object_mut().unwrap().values_mut().filter_map(Value::as_array_mut);
            lists.for_each(|list| list.reverse());
            dice.shuffle(&mut items);
            let mut inner = block;
            while let (owner, member) = routes[&inner]
                && owner != Block::container()
            {
                let mut wrap = |items: &[Value]| {
                    let mut record = writer.record(owner, &mut dice);
                    let required = record[&member.field].as_array().into_iter().flatten().skip(items.len());
                    record[&member.field] = items.iter().chain(required).cloned().collect();
                    record
                };
                (items, inner) = (items.chunks(member.count.max as usize).map(&mut wrap).collect(), owner);
            }
            for mut record in items {
                // Within an identified record is where objects merge, and saying that again must add nothing.
                let has_id = inner.field("id").is_some_and(|it| it.form == Form::Holds) && inner.unique_key().is_none();
                if has_id {
                    record["id"] = json!([writer.record(identifier(), &mut dice)]);
                }
                count_given(&record, &mut given);
                records.extend(std::iter::repeat_n(record, 1 + usize::from(has_id)));
            }
        }
        dice.shuffle(&mut records);
        let data = Dataset::read_xml(build(&records).as_bytes()).unwrap();
        plcs_tests::keep("psm", &format!("records-{seed}"), &xml(&data));
        let written = count_written(&data);
        assert_eq!(written.len(), given.len());
        for (object, &count) in &given {
            let found = written.get(object).copied().unwrap_or(0);
            assert!(found == count || found > 0 && object.0.unique_key().is_some(), "{object:?}: {found} of {count}");
        }
    }
}
