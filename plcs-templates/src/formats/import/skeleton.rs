//! Writes the bindings, which the page has only as a picture: what is proposed, and a gap for the rest.

use plcs_psm::ReferenceData;
use plcs_psm::model::Block;

use super::candidates::{Candidate, Fit, term_kind};
use super::code::{Code, WIDTH};
use super::landmarks::pattern;
use super::loose_ends::LooseEnds;
use super::page::Page;
use super::proposals::Proposals;
use super::wiring::{Content, Need, Role, Wiring};
use crate::api::Registry;
use crate::runtime::definition::Type;

const PROPOSED: &str = " // proposed";
const MOST_CANDIDATES: usize = 5;

struct Skeleton<'a> {
    code: &'a mut Code,
    wiring: &'a Wiring<'a>,
    proposals: &'a Proposals,
    /// The variable of every `for`.
    item: String,
}

pub(super) fn write(code: &mut Code, page: &Page, shipped: &Registry, terms: &ReferenceData) {
    code.line(1, "Bindings:");
    if !page.instances.trim().is_empty() {
        let instances = pattern(r"^\S+ instance of").replace_all(&page.instances, "\n$0");
        code.comment(2, &format!("The page's default instances:\n\n{instances}"));
    }
    let wiring = Wiring::of(page, shipped);
    let proposals = Proposals::new(&wiring, terms);
    let mut item = "item".to_owned();
    while wiring.holders.iter().any(|it| it.name == item) {
        item.push('_');
    }
    let mut skeleton = Skeleton { code, wiring: &wiring, proposals: &proposals, item };
    skeleton.parts();
    skeleton.ports();
    skeleton.loose_ends();
}

