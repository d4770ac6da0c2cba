//! An object is written inside its owner, so it has at most one, and most blocks need one.

use plcs_psm::model::{Block, Count};

use super::checker::Checker;
use super::fit::slot_of;
use super::properties::default_slot;
use crate::model::{Binding, Deferred, Holder, Made, Name, ONE, Origin, Port, Source, Target, Template, Type, Use};

/// Who owns the object on a port. The run time has the same type.
#[derive(Debug)]
pub enum Owner {
    Inside,
    Caller,
    Nobody,
    Inherited,
}

/// A binding that gives a holder an owner, or that gives it to a template which may.
struct Claim<'a> {
    /// The part that has the binding.
    part: usize,
    binding: &'a Binding,
    source: &'a Source,
    /// How many owners that makes for each object.
    times: Count,
}

impl Template {
    fn claims(&self, holder: Holder) -> impl Iterator<Item = Claim<'_>> {
        self.sources().filter_map(move |(part, binding, source)| {
            let times = match binding.target {
                // A list of owners has one value, as its count has been checked.
                Target::Owner(_) if !std::ptr::eq(source, &binding.sources[0]) => return None,
                Target::Owner(_) => {
                    return (holder == Holder::Part(part)).then_some(Claim { part, binding, source, times: ONE });
                }
                Target::Member(member) if !member.owns() => return None,
                _ if Holder::of(&source.origin) != Some(holder) => return None,
                _ => self.owners_of(&source.origin, part),
            };
            Some(Claim { part, binding, source, times })
        })
    }

    /// How many objects of a part there are for each value of a source.
    fn owners_of(&self, origin: &Origin, owner: usize) -> Count {
        // A property's value or a reference is made only where it is used, so it is never left without an owner.
        let (scope, is_made_on_use) = match *origin {
            Origin::Part(part) => (self.parts[part].scope, self.parts[part].is_reference),
            Origin::Item(scope, _) => (scope, true),
            _ => (0, true),
        };
        let mut times = self.runs(self.parts[owner].scope, scope).unwrap_or(ONE);
        if let Origin::Item(scope, _) = *origin {
            times.max = times.max.max(self.runs(self.scopes[scope].parent, 0).unwrap_or(ONE).max);
        }
        Count { min: times.min.max(is_made_on_use.into()), ..times }
    }

    /// Whether a member of a block owns the values of this property.
    pub fn owns_property(&self, property: usize) -> bool {
        self.claims(Holder::Property(property)).any(|claim| claim.is_certain())
    }

    pub fn port_owner(&self, port: &Port) -> Owner {
        let Some((source, holder)) = port.source.as_ref().and_then(|it| Some((it, Holder::of(&it.origin)?))) else {
            return Owner::Nobody;
        };
        let is_same_port =
            |claim: &Claim| claim.source.port.as_ref().zip(source.port.as_ref()).is_none_or(|(a, b)| a.text == b.text);
        if self.claims(holder).any(|claim| {
            claim.is_certain() && (matches!(claim.binding.target, Target::Owner(_)) || is_same_port(&claim))
        }) {
            return Owner::Inside;
        }
        match (holder, self.type_of(&source.origin)) {
            (_, Type::Template(_)) => Owner::Inherited,
            (Holder::Part(part), _) if matches!(self.parts[part].made, Made::Block(block) if !block.is_root()) => {
                Owner::Caller
            }
            _ => Owner::Nobody,
        }
    }
}

impl Claim<'_> {
    fn is_certain(&self) -> bool {
        !matches!(self.binding.target, Target::Property(_))
    }
}

