//! Identifiers that are legal, but seldom what was meant. They are looked for in the finished graph.

use std::hash::BuildHasher;

use foldhash::HashMap;
use foldhash::fast::FixedState;
use plcs_psm::raw::{Id, MemberValue, Symbol};

use crate::runtime::definition::{KNOWN, is_naming};
use crate::runtime::instances::{InstanceId, Origin, Value, World};
use crate::runtime::messages::quoted;
use crate::runtime::rules::Fault;

/// What people write for want of an identifier, in lower case and without spaces or punctuation.
const PLACEHOLDERS: &str = "na nil none null unk unknown notknown missing tba tbc tbd notapplicable notavailable \
                            noserial noserialnumber nosn illegible unreadable blank empty nsn notrecorded \
                            tobeadvised tobeconfirmed tobedetermined";

/// How many earlier identifiers of one spelling and context each is compared with, so that the time stays linear.
const RIVALS: usize = 8;

/// An identifier that names its owner.
#[derive(Clone, Copy)]
struct Name {
    id: Id,
    owner: Id,
    text: Symbol,
    context: Option<Id>,
    role: Option<Id>,
}

struct Doubt {
    rule: &'static str,
    message: String,
    name: Name,
    other: Option<Name>,
}

/// The warnings, at the objects of a file.
pub(super) fn in_file(world: World<'_>) -> Vec<Fault> {
    faults(doubts(world), |name| Some(Origin::Object(name.id)))
}

/// The warnings, at the values of the records that made the graph.
pub(super) fn in_records(world: World<'_>) -> Vec<Fault> {
    let doubts = doubts(world);
    let mut makers: HashMap<Id, InstanceId> = HashMap::default();
    let mut givers: HashMap<Symbol, Origin> = HashMap::default();
    for instance in world.store.kept.ids().filter(|_| !doubts.is_empty()) {
        world.store.ports(instance).iter().flatten().for_each(|&object| _ = makers.entry(object).or_insert(instance));
        texts(world, instance).for_each(|(text, origin)| _ = givers.entry(text).or_insert(origin));
    }
    faults(doubts, |name| {
        let maker = makers.get(&name.id).or_else(|| makers.get(&name.owner));
        let own =
            maker.and_then(|&maker| texts(world, maker).find(|&(text, _)| text == name.text)).map(|(_, origin)| origin);
        own.or(maker.map(|&maker| world.store[maker].origin)).or_else(|| givers.get(&name.text).copied())
    })
}

fn texts(world: World<'_>, instance: InstanceId) -> impl Iterator<Item = (Symbol, Origin)> {
    world
        .store
        .entries(instance)
        .iter()
        .filter_map(|it| if let Value::Text(text) = it.value { Some((text, it.origin)) } else { None })
}

fn faults(doubts: Vec<Doubt>, origin: impl Fn(Name) -> Option<Origin>) -> Vec<Fault> {
    let fault = |Doubt { rule, message, name, other }| {
        Fault::warning(rule, origin(name).unwrap_or(Origin::Object(name.id)), message)
            .involving(other.and_then(&origin))
    };
    doubts.into_iter().map(fault).collect()
}

fn doubts(world: World<'_>) -> Vec<Doubt> {
    let graph = world.graph;
    let name = |id: Id| {
        let [text, context, role] = KNOWN.identifier_key.map(|member| graph.get(id, member).first().copied());
        let MemberValue::Text(text) = text? else { return None };
        let (context, role) = (context.and_then(MemberValue::object), role.and_then(MemberValue::object));
        Some(Name { id, owner: graph.owner(id)?.0, text, context, role })
    };
    let (mut doubts, mut spelt, mut buffer) = (Vec::new(), Vec::new(), String::new());
    for name in graph.ids().filter(|&id| is_naming(graph, id)).filter_map(name) {
        match doubt_alone(world, name) {
            Some(doubt) => doubts.push(doubt),
            None => {
                let spelling = (scope(world, name), folded(graph.text(name.text), &mut buffer));
                spelt.push((FixedState::default().hash_one(spelling), name));
            }
        }
    }
    spelt.sort_unstable_by_key(|&(spelling, name)| (spelling, name.context, name.id));
    for alike in spelt.chunk_by(|a, b| a.0 == b.0).filter(|alike| alike.len() > 1) {
        let without_context = &alike[..alike.partition_point(|(_, name)| name.context.is_none())];
        for run in alike.chunk_by(|a, b| a.1.context == b.1.context) {
            for (index, &(_, name)) in run.iter().enumerate() {
                let elsewhere = without_context.iter().filter(|_| name.context.is_some());
                let mut rivals = run[..index].iter().take(RIVALS).chain(elsewhere.take(RIVALS));
                doubts.extend(rivals.find_map(|&(_, rival)| look_alike(world, name, rival)));
            }
        }
    }
    doubts.sort_by_key(|doubt| doubt.name.id);
    doubts
}

