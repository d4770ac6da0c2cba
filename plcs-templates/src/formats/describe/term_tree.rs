//! The reference data as a tree.

use std::collections::{BTreeMap, BTreeSet};

use plcs_psm::ReferenceData;
use plcs_psm::raw::{Term, TermKind};

use crate::formats::prose::mentions;

/// Deeper terms are indented no further, so that a chain of classes cannot fill the memory with spaces.
const DEEPEST: usize = 40;

/// The terms with `word` in their name and those below them, or else all but the blocks' own classes, each under the
/// classes above it.
pub(crate) fn term_tree(word: Option<&str>, terms: &ReferenceData) -> Result<String, String> {
    let is_wanted = |&term: &Term| match word {
        Some(word) => mentions(&terms.compact(term), word) || terms.iri(term) == word,
        None => ReferenceData::block_of(term).is_none(),
    };
    let wanted: Vec<Term> = terms.known().filter(is_wanted).collect();
    if let (Some(word), []) = (word, &wanted[..]) {
        let advice = terms.nearest(word).map(|meant| format!("; did you mean {meant}?")).unwrap_or_default();
        return Err(format!("no term has {word:?} in its name{advice}"));
    }
    let mut tree = Tree::new(terms, wanted);
    let mut starts: Vec<Term> = tree.shown.iter().copied().collect();
    starts.sort_by_cached_key(|&term| (terms.parents(term).next().is_some(), terms.compact(term)));
    for start in starts {
        if !tree.written.contains(&start) {
            // Equivalent classes are each other's parents, and may have nothing above them to start from.
            tree.write(terms.ancestors(start).pop().unwrap_or(start));
        }
    }
    if tree.shown.iter().any(|&term| terms.is_provisional(term)) {
        tree.text += "\n* Provisional: named by this project for want of an official name.\n";
    }
    Ok(tree.text)
}

struct Tree<'a> {
    terms: &'a ReferenceData,
    children: BTreeMap<Term, Vec<Term>>,
    shown: BTreeSet<Term>,
    written: BTreeSet<Term>,
    text: String,
}

impl<'a> Tree<'a> {
    fn new(terms: &'a ReferenceData, wanted: Vec<Term>) -> Self {
        let mut known: Vec<Term> = terms.known().collect();
        known.sort_by_cached_key(|&term| terms.compact(term));
        let mut children: BTreeMap<Term, Vec<Term>> = BTreeMap::new();
        for term in known {
            terms.parents(term).for_each(|parent| children.entry(parent).or_default().push(term));
        }
        let below = reachable(wanted, |term| children.get(&term).cloned().unwrap_or_default());
        let shown = reachable(Vec::from_iter(below), |term| terms.parents(term).collect());
        Self { terms, children, shown, written: BTreeSet::new(), text: String::new() }
    }

    /// A term with several parents stands under each, but what is below it is written once.
    fn write(&mut self, top: Term) {
        let mut waiting = vec![(top, 0)];
        while let Some((term, depth)) = waiting.pop() {
            let is_new = self.written.insert(term);
            let star = if self.terms.is_provisional(term) { "*" } else { "" };
            let remark = match self.terms.kind(term) {
                Some(TermKind::Individual) => " (individual)",
                None => " (not declared)",
                Some(TermKind::Class) if is_new => "",
                Some(TermKind::Class) => " (see above)",
            };
            self.text.extend([&"  ".repeat(depth.min(DEEPEST)), &self.terms.compact(term), star, remark, "\n"]);
            if let Some(children) = self.children.get(&term).filter(|_| is_new) {
                waiting.extend(children.iter().rev().filter(|it| self.shown.contains(it)).map(|&it| (it, depth + 1)));
            }
        }
    }
}

/// The terms, and all that any number of steps leads to.
fn reachable(mut waiting: Vec<Term>, step: impl Fn(Term) -> Vec<Term>) -> BTreeSet<Term> {
    let mut found = BTreeSet::new();
    while let Some(term) = waiting.pop() {
        if found.insert(term) {
            waiting.extend(step(term));
        }
    }
    found
}
