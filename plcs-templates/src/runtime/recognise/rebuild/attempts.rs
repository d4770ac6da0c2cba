//! Tries for the records of a graph until nothing more has to be banned.

use plcs_psm::raw::Id;

use super::coverage::{Coverage, Lessons, Lookup};
use super::residue::Residue;
use super::survey::Survey;
use crate::runtime::definition::Definition;
use crate::runtime::recognise::layout::Layout;
use crate::runtime::recognise::matcher::{Purpose, Recogniser};
use crate::runtime::recognise::resolve::Resolver;
use crate::runtime::threads::beside;

/// After so many, no template is used. One attempt does for most files, and few need more than four.
const MAX_ATTEMPTS: usize = 12;

pub(crate) struct Rebuilt<'a> {
    pub found: Recogniser<'a>,
    pub layout: Layout,
    /// The objects that are written as blocks.
    pub blocks: Vec<Id>,
    /// Whether template records say all of the file, and nothing in it is ambiguous.
    pub is_plain: bool,
}

/// `census` is only for what it knows of the graph, and for whether every note is to be kept.
pub(crate) fn rebuild<'a>(census: &Recogniser<'a>, templates: &[&'static Definition]) -> Rebuilt<'a> {
    let (graph, mut lessons, mut survey) = (census.graph, Lessons::default(), None::<Survey>);
    let mut attempt = 0;
    loop {
        let mut found = census.afresh(Purpose::Rebuild);
        (found.bans, found.breaks_ties) = (lessons.bans.clone(), lessons.is_thorough);
        found.keeps_notes = census.keeps_notes;
        let resolver = Resolver::new(found, if attempt < MAX_ATTEMPTS { templates } else { &[] });
        let mut coverage = Coverage::new(resolver, survey.clone().unwrap_or_else(Survey::nothing), lessons.clone());
        let mut roots = match survey {
            Some(_) => coverage.choose(),
            None => {
                let (roots, made) = beside(graph.len(), || coverage.choose(), &|| Survey::of(graph, templates));
                coverage.next.is_thorough |= !made.duplicates.is_empty();
                coverage.survey = survey.insert(made).clone();
                roots
            }
        };
        let residue = Residue::of(&mut coverage);
        let is_plain = attempt == 0 && residue.is_empty() && !coverage.has_rivals && coverage.found().limits.is_empty();
        coverage.part_twins();
        coverage.reserve_unjoined();
        roots.extend(residue);
        if let Some(arrangement) = coverage.arrange(roots).filter(|_| coverage.next.count() == lessons.count()) {
            let blocks =
                graph.ids().filter(|&id| coverage.maker(id).is_some_and(|it| it.lookup == Lookup::Residue)).collect();
            coverage.place(arrangement);
            return Rebuilt { found: coverage.resolver.recogniser, layout: coverage.layout, blocks, is_plain };
        }
        assert!(
            attempt < MAX_ATTEMPTS || coverage.next.count() > lessons.count(),
            "every cycle of block records has a reference to hide"
        );
        // What a quick attempt would ban may depend on the order of the file.
        lessons = if lessons.is_thorough { coverage.next } else { Lessons { is_thorough: true, ..Lessons::default() } };
        attempt += 1;
    }
}
