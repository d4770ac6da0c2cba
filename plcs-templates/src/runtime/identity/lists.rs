//! The rule for what is a sequence, a set and a bag.

use foldhash::{HashMap, HashSet};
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

/// What `given` adds to a sequence of texts that it does not continue, if the two can still be joined: the texts that
/// both have are in one order, and come before those that are new. Nothing says that the new ones belong at the end.
pub(crate) fn addition(held: &[MemberValue], given: &[MemberValue]) -> Option<Vec<MemberValue>> {
    let known: HashSet<Value> = held.iter().map(|&it| it.into()).collect();
    let (shared, added) = given.split_at(given.iter().take_while(|&&it| known.contains(&it.into())).count());
    let is_new_text = |&it: &MemberValue| {
        matches!(it, MemberValue::Text(_) | MemberValue::Localized(..)) && !known.contains(&it.into())
    };
    let is_of_texts = matches!(held.first(), Some(MemberValue::Text(_) | MemberValue::Localized(..)));
    let mut rest = held.iter();
    let is_in_order = shared.iter().all(|text| rest.any(|it| it == text));
    (is_of_texts && is_in_order && added.iter().all(is_new_text)).then(|| added.to_vec())
}

#[cfg(test)]
mod tests {
    use plcs_psm::raw::Packed;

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
        let [a, b] = [5, 7].map(|it| MemberValue::Integer(Packed(it)));
        assert_eq!(continuation(&[], &[a, a, b, a]), Ok(vec![a, a, b, a]));
        assert_eq!(continuation(&[a, b], &[a]), Ok(vec![]));
        assert_eq!(continuation(&[a], &[a, a]), Ok(vec![a]));
        assert_eq!(continuation(&[a, b], &[b, a]), Err([a, b]));
    }

    #[test]
    fn texts_are_added_only_after_those_that_both_lists_have_in_one_order() {
        let [a, b, c] = [1, 2, 3].map(|it| MemberValue::Text(Symbol(it)));
        assert_eq!(addition(&[a], &[b]), Some(vec![b]));
        assert_eq!(addition(&[a, b], &[b, c]), Some(vec![c]));
        assert_eq!(addition(&[a, b], &[b, a]), None);
        assert_eq!(addition(&[a, c], &[a, b, c]), None);
        assert_eq!(addition(&[MemberValue::Real(Packed(1.0))], &[MemberValue::Real(Packed(2.0))]), None);
    }

    #[test]
    fn a_translation_contradicts_nothing() {
        let text = |text, language| MemberValue::Localized(Symbol(text), Some(Symbol(language)));
        assert_eq!(continuation(&[text(1, 8)], &[text(2, 9), text(1, 8)]), Ok(vec![text(2, 9)]));
        assert_eq!(continuation(&[text(1, 8)], &[text(2, 8)]), Err([text(1, 8), text(2, 8)]));
    }
}