impl Skeleton<'_> {
    /// In the page's order, but those with one driver together.
    fn parts(&mut self) {
        let (holders, drivers) = (&self.wiring.holders, &self.proposals.drivers);
        for part in (0..holders.len()).filter(|&at| holders[at].private.is_some()) {
            match drivers[part] {
                None => self.part(2, part),
                driver if drivers[..part].contains(&driver) => {}
                Some(driver) => {
                    self.code.blank();
                    self.code.line(2, &format!("{} {{{PROPOSED}", self.scope(holders[driver].name, part)));
                    (part..holders.len()).filter(|&it| drivers[it] == Some(driver)).for_each(|it| self.part(3, it));
                    self.code.line(2, "}");
                }
            }
        }
    }

    fn scope(&self, driver: &str, part: usize) -> String {
        if self.wiring.holders[part].count.is_many() {
            format!("for {} in {driver}", self.item)
        } else {
            format!("if {driver}")
        }
    }

    fn part(&mut self, depth: usize, part: usize) {
        let (wiring, holder) = (self.wiring, &self.wiring.holders[part]);
        let name = holder.name;
        if depth == 2 {
            self.code.blank();
        }
        if holder.needs_scope() && self.proposals.drivers[part].is_none() {
            let names: Vec<&str> = wiring.drivers(part).map(|at| wiring.holders[at].name).collect();
            let choice = if names.is_empty() { String::new() } else { format!(", on one of {}", names.join(", ")) };
            self.code.comment(depth, &format!("Belongs inside `{} {{ }}`{choice}.", self.scope("…", part)));
        }
        if !matches!(holder.content, Content::Block(_) | Content::Template(_) | Content::Lists) {
            return self.code.todo_line(depth, &format!("the bindings of {name}, whose type is not known"));
        }
        let own = (0..wiring.needs.len()).filter(|&at| wiring.needs[at].part == Some(part));
        let (written, optional): (Vec<usize>, _) =
            own.partition(|&at| wiring.needs[at].is_needed || self.proposals.sources[at].is_some());
        if !optional.is_empty() {
            let names: Vec<&str> = optional.iter().map(|&at| wiring.needs[at].name).collect();
            self.code.comment(depth, &format!("Optional: {}.", names.join(", ")));
        }
        let length = |at: usize| {
            let source = self.proposals.sources[at].as_ref().map_or_else(|| self.gap(at), |it| self.spell(it));
            4 * depth + name.len() + wiring.needs[at].name.len() + source.len() + 20
        };
        match written[..] {
            [] => self.code.line(depth, &format!("{name} {{}}")),
            [only] if length(only) <= WIDTH => {
                self.binding(depth, &format!("{name} {{ {}: ", wiring.needs[only].name), only, " }")
            }
            _ => {
                self.code.line(depth, &format!("{name} {{"));
                written
                    .iter()
                    .for_each(|&at| self.binding(depth + 1, &format!("{}: ", wiring.needs[at].name), at, ","));
                self.code.line(depth, "}");
            }
        }
    }

    fn ports(&mut self) {
        let ports = self.wiring.needs.iter().enumerate().filter(|(_, need)| need.part.is_none());
        for (index, (at, port)) in ports.enumerate() {
            if index == 0 {
                self.code.blank();
            }
            self.binding(2, &format!("{} = ", port.name), at, "");
        }
    }

    fn binding(&mut self, depth: usize, before: &str, need: usize, after: &str) {
        let (source, mark) = match &self.proposals.sources[need] {
            Some(source)
                if source.fit == Fit::AsDriver
                    && source.holder.is_some_and(|it| self.wiring.holders[it].count.is_many()) =>
            {
                (format!("{}{}", self.item, source.text), PROPOSED)
            }
            Some(source) => (self.spell(source), PROPOSED),
            None => (self.code.todo(&self.gap(need)), ""),
        };
        self.code.line(depth, &format!("{before}{source}{after}{mark}"));
    }

    fn spell(&self, source: &Candidate) -> String {
        format!("{}{}", source.holder.map_or("", |at| self.wiring.holders[at].name), source.text)
    }

    fn gap(&self, at: usize) -> String {
        let need = &self.wiring.needs[at];
        let candidates = self.proposals.candidates[at].iter().map(|it| self.spell(it).replace('"', ""));
        format!("{} for {}{}", self.expected(need), self.wiring.label(need), perhaps(candidates.collect()))
    }

    fn expected(&self, need: &Need<'_>) -> String {
        match (need.part, need.ty) {
            (None, _) | (_, None) => "the source".to_owned(),
            (Some(part), _) if term_kind(&self.wiring.holders[part]).is_some() => "the quoted term".to_owned(),
            (_, Some(Type::Blocks(None, blocks))) if blocks.tops().count() <= 3 => {
                format!("the {}", blocks.tops().map(Block::name).collect::<Vec<_>>().join(" or "))
            }
            (_, Some(Type::Blocks(None, _))) => {
                if need.role == Role::Owner { "the owner" } else { "the object" }.to_owned()
            }
            (_, Some(ty)) => format!("the {}", ty.name()),
        }
    }

    /// One gap for them all, under a comment on where each might go.
    fn loose_ends(&mut self) {
        let (wiring, ends) = (self.wiring, LooseEnds::of(self.wiring, self.proposals));
        let kinds = [
            ("a use for", &ends.unused),
            ("an owner for", &ends.unowned),
            ("an `if` or a `for` around", &ends.unscoped),
        ];
        let names =
            |holders: &[usize]| holders.iter().map(|&at| wiring.holders[at].name).collect::<Vec<_>>().join(", ");
        let lacking: Vec<String> = kinds
            .iter()
            .filter(|it| !it.1.is_empty())
            .map(|(what, holders)| format!("{what} {}", names(holders)))
            .collect();
        if lacking.is_empty() {
            return;
        }
        self.code.blank();
        for &holder in ends.unused.iter().chain(&ends.unowned) {
            let wants_owner = wiring.holders[holder].needs_owner();
            let places =
                self.proposals.places(holder).filter(|&(at, _)| !wants_owner || wiring.needs[at].role == Role::Holds);
            let mut places: Vec<_> = places.collect();
            places.sort_by_key(|&(at, it)| {
                (it.fit == Fit::Hardly, !wiring.needs[at].is_needed, std::cmp::Reverse(it.likeness))
            });
            places.dedup_by_key(|(at, _)| *at);
            if !places.is_empty() {
                let labels = places.iter().map(|&(at, _)| wiring.label(&wiring.needs[at])).collect();
                self.code.comment(2, &format!("For {}{}.", wiring.holders[holder].name, perhaps(labels)));
            }
        }
        self.code.todo_line(2, &lacking.join("; "));
    }
}

fn perhaps(mut names: Vec<String>) -> String {
    if names.len() > MOST_CANDIDATES {
        let more = names.split_off(MOST_CANDIDATES).len();
        names.push(format!("{more} more"));
    }
    match &names[..] {
        [] => String::new(),
        [only] => format!(": perhaps {only}"),
        [most @ .., last] => format!(": perhaps {} or {last}", most.join(", ")),
    }
}
