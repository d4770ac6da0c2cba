//! How many values a member takes.

/// A multiplicity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Count {
    pub min: u32,
    /// [`Count::UNBOUNDED`] for `*`.
    pub max: u32,
}

impl Count {
    pub const UNBOUNDED: u32 = u32::MAX;
    pub const ANY: Self = Self { min: 0, max: Self::UNBOUNDED };

    pub const fn is_many(self) -> bool {
        self.max > 1
    }

    pub const fn allows(self, count: usize) -> bool {
        self.min as usize <= count && count <= self.max as usize
    }

    pub(super) fn parse(text: &str) -> Self {
        let bound = |text: &str| text.trim().parse().unwrap_or(Self::UNBOUNDED);
        let (min, max) = (text.split('.').next().unwrap_or(text), text.rsplit('.').next().unwrap_or(text));
        Self { min: bound(min), max: bound(max) }
    }
}

impl std::fmt::Display for Count {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match *self {
            Self { min, max } if min == max => write!(f, "{min}"),
            Self { min, max: Self::UNBOUNDED } => write!(f, "{min}..*"),
            Self { min, max } => write!(f, "{min}..{max}"),
        }
    }
}
