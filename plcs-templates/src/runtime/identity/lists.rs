//! The rule for what is a sequence, a set and a bag.

use foldhash::HashMap;
use plcs_psm::model::{Block, Form, Member};
use plcs_psm::raw::{MemberValue, Symbol};

use crate::runtime::definition::{KNOWN, Shape, traits};
use crate::runtime::instances::{InstanceId, Store, Value};

/// What the order and the repeats of a list mean.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum ListKind {
    /// Both count, as in coordinates or a ValueList. Two mentions must agree as far as both go.
    Sequence,
    /// Neither counts. Two mentions give their union.
    #[default]
    Set,
    /// Repeats count, and order does not. Two mentions give each value as often as the one that has it more often.
    Bag,
}

impl ListKind {
    /// Of a member of a block, as an instance of `given_by` fills it. A block record says what is in the file, so
    /// only its identifiers are a set. A template also says each reference, name, description and class once.
    pub fn of_member(block: Block, member: &Member, given_by: Shape) -> Self {
        let traits = traits(block);
        let is_label = || member.named.iter().any(|it| KNOWN.labels.contains(it));
        match given_by {
            _ if traits.sequences.contains(&member.index) => Self::Sequence,
            _ if traits.ids == Some(member.index) || !member.count.is_many() => Self::Set,
            Shape::Template(_) if member.form == Form::Refs || is_label() => Self::Set,
            _ => Self::Bag,
        }
    }

    /// Of a field, as far as one of its values is concerned.
    pub fn of_field(store: &Store, shape: Shape, field: u16, value: Value) -> Self {
        let is_new_object = |it: InstanceId| {
            it.is_pending() && store[it].shape.first_block().is_none_or(|block| !KNOWN.labels.contains(&block))
        };
        match shape {
            Shape::Block(block) => {
                block.members().get(usize::from(field)).map_or(Self::Set, |it| Self::of_member(block, it, shape))
            }
            Shape::Template(it) if !it.properties[usize::from(field)].count.is_many() => Self::Set,
            Shape::Template(it) if it.plan().ordered[usize::from(field)] => Self::Sequence,
            Shape::Template(_) if value.is_scalar() || value.instance().is_some_and(is_new_object) => Self::Bag,
            Shape::Template(_) => Self::Set,
        }
    }
}

/// What `given` adds to the sequence `held`, or else the first values in which they differ, the held one first. Texts
/// in different languages are translations, and each language is a sequence of its own.
pub(crate) fn continuation(held: &[MemberValue], given: &[MemberValue]) -> Result<Vec<MemberValue>, [MemberValue; 2]> {
    let language = |value: MemberValue| if let MemberValue::Localized(_, language) = value { language } else { None };
    let mut rest: HashMap<Option<Symbol>, Vec<MemberValue>> = HashMap::default();
    held.iter().rev().for_each(|&it| rest.entry(language(it)).or_default().push(it));
    let mut added = Vec::new();
    for &value in given {
        match rest.get_mut(&language(value)).and_then(Vec::pop) {
            Some(earlier) if Value::from(earlier) != Value::from(value) => return Err([earlier, value]),
            Some(_) => {}
            None => added.push(value),
        }
    }
    Ok(added)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::definition::{Definition, PlanCell};

    #[test]
    fn each_kind_of_member_has_its_kind_of_list() {
        static PLAN: PlanCell = PlanCell::new();
        static TEMPLATE: Definition = Definition::stub("A:T", &PLAN);
        let kinds = |block, field| {
            let block = Block::named(block).unwrap();
            [Shape::Block(block), Shape::Template(&TEMPLATE)]
                .map(|it| ListKind::of_member(block, block.field(field).unwrap(), it))
        };
        assert_eq!(kinds("Direction", "coordinates"), [ListKind::Sequence; 2]);
        assert_eq!(kinds("ValueList", "values"), [ListKind::Sequence; 2]);
        assert_eq!(kinds("Part", "id"), [ListKind::Set; 2]);
        assert_eq!(kinds("Part", "description"), [ListKind::Bag, ListKind::Set]);
        assert_eq!(kinds("Message", "definedBy"), [ListKind::Bag, ListKind::Set]);
        assert_eq!(kinds("GeometricModel", "items"), [ListKind::Bag; 2]);
    }

    #[test]
    fn a_sequence_may_be_repeated_or_continued_but_not_permuted() {
        let [a, b] = [5, 7].map(MemberValue::Integer);
        assert_eq!(continuation(&[], &[a, a, b, a]), Ok(vec![a, a, b, a]));
        assert_eq!(continuation(&[a, b], &[a]), Ok(vec![]));
        assert_eq!(continuation(&[a], &[a, a]), Ok(vec![a]));
        assert_eq!(continuation(&[a, b], &[b, a]), Err([a, b]));
    }

    #[test]
    fn a_translation_contradicts_nothing() {
        let text = |text, language| MemberValue::Localized(Symbol(text), Some(Symbol(language)));
        assert_eq!(continuation(&[text(1, 8)], &[text(2, 9), text(1, 8)]), Ok(vec![text(2, 9)]));
        assert_eq!(continuation(&[text(1, 8)], &[text(2, 8)]), Err([text(1, 8), text(2, 8)]));
    }
}
