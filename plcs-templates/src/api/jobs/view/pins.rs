//! The places that findings point at, each with the instance that it lies in.

use foldhash::{HashMap, HashSet};
use plcs_psm::raw::{Graph, Id, Places};

use super::inventory::RowIndex;
use crate::api::jobs::report::Finding;

pub(crate) struct Pin {
    pub role: Role,
    /// Both are from 1. Line 0 stands for the whole file.
    pub line: u64,
    pub column: u64,
    pub row: Option<RowIndex>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    /// The finding's own place.
    Main,
    /// One of the objects that fit an ambiguous property.
    Candidate,
    /// A further place with the same cause.
    Repeat,
}

/// The pins of each finding, with its own first.
pub(super) fn pins(
    findings: &[Finding],
    graph: &Graph,
    places: &Places,
    row_around: impl Fn(Id) -> Option<RowIndex>,
) -> Vec<Vec<Pin>> {
    if findings.is_empty() {
        return Vec::new();
    }
    let uids: HashSet<&str> =
        findings.iter().flat_map(|it| others(it).map(|(.., uid)| uid).chain([it.uid.as_deref()])).flatten().collect();
    let by_uid: HashMap<&str, Id> = graph.ids().filter_map(|id| Some((*uids.get(&*places.uid(id)?)?, id))).collect();
    let mut in_order: Vec<Id> = graph.ids().collect();
    in_order.sort_by_key(|&id| places.position(id));
    let first_from = |place| in_order.get(in_order.partition_point(|&id| places.position(id) < place)).copied();

    let pins_of = |finding: &Finding| {
        let (line, column) = (finding.location.line, finding.location.column);
        let exact = first_from((line, column)).filter(|&id| line > 0 && places.position(id) == (line, column));
        let object = exact.or_else(|| by_uid.get(finding.uid.as_deref()?).copied());
        let main = Pin { role: Role::Main, line, column, row: object.and_then(&row_around) };
        let others = others(finding).map(|(role, line, uid)| {
            let on_line = |id: &Id| places.position(*id).0 == line;
            let object = uid.and_then(|uid| by_uid.get(uid).copied()).filter(on_line);
            let object = object.or_else(|| first_from((line, 0)).filter(on_line));
            let column = object.map_or(1, |id| places.position(id).1);
            Pin { role, line, column, row: object.and_then(&row_around) }
        });
        std::iter::once(main).chain(others.filter(|it| (it.line, it.column) != (line, column))).collect()
    };
    findings.iter().map(pins_of).collect()
}

fn others(finding: &Finding) -> impl Iterator<Item = (Role, u64, Option<&str>)> {
    let lists = finding.detail.iter().flat_map(|it| [(Role::Candidate, &it.candidates), (Role::Repeat, &it.repeats)]);
    lists.flat_map(|(role, list)| list.iter().map(move |(line, uid)| (role, *line, uid.as_deref())))
}
