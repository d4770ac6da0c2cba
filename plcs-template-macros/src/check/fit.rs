//! Whether a source fits what it fills: in type, and in number.

use plcs_psm::model::{Block, BlockSet, Content, Count, Member, ValueType};
use plcs_psm::raw::{TermKind, forbidden_char, is_standard_date};

use super::checker::Checker;
use crate::errors::{Place, list};
use crate::model::{
    Binding, Constant, Deferred, Group, Holder, Literal, Made, ONE, Origin, Part, Port, Scalar, Slot, Source, Target,
    Template, Type, admits, takes_term,
};

const AT_MOST_ONE: Count = Count { min: 0, max: 1 };

impl Checker<'_> {
    /// Returns the holders of the sources that do not fit.
    pub(super) fn sources_fit(&mut self) -> Vec<Holder> {
        let (template, mut misfits) = (self.template, Vec::new());
        let bindings = template.parts.iter().flat_map(|part| part.bindings.iter().map(move |it| (part, it)));
        let bindings = bindings.map(|(part, it)| (slot_of(part, it), it.name.place, &it.sources[..], part.scope));
        let ports = template.ports.iter().map(|it| (template.port_slot(it), it.name.place, it.source.as_slice(), 0));
        for (slot, place, sources, scope) in bindings.chain(ports) {
            let before = self.errors.count();
            self.fill(slot, place, sources, scope);
            if self.errors.count() > before {
                misfits.extend(sources.iter().filter_map(|source| Holder::of(&source.origin)));
            }
        }
        for port in &template.ports {
            if let Made::Template(link) = port.ty {
                self.defer(port.name.place, Deferred::HasPort(link));
            }
        }
        misfits
    }

    /// `place` is that of the slot's name.
    pub(super) fn fill(&mut self, slot: Slot, place: Place, sources: &[Source], scope: usize) {
        let (template, before) = (self.template, self.errors.count());
        let counts: Option<Vec<Count>> = sources.iter().map(|it| template.count_of(&it.origin, scope)).collect();
        let is_sole = |at: usize| counts.iter().flatten().enumerate().all(|(other, it)| other == at || it.min == 0);
        let mut group = vec![(place, Deferred::Slot(slot.clone()))];
        for (at, source) in sources.iter().enumerate() {
            self.source(&slot, source, is_sole(at), &mut group);
        }
        if let (Some(counts), [first, ..], true) = (counts, sources, self.errors.count() == before) {
            let least = counts.iter().map(|count| count.min).fold(0, u32::saturating_add);
            let each: Vec<_> = sources.iter().zip(&counts).map(|(source, count)| (&source.origin, count.max)).collect();
            let max = template.most_of(&each, scope);
            let total = Count { min: least.max(template.is_never_empty(sources, scope).into()).min(max), max };
            let place = first.name.place.to(sources[sources.len() - 1].name.place);
            let names = sources.iter().map(|source| source.name.text.as_str()).collect::<Vec<_>>().join(", ");
            let name = if sources.len() == 1 { names } else { format!("[{names}]") };
            match &slot {
                Slot::Here { label, count, .. } => self.number(label, *count, (&name, total), place, sources),
                _ => group.push((place, Deferred::Count(name, total))),
            }
        }
        if group.len() > 1 || !matches!(slot, Slot::Here { .. }) {
            self.deferred.push(group);
        }
    }

    fn number(&self, label: &str, takes: Count, (name, has): (&str, Count), place: Place, sources: &[Source]) {
        let is_property = matches!(sources, [Source { origin: Origin::Property(_), .. }]);
        let message = if has.max > takes.max && takes.max == 1 {
            let hint = if is_property {
                format!("; bind one at a time, inside `for item in {name} {{ … }}`")
            } else if sources.len() > 1 && sources.iter().all(|it| matches!(it.origin, Origin::Property(_))) {
                let sizes: Vec<_> =
                    sources.iter().map(|it| format!("{}->size()", it.name.text.replace('-', "_"))).collect();
                format!("; for exactly one of them, add the constraint `{} = 1`", sizes.join(" + "))
            } else {
                String::new()
            };
            format!("`{name}` can have several values, but {label} takes one{hint}")
        } else if has.min == 0 && takes.min > 0 {
            let hint = match is_property {
                true => format!("put this inside `if {name} {{ … }}`, or give `{name}` a default"),
                false => "bind this where that is sure to exist".to_owned(),
            };
            format!("`{name}` may be absent, but {label} is required; {hint}")
        } else if has.min < takes.min || has.max > takes.max {
            format!("`{name}` has [{has}] values, but {label} takes [{takes}]")
        } else {
            return;
        };
        self.errors.add(place, message);
    }

    fn source(&mut self, slot: &Slot, source: &Source, must_be_present: bool, group: &mut Group) {
        let (name, place, ty) = (&source.name.text, source.name.place, self.template.type_of(&source.origin));
        if let (Some(port), Type::Scalar(_) | Type::Blocks(..)) = (&source.port, &ty) {
            let ty = self.template.type_name(&ty);
            return self.errors.add(port.place, format!("only a template has ports, and `{name}` is of type `{ty}`"));
        }
        match (slot, &source.origin, &ty) {
            (Slot::Here { ty: Type::Unknown, .. }, ..) => {}
            (Slot::Here { label, expects, ty, iri_of, .. }, Origin::Constant(constant), _) => {
                if let Err(message) = constant_fits(label, expects, ty, *iri_of, constant) {
                    self.errors.add(place, message);
                }
            }
            (_, Origin::Constant(constant), _) => group.push((place, Deferred::Constant(constant.clone()))),
            (.., Type::Unknown) => {}
            (
                Slot::Here { label, expects, ty: takes @ (Type::Scalar(_) | Type::Blocks(..)), .. },
                _,
                Type::Scalar(_) | Type::Blocks(..),
            ) => {
                if let Some(hint) = misfit(takes, &ty) {
                    let ty = self.template.type_name(&ty);
                    self.errors.add(place, format!("{label} takes {expects}, but `{name}` is of type `{ty}`{hint}"));
                }
            }
            _ => {
                let (name, port) = (name.clone(), source.port.clone());
                let at = port.as_ref().map_or(place, |port| port.place);
                group.push((at, Deferred::Source { name, ty, port, must_be_present }));
                if !matches!(slot, Slot::Here { .. }) {
                    group
                        .extend(self.template.fixed_term(&source.origin).map(|it| (place, Deferred::Term(it.clone()))));
                }
            }
        }
    }
}