fn doubt_alone(world: World<'_>, name: Name) -> Option<Doubt> {
    let (text, block) = (world.graph.text(name.text), world.graph.block(name.owner));
    // On drawings, a dash is the first revision.
    let is_first_version = text == "-" && scope(world, name).1.is_some();
    let (rule, message) = if is_placeholder(text) && !is_first_version {
        ("placeholder", format!("looks like a placeholder, and makes one {block} of all that have it in one context"))
    } else if is_list(text) {
        ("several-identifiers", format!("looks like several identifiers, but is one, of one {block}"))
    } else {
        return None;
    };
    Some(Doubt { rule, message: format!("{} {message}", quoted(text)), name, other: None })
}

fn is_placeholder(text: &str) -> bool {
    if text.bytes().any(|byte| byte.is_ascii_digit()) {
        return false;
    }
    let word: String = text.chars().filter(|it| it.is_alphanumeric()).flat_map(char::to_lowercase).collect();
    word.is_empty()
        || PLACEHOLDERS.split(' ').any(|it| it == word)
        || (word.len() > 2 && word.bytes().all(|it| it == b'x'))
}

/// Lines, or codes of one length between commas or semicolons.
fn is_list(text: &str) -> bool {
    let Some((first, _)) = text.trim().split_once(['\n', '\r', '\t', ',', ';']) else { return false };
    let is_code =
        |it: &str| it.trim().len() == first.len() && first.len() > 3 && it.bytes().any(|it| it.is_ascii_digit());
    text.trim().contains(['\n', '\r', '\t']) || text.split([',', ';']).all(is_code)
}

/// What is compared with what. An object that belongs to another, as a version does, has its rivals only within that.
fn scope(world: World<'_>, name: Name) -> (usize, Option<Id>) {
    (world.graph.block(name.owner).index(), world.graph.owner(name.owner).map(|(holder, _)| holder))
}

/// In lower case, with one kind of space and one of dash, and without what cannot be seen.
fn folded<'a>(text: &str, buffer: &'a mut String) -> &'a str {
    buffer.clear();
    if text.bytes().all(|byte| byte.is_ascii_graphic()) {
        buffer.push_str(text);
        buffer.make_ascii_lowercase();
        return buffer;
    }
    let is_invisible = |it: &char| matches!(it, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}');
    let plain = |it| match it {
        '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{FE58}' | '\u{FE63}' | '\u{FF0D}' => '-',
        _ => it,
    };
    let words = text.split_whitespace().flat_map(|word| word.chars().chain([' ']));
    buffer.extend(words.filter(|it| !is_invisible(it)).map(plain).flat_map(char::to_lowercase));
    buffer.trim()
}

/// Their contexts are the same, or one has none.
fn look_alike(world: World<'_>, a: Name, b: Name) -> Option<Doubt> {
    let (other, name) = if a.id < b.id { (a, b) } else { (b, a) };
    let (text, other_text) = (world.graph.text(name.text), world.graph.text(other.text));
    let is_spelt_alike = scope(world, name) == scope(world, other)
        && folded(text, &mut String::new()) == folded(other_text, &mut String::new());
    if !is_spelt_alike || name.owner == other.owner {
        return None;
    }
    // A template's default role is the class that its other roles are under.
    let term = |name: Name| world.term(Value::Object(name.role?));
    let is_vaguer =
        |a: Name, b: Name| a.role.is_none() || term(b).zip(term(a)).is_some_and(|(b, a)| world.terms.is_a(b, a));
    let role = |name: Name| name.role.map_or_else(|| "none".into(), |role| world.show(Value::Object(role)));
    let mut differences = Vec::new();
    differences.extend((text != other_text).then(|| "in case or in kind of space or dash".to_owned()));
    differences.extend((name.context != other.context).then(|| "in that one has no context".to_owned()));
    if name.role != other.role {
        (is_vaguer(name, other) || is_vaguer(other, name)).then_some(())?;
        differences.push(format!("in their roles, {} and {}", role(name), role(other)));
    }
    let message = format!(
        "{} and {} identify two objects of the block {}, but differ only {}; if they are one, identify it in one way",
        quoted(text),
        quoted(other_text),
        world.graph.block(name.owner),
        differences.join(", and "),
    );
    // Equal identifiers break the rule of uniqueness, which says so itself.
    (!differences.is_empty()).then_some(Doubt { rule: "look-alike", message, name, other: Some(other) })
}
