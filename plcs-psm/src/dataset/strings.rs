//! Interned strings.

use std::hash::BuildHasher;

use hashbrown::HashTable;

/// A string in one [`Graph`](super::graph::Graph). Equal strings have equal symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Symbol(pub u32);

#[derive(Clone, Default)]
pub(crate) struct Strings {
    text: String,
    /// Where each string ends in `text`.
    ends: Vec<usize>,
    /// With half of each hash, so that growing the table reads no string.
    table: HashTable<(Symbol, u32)>,
    hasher: foldhash::fast::RandomState,
}

impl Strings {
    pub fn get(&self, symbol: Symbol) -> &str {
        let index = symbol.0 as usize;
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.text[start..self.ends[index]]
    }

    pub fn find(&self, text: &str) -> Option<Symbol> {
        self.find_hashed(text, self.hasher.hash_one(text) as u32)
    }

    #[inline]
    fn find_hashed(&self, text: &str, hash: u32) -> Option<Symbol> {
        let is_text = |&(symbol, known): &(Symbol, u32)| known == hash && self.get(symbol) == text;
        self.table.find(widen(hash), is_text).map(|&(symbol, _)| symbol)
    }

    pub fn intern(&mut self, text: &str) -> Symbol {
        let hash = self.hasher.hash_one(text) as u32;
        if let Some(symbol) = self.find_hashed(text, hash) {
            return symbol;
        }
        let symbol = Symbol(self.ends.len() as u32);
        self.text.push_str(text);
        self.ends.push(self.text.len());
        self.table.insert_unique(widen(hash), (symbol, hash), |&(_, hash)| widen(hash));
        symbol
    }
}

/// The table reads both ends of a hash.
fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}