/// `None` if the type fits. Otherwise what to add to the message, which may be nothing.
fn misfit(takes: &Type, given: &Type) -> Option<String> {
    use Scalar::{IdentifierString, Integer, LocalizedString, Real, String as Text};
    match (takes, given) {
        (Type::Scalar(a), Type::Scalar(b)) => {
            let converts = matches!(
                (a, b),
                (Text | IdentifierString | LocalizedString, Text | IdentifierString) | (Real, Integer)
            );
            (a != b && !converts).then(String::new)
        }
        (Type::Blocks(_, takes), Type::Blocks(_, given)) if given.is_subset(takes) => None,
        (Type::Blocks(_, takes), Type::Blocks(_, given)) => Some(match given.iter().find(|&it| !takes.contains(it)) {
            Some(extra) if extra.name() == "Person" && admits(takes, "PersonInOrganization") => {
                "; use a `PersonInOrganization`".to_owned()
            }
            Some(extra) if !given.intersection(takes).is_empty() => format!(", which also admits `{extra}`"),
            _ if takes_term(given, TermKind::Class) && admits(takes, "Classification") => {
                "; put it in a private part of `OASIS:Classifier`, and bind that".to_owned()
            }
            _ => String::new(),
        }),
        _ => Some(String::new()),
    }
}

