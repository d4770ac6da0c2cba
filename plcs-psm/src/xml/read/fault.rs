//! What is wrong with a file.

use std::{fmt, io};

use foldhash::HashMap;

use super::places::Position;
use crate::model::Block;
use crate::shown::Shown;

/// The rule of XML's own syntax.
pub(super) const MALFORMED: &str = "malformed-xml";

/// One thing that is wrong with a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// Whether the file is valid in spite of it.
    pub warning: bool,
    /// The rule that is broken, such as `dangling-reference`.
    pub rule: &'static str,
    /// What was found, and what was expected.
    pub message: String,
    /// The line, from 1.
    pub line: u64,
    /// The column in characters, from 1.
    pub column: u64,
    /// The uid of the object that it is in.
    pub uid: Option<String>,
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}", self.line, self.column)?;
        if let Some(uid) = &self.uid {
            write!(f, ", uid {uid}")?;
        }
        write!(f, ": {} [{}]", self.message, self.rule)
    }
}

/// Why a file could not be read.
#[derive(Debug)]
#[non_exhaustive]
pub enum ReadError {
    /// The input failed.
    Io(io::Error),
    /// The errors in the file, in its order.
    Invalid(Vec<Fault>),
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 50;
        match self {
            Self::Io(error) => write!(f, "cannot read the file: {error}"),
            Self::Invalid(faults) => {
                f.write_str("the file is not valid PLCS XML")?;
                faults.iter().take(SHOWN).try_for_each(|fault| write!(f, "\n  {fault}"))?;
                if faults.len() > SHOWN { write!(f, "\n  and {} more", faults.len() - SHOWN) } else { Ok(()) }
            }
        }
    }
}

impl std::error::Error for ReadError {}

/// How many errors are kept, and how many warnings. The rest are only counted.
const KEPT: usize = 100_000;

/// The faults found so far.
#[derive(Default)]
pub(super) struct Faults {
    kept: Vec<Fault>,
    errors: Tally,
    warnings: Tally,
}

#[derive(Default)]
struct Tally {
    count: usize,
    first_omitted: Option<Position>,
}

impl Faults {
    pub fn error(&mut self, rule: &'static str, at: Position, uid: Option<&str>, message: fmt::Arguments) {
        if self.errors.admits(at) {
            self.keep(false, rule, at, uid, message);
        }
    }

    pub fn warning(&mut self, rule: &'static str, at: Position, uid: Option<&str>, message: fmt::Arguments) {
        if self.warnings.admits(at) {
            self.keep(true, rule, at, uid, message);
        }
    }

    /// How many errors there have been.
    pub fn errors(&self) -> usize {
        self.errors.count
    }

    /// The point that [`withdraw_misplacements`](Self::withdraw_misplacements) goes back to.
    #[inline]
    pub fn mark(&self) -> usize {
        self.kept.len()
    }

    /// Takes back the faults since `mark` that a missing or extra tag could explain: all but those of syntax.
    pub fn withdraw_misplacements(&mut self, mark: usize) {
        let since = self.kept.split_off(mark);
        let errors_before = self.kept.iter().filter(|fault| !fault.warning).count();
        self.kept.extend(since.into_iter().filter(|fault| fault.rule == MALFORMED));
        self.errors.first_omitted.take_if(|_| errors_before < KEPT);
    }

    /// Keeps a fault however many there are.
    pub fn keep(&mut self, warning: bool, rule: &'static str, at: Position, uid: Option<&str>, text: fmt::Arguments) {
        let (line, column, uid) = (at.line.into(), at.column.into(), uid.map(|uid| Shown(uid).to_string()));
        self.kept.push(Fault { warning, rule, message: text.to_string(), line, column, uid });
    }

    pub fn finish(mut self) -> Vec<Fault> {
        self.kept.sort_by_key(|fault| (fault.line, fault.column));
        let tallies = [
            (false, "errors", std::mem::take(&mut self.errors)),
            (true, "warnings", std::mem::take(&mut self.warnings)),
        ];
        for (warning, kind, Tally { count, first_omitted }) in tallies {
            if let Some(at) = first_omitted {
                self.keep(
                    warning,
                    "too-many-faults",
                    at,
                    None,
                    format_args!("{} more {kind} are not listed", count - KEPT),
                );
            }
        }
        self.kept
    }
}

impl Tally {
    fn admits(&mut self, at: Position) -> bool {
        self.count += 1;
        if self.count > KEPT {
            self.first_omitted.get_or_insert(at);
        }
        self.count <= KEPT
    }
}

/// The nearest names to unknown ones. A search is slow, so each is remembered and their number is bounded.
#[derive(Default)]
pub(super) struct Suggestions {
    found: HashMap<(Candidates, String), Suggestion>,
}

/// Which names a search runs over.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Candidates {
    Roots,
    SubtypesOf(Block),
    MembersOf(Block),
    /// Those of the member with this index.
    ItemsOf(Block, u8),
    /// Those of the schema's type with this name, if it has one.
    AttributesOf(Option<&'static str>),
    /// Those of the common schema's element with this name.
    ChildrenOf(&'static str),
}

/// Shows as the end of a message.
#[derive(Clone, Copy)]
pub(super) struct Suggestion(pub Option<&'static str>);

impl Suggestions {
    pub fn nearest(
        &mut self,
        scope: Candidates,
        typed: &str,
        candidates: impl IntoIterator<Item = &'static str>,
    ) -> Suggestion {
        const SEARCHES: usize = 300;
        let key = (scope, typed.chars().take(100).collect::<String>());
        if self.found.len() >= SEARCHES {
            return self.found.get(&key).copied().unwrap_or(Suggestion(None));
        }
        *self.found.entry(key).or_insert_with(|| Suggestion(crate::suggest::nearest(typed, candidates)))
    }
}

impl fmt::Display for Suggestion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.map_or(Ok(()), |name| write!(f, "; did you mean `{name}`?"))
    }
}
