//! Finds a table's header, and matches names however they are spelled.

use std::collections::HashSet;

use plcs_psm::model::Block;

use super::grid::{Grid, Row, is_blank};
use crate::api::Registry;
use crate::runtime::definition::Definition;
use crate::runtime::definition::Shape;

/// How many rows that are not empty may come before the header.
pub(super) const SEARCHED_ROWS: usize = 100;

/// The column that holds, as JSON, the members of a record whose names begin so. They have no types to read cells by.
pub(super) const DIRECTIVES: &str = "$";

/// Excel cuts a sheet's name to this many characters.
pub(super) const SHEET_NAME_LENGTH: usize = 31;

/// A name without its case, spaces and punctuation.
pub(super) fn fold(name: &str) -> String {
    name.chars().filter(|&c| !separates_words(c) && !matches!(c, '.' | ':')).flat_map(char::to_lowercase).collect()
}

fn separates_words(character: char) -> bool {
    is_blank(character) || matches!(character, '_' | '-')
}

/// A header before the note that it ends in, such as the unit in `Hours (TSN)` or `value [h]`, and that note.
pub(super) fn without_note(header: &str) -> Option<(&str, &str)> {
    let open = [('(', ')'), ('[', ']')].into_iter().find(|it| header.ends_with(it.1))?.0;
    let (stem, note) = header.split_at(header.rfind(open)?);
    Some((stem.trim_end(), note)).filter(|(stem, _)| !stem.is_empty())
}

/// The one template that a name can mean, with or without its context.
pub(crate) fn template_named(registry: &Registry, name: &str) -> Option<&'static Definition> {
    registry.get(name).or_else(|| if let [only] = templates_named(registry, name)[..] { Some(only) } else { None })
}

pub(super) fn templates_named(registry: &Registry, name: &str) -> Vec<&'static Definition> {
    let (folded, may_be_cut) = (fold(name), name.chars().count() == SHEET_NAME_LENGTH);
    let fits = |known: &str| if may_be_cut { fold(known).starts_with(&folded) } else { fold(known) == folded };
    let is_meant = |full: &str| fits(full) || full.split_once(':').is_some_and(|(_, short)| fits(short));
    let mut meant = registry.templates().to_vec();
    meant.retain(|template| !folded.is_empty() && is_meant(template.name));
    if !meant.iter().all(|it| it.yields()) {
        meant.retain(|it| !it.yields());
    }
    meant
}

pub(super) fn block_named(name: &str) -> Option<Block> {
    Block::named(name).or_else(|| {
        let folded = fold(name);
        Block::all().find(|block| block.name().eq_ignore_ascii_case(&folded))
    })
}

/// What is still to be matched of a column's header.
#[derive(Clone, Copy)]
pub(super) struct Words<'a>(&'a str);

impl<'a> Words<'a> {
    pub fn new(header: &'a str) -> Self {
        Self(header.trim_start_matches(|c| separates_words(c) || Self::separates_steps(c)))
    }

    fn separates_steps(character: char) -> bool {
        matches!(character, '.' | '[' | ']')
    }

    pub fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    /// Everything up to the next dot, and what follows.
    pub fn step(self) -> (&'a str, Self) {
        let (step, rest) = self.0.split_at(self.0.find(Self::separates_steps).unwrap_or(self.0.len()));
        (step.trim_end_matches(separates_words), Self::new(rest))
    }

    /// The ways to take a name off the front, longest first. Spaces may stand within a name or between two.
    pub fn names(self) -> impl Iterator<Item = (&'a str, Self)> {
        const LONGEST: usize = 200;
        let (step, _) = self.step();
        let ends = step.rmatch_indices(separates_words).map(|(end, _)| end);
        let ends = [step.len()].into_iter().chain(ends).filter(|&end| end <= LONGEST);
        ends.map(move |end| (&step[..end], Self::new(&self.0[end..])))
    }

    /// The number of an item, and what follows.
    pub fn number(self) -> Option<(u32, Self)> {
        self.names().find_map(|(word, rest)| Some((word.parse().ok()?, rest)))
    }
}

