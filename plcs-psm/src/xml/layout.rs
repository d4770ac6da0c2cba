//! What the reader and the writer ask about a block for every object, worked out once.

use std::sync::OnceLock;

use foldhash::{HashMap, HashMapExt};

use crate::model::{Block, Form, Member};

/// A set of one block's members, a bit for each index. Only the container has more than 64.
pub(super) type Mask = u64;

pub(super) struct Layout {
    pub members: &'static [Member],
    pub attributes: Mask,
    /// The wrappers that are written even when empty.
    pub required_wrappers: Mask,
    /// The members that every object must show.
    pub required: Mask,
    pub is_abstract: bool,
    pub is_presumed_abstract: bool,
    /// The members that are elements, by name.
    pub elements: HashMap<&'static str, &'static Member>,
}

impl Layout {
    #[inline]
    pub fn of(block: Block) -> &'static Self {
        static LAYOUTS: [OnceLock<Layout>; Block::COUNT] = [const { OnceLock::new() }; Block::COUNT];
        LAYOUTS[block.index()].get_or_init(|| {
            let members = block.members();
            let mask = |has: fn(&Member) -> bool| members.iter().filter(|it| has(it)).map(|it| bit(it.index)).sum();
            let is_attribute = |member: &Member| matches!(member.form, Form::Attribute | Form::AttributeRef);
            let mut elements = HashMap::with_capacity(members.len());
            elements.extend(members.iter().filter(|it| !is_attribute(it)).map(|it| (it.name.as_str(), it)));
            Self {
                members,
                elements,
                attributes: mask(is_attribute),
                required_wrappers: mask(|member| member.required_wrapper),
                required: mask(|member| member.required_wrapper || member.count.min > 0),
                is_abstract: block.is_abstract(),
                is_presumed_abstract: block.is_presumed_abstract(),
            }
        })
    }

    /// The members in `mask`, in writing order.
    #[inline]
    pub fn select(&self, mut mask: Mask) -> impl Iterator<Item = &'static Member> + use<> {
        let members = self.members;
        std::iter::from_fn(move || {
            let index = (mask != 0).then(|| mask.trailing_zeros())?;
            mask &= mask - 1;
            Some(&members[index as usize])
        })
    }
}

#[inline]
pub(super) fn bit(index: u8) -> Mask {
    Mask::checked_shl(1, index.into()).unwrap_or(0)
}
