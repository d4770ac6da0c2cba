//! Why an instance was refused.

use std::fmt;

use crate::runtime::editing::Problem;

/// Every rule that an instance breaks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub(crate) violations: Vec<Violation>,
}

/// One broken rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Violation {
    pub(crate) rule: std::borrow::Cow<'static, str>,
    pub(crate) path: String,
    pub(crate) message: String,
}

impl From<Problem> for Violation {
    fn from(Problem { rule, path, message }: Problem) -> Self {
        Self { rule, path, message }
    }
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        Self { violations: vec![problem.into()] }
    }
}

impl Error {
    pub(crate) fn of(rule: &'static str, message: String) -> Self {
        Problem::new(rule, message).into()
    }

    /// The broken rules. There is at least one.
    pub fn violations(&self) -> &[Violation] {
        &self.violations
    }
}

impl Violation {
    /// The name of the rule, such as `XSDDATETIME` or `RDL constraint 1`.
    pub fn rule(&self) -> &str {
        &self.rule
    }

    /// The property that breaks it, such as `ids.2.role`. Empty if the whole instance does.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// What is wrong, with the values involved.
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.path.is_empty() {
            write!(f, "{}: ", self.path)?;
        }
        write!(f, "{} [{}]", self.message, self.rule)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, violation) in self.violations.iter().enumerate() {
            write!(f, "{}{violation}", if index > 0 { "\n" } else { "" })?;
        }
        Ok(())
    }
}

impl std::error::Error for Error {}