impl Checker<'_> {
    /// `reported` are those that already have an error.
    pub(super) fn each_object_has_one_owner(&mut self, reported: &[Holder]) {
        let template = self.template;
        let properties = template
            .properties
            .iter()
            .enumerate()
            .map(|(at, it)| (Holder::Property(at), &it.name, it.ty.clone(), None));
        let parts = template.parts.iter().enumerate().map(|(at, part)| {
            let owned = if let Made::Block(block) = part.made { Some(block).filter(|it| !it.is_root()) } else { None };
            (Holder::Part(at), &part.name, part.made.to_type(), owned)
        });
        for (holder, name, ty, owned) in properties.chain(parts) {
            if reported.contains(&holder) || matches!(ty, Type::Scalar(_) | Type::Unknown) {
                continue;
            }
            let claims: Vec<Claim> = template.claims(holder).collect();
            let is_held = claims.iter().any(|claim| matches!(claim.binding.target, Target::Owner(_)));
            // Nothing owns a class or an individual, however often it is passed on.
            let is_free = |block: Block| block.is_root() && block.owners().is_empty();
            let can_be_owned = !matches!(&ty, Type::Blocks(_, blocks) if blocks.tops().all(is_free));
            if matches!(ty, Type::Template(_)) || (can_be_owned && !is_held && !claims.iter().all(Claim::is_certain)) {
                let uses = self.uses(holder, &claims);
                self.defer(
                    name.place,
                    Deferred::Owners { name: name.text.clone(), ty, needs_owner: owned.is_some(), uses },
                );
            } else {
                let certain: Vec<Claim> = claims.into_iter().filter(Claim::is_certain).collect();
                self.has_one_owner(holder, name, owned, &certain);
            }
        }
    }

    fn uses(&self, holder: Holder, claims: &[Claim]) -> Vec<Use> {
        let template = self.template;
        let claimed =
            claims.iter().map(|it| (slot_of(&template.parts[it.part], it.binding), it.source, Some(it.times)));
        let is_holder = |source: &Source| Holder::of(&source.origin) == Some(holder);
        let ports =
            template.ports.iter().filter_map(|port| Some((port, port.source.as_ref().filter(|it| is_holder(it))?)));
        let ports = ports.map(|(port, source)| (template.port_slot(port), source, None));
        let defaults =
            template.defaults.iter().filter(|it| is_holder(&it.source)).map(|it| (default_slot(it), &it.source, None));
        let uses = claimed.chain(ports).chain(defaults);
        uses.map(|(slot, source, times)| Use { slot, port: source.port.clone(), times }).collect()
    }

    /// `owned` is the holder's block, if that needs an owner.
    fn has_one_owner(&self, holder: Holder, name: &Name, owned: Option<Block>, claims: &[Claim]) {
        let template = self.template;
        let label = |claim: &Claim| format!("{}.{}", template.parts[claim.part].name, claim.binding.name);
        let (place, message) = match (claims, owned, holder) {
            ([first, second, ..], ..) => {
                let (a, b) = (label(first), label(second));
                (
                    second.source.name.place,
                    format!("`{name}` has two owners, through `{a}` and `{b}`; an object is written inside one"),
                )
            }
            ([only], ..) if only.times.is_many() => {
                let owner = &template.parts[only.part].name;
                (
                    only.source.name.place,
                    format!("every `{owner}` would own the same `{name}`; make one for each, inside the same `for`"),
                )
            }
            ([only], Some(_), _) if only.times.min == 0 => {
                let owner = &template.parts[only.part].name;
                (
                    only.source.name.place,
                    format!("`{name}` has no owner when there is no `{owner}`; bind both inside the same `if`"),
                )
            }
            ([], Some(block), Holder::Part(part)) => {
                let is_exposed = template
                    .ports
                    .iter()
                    .flat_map(|port| &port.source)
                    .any(|it| Holder::of(&it.origin) == Some(holder));
                let message = match block.owner_field() {
                    // No member holds these, so a caller could not own one.
                    Some(field @ ("assignedTo" | "relating")) => {
                        format!("`{name}` lacks `{field}`, the object that a `{block}` is nested in")
                    }
                    _ if is_exposed && !template.parts[part].is_reference => return,
                    _ => format!("`{name}` has no owner; {}", how_to_own(block, template.parts[part].is_reference)),
                };
                (template.parts[part].bound.unwrap_or(name.place), message)
            }
            _ => return,
        };
        self.errors.add(place, message);
    }
}

fn how_to_own(block: Block, is_reference: bool) -> String {
    let holds = |owner: Block| Some((owner, owner.fields().find(|member| member.owns() && member.accepts(block))?));
    let way = match (block.owner_field(), block.owners().iter().find_map(holds)) {
        (Some(field), _) => format!("bind its `{field}`"),
        (_, Some((owner, member))) => format!("bind it to a member that holds it, such as `{owner}.{}`", member.field),
        (_, None) => "bind it to a member that holds it".to_owned(),
    };
    if is_reference { way } else { format!("{way}, or expose it as a port for the caller to own") }
}
