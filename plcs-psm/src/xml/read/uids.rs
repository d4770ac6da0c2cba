//! The table of uids. Most files number theirs after one prefix, and those need no hashing.

use std::borrow::Cow;

use foldhash::HashMap;

use crate::dataset::graph::Id;
use crate::dataset::strings::{Strings, Symbol};
use crate::lexical::is_name;
use crate::switches;

/// A uid, whether or not anything has it: its number, or with the top bit set its symbol.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Uid(u32);

impl Uid {
    /// Of an object that has none. No number starts with a zero.
    pub const NONE: Self = Self(0);
}

const NAMED: u32 = 1 << 31;

/// What has a uid.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Holder {
    Nothing,
    Object(Id),
    /// A LocalizedString, which may have a uid although it is a value.
    Text,
    /// An element that was passed over for a fault of its own.
    Skipped,
}

/// A [`Holder`] in four bytes.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Coded(u32);

impl Coded {
    #[inline]
    fn new(holder: Holder) -> Self {
        Self(match holder {
            Holder::Nothing => 0,
            Holder::Text => 1,
            Holder::Skipped => 2,
            Holder::Object(id) => id.0 + 3,
        })
    }

    #[inline]
    fn holder(self) -> Holder {
        match self.0 {
            0 => Holder::Nothing,
            1 => Holder::Text,
            2 => Holder::Skipped,
            object => Holder::Object(Id(object - 3)),
        }
    }
}

#[derive(Default)]
pub(super) struct Uids {
    /// What stands before the number in the first uid that ends in one.
    prefix: Option<String>,
    is_prefix_valid: bool,
    numbered: Vec<Coded>,
    /// The numbers that were too far beyond the others to make room for.
    far: HashMap<u32, Coded>,
    names: Strings,
    named: Vec<Coded>,
    count: usize,
    /// Without it no prefix is chosen, and every uid is hashed.
    takes_shortcuts: bool,
}

impl Uids {
    pub fn new() -> Self {
        Self { takes_shortcuts: switches::shortcuts_allowed(), ..Self::default() }
    }

    #[inline]
    pub fn intern(&mut self, text: &str) -> Uid {
        self.number(text).map_or_else(|| self.name(text), Uid)
    }

    #[inline]
    fn number(&self, text: &str) -> Option<u32> {
        let prefix = self.prefix.as_ref()?.as_bytes();
        let (start, digits) = text.as_bytes().split_at_checked(prefix.len())?;
        if !start.iter().eq(prefix) || !matches!(digits, [b'1'..=b'9', ..]) || digits.len() > 9 {
            return None;
        }
        digits.iter().try_fold(0, |number, digit| digit.is_ascii_digit().then(|| number * 10 + u32::from(digit - b'0')))
    }

    fn name(&mut self, text: &str) -> Uid {
        // No uid before this one ended in a digit, so none of them would have been a number.
        if self.takes_shortcuts && self.prefix.is_none() && text.ends_with(|last: char| last.is_ascii_digit()) {
            self.prefix = Some(text.trim_end_matches(|last: char| last.is_ascii_digit()).to_owned());
            self.is_prefix_valid = is_name(text);
            return self.intern(text);
        }
        let Symbol(symbol) = self.names.intern(text);
        if symbol as usize == self.named.len() {
            self.named.push(Coded::default());
        }
        Uid(NAMED | symbol)
    }

    #[inline]
    fn is_numbered(uid: Uid) -> bool {
        uid.0 & NAMED == 0
    }

    /// Whether the uid that is spelt `text` is an XML name.
    #[inline]
    pub fn is_valid(&self, uid: Uid, text: &str) -> bool {
        if Self::is_numbered(uid) { self.is_prefix_valid } else { is_name(text) }
    }

    pub fn text(&self, uid: Uid) -> Cow<'_, str> {
        match &self.prefix {
            Some(prefix) if Self::is_numbered(uid) => format!("{prefix}{}", uid.0).into(),
            _ => self.names.get(Symbol(uid.0 & !NAMED)).into(),
        }
    }

    #[inline]
    pub fn holder(&self, uid: Uid) -> Holder {
        if !Self::is_numbered(uid) {
            return self.named[(uid.0 & !NAMED) as usize].holder();
        }
        let near = self.numbered.get(uid.0 as usize).filter(|&&coded| coded != Coded::default());
        near.or_else(|| self.far.get(&uid.0)).map_or(Holder::Nothing, |coded| coded.holder())
    }

    /// Frees what only resolves references.
    pub fn forget_holders(&mut self) {
        (self.numbered, self.far, self.named) = Default::default();
    }

    /// Gives a uid that nothing has to `holder`.
    #[inline]
    pub fn define(&mut self, uid: Uid, holder: Holder) {
        const SLACK: usize = 1 << 20;
        let (index, coded) = ((uid.0 & !NAMED) as usize, Coded::new(holder));
        self.count += 1;
        if !Self::is_numbered(uid) {
            self.named[index] = coded;
        } else if index < self.numbered.len() {
            self.numbered[index] = coded;
        } else if index < 4 * self.count + SLACK {
            self.numbered.resize(index + 256, Coded::default());
            self.numbered[index] = coded;
        } else {
            self.far.insert(uid.0, coded);
        }
    }
}
