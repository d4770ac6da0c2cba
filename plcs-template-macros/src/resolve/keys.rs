//! The `isUnique` keys by which private references are looked up.

use plcs_psm::model::{Block, UniqueKey};

use super::resolver::Resolver;
use super::types::MODEL;
use crate::errors::{Error, suggest};
use crate::model::{Made, Name, Path};
use crate::parse::syntax::{Declaration, Expr, ExprKind};

/// Reads `Block::allInstances()->isUnique(key)`, where the key is a member or a `Sequence{…}` of members.
pub fn uniqueness(expr: &Expr) -> Option<(&Path, Vec<&Name>)> {
    let ExprKind::Arrow(receiver, operation, variables, arguments) = &expr.kind else { return None };
    let (ExprKind::AllInstances(path), "isUnique", [key]) = (&receiver.kind, operation.text.as_str(), &arguments[..])
    else {
        return None;
    };
    let items = if let ExprKind::Sequence(items) = &key.kind { items } else { std::slice::from_ref(key) };
    let members = items.iter().map(|item| match (&item.kind, &variables[..]) {
        (ExprKind::Path(Path { context: None, name }), []) => Some(name),
        (ExprKind::Navigate(receiver, name), [variable]) if receiver.is_name(&variable.name.text) => Some(name),
        _ => None,
    });
    let is_block = path.context.as_ref().is_none_or(|context| context.text == MODEL);
    Some((path, members.collect::<Option<_>>().filter(|_| is_block && !items.is_empty())?))
}

pub fn key_of(block: Block, members: &[&Name]) -> Result<UniqueKey, Error> {
    let mut key = UniqueKey { owner: false, members: Vec::new() };
    for name in members {
        match block.field(&name.text) {
            Some(member) => key.members.push(member.index),
            None if block.owner_field() == Some(&name.text) => key.owner = true,
            None => return Err(unknown_member(block, name)),
        }
    }
    key.members.sort_unstable();
    key.members.dedup();
    Ok(key)
}

pub fn unknown_member(block: Block, name: &Name) -> Error {
    let nested = block.members().iter().find(|member| member.field == name.text);
    let owner_field = nested.and_then(|member| member.named.first()?.owner_field());
    let hint = match nested.zip(owner_field) {
        Some((member, field)) => format!("; a `{}` names its owner itself, with `{field}`", member.name),
        None => suggest(&name.text, block.owner_field().into_iter().chain(block.fields().map(|it| it.field.as_str()))),
    };
    name.place.error(format!("`{block}` has no member `{name}`{hint}"))
}

impl Resolver<'_> {
    /// The members by which a private reference is looked up.
    pub(super) fn key(&self, declaration: &Declaration, made: Made, is_reference: bool) -> Vec<u8> {
        let (name, constraints) = (&declaration.name, &declaration.constraints);
        let key = match (made, &constraints[..]) {
            (_, [first, ..]) if !is_reference => Err(first.name.place.error(if uniqueness(&first.body).is_some() {
                format!(
                    "a private part is made anew each time; to look `{name}` up, \
                     make it a `Private Reference Property:`"
                )
            } else {
                "a private part takes no constraint; put it on a public property or under `Constraints:`".to_owned()
            })),
            (_, [_, second, ..]) => Err(second.name.place.error("a private reference takes one constraint, its key")),
            (_, [only]) if only.warning => Err(only.name.place.error("a key must be a `Constraint:`, not a warning")),
            (Made::Block(block), [only]) => declared_key(block, &only.body),
            (Made::Block(block), []) if is_reference => block.unique_key().ok_or_else(|| {
                name.place.error(format!(
                    "the private reference `{name}` needs a key to be looked up by; add \
                     `Constraint: ur1 Specification: (OCL2.0) {block}::allInstances()->isUnique(member)`"
                ))
            }),
            _ => return Vec::new(),
        };
        self.errors.ok(key).map(|key| key.members).unwrap_or_default()
    }
}

fn declared_key(block: Block, body: &Expr) -> Result<UniqueKey, Error> {
    let Some((path, members)) = uniqueness(body) else {
        let form = format!("{block}::allInstances()->isUnique(…)");
        return Err(body.place.error(format!("expected `{form}` with a member, or a `Sequence{{…}}` of members")));
    };
    if !Block::named(&path.name.text).is_some_and(|named| block.is_a(named)) {
        return Err(path.place().error(format!("expected `{block}`, the block of this reference, found `{path}`")));
    }
    key_of(block, &members)
}