/// The names that a header is known by.
#[derive(Clone, Default)]
pub(super) struct Vocabulary {
    names: HashSet<String>,
    /// The properties of the catalogue. Words such as "location" and "project" also stand in titles and notes, so
    /// they make a row a header only if it has the column `template`.
    everyday: HashSet<String>,
    /// Whether each is a column's whole header, rather than a property that one may begin with.
    is_whole: bool,
}

impl Vocabulary {
    pub fn new(registry: &Registry) -> Self {
        let (yielding, others): (Vec<_>, Vec<_>) = registry.templates().iter().partition(|it| it.yields());
        let everyday = Self::default().expecting(yielding).names;
        Self { everyday, ..Self::of_properties(["template", "block", "key", DIRECTIVES].into_iter()).expecting(others) }
    }

    /// With the properties of these templates.
    #[must_use]
    pub fn expecting(mut self, templates: impl IntoIterator<Item = &'static Definition>) -> Self {
        self.names.extend(templates.into_iter().flat_map(|it| it.properties).map(|it| fold(it.name)));
        self
    }

    fn of_properties<'a>(names: impl Iterator<Item = &'a str>) -> Self {
        Self { names: names.map(fold).collect(), ..Self::default() }
    }

    pub fn of_headers<'a>(headers: impl IntoIterator<Item = &'a str>) -> Self {
        Self { is_whole: true, ..Self::of_properties(headers.into_iter()) }
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }

    pub fn knows(&self, header: &str) -> bool {
        Words::new(header).names().any(|(name, _)| self.has(name, true))
    }

    fn has(&self, name: &str, or_everyday: bool) -> bool {
        let folded = fold(name);
        self.names.contains(&folded) || or_everyday && self.everyday.contains(&folded)
    }

    /// Whether a text may follow a property's name in a path.
    pub fn is_member(&self, text: &str) -> bool {
        let name = Words::new(text).step().0;
        self.has(name, true) || ["ref", "port", "text", "lang"].contains(&&*fold(name))
    }

    /// A title such as "Part list" begins like a header, so here the whole first step must be a name.
    fn count_in(&self, row: Row<'_>) -> (usize, usize) {
        let headers = || row.cells().filter_map(|(_, cell)| cell.text());
        if self.is_whole {
            return (0, headers().map(fold).filter(|it| self.names.contains(it)).collect::<HashSet<_>>().len());
        }
        if headers().any(|header| header.eq_ignore_ascii_case("block")) {
            return (headers().count(), headers().count());
        }
        let has_template = headers().any(|header| header.eq_ignore_ascii_case("template"));
        let is_exact = |header: &&str| self.has(Words::new(header).step().0, has_template);
        let is_known = |header: &&str| Words::new(header).names().any(|(name, _)| self.has(name, has_template));
        (headers().filter(is_exact).count(), headers().filter(is_known).count())
    }
}

pub(super) struct HeaderRow {
    pub index: usize,
    /// How many of its cells begin with a property's name.
    pub known: usize,
}

/// The first row that is mostly names of properties, or else the one with the most.
pub(super) fn find(grid: &Grid, vocabulary: &Vocabulary) -> Option<HeaderRow> {
    let mut best = ((0, 0), None);
    for (index, row) in grid.rows().take(SEARCHED_ROWS).enumerate() {
        let (exact, known) = vocabulary.count_in(row);
        if exact >= 2 && known * 2 >= row.cells().len() {
            return Some(HeaderRow { index, known });
        }
        if (exact, known) > best.0 {
            best = ((exact, known), Some(HeaderRow { index, known }));
        }
    }
    best.1
}

/// Where a header is likeliest to be if no name is known.
pub(super) fn widest_row(grid: &Grid) -> usize {
    let widths = grid.rows().take(SEARCHED_ROWS).map(|row| std::cmp::Reverse(row.cells().len()));
    widths.enumerate().min_by_key(|&(_, width)| width).map_or(0, |(index, _)| index)
}

/// How many of a row's cells begin with a property of this template.
pub(super) fn fit(row: Row<'_>, template: &'static Definition) -> usize {
    let names = Vocabulary::of_properties(Shape::Template(template).fields().iter().map(|field| field.name));
    row.cells().filter(|(_, cell)| cell.text().is_some_and(|header| names.knows(header))).count()
}
