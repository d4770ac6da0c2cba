//! Gives a raw record its meaning. Whatever needs no dataset to check is checked here.

use std::borrow::Cow;
use std::sync::Arc;

use plcs_psm::model::{Block, Count};
use plcs_psm::raw::is_standard_date;
use plcs_psm::suggest::nearest;

use super::raw::Raw;
use crate::api::error::Violation;
use crate::api::registry::Registry;
use crate::runtime::definition::{Definition, Field, KNOWN, Shape, Type};
use crate::runtime::instances::{Given, MAX_NESTING, Record, is_odd_date};
use crate::runtime::instantiate::SHARED_TERMS;
use crate::runtime::messages::{join_path, quoted, suggesting};

pub(super) type Entries<'a> = [(Cow<'a, str>, Raw<'a>)];

/// A fault in one record.
pub(crate) struct Flaw {
    pub path: String,
    pub rule: &'static str,
    pub message: String,
    pub warning: bool,
}

/// Turns a date that is not in the standard form into one, with any warnings, or says why it cannot.
pub(crate) type RepairDate<'a> = &'a dyn Fn(&str) -> Result<(String, Vec<(&'static str, String)>), String>;

pub(crate) struct Reader<'a> {
    registry: &'a Registry,
    repair_date: Option<RepairDate<'a>>,
    /// The properties that lead to the value in hand, each with the number of the item if it takes several.
    pub(super) path: Vec<(&'static str, usize)>,
    /// Whether the record in hand takes its values as they are written.
    is_verbatim: bool,
    /// The few terms that most records repeat, so that they share one copy of each.
    terms: foldhash::HashSet<Arc<str>>,
    pub flaws: Vec<Flaw>,
    /// The keys that the records have given to objects inside them.
    pub object_keys: Vec<Box<str>>,
}

impl<'a> Reader<'a> {
    pub fn new(registry: &'a Registry, repair_date: Option<RepairDate<'a>>) -> Self {
        Self {
            registry,
            repair_date,
            path: Vec::new(),
            is_verbatim: false,
            terms: Default::default(),
            flaws: Vec::new(),
            object_keys: Vec::new(),
        }
    }

    /// A record's key, and as much of the rest as makes sense.
    pub fn record(
        &mut self,
        raw: &Raw<'_>,
        expected: Option<&'static Definition>,
    ) -> (Option<Box<str>>, Option<Record>) {
        let Raw::Map(entries) = raw else {
            self.flaw("", "type", format!("expected a record, found {}", found(raw)));
            return (None, None);
        };
        let key = self.text(entries, "key").map(Box::from);
        let shape = self.shape(entries, expected.map(Shape::Template));
        (key, shape.map(|shape| self.instance(shape, entries, None)))
    }

    /// The value of one of the record format's own names.
    pub(super) fn text<'e>(&mut self, entries: &'e Entries<'_>, name: &str) -> Option<&'e str> {
        match &entries.iter().find(|(it, _)| it == name)?.1 {
            Raw::Text(text) => return Some(text),
            Raw::Null => {}
            other => self.flaw(name, "type", format!("expected a text, found {}", found(other))),
        }
        None
    }

    fn shape(&mut self, entries: &Entries<'_>, implied: Option<Shape>) -> Option<Shape> {
        let before = self.flaws.len();
        match (self.text(entries, "template"), self.text(entries, "block")) {
            _ if self.flaws.len() > before => {}
            (Some(name), None) => {
                match implied.filter(|it| it.name() == name).or_else(|| self.registry.get(name).map(Shape::Template)) {
                    None => self.flaw("template", "unknown-template", self.registry.unknown(name)),
                    shape => return shape,
                }
            }
            (None, Some(name)) => match Block::named(name) {
                Some(block) if block.is_abstract() => {
                    self.flaw("block", "abstract-block", format!("{block} is abstract: give one of its subtypes"));
                }
                Some(block) => return Some(Shape::Block(block)),
                None => {
                    let meant = nearest(name, Block::all().map(Block::name));
                    self.flaw("block", "unknown-block", suggesting(format!("unknown block {}", quoted(name)), meant));
                }
            },
            (Some(_), Some(_)) => self.flaw("block", "type", "a record has a `template` or a `block`, not both".into()),
            (None, None) if implied.is_some() => return implied,
            (None, None) => self.flaw("", "missing-property", "the record needs a `template`, or a `block`".into()),
        }
        None
    }

    /// `within` is the template and the property that it is given to, if it is inline.
    fn instance(&mut self, shape: Shape, entries: &Entries<'_>, within: Option<(Shape, &Field)>) -> Record {
        let mut instance = Record::with_values(shape, Vec::with_capacity(entries.len()));
        if entries.iter().any(|(name, _)| name.starts_with('$')) {
            instance.directives = self.directives(shape, entries, within.is_some()).into();
            self.object_keys.extend(instance.directives.iter().filter_map(|it| it.key.clone()));
        }
        // Such a record may leave to others what its block requires.
        let is_partial =
            instance.directives.iter().any(|it| it.part.is_empty() && (it.is_verbatim || it.same_as.is_some()));
        let outer = std::mem::replace(&mut self.is_verbatim, instance.is_verbatim());
        let (mut given, mut misspelt) = (0, Vec::new());
        for (index, (name, raw)) in entries.iter().enumerate() {
            let field = shape.field(name);
            let is_reserved = match &**name {
                "template" | "block" => true,
                "key" | "$schema" => within.is_none(),
                "$parts" => shape.template().is_some(),
                "$verbatim" | "$extends" | "$key" => {
                    shape.template().is_none() && (name == "$verbatim" || within.is_some() == (name == "$key"))
                }
                name => name == "port" && within.is_some(),
            };
            if field.is_none() && !is_reserved {
                misspelt.extend(self.unknown(shape, name));
            } else if entries[..index].iter().rev().any(|(earlier, _)| earlier == name) {
                self.flaw(name, "repeated-property", format!("`{name}` is given twice"));
            } else if let Some(field) = field {
                let field =
                    if is_partial { &Field { count: Count { min: 0, ..field.count }, ..*field } } else { field };
                given += usize::from(self.field(&mut instance, field, raw) && field.is_required());
            }
        }
        self.is_verbatim = outer;
        if !is_partial && given < shape.fields().iter().filter(|field| field.is_required()).count() {
            let has =
                |field: &Field| entries.iter().any(|(name, raw)| name == field.name && items(raw).next().is_some());
            self.missing(shape, within, |field| has(field) || misspelt.contains(&field.name));
        }
        instance.values.sort_by_key(|&(field, _)| field);
        instance
    }

    /// Returns the property that it was probably meant to be.
    #[cold]
    fn unknown(&mut self, shape: Shape, name: &str) -> Option<&'static str> {
        let meant = nearest(name, shape.fields().iter().map(|field| field.name));
        let message = match name {
            "key" => "only a top-level record can have a `key`".to_owned(),
            "$parts" => "only a template has `$parts`".to_owned(),
            "$key" => "only an inline block record can have a `$key`".to_owned(),
            "$extends" => "only a top-level block record can have `$extends`".to_owned(),
            "$verbatim" => "only a block record can be `$verbatim`".to_owned(),
            _ => suggesting(format!("{} has no property {}", shape.name(), quoted(name)), meant),
        };
        self.flaw(name, "unknown-property", message);
        meant
    }

    fn missing(&mut self, shape: Shape, within: Option<(Shape, &Field)>, has: impl Fn(&Field) -> bool) {
        let lacking = shape.fields().iter().filter(|it| it.is_required() && !has(it));
        for field in lacking.filter(|it| !within.is_some_and(|(outer, at)| outer.supplies(at, it))) {
            if let Some((rule, message)) = field.miscount(0) {
                self.flaw(field.name, rule, message);
            }
        }
    }

    /// Returns whether the record gives it anything.
    pub(super) fn field(&mut self, instance: &mut Record, field: &Field, raw: &Raw<'_>) -> bool {
        let count = items(raw).count();
        if let Some((rule, message)) = (count > 0).then(|| field.miscount(count)).flatten() {
            self.flaw(field.name, rule, message);
        }
        for (index, item) in items(raw) {
            self.path.push((field.name, if field.count.is_many() || count > 1 { index + 1 } else { 0 }));
            instance.values.extend(self.value(instance.shape, field, item).map(|value| (field.index, value)));
            self.path.pop();
        }
        count > 0
    }

    pub(super) fn value(&mut self, owner: Shape, field: &Field, raw: &Raw<'_>) -> Option<Given> {
        const EXACT: f64 = (1_u64 << 53) as f64;
        match (field.ty, raw) {
            (Type::DateTimeString, Raw::Text(text)) => self.date(text),
            (Type::String | Type::IdentifierString | Type::LocalizedString, Raw::Text(text)) => {
                Some(Given::Text((**text).into()))
            }
            (Type::LocalizedString, Raw::Map(entries)) => self.localized(entries),
            (Type::Real, &Raw::Real(value)) => Some(Given::Real(value)),
            (Type::Real, &Raw::Integer(value)) => Some(Given::real(value)),
            (Type::Real, Raw::Text(text)) if matches!(&**text, "INF" | "-INF" | "NaN") => {
                let message = format!("{text} is not a finite number");
                self.flaws.push(Flaw { path: self.path(""), rule: "not-finite", message, warning: true });
                text.parse().ok().map(Given::Real)
            }
            (Type::Integer, &Raw::Integer(value)) => Some(Given::Integer(value)),
            (Type::Integer, &Raw::Real(value)) if value.fract() == 0.0 && value.abs() < EXACT => {
                Some(Given::Integer(value as i64))
            }
            (Type::Real | Type::Integer, &Raw::TooLarge(value)) => {
                self.flaw(
                    "",
                    "precision",
                    format!("{value} has too many digits, and would become {:.0}", value as f64),
                );
                None
            }
            (Type::Boolean, &Raw::Boolean(value)) => Some(Given::Boolean(value)),
            (Type::Blocks(_, blocks), Raw::Text(text)) if !KNOWN.kinds_in(blocks).is_empty() => Some(self.term(text)),
            (Type::Blocks(..) | Type::Template(_), Raw::Map(entries)) => self.object(owner, field, raw, entries),
            (Type::Template(template), Raw::Text(_) | Raw::Integer(_) | Raw::Real(_) | Raw::Boolean(_))
                if template.shorthand.is_some() && self.path.len() < MAX_NESTING =>
            {
                self.shorthand(Shape::Template(template), (owner, field), raw)
            }
            _ => self.mismatch(field, raw),
        }
    }

    #[cold]
    fn mismatch(&mut self, field: &Field, raw: &Raw<'_>) -> Option<Given> {
        let advice = match (field.ty, raw) {
            (Type::String | Type::IdentifierString | Type::LocalizedString, Raw::Integer(_) | Raw::Real(_)) => {
                "; put it in quotes, so that its digits are kept as they are"
            }
            (Type::Template(_), Raw::Text(_)) => "; give its properties, or {\"ref\": key}",
            (Type::Blocks(..), Raw::Text(_)) => "; give a record with its `template`, or {\"ref\": key}",
            _ => "",
        };
        self.flaw("", "type", field.mismatch(&found(raw)) + advice);
        None
    }

    fn term(&mut self, text: &str) -> Given {
        Given::Text(self.terms.get(text).cloned().unwrap_or_else(|| {
            let text = Arc::from(text);
            self.terms.extend((self.terms.len() < SHARED_TERMS).then(|| Arc::clone(&text)));
            text
        }))
    }

    fn date(&mut self, text: &str) -> Option<Given> {
        // 24:00 is the next day's midnight, and must compare and merge as that.
        let is_plain =
            || is_standard_date(text) && text.get(11..13) != Some("24") || self.is_verbatim && is_odd_date(text);
        let Some(repair) = self.repair_date.filter(|_| !is_plain()) else {
            return Some(Given::Text(text.into()));
        };
        let (date, warnings) = repair(text).map_err(|why| self.flaw("", "XSDDATETIME", why)).ok()?;
        for (rule, message) in warnings {
            self.flaws.push(Flaw { path: self.path(""), rule, message, warning: true });
        }
        Some(Given::Text(date.into()))
    }

    fn localized(&mut self, entries: &Entries<'_>) -> Option<Given> {
        let before = self.flaws.len();
        self.only(entries, ["text", "lang"]);
        match (self.text(entries, "text"), self.text(entries, "lang")) {
            (Some(text), Some(language)) => return Some(Given::Localized(Box::new((text.into(), language.into())))),
            (Some(text), None) => return Some(Given::Text(text.into())),
            (None, _) if self.flaws.len() == before => {
                self.flaw("text", "missing-property", "`text` is missing".into())
            }
            (None, _) => {}
        }
        None
    }

    fn object(&mut self, owner: Shape, field: &Field, raw: &Raw<'_>, entries: &Entries<'_>) -> Option<Given> {
        let has = |name| entries.iter().any(|(it, raw)| it == name && *raw != Raw::Null);
        if entries.iter().any(|(name, _)| name == "ref") {
            if !has("ref") {
                self.flaw("ref", "type", "expected a key, found null".into());
            }
            self.only(entries, ["ref", "port"]);
            return Some(Given::Key(self.text(entries, "ref")?.into(), self.text(entries, "port").map(Box::from)));
        }
        let implied = match field.ty {
            Type::Template(template) => Some(Shape::Template(template)),
            Type::Blocks(_, blocks) if !has("template") && !has("block") => {
                let mut tops = blocks.tops();
                tops.next().filter(|only| tops.next().is_none() && !only.is_abstract()).map(Shape::Block)
            }
            _ => None,
        };
        let shape = self.shape(entries, implied)?;
        let is_text = has("text") && (has("lang") || shape.field("text").is_none()) && shape.field("lang").is_none();
        if is_text
            && Some(shape) == implied
            && shape.shorthand().is_some_and(|it| matches!(it.ty, Type::LocalizedString))
        {
            return self.shorthand(shape, (owner, field), raw);
        }
        let port = if shape.field("port").is_none() { self.text(entries, "port") } else { None };
        let port =
            port.map(|name| shape.port(name)).transpose().map_err(|why| self.flaw("port", "unknown-port", why)).ok()?;
        field.admit_if(self.is_verbatim, shape, port).map_err(|why| self.flaw("", "type", why)).ok()?;
        Some(Given::Inline(Arc::new(self.instance(shape, entries, Some((owner, field)))), port))
    }

    fn shorthand(&mut self, shape: Shape, within: (Shape, &Field), raw: &Raw<'_>) -> Option<Given> {
        let field = shape.shorthand()?;
        // An empty step, which shows in no path, but bounds a shorthand that stands for its own template.
        self.path.push(("", 0));
        let value = self.value(shape, field, raw);
        self.path.pop();
        self.missing(shape, Some(within), |it| it.index == field.index);
        Some(Given::Inline(Arc::new(Record::with_values(shape, vec![(field.index, value?)])), None))
    }

    /// Refuses every name but these two, and either of them twice.
    pub(super) fn only(&mut self, entries: &Entries<'_>, names: [&str; 2]) {
        let mut seen = [false; 2];
        for (name, _) in entries {
            match names.iter().position(|it| it == name) {
                Some(at) if !std::mem::replace(&mut seen[at], true) => {}
                Some(_) => self.flaw(name, "repeated-property", format!("`{name}` is given twice")),
                None => {
                    let message = format!("only `{}` may stand beside `{}`, not {}", names[1], names[0], quoted(name));
                    self.flaw(name, "unknown-property", message);
                }
            }
        }
    }

    #[cold]
    pub(super) fn flaw(&mut self, last: &str, rule: &'static str, message: String) {
        self.flaws.push(Flaw { path: self.path(last), rule, message, warning: false });
    }

    fn path(&self, last: &str) -> String {
        join_path(self.path.iter().copied().chain([(last, 0)]))
    }
}

/// The values that a property is given, each with its place in the list.
pub(super) fn items<'r, 'a>(raw: &'r Raw<'a>) -> impl Iterator<Item = (usize, &'r Raw<'a>)> {
    let items = if let Raw::List(items) = raw { items } else { std::slice::from_ref(raw) };
    items.iter().enumerate().filter(|(_, item)| !matches!(item, Raw::Null))
}

pub(super) fn found(raw: &Raw<'_>) -> String {
    match raw {
        Raw::Null => "null".into(),
        Raw::Boolean(value) => value.to_string(),
        Raw::Integer(value) => format!("the number {value}"),
        Raw::TooLarge(value) => format!("the number {value}"),
        Raw::Real(value) => format!("the number {value:?}"),
        Raw::Text(text) => format!("the text {}", quoted(text)),
        Raw::List(_) => "a list".into(),
        Raw::Map(_) => "a record".into(),
    }
}

impl Record {
    /// Reads one record, or the template's shorthand. It can name any template of the registry.
    pub(crate) fn deserialize<'de, D: serde::Deserializer<'de>>(
        template: &'static Definition,
        registry: &Registry,
        from: D,
    ) -> Result<Self, D::Error> {
        let mut raw = <Raw<'de> as serde::Deserialize>::deserialize(from)?;
        let shape = Shape::Template(template);
        if let Some(field) = shape.shorthand().filter(|_| !matches!(raw, Raw::Map(_))) {
            raw = Raw::Map(vec![(field.name.into(), raw)]);
        }
        let mut reader = Reader::new(registry, None);
        let (key, instance) = reader.record(&raw, Some(template));
        if instance.as_ref().is_some_and(Record::has_directives) {
            reader.flaw(
                "",
                "unknown-property",
                "a name that begins with `$` has a meaning only in the records of `plcs build`".into(),
            );
        } else if key.is_some() || instance.as_ref().is_some_and(|it| it.keys().next().is_some()) {
            reader.flaw(
                "",
                "key",
                "a key has a meaning only among the records of `plcs build`: give the record inline".into(),
            );
        }
        if let Some(other) = instance.as_ref().filter(|it| it.shape != shape) {
            reader.flaw("template", "type", format!("expected {}, found {}", template.name, other.shape.name()));
        }
        reader.flaws.retain(|it| !it.warning);
        instance.filter(|_| reader.flaws.is_empty()).ok_or_else(|| {
            let violation = |it: Flaw| Violation { rule: it.rule.into(), path: it.path, message: it.message };
            serde::de::Error::custom(crate::Error { violations: reader.flaws.into_iter().map(violation).collect() })
        })
    }
}
