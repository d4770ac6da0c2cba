//! Terms: classes and individuals.

/// A class or an individual in one [`ReferenceData`](crate::ReferenceData).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Term(pub u32);

/// What a term stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TermKind {
    /// A class.
    Class,
    /// A member of classes.
    Individual,
}