fn constant_fits(
    label: &str,
    expects: &str,
    takes: &Type,
    iri_of: Option<TermKind>,
    constant: &Constant,
) -> Result<(), String> {
    let literal = &constant.literal;
    let kinds = match (takes, literal) {
        (_, Literal::Text(_)) if iri_of.is_some() => Vec::from_iter(iri_of),
        (Type::Blocks(_, blocks), Literal::Text(_)) => {
            let takes =
                |&kind: &_| takes_term(blocks, kind) || (kind == TermKind::Class && is_only(blocks, "Classification"));
            [TermKind::Class, TermKind::Individual].into_iter().filter(takes).collect()
        }
        (Type::Scalar(Scalar::DateTimeString), Literal::Text(text)) if is_standard_date(text) => return Ok(()),
        (Type::Scalar(Scalar::DateTimeString), Literal::Text(_)) => {
            return Err(format!("{literal} is not a date and time such as \"2024-02-29T08:30:00Z\""));
        }
        (Type::Scalar(Scalar::String | Scalar::LocalizedString), Literal::Text(text)) => {
            return forbidden_char(text)
                .map_or(Ok(()), |found| Err(format!("XML cannot hold the character {found:?}")));
        }
        (Type::Scalar(Scalar::Real), Literal::Real(_) | Literal::Integer(_))
        | (Type::Scalar(Scalar::Integer), Literal::Integer(_))
        | (Type::Scalar(Scalar::Boolean), Literal::Boolean(_)) => return Ok(()),
        _ => Vec::new(),
    };
    match &constant.term {
        _ if kinds.is_empty() => Err(format!("{label} takes {expects}, not the literal {literal}")),
        Some(Err(unknown)) => Err(unknown.clone()),
        Some(Ok(term)) if !kinds.contains(&term.kind) => Err(match term.kind {
            TermKind::Class => format!("{label} takes an individual, but {literal} is a class"),
            TermKind::Individual => format!("{label} takes a class, but {literal} is an individual"),
        }),
        _ => Ok(()),
    }
}

fn is_only(blocks: &BlockSet, name: &str) -> bool {
    Block::named(name).is_some_and(|block| block.family() == blocks)
}

pub(super) fn slot_of(part: &Part, binding: &Binding) -> Slot {
    let block = if let Made::Block(block) = part.made { Some(block) } else { None };
    let label = format!("`{}.{}`", block.map_or("", Block::name), binding.name);
    match binding.target {
        Target::Property(link) => Slot::Member(Box::new(Slot::Instance(link)), binding.name.text.clone()),
        Target::Owner(block) => {
            let expects =
                describe(block.owners()).unwrap_or_else(|| format!("a block in which the PSM lets `{block}` nest"));
            Slot::Here {
                label,
                expects,
                ty: Type::Blocks(String::new(), *block.owners()),
                count: ONE,
                owns: false,
                iri_of: None,
            }
        }
        Target::Member(member) => {
            let (expects, ty) = match member.content {
                Content::Objects(blocks) => {
                    let many = || {
                        format!(
                            "one of {} kinds of block, such as `{}`",
                            blocks.tops().count(),
                            member.named.first().map_or("Part", |it| it.name())
                        )
                    };
                    (describe(&blocks).unwrap_or_else(many), Type::Blocks(String::new(), blocks))
                }
                Content::Value(value) => {
                    let scalar = scalar(value);
                    (format!("`{scalar:?}`"), Type::Scalar(scalar))
                }
            };
            Slot::Here { label, expects, ty, count: member.count, owns: member.owns(), iri_of: iri_of(block, member) }
        }
    }
}

/// Two members hold the IRI of a term, although the model only says that they are strings.
fn iri_of(block: Option<Block>, member: &Member) -> Option<TermKind> {
    match (block?.name(), member.field.as_str()) {
        ("ExternalOwlClass", "class") => Some(TermKind::Class),
        ("ExternalOwlObject", "individual") => Some(TermKind::Individual),
        _ => None,
    }
}

fn scalar(value: ValueType) -> Scalar {
    match value {
        ValueType::String => Scalar::String,
        ValueType::LocalizedString => Scalar::LocalizedString,
        ValueType::DateTime => Scalar::DateTimeString,
        ValueType::Double => Scalar::Real,
        ValueType::Integer => Scalar::Integer,
        ValueType::Boolean => Scalar::Boolean,
    }
}

/// `None` if the blocks are too many to list.
fn describe(blocks: &BlockSet) -> Option<String> {
    let tops: Vec<Block> = blocks.tops().take(7).collect();
    (tops.len() < 7).then(|| list(tops, "or"))
}

impl Template {
    pub(super) fn port_slot(&self, port: &Port) -> Slot {
        let ty = port.ty.to_type();
        let (label, expects) = (format!("the port `{}`", port.name), format!("`{}`", self.type_name(&ty)));
        Slot::Here { label, expects, ty, count: AT_MOST_ONE, owns: false, iri_of: None }
    }
}
