//! Random records for any template, drawn from its declarations.

use plcs_psm::model::{Block, BlockSet, Content, Form, ValueType};
use plcs_psm::raw::TermKind;
use plcs_templates::ReferenceData;
use plcs_templates::definition::{Definition, Literal, Restriction, Source, Type, Wording};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};
use serde_json::{Map, Value, json};

pub struct Dice(TestRng);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(TestRng::from_seed(RngAlgorithm::ChaCha, &seed.to_le_bytes().repeat(4)))
    }

    pub fn below(&mut self, end: usize) -> usize {
        self.0.next_u32() as usize % end
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len())]
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).rev().for_each(|at| items.swap(at, self.below(at + 1)));
    }
}

pub struct Generator {
    pub dice: Dice,
    /// If it is set, identifiers come from so few that records meet.
    pub identifiers: Option<usize>,
    /// Those that can be records of their own.
    templates: Vec<&'static Definition>,
    number: &'static Definition,
    terms: ReferenceData,
    /// The classes that templates give their parts.
    marks: Vec<String>,
    serial: usize,
}

const TEXTS: [&str; 8] =
    ["plain", " spaced ", "a & <b> \"c\"", "é ß 漢 🛩", "two\nlines\r\ttab", "=1+1", "00417", "]]>"];

/// A restriction, and the property of the value that it is about.
type Limit = (Option<usize>, &'static Restriction);

impl Generator {
    pub fn new(seed: u64, templates: Vec<&'static Definition>, number: &'static Definition) -> Self {
        let bindings = templates.iter().flat_map(|it| it.parts).flat_map(|it| it.bindings);
        let mark = |source: &Source| match source {
            Source::Literal(Literal::Quoted(text, Some(_))) => Some((*text).to_owned()),
            _ => None,
        };
        let mut marks: Vec<_> = bindings.flat_map(|it| it.sources).filter_map(mark).collect();
        marks.extend(["exemplar:Consumption_of_life", "exemplar:Maintenance_event"].map(str::to_owned));
        let terms = ReferenceData::new();
        Self { dice: Dice::new(seed), identifiers: None, templates, number, terms, marks, serial: 0 }
    }

    pub fn record(&mut self, template: &'static Definition) -> Value {
        self.instance(template, &[], 0)
    }

    fn instance(&mut self, template: &'static Definition, outer: &[Limit], depth: usize) -> Value {
        let mut record = Map::from_iter([("template".to_owned(), json!(template.name))]);
        for (index, property) in template.properties.iter().enumerate() {
            let inner = if let Type::Template(inner) = property.ty { Some(inner) } else { None };
            let own = property.restrictions.iter().map(|it| (inner.and_then(|inner| inner.restricted(it.member)), it));
            let limits: Vec<Limit> =
                own.chain(outer.iter().filter(|it| it.0 == Some(index)).map(|it| (None, it.1))).collect();
            let least = if template.has_default(index) { 0 } else { property.count.min as usize };
            // Without these, most of the deeper organizations and periods would break a constraint.
            let is_usual = matches!(property.name, "contextlessId" | "startEffectivityDate") && self.dice.below(8) > 0
                || property.name == "ids" && template.constraints.iter().any(|it| it.name == "HasIdOrName");
            let count = match depth < 4 && self.dice.below(3 * depth + 2) == 0 {
                true => (least.max(1) + self.dice.below(2)).min(property.count.max as usize),
                false => least.max(is_usual.into()),
            };
            let values: Vec<Value> = (0..count).map(|_| self.value(property.ty, &limits, depth + 1)).collect();
            record.extend((count > 0).then(|| (property.name.to_owned(), json!(values))));
        }
        record.into()
    }

    fn value(&mut self, ty: Type, limits: &[Limit], depth: usize) -> Value {
        match ty {
            Type::String => json!(self.dice.pick(&TEXTS)),
            Type::IdentifierString => {
                self.serial += 1;
                match self.identifiers {
                    Some(few) => json!(self.dice.below(few).to_string()),
                    None => json!(format!("{}{}", self.serial, self.dice.pick(&TEXTS))),
                }
            }
            Type::LocalizedString => {
                json!({"text": self.dice.pick(&TEXTS), "lang": self.dice.pick(&[None, Some("en"), Some("sv")])})
            }
            Type::DateTimeString => {
                json!(format!("20{:02}-02-{:02}T23:59:59Z", self.dice.below(100), 1 + self.dice.below(28)))
            }
            Type::Real => json!(self.dice.pick(&[0.0, -1.5, 0.1 + 0.2, 1e300, 5e-324, 611.0])),
            Type::Integer => json!(self.dice.below(100)),
            Type::Boolean => json!(self.dice.below(2) == 0),
            Type::Template(template) => self.instance(template, limits, depth),
            Type::Blocks(_, blocks) => self.object(blocks, limits, depth),
        }
    }

    fn object(&mut self, blocks: &BlockSet, limits: &[Limit], depth: usize) -> Value {
        let takes = |name| blocks.contains(Block::named(name).unwrap());
        let fitting = self
            .templates
            .iter()
            .copied()
            .filter(|it| it.first_port_in(blocks).is_some_and(|port| !it.is_port_optional(port)));
        // Deep down, only the templates that need no others.
        let is_simple =
            |it: &&Definition| depth < 3 || it.properties.iter().all(|it| it.count.min == 0 || it.name == "ids");
        let root = blocks.iter().find(|it| it.is_root());
        let has_simple = root.is_some() || fitting.clone().any(|it| is_simple(&it));
        let fitting: Vec<_> = fitting.filter(|it| !has_simple || is_simple(it)).collect();
        match (takes("ExternalOwlClass"), takes("ExternalOwlObject")) {
            (true, false) => self.term(TermKind::Class, limits),
            (false, true) if self.dice.below(4) > 0 || depth > 2 || !takes("ExternalItem") => {
                self.term(TermKind::Individual, limits)
            }
            (false, true) => {
                let class = limits.last().map_or(json!("urn:x:codes"), |it| json!(it.1.classes[0]));
                json!({"template": "OASIS:IndividualCode", "code": self.value(Type::IdentifierString, &[], 0), "codeContext": "CODES", "memberOf": class})
            }
            _ if takes("NumericalValue") && !takes("Part") => self.instance(self.number, &[], depth),
            _ if fitting.is_empty() => self.block(root.unwrap(), depth),
            _ => {
                let template = *self.dice.pick(&fitting);
                self.instance(template, &[], depth)
            }
        }
    }

    /// A block record with what it requires.
    fn block(&mut self, block: Block, depth: usize) -> Value {
        let mut record = Map::from_iter([("block".to_owned(), json!(block.name()))]);
        for member in block.fields().filter(|it| it.count.min > 0 && it.form != Form::Holds) {
            let value = match &member.content {
                Content::Objects(blocks) => self.object(blocks, &[], depth + 3),
                Content::Value(ValueType::Double) => self.value(Type::Real, &[], depth),
                Content::Value(_) => self.value(Type::String, &[], depth),
            };
            record.insert(member.field.clone(), value);
        }
        record.into()
    }

    fn term(&mut self, kind: TermKind, limits: &[Limit]) -> Value {
        let terms = &self.terms;
        let obeys = |term, it: &Restriction| {
            it.classes.iter().map(|iri| terms.find(iri).unwrap()).any(|class| match it.wording {
                Wording::Class | Wording::OneOf => term == class,
                Wording::ClassOrSubclass | Wording::OneOfOrSubclass => terms.is_a(term, class),
                Wording::Subclasses | Wording::Members => term != class && terms.is_a(term, class),
            })
        };
        let fitting =
            terms.known().filter(|&term| terms.kind(term) == Some(kind) && limits.iter().all(|it| obeys(term, it.1)));
        // A class that has a meaning in some template's wiring would make one template look like another.
        let mut names: Vec<_> = fitting.filter(|_| !limits.is_empty()).map(|term| terms.compact(term)).collect();
        let is_closed = limits.iter().any(|it| it.1.wording == Wording::OneOf || it.1.default().is_some());
        names.retain(|name| name != "plcs-rdl:Name" && (is_closed || !self.marks.contains(name)));
        if names.is_empty() {
            names = (0..3).map(|n| format!("urn:x:{kind:?}{n}")).collect();
        }
        json!(self.dice.pick(&names))
    }
}
