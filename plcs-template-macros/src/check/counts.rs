//! How many values a source has, as seen from a scope.

use plcs_psm::model::Count;

use crate::model::{ONE, Origin, ScopeKind, Source, Template};

impl Template {
    /// `None` where an error has left it open.
    pub fn count_of(&self, origin: &Origin, from: usize) -> Option<Count> {
        match *origin {
            Origin::Property(property) => Some(self.property_count(property, from)),
            Origin::Part(part) => self.runs(self.parts[part].scope, from),
            Origin::First(property) => Some(Count { min: self.property_count(property, from).min.min(1), max: 1 }),
            Origin::Item(..) | Origin::Constant(_) | Origin::Record(_) => Some(ONE),
            Origin::Unknown => None,
        }
    }

    /// Whether a list of optional sources has a value all the same, as an `if a or b` or a constraint sees to it.
    pub fn is_never_empty(&self, sources: &[Source], from: usize) -> bool {
        let tested = self.enclosing(from).filter_map(|scope| match &self.scopes[scope].kind {
            ScopeKind::If(tested) => Some(tested),
            _ => None,
        });
        let follows = |source: &Source, given: usize| match source.origin {
            Origin::Property(property) => property == given,
            Origin::Part(part) => {
                self.unshared(self.parts[part].scope, from).all(|scope| match &self.scopes[scope].kind {
                    ScopeKind::If(tested) => tested.contains(&given),
                    ScopeKind::For(property, _) => *property == given,
                    ScopeKind::Root | ScopeKind::Unknown => true,
                })
            }
            _ => false,
        };
        let is_covered = |&given: &usize| sources.iter().any(|source| follows(source, given));
        let demanded = self.choices.iter().filter(|it| it.at_least_one).map(|it| &it.properties);
        tested.chain(demanded).any(|properties| properties.iter().all(is_covered))
    }

    /// The most values that a list of sources has, each with its own count. Of those that exclude each other, only one
    /// counts.
    pub fn most_of(&self, sources: &[Source], counts: &[Count], from: usize) -> u32 {
        let needs = |source: &Source, given: usize| match source.origin {
            Origin::Property(property) => property == given,
            Origin::Part(part) => {
                self.is_any_present(&[given], self.parts[part].scope) && !self.is_any_present(&[given], from)
            }
            _ => false,
        };
        let most = |exclusive: &[usize]| {
            let mut sums = vec![0_u32; exclusive.len() + 1];
            for (source, count) in sources.iter().zip(counts) {
                let at = exclusive.iter().position(|&given| needs(source, given)).map_or(0, |at| at + 1);
                sums[at] = sums[at].saturating_add(count.max);
            }
            sums[0].saturating_add(sums[1..].iter().copied().max().unwrap_or(0))
        };
        self.choices.iter().filter(|it| it.at_most_one).map(|it| most(&it.properties)).fold(most(&[]), u32::min)
    }

    /// The scopes that are around one scope but not around another.
    fn unshared(&self, scope: usize, from: usize) -> impl Iterator<Item = usize> {
        self.enclosing(scope).take_while(move |&scope| self.enclosing(from).all(|shared| shared != scope))
    }

    fn property_count(&self, index: usize, from: usize) -> Count {
        let property = &self.properties[index];
        let is_present = property.has_default || self.is_any_present(&[index], from);
        Count { min: property.count.min.max(is_present.into()), ..property.count }
    }

    /// Whether being in this scope means that one of these properties has a value.
    fn is_any_present(&self, properties: &[usize], scope: usize) -> bool {
        self.enclosing(scope).any(|scope| match &self.scopes[scope].kind {
            ScopeKind::If(tested) => tested.iter().all(|property| properties.contains(property)),
            ScopeKind::For(property, _) => properties.contains(property),
            ScopeKind::Root => false,
            ScopeKind::Unknown => true,
        })
    }

    /// How often one scope runs for each run of another.
    pub fn runs(&self, scope: usize, from: usize) -> Option<Count> {
        let mut total = ONE;
        for scope in self.unshared(scope, from) {
            let parent = self.scopes[scope].parent;
            let least =
                |property| self.property_count(property, from).min.max(self.property_count(property, parent).min);
            let runs = match &self.scopes[scope].kind {
                ScopeKind::If(tested) => {
                    let holds = tested.iter().any(|&property| least(property) > 0) || self.is_any_present(tested, from);
                    Count { min: holds.into(), max: 1 }
                }
                &ScopeKind::For(property, _) => Count { min: least(property), ..self.properties[property].count },
                ScopeKind::Root => ONE,
                ScopeKind::Unknown => return None,
            };
            total = Count { min: total.min.saturating_mul(runs.min), max: total.max.saturating_mul(runs.max) };
        }
        Some(total)
    }
}
