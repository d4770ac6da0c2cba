//! What the account has to say about a place in a file.

use foldhash::HashMap;
use plcs_psm::raw::Id;

use crate::runtime::definition::Definition;
use crate::runtime::recognise::tally::Tally;

/// With more places than this for one cause, they are reported together.
const MAX_APART: usize = 5;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum RemarkKind {
    NearMiss,
    Ambiguous,
    Limit,
}

#[derive(Clone)]
pub(crate) struct Remark {
    pub kind: RemarkKind,
    pub at: Id,
    pub template: &'static Definition,
    pub property: Option<&'static str>,
    pub cause: String,
    pub remedy: String,
    /// For an ambiguity: the objects that fit.
    pub candidates: Vec<Id>,
    /// The instances that are lost by way of it.
    pub costs: Tally,
    /// The other places with the same cause.
    pub repeats: Vec<Id>,
    /// The templates and the anchors of the instances that it bears on.
    pub templates: Vec<&'static Definition>,
    pub anchors: Vec<Id>,
}

impl RemarkKind {
    /// Whether it is an error under an exchange. A limit is the recogniser's, and no fault of the file.
    pub fn breaks_exchange(self) -> bool {
        self != Self::Limit
    }

    pub fn rule(self) -> &'static str {
        match self {
            Self::NearMiss => "near-miss",
            Self::Ambiguous => "ambiguous",
            Self::Limit => "limit",
        }
    }
}

impl Remark {
    pub(super) fn new(
        kind: RemarkKind,
        at: Id,
        template: &'static Definition,
        property: Option<u16>,
        [cause, remedy]: [String; 2],
    ) -> Self {
        let property = property.map(|it| template.properties[usize::from(it)].name);
        let (candidates, costs, repeats, templates, anchors) = Default::default();
        Self { kind, at, template, property, cause, remedy, candidates, costs, repeats, templates, anchors }
    }

    pub(super) fn bears_on(&mut self, template: &'static Definition, anchor: Id) {
        self.templates.extend((!self.templates.iter().any(|it| it.is(template))).then_some(template));
        self.anchors.push(anchor);
    }

    /// Makes one remark of each cause that has many places.
    pub fn grouped(mut remarks: Vec<Self>) -> Vec<Self> {
        remarks.sort_by_key(|it| it.at);
        let (mut groups, mut places) = (Vec::<Vec<Self>>::new(), HashMap::default());
        for remark in remarks {
            let at = *places.entry((remark.kind, remark.template.name, remark.cause.clone())).or_insert(groups.len());
            groups.resize(groups.len().max(at + 1), Vec::new());
            groups[at].push(remark);
        }
        for group in groups.iter_mut().filter(|it| it.len() > MAX_APART) {
            for other in group.split_off(1) {
                group[0].repeats.push(other.at);
                other.costs.0.into_iter().for_each(|(name, count)| group[0].costs.add(name, count));
            }
        }
        groups.into_iter().flatten().collect()
    }
}
